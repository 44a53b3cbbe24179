"""The Dockerfile and docker-compose.yml, read by Compose itself and run as plain processes, with no Docker engine."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sysconfig
from pathlib import Path

from ruamel.yaml import YAML

from tests.processes import PATIENCE, environment, wait_for
from tests.services.servers import free_port

ROOT = Path(__file__).parents[2]
DOCKERFILE = (ROOT / "Dockerfile").read_text()


def instruction(name):
    """The Dockerfile's last of that name."""
    return re.findall(rf"^{name} (.*)", DOCKERFILE, re.MULTILINE)[-1]


def compose_config(folder, **dot_env):
    """`docker compose config` of a copy in `folder`, with these lines in its .env."""
    shutil.copy(ROOT / "docker-compose.yml", folder)
    (folder / ".env").write_text("".join(f"{name}={value}\n" for name, value in dot_env.items()))
    program = ["docker-compose"] if shutil.which("docker-compose") else ["docker", "compose"]
    inherited = {name: os.environ[name] for name in ("PATH", "HOME") if name in os.environ}
    return subprocess.run(
        [*program, "config"], cwd=folder, env=inherited, capture_output=True, text=True, timeout=PATIENCE
    )


def read_services(folder, **dot_env):
    done = compose_config(folder, **dot_env)
    assert done.returncode == 0, done.stderr
    return YAML(typ="safe").load(done.stdout)["services"]


class Stack:
    """Runs the services' own commands and health checks. Only addresses and the data folder differ from Docker's."""

    def __init__(self, services, site):
        self.services, self.site, self.processes = services, site, {}
        self.address = f"127.0.0.1:{free_port()}"

    def start(self, name):
        command = self.services[name].get("command") or json.loads(instruction("CMD"))
        words = shlex.split(command) if isinstance(command, str) else command
        self.processes[name] = self.site.start(*map(self._here, words), **self._variables(name))
        return self.processes[name]

    def is_healthy(self, name):
        test = self.services[name]["healthcheck"]["test"]
        script = self._here(test if isinstance(test, str) else test[1]).replace("$$", "$")
        variables = environment(**self._variables(name))
        done = subprocess.run(["sh", "-c", script], env=variables, cwd=self.site.folder, timeout=PATIENCE)
        return done.returncode == 0

    def wait_until_healthy(self, name):
        wait_for(lambda: self.is_healthy(name), lambda: self.processes[name].output)

    def log(self, name):
        """The lines that are JSON."""
        return [json.loads(line) for line in self.processes[name].output.splitlines() if line.startswith("{")]

    def _here(self, text):
        return re.sub(r"[\d.]+:8000", self.address, text)

    def _variables(self, name):
        image = dict(pair.split("=") for pair in instruction("ENV").split())
        given = image | self.services[name]["environment"]
        local = {"THALWEG_DATA": self.site.folder, **self.site.variables}
        assert local.keys() <= given.keys()
        given.pop("PGPASSWORD")  # that of the container's database
        return given | local | {"PATH": os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])}
