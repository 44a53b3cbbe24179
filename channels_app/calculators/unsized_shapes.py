"""Sections whose bottom width or diameter may be left absent, to be solved for."""

from functools import reduce
from operator import or_
from typing import TYPE_CHECKING, Annotated, Any, Self, get_args

from pydantic import Field, model_validator

from channels_app.design.document import shapes
from channels_app.design.document.fields import Size

_WIDTH: Any = Field(None, title="Bottom width", description="Leave blank to solve for it")
_AMPLE = 1e30


class UnsizedRectangle(shapes.RectangleShape):
    bottom_width: Size | None = _WIDTH  # type: ignore[assignment]


class UnsizedWide(shapes.WideShape):
    bottom_width: Size | None = _WIDTH  # type: ignore[assignment]


class UnsizedTrapezoid(shapes.TrapezoidShape):
    bottom_width: Size | None = _WIDTH  # type: ignore[assignment]


class UnsizedCircle(shapes.CircleShape):
    diameter: Size | None = Field(None, title="Diameter", description="Leave blank to solve for it")  # type: ignore[assignment]

    @model_validator(mode="after")
    def _is_within_the_pipe(self) -> Self:
        shapes.CircleShape._is_within_the_pipe(_checkable(self))  # type: ignore[operator]
        return self


class UnsizedCompound(shapes.CompoundShape):
    bottom_width: Size | None = _WIDTH  # type: ignore[assignment]

    @model_validator(mode="after")
    def _holds_its_low_flow_channel(self) -> Self:
        shapes.CompoundShape._holds_its_low_flow_channel(_checkable(self))  # type: ignore[operator]
        return self


_UNSIZED = (UnsizedRectangle, UnsizedWide, UnsizedTrapezoid, UnsizedCircle, UnsizedCompound)
if TYPE_CHECKING:
    UnsizedSection = shapes.Section
else:  # Every other shape is taken as it is declared.
    _MODELS = shapes.SHAPES | {shapes.shape_name(model): model for model in _UNSIZED}
    UnsizedSection = Annotated[reduce(or_, _MODELS.values()), *get_args(shapes.Section)[1:]]


def absent_size(section: shapes.Section) -> str | None:
    return next((name for name in ("bottom_width", "diameter") if getattr(section, name, 0) is None), None)


def _checkable(section: shapes.Section) -> shapes.Section:
    """With room enough for anything in place of an absent size, so that its other fields are still checked."""
    name = absent_size(section)
    return section.model_copy(update={name: _AMPLE}) if name else section
