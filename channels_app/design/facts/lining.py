"""Facts about one lining of a reach."""

from channels_app.design.document.linings import Retardance
from channels_app.design.facts.geometry import given
from channels_app.design.facts.place import Place, fact
from channels_app.design.flows import as_flow
from channels_app.design.stand_ins import BEND_VELOCITY, STONE_WEIGHT
from channels_app.design.unknowns import GIVE_LINING, need
from channels_app.hydraulics import riprap
from channels_app.hydraulics.channel import Flow
from criteria.facts import Reading
from criteria.units import UNIT_WEIGHT, convert

USUAL_STONE = "The stone is taken to weigh 165 lb/ft³."


@fact
def lining_kind(place: Place) -> str:
    return place.lining.kind


@fact
def lining_position(place: Place) -> str:
    surfaces = need(place.covering, GIVE_LINING).surfaces
    covered = {name.removeprefix("low_flow_") for name in surfaces}
    return covered.pop() if len(covered) == 1 else "both"


@fact
def material(place: Place) -> str:
    lining = place.lining
    return need(
        lining.cover or lining.material, f"Give the lining's {'cover' if lining.kind == 'grass' else 'material'}."
    )


@fact
def bed_soil(place: Place) -> str:
    lining, beneath = place.lining, place.reach.soil.material
    # An earth lining names its own soil; a natural one may name a kind of stream instead.
    soil = (lining.material or beneath) if lining.kind == "earth" else (beneath or lining.material)
    return need(soil, "Give the soil's material.")


def _retardance(place: Place) -> Retardance:
    return need(place.lining.retardance, "Give the grass's retardance classes, or a source for its n.")


@fact
def has_retardance(place: Place) -> bool:
    return place.lining.retardance is not None


@fact
def stability_class(place: Place) -> str:
    return _retardance(place).stability


@fact
def capacity_class(place: Place) -> str:
    return _retardance(place).capacity


@fact
def class_step(place: Place) -> float:
    return ord(_retardance(place).stability) - ord(_retardance(place).capacity)


@fact
def has_given_n(place: Place) -> bool:
    return place.lining.n is not None


@fact
def given_n(place: Place) -> float:
    return need(place.lining.n, "Give the lining's n.")


@fact
def has_source(place: Place) -> bool:
    return place.lining.source is not None


@fact
def has_irregularity(place: Place) -> bool:
    return place.lining.irregularity is not None


@fact
def irregularity(place: Place) -> str:
    return need(place.lining.irregularity, "Give the lining's surface irregularity.")


@fact
def permanent_irregularity(place: Place) -> bool:
    return place.lining.permanent_irregularity


@fact
def has_given_velocity(place: Place) -> bool:
    return place.lining.permissible_velocity is not None


@fact
def given_velocity(place: Place) -> Reading:
    return given(place.lining, place.lining.permissible_velocity, "lining's permissible velocity")


@fact
def given_shear(place: Place) -> Reading:
    return given(place.lining, place.lining.permissible_shear, "lining's permissible shear")


@fact
def d30(place: Place) -> Reading | float:
    return place.lining.d30 or Reading(0.8 * place.number("d50"), ("No d30 is given, so 0.8 d50 is used.",))


@fact
def d50(place: Place) -> float:
    return need(place.lining.d50, "Give the riprap's d50.")


@fact
def d100(place: Place) -> float:
    return need(place.lining.d100, "Give the riprap's largest stone, d100.")


@fact
def thickness(place: Place) -> float:
    return need(place.lining.thickness, "Give the riprap's thickness.")


@fact
def stone_weight(place: Place) -> Reading | float:
    usual = convert(riprap.STANDARD_STONE, UNIT_WEIGHT, "US", place.solved.solution.design.units)
    return place.lining.unit_weight or Reading(usual, (USUAL_STONE,))


@fact
def underwater(place: Place) -> bool:
    return place.lining.underwater


@fact
def lining_velocity(place: Place) -> Reading:
    return _on_the_lining(place, place.flows.stability.flow)


@fact
def peak_velocity(place: Place) -> Reading:
    fastest = max(place.flows.profile("stability").states, key=lambda state: state.velocity)
    return _on_the_lining(place, as_flow(fastest, place.constants))._replace(station=fastest.station)


def _on_the_lining(place: Place, flow: Flow) -> Reading:
    """The mean velocity, or that of a faster subsection that runs on this lining."""
    if place.covering is None or not (place.reach.sections or place.solved.layout.cuts[0].section.breaks):
        return Reading(flow.velocity)
    if place.reach.sections:
        return _in_the_main_channel(place, flow)
    channel = place.flows.varied(place.flows.lined("stability")).channel
    velocities = [
        conveyance * flow.friction_slope**0.5 / part.area
        for part, conveyance in channel.subdivide(flow.depth, flow.discharge)
        if any(
            length and (isinstance(surface, float) or surface in place.covering.surfaces)
            for surface, length in part.wetted
        )
    ]
    if not velocities:
        return Reading(0.0, ("The water does not reach this lining.",))
    if max(velocities) > flow.velocity * (1 + 1e-6):
        return Reading(max(velocities), ("This is the velocity of the fastest subsection on the lining.",))
    return Reading(flow.velocity)


def _in_the_main_channel(place: Place, flow: Flow) -> Reading:
    """Surveyed sections have no uniform flow, and their main channel may be far faster than their mean."""
    fastest = max(place.flows.profile("stability").states, key=lambda state: state.channel_velocity)
    if fastest.channel_velocity <= flow.velocity * (1 + 1e-6):
        return Reading(flow.velocity)
    return Reading(fastest.channel_velocity, ("This is the highest velocity in the main channel.",), fastest.station)


def _stone_flow(place: Place) -> Flow:
    return max(place.flows.stability.flow, place.flows.without("riprap").flow, key=lambda flow: flow.velocity)


@fact
def stone_velocity(place: Place) -> Reading | float:
    flow = _stone_flow(place)
    if flow is place.flows.stability.flow:
        return flow.velocity
    return Reading(flow.velocity, (f"The flow is faster without the stone, on bare earth with n {flow.n:.3f}.",))


@fact
def stone_depth(place: Place) -> float:
    return _stone_flow(place).depth


@fact
def stone_bend_factor(place: Place) -> Reading | float:
    if not place.reach.bends:
        return 1.0
    tightest = min(place.reach.bends, key=lambda bend: bend.radius)
    natural = place.read("shape").value == "surveyed"
    factor = riprap.bend_velocity_factor(tightest.radius, _stone_flow(place).top_width, natural=natural)
    return Reading(factor, (BEND_VELOCITY,), tightest.station)


@fact
def stone_weight_factor(place: Place) -> Reading | float:
    if place.lining.unit_weight is None:
        return Reading(1.0, (USUAL_STONE,))
    weight = convert(place.lining.unit_weight, UNIT_WEIGHT, place.solved.solution.design.units, "US")
    return Reading(riprap.stone_weight_factor(weight), (STONE_WEIGHT,))


@fact
def required_d30(place: Place) -> float:
    effective = place.number("stone_velocity") * place.number("stone_bend_factor") * place.number("stone_weight_factor")
    return riprap.required_d30(effective, place.number("stone_depth"), place.constants.gravity)
