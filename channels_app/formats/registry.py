"""Every file format. The pages, the API and `thalweg convert` all work from this table."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import Literal

from channels_app.design import Design, Report, check
from channels_app.formats import document, swmm
from channels_app.formats.imported import Imported
from channels_app.formats.readers import (
    Choices,
    Options,
    Upload,
    read_document,
    read_hec_ras,
    read_spreadsheet,
    read_swmm,
)
from criteria.errors import InputError
from criteria.pack import Pack

Reader = Callable[[Sequence[Upload], Options, Choices], Imported]


@dataclass(frozen=True)
class Subject:
    """What a writer is given."""

    design: Design
    pack: Pack | None
    add_fixes: Callable[[Report], Report]  # by a search, or from a stored run


Writer = Callable[[Subject], bytes]


@dataclass(frozen=True)
class Format:
    name: str  # in addresses
    label: str
    extensions: tuple[str, ...]  # the first is given to a download
    reader: Reader | None = None
    writer: Writer | None = None
    options: tuple[str, ...] = ()  # the fields of Options that its reader heeds
    solves: bool = True  # whether its writer solves the design
    only_read: tuple[str, ...] = ()  # those of its extensions that its writer does not make


def _checked(module: str, *, fixes: bool = False) -> Writer:
    """The `write(report)` of a module, which is imported only when it is needed."""

    def write(subject: Subject) -> bytes:
        if subject.pack is None:
            raise InputError.at("criteria", "This format holds results, so it needs a criteria pack.")
        report, writer = check(subject.design, subject.pack), import_module(f"channels_app.formats.{module}")
        return bytes(writer.write(subject.add_fixes(report) if fixes else report))

    return write


def _document(syntax: Literal["yaml", "json"]) -> Writer:
    return lambda subject: document.write(subject.design, syntax).encode()


def _swmm(subject: Subject) -> bytes:
    return swmm.write(subject.design, subject.pack)


_SCHEDULE = ("units", "sheet", "columns", "answers")
FORMATS = (
    Format("yaml", "Design document, YAML", (".yaml", ".yml"), read_document, _document("yaml"), solves=False),
    Format("json", "Design document, JSON", (".json",), read_document, _document("json"), solves=False),
    Format(
        "workbook",
        "Excel workbook",
        (".xlsx", ".xlsm"),
        read_spreadsheet,
        _checked("workbook", fixes=True),
        _SCHEDULE,
        only_read=(".xlsm",),
    ),
    Format("schedule", "Ditch schedule", (".csv", ".tsv", ".txt"), read_spreadsheet, None, _SCHEDULE),
    Format("csv", "CSV tables", (".csv.zip",), None, _checked("results_csv", fixes=True)),
    Format("dxf", "Sections and profiles, DXF", (".dxf",), None, _checked("dxf")),
    Format("images", "Figures as images", (".images.zip",), None, _checked("images")),
    Format("swmm", "EPA SWMM model", (".inp",), read_swmm, _swmm),
    Format(
        "hec-ras",
        "HEC-RAS project",
        (".zip", ".prj"),
        read_hec_ras,
        _checked("hec_ras.writing"),
        ("plan",),
        only_read=(".prj",),
    ),
)
READABLE = [each for each in FORMATS if each.reader]
WRITABLE = {each.name: each for each in FORMATS if each.writer}


def format_to_read(names: Sequence[str]) -> Format:
    """Later rows come first, since a model's folder may also hold spreadsheets and notes."""
    for each in reversed(READABLE):
        if any(name.lower().endswith(each.extensions) for name in names):
            return each
    known = ", ".join(extension for each in READABLE for extension in each.extensions)
    aside = " Save an .xls or .ods as .xlsx." if any(name.lower().endswith((".xls", ".ods")) for name in names) else ""
    raise InputError.at("files", f"Thalweg reads files whose names end in {known}.{aside}")


def format_to_write(name: str) -> Format:
    """The longest ending wins, so that a row for `.csv.zip` may stand anywhere beside one for `.zip`."""
    endings = {end: each for each in WRITABLE.values() for end in each.extensions if end not in each.only_read}
    if matched := [end for end in endings if name.lower().endswith(end)]:
        return endings[max(matched, key=len)]
    known = ", ".join(f"{each.extensions[0]} ({each.label})" for each in WRITABLE.values())
    raise InputError.at("", f"The name has to end in one of: {known}.")


def read(uploads: Sequence[Upload], options: Options, choices: Choices) -> Imported:
    """Raises InputError, also for an option that would otherwise be ignored."""
    chosen = format_to_read([name for name, _ in uploads])
    for name in ("plan", *_SCHEDULE):
        if getattr(options, name) and name not in chosen.options:
            raise InputError.at(name, f"This does not apply to the format: {chosen.label}.")
    assert chosen.reader
    imported = chosen.reader(uploads, options, choices)
    if options.units and options.units.upper() != imported.design.units:
        raise InputError.at("units", f"The file is a design in {imported.design.units} units, which cannot be changed.")
    return imported


def write(chosen: Format, subject: Subject) -> bytes:
    assert chosen.writer
    return chosen.writer(subject)
