"""Whatever an earlier version stored opens whole in this one."""

import sqlite3
from contextlib import closing

import pytest

from tests.backups import MIGRATE, rows_in, survey, thalweg
from tests.processes import django_shell
from tests.stored import BACKUPS, DATABASES, unpack

# Columns that a migration drops or rewrites on purpose.
GIVEN_UP = {"progressed_at"}  # a running job's last sign of life, whose work the lease in `held_until` does


def rows_of(folder):
    with closing(sqlite3.connect(folder / "thalweg.sqlite3")) as connection:
        connection.row_factory = sqlite3.Row
        names = connection.execute("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'")
        return {name: list(map(dict, connection.execute(f"SELECT * FROM {name}"))) for [name] in names.fetchall()}


def assert_nothing_lost(before, after):
    for table, rows in before.items():
        now = {row["id"]: row for row in after[table]}
        for row in rows:
            for column in row.keys() - GIVEN_UP:
                assert now[row["id"]][column] == row[column], (table, row["id"], column)


@pytest.mark.parametrize("database", DATABASES, ids=lambda path: path.name)
def test_a_stored_database_migrates_whole(database, tmp_path):
    before = rows_of(unpack(database, tmp_path))
    django_shell(tmp_path, MIGRATE)
    assert_nothing_lost(before, rows_of(tmp_path))
    survey(tmp_path)


@pytest.mark.parametrize("backup", BACKUPS, ids=lambda path: path.name)
def test_a_stored_backup_restores_whole(backup, tmp_path):
    thalweg("restore", backup, "--data", tmp_path)
    thalweg("backup", tmp_path / "again.zip", "--data", tmp_path)
    assert_nothing_lost(rows_in(backup), rows_in(tmp_path / "again.zip"))
    survey(tmp_path)
