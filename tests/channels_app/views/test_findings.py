import pytest

from channels_app.views.findings import MOST_LISTED, entries


def gathered(*compared):
    same = {"status": "pass", "rule": "r", "title": "Rule", "message": ""}
    each = [same | dict(zip(("reach", "value", "comparison", "limit"), row, strict=True)) for row in compared]
    (entry,) = entries(each * MOST_LISTED)
    return entry["governing"] and entry["governing"]["reach"]


@pytest.mark.parametrize(
    ("compared", "governing"),
    [
        ([("A", 2.0, ">=", 0.5), ("B", 0.6, ">=", 0.5)], "B"),
        ([("A", 9.0, "<=", 10.0), ("B", 1.5, "<=", 2.0)], "A"),  # in proportion, not by difference
        ([("A", 11.0, "<", 10.0), ("B", 3.0, "<", 2.0)], "B"),
        ([("A", -1.0, ">=", 0.0), ("B", -2.0, ">=", 0.0)], "B"),
        ([("A", 1.0, "==", 1.0), ("B", 1.0, "==", 1.0)], None),
        ([("A", 1.0, ">=", 0.5), ("B", None, None, None)], None),
    ],
)
def test_gathered_findings_show_the_one_that_governs(compared, governing):
    assert gathered(*compared) == governing
