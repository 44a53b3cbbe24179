"""Inviting someone to an organisation, and the page that their link opens."""

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_required
from django.forms import Form
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST

from channels_app.forms.accounts import InvitationForm, OwnAccountForm
from channels_app.forms.errors import errors_to
from channels_app.models import Invitation, User
from channels_app.projects import invitations
from channels_app.review.access import administered_by
from channels_app.views.common import UserRequest, form_page, posted
from channels_app.views.links import link_page


@login_required
def invite(request: UserRequest, organisation_id: int) -> HttpResponse:
    organisation = get_object_or_404(administered_by(request.user), pk=organisation_id)
    form = InvitationForm(posted(request), organisation=organisation)
    if form.is_valid():
        with errors_to(form):
            invitation, path = invitations.invite(organisation=organisation, user=request.user, **form.cleaned_data)
            if path:
                lead = f"Send it to {invitation.email} yourself. Whoever opens it can join, once, within a week."
                return link_page(request, f"Invitation to {organisation}", lead, path)
            messages.success(request, f"The invitation to {invitation.email} is on its way.")
            return redirect("people")
    delivery = "They get a link by mail." if settings.SENDS_MAIL else "You get a link to send them."
    lead = f"{delivery} With it they create an account, or join with the one that they have."
    return form_page(request, form, f"Invite someone to {organisation}", "Invite", lead=lead, back=reverse("people"))


@login_required
@require_POST
def revoke(request: UserRequest, invitation_id: int) -> HttpResponse:
    invitation = get_object_or_404(Invitation, pk=invitation_id, organisation__in=administered_by(request.user))
    invitations.revoke(invitation=invitation)
    if invitation.accepted_at:
        messages.error(request, f"{invitation.accepted_by} has already accepted. Remove the member instead.")
    else:
        messages.success(request, f"Revoked the invitation to {invitation.email}.")
    return redirect("people")


@never_cache
@sensitive_post_parameters()
def join(request: HttpRequest, secret: str) -> HttpResponse:
    """Opening the link changes nothing, so a mail scanner cannot spend it, nor a hidden image enrol someone."""
    invitation = invitations.find(secret)
    if invitation is None:
        return render(request, "accounts/join.html", {"unusable": invitations.UNUSABLE}, status=404)
    form = Form(posted(request)) if request.user.is_authenticated else OwnAccountForm(posted(request))
    if form.is_valid():
        with errors_to(form):
            if isinstance(request.user, User):
                invitations.accept(invitation=invitation, user=request.user)
            else:
                account = {name: form.cleaned_data[name] for name in ("name", "username", "password")}
                user = invitations.accept_with_new_account(invitation=invitation, **account)
                login(request, user, settings.AUTHENTICATION_BACKENDS[0])
            messages.success(request, f"You have joined {invitation.organisation}.")
            return redirect("home")
    return render(request, "accounts/join.html", {"invitation": invitation, "form": form})
