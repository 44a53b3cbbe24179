"""The section of a given shape that carries a discharge with the least area."""

from typing import Annotated, Literal

from pydantic import Field

from channels_app.calculators import section_flow as working
from channels_app.calculators.definition import Calculator, Inputs, When
from channels_app.calculators.drawings import draw_section
from channels_app.calculators.sources import CHANNEL_MANUAL, LECTURE
from channels_app.calculators.worksheet import Worksheet
from channels_app.design.document.fields import Discharge, Lower, ManningN, SideSlope, Slope
from channels_app.hydraulics.best_section import BEST_SIDE_SLOPE, best_width_ratio
from channels_app.hydraulics.channel import Channel
from channels_app.hydraulics.roots import NoSolution
from channels_app.hydraulics.sections import Circle, Trapezoid
from channels_app.hydraulics.uniform import root_of_slope
from criteria.units import LENGTH, NUMBER

_PROPORTIONS = f"{LECTURE}, Table 3.4"


class BestSectionInputs(Inputs):
    shape: Annotated[Literal["trapezoid", "rectangle", "triangle", "circle"], Lower] = Field("trapezoid", title="Shape")
    side_slope: Annotated[SideSlope | None, When("shape", "trapezoid", "triangle")] = Field(
        None, title="Side slope", description="The most efficient one if blank"
    )
    discharge: Discharge = Field(title="Discharge")
    slope: Slope = Field(title="Slope")
    n: ManningN = Field(title="Manning's n")


def solve(inputs: BestSectionInputs, sheet: Worksheet) -> None:
    unit = _at_unit_depth(inputs, sheet)
    area, perimeter, _ = unit.geometry(1)
    numbers = {"a": area, "p": perimeter, "k": sheet.constants.manning}
    numbers |= {"Q": inputs.discharge, "n": inputs.n, "S": inputs.slope}
    numbers["C"] = (perimeter ** (2 / 3) / (sheet.constants.manning * area ** (5 / 3))) ** (3 / 8)
    label, equation = "Depth coefficient, with a = A/y² and p = P/y", "C = ({p}^(2/3) / ({k} × {a}^(5/3)))^(3/8)"
    sheet.step(label, numbers["C"], NUMBER, equation, numbers, f"{CHANNEL_MANUAL}, equation 3B.3")
    depth = numbers["y"] = numbers["C"] * (inputs.discharge * inputs.n / root_of_slope(inputs.slope)) ** (3 / 8)
    equation, citation = "y = {C} × ({Q} × {n} / √{S})^(3/8)", f"{CHANNEL_MANUAL}, equation 3B.2"
    sheet.step("Depth", depth, LENGTH, equation, numbers, citation, key="depth", headline=True)
    section: Circle | Trapezoid
    if isinstance(unit, Circle):
        section = Circle(2 * depth)
        sheet.step("Diameter", 2 * depth, LENGTH, "D = 2 × {y}", numbers, _PROPORTIONS, key="diameter", headline=True)
    else:
        width, numbers["b/y"] = unit.bottom_width * depth, unit.bottom_width
        section, citation = Trapezoid(width, unit.left_slope, unit.right_slope), f"{CHANNEL_MANUAL}, equation 3B.4"
        equation = "b = ({b/y}) × {y}"
        sheet.step("Bottom width", width, LENGTH, equation, numbers, citation, key="bottom_width", headline=width > 0)
    working.write_geometry(sheet, section, depth)
    working.write_velocity_and_froude(sheet, Channel(section, inputs.n, sheet.constants).flow(depth, inputs.discharge))
    sheet.notes.append("This is the section of least area. It has no freeboard, and its lining is not checked.")
    sheet.drawings.append(draw_section(section, {"Normal depth": depth}))


def _at_unit_depth(inputs: BestSectionInputs, sheet: Worksheet) -> Circle | Trapezoid:
    given = inputs.side_slope
    if given and inputs.shape in ("rectangle", "circle"):
        raise NoSolution("side_slope", f"A {inputs.shape} has no side slope. Leave it blank, or choose a trapezoid.")
    if inputs.shape == "circle":
        return Circle(2)
    sides = {"rectangle": 0.0, "trapezoid": BEST_SIDE_SLOPE, "triangle": 1.0}[inputs.shape] if given is None else given
    left, right = sides if isinstance(sides, tuple) else (sides, sides)
    if left == right:
        sheet.result("side_slope", "Side slope, H:V", left)
    if inputs.shape == "triangle":
        if not left + right:
            raise NoSolution("side_slope", "A triangle needs at least one sloping side.")
        if (left, right) != (1, 1):
            sheet.notes.append("The side slopes fix a triangle's proportions. The most efficient has sides of 1:1.")
        return Trapezoid(0, left, right)
    ratio, numbers = best_width_ratio(left, right), {"z₁": left, "z₂": right}
    equation, citation = "b/y = √(1 + {z₁}²) − {z₁} + √(1 + {z₂}²) − {z₂}", f"{LECTURE}, 3.6"
    sheet.step("Bottom width over depth", ratio, NUMBER, equation, numbers, citation, key="width_ratio")
    return Trapezoid(ratio, left, right)


CALCULATOR = Calculator(
    name="best-section",
    title="Best hydraulic section",
    summary="The trapezoid, rectangle, triangle or semicircle that carries a discharge with the least area.",
    inputs=BestSectionInputs,
    solve=solve,
    example={"units": "US", "shape": "trapezoid", "side_slope": 2, "discharge": 100, "slope": 0.004, "n": 0.025},
)
