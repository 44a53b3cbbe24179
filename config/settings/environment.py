"""Readers of environment variables, which refuse a bad value by its name."""

import os
import re

from django.core.exceptions import ImproperlyConfigured

_SECONDS = {"s": 1, "second": 1, "m": 60, "minute": 60, "h": 3600, "hour": 3600, "d": 86400, "day": 86400}
_RATE = re.compile(rf"([1-9][0-9]{{0,8}}) */ *([1-9][0-9]{{0,3}})? *({'|'.join(_SECONDS)})s?")


def whole_number(name: str, default: int, *, least: int = 0) -> int:
    text = os.environ.get(name, "").strip() or str(default)
    if not text.isdecimal():
        raise ImproperlyConfigured(f"{name} is {text!r}; write a whole number")
    if int(text) < least:
        raise ImproperlyConfigured(f"{name} is {text!r}; write {least} or more")
    return int(text)


def switch(name: str, default: bool) -> bool:
    text = os.environ.get(name, "").strip().lower()
    if text not in ("", "on", "1", "true", "off", "0", "false"):
        raise ImproperlyConfigured(f"{name} is {text!r}; write on or off")
    return text in ("on", "1", "true") if text else default


def rate(name: str, default: str) -> tuple[int, int] | None:
    """So many in so many seconds, or None for no limit."""
    text = os.environ.get(name, "").strip().lower() or default
    if text == "off":
        return None
    if not (match := _RATE.fullmatch(text)):
        raise ImproperlyConfigured(f"{name} is {text!r}; write it like 600/minute, 10/5minutes or off")
    return int(match[1]), int(match[2] or 1) * _SECONDS[match[3]]
