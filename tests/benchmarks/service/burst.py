"""Many checks at once, and what a second worker adds."""

import random
import time
from concurrent.futures import ThreadPoolExecutor
from statistics import median

import psycopg

from tests.benchmarks.service.visitors import Engineer
from tests.benchmarks.timing import Row

CLIENTS = 8
GAIN = 1.7
RUNS = "channels_app_run"


def run(site, *, count, sample, rounds):
    ids = yield from _burst(site, count)
    yield from _scale(site, ids[:sample], rounds)


def _burst(site, count):
    """Each is of a project that was edited since its last check, so that none is answered with a stored run."""
    edited = [(user, story, project) for user in site.users for _, story, project in user.get("unchecked", ())]
    chosen = random.Random(1).sample(edited, count)
    [(last,)] = site.database.sql(f"SELECT max(id) FROM {RUNS}")
    start = time.perf_counter()
    with ThreadPoolExecutor(CLIENTS) as pool:
        ids = list(
            pool.map(lambda each: int(Engineer(site.url, each[0]).start_run({"project": each[2]})["run"]), chosen)
        )
    accepted = time.perf_counter() - start
    _drain(site)
    ended = time.perf_counter() - start
    stored = site.database.sql(f"SELECT id, status, attempts, verdict FROM {RUNS} WHERE id > %s", last)
    expected = {(pk, "finished", 1, story.split()[-1]) for pk, (_, story, _) in zip(ids, chosen, strict=True)}
    right = len(expected & set(stored))
    said = f"accepted in {accepted:.0f} s, ended in {ended:.0f} s; {right:,} right at the first attempt"
    yield Row(f"Burst of {count:,} runs", said, "all, once each", right == len(stored) == count)
    return ids


def _scale(site, ids, rounds):
    """One worker and two take turns at the same runs, so that a busy spell on the machine falls on both alike."""
    site.scheduler.stop()
    rates = {1: [], 2: []}
    for _ in range(rounds):
        for workers, found in rates.items():
            found.append(_rate(site, ids, workers))
    gains = sorted(two / one for one, two in zip(*rates.values(), strict=True))
    yield Row("One worker", f"{median(rates[1]):.1f} runs a second", "", True)
    said = f"{median(rates[2]):.1f} runs a second, {median(gains):.2f} times one ({gains[0]:.2f} to {gains[-1]:.2f})"
    yield Row("Two workers", said, f"{GAIN} times", median(gains) >= GAIN)


def _rate(site, ids, count):
    site.shell(f"from tests.benchmarks.service.again import again; again({ids}, {count})")
    _drain(site)
    span = "extract(epoch FROM max(finished_at) - min(started_at))"
    [(finished, seconds)] = site.database.sql(
        f"SELECT count(*), {span} FROM {RUNS} WHERE id = ANY(%s) AND status = 'finished' AND attempts = 1", ids
    )
    assert finished == len(ids), f"Only {finished} of {len(ids)} runs finished at one attempt."
    return finished / float(seconds)


def _drain(site):
    """Until no run is pending, or none has ended for a minute."""
    least, since = None, time.monotonic()
    with psycopg.connect(site.database.url, autocommit=True) as connection:
        while time.monotonic() - since < 60:
            [(left,)] = connection.execute(f"SELECT count(*) FROM {RUNS} WHERE status IN ('queued', 'running')")
            if not left:
                return
            if left != least:
                least, since = left, time.monotonic()
            time.sleep(0.5)
