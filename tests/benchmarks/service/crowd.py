"""Fifty people at once."""

import math
import time
from collections import defaultdict

from tests.benchmarks.service.visitors import LIST, OTHER, RESULT, WAIT, Engineer, Reviewer, visit
from tests.benchmarks.timing import Row

TARGET = 0.3  # seconds, at the 95th percentile
WARM_UP = 10  # seconds
KINDS = {LIST: "Lists", RESULT: "Results", OTHER: "Edits, polls and exports", WAIT: "From saving to the verdict"}


def run(site, *, seconds, think, each_route=False):
    visitors = _visitors(site)
    _, early = visit(visitors, WARM_UP, think)
    samples, errors = visit(visitors, seconds, think)
    errors += early
    requests = sum(sample.kind != WAIT for sample in samples)
    subject = f"{len(visitors)} users for {seconds} s, pausing {think[0]:g} to {think[1]:g} s"
    said = f"{requests:,} requests, {len(errors)} errors {'; '.join(errors[:3])}".strip()
    yield Row(subject, said, "no error", not errors)
    for kind, label in KINDS.items():
        times = [sample.seconds for sample in samples if sample.kind == kind]
        if kind in (LIST, RESULT):
            yield Row(label, _spread(times), "95% under 300 ms", bool(times) and percentile(times, 95) < TARGET)
        else:
            yield Row(label, _spread(times), "", True)
    if each_route:
        routes = defaultdict(list)
        for sample in samples:
            routes[sample.name].append(sample.seconds)
        yield from (Row(f"`{name}`", _spread(times), "", True) for name, times in sorted(routes.items()))


def saturate(site, *, seconds):
    """The same people with no pause, for the most that the machine can answer."""
    visitors = _visitors(site, seed=1000)
    start = time.perf_counter()
    samples, errors = visit(visitors, seconds, (0, 0))
    times = [sample.seconds for sample in samples if sample.kind != WAIT]
    said = f"{len(times) / (time.perf_counter() - start):.0f} requests a second; {_spread(times)}; {len(errors)} errors"
    yield Row(
        f"The same for {seconds} s with no pause", f"{said} {'; '.join(errors[:3])}".strip(), "no error", not errors
    )


def percentile(values, per_cent):
    """By nearest rank."""
    return sorted(values)[math.ceil(len(values) * per_cent / 100) - 1]


def _visitors(site, seed=0):
    kinds = {"engineer": Engineer, "reviewer": Reviewer}
    return [kinds[user["role"]](site.url, user, n) for n, user in enumerate(site.users, seed) if user["work"]]


def _spread(times):
    if not times:
        return "none"
    median, most, nearly_all = (percentile(times, share) * 1000 for share in (50, 95, 99))
    return f"median {median:,.0f} ms, 95% {most:,.0f} ms, 99% {nearly_all:,.0f} ms, of {len(times):,}"
