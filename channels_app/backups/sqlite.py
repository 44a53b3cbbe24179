"""Backups on SQLite. A restore builds a new file, and puts it in the old one's place when it is whole."""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from django.db import connection

from channels_app.backups.archive import BackupError, replace_durably
from channels_app.backups.tables import Model


@contextmanager
def snapshot() -> Iterator[None]:
    with connection.cursor() as cursor:
        cursor.execute("BEGIN DEFERRED")  # `atomic` would take the write lock, and stop the site meanwhile
        try:
            yield
        finally:
            connection.rollback()


def last_id(model: Model) -> int:
    with connection.cursor() as cursor:
        cursor.execute("SELECT coalesce(max(seq), 0) FROM sqlite_sequence WHERE name = %s", [model._meta.db_table])
        return int(cursor.fetchone()[0])


def set_last_id(model: Model, number: int) -> None:
    with connection.cursor() as cursor:
        cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [model._meta.db_table])
        cursor.execute("INSERT INTO sqlite_sequence (name, seq) VALUES (%s, %s)", [model._meta.db_table, number])


def settle() -> None:
    """Nothing is left over from a migration: each is a transaction of its own."""


@contextmanager
def emptied(keep_as: str | None) -> Iterator[str | None]:
    """An empty database, which replaces the present one if the block ends well. Gives where that one is kept."""
    name = connection.settings_dict["NAME"]
    target = Path(name).resolve()
    staged = target.with_name(f"{target.name}.partial")
    kept = target.with_name(keep_as) if keep_as else None
    connection.close()
    _refuse_if_open(target)
    _remove(staged)
    staged.touch(mode=0o600)
    connection.settings_dict["NAME"] = staged
    try:
        yield f"the folder {kept}" if kept else None
        connection.close()  # the last to close folds the write-ahead log into the file
        _refuse_if_open(target)
        if kept:
            _copy(target, kept)
        for log in _with_logs(target)[1:]:
            log.unlink(missing_ok=True)
        replace_durably(staged, target)
    finally:
        connection.close()
        connection.settings_dict["NAME"] = name
        _remove(staged)


def _refuse_if_open(database: Path) -> None:
    """A program that has the file open would go on writing to the one that was replaced."""
    if not database.exists():
        return
    with closing(sqlite3.connect(database, timeout=1)) as probe:
        try:
            probe.execute("PRAGMA locking_mode = EXCLUSIVE")
            probe.execute("BEGIN EXCLUSIVE")
        except sqlite3.DatabaseError as error:  # A damaged file is no reason to refuse.
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise BackupError(f"Another program has {database} open. Stop it first.") from None


def _with_logs(database: Path) -> list[Path]:
    return [database.with_name(database.name + end) for end in ("", "-wal", "-shm", "-journal")]


def _remove(database: Path) -> None:
    for file in _with_logs(database):
        file.unlink(missing_ok=True)


def _copy(database: Path, folder: Path) -> None:
    """As files, so that a damaged database is kept too."""
    folder.mkdir(mode=0o700)
    for file in filter(Path.exists, _with_logs(database)):
        replace_durably(Path(shutil.copy(file, folder / "partial")), folder / file.name)
