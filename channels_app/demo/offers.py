"""The examples that are still there, and where each one opens."""

from dataclasses import dataclass

from django.db.models import OuterRef, Subquery
from django.urls import reverse

from channels_app.demo.accounts import FIRM, USERNAMES
from channels_app.demo.examples import Example, examples
from channels_app.models import Project, Submission
from channels_app.projects import runs


@dataclass(frozen=True)
class Offered:
    example: Example
    project: Project  # with its current run, and the id and status of its last submission
    address: str

    @property
    def role(self) -> str:
        return self.example.offer.role if self.example.offer else "engineer"


def offered() -> list[Offered]:
    """As they stand now. One that was renamed or deleted is no longer an example."""
    latest = Submission.objects.filter(project=OuterRef("pk"))
    rows = Project.objects.filter(
        firm__name=FIRM,
        firm__memberships__user__username=USERNAMES["engineer"],
        name__in=[example.document["name"] for example in examples()],
    )
    rows = runs.with_current_run(rows).annotate(
        review_id=Subquery(latest.values("pk")[:1]), review_status=Subquery(latest.values("status")[:1])
    )
    oldest = {project.name: project for project in rows.select_related("pack").order_by("-pk")}
    return [
        Offered(example, project, _address(project.pk, project.current_run_id, project.review_id))  # type: ignore[attr-defined]
        for example in examples()
        if (project := oldest.get(example.document["name"]))
    ]


def _address(project: int, run: int | None, submission: int | None) -> str:
    if submission:
        return reverse("submission", args=[submission])
    return reverse("run", args=[run]) if run else reverse("project", args=[project])
