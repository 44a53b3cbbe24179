"""One design under every pack in force."""

from django.db import transaction

from channels_app import jobs
from channels_app.design import ENGINE_VERSION
from channels_app.models import Comparison, ComparisonRow, Job, Project, User
from channels_app.projects.runs import report_of
from channels_app.projects.snapshot import take_revision
from criteria.editions import current_edition, packs_in_force
from criteria.errors import InputError


@transaction.atomic
def start_comparison(*, project: Project, user: User) -> Comparison:
    """The comparison of the design as it now stands, with its own pack first. Callers ask whether the user may edit."""
    revision = take_revision(project=project, user=user)
    editions = [current_edition(pack) for pack in (project.pack, *packs_in_force().exclude(pk=project.pack_id))]
    live = revision.comparisons.exclude(status__in=Job.FRUITLESS)
    comparison = live.filter(engine_version=ENGINE_VERSION).first()
    if not comparison or set(comparison.rows.values_list("edition", flat=True)) != {each.pk for each in editions}:
        comparison = revision.comparisons.create(engine_version=ENGINE_VERSION, total=len(editions), requested_by=user)
        ComparisonRow.objects.bulk_create(ComparisonRow(comparison=comparison, edition=each) for each in editions)
    jobs.enqueue(comparison)
    return comparison


def solve(comparison: Comparison) -> None:
    """The worker's part. After a stop it goes on from the first row that is not done."""
    for row in comparison.rows.filter(verdict="", error=""):
        try:
            report = report_of(comparison.revision, row.edition.load())
        except InputError as error:
            row.error = str(error)
        else:
            row.verdict, row.findings = report["verdict"], report["findings"]
        with jobs.step(comparison):
            row.save()
