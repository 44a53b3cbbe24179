import pytest

from channels_app import jobs, tasks
from channels_app.authoring import drafts, rechecks
from channels_app.models import Recheck, Run
from channels_app.projects import editing
from channels_app.review import workflow
from tests.designs import swale
from tests.towns import amended


@pytest.fixture
def queued(draft, submission, firm, solve, agency, engineer, author):
    """A re-check of two submissions."""
    deep = editing.create_project(firm=firm, data=swale(depth=3))
    solve(deep)
    workflow.submit(project=deep, agency=agency, user=engineer)
    return rechecks.start_recheck(draft=draft, user=author)


@pytest.fixture
def before_each_solve(monkeypatch):
    def arrange(happen):
        solve, count = rechecks.report_of, []

        def interrupted(*arguments):
            count.append(1)
            happen(len(count))
            return solve(*arguments)

        monkeypatch.setattr(rechecks, "report_of", interrupted)
        return count

    return arrange


def deliver(recheck):
    tasks.recheck_submissions(recheck.pk)
    return Recheck.objects.get(pk=recheck.pk)


def test_it_says_which_verdicts_and_findings_would_change_and_changes_none(queued):
    done = deliver(queued)
    deep, shallow = done.rows.all()
    assert (done.status, done.done, done.total) == ("finished", 2, 2)
    assert (deep.verdict_changes, shallow.verdict_before, shallow.verdict) == (False, "pass", "fail")
    (change,) = shallow.changes
    assert (change["before"], change["after"]["rule"], change["after"]["limit"]) == (None, "town-1", 1)
    assert list(Run.objects.values_list("verdict", flat=True)) == ["pass", "pass"]


def test_an_unchanged_copy_changes_nothing(pack, agency, author, submission, recheck):
    row = recheck(drafts.copy_pack(pack=pack, agency=agency, slug="copy", name="Copy", user=author)).rows.get()
    assert (row.verdict, row.changes) == ("pass", [])


def test_it_reads_the_submitted_revision_and_not_the_live_project(draft, submission, project, set_depth, recheck):
    set_depth(project, 3)
    assert recheck(draft).rows.get().verdict == "fail"


def test_it_leaves_out_what_went_to_another_agency_or_was_sent_back(
    draft, submission, project, engineer, reviewer, other_reviewer
):
    workflow.submit(project=project, agency=other_reviewer.memberships.get().organisation, user=engineer)
    assert list(rechecks.affected_submissions(draft)) == [submission]
    workflow.request_changes(submission=submission, user=reviewer, comment="Deeper.")
    assert not rechecks.affected_submissions(draft).exists()


def test_asking_or_delivering_twice_does_it_once(queued, draft, author):
    first = deliver(queued)
    assert rechecks.start_recheck(draft=draft, user=author) == queued
    assert (deliver(queued).finished_at, deliver(queued).done) == (first.finished_at, 2)


def test_a_recheck_of_a_changed_draft_cancels_the_pending_one(queued, draft, author):
    drafts.save_draft(draft=draft, source=amended(draft.source, "2 ft"), user=author)
    assert rechecks.start_recheck(draft=draft, user=author) != queued
    assert deliver(queued).status == "cancelled"


def test_cancelling_stops_it_at_the_next_step(queued, before_each_solve):
    before_each_solve(lambda turn: turn == 2 and jobs.cancel(queued))
    stopped = deliver(queued)
    assert (stopped.status, stopped.done, [row.is_done for row in stopped.rows.all()]) == (
        "cancelled",
        1,
        [True, False],
    )


def test_after_a_stop_it_is_sent_again_and_goes_on_where_it_was(queued, before_each_solve, monkeypatch):
    def stop(turn):
        if turn == 2:
            raise SystemExit

    solves = before_each_solve(stop)
    with pytest.raises(SystemExit):
        deliver(queued)
    monkeypatch.setattr(tasks.recheck_submissions, "apply_async", lambda ids, **_: tasks.recheck_submissions(*ids))
    assert jobs.requeue_unfinished() == 1
    queued.refresh_from_db()
    assert (queued.status, queued.done, len(solves)) == ("finished", 2, 3)


def test_a_crash_fails_the_recheck_and_it_can_be_tried_afresh(queued, before_each_solve, draft, author):
    before_each_solve(lambda _: 1 / 0)
    assert deliver(queued).status == "failed"
    assert rechecks.start_recheck(draft=draft, user=author) != queued
