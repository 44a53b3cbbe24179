"""`thalweg backup` and `thalweg restore` as real processes, on SQLite. tests/services has PostgreSQL."""

import shutil
import sqlite3
import stat
from contextlib import closing

import pytest
from django.apps import apps

from tests.backups import ADD_AWKWARD, MIGRATE, check_backup_under_writes, rewritten, rows_in, survey, thalweg
from tests.installations import Api
from tests.processes import django_shell, serve
from tests.stored import DATABASES, token_of, unpack

SIGN_IN = "from django.test import Client; Client().force_login(User.objects.first())"


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = unpack(DATABASES[-1], tmp_path_factory.mktemp("original"))
    django_shell(folder, "\n".join([MIGRATE, ADD_AWKWARD, SIGN_IN]))
    return folder


@pytest.fixture(scope="module")
def backup(original, tmp_path_factory):
    path = tmp_path_factory.mktemp("backup") / "thalweg.zip"
    thalweg("backup", path, "--data", original)
    return path


@pytest.fixture
def folder(original, tmp_path):
    return shutil.copytree(original, tmp_path / "data")


def database_files(folder):
    return {path.name: path.read_bytes() for path in folder.glob("thalweg.sqlite3*")}


def test_what_is_restored_holds_and_answers_the_same(backup, folder, tmp_path):
    assert "The hashes and the history verify." in thalweg("restore", backup, "--data", tmp_path / "new")
    assert stat.S_IMODE((tmp_path / "new/thalweg.sqlite3").stat().st_mode) == 0o600
    assert survey(tmp_path / "new") == survey(folder)


def test_every_table_is_saved_but_nothing_that_signs_anyone_in(backup, original):
    tables = rows_in(backup)
    every = {model._meta.label_lower for model in apps.get_models(include_auto_created=True)}
    assert every - tables.keys() == {"sessions.session"}
    assert (original / "secret-key").read_text() not in str(tables)


def test_a_backup_is_of_one_moment_while_others_write(folder, tmp_path):
    check_backup_under_writes(folder, tmp_path / "busy.zip")


def test_a_backup_does_not_wait_for_a_writer_nor_see_its_work(backup, folder, tmp_path):
    with closing(sqlite3.connect(folder / "thalweg.sqlite3")) as connection:
        connection.execute("UPDATE channels_app_project SET name = 'Not committed'")
        thalweg("backup", tmp_path / "during.zip", "--data", folder)
    assert rows_in(tmp_path / "during.zip") == rows_in(backup)


def test_an_older_database_is_saved_as_it_is_and_restored_through_the_migrations(tmp_path):
    old = unpack(DATABASES[0], tmp_path / "old")
    before = database_files(old)
    thalweg("backup", tmp_path / "old.zip", "--data", old)
    assert database_files(old) == before
    thalweg("restore", tmp_path / "old.zip", "--data", tmp_path / "new")
    with serve(tmp_path / "new") as server:
        api = Api(server.url, token_of("engineer"))
        left = [run["id"] for run in rows_in(tmp_path / "old.zip")["channels_app.run"] if not run["verdict"]]
        ended = [api.ended_run(run) for run in left]
        assert len(ended) == 2
        assert all(run["verdict"] or "for engine" in run["error"] for run in ended)
        refusal = thalweg("restore", tmp_path / "old.zip", "--data", tmp_path / "new", "--replace", status=2)
        assert "already running" in refusal


def test_data_is_replaced_only_on_request_and_then_kept(backup, folder, tmp_path):
    with closing(sqlite3.connect(folder / "thalweg.sqlite3")) as connection:
        connection.execute("UPDATE channels_app_project SET name = 'Later work'")
        connection.commit()
        assert "Another program has" in thalweg("restore", backup, "--data", folder, "--replace", status=2)
    before = database_files(folder)
    assert "already holds data" in thalweg("restore", backup, "--data", folder, status=2)
    assert database_files(folder) == before

    printed = thalweg("restore", backup, "--data", folder, "--replace")
    [kept] = folder.glob("before_restore_*")
    assert str(kept) in printed
    assert database_files(kept) == before
    thalweg("backup", tmp_path / "after.zip", "--data", folder)
    assert rows_in(tmp_path / "after.zip") == rows_in(backup)


def test_a_ruined_database_can_be_replaced(backup, tmp_path):
    (tmp_path / "thalweg.sqlite3").write_bytes(b"ruined" * 1000)
    assert "cannot be read" in thalweg("restore", backup, "--data", tmp_path, status=2)
    thalweg("restore", backup, "--data", tmp_path, "--replace")
    assert [path.read_bytes() for path in tmp_path.glob("before_restore_*/*")] == [b"ruined" * 1000]


def test_a_restore_that_fails_at_its_end_changes_nothing(backup, folder, tmp_path):
    orphaned = rewritten(backup, tmp_path / "orphaned.zip", lambda tables: tables["channels_app.user"].clear())
    before = database_files(folder)
    assert "nothing was restored" in thalweg("restore", orphaned, "--data", folder, "--replace", status=2)
    assert database_files(folder) == before
    assert not list(folder.glob("before_restore_*"))


def test_a_backup_of_altered_records_is_restored_with_its_faults_named(backup, tmp_path):
    altered = rewritten(backup, tmp_path / "altered.zip", lambda rows: rows["channels_app.historyentry"].pop())
    assert "Fault: History entry" in thalweg("restore", altered, "--data", tmp_path, status=1)
    assert (tmp_path / "thalweg.sqlite3").exists()


def test_a_mistyped_folder_is_not_saved_over_a_good_backup(backup, tmp_path):
    before = backup.read_bytes()
    assert "no database" in thalweg("backup", backup, "--data", tmp_path, status=2)
    assert backup.read_bytes() == before
