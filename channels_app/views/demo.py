"""The examples of a demo server, and the way into its accounts."""

from django.contrib import messages
from django.contrib.auth import login
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from channels_app.demo import accounts
from channels_app.demo.offers import offered


def examples_page(request: HttpRequest) -> HttpResponse:
    """A POST names a `role`, or an `example` to open as the side whose turn it is."""
    if not accounts.open_to(request):
        raise Http404
    if request.method != "POST":
        return render(request, "demo/page.html")
    chosen = next((each for each in offered() if each.example.design == request.POST.get("example")), None)
    user = accounts.unclaimed(chosen.role if chosen else request.POST.get("role", ""))
    if user is None:
        messages.error(request, "That example or account has been changed. Sign in with a password.")
        return redirect("sign-in")
    login(request, user, backend="django.contrib.auth.backends.ModelBackend")
    return redirect(chosen.address if chosen else "home")
