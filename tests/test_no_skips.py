import subprocess
import sys
from pathlib import Path

import pytest

from tests.processes import PATIENCE, environment

SKIPS = {
    "test_inside.py": "import pytest\ndef test_skips(): pytest.skip()\ndef test_passes(): assert True",
    "test_whole.py": "import pytest\npytest.skip(allow_module_level=True)",
}


@pytest.mark.parametrize("processes", ["0", "2"])
def test_a_skip_fails_the_run_on_one_process_or_several(tmp_path, processes):
    for name, code in SKIPS.items():
        (tmp_path / name).write_text(code)
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-p", "xdist.plugin", "-p", "tests.no_skips", "-n", processes],
        cwd=tmp_path,
        env=environment(PYTHONPATH=Path(__file__).parents[1], PYTEST_DISABLE_PLUGIN_AUTOLOAD=1),
        capture_output=True,
        text=True,
        timeout=PATIENCE,
    )
    assert done.returncode == pytest.ExitCode.TESTS_FAILED, done.stdout + done.stderr
    assert "1 passed" in done.stdout
    assert all(f"counts as a failure: {name}" in done.stdout for name in SKIPS)
