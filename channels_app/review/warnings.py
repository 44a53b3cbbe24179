"""The warnings of a submission: those of its check, and those that only its history can give."""

from django.db.models import OuterRef, QuerySet, Subquery

from channels_app.design import ENGINE_VERSION
from channels_app.design.provenance import evidence
from channels_app.design.warnings import Caution, warnings_of
from channels_app.models import Revision, Submission
from criteria.editions import current_edition, editions_in_effect


def removed_from(revision: Revision) -> list[str]:
    """The unsolved items and submitted results that the project has held, and that this revision lacks."""
    if not (held := dict(revision.project.evidence.values_list("key", "sentence"))):
        return []
    kept = evidence(revision.document)
    return list(dict.fromkeys(sentence for key, sentence in held.items() if key not in kept))


def as_submitted(submission: Submission) -> list[Caution]:
    """Those that were known when it was submitted, and never change."""
    return removal(submission.removed) + warnings_of(submission.run.report or {})


def removal(removed: list[str]) -> list[Caution]:
    return [Caution("removed", "Imported items removed or altered", tuple(removed))] * bool(removed)


def warnings_for(submission: Submission) -> list[Caution]:
    """A closed round keeps a warning that its check was out of date only if a reviewer acknowledged that."""
    stale = _out_of_date(submission)
    if stale and not submission.is_open:
        ticked = set(submission.ticks.values_list("item", flat=True))
        stale = [each for each in stale if item_id(each) in ticked]
    return as_submitted(submission) + stale


def titles(submission: Submission) -> list[str]:
    """For a list, without reading the report. It needs no query on a row from `queue.listed`."""
    if not submission.is_open:
        return list(submission.warning_titles)
    return [*submission.warning_titles, *(each.title for each in _out_of_date(submission))]


def item_id(warning: Caution) -> str:
    """Its id on the checklist."""
    return f"warning/{warning.topic}"


def with_edition_in_force(rows: QuerySet[Submission]) -> QuerySet[Submission]:
    """Spares a query each time that the warnings of one of these are asked for."""
    in_force = editions_in_effect().filter(pack=OuterRef("run__edition__pack")).values("pk")[:1]
    return rows.annotate(edition_in_force=Subquery(in_force))


def _out_of_date(submission: Submission) -> list[Caution]:
    run, found = submission.run, []
    edition_in_force = getattr(submission, "edition_in_force", None) or current_edition(run.edition.pack).pk
    if run.engine_version != ENGINE_VERSION:
        line = f"It was checked by engine {run.engine_version}. A resubmission is checked anew, and may show more."
        found.append(Caution("old_engine", "Checked by an earlier engine", (line,)))
    if run.edition_id != edition_in_force:
        line = f"It was checked under edition {run.edition.number}, and another edition has come into force since."
        found.append(Caution("old_edition", "Checked under earlier criteria", (line,)))
    return found
