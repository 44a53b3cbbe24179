from openpyxl import load_workbook
from playwright.sync_api import expect

from tests.browser.audit import faults_of
from tests.browser.steps import fill, follow, press, set_up
from tests.schedules import messy_schedule


def test_a_messy_schedule_of_forty_ditches_reaches_its_findings(visitor, tmp_path):
    (tmp_path / "ditches.xlsx").write_bytes(messy_schedule(40, slope_unit=""))
    page = visitor()
    set_up(page)
    follow(page, "Projects")
    follow(page, "Import files")
    page.get_by_label("Files", exact=True).set_input_files(tmp_path / "ditches.xlsx")
    press(page, "Read the files")

    page.get_by_role("region", name="Questions").get_by_role("combobox").select_option("%")
    expect(page.get_by_label("BW", exact=True)).to_have_value("bottom_width")
    assert faults_of(page, "schedule") == []
    fill(page, {"Temp. Liner": "Left out"})
    press(page, "Use these answers")
    expect(page.get_by_role("region", name="Understood")).to_contain_text("40")
    expect(page.get_by_role("region", name="Left out")).to_contain_text("Temp. Liner")

    fill(page, {"Criteria": "Charlotte"})
    press(page, "Import and check")
    expect(page.locator("#verdict")).to_have_text("Fails, with 1 warning")  # overtopping
    expect(page.get_by_label("Findings in").locator("option")).to_have_count(41)
    page.get_by_label("Findings in").select_option("D-20")  # only 1 ft deep
    expect(page.locator("#finding-list")).not_to_contain_text("D-40")
    expect(page.locator("#finding-list")).to_contain_text("Freeboard")

    page.get_by_text("Export", exact=True).click()
    with page.expect_download() as started:
        follow(page, "Excel workbook")
    started.value.save_as(tmp_path / "out.xlsx")
    assert load_workbook(tmp_path / "out.xlsx")["Reaches"].max_row == 41
