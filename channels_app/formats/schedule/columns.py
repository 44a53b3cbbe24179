"""Finding a schedule's header, and matching its columns to fields by name."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from channels_app.formats.spreadsheets.headings import is_units_row, read_heading, unit_of
from channels_app.formats.spreadsheets.sheets import Row, Sheet, column_letters

HEADER_WITHIN = 50  # rows that are not blank
_DITCH = r"(?:ditch|reach|channel|swale|segment)"
_INVERT = r"(?:inv|invert|fl|flow ?line|ie|il|el|elev|elevation)(?: (?:el|elev|elevation|level))?"
_SIDE = r"(?:side ?slopes?|ss|z|bank slopes?|batters?)"
_STATION = r"(?:sta|stn|station|chainage|ch)"


def _either_order(first: str, second: str) -> str:
    return rf"(?:{first}) ?(?:{second})|(?:{second}) (?:{first})"


# Each field's label, and the headings that mean it. A heading must match whole: "Flow depth" is not the depth.
_KNOWN = {
    "name": ("Name", rf"{_DITCH}(?: (?:name|id|no|number|label))?|name|id|label|designation"),
    "drains_to": (
        "Drains to",
        rf"(?:drains?|flows?|discharges?|outlets?|outfalls?) (?:in)?to|(?:downstream|ds|next|to|receiving) {_DITCH}",
    ),
    "length": ("Length", rf"(?:{_DITCH} )?(?:length|len)|l"),
    "from_station": ("From station", _either_order("from|begin|beg|beginning|start|us|upstream", _STATION)),
    "to_station": ("To station", _either_order("to|end|ending|ds|downstream", _STATION)),
    "stations": ("Stations, from and to", rf"{_STATION}s?(?: range| limits| to {_STATION})?"),
    "slope": ("Slope", rf"(?:(?:{_DITCH}|bed|long|longitudinal|bottom|avg) )?(?:slope|grade|gradient)|s|so|s 0"),
    "upstream_invert": ("Upstream invert", _either_order("us|up|upstream|upper", _INVERT) + "|invert in"),
    "downstream_invert": ("Downstream invert", _either_order("ds|dn|down|downstream|lower", _INVERT) + "|invert out"),
    "shape": ("Shape", rf"(?:(?:{_DITCH}|section) )?shape|section type"),
    "bottom_width": ("Bottom width", r"(?:bottom|bot|btm|bott|base|bed) ?(?:width|w)(?: b)?|b ?w|b|bottom"),
    "side_slope": ("Side slope", rf"{_SIDE}(?: z)?|sides|s s"),
    "left_slope": ("Left side slope", _either_order("left|lt|l", f"{_SIDE}|slope") + r"|fore ?slope|z ?l|z 1"),
    "right_slope": ("Right side slope", _either_order("right|rt|r", f"{_SIDE}|slope") + r"|back ?slope|z ?r|z 2"),
    "depth": ("Depth", rf"(?:(?:{_DITCH}|total|min|minimum|bank|section) )?depth|bank height"),
    "top_width": ("Top width of a parabola", r"top ?width"),
    "diameter": ("Diameter", r"diameter|dia|diam"),
    "lining": ("Lining", rf"(?:(?:{_DITCH}|permanent|perm) )?(?:lining|liner)(?: type| kind)?|surface"),
    "material": ("Cover or material", r"(?:lining )?material|cover(?: or material)?|grass(?: type)?|vegetation"),
    "n": ("Manning's n", r"(?:mannings? |roughness )?n(?: value)?|mannings?|roughness"),
    "d50": ("Stone size d50", r"(?:(?:stone|riprap|rock)(?: size)? )?d 50"),
    "d100": ("Largest stone d100", r"(?:(?:(?:largest )?stone|riprap|rock) )?d (?:100|max)"),
    "thickness": ("Blanket thickness", r"(?:stone|riprap|rock|blanket) thickness"),
    "retardance": ("Retardance, mown and tall", r"retardance(?: class(?:es)?)?"),
    "stability": ("Retardance for stability", _either_order("retardance", "mown|mowed|(?:for )?stability")),
    "capacity": ("Retardance for capacity", _either_order("retardance", "tall|unmowed|(?:for )?capacity")),
    "temporary_liner": ("Temporary liner", r"(?:temporary|temp) (?:liner|lining|matting)|matting"),
    "soil": ("Soil", r"soil(?: type| material)?"),
    "erodibility": ("Erodibility", r"(?:soil )?erodibility"),
    "transition_length": ("Transition length", r"transition(?: length)?"),
    "receiving_soil": ("Soil below the outfall", r"(?:receiving|outfall) soil"),
    "drainage_area": ("Drainage area", r"(?:drainage|drain|catchment|tributary|contributing) area|d ?a"),
    "flow": ("Flow, storm not named", r"(?:(?:design|peak) )?(?:q|flow|discharge)(?: rate| q)?|q (?:design|peak)"),
}
_FLOW = r"(?:(?:design|peak) )?(?:q|flow|discharge)"
_YEARS = r"(\d{1,4}(?:\.\d+)?)"
_STORM = re.compile(rf"{_FLOW} {_YEARS}(?: (?:y|yr|year))?|{_YEARS} (?:y|yr|year)(?: storm)?( {_FLOW})?")

# What a column may be matched to, with labels. `flow:N` takes any return period, and "" leaves a column out.
FIELDS = {name: label for name, (label, _) in _KNOWN.items()} | {
    f"flow:{years}": f"{years}-year flow" for years in (1, 2, 5, 10, 25, 50, 100, 500)
}


@dataclass(frozen=True)
class Column:
    index: int
    heading: str  # unique in its sheet
    field: str  # empty if it is left out
    unit: str = ""
    doubtful: bool = False

    @property
    def label(self) -> str:
        return FIELDS.get(self.field) or (f"{self.field[5:]}-year flow" if self.field else "Left out")


@dataclass(frozen=True)
class Table:
    sheet: Sheet
    header: Row
    columns: list[Column]
    rows: list[Row]

    @property
    def score(self) -> int:
        return len({column.field for column in self.columns} - {""})


def is_field(name: str) -> bool:
    return name in FIELDS or bool(re.fullmatch(r"flow:[1-9]\d{0,3}(?:\.\d{0,2}[1-9])?", name))


def find_table(sheet: Sheet, corrections: Mapping[str, str]) -> Table:
    """The header is the row, or pair of rows, that names the most fields; failing that, the first of the widest."""
    candidates: list[tuple[int, int, list[Column]]] = []
    for position, row in enumerate(sheet.rows[:HEADER_WITHIN]):
        if candidates and _has_numbers(row):
            continue
        below = sheet.rows[position + 1 : position + 22]
        candidates.append((position, 1, _columns(list(row.cells), below, corrections)))
        if below and _may_continue(row, below[0]):
            candidates.append((position, 2, _columns(_joined(row, below[0]), below[1:], corrections)))

    def merit(candidate: tuple[int, int, list[Column]]) -> tuple[int, int]:
        matched = len({column.field for column in candidate[2]} - {""})
        return (matched, 0) if matched > 1 else (0, sum(map(bool, sheet.rows[candidate[0]].cells)))

    position, height, columns = max(candidates, key=merit)
    rows = sheet.rows[position + height :]
    return Table(sheet, sheet.rows[position], columns, rows[1:] if rows and is_units_row([*rows[0].cells]) else rows)


def _has_numbers(row: Row) -> bool:
    return any(re.fullmatch(r"[\d.,+%]*\d%?", cell[:30]) for cell in row.cells)


def _may_continue(upper: Row, lower: Row) -> bool:
    return sum(map(bool, upper.cells)) > 1 and not _has_numbers(lower) and not is_units_row([*lower.cells])


def _joined(upper: Row, lower: Row) -> list[str]:
    """A merged heading, such as Station over From and To, is stored in its first column only."""
    headings, group = [], ""
    for index in range(max(len(upper.cells), len(lower.cells))):
        group = upper.cell(index) or (group if lower.cell(index) else "")
        headings.append(f"{group} {lower.cell(index)}".strip())
    return headings


def _columns(headings: list[str], below: list[Row], corrections: Mapping[str, str]) -> list[Column]:
    units = below[0] if below and is_units_row([*below[0].cells]) else Row(0, [])
    counts, columns = Counter(heading[:120] for heading in headings), []
    for index in range(max([len(headings), *(len(row.cells) for row in below)])):
        text = headings[index][:120] if index < len(headings) else ""
        values = [row.cell(index) for row in below if row.cell(index)]
        if not text and not values:
            continue
        words, unit, doubtful = read_heading(text)
        heading = text if text and counts[text] == 1 else f"{text} [column {column_letters(index)}]".strip()
        if second := units.cell(index).strip("-–—()[] "):
            unit, doubtful = ("", True) if unit and unit != unit_of(second) else (unit_of(second), not unit_of(second))
        field = corrections[heading] if heading in corrections else _field(words, unit, values)
        columns.append(Column(index, heading, field, unit, doubtful))
    return columns


def _field(words: str, unit: str, values: list[str]) -> str:
    if (storm := _STORM.fullmatch(words)) and (storm[1] or storm[3] or unit not in ("ft", "m", "in", "mm")):
        return f"flow:{float(storm[1] or storm[2]):g}"
    if words in ("from", "to", "begin", "start", "end"):  # These may as well name structures.
        is_station = any(re.search(r"\d\+\d\d", value) for value in values)
        return "" if not is_station else "to_station" if words in ("to", "end") else "from_station"
    return next((name for name, (_, pattern) in _KNOWN.items() if re.fullmatch(pattern, words)), "")
