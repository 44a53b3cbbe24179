"""Periodic work: `celery --app config.celery beat`, or a thread of `thalweg serve`."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from celery import beat

from config.celery import app, do_here


class Scheduler(beat.Scheduler):
    """Does each due task itself, and keeps no file.

    A sweep sent through the broker would wait behind the very queue that it should mend, and pile up with no worker.
    """

    producer: Any = None  # or each tick would wait for the broker

    def apply_entry(self, entry: Any, producer: Any = None) -> None:
        do_here(entry.task, *entry.args, **entry.kwargs)


@contextmanager
def embedded_scheduler() -> Iterator[None]:
    """Keep the schedule in the background until the block ends."""
    app.loader.import_default_modules()
    scheduler, stopped = Scheduler(app), threading.Event()

    def keep() -> None:
        while not stopped.wait(scheduler.tick()):
            pass

    thread = threading.Thread(target=keep, name="embedded-scheduler", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopped.set()
        thread.join()
