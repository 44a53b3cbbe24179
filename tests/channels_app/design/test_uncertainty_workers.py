"""Studies where workers run them, and of designs whose set-up the samples share."""

from multiprocessing import active_children

import billiard
import numpy as np
import pytest

from channels_app.design.uncertainty.sampling import sample
from channels_app.design.uncertainty.variation import draw, solve_varied
from tests.channels_app.design.test_runoff import TABLE, land
from tests.channels_app.design.test_uncertainty import ROUGH, WIDE, assert_same_statuses, sampler_of, study
from tests.designs import reach, report, swale
from tests.networks import branching

CHUNKS = [range(3), range(3, 6)]


def catchments(scale=1.0, **travel):
    storms = [
        {"name": f"{years}-year", "return_period": years, "intensities": [[t, i * share * scale] for t, i in TABLE]}
        for years, share in ((2, 0.7), (10, 1.0), (100, 1.4))
    ]
    reaches = [
        reach(name="Outlet", flows=None, catchment=land(1, 0.5, 8)),
        reach(
            name="Head", drains_to="Outlet", downstream_invert=None, flows=None, catchment=land(3, 0.6, 10, **travel)
        ),
    ]
    return swale(reaches=reaches) | {"storms": storms}


def send_levels(pipe):
    chunks = sample(sampler_of(branching(), **WIDE), CHUNKS, processes=2)
    pipe.send([(each.levels, len(active_children())) for each in chunks])


def test_a_prefork_worker_shares_the_samples_among_processes():
    context = billiard.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)
    worker = context.Process(target=send_levels, args=[sender], daemon=True)
    worker.start()
    sender.close()
    levels, children = zip(*receiver.recv(), strict=True)
    worker.join()
    assert children == (2, 2)
    assert np.array_equal(np.concatenate(levels), sampler_of(branching(), **WIDE).run(range(6)).levels)


def test_a_factor_on_catchment_flows_is_that_factor_on_the_rain():
    sampler = sampler_of(catchments(travel_time=3), flow_low=0.3, flow_high=5)
    samples = sampler.run(range(12))
    assert len({each.tobytes() for each in samples.outcomes}) > 1
    for (factor, _), outcomes in zip(samples.factors, samples.outcomes, strict=True):
        assert_same_statuses(sampler.screen, outcomes, report(catchments(float(factor), travel_time=3)).findings)


def test_a_study_solves_catchment_flows_whose_travel_times_vary():
    result = study(catchments(), **WIDE, **ROUGH, samples=20)
    assert [each["unsolved"] for each in result["band"]] == [0, 0]
    assert all(low < high for each in result["band"] for low, high in zip(each["low"], each["high"], strict=True))


@pytest.mark.parametrize(
    "document", [branching(), catchments(), swale(lining={"kind": "mat", "material": "straw-matting"})]
)
def test_samples_equal_those_solved_afresh_in_python(document):
    sampler = sampler_of(document, **WIDE, **ROUGH)
    screen, samples = sampler.screen, sampler.run(range(15))
    for number, (outcomes, levels) in enumerate(zip(samples.outcomes, samples.levels, strict=True)):
        solution = solve_varied(screen.design, screen.pack, draw(screen.design, sampler.ranges, number))
        assert list(outcomes) == screen.outcomes(solution, screen.checks)
        expected = np.concatenate([sampler.levels(solution, name) for name in sampler.stations])
        assert levels == pytest.approx(expected, abs=1e-9)
