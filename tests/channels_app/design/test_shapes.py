"""A shape is declared once, and whatever lists shapes or their fields follows."""

from typing import Literal

import pytest
from pydantic import Field

from channels_app.calculators.unsized_shapes import UnsizedSection
from channels_app.design import design_schema
from channels_app.design.document import shapes
from channels_app.design.document.fields import Positive, Size, unwrap
from channels_app.design.document.shapes import SHAPES, Shape, shape_name
from channels_app.forms.document import applicable
from channels_app.forms.reach_inputs.sections import section_inputs
from criteria.facts import FACTS


class Gutter(Shape):
    label = "Curb and gutter"

    shape: Literal["gutter"]
    pan_width: Size = Field(description="From the face of the curb")
    fall: Positive = Field(title="Cross fall")


def inputs_for(name, declared=SHAPES):
    return applicable(section_inputs(declared), lambda each: name)


def test_a_declaration_is_enough_for_the_editor():
    chooser, *inputs = inputs_for("gutter", SHAPES | {"gutter": Gutter})
    assert ("gutter", "Curb and gutter") in chooser.choices
    assert {(each.name, each.label, each.quantity, each.help) for each in inputs} == {
        ("pan_width", "Pan width", "length", "From the face of the curb."),
        ("fall", "Cross fall", None, ""),
        ("depth", "Depth", "length", "From the lowest point to the top of bank."),
    }


@pytest.mark.parametrize("name", SHAPES)
def test_the_editor_has_every_field(name):
    assert {each.place[0] for each in inputs_for(name)} >= SHAPES[name].model_fields.keys() - {"low_flow"}


def test_every_declared_shape_is_in_the_schema_and_the_calculators():
    declared = {each for each in Shape.__subclasses__() if each.__module__ == shapes.__name__}
    assert declared == set(SHAPES.values()), "Add it to `Section`."
    assert {each.__name__ for each in declared} <= design_schema()["$defs"].keys()
    assert [shape_name(model) for model in unwrap(UnsizedSection)[0]] == list(SHAPES)


def test_a_rule_may_name_every_shape():
    assert set(FACTS["shape"].choices) == set(SHAPES), "Add its name to `shape` in criteria/facts.py."
