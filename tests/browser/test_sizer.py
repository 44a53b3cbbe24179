"""A failing design is sized, and an answer adopted."""

from playwright.sync_api import expect

from tests.browser import steps
from tests.browser.audit import faults_of
from tests.browser.steps import fill, follow, press
from tests.designs import swale


def test_a_failing_design_is_sized_and_adopted(visitor):
    page = visitor()
    steps.set_up(page)
    steps.upload_design(page, swale(depth=1))
    expect(page.locator("#verdict")).to_contain_text("Fail")
    follow(page, "Size to pass")
    fill(page, {"Widest top": "14 ft", "Excavation": "18"})
    press(page, "Find designs")
    expect(page.locator(".sized .js-plotly-plot")).to_have_count(3)
    expect(page.get_by_role("button", name="Adopt design 1")).to_be_visible()
    assert faults_of(page, "sized") == []
    press(page, "Adopt design 1")
    expect(page.locator("#verdict")).to_have_text("Passes")
