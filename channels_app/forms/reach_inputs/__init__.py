"""Every field of the reach editor, in its groups. The review pages label a design's inputs from the same tables."""

from collections.abc import Mapping

from channels_app.forms.document import NOT_GIVEN, Input, Shown, shown_if, under
from channels_app.forms.reach_inputs.boundaries import BOUNDARIES, boundary_inputs, receiving_channel
from channels_app.forms.reach_inputs.flows import flow_inputs
from channels_app.forms.reach_inputs.linings import (
    MANNING_N,
    PRODUCT,
    SHEAR_LIMIT,
    SOURCE,
    inputs_by_lining,
    lining_groups,
    material_choices,
)
from channels_app.forms.reach_inputs.sections import LOW_FLOW, section_inputs
from criteria.materials import choices
from criteria.pack import Pack

REGIMES = [("mixed", "Mixed"), ("subcritical", "Subcritical only")]
FLOOD_METHODS = [("backwater", "Backwater profile"), ("approximate", "Approximate, from normal depth")]
# The titles of groups that most reaches do without, and that stay folded until they are used.
OPTIONAL_GROUPS = {
    "limits": "Your own figures for the lining",
    "banks": "A different lining on the banks",
    "low_flow_limits": "Your own figures for the low-flow lining",
    "low_flow_banks": "A different lining on the low-flow channel's banks",
    "liner": "Your own figures for the temporary liner",
    "junction": "Transition or drop into the next reach",
    "gradient_control": "Riprap gradient control structure",
    "inlet": "Inlet, if no reach drains to this one",
    "outfall": "An outfall of its own",
}


def reach_groups(pack: Pack, storms: Mapping[int, str], other_reaches: list[str]) -> dict[str, list[Input]]:
    """The inputs in each part of the editor. `storms` has the key that each storm's fields are named with."""
    linings = inputs_by_lining(pack)
    compound = Shown("section.shape", ("compound",))
    lining, limits, banks = lining_groups(linings, Input("kind", "Lining", choices=[NOT_GIVEN]))
    low_lining, low_limits, low_banks = lining_groups(
        linings, Input("kind", "Low-flow lining", choices=[("", "Same as the reach")])
    )
    outfall = boundary_inputs(storms, [("", "As for the project")])
    outfall += shown_if(Shown("boundary", tuple(dict(BOUNDARIES))), receiving_channel(pack))
    return {
        "reach": [
            Input("name", "Name"),
            Input("length", "Length", "length"),
            Input("slope", "Slope", "slope", "Such as 0.02 or 2%."),
            Input("downstream_invert", "Downstream invert", "length", "The bed's elevation at the low end."),
            Input("drains_to", "Drains to", choices=[("", "The outfall"), *((name, name) for name in other_reaches)]),
            Input("regime", "Flow regime", choices=REGIMES),
            Input("drainage_area", "Drainage area", "land", "Optional. The catchments' total if blank."),
        ],
        "flows": flow_inputs(storms),
        "section": under("section", section_inputs()),
        "low_flow": shown_if(compound, under("section.low_flow", LOW_FLOW)),
        "lining": under("lining", lining),
        "limits": under("lining", limits, "Lining: "),
        "banks": under("lining", banks, "Banks: "),
        "low_flow_lining": [
            *shown_if(compound, under("section.low_flow.lining", low_lining[:1])),
            *under("section.low_flow.lining", low_lining[1:], "Low-flow lining: "),
        ],
        "low_flow_limits": under("section.low_flow.lining", low_limits, "Low-flow lining: "),
        "low_flow_banks": under("section.low_flow.lining", low_banks, "Low-flow banks: "),
        "soil": [
            Input(
                "soil.erodibility",
                "Erodibility",
                choices=[NOT_GIVEN, ("erodible", "Erodible"), ("resistant", "Resistant")],
            ),
            Input("soil.material", "Soil", choices=material_choices(pack, "soil")),
            Input(
                "soil.sediment",
                "The water carries",
                choices=[NOT_GIVEN, ("clear", "No sediment"), ("silt", "Silt"), ("sand-gravel", "Sand and gravel")],
            ),
            Input(
                "temporary_liner.material",
                "Temporary liner",
                help="Protects the soil until grass is established.",
                choices=[("", "None"), *choices("liner", pack)],
                kind="long line",
            ),
        ],
        "liner": under("temporary_liner", [PRODUCT, MANNING_N, SHEAR_LIMIT, SOURCE], "Temporary liner: "),
        "junction": [
            Input("transition.length", "Transition length", "length"),
            Input("transition.contraction", "Contraction coefficient", help="0.1 if blank."),
            Input("transition.expansion", "Expansion coefficient", help="0.3 if blank."),
            Input("drop.kind", "Drop", choices=[("", "None"), ("vertical", "Vertical"), ("sloped", "Sloped")]),
            Input("drop.material", "Material of the drop", choices=material_choices(pack, "structure")),
            Input("drop.gravel_base", "Gravel base of the drop", "length", "Its thickness."),
            Input("drop.protection_length", "Protection below the drop", "length"),
            Input("drop.banks_protected", "Banks protected at the drop", kind="yes or no"),
        ],
        "gradient_control": under("gradient_control", _gradient_control(), "Gradient control: "),
        "inlet": under("inlet", boundary_inputs(storms, [("", "Not given")]), "Inlet: "),
        "outfall": shown_if(Shown("drains_to", ("",)), under("outfall", outfall, "Outfall: ")),
    }


def outfall_inputs(pack: Pack, storms: Mapping[int, str]) -> list[Input]:
    return under("outfall", [*boundary_inputs(storms, []), *receiving_channel(pack)])


def bend_inputs(row: int) -> list[Input]:
    inputs = [
        Input("station", "Station", "length"),
        Input("length", "Length of bend", "length"),
        Input("radius", "Radius", "length"),
        Input("riprap", "Protected with riprap", kind="checkbox"),
    ]
    return under(f"bends.{row}", inputs, f"Bend {row + 1}: ")


def _gradient_control() -> list[Input]:
    inputs = [
        Input("repose_angle", "Angle of repose", help="Of the stone, in degrees."),
        Input("safety_factor", "Required safety factor"),
    ]
    adjoining = "The adjoining reach's if blank."
    for end in ("Upstream", "Downstream"):
        inputs += [
            Input(f"{end.lower()}.length", f"{end} transition length", "length", "Outside the reach's length."),
            Input(f"{end.lower()}.bottom_width", f"{end} channel width", "length", adjoining),
            Input(f"{end.lower()}.side_slope", f"{end} channel side slope", "side slope", adjoining),
        ]
    return inputs
