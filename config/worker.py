"""A Celery worker inside the web server's process, for the in-memory broker."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from celery.concurrency.thread import TaskPool
from celery.signals import worker_ready
from django.conf import settings

from config.celery import app
from config.scheduler import embedded_scheduler
from config.warm_up import warm_up


class PoolForEachQueue(TaskPool):
    """Each queue has threads of its own, so that no number of studies keeps a check waiting."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.long: Any = TaskPool(*arguments, **options)

    def on_apply(self, target: Any, args: Any = None, *more: Any, **options: Any) -> Any:
        _name, _id, request, *_ = args
        is_long = request["delivery_info"]["routing_key"] == "long"
        pool: Any = self.long if is_long else super()
        return pool.on_apply(target, args, *more, **options)

    def on_stop(self) -> None:
        self.long.executor.shutdown(wait=False, cancel_futures=True)  # or it would start more while the others end
        super().on_stop()
        self.long.on_stop()


@contextmanager
def embedded_worker() -> Iterator[None]:
    """Solve runs in the background until the block ends. With any other broker, separate workers do that."""
    warm_up()  # with or without a worker, since previews are solved in this process
    if not settings.EMBEDDED_WORKER:
        yield
        return
    ready = threading.Event()

    def announce(consumer: object) -> None:
        worker_ready.send(sender=consumer)  # as `celery worker` does
        ready.set()

    worker = app.WorkController(
        pool_cls=PoolForEachQueue,
        concurrency=2,
        ready_callback=announce,
        without_gossip=True,
        without_heartbeat=True,
        without_mingle=True,
    )
    thread = threading.Thread(target=worker.start, name="embedded-worker", daemon=True)
    thread.start()
    try:
        while not ready.wait(0.1):
            if not thread.is_alive():
                raise RuntimeError("The embedded worker did not start; its log says why.")
        with embedded_scheduler():
            yield
    finally:
        worker.stop()  # finishes the runs in hand; those still queued wait for the next start
