"""What whoever deploys Thalweg is promised."""

import os
import re
import runpy
import secrets
import subprocess
import sys
import tomllib
from pathlib import Path

from tests import surface
from tests.processes import PATIENCE, environment

ROOT = Path(__file__).parents[2]


def test_djangos_deployment_check_is_clean_with_only_the_documented_variables(tmp_path):
    variables = environment(
        DJANGO_SETTINGS_MODULE="config.settings",
        THALWEG_DATA=tmp_path,
        THALWEG_SECRET_KEY=secrets.token_hex(32),
        THALWEG_URL="https://thalweg.example.org",
    )
    command = [sys.executable, "-m", "django", "check", "--deploy", "--fail-level", "DEBUG"]
    done = subprocess.run(command, env=variables, capture_output=True, text=True, timeout=PATIENCE)
    assert "no issues (0 silenced)" in done.stdout, done.stderr


def variables_read(monkeypatch):
    """Those asked for as the settings load, whose names may be computed, and those written in any branch."""
    asked = set()

    class Watched(dict):
        def get(self, name, default=None):
            if sys._getframe(1).f_code.co_filename.startswith(str(ROOT / "config")):
                asked.add(name)
            return super().get(name, default)

    with monkeypatch.context() as patch:
        patch.setattr(os, "environ", Watched(os.environ))
        for module in (ROOT / "config" / "settings").glob("*.py"):
            runpy.run_path(str(module))
    return asked | {line.removeprefix("variable ") for line in surface.variables()}


def test_every_variable_is_documented(monkeypatch):
    pages = "".join((ROOT / "docs" / f"{page}.md").read_text() for page in ("deployment", "security", "workers"))
    read = variables_read(monkeypatch)
    assert {"DATABASE_URL", "THALWEG_RATE_API", "THALWEG_HSTS_SECONDS"} <= read
    assert read - set(re.findall(r"`([A-Z_]+)`", pages)) == set()


def test_the_image_is_built_from_what_the_wheel_needs_and_nothing_else():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    packaged = project["tool"]["hatch"]["build"]["targets"]["wheel"]["only-include"]
    everything, *rest = (ROOT / ".dockerignore").read_text().split()
    assert everything == "*"  # or .env would reach the builder
    admitted = {line[1:] for line in rest if line.startswith("!")}
    assert admitted == {*packaged, project["project"]["readme"], "pyproject.toml", "constraints.txt"}
