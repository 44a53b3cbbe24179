"""Real Thalweg processes for tests, each on a free port with a scratch data folder.

with serve(tmp_path, "--demo") as server:
    page.goto(server.url)
    password = server.passwords["demo-engineer"]  # or "demo-reviewer"
"""

import os
import re
import shutil
import signal
import subprocess
import sys
import sysconfig
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path

THALWEG = os.environ.get("THALWEG") or shutil.which("thalweg", path=sysconfig.get_path("scripts"))
PATIENCE = 120  # seconds; only a hang takes this long


def wait_for(condition, describe=lambda: "The condition never held."):
    """Poll until `condition` gives something true, and return that."""
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, describe()
        time.sleep(0.05)
    return result


def environment(**variables):
    """The test run's environment without its own settings, database or broker."""
    own = ("DJANGO_", "DATABASE_URL", "CELERY_", "THALWEG_")
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(own)}
    return inherited | {name: str(value) for name, value in variables.items()}


class Process:
    """A command running in the background until the `with` block ends."""

    def __init__(self, *command, **variables):
        self._killed = False
        self._folder = tempfile.TemporaryDirectory()
        self._log = Path(self._folder.name, "output")
        with self._log.open("wb") as log:
            self.process = subprocess.Popen(
                [str(word) for word in command],
                cwd=self._folder.name,
                env=environment(**variables),
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
                process_group=0,
            )

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        try:
            self.stop()
        finally:
            self.kill()
            print(self.output)  # pytest shows it when a test fails
            self._folder.cleanup()

    @property
    def output(self):
        return self._log.read_text(errors="replace")

    def expect(self, pattern):
        """Wait until the output matches, and return the match."""

        def match():
            ended = self.process.poll() is not None
            found = re.search(pattern, self.output)
            assert found or not ended, f"The process ended without printing {pattern!r}:\n{self.output}"
            return found

        return wait_for(match, lambda: self.output)

    def stop(self, how=signal.SIGTERM):
        """Send a signal and return the exit status."""
        self.process.send_signal(how)
        return self.process.wait(PATIENCE)

    def kill(self):
        """End it and its children at once, as a failing machine does."""
        if not self._killed:
            with suppress(ProcessLookupError):
                os.killpg(self.process.pid, signal.SIGKILL)
        self._killed = True
        self.process.wait(PATIENCE)


class Server(Process):
    @property
    def url(self):
        """The address, with no slash at its end."""
        return self.expect(r"running at (http://127\.0\.0\.1:\d+)/")[1]

    @property
    def passwords(self):
        """The demo accounts' passwords, by username."""
        return dict(re.findall(r"username (\S+) +password (\S+)", self.output))


@contextmanager
def serve(folder, *options, **variables):
    """`thalweg serve`, ready for requests."""
    with Server(THALWEG, "serve", "--port", 0, "--data", folder, *options, **variables) as server:
        server.expect("Ctrl-C")
        yield server


def django_shell(folder, code, **variables):
    """Run Python against the installation in `folder`, and return what it printed."""
    done = subprocess.run(
        [sys.executable, "-m", "django", "shell", "--verbosity", "0", "--command", code],
        env=environment(DJANGO_SETTINGS_MODULE="config.settings", THALWEG_DATA=folder, **variables),
        capture_output=True,
        text=True,
        timeout=PATIENCE,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()
