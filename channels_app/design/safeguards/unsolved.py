"""What the solution leaves out, assumes, or finds otherwise than the model that was submitted."""

from collections.abc import Iterator

from channels_app.design.comparison import compare_submitted
from channels_app.design.document.survey import Unsolved
from channels_app.design.flows import StormSolution
from channels_app.design.safeguards.flags import CITATION, flag
from channels_app.design.solution import ReachSolution
from channels_app.design.unknowns import known
from channels_app.hydraulics.profiles.model import AT_CRITICAL, UNBALANCED
from criteria.findings import Finding
from criteria.units import LENGTH, symbol


def gaps(solved: ReachSolution) -> Iterator[Finding]:
    for flows in solved.storms.values():
        yield from _unbalanced(flows)
        yield from _submitted(flows)
    yield from left_out(solved.reach.unsolved, solved.reach.name)
    yield from _unchecked_structure(solved)


def left_out(items: list[Unsolved], reach: str | None) -> Iterator[Finding]:
    """What Thalweg leaves out can change the answer, so it keeps a design from passing."""
    for number, item in enumerate(items, start=1):
        yield Finding(
            rule="thalweg/unsolved",
            topic="unsolved",
            title=f"Not solved: {item.kind.replace('-', ' ')}",
            reach=reach,
            part=item.label or f"item {number}",
            station=item.station,
            status="missing",
            message=item.description,
            citation=CITATION,
        )


def _unchecked_structure(solved: ReachSolution) -> Iterator[Finding]:
    """A pack's rules for ordinary riprap say nothing of whether a gradient control structure works."""
    solution = solved.solution
    if solved.reach.gradient_control is None or solution.pack is None:
        return
    tested = {name for rule in solution.pack.rulebook(solution.design.units).rules for name in rule.require.names}
    if not tested & {"side_safety_factor", "structure_side_stress"}:
        message = "Not checked. The pack has no rule for the stone of a gradient control structure."
        yield flag(solved, "unchecked_structure", "Gradient control structure", "missing")(message=message)


def _unbalanced(flows: StormSolution) -> Iterator[Finding]:
    profile = known(lambda: flows.profile("capacity")) if flows.parent.reach.sections else None
    for note, title, level in (
        (AT_CRITICAL, "Critical depth assumed", "critical depth"),
        (UNBALANCED, "Level assumed", "the level at which the water spills onto more of the section"),
    ):
        if stations := [state.station for state in (profile.states if profile else ()) if note in state.note]:
            message = f"Energy cannot balance at {len(stations)} of the sections, so {level} is used there."
            yield flag(flows.parent, "unbalanced", title)(storm=flows.storm.name, station=stations[0], message=message)


def _submitted(flows: StormSolution) -> Iterator[Finding]:
    flagged = [(section, each) for section, each in compare_submitted(flows) if each and each.flags]
    for section, each in flagged:
        yield flag(flows.parent, "submitted_result", "Submitted result")(
            storm=flows.storm.name,
            part=f"section {section.name or section.station}",
            station=section.station,
            value=each.difference,
            unit=symbol(LENGTH, flows.parent.solution.design.units),
            message=" ".join(each.flags),
        )
