"""Surveyed sections in CSV or Excel, one row a point."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import PureWindowsPath
from typing import Any

from channels_app.design import parse_design
from channels_app.formats.imported import Account, Imported
from channels_app.formats.spreadsheets.code_pages import in_unicode
from channels_app.formats.spreadsheets.numbers import SYSTEMS, Decimals, is_bare, named_system, quantity, systems_of
from channels_app.formats.spreadsheets.points import Points, find_points
from channels_app.formats.spreadsheets.questions import Interview, Questions, Unanswered
from channels_app.formats.spreadsheets.sheets import Row, is_workbook, text_sheet
from criteria.errors import FieldError, InputError
from criteria.units import LENGTH, NUMBER, System

_BANKS = (r"lb|lob|ltob|left(?: top of)? bank", r"rb|rob|rtob|right(?: top of)? bank")
_TITLE = re.compile(r"(?:cross[ -]?section|section|xs|station|sta|rs)\b[a-z .:=]*([\d.,+]+)", re.IGNORECASE)


@dataclass
class _Cut:
    """One section, with the rows that it came from."""

    name: str
    station: float
    rows: list[Row] = field(default_factory=list)
    points: list[tuple[float, float]] = field(default_factory=list)
    roughness: list[tuple[float, float]] = field(default_factory=list)
    banks: dict[int, float] = field(default_factory=dict)
    has_unread_bank: bool = False  # Its cell has an error already, so the other bank is not blamed for being alone.

    def ground(self) -> dict[str, Any]:
        banks = [] if self.has_unread_bank else [offset for _, offset in sorted(self.banks.items())]
        return {"points": self.points, "roughness": self.roughness, "banks": banks or None}


def read(
    content: bytes,
    filename: str = "",
    *,
    units: str | None = None,
    sheet: str | None = None,
    answers: Mapping[str, str] | None = None,
) -> Imported:
    """A design of one reach of `sections`. Raises InputError, or its subclass Questions."""
    survey = _Survey(content, units, sheet, answers)
    cuts = survey.from_downstream()
    name = "".join(filter(str.isprintable, PureWindowsPath(filename).stem))[:120].strip() or "Survey"
    sections = [
        {"name": cut.name, "station": round(abs(cut.station - cuts[0].station), 9), **cut.ground()} for cut in cuts
    ]
    try:
        design = parse_design({"name": name, "units": survey.system, "reaches": [{"name": name, "sections": sections}]})
    except InputError as failure:
        survey.errors += (survey.placed(error, cuts) for error in failure.errors)
    account = survey.finish()
    account.assumed.append(f"The reach starts at {cuts[0].name}. It has no flows yet, and ends at normal depth.")
    return Imported(design, account)


class _Survey:
    def __init__(self, content: bytes, units: str | None, sheet: str | None, answers: Mapping[str, str] | None) -> None:
        self.interview, self.account = Interview(answers or {}), Account()
        self.errors: list[FieldError] = []
        self.cuts: list[_Cut] = []
        self.table = table = self._table(content, sheet)
        self.system = named_system(units) if units else self._system()
        numeric = [name for name in table.columns if name != "mark"]
        texts = (table.cell(row, name) for row in table.rows for name in numeric)
        self.decimals = Decimals(texts, table.sheet.separator, self.interview)
        for row in table.rows:
            self._add(row)
        self.cuts = [cut for cut in self.cuts if cut.rows]
        if self.interview.open.keys() - {"units", "encoding"}:
            self.finish()  # Points that wait for an answer would be reported as absent.
        if not self.cuts:
            self.finish()
            raise InputError.at("", "There are no points. Give an offset and an elevation in each row.")

    def place(self, row: Row, name: str = "") -> str:
        return self.table.sheet.place(row.number, self.table.columns.get(name), name)

    def placed(self, error: FieldError, cuts: list[_Cut]) -> FieldError:
        section, point = (re.search(rf"{name}\.(\d+)", error.field) for name in ("sections", "points"))
        cut = cuts[int(section[1]) if section else 0]
        place = self.place(cut.rows[int(point[1])], "offset") if point else self.place(cut.rows[0])
        return FieldError(place, "Mark both banks, or neither." if "banks." in error.field else error.message)

    def from_downstream(self) -> list[_Cut]:
        cuts = sorted(self.cuts, key=lambda cut: cut.station)
        if len(cuts) < 2:
            self.errors.append(
                FieldError(self.place(cuts[0].rows[0]), "A reach needs 2 sections, each with a station.")
            )
            self.finish()
        repeats = (above for below, above in pairwise(cuts) if above.station == below.station)
        self.errors += (FieldError(self.place(cut.rows[0]), "Another section has this station.") for cut in repeats)
        first, last = (min(elevation for _, elevation in cut.points) for cut in (cuts[0], cuts[-1]))
        if last > first:
            self.account.assumed.append("The stations rise upstream, as the bed does.")
            return cuts
        with suppress(Unanswered):
            options = {"upstream": "Upstream", "downstream": "Downstream"}
            question = "The bed does not rise with the stations. Which way do they run?"
            if self.interview.ask("direction", self.place(cuts[0].rows[0]), question, options) == "downstream":
                cuts.reverse()
        return cuts

    def finish(self) -> Account:
        """Raises all the questions and errors, if there are any."""
        if self.interview.open:
            raise Questions(self.interview.open.values(), self.errors)
        if self.errors:
            raise InputError(self.errors)
        points = sum(len(cut.points) for cut in self.cuts)
        self.account.understood.append(f"{points:,} points in {len(self.cuts):,} sections.")
        self.account.understood += self.interview.settled.values()
        self.account.assumed.append("Offsets run from left to right, looking downstream.")
        return self.account

    def _table(self, content: bytes, name: str | None) -> Points:
        if not is_workbook(content):
            return find_points(text_sheet(in_unicode(content, self.interview, self.account)), self.account)
        from channels_app.formats.spreadsheets.excel import Book

        book = Book(content)
        sheets = {each: sheet for each in ([name] if name else book.visible) if (sheet := book.sheet(each)).rows}
        if not sheets:
            raise InputError.at("", "The file is empty.")
        chosen = next(iter(sheets))
        with suppress(Unanswered):
            if len(sheets) > 1:
                chosen = self.interview.ask("sheet", "sheet", "Which sheet is to be read?", {n: n for n in sheets})
        if self.interview.open:
            self.finish()
        self.account.left_out += [f"Sheet '{other}' is not read." for other in book.names if other != chosen]
        return find_points(sheets[chosen], self.account)

    def _system(self) -> System:
        if len(systems := systems_of(self.table.units.values())) == 1:
            return systems.pop()
        with suppress(Unanswered):
            return named_system(self.interview.ask("units", "units", "Which units is the survey in?", SYSTEMS))
        return "US"  # Only so that the other questions come at once.

    def _add(self, row: Row) -> None:
        table, text = self.table, " ".join(filter(None, row.cells))
        if "station" not in table.columns and (title := _TITLE.fullmatch(text[:200])):
            self._start(title[1], row)
            return
        if not any(re.match(r"[-+−.,]?\d", table.cell(row, name)) for name in ("offset", "elevation")):
            if table.cell(row, "station") and not (table.cell(row, "offset") or table.cell(row, "elevation")):
                with suppress(ValueError, Unanswered):
                    if is_bare(self.decimals.plain(table.cell(row, "station"), "")):
                        self._start(table.cell(row, "station"), row)
                        return
            self.account.left_out.append(f"There is no point in {self.place(row)}: '{text[:80]}'.")
            return
        station = table.cell(row, "station")
        if station and (not self.cuts or station != self.cuts[-1].name):
            self._start(station, row)
        elif not self.cuts:
            if "station" in table.columns:
                self.errors.append(FieldError(self.place(row, "station"), "Give the section's station."))
            self.cuts.append(_Cut("", 0))
        self._point(self.cuts[-1], row)

    def _start(self, text: str, row: Row) -> None:
        station = self._number(text, row, "station")
        if station is not None and not (self.cuts and self.cuts[-1].station == station):
            self.cuts.append(_Cut(text, station))
        elif station is None:
            self.cuts.append(_Cut(text[:120], self.cuts[-1].station + 1 if self.cuts else 0))  # never imported

    def _point(self, cut: _Cut, row: Row) -> None:
        offset, elevation = (self._number(self.table.cell(row, name), row, name) for name in ("offset", "elevation"))
        n = self._number(text, row, "n") if (text := self.table.cell(row, "n")) else None
        sides = list(_banks(self.table.cell(row, "mark")))
        if offset is None or elevation is None:
            cut.has_unread_bank |= bool(sides)
            return
        cut.rows.append(row)
        cut.points.append((offset, elevation))
        if n is not None and (not cut.roughness or cut.roughness[-1][1] != n):
            cut.roughness.append((offset, n))
        for side in sides:
            if cut.banks.setdefault(side, offset) != offset:
                self.errors.append(FieldError(self.place(row, "mark"), "This bank is already marked."))

    def _number(self, text: str, row: Row, name: str) -> float | None:
        place = self.place(row, name)
        try:
            plain = self.decimals.plain(text, place)
            if name == "offset" and (side := re.fullmatch(r"([\d.]+) ?([lr])t?", plain.lower())):
                plain = f"-{side[1]}" if side[2] == "l" else side[1]
            if name == "n":
                return quantity(plain, "", NUMBER, self.system)
            return quantity(plain, self._unit(name, place), LENGTH, self.system)
        except Unanswered:
            return None
        except ValueError as error:
            self.errors.append(FieldError(place, str(error)))
            return None

    def _unit(self, name: str, place: str) -> str:
        units = self.table.units
        if name in units or not (name in self.table.doubtful or systems_of(units.values()) - {self.system}):
            return units.get(name, "")
        return self.interview.ask(f"unit:{name}", place, f"What is the unit of the {name}s?", {"ft": "ft", "m": "m"})


def _banks(mark: str) -> Iterator[int]:
    return (side for side, pattern in enumerate(_BANKS) if re.fullmatch(pattern, mark.lower().replace(".", "")))
