"""What the workers do. A task may arrive twice, late, or after its row was deleted, and does no harm."""

from celery import shared_task

from channels_app import jobs, mail
from channels_app.authoring import comparisons, rechecks
from channels_app.models import Comparison, HistoryWalk, Mail, Pdf, Recheck, Run, Sizing, Study
from channels_app.projects import runs, sizings, studies
from channels_app.reports import stored
from channels_app.review import walks


@shared_task(name="thalweg.solve_run", ignore_result=True)
def solve_run(run_id: int) -> None:
    jobs.perform(Run, run_id, runs.solve)


@shared_task(name="thalweg.recheck_submissions", ignore_result=True)
def recheck_submissions(recheck_id: int) -> None:
    jobs.perform(Recheck, recheck_id, rechecks.solve)


@shared_task(name="thalweg.compare_packs", ignore_result=True)
def compare_packs(comparison_id: int) -> None:
    jobs.perform(Comparison, comparison_id, comparisons.solve)


@shared_task(name="thalweg.run_study", ignore_result=True)
def run_study(study_id: int) -> None:
    jobs.perform(Study, study_id, studies.solve)


@shared_task(name="thalweg.size_design", ignore_result=True)
def size_design(sizing_id: int) -> None:
    jobs.perform(Sizing, sizing_id, sizings.solve)


@shared_task(name="thalweg.make_pdf", ignore_result=True)
def make_pdf(pdf_id: int) -> None:
    jobs.perform(Pdf, pdf_id, stored.make)


@shared_task(name="thalweg.walk_history", ignore_result=True)
def walk_history(walk_id: int) -> None:
    jobs.perform(HistoryWalk, walk_id, walks.walk)


@shared_task(name="thalweg.send_mail", ignore_result=True)
def send_mail(mail_id: int) -> None:
    jobs.perform(Mail, mail_id, mail.send)
    if mail.queue_again(mail_id):
        send_mail.apply_async((mail_id,), countdown=mail.RETRY_SECONDS)
