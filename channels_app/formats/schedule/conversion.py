"""A schedule's table as a design, with an account of it."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from channels_app.design import Design, parse_design
from channels_app.design.document.design import MOST_REACHES
from channels_app.formats.imported import Account
from channels_app.formats.schedule.cells import Cells
from channels_app.formats.schedule.columns import Table
from channels_app.formats.schedule.reaches import Line, storm_name
from channels_app.formats.spreadsheets.headings import is_units_row
from channels_app.formats.spreadsheets.questions import Unanswered
from channels_app.formats.spreadsheets.sheets import Row
from criteria.errors import FieldError, InputError, suggestion

MOST_ASKED = 20  # unknown names under "Drains to"; any more are errors
_TOTAL = re.compile(r"(?:grand |sub[ -]?)?totals?\b|sum\b|average\b|σ", re.IGNORECASE)
_OUTFALL = re.compile(r"out(?:fall|let)?|off-?site", re.IGNORECASE)
# The column behind a field of the document, where their names differ.
_SOURCES = {
    "lining.kind": ("lining",),
    "lining.cover": ("material", "lining"),
    "lining.material": ("material", "lining"),
    "transition.length": ("transition_length",),
    "outfall": ("receiving_soil",),
    "soil.material": ("soil",),
    "section.side_slope": ("side_slope", "left_slope"),
    "length": ("length", "to_station", "stations"),
    "slope": ("slope", "upstream_invert"),
}
# Stands in for a faulty row while the others are checked against each other. It is never imported.
_STAND_IN = {"length": 1, "slope": 0.01, "section": {"shape": "wide", "bottom_width": 1}}


def without_asides(table: Table, account: Account) -> Table:
    """Leaves out totals, notes and repeated headers."""
    indices = {column.field: column.index for column in table.columns if column.field}
    shape = [index for field, index in indices.items() if re.search("slope|width|invert|shape|depth", field)]
    rows: list[Row] = []
    for row in table.rows:
        filled = [cell for cell in row.cells if cell]
        has_shape = any(re.search(r"\d", row.cell(index)) for index in shape)
        is_named = "name" in indices and row.cell(indices["name"])
        if row.cells == table.header.cells or is_units_row(filled):
            what = "a repeated header"
        elif _TOTAL.fullmatch(filled[0].rstrip(": ")) or (not has_shape and any(map(_TOTAL.match, filled))):
            what = "a totals row"
        elif len(filled) == 1 and not has_shape:
            what = "a note, or a row with one cell"
        elif row is table.rows[-1] and rows and not has_shape and not is_named:
            what = "a totals row"
        else:
            rows.append(row)
            continue
        account.left_out.append(f"{_sentence(table.sheet.place(row.number))} is {what}: '{filled[0][:80]}'.")
    if len(rows) > MOST_REACHES:
        raise InputError.at(table.sheet.place(rows[MOST_REACHES].number), f"The limit is {MOST_REACHES:,} reaches.")
    if not rows:
        raise InputError.at(table.sheet.place(table.header.number), "There are no reaches below this header.")
    return replace(table, rows=rows)


def convert(cells: Cells, name: str, account: Account) -> tuple[Design | None, list[FieldError]]:
    """No design if there are errors or open questions."""
    lines = [Line(cells, row) for row in cells.table.rows]
    names = list(_names(cells, account))
    reaches = [line.reach() | {"name": each} for line, each in zip(lines, names, strict=True)]
    outfalls = _outfalls(cells, lines, names)
    for line, reach in zip(lines, reaches, strict=True):
        if (target := line.values.get("drains_to")) and target not in outfalls:
            reach["drains_to"] = target
    flows = [field for field in cells.columns if field.startswith("flow")]
    storms = [{"name": storm_name(field), "return_period": field[5:] or None} for field in flows]
    document = {"name": name, "units": cells.system, "storms": storms, "reaches": reaches}
    design, errors = _validate(document, lines)
    if design is None or any(line.faults for line in lines):
        stand_ins = [
            _STAND_IN | {key: reach[key] for key in ("name", "drains_to") if key in reach} if line.faults else reach
            for line, reach in zip(lines, reaches, strict=True)
        ]
        errors += _validate(document | {"reaches": stand_ins}, lines)[1]
        faults = ((line, field, message) for line in lines for field, message in line.faults.items() if message)
        errors += [FieldError(cells.place(line.row, field), message) for line, field, message in faults]
        return None, list(dict.fromkeys(errors))
    _describe(cells, lines, account)
    ends = [reach for reach in reaches if "drains_to" not in reach]
    if len(ends) == 1 and "outfall" in ends[0]:  # Left on its reach, it would override the one that the project edits.
        document["outfall"] = ends[0].pop("outfall")
        design = parse_design(document)
    return design, []


def _outfalls(cells: Cells, lines: list[Line], names: list[str]) -> set[str]:
    """What the rows drain to that is not a reach. `Creek` or `Pond 2` may be an outfall or a slip, so it is asked."""
    known = {*names, *(line.values.get("name") for line in lines)}
    targets = {line.values["drains_to"]: line for line in reversed(lines) if "drains_to" in line.values}
    outfalls = {target for target in targets if target not in names and _OUTFALL.fullmatch(target)}
    unknown = [target for target in reversed(targets) if target not in known and target not in outfalls]
    options = {"outfall": "An outfall, where the water leaves the design", "reach": "A reach that is misnamed"}
    for target in unknown[:MOST_ASKED]:
        place = cells.place(targets[target].row, "drains_to")
        question = f"What is '{target[:80]}'? No reach has that name.{suggestion(target, names)}"
        with suppress(Unanswered):
            if cells.interview.ask(f"drains-to:{target}", place, question, options) == "reach":
                continue
        outfalls.add(target)  # Nothing is imported while the question is open.
    return outfalls


def _validate(document: dict[str, Any], lines: list[Line]) -> tuple[Design | None, list[FieldError]]:
    """Puts each error on its line, and returns those that have none."""
    try:
        return parse_design(document), []
    except InputError as failure:
        others = []
        for error in failure.errors:
            if match := re.fullmatch(r"reaches\.(\d+)\.?(.*)", error.field):
                _blame(lines[int(match[1])], match[2], error.message)
            else:
                others.append(error)
        return None, others


def _blame(line: Line, path: str, message: str) -> None:
    columns = line.cells.columns
    if path in ("length", "slope", "section") and ("shape" if path == "section" else path) in line.faults:
        return
    flows = (field for field in columns if field.startswith("flow") and path == f"flows.{storm_name(field)}")
    sources = (*flows, *_SOURCES.get(path, ()), path.rpartition(".")[2])
    field = next((source for source in sources if source in columns), None)
    if field is None:
        field, message = sources[-1], f"{_sentence(sources[-1].replace('_', ' '))}: {message}"
    line.faults.setdefault(field, message)


def _names(cells: Cells, account: Account) -> Iterator[str]:
    """A ditch that runs over several rows is told apart by its stations, or else by its rows."""
    rows = cells.table.rows
    typed = [cells.text(row, "name") for row in rows]
    for index, row in enumerate(rows):
        if index and not typed[index] and _stations(cells, row):
            typed[index] = typed[index - 1]
    counts = Counter(typed)
    for row, name in zip(rows, typed, strict=True):
        if name and counts[name] == 1:
            yield name
        else:
            unique = f"{name} {_stations(cells, row)}".strip() if _stations(cells, row) else name or f"Row {row.number}"
            if unique != name:
                account.assumed.append(f"{_sentence(cells.table.sheet.place(row.number))} is named '{unique}'.")
            yield unique


def _stations(cells: Cells, row: Row) -> str:
    return " to ".join(filter(None, (cells.text(row, end) for end in ("from_station", "to_station", "stations"))))


def _describe(cells: Cells, lines: list[Line], account: Account) -> None:
    table = cells.table
    header = table.sheet.place(table.header.number)
    account.understood.append(
        f"{len(lines):,} {'reach' if len(lines) == 1 else 'reaches'}, below the header at {header}."
    )
    for column in table.columns:
        if column.field:
            unit = f" ({column.unit})" if column.unit else ""
            account.understood.append(f"Column '{column.heading}': {column.label}{unit}.")
        else:
            account.left_out.append(f"Column '{column.heading}' matches no field.")
    account.understood += cells.interview.settled.values()
    account.assumed += cells.assumed
    for field, count in Counter(field for line in lines for field in line.unused).items():
        account.left_out.append(f"'{cells.columns[field].heading}' is not used in {count:,} of the rows.")
    if "drains_to" not in cells.columns and len(lines) > 1:
        account.assumed.append("No column says what drains to what, so each reach ends at an outfall of its own.")
    if "flow" in cells.columns:
        account.assumed.append("The design storm has no return period. Give it one, so that the rules can find it.")
    account.assumed.append("Flow is at normal depth at each outfall.")


def _sentence(text: str) -> str:
    return text[:1].upper() + text[1:]
