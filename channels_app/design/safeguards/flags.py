"""How Thalweg's own findings are named and worded."""

from functools import partial

from channels_app.design.solution import ReachSolution
from criteria.findings import Finding, Status
from criteria.units import DISCHARGE, LENGTH, show, symbol

CITATION = "Thalweg's checks on every design"


def flag(solved: ReachSolution | None, topic: str, title: str, status: Status = "advisory") -> partial[Finding]:
    """With no reach, a finding of the whole design."""
    reach = solved.reach.name if solved else None
    return partial(
        Finding, rule=f"thalweg/{topic}", topic=topic, title=title, reach=reach, status=status, citation=CITATION
    )


def flow_text(solved: ReachSolution, discharge: float) -> str:
    return show(discharge, symbol(DISCHARGE, solved.solution.design.units))


def length_text(solved: ReachSolution, length: float) -> str:
    return show(length, symbol(LENGTH, solved.solution.design.units))
