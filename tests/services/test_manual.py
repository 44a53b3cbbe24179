"""The manual's commands, run as they are printed against a demo server. They need bash, curl and jq."""

import os
import re
import subprocess
from pathlib import Path

import pytest

from tests import hec_ras_models
from tests.channels_app.formats.swmm.test_reading import MODEL, REPORT
from tests.manual import DOCS, PAGES, examples
from tests.processes import PATIENCE, THALWEG, django_shell, environment, serve
from tests.schedules import messy_schedule

# These install things, start services or measure. test_compose.py and test_backup.py cover deploying and backing up.
SET_UP = {"backup.md", "benchmarks.md", "capacity.md", "deployment.md", "development.md", "workers.md"}
WITH_COMMANDS = [str(page.relative_to(DOCS)) for page in PAGES[1:] if page.name not in SET_UP and examples(page, "sh")]
PRINTED = {"api.md": '"approved"', "approvals.md": '"verified":true'}  # Every command must also succeed.
# A design that fails its rules is an answer; bad input, with status 2, is not.
STRICTLY = """
set -eo pipefail
thalweg() { command thalweg "$@" || { [ $? -eq 1 ] && [ "$1" = check ]; }; }
curl() { command curl --fail-with-body --noproxy '*' --silent --show-error "$@"; }
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """Its address, the code of an approval, and what the examples expect in the environment."""
    data = tmp_path_factory.mktemp("data")
    with serve(data, "--demo") as server:
        facts = "from channels_app.models import *; from channels_app.projects.people import create_token; "
        facts += "user = User.objects.get(username='demo-engineer'); "
        facts += "print(Approval.objects.first().code, create_token(user=user, name='Manual')[1])"
        code, token = django_shell(data, facts).split()
        passwords = {f"{name.removeprefix('demo-').upper()}_PASSWORD": each for name, each in server.passwords.items()}
        yield server.url, code, {"API": f"{server.url}/api/v1", "ENGINEER": token, "THALWEG_DATA": data, **passwords}


@pytest.fixture
def shell(site, tmp_path):
    """Runs a script in a folder that has the files which the examples name."""
    url, code, variables = site
    design = examples("design-document.md", "yaml")[0].encode()
    model = hec_ras_models.with_second_plan(hec_ras_models.model())
    model = {name.replace("Mill", "Creek"): text.replace(b"=Base", b"=PF 1") for name, text in model.items()}
    files = {
        "swale.yaml": design,
        "design.yaml": design,
        "example-town.yaml": examples("packs.md", "yaml")[0].encode(),
        "ditches.xlsx": messy_schedule(4, slope_unit=""),
        "model.inp": MODEL.encode(),
        "model.rpt": REPORT,
        "creek.zip": hec_ras_models.zipped(model),
        **{f"creek/{name}": content for name, content in model.items()},
    }
    (tmp_path / "creek").mkdir()
    hec_ras_models.write(files, tmp_path)

    def run(script):
        script = re.sub(r"https://thalweg\.example\.org|http://127\.0\.0\.1:8000", url, script).replace("CODE", code)
        assert set(re.findall(r"https?://[^/\s]+", script)) <= {url}
        script = re.sub(r" \[--[^]]+\]", "", script)  # what a synopsis marks as optional
        path = os.pathsep.join([str(Path(THALWEG).parent), os.environ["PATH"]])
        done = subprocess.run(
            ["bash", "-c", STRICTLY + script],
            cwd=tmp_path,
            env=environment(PATH=path, **variables),
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        )
        assert done.returncode == 0, f"{script}\n{done.stdout}\n{done.stderr}"
        assert "Traceback" not in done.stderr, script
        return done.stdout

    return run


@pytest.mark.parametrize("page", WITH_COMMANDS)
def test_the_commands_of_a_page_succeed(page, shell):
    printed = "".join(shell(script) for script in examples(page, "sh"))
    assert PRINTED.get(page, "") in printed


@pytest.mark.parametrize(("page", "name"), [("flow", "uniform-flow"), ("flow-profile",) * 2, ("gradient-control",) * 2])
def test_a_calculators_example_is_answered(page, name, shell, tmp_path):
    (tmp_path / "inputs.yaml").write_text(examples(f"calculators/{page}.md", "yaml")[0])
    assert re.search(r"\d", shell(f"thalweg calc {name} inputs.yaml"))
