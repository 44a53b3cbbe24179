"""Things that people do on the pages, found as they find them: by label and by name."""

import json
import re

from playwright.sync_api import expect

PASSWORD = "tall fescue swale"

# Charlotte-Mecklenburg Storm Water Design Manual, 3.4.7, with flows for the other two storms.
SWALE = {
    "Name": "Swale",
    "Length": "400",
    "Slope": "2%",
    "Downstream invert": "700",
    "2-year flow": "11.9",
    "10-year flow": "16.6",
    "100-year flow": "26",
    "Bottom width": "3",
    "Side slope": "3:1",
    "Depth": "24 in",
    "Grass": "Tall fescue",
    "Retardance for stability": "D",
    "Retardance for capacity": "B",
    "Erodibility": "Erodible",
    "Temporary liner": "Straw matting",
}


def control(page, label):
    """The visible control with this label, whatever unit follows it."""
    return page.get_by_label(re.compile(rf"^{re.escape(label)}( \(.*\))?$")).filter(visible=True)


def ready(target):
    """The target, once its page's scripts have loaded and will notice what is done to it."""
    target.wait_for()
    target.page.wait_for_load_state()
    return target


def fill(page, values):
    for label, value in values.items():
        field = ready(control(page, label))
        if field.evaluate("element => element.tagName") == "SELECT":
            option = field.locator("option", has_text=re.compile(f"^{re.escape(value)}")).first
            field.select_option(option.get_attribute("value"))
        else:
            field.fill(value)


def follow(page, name):
    ready(page.get_by_role("link", name=name).first).click()


def press(page, name):
    ready(page.get_by_role("button", name=name, exact=True)).click()


def set_up(page):
    fill(page, {"Username": "engineer", "Password": PASSWORD, "Password again": PASSWORD, "Your firm": "Demo firm"})
    press(page, "Create account")


def add_agency_and_reviewer(page):
    follow(page, "People")
    follow(page, "Add organisation")
    fill(page, {"Name": "Demo agency"})
    page.get_by_label("Charlotte").check()
    press(page, "Add organisation")
    follow(page.get_by_role("region", name="Demo agency"), "Add member")
    fill(page, {"Full name": "Demo reviewer", "Username": "reviewer", "Password": PASSWORD, "Role": "Reviewer"})
    press(page, "Add member")


def add_town(page):
    follow(page, "People")
    follow(page, "Add organisation")
    fill(page, {"Name": "Demo town"})
    page.get_by_label("Iowa").check()
    press(page, "Add organisation")
    follow(page.get_by_role("region", name="Demo town"), "Add member")
    fill(page, {"Full name": "Demo reviewer", "Username": "town", "Password": PASSWORD, "Role": "Administrator"})
    press(page, "Add member")


def start_draft(page):
    follow(page, "Criteria")
    follow(page, "Iowa")
    page.get_by_role("link", name="Extend", exact=True).click()
    fill(page, {"Name": "Demo town", "Id": "demo-town", "Manual": "Demo town drainage ordinance"})
    press(page, "Start draft")


def start_project(page, name):
    follow(page, "Projects")
    follow(page, "New project")
    fill(page, {"Project name": name, "Criteria": "Charlotte"})
    press(page, "Create project")
    follow(page, "Edit outfall")
    fill(page, {"Soil of the receiving channel": "Ordinary firm loam"})
    press(page, "Save")


def save_reach(page, values, verdict):
    fill(page, values)
    press(page, "Save and check")
    expect(page.locator("#verdict")).to_have_text(verdict)


def upload_design(page, document):
    follow(page, "Projects")
    follow(page, "Import files")
    file = {"name": "design.json", "mimeType": "application/json", "buffer": json.dumps(document).encode()}
    ready(page.locator("input[type=file]")).set_input_files(file)
    press(page, "Read the files")
    press(page, "Import and check")
    page.wait_for_url("**/runs/*/")
