"""Flows that disagree with each other, or with the land that they come from."""

from collections.abc import Iterator
from itertools import pairwise
from math import inf

from channels_app.design.document.design import Design
from channels_app.design.flows import StormSolution
from channels_app.design.safeguards.flags import flag, flow_text
from channels_app.design.solution import ReachSolution
from channels_app.design.unknowns import known
from criteria.findings import Finding
from criteria.pack import Pack
from criteria.units import DISCHARGE, LAND, compare, convert, show, show_station, symbol

# Thalweg's own bound, in acres, on the land over which one steady, even rainfall is a fair picture.
RATIONAL_METHOD_AREA = 200
# Its own too. One m³/s is 35 cfs, so a flow in the wrong one of the two is seldom within these.
FLOW = (1.0, 500.0)  # cfs in the largest storm, where no drainage area is given
RUNOFF = (0.1, 20.0)  # cfs from an acre, in the largest storm
SMALL_WATERSHED = 640  # acres; a larger one may well yield less
LEAST_DESIGN_STORM = 5  # years; land drains are often sized for no more


def hydrology(solved: ReachSolution) -> Iterator[Finding]:
    for flows in solved.storms.values():
        yield from _continuity(flows)
        yield from _continuity_within(flows)
    yield from _storm_order(solved)
    yield from _magnitude(solved)
    yield from _catchment(solved)


def frequent_storms(design: Design, pack: Pack) -> Iterator[Finding]:
    """A pack that names no storm checks whichever are listed, so leaving out the design storm would pass."""
    rarest = max((storm.return_period or LEAST_DESIGN_STORM for storm in design.storms), default=LEAST_DESIGN_STORM)
    open_ended = not pack.storms or any(rule.storm == "all" for rule in pack.rules)
    if open_ended and max([rarest, *pack.storms]) < LEAST_DESIGN_STORM:
        message = f"The pack checks the storms that the design lists, and the rarest of them is the {rarest:g}-year."
        yield flag(None, "frequent_storms", "Only frequent storms")(message=message)


def _continuity(flows: StormSolution) -> Iterator[Finding]:
    solved, storm = flows.parent, flows.storm.name
    own = known(lambda: flows.discharges[-1])
    most, feeder = max(((each.storms[storm].outflow, each.reach.name) for each in solved.feeders), default=(0.0, ""))
    if own and compare(own, most) < 0:
        yield flag(solved, "shrinking_flow", "Flow shrinks downstream")(
            storm=storm,
            value=own,
            comparison=">=",
            limit=most,
            unit=symbol(DISCHARGE, solved.solution.design.units),
            message=f"The reach carries {flow_text(solved, own)}, but {feeder} brings it {flow_text(solved, most)}.",
        )


def _continuity_within(flows: StormSolution) -> Iterator[Finding]:
    solved = flows.parent
    along = zip(flows.reach.sections, known(lambda: flows.discharges) or (), strict=False)
    for (section, below), (_, above) in pairwise(along):
        if compare(below, above) < 0:
            yield flag(solved, "shrinking_flow", "Flow shrinks downstream")(
                storm=flows.storm.name,
                part=f"section {section.name or show_station(section.station, solved.solution.design.units)}",
                station=section.station,
                message=f"The flow falls from {flow_text(solved, above)} to {flow_text(solved, below)}.",
            )
            return


def _magnitude(solved: ReachSolution) -> Iterator[Finding]:
    """Of typed flows alone: those from a catchment have no unit to mistake."""
    reach, units = solved.reach, solved.solution.design.units
    if not (most := max(filter(None, reach.flows.values()), default=None)):
        return
    cfs, acres = convert(most, DISCHARGE, units, "US"), convert(reach.drainage_area or 0.0, LAND, units, "US")
    least = RUNOFF[0] * acres if 0 < acres <= SMALL_WATERSHED else FLOW[0]
    may_be_river = reach.sections or reach.gradient_control
    greatest = RUNOFF[1] * acres if acres else inf if may_be_river else FLOW[1]
    if compare(cfs, least) < 0 or (greatest < inf and compare(cfs, greatest) > 0):
        area = show(reach.drainage_area, symbol(LAND, units)) if reach.drainage_area else "no stated drainage area"
        message = f"The largest flow is {flow_text(solved, most)}, from {area}. Check its unit: 1 m³/s is 35.3 cfs."
        yield flag(solved, "unusual_flow", "Unusual flow")(message=message)


def _catchment(solved: ReachSolution) -> Iterator[Finding]:
    units, area, typed = solved.solution.design.units, solved.drained.by_catchments, solved.reach.drainage_area
    unit, most = symbol(LAND, units), convert(RATIONAL_METHOD_AREA, LAND, "US", units)
    if compare(area, most) > 0:
        message = (
            f"The rational method is applied to {show(area, unit)}. Beyond {show(most, unit)}, Thalweg's own bound, "
            "check the flows with a hydrograph method. The jurisdiction may set a lower bound."
        )
        yield flag(solved, "large_catchment", "Large catchment for the rational method")(
            value=area, comparison="<=", limit=most, unit=unit, message=message
        )
    if typed and compare(typed, area) < 0:
        message = f"The drainage area is given as {show(typed, unit)}, but the catchments add up to {show(area, unit)}."
        yield flag(solved, "small_drainage_area", "Drainage area less than the catchments")(message=message)


def _inflow(flows: StormSolution) -> float | None:
    return known(lambda: flows.inflow)


def _storm_order(solved: ReachSolution) -> Iterator[Finding]:
    pairs = ((each.storm.return_period, _inflow(each), name) for name, each in solved.storms.items())
    ordered = sorted((period, flow, name) for period, flow, name in pairs if period and flow)
    for (_, lesser, before), (_, greater, name) in pairwise(ordered):
        if compare(greater, lesser) < 0:
            message = (
                f"The flow is {flow_text(solved, greater)}, less than the {flow_text(solved, lesser)} of '{before}'."
            )
            yield flag(solved, "storm_order", "A rarer storm has less flow")(storm=name, message=message)
