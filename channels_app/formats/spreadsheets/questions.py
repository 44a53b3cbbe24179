"""What a reader asks the engineer where a file could be read two ways."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from criteria.errors import FieldError, InputError


@dataclass(frozen=True)
class Question:
    key: str  # of its answer
    place: str
    text: str
    options: Mapping[str, str]  # the label of each answer

    def as_error(self) -> FieldError:
        return FieldError(self.place, f"{self.text} Answer '{self.key}' with one of: {', '.join(self.options)}.")


class Questions(InputError):
    """Some values are ambiguous. `errors` has the questions too; `problems` has only what no answer mends."""

    def __init__(self, questions: Iterable[Question], problems: Iterable[FieldError] = ()) -> None:
        self.questions, self.problems = list(questions), list(problems)
        super().__init__([*(question.as_error() for question in self.questions), *self.problems])


class Unanswered(Exception):
    """A value waits for an answer."""


@dataclass
class Interview:
    answers: Mapping[str, str]
    open: dict[str, Question] = field(default_factory=dict)
    settled: dict[str, str] = field(default_factory=dict)

    def ask(self, key: str, place: str, text: str, options: Mapping[str, str]) -> str:
        answer = self.answers.get(key, "")
        if answer not in options:
            self.open.setdefault(key, Question(key, place, text, options))
            raise Unanswered
        self.settled.setdefault(key, f"{text} Your answer: {options[answer]}.")
        return answer
