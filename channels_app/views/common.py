"""What the views share."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from django.core.exceptions import PermissionDenied
from django.core.paginator import Page, Paginator
from django.db import transaction
from django.db.models import QuerySet
from django.forms import BaseForm
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, render

from channels_app.models import DesignStorm, Project, Reach, User
from channels_app.projects.parts import part_named
from channels_app.projects.snapshot import lock
from channels_app.review import access

PAGE_SIZE = 50

Row = TypeVar("Row", DesignStorm, Reach)


class UserRequest(HttpRequest):
    """A request that has passed `login_required`."""

    user: User


def posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


def editable_project(request: UserRequest, project_id: int) -> Project:
    """404 for another firm's project, and 403 for a viewer of one's own."""
    project = get_object_or_404(access.projects_for(request.user), pk=project_id)
    if not access.can_edit(request.user, project):
        raise PermissionDenied
    return project


def editable_reach(request: UserRequest, project_id: int, reach_id: int | None) -> tuple[Project, Reach | None]:
    project = editable_project(request, project_id)
    return project, edited_row(request, project, Reach, reach_id)


def edited_row(request: HttpRequest, project: Project, model: type[Row], pk: int | None) -> Row | None:
    """None for a new one, and for one that was deleted while its form was open: a 404 would lose what was typed."""
    if pk is None:
        return None
    row = model.objects.filter(project=project, pk=pk).first()
    if row is None and not (request.method == "POST" and project.edits.filter(part=part_named(model, pk)).exists()):
        raise Http404
    return row


@contextmanager
def holding(project: Project) -> Iterator[None]:
    """Keeps the project's other writers off, from the check to the end of the write."""
    with transaction.atomic():
        try:
            lock(project)
        except Project.DoesNotExist:
            raise Http404 from None
        yield


def page_of(request: HttpRequest, rows: QuerySet[Any], parameter: str = "page") -> Page[Any]:
    return Paginator(rows, PAGE_SIZE).get_page(request.GET.get(parameter))


def form_page(request: HttpRequest, form: BaseForm, title: str, button: str, **context: Any) -> HttpResponse:
    """A page of one form. `form_page.html` lists the optional context."""
    return render(request, "form_page.html", {"form": form, "title": title, "button": button, **context})


def content_length(request: HttpRequest) -> int:
    """Django reads no more of a body than this."""
    declared = str(request.META.get("CONTENT_LENGTH", ""))
    return int(declared) if declared.isdecimal() else 0
