"""The agency's queue, and the period in which it answers."""

from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Exists, OuterRef
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from channels_app.forms.errors import errors_to
from channels_app.forms.review import QueueForm, ReviewPeriodForm
from channels_app.models import Organisation, User
from channels_app.review import access, queue, warnings
from channels_app.views.common import UserRequest, form_page, page_of, posted


@login_required
def queue_page(request: UserRequest) -> HttpResponse:
    lists: dict[str, tuple[str, dict[str, Any]]] = {
        "waiting": ("Waiting", {"open": True}),
        "mine": ("Mine", {"open": True, "assignee": request.user.pk}),
        "unassigned": ("Unassigned", {"open": True, "assigned": False}),
        "overdue": ("Overdue", {"overdue": True}),
        "decided": ("Decided", {"open": False}),
    }
    show = request.GET["show"] if request.GET.get("show") in lists else "waiting"
    agencies = access.agencies_of(request.user)
    received = access.received_by(list(agencies))
    rows = received.order_by("-closed_at", "-pk") if show == "decided" else received.order_by(*queue.DUE_FIRST)
    assignees = User.objects.filter(Exists(received.filter(assignee=OuterRef("pk")))).order_by("username")
    form = QueueForm(request.GET, assignees)
    rows = queue.narrow(rows, **form.cleaned_data) if form.is_valid() else rows.none()
    counts = queue.counts(rows, {name: wanted for name, (_, wanted) in lists.items()})
    # The ids come first, so that only one page of rows is joined to all that a line shows.
    page = page_of(request, queue.narrow(rows, **lists[show][1]).values_list("pk", flat=True))
    lines = queue.listed(received).in_bulk(page)
    page.object_list = [lines[pk] for pk in page]
    context = {
        "page": page,
        "lines": [(each, warnings.titles(each)) for each in page],
        "lists": [(name, label, counts[name]) for name, (label, _) in lists.items()],
        "show": show,
        "form": form,
        "agencies": agencies,
        "administered": access.administered_by(request.user).filter(pk__in=agencies),
    }
    return render(request, "review/queue.html", context)


@login_required
def review_period(request: UserRequest, organisation_id: int) -> HttpResponse:
    agency = get_object_or_404(access.administered_by(request.user), pk=organisation_id, kind=Organisation.Kind.AGENCY)
    form = ReviewPeriodForm(posted(request), initial={"review_days": agency.review_days})
    if form.is_valid():
        with errors_to(form):
            queue.set_review_period(agency=agency, user=request.user, **form.cleaned_data)
            messages.success(request, f"Saved the review period of {agency}.")
            return redirect("people")
    lead = "It sets the due date of each new submission. Those already in the queue keep theirs."
    return form_page(request, form, f"Review period of {agency}", "Save", lead=lead, back=reverse("people"))
