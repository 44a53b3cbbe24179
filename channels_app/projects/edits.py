"""The record of who changed what in a project, from which a save learns whose work it would overwrite."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from channels_app.models import Edit, Project, User
from channels_app.projects.parts import ORDER, Part, differences, parts_of
from channels_app.projects.snapshot import Document, lock

Kind = Edit.Kind
MOST_TOLD = 5  # edits in one message, and values in one edit
LONGEST_VALUE = 60


@contextmanager
def recorded(project: Project, user: User | None) -> Iterator[None]:
    """Lock the project, and note what the block changes. Use it inside a transaction."""
    lock(project)
    base, before = project.design_sha256, parts_of(project)
    yield
    Edit.objects.bulk_create(
        Edit(project=project, user=user, base_sha256=base, part=part, title=title, kind=kind, values=values)
        for part, title, kind, values in _changes(before, parts_of(project))
    )


def _changes(before: dict[str, Part], after: dict[str, Part]) -> Iterator[tuple[str, str, str, Document]]:
    for name, part in (before | after).items():
        if name not in before or name not in after:
            yield name, part.title, Kind.ADDED if name in after else Kind.DELETED, {}
        elif values := differences(before[name], part):
            yield name, part.title, Kind.CHANGED, values
    if [name for name in before if name in after] != [name for name in after if name in before]:
        yield ORDER, "the order of the storms or reaches", Kind.CHANGED, {ORDER: {}}


def since(project: Project, sha256: str) -> list[Edit] | None:
    """The edits made since the design last had this hash, or None if the record does not reach back to it."""
    if sha256 == project.design_sha256:
        return []
    edits = project.edits.select_related("user")
    left = edits.filter(base_sha256=sha256).last()
    if left is None:
        return None
    before = edits.filter(pk__lt=left.pk).exclude(base_sha256=sha256).last()  # One save may make several.
    return list(edits.filter(pk__gt=before.pk if before else 0))


def by_others(project: Project, user: User) -> QuerySet[Edit]:
    return project.edits.exclude(user=user).exclude(user=None).select_related("user")


def overwritten(project: Project, made: Sequence[Edit], user: User, *, whole: bool) -> list[Edit]:
    """Others' edits that still stood until those just `made`, each cut down to the values that these replaced.

    Only a writer of the `whole` design can have missed that a part was added or deleted, since others name the part.
    """
    if not made or not by_others(project, user).exists():
        return []
    earlier = project.edits.filter(pk__lt=made[0].pk).select_related("user").order_by("-pk")
    mine = {edit.part: edit for edit in made}
    settled: set[tuple[str, str]] = set()
    lost = []
    for edit in earlier if whole else earlier.filter(part__in=mine):
        replacing = mine.get(edit.part)
        deleting = replacing is not None and replacing.kind == Kind.DELETED
        if edit.kind == Kind.CHANGED:
            keys = [key for key in edit.values if deleting or (replacing and key in replacing.values)]
            edit.values = {key: edit.values[key] for key in keys if (edit.part, key) not in settled}
            settled.update((edit.part, key) for key in keys)
            undone = bool(edit.values)
        elif edit.kind == Kind.ADDED:
            undone = whole and deleting
        else:
            back = any(each.kind == Kind.ADDED and each.title == edit.title for each in made)
            undone = whole and back and (edit.title, "") not in settled
            settled.add((edit.title, ""))
        if undone and edit.user not in (None, user):
            lost.append(edit)
    return lost[::-1]


def told(edits: Sequence[Edit] | None) -> str:
    """A sentence for each of the latest, after a space."""
    edits = edits or []
    sentences = [f" {_sentence(edit)}" for edit in edits[-MOST_TOLD:]]
    return "".join(sentences) + (f" There were {len(edits) - MOST_TOLD:,} more edits." * (len(edits) > MOST_TOLD))


def _sentence(edit: Edit) -> str:
    values = [each for each in edit.values.values() if each]
    words = [f"{label(each['path'])} from {in_words(each['before'])} to {in_words(each['after'])}" for each in values]
    if len(words) > MOST_TOLD:
        words[MOST_TOLD:] = [f"and {len(words) - MOST_TOLD:,} more"]
    return f"{edit} on {timezone.localtime(edit.made_at):%Y-%m-%d at %H:%M %Z}{': ' * bool(words)}{'; '.join(words)}."


def label(path: Sequence[str]) -> str:
    return " ".join(path).replace("_", " ")


def in_words(value: Any) -> str:
    text = _plain(value)
    return text if len(text) <= LONGEST_VALUE else f"{text[:LONGEST_VALUE]}…"


def _plain(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{label([key])} {_plain(each)}" for key, each in value.items())
    if isinstance(value, list):
        return ("; " if value and isinstance(value[0], list | dict) else ", ").join(map(_plain, value))
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "nothing" if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)
