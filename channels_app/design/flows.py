"""One reach in one storm: its roughness, its uniform flow and its profile."""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from propcache.api import cached_property

from channels_app.design.clearance import Clearance, least_clearance
from channels_app.design.document.design import Storm
from channels_app.design.document.shapes import SurveyedShape
from channels_app.design.network import control
from channels_app.design.roughness import Chosen, Condition, Lined
from channels_app.design.runoff import Runoff, accumulate
from channels_app.design.surveyed import surveyed_solver
from channels_app.design.unknowns import GIVE_LINING, known, need
from channels_app.hydraulics.channel import Channel, Flow
from channels_app.hydraulics.constants import Constants
from channels_app.hydraulics.profiles.curve import VariedFlow
from channels_app.hydraulics.profiles.model import Control, Critical, Level, Normal, Profile, Solver, State
from channels_app.hydraulics.profiles.prismatic import PrismaticSolver
from channels_app.hydraulics.roots import NoSolution
from channels_app.hydraulics.surveyed import Surveyed
from criteria.facts import Missing

if TYPE_CHECKING:
    from channels_app.design.solution import ReachSolution


class Governing(NamedTuple):
    """The flow that a manual's rules mean: uniform flow, or where there is none, the worst of the profile."""

    flow: Flow
    notes: tuple[str, ...]
    critical_depth: Callable[[], float]
    station: float | None = None  # None in uniform flow


class StormSolution:
    flow_in: Callable[[Channel, float, float], VariedFlow] = VariedFlow  # a study puts a compiled one here

    def __init__(self, parent: "ReachSolution", storm: Storm) -> None:
        self.parent = parent
        self.reach = parent.reach
        self.storm = storm
        self.source = parent.solution.roughness
        self._lined: dict[Condition, Lined] = {}
        self._without: dict[str, Governing] = {}
        self._varied: dict[Lined, VariedFlow] = {}
        self._runoff: Runoff | str | None = None

    @property
    def feeders(self) -> list["StormSolution"]:
        return [solved.storms[self.storm.name] for solved in self.parent.feeders]

    @property
    def runoff_or_problem(self) -> Runoff | str | None:
        """The flow from the catchment, or why it is not known. None where the flow is typed."""
        waiting = [self] if self._awaits_runoff else []
        for flows in waiting:  # A loop, since a long chain of reaches would overflow the stack.
            waiting += [each for each in flows.feeders if each._awaits_runoff]
        for flows in reversed(waiting):
            try:
                flows._runoff = accumulate(flows, need(flows.reach.catchment, ""))
            except Missing as problem:
                flows._runoff = str(problem)
        return self._runoff

    @property
    def _awaits_runoff(self) -> bool:
        return self._runoff is None and self.reach.catchment is not None and not self.reach.flows.get(self.storm.name)

    @property
    def runoff(self) -> Runoff | None:
        if isinstance(outcome := self.runoff_or_problem, str):
            raise Missing(outcome)
        return outcome

    @property
    def inflow(self) -> float | None:
        """What enters at the reach's upstream end, typed or from the catchment."""
        return runoff.discharge if (runoff := self.runoff) else self.reach.flows.get(self.storm.name)

    @cached_property
    def discharges(self) -> list[float]:
        """At each section from downstream up. A surveyed section's own flow holds from there down."""
        name = self.storm.name
        flow, flows = self.inflow, []
        for section in reversed(self.reach.sections):
            flows.append(flow := section.flows.get(name, flow))
        return [need(each, f"Give the flow for the storm '{name}'.") for each in reversed(flows or [flow])]

    @cached_property
    def discharge(self) -> float:
        return max(self.discharges)

    @property
    def outflow(self) -> float:
        """What the reach is known to bring to the next."""
        return known(lambda: self.discharges[0]) or 0.0

    @cached_property
    def stability(self) -> Governing:
        return self._governing(self.lined("stability"), lambda: self.profile("stability"))

    @cached_property
    def capacity(self) -> Governing:
        return self._governing(self.lined("capacity"), lambda: self.profile("capacity"), deepest=True)

    @cached_property
    def on_liner(self) -> Governing:
        """The flow with the temporary liner wherever the grass will be."""
        liner = need(self.reach.temporary_liner, "Give the temporary liner.")
        if liner.n:
            source = liner.source or "no named source"
            chosen = Chosen(liner.n, (f"The liner's n is the engineer's own, from {source}.",))
        else:
            chosen = self.source.matting(liner.material, self._depth_with)
        return self._relined(self._line("stability", ("grass", chosen)))

    @cached_property
    def clearance(self) -> Clearance:
        """Where the water at capacity comes nearest to the top of bank."""
        profile = self.profile("capacity")
        uniform = self.capacity.flow if self.capacity.station is None else None
        least = least_clearance(self.parent.layout, profile, uniform, self.parent.solution.constants)
        if self.reach.inlet and isinstance(
            inlet := control(self.reach.inlet, "inlet", self, self.discharges[-1]), Level
        ):
            # A level too high to control the profile still stands against the banks there.
            head, height = profile.states[-1], self.parent.layout.cuts[-1].bank_height
            return min(
                least, Clearance(head.station, height, inlet.elevation - head.bed), key=lambda each: each.freeboard
            )
        return least

    @property
    def has_one_roughness(self) -> bool:
        """Whether the two conditions are sure to give one profile."""
        stability, capacity = known(lambda: self.lined("stability")), known(lambda: self.lined("capacity"))
        section = None if self.reach.sections else self.parent.layout.cuts[0].section
        alike = (stability and stability.surfaces) == (capacity and capacity.surfaces)
        return alike and not (section and (section.breaks or section.crown < float("inf")))

    def profile(self, condition: Condition, *, partial: bool = False) -> Profile:
        """Unless `partial`, a profile that stops short of the reach's upstream end counts as missing."""
        profile = self.parent.solution.network(self.storm.name, condition).profile(self.reach.name)
        if profile.stopped and not partial:
            raise Missing(profile.stopped)
        return profile

    def lined(self, condition: Condition) -> Lined:
        if condition not in self._lined:
            self._lined[condition] = self._line(condition)
        return self._lined[condition]

    def varied(self, lined: Lined) -> VariedFlow:
        """The flow in a reach with one section."""
        if lined not in self._varied:
            self._varied[lined] = self.flow_in(self._channel(lined), self.discharge, self.parent.layout.slope)
        return self._varied[lined]

    def _channel(self, lined: Lined) -> Channel:
        cut = self.parent.layout.cuts[0]
        section = cut.section
        if isinstance(cut.shape, SurveyedShape) and lined.surfaces and cut.has_own_roughness:
            section = Surveyed(cut.shape.points, cut.shape.banks)
        # A section's own zones name no surface, so they never fall back on the bed's roughness.
        return Channel(section, lined.surfaces.get("bed", 1.0), self.parent.solution.constants, lined.surfaces)

    def solver(self, lined: Lined, *, deepest: bool = False) -> Solver:
        if self.reach.sections:
            return surveyed_solver(self.reach, self.storm.name, self.discharges, lined, self.parent.solution.constants)
        return PrismaticSolver(self.varied(lined), self.reach.extent, self.parent.layout.datum, deepest=deepest)

    def without(self, kind: str) -> Governing:
        """The flow with bare earth wherever this kind of lining is."""
        if kind not in self._without:
            self._without[kind] = self._relined(self._line("stability", (kind, self.source.bare_earth())))
        return self._without[kind]

    def _line(self, condition: Condition, instead: tuple[str, Chosen] | None = None) -> Lined:
        layout = self.parent.layout
        if all(cut.has_own_roughness for cut in layout.cuts) and not instead:
            return Lined({}, ("n is from the roughness zones of the survey.",))
        chosen: dict[str, Chosen] = {}
        for lining, names, _ in layout.coverings:
            lining = need(lining, GIVE_LINING)
            replaced = instead[1] if instead and instead[0] == lining.kind else None
            chosen |= dict.fromkeys(names, replaced or self.source.of(lining, condition, self._depth_with))
        notes = tuple(dict.fromkeys(note for each in chosen.values() for note in each.notes))
        return Lined({name: each.roughness for name, each in chosen.items()}, notes, replaces_zones=bool(instead))

    def _relined(self, lined: Lined) -> Governing:
        def profile() -> Profile:
            network = self.parent.solution.network(self.storm.name, "stability")
            return self._alone(lined, network.outlet(self.reach.name), network.inlet(self.reach.name))

        return self._governing(lined, profile)

    def _depth_with(self, n: float) -> float:
        layout = self.parent.layout
        slope, cut = layout.slope, layout.cuts[0]
        if not self.reach.sections and not cut.has_own_roughness:  # the usual case, with no more than it needs
            channel = Channel(cut.section, n, self.parent.solution.constants)
            if depths := self.flow_in(channel, self.discharge, slope).normal_depths:
                return depths[-1]
        lined = Lined({"bed": n}, (), replaces_zones=True)
        end = Normal(slope) if self.reach.sections and slope > 0 else Critical()
        return self._governing(lined, lambda: self._alone(lined, end, end), deepest=True).flow.depth

    def _alone(self, lined: Lined, outlet: Control, inlet: Control | None) -> Profile:
        solver = self.solver(lined)
        try:
            need(solver.subcritical(outlet), "The profile stops at a structure that is not solved.")
            return solver.finish(inlet)
        except NoSolution as problem:
            raise Missing(problem.message) from None

    def _governing(self, lined: Lined, profile: Callable[[], Profile], *, deepest: bool = False) -> Governing:
        reason = "Surveyed sections have no uniform flow."
        if not self.reach.sections:
            varied = self.varied(lined)
            if depths := varied.normal_depths:
                which = "deepest" if deepest else "shallowest"
                notes = (f"The section has {len(depths)} normal depths; the {which} is used.",) * (len(depths) > 1)
                flow = varied.channel.flow(depths[-1 if deepest else 0], varied.discharge)
                return Governing(flow, lined.notes + notes, lambda: varied.critical_depth)
            reason = varied.no_normal_depth
        states, constants = profile().states, self.parent.solution.constants
        state = max(states, key=lambda each: each.depth if deepest else each.velocity)
        note = f"{reason} The {'deepest' if deepest else 'fastest'} flow of the profile is used."
        flow = as_flow(state, constants)
        if not deepest:  # a rough section can bear more shear than the fastest does
            harshest = max(states, key=lambda each: each.depth * each.friction_slope)
            flow = replace(flow, shear=as_flow(harshest, constants).shear)
        return Governing(flow, (*lined.notes, note), lambda: state.critical_surface - state.bed, state.station)


def as_flow(state: State, constants: Constants) -> Flow:
    radius = state.area / state.wetted_perimeter
    return Flow(
        discharge=state.discharge,
        depth=state.depth,
        area=state.area,
        wetted_perimeter=state.wetted_perimeter,
        top_width=state.top_width,
        hydraulic_radius=radius,
        velocity=state.velocity,
        n=constants.manning * state.area * radius ** (2 / 3) / state.conveyance,
        froude=state.froude,
        energy=state.energy_grade - state.bed,
        friction_slope=state.friction_slope,
        shear=constants.unit_weight * state.depth * state.friction_slope,
    )
