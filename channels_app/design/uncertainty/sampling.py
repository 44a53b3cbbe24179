"""Solving the samples of a study, a chunk at a time, in this process or in several."""

import os
import threading
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager, suppress
from math import ceil
from multiprocessing import current_process, get_context, parent_process
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from propcache.api import cached_property

from channels_app.design.document.design import Design
from channels_app.design.document.reach import Reach
from channels_app.design.garbage import collected_after
from channels_app.design.solution import Solution
from channels_app.design.uncertainty.ranges import Ranges
from channels_app.design.uncertainty.screening import Outcome, Screen
from channels_app.design.uncertainty.variation import Common, draw, solve_varied
from channels_app.hydraulics.profiles.states import PrismaticStates
from criteria.errors import InputError
from criteria.facts import Missing
from criteria.pack import parse_pack

MOST_PROCESSES = 4
CHUNKS_PER_PROCESS = 8  # fewer do not repay the second that a process takes to start
PRISMATIC_STATIONS, MOST_SURVEYED_STATIONS = 11, 25
REACH_INPUTS = ("depth", "width", "slope")


class Samples(NamedTuple):
    """A row for each sample."""

    factors: NDArray[np.float64]  # on flow and on roughness
    errors: NDArray[np.float64]  # by reach, then as REACH_INPUTS
    outcomes: NDArray[np.int8]  # by check
    levels: NDArray[np.float64]  # at each station of each reach; NaN where the profile is unknown


class Sampler:
    def __init__(self, screen: Screen, ranges: Ranges) -> None:
        self.screen = screen
        self.ranges = ranges
        self.storm = ranges.storm or _usual_storm(screen)
        self.stations = {reach.name: _stations(reach) for reach in screen.design.reaches}

    @cached_property
    def _common(self) -> Common:
        from channels_app.hydraulics.compiled.prismatic import quickest_flow  # numba is slow to import

        return Common(self.screen.design, self.screen.pack, quickest_flow)

    def run(self, numbers: range) -> Samples:
        screen, count = self.screen, len(numbers)
        variations = [draw(screen.design, self.ranges, number) for number in numbers]
        outcomes = np.full((count, len(screen.checks)), Outcome.UNCHECKED, np.int8)
        levels = np.full((count, sum(map(len, self.stations.values()))), np.nan)
        for row, variation in enumerate(variations):
            with collected_after(), suppress(InputError, ArithmeticError):  # what is not filled in stays unchecked
                solution = solve_varied(screen.design, screen.pack, variation, self._common)
                outcomes[row] = screen.outcomes(solution, screen.checks)
                levels[row] = np.concatenate([self.levels(solution, name) for name in self.stations])
                solution.release()
        errors = [
            [(each.depth, each.width, each.upstream_invert - each.downstream_invert) for each in variation.errors]
            for variation in variations
        ]
        return Samples(np.array([each[:2] for each in variations]), np.array(errors), outcomes, levels)

    def levels(self, solution: Solution, reach: str) -> NDArray[np.float64]:
        try:
            states = solution.reaches[reach].storms[self.storm].profile("capacity").states
        except Missing:
            return np.full(len(self.stations[reach]), np.nan)
        if isinstance(states, PrismaticStates):
            along, surface = states.surface()
        else:
            along, surface = [state.station for state in states], [state.water_surface for state in states]
        return np.asarray(np.interp(self.stations[reach], along, surface))


def sample(sampler: Sampler, chunks: Sequence[range], processes: int | None = None) -> Generator[Samples, None, None]:
    """Each chunk in order. Closing the generator drops those that have not started."""
    if processes is None:
        processes = min(os.cpu_count() or 1, MOST_PROCESSES, len(chunks) // CHUNKS_PER_PROCESS)
    if processes < 2:
        yield from map(sampler.run, chunks)
        return
    inputs = (sampler.screen.design, sampler.screen.pack.document(), sampler.ranges)
    pool = ProcessPoolExecutor(processes, get_context("spawn"), _prepare, inputs)
    try:
        with _children_allowed():
            results = pool.map(_run, chunks)
        yield from results
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def _children_allowed() -> Iterator[None]:
    """A daemon, such as a prefork worker, is denied children lest they outlive it. These end with their parent."""
    process = current_process()
    config = process._config  # type: ignore[attr-defined]
    # Celery's fork of multiprocessing has a key of its own kind, which cannot be sent to a child.
    process._config = config | {"daemon": False, "authkey": bytes(process.authkey)}  # type: ignore[attr-defined]
    try:
        yield
    finally:
        process._config = config  # type: ignore[attr-defined]


_sampler: Sampler  # of a process of the pool


def _prepare(design: Design, pack: dict[str, Any], ranges: Ranges) -> None:
    global _sampler
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _sampler = Sampler(Screen(design, parse_pack(pack)), ranges)


def _end_with_parent() -> None:
    if parent := parent_process():
        parent.join()
        os._exit(1)


def _run(numbers: range) -> Samples:
    return _sampler.run(numbers)


def _usual_storm(screen: Screen) -> str:
    """The one in which the pack holds the water to the banks, or else the rarest."""
    read = (check.storm for check in screen.checks if check.rule.names & {"freeboard", "water_depth"})
    return next(filter(None, read), max(screen.design.storms, key=lambda storm: storm.return_period or 0).name)


def _stations(reach: Reach) -> NDArray[np.float64]:
    if not reach.sections:
        return np.linspace(0, reach.extent, PRISMATIC_STATIONS)
    kept = reach.sections[: -1 : ceil(len(reach.sections) / MOST_SURVEYED_STATIONS)]
    return np.array([each.station for each in (*kept, reach.sections[-1])])
