"""`ETag` and `If-Match`: a write replaces only what its sender has seen."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import cast

from django.utils.http import quote_etag
from rest_framework.exceptions import APIException
from rest_framework.request import Request

from channels_app.models import Edit, Project, User
from channels_app.projects import edits
from channels_app.views.common import holding


class Changed(APIException):
    status_code = 412

    def __init__(self, how: str) -> None:
        super().__init__(f"Nothing was saved: this has changed since you read it.{how} Read it again, for its ETag.")


class WouldOverwrite(APIException):
    status_code = 428

    def __init__(self, what: str) -> None:
        super().__init__(
            f"Nothing was saved, because it would overwrite someone else's change.{what} "
            "Read it again, and send its ETag as If-Match."
        )


def tagged(version: str) -> dict[str, str]:
    return {"ETag": quote_etag(version)}


def expected(request: Request) -> list[str]:
    """The versions in `If-Match`. A proxy that compresses answers marks their tags as weak, so that is overlooked."""
    tags = (tag.strip() for tag in request.headers.get("If-Match", "").split(","))
    return [tag.removeprefix("W/").strip('"') for tag in tags if tag]


def is_stale(request: Request, version: str) -> bool:
    return bool(tags := expected(request)) and not {"*", version} & set(tags)


@contextmanager
def writing_design(request: Request, project: Project) -> Iterator[None]:
    """Around a write to a project or its whole design, whose version is the design's hash."""
    with holding(project):
        _require_design(request, project)
        with _sparing_others(request, project, whole=True):
            yield


@contextmanager
def deleting_project(request: Request, project: Project) -> Iterator[None]:
    with holding(project):
        _require_design(request, project)
        lost = [] if expected(request) else list(edits.by_others(project, cast(User, request.user)))
        yield  # If it cannot be deleted at all, that is the better thing to hear.
        _refuse(lost)


@contextmanager
def writing_part(request: Request, project: Project, part: str, version: Callable[[], str]) -> Iterator[None]:
    """Around a write to one storm or reach."""
    with holding(project):
        if expected(request) and is_stale(request, version()):
            raise Changed(edits.told(list(project.edits.filter(part=part).select_related("user").reverse()[:1])))
        with _sparing_others(request, project, whole=False):
            yield


def _require_design(request: Request, project: Project) -> None:
    if is_stale(request, project.design_sha256):
        raise Changed(edits.told(edits.since(project, expected(request)[0].replace("\0", ""))))


@contextmanager
def _sparing_others(request: Request, project: Project, *, whole: bool) -> Iterator[None]:
    """With no `If-Match`, the write is made, and taken back if it replaced what someone else had changed."""
    last = project.edits.values_list("pk", flat=True).last() or 0
    yield
    if not expected(request):
        made = list(project.edits.filter(pk__gt=last))
        _refuse(edits.overwritten(project, made, cast(User, request.user), whole=whole))


def _refuse(lost: Sequence[Edit]) -> None:
    if lost:
        raise WouldOverwrite(edits.told(lost))
