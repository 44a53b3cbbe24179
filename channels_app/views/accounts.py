"""Setting up the site, signing in, and one's own password and API tokens."""

from typing import Any, cast

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth import views as auth_views
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse, reverse_lazy
from django.utils.decorators import method_decorator
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST

from channels_app.demo import accounts as demo
from channels_app.forms.accounts import DetailsForm, SetUpForm, TokenForm
from channels_app.forms.errors import errors_to
from channels_app.models import User
from channels_app.projects import people
from channels_app.review import access
from channels_app.security import identities, throttles
from channels_app.views.common import UserRequest, form_page, page_of, posted
from channels_app.views.sign_on import connecting_page, with_passwords


@login_required
def home(request: UserRequest) -> HttpResponse:
    only_reviews = access.agencies_of(request.user).exists() and not access.firms_of(request.user).exists()
    return redirect("queue" if only_reviews else "projects")


@sensitive_post_parameters()
def set_up(request: HttpRequest) -> HttpResponse:
    if not people.needs_administrator():
        return redirect("sign-in")
    form = SetUpForm(posted(request))
    if form.is_valid():
        with errors_to(form):
            account = {name: value for name, value in form.cleaned_data.items() if name != "repeated"}
            login(request, people.create_first_administrator(**account), settings.AUTHENTICATION_BACKENDS[0])
            return redirect("projects") if settings.PASSWORDS else connecting_page(request)
    lead = "Create the administrator's account. It can design channels, and add the people who will review them."
    return form_page(request, form, "Welcome to Thalweg", "Create account", lead=lead)


@method_decorator(with_passwords, "post")
class SignIn(auth_views.LoginView):
    template_name = "accounts/sign_in.html"

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        return super().dispatch(request, *args, **kwargs) if User.objects.exists() else redirect("set-up")

    def get_form(self, form_class: type[AuthenticationForm] | None = None) -> AuthenticationForm:
        form = super().get_form(form_class)
        if demo.open_to(self.request) and not form.is_bound:  # The focus would scroll the page past the examples.
            form.fields["username"].widget.attrs.pop("autofocus")
        return form

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        self.attempt = throttles.SignInAttempt(request, request.POST.get("username", ""))
        return super().post(request, *args, **kwargs)

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        self.attempt.succeeded()
        return super().form_valid(form)

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(needs_administrator=people.needs_administrator(), **kwargs)


@method_decorator(with_passwords, "dispatch")
class ChangePassword(SuccessMessageMixin, auth_views.PasswordChangeView):  # type: ignore[type-arg]
    template_name = "form_page.html"
    success_url = reverse_lazy("account")
    success_message = "Your password is changed."
    extra_context = {"title": "Change your password", "button": "Change password", "back": success_url}

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        throttles.count_own_password(cast(User, request.user))
        return super().post(request, *args, **kwargs)


@login_required
@never_cache
def account(request: UserRequest) -> HttpResponse:
    form, secret = TokenForm(posted(request)), None
    if form.is_valid():
        with errors_to(form):
            # Shown in this response only: a redirect would have to store it.
            _, secret = people.create_token(user=request.user, name=form.cleaned_data["name"])
            form = TokenForm()
    context = {
        "form": form,
        "secret": secret,
        "connected": identities.is_connected(request.user),
        "tokens": page_of(request, request.user.tokens.filter(revoked_at=None)),
        "memberships": request.user.memberships.select_related("organisation"),
    }
    return render(request, "accounts/account.html", context)


@login_required
@sensitive_post_parameters()
def edit_details(request: UserRequest) -> HttpResponse:
    form = DetailsForm(posted(request), initial={"name": request.user.first_name, "email": request.user.email})
    if form.is_valid():
        with errors_to(form):
            people.update_account(user=request.user, **form.cleaned_data)
            messages.success(request, "Your details are saved.")
            return redirect("account")
    return form_page(request, form, "Your name and address", "Save", back=reverse("account"))


@login_required
@require_POST
def revoke_token(request: UserRequest, token_id: int) -> HttpResponse:
    token = get_object_or_404(request.user.tokens, pk=token_id)
    people.revoke_token(token=token)
    messages.success(request, f"Revoked {token.name}.")
    return redirect("account")
