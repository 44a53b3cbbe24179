"""A ditch schedule in CSV or Excel, one row a reach."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import PureWindowsPath

from channels_app.formats import survey
from channels_app.formats.imported import Account, Imported
from channels_app.formats.schedule.blank import template
from channels_app.formats.schedule.cells import TEXT_FIELDS, Cells
from channels_app.formats.schedule.columns import FIELDS, Column, Table, find_table, is_field
from channels_app.formats.schedule.conversion import convert, without_asides
from channels_app.formats.spreadsheets.code_pages import in_unicode
from channels_app.formats.spreadsheets.numbers import SYSTEMS, named_system, systems_of
from channels_app.formats.spreadsheets.points import find_points
from channels_app.formats.spreadsheets.questions import Interview, Question, Questions, Unanswered
from channels_app.formats.spreadsheets.sheets import Sheet, is_workbook, text_sheet
from criteria.errors import FieldError, InputError, suggestion
from criteria.pack import Pack
from criteria.units import System

__all__ = ["FIELDS", "Column", "Question", "Questions", "Schedule", "ScheduleError", "read", "template"]

# A schedule needs one of the sets of columns for each of these.
_NEEDED = {
    "the length, or the stations of both ends": ({"length"}, {"stations"}, {"from_station", "to_station"}),
    "the slope, or the inverts of both ends": ({"slope"}, {"upstream_invert", "downstream_invert"}),
    "the bottom width, or the shape": ({"bottom_width"}, {"shape"}),
}


@dataclass(frozen=True)
class Schedule(Imported):
    columns: list[Column]


class ScheduleError(InputError):
    """Carries the match of columns, since correcting it may be the cure."""

    def __init__(self, errors: Iterable[FieldError], columns: Iterable[Column] = ()) -> None:
        super().__init__(errors)
        self.columns = list(columns)


class ScheduleQuestions(Questions, ScheduleError):
    def __init__(self, questions: Iterable[Question], problems: Iterable[FieldError], columns: list[Column]) -> None:
        super().__init__(questions, problems)
        self.columns = columns


def read(
    content: bytes,
    filename: str,
    *,
    units: str | None = None,
    sheet: str | None = None,
    columns: Mapping[str, str] | None = None,
    answers: Mapping[str, str] | None = None,
    pack: Pack | None = None,
) -> Imported:
    """`columns` has a field of FIELDS, or "", by heading; `answers` has an option by the key of its question.

    A workbook that Thalweg wrote gives back its design, whose materials may come from `pack`. A table of offsets
    and elevations is read as a survey.
    """
    interview, corrections, account = Interview(answers or {}), columns or {}, Account()
    if is_workbook(content):
        from channels_app.formats.spreadsheets.excel import Book, reading
        from channels_app.formats.workbook import read_design

        book = Book(content)
        if sheet in (None, "", "Design") and book.headings("Design")[:2] == ["Field", "Value"]:
            with reading():
                whole = read_design(book.workbook, pack)
            return Imported(whole, Account(understood=["The whole design, from the sheet 'Design'."]))
        sheets = [book.sheet(name) for name in ([sheet] if sheet else book.visible)]
        table = _choose(sheets, corrections, interview)
        account.left_out += [f"Sheet '{name}' is not read." for name in book.names if name != table.sheet.name]
    else:
        table = _choose([text_sheet(in_unicode(content, interview, account))], corrections, interview)
    if not corrections and _is_survey(table):
        return survey.read(content, filename, units=units, sheet=sheet, answers=answers)
    if errors := list(_match_errors(table, corrections)):
        raise ScheduleError(errors, table.columns)
    table = without_asides(table, account)
    if errors := table.sheet.overflows(table.header, table.rows):
        raise ScheduleError(errors, table.columns)
    system = named_system(units) if units else _system(table, interview, account)
    design, errors = convert(Cells(table, system, interview), _title(table, filename), account)
    if interview.open:
        raise ScheduleQuestions(interview.open.values(), errors, table.columns)
    if design is None:
        raise ScheduleError(errors, table.columns)
    return Schedule(design, account, table.columns)


def _choose(sheets: list[Sheet], corrections: Mapping[str, str], interview: Interview) -> Table:
    tables = [find_table(sheet, corrections) for sheet in sheets if sheet.rows]
    if not tables:
        raise InputError.at("", "The file is empty.")
    whole = {table.sheet.name: table for table in tables if not any(_absent(table))}
    if len(whole) < 2:
        return next(iter(whole.values()), None) or max(tables, key=lambda table: table.score)
    try:
        return whole[interview.ask("sheet", "sheet", "Which sheet is to be read?", {name: name for name in whole})]
    except Unanswered:
        raise Questions(interview.open.values()) from None


def _absent(table: Table) -> Iterator[str]:
    fields = {column.field for column in table.columns}
    return (what for what, choices in _NEEDED.items() if not any(choice <= fields for choice in choices))


def _is_survey(table: Table) -> bool:
    if len(list(_absent(table))) < len(_NEEDED) - 1:  # Its stations may pass for a length.
        return False
    try:
        find_points(table.sheet, Account())
    except InputError:
        return False
    return True


def _match_errors(table: Table, corrections: Mapping[str, str]) -> Iterator[FieldError]:
    headings = [column.heading for column in table.columns]
    for heading in corrections:
        if heading not in headings:
            yield FieldError("columns", f"There is no column '{heading[:120]}'.{suggestion(heading, headings)}")
    first: dict[str, Column] = {}
    for column in (column for column in table.columns if column.field):
        place = table.sheet.place(table.header.number, column.index, column.heading)
        if not is_field(column.field):
            yield FieldError(place, f"There is no field '{column.field[:40]}'.{suggestion(column.field, FIELDS)}")
        elif (other := first.setdefault(column.field, column)) is not column:
            yield FieldError(place, f"This and '{other.heading}' both match {column.label}. Leave one out.")
    for what in _absent(table):
        yield FieldError(table.sheet.place(table.header.number), f"No column gives {what}. Match or add one.")


def _system(table: Table, interview: Interview, account: Account) -> System:
    numeric = [column for column in table.columns if column.field and column.field not in TEXT_FIELDS]
    typed = (re.sub(r"^[\d.,+ ]*", "", row.cell(column.index)).lower() for row in table.rows for column in numeric)
    systems = systems_of(column.unit for column in numeric) or systems_of(set(typed))
    if len(systems) == 1:
        [system] = systems
        account.assumed.append(f"The design is in {SYSTEMS[system]}, as the schedule's units are.")
        return system
    with suppress(Unanswered):
        place = table.sheet.place(table.header.number)
        return named_system(interview.ask("units", place, "Which units is the design in?", SYSTEMS))
    return "US"  # Only so that the other questions come at once: nothing is imported while one is open.


def _title(table: Table, filename: str) -> str:
    top = table.sheet.rows[0]
    cells = [cell for cell in top.cells if cell]
    title = cells[0] if top is not table.header and len(cells) == 1 else PureWindowsPath(filename).stem
    return "".join(filter(str.isprintable, title))[:120].strip() or "Ditch schedule"
