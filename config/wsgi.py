"""The application for `manage.py runserver`, gunicorn or any other WSGI server."""

import atexit
import gc
import os
from contextlib import ExitStack

from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

from config.worker import embedded_worker

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

application = get_wsgi_application()

# The views are loaded now, and not by the first visitor. The collector then leaves all that is loaded alone:
# walking it stalls every thread for a tenth of a second, each time that a few large reports have been read.
get_resolver().reverse_dict  # noqa: B018
gc.collect()
gc.freeze()
gc.set_threshold(20_000)  # A page makes far more objects than the default of 700, and nearly all free themselves.

# With no broker configured, runs would otherwise wait for ever.
_until_exit = ExitStack()
_until_exit.enter_context(embedded_worker())
atexit.register(_until_exit.close)
