"""Whether the water stays in the channel, whatever the pack's rules look at."""

from collections.abc import Iterator
from math import inf

from channels_app.design.clearance import Clearance
from channels_app.design.facts.place import places
from channels_app.design.flows import StormSolution
from channels_app.design.safeguards.flags import flag, length_text
from channels_app.design.solution import ReachSolution
from channels_app.design.unknowns import known
from criteria.engine import status_of
from criteria.evaluation import Evaluation
from criteria.facts import Missing
from criteria.findings import Finding, Status
from criteria.rulebook import CompiledRule
from criteria.units import LENGTH, compare, symbol

# Thalweg's own bounds, in feet above normal depth. Every junction backs up a little water, and that is not drowning.
UNSEEN_RISE = 0.25  # where no rule looks at the profile
DROWNING_RISE = 1.0  # where one does, and then only at over twice the normal depth

_BANKS = frozenset({"bank_height", "bank_there"})
_NORMAL_DEPTHS = frozenset({"depth", "capacity_depth"})


def banks(solved: ReachSolution) -> Iterator[Finding]:
    unknown: dict[str, list[StormSolution]] = {} if solved.storms else {"Add a storm and its flow.": []}
    for flows in solved.storms.values():
        try:
            tightest = flows.clearance
        except Missing as reason:
            unknown.setdefault(str(reason), []).append(flows)
            continue
        if compare(tightest.depth + tightest.superelevation, tightest.bank_height) > 0:
            yield _overtopping(flows, tightest)
    for request, storms in unknown.items():
        # Where the pack judges the banks in storms of its own choosing, it says itself which inputs it needs.
        status: Status = "advisory" if _judged_storms(solved) else "missing"
        yield flag(solved, "capacity", "Flow within the banks, not checked", status)(
            storm=storms[0].storm.name if storms else None, message=f"Not checked. {request}"
        )
    yield from _drowned(solved)


def _overtopping(flows: StormSolution, tightest: Clearance) -> Finding:
    solved, level = flows.parent, tightest.depth + tightest.superelevation
    water, bank = length_text(solved, level), length_text(solved, tightest.bank_height)
    if tightest.depth > solved.layout.cuts[0].section.crown:
        message = f"The pipe flows full, under a head of {water}."
    else:
        where = " on the outside of the bend" if tightest.superelevation else ""
        message = f"The water is {water} deep{where}, above banks of {bank}. It is solved as if the sides went on up."
    status, note = _gravity(flows)
    return flag(solved, "overtopping", "Overtopping", status)(
        storm=flows.storm.name,
        station=tightest.station,
        value=level,
        comparison="<=",
        limit=tightest.bank_height,
        unit=symbol(LENGTH, solved.solution.design.units),
        message=message,
        notes=(note,),
    )


def _gravity(flows: StormSolution) -> tuple[Status, str]:
    """Overtopping fails, unless a rule of the pack gives that verdict or the manual lets this storm spill."""
    if flows.storm.name in _judged_storms(flows.parent):
        return "advisory", "The pack's own rule on freeboard gives the verdict in this storm."
    named = [each.rule.storm for each in _bank_rules(flows.parent)]
    rarest = max((inf if storm in ("all", None) else float(storm or 0) for storm in named), default=inf)
    if (flows.storm.return_period or inf) > rarest:
        return "advisory", f"The pack sizes the banks for the {rarest:g}-year storm. See where this water would go."
    return "fail", "No rule of the pack lets this storm leave the channel."


def _bank_rules(solved: ReachSolution) -> list[CompiledRule]:
    """Those that can fail a reach for the height of its water against its banks."""
    pack = solved.solution.pack
    return [
        each
        for each in (pack.rulebook(solved.solution.design.units).rules if pack else ())
        if each.rule.broken == "fail"
        and (_sees_profile(each) or (_BANKS & each.require.names and _NORMAL_DEPTHS & each.require.names))
    ]


def _sees_profile(rule: CompiledRule) -> bool:
    names = rule.require.names
    return "freeboard" in names or ("water_depth" in names and not _BANKS.isdisjoint(names))


def _judged_storms(solved: ReachSolution) -> set[str | None]:
    """Those in which a rule holds this reach's profile against its banks. None is a storm that the design lacks."""
    if (pack := solved.solution.pack) is None:
        return set()
    book = pack.rulebook(solved.solution.design.units)
    return {
        place.storm_name
        for rule in filter(_sees_profile, _bank_rules(solved))
        for place in places(solved, rule, {})
        if status_of(rule, Evaluation(place, book.lookups, book.system))[0]
    }


def _drowned(solved: ReachSolution) -> Iterator[Finding]:
    """Rules on normal depth say nothing of a reach whose level is set from below. The worst storm stands for all."""
    foot, backed_up = solved.solution.constants.foot, []
    for flows in () if solved.reach.sections else solved.storms.values():
        if (depths := known(lambda: _depths(flows))) and depths[0] - depths[1] > UNSEEN_RISE * foot:  # noqa: B023
            backed_up.append((*depths, flows.storm.name))
    for depth, normal, storm in sorted(backed_up, key=lambda each: round((each[1] - each[0]) / foot, 6)):
        # A structure's rules hold its tailwater to a closer bound.
        seen = solved.reach.gradient_control or _judged_storms(solved)
        if not seen or (depth - normal > DROWNING_RISE * foot and depth > 2 * normal):
            below = solved.downstream.reach.name if solved.downstream else "the outfall"
            message = (
                f"Water backs up from {below} to {length_text(solved, depth)} deep, where normal depth is "
                f"{length_text(solved, normal)}. Rules on uniform flow do not see it."
            )
            unit = symbol(LENGTH, solved.solution.design.units)
            yield flag(solved, "drowned", "Drowned reach")(
                storm=storm, station=0.0, value=depth, unit=unit, message=message
            )
            return


def _depths(flows: StormSolution) -> tuple[float, float] | None:
    """At the downstream end, and in uniform flow if there is any."""
    if flows.capacity.station is not None:
        return None
    return flows.profile("capacity").states[0].depth, flows.capacity.flow.depth
