"""Two engineers edit one reach."""

from playwright.sync_api import expect

from tests.browser import steps
from tests.browser.steps import PASSWORD, control, fill, follow, press
from tests.designs import swale


def test_second_save_is_refused_explained_and_then_keeps_both_changes(visitor):
    mine = visitor()
    steps.set_up(mine)
    follow(mine, "People")
    follow(mine.get_by_role("region", name="Demo firm"), "Add member")
    fill(mine, {"Full name": "Second engineer", "Username": "second", "Password": PASSWORD, "Role": "Engineer"})
    press(mine, "Add member")
    steps.upload_design(mine, swale())
    expect(mine.locator("#verdict")).to_have_text("Passes")
    follow(mine, "Edit Swale")
    fill(mine, {"Length": "5+00", "Bottom width": "4"})

    theirs = visitor("second", PASSWORD)
    theirs.goto(mine.url)
    steps.save_reach(theirs, {"Depth": "30 in", "Bottom width": "3.5"}, "Passes")

    press(mine, "Save and check")
    notice = mine.get_by_role("alert")
    expect(notice).to_contain_text("Second engineer changed reach Swale")
    expect(notice.get_by_role("row")).to_have_count(5)  # two headings, their two changes and one clash
    expect(notice.get_by_role("row", name="Depth 2 ft 2.5 ft")).to_be_visible()
    expect(notice.get_by_role("row", name="Bottom width (ft) 3.5 4")).to_be_visible()
    expect(control(mine, "Length")).to_have_value("5+00")

    steps.save_reach(mine, {}, "Passes")
    follow(theirs, "Edit Swale")
    for label, value in {"Length": "500", "Bottom width": "4", "Depth": "2.5"}.items():
        expect(control(theirs, label)).to_have_value(value)
