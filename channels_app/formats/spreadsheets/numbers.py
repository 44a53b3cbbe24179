"""Numbers in cells: their decimal mark and their unit. What could be read two ways becomes a question."""

import re
from collections.abc import Iterable

from channels_app.formats.spreadsheets.questions import Interview
from channels_app.formats.spreadsheets.sheets import Exact
from criteria.errors import InputError
from criteria.quantities import parse_quantity
from criteria.units import Dimension, System, dimension_name, find_unit

SYSTEMS = {"US": "US customary (ft, cfs)", "SI": "SI (m, m³/s)"}
_BARE = re.compile(r"[-+−]?[\d./ ]+(?:e[-+]?\d+)?|(?:sta\.? ?)?\d+ ?\+ ?[\d.]+", re.IGNORECASE)
_DIGITS = re.compile(r"\d[\d.,]*\d|[.,]\d+")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    ".": re.compile(r"(?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d+)?"),
    ",": re.compile(r"(?:[1-9]\d{0,2}(?:\.\d{3})+|\d*)(?:,\d+)?"),
}


class Decimals:
    """Rewrites numbers with a decimal point. The sheet's other numbers show what 1,200 or 1.200 means."""

    def __init__(self, cells: Iterable[str], separator: str, interview: Interview) -> None:
        self.interview, self.marks = interview, set[str]()
        for cell in cells:
            for digits in () if isinstance(cell, Exact) else _DIGITS.findall(cell[:60]):
                fits = [mark for mark, pattern in _GROUPED.items() if pattern.fullmatch(digits)]
                self.marks.update(fits if len(fits) == 1 else ())
        self.point_is_usual = "," not in self.marks and (separator != ";" or "." in self.marks)
        if not self.marks and separator == ",":
            self.marks = {"."}

    def plain(self, cell: str, place: str) -> str:
        if cell.startswith("#UNCALCULATED"):
            raise ValueError("This formula was saved without its value. Open the workbook in Excel and save it.")
        if cell.startswith("#DATE"):
            raise ValueError(f"Excel made this a date, {cell[6:]}. Format the cell as text, and type it again.")
        if len(cell) > 60:
            raise ValueError("Enter a number.")
        if isinstance(cell, Exact):
            return cell
        joined = re.sub(r"(?<=\d)[ '’](?=\d{3}(?!\d))", "", cell)
        return _DIGITS.sub(lambda digits: self._with_point(digits[0], place), joined)

    def _with_point(self, digits: str, place: str) -> str:
        mark = next((mark for mark, pattern in _GROUPED.items() if pattern.fullmatch(digits)), None)
        if mark is None:
            raise ValueError(f"'{digits}' is not a number.")
        if _EITHER.fullmatch(digits):
            sign = digits[-4]
            if sign == "." and self.point_is_usual:
                mark = "."
            elif sign == "," and len(self.marks) == 1:
                [mark] = self.marks
            else:
                name, other = ("comma", ".") if sign == "," else ("point", ",")
                options = {"decimal": "A decimal mark", "thousands": "A separator of thousands"}
                answer = self.interview.ask(name, place, f"What is the {name} in numbers such as {digits}?", options)
                mark = sign if answer == "decimal" else other
        return digits.replace("." if mark == "," else ",", "").replace(",", ".")


def is_bare(text: str) -> bool:
    return bool(_BARE.fullmatch(text))


def quantity(text: str, unit: str, dimension: Dimension, system: System) -> float:
    """A cell's own unit comes before that of its column."""
    value = parse_quantity(text, dimension, system)
    if not unit or not is_bare(text):
        return value
    found = find_unit(unit)
    if found is None or found.dimension != dimension:
        raise ValueError(f"The column is in '{unit}', which is not a unit of {dimension_name(dimension)}.")
    return float(f"{value * found.size(system):.12g}")


def systems_of(units: Iterable[str]) -> set[System]:
    """The systems that these units of length, flow or land belong to."""
    named = {unit for unit in units if (found := find_unit(unit)) and any(found.dimension)}
    return {"SI" if re.match(r"[ck]?m(?!i)|l|cumecs|h", unit) else "US" for unit in named}


def named_system(units: str) -> System:
    if units.strip().upper() not in SYSTEMS:
        raise InputError.at("units", "Choose US or SI.")
    return "SI" if units.strip().upper() == "SI" else "US"
