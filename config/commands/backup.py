"""`thalweg backup`: a whole installation in one file."""

import argparse
import signal
import sys
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError
from django.db import Error, connection

from channels_app.backups.archive import BackupError
from channels_app.backups.saving import back_up
from config.commands.installation import add_data_option, open_existing


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="the backup to write, such as thalweg.zip")
    add_data_option(parser)


def run(arguments: argparse.Namespace) -> int:
    """0 if the file was written, and 2 if not."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the partial file is removed
    try:
        open_existing(arguments.data)
        manifest = back_up(path=arguments.file)
    except (BackupError, CommandError, Error, ImproperlyConfigured, KeyboardInterrupt, OSError) as error:
        print(f"thalweg backup: nothing was saved. {str(error) or 'It was interrupted.'}", file=sys.stderr)
        return 2
    print(f"Database: {connection.settings_dict['NAME']}")
    print(f"Saved {manifest.rows:,} rows to {arguments.file} ({arguments.file.stat().st_size / 1e6:,.1f} MB).")
    return 0
