"""Changes that were worked out on one revision, and so are made only while the project still stands at it.

Each takes `expected_sha256`, the hash of the design that the caller saw, and raises `Conflict` if it is another now.
Callers ask `review.access` whether the user may edit.
"""

from collections.abc import Mapping, Sequence
from typing import Any

import jsonpatch
from django.db import transaction

from channels_app.design import parse_design
from channels_app.models import Project, Revision, Run, User
from channels_app.projects.editing import replace_design, save_document
from channels_app.projects.edits import recorded, since, told
from channels_app.projects.runs import is_current, start_run
from channels_app.projects.snapshot import Document, document_of, lock
from channels_app.review.workflow import Conflict
from criteria.editions import current_edition
from criteria.errors import InputError


def lock_unchanged(project: Project, expected_sha256: str, refusal: str) -> None:
    lock(project)
    if project.design_sha256 != expected_sha256:
        raise Conflict(refusal + told(since(project, expected_sha256)))


@transaction.atomic
def adopt_design(*, project: Project, data: Mapping[str, Any], expected_sha256: str, user: User) -> Run:
    """Replace the whole design, and check it."""
    lock_unchanged(project, expected_sha256, "The design has changed since this was worked out, so it was not applied.")
    return start_run(project=replace_design(project=project, data=data, user=user), user=user)


@transaction.atomic
def restore_revision(*, revision: Revision, expected_sha256: str, user: User) -> Run:
    """Make the project's design that of an earlier revision again, and check it."""
    project = revision.project
    refusal = f"Revision {revision.number} was not restored: the design has been edited since, and that would be lost."
    lock_unchanged(project, expected_sha256, refusal)
    return start_run(project=replace_design(project=project, data=revision.document, user=user), user=user)


def apply_fix(*, run: Run, patch: Sequence[Document], user: User) -> Run:
    """Apply one of the fixes that a run offers, known by its patch, and check the design again."""
    return apply_fixes(run=run, patches=[patch], user=user)


@transaction.atomic
def apply_fixes(*, run: Run, patches: Sequence[Sequence[Document]], user: User) -> Run:
    """Several in one revision. Each was proved alone, so no two may change one reach."""
    offered = [each["fix"]["patch"] for each in (run.report or {}).get("findings", []) if each["fix"]]
    if not patches or any(patch not in offered for patch in patches):
        raise InputError.at("patch", "This is not one of the fixes that these results offer.")
    project = run.revision.project
    refusal = "The fix was not applied: {} changed since it was worked out. Choose one from the current results."
    lock_unchanged(project, run.revision.sha256, refusal.format("the design has"))
    if not is_current(run):
        raise Conflict(refusal.format("the criteria or the engine have"))
    data = jsonpatch.apply_patch(run.revision.document, [operation for patch in patches for operation in patch])
    return start_run(project=replace_design(project=project, data=data, user=user), user=user)


@transaction.atomic
def save_reaches(
    *, project: Project, reaches: Sequence[tuple[str | None, Document]], expected_sha256: str, user: User
) -> None:
    """Replace every reach, and check the design. Each comes after the name that it had, or None if it is new.

    A reach that drains to a name which has gone follows the reach that had it.
    """
    lock_unchanged(project, expected_sha256, "Nothing was saved: the project has changed since this page was opened.")
    names = [" ".join(reach.get("name", "").split()) for _, reach in reaches]
    renamed = {old: name for (old, _), name in zip(reaches, names, strict=True) if old and name and old not in names}
    items = [
        reach | {"drains_to": renamed[reach["drains_to"]]} if reach.get("drains_to") in renamed else reach
        for _, reach in reaches
    ]
    pack = current_edition(project.pack).load()
    document = document_of(project) | {"reaches": items}
    parse_design(document, pack)  # Only a valid name may reach a row.
    taken = set(project.reaches.values_list("name", flat=True))
    with recorded(project, user):
        for old, name in renamed.items():
            if name not in taken:  # Rows are matched by name, and this one keeps its id.
                project.reaches.filter(name=old).update(name=name)
        save_document(project, document)
    if items:
        start_run(project=project, user=user)
