from types import SimpleNamespace

import pytest
from django.utils import timezone

from channels_app import jobs, tasks
from channels_app.design import check, parse_design
from channels_app.models import Run
from channels_app.projects import runs
from tests.designs import swale


@pytest.fixture
def queued(project, engineer):
    return runs.start_run(project=project, user=engineer)


def deliver(run):
    tasks.solve_run(run.pk)
    return Run.objects.get(pk=run.pk)


def test_the_stored_report_is_the_one_that_the_command_gives(queued):
    pack = queued.edition.load()
    run = deliver(queued)
    assert (run.status, run.verdict, run.attempts) == ("finished", "pass", 1)
    assert run.report == check(parse_design(swale()), pack).as_dict()


def test_the_revision_is_solved_not_what_the_project_has_since_become(project, queued, set_depth):
    set_depth(project, 1.75)
    assert deliver(queued).verdict == "pass"


def test_a_second_delivery_changes_nothing(queued):
    first, second = deliver(queued), deliver(queued)
    assert (second.attempts, second.finished_at) == (1, first.finished_at)


def test_the_task_of_a_deleted_run_is_dropped(project, queued):
    project.delete()
    tasks.solve_run(queued.pk)
    assert not Run.objects.exists()


def test_a_run_in_another_workers_hands_is_left_alone_until_its_lease_ends(queued):
    Run.objects.update(status="running", held_until=timezone.now() + jobs.LEASE, attempts=1)
    assert deliver(queued).status == "running"
    Run.objects.update(held_until=timezone.now() - jobs.LEASE)
    assert deliver(queued).status == "finished"


def test_a_worker_given_up_for_lost_cannot_end_the_run(queued, monkeypatch):
    def overtaken(design, pack):
        Run.objects.update(attempts=2)
        return check(design, pack)

    monkeypatch.setattr(runs, "check", overtaken)
    assert deliver(queued).report is None


def test_a_crash_ends_as_failed_with_its_reason_and_no_verdict(queued, monkeypatch):
    monkeypatch.setattr(runs, "check", lambda *_: 1 / 0)
    run = deliver(queued)
    assert (run.status, run.verdict, run.error) == ("failed", "", "ZeroDivisionError: division by zero")


def test_a_report_holding_nan_is_a_failure(queued, monkeypatch):
    report = SimpleNamespace(as_dict=lambda: {"verdict": "pass", "depth": float("nan")})
    monkeypatch.setattr(runs, "check", lambda *_: report)
    assert deliver(queued).status == "failed"


def test_a_run_that_keeps_killing_its_worker_ends_as_failed(queued):
    Run.objects.update(attempts=jobs.MAXIMUM_ATTEMPTS)
    assert "worker stopped" in deliver(queued).error


def test_one_engines_result_is_never_recorded_as_anothers(queued):
    Run.objects.update(engine_version="0.0.0")
    run = deliver(queued)
    assert (run.status, run.report) == ("failed", None)
