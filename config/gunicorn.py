"""gunicorn's settings, with its own messages in Thalweg's log format: `gunicorn --config python:config.gunicorn`."""

from config.settings.monitoring import LOGGING

threads = 4  # in each of WEB_CONCURRENCY processes
control_socket_disable = True  # nothing uses it, and it needs a home folder that can be written

logconfig_dict = LOGGING | {
    "loggers": {
        "gunicorn.error": {"level": "INFO", "handlers": [], "propagate": True},
        "gunicorn.access": {"level": "WARNING"},  # the application logs each request, with its id
    }
}
