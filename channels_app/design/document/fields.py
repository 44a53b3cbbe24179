"""Field types that take what engineers type. The system of units comes from the validation context."""

from dataclasses import dataclass
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import AfterValidator, BeforeValidator, Field, GetJsonSchemaHandler, ValidationInfo, WithJsonSchema
from pydantic.fields import FieldInfo

from criteria import units
from criteria.quantities import parse_quantity, parse_side_slope, parse_slope
from criteria.schema import slug

SMALLEST = 1e-9
# pydantic leaves a bound that follows a validator under its own name, which no reader of a JSON Schema knows.
_BOUNDS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum", "lt": "exclusiveMaximum"}


@dataclass(frozen=True)
class Typed:
    """Tells forms a number's dimension, and the JSON Schema that it may be written as text with its unit."""

    dimension: units.Dimension = units.NUMBER

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        number = {_BOUNDS.get(key, key): value for key, value in handler(schema).items()}
        return {"anyOf": [number, {"type": "string"}]}


def unwrap(annotation: Any, *outer: Any) -> tuple[list[Any], list[Any]]:
    """The types that an annotation allows, other than None, and its metadata from the inside out."""
    origin, parts = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return unwrap(*parts, *outer)
    if origin not in (Union, UnionType):
        return [annotation], list(outer)
    options = [unwrap(part) for part in parts if part is not NoneType]
    inner = [mark for _, marks in options for mark in marks]
    return [kind for kinds, _ in options for kind in kinds], [*inner, *outer]


def label_of(name: str, field: FieldInfo) -> str:
    return field.title or name.replace("_", " ").capitalize()


def help_of(field: FieldInfo) -> str:
    return f"{field.description.rstrip('.')}." if field.description else ""


def is_length(field: FieldInfo) -> bool:
    return Typed(units.LENGTH) in unwrap(field.annotation, *field.metadata)[1]


def measured(dimension: units.Dimension) -> BeforeValidator:
    def read(typed: object, info: ValidationInfo) -> float:
        return parse_quantity(typed, dimension, (info.context or {}).get("units", "US"))

    return BeforeValidator(read)


def _not_vanishing(value: float) -> float:
    if 0 < abs(value) < SMALLEST:
        raise ValueError(f"This is too small to solve with; the least is {SMALLEST:g}.")
    return value


def _plausible_n(n: float) -> float:
    if not 0.001 <= n <= 2:
        raise ValueError("Enter a Manning's n from 0.001 to 2, such as 0.035.")
    return n


def _one_or_two_slopes(typed: object) -> float | tuple[float, float]:
    slopes = [_not_vanishing(parse_side_slope(one)) for one in (typed if isinstance(typed, list | tuple) else [typed])]
    if len(slopes) not in (1, 2):
        raise ValueError("Give one side slope, or two as [left, right].")
    if min(slopes) < 0:
        raise ValueError("A side slope cannot be negative.")
    return slopes[0] if len(slopes) == 1 else (slopes[0], slopes[1])


def _upper(text: object) -> object:
    return text.strip().upper() if isinstance(text, str) else text


Lower, Upper = BeforeValidator(slug), BeforeValidator(_upper)
_SIZED = AfterValidator(_not_vanishing)

Number = Annotated[float, measured(units.NUMBER), Typed()]
Positive = Annotated[float, Field(gt=0), measured(units.NUMBER), _SIZED, Typed()]
Elevation = Annotated[float, measured(units.LENGTH), Typed(units.LENGTH)]
Distance = Annotated[float, Field(ge=0), measured(units.LENGTH), _SIZED, Typed(units.LENGTH)]
Size = Annotated[float, Field(gt=0), measured(units.LENGTH), _SIZED, Typed(units.LENGTH)]
Discharge = Annotated[float, Field(gt=0), measured(units.DISCHARGE), _SIZED, Typed(units.DISCHARGE)]
Rate = Annotated[float, Field(ge=0), measured(units.DISCHARGE), Typed(units.DISCHARGE)]
Velocity = Annotated[float, Field(gt=0), measured(units.VELOCITY), _SIZED, Typed(units.VELOCITY)]
Stress = Annotated[float, Field(gt=0), measured(units.STRESS), Typed(units.STRESS)]
UnitWeight = Annotated[float, Field(gt=0), measured(units.UNIT_WEIGHT), Typed(units.UNIT_WEIGHT)]
LandArea = Annotated[float, Field(gt=0), measured(units.LAND), Typed(units.LAND)]
ManningN = Annotated[float, measured(units.NUMBER), AfterValidator(_plausible_n), Typed()]
Slope = Annotated[float, BeforeValidator(parse_slope), _SIZED, Typed()]
BankSlope = Annotated[float, Field(ge=0), BeforeValidator(parse_side_slope), _SIZED, Typed()]  # H:V, on both sides
SideSlope = Annotated[
    float | tuple[float, float],
    BeforeValidator(_one_or_two_slopes),
    WithJsonSchema({"type": ["number", "string", "array"], "description": "H:V, or [left, right]"}),
]
Units = Annotated[units.System, Upper]
Coefficient = Annotated[float, Field(ge=0, le=1), measured(units.NUMBER), Typed()]
