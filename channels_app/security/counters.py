"""Counts that expire. They are kept in Redis, which every process shares, or in this process while there is none."""

import logging
import threading
import time
from functools import cache
from typing import NamedTuple

import redis
from django.conf import settings
from django.core.cache import cache as memory
from redis.backoff import NoBackoff
from redis.retry import Retry

logger = logging.getLogger(__name__)

TIMEOUT = 0.5  # seconds for which a silent Redis may hold a request
PAUSE = 10  # seconds for which a Redis that failed is left alone

_lock = threading.Lock()


class Count(NamedTuple):
    total: int
    seconds_left: float


class SharedCounters:
    def __init__(self, url: str) -> None:
        self._client = redis.Redis.from_url(
            url, socket_timeout=TIMEOUT, socket_connect_timeout=TIMEOUT, retry=Retry(NoBackoff(), 0)
        )
        self._paused_until = 0.0

    def add(self, key: str, amount: int, seconds: int, renew: bool) -> Count | None:
        """One round trip. None while Redis does not answer."""
        if time.monotonic() < self._paused_until:
            return None
        transaction = self._client.pipeline()
        transaction.set(key, 0, ex=seconds, nx=True)
        transaction.incrby(key, amount)
        if renew:
            transaction.expire(key, seconds)
        transaction.pttl(key)
        try:
            _, total, *_, milliseconds = transaction.execute()
        except redis.RedisError as error:
            self._paused_until = time.monotonic() + PAUSE
            logger.warning("Throttles count in this process alone for %s seconds, since Redis failed: %s", PAUSE, error)
            return None
        return Count(total, milliseconds / 1000)


_shared = cache(SharedCounters)


def add(key: str, amount: int, seconds: int, *, renew: bool = False) -> Count:
    """Add to a count, which is forgotten `seconds` after it began or was last renewed."""
    url = settings.THROTTLE_REDIS_URL
    count = _shared(url).add(key, amount, seconds, renew) if url else None
    return count or _add_here(key, amount, seconds, renew)


def read(key: str) -> int:
    return add(key, 0, seconds=1).total


def _add_here(key: str, amount: int, seconds: int, renew: bool) -> Count:
    with _lock:
        now = time.time()
        total, end = memory.get(key) or (0, None)
        if renew or end is None:
            end = now + seconds
        memory.set(key, (total + amount, end), end - now)
    return Count(total + amount, end - now)
