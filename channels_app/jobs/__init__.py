"""How work reaches a worker, is claimed, reports progress, ends, and is picked up again after a fault.

A new kind of job is a subclass of `models.Job`, a task that calls `perform`, and a function that calls `enqueue`.
"""

from channels_app.jobs.claims import LEASE, MAXIMUM_ATTEMPTS, cancel, step
from channels_app.jobs.performing import perform
from channels_app.jobs.queues import enqueue, send
from channels_app.jobs.recovery import requeue_unfinished, sweep

__all__ = ["LEASE", "MAXIMUM_ATTEMPTS", "cancel", "enqueue", "perform", "requeue_unfinished", "send", "step", "sweep"]
