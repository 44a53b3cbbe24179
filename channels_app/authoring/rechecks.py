"""What a draft would do to the designs before its agency. Only revisions submitted to that agency are read."""

import json
from collections import Counter
from typing import Any

from django.db import transaction
from django.db.models import Q, QuerySet

from channels_app import jobs
from channels_app.authoring import drafts
from channels_app.design import ENGINE_VERSION
from channels_app.models import Job, Recheck, RecheckRow, Submission, User
from channels_app.projects.runs import report_of
from criteria.errors import InputError
from criteria.models import Draft, load_document
from criteria.pack import Pack
from criteria.schema import slug
from criteria.units import compare

Finding = dict[str, Any]


def affected_submissions(draft: Draft) -> QuerySet[Submission]:
    """The agency's open and approved submissions under the pack, or the one that it was copied from or extends."""
    pack, source = draft.pack, draft.source
    extended = [source.get("extends"), *(b["id"] for b in source.get("based_on") or [] if b["how"] == "extends")]
    related = Q(run__edition__pack__in=[pack.pk, pack.copied_from_id]) | Q(
        run__edition__pack__slug__in=[slug(name) for name in extended if name]
    )
    standing = (*Submission.OPEN, *Submission.APPROVALS)
    return Submission.objects.filter(related, agency=pack.agency, status__in=standing)


def current_recheck(draft: Draft, pack: Pack) -> Recheck | None:
    """The pending or finished re-check of this very pack, unless something has been submitted since it began."""
    rechecks = draft.pack.rechecks.filter(sha256=pack.sha256(), engine_version=ENGINE_VERSION)
    recheck = rechecks.exclude(status__in=Job.FRUITLESS).first()
    if recheck and not affected_submissions(draft).exclude(pk__in=recheck.rows.values("submission")).exists():
        return recheck
    return None


@transaction.atomic
def start_recheck(*, draft: Draft, user: User) -> Recheck:
    """The re-check of the draft as it now stands. A new one takes the place of any that is still pending."""
    drafts.hold(draft, user)
    pack = drafts.whole_pack(draft)
    recheck = current_recheck(draft, pack)
    if recheck is None:
        for outdated in draft.pack.rechecks.filter(status__in=Job.PENDING):
            jobs.cancel(outdated)
        verdicts = list(affected_submissions(draft).values_list("pk", "run__verdict"))
        recheck = draft.pack.rechecks.create(
            document_json=json.dumps(pack.document()),
            sha256=pack.sha256(),
            engine_version=ENGINE_VERSION,
            total=len(verdicts),
            requested_by=user,
        )
        RecheckRow.objects.bulk_create(
            RecheckRow(recheck=recheck, submission_id=pk, verdict_before=verdict) for pk, verdict in verdicts
        )
    jobs.enqueue(recheck)
    return recheck


def solve(recheck: Recheck) -> None:
    """The worker's part. After a stop it goes on from the first row that is not done."""
    pack = load_document(recheck.document_json)
    for pk in list(recheck.rows.filter(verdict="", error="").values_list("pk", flat=True)):
        row = RecheckRow.objects.get(pk=pk)  # One at a time, since each brings a whole report into memory.
        run = row.submission.run
        try:
            after = report_of(run.revision, pack)
        except InputError as error:
            row.error = str(error)
        else:
            row.verdict = after["verdict"]
            row.changes = changed_findings((run.report or {})["findings"], after["findings"])
        with jobs.step(recheck):
            row.save()


def changed_findings(before: list[Finding], after: list[Finding]) -> list[dict[str, Finding | None]]:
    """Findings that come, go, or change their status, value or limit. Those that change their status are first."""
    old, new = _by_place(before), _by_place(after)
    pairs = [(old.get(key), new.get(key)) for key in new | old]
    changed = [(was, now) for was, now in pairs if not (was and now and _agree(was, now))]
    changed.sort(key=lambda pair: len({finding["status"] if finding else "pass" for finding in pair}), reverse=True)
    return [{"before": was, "after": now} for was, now in changed]


def _by_place(findings: list[Finding]) -> dict[tuple[object, ...], Finding]:
    turns: Counter[tuple[object, ...]] = Counter()
    keyed = {}
    for finding in findings:
        place = tuple(finding[name] for name in ("rule", "reach", "storm", "part"))
        turns[place] += 1
        keyed[*place, turns[place]] = finding
    return keyed


def _agree(before: Finding, after: Finding) -> bool:
    numbers = [(before[name], after[name]) for name in ("value", "limit")]
    same = all(was is now if was is None or now is None else compare(was, now) == 0 for was, now in numbers)
    return same and before["status"] == after["status"]
