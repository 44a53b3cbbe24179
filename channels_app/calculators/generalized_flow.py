"""The slope that gives uniform flow a chosen Froude number, and every depth at which a slope does."""

from typing import Annotated, Literal

from pydantic import Field

from channels_app.calculators.definition import Calculator, Inputs, When
from channels_app.calculators.drawings import Axis, Chart, Line, draw_section
from channels_app.calculators.section_flow import spread
from channels_app.calculators.sources import LECTURE
from channels_app.calculators.worksheet import Column, Worksheet
from channels_app.design.document.fields import Lower, ManningN, Positive, SideSlope, Size, Slope
from channels_app.hydraulics import generalized
from channels_app.hydraulics.channel import Channel
from channels_app.hydraulics.roots import NoSolution
from channels_app.hydraulics.sections import Trapezoid
from channels_app.hydraulics.uniform import normal_discharge, root_of_slope
from criteria.units import DISCHARGE, LENGTH, NUMBER

_RELATION = f"{LECTURE}, equation 3.60"
_RIGHT_SIDE = "(1 + 2 × {η} × √(1 + {m}²))^(4/3) / ((1 + 2 × {m} × {η}) × ({η} × (1 + {m} × {η}))^(1/3))"
_TRAPEZOID = When("shape", "trapezoid")


class GeneralizedFlowInputs(Inputs):
    shape: Annotated[Literal["trapezoid", "triangle"], Lower] = Field("trapezoid", title="Shape")
    side_slope: SideSlope = Field(title="Side slope", description="0 for a rectangle")
    depth_ratio: Annotated[Positive | None, _TRAPEZOID] = Field(
        None, title="Depth over bottom width", description="Give this, the generalized slope or the bed slope"
    )
    generalized_slope: Annotated[Positive | None, _TRAPEZOID] = Field(None, title="Generalized slope, S*")
    slope: Slope | None = Field(None, title="Slope")
    bottom_width: Annotated[Size | None, _TRAPEZOID] = Field(
        None, title="Bottom width", description="With n, turns ratios into depths and bed slopes"
    )
    depth: Annotated[Size | None, When("shape", "triangle")] = Field(
        None, title="Depth of flow", description="Give this or the bed slope"
    )
    n: ManningN | None = Field(None, title="Manning's n")
    froude: Positive = Field(1.0, title="Froude number", description="1 for critical slopes")


def solve(inputs: GeneralizedFlowInputs, sheet: Worksheet) -> None:
    sides = set(inputs.side_slope) if isinstance(inputs.side_slope, tuple) else {inputs.side_slope}
    if len(sides) > 1:
        raise NoSolution("side_slope", "The relation is for equal side slopes. Give one.")
    triangle = inputs.shape == "triangle"
    for name in ("depth_ratio", "generalized_slope", "bottom_width") if triangle else ("depth",):
        if getattr(inputs, name):
            raise NoSolution(name, f"This does not apply to a {inputs.shape}. Leave it blank.")
    numbers = {"m": sides.pop(), "k": sheet.constants.manning, "g": sheet.constants.gravity, "F": inputs.froude}
    if inputs.slope is not None:
        root_of_slope(inputs.slope)
        numbers["S"] = inputs.slope
    if inputs.n:
        numbers["n"] = inputs.n
    elif inputs.slope or inputs.depth or inputs.bottom_width:
        raise NoSolution("n", "Give n, which relates the generalized slope to a real channel.")
    (_solve_triangle if triangle else _solve_trapezoid)(inputs, sheet, numbers)


def _resistance(numbers: dict[str, float]) -> float:
    """F² g n² / k², by which S* is S times the cube root of a length."""
    return numbers["g"] * (numbers["F"] * numbers["n"] / numbers["k"]) ** 2


def _solve_trapezoid(inputs: GeneralizedFlowInputs, sheet: Worksheet, numbers: dict[str, float]) -> None:
    given = [name for name in ("depth_ratio", "generalized_slope", "slope") if getattr(inputs, name)]
    if len(given) != 1:
        field = given[-1] if given else "depth_ratio"
        raise NoSolution(field, "Give just one of the depth ratio, the generalized slope and the bed slope.")
    side, width = numbers["m"], inputs.bottom_width
    if inputs.n and not width:
        raise NoSolution(
            "bottom_width", "Give the bottom width too, to relate the generalized slope to a real channel."
        )
    numbers["B"] = width or 1.0
    scale = _resistance(numbers) / width ** (1 / 3) if width else None  # bed slope over S*
    if inputs.depth_ratio:
        numbers["η"] = inputs.depth_ratio
        target, equation = generalized.generalized_slope(side, inputs.depth_ratio), f"S* = {_RIGHT_SIDE}"
    elif inputs.slope and scale:
        target, equation = inputs.slope / scale, "S* = {k}² × {S} × {B}^(1/3) / ({F}² × {g} × {n}²)"
    else:
        target, equation = inputs.generalized_slope or 0.0, "As given"
    numbers["S*"] = target
    sheet.step(
        "Generalized slope", target, NUMBER, equation, numbers, _RELATION, key="generalized_slope", headline=True
    )
    limits = [(ratio, generalized.generalized_slope(side, ratio)) for ratio in generalized.limit_ratios(side)]
    ratios = generalized.depth_ratios(side, target)
    if not ratios:
        least = f"a bed slope of {limits[0][1] * scale:.4g}" if scale else "a generalized slope of 8/3"
        raise NoSolution(
            given[0], f"Uniform flow in this rectangle needs at least {least} to reach that Froude number."
        )
    if scale and not inputs.slope:
        equation = "S = {S*} × {F}² × {g} × {n}² / ({k}² × {B}^(1/3))"
        sheet.step("Slope", target * scale, NUMBER, equation, numbers, _RELATION, key="slope", headline=True)
    _write_roots(sheet, numbers, ratios, scale)
    _write_limits(sheet, side, limits, scale)
    sheet.drawings.append(_chart(side, target, ratios, limits))


def _write_roots(sheet: Worksheet, numbers: dict[str, float], ratios: list[float], scale: float | None) -> None:
    sheet.result("root_count", "Depths with this generalized slope", len(ratios), headline=True)
    columns, rows = [Column("depth_ratio", "Depth over bottom width")], [[ratio] for ratio in ratios]
    for index, ratio in enumerate(ratios, start=1):
        equation = f"By trial, until {_RIGHT_SIDE} = {{S*}}"
        sheet.step(f"Depth ratio, root {index}", ratio, NUMBER, equation, numbers | {"η": ratio}, _RELATION)
    if scale:
        channel = Channel(Trapezoid(numbers["B"], numbers["m"], numbers["m"]), numbers["n"], sheet.constants)
        columns += [Column("depth", "Depth", LENGTH), Column("discharge", "Discharge", DISCHARGE)]
        for row in rows:
            depth = row[0] * numbers["B"]
            row += [depth, normal_discharge(channel, depth, numbers["S*"] * scale)]
    sheet.table("roots", "Roots", columns, rows)


def _write_limits(sheet: Worksheet, side: float, limits: list[tuple[float, float]], scale: float | None) -> None:
    equation = (
        "By trial, until 8 × {η} × √(1 + {m}²) × (1 + {m} × {η}) × (1 + 2 × {m} × {η})"
        " = (1 + 2 × {η} × √(1 + {m}²)) × (1 + 10 × {m} × {η} + 10 × {m}² × {η}²)"
    )
    for name, (ratio, _) in zip(("lower", "upper"), limits, strict=False):
        numbers = {"η": ratio, "m": side}
        sheet.step(f"Depth ratio at the {name} limit", ratio, NUMBER, equation, numbers, f"{LECTURE}, equation 3.65")
    columns = [Column("depth_ratio", "Depth over bottom width"), Column("generalized_slope", "Generalized slope")]
    rows = [(ratio, value, value * scale) if scale else (ratio, value) for ratio, value in limits]
    sheet.table("limits", "Limit slopes", [*columns, Column("slope", "Slope")] if scale else columns, rows)
    if not limits:
        sheet.notes.append("Sides of 0.46635:1 or flatter have no limit slope: each slope has one depth.")


def _chart(side: float, target: float, ratios: list[float], limits: list[tuple[float, float]]) -> Chart:
    marked = [*ratios, *(ratio for ratio, _ in limits)]
    along = sorted([*spread(min(0.01, min(marked) / 2), max(10, 2 * max(marked)), 120), *marked])
    lines = [
        Line(f"Side slope {side:.4g}:1", [(ratio, generalized.generalized_slope(side, ratio)) for ratio in along]),
        Line("This slope", [(along[0], target), (along[-1], target)], "guide"),
        Line("Roots", [(ratio, target) for ratio in ratios], "marker"),
        *([Line("Limits", limits, "marker")] if limits else []),
    ]
    axes = Axis("Depth over bottom width", logarithmic=True), Axis("Generalized slope")
    return Chart("Generalized-flow relation", *axes, lines)


def _solve_triangle(inputs: GeneralizedFlowInputs, sheet: Worksheet, numbers: dict[str, float]) -> None:
    side, depth, citation = numbers["m"], inputs.depth, f"{LECTURE}, equation 3.63"
    if not side:
        raise NoSolution("side_slope", "A triangle needs sloping sides.")
    if bool(depth) == bool(inputs.slope):
        raise NoSolution("depth", "Give just one of the depth and the bed slope.")
    target = numbers["S*"] = generalized.triangle_generalized_slope(side)
    equation = "S* = 2^(1/3) × ((1 + {m}²) / {m}²)^(2/3)"
    sheet.step("Generalized slope", target, NUMBER, equation, numbers, citation, key="generalized_slope", headline=True)
    if depth:
        slope = target * _resistance(numbers) / depth ** (1 / 3)
        equation = "S = {S*} × {F}² × {g} × {n}² / ({k}² × {y}^(1/3))"
        sheet.step("Slope", slope, NUMBER, equation, numbers | {"y": depth}, citation, key="slope", headline=True)
    else:
        depth = (target * _resistance(numbers) / numbers["S"]) ** 3
        equation = "y = ({S*} × {F}² × {g} × {n}² / ({k}² × {S}))³"
        sheet.step("Depth", depth, LENGTH, equation, numbers, citation, key="depth", headline=True)
    sheet.drawings.append(draw_section(Trapezoid(0, side, side), {"Normal depth": depth}))


CALCULATOR = Calculator(
    name="generalized-flow",
    title="Generalized flow",
    summary="The slope that gives uniform flow a Froude number, every depth at which it does, and the limit slopes.",
    inputs=GeneralizedFlowInputs,
    solve=solve,
    example={
        "units": "US",
        "shape": "trapezoid",
        "side_slope": 0.25,
        "depth_ratio": 0.8,
        "bottom_width": 6,
        "n": 0.015,
    },
)
