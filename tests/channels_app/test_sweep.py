"""On the in-memory broker, with no worker."""

import pytest
from django.db import OperationalError
from django.utils import timezone

from channels_app import jobs, tasks
from channels_app.jobs.queues import depth
from channels_app.models import Run
from channels_app.projects import runs
from channels_app.projects.studies import start_study
from config.celery import app


@pytest.fixture(autouse=True)
def empty_broker():
    app.control.purge()
    yield
    app.control.purge()


@pytest.fixture
def queued(project, engineer):
    """Its message is lost, because the test's transaction never commits."""
    return runs.start_run(project=project, user=engineer)


def test_lost_messages_are_sent_once_each_to_their_own_queue(queued, project, engineer):
    for samples in (1, 2):
        start_study(project=project, data={"samples": samples}, user=engineer)
    assert [jobs.sweep() for _ in range(3)] == [3, 0, 0]
    assert (depth("celery"), depth("long")) == (1, 2)


@pytest.mark.parametrize(("leases_left", "sent", "status"), [(1, 0, "running"), (-1, 1, "queued")])
def test_running_work_is_taken_back_only_after_its_lease(queued, leases_left, sent, status):
    Run.objects.update(status="running", attempts=1, held_until=timezone.now() + leases_left * jobs.LEASE)
    assert (jobs.sweep(), Run.objects.get().status) == (sent, status)


def test_cancelled_work_is_not_sent(queued):
    jobs.cancel(queued)
    assert jobs.sweep() == 0


def test_a_run_that_keeps_losing_the_database_is_tried_three_times(queued, monkeypatch):
    def drop(_):
        raise OperationalError("server closed the connection")

    monkeypatch.setattr(runs, "solve", drop)
    statuses = []
    for _ in range(3):
        tasks.solve_run(queued.pk)
        statuses.append(Run.objects.get().status)
    assert statuses == ["queued", "queued", "failed"]
    assert Run.objects.get().error == "OperationalError: server closed the connection"
