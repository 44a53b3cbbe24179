"""Dimensions that are possible but unlikely, as when a number is typed in another unit."""

from collections.abc import Iterator

from channels_app.design.document.shapes import Ground
from channels_app.design.drops import LEAST_DROP, drop_height
from channels_app.design.flows import StormSolution
from channels_app.design.safeguards.flags import flag, length_text
from channels_app.design.solution import ReachSolution
from channels_app.design.unknowns import known
from channels_app.hydraulics.profiles.model import Level
from criteria.findings import Finding
from criteria.units import compare

# Thalweg's own wide bounds on n for each kind of lining, meant to catch a slip and not to judge a choice.
PLAUSIBLE_N = {
    "grass": (0.022, 0.5),
    "earth": (0.016, 0.14),
    "rigid": (0.008, 0.035),
    "natural": (0.02, 0.2),
    "mat": (0.011, 0.07),
    "gabion": (0.02, 0.06),
    "riprap": (0.02, 0.11),
}
SURVEYED_N = (0.008, 0.5)  # a zone may be of any kind
# The rest are Thalweg's own too. Lengths are in feet.
STEEPEST_BED = 0.10
LARGEST_STONE = 3.0
HIGHEST_STEP = 10.0
IDLE_BANKS = (6.0, 8.0)  # banks over this height that are also this many times as high as any water


def slips(solved: ReachSolution) -> Iterator[Finding]:
    for check in (_roughness, _slope, _stone, _step, _banks, _tailwater):
        yield from check(solved)


def _roughness(solved: ReachSolution) -> Iterator[Finding]:
    layout, liner = solved.layout, solved.reach.temporary_liner
    given: list[tuple[float, str, tuple[float, float], str | None]] = [
        (each.n, each.kind, PLAUSIBLE_N[each.kind], name) for each, _, name in layout.coverings if each and each.n
    ]
    if liner and liner.n:
        given.append((liner.n, "a liner", PLAUSIBLE_N["mat"], "temporary liner"))
    if zones := [n for cut in layout.cuts if isinstance(cut.shape, Ground) for _, n in cut.shape.roughness]:
        given.append((min(zones), "a channel", SURVEYED_N, "smoothest zone"))
        given += [(max(zones), "a channel", SURVEYED_N, "roughest zone")] * (max(zones) > min(zones))
    for n, kind, (low, high), name in given:
        if not low <= n <= high:
            message = f"An n of {n:g} is outside the usual range for {kind}, {low:g} to {high:g}."
            yield flag(solved, "unusual_n", "Unusual roughness")(part=name, value=n, message=message)


def _slope(solved: ReachSolution) -> Iterator[Finding]:
    slope = solved.reach.slope or 0.0
    if compare(slope, STEEPEST_BED) > 0:
        message = f"The bed falls at {slope * 100:.4g}%. If {slope:.4g}% was meant, write the sign."
    elif slope < 0:
        message = f"The bed rises downstream at {-slope * 100:.4g}%, so water will stand in it."
    else:
        return
    yield flag(solved, "unusual_slope", "Unusual slope")(value=slope, message=message)


def _stone(solved: ReachSolution) -> Iterator[Finding]:
    largest = LARGEST_STONE * solved.solution.constants.foot
    for lining, _, name in solved.layout.coverings:
        if not (lining and lining.d50):
            continue
        if compare(lining.d50, largest) > 0:
            fault = "larger than any usual riprap"
        elif compare(lining.d50, known(lambda: solved.layout.cuts[0].bank_height) or largest) > 0:
            fault = "more than the channel's depth"
        else:
            continue
        message = f"A d50 of {length_text(solved, lining.d50)} is {fault}. If it is in another unit, write the unit."
        yield flag(solved, "unusual_stone", "Unusual stone size")(part=name, message=message)


def _step(solved: ReachSolution) -> Iterator[Finding]:
    reach, constants = solved.reach, solved.solution.constants
    drop = known(lambda: drop_height(solved.layout, constants))
    if reach.drop and drop == 0:
        message = "A drop is described, but the inverts show no step down, so none is solved or checked."
        yield flag(solved, "idle_drop", "Drop with no step")(station=0.0, message=message)
    step = known(lambda: solved.layout.step) or 0.0
    size, too_high = length_text(solved, abs(step)), compare(abs(step), HIGHEST_STEP * constants.foot) > 0
    # A surveyed bed rises and falls from one section to the next, so only a great step is a sign there.
    if step < -LEAST_DROP * constants.foot and (too_high or not reach.sections):
        message = f"The bed ends {size} below that of {reach.drains_to}, so water will stand in it."
    elif drop and not reach.drop:
        message = f"The bed ends {size} above that of {reach.drains_to}, and no drop structure is described."
    elif too_high:
        message = f"The bed ends {size} above that of {reach.drains_to}. Check that both inverts have one datum."
    else:
        return
    yield flag(solved, "inverts", "Inverts do not join")(station=0.0, message=message)


def _banks(solved: ReachSolution) -> Iterator[Finding]:
    height, (least, times) = solved.reach.section and solved.reach.section.bank_height, IDLE_BANKS
    if not height or compare(height, least * solved.solution.constants.foot) <= 0:
        return
    depths = [each.depth for flows in solved.storms.values() if (each := known(lambda: flows.clearance))]  # noqa: B023
    if depths and height > times * max(depths):
        message = (
            f"The section is {length_text(solved, height)} deep, and the water at most "
            f"{length_text(solved, max(depths))}. Check the units of the depth and of the flows."
        )
        yield flag(solved, "unusual_depth", "Channel far deeper than its water")(message=message)


def _tailwater(solved: ReachSolution) -> Iterator[Finding]:
    for flows in () if solved.downstream else solved.storms.values():
        if compare(fall := _fall(flows), HIGHEST_STEP * solved.solution.constants.foot) > 0:
            message = f"The tailwater is {length_text(solved, fall)} below the bed. Check its datum and its unit."
            yield flag(solved, "low_tailwater", "Tailwater far below the outfall")(
                storm=flows.storm.name, station=0.0, message=message
            )
            return


def _fall(flows: StormSolution) -> float:
    outlet = known(lambda: flows.parent.solution.network(flows.storm.name, "capacity").outlet(flows.reach.name))
    return flows.parent.layout.datum - outlet.elevation if isinstance(outlet, Level) else 0.0
