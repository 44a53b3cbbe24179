"""Results that may be impossible to work out. They raise Missing, and are never given a default."""

from collections.abc import Callable
from typing import TypeVar

from criteria.facts import Missing

T = TypeVar("T")
GIVE_LINING = "Give the reach's lining."


def need(value: T | None, request: str) -> T:
    if value is None:
        raise Missing(request)
    return value


def known(compute: Callable[[], T]) -> T | None:
    """For showing a result: None where it cannot be worked out."""
    try:
        return compute()
    except Missing:
        return None
