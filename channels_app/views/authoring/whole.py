"""A draft as a whole: its particulars, and reading, exporting, replacing or discarding it."""

from functools import partial

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.http import content_disposition_header

from channels_app.authoring import drafts
from channels_app.forms.authoring.particulars import GROUPS, ParticularsForm
from channels_app.forms.authoring.source import Part
from channels_app.forms.authoring.starting import FileForm
from channels_app.forms.errors import errors_to
from channels_app.views.authoring.editor import Editor
from channels_app.views.common import UserRequest
from criteria.editions import packs_in_force
from criteria.errors import InputError
from criteria.limits import read_pack


@login_required
def particulars(request: UserRequest, slug: str) -> HttpResponse:
    editor = Editor(request, slug)
    inherited = {group: editor.inherited[group] for group in GROUPS if group in editor.inherited}
    parent = next((basis for basis in editor.inherited.get("based_on", []) if basis["how"] == "extends"), None)
    others = packs_in_force().exclude(slug__in=[slug, parent["id"] if parent else slug])
    tables = Part("tables", editor.source, editor.inherited).items().values()
    build = partial(
        ParticularsForm,
        original=inherited | editor.source,
        tables=[table.fields for table in tables if table.origin != "removed"],
        others=list(others.values_list("slug", "name")),
    )
    form = editor.guarded(build)
    if form.is_valid() and editor.save(form.applied_to(editor.source, inherited), form):
        return editor.done("Saved the particulars.", request.path)
    return editor.page("particulars", "Particulars", request.path, form=form, parent=parent)


@login_required
def preview(request: UserRequest, slug: str) -> HttpResponse:
    editor = Editor(request, slug)
    if not (pack := editor.whole()):
        return redirect("draft-publish", slug)
    return editor.page("preview", "Preview", request.path, lead="The draft as engineers will read it.", pack=pack)


@login_required
def export(request: UserRequest, slug: str) -> HttpResponse:
    editor = Editor(request, slug)
    try:
        content = drafts.export_pack(editor.draft, as_written="as-written" in request.GET)
    except InputError:
        messages.error(request, "The draft no longer fits a pack that it builds on. Mend it, or export it as written.")
        return redirect("draft-publish", slug)
    disposition = content_disposition_header(True, f"{slug}-draft.yaml")
    return HttpResponse(content, "application/yaml; charset=utf-8", headers={"Content-Disposition": disposition})


@login_required
def replace(request: UserRequest, slug: str) -> HttpResponse:
    editor = Editor(request, slug)
    form, tab = (
        editor.guarded(lambda data: FileForm(data, None if data is None else request.FILES), "confirm"),
        editor.address("draft"),
    )
    if form.is_valid():
        with errors_to(form):
            if editor.save(read_pack(form.content()) | {"id": slug}, form):
                return editor.done("Replaced the draft.", tab)
    text = "All that the draft now holds gives way to the file. The pack keeps its id."
    return editor.page("confirm", "Replace the draft from a file", tab, form=form, text=text, button="Replace")


@login_required
def discard(request: UserRequest, slug: str) -> HttpResponse:
    editor = Editor(request, slug)
    form, published = editor.confirmation(), editor.draft.pack.editions.exists()
    if form.is_valid():
        with errors_to(form):
            drafts.discard_draft(draft=editor.draft, user=request.user, version=editor.version)
            return editor.done("Discarded the draft.", editor.address("pack") if published else reverse("packs"))
    text = "The published editions stay as they are." if published else "The pack was never published, so it goes too."
    page = {"form": form, "text": f"{text} This cannot be undone.", "button": "Discard draft", "danger": True}
    return editor.page("confirm", "Discard the draft?", editor.address("draft"), **page)
