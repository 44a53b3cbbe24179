"""What every page of a draft shares: who may open it, its tabs, and saving it with errors beside their fields."""

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.forms import BaseForm, Form
from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from channels_app.authoring import access, drafts
from channels_app.forms import merging
from channels_app.forms.authoring.base import Json, SourceForm
from channels_app.forms.authoring.changes import NOUNS, changed_items, item_marks
from channels_app.forms.errors import errors_to
from channels_app.views import conflicts
from channels_app.views.common import UserRequest
from criteria.editions import find_in_force
from criteria.errors import FieldError, InputError
from criteria.inheritance import resolve
from criteria.pack import Pack

_LATER_TABS = {
    "draft-preview": "Preview",
    "draft-try": "Try",
    "draft-differences": "Changes",
    "draft-recheck": "Re-check",
    "draft-publish": "Publish",
}


class Editor:
    """404 outside the agency that owns the draft, and 403 for those in it who are not administrators."""

    def __init__(self, request: UserRequest, slug: str) -> None:
        self.request, self.slug = request, slug
        self.draft = get_object_or_404(access.drafts_for(request.user), pack__slug=slug)
        if not access.can_author(request.user, self.draft.pack):
            raise PermissionDenied
        self.source = self.draft.source
        self.version = request.POST.get("version", self.draft.version)  # of the draft that the user was looking at
        self.marks: dict[str, str] = {}

    def guarded(
        self, build: Callable[[QueryDict | None], conflicts.Form], intent: conflicts.Intent = "change"
    ) -> conflicts.Form:
        """The form that `build` makes. After another's save it is invalid and up to date, ready to be sent again."""
        fresh = build(None)
        self.marks = {"seen": merging.marks(fresh), "seen_items": item_marks(self.source)}
        if self.request.method != "POST":
            return fresh
        data = self.request.POST.copy()
        if self.version == self.draft.version:
            return build(data)
        clashes = merging.merge(data, fresh, data.get("seen", "")) if intent == "change" else []
        form, self.version = build(data), self.draft.version
        changed = ", ".join(changed_items(self.source, data.get("seen_items", "")))
        change = conflicts.Change(self.draft.updated_by, "last saved the draft", self.draft.updated_at)
        conflicts.show(form, conflicts.Overtaken([change], clashes, intent, self.address("draft"), summary=changed))
        return form

    def confirmation(self) -> Form:
        return self.guarded(Form, "confirm")

    @cached_property
    def inherited(self) -> Json:
        """What the pack would hold if it said nothing of its own."""
        return resolve({key: self.source.get(key) for key in ("id", "extends", "includes")}, find_in_force)

    def whole(self) -> Pack | None:
        """None if a new edition of a pack that it builds on has broken it. The page for publishing says how."""
        try:
            return drafts.whole_pack(self.draft)
        except InputError:
            return None

    def address(self, route: str, *more: object) -> str:
        return reverse(route, args=[self.slug, *more])

    def page(self, template: str, title: str, tab: str, **context: Any) -> HttpResponse:
        tabs = [
            ("Particulars", self.address("draft")),
            *((part.capitalize(), self.address("draft-part", part)) for part in NOUNS),
            *((label, self.address(route)) for route, label in _LATER_TABS.items()),
        ]
        shared = {"draft": self.draft, "version": self.version, "title": title, "tabs": tabs, "tab": tab}
        shared["marks"] = self.marks
        return render(self.request, f"authoring/{template}.html", shared | context)

    def save(self, source: Json, form: BaseForm, at: str = "") -> bool:
        """Or else the form gets the errors. `at` is the start of the paths of its fields in the source."""
        with errors_to(form):
            try:
                drafts.save_draft(draft=self.draft, source=source, user=self.request.user, version=self.version)
            except InputError as failure:
                place_errors(failure, form, source, at)
        return not form.errors

    def done(self, message: str, address: str) -> HttpResponse:
        messages.success(self.request, message)
        return redirect(address)


def place_errors(failure: InputError, form: BaseForm, source: Json, at: str = "") -> None:
    elsewhere = []
    for error in failure.errors:
        local = FieldError(error.field.removeprefix(at), error.message)
        if not error.field.startswith(at):
            elsewhere.append(error)
        elif isinstance(form, SourceForm):
            elsewhere += [] if form.take(local) else [error]
        elif local.field in form.fields:
            form.add_error(local.field, local.message)
        else:
            elsewhere.append(error)
    for sentence in in_words(elsewhere, source):
        form.add_error(None, sentence)


def in_words(errors: list[FieldError], source: Json) -> list[str]:
    """Names each item by its id, since the pages show no positions."""
    with suppress(InputError):
        source = resolve(source, find_in_force) if errors else source
    return [f"{_place(error.field, source)}: {error.message}" if error.field else error.message for error in errors]


def _place(field: str, source: Json) -> str:
    part, _, rest = field.partition(".")
    index, _, rest = rest.partition(".")
    try:
        item = source[part][int(index)]
        noun, name = ("example", item["name"]) if part == "examples" else (NOUNS[part], item["id"])
    except (LookupError, ValueError, TypeError):
        return field
    return f"In {noun} '{name}'" + (f", {rest}" if rest else "")
