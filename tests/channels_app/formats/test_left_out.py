"""Writing a model and reading it back does not lose what Thalweg cannot solve."""

import pytest

from channels_app.design import check, parse_design
from channels_app.formats.hec_ras import read_path
from channels_app.formats.hec_ras.writing import write as write_hec_ras
from channels_app.formats.left_out import MOST_ITEMS, carried
from channels_app.formats.swmm import read, write
from tests import hec_ras_models as models
from tests.wrong_designs import BARE, channel, design, pack_named

PACK = pack_named(BARE)
BRIDGE = {"kind": "bridge", "description": "The bridge is not solved. " * 8 + "Check it.", "station": 50}


@pytest.fixture(params=["hec-ras", "swmm"])
def there_and_back(request, tmp_path):
    def convert(original):
        if request.param == "swmm":
            return read(write(original, PACK)).design
        (tmp_path / "model.zip").write_bytes(write_hec_ras(check(original, PACK)))
        return read_path(tmp_path / "model.zip").design

    return convert


def test_unsolved_items_come_back_and_keep_the_design_from_passing(there_and_back):
    original = parse_design(design(channel(unsolved=[BRIDGE, BRIDGE]), criteria=None))
    again = there_and_back(there_and_back(original))
    assert [each.description for each in again.unsolved] == [f"In Swale at 50.0: {BRIDGE['description']}"] * 2
    assert [each.status for each in check(again, PACK).findings if each.topic == "unsolved"] == ["missing"] * 2


def test_a_design_with_none_comes_back_with_none(there_and_back):
    assert there_and_back(parse_design(design(criteria=None))).unsolved == []


def test_the_loss_of_a_models_own_results_is_told(there_and_back):
    [item] = there_and_back(models.read(models.with_results(models.model())).design).unsolved
    assert "water levels that came with the original model" in item.description


def test_odd_notices_are_bounded_and_printable():
    found = carried(["- NOT IN THIS MODEL: a\x00b" + "c" * 9000, "NOT IN THIS MODEL: "] * (MOST_ITEMS + 2))
    assert (found[0][:3], len(found[0]) < 2000, found[-1]) == ("A?b", True, "2 more items were left out.")
