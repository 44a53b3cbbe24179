"""The project file, which gives the units and lists the other files."""

import re
from dataclasses import dataclass

from propcache.api import cached_property

from channels_app.formats.hec_ras.files import Files
from channels_app.formats.hec_ras.records import Entry, read_entries
from channels_app.formats.left_out import carried
from criteria.errors import InputError
from criteria.text import decode
from criteria.units import System

MOST_SETTINGS_BYTES = 2_000_000  # of a project or plan file
MOST_DATA_BYTES = 50_000_000  # of a geometry or flow file
_UNITS: dict[str, System] = {"english units": "US", "si units": "SI", "english": "US", "si": "SI", "metric": "SI"}


@dataclass
class Project:
    files: Files
    key: str
    settings: list[Entry]

    @property
    def title(self) -> str:
        return " ".join(self.value("Proj Title").split())[:120] or self.name_of("prj")

    @property
    def units(self) -> System | None:
        for entry in self.settings:
            if entry.key == "Units" or entry.key.lower().endswith(" units"):
                if (name := (entry.value or entry.key).lower()) not in _UNITS:
                    raise entry.error("The units must be 'English Units' or 'SI Units'.")
                return _UNITS[name]
        return None

    @cached_property
    def plans(self) -> dict[str, list[Entry]]:
        """Those whose files are here, by extension."""
        listed = self.listed("Plan File") or [f"p{number:02}" for number in range(1, 100)]
        return {name: self.entries(name, MOST_SETTINGS_BYTES) for name in listed if self.has(name)}

    @property
    def left_out(self) -> list[str]:
        """What the description of a project that Thalweg wrote says that it lacks."""
        return carried(decode(self.files.read(self.key, MOST_SETTINGS_BYTES)).splitlines())

    def plan_title(self, plan: str) -> str:
        return next((entry.value[:120] for entry in self.plans[plan] if entry.key == "Plan Title"), "") or "Untitled"

    def value(self, key: str) -> str:
        return next((entry.value for entry in self.settings if entry.key == key), "")

    def listed(self, key: str) -> list[str]:
        names = (entry.value.lower() for entry in self.settings if entry.key == key)
        return list(dict.fromkeys(name for name in names if re.fullmatch(r"[a-z][0-9]{2,3}", name)))

    def key_of(self, extension: str) -> str:
        return self.key.removesuffix("prj") + extension

    def name_of(self, extension: str) -> str:
        return self.files.members[self.key].name[:-3] + extension

    def has(self, extension: str) -> bool:
        return self.key_of(extension) in self.files.members

    def entries(self, extension: str, limit: int = MOST_DATA_BYTES) -> list[Entry]:
        return read_entries(self.name_of(extension), self.files.read(self.key_of(extension), limit))


def read_project(files: Files) -> Project:
    """A map projection also ends in `.prj`, so the project is told by its content."""
    candidates = [key for key in files.members if key.endswith(".prj") and files.chosen in (None, key)]
    found = {key: content for key in candidates if _is_project(content := files.read(key, MOST_SETTINGS_BYTES))}
    if not found:
        aside = " A .prj without that line is a map projection." if candidates else ""
        raise InputError.at("", f"There is no HEC-RAS project file here: a .prj with a 'Proj Title' line.{aside}")
    if len(found) > 1:
        names = ", ".join(sorted(files.members[key].name for key in found)[:10])
        raise InputError.at("", f"There are {len(found)} HEC-RAS projects here ({names}). Give one at a time.")
    key, content = found.popitem()
    return Project(files, key, read_entries(files.members[key].name, content))


def _is_project(content: bytes) -> bool:
    """In any encoding, so that one that cannot be read is reported as such."""
    return re.search(rb"Proj\W{1,2}Title", content.replace(b"\0", b"")) is not None
