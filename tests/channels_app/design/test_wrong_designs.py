"""No wrong design gets a bare pass, under any pack."""

import jsonpatch
import pytest

from channels_app.design import with_fixes
from criteria.errors import InputError
from tests.designs import report, trapezoid
from tests.packs import pack_of
from tests.wrong_designs import (
    BARE,
    DOUBTFUL,
    OVERFLOWING,
    PACKS,
    UNCHECKABLE,
    channel,
    design,
    flows,
    pack_named,
    tailwater,
)

every_pack = pytest.mark.parametrize("pack", PACKS)


def under(pack, document):
    pack = pack_named(pack) if isinstance(pack, str) else pack
    return report(document | {"criteria": pack.id}, pack)


def warned(checked):
    return {each.topic for each in checked.warnings} - {"units"}


def overtopping(checked):
    return {each.storm: each.status for each in checked.findings if each.topic == "overtopping"}


@every_pack
def test_a_sound_design_has_no_warning(pack):
    checked = under(pack, design())
    assert checked.verdict != "fail"
    assert not warned(checked)


@every_pack
def test_water_above_the_banks_fails(pack):
    for name, document in OVERFLOWING.items():
        checked = under(pack, document)
        assert (checked.verdict, "10-year" in overtopping(checked)) == ("fail", True), name


@every_pack
def test_a_design_whose_capacity_is_unknown_is_incomplete(pack):
    assert {name: under(pack, each).verdict for name, each in UNCHECKABLE.items()} == dict.fromkeys(
        UNCHECKABLE, "incomplete"
    )


@every_pack
def test_a_likely_slip_is_a_warning(pack):
    assert [name for name, (each, topic) in DOUBTFUL.items() if topic not in warned(under(pack, each))] == []


@every_pack
def test_leaving_out_the_design_storm_does_not_give_a_bare_pass(pack):
    checked = under(pack, design(channel(flows={"2-year": 12}), storms=[{"name": "2-year", "return_period": 2}]))
    assert checked.verdict == "incomplete" or "frequent_storms" in warned(checked)


@every_pack
def test_a_slope_of_2_is_refused(pack):
    with pytest.raises(InputError, match="write the sign: 2%"):
        under(pack, design(channel(slope=2)))


def test_units_other_than_the_manuals_are_a_warning_and_no_finding():
    [warning] = under("ilri-drainage", design()).warnings
    assert (warning.topic, "US units" in warning.text) == ("units", True)


def test_a_storm_rarer_than_the_manuals_may_spill_with_a_warning():
    checked = under("charlotte-mecklenburg", design(channel(flows=flows(12, 17, 600), drainage_area=100)))
    assert (checked.verdict, warned(checked)) == ("pass", {"overtopping"})


def test_a_commoner_storm_than_the_manuals_may_not_spill():
    checked = under("charlotte-mecklenburg", design(channel(flows=flows(600, 17, 26))))
    assert (checked.verdict, overtopping(checked)) == ("fail", {"2-year": "fail"})


def test_one_overflow_needs_one_variance_where_the_pack_has_its_own_rule():
    checked = under("iowa-swmm", design(channel(flows=flows(12, 17, 600))))
    assert [each.topic for each in checked.findings if each.status == "fail"] == ["freeboard"]


def test_a_rule_that_skips_the_reach_does_not_excuse_it():
    pack = pack_of({"require": "slope > 0"}, {"storm": 10, "when": "slope > 1%", "require": "freeboard >= 1 ft"})
    expected = {"2-year": "fail", "10-year": "fail", "100-year": "advisory"}
    assert overtopping(under(pack, OVERFLOWING["too much flow"])) == expected


def test_a_rule_on_normal_depth_does_not_hide_the_backwater():
    pack = pack_of({"storm": 10, "require": "bank_height - capacity_depth >= 0.5 ft"})
    assert overtopping(under(pack, tailwater(704)))["10-year"] == "fail"
    assert warned(under(pack, tailwater(701.2))) == {"drowned"}


def test_water_that_spills_only_on_the_outside_of_a_bend_fails():
    straight = channel(flows=flows(12, 17, 300))
    assert under(BARE, design(straight)).verdict == "pass"
    assert overtopping(under(BARE, design(straight | {"bends": [{"station": 200, "radius": 30}]}))) == {
        "100-year": "fail"
    }


@pytest.mark.parametrize("name", ["too much flow", "tailwater above the banks"])
def test_overtopping_has_a_fix_that_cures_it(name):
    checked = with_fixes(under(BARE, OVERFLOWING[name]))
    [fix] = [each.fix for each in checked.findings if (each.topic, each.storm) == ("overtopping", "100-year")]
    assert under(BARE, jsonpatch.apply_patch(checked.solution.design.document(), fix["patch"])).verdict == "pass"


@pytest.mark.parametrize("pack", ["ilri-drainage", BARE])
def test_a_lining_that_no_rule_checks_for_erosion_is_a_warning(pack):
    checked = under(pack, design(channel(slope=0.03, lining={"kind": "earth", "n": 0.022})))
    assert (checked.verdict, warned(checked)) == ("pass", {"unchecked_erosion"})


def test_the_engineers_own_limit_checks_erosion_but_is_a_warning_itself():
    earth = {"kind": "earth", "n": 0.022, "permissible_velocity": 50, "source": "A guess"}
    assert warned(under("ilri-drainage", design(channel(lining=earth)))) == {"given_value"}


def test_each_lining_of_a_reach_needs_its_own_erosion_check():
    pack = pack_of({"storm": 10, "when": "lining_kind == 'earth'", "require": "lining_velocity <= 9 ft/s"})
    lining = {"kind": "earth", "n": 0.022, "banks": {"kind": "grass", "n": 0.03}}
    found = under(pack, design(channel(lining=lining, section=trapezoid(6, 4, 3)))).findings
    assert [each.part for each in found if each.topic == "unchecked_erosion"] == ["banks"]


@pytest.mark.parametrize("pack", ["charlotte-mecklenburg", "iowa-swmm", "ilri-drainage"])
def test_an_absent_lining_is_asked_for_once_for_depth_and_once_for_erosion(pack):
    asking = [each for each in under(pack, design(channel(lining=None))).findings if "lining." in each.message]
    assert [(each.topic, each.status) for each in asking] == [("freeboard", "missing"), ("velocity", "missing")]
    assert asking[0].notes[-1].startswith("These wait for the lining too: ")
