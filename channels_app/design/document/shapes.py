"""The shapes that a section may have. Each one builds its geometry in `hydraulics`.

The editor, the calculators, the schemas, the workbook and the PDF take a shape's fields from its class here.
"""

from itertools import pairwise
from typing import Annotated, Any, ClassVar, Literal, Self, get_args

from pydantic import BaseModel, BeforeValidator, Field, model_validator

from channels_app.design.document.fields import Distance, Elevation, ManningN, SideSlope, Size, is_length, label_of
from channels_app.design.document.linings import Lining
from channels_app.hydraulics import sections
from channels_app.hydraulics.surveyed import Surveyed, split_at
from criteria.schema import Model, refuse, slug
from criteria.units import compare

MOST_POINTS = 2000


def _trapezoid(bottom_width: float, side_slope: float | tuple[float, float]) -> sections.Trapezoid:
    return sections.Trapezoid(bottom_width, *(side_slope if isinstance(side_slope, tuple) else [side_slope] * 2))


class Shape(Model):
    label: ClassVar[str] = ""  # in the editor's list, where its name is not enough

    shape: str
    depth: Size | None = Field(None, description="From the lowest point to the top of bank")

    @property
    def bank_height(self) -> float | None:
        return self.depth


class RectangleShape(Shape):
    shape: Literal["rectangle"]
    bottom_width: Size

    def geometry(self) -> sections.Section:
        return sections.Trapezoid(self.bottom_width)


class WideShape(Shape):
    label = "Wide (no wall friction)"

    shape: Literal["wide"]
    bottom_width: Size

    def geometry(self) -> sections.Section:
        return sections.Wide(self.bottom_width)


class TrapezoidShape(Shape):
    shape: Literal["trapezoid"]
    bottom_width: Size
    side_slope: SideSlope

    @property
    def equal_side_slope(self) -> float | None:
        """None where the two sides differ."""
        left, right = self.side_slope if isinstance(self.side_slope, tuple) else [self.side_slope] * 2
        return left if left == right else None

    def geometry(self) -> sections.Section:
        return _trapezoid(self.bottom_width, self.side_slope)


class TriangleShape(Shape):
    shape: Literal["triangle"]
    side_slope: SideSlope

    @model_validator(mode="after")
    def _has_width(self) -> Self:
        if not self.geometry().geometry(1).area:
            raise refuse("side_slope", "A triangle needs at least one sloping side.")
        return self

    def geometry(self) -> sections.Section:
        return _trapezoid(0.0, self.side_slope)


class ParabolaShape(Shape):
    shape: Literal["parabola"]
    top_width: Size = Field(description="At the top of bank")
    depth: Size

    def geometry(self) -> sections.Section:
        return sections.Parabola(self.top_width, self.depth)


class CircleShape(Shape):
    label = "Circle (pipe)"

    shape: Literal["circle"]
    diameter: Size
    depth: Size | None = Field(None, description="Only if less than the diameter")

    @model_validator(mode="after")
    def _is_within_the_pipe(self) -> Self:
        if self.depth and compare(self.depth, self.diameter) > 0:
            raise refuse("depth", "The depth cannot be more than the diameter.")
        return self

    @property
    def bank_height(self) -> float:
        return self.depth or self.diameter

    def geometry(self) -> sections.Section:
        return sections.Circle(self.diameter)


class LowFlow(Model):
    bottom_width: Distance
    side_slope: SideSlope
    depth: Size
    lining: Lining | None = Field(None, description="The reach's lining if absent")

    def geometry(self) -> sections.Trapezoid:
        return _trapezoid(self.bottom_width, self.side_slope)


class CompoundShape(Shape):
    shape: Literal["compound"]
    bottom_width: Size
    side_slope: SideSlope
    low_flow: LowFlow

    @model_validator(mode="after")
    def _holds_its_low_flow_channel(self) -> Self:
        width = self.low_flow.geometry().geometry(self.low_flow.depth).top_width
        if not width:
            raise refuse("low_flow.bottom_width", "The low-flow channel has no width.")
        if compare(width, self.bottom_width) > 0:
            raise refuse(
                "bottom_width", f"The low-flow channel is {width:g} wide at its top, and does not fit in this."
            )
        if self.depth and self.depth <= self.low_flow.depth:
            raise refuse(
                "depth", "The depth is measured from the low-flow channel's bed, so it must exceed that channel's."
            )
        return self

    def geometry(self) -> sections.Section:
        floodway = _trapezoid(self.bottom_width, self.side_slope)
        return sections.Compound(floodway, self.low_flow.geometry(), self.low_flow.depth)


class Ground(Model):
    """Surveyed ground, from left to right looking downstream."""

    points: list[tuple[Elevation, Elevation]] = Field(
        min_length=2, max_length=MOST_POINTS, description="[offset, elevation]"
    )
    banks: tuple[Elevation, Elevation] | None = Field(None, description="The offsets that bound the main channel")
    roughness: list[tuple[Elevation, ManningN]] = Field(
        [], max_length=100, description="[offset from which it holds, n]"
    )

    @model_validator(mode="after")
    def _runs_left_to_right(self) -> Self:
        for name in ("points", "roughness"):
            for index, (before, after) in enumerate(pairwise(getattr(self, name)), start=1):
                if after[0] < before[0]:
                    raise refuse(
                        f"{name}.{index}", f"Offset {after[0]:g} comes after {before[0]:g}; they must not decrease."
                    )
        left, right = self.points[0][0], self.points[-1][0]
        if right - left < 1e-6:
            raise refuse("points", "The section has no width.")
        if self.banks and not left <= self.banks[0] < self.banks[1] <= right:
            raise refuse("banks", f"Give the left bank and then the right, between offsets {left:g} and {right:g}.")
        if self.roughness and self.roughness[0][0] > left:
            raise refuse("roughness.0", f"The first zone must start at the first point, offset {left:g}.")
        beside = [min(a[1], b[1]) for a, b in pairwise(self.points) if b[0] > a[0]]
        if min(beside) > self.lowest:
            raise refuse("points", "The lowest point is in a slot of no width.")
        return self

    @property
    def lowest(self) -> float:
        return min(elevation for _, elevation in self.points)

    @property
    def rim(self) -> float:
        """The elevation at which water leaves the section: the lower of the high points on either side."""
        elevations = [elevation for _, elevation in self.points]
        middle = elevations.index(self.lowest)
        return min(max(elevations[: middle + 1]), max(elevations[middle:]))

    @property
    def top_of_bank(self) -> float:
        """The elevation of the lower bank, or the rim where no banks are marked."""
        if not self.banks:
            return self.rim
        ground = split_at(self.points, self.banks)
        lower = min(max(elevation for offset, elevation in ground if offset == bank) for bank in self.banks)
        return min(lower, self.rim) if lower > self.lowest else self.rim

    def geometry(self) -> sections.Section:
        return Surveyed(self.points, self.banks, self.roughness)


class SurveyedShape(Shape, Ground):
    shape: Literal["surveyed"]
    depth: Size | None = Field(None, description="Only if the top of bank is below the lower side")

    @model_validator(mode="after")
    def _has_banks(self) -> Self:
        if self.rim == self.lowest:
            raise refuse("points", "The ground must rise on both sides of its lowest point.")
        if self.depth and compare(self.depth, self.rim - self.lowest) > 0:
            raise refuse("depth", f"The surveyed ground rises only {self.rim - self.lowest:g} on its lower side.")
        return self

    @property
    def bank_height(self) -> float:
        return self.depth or self.top_of_bank - self.lowest


def _any_case(section: Any) -> Any:
    return section | {"shape": slug(section["shape"])} if isinstance(section, dict) and "shape" in section else section


Section = Annotated[
    RectangleShape
    | WideShape
    | TrapezoidShape
    | TriangleShape
    | ParabolaShape
    | CircleShape
    | CompoundShape
    | SurveyedShape,
    Field(discriminator="shape"),
    BeforeValidator(_any_case),
]


def shape_name(model: type[BaseModel]) -> str:
    return str(get_args(model.model_fields["shape"].annotation)[0])


SHAPES: dict[str, type[Shape]] = {shape_name(model): model for model in get_args(get_args(Section)[0])}
# The label of each length that any shape has.
SHAPE_LENGTHS = {
    name: label_of(name, field)
    for model in SHAPES.values()
    for name, field in model.model_fields.items()
    if is_length(field)
}


def section_outline(section: Section, height: float | None = None) -> list[sections.Point]:
    """The ground up to the top of bank, or up to `height` where the section has no depth."""
    top = section.bank_height or height
    return section.geometry().outline(top) if top else []
