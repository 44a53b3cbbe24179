"""Every route, as every kind of user. A route that is missing from the table fails the first test."""

import re

import pytest
from django.db import transaction
from drf_spectacular.generators import SchemaGenerator

from channels_app.calculators import NAMES
from channels_app.notices import notify
from channels_app.projects import editing, invitations, people, sizings
from tests import pdfs
from tests.designs import swale

EDITORS = {"firm administrator", "engineer"}
FIRM = EDITORS | {"firm viewer"}
AUTHORS = {"agency administrator"}
DECIDERS = AUTHORS | {"reviewer"}
AGENCY = DECIDERS | {"agency viewer"}
PARTIES = FIRM | AGENCY
STRANGERS = {"other firm", "other agency", "site administrator"}
SIGNED_IN = PARTIES | STRANGERS
ANYONE = SIGNED_IN | {"anonymous"}
SITE = {"site administrator"}
MANAGERS = AUTHORS | SITE

# Route: who is let through (perhaps to a complaint about the body), and who else is told 403 rather than 404.
ROUTES = {
    "GET design-schema/": (ANYONE, set()),
    "GET calculators/": (ANYONE, set()),
    **{f"POST calculators/{name}/": (ANYONE, set()) for name in NAMES},
    "POST tokens/": (ANYONE, set()),
    "DELETE tokens/{token}/": ({"engineer"}, set()),
    **{
        f"GET {path}": (SIGNED_IN, set())
        for path in (
            *("me/", "tokens/", "drafts/", "rechecks/", "comparisons/", "agencies/", "agencies/{agency}/"),
            *("projects/", "revisions/", "runs/", "submissions/"),
        )
    },
    **{
        f"POST {path}": (EDITORS | {"other firm"}, SIGNED_IN)
        for path in ("projects/", "projects/import/", "projects/import/files/", "projects/import/hec-ras/")
    },
    **{
        f"GET projects/{{project}}/{path}": (FIRM, set())
        for path in ("", "design/", "storms/", "storms/{storm}/", "reaches/", "reaches/{reach}/")
    },
    **{
        f"{method} projects/{{project}}/{path}": (EDITORS, FIRM)
        for method, paths in {
            "POST": ("storms/", "reaches/", "runs/", "comparisons/", "submit/"),
            "PUT": ("design/", "storms/{storm}/", "reaches/{reach}/"),
            "PATCH": ("", "storms/{storm}/", "reaches/{reach}/"),
            "DELETE": ("", "storms/{storm}/", "reaches/{reach}/"),
        }.items()
        for path in paths
    },
    **{
        f"GET {path}": (PARTIES, set())
        for path in (
            *("revisions/{revision}/", "submissions/{submission}/"),
            *("runs/{run}/", "runs/{run}/findings/", "runs/{run}/results/"),
        )
    },
    **{
        f"POST submissions/{{submission}}/{move}/": (DECIDERS, PARTIES)
        for move in (
            *("assign", "start-review", "approve", "request-changes", "reject"),
            *("checklist", "comments", "comment-on-failures", "release-comments"),
        )
    },
    **{
        f"POST submissions/{{submission}}/{move}/": (EDITORS, PARTIES)
        for move in ("withdraw", "attachments", "variances")
    },
    **{
        f"GET submissions/{{submission}}/{path}/": (PARTIES, set())
        for path in ("attachments", "checklist", "comments", "history", "standing", "variances")
    },
    "GET submissions/{submission}/reviewers/": (AGENCY, set()),
    **{f"GET attachments/{{attachment}}/{path}": (PARTIES, set()) for path in ("", "download/")},
    **dict.fromkeys(("GET comments/{comment}/", "GET variances/{variance}/"), (PARTIES, set())),
    "GET comments/{private}/": (AGENCY, set()),
    **{f"{method} comments/{{private}}/": ({"reviewer"}, AGENCY) for method in ("PATCH", "DELETE")},
    "POST comments/{comment}/reply/": (EDITORS | DECIDERS, PARTIES),
    "POST comments/{private}/reply/": (DECIDERS, AGENCY),
    **dict.fromkeys(("POST comments/{comment}/resolve/", "POST comments/{resolved}/reopen/"), (DECIDERS, PARTIES)),
    **{f"POST variances/{{variance}}/{move}/": (DECIDERS, PARTIES) for move in ("grant", "refuse")},
    "PUT agencies/{agency}/review-period/": (MANAGERS, SIGNED_IN),
    **{f"POST {path}": (EDITORS, FIRM) for path in ("runs/{run}/apply-fix/", "revisions/{revision}/restore/")},
    **{
        f"POST projects/{{project}}/reaches/{reach}{path}": (EDITORS, FIRM)
        for reach in ("", "{reach}/")
        for path in ("preview/", "size-map/")
    },
    **{f"GET {path}/": (SIGNED_IN, set()) for path in ("organisations", "members", "invitations", "notices")},
    **dict.fromkeys(("PATCH me/", "POST notices/read-all/"), (SIGNED_IN, set())),
    "POST notices/{notice}/read/": ({"engineer"}, set()),
    "POST organisations/": (SITE, SIGNED_IN),
    "GET organisations/{agency}/": (AGENCY | SITE, set()),
    "PUT organisations/{agency}/criteria/": (SITE, AGENCY),
    **{f"POST organisations/{{agency}}/{path}/": (MANAGERS, AGENCY) for path in ("members", "invitations")},
    **{f"{method} members/{{member}}/": (MANAGERS, set()) for method in ("GET", "PATCH", "DELETE")},
    "POST members/{member}/password-link/": (MANAGERS, set()),
    **{f"{method} invitations/{{invitation}}/": (MANAGERS, set()) for method in ("GET", "DELETE")},
    "POST invitations/accept/": (ANYONE, set()),
    "GET submissions/{submission}/changes/": (PARTIES, set()),
    **{f"{method} verify/{{code}}/": (ANYONE, set()) for method in ("GET", "POST")},
    "GET schedule-template/file/": (SIGNED_IN, set()),
    "GET runs/{run}/exports/{export}/file/": (PARTIES, set()),
    "GET pack-schema/": (ANYONE, set()),
    **{f"GET packs/{path}": (ANYONE, set()) for path in ("", "{pack}/", "{pack}/editions/")},
    **{f"GET packs/{{own}}/editions/{{edition}}/{path}": (ANYONE, set()) for path in ("", "export/", "differences/")},
    "POST packs/{own}/draft/": (AUTHORS, SIGNED_IN),
    **{f"POST drafts/{path}": (AUTHORS | {"other agency"}, SIGNED_IN) for path in ("", "import/")},
    **{f"GET drafts/{{own}}/{path}": (AGENCY, set()) for path in ("", "export/", "differences/")},
    **{f"{method} drafts/{{own}}/": (AUTHORS, AGENCY) for method in ("PUT", "DELETE")},
    **{f"POST drafts/{{own}}/{move}/": (AUTHORS, AGENCY) for move in ("examples", "check", "rechecks", "publish")},
    **{f"GET rechecks/{{recheck}}/{path}": (AGENCY, set()) for path in ("", "rows/")},
    "POST rechecks/{recheck}/cancel/": (AUTHORS, AGENCY),
    **{f"GET comparisons/{{comparison}}/{path}": (FIRM, set()) for path in ("", "rows/")},
    **{f"GET studies/{{study}}/{path}": (FIRM, set()) for path in ("", "result/")},
    **{f"POST {path}": (EDITORS, FIRM) for path in ("projects/{project}/studies/", "studies/{study}/cancel/")},
    "GET studies/": (SIGNED_IN, set()),
    "POST comparisons/{comparison}/cancel/": (EDITORS, FIRM),
    "POST runs/{run}/cancel/": (EDITORS, FIRM),
    **{f"POST {owner}s/{{{owner}}}/pdfs/": (PARTIES, set()) for owner in ("run", "submission")},
    **{f"GET pdfs/{{pdf}}/{path}": (PARTIES, set()) for path in ("", "file/")},
    "GET sizings/": (SIGNED_IN, set()),
    "GET sizings/{sizing}/": (FIRM, set()),
    "POST projects/{project}/sizings/": (EDITORS, FIRM),
    **{f"POST sizings/{{sizing}}/{move}/": (EDITORS, FIRM) for move in ("cancel", "adopt")},
}


def test_the_table_has_every_route():
    paths = SchemaGenerator().get_schema(public=True)["paths"]
    described = [f"{method.upper()} {path.removeprefix('/api/v1/')}" for path in paths for method in paths[path]]
    assert {re.sub("{.*?}", "{}", route) for route in described} == {re.sub("{.*?}", "{}", route) for route in ROUTES}


@pytest.mark.parametrize("role", sorted(ANYONE))
def test_each_route_lets_through_only_those_that_it_should(
    role, users, client_of, project, submission, authored, discussed, other_approval
):
    ids = (
        authored
        | discussed
        | {
            "code": other_approval.code,
            "project": project.pk,
            "pdf": pdfs.finished(submission.run).pk,
            "sizing": sizings.start_sizing(project=project, user=users["engineer"], data={}).pk,
            "storm": project.storms.first().pk,
            "reach": project.reaches.get().pk,
            "revision": submission.revision_id,
            "run": submission.run_id,
            "export": "yaml",
            "submission": submission.pk,
            "agency": submission.agency_id,
            "pack": project.pack.slug,
            "member": users["reviewer"].memberships.get().pk,
            "invitation": invitations.invite(
                organisation=submission.agency, email="a@example.org", role="viewer", user=users["agency administrator"]
            )[0].pk,
            "notice": notify(users=[users["engineer"]], kind="test", subject="Test", body="", path="/")[0].pk,
            "token": people.create_token(user=users["engineer"], name="Spare")[0].pk,
        }
    )
    client = client_of(users[role])
    for route, (allowed, forbidden) in ROUTES.items():
        method, path = route.format(**ids).split()
        with transaction.atomic():
            response = client.generic(method, f"/api/v1/{path}", headers={"If-Match": "*"})
            transaction.set_rollback(True)
        if role in allowed:
            assert response.status_code in ((200,) if method == "GET" else (200, 202, 204, 400)), route
        else:
            assert response.status_code == (401 if role == "anonymous" else 403 if role in forbidden else 404), route
        if role not in PARTIES and not path.startswith("packs/"):  # A manual's example has the same name.
            assert project.name.encode() not in response.content, route


@pytest.mark.parametrize("role", sorted(STRANGERS))
def test_a_strangers_lists_are_empty_whatever_the_filter(role, users, client_of, project, submission, authored):
    client = client_of(users[role])
    for name in ("projects", "revisions", "runs", "submissions", "drafts", "rechecks", "comparisons"):
        for query in ("", f"project={project.pk}", f"firm={project.firm_id}", f"agency={submission.agency_id}"):
            assert client.get(f"/api/v1/{name}/?{query}").json()["count"] == 0


def test_a_reach_cannot_be_reached_through_another_project(project, other_engineer, client_of):
    own = editing.create_project(firm=other_engineer.memberships.get().organisation, data=swale())
    client = client_of(other_engineer)
    for part in (f"reaches/{project.reaches.get().pk}", f"storms/{project.storms.first().pk}"):
        for method in ("GET", "PUT", "PATCH", "DELETE"):
            assert client.generic(method, f"/api/v1/projects/{own.pk}/{part}/").status_code == 404


def test_a_project_cannot_be_put_in_another_firm(firm, pack, other_engineer, client_of, refusal):
    client = client_of(other_engineer)
    assert refusal(client.post("/api/v1/projects/", swale() | {"firm": firm.pk})) == (400, ["firm"])
    assert refusal(client.post(f"/api/v1/projects/import/?firm={firm.pk}", swale())) == (400, ["firm"])


def test_an_agency_learns_nothing_of_later_edits(project, submission, reviewer, client_of, solve):
    client = client_of(reviewer)
    paths = ["projects/", "revisions/", "runs/", "submissions/", "submissions/?search=Secret"]
    before = [client.get(f"/api/v1/{path}").json() for path in paths]
    editing.update_project(project=project, data={"name": "Secret"})
    later = solve(project)

    assert [client.get(f"/api/v1/{path}").json() for path in paths] == before
    for path in (f"runs/{later.pk}/", f"runs/{later.pk}/findings/", f"revisions/{later.revision_id}/"):
        assert client.get(f"/api/v1/{path}").status_code == 404
