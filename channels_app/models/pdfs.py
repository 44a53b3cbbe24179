"""PDFs that the workers make. Ask for them through `channels_app.reports.stored`."""

from django.db import models
from django.utils.text import slugify

from channels_app.models.jobs import Work
from channels_app.models.reviews import Submission
from channels_app.models.runs import Run


class Pdf(Work):
    """`particulars` is all that it says besides the run, as that stood when it was asked for."""

    class Kind(models.TextChoices):
        PACKAGE = "package", "Calculation package"
        COMMENT_LETTER = "comment_letter", "Comment letter"
        APPROVAL_LETTER = "approval_letter", "Approval letter"

    task = "make_pdf"

    kind = models.CharField(max_length=30, choices=Kind)
    run = models.ForeignKey(Run, models.CASCADE, related_name="+")
    submission = models.ForeignKey(Submission, models.PROTECT, null=True, blank=True, related_name="+")
    particulars = models.JSONField()
    fingerprint = models.CharField(max_length=64, help_text="The same for two requests that would print the same.")
    content = models.BinaryField(default=bytes)

    class Meta:
        verbose_name = "PDF"
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["run", "fingerprint"],
                condition=~models.Q(status__in=["failed", "cancelled"]),
                name="one_live_pdf_of_a_content",
            )
        ]

    def __str__(self) -> str:
        return f"PDF {self.pk}"

    @property
    def file_name(self) -> str:
        revision = self.run.revision
        return f"{slugify(f'{revision.name[:80]} revision {revision.number} {self.get_kind_display()}')}.pdf"
