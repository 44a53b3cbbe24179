"""The history of every review, as one chain of hashes. Write it through `channels_app.review.history`."""

import json
from typing import Any, NoReturn

from django.db import models

from channels_app.models.jobs import Work
from channels_app.models.people import User
from channels_app.models.reviews import Submission
from criteria.models import ImmutableModel
from criteria.schema import digest

_REFUSAL = "The history can only be added to."


class _AppendOnly(models.QuerySet["HistoryEntry"]):
    def update(self, **kwargs: Any) -> NoReturn:
        raise TypeError(_REFUSAL)

    def delete(self) -> NoReturn:
        raise TypeError(_REFUSAL)


class HistoryEntry(ImmutableModel):
    number = models.PositiveBigIntegerField(unique=True)
    at = models.DateTimeField()
    actor = models.ForeignKey(User, models.PROTECT, related_name="+")
    actor_name = models.TextField(help_text="As it was at the time.")
    act = models.CharField(max_length=50)
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="history")
    # Text, because PostgreSQL's JSON column rewrites numbers, and the hash would no longer match.
    details_json = models.TextField()
    previous_sha256 = models.CharField(max_length=64, blank=True)
    sha256 = models.CharField(max_length=64)

    objects = _AppendOnly.as_manager()

    class Meta:
        ordering = ["number"]
        verbose_name_plural = "history entries"

    def __str__(self) -> str:
        return f"History entry {self.number}"

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise TypeError(_REFUSAL)

    @property
    def details(self) -> dict[str, Any]:
        return dict(json.loads(self.details_json))

    @property
    def label(self) -> str:
        return self.act.replace("_", " ").capitalize()

    def computed_sha256(self) -> str:
        """Stored chains depend on this list, so it can never change."""
        when, who = self.at.timestamp(), [self.actor_id, self.actor_name]
        return digest([self.number, when, *who, self.act, self.submission_id, self.details_json, self.previous_sha256])


class HistoryHead(models.Model):
    """The one row that says where the chain ends. Writers queue on its lock, and it shows up a shortened chain."""

    number = models.PositiveBigIntegerField(default=0)
    sha256 = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return f"History up to entry {self.number}"


class HistoryWalk(Work):
    """One check of the whole chain, which takes too long for a request."""

    task = "walk_history"
    queue = "long"
    needs_engine = False

    intact = models.BooleanField(null=True, blank=True)

    def __str__(self) -> str:
        return f"History walk {self.pk}"
