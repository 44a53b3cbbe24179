import json

import pytest

from config.cli import main
from tests import pdfs
from tests.wrong_designs import DOUBTFUL


@pytest.fixture
def shrinking(tmp_path):
    (tmp_path / "design.json").write_text(json.dumps(DOUBTFUL["flow shrinks into the next reach"][0]))
    return str(tmp_path / "design.json")


def test_warnings_stand_beside_the_verdict(shrinking, capsys):
    assert main(["check", shrinking]) == 0
    verdict, warning, *_ = capsys.readouterr().out.splitlines()
    assert (": PASS under " in verdict, verdict.endswith(", with 1 warning")) == (True, True)
    assert warning.startswith("  WARNING   Flow shrinks downstream. Swale, 2-year: ")


def test_json_lists_them(shrinking, capsys):
    main(["check", shrinking, "--format", "json"])
    assert [each["topic"] for each in json.loads(capsys.readouterr().out)["warnings"]] == ["shrinking_flow"]


def test_every_page_of_the_package_says_so(shrinking, tmp_path):
    main(["report", shrinking, str(tmp_path / "out.pdf")])
    pages = pdfs.pages((tmp_path / "out.pdf").read_bytes())
    assert all("This design passes, with 1 warning" in page for page in pages)
    assert "Flow shrinks downstream" in pages[0]
