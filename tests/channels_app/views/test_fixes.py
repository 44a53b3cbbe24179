import re

import pytest
from django.urls import reverse

from channels_app import tasks
from channels_app.projects import editing
from channels_app.projects.runs import current_run
from channels_app.projects.snapshot import document_of
from channels_app.review import workflow
from criteria.editions import add_edition
from tests.designs import swale
from tests.packs import pack_document, pack_of


@pytest.fixture
def project(firm, pack):
    return editing.create_project(firm=firm, data=swale(depth=1.75))


def apply(client, run, finding=1):
    return client.post(reverse("run-fix", args=[run.pk]), {"finding": finding}, follow=True)


def undo(client, run):
    return client.post(reverse("run-undo", args=[run.pk]), follow=True)


def depth(project):
    return document_of(project)["reaches"][0]["section"]["depth"]


def test_a_fix_stands_in_the_banner_and_beside_its_finding(as_engineer, run):
    page = as_engineer.get(reverse("run", args=[run.pk])).text
    assert page.count("Apply fix to Swale: Deepen to 2 ft") == page.count("Breaks no other rule") == 2
    assert "Apply fix" in as_engineer.get(reverse("run-findings", args=[run.pk]) + "?status=fail").text


def test_a_fix_is_applied_and_checked_and_undo_returns_to_the_same_revision(as_engineer, project, run):
    before = document_of(project)
    page = apply(as_engineer, run)
    fixed = page.context["run"]
    tasks.solve_run(fixed.pk)
    assert (depth(project), current_run(project).verdict) == (2, "pass")
    assert ">Undo<" in page.text

    page = undo(as_engineer, fixed)
    assert (page.context["run"], document_of(project)) == (run, before)
    assert ">Undo<" not in page.text
    assert "no fix to undo" in undo(as_engineer, fixed).text


def test_a_fix_is_refused_once_the_design_has_changed(as_engineer, project, run, set_depth):
    set_depth(project, 3)
    page = apply(as_engineer, run).text
    assert "the design has changed since it was worked out" in page
    assert "Apply fix" not in page
    assert depth(project) == 3


def test_a_fix_is_refused_once_the_criteria_have_changed(as_engineer, project, run, publish_edition):
    publish_edition()
    assert "the criteria or the engine have changed" in apply(as_engineer, run).text
    assert depth(project) == 1.75


def test_undo_is_refused_after_another_edit(as_engineer, project, run, set_depth):
    fixed = apply(as_engineer, run).context["run"]
    set_depth(project, 3)
    assert "the design has been edited since" in undo(as_engineer, fixed).text
    assert depth(project) == 3


@pytest.mark.parametrize("finding", [2, 999, "x", ""])
def test_a_finding_with_no_fix_changes_nothing(as_engineer, project, run, finding):
    assert "not one of the fixes" in apply(as_engineer, run, finding).text
    assert depth(project) == 1.75


def test_reviewers_and_viewers_see_a_fix_but_cannot_apply_it(
    client_of, project, run, agency, engineer, reviewer, member, firm
):
    workflow.submit(project=project, agency=agency, user=engineer)
    for user, status in ((reviewer, 404), (member("viewer", firm, "viewer"), 403)):
        client = client_of(user)
        for route in ("run", "run-findings"):
            page = client.get(reverse(route, args=[run.pk]), follow=True).text
            assert "Deepen to 2 ft" in page
            assert "Apply fix" not in page
        assert apply(client, run).status_code == undo(client, run).status_code == status
    assert depth(project) == 1.75


def test_the_page_says_what_a_fix_breaks_and_why_there_is_none(as_engineer, project, pack, solve):
    rules = [
        {"require": "bank_height >= 3 ft"},
        {"require": "bank_height <= 2 ft", "topic": "cut", "title": "Deepest cut"},
        {"require": "slope <= 1%", "topic": "grade"},
    ]
    edition = pack_of(*rules).model_copy(update={"id": pack.slug})
    add_edition(pack, edition, pack_document(*rules), project.created_at.date())
    page = as_engineer.get(reverse("run", args=[solve(project).pk])).text
    assert re.search(r"This would break:.*?Deepest cut, Swale", page, re.DOTALL)
    assert re.search(r"No fix is offered\..*another slope", page)


@pytest.fixture
def shallow_swales(firm, pack, solve):
    reach = swale(depth=1.75)["reaches"][0]
    reaches = [reach | {"name": f"Swale {number}"} for number in range(6)]
    return solve(editing.create_project(firm=firm, data=swale(reaches=reaches)))


def test_the_fixes_of_one_rule_are_applied_and_undone_as_one(as_engineer, shallow_swales):
    project = shallow_swales.revision.project
    page = as_engineer.get(reverse("run", args=[shallow_swales.pk])).text
    assert "<li>Swale 0, Swale 1, Swale 2, Swale 3, Swale 4, Swale 5: Deepen to 2 ft.</li>" in page
    fixed = apply(as_engineer, shallow_swales, re.search(r'value="([\d ]+)">Apply 6 fixes', page)[1]).context["run"]
    tasks.solve_run(fixed.pk)
    assert (fixed.revision.number, current_run(fixed.revision.project).verdict) == (2, "pass")
    undo(as_engineer, fixed)
    assert [reach["section"]["depth"] for reach in document_of(project)["reaches"]] == [1.75] * 6


@pytest.mark.parametrize("findings", ["1 1", "1 7", "1 x"])
def test_fixes_that_overlap_or_are_not_offered_are_refused_whole(as_engineer, shallow_swales, findings):
    assert "cannot be applied together" in apply(as_engineer, shallow_swales, findings).text
    assert depth(shallow_swales.revision.project) == 1.75
