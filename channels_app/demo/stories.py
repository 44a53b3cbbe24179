"""Taking each example through its review, by the same moves as the pages."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from unittest import mock

import jsonpatch
from django.db import transaction
from django.utils import timezone

from channels_app.demo import accounts
from channels_app.demo.examples import Example, Step, examples
from channels_app.models import HistoryEntry, Project, Submission
from channels_app.projects import editing, runs
from channels_app.projects.snapshot import document_of
from channels_app.review import checklist, comments, variances, workflow
from channels_app.review.findings import Key, findings_of, key_of
from channels_app.tasks import solve_run


@transaction.atomic
def add_demo() -> None:
    """For a process that is serving nobody, since it sets the clock back."""
    parties = accounts.create()
    stories = [Story(example, parties) for example in reversed(examples())]  # Lists put the last changed first.
    steps = [(story, step) for story in stories for step in story.steps]
    backdated = not HistoryEntry.objects.exists()  # A history that has begun has to stay in order.
    for story, step in sorted(steps, key=lambda pair: -pair[1].days_ago):
        with _clock_set_back(step.days_ago if backdated else 0):
            getattr(story, step.do)(step)


@contextmanager
def _clock_set_back(days: int) -> Iterator[None]:
    """The history hashes each act with its time, so a queue cannot be given its ages afterwards."""
    true_now = timezone.now

    def now() -> datetime:
        return true_now() - timedelta(days=days)

    with mock.patch.object(timezone, "now", now):
        yield


class Story:
    """Each public method is something that a step can `do`."""

    project: Project
    submission: Submission

    def __init__(self, example: Example, parties: accounts.Parties) -> None:
        self.document = example.document
        self.firm, self.agency, self.engineer, self.reviewer = parties
        self.steps = [Step(days_ago=example.steps[0].days_ago if example.steps else 0, do="draw"), *example.steps]

    def draw(self, step: Step) -> None:
        self.project = editing.create_project(firm=self.firm, data=self.document)
        self._check()

    def revise(self, step: Step) -> None:
        patch = [{"op": "add", "path": path, "value": value} for path, value in step.changes.items()]
        data = jsonpatch.apply_patch(document_of(self.project), patch)
        editing.replace_design(project=self.project, data=data, user=self.engineer)
        self._check()

    def submit(self, step: Step) -> None:
        self._check()
        self.submission = workflow.submit(
            project=self.project, agency=self.agency, user=self.engineer, statement=step.text
        )

    def start_review(self, step: Step) -> None:
        workflow.start_review(submission=self.submission, user=self.reviewer)

    def comment(self, step: Step) -> None:
        key = self._key(step.rule) if step.rule else None
        comments.add_comment(submission=self.submission, user=self.reviewer, text=step.text, key=key)

    def request_changes(self, step: Step) -> None:
        workflow.request_changes(submission=self.submission, user=self.reviewer, comment=step.text, release=True)

    def reply(self, step: Step) -> None:
        thread = comments.released_comments(self.submission).get(parent=None)
        comments.reply(comment=thread, user=self.engineer, text=step.text)

    def request_variance(self, step: Step) -> None:
        key = self._key(step.rule)
        variances.request_variance(submission=self.submission, user=self.engineer, key=key, reasons=step.text)

    def grant_variance(self, step: Step) -> None:
        variances.grant(variance=self.submission.variances.get(), user=self.reviewer, comment=step.text)

    def approve(self, step: Step) -> None:
        items = [item.id for item in checklist.checklist_of(self.submission)]
        checklist.tick(submission=self.submission, user=self.reviewer, items=items)
        workflow.approve(submission=self.submission, user=self.reviewer, conditions=step.text)

    def _check(self) -> None:
        # Solved here, since no worker need be up yet and the demo is stored whole or not at all.
        solve_run(runs.start_run(project=self.project, user=self.engineer).pk)

    def _key(self, rule: str) -> Key:
        failures = (each for each in findings_of(self.submission) if each["status"] == "fail")
        return next(key_of(each) for each in failures if each["rule"] == rule)
