"""The examples as `examples.yaml` tells them."""

from functools import cache
from pathlib import Path
from typing import Any, Literal

from channels_app.formats.document import read
from criteria.findings import Verdict
from criteria.schema import Model, validate

FOLDER = Path(__file__).parent


class Step(Model):
    days_ago: int
    do: str  # a move of `Story`
    text: str = ""
    rule: str = ""  # of the finding that a comment or a variance is about
    changes: dict[str, Any] = {}  # by JSON Pointer


class Offer(Model):
    """How the home page presents an example, and whose side it opens."""

    stage: str
    text: str
    role: Literal["engineer", "reviewer"]


class Example(Model):
    design: str
    verdict: Verdict  # after its last step
    offer: Offer | None = None
    steps: tuple[Step, ...] = ()

    @property
    def document(self) -> dict[str, Any]:
        return _read(f"designs/{self.design}.yaml")  # type: ignore[no-any-return]


@cache
def examples() -> list[Example]:
    return [validate(Example, each) for each in _read("examples.yaml")["examples"]]


@cache
def _read(name: str) -> Any:
    return read((FOLDER / name).read_bytes())
