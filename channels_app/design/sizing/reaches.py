"""The best that can be done for one reach in its place, and which limits stand in the way if nothing can."""

from collections.abc import Iterator
from typing import Any, NamedTuple, get_args

from propcache.api import cached_property

from channels_app.design.checking import reach_findings
from channels_app.design.document.reach import Reach
from channels_app.design.safeguards import safeguards
from channels_app.design.sizing import choices, grades
from channels_app.design.sizing.bench import Bench, Passing
from channels_app.design.sizing.brief import Kind, Limits
from channels_app.design.sizing.search import cheapest, shaped
from channels_app.design.sizing.wording import describe_limit, summary
from criteria.errors import InputError
from criteria.findings import Finding

FREED: dict[str, Any] = {
    "widest_top": None,
    "deepest_cut": None,
    "largest_radius": None,
    "highest_drop": None,
    "linings": list(get_args(Kind)),
    "side_slopes": [2, 2.5, 3, 4, 6],
    "drops": True,
    "gradient_control": True,
}


class Preference(NamedTuple):
    """What makes one answer differ from another. Where it cannot be met, the cheapest serves."""

    way: str | None = None  # a kind of lining, `drops` or `gradient_control`
    side: float | None = None


class Conflict(NamedTuple):
    reach: str | None
    limits: list[str]
    message: str


class ReachSizer:
    def __init__(self, bench: Bench, reach: Reach) -> None:
        self.bench, self.reach, self.limits = bench, reach, bench.brief.limits
        self._found: dict[Preference, Passing | None] = {}
        self._document = reach.model_dump(mode="json", exclude_defaults=True)
        # A survey, a pipe and a structure are what they are; they get only fittings.
        self.is_fixed = not reach.section or reach.section.shape in ("surveyed", "circle") or reach.gradient_control
        self.lacking = self._lacking()
        bench.excused = {finding.message for finding in self.lacking}

    @property
    def can_be_sized(self) -> bool:
        """Not without the inputs that say how deep the water is."""
        return not any("freeboard" in self.bench.reads.get(finding.rule, ()) for finding in self.lacking)

    def best(self, preference: Preference) -> Passing | None:
        if not self.can_be_sized:
            return None
        if self.is_fixed:
            return self._as_drawn
        if preference.way in self.limits.linings and (found := self._by(preference)):
            return found
        plain = [self._by(Preference(kind, preference.side)) for kind in self.limits.linings]
        drawn = self._as_drawn if self.reach.lining and self.reach.lining.kind in self.limits.linings else None
        if found := _least([None if preference.side else drawn, *plain]):
            return found
        if preference.side:
            return self.best(Preference(preference.way))
        ways = [way for way in ("drops", "gradient_control") if getattr(self.limits, way)]
        preferred = self._by(preference) if preference.way in ways else None
        return preferred or _least([self._by(Preference(way)) for way in ways])

    def conflict(self) -> Conflict:
        """Frees each limit in turn, and then all, to see which of them keep the reach from passing."""
        name, units = self.reach.name, self.bench.around.units
        if not self.can_be_sized:
            return Conflict(name, [], " ".join([f"{name} cannot be sized yet.", *sorted(self.bench.excused)]))
        tight = [key for key, free in FREED.items() if getattr(self.limits, key) != free]
        words = {key: describe_limit(key, self.limits, units) for key in tight}
        if freed := self._freeing(tight):
            if cures := {key: found for key in tight if (found := self._freeing([key]))}:
                ways = [f"Without {words[key]}, this passes: {summary(cures[key].pieces, units)}." for key in cures]
                listed = "; ".join(words[key] for key in cures)
                return Conflict(name, list(cures), " ".join([f"{name} cannot pass with {listed}.", *ways]))
            for key in list(tight):
                if found := self._freeing([each for each in tight if each != key]):
                    tight, freed = [each for each in tight if each != key], found
            listed = "; ".join(words[key] for key in tight)
            ending = f"With all of them eased, this passes: {summary(freed.pieces, units)}."
            return Conflict(name, tight, f"{name} cannot pass with {listed}. {ending}")
        obstacles = "; ".join(title.rstrip(".") for title, _ in self.bench.obstacles.most_common(3))
        shape = " The sizer does not reshape a survey, a pipe or a structure." if self.is_fixed else ""
        reason = f" What stood in the way most: {obstacles}." if obstacles else ""
        return Conflict(name, [], f"{name} cannot pass, whatever the limits.{shape}{reason}")

    def _freeing(self, keys: list[str]) -> Passing | None:
        bench = self.bench
        limits: Limits = self.limits.model_copy(update={key: FREED[key] for key in keys})
        brief = bench.brief.model_copy(update={"limits": limits})
        freed = Bench(bench.around, bench.pack, brief, bench.guarded, bench.tick)
        return ReachSizer(freed, self.reach).best(Preference())

    @cached_property
    def _as_drawn(self) -> Passing | None:
        outcome = self.bench.attempt(grades.straight(self._document))
        return outcome if isinstance(outcome, Passing) else None

    def _by(self, preference: Preference) -> Passing | None:
        if preference not in self._found:
            sides = [preference.side] if preference.side else self.limits.side_slopes
            kinds = [preference.way] if preference.way in self.limits.linings else self.limits.linings
            linings = [each for kind in kinds for each in self._linings(str(kind))]
            found = (cheapest(self.bench, self.reach, linings, sides, grade) for grade in self._grades(preference.way))
            self._found[preference] = next(filter(None, found), None)
        return self._found[preference]

    def _linings(self, kind: str) -> list[dict[str, Any]]:
        return choices.linings(kind, self.reach, self.bench.pack, self.bench.around.units, self.limits.cover)

    def _grades(self, way: str | None) -> Iterator[grades.Grade]:
        if way in self.limits.linings:
            yield grades.straight
            return
        design = self.bench.around
        invert = self.bench.solve({self.reach.name: self._document}).reaches[self.reach.name].layout.invert
        if invert is None and self.reach.drains_to:
            return
        if way == "drops":
            yield from grades.with_drops(design, self.reach, invert or 0.0, self.limits)
        else:
            yield from grades.with_structure(design, self.bench.pack, self.reach, invert or 0.0, self.limits)

    def _lacking(self) -> list[Finding]:
        """The inputs that are absent whatever the lining, and that no fitting supplies."""
        units = self.bench.around.units
        size = choices.bottom_widths(units)[-1], choices.DEEPEST[units]
        kinds = () if self.is_fixed else ("rigid", "riprap", "grass")
        probes = [shaped(self.reach, self._linings(kind)[0], 4, *size) for kind in kinds] or [self._document]
        absent = [list(self._absent(probe)) for probe in probes]
        everywhere = set.intersection(*({finding.message for finding in each} for each in absent))
        return [finding for finding in absent[0] if finding.message in everywhere]

    def _absent(self, document: dict[str, Any]) -> Iterator[Finding]:
        bench = self.bench
        try:
            solved = bench.solve({self.reach.name: document}).reaches[self.reach.name]
        except InputError:
            return
        for finding in [*reach_findings(solved, bench.pack), *safeguards(solved)]:
            reads = bench.reads.get(finding.rule, ())
            if finding.status == "missing" and not bench.fitter.cure(document, finding, reads):
                yield finding


def _least(found: list[Passing | None]) -> Passing | None:
    return min(filter(None, found), key=lambda each: each.cost, default=None)
