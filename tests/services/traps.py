"""Lets a test catch work in a worker's hands. The work itself is the real one.

A worker takes it with `--include`. `python -m tests.services.traps serve` is `thalweg serve` with it.
"""

import os
import signal
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from celery.signals import worker_init

from tests.processes import wait_for

POISON = "Kills its process"  # the name of a design


class Traps:
    """The test's side. It speaks to the workers through files."""

    def __init__(self, folder):
        self.folder = Path(folder)
        self.variables = {"TRAPS": folder, "PYTHONPATH": Path(__file__).parents[2]}

    @contextmanager
    def holding(self, kind):
        """Every Run or Study stands still, just after its claim, until the block ends."""
        flag = self.folder / f"hold {kind}"
        flag.touch()
        yield
        flag.unlink()

    def starts(self, kind, pk):
        return len(list(self.folder.glob(f"began {kind} {pk} *")))

    def caught(self, kind, pk, times=1):
        wait_for(lambda: self.starts(kind, pk) >= times, lambda: f"{kind} {pk} did not begin {times} times.")


def _trapped(solve):
    def solve_when_let(work):
        folder, kind = Path(os.environ["TRAPS"]), type(work).__name__
        name = work.revision.name
        (folder / f"began {kind} {work.pk} {os.urandom(8).hex()}").touch()
        if name == POISON:
            os.kill(os.getpid(), signal.SIGKILL)
        while (folder / f"hold {kind}").exists():
            time.sleep(0.02)
        return solve(work)

    return solve_when_let


@worker_init.connect
def _set_traps(**_):
    if "TRAPS" in os.environ:
        from channels_app.projects import runs, studies

        runs.solve, studies.solve = _trapped(runs.solve), _trapped(studies.solve)


if __name__ == "__main__":
    from config.cli import main

    sys.exit(main())
