"""`thalweg serve`, whose worker is a few threads and whose queue dies with it."""

import shutil
import sys
from contextlib import contextmanager

import pytest

from tests.designs import swale
from tests.installations import Api, new_token
from tests.processes import Server
from tests.services.servers import Site


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """A data folder with the demo, only ever copied, and a token."""
    folder = tmp_path_factory.mktemp("installed")
    with Site(folder) as site:
        site.manage("migrate --no-input")
        site.manage("add_demo")
    return folder, new_token(folder, "demo-engineer")


@pytest.fixture
def serve(installed, tmp_path, traps):
    folder = shutil.copytree(installed[0], tmp_path / "data")

    @contextmanager
    def start(**variables):
        """It is killed as the block ends."""
        command = (sys.executable, "-m", "tests.services.traps", "serve", "--port", 0, "--data", folder)
        with Server(*command, **traps.variables | variables) as server:
            try:
                server.expect("Ctrl-C")
                yield Api(server.url, installed[1])
            finally:
                server.kill()

    return start


def test_work_in_hand_and_in_the_queue_is_done_after_a_kill_without_waiting_for_leases(serve, traps):
    with traps.holding("Run"), traps.holding("Study"), serve(THALWEG_LEASE_SECONDS=3600) as api:
        runs = [api.start_run(swale(depth=depth)) for depth in (2, 1.75, 2)]
        study = api.start_study(swale(), samples=5)
        traps.caught("Study", study)
        for run in runs[:2]:
            traps.caught("Run", run)
    with serve() as api:
        assert [api.ended_run(run)["verdict"] for run in runs] == ["pass", "fail", "pass"]
        assert api.ended(f"studies/{study}/")["status"] == "finished"
        assert [traps.starts("Run", run) for run in runs] == [2, 2, 1]


def test_studies_keep_no_check_waiting_and_a_cancelled_one_frees_its_thread(serve, traps):
    with traps.holding("Study"), serve(THALWEG_LEASE_SECONDS=6) as api:
        studies = [api.start_study(swale(), samples=5) for _ in range(5)]
        for study in studies[:2]:
            traps.caught("Study", study)
        assert api.ended_run(api.start_run(swale()))["verdict"] == "pass"
        assert [api.get(f"studies/{study}/")["status"] for study in studies] == ["running"] * 2 + ["queued"] * 3
        api.post(f"studies/{studies[0]}/cancel/", {})
        traps.caught("Study", studies[2])


def test_runs_past_their_time_limit_fail_and_free_their_threads(serve, traps):
    with traps.holding("Run"), serve(THALWEG_LEASE_SECONDS=6, THALWEG_CHECK_SECONDS=1) as api:
        runs = [api.start_run(swale()) for _ in range(3)]  # one more than the threads
        ended = {(run["status"], run["verdict"], run["error"]) for run in map(api.ended_run, runs)}
    assert ended == {("failed", None, "This run was stopped at its time limit of 1 second.")}
