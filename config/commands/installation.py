"""How a command finds the installation that it works on."""

import argparse
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import django
from django.core.management import CommandError
from django.db import connection
from filelock import FileLock, Timeout

from config.data_folder import data_folder


def add_data_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--data", type=Path, metavar="DIR", help="the installation's data; a per-user folder by default"
    )


def choose(folder: Path | None) -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    if folder:
        os.environ["THALWEG_DATA"] = str(folder)


def open_existing(folder: Path | None) -> None:
    """A mistyped folder must not become a new, empty and faultless installation."""
    if folder and not folder.expanduser().is_dir():
        raise CommandError(f"There is no folder {folder}.")
    choose(folder)
    django.setup()
    name = connection.settings_dict["NAME"]
    if connection.vendor == "sqlite" and not Path(name).is_file():
        raise CommandError(f"There is no database at {name}. Choose the installation with --data.")


@contextmanager
def claim_data_folder() -> Iterator[Path]:
    """Hold the folder against a server or a restore. The system frees the lock however this process ends."""
    try:
        folder = data_folder()
        lock = FileLock(folder / "serve.lock").acquire(blocking=False)
    except Timeout:
        raise CommandError(f"Thalweg is already running on {folder}. Stop it, or choose another with --data.") from None
    except OSError as error:
        raise CommandError(f"Cannot use {error.filename} for data: {error.strerror}. Choose with --data.") from None
    with lock:
        yield folder
