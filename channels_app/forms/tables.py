"""Columns of numbers, typed or pasted from a spreadsheet. The design document reads the numbers themselves."""

import re
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

from django import forms

MOST_ERRORS = 5
_COUNTS = {2: "two", 3: "three"}
# In order of trust: a bare comma may also be inside a number, as in 1,200.
_SEPARATORS = (r";", r",\s+", r"\s+", r",")
_NUMBER_START = re.compile(r"""["'(\[]?[-+−.\d]""")
# Rainfall and land are published in many units, so one that a heading names must not be dropped with the heading.
_HEADING_UNITS = {
    "duration": r"(?<!/)(?<!/ )(?<!per )\b(?:min(?:ute)?s?|h(?:ou)?rs?|h|sec(?:onds)?|s|days?)\b",
    "intensity": r"\b(?:in|inch|inches|mm|cm|l)\.? ?(?:/|per) ?[a-z/]+",
    "land": r"\b(?:ac|acres?|ha|hectares?|sf|(?:ft|mi|k?m)\^?[2²]|sq(?:uare|\.)? ?[a-z]+)\b",
}

PASTE = "Paste two columns from a spreadsheet, or type one pair on each line."


class TableField(forms.CharField):
    """Cleans to rows of cells, still as typed."""

    def __init__(self, *, columns: Mapping[str, str | None], optional_columns: int = 0, **options: Any) -> None:
        """`columns` has the quantity of each, by its name."""
        widget = forms.Textarea({"rows": 7 if len(columns) == 2 else 3, "spellcheck": "false", "autocomplete": "off"})
        widget.attrs["data-takes-n"] = "n" in columns  # for the n picker
        super().__init__(widget=widget, strip=False, **options)  # Stripping would shift the line numbers.
        self.columns, self.quantities = tuple(columns), tuple(columns.values())
        self.widths = range(len(columns) - optional_columns, len(columns) + 1)

    def clean(self, value: Any) -> list[list[str]]:
        text = super().clean(value)
        rows = dict(_rows(text, self.widths))
        wrong = (line for line, cells in rows.items() if len(cells) not in self.widths or not all(cells))
        *first, last = self.columns[: self.widths[0]]
        needed = f"{_COUNTS[self.widths[0]]} values, {', '.join(first)} and {last}"
        if errors := [f"Line {line}: Give {needed}." for line in islice(wrong, MOST_ERRORS)]:
            raise forms.ValidationError(errors)
        heading = " ".join(text.splitlines()[: min(rows, default=1) - 1]).lower()
        for column, quantity in enumerate(self.quantities):
            if quantity in _HEADING_UNITS and (unit := re.search(_HEADING_UNITS[quantity], heading)):
                for cells in rows.values():
                    cells[column] += f" {unit[0]}" if cells[column][-1].isdigit() and " " not in cells[column] else ""
        return list(rows.values())

    def place_of(self, text: str, row: str, column: str | None = None) -> str:
        """Where a row or a cell is among the lines that were typed. A column is given by its position or its name."""
        line = [line for line, _ in _rows(text, self.widths)][int(row)]
        if column and column.isdigit():
            column = self.columns[int(column)]
        return f"Line {line}" if column is None else f"Line {line}, {column}"


def _rows(text: str, widths: range) -> Iterator[tuple[int, list[str]]]:
    """The cells of each line by its number, without blank lines or a first line of headings."""
    lines = ((number, line) for number, line in enumerate(text.splitlines(), start=1) if line.strip())
    for position, (number, line) in enumerate(lines):
        cells = _cells(line.rstrip(), widths)
        if position or any(_NUMBER_START.match(cell) for cell in cells):
            yield number, cells


def _cells(line: str, widths: range) -> list[str]:
    if "\t" in line:  # From a spreadsheet, where an empty cell must not shift the next into its column.
        return [cell.strip() for cell in line.split("\t")]
    splits = ([cell.strip() for cell in re.split(separator, line.strip())] for separator in _SEPARATORS)
    return next((cells for cells in splits if len(cells) in widths), line.split())
