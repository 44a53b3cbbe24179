"""Each list takes as many queries for many rows as for few, is paged, and reads no large column in vain."""

import re
from itertools import count

import pytest
from django.core.files.base import ContentFile
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from channels_app import tasks
from channels_app.authoring import drafts
from channels_app.authoring.comparisons import start_comparison
from channels_app.authoring.rechecks import start_recheck
from channels_app.models import User
from channels_app.projects import editing, invitations, people, sizings, studies
from channels_app.reports.stored import request_package
from channels_app.review import checklist, comments, variances, workflow
from channels_app.views import common
from criteria.editions import add_edition
from tests.approvals import approve
from tests.designs import reach, swale
from tests.routes import API

LARGE = {
    "report": '"channels_app_run"."report"',
    "design": '"channels_app_revision"."document"',
    "pack": '"criteria_edition"."document_json"',
    "source": '"criteria_edition"."source_json"',
    "attachment": '"channels_app_attachment"."content"',
    "pdf": '"channels_app_pdf"."content"',
    "study": '"channels_app_study"."result"',
    "recheck": '"channels_app_recheck"."document_json"',
}
CHECKED = "report design pack source"

# Who asks, for what, in at most how many queries, and which large columns it needs.
PAGES = [
    ("engineer", "projects/", 7, ""),
    ("engineer", "projects/{project}/", 19, "pack source"),
    ("engineer", "projects/{project}/reaches/", 19, "report pack source"),
    ("engineer", "projects/{project}/reaches/{reach}/", 13, "pack source"),
    ("engineer", "projects/{project}/studies/", 9, ""),
    ("engineer", "projects/{project}/submit/", 19, CHECKED),
    ("engineer", "runs/{run}/", 13, CHECKED),
    ("engineer", "runs/{run}/findings/", 11, CHECKED),
    ("engineer", "runs/{run}/profile/", 5, "report design"),
    ("engineer", "runs/{run}/progress/", 4, ""),
    ("engineer", "comparisons/{comparison}/", 9, "design pack"),
    ("engineer", "submissions/{submission}/", 31, f"{CHECKED} attachment"),
    ("engineer", "notices/", 7, ""),
    ("engineer", "account/", 7, ""),
    ("author", "submissions/", 11, ""),
    ("author", "submissions/?show=decided&search=ditch&ordering=name", 11, ""),
    ("author", "submissions/{submission}/", 33, f"{CHECKED} attachment"),
    ("author", "packs/", 9, "pack"),
    ("author", "packs/town/", 13, "pack source"),
    ("author", "drafts/town/recheck/", 15, "pack source recheck"),
    ("administrator", "people/", 10, ""),
    ("anonymous", "verify/{code}/", 22, CHECKED),
]
API_LISTS = [
    ("engineer", "projects/", 4, ""),
    ("engineer", "projects/{project}/reaches/", 7, ""),
    ("engineer", "projects/{project}/storms/", 5, ""),
    ("engineer", "revisions/", 5, ""),
    ("engineer", "runs/", 5, ""),
    ("engineer", "runs/{run}/findings/", 5, "report"),
    ("engineer", "comparisons/", 4, ""),
    ("engineer", "comparisons/{comparison}/rows/", 5, ""),
    ("engineer", "sizings/", 4, ""),
    ("engineer", "studies/", 4, ""),
    ("engineer", "submissions/", 10, ""),
    ("engineer", "notices/", 4, ""),
    ("engineer", "tokens/", 4, ""),
    ("engineer", "agencies/", 5, ""),
    ("author", "revisions/", 5, ""),
    ("author", "runs/", 5, ""),
    ("author", "submissions/", 10, ""),
    ("author", "submissions/{submission}/attachments/", 6, ""),
    ("author", "submissions/{submission}/comments/", 7, ""),
    ("author", "submissions/{submission}/history/", 8, ""),
    ("author", "submissions/{submission}/reviewers/", 5, ""),
    ("author", "submissions/{submission}/variances/", 6, ""),
    ("author", "drafts/", 4, ""),
    ("author", "rechecks/", 4, ""),
    ("author", "rechecks/{recheck}/rows/", 5, ""),
    ("administrator", "organisations/", 5, ""),
    ("administrator", "members/", 4, ""),
    ("administrator", "invitations/", 4, ""),
    ("anonymous", "packs/", 4, "pack"),
    ("anonymous", "packs/town/editions/", 5, "pack"),
]


@pytest.fixture
def users(engineer, member, agency):
    author, administrator = member("author", agency, "administrator"), User.objects.create_superuser("administrator")
    return {"engineer": engineer, "author": author, "administrator": administrator, "anonymous": None}


@pytest.fixture
def grow(users, firm, agency, pack, project, submission, member, solve):
    """Adds to every list, and returns the ids of the latest rows."""
    engineer, author, numbers = users["engineer"], users["author"], count(1)
    town = drafts.extend_pack(pack=pack, agency=agency, slug="town", name="Town", user=author)

    def more():
        n = next(numbers)
        reviewer = member(f"reviewer-{n}", agency, "reviewer")
        member(f"viewer-{n}", people.create_organisation(name=f"Agency {n}", kind="agency", packs=[pack]), "viewer")
        invitations.invite(organisation=agency, email=f"{n}@example.org", role="viewer", user=author)
        people.create_token(user=engineer, name=f"Token {n}")
        for draft in (town, drafts.extend_pack(pack=pack, agency=agency, slug=f"ward-{n}", name=f"{n}", user=author)):
            add_edition(draft.pack, drafts.whole_pack(draft), draft.source, timezone.localdate())

        other = editing.create_project(firm=firm, data=swale(name=f"Ditch {n}"))
        solve(other)
        approval = approve(workflow.submit(project=other, agency=agency, user=engineer), reviewer)

        workflow.request_changes(submission=project.submissions.first(), user=reviewer, comment="Again.")
        editing.save_storm(project=project, data={"name": f"Storm {n}", "return_period": 200 + n})
        flows = {storm.name: 26 for storm in project.storms.all()}
        editing.save_reach(project=project, data=reach(name=f"Reach {n}", flows=flows, slope=0.1))
        run = solve(project)
        latest = workflow.submit(project=project, agency=agency, user=engineer, attachments=[ContentFile(b"A", "a")])
        rows = [row for row in variances.standing(latest) if row.state == "none"]
        variances.request_variance(submission=latest, user=engineer, key=rows[0].key, reasons="Rock.")
        comment = comments.add_comment(submission=latest, user=reviewer, text="Why?")
        comments.release(submission=latest, user=reviewer)
        comments.reply(comment=comment, user=engineer, text="Because.")
        checklist.tick(submission=latest, user=reviewer, items=[e.id for e in checklist.checklist_of(latest)[:n]])

        request_package(run)
        studies.start_study(project=other, data={"samples": 0}, user=engineer)
        studies.start_study(project=project, data={"samples": 0}, user=engineer)
        sizings.start_sizing(project=other, user=engineer, data={})
        comparison, recheck = start_comparison(project=other, user=engineer), start_recheck(draft=town, user=author)
        tasks.compare_packs(comparison.pk)
        tasks.recheck_submissions(recheck.pk)
        rows = {"project": project, "run": run, "submission": latest, "comparison": comparison, "recheck": recheck}
        return {name: row.pk for name, row in rows.items()} | {
            "code": approval.code,
            "reach": project.reaches.last().pk,
        }

    return more


def survey(users, ids):
    """The queries of each request, and how many rows each list of the API has."""
    clients = {who: Client() for who in users}
    for who, user in users.items():
        if user:
            clients[who].force_login(user)
    queries, lengths = {}, {}
    for prefix, table in (("", PAGES), (API, API_LISTS)):
        for who, route, *_ in table:
            with CaptureQueriesContext(connection) as captured:
                response = clients[who].get(f"/{prefix}{route.format(**ids)}")
            assert response.status_code == 200, (who, prefix, route)
            queries[who, prefix + route] = [query["sql"] for query in captured]
            if prefix:
                lengths[who, route] = response.json()["count"]
    return queries, lengths


def test_more_rows_take_no_more_queries_and_bring_no_large_columns(users, grow):
    few, short = survey(users, grow())
    grow()
    many, long = survey(users, grow())
    assert [key for key in short if not 0 < short[key] < long[key]] == [
        ("author", "submissions/{submission}/attachments/")
    ]
    faults = []
    for prefix, table in (("", PAGES), (API, API_LISTS)):
        for who, route, most, needed in table:
            before, after = few[who, prefix + route], many[who, prefix + route]
            if not len(before) == len(after) <= most:
                faults.append(f"{prefix}{route} took {len(before)} queries and then {len(after)}, of at most {most}")
            read = {name for name, column in LARGE.items() if any(column in query for query in after)}
            if unneeded := read - set(needed.split()):
                faults.append(f"{prefix}{route} read {unneeded}")
    assert not faults, "\n".join(faults)


def test_every_paged_list_of_the_api_is_counted(client, db):
    def plain(route):
        return re.sub(r"{\w+}|town", "{}", route)

    paths = client.get(f"/{API}schema/").json()["paths"]
    paged = {plain(path) for path, methods in paths.items() if "Paginated" in str(methods.get("get"))}
    assert paged == {plain(f"/{API}{route}") for _, route, *_ in API_LISTS}


def test_pages_of_lists_that_grow_are_paged(client, users, grow, monkeypatch):
    grow()
    ids = grow()
    monkeypatch.setattr(common, "PAGE_SIZE", 1)
    lists = {
        "engineer": ["projects/", "notices/", "account/", "packs/"],
        "author": ["submissions/?show=decided", "drafts/town/recheck/"],
        "administrator": ["people/"],
    }
    for who, routes in lists.items():
        client.force_login(users[who])
        for route in routes:
            assert "Page 1 of " in client.get(f"/{route}").text, route
    client.force_login(users["author"])
    second = client.get(f"/submissions/{ids['submission']}/?history=2")
    assert [entry.act for entry in second.context["history"]] == ["changes_requested"]
    assert 'href="?history=3#history"' in second.text
