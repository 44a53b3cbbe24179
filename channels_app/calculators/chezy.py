"""Chézy's coefficient by four formulas, side by side."""

from collections.abc import Callable
from math import sqrt
from typing import NamedTuple

from pydantic import Field

from channels_app.calculators.definition import Calculator, Inputs
from channels_app.calculators.drawings import Axis, Chart, Line
from channels_app.calculators.section_flow import spread
from channels_app.calculators.sources import LECTURE
from channels_app.calculators.worksheet import Worksheet
from channels_app.design.document.fields import ManningN, Positive, Size, Slope
from channels_app.hydraulics.chezy import bazin_c, kutter_c, pavlovski_c, pavlovski_exponent
from channels_app.hydraulics.roots import NoSolution
from channels_app.hydraulics.uniform import root_of_slope
from criteria.units import LENGTH, NUMBER, VELOCITY, Dimension

CHEZY = Dimension(length=0.5, time=-1)
_CITATION = f"{LECTURE}, 3.2"


class ChezyInputs(Inputs):
    hydraulic_radius: Size = Field(title="Hydraulic radius")
    slope: Slope = Field(title="Slope")
    n: ManningN | None = Field(None, title="Manning's n", description="For Manning, Pavlovski and Kutter")
    bazin_m: Positive | None = Field(None, title="Bazin's M", description="Its metric value, in either system of units")


class Formula(NamedTuple):
    name: str
    equation: str
    coefficient: Callable[[float], float]  # of the hydraulic radius, both in the sheet's units


def solve(inputs: ChezyInputs, sheet: Worksheet) -> None:
    radius, root = inputs.hydraulic_radius, root_of_slope(inputs.slope)
    formulas = _formulas(inputs, sheet)
    if not formulas:
        raise NoSolution("n", "Give Manning's n, Bazin's M, or both.")
    metres = radius / sheet.constants.metre
    numbers = {"R": radius, "Rₘ": metres, "S": inputs.slope, "k": sheet.constants.manning}
    if inputs.bazin_m:
        numbers["M"] = inputs.bazin_m
    if inputs.n:
        numbers |= {"n": inputs.n, "x": pavlovski_exponent(metres, inputs.n)}
        equation = "x = 2.5 × √{n} − 0.13 − 0.75 × √{Rₘ} × (√{n} − 0.1)"
        sheet.step("Pavlovski's exponent, with Rₘ in m", numbers["x"], NUMBER, equation, numbers, _CITATION)
        if not (0.1 <= round(metres, 9) <= 3 and 0.011 <= inputs.n <= 0.04):
            radii = " to ".join(sheet.show(limit * sheet.constants.metre, LENGTH) for limit in (0.1, 3))
            sheet.warnings.append(
                f"Pavlovski's formula is taken to hold for radii from {radii}, and n from 0.011 to 0.04. "
                "The lecture gives no range; this one is Thalweg's own."
            )
    for name, equation, coefficient in formulas:
        value, key = coefficient(radius), name.lower()
        sheet.step(f"C by {name}", value, CHEZY, equation, numbers, _CITATION, key=key, headline=True)
        velocity, label, equation = value * sqrt(radius) * root, f"Velocity by {name}", "V = {C} × √({R} × {S})"
        sheet.step(label, velocity, VELOCITY, equation, numbers | {"C": value}, _CITATION, key=f"velocity.{key}")
    radii_drawn = spread(radius / 5, radius * 2.5)
    lines = [Line(each.name, [(other, each.coefficient(other)) for other in radii_drawn]) for each in formulas]
    lines.append(Line("This radius", [(radius, each.coefficient(radius)) for each in formulas], "marker"))
    sheet.drawings.append(Chart("Chézy's C", Axis("Hydraulic radius", LENGTH), Axis("C", CHEZY), lines))


def _formulas(inputs: ChezyInputs, sheet: Worksheet) -> list[Formula]:
    metre, n, bazin_m = sheet.constants.metre, inputs.n, inputs.bazin_m

    def metric(name: str, equation: str, coefficient: Callable[[float], float]) -> Formula:
        written = f"C = {equation}" if sheet.units == "SI" else f"C = {sqrt(metre):.4f} × {equation}"
        return Formula(name, written, lambda radius: sqrt(metre) * coefficient(radius / metre))

    formulas = []
    if n:
        kutter = "(23 + 1 / {n} + 0.00155 / {S}) / (1 + (23 + 0.00155 / {S}) × {n} / √{Rₘ})"
        formulas += [
            Formula(
                "Manning", "C = {k} × {R}^(1/6) / {n}", lambda radius: sheet.constants.manning * radius ** (1 / 6) / n
            ),
            metric("Pavlovski", "{Rₘ}^{x} / {n}", lambda radius: pavlovski_c(radius, n)),
            metric("Kutter", kutter, lambda radius: kutter_c(radius, n, inputs.slope)),
        ]
    if bazin_m:
        formulas.append(metric("Bazin", "87 / (1 + {M} / √{Rₘ})", lambda radius: bazin_c(radius, bazin_m)))
    return formulas


CALCULATOR = Calculator(
    name="chezy",
    title="Chézy's coefficient",
    summary="Chézy's C and the velocity that it gives, by the formulas of Manning, Pavlovski, Kutter and Bazin.",
    inputs=ChezyInputs,
    solve=solve,
    example={"units": "US", "hydraulic_radius": 4, "slope": 0.0004, "n": 0.02, "bazin_m": 0.85},
)
