"""Asking for runs, and solving them."""

import json
from typing import Any

from django.db import transaction
from django.db.models import OuterRef, QuerySet, Subquery

from channels_app import jobs
from channels_app.design import ENGINE_VERSION, check, parse_design, with_fixes
from channels_app.models import Project, Revision, Run, User
from channels_app.projects.snapshot import take_revision
from criteria.editions import current_edition, editions_in_effect
from criteria.pack import Pack


@transaction.atomic
def start_run(*, project: Project, user: User) -> Run:
    """The run of the design as it now stands. A new one is made only if there is none, or it came to nothing."""
    revision = take_revision(project=project, user=user)
    run, _ = Run.objects.exclude(status__in=Run.FRUITLESS).get_or_create(
        revision=revision, edition=current_edition(project.pack), engine_version=ENGINE_VERSION
    )
    jobs.enqueue(run)
    return run


def current_run(project: Project) -> Run | None:
    """The newest run, whatever its status, of this design under today's edition and engine."""
    return (
        Run.objects.defer("report")
        .filter(
            revision__project=project,
            revision__sha256=Subquery(Project.objects.filter(pk=project.pk).values("design_sha256")),
            edition=current_edition(project.pack),
            engine_version=ENGINE_VERSION,
        )
        .first()
    )


def with_current_run(projects: QuerySet[Project]) -> QuerySet[Project]:
    """For lists: adds `current_run_id`, `current_status` and `current_verdict`, None where there is no such run."""
    runs = Run.objects.filter(
        revision__project=OuterRef("pk"),
        revision__sha256=OuterRef("design_sha256"),
        edition=Subquery(editions_in_effect().filter(pack=OuterRef(OuterRef("pack"))).values("pk")[:1]),
        engine_version=ENGINE_VERSION,
    )
    return projects.annotate(
        current_run_id=Subquery(runs.values("pk")[:1]),
        current_status=Subquery(runs.values("status")[:1]),
        current_verdict=Subquery(runs.values("verdict")[:1]),
    )


def is_current(run: Run) -> bool:
    """Whether the design, the criteria and the engine are all still those that the run used."""
    project = Project.objects.select_related("pack").get(revisions=run.revision_id)
    return (
        run.revision.sha256 == project.design_sha256
        and run.edition_id == current_edition(project.pack).pk
        and run.engine_version == ENGINE_VERSION
    )


def solve(run: Run) -> dict[str, Any]:
    """The worker's part: the fields of the finished run."""
    report = report_of(run.revision, run.edition.load(), fixes=True)
    return {"verdict": report["verdict"], "report": report}


def report_of(revision: Revision, pack: Pack, *, fixes: bool = False) -> dict[str, Any]:
    """Raises `InputError` if the pack refuses the design, as when it does not know a material."""
    checked = check(parse_design(revision.document | {"criteria": pack.id}, pack), pack)
    report = (with_fixes(checked) if fixes else checked).as_dict()
    json.dumps(report, allow_nan=False)  # No database stores NaN: fail here, where the reason is recorded.
    return report
