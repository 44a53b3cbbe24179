"""Trying levers on a failing finding. No lever knows a rule, so a user's own pack gets fixes too."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from channels_app.design.checking import Report, reach_findings, recheck
from channels_app.design.document.patching import patched
from channels_app.design.echoes import awaits_lining
from channels_app.design.fixes import feature_levers, lining_levers, section_levers
from channels_app.design.fixes.changes import Change, Lever, Levers, Site
from channels_app.design.safeguards import CITATION, safeguards
from channels_app.design.solution import Solution
from criteria.errors import InputError
from criteria.findings import Finding

# The least disruptive first. The first cure that breaks nothing is the one offered.
LEVERS: tuple[Levers, ...] = (
    feature_levers.backwater_flood_line,
    feature_levers.outlet_protection,
    feature_levers.longer_taper,
    feature_levers.stronger_drop,
    section_levers.deeper,
    lining_levers.stronger_liner,
    lining_levers.taller_grass,
    lining_levers.larger_stone,
    feature_levers.larger_radius,
    section_levers.wider,
    section_levers.flatter,
    section_levers.low_flow,
    lining_levers.other_lining,
    section_levers.smaller,
)
MOST_WORK = 400_000  # trials, each counted by the size of its design, for one report
BLOCKING = ("fail", "missing")


class Cure(NamedTuple):
    change: Change
    breaks: list[Finding]

    @property
    def harm(self) -> int:
        return sum(finding.status in BLOCKING for finding in self.breaks)


def with_fixes(report: Report) -> Report:
    """The report with a `fix` on each failing finding, or a `no_fix` that says why there is none."""
    design, search = report.solution.design, _Search(report)
    positions = {reach.name: index for index, reach in enumerate(design.reaches)}
    findings = []
    for finding in report.findings:
        if finding.status == "fail" and finding.reach is not None:
            index = positions[finding.reach]
            reach = design.reaches[index].model_dump(mode="json", exclude_defaults=True, exclude={"sections"})
            finding = search.fix(Site(design, report.pack, finding, index, reach))
        findings.append(finding)
    return replace(report, findings=findings)


class _Search:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.before = {finding.key: finding for finding in report.findings}
        self.work = 0
        self.size = 15 + sum(1 + 5 * len(reach.sections) for reach in report.solution.design.reaches)

    def fix(self, site: Site) -> Finding:
        if self.work > MOST_WORK:
            return replace(site.finding, no_fix="Too many findings fail to try this one. Fix others, then check again.")
        best = None
        for lever in (lever for levers in LEVERS for lever in levers(site) if lever.changes):
            cure = self._pull(site, lever)
            if cure and (best is None or cure.harm < best.harm):
                best = cure
            if best and not best.harm:
                break
        if best is None:
            return replace(site.finding, no_fix=_why_not(site))
        breaks = [_mention(finding) for finding in best.breaks]
        fix = {"description": best.change.description, "patch": site.patch(best.change), "breaks": breaks}
        return replace(site.finding, fix=fix)

    def _pull(self, site: Site, lever: Lever) -> Cure | None:
        changes = lever.changes
        topic = cache(lambda index: self._topic(site, changes[index]))

        def cures(index: int) -> bool:
            return self._cures(site.finding, topic(index))

        if lever.ladder and all(_unmoved(site.finding, topic(end)) for end in (0, len(changes) - 1)):
            return None
        index = _first(cures, len(changes)) if lever.ladder else next(filter(cures, range(len(changes))), None)
        if index is None:
            return None
        after = recheck(self.report, patched(site.design, site.patch(changes[index]))).findings
        cure = Cure(changes[index], [finding for finding in after if self._is_broken(finding)])
        # A finding that merely stops applying is cured only if nothing else goes wrong in its place.
        remains = any(f.topic == site.finding.topic and f.reach == site.finding.reach for f in after)
        return cure if remains or not cure.harm else None

    def _topic(self, site: Site, change: Change) -> list[Finding] | None:
        """The findings of the same topic and reach after a change; None if it makes the design impossible."""
        self.work += self.size
        try:
            design = patched(site.design, site.patch(change))
        except InputError:
            return None
        solved = Solution(design, site.pack, earlier=self.report.solution).reaches[design.reaches[site.index].name]
        if site.finding.citation == CITATION:
            return [finding for finding in safeguards(solved) if finding.topic == site.finding.topic]
        return reach_findings(solved, site.pack, topic=site.finding.topic)

    def _cures(self, target: Finding, after: list[Finding] | None) -> bool:
        if after is None:
            return False
        return not any(f.status in BLOCKING and (f.key == target.key or self._is_broken(f)) for f in after)

    def _is_broken(self, finding: Finding) -> bool:
        if awaits_lining(finding):  # No lever takes a lining away, and the report lists only some of these.
            return False
        earlier = self.before.get(finding.key)
        return finding.status != "pass" and (earlier is None or earlier.status != finding.status)


def _unmoved(target: Finding, after: list[Finding] | None) -> bool:
    return any(
        (f.key, f.status, f.value, f.limit) == (target.key, "fail", target.value, target.limit) for f in after or ()
    )


def _first(holds: Callable[[int], bool], count: int) -> int | None:
    """The first rung that holds, by doubling and then halving."""
    failed, rung = -1, 0
    while not holds(rung):
        if rung == count - 1:
            return None
        failed, rung = rung, min(2 * rung + 1, count - 1)
    while rung - failed > 1:
        middle = (failed + rung) // 2
        failed, rung = (failed, middle) if holds(middle) else (middle, rung)
    return rung


def _mention(finding: Finding) -> dict[str, Any]:
    names = ("rule", "topic", "title", "reach", "storm", "part", "status", "message")
    return {name: getattr(finding, name) for name in names}


def _why_not(site: Site) -> str:
    if site.reach.get("section", {"shape": "surveyed"})["shape"] == "surveyed":
        return "A fix does not reshape surveyed ground, and no change of lining or fittings cures this."
    return (
        "No one change of size, side slope, lining, bend or fitting cures this. "
        "It needs several at once, or another slope or flow."
    )
