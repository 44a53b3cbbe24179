"""Every page, as every role, by GET and by POST. tests/config/test_urls.py fails if a route is missing here."""

from copy import deepcopy
from pprint import pformat
from typing import NamedTuple

import pytest
from django.core.files.base import ContentFile
from django.db import transaction
from django.test import Client

from channels_app.authoring import drafts
from channels_app.authoring.comparisons import start_comparison
from channels_app.authoring.rechecks import start_recheck
from channels_app.notices import notify
from channels_app.projects import editing, invitations, people, sizings
from channels_app.projects.studies import start_study
from channels_app.reports.stored import request_package
from channels_app.review import attachments
from tests.designs import swale
from tests.towns import amended

OWNERS = {"firm administrator"}
EDITORS = OWNERS | {"engineer"}
FIRM = EDITORS | {"firm viewer"}
AUTHORS = {"agency administrator"}
DECIDERS = AUTHORS | {"reviewer"}
AGENCY = DECIDERS | {"agency viewer"}
PARTIES = FIRM | AGENCY
SITE = {"site administrator"}
SIGNED_IN = PARTIES | SITE | {"other firm", "other agency"}
ANYONE = SIGNED_IN | {"anonymous"}


class Rule(NamedTuple):
    """Whoever is in none of these is told 404, or asked to sign in."""

    allowed: set[str]
    forbidden: set[str] = frozenset()  # told 403
    may_post: set[str] | None = None  # where some of the allowed are told 403 to a POST


def pages(rule, prefix, *paths):
    return {prefix + path: rule for path in paths}


PAGES = {
    **pages(Rule(ANYONE), "", "demo/", "set-up/", "sign-in/", "sign-out/", "verify/", "verify/{code}/"),
    **pages(Rule(ANYONE), "", "password/", "password/{uidb64}/{token}/", "join/{secret}/"),
    **pages(Rule(ANYONE), "sign-on/", "", "return/"),
    **pages(Rule(ANYONE), "calculators/", "", "n-values/", "{name}/"),
    **pages(Rule(ANYONE), "packs/", "", "{slug}/", "{slug}/compare/"),
    **pages(Rule(ANYONE), "packs/{slug}/editions/{number}/", "", "pack.yaml"),
    **pages(Rule(SIGNED_IN), "", "", "people/", "projects/", "submissions/", "notices/", "notices/read/"),
    **pages(Rule(SIGNED_IN), "account/", "", "password/", "details/", "sign-on/"),
    **pages(Rule({"engineer"}), "", "account/tokens/{token}/revoke/", "notices/{notice}/"),
    "organisations/new/": Rule(SITE, SIGNED_IN),
    **pages(Rule(SITE, AUTHORS), "organisations/{organisation}/", "criteria/", "members/existing/"),
    **pages(Rule(SITE | AUTHORS), "organisations/{organisation}/", "members/new/", "invite/"),
    "invitations/{invitation}/revoke/": Rule(SITE | AUTHORS),
    **pages(Rule(SITE | OWNERS), "members/{membership}/", "", "delete/", "password/"),
    **pages(Rule(AUTHORS | {"other agency"}, SIGNED_IN), "drafts/", "new/", "new/blank/", "import/"),
    **pages(
        Rule(AUTHORS, AGENCY),
        "drafts/{slug}/",
        *("", "open/", "preview/", "export/", "import/", "discard/", "changes/", "publish/"),
        *("examples/", "examples/new/", "examples/{number}/", "examples/{number}/remove/"),
        *("recheck/", "recheck/progress/"),
        *("{part}/", "{part}/new/", "{part}/edit/", "{part}/remove/", "{part}/restore/"),
    ),
    **pages(Rule(EDITORS | {"other firm"}, SIGNED_IN), "projects/", "new/", "upload/", "import/hec-ras/"),
    "projects/import/": Rule(EDITORS | {"other firm"}, SIGNED_IN),
    "projects/import/template/": Rule(SIGNED_IN),
    "runs/{run}/exports/{export}/": Rule(PARTIES),
    **pages(Rule(FIRM), "projects/{project}/", "", "design.{extension}"),
    "projects/{project}/studies/": Rule(FIRM, may_post=EDITORS),
    **pages(
        Rule(EDITORS, FIRM),
        "projects/{project}/",
        *("settings/", "delete/", "outfall/", "check/", "comparison/", "size/", "submit/"),
        *("storms/new/", "storms/{storm}/", "storms/{storm}/delete/"),
    ),
    **pages(
        Rule(EDITORS, FIRM),
        "projects/{project}/reaches/",
        *("", "new-surveyed/", "new-surveyed/bends/", "section-preview/", "{reach}/delete/"),
        *(f"{r}/{path}" for r in ("new", "{reach}") for path in ("", "section/", "bends/", "findings/", "size-map/")),
        *(f"{{reach}}/sections/{path}" for path in ("", "new/", "{number}/", "{number}/copy/", "{number}/delete/")),
    ),
    **pages(Rule(FIRM), "", "comparisons/{comparison}/", "sizings/{sizing}/"),
    "studies/{study}/": Rule(FIRM, may_post=EDITORS),
    **pages(Rule(EDITORS, FIRM), "sizings/{sizing}/", "cancel/", "adopt/{number}/"),
    **pages(Rule(PARTIES), "runs/{run}/", "", "progress/", "profile/", "section/", "findings/", "verdicts/"),
    **pages(Rule(EDITORS, FIRM), "runs/{run}/", "fix/", "undo/", "cancel/"),
    **pages(Rule(PARTIES), "", "runs/{run}/pdfs/", "submissions/{submission}/pdfs/", "pdfs/{pdf}/", "pdfs/{pdf}/file/"),
    "attachments/{attachment}/": Rule(PARTIES),
    "organisations/{organisation}/review-period/": Rule(SITE | AUTHORS),
    **pages(Rule(PARTIES), "submissions/{submission}/", "", "design.{extension}"),
}


@pytest.fixture
def address_of(users, agency, project, submission, other_approval):
    """Fills a route with things that exist, so that a 404 can only mean a refusal."""
    engineer, author = users["engineer"], users["agency administrator"]
    invitation, link = invitations.invite(organisation=agency, email="a@example.org", role="viewer", user=author)
    draft = drafts.extend_pack(pack=project.pack, agency=agency, slug="town", name="Town", user=author)
    source = amended(draft.source | {"rules": [{"id": "3.2.1-3", "cite": "4", "require": "freeboard >= 1 ft"}]})
    drafts.save_draft(draft=draft, source=source, user=author)
    start_recheck(draft=draft, user=author)
    values = {
        "project": project.pk,
        "storm": project.storms.first().pk,
        "reach": project.reaches.get().pk,
        "run": submission.run_id,
        "submission": submission.pk,
        "attachment": attachments.store(submission, engineer, [ContentFile(b"plan", "plan.pdf")])[0].pk,
        "pdf": request_package(submission.run).pk,
        "study": start_study(project=project, data={"samples": 0}, user=engineer).pk,
        "comparison": start_comparison(project=project, user=engineer).pk,
        "sizing": sizings.start_sizing(project=project, user=engineer, data={}).pk,
        "organisation": submission.agency_id,
        "membership": engineer.memberships.get().pk,
        "token": people.create_token(user=engineer, name="Spare")[0].pk,
        "invitation": invitation.pk,
        "secret": link.split("/")[-2],
        "uidb64": "MQ",
        "notice": notify(users=[engineer], kind="test", subject="Test", body="", path="/")[0].pk,
        "code": other_approval.code,
        "slug": project.pack.slug,
        "name": "uniform-flow",
        "number": 1,
        "extension": "yaml",
        "export": "yaml",
        "part": "rules",
    }
    sections = [{"station": at, "points": [[0, 9], [5, 1], [10, 9]], "roughness": [[0, 0.03]]} for at in (0, 50, 99)]
    surveyed = editing.create_project(firm=project.firm, data=swale(reaches=[{"name": "Creek", "sections": sections}]))

    def fill(route):
        if route.startswith("drafts/"):
            return f"/{route}?id=3.2.1-3".format(**values | {"slug": "town"})
        if "/sections/" in route:
            return f"/{route}".format(**values | {"project": surveyed.pk, "reach": surveyed.reaches.get().pk})
        return f"/{route}".format(**values)

    return fill


def answer(client, method, address):
    """What the page said, with all that it did undone."""
    cookies = deepcopy(client.cookies)
    with transaction.atomic():
        response = client.generic(method, address)
        transaction.set_rollback(True)
    client.cookies = cookies
    if response.status_code == 302 and response.url.startswith("/sign-in/?next="):
        return "sign in"
    return "allowed" if response.status_code in (200, 204, 302, 400) else response.status_code


def expected(rule, role, method):
    if role in rule.allowed:
        return 403 if method == "POST" and rule.may_post is not None and role not in rule.may_post else "allowed"
    return "sign in" if role == "anonymous" else 403 if role in rule.forbidden else 404


@pytest.mark.parametrize("role", sorted(ANYONE))
def test_each_page_lets_in_only_those_that_it_should(role, users, address_of, settings):
    settings.DEMO = True
    client, wrong = Client(), {}
    if users[role]:
        client.force_login(users[role])
    for route, rule in PAGES.items():
        answers = {method: answer(client, method, address_of(route)) for method in ("GET", "POST")}
        taken = {method: said for method, said in answers.items() if said != 405}
        if not taken or taken != {method: expected(rule, role, method) for method in taken}:
            wrong[route] = answers
    assert not wrong, pformat(wrong)
