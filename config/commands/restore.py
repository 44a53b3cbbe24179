"""`thalweg restore`: an installation from a backup."""

import argparse
import signal
import sys
from pathlib import Path

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError
from django.db import Error, connection

from channels_app.backups.archive import BackupError, Reader, reading
from config.commands.installation import add_data_option, choose, claim_data_folder


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a file made by `thalweg backup`")
    add_data_option(parser)
    parser.add_argument("--replace", action="store_true", help="if the database holds data, set that aside first")


def run(arguments: argparse.Namespace) -> int:
    """0 if all is well, 1 if what was restored has faults, and 2 if nothing was restored."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the partial database is removed
    choose(arguments.data)
    try:
        with reading(arguments.file) as backup, claim_data_folder():
            return _restore(backup, replace=arguments.replace)
    except BrokenPipeError:  # from the report, once it is restored
        raise
    except (BackupError, CommandError, Error, ImproperlyConfigured, KeyboardInterrupt, OSError) as error:
        print(f"thalweg restore: nothing was restored. {str(error) or 'It was interrupted.'}", file=sys.stderr)
        return 2


def _restore(backup: Reader, *, replace: bool) -> int:
    django.setup()
    from channels_app.backups.restoring import restore  # models need the settings, chosen just now

    restored, manifest = restore(backup=backup, replace=replace), backup.manifest
    print(f"Database: {connection.settings_dict['NAME']}")
    print(f"Restored {manifest.rows:,} rows, saved on {manifest.created_at:%Y-%m-%d at %H:%M %Z}.")
    if restored.former_data:
        print(f"What was there before is kept in {restored.former_data}")
    for fault in restored.faults:
        print(f"Fault: {fault}")
    print("What was restored does not verify." if restored.faults else "The hashes and the history verify.")
    return 1 if restored.faults else 0
