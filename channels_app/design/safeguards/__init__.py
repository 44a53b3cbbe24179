"""Findings that hold under every pack: signs that the inputs are wrong, or that a reach was not solved.

One that is an advisory is a warning (see `design.warnings`).
"""

from collections.abc import Iterator

from channels_app.design.safeguards.banks import banks
from channels_app.design.safeguards.flags import CITATION
from channels_app.design.safeguards.hydrology import RATIONAL_METHOD_AREA, frequent_storms, hydrology
from channels_app.design.safeguards.slips import PLAUSIBLE_N, slips
from channels_app.design.safeguards.unsolved import gaps, left_out
from channels_app.design.solution import ReachSolution, Solution
from criteria.findings import Finding

__all__ = ["CITATION", "PLAUSIBLE_N", "RATIONAL_METHOD_AREA", "design_safeguards", "safeguards"]


def safeguards(solved: ReachSolution) -> Iterator[Finding]:
    for check in (banks, slips, hydrology, gaps):
        yield from check(solved)


def design_safeguards(solution: Solution) -> Iterator[Finding]:
    yield from left_out(solution.design.unsolved, None)
    if solution.pack:
        yield from frequent_storms(solution.design, solution.pack)
