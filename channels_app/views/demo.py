"""The examples of a demo server, and the way into its accounts."""

from django.contrib import messages
from django.contrib.auth import login
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse

from channels_app.demo import accounts
from channels_app.demo.offers import offered


def examples_page(request: HttpRequest) -> HttpResponse:
    """A POST names a `role`, an `example` to open as the side whose turn it is, or the `import` page."""
    if not accounts.open_to(request):
        raise Http404
    if request.method != "POST":
        return render(request, "demo/page.html")
    role, address = _destination(request.POST)
    if (user := accounts.unclaimed(role)) is None:
        messages.error(request, "That example or account has been changed. Sign in with a password.")
        return redirect("sign-in")
    login(request, user, backend="django.contrib.auth.backends.ModelBackend")
    return redirect(address)


def _destination(posted: QueryDict) -> tuple[str, str]:
    if "import" in posted:
        return "engineer", reverse("project-import")
    chosen = next((each for each in offered() if each.example.design == posted.get("example")), None)
    return (chosen.role, chosen.address) if chosen else (posted.get("role", ""), reverse("home"))
