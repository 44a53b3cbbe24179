"""A draft's rules, tables, terms and checklist: listing, editing, overriding, removing and restoring them."""

from functools import partial

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse, QueryDict

from channels_app.forms.authoring.base import Json, SourceForm
from channels_app.forms.authoring.changes import NOUNS
from channels_app.forms.authoring.items import ChecklistForm, RuleForm, TermForm
from channels_app.forms.authoring.source import Item, Part
from channels_app.forms.authoring.table import TableForm
from channels_app.forms.errors import errors_to
from channels_app.views.authoring.editor import Editor
from channels_app.views.authoring.names import usable_names
from channels_app.views.common import UserRequest
from channels_app.views.conflicts import intent_for

FORMS: dict[str, type[SourceForm]] = {
    "rules": RuleForm,
    "tables": TableForm,
    "terms": TermForm,
    "checklist": ChecklistForm,
}
LEADS = {
    "rules": "Each is checked on every reach to which it applies.",
    "tables": "Laid out as the manual prints them. Rules look values up in them.",
    "terms": "Expressions with a name, for rules and other terms to use.",
    "checklist": "Requirements that only a person can judge.",
}


@login_required
def item_list(request: UserRequest, slug: str, part: str) -> HttpResponse:
    editor = Editor(request, slug)
    items = _part(editor, part).items().values()
    groups = [("In this pack", [item for item in items if item.origin in ("own", "overridden")])]
    if inherited := [item for item in items if item.origin in ("inherited", "removed")]:
        bases = " and ".join(basis["name"] for basis in editor.inherited.get("based_on", []))
        groups.append((f"Inherited from {bases}", inherited))
    tab = editor.address("draft-part", part)
    return editor.page("part", part.capitalize(), tab, lead=LEADS[part], part=part, noun=NOUNS[part], groups=groups)


@login_required
def edit_item(request: UserRequest, slug: str, part: str, *, new: bool = False) -> HttpResponse:
    editor = Editor(request, slug)
    held = _part(editor, part)
    found = held.items().get(request.GET.get("id", ""))
    gone = "seen" in request.POST and (found is None or found.origin == "removed")  # A 404 would lose what was typed.
    item = None if new or gone else _chosen(request, held, "own", "overridden", "inherited")
    inherited = held.inherited.get(item.id) if item else None
    form = editor.guarded(partial(_item_form, part, item, bool(inherited)), intent_for(not new, bool(item)))
    noun, tab = NOUNS[part], editor.address("draft-part", part)
    if form.is_valid():
        with errors_to(form):
            source = held.with_item(form.document(), item.id if item else None)
            position = [*held.own, None].index(item.id if item and item.id in held.own else None)
            if editor.save(source, form, f"{part}.{position}."):
                return editor.done(f"Saved {noun} {form.cleaned_data['id']}.", tab)
    names = usable_names(_usable(editor, "tables"), _usable(editor, "terms")) if part in ("rules", "terms") else None
    title = f"{noun.capitalize()} {item.id}" if item else f"New {noun}"
    template = "table" if part == "tables" else "item"
    return editor.page(template, title, tab, form=form, noun=noun, inherited=inherited, names=names)


def _item_form(part: str, item: Item | None, inherited: bool, data: QueryDict | None) -> SourceForm:
    form = FORMS[part](data, original=item.fields if item else {})
    if inherited:
        form.fields["id"].disabled = True
        form.fields.pop("manual", None)
    return form


@login_required
def remove_item(request: UserRequest, slug: str, part: str) -> HttpResponse:
    editor = Editor(request, slug)
    held = _part(editor, part)
    item = _chosen(request, held, "own", "overridden", "inherited")
    text = "It leaves the draft." if item.origin == "own" else "It will not hold in this pack. You can restore it."
    if part == "rules":
        text += " What the examples expect of it is forgotten."
    return _confirm(editor, part, item, held.without(item.id), "Remove", text)


@login_required
def restore_item(request: UserRequest, slug: str, part: str) -> HttpResponse:
    editor = Editor(request, slug)
    held = _part(editor, part)
    item = _chosen(request, held, "overridden", "removed")
    text = "It will hold as it is inherited, without any change of yours."
    return _confirm(editor, part, item, held.restored(item.id), "Restore", text)


def _confirm(editor: Editor, part: str, item: Item, source: Json, verb: str, text: str) -> HttpResponse:
    form, tab, name = editor.confirmation(), editor.address("draft-part", part), f"{NOUNS[part]} {item.id}"
    if form.is_valid() and editor.save(source, form):
        return editor.done(f"{verb}d {name}.", tab)
    return editor.page("confirm", f"{verb} {name}?", tab, form=form, text=text, button=verb, danger=verb == "Remove")


def _part(editor: Editor, part: str) -> Part:
    if part not in NOUNS:
        raise Http404
    return Part(part, editor.source, editor.inherited)


def _chosen(request: UserRequest, held: Part, *origins: str) -> Item:
    """By the query, since an id may hold any character."""
    item = held.items().get(request.GET.get("id", ""))
    if item is None or item.origin not in origins:
        raise Http404
    return item


def _usable(editor: Editor, part: str) -> list[Json]:
    return [item.fields for item in _part(editor, part).items().values() if item.origin != "removed"]
