"""An approval, as someone without an account finds it on the page and through the API."""

import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.utils import timezone
from django.utils.html import escape

from channels_app import tasks
from channels_app.models import HistoryEntry, HistoryWalk
from channels_app.review import history, variances, walks, workflow
from criteria.text import dump_yaml
from tests.approvals import approve
from tests.designs import swale


@pytest.fixture
def approval(submission, reviewer):
    return approve(submission, reviewer, conditions="Mow it in May.")


def both(client, approval):
    return client.get(f"/verify/{approval.code}/").text, client.get(f"/api/v1/verify/{approval.code}/").json()


def test_a_visitor_sees_what_was_bound_and_nothing_of_the_design(client, approval, submission):
    page, answer = both(client, approval)
    assert all(text in page for text in ("is genuine", "Example agency", submission.revision.sha256, "edition 1"))
    assert answer.pop("history_walked_at")
    assert answer | {"approved_at": None} == {
        "code": approval.code,
        **dict.fromkeys(("verified", "hashes_intact", "history_intact", "has_conditions"), True),
        **dict.fromkeys(("has_variances", "later_submission", "later_approval"), False),
        "agency": "Example agency",
        "approved_at": None,
        "outcome": "approved_with_conditions",
        "revision_sha256": submission.revision.sha256,
        "criteria": swale()["criteria"],
        "edition": 1,
        "edition_sha256": submission.run.edition.sha256,
        "engine_version": submission.run.engine_version,
    }
    for secret in ("Fescue", "Swale", "Example firm", "Mow it", "engineer", "reviewer"):
        assert secret not in page + json.dumps(answer)


def test_a_variance_is_disclosed(client, project, set_depth, solve, agency, engineer, reviewer):
    set_depth(project, 1.75)
    solve(project)
    submission = workflow.submit(project=project, agency=agency, user=engineer)
    [row] = variances.standing(submission)
    asked = variances.request_variance(submission=submission, user=engineer, key=row.key, reasons="Rock.")
    variances.grant(variance=asked, user=reviewer)
    _, answer = both(client, approve(submission, reviewer))
    assert (answer["verified"], answer["has_variances"], answer["outcome"]) == (True, True, "approved")


@pytest.mark.parametrize(
    ("alteration", "flag"),
    [
        ("UPDATE channels_app_revision SET document = '{}'", "hashes_intact"),
        ("UPDATE channels_app_approval SET conditions = ''", "hashes_intact"),
        ("UPDATE channels_app_submission SET status = 'rejected'", "hashes_intact"),
        ("UPDATE channels_app_historyentry SET actor_name = 'Other' WHERE number = 2", "history_intact"),
        ("DELETE FROM channels_app_historyentry WHERE number = 2", "history_intact"),
    ],
)
def test_an_altered_record_is_not_called_genuine(client, approval, alteration, flag):
    with connection.cursor() as cursor:
        cursor.execute(alteration)
    page, answer = both(client, approval)
    assert (answer["verified"], answer[flag]) == (False, False)
    assert "cannot be verified" in page
    assert "genuine" not in page


@pytest.fixture
def long_history(approval, other_approval, reviewer, monkeypatch):
    """Entries 1 to 3 are the approval's, and 4 to 12 another's, of which only the last two count as the latest."""
    monkeypatch.setattr(walks, "LATEST", 2)
    for _ in range(6):
        history.record(actor=reviewer, act="assigned", submission=other_approval.submission)
    assert list(history.history_of(approval.submission).values_list("number", flat=True)) == [1, 2, 3]
    assert HistoryEntry.objects.count() == 12


@pytest.mark.parametrize(
    "alteration",
    [
        *(f"UPDATE channels_app_historyentry SET actor_name = 'Other' WHERE number = {n}" for n in (2, 4, 11)),
        "DELETE FROM channels_app_historyentry WHERE number = 7",
        "UPDATE channels_app_historyentry SET number = 13 WHERE number = 7",
        "UPDATE channels_app_historyhead SET sha256 = ''",
    ],
)
def test_in_a_long_history_a_near_or_removed_entry_shows_at_once(client, approval, long_history, alteration):
    with connection.cursor() as cursor:
        cursor.execute(alteration)
    assert not both(client, approval)[1]["history_intact"]


def test_an_entry_rewritten_with_its_hash_breaks_the_link_to_the_next(client, approval, long_history):
    entry = HistoryEntry.objects.get(number=3)
    entry.actor_name = "Other"
    with connection.cursor() as cursor:
        statement = "UPDATE channels_app_historyentry SET actor_name = 'Other', sha256 = %s WHERE number = 3"
        cursor.execute(statement, [entry.computed_sha256()])
    assert not both(client, approval)[1]["history_intact"]


def test_a_far_entry_is_left_to_a_worker_which_is_asked_once_an_hour(client, approval, long_history):
    page, answer = both(client, approval)
    assert (answer["verified"], answer["history_walked_at"]) == (True, None)
    assert "Not yet checked in full" in page
    tasks.walk_history(HistoryWalk.objects.get().pk)
    answer = both(client, approval)[1]
    assert answer["verified"]
    assert answer["history_walked_at"]
    with connection.cursor() as cursor:
        cursor.execute("UPDATE channels_app_historyentry SET actor_name = 'Other' WHERE number = 7")
    HistoryWalk.objects.update(created_at=timezone.now() - walks.WALK_LASTS)
    both(client, approval)
    tasks.walk_history(HistoryWalk.objects.get(status="queued").pk)
    assert not both(client, approval)[1]["verified"]


def test_a_later_submission_to_the_same_agency_is_disclosed(
    client, approval, project, set_depth, solve, agency, engineer, reviewer, other_reviewer
):
    set_depth(project, 3)
    solve(project)
    workflow.submit(project=project, agency=other_reviewer.memberships.get().organisation, user=engineer)
    assert not both(client, approval)[1]["later_submission"]
    later = workflow.submit(project=project, agency=agency, user=engineer)
    page, answer = both(client, approval)
    assert (answer["verified"], answer["later_submission"], answer["later_approval"]) == (True, True, False)
    assert "submitted to the agency again" in page
    approve(later, reviewer)
    assert both(client, approval)[1]["later_approval"]


def test_a_code_is_found_as_it_is_typed_from_paper_and_no_other_is(client, approval):
    assert client.get("/verify/", {"code": approval.code.lower().replace("-", " ")}).url == f"/verify/{approval.code}/"
    for wrong in (approval.code[:-1], "%00", "é", "A" * 500):
        assert client.get(f"/verify/{wrong}/").status_code == client.get(f"/api/v1/verify/{wrong}/").status_code == 404
    assert 'value="ABC"' in client.get("/verify/", {"code": "ABC"}).text


@pytest.mark.parametrize(("design", "matches"), [(swale(depth="24 in", slope="2%"), True), (swale(depth=2.001), False)])
def test_a_file_matches_only_if_it_is_the_same_design(client, approval, design, matches):
    file = SimpleUploadedFile("design.yaml", dump_yaml(design).encode())
    page = client.post(f"/verify/{approval.code}/", {"file": file}).text
    assert ("Your file matches" in page, "does not match" in page) == (matches, not matches)
    answer = client.post(f"/api/v1/verify/{approval.code}/", design, content_type="application/json").json()
    assert (answer["matches"], answer["sha256"] == approval.revision_sha256) == (matches, matches)


def test_a_file_that_is_no_design_is_refused_by_field(client, approval):
    file = SimpleUploadedFile("design.json", json.dumps(swale(depth=-1)).encode())
    page = client.post(f"/verify/{approval.code}/", {"file": file}).text
    assert "reaches.0.section.depth" in page
    assert "Your file could not be compared" in page


def test_markup_in_an_agencys_name_stays_text(client, approval, agency):
    agency.name = '<b id="x">&'
    agency.save()
    page, _ = both(client, approval)
    assert escape(agency.name) in page
    assert "<b " not in page
