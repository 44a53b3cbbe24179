"""A lining that no rule holds against the flow has not been shown to stand."""

from collections.abc import Iterator, Sequence

from channels_app.design.safeguards.flags import flag
from channels_app.design.solution import ReachSolution
from criteria.findings import Finding
from criteria.pack import Pack

# The facts that measure how hard the flow works a finished lining.
_LOADS = frozenset(
    {"velocity", "lining_velocity", "peak_velocity", "stone_velocity", "shear", "peak_shear", "required_d30"}
    | {"side_safety_factor", "bottom_safety_factor", "structure_side_stress", "structure_bottom_stress"}
)


def unchecked_erosion(solved: ReachSolution, pack: Pack, ruled: Sequence[Finding]) -> Iterator[Finding]:
    """`ruled` is what the pack's rules found of the reach."""
    rules = [
        each
        for each in pack.rulebook(solved.solution.design.units).rules
        # A rule on the outfall guards the channel below.
        if each.rule.broken == "fail" and _LOADS & each.require.names and "is_outfall" not in each.names
    ]
    ids = {each.rule.id for each in rules}
    # A part is a lining's name, a bend, or both. A rule on bends alone leaves the straight channel unchecked.
    checked = {finding.part for finding in ruled if finding.rule in ids}
    for lining, _, name in solved.layout.coverings:
        if (lining is None or lining.kind != "rigid") and not checked & {None, name}:
            message = f"No rule limits the velocity or shear on the {lining.kind if lining else 'unstated'} lining."
            if any("given_velocity" in each.names for each in rules):
                message += " Give its permissible velocity, with the source."
            yield flag(solved, "unchecked_erosion", "Erosion not checked")(part=name, message=message)
