from playwright.sync_api import expect

from tests.browser.audit import faults_of
from tests.browser.steps import fill, follow, press, set_up
from tests.hec_ras_models import BRIDGE, model, reach, with_results, with_second_plan, write


def test_an_engineer_previews_a_model_and_imports_it(visitor, tmp_path):
    files = with_results(with_second_plan(model(reach(between=BRIDGE))))
    write(files, tmp_path)
    page = visitor()
    set_up(page)
    follow(page, "Projects")
    follow(page, "Import files")
    press(page, "Read the files")
    expect(page.get_by_role("alert")).to_contain_text("Choose a file")

    page.get_by_label("Files", exact=True).set_input_files([tmp_path / name for name in files])
    press(page, "Read the files")
    expect(page.get_by_role("region", name="Understood")).to_contain_text("Submitted results")
    expect(page.get_by_role("region", name="Left out")).to_contain_text("at 150: The bridge (Mill Road)")
    assert faults_of(page, "model") == []

    page.locator("#plan").select_option("p02")
    fill(page, {"Future": "100", "Project name": "Mill study"})
    press(page, "Import and check")
    expect(page.get_by_role("alert")).to_contain_text("Nothing was saved")
    fill(page, {"Criteria": "Charlotte"})
    press(page, "Import and check")
    expect(page.locator("#verdict")).to_be_visible()
    expect(page.locator("main")).to_contain_text("Mill Road")
    expect(page.locator("main")).to_contain_text("Mill study")
