"""Fills a migrated database with a county's work. Each design is solved once, and its rows are then copied in bulk."""

import json
import random
from collections import defaultdict
from datetime import timedelta
from typing import NamedTuple

from django.conf import settings
from django.db import transaction
from django.db.models import Subquery
from django.test import Client
from django.utils import timezone

from channels_app import models
from channels_app.design import ENGINE_VERSION
from channels_app.projects import editing, people, runs
from channels_app.projects.snapshot import take_revision
from channels_app.review import integrity
from criteria.editions import current_edition, packs_in_force
from criteria.schema import digest
from tests.benchmarks.service.county import SHARES, ditches

FIRMS, REVIEWERS = 35, 15  # Each firm has one engineer.
# Per cent of projects. Each passes or fails in its runs and then, last, as it now stands; and so many runs are rounds.
STORIES = {
    "edited to pass": (10, [False], True, 0),
    "edited to fail": (10, [True], False, 0),
    "failing": (10, [False], False, 0),
    "passing": (10, [False, True], True, 0),
    "one round": (35, [False, True], True, 1),
    "two rounds": (25, [False, True], True, 2),
}
WAITING = 0.08  # of the last rounds; the others are approved


class Plan(NamedTuple):
    project: models.Project
    engineer: models.User
    size: int
    story: str
    runs: list[models.Run]


def seed(count):
    """Prints each user's credentials and the ids that they may visit, as JSON."""
    draw = random.Random(1)
    with transaction.atomic():
        agency = people.create_organisation(name="County", kind="agency", packs=packs_in_force())
        reviewers = [_member(f"reviewer-{number}", agency, "reviewer") for number in range(REVIEWERS)]
        firms = [people.create_organisation(name=f"Firm {number}", kind="firm") for number in range(FIRMS)]
        engineers = {firm: _member(f"engineer-{firm.pk}", firm, "engineer") for firm in firms}
        originals = {
            (size, passes): _original(ditches(size, passes=passes), firms[0], engineers[firms[0]])
            for size in SHARES
            for passes in (False, True)
        }
        plans = _projects(count, engineers, originals, draw)
        _runs(plans, originals)
        rounds = _reviews(plans, agency, reviewers, draw)
        models.Project.objects.filter(pk__in=[run.revision.project_id for run in originals.values()]).delete()
    codes = list(models.Approval.objects.values_list("code", flat=True)[:500])
    waiting = [{"submission": each.pk, "run": each.run_id} for each in rounds if each.is_open]
    users = [_credentials(user) | {"role": "reviewer", "work": waiting, "codes": codes} for user in reviewers]
    for user in engineers.values():
        own = [plan for plan in plans if plan.engineer is user]
        work = [{"project": plan.project.pk, "run": plan.runs[-1].pk} for plan in own if "edited" not in plan.story]
        edited = [(plan.size, plan.story, plan.project.pk) for plan in own if "edited" in plan.story]
        users.append(_credentials(user) | {"role": "engineer", "work": work, "unchecked": edited})
    print(json.dumps(users))


def _member(username, organisation, role):
    user = models.User.objects.create_user(username)
    people.add_member(organisation=organisation, user=user, role=role)
    return user


def _credentials(user):
    browser = Client()
    browser.force_login(user)
    _, token = people.create_token(user=user, name="Benchmark")
    return {"cookies": {settings.SESSION_COOKIE_NAME: browser.session.session_key}, "token": token}


def _original(document, firm, user):
    project = editing.create_project(firm=firm, data=document)
    revision = take_revision(project=project, user=user)
    run = models.Run(revision=revision, edition=current_edition(project.pack), engine_version=ENGINE_VERSION)
    for name, value in runs.solve(run).items():
        setattr(run, name, value)
    run.save()
    return run


def _copy(row, **changes):
    fields = [field.attname for field in row._meta.concrete_fields if not (field.primary_key or field.generated)]
    return type(row)(**{name: getattr(row, name) for name in fields} | changes)


def _store(rows):
    rows = list(rows)
    return type(rows[0]).objects.bulk_create(rows, batch_size=2000) if rows else []


def _projects(count, engineers, originals, draw):
    """The largest firm has a quarter of them, the next half as many, the third a third, and so on."""
    firms = draw.choices(list(engineers), [1 / rank for rank in range(1, FIRMS + 1)], k=count)
    sizes = draw.choices(list(SHARES), SHARES.values(), k=count)
    stories = [name for name, (share, *_) in STORIES.items() for _ in range(share)]
    plans, copies = [], defaultdict(list)
    for number, (firm, size) in enumerate(zip(firms, sizes, strict=True)):
        story, name = stories[number % 100], f"{draw.choice(('Mill', 'Depot', 'Ridge', 'Quarry'))} Road, lot {number}"
        revision = originals[size, STORIES[story][2]].revision
        sha256 = digest(revision.document | {"name": name})
        project = _copy(revision.project, firm_id=firm.pk, name=name, design_sha256=sha256)
        plans.append(Plan(project, engineers[firm], size, story, []))
        copies[revision.project].append(project)
    _store(plan.project for plan in plans)
    for original, projects in copies.items():
        storms, reaches = {}, {None: [None] * len(projects)}
        for storm in original.storms.all():
            storms[storm.pk] = [row.pk for row in _store(_copy(storm, project_id=each.pk) for each in projects)]
        for reach in original.reaches.all():  # Each comes after the one that it drains to.
            places = zip(projects, reaches[reach.drains_to_id], strict=True)
            rows = _store(_copy(reach, project_id=each.pk, drains_to_id=below) for each, below in places)
            reaches[reach.pk] = [row.pk for row in rows]
        _store(
            models.Flow(reach_id=reach, storm_id=storm, discharge=flow.discharge)
            for flow in models.Flow.objects.filter(reach__project=original)
            for reach, storm in zip(reaches[flow.reach_id], storms[flow.storm_id], strict=True)
        )
    return plans


def _runs(plans, originals):
    now, copies = timezone.now(), defaultdict(list)
    for plan in plans:
        for number, passes in enumerate(STORIES[plan.story][1], start=1):
            original = originals[plan.size, passes]
            document = original.revision.document | {"name": plan.project.name}
            revision = models.Revision(
                project=plan.project,
                number=number,
                document=document,
                sha256=digest(document),
                created_by=plan.engineer,
            )
            run = _copy(original, report=None, status="finished", attempts=1, started_at=now, finished_at=now)
            run.revision, run.edition = revision, original.edition
            plan.runs.append(run)
            copies[original].append(run)
    _store(run.revision for plan in plans for run in plan.runs)
    _store(run for plan in plans for run in plan.runs)
    for original, rows in copies.items():  # The database copies a report without unpacking it.
        report = Subquery(models.Run.objects.filter(pk=original.pk).values("report"))
        models.Run.objects.filter(pk__in=[row.pk for row in rows]).update(report=report)
        for row in rows:
            row.report = original.report


def _reviews(plans, agency, reviewers, draw):
    now, firsts, lasts = timezone.now(), [], []
    for plan in plans:
        count, reviewer, previous = STORIES[plan.story][3], draw.choice(reviewers), None
        for number, run in enumerate(plan.runs[len(plan.runs) - count :], start=1):
            waits = number == count and draw.random() < WAITING
            previous = models.Submission(
                project=plan.project,
                revision=run.revision,
                run=run,
                agency=agency,
                round=number,
                previous=previous,
                status="in_review" if waits else "approved" if number == count else "changes_requested",
                statement="For the grading permit.",
                assignee=reviewer,
                due_on=now.date() + timedelta(days=draw.randrange(-5, 30)),
                submitted_by=plan.engineer,
                closed_at=None if waits else now,
            )
            (firsts if number == 1 else lasts).append(previous)
    rounds = _store(firsts) + _store(lasts)
    _store(
        models.Decision(submission=each, kind=each.status, decided_by=each.assignee)
        for each in rounds
        if not each.is_open
    )
    comments = _store(
        models.Comment(submission=each, text=text, author=each.assignee, from_agency=True, released_at=now)
        for each in rounds
        if not each.is_approved
        for text in ("Deepen the last ditch.", "Show the easement on the plan.", "Give the seeding dates.")
    )
    approvals = _store(
        models.Approval(
            submission=each,
            code=f"AAAAA-BBBBB-CCCCC-DDDDD-{each.pk:05}",
            revision_sha256=each.revision.sha256,
            edition=each.run.edition,
            edition_sha256=each.run.edition.sha256,
            engine_version=ENGINE_VERSION,
            approved_by=each.assignee,
            approved_at=now,
        )
        for each in rounds
        if each.is_approved
    )
    _history(rounds, comments, approvals)
    return rounds


def _history(rounds, comments, approvals):
    acts = []
    for each in rounds:
        acts += [(each, "submitted", integrity.submitted_terms(each)), (each, "review_started", {})]
    acts += [(each.submission, "comment_released", {"comment": each.pk, "text": each.text}) for each in comments]
    acts += [(each, each.status, {"comment": ""}) for each in rounds if each.status == "changes_requested"]
    acts += [(each.submission, "approved", each.terms) for each in approvals]
    at, sha256, entries, notices = timezone.now().replace(microsecond=0), "", [], []
    for number, (each, act, details) in enumerate(sorted(acts, key=lambda row: row[0].pk), start=1):
        actor, told = (each.submitted_by, each.assignee) if act == "submitted" else (each.assignee, each.submitted_by)
        said = {"actor": actor, "actor_name": str(actor), "act": act, "details_json": json.dumps(details)}
        entry = models.HistoryEntry(number=number, at=at, submission=each, previous_sha256=sha256, **said)
        entry.sha256 = sha256 = entry.computed_sha256()
        entries.append(entry)
        subject, path = f"{each.project.name}, round {each.round}: {entry.label}", f"/submissions/{each.pk}/"
        notices.append(models.Notice(user=told, kind=act, subject=subject, path=path, read_at=at))
    _store(entries)
    _store(notices)
    models.HistoryHead.objects.update_or_create(pk=1, defaults={"number": len(entries), "sha256": sha256})
