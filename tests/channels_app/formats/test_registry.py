import io

import pytest

from channels_app.formats import registry
from channels_app.formats.readers import Choices, Options
from channels_app.formats.schedule import Questions
from criteria.errors import InputError


def test_a_new_row_is_found_by_its_ending_wherever_it_stands(monkeypatch):
    added = registry.Format("shapefile", "Shapefile", (".shp.zip",), writer=lambda subject: b"")
    monkeypatch.setitem(registry.WRITABLE, added.name, added)
    names = [registry.format_to_write(name).name for name in ("A.SHP.ZIP", "a.csv.zip", "a.zip")]
    assert names == ["shapefile", "csv", "hec-ras"]


@pytest.mark.parametrize("name", ["a.prj", "a.xlsm"])
def test_an_ending_that_is_only_read_is_not_written(name):
    assert registry.format_to_read([name])
    with pytest.raises(InputError, match="has to end in"):
        registry.format_to_write(name)


def test_the_questions_of_a_survey_are_offered_as_choices():
    survey, choices = io.BytesIO(b"Station,Offset,Elev\n0,0,5\n,4,1\n,9,5\n100,0,6\n,4,2\n,9,6"), Choices()
    with pytest.raises(Questions):
        registry.read([("creek.csv", survey)], Options(lambda named: None), choices)
    assert [question.key for question in choices.questions] == ["units"]
