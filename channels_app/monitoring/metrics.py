"""Queue depth, waits and run times for Prometheus.

They are read from the database at each scrape, so every web process gives the same answer and a restart loses nothing.
Both queries of a kind of work stop early on an index, however many rows are stored.
"""

import math
from collections import Counter
from collections.abc import Iterator
from datetime import datetime, timedelta

from django.apps import apps
from django.db.models import Count, Min
from django.utils import timezone
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from channels_app.models import Work

WINDOW = timedelta(hours=1)
SAMPLE = 1000  # the most rows of one kind that a scrape reads
PERCENTILES = (50, 95, 100)

GAUGES = {
    "queue_depth": "Work that waits for a worker.",
    "running": "Work in a worker's hands.",
    "oldest_wait_seconds": "The age of the oldest work that waits.",
    "recently_finished": "Work that finished in the last hour, of the newest 1,000 that ended.",
    "recently_failed": "Work that ended with an error in the last hour, of the newest 1,000 that ended.",
    "run_seconds": "From start to end of recently finished work.",
    "wait_seconds": "From request to start of recently finished work.",
}

Reading = tuple[str, dict[str, str], float]  # a gauge, its own labels, and its value


class WorkCollector(Collector):
    def collect(self) -> list[GaugeMetricFamily]:
        now = timezone.now()
        gauges = {name: GaugeMetricFamily(f"thalweg_{name}", meaning) for name, meaning in GAUGES.items()}
        for kind in apps.get_models():
            if issubclass(kind, Work):
                of_kind = {"queue": kind.queue, "kind": kind.__name__.lower()}
                for name, labels, value in (*_pending(kind, now), *_recent(kind, now)):
                    gauges[name].add_sample(gauges[name].name, of_kind | labels, value)
        return list(gauges.values())


def _pending(kind: type[Work], now: datetime) -> Iterator[Reading]:
    by_status = kind._default_manager.filter(status__in=Work.PENDING).order_by().values("status")
    rows = by_status.annotate(count=Count("pk"), oldest=Min("created_at")).values_list("status", "count", "oldest")
    found = {status: (count, oldest) for status, count, oldest in rows}
    depth, oldest = found.get(Work.Status.QUEUED, (0, now))
    yield "queue_depth", {}, depth
    yield "oldest_wait_seconds", {}, max((now - oldest).total_seconds(), 0)
    yield "running", {}, found.get(Work.Status.RUNNING, (0, now))[0]


def _recent(kind: type[Work], now: datetime) -> Iterator[Reading]:
    # The window is applied here, not in SQL, where a quiet hour would have every row read in search of 1,000.
    newest = kind._default_manager.filter(finished_at__isnull=False).order_by("-pk")
    rows = newest.values_list("status", "created_at", "started_at", "finished_at")[:SAMPLE]
    recent = [row for row in rows if row[3] and now - row[3] <= WINDOW]
    ends = Counter(status for status, *_ in recent)
    yield "recently_finished", {}, ends[Work.Status.FINISHED]
    yield "recently_failed", {}, ends[Work.Status.FAILED]
    spans = [
        (started - created, ended - started)
        for status, created, started, ended in recent
        if status == Work.Status.FINISHED and started and ended
    ]
    yield from _percentiles("wait_seconds", [wait for wait, _ in spans])
    yield from _percentiles("run_seconds", [run for _, run in spans])


def _percentiles(gauge: str, spans: list[timedelta]) -> Iterator[Reading]:
    """By nearest rank. With nothing to measure there is no reading, which Prometheus tells apart from zero."""
    ordered = sorted(spans)
    for percent in PERCENTILES if ordered else ():
        yield gauge, {"percentile": str(percent)}, ordered[math.ceil(len(ordered) * percent / 100) - 1].total_seconds()
