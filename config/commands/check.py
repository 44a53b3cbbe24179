"""Check designs against their criteria, with no server and no database."""

import json
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import asdict
from pathlib import Path

from channels_app.design import Design, Report, check, with_fixes
from channels_app.design.warnings import with_warnings
from channels_app.formats.imported import Account
from config.commands.designs import add_design_arguments, describe, load_design, report_errors
from criteria.errors import InputError
from criteria.findings import WORST_FIRST, Finding
from criteria.pack import Pack


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="+", metavar="FILE", help="design documents (YAML or JSON), or HEC-RAS folders, .prj or zips"
    )
    add_check_arguments(parser)
    parser.add_argument("--format", choices=["text", "json"], default="text")


def add_check_arguments(parser: ArgumentParser) -> None:
    add_design_arguments(parser)
    parser.add_argument(
        "--return-period",
        action="append",
        type=_return_period,
        default=[],
        metavar="PROFILE=YEARS",
        help="the return period of an imported profile or storm; may be repeated",
    )


def run(arguments: Namespace) -> int:
    worst = 0
    for file in arguments.files:
        try:
            design, pack, account = load_with_pack(Path(file), arguments)
            report = with_fixes(check(design, pack))
        except InputError as error:
            worst = 2
            if arguments.format == "json":
                print(json.dumps({"file": file, "errors": error.as_list()}))
            else:
                report_errors(file, error)
            continue
        worst = max(worst, int(report.verdict != "pass"))
        if arguments.format == "json":
            print(json.dumps({"file": file} | report.as_dict() | ({"import": asdict(account)} if account else {})))
        else:
            print(describe(account) + _text(file, report))
    return worst


def _return_period(text: str) -> tuple[str, str]:
    profile, _, years = text.rpartition("=")
    if not profile:
        raise ArgumentTypeError("write it as PROFILE=YEARS, such as 'PF 1=100'")
    return profile.strip(), years


def load_with_pack(path: Path, arguments: Namespace) -> tuple[Design, Pack, Account | None]:
    design, pack, account = load_design(path, arguments.plan, arguments.criteria, dict(arguments.return_period))
    if pack is None:
        raise InputError.at("criteria", f"Name a criteria pack{'' if account else ', here or'} with --criteria.")
    return design, pack, account


def _text(file: str, report: Report) -> str:
    warnings = report.warnings
    lines = [with_warnings(f"{file}: {report.verdict.upper()} under {report.pack.name}", len(warnings))]
    lines += [f"  WARNING   {each.title}. {each.text}" for each in warnings]
    for finding in sorted(report.findings, key=lambda finding: WORST_FIRST.index(finding.status)):
        where = ", ".join(filter(None, (finding.reach, finding.storm, finding.part)))
        lines.append(f"  {finding.status:<8}  {finding.title}{where and f' ({where})'}: {finding.message}")
        if finding.status != "pass":
            lines += [f"{'':12}{line}" for line in (*finding.notes, finding.citation, *_remedy(finding))]
    return "\n".join(lines)


def _remedy(finding: Finding) -> list[str]:
    if finding.fix is None:
        return [f"No fix: {finding.no_fix}"] if finding.no_fix else []
    lines = [f"Fix: {finding.fix['description']}"]
    for broken in finding.fix["breaks"]:
        where = ", ".join(filter(None, (broken["reach"], broken["storm"], broken["part"], broken["status"])))
        lines.append(f"  It would break {broken['title']} ({where}): {broken['message']}")
    return lines
