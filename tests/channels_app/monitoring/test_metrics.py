from datetime import timedelta
from itertools import count

import pytest
from django.utils import timezone
from prometheus_client import generate_latest
from prometheus_client.parser import text_string_to_metric_families

from channels_app.models import Run
from channels_app.monitoring import metrics
from channels_app.projects.runs import start_run
from channels_app.projects.studies import start_study

NOW = timezone.now()


@pytest.fixture
def add_run(project, engineer, monkeypatch):
    """Stores a run whose times are given in seconds before the scrape."""
    like, versions = start_run(project=project, user=engineer), count()
    like.delete()
    monkeypatch.setattr(timezone, "now", lambda: NOW)

    def add(status, **ages):
        run = Run.objects.create(revision=like.revision, edition=like.edition, engine_version=next(versions))
        times = {f"{name}_at": NOW - timedelta(seconds=age) for name, age in ages.items()}
        Run.objects.filter(pk=run.pk).update(status=status, **times)

    return add


def samples():
    families = text_string_to_metric_families(generate_latest(metrics.WorkCollector()).decode())
    return [sample for family in families for sample in family.samples]


def scrape():
    return {
        each.name.removeprefix("thalweg_") + each.labels.get("percentile", ""): each.value
        for each in samples()
        if each.labels["kind"] == "run"
    }


def test_an_idle_installation_has_empty_queues_and_no_times(db):
    counts = ["queue_depth", "running", "oldest_wait_seconds", "recently_finished", "recently_failed"]
    assert scrape() == dict.fromkeys(counts, 0)


def test_only_queued_work_counts_as_waiting(add_run):
    add_run("queued", created=5)
    add_run("queued", created=90)
    add_run("running", created=500, started=1)
    add_run("finished", created=900, started=2, finished=1)
    found = scrape()
    assert (found["queue_depth"], found["oldest_wait_seconds"], found["running"]) == (2, 90, 1)


def test_a_study_waits_in_the_long_queue(project, engineer):
    start_study(project=project, data={}, user=engineer)
    waiting = [each.labels for each in samples() if each.name == "thalweg_queue_depth" and each.value]
    assert waiting == [{"queue": "long", "kind": "study"}]


def test_times_are_of_the_work_that_finished_in_the_last_hour(add_run):
    for seconds in range(20, 0, -1):
        add_run("finished", created=100 + 2 * seconds, started=100, finished=100 - seconds)
    add_run("failed", created=900, started=800, finished=1)
    add_run("finished", created=9000, started=8000, finished=3601)
    found = scrape()
    assert (found["recently_finished"], found["recently_failed"]) == (20, 1)
    assert [found[f"run_seconds{percent}"] for percent in (50, 95, 100)] == [10, 19, 20]
    assert [found[f"wait_seconds{percent}"] for percent in (50, 95, 100)] == [20, 38, 40]


def test_a_scrape_reads_only_the_newest_that_ended_and_none_of_their_results(
    add_run, monkeypatch, django_assert_num_queries
):
    monkeypatch.setattr(metrics, "SAMPLE", 2)
    kinds = len({each.labels["kind"] for each in samples()})
    for seconds in (50, 2, 1):
        add_run("finished", created=60, started=seconds, finished=0)
    for _ in range(3):
        add_run("queued")
    with django_assert_num_queries(2 * kinds) as queries:
        found = scrape()
    assert (found["recently_finished"], found["run_seconds100"]) == (2, 2)
    assert not any('"report"' in query["sql"] for query in queries.captured_queries)
