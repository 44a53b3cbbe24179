"""Design -> solve -> facts -> criteria -> findings."""

from dataclasses import dataclass
from typing import Any

from channels_app.design.document.design import Design
from channels_app.design.echoes import asking_once_for_lining, without_echoes
from channels_app.design.facts import places
from channels_app.design.garbage import collected_after
from channels_app.design.results import results
from channels_app.design.safeguards import CITATION, design_safeguards, safeguards
from channels_app.design.safeguards.erosion import unchecked_erosion
from channels_app.design.solution import ReachSolution, Solution
from channels_app.design.warnings import Caution, warnings_of
from criteria import engine
from criteria.facts import Reading
from criteria.findings import Finding, Verdict, verdict
from criteria.pack import Pack

# Raise this whenever a change can alter a stored result: runs of an older engine are then solved again.
ENGINE_VERSION = "2"


@dataclass(frozen=True)
class Report:
    solution: Solution
    pack: Pack
    findings: list[Finding]

    @property
    def verdict(self) -> Verdict:
        return verdict(self.findings)

    @property
    def warnings(self) -> list[Caution]:
        return warnings_of(self._judgement())

    @collected_after()
    def as_dict(self) -> dict[str, Any]:
        judgement = self._judgement()
        warnings = [{"topic": each.topic, "title": each.title, "text": each.text} for each in warnings_of(judgement)]
        return judgement | {"warnings": warnings, "results": results(self.solution)}

    def _judgement(self) -> dict[str, Any]:
        return {
            "verdict": self.verdict,
            "criteria": self.pack.id,
            "units": self.solution.design.units,
            "criteria_units": self.pack.constants.units if self.pack.constants else None,
            "findings": [finding.as_dict() for finding in self.findings],
        }


@collected_after()
def check(design: Design, pack: Pack) -> Report:
    return _report(Solution(design, pack), pack, {})


def recheck(report: Report, design: Design) -> Report:
    """The same as `check`, for a design made by `patched`: only what the change can reach is worked out again."""
    solution = Solution(design, report.pack, earlier=report.solution)
    standing: dict[str | None, list[Finding]] = {name: [] for name in solution.unaffected()}
    for finding in report.findings:
        if finding.reach in standing:
            standing[finding.reach].append(finding)
    return _report(solution, report.pack, standing)


def _report(solution: Solution, pack: Pack, standing: dict[str | None, list[Finding]]) -> Report:
    findings = []
    for name, solved in solution.reaches.items():
        findings += standing.get(name) or all_findings(solved, pack)
    findings += design_safeguards(solution)
    if not solution.reaches:
        findings.append(_nothing_checked(None, "Add a reach."))
    return Report(solution, pack, findings)


def all_findings(solved: ReachSolution, pack: Pack) -> list[Finding]:
    """All that a check says of one reach."""
    ruled = reach_findings(solved, pack)
    if not ruled:
        return [_nothing_checked(solved.reach.name, "No rule of the pack applies to this reach."), *safeguards(solved)]
    asked = {finding.message for finding in ruled if finding.status == "missing"}
    return [
        *asking_once_for_lining(ruled, pack.rulebook(solved.solution.design.units).rules),
        *(each for each in safeguards(solved) if each.topic != "capacity" or each.message not in asked),
        *unchecked_erosion(solved, pack, ruled),
    ]


def reach_findings(solved: ReachSolution, pack: Pack, topic: str | None = None) -> list[Finding]:
    """The findings of a pack's rules on one reach, or of those with one topic."""
    book = pack.rulebook(solved.solution.design.units)
    rules = [rule for rule in book.rules if topic in (None, rule.rule.topic)]
    readings: dict[tuple[object, ...], Reading] = {}
    return without_echoes(
        [
            finding
            for rule in rules
            for place in places(solved, rule, readings)
            for finding in engine.apply(book, rule, place)
        ]
    )


def _nothing_checked(reach: str | None, reason: str) -> Finding:
    return Finding(
        rule="thalweg/unchecked",
        topic="unchecked",
        title="Nothing to check",
        reach=reach,
        status="missing",
        message=f"Not checked. {reason}",
        citation=CITATION,
    )
