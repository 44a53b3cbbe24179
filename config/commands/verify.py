"""`thalweg verify`: check an installation's hashes and its history. It changes no record."""

import argparse
import sys
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError
from django.db import DatabaseError, connection
from django.db.migrations.executor import MigrationExecutor

from config.commands.installation import add_data_option, open_existing


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)


def run(arguments: argparse.Namespace) -> int:
    """0 if all is well, 1 on any fault, and 2 if nothing could be checked."""
    try:
        _open(arguments.data)
        return _verify()
    except (CommandError, DatabaseError, ImproperlyConfigured, OSError) as error:
        print(f"thalweg verify: nothing was verified. {error}", file=sys.stderr)
        return 2


def _open(folder: Path | None) -> None:
    open_existing(folder)
    name = connection.settings_dict["NAME"]
    migrations = MigrationExecutor(connection)
    if migrations.migration_plan(migrations.loader.graph.leaf_nodes()):
        raise CommandError(f"The database {name} is empty or of an older release. Start Thalweg on it once.")


def _verify() -> int:
    from channels_app.models import Approval, HistoryEntry, Revision  # models need the settings, chosen just now
    from channels_app.review import history

    print(f"Database: {connection.settings_dict['NAME']}")
    last = HistoryEntry.objects.last()
    faults = history.verify()
    for fault in faults:
        print(f"Fault: {fault}")
    entries, revisions, approvals = HistoryEntry.objects.count(), Revision.objects.count(), Approval.objects.count()
    print(f"History entries: {entries:,}, revisions: {revisions:,}, approvals: {approvals:,}")
    if faults:
        print(f"{len(faults):,} {'fault' if len(faults) == 1 else 'faults'} found.")
        return 1
    if last:
        print(f"History entry {last.number} has the hash {last.sha256}")
    print("No faults found.")
    return 0
