"""One gradually varied profile in a prismatic channel, from a known depth."""

from typing import Annotated

from pydantic import Field

from channels_app.calculators import section_flow as working
from channels_app.calculators.definition import Calculator, Inputs
from channels_app.calculators.drawings import Axis, Chart, Line, draw_section
from channels_app.calculators.grass_curves import read_curve
from channels_app.calculators.sources import CHANNEL_MANUAL
from channels_app.calculators.worksheet import Column, Worksheet
from channels_app.design.document.fields import Discharge, Distance, ManningN, Size, Slope
from channels_app.design.document.linings import RetardanceClass
from channels_app.design.document.shapes import Section
from channels_app.hydraulics.channel import Channel, Flow
from channels_app.hydraulics.profiles.curve import Curve, VariedFlow
from channels_app.hydraulics.roots import NoSolution
from channels_app.hydraulics.roughness import CURVE_INDEX, Retardance
from criteria.units import LENGTH, NUMBER, VELOCITY, compare

MOST_DISTANCES = 200
NEARLY_CRITICAL = 0.005  # of critical depth: about the rounding of one that was typed
METHOD = "Direct step method, from the energy equation"
COLUMNS = (
    Column("distance", "Distance", LENGTH),
    Column("depth", "Depth", LENGTH),
    Column("water_surface", "Water surface", LENGTH),
    Column("energy_grade", "Energy line", LENGTH),
    Column("velocity", "Velocity", VELOCITY),
    Column("froude", "Froude number"),
    Column("n", "Manning's n"),
    Column("friction_slope", "Friction slope"),
)


class FlowProfileInputs(Inputs):
    section: Annotated[Section, working.Bounded] = Field(title="Section")
    discharge: Discharge = Field(title="Discharge")
    slope: Slope = Field(title="Slope", description="0 if level, and negative if adverse")
    n: ManningN | None = Field(None, title="Manning's n")
    retardance: RetardanceClass | None = Field(None, title="Retardance", description="For grass, in place of n")
    control_depth: Size | None = Field(None, title="Depth at the control", description="Critical depth if blank")
    distances: list[Distance] = Field(
        min_length=1,
        max_length=MOST_DISTANCES,
        title="Distances from the control",
        description="Upstream in subcritical flow, downstream in supercritical",
    )


def solve(inputs: FlowProfileInputs, sheet: Worksheet) -> None:
    channel = _channel(inputs, sheet)
    varied = VariedFlow(channel, inputs.discharge, inputs.slope)
    depth, supercritical = _control(inputs.control_depth, varied, sheet)
    curve = varied.trace(depth, max(inputs.distances), supercritical=supercritical)
    direction = "downstream" if supercritical else "upstream"
    if compare(max(inputs.distances), curve.reach) > 0:
        raise NoSolution(
            "distances",
            f"The curve meets critical depth {sheet.show(curve.reach, LENGTH)} {direction} of the control, so it has "
            f"no depth at {sheet.show(max(inputs.distances), LENGTH)}. A hydraulic jump forms before that point.",
        )
    sheet.result("profile_type", "Profile", varied.profile_type(depth, supercritical=supercritical), headline=True)
    sheet.result("direction", "Distances run", direction)
    levels = _write_reference_depths(sheet, varied)
    _write_ends(sheet, varied, curve)
    rise = -inputs.slope if supercritical else inputs.slope  # of the bed, with distance
    flows = [channel.flow(curve.depth_at(distance), inputs.discharge) for distance in inputs.distances]
    sheet.series["depths"] = [flow.depth for flow in flows]
    rows = [
        (x, f.depth, rise * x + f.depth, rise * x + f.energy, f.velocity, f.froude, f.n, f.friction_slope)
        for x, f in zip(inputs.distances, flows, strict=True)
    ]
    sheet.table("profile", "Profile, with levels above the bed at the control", COLUMNS, rows)
    working.flag_overtopping(sheet, inputs.section, max(curve.depths), "greatest depth")
    if max(curve.depths) > channel.section.crown:
        sheet.warnings.append("The pipe fills. A depth above its diameter is the head of pressure on its invert.")
    if curve.reach:
        sheet.drawings.append(_draw(varied, curve, rise, direction, levels))
    sheet.drawings.append(draw_section(channel.section, {"At the control": depth} | levels, inputs.section.bank_height))


def _channel(inputs: FlowProfileInputs, sheet: Worksheet) -> Channel:
    zoned = working.has_zones(inputs.section)
    if inputs.retardance and (inputs.n or zoned):
        raise NoSolution("retardance", "Give either a retardance class or Manning's n, not both.")
    if inputs.retardance:
        grass = Retardance(CURVE_INDEX[inputs.retardance])
        return Channel(inputs.section.geometry(), grass, sheet.constants, working.low_flow_roughness(inputs.section))
    if not inputs.n and not zoned:
        raise NoSolution("n", "Give Manning's n, or a retardance class for grass.")
    working.note_unused_n(sheet, inputs.section, inputs.n)
    return working.channel_of(inputs.section, inputs.n, sheet)


def _control(given: float | None, varied: VariedFlow, sheet: Worksheet) -> tuple[float, bool]:
    """The starting depth, and whether the flow is supercritical. From critical depth, the slope decides."""
    critical = varied.critical_depth
    steep = any(normal < critical for normal in varied.normal_depths[:1])
    if given is None or (abs(given / critical - 1) <= NEARLY_CRITICAL and (given < critical) != steep):
        sheet.notes.append(f"The control is taken to be at critical depth, {sheet.show(critical, LENGTH)}.")
        return critical, steep
    gradient = varied.channel.energy_gradient(given, varied.discharge)
    if abs(given / critical - 1) > NEARLY_CRITICAL and (gradient < 0) != (given < critical):
        raise NoSolution(
            "control_depth",
            "The section has more than one critical depth and this lies between them, so no one curve starts here.",
        )
    return given, given < critical


def _write_reference_depths(sheet: Worksheet, varied: VariedFlow) -> dict[str, float]:
    numbers = {"Q": varied.discharge, "g": sheet.constants.gravity, "S₀": varied.slope}
    equation = "y at which y + α × ({Q} / A)² / (2 × {g}) is least"
    critical = varied.critical_depth
    sheet.step("Critical depth", critical, LENGTH, equation, numbers, f"{CHANNEL_MANUAL}, 3D", key="critical_depth")
    if not varied.normal_depths:
        sheet.result("normal_depth", "Normal depth", None, LENGTH)
        sheet.notes.append("The channel cannot carry this discharge in uniform flow, so it has no normal depth.")
        return {"Critical depth": critical}
    normal = varied.normal_depths[0]
    numbers |= {"k": sheet.constants.manning, "n": varied.channel.flow(normal, varied.discharge).n}
    equation = "y at which {k} / {n} × A × R^(2/3) × √{S₀} = {Q}"
    sheet.step("Normal depth", normal, LENGTH, equation, numbers, f"{CHANNEL_MANUAL}, 3C", key="normal_depth")
    if len(varied.normal_depths) > 1:
        sheet.warnings.append("The section has more than one normal depth. The profile is named for the shallowest.")
    return {"Normal depth": normal, "Critical depth": critical}


def _write_ends(sheet: Worksheet, varied: VariedFlow, curve: Curve) -> None:
    near, far = (varied.channel.flow(curve.depths[end], varied.discharge) for end in (0, -1))
    _write_terms(sheet, varied.channel, near, "at the control")
    numbers = {"S₀": varied.slope, "y₀": near.depth, "L": curve.reach, "N": len(curve.depths) - 1}
    equation = "y at which |Σ ΔE / ({S₀} − Sf)| = {L}, in {N} steps from {y₀}"
    where = f"at {sheet.show(curve.reach, LENGTH)}"
    sheet.step(f"Depth {where}", far.depth, LENGTH, equation, numbers, METHOD, key="farthest_depth", headline=True)
    _write_terms(sheet, varied.channel, far, where)


def _write_terms(sheet: Worksheet, channel: Channel, flow: Flow, where: str) -> None:
    if isinstance(channel.roughness, Retardance) and channel.is_simple:
        read_curve(sheet, f"n {where}", channel.roughness, flow.velocity * flow.hydraulic_radius)
    numbers = {"y": flow.depth, "hᵥ": flow.energy - flow.depth, "n": flow.n, "V": flow.velocity}
    numbers |= {"k": sheet.constants.manning, "R": flow.hydraulic_radius}
    sheet.step(f"Specific energy {where}", flow.energy, LENGTH, "E = {y} + {hᵥ}", numbers, f"{CHANNEL_MANUAL}, 3A.1")
    equation = "Sf = ({n} × {V} / ({k} × {R}^(2/3)))²"
    sheet.step(f"Friction slope {where}", flow.friction_slope, NUMBER, equation, numbers, f"{CHANNEL_MANUAL}, 3C")


def _draw(varied: VariedFlow, curve: Curve, rise: float, direction: str, levels: dict[str, float]) -> Chart:
    nodes = list(zip(curve.distances, curve.depths, strict=True))
    bed = [(0.0, 0.0), (curve.reach, rise * curve.reach)]
    lines = [
        Line("Bed", bed, "ground"),
        Line("Water surface", [*((x, rise * x + depth) for x, depth in nodes), *bed[::-1]], "water"),
        Line("Energy line", [(x, rise * x + varied.channel.energy(depth, varied.discharge)) for x, depth in nodes]),
        *(Line(name, [(x, z + depth) for x, z in bed], "guide") for name, depth in levels.items()),
        Line("Control", nodes[:1], "marker"),
    ]
    along = Axis(f"Distance {direction} of the control", LENGTH)
    return Chart("Water surface profile", along, Axis("Height", LENGTH), lines)


CALCULATOR = Calculator(
    name="flow-profile",
    title="Flow profile",
    summary="Backwater or drawdown from a known depth, on a mild, steep, level or adverse bed.",
    inputs=FlowProfileInputs,
    solve=solve,
    example={
        "units": "US",
        "section": {"shape": "trapezoid", "bottom_width": 20, "side_slope": 2},
        "discharge": 400,
        "slope": 0.0016,
        "n": 0.025,
        "control_depth": 5,
        "distances": [250, 500, 1000, 1500, 2400],
    },
)
