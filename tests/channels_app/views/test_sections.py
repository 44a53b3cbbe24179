"""Editing a reach of surveyed sections."""

import pytest
from django.urls import reverse

from channels_app.projects import editing
from channels_app.projects.snapshot import document_of
from tests.surveys import creek, creek_design, ground

POINTS = "\n".join(f"{offset}\t{level}" for offset, level in ground())


@pytest.fixture
def project(firm, pack):
    return editing.create_project(firm=firm, data=creek_design())


@pytest.fixture
def at(project):
    return lambda route, *number: reverse(route, args=[project.pk, project.reaches.get().pk, *number])


def stored(project):
    return project.reaches.last().details["sections"]


def test_saving_any_page_untouched_keeps_the_hash(resend, project, at):
    before = project.design_sha256
    pages = [at("section", number) for number in (1, 2, 3)] + [at("reach")]
    for address in pages + [reverse(route, args=[project.pk]) for route in ("outfall", "project-settings")]:
        assert resend(address).status_code == 302, address
        project.refresh_from_db()
        assert project.design_sha256 == before, address


def test_new_reach_starts_from_its_two_ends(resend, project):
    address = reverse("reach-new-surveyed", args=[project.pk])
    typed = {f"flows.{storm.pk}": "10" for storm in project.storms.all()} | {"name": "Branch"}
    typed |= {"sections.0.points": POINTS, "sections.1.points": POINTS, "sections.1.station": "0"}
    assert list(resend(address, typed).context["form"].errors) == ["sections.1.station"]
    errors = resend(address, typed | {"sections.1.points": "0 5\nx 1\n9 5"}).context["form"].errors
    assert errors["sections.1.points"][0].startswith("Line 2, offset")
    assert resend(address, typed | {"sections.1.station": "1+50"}).url.endswith("/sections/")
    assert stored(project) == [{"station": station, "points": ground()} for station in (0, 150)]


@pytest.mark.parametrize(
    ("field", "typed", "message"),
    [
        ("station", "", "required"),
        ("station", "200", "Another section"),
        ("points", "0 5\n\n9 1\n4 5", "Line 4"),
        ("banks.1", "", ""),
        ("overbank_lengths.1", "-3", ""),
        ("roughness", "0, 35", "Line 1, n"),
        ("ineffective", "0, 10", "Give three values, left, right and elevation"),
        ("ineffective", "0 5 707\n9 8 707", "Line 2, right"),
        ("ineffective", "0 5 707 perhaps", "Line 1, permanent"),
        ("obstructions", "0 5 high", "Line 1, elevation"),
        ("levees.left.offset", "-5", "outside"),
        ("levees.right.elevation", "", "required"),
        ("expansion", "3", ""),
    ],
)
def test_error_stands_at_its_field_and_nothing_is_saved(resend, project, at, field, typed, message):
    form = resend(at("section", 2), {field: typed}).context["form"]
    assert list(form.errors) == [field]
    assert message in form.errors[field][0]
    assert form[field].value() == typed
    assert stored(project) == creek()["sections"]


def test_copy_goes_by_station_without_submitted_results_and_shares_the_overbanks(resend, project, at):
    resend(at("section-copy", 2), {"station": "125"})
    _, original, copy, above = stored(project)
    assert set(original) - set(copy) == {"name", "overbank_lengths", "flows", "submitted"}
    assert copy["ineffective"] == original["ineffective"]
    assert above["overbank_lengths"] == [60, 105]  # three quarters of the way remain


def test_deleting_keeps_the_flows_below_and_leaves_two_sections(resend, project, at):
    resend(at("section-delete", 2))
    assert [each.get("flows") for each in stored(project)] == [{"10-year": 150}, None]
    assert "at least two" in resend(at("section-delete", 1)).text


def test_submitted_results_and_unsolved_items_outlast_edits(as_engineer, resend, project, at, solve):
    flow = f"flows.{project.storms.get(name='10-year').pk}"
    resend(at("section", 2), {flow: "300", "submitted": "", "submitted.10-year.water_surface": "1"})
    resend(at("reach"), {"regime": "mixed", "unsolved": "", "sections": ""})
    [reach] = document_of(project)["reaches"]
    assert "regime" not in reach
    assert reach["unsolved"] == creek()["unsolved"]
    assert reach["sections"][1] == creek()["sections"][1] | {"flows": {"10-year": 300}}
    assert "the submitted one, not Thalweg's" in str(solve(project).report).replace("\\'", "'")
    for address in (at("reach"), at("sections"), reverse("project", args=[project.pk])):
        assert "A footbridge." in as_engineer.get(address).text


def test_preview_draws_or_names_the_line(as_engineer, project):
    address = reverse("section-preview", args=[project.pk])
    assert as_engineer.post(address, {"points": POINTS, "station": "1+"}).context["drawing"]
    assert "Obstructions: Line 1, right" in as_engineer.post(address, {"points": POINTS, "obstructions": "5 4 1"}).text


def test_boundaries_and_flood_method_are_edited(resend, project):
    storm = {each.name: f"outfall.storms.{each.pk}" for each in project.storms.all()}
    address = reverse("outfall", args=[project.pk])
    rating = f"{storm['100-year']}.rating"
    assert resend(address, {rating: "5 700\n4 701"}).context["form"].errors[rating][0].startswith("Line 2")
    changes = {f"{storm['2-year']}.slope": "2%", f"{storm['10-year']}.boundary": "", "outfall.slope": "1%"}
    resend(address, changes | {f"{storm['100-year']}.boundary": "critical"})
    resend(reverse("project-settings", args=[project.pk]), {"flood_method": "backwater"})
    project.refresh_from_db()
    expected = {"slope": 0.01, "storms": {"2-year": {"slope": 0.02}, "100-year": {"boundary": "critical"}}}
    assert project.details["outfall"] == expected
    assert "flood_method" not in project.details


def test_reviewer_reads_a_summary_in_words(as_reviewer, submission):
    parts = as_reviewer.get(reverse("submission", args=[submission.pk])).context["inputs"]
    facts = {label: text for _, part in parts for label, text in part}
    assert facts["Surveyed sections"] == "3, of 18 points"
    assert facts["Flow regime"] == "Subcritical only"
    assert facts["Levees"] == "At 1 of 3 sections"
    assert facts["Not solved: Bridge, at station 50 ft"] == "A footbridge."
    assert facts["Water surface, 10-year only"] == "703 ft"
    assert facts["Method"] == "Approximate, from normal depth"
    assert not [label for label in facts if label[0].islower()]


def test_only_the_firms_editors_reach_sections(client_of, member, firm, other_engineer, reviewer, as_engineer, at):
    refused = [(member("viewer", firm, "viewer"), 403), (other_engineer, 404), (reviewer, 404)]
    numbered = [at(route, 2) for route in ("section", "section-copy", "section-delete")]
    for address in (at("sections"), at("section-new"), *numbered):
        assert as_engineer.get(address).status_code == 200
        for user, status in refused:
            assert client_of(user).post(address).status_code == status
    assert [as_engineer.get(at("section", number)).status_code for number in (0, 4)] == [404, 404]
