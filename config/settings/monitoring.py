"""Logs and metrics."""

import os

from django.core.exceptions import ImproperlyConfigured

from config.logs import FORMATTERS

# With a broker this is a service, whose logs are collected. Without one, someone reads them at a terminal.
LOG_FORMAT = os.environ.get("THALWEG_LOG_FORMAT") or ("json" if os.environ.get("CELERY_BROKER_URL") else "text")
if LOG_FORMAT not in FORMATTERS:
    raise ImproperlyConfigured(f"THALWEG_LOG_FORMAT is {LOG_FORMAT!r}; write one of: {', '.join(FORMATTERS)}")

_LEVELS = ("debug", "info", "warning", "error")
_level = os.environ.get("THALWEG_LOG_LEVEL") or ("info" if LOG_FORMAT == "json" else "warning")
if _level.lower() not in _LEVELS:
    raise ImproperlyConfigured(f"THALWEG_LOG_LEVEL is {_level!r}; write one of: {', '.join(_LEVELS)}")

# With DEBUG off, Django would otherwise only mail its errors.
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"chosen": {"()": FORMATTERS[LOG_FORMAT]}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "chosen"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "channels_app": {"level": _level.upper()},
        "config": {"level": _level.upper()},
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR"},  # a 404 or a refused form is no news
        "waitress.queue": {"level": "ERROR"},  # nor is a request that waits for a thread
    },
}

METRICS_TOKEN = os.environ.get("THALWEG_METRICS_TOKEN", "")
if 0 < len(METRICS_TOKEN) < 20:
    raise ImproperlyConfigured("THALWEG_METRICS_TOKEN is too easy to guess; write at least 20 characters")
