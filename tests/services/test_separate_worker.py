"""The arrangement of docker-compose.yml as plain processes: PostgreSQL, Redis, gunicorn and a Celery worker."""

import json
import re

from tests.designs import swale


def test_a_run_asked_of_gunicorn_is_solved_by_the_worker(site):
    api, worker = site.web().api, site.worker()
    assert api.ended_run(api.start_run(swale()))["verdict"] == "pass"
    worker.expect(r"thalweg\.solve_run\S+ succeeded")
    assert not (site.folder / "thalweg.sqlite3").exists()


def test_each_queue_has_its_own_worker_and_a_study_keeps_no_check_waiting(site, traps):
    options = "--concurrency 1 --include tests.services.traps --queues"
    short, long = (site.worker(f"{options} {queue}", wait=False, **traps.variables) for queue in ("celery", "long"))
    api = site.web().api
    with traps.holding("Study"):
        study = api.start_study(swale(), samples=30, flow_high=3)
        traps.caught("Study", study)
        run = api.ended_run(api.start_run(swale()))
        sizing = api.post(f"projects/{run['project']}/sizings/", {"limits": {"linings": ["grass"]}})["id"]
        pdf = api.post(f"runs/{run['id']}/pdfs/", {})["id"]
        assert (run["verdict"], api.ended(f"pdfs/{pdf}/")["status"]) == ("pass", "finished")
        assert api.get(f"sizings/{sizing}/")["status"] == "queued"
    assert api.ended(f"sizings/{sizing}/")["outcome"]["answers"]
    assert 0 < api.get(f"studies/{study}/result/")["uncertainty"]["any_rule"]["failed"] < 30
    assert tasks_of(short) == {"solve_run", "make_pdf"}
    assert tasks_of(long) == {"run_study", "size_design"}


def tasks_of(worker):
    return set(re.findall(r"thalweg\.(\w+)\S+ received", worker.output))


def test_the_settings_keep_to_celerys_manual_for_redis(site):
    """Read from a live connection, since Celery takes no notice of a misplaced option."""
    code = """
import json
from channels_app import mail, tasks
from config.celery import app
own = [task for name, task in app.tasks.items() if name.startswith("thalweg.")]
print(json.dumps({
    "visibility": app.connection_for_read().default_channel.qos.visibility_timeout,
    "waits": [mail.RETRY_SECONDS, *(task.time_limit for task in own)],
    "late, requeued": sorted({(task.acks_late, task.reject_on_worker_lost) for task in own}),
    "prefetch": app.conf.worker_prefetch_multiplier,
}))
"""
    found = json.loads(site.shell(code, THALWEG_STUDY_SECONDS=7200))
    assert found["visibility"] > max(found["waits"]) > 7200
    assert found["late, requeued"] == [[True, False]]
    assert found["prefetch"] == 1
