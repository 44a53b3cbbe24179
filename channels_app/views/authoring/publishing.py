"""The way to an edition: what the draft changes, what it would do to submitted designs, and publishing it."""

from django.contrib.auth.decorators import login_required
from django.db.models import Case, F, Q, When
from django.forms import Form
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django_htmx.http import HttpResponseClientRefresh

from channels_app import jobs
from channels_app.authoring import drafts, publishing, rechecks
from channels_app.forms.authoring.publishing import PublishForm
from channels_app.forms.errors import errors_to
from channels_app.models import Recheck
from channels_app.review.workflow import Conflict
from channels_app.views.authoring.editor import Editor, in_words
from channels_app.views.common import UserRequest, page_of, posted
from criteria.differences import differences
from criteria.editions import shown_edition
from criteria.errors import InputError
from criteria.models import CriteriaPack, Edition

_REMEDIES = {"examples": ("draft-try", "Go to the examples"), "recheck": ("draft-recheck", "Go to the re-check")}


@login_required
def changes(request: UserRequest, slug: str) -> HttpResponse:
    editor = Editor(request, slug)
    if not (pack := editor.whole()):
        return redirect("draft-publish", slug)
    edition = _edition_before(editor)
    found = (
        {"before": edition.load(), "after": pack, "differences": differences(edition.load(), pack)} if edition else {}
    )
    lead = f"How the draft differs from {edition}." if edition else None
    return editor.page("changes", "Changes", request.path, lead=lead, edition=edition, **found)


def _edition_before(editor: Editor) -> Edition | None:
    """The pack's own, or else that of the pack which it was begun from."""
    own = editor.draft.pack
    parent = CriteriaPack.objects.filter(slug=editor.source.get("extends") or "").first()
    return next(filter(None, (shown_edition(pack) for pack in (own, own.copied_from, parent) if pack)), None)


@login_required
def recheck(request: UserRequest, slug: str) -> HttpResponse:
    editor = Editor(request, slug)
    if not (pack := editor.whole()):
        return redirect("draft-publish", slug)
    form, current = Form(posted(request)), rechecks.current_recheck(editor.draft, pack)
    if form.is_valid():
        with errors_to(form):
            if "stop" not in request.POST:
                rechecks.start_recheck(draft=editor.draft, user=request.user)
            elif current:
                jobs.cancel(current)
            return redirect(request.path)
    context = {
        "lead": "What the draft would say of the designs submitted to your agency. Their own records do not change.",
        "affected": rechecks.affected_submissions(editor.draft).count(),
        "recheck": current,
        "earlier": editor.draft.pack.rechecks.defer("document_json").first(),
    }
    if current and not current.is_pending:
        rank = Case(When(~Q(verdict=F("verdict_before")), then=0), When(~Q(changes=[]), then=1), default=2)
        rows = (
            current.rows.select_related("submission__revision")
            .defer("submission__revision__document")
            .order_by(rank, "pk")
        )
        context |= {"page": page_of(request, rows), "changed": _verdicts_changed(current)}
    return editor.page("recheck", "Re-check", request.path, form=form, **context)


@login_required
def recheck_progress(request: UserRequest, slug: str) -> HttpResponse:
    """Polled by the page that waits for a re-check. Reloads that page when it ends."""
    editor = Editor(request, slug)
    pending = editor.draft.pack.rechecks.filter(status__in=Recheck.PENDING).defer("document_json").first()
    return render(request, "authoring/progress.html", {"recheck": pending}) if pending else HttpResponseClientRefresh()


@login_required
def publish(request: UserRequest, slug: str) -> HttpResponse:
    editor = Editor(request, slug)
    draft = editor.draft
    form = PublishForm(posted(request), initial={"effective_date": publishing.earliest_date(draft.pack)})
    if form.is_valid():
        day = form.cleaned_data["effective_date"]
        try:  # Not under `errors_to`, whose transaction would hold the lock while the examples are solved.
            edition = publishing.publish(draft=draft, effective_date=day, user=request.user, version=editor.version)
        except Conflict as refusal:
            form.add_error(None, str(refusal))
        except InputError as failure:
            form.add_error(None, "Nothing was published.")
            for error in failure.errors:
                if error.field in form.fields:
                    form.add_error(error.field, error.message)
        else:
            return editor.done(f"Published {edition}, in force from {day}.", editor.address("pack"))
    faults = publishing.obstacles(draft)
    broken = in_words([fault for fault in faults if fault.field not in _REMEDIES], editor.source)
    obstacles = [(fault.message, *_REMEDIES[fault.field]) for fault in faults if fault.field in _REMEDIES]
    current = None if faults else rechecks.current_recheck(draft, drafts.whole_pack(draft))
    context = {"broken": broken, "obstacles": obstacles, "moved": drafts.moved_parents(draft), "recheck": current}
    changed = _verdicts_changed(current) if current else 0
    return editor.page("publish", "Publish", request.path, form=form, changed=changed, **context)


def _verdicts_changed(finished: Recheck) -> int:
    """A design that the draft refuses has lost its verdict, and counts."""
    return finished.rows.exclude(verdict=F("verdict_before")).count()
