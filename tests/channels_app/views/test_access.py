"""Every route, as those who should not reach it."""

import re

import pytest
from django.core.files.base import ContentFile
from django.test import Client
from django.urls import URLResolver, reverse
from django.utils.html import escape

from channels_app.authoring.comparisons import start_comparison
from channels_app.notices import notify
from channels_app.projects import editing, invitations, people, sizings
from channels_app.projects.snapshot import document_of
from channels_app.projects.studies import start_study
from channels_app.reports.stored import request_package
from channels_app.review import attachments, workflow
from channels_app.views.urls import urlpatterns
from tests.designs import swale

PUBLIC = {"/set-up/", "/sign-in/", "/sign-out/", "/calculators/", "/calculators/n-values/", "/calculators/<slug:name>/"}
PUBLIC |= {"/packs/", "/packs/<slug:slug>/", "/packs/<slug:slug>/compare/"}
PUBLIC |= {"/packs/<slug:slug>/editions/1/", "/packs/<slug:slug>/editions/1/pack.yaml"}
PUBLIC |= {"/password/", "/password/<uidb64>/<token>/", "/join/<secret>/"}
PUBLIC |= {"/verify/", "/verify/<str:code>/", "/demo/"}
PUBLIC |= {"/sign-on/", "/sign-on/return/"}
MARKUP = '<b id="x">&'


def routes(patterns=urlpatterns, prefix="/"):
    for pattern in patterns:
        route = prefix + ("design.yaml" if "extension" in str(pattern.pattern) else str(pattern.pattern))
        if route == "/drafts/":  # these need a draft, and are tested in authoring/test_access.py
            continue
        yield from routes(pattern.url_patterns, route) if isinstance(pattern, URLResolver) else [route]


def addresses(submission, which=lambda route: True):
    project, user = submission.project, submission.submitted_by
    rows = {
        "project": project,
        "storm": project.storms.first(),
        "reach": project.reaches.first(),
        "run": submission.run,
        "submission": submission,
        "attachment": attachments.store(submission, user, [ContentFile(b"plan", MARKUP)])[0],
        "pdf": request_package(submission.run),
        "study": start_study(project=project, data={"samples": 0}, user=user),
        "comparison": start_comparison(project=project, user=user),
        "sizing": sizings.start_sizing(project=project, user=user, data={}),
        "organisation": submission.agency if which is agency_routes else project.firm,
        "membership": user.memberships.get(),
        "invitation": invitations.invite(organisation=project.firm, email="a@example.org", role="viewer", user=user)[0],
        "notice": notify(users=[user], kind="test", subject=MARKUP, body=MARKUP, path="/")[0],
        "token": people.create_token(user=user, name=MARKUP)[0],
    }
    found = [re.sub(r"<int:(\w+)_id>", lambda match: str(rows[match[1]].pk), r) for r in routes() if which(r)]
    assert found
    return [address.replace("<int:number>", "1").replace("<slug:export>", "yaml") for address in found]


def agency_routes(route):
    return route.startswith("/organisations/<")


def status(client, address):
    """Of a POST, which every route takes."""
    return client.post(address).status_code


def test_every_page_asks_a_visitor_to_sign_in(submission):
    for address in set(addresses(submission)) - PUBLIC:
        for response in (Client().get(address), Client().post(address)):
            assert response.url.startswith(reverse("sign-in")), address


@pytest.mark.parametrize("stranger", ["other_engineer", "other_reviewer"])
def test_other_firms_and_agencies_find_nothing(request, client_of, submission, stranger):
    client = client_of(request.getfixturevalue(stranger))
    for address in addresses(submission, lambda route: "<int:" in route) + addresses(submission, agency_routes):
        assert status(client, address) == 404, address
        assert client.get(address).status_code in (404, 405), address
    for route in ("projects", "queue"):
        assert submission.project.name not in client.get(reverse(route)).text


def test_agency_cannot_reach_the_live_project(as_reviewer, submission):
    for address in addresses(submission, lambda route: route.startswith("/projects/<")):
        assert status(as_reviewer, address) == 404, address


def test_viewer_reads_but_changes_nothing(client_of, member, firm, submission):
    client = client_of(member("viewer", firm, "viewer"))
    page = reverse("project", args=[submission.project.pk])
    before = document_of(submission.project)
    for address in addresses(submission, lambda route: route.startswith("/projects/<")):
        assert status(client, address) == (200 if address in (page, page + "design.yaml") else 403), address
    assert status(client, reverse("project-new")) == status(client, reverse("project-upload")) == 403
    assert document_of(submission.project) == before
    assert "Add reach" not in client.get(page).text


def test_markup_in_names_stays_text_on_every_page(client_of, firm, agency, engineer, reviewer, solve):
    data = swale() | {"name": MARKUP}
    data["reaches"][0]["name"] = MARKUP
    data["reaches"][0]["flows"][MARKUP] = data["reaches"][0]["flows"].pop(data["storms"][0]["name"])
    data["storms"][0]["name"] = MARKUP
    firm.name, agency.name, engineer.first_name = MARKUP, MARKUP + "2", MARKUP
    engineer.is_superuser = True
    for row in (firm, agency, engineer):
        row.save()
    project = editing.create_project(firm=firm, data=data)
    solve(project)
    submission = workflow.submit(project=project, agency=agency, user=engineer, statement=MARKUP)
    workflow.request_changes(submission=submission, user=reviewer, comment=MARKUP)

    client = client_of(engineer)
    pages = [client.get(address) for address in addresses(submission)]
    pages.append(client_of(reviewer).get(reverse("queue") + "?show=decided"))
    pages = [page for page in pages if page.status_code == 200 and not page.streaming and b"<html" in page.content]
    assert len(pages) > 20
    for page in pages:
        assert MARKUP[:3] not in page.text, page.request["PATH_INFO"]
    assert escape(MARKUP) in pages[-1].text
