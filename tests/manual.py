"""The README and the pages of docs/, and the examples in them."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
_BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.DOTALL | re.MULTILINE)


def examples(page, language):
    return [text for named, text in _BLOCK.findall((DOCS / page).read_text(encoding="utf-8")) if named == language]


def prose(page):
    return _BLOCK.sub("", page.read_text(encoding="utf-8"))
