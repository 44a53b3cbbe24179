"""A search for designs that pass."""

from django.db import models

from channels_app.models.jobs import Job
from channels_app.models.runs import Revision
from criteria.models import Edition


class Sizing(Job):
    """`brief` and `outcome` are as `channels_app.design.sizing` writes them."""

    task = "size_design"
    queue = "long"

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="sizings")
    edition = models.ForeignKey(Edition, models.PROTECT, related_name="+")
    brief = models.JSONField()
    outcome = models.JSONField(null=True, blank=True)

    def __str__(self) -> str:
        return f"Sizing {self.pk}"
