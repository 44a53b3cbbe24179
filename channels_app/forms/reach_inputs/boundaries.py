"""The inputs of an inlet or an outfall."""

from collections.abc import Mapping
from dataclasses import replace

from channels_app.forms.document import Choices, Input, Shown, inputs_by_choice, shown_if, under
from channels_app.forms.reach_inputs.linings import SOURCE, VELOCITY_LIMIT, material_choices
from channels_app.forms.tables import PASTE
from criteria.pack import Pack

BOUNDARIES = [
    ("normal", "Normal depth"),
    ("critical", "Critical depth"),
    ("water-surface", "Known water surface"),
    ("rating", "Rating curve"),
]
RATING = Input(
    "rating",
    "Rating curve",
    help=f"{PASTE} From the least discharge to the greatest.",
    columns=(("discharge", "discharge"), ("elevation", "length")),
)
NORMAL_SLOPE = Input("slope", "Slope for normal depth", "slope", "The bed's if blank.")


def boundary_inputs(storms: Mapping[int, str], blank: Choices) -> list[Input]:
    levels = [
        Input(f"water_surface.{key}", f"{name} water surface", "length", path=("water_surface", name))
        for key, name in storms.items()
    ]
    exceptions = [each for key, name in storms.items() for each in _storm_condition(key, name)]
    return [
        Input("boundary", "Water level", choices=[*blank, *BOUNDARIES]),
        *inputs_by_choice("boundary", {"normal": [NORMAL_SLOPE], "water-surface": levels, "rating": [RATING]}),
        *shown_if(Shown("boundary", tuple(dict(BOUNDARIES))), exceptions),
    ]


def _storm_condition(key: int, storm: str) -> list[Input]:
    """A condition that one storm has in place of the boundary's own."""
    level = Input("water_surface", "Water surface", "length", path=("water_surface", storm))
    inputs = [
        Input("boundary", "Water level", choices=[("", "As for all storms"), *BOUNDARIES]),
        *inputs_by_choice("boundary", {"normal": [NORMAL_SLOPE], "water-surface": [level], "rating": [RATING]}),
    ]
    return [
        replace(each, label=f"{each.label}, {storm} only", path=("storms", storm, *each.place[2:]))
        for each in under(f"storms.{key}", inputs)
    ]


def receiving_channel(pack: Pack) -> list[Input]:
    return [
        Input(
            "receiving_soil", "Soil of the receiving channel", choices=material_choices(pack, "soil"), kind="long line"
        ),
        Input("protected", "Protected against erosion", kind="checkbox"),
        VELOCITY_LIMIT,
        SOURCE,
    ]
