"""A forgotten password: Django's own views, with the mail left to the workers."""

from typing import Any

from django.conf import settings
from django.contrib.auth import views as auth_views
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import SetPasswordForm
from django.contrib.messages.views import SuccessMessageMixin
from django.db import transaction
from django.forms import Form
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.urls import reverse, reverse_lazy
from django.utils.decorators import method_decorator

from channels_app.forms.accounts import ForgottenPasswordForm, NewPasswordForm
from channels_app.forms.errors import errors_to
from channels_app.models import User
from channels_app.projects import passwords, people
from channels_app.review.access import members_managed_by
from channels_app.security import throttles
from channels_app.views.common import UserRequest, form_page, posted
from channels_app.views.links import link_page
from channels_app.views.sign_on import with_passwords


@method_decorator(with_passwords, "dispatch")
class Forgotten(SuccessMessageMixin, auth_views.PasswordResetView):  # type: ignore[type-arg]
    form_class = ForgottenPasswordForm
    template_name = "form_page.html"
    success_url = reverse_lazy("sign-in")
    success_message = "If an account has that address, a link is on its way. If none comes, ask your administrator."
    extra_context = {
        "title": "Reset your password",
        "lead": "Give your account's e-mail address, and you get a link that sets a new password.",
        "button": "Send link",
        "back": success_url,
    }

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not settings.SENDS_MAIL:
            return render(request, "accounts/no_mail.html")
        return super().dispatch(request, *args, **kwargs)

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        throttles.count("password_reset", throttles.address_of(request))
        return super().post(request, *args, **kwargs)


@method_decorator(with_passwords, "dispatch")
class SetPassword(SuccessMessageMixin, auth_views.PasswordResetConfirmView):  # type: ignore[type-arg]
    form_class = NewPasswordForm
    template_name = "accounts/set_password.html"
    token_generator = passwords.reset_tokens
    success_url = reverse_lazy("sign-in")
    success_message = "Your password is set. Sign in with it."

    @transaction.atomic
    def form_valid(self, form: "SetPasswordForm[User]") -> HttpResponse:
        people.revoke_tokens(user=form.user)  # whoever had the old password may have made some
        return super().form_valid(form)


@login_required
def member_link(request: UserRequest, membership_id: int) -> HttpResponse:
    member = get_object_or_404(members_managed_by(request.user), pk=membership_id)
    form = Form(posted(request))
    if form.is_valid():
        with errors_to(form):
            path = passwords.reset_by_administrator(membership=member, administrator=request.user)
            lead = "Give it only to them: whoever opens it sets the password. It works once, for a day."
            return link_page(request, f"Password link for {member.user}", lead, path)
    lead = "You get a link to hand over, and they get a notice. Their password works until the link is used."
    title = f"Reset the password of {member.user}?"
    return form_page(request, form, title, "Make link", lead=lead, back=reverse("people"))
