"""The command as a user runs it, in a folder of their own. CI also points THALWEG at installed copies."""

import json
import subprocess

import pytest

from tests.designs import swale
from tests.processes import PATIENCE, THALWEG, environment


def thalweg(folder, design, *words):
    (folder / "design.json").write_text(json.dumps(design))
    return subprocess.run(
        [THALWEG, *words], cwd=folder, env=environment(), capture_output=True, text=True, timeout=PATIENCE
    )


@pytest.mark.parametrize(("depth", "status", "verdict"), [(2, 0, "pass"), (1.75, 1, "fail")])
def test_a_design_is_checked_against_a_shipped_pack(tmp_path, depth, status, verdict):
    done = thalweg(tmp_path, swale(depth=depth), "check", "design.json", "--format", "json")
    assert done.returncode == status, done.stderr
    assert json.loads(done.stdout)["verdict"] == verdict


def test_a_package_is_printed_from_the_shipped_templates(tmp_path):
    done = thalweg(tmp_path, swale(), "report", "design.json", "package.pdf")
    assert done.returncode == 0, done.stderr
    assert (tmp_path / "package.pdf").read_bytes().startswith(b"%PDF-")
