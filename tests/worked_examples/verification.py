"""Runs the manuals' worked examples. `python -m tests.worked_examples.verification` writes docs/verification.md."""

from pathlib import Path

from channels_app.calculators import NAMES, calculator
from channels_app.calculators.text import written
from criteria.text import load
from tests.manual import DOCS

FOLDER = Path(__file__).parent
PAGE = DOCS / "verification.md"
INTRODUCTION = """# Verification

Each worked example of the manuals that a [calculator](calculators/README.md) covers, with Thalweg's result beside the
manual's. Results are named as in the calculator's JSON answer. The tolerance allows for the manual's rounding and
chart reading. The inputs are in `tests/worked_examples/`.

Entries of printed tables serve as examples too. The lecture and ILRI 19.4 work no numerical example, and
Charlotte-Mecklenburg's Table 3D-1 prints equations but no values.

`python -m tests.worked_examples.verification` writes this page from the code, and a test fails when it is stale.
"""


def examples(name):
    file = FOLDER / f"{name}.yaml"
    return load(file.read_bytes()) if file.exists() else []


def comparisons(name, example):
    """Each expected result: its key, the manual's value, ours, and the tolerance, which is None for a word."""
    answer = calculator(name).run(example["input"]).as_dict()
    for key, expected in example["expect"].items():
        ours = answer
        for step in key.split("."):
            ours = ours[int(step) if step.isdecimal() else step]
        printed, tolerance = expected if isinstance(expected, list) else (expected, None)
        yield key, printed, ours, tolerance


def agrees(printed, ours, tolerance):
    return ours == printed if tolerance is None or isinstance(printed, str) else abs(ours - printed) <= tolerance


def page():
    lines = [INTRODUCTION]
    if without := [f"`{name}`" for name in NAMES if not examples(name)]:
        lines.append(f"No worked example is set here for {', '.join(without)}.\n")
    for name in filter(examples, NAMES):
        lines.append(f"## {calculator(name).title}\n")
        for example in examples(name):
            lines += _section(name, example)
    return "\n".join(lines)


def _section(name, example):
    about = f"{example['source'].rstrip('.')}. {example['input']['units']} units. {example.get('note', '')}"
    yield f"### {example['title']}\n\n{about.strip()}\n"
    yield "| Result | Manual | Thalweg | Tolerance | Agrees |\n|---|--:|--:|--:|---|"
    for key, printed, ours, tolerance in comparisons(name, example):
        allowed = f"±{tolerance:g}" if tolerance else "exact"
        shown = written(printed) if isinstance(printed, bool) else printed
        yield f"| `{key}` | {shown} | {written(ours)} | {allowed} | {written(agrees(printed, ours, tolerance))} |"
    yield ""


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
