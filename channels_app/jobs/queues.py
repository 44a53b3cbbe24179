"""Talking to the broker, which may be away at any moment."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from celery import current_app
from celery.worker import state
from django.apps import apps
from django.conf import settings
from django.db import transaction
from django.utils.module_loading import import_string
from kombu import Producer
from kombu.exceptions import OperationalError

from channels_app.models import Work

logger = logging.getLogger(__name__)

_shunned_until = 0.0


def kinds() -> list[type[Work]]:
    return [model for model in apps.get_models() if issubclass(model, Work)]


def route(name: str, *_: object, **__: object) -> dict[str, str] | None:
    """Celery's router: a task goes to the queue that its model names."""
    return next(({"queue": kind.queue} for kind in kinds() if name == f"thalweg.{kind.task}"), None)


def enqueue(work: Work) -> None:
    """Send it once the transaction commits. Sending twice is safe, and the sweep makes up for not sending."""
    if work.is_pending:
        transaction.on_commit(partial(send, type(work), work.pk))


def send(kind: type[Work], pk: int, *, countdown: float | None = None) -> bool:
    task = import_string(f"channels_app.tasks.{kind.task}")
    try:
        with _producer() as producer:
            task.apply_async((pk,), producer=producer, retry=False, countdown=countdown)
    except OperationalError as error:
        logger.warning("%s %s stays queued, because the broker cannot be reached: %s", kind.__name__, pk, error)
        return False
    return True


def depth(queue: str) -> int:
    """How many messages wait for a worker. Raises `OperationalError` if the broker cannot be reached."""
    with _producer() as producer:
        channel: Any = producer.channel
        waiting: int = channel.queue_declare(queue, durable=True, auto_delete=False).message_count
    if settings.EMBEDDED_WORKER:  # It takes every message at once, and they wait in its pool.
        taken = [each for each in list(state.requests.values()) if each not in state.active_requests]
        waiting += sum(each.delivery_info["routing_key"] == queue and not each.eta for each in taken)
    return waiting


@contextmanager
def _producer() -> Iterator[Producer]:
    """A broker that timed out is left alone for a while, or a request that mails ten people would wait ten times."""
    global _shunned_until
    started = time.monotonic()
    if started < _shunned_until:
        raise OperationalError("It did not answer a moment ago.")
    with current_app.producer_or_acquire() as producer:
        try:
            producer.connection.ensure_connection(max_retries=0)  # Left to itself it keeps the user waiting 6 s.
            yield producer
        except (OperationalError, *producer.connection.connection_errors, *producer.connection.channel_errors) as error:
            if time.monotonic() - started >= settings.BROKER_TIMEOUT_SECONDS:
                _shunned_until = time.monotonic() + settings.SWEEP_SECONDS
            raise OperationalError(str(error)) from error
