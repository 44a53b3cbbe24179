"""Facts about the flow in a reach in one storm."""

from channels_app.design.facts.place import Place, fact
from channels_app.design.stand_ins import BEND_SHEAR
from channels_app.design.unknowns import need
from channels_app.hydraulics import bends
from channels_app.hydraulics.profiles.curve import VariedFlow
from criteria.facts import Missing, Reading


@fact
def return_period(place: Place) -> float:
    return need(place.flows.storm.return_period, "Give the storm's return period.")


@fact
def discharge(place: Place) -> float:
    return place.flows.discharge


@fact
def n(place: Place) -> Reading:
    return Reading(place.flows.stability.flow.n, place.flows.stability.notes)


@fact
def depth(place: Place) -> float:
    return place.flows.stability.flow.depth


@fact
def area(place: Place) -> float:
    return place.flows.stability.flow.area


@fact
def velocity(place: Place) -> Reading:
    return Reading(place.flows.stability.flow.velocity, station=place.flows.stability.station)


@fact
def froude(place: Place) -> float:
    return place.flows.stability.flow.froude


@fact
def shear(place: Place) -> float:
    return place.flows.stability.flow.shear


@fact
def bend_factor(place: Place) -> Reading | float:
    if not place.reach.bends:
        return 1.0
    tightest = min(place.reach.bends, key=lambda bend: bend.radius)
    factor = bends.bend_shear_factor(tightest.radius, place.flows.stability.flow.top_width)
    return Reading(factor, (BEND_SHEAR,), tightest.station)


@fact
def peak_shear(place: Place) -> float:
    return place.number("shear") * place.number("bend_factor")


@fact
def capacity_n(place: Place) -> Reading:
    return Reading(place.flows.capacity.flow.n, place.flows.capacity.notes)


@fact
def capacity_depth(place: Place) -> float:
    return place.flows.capacity.flow.depth


@fact
def critical_depth(place: Place) -> float:
    return place.flows.stability.critical_depth()


@fact
def critical_margin(place: Place) -> float:
    flows = place.flows
    return min(abs(each.flow.depth / each.critical_depth() - 1) for each in (flows.stability, flows.capacity))


@fact
def bare_n(place: Place) -> Reading:
    bare = place.flows.without("grass")
    return Reading(bare.flow.n, bare.notes)


@fact
def bare_velocity(place: Place) -> float:
    return place.flows.without("grass").flow.velocity


@fact
def liner_n(place: Place) -> Reading:
    liner = place.reach.temporary_liner
    return Reading(place.flows.on_liner.flow.n, place.flows.on_liner.notes, given=bool(liner and liner.n))


@fact
def liner_depth(place: Place) -> float:
    return place.flows.on_liner.flow.depth


@fact
def liner_shear(place: Place) -> float:
    return place.flows.on_liner.flow.shear


@fact
def liner_bend_factor(place: Place) -> Reading:
    factor = bends.bend_shear_factor(place.bend.radius, place.flows.on_liner.flow.top_width)
    return Reading(factor, (BEND_SHEAR,), place.bend.station)


@fact
def feeder_velocity(place: Place) -> float:
    feeders = need(place.solved.feeders or None, "No reach drains to this one.")
    return max(feeder.storms[place.flows.storm.name].stability.flow.velocity for feeder in feeders)


@fact
def is_largest_flow(place: Place) -> bool:
    return all(place.flows.discharge >= other.discharge for other in place.solved.storms.values())


@fact
def reynolds(place: Place) -> Reading:
    flows = (place.flows.stability.flow, place.flows.capacity.flow)
    least = min(flow.velocity * flow.hydraulic_radius for flow in flows)
    return Reading(least / place.constants.viscosity, ("The water is taken to be at 20 °C.",))


@fact
def has_base_flow(place: Place) -> bool:
    return place.reach.base_flow is not None


@fact
def base_flow(place: Place) -> float:
    return need(place.reach.base_flow, "Give the base flow.")


@fact
def base_flow_depth(place: Place) -> float:
    if place.reach.sections:
        raise Missing("Surveyed sections have no uniform flow, so the depth of the base flow is unknown.")
    flows = need(next(iter(place.solved.storms.values()), None), "Add a storm and its flow.")
    channel = flows.varied(flows.lined("stability")).channel
    varied = VariedFlow(channel, place.number("base_flow"), place.solved.layout.slope)
    if not varied.normal_depths:
        raise Missing(varied.no_normal_depth)
    return varied.normal_depths[0]
