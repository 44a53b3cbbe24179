"""The database and the broker: embedded, unless DATABASE_URL and CELERY_BROKER_URL name others."""

import os
from typing import Any

import dj_database_url

from config.data_folder import data_folder
from config.settings.environment import whole_number

_database: dict[str, Any]
if _database_url := os.environ.get("DATABASE_URL"):
    _database = dict(dj_database_url.parse(_database_url, conn_max_age=600, conn_health_checks=True))
else:
    _database = {"ENGINE": "django.db.backends.sqlite3", "NAME": data_folder() / "thalweg.sqlite3"}

if _database["ENGINE"] == "django.db.backends.sqlite3":
    _database["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL",
        # Writers queue at BEGIN. A deferred transaction would fail at once on finding another writer.
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
    }
elif _database["ENGINE"] == "django.db.backends.postgresql":
    # A server that vanishes without a word is noticed within a minute. DATABASE_URL may set others.
    _patience = {"connect_timeout": 10, "keepalives_idle": 30, "keepalives_interval": 10, "tcp_user_timeout": 60_000}
    _database["OPTIONS"] = _patience | _database.get("OPTIONS", {})

DATABASES = {"default": _database}

CELERY_BROKER_URL = os.environ.get("CELERY_BROKER_URL") or "memory://localhost/"
# Only this process can see a queue in its memory, so the worker has to live here too.
EMBEDDED_WORKER = CELERY_BROKER_URL.startswith("memory:")

# docs/workers.md gives the reason for each of the rest.
LEASE_SECONDS = whole_number("THALWEG_LEASE_SECONDS", 30, least=1)
HEARTBEAT_SECONDS = LEASE_SECONDS / 6
SWEEP_SECONDS = LEASE_SECONDS / 3
BROKER_TIMEOUT_SECONDS = 2
TIME_LIMITS = {
    "celery": whole_number("THALWEG_CHECK_SECONDS", 600, least=1),
    "long": whole_number("THALWEG_STUDY_SECONDS", 3600, least=1),
}

CELERY_TASK_QUEUES = {name: {"exchange": name, "routing_key": name} for name in TIME_LIMITS}
CELERY_TASK_ROUTES = ["channels_app.jobs.queues.route"]
CELERY_TASK_IGNORE_RESULT = True  # the database holds the truth about a run
CELERY_TASK_TIME_LIMIT = TIME_LIMITS["celery"]  # for a task that states none
CELERY_TASK_ACKS_LATE = True
CELERY_TASK_REJECT_ON_WORKER_LOST = False  # the sweep sends it again, and counts the attempts

CELERY_BEAT_SCHEDULER = "config.scheduler:Scheduler"
CELERY_BEAT_SCHEDULE = {"sweep": {"task": "thalweg.sweep", "schedule": SWEEP_SECONDS}}

CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None  # for ever
CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, float] = (
    {"polling_interval": 0.02}
    if EMBEDDED_WORKER
    else {
        "visibility_timeout": max(*TIME_LIMITS.values(), 600) + 2 * LEASE_SECONDS,
        "socket_connect_timeout": BROKER_TIMEOUT_SECONDS,
        "socket_timeout": BROKER_TIMEOUT_SECONDS,
        "socket_keepalive": True,
    }
)

CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = False  # work in hand needs only the database
CELERY_WORKER_HIJACK_ROOT_LOGGER = not EMBEDDED_WORKER
CELERY_WORKER_ENABLE_REMOTE_CONTROL = not EMBEDDED_WORKER
# The embedded worker's loop sleeps for seconds whenever it reaches a prefetch limit, so it has none.
CELERY_WORKER_PREFETCH_MULTIPLIER = 0 if EMBEDDED_WORKER else 1
