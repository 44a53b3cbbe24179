"""A reach of surveyed sections, built from nothing."""

from playwright.sync_api import expect

from tests.browser import steps
from tests.browser.steps import fill, follow, press
from tests.surveys import ground

POINTS = "Ground points: offset (ft), elevation (ft)"


def pasted(rise):
    return "Offset\tElevation\n" + "\n".join(f"{offset}\t{level}" for offset, level in ground(rise))


def test_reach_of_three_sections_is_built_and_checked(visitor):
    page = visitor()
    steps.set_up(page)
    steps.start_project(page, "Creek")
    follow(page, "Add surveyed reach")
    fill(page, {"Name": "Creek", "2-year flow": "50", "10-year flow": "400", "100-year flow": "900"})
    page.get_by_text("Your own figures for the lining").click()
    fill(page, {"Manning's n": "0.04"})
    fill(page.get_by_role("region", name="Downstream section"), {POINTS: pasted(0)})
    fill(page.get_by_role("region", name="Upstream section"), {"Station": "2+00", POINTS: pasted(1)})
    press(page, "Save and check")

    follow(page, "Duplicate section at 0 ft")
    fill(page, {"Name": "Middle", "Station": "100", POINTS: pasted(0.5), "Left bank": "40", "Right bank": "60"})
    fill(page, {"Roughness zones: offset (ft), n": "0, 0.08\n40, 0.035\n60, 0.06"})
    fill(page, {"Obstructions: left (ft), right (ft), elevation (ft)": "70, 75, 707"})
    fill(page, {"Left levee offset": "30", "Left levee elevation": "707"})
    expect(page.locator("#preview")).to_contain_text("0.035")
    press(page, "Save section")
    expect(page.locator("tbody th")).to_have_text(["No. 1", "Middle", "No. 3"])

    follow(page, "See results")
    # 400 cfs overtops the middle section's 4 ft banks.
    expect(page.locator("#verdict")).to_have_text("Fails, with 1 warning")
    expect(page.locator(".finding", has_text="reeboard").first).to_be_visible()
