"""Puts gunicorn's own messages in Thalweg's log format: `gunicorn --config python:config.gunicorn`."""

from config.settings.monitoring import LOGGING

logconfig_dict = LOGGING | {
    "loggers": {
        "gunicorn.error": {"level": "INFO", "handlers": [], "propagate": True},
        "gunicorn.access": {"level": "WARNING"},  # the application logs each request, with its id
    }
}
