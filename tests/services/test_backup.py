"""Backups between SQLite and PostgreSQL."""

import re

import psycopg
import pytest

from tests.backups import ADD_AWKWARD, MIGRATE, check_backup_under_writes, rewritten, rows_in, survey, thalweg
from tests.processes import django_shell
from tests.services.servers import new_database
from tests.stored import BACKUPS, DATABASES, unpack

NAMES = "SELECT DISTINCT name FROM {}.channels_app_project"


@pytest.fixture(scope="module")
def moved(tmp_path_factory):
    """An installation on SQLite, its backup, and a PostgreSQL database restored from that."""
    folder = unpack(DATABASES[-1], tmp_path_factory.mktemp("sqlite"))
    django_shell(folder, f"{MIGRATE}\n{ADD_AWKWARD}")
    thalweg("backup", folder / "sqlite.zip", "--data", folder)
    with new_database() as database:
        thalweg("restore", folder / "sqlite.zip", "--data", folder, DATABASE_URL=database.url)
        yield folder, folder / "sqlite.zip", database


@pytest.fixture
def filled(moved):
    with new_database(copy_of=moved[2]) as database:
        yield database


def test_an_installation_is_the_same_on_postgresql_and_back_on_sqlite(moved, filled, tmp_path):
    thalweg("backup", tmp_path / "postgresql.zip", "--data", tmp_path, DATABASE_URL=filled.url)
    thalweg("restore", tmp_path / "postgresql.zip", "--data", tmp_path / "back")
    original = survey(moved[0])
    assert survey(tmp_path, DATABASE_URL=filled.url) == original
    assert survey(tmp_path / "back") == original
    assert original["next_project"] == original["rows"]["channels_app.Project"][-1]["id"] + 2  # One was deleted.


def test_a_backup_is_of_one_moment_while_others_write(filled, tmp_path):
    (tmp_path / "data").mkdir()
    check_backup_under_writes(tmp_path / "data", tmp_path / "busy.zip", DATABASE_URL=filled.url)


@pytest.mark.parametrize("stored", BACKUPS, ids=lambda path: path.name)
def test_an_older_backup_restores_into_a_database_that_was_only_migrated(stored, empty_database, tmp_path):
    django_shell(tmp_path, MIGRATE, DATABASE_URL=empty_database.url)
    thalweg("restore", stored, "--data", tmp_path, DATABASE_URL=empty_database.url)
    thalweg("verify", "--data", tmp_path, DATABASE_URL=empty_database.url)
    projects = {(row["name"],) for row in rows_in(stored)["channels_app.project"]}
    assert set(empty_database.sql(NAMES.format("public"))) == projects


def test_data_is_replaced_only_on_request_and_whole_and_is_then_kept(moved, filled, tmp_path):
    def restore(backup, *options, status=2):
        return thalweg("restore", backup, "--data", tmp_path, *options, status=status, DATABASE_URL=filled.url)

    def lengthen(tables):
        tables["channels_app.user"][1]["first_name"] = "x" * 151  # SQLite would hold it.

    filled.sql("UPDATE channels_app_project SET name = 'Later work'")
    filled.sql("CREATE TABLE parcels AS SELECT 1 AS id")
    assert "already holds data" in restore(moved[1])
    with psycopg.connect(filled.url):
        assert "Other programs are connected" in restore(moved[1], "--replace")
    assert "row 2 of channels_app.user" in restore(rewritten(moved[1], tmp_path / "long.zip", lengthen), "--replace")
    assert filled.sql(NAMES.format("public")) == [("Later work",)]

    schema = re.search(r"before_restore_\w+", restore(moved[1], "--replace", status=0))[0]
    assert ("Submitted",) in filled.sql(NAMES.format("public"))
    assert filled.sql("SELECT id FROM public.parcels") == [(1,)]
    kept = f"{filled.url}?options=-csearch_path%3D{schema}"
    thalweg("backup", tmp_path / "kept.zip", "--data", tmp_path, DATABASE_URL=kept)
    assert {row["name"] for row in rows_in(tmp_path / "kept.zip")["channels_app.project"]} == {"Later work"}


def test_another_programs_database_is_refused(moved, empty_database, tmp_path):
    empty_database.sql("CREATE TABLE auth_user AS SELECT 1 AS id")
    refusal = thalweg("restore", moved[1], "--data", tmp_path, status=2, DATABASE_URL=empty_database.url)
    assert "another program's tables" in refusal
    assert empty_database.sql("SELECT id FROM auth_user") == [(1,)]
