"""What must be read with a verdict: signs of a wrong input, and what the check did not cover.

A manual's advisory is its "should". A warning is Thalweg's own doubt of the verdict. It does not change the verdict,
but it is shown wherever that is, and a reviewer acknowledges it to approve.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

MOST_LINES = 5
_OF_RULES = ("given_value", "erratum")  # the rule engine's own advisories


@dataclass(frozen=True)
class Caution:
    """One warning, which stands for all the findings of its kind."""

    topic: str
    title: str
    lines: tuple[str, ...]

    @property
    def text(self) -> str:
        more = len(self.lines) - MOST_LINES
        return " ".join(self.lines[:MOST_LINES]) + f" And {more:,} more." * (more > 0)


def warnings_of(report: Mapping[str, Any]) -> list[Caution]:
    """Of a report as `Report.as_dict` gives it, by this engine or an earlier one."""
    found = warnings_in(report.get("findings", ()))
    units, usual = report.get("units"), report.get("criteria_units")
    if usual and units != usual:
        line = f"The design is in {units} units and the criteria in {usual}. Check that its numbers are {units} ones."
        found.append(Caution("units", "Units other than the manual's", (line,)))
    return found


def warnings_in(findings: Iterable[Mapping[str, Any]]) -> list[Caution]:
    kinds: dict[str, tuple[str, dict[str, None]]] = {}
    for each in findings:
        if each["status"] == "advisory" and (each["rule"].startswith("thalweg/") or each["topic"] in _OF_RULES):
            storm = None if each["topic"] == "given_value" else each["storm"]
            where = ", ".join(filter(None, (each["reach"], each["part"], storm)))
            kinds.setdefault(each["topic"], (each["title"], {}))[1][f"{where}: " * bool(where) + each["message"]] = None
    return [Caution(topic, title, tuple(lines)) for topic, (title, lines) in kinds.items()]


def with_warnings(verdict: str, count: int) -> str:
    """
    >>> with_warnings("PASS", 0), with_warnings("PASS", 1), with_warnings("Fails", 2)
    ('PASS', 'PASS, with 1 warning', 'Fails, with 2 warnings')
    """
    return verdict + f", with {count} warning{'s' * (count > 1)}" * (count > 0)
