import importlib.util
import io
import sys
import zipfile

import numpy as np
import pytest

from channels_app.design.solution import Solution
from channels_app.formats.hec_ras import writing
from criteria.errors import InputError
from tests import hec_ras_models
from tests.designs import grass, reach, report, swale, trapezoid
from tests.networks import CONCRETE, branching
from tests.surveys import creek_design, ground

LOW_FLOW = {"bottom_width": 2, "side_slope": 1, "depth": 0.5, "lining": CONCRETE}


@pytest.fixture
def rivia(monkeypatch):
    """The readers of rivia, without its packages' `__init__`, which import a controller that needs Windows."""
    for name in ("rivia", "rivia.model"):
        monkeypatch.setitem(sys.modules, name, importlib.util.module_from_spec(importlib.util.find_spec(name)))
    from rivia.model.geometry import Geometry
    from rivia.model.steady_flow import SteadyFlow

    return Geometry, SteadyFlow


def written(document):
    with zipfile.ZipFile(io.BytesIO(writing.write(report(document)))) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def description(document):
    return next(content for name, content in written(document).items() if name.endswith(".prj")).decode()


def levels(solution, storm, *names):
    """Stations and water surfaces along reaches that follow one another."""
    start, points = 0, []
    for name in names:
        states = solution.reaches[name].storms[storm].profile("capacity").states
        points += [(start + state.station, state.water_surface) for state in states]
        start += solution.reaches[name].reach.extent
    return np.array(points).T


def differences(document, courses):
    """`courses` gives the design's reaches that each of the model's holds."""
    original, files, found = report(document), written(document), []
    for plan in [name[-3:] for name in files if name[-3:-1] == "p0"]:
        design = hec_ras_models.read(files, plan).design
        assert [each.name for each in design.reaches] == list(courses)
        assert [each for each in design.unsolved if each.kind != "left-out-of-export"] == []
        assert not any(each.unsolved for each in design.reaches)
        again = Solution(design, original.pack)
        for storm in design.storms:
            for name, parts in courses.items():
                stations, surface = levels(again, storm.name, name)
                expected = np.interp(stations - stations[0], *levels(original.solution, storm.name, *parts))
                found += list(abs(surface - expected))
    assert len(found) >= 9
    return np.array(found)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"units": "SI"},
        {"lining": CONCRETE | {"banks": grass()}},
        {"section": trapezoid(depth=0.5)},
        {"section": {"shape": "wide", "bottom_width": 12, "depth": 3}},
        {"section": {"shape": "triangle", "side_slope": [2, 4], "depth": 4}},
        {"section": {"shape": "parabola", "top_width": 20, "depth": 3}},
        {"section": {"shape": "circle", "diameter": 12}},
        {"section": trapezoid(10, 3, 3) | {"shape": "compound", "low_flow": LOW_FLOW}},
        {"section": {"shape": "surveyed", "points": ground(), "banks": [40, 60]}},
    ],
    ids=str,
)
def test_a_drawdown_in_grass_reads_back_to_the_same_water_surface(changes):
    document = swale(**{"slope": 0.004, "outfall": {"boundary": "critical"}} | changes)
    assert differences(document, {"Swale, Main": ["Swale"]}).max() < 0.02


def test_a_network_with_a_drop_and_a_jump_reads_back_to_the_same_water_surface():
    courses = {"Main, Main": ["Main"], "East, Main": ["East"], "Apron, Main": ["Apron", "West"]}
    assert differences(branching(), courses).max() < 0.02


def test_surveyed_sections_keep_their_features_and_levels():
    document = creek_design(unsolved=[])
    assert differences(document, {"Briar, Lower": ["Creek"]}).max() < 0.001
    kept = {
        "banks",
        "roughness",
        "overbank_lengths",
        "ineffective",
        "obstructions",
        "levees",
        "contraction",
        "expansion",
    }
    before, after = report(document).solution.design, hec_ras_models.read(written(document)).design
    assert after.reaches[0].sections[1].model_dump(include=kept) == before.reaches[0].sections[1].model_dump(
        include=kept
    )


def test_an_independent_reader_finds_the_network_its_flows_and_its_boundary(tmp_path, rivia):
    hec_ras_models.write(written(branching()), tmp_path)
    geometry, flows = (read(tmp_path / f"Pond-outfall.{kind}02") for read, kind in zip(rivia, "gf", strict=True))
    assert geometry.reaches == [("Main", "Main"), ("East", "Main"), ("Apron", "Main")]
    assert geometry.junctions == ["Junction 1"]
    sections = geometry.cross_sections("Main", "Main")
    assert sum(each.channel_length for each in sections) == pytest.approx(600)
    assert max(each.channel_length for each in sections) <= 100
    brink = geometry.cross_sections("East", "Main")[-1]
    assert (brink.stations, brink.elevations) == ([-7.5, -1.5, 1.5, 7.5], [707, 705, 705, 707])
    assert (brink.bank_left, brink.bank_right) == (-7.5, 7.5)
    assert {zone.n_value for each in geometry.cross_sections("Apron", "Main") for zone in each.mann_entries} == {0.015}
    assert (flows.profile_names, flows.get_flows("Main", "Main", "600")) == (["10-year"], [34])
    [boundary] = flows.get_boundaries("Main", "Main")
    assert (boundary.dn_type, boundary.dn_known_ws) == (1, 703)


def test_an_independent_reader_finds_levees_and_blocks(tmp_path, rivia):
    hec_ras_models.write(written(creek_design()), tmp_path)
    read_geometry, _ = rivia
    section = read_geometry(tmp_path / "Fescue-swale.g01").cross_sections("Briar", "Lower")[1]
    assert (section.levee_left.station, section.levee_right.elevation) == (30, 707)
    assert [area.permanent for area in section.ineff_areas] == [True, False]
    assert [block.elevation for block in section.blocked_obstructions] == [709]


def test_the_description_says_what_the_project_does_not_hold():
    assert "NOT IN THIS MODEL, in Creek at 50.0: A footbridge." in description(creek_design())
    assert "CONTINUED ABOVE THE TOP OF BANK" in description(swale(depth=0.5))
    assert "The storm 2-year is left out" in description(swale(flows={"2-year": None, "10-year": 5, "100-year": 9}))
    assert "NO BOUNDARY" in description(swale(outfall={"boundary": "water-surface"}))


def test_long_names_with_commas_stay_apart():
    names = ["Fossé du nord, upper", "Fossé du nord, uppermost", "END DESCRIPTION:"]
    design = hec_ras_models.read(written(swale(reaches=[reach(name=name) for name in names]))).design
    assert [each.origin.river for each in design.reaches] == ["Fosse du nord up", "Fosse du nord 2", "END DESCRIPTION:"]


def test_a_reach_with_no_roughness_is_refused():
    with pytest.raises(InputError, match="Swale: Give the reach's lining"):
        written(swale(lining=None))
