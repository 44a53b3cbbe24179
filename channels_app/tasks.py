"""What the workers do. A task may arrive twice, late, or after its row was deleted, and does no harm."""

from typing import TypedDict

from celery import shared_task
from django.conf import settings

from channels_app import jobs, mail
from channels_app.authoring import comparisons, rechecks
from channels_app.models import Comparison, HistoryWalk, Mail, Pdf, Recheck, Run, Sizing, Study, Work
from channels_app.projects import runs, sizings, studies
from channels_app.reports import stored
from channels_app.review import walks


class _Options(TypedDict):
    name: str
    time_limit: int


def _options(kind: type[Work]) -> _Options:
    """`jobs.perform` keeps the time limit. Celery's, a little later, kills a process that is stuck in compiled code."""
    limit = settings.TIME_LIMITS[kind.queue] + settings.LEASE_SECONDS
    return {"name": f"thalweg.{kind.task}", "time_limit": limit}


@shared_task(**_options(Run))
def solve_run(run_id: int) -> None:
    jobs.perform(Run, run_id, runs.solve)


@shared_task(**_options(Recheck))
def recheck_submissions(recheck_id: int) -> None:
    jobs.perform(Recheck, recheck_id, rechecks.solve)


@shared_task(**_options(Comparison))
def compare_packs(comparison_id: int) -> None:
    jobs.perform(Comparison, comparison_id, comparisons.solve)


@shared_task(**_options(Study))
def run_study(study_id: int) -> None:
    jobs.perform(Study, study_id, studies.solve)


@shared_task(**_options(Sizing))
def size_design(sizing_id: int) -> None:
    jobs.perform(Sizing, sizing_id, sizings.solve)


@shared_task(**_options(Pdf))
def make_pdf(pdf_id: int) -> None:
    jobs.perform(Pdf, pdf_id, stored.make)


@shared_task(**_options(HistoryWalk))
def walk_history(walk_id: int) -> None:
    jobs.perform(HistoryWalk, walk_id, walks.walk)


@shared_task(**_options(Mail))
def send_mail(mail_id: int) -> None:
    jobs.perform(Mail, mail_id, mail.send)
    mail.retry_if_failed(mail_id)


@shared_task(name="thalweg.sweep")
def sweep() -> None:
    jobs.sweep()
