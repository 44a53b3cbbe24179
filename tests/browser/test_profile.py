"""Reading the results of a branching network with a pond, a drop and a jump."""

import pytest
from playwright.sync_api import expect

from tests.browser import steps
from tests.networks import branching, tree


def check(page, document):
    steps.upload_design(page, document)
    expect(page.locator("#profile .js-plotly-plot")).to_be_visible()  # so the page's scripts have loaded


@pytest.mark.parametrize("width", [1280, 375])
def test_profile_section_network_and_tables_follow_each_other(visitor, width):
    page = visitor(width=width)
    steps.set_up(page)
    check(page, branching())
    profile, section = page.locator("#profile"), page.locator("#section")
    network = page.get_by_role("navigation", name="Network")
    expect(network.get_by_role("link", name="Main")).to_contain_text("Fail")
    expect(section).to_contain_text("10-year: 3.00 ft")

    network.get_by_role("link", name="Apron").press("Enter")
    for text in ("Profile from West", "Jump", "Drop", "vertical exaggeration"):
        expect(profile).to_contain_text(text)
    expect(network.get_by_role("link", name="Apron")).to_be_focused()
    expect(page.locator("#stations")).to_contain_text("Jump at")

    drawn = profile.locator(".scatterlayer .trace").count()
    profile.get_by_role("button", name="Energy line").click()
    expect(profile.locator(".scatterlayer .trace")).to_have_count(drawn - 1)

    page.get_by_role("slider").press("End")
    expect(section).to_contain_text("Cross-section of West")
    page.get_by_role("slider").press("ArrowLeft")
    expect(section).to_contain_text("station 0+75")

    area = profile.locator(".nsewdrag")
    area.click(position={"x": area.bounding_box()["width"] / 3, "y": 20})
    expect(section).to_contain_text("Cross-section of Main")
    expect(section).to_contain_text("station 3+00")

    page.get_by_label("Storm", exact=True).select_option("100-year")
    expect(section).to_contain_text("100-year: ")
    page.reload()
    expect(section).to_contain_text("100-year: ")
    expect(section).to_contain_text("station 3+00")

    page.locator("#stations").get_by_role("link", name="1+00").click()
    expect(section).to_contain_text("Cross-section of Apron")

    page.get_by_label("Findings in").select_option("East")
    finding = page.locator("#finding-list > .finding").first
    expect(finding).to_contain_text("· East")
    finding.locator("summary").click()
    finding.get_by_role("link", name="Show on the profile").click()
    expect(profile).to_contain_text("Profile from East")
    assert page.evaluate("document.documentElement.scrollWidth") == width


def test_grouped_findings_load_when_they_are_opened(visitor):
    page = visitor()
    steps.set_up(page)
    check(page, tree(30))
    group = page.locator(".group", has_text="Freeboard")
    group.locator("summary").click()
    group.locator(".members").scroll_into_view_if_needed()
    expect(group.locator(".finding")).to_have_count(25)
    group.get_by_role("button", name="Show more").click()
    expect(group.locator(".finding")).to_have_count(30)
