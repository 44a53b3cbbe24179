"""Studies of how near a design is to failing."""

from django.db import models

from channels_app.models.jobs import Job
from channels_app.models.runs import Revision
from criteria.models import Edition


class Study(Job):
    """The margins of one revision under one edition and, if it has samples, its chances of failing."""

    task = "run_study"
    queue = "long"

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="studies")
    edition = models.ForeignKey(Edition, models.PROTECT, related_name="+")
    ranges = models.JSONField()
    result = models.JSONField(null=True, blank=True)

    class Meta(Job.Meta):
        verbose_name_plural = "studies"

    def __str__(self) -> str:
        return f"Study {self.pk}"
