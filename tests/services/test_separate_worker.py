"""The arrangement of docker-compose.yml as plain processes: PostgreSQL, Redis, gunicorn and a Celery worker."""

from tests.designs import swale


def test_a_run_asked_of_gunicorn_is_solved_by_the_worker(site):
    api, worker = site.web().api, site.worker()
    assert api.ended_run(api.start_run(swale()))["verdict"] == "pass"
    worker.expect(r"thalweg\.solve_run\S+ succeeded")
    assert not (site.folder / "thalweg.sqlite3").exists()
