"""A town writes its own criteria, with no code and no file."""

import re

import pytest
from playwright.sync_api import expect

from criteria.text import dump_yaml
from tests.browser import steps
from tests.browser.steps import PASSWORD, control, fill, follow, press
from tests.designs import grass, swale

# A type I ditch that stays within its banks in every storm, but with less than 1 ft to spare in the 100-year one.
DITCH = swale(criteria="iowa-swmm", bottom_width=4, depth=1.75, lining=grass("smooth-brome", "D", "C"))
DITCH_FILE = {"name": "ditch.yaml", "mimeType": "application/yaml", "buffer": dump_yaml(DITCH).encode()}
PASTE = """(cell, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  cell.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""


@pytest.fixture
def engineer(visitor):
    page = visitor()
    steps.set_up(page)
    return page


@pytest.fixture
def town(visitor, engineer):
    """The town's administrator, at a new draft that adopts Iowa's chapter."""
    steps.add_town(engineer)
    page = visitor("town", PASSWORD)
    steps.start_draft(page)
    return page


def tab(page, name):
    follow(page.get_by_role("navigation", name="Draft"), name)


def test_town_adopts_iowa_with_more_freeboard_and_a_verdict_changes(engineer, town):
    steps.upload_design(engineer, DITCH)
    expect(engineer.locator("#verdict")).to_have_text("Passes")
    follow(engineer, "Submit for review")
    press(engineer, "Submit")

    expect(town.get_by_role("region", name="Inherited from Iowa")).to_contain_text("Flow within the banks")
    follow(town, "Add rule")
    rule = {"Title": "Freeboard in the 100-year storm", "Id": "4.2", "Topic": "freeboard", "Citation": "Section 4.2"}
    fill(town, rule | {"Storm": "100", "Requirement": "freebord >= 1 ft"})
    press(town, "Save rule")
    expect(control(town, "Requirement")).to_have_accessible_description(re.compile("Did you mean 'freeboard'"))
    fill(town, {"Requirement": "", "Search facts, tables and terms": "freeboard"})
    expect(town.locator("[data-insert=bend_radius]")).to_be_hidden()
    town.locator("[data-insert=freeboard]").click()
    town.keyboard.type(" >= 1 ft")
    press(town, "Save rule")
    expect(town.get_by_role("region", name="In this pack")).to_contain_text("freeboard >= 1 ft")

    tab(town, "Publish")
    expect(town.get_by_role("button", name="Publish")).to_be_disabled()
    follow(town, "Go to the examples")
    follow(town, "Try a design")
    control(town, "Or a file").set_input_files(DITCH_FILE)
    press(town, "Check under the draft")
    expect(town.locator("#verdict")).to_have_text("Fail")
    press(town, "Keep as an example")
    expect(town.get_by_text("Holds", exact=True)).to_be_visible()
    tab(town, "Changes")
    expect(town.get_by_role("main")).to_contain_text("Freeboard in the 100-year storm")
    tab(town, "Re-check")
    press(town, "Start re-check")
    expect(town.get_by_role("heading", name="1 of 1 verdict would change")).to_be_visible()
    tab(town, "Publish")
    press(town, "Publish")
    expect(town.get_by_text("Published Demo town, edition 1")).to_be_visible()

    follow(engineer, "Projects")
    follow(engineer, DITCH["name"])
    follow(engineer, "Settings")
    fill(engineer, {"Criteria": "Demo town"})
    press(engineer, "Save")
    follow(engineer, "See results")
    expect(engineer.locator("#verdict")).to_have_text("Fails")
    for text in ("Freeboard in the 100-year storm", "≥ 1 ft", "Demo town drainage ordinance, Section 4.2"):
        expect(engineer.locator(".finding").first).to_contain_text(text)


def test_table_is_pasted_from_a_spreadsheet_and_mended_in_the_grid(town):
    tab(town, "Tables")
    follow(town, "Add table")
    fill(town, {"Title": "Velocity", "Id": "town_velocity", "Citation": "Table 1", "Unit of the values": "ft/s"})
    fill(town, {"Title of key 1": "Slope", "Kind of key 1": "Bands", "Unit of key 1": "%"})
    press(town, "Add value column")
    control(town, "Heading 1").evaluate(PASTE, 'Sand\tSilt\t"Stiff\nclay"\r\n')
    rows = "0-2\t5\t9\t6\r\n2-4\t45\t9\t5\r\nsubtotal\t0\t0\t0\r\n5-8\t3\t9\t4\r\n"
    control(town, "Row 1, column 1").evaluate(PASTE, rows)
    fill(town, {"Title of key 2": "Soil"})
    control(town, "Row 2, column 2").press("F2")
    expect(control(town, "Likely value")).to_be_focused()
    fill(town, {"Likely value": "4.5", "Why it looks wrong": "The point is lost."})
    press(town, "Remove row 3")
    press(town, "Remove column 3")
    press(town, "Save table")

    expect(town.get_by_text("Row 3: Slope: no band covers 4 to 5.")).to_be_visible()
    expect(control(town, "Row 3, column 1")).to_have_attribute("aria-invalid", "true")
    fill(town, {"Row 3, column 1": "over 4"})
    press(town, "Save table")
    follow(town, "Edit town_velocity")
    expect(control(town, "Heading 2")).to_have_value("Stiff clay")
    cells = town.locator(".grid tbody input").evaluate_all("cells => cells.map(cell => cell.value)")
    assert cells == ["0 to 2", "5", "6", "2 to 4", "45", "5", "over 4", "3", "4"]
    control(town, "Row 2, column 2").focus()
    expect(control(town, "Likely value")).to_have_value("4.5")
