"""The backup file: a zip of `manifest.json` and, for each table, one line of JSON for each row."""

import hashlib
import io
import json
import lzma
import os
import re
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from pydantic import AwareDatetime, BaseModel

FORMAT = 1
MANIFEST = "manifest.json"
_TABLES = "tables/"
# All the ways in which zipfile meets a changed byte. ValueError is also pydantic's and json's.
_UNREADABLE = (BadZipFile, EOFError, KeyError, OSError, RuntimeError, ValueError, lzma.LZMAError, zlib.error)


class BackupError(Exception):
    """Why a backup was not made, or not restored."""


class Table(BaseModel):
    columns: list[str]
    rows: int
    last_id: int
    sha256: str


class Manifest(BaseModel):
    format: int
    version: str
    created_at: AwareDatetime
    engine: str
    migrations: list[tuple[str, str]]
    tables: dict[str, Table]

    @property
    def rows(self) -> int:
        return sum(table.rows for table in self.tables.values())


class Writer:
    def __init__(self, archive: ZipFile, engine: str, migrations: Iterable[tuple[str, str]]) -> None:
        self._archive = archive
        self.manifest = Manifest(
            format=FORMAT,
            version=version("thalweg"),
            created_at=datetime.now(UTC).replace(microsecond=0),
            engine=engine,
            migrations=sorted(migrations),
            tables={},
        )

    def add(self, name: str, columns: list[str], lines: Iterable[bytes], last_id: int) -> None:
        checksum, rows = hashlib.sha256(), 0
        with self._archive.open(_member(name), "w", force_zip64=True) as member:
            for line in lines:
                member.write(line)
                checksum.update(line)
                rows += 1
        self.manifest.tables[name] = Table(columns=columns, rows=rows, last_id=last_id, sha256=checksum.hexdigest())


class Reader:
    """A file whose every checksum has been found right."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        document = json.loads(archive.read(MANIFEST))
        _refuse_newer(document)
        self.manifest = Manifest.model_validate(document)
        for name, table in self.manifest.tables.items():
            with archive.open(_member(name)) as member:
                if hashlib.file_digest(member, "sha256").hexdigest() != table.sha256:  # type: ignore[call-overload]
                    raise BackupError(f"The backup is damaged: its table {name} does not match its checksum.")

    def lines(self, name: str) -> Iterator[bytes]:
        with io.BufferedReader(self._archive.open(_member(name)), 1 << 20) as member:  # type: ignore[type-var]
            yield from member


@contextmanager
def writing(path: Path, engine: str, migrations: Iterable[tuple[str, str]]) -> Iterator[Writer]:
    """`path` is replaced only by a file that is complete and on the disk. Only its owner can read it."""
    path = path.resolve()
    if not path.parent.is_dir():
        raise BackupError(f"There is no folder {path.parent}.")
    if path.exists() and not (path.is_file() and (path.stat().st_size == 0 or _begins_as_backup(path))):
        raise BackupError(f"{path} exists and is not a backup. Choose another name.")
    handle, partial = tempfile.mkstemp(dir=path.parent, prefix=".thalweg-", suffix=".partial")
    try:
        with os.fdopen(handle, "wb") as file, ZipFile(file, "w", ZIP_DEFLATED) as archive:
            writer = Writer(archive, engine, migrations)
            yield writer
            archive.writestr(MANIFEST, writer.manifest.model_dump_json(indent=1))
        replace_durably(Path(partial), path)
    finally:
        Path(partial).unlink(missing_ok=True)


@contextmanager
def reading(path: Path) -> Iterator[Reader]:
    if not path.is_file():
        raise BackupError(f"There is no file {path}.")
    with path.open("rb") as file:
        try:
            reader = Reader(ZipFile(file))
        except _UNREADABLE:
            problem = "is damaged or cut short" if _begins_as_backup(path) else "was not made by `thalweg backup`"
            raise BackupError(f"{path} {problem}.") from None
        yield reader


def replace_durably(source: Path, target: Path) -> None:
    """After a power cut, `target` is the old file or the whole new one."""
    with source.open("r+b") as file:
        os.fsync(file.fileno())
    source.replace(target)
    if os.name == "posix":
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _member(name: str) -> str:
    return f"{_TABLES}{name}.jsonl"


def _begins_as_backup(path: Path) -> bool:
    """A zip begins with its first member's header, whose name is at byte 30."""
    with path.open("rb") as file:
        head = file.read(30 + len(_TABLES))
    return head.startswith(b"PK") and head.endswith(_TABLES.encode())


def _refuse_newer(document: Any) -> None:
    """Asked before validation, since a later format may have other fields."""
    match document:
        case {"format": int(number), "version": str(theirs)}:
            ours = version("thalweg")
            if number > FORMAT or _release(theirs) > _release(ours):
                raise BackupError(
                    f"The backup is of a newer Thalweg: {theirs}, format {number}. "
                    f"This is {ours}, format {FORMAT}. Upgrade, then restore."
                )


def _release(text: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", text)[:3]]
