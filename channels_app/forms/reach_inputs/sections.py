"""The inputs of a section, which follow from the fields that each shape declares."""

from collections.abc import Iterator, Mapping

from channels_app.design.document.fields import help_of, is_length, label_of
from channels_app.design.document.shapes import SHAPES, Shape, shape_name
from channels_app.forms.document import Input, choice_among
from channels_app.forms.tables import PASTE

SIDE_SLOPES = (
    Input("side_slope", "Side slope", "side slope"),
    Input("right_side_slope", "Right side slope", "side slope", "Only if it differs from the left."),
)
POINTS = Input(
    "points",
    "Ground points",
    help=f"{PASTE} From left to right, looking downstream.",
    columns=(("offset", "length"), ("elevation", "length")),
)
BANKS = (
    Input("banks.0", "Left bank", "length", "Optional. The offset at which the main channel starts."),
    Input("banks.1", "Right bank", "length", "The offset at which it ends."),
)
ROUGHNESS = Input(
    "roughness",
    "Roughness zones",
    help="Optional, in place of the lining's n. Each n holds from its offset to the next.",
    columns=(("offset", "length"), ("n", None)),
)
STATION = Input("station", "Station", "length", "Upstream from the outfall, or from the next reach's last section.")
LOW_FLOW = (
    Input("bottom_width", "Low-flow bottom width", "length", "0 for a V."),
    Input("depth", "Low-flow depth", "length", "Below the floodway's bottom."),
    Input("side_slope", "Low-flow side slope", "side slope"),
    Input("right_side_slope", "Low-flow right side slope", "side slope", "Only if it differs from the left."),
)

# Fields that are not one line of text. The low-flow channel has a group of its own.
_COMPOSITE = {"side_slope": SIDE_SLOPES, "points": (POINTS,), "banks": BANKS, "roughness": (ROUGHNESS,), "low_flow": ()}
_AFTER_THE_REST = {"depth": 1, "side_slope": 2, "roughness": 2}
_OFFERED_FIRST = ("trapezoid", "rectangle", "triangle")


def section_inputs(shapes: Mapping[str, type[Shape]] = SHAPES) -> list[Input]:
    """A choice of shape, and then each field once, shown for the shapes that have it."""
    table = {name: list(_inputs_of(shapes[name])) for name in dict.fromkeys([*_OFFERED_FIRST, *shapes])}
    return choice_among(Input("shape", "Shape"), table, {name: model.label for name, model in shapes.items()})


def _inputs_of(model: type[Shape]) -> Iterator[Input]:
    for name, field in sorted(model.model_fields.items(), key=lambda item: _AFTER_THE_REST.get(item[0], 0)):
        if name in _COMPOSITE:
            yield from _COMPOSITE[name]
        elif name != "shape":
            label, quantity = label_of(name, field), "length" if is_length(field) else None
            usual = help_of(Shape.model_fields.get(name, field))
            if help_of(field) in ("", usual):
                yield Input(name, label, quantity, usual)
            else:  # What it means for this shape must not be carried over from another.
                yield Input(f"{shape_name(model)}_{name}", label, quantity, help_of(field), path=(name,))
