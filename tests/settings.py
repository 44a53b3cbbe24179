"""The real settings, kept away from the user's own data folder and broker."""

import atexit
import os
import shutil
import tempfile

for _name in [name for name in os.environ if name.startswith(("CELERY_BROKER_URL", "DATABASE_URL", "THALWEG_"))]:
    del os.environ[_name]
os.environ["THALWEG_DATA"] = tempfile.mkdtemp(prefix="thalweg-tests-")
atexit.register(shutil.rmtree, os.environ["THALWEG_DATA"], ignore_errors=True)
if _database_url := os.environ.get("TEST_DATABASE_URL"):
    os.environ["DATABASE_URL"] = _database_url

from config.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]  # the real one is slow by design
WHITENOISE_AUTOREFRESH = True  # or every test client would index all the static files
