"""The value of each cell of a schedule, in the design's units."""

import re
from contextlib import suppress

from channels_app.formats.schedule.columns import Column, Table
from channels_app.formats.spreadsheets.numbers import Decimals, is_bare, quantity, systems_of
from channels_app.formats.spreadsheets.questions import Interview
from channels_app.formats.spreadsheets.sheets import Exact, Row
from criteria.quantities import parse_quantity, parse_side_slope, parse_slope
from criteria.units import DISCHARGE, LAND, LENGTH, NUMBER, System, symbol

TEXT_FIELDS = frozenset(
    {"name", "drains_to", "shape", "lining", "material", "temporary_liner", "soil", "erodibility"}
    | {"retardance", "stability", "capacity", "receiving_soil"}
)
STEEP = 0.1  # From here up, a slope with no unit is as likely to be a percentage.
_SMALL_SIZES = ("d50", "d100", "thickness", "diameter")  # as often in inches or millimetres
_UNITS = {LENGTH: ("ft", "in", "m", "mm"), DISCHARGE: ("cfs", "m³/s", "L/s", "gpm"), LAND: ("acres", "ha")}
_SLOPE_UNITS = {"%": "Percent", "ft/ft": "Fall over length", "‰": "Per thousand", "1:z": "1 vertical in so many"}
_CLOCK = re.compile(r"(\d+):(\d\d)(?::00)?(?: ?(am|pm))?", re.IGNORECASE)
_RATIO = re.compile(r"(\d+(?:\.\d+)?) ?(?::|to|in) ?(\d+(?:\.\d+)?)")


class Cells:
    def __init__(self, table: Table, system: System, interview: Interview) -> None:
        self.table, self.system, self.interview = table, system, interview
        self.columns = {column.field: column for column in table.columns if column.field}
        numeric = [column for column in self.columns.values() if column.field not in TEXT_FIELDS]
        texts = (row.cell(column.index) for row in table.rows for column in numeric)
        self.decimals = Decimals(texts, table.sheet.separator, interview)
        self.assumed: dict[str, None] = {}  # an ordered set
        self._foreign = bool(systems_of(column.unit for column in numeric) - {system})
        slopes = [self.text(row, "slope") for row in table.rows]
        self._has_percent_signs = any("%" in slope for slope in slopes)
        self._has_steep_slopes = any(map(_is_steep, slopes))

    def text(self, row: Row, field: str) -> str:
        cell = row.cell(self.columns[field].index) if field in self.columns else ""
        return "" if cell.lower() in ("-", "--", "–", "—", "n/a", "na", "none", "tbd") else cell

    def place(self, row: Row, field: str) -> str:
        column = self.columns.get(field)
        sheet = self.table.sheet
        return sheet.place(row.number, column.index, column.heading) if column else sheet.place(row.number)

    def value(self, row: Row, field: str) -> float | list[float]:
        """Raises ValueError with a sentence, or Unanswered."""
        column, place, cell = self.columns[field], self.place(row, field), self.text(row, field)
        if field == "bottom_width" and cell.lower() in ("v", "vee", "v-ditch"):
            return 0.0
        text = self.decimals.plain(cell, place)
        if field == "slope":
            return self._slope(_from_clock(text), column, place, isinstance(cell, Exact))
        if field == "side_slope" and len(sides := re.split(r" ?[;&] ?| and | / |(?<=:1)(?:/|, )", text)) == 2:
            return [self._side_slope(side, column, place) for side in sides]
        if field.endswith("_slope"):
            return self._side_slope(_from_clock(text), column, place)
        if field == "stations":
            ends = re.split(r" ?(?:-|–|—|to) ?", text.lower())
            return [self._measure(end, column, place) for end in ends]
        return parse_quantity(text, NUMBER, self.system) if field == "n" else self._measure(text, column, place)

    def _measure(self, text: str, column: Column, place: str) -> float:
        dimension = DISCHARGE if column.field.startswith("flow") else LAND if "area" in column.field else LENGTH
        unit = column.unit
        if not unit and is_bare(text):
            if column.doubtful or column.field in _SMALL_SIZES or self._foreign:
                options = {each: each for each in _UNITS[dimension]}
                unit = self.interview.ask(
                    f"unit:{column.field}", place, f"What is the unit of '{column.heading}'?", options
                )
            else:
                self.assumed[f"'{column.heading}' names no unit, and is read in {symbol(dimension, self.system)}."] = (
                    None
                )
        return quantity(text, unit, dimension, self.system)

    def _slope(self, text: str, column: Column, place: str, exact: bool) -> float:
        if ratio := _RATIO.fullmatch(text):
            rise, run = sorted(map(float, ratio.groups()))
            self.assumed["In a bed slope such as 1:50, the smaller number is the fall."] = None
            return parse_slope(f"{rise:f}V:{run:f}H")
        if not is_bare(text):
            return parse_slope(text)
        value = parse_quantity(text, NUMBER, self.system)
        # Excel stores a typed 1:100 as one hour and 100 minutes, and shows 0.111111.
        run = round(value * 1440) - 60
        if exact and len(text) > 12 and run >= 60 and run % 5 == 0 and abs(value * 1440 - 60 - run) < 1e-8:
            options = {"ratio": f"1V:{run}H", "number": f"The number {value:.4g}"}
            question = f"Excel stores 1:{run} as {value:.4g}. Which was meant?"
            if self.interview.ask(f"slope:1:{run}", place, question, options) == "ratio":
                return 1 / run
        unit = self._slope_unit(value, column, place)
        if unit in ("1:z", "h:v"):
            return parse_slope(f"1V:{text}H")
        return parse_slope(quantity(text, "" if unit == "v:h" else unit, NUMBER, self.system))

    def _slope_unit(self, value: float, column: Column, place: str) -> str:
        small = abs(value) < STEEP
        # Among cells that show 2%, a plain 0.02 may be one that lost its format.
        if column.unit and not (small and column.unit == "%" and self._has_percent_signs):
            return column.unit
        if small and not (column.unit or column.doubtful or self._has_steep_slopes):
            self.assumed[f"'{column.heading}' names no unit, and is read as fall over length: 0.02 is 2%."] = None
            return "ft/ft"
        if small:
            question = f"What is the unit of slopes below {STEEP}, such as {value:g}?"
            return self.interview.ask("unit:small-slope", place, question, _SLOPE_UNITS)
        return self.interview.ask("unit:slope", place, f"What is the unit of slopes such as {value:g}?", _SLOPE_UNITS)

    def _side_slope(self, text: str, column: Column, place: str) -> float:
        if text.lower() in ("vertical", "vert", "vert."):
            return 0.0
        # A 3:1 that became a time, and then lost its format, shows as 0.125694 of a day.
        if re.fullmatch(r"0\.\d{5,}", text) and abs(float(text) * 1440 % 60 - 1) < 0.01:
            typed = f"{int(float(text) * 24)}:1"
            self.assumed[f"A side slope of {text[:8]} is {typed}, which Excel took for a time of day."] = None
            text = typed
        ratio = _RATIO.fullmatch(text)
        if not ratio and not is_bare(text):
            return parse_side_slope(text)
        if not ratio and column.unit in ("%", "percent"):
            return parse_side_slope(f"{text}%")
        first, second = map(float, ratio.groups()) if ratio else (parse_side_slope(text), 1.0)
        order = column.unit
        if not ratio and order == "1:z":
            return first
        if order in ("v:h", "1:z"):  # 3:1 under V:H is more likely a slip than a wall
            order = "v:h" if first <= second else "ask"
        elif order != "h:v" or (ratio and first == 1 < second):
            order = "ask" if 0 < first < second else "h:v"
        if order == "ask":
            options = {"h:v": "Horizontal to vertical", "v:h": "Vertical to horizontal"}
            question = f"Which way round are side slopes such as {first:g}:{second:g} in '{column.heading}'?"
            order = self.interview.ask(f"order:{column.field}{'' if ratio else ':plain'}", place, question, options)
        elif not column.unit:
            self.assumed["A side slope such as 3:1, or 3, is horizontal to vertical."] = None
        return parse_side_slope(f"{first:f}:{second:f}" if order == "h:v" else f"{second:f}:{first:f}")


def _from_clock(text: str) -> str:
    """What Excel writes to CSV for a ratio that it took for a time.

    >>> _from_clock("3:01:00 AM"), _from_clock("03:01")
    ('3:1', '3:1')
    """
    clock = _CLOCK.fullmatch(text)
    if not clock:
        return text
    hours = int(clock[1]) % 12 + 12 * (clock[3].lower() == "pm") if clock[3] else int(clock[1])
    return f"{hours}:{int(clock[2])}"


def _is_steep(cell: str) -> bool:
    with suppress(ValueError):
        return abs(float(cell.replace(",", "."))) >= STEEP
    return False
