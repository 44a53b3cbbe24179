"""Each format's reader behind one signature: the files, the user's options, and the choices to offer next."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import IO

from channels_app.design import parse_design
from channels_app.formats import document, hec_ras, schedule, swmm
from channels_app.formats.hec_ras.plan import choose_plan
from channels_app.formats.imported import Account, Imported
from channels_app.formats.spreadsheets.sheets import is_workbook
from channels_app.formats.swmm import lines
from criteria.errors import InputError
from criteria.pack import Pack
from criteria.text import MOST_BYTES

Upload = tuple[str, IO[bytes]]  # a file after its name


@dataclass(frozen=True)
class Options:
    pack_for: Callable[[object], Pack | None]  # given the id that a file names, if any
    plan: str | None = None
    units: str | None = None
    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    answers: Mapping[str, str] = field(default_factory=dict)


@dataclass
class Choices:
    """Filled as a reader goes, so that another choice can be offered when it fails."""

    plan: str | None = None
    plans: dict[str, str] = field(default_factory=dict)
    sheets: list[str] = field(default_factory=list)
    columns: list[schedule.Column] = field(default_factory=list)
    questions: list[schedule.Question] = field(default_factory=list)


def read_document(uploads: Sequence[Upload], options: Options, choices: Choices) -> Imported:
    data = document.read(only_file(uploads, MOST_BYTES))
    design = parse_design(data, options.pack_for(data.get("criteria")))
    counts = f"Reaches: {len(design.reaches):,}. Storms: {len(design.storms)}."
    return Imported(design, Account(understood=[f"The whole design, in {design.units} units.", counts]))


def read_spreadsheet(uploads: Sequence[Upload], options: Options, choices: Choices) -> Imported:
    content = only_file(uploads, MOST_BYTES)
    if is_workbook(content):
        from channels_app.formats.spreadsheets.excel import Book

        choices.sheets = Book(content).names
    try:
        imported = schedule.read(
            content,
            uploads[0][0],
            units=options.units,
            sheet=options.sheet,
            columns=options.columns,
            answers=options.answers,
            pack=options.pack_for(None),
        )
    except InputError as error:
        if isinstance(error, schedule.ScheduleError):
            choices.columns = error.columns
        if isinstance(error, schedule.Questions):
            choices.questions = error.questions
        raise
    if isinstance(imported, schedule.Schedule):
        choices.columns = imported.columns
    elif options.columns:
        raise InputError.at("", "This workbook holds a whole design, with no columns to match.")
    return imported


def read_swmm(uploads: Sequence[Upload], options: Options, choices: Choices) -> Imported:
    model = only_file([each for each in uploads if not each[0].lower().endswith(".rpt")], lines.MOST_BYTES)
    reports = [each for each in uploads if each[0].lower().endswith(".rpt")]
    return swmm.read(model, only_file(reports, lines.MOST_BYTES) if reports else None)


def read_hec_ras(uploads: Sequence[Upload], options: Options, choices: Choices) -> Imported:
    project = hec_ras.read_project(hec_ras.files_of(uploads))
    choices.plans = {name: project.plan_title(name) for name in project.plans}
    choices.plan = choose_plan(project, options.plan)
    return hec_ras.read_model(project, options.plan)


def only_file(uploads: Sequence[Upload], limit: int) -> bytes:
    """At most one byte more than the reader will take, so that a huge file is refused quickly."""
    if len(uploads) != 1:
        names = ", ".join(name[-60:] for name, _ in uploads[:5])
        raise InputError.at("files", f"These cannot be read together: {names}. Give one design at a time.")
    file = uploads[0][1]
    file.seek(0)
    return file.read(limit + 1)
