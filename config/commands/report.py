"""Write a design's calculation package, with no server and no database."""

from argparse import ArgumentParser, Namespace
from datetime import date
from pathlib import Path

from channels_app.design import ENGINE_VERSION, check
from channels_app.design.warnings import with_warnings
from channels_app.reports.package import Package, require_printable
from config.commands.check import add_check_arguments, load_with_pack
from config.commands.designs import report_errors
from criteria.errors import InputError


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a design document, or a HEC-RAS folder, .prj or zip")
    parser.add_argument("out", metavar="OUT.pdf", type=Path)
    add_check_arguments(parser)


def run(arguments: Namespace) -> int:
    if arguments.out.suffix.lower() != ".pdf":  # Or a slip would overwrite a design.
        report_errors(str(arguments.out), InputError.at("", "The package's name has to end in .pdf."))
        return 2
    try:
        design, pack, _ = load_with_pack(Path(arguments.file), arguments)
        require_printable(design)
    except InputError as error:
        report_errors(arguments.file, error)
        return 2
    report = check(design, pack)
    package = Package(
        design=design,
        design_sha256=design.sha256(),
        pack=pack,
        edition=f"edition {pack.sha256()[:12]}",  # Only a server numbers editions.
        edition_sha256=pack.sha256(),
        engine_version=ENGINE_VERSION,
        report=report.as_dict(),
        made_on=date.today(),
    )
    try:
        arguments.out.write_bytes(package.pdf())
    except OSError as error:
        report_errors(str(arguments.out), InputError.at("", f"The file cannot be written: {error.strerror}."))
        return 2
    verdict = with_warnings(f"{report.verdict.upper()} under {pack.name}", len(report.warnings))
    print(f"{arguments.out}: written. The verdict is {verdict}.")
    return 0
