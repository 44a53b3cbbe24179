"""Designs checked under criteria other than their own. None of these is a run, so none can be submitted."""

from django.db import models

from channels_app.models.jobs import Job
from channels_app.models.reviews import Submission
from channels_app.models.runs import Revision, Run
from criteria.models import CriteriaPack, Edition


class Trial(models.Model):
    """One step of a job. It ends with a verdict, or with the reason why these criteria refuse the design."""

    verdict = models.CharField(max_length=20, choices=Run.Verdict, blank=True)
    error = models.TextField(blank=True)

    class Meta:
        abstract = True
        ordering = ["id"]

    @property
    def is_done(self) -> bool:
        return bool(self.verdict or self.error)


class Recheck(Job):
    """An agency's submitted and approved designs, checked under one state of a draft."""

    task = "recheck_submissions"
    queue = "long"

    pack = models.ForeignKey(CriteriaPack, models.CASCADE, related_name="rechecks")
    document_json = models.TextField()
    sha256 = models.CharField(max_length=64)

    def __str__(self) -> str:
        return f"Re-check {self.pk}"


class RecheckRow(Trial):
    recheck = models.ForeignKey(Recheck, models.CASCADE, related_name="rows")
    submission = models.ForeignKey(Submission, models.CASCADE, related_name="+")
    verdict_before = models.CharField(max_length=20, choices=Run.Verdict)
    changes = models.JSONField(default=list, help_text="Each is a finding `before` and `after`; one may be null.")

    def __str__(self) -> str:
        return f"{self.recheck} of {self.submission}"

    @property
    def verdict_changes(self) -> bool:
        return self.is_done and self.verdict != self.verdict_before


class Comparison(Job):
    """One revision under every pack in force."""

    task = "compare_packs"

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="comparisons")

    def __str__(self) -> str:
        return f"Comparison {self.pk}"


class ComparisonRow(Trial):
    comparison = models.ForeignKey(Comparison, models.CASCADE, related_name="rows")
    edition = models.ForeignKey(Edition, models.PROTECT, related_name="+")
    findings = models.JSONField(default=list)

    def __str__(self) -> str:
        return f"{self.comparison} under {self.edition}"
