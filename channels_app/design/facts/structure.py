"""Facts about a reach that is a riprap gradient control structure."""

from channels_app.design.facts.place import Place, fact
from channels_app.design.stand_ins import FITTED_SIDE_STRESS, UNCHARTED_SIDE_STRESS
from channels_app.design.structures import (
    ENDS,
    Choked,
    End,
    flare,
    prismatic_state,
    structure_of,
    tailwater_energy,
    transition_at,
)
from channels_app.design.unknowns import need
from channels_app.hydraulics.gradient_control.state import State
from channels_app.hydraulics.gradient_control.stress import is_charted
from criteria.facts import Reading


@fact
def has_gradient_control(place: Place) -> bool:
    return place.reach.gradient_control is not None


@fact
def repose_angle(place: Place) -> float:
    return need(structure_of(place.reach).repose_angle, "Give the stone's angle of repose.")


@fact
def required_safety_factor(place: Place) -> float:
    return need(structure_of(place.reach).safety_factor, "Give the structure's required safety factor.")


@fact
def convergence(place: Place) -> Reading:
    return Reading(flare(place.solved, "upstream"), station=place.reach.extent)


@fact
def divergence(place: Place) -> Reading:
    return Reading(flare(place.solved, "downstream"), station=0.0)


@fact
def structure_depth(place: Place) -> float:
    return prismatic_state(place.flows).flow.depth


@fact
def critical_slope(place: Place) -> float:
    return prismatic_state(place.flows).critical.friction_slope


@fact
def slope_ratio(place: Place) -> float:
    return prismatic_state(place.flows).slope_ratio


@fact
def structure_energy(place: Place) -> float:
    return prismatic_state(place.flows).flow.energy


@fact
def energy_below(place: Place) -> Reading:
    return Reading(tailwater_energy(place.flows), station=0.0)


@fact
def structure_side_stress(place: Place) -> Reading:
    state = prismatic_state(place.flows)
    note = FITTED_SIDE_STRESS if is_charted(state.section.side_slope) else UNCHARTED_SIDE_STRESS
    return Reading(state.sides.stress, (note,))


@fact
def structure_side_strength(place: Place) -> float:
    return prismatic_state(place.flows).sides.critical_stress


@fact
def structure_bottom_stress(place: Place) -> float:
    return prismatic_state(place.flows).bottom.stress


@fact
def structure_bottom_strength(place: Place) -> float:
    return prismatic_state(place.flows).bottom.critical_stress


@fact
def side_safety_factor(place: Place) -> float:
    return prismatic_state(place.flows).sides.safety_factor


@fact
def bottom_safety_factor(place: Place) -> float:
    return prismatic_state(place.flows).bottom.safety_factor


@fact
def transition_safety_factor(place: Place) -> Reading:
    end, state = min(_transition_states(place), key=lambda pair: pair[1].safety_factor)
    return Reading(state.safety_factor, (f"It is least on the {state.control.name} of the {end} transition.",))


@fact
def structure_froude(place: Place) -> Reading:
    """The highest in the prismatic channel, at each station of the transitions, and along the solved profile."""
    prismatic = prismatic_state(place.flows).flow.froude
    if prismatic >= 1:
        return Reading(prismatic)
    try:
        readings = [
            Reading(state.flow.froude, (f"It is highest in the {end} transition.",))
            for end, state in _transition_states(place)
        ]
    except Choked as choked:
        return Reading(1.0, (str(choked),))
    fastest = max(place.flows.profile("stability").states, key=lambda state: state.froude)
    readings.append(Reading(fastest.froude, ("It is highest on the water surface profile.",), fastest.station))
    # Rounded, so that uniform flow is named where the profile only repeats it.
    return max(Reading(prismatic), *readings, key=lambda reading: round(float(reading.value), 9))


def _transition_states(place: Place) -> list[tuple[End, State]]:
    """Each transition's first station is the prismatic channel, which has its own facts."""
    return [(end, each.state) for end in ENDS for each in transition_at(place.flows, end).stations[1:]]
