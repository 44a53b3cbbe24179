import io
import zipfile
from datetime import datetime, time, timedelta

import pytest
from openpyxl import load_workbook

from channels_app.design import check, parse_design
from channels_app.formats import schedule, workbook
from channels_app.formats.spreadsheets import excel, sheets
from channels_app.forms.reach_inputs.linings import inputs_by_lining
from criteria.errors import InputError
from criteria.library import shipped_pack
from tests.schedules import messy_schedule, workbook_of

ROW = {"Reach": "A", "Length (ft)": 400, "Slope (%)": 2, "Q10 (cfs)": 16.5, "BW": 3, "Side Slope": "3:1", "Depth": 2}
SECTION = {"shape": "trapezoid", "bottom_width": 3, "side_slope": 3, "depth": 2}
REACH = {"name": "A", "length": 400, "slope": 0.02, "flows": {"10-year": 16.5}, "section": SECTION}
HEADER, VALUES = ",".join(ROW), ",".join(map(str, ROW.values()))


def table(without="", **changes):
    row = {key: value for key, value in ROW.items() if key not in without.split("|")} | changes
    return [list(row), list(row.values())]


def read(content, **options):
    if isinstance(content, list):
        content = "\n".join("\t".join(map(str, row)) for row in content)
    return schedule.read(content.encode() if isinstance(content, str) else content, "ditches.csv", **options)


def reaches(content, **options):
    return read(content, **options).design.document()["reaches"]


def refusal(content, kind=InputError, **options):
    with pytest.raises(kind) as caught:
        read(content, **options)
    return caught.value


@pytest.mark.parametrize(
    "text",
    [
        pytest.param(f"Oak Hill, phase 2\nBy: JB,,Date:,2024\n\n{HEADER}\n{VALUES}", id="title"),
        pytest.param(f"{HEADER}\r\n,,,\r\n\r\n{VALUES}\r\n\r\n", id="blank rows"),
        pytest.param(f"{HEADER}\n{VALUES}\nTotal,400,,16.5", id="totals"),
        pytest.param(f"{HEADER}\n{VALUES}\n,400,,16.5", id="totals with no label"),
        pytest.param(f"{HEADER}\n{VALUES}\n{HEADER}\nNote: seed by May 1", id="repeated header and note"),
        pytest.param("ID,L,S,Q10,B,Z,Depth\n,ft,%,(cfs),ft,H:V,in\nA,400,2,16.5,3,3,24", id="units row"),
        pytest.param("ID;L (ft);S (%);Q10;BW;SS;Depth\nA;400,0;2,000;16,5;3;3,0:1;2", id="decimal commas"),
        pytest.param(f"sep=|\n{HEADER}\n{VALUES}".replace(",", "|"), id="declared separator"),
        pytest.param(f"{HEADER}\n{VALUES.replace('3:1', '3:01:00 AM')}", id="time of day saved as text"),
        pytest.param(
            "Ditch,Station,,Slope,Q10 (cfs),BW,SS,Depth\n,From,To,,,,,\nA,12+50,16+50,2%,16.5,3,3,2", id="two rows"
        ),
    ],
)
def test_reads_a_schedule_however_it_is_laid_out(text):
    assert reaches(text) == [REACH]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_reads_each_encoding(encoding):
    assert reaches(f"{HEADER}\nFossé – {VALUES}".encode(encoding)) == [REACH | {"name": "Fossé – A"}]


@pytest.mark.parametrize(
    ("usual", "others"),
    [
        ("Q10 (cfs)", ["Q-10", "10-yr Flow (cfs)", "Q 10yr, cfs", "10 Year Q", "Peak Flow 10-year [ft³/s]", "q10_cfs"]),
        ("BW", ["Bottom Width", "Bot. Width (ft.)", "BottomWidth", "B.W.", "base_width_ft", "b"]),
        ("Slope (%)", ["Slope %", "Grade, %", "Long. Slope (percent)", "S0 (%)", "SLOPE%"]),
        ("Side Slope", ["Side Slopes (H:V)", "Z", "SS (x:1)", "Sideslope"]),
        ("Reach", ["Ditch ID", "Swale #", "Channel Name"]),
    ],
)
def test_matches_the_usual_headings(usual, others):
    for heading in others:
        assert reaches(table(usual, **{heading: ROW[usual]}), units="US") == [REACH], heading


@pytest.mark.parametrize(
    "stations",
    [{"From Sta": "12+50", "To Sta": "16+50"}, {"From": "16+50.00", "To": "12+50"}, {"Station": "12+50 to 16+50"}],
)
def test_stations_give_the_length(stations):
    assert reaches(table("Length (ft)", **stations)) == [REACH]


def test_numbered_structures_are_not_stations():
    assert "No column gives the length" in str(refusal(table("Length (ft)", From=1, To=2)))


def test_inverts_give_the_slope():
    assert reaches(table("Slope (%)", **{"U/S Inv": 708, "D/S Inv": 700})) == [REACH | {"downstream_invert": 700}]


def test_converts_the_units_of_headings():
    design = read("ID;Length (m);Slope (‰);Q10 (L/s);BW (mm);Z\nA;1 200,5;20;450;600;2").design
    [reach] = design.reaches
    assert (design.units, reach.length, reach.slope) == ("SI", 1200.5, 0.02)
    assert (reach.flows, reach.section.bottom_width) == ({"10-year": 0.45}, 0.6)


@pytest.mark.parametrize(
    ("cell", "slope"), [(time(3, 1), 3), (timedelta(hours=25, minutes=1), 25), (time(1, 1), 1), (181 / 1440, 3)]
)
def test_a_time_of_day_is_the_side_slope_that_was_typed(cell, slope):
    assert reaches(workbook_of({"S": table(**{"Side Slope": cell})}))[0]["section"]["side_slope"] == slope


@pytest.mark.parametrize("heading", ["Slope", "Slope (%)"])
@pytest.mark.parametrize(("value", "number_format"), [(0.02, "0.00%"), (2, '0.0"%"'), (2, r"0\%")])
def test_a_percent_format_is_read_as_it_shows(heading, value, number_format):
    assert reaches(workbook_of({"S": table("Slope (%)", **{heading: value})}, {"G2": number_format})) == [REACH]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"BW": 0}, {"shape": "triangle", "side_slope": 3}),
        ({"Side Slope": "vertical"}, {"shape": "rectangle", "bottom_width": 3}),
        ({"Side Slope": "3:1 / 4:1"}, SECTION | {"side_slope": [3, 4]}),
        ({"Side Slope": "", "Foreslope": "6:1", "Backslope": 2}, SECTION | {"side_slope": [6, 2]}),
    ],
)
def test_the_dimensions_give_the_shape(changes, expected):
    assert reaches(table(**changes))[0]["section"] == expected | {"depth": 2}


@pytest.mark.parametrize(
    ("without", "changes", "key", "answer", "path", "value"),
    [
        ("Slope (%)", {"Slope": 2}, "unit:slope", "%", "slope", 0.02),
        ("Slope (%)", {"Slope": 0.5}, "unit:slope", "%", "slope", 0.005),
        ("Slope (%)", {"Slope": 1 / 9}, "slope:1:100", "ratio", "slope", 0.01),
        ("", {"Side Slope": time(1, 3)}, "order:side_slope", "v:h", "section.side_slope", 3),
        ("", {"Side Slope": time(0, 1, 1, 500000)}, "order:side_slope", "v:h", "section.side_slope", 1.5),
        ("", {"Length (ft)": "1,200"}, "comma", "thousands", "length", 1200),
        ("", {"Lining": "Rip-rap", "D50": 9}, "unit:d50", "in", "lining.d50", 0.75),
        ("", {"Lining": "Type 4"}, "lining:type 4", "mat", "lining.kind", "mat"),
        ("", {"n": 0.03}, "lining:", "earth", "lining.n", 0.03),
        ("", {"Lining": "Sod", "Retardance": "C"}, "retardance", "both", "lining.retardance.capacity", "C"),
        ("", {"Lining": "Sod", "Retardance": "D/B", "n": 0.04}, "roughness", "n", "lining.n", 0.04),
        ("", {"Sta": "1+00 - 2+00"}, "length", "stations", "length", 100),
        ("", {"US Invert": 104, "DS Invert": 100}, "slope", "inverts", "slope", 0.01),
        ("Length (ft)|Q10 (cfs)", {"Length": 90}, "units", "SI", "length", 90),
    ],
)
def test_what_is_ambiguous_is_asked_about(without, changes, key, answer, path, value):
    content = workbook_of({"S": table(without, **changes)})
    asked = refusal(content, schedule.Questions, answers={key: "no such option"})
    assert ([question.key for question in asked.questions], asked.problems) == ([key], [])
    assert asked.columns[0].field == "name"
    [found] = reaches(content, answers={key: answer})
    for step in path.split("."):
        found = found[step]
    assert found == value


def test_an_answer_about_steep_slopes_is_not_applied_to_small_ones():
    text = "ID,Length (ft),Slope,BW,Z\nA,9,2,3,3\nB,9,0.02,3,3"
    [question] = refusal(text, schedule.Questions, answers={"unit:slope": "%"}).questions
    assert (question.key, question.place) == ("unit:small-slope", "line 3, column C (Slope)")


def test_an_unknown_unit_is_never_taken_for_the_usual_one():
    asked = refusal(table("Q10 (cfs)", **{"Q10 (MGD)": 3}), schedule.Questions, columns={"Q10 (MGD)": "flow:10"})
    assert asked.questions[0].key == "unit:flow:10"


def test_unmatched_columns_are_listed_and_the_match_can_be_corrected():
    content = table("BW", **{"Sohle": 3, "Flow Depth": 0.8, "Top Width": 15})
    assert [each.heading for each in refusal(content).columns if not each.field] == ["Sohle", "Flow Depth"]
    imported = read(content, columns={"Sohle": "bottom_width", "Top Width": ""})
    assert imported.design.document()["reaches"] == [REACH]
    assert imported.account.left_out == [f"Column '{name}' matches no field." for name in ("Flow Depth", "Top Width")]


def test_two_columns_cannot_give_one_field():
    assert "both match Bottom width" in str(refusal(table(**{"Bottom Width": 4})))


def test_all_errors_come_at_once_with_their_cells():
    rows = [[*ROW, "Drains to"], ["A", "long", 2, 5, -3, 3, 2], ["B", 9, 2, "=A1*2", None, datetime(2024, 3, 1), 2]]
    error = refusal(workbook_of({"S": [*rows, ["C", 9, 2, 5, 3, 3, 2, "Z"], ["D", 9, 2, 5, None, 3, 2]]}))
    cells = {tuple(each.field.split(" (")[0].split(", ")) for each in error.errors}
    expected = ["2B", "2E", "3D", "3F", "4H", "5E"]
    assert cells == {("sheet 'S'", f"row {row}", f"column {column}") for row, column in expected}


def test_a_ditch_of_several_rows_is_named_by_its_stations():
    text = "Ditch,From,To,Slope,BW (ft),Z\nA,0+00,1+00,1%,2,3\n,1+00,3+00,2%,2,3"
    assert [reach["name"] for reach in reaches(text)] == ["A 0+00 to 1+00", "A 1+00 to 3+00"]


def test_asks_which_of_two_schedules_to_read():
    content = workbook_of({"Cover": [["Oak Hill"]], "East": table(Reach="E"), "West": table()})
    assert list(refusal(content, schedule.Questions).questions[0].options) == ["East", "West"]
    assert reaches(content, sheet="West") == reaches(content, answers={"sheet": "West"}) == [REACH]


def test_the_template_imports_and_keeps_ratios_as_text():
    assert [reach["name"] for reach in reaches(schedule.template())] == ["Ditch A", "Ditch B"]
    assert load_workbook(io.BytesIO(schedule.template())).active.column_dimensions["J"].number_format == "@"


def test_a_messy_schedule_of_40_ditches_imports():
    found = reaches(messy_schedule())
    assert [reach["length"] for reach in found] == [250] * 40
    assert {reach["section"]["side_slope"] for reach in found} == {3}
    assert reaches(messy_schedule(slope_unit=""), answers={"unit:slope": "%"}) == found


def test_an_exported_workbook_comes_back_as_the_same_design():
    design = parse_design(read(schedule.template()).document(criteria="charlotte-mecklenburg"))
    assert read(workbook.write(check(design, shipped_pack("charlotte-mecklenburg")))).design == design


@pytest.mark.parametrize(("name", "page"), [("Канава", "cp1251"), ("Rów Głęboki, źródło", "cp1250")])
def test_asks_about_a_code_page_that_is_not_western(name, page):
    content = f'{HEADER}\n"{name}"{VALUES[1:]}'.encode(page)
    assert refusal(content, schedule.Questions).questions[0].key == "encoding"
    assert reaches(content, answers={"encoding": page}) == [REACH | {"name": name}]


def test_an_unquoted_comma_does_not_shift_the_columns():
    assert "line 2: This has more cells" in str(refusal(f"{HEADER}\n{VALUES.replace('16.5', '16,5')}"))


def test_a_stray_byte_does_not_garble_the_other_names():
    assert "line 3: This line is not in UTF-8" in str(
        refusal(f"{HEADER}\né{VALUES}\n".encode() + b"\xe9" + VALUES.encode())
    )


def test_the_template_holds_all_that_a_check_needs():
    report = check(read(schedule.template()).design, shipped_pack("charlotte-mecklenburg"))
    assert [finding.message for finding in report.findings if finding.status in ("missing", "fail")] == []


def test_the_reaches_sheet_of_an_exported_workbook_is_a_schedule():
    design = read(table(Lining="Tall fescue", Retardance="D/B")).design
    exported = workbook.write(check(design, shipped_pack("charlotte-mecklenburg")))
    assert read(exported, sheet="Reaches").design.reaches == design.reaches


def with_part(content, name, part):
    stream = io.BytesIO(content)
    with zipfile.ZipFile(stream, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, part)
    return stream.getvalue()


def test_refuses_what_is_past_a_limit(monkeypatch):
    monkeypatch.setattr(excel, "MOST_EXPANDED", 100_000)
    assert "larger than 20 MB" in str(refusal(b"a" * 20_000_001))
    assert "expands to" in str(refusal(with_part(messy_schedule(1), "../big", b"0" * 100_000)))
    assert "entities" in str(refusal(with_part(messy_schedule(1), "a.xml", b"<!DOCTYPE a [<!ENTITY b 'c'>]>")))
    assert "256 columns" in str(refusal("a," * 257))
    assert "5,000 reaches" in str(refusal(HEADER + f"\n{VALUES}" * 5001))
    monkeypatch.setattr(sheets, "MOST_ROWS", 10)
    assert "10 rows" in str(refusal("a\n" * 11))


def test_says_what_to_do_with_an_old_workbook_or_a_stray_quote():
    assert ".xlsx" in str(refusal(b"\xd0\xcf\x11\xe0 and so on"))
    assert str(refusal(f'{HEADER}\n"{VALUES}\n{VALUES}\n')) == "line 2: A quote is not closed."


ENDS = b"""Ditch,Drains to,Length (ft),Slope (%),BW (ft),Side slope,Soil,Receiving soil
A,B,90,1,2,3,Erodible,
B,Creek,90,1,2,3,Silt loam,Stiff clay
"""


def test_a_destination_that_is_no_reach_is_asked_about_and_never_taken_for_an_outfall():
    with pytest.raises(schedule.Questions) as asked:
        schedule.read(ENDS, "ends.csv")
    assert ([each.key for each in asked.value.questions], asked.value.problems) == (["drains-to:Creek"], [])
    with pytest.raises(schedule.ScheduleError, match=r"line 3.*no reach 'Creek'"):
        schedule.read(ENDS, "ends.csv", answers={"drains-to:Creek": "reach"})
    design = schedule.read(ENDS, "ends.csv", answers={"drains-to:Creek": "outfall"}).design
    assert [reach.drains_to for reach in design.reaches] == ["B", None]


def test_a_soil_may_be_an_erodibility_and_the_only_outfall_is_the_designs():
    design = schedule.read(ENDS.replace(b"Creek", b"Outfall"), "ends.csv").design
    soils = [(reach.soil.erodibility, reach.soil.material) for reach in design.reaches]
    assert soils == [("erodible", None), (None, "silt-loam")]
    assert (design.outfall.receiving_soil, design.reaches[1].outfall) == ("stiff-clay", None)


@pytest.mark.parametrize("field", ["d50", "d100", "thickness", "retardance.stability", "retardance.capacity"])
def test_a_column_may_be_headed_as_the_editor_labels_it(field):
    linings = inputs_by_lining(shipped_pack("charlotte-mecklenburg"))
    [label] = [each.label for inputs in linings.values() for each in inputs if each.name == field]
    column = read(table(**{label: ""})).columns[-1]
    assert (column.field, column.label) == (field.removeprefix("retardance."), label)
