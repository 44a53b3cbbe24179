"""The parts that a PDF is made of, and setting them with typst.

Blocks reach the template as JSON and are shown as strings, so nobody's text is ever read as markup.
"""

import json
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, Literal

import typst

from criteria.units import System, compare, show

Json = dict[str, Any]
Cell = str | Json
Facts = Sequence[tuple[str, Cell]]
Tone = Literal["good", "bad", "warn", "unknown"]

LAYOUT = Path(__file__).with_name("layout.typ")
UNKNOWN = "—"
STATUSES: dict[str, tuple[str, Tone]] = {
    "fail": ("Fail", "bad"),
    "missing": ("Not checked", "unknown"),
    "advisory": ("Advisory", "warn"),
    "pass": ("Pass", "good"),
}
_SIGNS = {">=": "≥", "<=": "≤", "==": "=", "!=": "≠"}
_VERBATIM = ("svg", "code", "url")
_LONG_WORD = re.compile(r"\S{30,}")


def render(blocks: Iterable[Json], *, title: str, name: str, design_sha256: str, stamp: str, units: System) -> bytes:
    """`stamp` heads every page, so that none can be read apart from its verdict."""
    paper = "us-letter" if units == "US" else "a4"
    data = {"title": title, "name": name, "hash": {"code": design_sha256}, "stamp": stamp, "paper": paper}
    text = json.dumps(_breakable(data | {"blocks": list(blocks)}), allow_nan=False)
    return typst.compile(str(LAYOUT), sys_inputs={"data": text}, pdf_tags=False)


def _breakable(value: Any) -> Any:
    """A word too long for its column would run over the next."""
    if isinstance(value, str):
        return _LONG_WORD.sub(lambda word: "\u200b".join(re.findall(".{1,8}", word[0])), value)
    if isinstance(value, dict):
        return {key: each if key in _VERBATIM else _breakable(each) for key, each in value.items()}
    return [_breakable(each) for each in value] if isinstance(value, list | tuple) else value


def heading(text: str, level: int = 1) -> Json:
    return {"kind": "heading", "text": text, "level": level}


def paragraph(text: str, *, small: bool = False) -> Json:
    return {"kind": "paragraph", "text": text, "small": small}


def facts(pairs: Facts, *, across: int = 1) -> Json:
    return {"kind": "facts", "pairs": pairs, "across": across}


def banner(title: str, text: str, tone: Tone) -> Json:
    return {"kind": "banner", "title": title, "text": text, "tone": tone}


def table(columns: Sequence[str], rows: Iterable[Sequence[Cell]]) -> Json:
    """A column whose title starts with `>` holds numbers, and one with `*` takes up the spare width."""
    heads = [{"title": title.lstrip(">*"), "number": title[0] == ">", "wide": title[0] == "*"} for title in columns]
    return {"kind": "table", "columns": heads, "rows": list(rows)}


def code(text: str) -> Json:
    return {"code": text}


def status(name: str) -> Json:
    word, tone = STATUSES[name]
    return {"word": word, "tone": tone}


def amount(value: Any, unit: str = "", extra_digits: int = 0) -> str:
    """
    >>> amount(0.3154, "ft"), amount(None, "ft"), amount(True), amount("tall-fescue")
    ('0.32 ft', '—', 'yes', 'tall fescue')
    """
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value.replace("-", " ")
    return UNKNOWN if value is None else show(value, unit, extra_digits)


def elevation(value: float | None) -> str:
    return UNKNOWN if value is None else f"{round(value, 2) + 0:,.2f}"


def value_and_limit(finding: Json) -> tuple[str, str]:
    """With enough digits that a value which misses its limit never looks equal to it.

    >>> value_and_limit({"value": 0.4996, "limit": 0.5, "unit": "ft", "comparison": ">="})
    ('0.4996 ft', '≥ 0.5000 ft')
    """
    value, limit, unit = finding["value"], finding["limit"], finding["unit"]
    if limit is None:
        return amount(value, unit), UNKNOWN
    differs = value is not None and compare(value, limit)
    extra = next((n for n in range(9) if not differs or show(value, unit, n) != show(limit, unit, n)), 8)
    sign = _SIGNS.get(finding["comparison"], finding["comparison"] or "")
    return amount(value, unit, extra), f"{sign} {show(limit, unit, extra)}".strip()


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"
