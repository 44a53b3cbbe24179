"""Asking for studies of margins and uncertainty, and solving them."""

from collections.abc import Iterable, Mapping
from contextlib import closing
from typing import Any, TypeVar

from django.db import transaction
from django.db.models import QuerySet

from channels_app import jobs
from channels_app.design import ENGINE_VERSION, parse_design
from channels_app.design.uncertainty.margins import margins
from channels_app.design.uncertainty.ranges import chunks_of, parse_ranges
from channels_app.design.uncertainty.sampling import Sampler, sample
from channels_app.design.uncertainty.screening import Screen
from channels_app.design.uncertainty.summary import summarise
from channels_app.models import Job, Project, Study, User
from channels_app.projects.snapshot import take_revision
from channels_app.review.access import firms_of
from criteria.editions import current_edition
from criteria.units import DISCHARGE, LENGTH, symbol

T = TypeVar("T")


def studies_for(user: User) -> QuerySet[Study]:
    """A study is the firm's alone, even of a revision that it has submitted."""
    return Study.objects.filter(revision__project__firm__in=firms_of(user))


@transaction.atomic
def start_study(*, project: Project, data: Mapping[str, Any], user: User) -> Study:
    """The study of the design as it now stands, which may exist already. Callers ask whether the user may edit."""
    revision, edition = take_revision(project=project, user=user), current_edition(project.pack)
    design = parse_design(revision.document, edition.load())
    ranges = parse_ranges(dict(data), design)
    same = {"edition": edition, "engine_version": ENGINE_VERSION}
    live = revision.studies.filter(**same).exclude(status__in=Job.FRUITLESS).defer("result")
    study = next((each for each in live if each.ranges == ranges.model_dump()), None)
    if study is None:
        total = len(design.reaches) + len(chunks_of(design, ranges))
        study = revision.studies.create(ranges=ranges.model_dump(), total=total, requested_by=user, **same)
    jobs.enqueue(study)
    return study


def is_current(study: Study) -> bool:
    project = study.revision.project
    now = (project.design_sha256, current_edition(project.pack).pk, ENGINE_VERSION)
    return (study.revision.sha256, study.edition_id, study.engine_version) == now


def solve(study: Study) -> dict[str, Any]:
    """The worker's part. After a stop it starts again, and the seed gives the same samples."""
    Study.objects.filter(pk=study.pk).update(done=0)
    pack = study.edition.load()
    design = parse_design(study.revision.document, pack)
    screen, ranges = Screen(design, pack), parse_ranges(study.ranges, design)
    result: dict[str, Any] = {
        "units": {"length": symbol(LENGTH, design.units), "discharge": symbol(DISCHARGE, design.units)},
        "margins": _counted(study, margins(screen)),
        "uncertainty": None,
    }
    if ranges.samples:
        sampler = Sampler(screen, ranges)
        with closing(sample(sampler, chunks_of(design, ranges))) as chunks:
            result["uncertainty"] = summarise(sampler, _counted(study, chunks))
    return {"result": result}


def _counted(study: Study, steps: Iterable[T]) -> list[T]:
    done = []
    for each in steps:
        with jobs.step(study):
            done.append(each)
    return done
