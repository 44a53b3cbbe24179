"""What an installation made by `fill.py` holds and answers. It runs in that installation's own process."""

import json

from django.apps import apps
from django.contrib.auth import authenticate
from django.test import Client

from channels_app import tasks
from channels_app.models import Approval, Attachment, Project, Submission, User
from channels_app.projects import editing, runs, snapshot
from channels_app.review import history, workflow
from tests.designs import swale
from tests.stored import ATTACHMENTS, PASSWORD, token_of

# For each model, what its every row has in the API and as pages.
ADDRESSES = {
    "Project": (["projects/{}/", "projects/{}/design/"], ["projects/{}/"]),
    "Revision": (["revisions/{}/"], []),
    "Run": (["runs/{}/"], ["runs/{}/"]),
    "Submission": (
        [f"submissions/{{}}/{part}" for part in ("", "history/", "comments/", "standing/", "changes/")],
        ["submissions/{}/"],
    ),
    "Study": (["studies/{}/result/"], ["studies/{}/"]),
    "Sizing": (["sizings/{}/"], ["sizings/{}/"]),
    "Comparison": (["comparisons/{}/rows/"], ["comparisons/{}/"]),
    "Pdf": (["pdfs/{}/"], ["pdfs/{}/file/"]),
}
OTHER_PAGES = {
    "engineer": ["projects/", "notices/", "account/"],
    "reviewer": ["submissions/", "packs/town/"],
    "administrator": ["people/", "drafts/town/", "drafts/town/recheck/"],
}


def survey():
    """Fails unless all is whole and can be added to. Prints what two copies of it must agree on."""
    found = {"rows": rows(), "answers": answers()}
    assert history.verify() == []
    check_pages()
    check_files()
    for project in Project.objects.all():
        assert snapshot.design_of(project).sha256() == project.design_sha256, project
    assert authenticate(username="engineer", password=PASSWORD)
    found["next_project"] = add_more()
    assert history.verify() == []
    print(json.dumps(found, default=lambda value: value.hex() if isinstance(value, bytes | memoryview) else str(value)))


def rows():
    models = [model for model in apps.get_models(include_auto_created=True) if model._meta.app_label != "sessions"]
    return {model._meta.label: list(model._base_manager.order_by("pk").values()) for model in models}


def addresses(column):
    for name, columns in ADDRESSES.items():
        ids = apps.get_model("channels_app", name).objects.order_by("pk").values_list("pk", flat=True)
        assert ids, name
        yield from (address.format(pk) for pk in ids for address in columns[column])


def get(client, address):
    response = client.get(address, follow=True)
    assert response.status_code == 200, (address, response.status_code)
    return response


def with_token(username):
    return Client(SERVER_NAME="localhost", headers={"Authorization": f"Bearer {token_of(username)}"})


def answers():
    client = with_token("engineer")
    return {address: get(client, f"/api/v1/{address}").json() for address in addresses(0)}


def check_pages():
    client = Client(SERVER_NAME="localhost")
    for approval in Approval.objects.all():
        assert get(client, f"/api/v1/verify/{approval.code}/").json()["verified"]
    for username, pages in OTHER_PAGES.items():
        client.force_login(User.objects.get(username=username))
        for address in [*pages, *(addresses(1) if username == "engineer" else ())]:
            assert not get(client, f"/{address}").request["PATH_INFO"].startswith("/sign-in/")


def check_files():
    client = with_token("reviewer")
    files = {each.name: get(client, f"/api/v1/attachments/{each.pk}/download/") for each in Attachment.objects.all()}
    assert {name: response.getvalue() for name, response in files.items()} == ATTACHMENTS


def add_more():
    earlier = Submission.objects.first()
    project = editing.create_project(firm=earlier.project.firm, data=swale(name="Added later"))
    tasks.solve_run(runs.start_run(project=project, user=earlier.submitted_by).pk)
    assert workflow.submit(project=project, agency=earlier.agency, user=earlier.submitted_by).run.verdict == "pass"
    return project.pk
