"""The queue, the submit page and the review page, from each side."""

from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone
from django.utils.html import escape

from channels_app.forms.review import name_of
from channels_app.models import Comment, Submission
from channels_app.projects import editing
from channels_app.review import checklist, comments, variances, workflow
from tests.designs import swale

MARKUP = '<b id="x">&'


def address(submission):
    return reverse("submission", args=[submission.pk])


def press(client, submission, move, data=None, **fields):
    return client.post(address(submission), {"move": move, **fields, **(data or {})}, follow=True)


def items(submission):
    return [item.id for item in checklist.checklist_of(submission)]


def status_of(submission):
    return Submission.objects.get(pk=submission.pk).status


@pytest.fixture
def submit_at(project, set_depth, solve, agency, engineer):
    def submit(depth):
        set_depth(project, depth)
        solve(project)
        return workflow.submit(project=project, agency=agency, user=engineer)

    return submit


@pytest.fixture
def failing(submit_at):
    return submit_at(1.75)


@pytest.fixture
def variance(failing, engineer):
    key = variances.standing(failing)[0].key
    return variances.request_variance(submission=failing, user=engineer, key=key, reasons="Rock below.")


@pytest.fixture
def colleague(member, agency):
    return member("colleague", agency, "reviewer")


def test_queue_filters_searches_and_costs_the_same_however_long(as_reviewer, submission, reviewer, solve, monkeypatch):
    def listed(**query):
        with CaptureQueriesContext(connection) as queries:
            page = as_reviewer.get(reverse("queue"), query).context["page"]
        return [each.revision.name for each in page], len(queries)

    workflow.start_review(submission=submission, user=reviewer)
    [first], cost = listed()
    for name in ("Oak Lane", "Elm Court"):
        project = editing.create_project(firm=submission.project.firm, data=swale() | {"name": name})
        solve(project)
        late = workflow.submit(project=project, agency=submission.agency, user=submission.submitted_by)
    Submission.objects.filter(pk=late.pk).update(due_on=timezone.localdate() - timedelta(days=1))

    assert listed() == (["Elm Court", first, "Oak Lane"], cost)
    assert listed(show="overdue")[0] == ["Elm Court"]
    assert listed(show="mine")[0] == listed(assignee=reviewer.pk)[0] == [first]
    assert listed(show="unassigned", search="oak")[0] == ["Oak Lane"]
    assert listed(verdict="fail")[0] == listed(show="decided")[0] == listed(assignee="nobody")[0] == []
    monkeypatch.setattr("channels_app.views.common.PAGE_SIZE", 2)
    assert listed(page=2)[0] == ["Oak Lane"]


def test_review_period_sets_the_due_date(client_of, member, agency, project, run, engineer):
    client, page = client_of(member("head", agency, "administrator")), reverse("review-period", args=[agency.pk])
    assert "review_days" in client.post(page, {"review_days": 0}).context["form"].errors
    client.post(page, {"review_days": 10})
    agency.refresh_from_db()
    due = workflow.submit(project=project, agency=agency, user=engineer).due_on
    assert due == timezone.localdate() + timedelta(days=10)


def test_submitting_takes_files_and_variances_or_nothing(as_engineer, as_reviewer, project, agency, set_depth, solve):
    set_depth(project, 1.75)
    solve(project)
    page = reverse("submit", args=[project.pk])
    [(_, reasons)] = as_engineer.get(page).context["rows"]
    typed = {"agency": agency.pk, "statement": "My note", reasons.name: "Rock below."}

    refused = as_engineer.post(page, typed | {"attachments": [SimpleUploadedFile("empty.pdf", b"")]})
    assert "is empty" in refused.context["form"].errors["attachments"][0]
    assert "Rock below.</textarea>" in refused.text
    assert "changed while this page was open" in as_engineer.post(page, typed | {"run": 0}).text
    assert not project.submissions.exists()

    as_engineer.post(page, typed | {"attachments": [SimpleUploadedFile(name, b"<p>") for name in ("a.html", "b.pdf")]})
    submission = project.submissions.get()
    assert submission.variances.get().reasons == "Rock below."
    assert submission.attachments.count() == 2
    download = as_reviewer.get(reverse("attachment", args=[submission.attachments.first().pk]))
    assert (download.getvalue(), download["Content-Disposition"]) == (b"<p>", 'attachment; filename="a.html"')


def test_drafts_never_reach_the_firm(as_reviewer, as_engineer, submission):
    assert "Unsaid" in press(as_reviewer, submission, "comment", text="Unsaid").text
    draft = Comment.objects.get()
    pages = [press(as_engineer, submission, f"reply:{draft.pk}", {f"reply-{draft.pk}": "Hello"})]
    press(as_reviewer, submission, "request_changes", {"seen-drafts": draft.pk}, comment="See me.")
    pages += [as_engineer.get(reverse(route, args=[submission.project_id])) for route in ("project", "submit")]
    pages.append(as_engineer.get(address(submission)))
    assert not any("Unsaid" in page.text or "private draft" in page.text for page in pages)
    assert Comment.objects.count() == 1


def test_release_sends_the_edited_text_and_no_unseen_draft(as_reviewer, as_engineer, submission, reviewer, colleague):
    mine = comments.add_comment(submission=submission, user=reviewer, text="Hasty")
    comments.add_comment(submission=submission, user=colleague, text="Unseen")
    edit = {f"seen-draft-{mine.pk}": "Hasty", f"draft-{mine.pk}": "Considered", "seen-drafts": mine.pk}
    press(as_reviewer, submission, "release", edit)
    page = as_engineer.get(address(submission)).text
    assert [word in page for word in ("Considered", "Hasty", "Unseen")] == [True, False, False]


def test_comment_is_pinned_to_a_station_as_engineers_type_it(as_reviewer, submission):
    for station in ("far", "99+00"):
        refused = press(as_reviewer, submission, "comment", text="Scour here.", about="reach-0", station=station)
        assert list(refused.context["form"].errors) == ["station"]
        assert "Scour here.</textarea>" in refused.text
    press(as_reviewer, submission, "comment", text="Scour here.", about="reach-0", station="1+50")
    assert list(Comment.objects.values_list("reach", "station")) == [(submission.project.reaches.get().name, 150)]


def test_one_button_keeps_what_is_in_the_other_boxes(as_reviewer, submission):
    page = press(as_reviewer, submission, "comment", text="Sent", comment="Half a thought")
    assert "Half a thought</textarea>" in page.text
    assert not page.context["form"]["text"].value()


def test_second_decision_is_a_conflict_that_keeps_its_text(as_reviewer, submission, colleague):
    workflow.reject(submission=submission, user=colleague, comment="No.")
    page = press(as_reviewer, submission, "request_changes", comment="Too late", text="Also this").text
    for text in ("has moved on", "rejected by colleague", "Too late</textarea>", "Also this</textarea>"):
        assert text in page


def test_assignment_from_a_stale_page_is_a_conflict(as_reviewer, submission, reviewer, colleague):
    workflow.assign(submission=submission, user=colleague, assignee=colleague)
    assert "just been assigned to colleague" in press(as_reviewer, submission, "assign", assignee=reviewer.pk).text
    press(as_reviewer, submission, "assign", {"seen-assignee": colleague.pk}, assignee=reviewer.pk, due_on="2099-01-02")
    submission.refresh_from_db()
    assert (submission.assignee, submission.due_on.isoformat()) == (reviewer, "2099-01-02")


def test_checklist_leaves_a_colleagues_ticks_alone(as_reviewer, submission, colleague):
    theirs, dropped, added = items(submission)[:3]
    checklist.tick(submission=submission, user=colleague, items=[theirs, dropped])
    press(as_reviewer, submission, "save", {"seen-items": [dropped]}, items=[added])
    assert set(submission.ticks.values_list("item", flat=True)) == {theirs, added}


def test_changes_need_a_comment_which_the_engineer_then_reads(as_reviewer, as_engineer, submission):
    assert list(press(as_reviewer, submission, "request_changes").context["form"].errors) == ["comment"]
    press(as_reviewer, submission, "request_changes", comment="Widen the bottom.")
    assert "Widen the bottom." in as_engineer.get(reverse("project", args=[submission.project.pk])).text


def test_approval_waits_for_the_variance_and_never_drops_conditions(as_reviewer, failing, variance):
    refused = press(as_reviewer, failing, "approve", items=items(failing))
    assert "has no variance" in str(refused.context["refusal"])
    assert all(checked for _, checked in refused.context["desk"].checklist)
    assert f"answer-{variance.pk}" in press(as_reviewer, failing, f"refuse:{variance.pk}").context["form"].errors
    press(as_reviewer, failing, f"grant:{variance.pk}", items=items(failing))
    assert "conditions" in press(as_reviewer, failing, "approve", conditions="Sod it.").context["form"].errors
    assert "conditions" in press(as_reviewer, failing, "approve:conditions").context["form"].errors
    press(as_reviewer, failing, "approve:conditions", conditions="Sod it.")
    assert status_of(failing) == "approved_with_conditions"


def test_lapsed_variance_is_marked_and_asked_for_again(as_engineer, failing, variance, reviewer, submit_at):
    variances.grant(variance=variance, user=reviewer)
    workflow.request_changes(submission=failing, user=reviewer, comment="Tidy it.")
    worse = submit_at(1.7)
    assert "This variance has lapsed." in as_engineer.get(address(worse)).text
    name = name_of(variances.standing(worse)[0])
    assert "Variance requested" in press(as_engineer, worse, f"ask:{name}", {f"reasons-{name}": "More rock."}).text


def test_each_side_makes_only_its_own_moves(client_of, users, failing, variance):
    deciding = ["start", "assign", "comment", "cite", "release", "approve", "reject", f"grant:{variance.pk}"]
    firms = ["withdraw", f"ask:{name_of(variances.standing(failing)[0])}"]
    refused = {"engineer": deciding, "reviewer": firms, "firm viewer": firms, "agency viewer": deciding}
    for role, moves in refused.items():
        client = client_of(users[role])
        assert {press(client, failing, move).status_code for move in moves} == {403}, role
        assert ('name="move"' in client.get(address(failing)).text) == (role in ("engineer", "reviewer"))
    press(client_of(users["engineer"]), failing, "withdraw")
    assert status_of(failing) == "withdrawn"


def test_markup_stays_text_on_both_sides(as_reviewer, as_engineer, failing, variance, reviewer):
    press(as_engineer, failing, "save", attachments=[SimpleUploadedFile(MARKUP, b"plan")])
    comment = comments.add_comment(submission=failing, user=reviewer, text=MARKUP)
    pages = [press(as_reviewer, failing, f"grant:{variance.pk}", {f"answer-{variance.pk}": MARKUP})]
    comments.release(submission=failing, user=reviewer)
    pages.append(press(as_engineer, failing, f"reply:{comment.pk}", {f"reply-{comment.pk}": MARKUP}))
    written = {"comment": MARKUP, "conditions": MARKUP, "text": MARKUP, "items": items(failing)}
    pages.append(press(as_reviewer, failing, "approve:conditions", written))
    pages.append(as_engineer.get(reverse("project", args=[failing.project_id])))
    pages.append(as_reviewer.get(reverse("queue"), {"search": MARKUP}))
    assert status_of(failing) == "approved_with_conditions"
    for page in pages:
        assert escape(MARKUP) in page.text
        assert MARKUP[:3] not in page.text


def test_a_decided_round_offers_the_next_that_is_not_a_colleagues(
    client, submission, firm, agency, engineer, reviewer, member, solve
):
    others = []
    for name in ("A colleague's", "Nobody's"):
        solve(project := editing.create_project(firm=firm, data=swale(name=name)))
        others.append(workflow.submit(project=project, agency=agency, user=engineer))
    workflow.start_review(submission=others[0], user=member("colleague", agency, "reviewer"))
    client.force_login(reviewer)
    assert client.get(address(submission)).context["next"] is None
    assert press(client, submission, "request_changes", comment="Again.").context["next"] == others[1]
    client.force_login(engineer)
    assert client.get(address(submission)).context["next"] is None
