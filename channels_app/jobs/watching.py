"""A thread beside each piece of work: it renews the lease, holds the work to its time limit, and notices a cancelling.

Celery's own limits and revoking need the prefork pool, and `thalweg serve` has only threads.
"""

import ctypes
import logging
import sys
import threading
import time
from collections.abc import Callable
from contextvars import copy_context
from itertools import takewhile
from traceback import walk_stack
from typing import TypeVar

from django.conf import settings
from django.db import connection

from channels_app.jobs import claims
from channels_app.jobs.claims import DATABASE_FAULTS, W, Withdrawn
from channels_app.models import Work

logger = logging.getLogger(__name__)

T = TypeVar("T")

# Code that keeps state for the whole process, which an exception from nowhere could leave half changed.
_DELICATE = {"concurrent", "django", "importlib", "logging", "multiprocessing", "numba"}


def watched(work: W, do: Callable[[W], T]) -> T:
    """Raises `Withdrawn` in the midst of `do`, once the work is no longer this worker's."""
    if connection.in_atomic_block:  # No other connection can see the claim, to renew it or to take it away.
        return do(work)
    ended = threading.Event()
    arguments = (_watch, work, threading.get_ident(), ended)
    watcher = threading.Thread(target=copy_context().run, args=arguments, name="heartbeat", daemon=True)
    watcher.start()
    try:
        return do(work)
    finally:
        ended.set()
        watcher.join()  # so that no interruption can arrive later, in other work


def _watch(work: Work, thread: int, ended: threading.Event) -> None:
    try:
        _beat(work, ended)
    finally:
        connection.close()
    while not ended.is_set() and not _interrupt(thread):
        ended.wait(0.05)


def _beat(work: Work, ended: threading.Event) -> None:
    """Returns when the work has ended, or should."""
    limit = settings.TIME_LIMITS[work.queue]
    deadline = time.monotonic() + limit
    while not ended.wait(settings.HEARTBEAT_SECONDS):
        try:
            if time.monotonic() >= deadline:
                logger.warning("%s has reached its time limit.", work)
                claims.fail(work, f"This {work._meta.verbose_name} was stopped at its time limit of {_words(limit)}.")
                return
            if not claims.renew(work):
                return
        except DATABASE_FAULTS as error:
            logger.warning("%s missed a heartbeat: %s", work, error)
            connection.close()


def _interrupt(thread: int) -> bool:
    """Raise `Withdrawn` in the thread, unless this is a bad moment. Compiled code sees it only when it returns."""
    stack = (frame for frame, _ in walk_stack(sys._current_frames()[thread]))
    inside = takewhile(lambda frame: frame.f_code is not watched.__code__, stack)
    if any(frame.f_globals.get("__name__", "").partition(".")[0] in _DELICATE for frame in inside):
        return False
    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread), ctypes.py_object(Withdrawn))
    return True


def _words(seconds: int) -> str:
    count, unit = (seconds, "second") if seconds % 60 else (seconds // 60, "minute")
    return f"{count} {unit}{'' if count == 1 else 's'}"
