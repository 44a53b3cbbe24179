"""Manning's equation in any section, solved for whichever of its terms is absent."""

from math import inf
from typing import Annotated, NamedTuple

from pydantic import Field

from channels_app.calculators import section_flow as working
from channels_app.calculators.definition import Calculator, Inputs
from channels_app.calculators.drawings import draw_section
from channels_app.calculators.manual_data import manual_data
from channels_app.calculators.rating import write_rating
from channels_app.calculators.section_flow import channel_of
from channels_app.calculators.sources import CANAL_MANUAL, CHANNEL_MANUAL, LECTURE
from channels_app.calculators.unsized_shapes import UnsizedSection, absent_size
from channels_app.calculators.worksheet import Column, Worksheet
from channels_app.design.document.fields import Discharge, ManningN, Size, Slope, Typed, measured
from channels_app.design.document.shapes import CircleShape, CompoundShape, Section
from channels_app.hydraulics.channel import Channel, Flow
from channels_app.hydraulics.critical import critical_depth
from channels_app.hydraulics.roots import NoSolution, peak_between, rising_root
from channels_app.hydraulics.uniform import normal_depths, normal_discharge, root_of_slope
from criteria.units import AREA, DISCHARGE, LENGTH, NUMBER, STRESS, UNIT_DISCHARGE, compare

Viscosity = Annotated[float, Field(gt=0), measured(UNIT_DISCHARGE), Typed(UNIT_DISCHARGE)]
_TERMS = {
    "discharge": ("Discharge", DISCHARGE),
    "depth": ("Normal depth", LENGTH),
    "slope": ("Slope", NUMBER),
    "n": ("Manning's n", NUMBER),
    "bottom_width": ("Bottom width", LENGTH),
    "diameter": ("Diameter", LENGTH),
}


class UniformFlowInputs(Inputs):
    section: Annotated[UnsizedSection, working.Bounded] = Field(title="Section")
    discharge: Discharge | None = Field(None, title="Discharge")
    depth: Size | None = Field(None, title="Depth of flow")
    slope: Slope | None = Field(None, title="Slope")
    n: ManningN | None = Field(None, title="Manning's n")
    viscosity: Viscosity | None = Field(None, title="Kinematic viscosity", description="Water at 20 °C if blank")


class Solved(NamedTuple):
    section: Section
    discharge: float
    depths: list[float]
    slope: float
    n: float | None  # absent where the section's zones give it


def solve(inputs: UniformFlowInputs, sheet: Worksheet) -> None:
    unknown = _unknown(inputs)
    if inputs.slope is not None:
        root_of_slope(inputs.slope)
    solved = _solve_for(unknown, inputs, sheet)
    channel = channel_of(solved.section, solved.n, sheet)
    flow = channel.flow(solved.depths[0], solved.discharge)
    if abs(flow.friction_slope / solved.slope - 1) > 1e-6:
        field = unknown if unknown in type(inputs).model_fields else f"section.{unknown}"
        raise NoSolution(field, "The section's conveyance changes abruptly here, and skips past this discharge.")
    working.note_unused_n(sheet, solved.section, inputs.n)
    working.write_geometry(sheet, channel.section, flow.depth)
    _write_manning(sheet, unknown, solved, channel, flow)
    working.write_velocity_and_froude(sheet, flow)
    working.write_energy(sheet, flow, "Specific energy", "energy")
    numbers = {"γ": sheet.constants.unit_weight, "y": flow.depth, "S": solved.slope}
    sheet.step(
        "Greatest shear", flow.shear, STRESS, "τ = {γ} × {y} × {S}", numbers, f"{CHANNEL_MANUAL}, 3.4.5", key="shear"
    )
    _write_reynolds(sheet, flow, inputs.viscosity)
    levels = {"Normal depth": flow.depth, "Critical depth": _write_regime(sheet, channel, flow)}
    if upper := _write_other_depths(sheet, solved, channel):
        levels["Upper depth"] = upper
    working.flag_overtopping(sheet, solved.section, upper or flow.depth, "upper depth" if upper else "normal depth")
    sheet.drawings.append(draw_section(channel.section, levels, solved.section.bank_height))
    marks = [(solved.discharge, depth) for depth in solved.depths]
    write_rating(sheet, channel, solved.slope, marks, solved.section.bank_height)


def _unknown(inputs: UniformFlowInputs) -> str:
    terms = ["depth", "discharge", "slope"] + ([] if working.has_zones(inputs.section) else ["n"])
    absent = [name for name in terms if getattr(inputs, name) is None]
    if size := absent_size(inputs.section):
        absent.append(size)
    if not absent:
        raise NoSolution("depth", "Every term is given. Leave blank the one to solve for, such as the depth.")
    if len(absent) > 1:
        *others, last = (name.replace("_", " ") for name in absent)
        field = f"section.{size}" if size else absent[-1]
        raise NoSolution(field, f"Only one term can be solved for, but {', '.join(others)} and {last} are blank.")
    return absent[0]


def _solve_for(unknown: str, inputs: UniformFlowInputs, sheet: Worksheet) -> Solved:
    section: Section = inputs.section
    # The unknown is zero until its branch fills it in.
    discharge, depth, slope, n = inputs.discharge or 0.0, inputs.depth or 0.0, inputs.slope or 0.0, inputs.n
    if unknown in ("bottom_width", "diameter"):
        section = _sized(unknown, Solved(section, discharge, [depth], slope, n), sheet)
    working.require_free_surface(sheet, section.geometry(), depth)
    if unknown == "n":
        n = _roughness(Solved(section, discharge, [depth], slope, n), sheet)
    channel = channel_of(section, n, sheet)
    if unknown == "discharge":
        discharge = normal_discharge(channel, depth, slope)
    elif unknown == "slope":
        slope = channel.friction_slope(depth, discharge)
    if channel.section.crown < inf:
        _write_pipe_capacity(sheet, channel, discharge, slope)
    return Solved(section, discharge, [depth] if depth else normal_depths(channel, discharge, slope), slope, n)


def _sized(name: str, given: Solved, sheet: Worksheet) -> Section:
    """The section with the width or diameter that carries the discharge at the depth."""
    section, depth, least = given.section, given.depths[0], 0.0
    if isinstance(section, CircleShape):
        least = max(depth, section.depth or 0.0)
    elif isinstance(section, CompoundShape):
        if depth <= section.low_flow.depth:
            raise NoSolution("depth", "This depth is within the low-flow channel, where the floodway's width is moot.")
        least = section.low_flow.geometry().geometry(section.low_flow.depth).top_width

    def carried(extra: float) -> float:
        trial = channel_of(section.model_copy(update={name: least + extra}), given.n, sheet)
        return trial.conveyance(depth, given.discharge) * root_of_slope(given.slope)

    extra = 0.0 if isinstance(section, CircleShape) else 1e-12 * depth
    surplus = carried(extra) / given.discharge - 1
    if surplus > 1e-9:
        raise NoSolution(
            "discharge",
            f"With the least {name.replace('_', ' ')} possible, {sheet.show(least, LENGTH)}, this depth already carries"
            f" {sheet.show(carried(extra), DISCHARGE)}. Enter a larger discharge or a smaller depth.",
        )
    if surplus < -1e-9:
        extra = rising_root(lambda more: carried(more) / given.discharge - 1, depth, "discharge")
    return section.model_copy(update={name: least + extra})


def _roughness(given: Solved, sheet: Worksheet) -> float:
    needed = given.discharge / root_of_slope(given.slope)

    def shortfall(n: float) -> float:
        return 1 - channel_of(given.section, n, sheet).conveyance(given.depths[0], given.discharge) / needed

    if working.low_flow_roughness(given.section) and not shortfall(1e-9) < 0 < shortfall(1e9):
        raise NoSolution("n", "With the low-flow channel's own n, no n of the floodway gives this discharge and depth.")
    n = rising_root(shortfall, 0.03, "n")
    if not 0.009 <= n <= 0.5:
        sheet.warnings.append(
            f"An n of {n:.3g} is outside that of real channels, about 0.009 to 0.5, a range that is Thalweg's own. "
            "Check the inputs."
        )
    return n


def _write_pipe_capacity(sheet: Worksheet, channel: Channel, discharge: float, slope: float) -> None:
    crown = channel.section.crown
    peak = peak_between(lambda depth: channel.conveyance(depth, discharge), crown / 2, crown)
    most = normal_discharge(channel, peak, slope)
    if compare(discharge / most, 1) > 0:
        message = f"The pipe carries at most {sheet.show(most, DISCHARGE)} with a free surface; this flow fills it."
        raise NoSolution("discharge", message)
    sheet.result("full_discharge", "Discharge flowing full", normal_discharge(channel, crown, slope), DISCHARGE)
    sheet.result("greatest_discharge", "Greatest discharge with a free surface", most, DISCHARGE)


def _write_manning(sheet: Worksheet, unknown: str, solved: Solved, channel: Channel, flow: Flow) -> None:
    numbers = {"Q": flow.discharge, "k": sheet.constants.manning, "n": flow.n, "S": solved.slope}
    numbers |= {"A": flow.area, "R": flow.hydraulic_radius}
    parts = channel.subdivide(flow.depth, flow.discharge)
    numbers["K"] = sum(conveyance for _, conveyance in parts)
    conveyance = "{k} / {n} × {A} × {R}^(2/3)"
    if len(parts) > 1 or channel.surfaces or working.has_zones(solved.section):
        _write_subsections(sheet, channel, flow, numbers)
        conveyance = "{K}"
    equations = {
        "discharge": ("Q = " + conveyance + " × √{S}", "3C.2"),
        "slope": ("S = ({Q} / (" + conveyance + "))²", "3C.3"),
    }
    if conveyance != "{K}":
        equations["n"] = ("n = {k} × {A} × {R}^(2/3) × √{S} / {Q}", "3C.2")
    equation, number = equations.get(unknown, ("By trial, until " + conveyance + " × √{S} = {Q}", "3C.4"))
    values = {"discharge": flow.discharge, "depth": flow.depth, "slope": solved.slope}
    if solved.n and not working.has_zones(solved.section):
        values["n"] = solved.n
    values |= {
        name: getattr(solved.section, name) for name in _TERMS if name not in values and hasattr(solved.section, name)
    }
    sheet.result("solved_for", "Solved for", unknown)
    for name, value in values.items():
        label, dimension = _TERMS[name]
        if name == unknown:
            citation = f"{CHANNEL_MANUAL}, equation {number}"
            sheet.step(label, value, dimension, equation, numbers, citation, key=name, headline=True)
        else:
            sheet.result(name, label, value, dimension)


def _write_subsections(sheet: Worksheet, channel: Channel, flow: Flow, numbers: dict[str, float]) -> None:
    parts, citation = channel.subdivide(flow.depth, flow.discharge), f"{CHANNEL_MANUAL}, 3C.3"
    names = {-1: "Left overbank", 0: "Main channel", 1: "Right overbank"}
    rows = []
    for part, conveyance in parts:
        perimeter = sum(length for _, length in part.wetted)
        n = numbers["k"] * part.area * (part.area / perimeter) ** (2 / 3) / conveyance
        rows.append((names[part.side], part.area, perimeter, n, flow.discharge * conveyance / numbers["K"]))
    columns = [Column("name", "Subsection"), Column("area", "Area", AREA)]
    columns += [Column("wetted_perimeter", "Wetted perimeter", LENGTH), Column("n", "n")]
    sheet.table("subsections", "Subsections", [*columns, Column("discharge", "Discharge", DISCHARGE)], rows)
    sides = {name: sum(k for part, k in parts if part.side == side) for side, name in enumerate(("K₁", "K₂", "K₃"), -1)}
    label = "Conveyance of the left overbank, main channel and right overbank"
    sheet.step(label, numbers["K"], DISCHARGE, "K = {K₁} + {K₂} + {K₃}", sides, citation)
    equation = "n = {k} × {A} × {R}^(2/3) / {K}"
    sheet.step("Equivalent n of the whole section", flow.n, NUMBER, equation, numbers, citation, key="equivalent_n")


def _write_reynolds(sheet: Worksheet, flow: Flow, given: float | None) -> None:
    viscosity = given or sheet.constants.viscosity
    reynolds = flow.velocity * flow.hydraulic_radius / viscosity
    numbers = {"V": flow.velocity, "R": flow.hydraulic_radius, "ν": viscosity}
    citation = f"{CANAL_MANUAL}, equation 19.4"
    sheet.step("Reynolds number", reynolds, NUMBER, "Re = {V} × {R} / {ν}", numbers, citation, key="reynolds")
    laminar, turbulent = manual_data("flow_methods")["transitional_reynolds"]
    if reynolds < turbulent:
        state = "laminar" if reynolds < laminar else "transitional"
        sheet.warnings.append(
            f"At a Reynolds number of {reynolds:,.0f} the flow is {state}. Manning's equation is for turbulent flow,"
            f" above {turbulent:,}."
        )


def _write_regime(sheet: Worksheet, channel: Channel, flow: Flow) -> float:
    critical = critical_depth(channel, flow.discharge)
    sheet.result("critical_depth", "Critical depth", critical, LENGTH)
    regime = "subcritical" if channel.energy_gradient(flow.depth, flow.discharge) > 0 else "supercritical"
    sheet.result("regime", "Regime", regime if flow.top_width else "full")
    if flow.top_width and (regime == "subcritical") != (flow.froude < 1):
        sheet.notes.append("In a divided section the regime follows the specific energy, not the mean Froude number.")
    near = manual_data("flow_methods")["unstable_near_critical"]
    if abs(flow.depth - critical) <= near * critical:
        sheet.warnings.append(
            f"The depth is within {near:.0%} of critical, where flow is unstable ({CHANNEL_MANUAL}, 3D.2)."
        )
    return critical


def _write_other_depths(sheet: Worksheet, solved: Solved, channel: Channel) -> float | None:
    upper = solved.depths[-1] if len(solved.depths) > 1 else None
    if upper:
        sheet.result("upper_depth", "Upper normal depth", upper, LENGTH, headline=True)
        listed = " and ".join(sheet.show(depth, LENGTH) for depth in solved.depths)
        sheet.warnings.append(f"This discharge is uniform at {listed}. The results are for the shallowest.")
    elif channel.section.crown < inf:
        _write_second_pipe_depth(sheet, solved, channel)
    fullest = manual_data("flow_methods")["fullest_pipe"]
    if solved.depths[0] > fullest * channel.section.crown:
        sheet.warnings.append(
            f"Above {fullest} of its diameter a pipe nears the range of two normal depths, where its surface is"
            f" unstable ({LECTURE}, 3.5 D)."
        )
    return upper


def _write_second_pipe_depth(sheet: Worksheet, solved: Solved, channel: Channel) -> None:
    """The other depth that carries what a given depth does."""
    given = solved.depths[0]
    # The margin keeps a depth at the crown, or at the peak of capacity, from rounding out of the range of two depths.
    margin = 1e-10 if given > 0.97 * channel.section.crown else -1e-10
    depths = normal_depths(channel, solved.discharge * (1 + margin), solved.slope)
    if len(depths) > 1:
        other = max(depths, key=lambda depth: abs(depth - given))
        name = "upper" if other > given else "lower"
        sheet.result(f"{name}_depth", f"{name.title()} normal depth", other, LENGTH)


CALCULATOR = Calculator(
    name="uniform-flow",
    title="Uniform flow",
    summary="Manning's equation in any section. Leave blank the one to solve for: discharge, depth, slope, n or width.",
    inputs=UniformFlowInputs,
    solve=solve,
    example={
        "units": "US",
        "section": {"shape": "trapezoid", "bottom_width": 3, "side_slope": 3, "depth": 1.5},
        "discharge": 11.9,
        "slope": 0.005,
        "n": 0.03,
    },
)
