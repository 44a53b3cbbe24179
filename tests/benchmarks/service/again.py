"""Runs in the benchmark's own installation, whose broker and database the settings name."""

import os

from channels_app import jobs
from channels_app.models import Run
from config.celery import app


def again(ids, workers):
    """Fill the queue with these runs while neither worker listens to it, and then let so many listen."""
    replies = app.control.cancel_consumer(Run.queue, reply=True, limit=2, timeout=30)
    names = sorted(name for reply in replies for name in reply)
    assert len(names) == 2, replies
    Run.objects.filter(pk__in=ids).update(
        status="queued", attempts=0, held_until=None, started_at=None, finished_at=None
    )
    jobs.sweep()
    app.control.add_consumer(Run.queue, destination=names[:workers])
    os._exit(0)  # An orderly exit would take half a second of a core from the workers.
