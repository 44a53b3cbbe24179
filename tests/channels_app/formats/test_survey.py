import pytest

from channels_app.formats import schedule, survey
from channels_app.formats.schedule import Questions
from criteria.errors import InputError
from tests.schedules import workbook_of

POINTS = [(-10, 103.5), (0, 100), (10, 104)]
ROWS = [[station, offset, level + rise] for station, rise in (("10+00", 0), ("12+50", 2)) for offset, level in POINTS]
TEXT = "\n".join(",".join(map(str, row)) for row in ROWS)
UPSTREAM = {"direction": "upstream"}


def twice(section):
    return f"Section 0\n{section}\nSection 100\n{section}".encode()


@pytest.mark.parametrize(
    "text",
    [
        "-10\t103.5\n0\t100\n10\t104",
        "  -10   103.5\n0 100\n\n10 104\n",
        "Station,Elevation\n-10,103.5\n0,100\n10,104",
        "Creek\nOffset;Elev\nft;ft\n10 L;103,5\n0;100\n10 R;104",
        "Elevation (ft),Offset (in)\n103.5,-120\n100,0\n104,120",
    ],
)
def test_reads_a_section_however_it_is_laid_out(text):
    sections = survey.read(twice(text), units="US", answers=UPSTREAM).design.reaches[0].sections
    assert [each.points for each in sections] == [POINTS, POINTS]


@pytest.mark.parametrize(
    "content",
    [
        TEXT.encode(),
        f"Station,Offset,Elevation\n{TEXT}".encode("utf-16"),
        b"River Sta,Station,Elev\n12+50,-10,105.5\n,0,102\n,10,106\n\n10+00,-10,103.5\n,0,100\n,10,104",
        b"Section 10+00\nOffset,Elev\n-10,103.5\n0,100\n10,104\nSection 12+50\nOffset,Elev\n-10,105.5\n0,102\n10,106",
        workbook_of({"Survey": [["Mill Creek"], ["Station", "Offset (ft)", "Elevation (ft)"], *ROWS]}),
    ],
    ids=["no header", "header", "station given once", "titled blocks", "excel"],
)
def test_reads_a_reach_from_downstream_up(content):
    sections = survey.read(content, "Mill Creek.csv", units="US").design.reaches[0].sections
    assert [(each.name, each.station, each.lowest) for each in sections] == [("10+00", 0, 100), ("12+50", 250, 102)]
    assert sections[0].points == POINTS


def test_a_survey_may_be_imported_wherever_a_schedule_may():
    content = f"Station,Offset (ft),Elevation (ft)\n{TEXT}".encode()
    assert schedule.read(content, "creek.csv").design == survey.read(content, "creek.csv").design


@pytest.mark.parametrize(("left", "right"), [("LB", "RB"), ("L.B.", "R.B."), ("Left bank.", "Right bank.")])
def test_reads_banks_and_roughness_and_lists_other_columns(left, right):
    text = f"Pt,Offset (m),Elev,n,Code\n1,0,5,0.06,\n2,4,3,0.03,{left}\n3,5,1,0.03,\n4,6,3,0.06,{right}\n5,9,5,,"
    imported = survey.read(twice(text), answers=UPSTREAM)
    section, account = imported.design.reaches[0].sections[0], imported.account
    assert (section.banks, section.roughness) == ((4, 6), [(0, 0.06), (4, 0.03), (6, 0.06)])
    assert account.left_out == ["Column 'Pt' matches no field."]


def test_asks_for_the_units_and_for_the_direction_of_a_falling_bed():
    content = TEXT.replace("10+00", "15+00").encode()
    with pytest.raises(Questions) as asked:
        survey.read(content)
    assert [question.key for question in asked.value.questions] == ["units", "direction"]
    sections = survey.read(content, answers={"units": "US", "direction": "downstream"}).design.reaches[0].sections
    assert [(each.name, each.station) for each in sections] == [("15+00", 0), ("12+50", 250)]


def test_all_errors_come_at_once_with_their_cells():
    with pytest.raises(InputError) as refused:
        survey.read(b"Offset,Elev,RS\n0,5,0\n4,low\n6,1\n5,2\n9,5\n0,6,100\n4,2\n9,6", units="US")
    places = [error.field for error in refused.value.errors]
    assert places == ["line 3, column B (elevation)", "line 5, column A (offset)"]


def test_a_bad_cell_on_a_bank_is_not_also_called_a_missing_bank():
    with pytest.raises(InputError) as refused:
        survey.read(b"RS,Offset,Elev,Code\n0,0,5\n,2,low,LB\n,4,1\n,9,5,RB\n100,0,6\n,4,2\n,9,6", units="US")
    assert [error.field for error in refused.value.errors] == ["line 3, column C (elevation)"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("X,Y,Z\n1,2,3", "coordinates"),
        ("1,0,5\n2,4,1\n3,8,5", "Head the columns"),
        ("0,5\n4,1\n8,5", "needs 2"),
        (f"{TEXT}\n{TEXT}", "Another section"),
    ],
)
def test_refuses_what_is_not_a_reach_of_sections(text, message):
    with pytest.raises(InputError, match=message):
        survey.read(text.encode(), units="US")
