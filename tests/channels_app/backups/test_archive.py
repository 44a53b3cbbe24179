import json
import stat
from zipfile import ZipFile

import pytest

from channels_app.backups.archive import BackupError, reading, writing
from channels_app.backups.restoring import restore

LINES = [b'[1,"one"]\n', b'[2,"two"]\n']


@pytest.fixture
def path(tmp_path):
    with writing(tmp_path / "backup.zip", "sqlite", [("criteria", "0001_initial")]) as writer:
        writer.add("things", ["id", "name"], LINES, 7)
    return tmp_path / "backup.zip"


def read(path):
    with reading(path) as backup:
        return backup.manifest, list(backup.lines("things"))


def repack(path, table=None, **changes):
    with ZipFile(path) as archive:
        manifest = json.loads(archive.read("manifest.json"))
    with ZipFile(path, "w") as archive:
        archive.writestr("tables/things.jsonl", table or b"".join(LINES))
        archive.writestr("manifest.json", json.dumps(manifest | changes))


def test_only_its_owner_can_read_it(path):
    assert stat.S_IMODE(path.stat().st_mode) == 0o600
    assert read(path)[1] == LINES


def test_a_failed_backup_leaves_the_one_before_and_nothing_else(path):
    def lines():
        yield LINES[0]
        raise OSError("No space left on device")

    before = path.read_bytes()
    with pytest.raises(OSError, match="No space"), writing(path, "sqlite", []) as writer:
        writer.add("things", ["id", "name"], lines(), 0)
    assert [each.read_bytes() for each in path.parent.iterdir()] == [before]


def test_a_backup_replaces_a_backup_but_no_other_file(path):
    with writing(path, "sqlite", []) as writer:
        writer.add("things", ["id", "name"], LINES[:1], 0)
    assert read(path)[1] == LINES[:1]
    path.write_text("SQLite format 3")
    with pytest.raises(BackupError, match="is not a backup"), writing(path, "sqlite", []):
        pass
    assert path.read_text() == "SQLite format 3"


def test_a_file_cut_anywhere_is_refused(path):
    whole = path.read_bytes()
    for length in range(len(whole)):
        path.write_bytes(whole[:length])
        with pytest.raises(BackupError, match="cut short" if length > 40 else None):
            read(path)


def test_no_changed_byte_changes_what_is_read(path):
    whole, expected, refused = path.read_bytes(), read(path), 0
    for at in range(len(whole)):
        path.write_bytes(whole[:at] + bytes([whole[at] ^ 0x55]) + whole[at + 1 :])
        try:
            assert read(path) == expected
        except BackupError:
            refused += 1
    assert refused > len(whole) / 2  # The rest are the zip's own dates and the like.


@pytest.mark.parametrize(
    ("changes", "complaint"),
    [
        ({"table": LINES[0]}, "things does not match its checksum"),
        ({"format": 2, "tables": "Otherwise"}, "newer Thalweg"),
        ({"version": "999.0"}, "newer Thalweg: 999.0"),
        ({"tables": None}, "damaged"),
        ({"migrations": [["channels_app", "9999_later"]]}, r"newer Thalweg.*channels_app\.9999_later"),
        ({"migrations": []}, "not those that its migrations make"),
        ({}, "not those that its migrations make"),
    ],
)
def test_an_unfit_file_is_refused_before_the_database_is_touched(path, changes, complaint):
    repack(path, **changes)
    with pytest.raises(BackupError, match=complaint), reading(path) as backup:
        restore(backup=backup)


def test_another_zip_and_a_missing_file_are_told_apart(tmp_path):
    with pytest.raises(BackupError, match="no file"):
        read(tmp_path / "model.zip")
    with ZipFile(tmp_path / "model.zip", "w") as archive:
        archive.writestr("model.prj", "")
    with pytest.raises(BackupError, match="not made by"):
        read(tmp_path / "model.zip")
