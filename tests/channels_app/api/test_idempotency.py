"""`Idempotency-Key`."""

import json
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db.models import F

from channels_app.models import ApiToken, Project, StoredAnswer
from channels_app.projects import editing
from tests.designs import swale

IMPORT = "/api/v1/projects/import/"
pytestmark = pytest.mark.usefixtures("pack")


def post(client, data=None, address=IMPORT, key="first", format="json"):
    return client.post(address, swale() if data is None else data, format=format, headers={"Idempotency-Key": key})


def test_repeat_gets_the_first_answer_and_makes_nothing(api):
    first, second = post(api), post(api, dict(reversed(swale().items())))
    assert Project.objects.count() == 1
    assert (second.status_code, second.content) == (201, first.content)
    assert all(second[name] == first[name] for name in ("Location", "ETag", "Content-Type"))
    assert [each.get("Idempotent-Replayed") for each in (first, second)] == [None, "true"]


def test_key_is_its_senders_own(api, client_of, other_engineer):
    answers = [post(api), post(client_of(other_engineer)), post(api, key="second")]
    assert len({each.json()["id"] for each in answers}) == 3
    assert post(client_of(None)).status_code == 401


def test_key_with_another_body_or_address_is_refused(api, refusal):
    post(api)
    assert refusal(post(api, swale(name="Another"))) == (422, [""])
    assert refusal(post(api, address="/api/v1/projects/")) == (422, [""])
    assert Project.objects.count() == 1


@pytest.mark.parametrize("key", ["x" * 256, "é"])
def test_unfit_key_is_named(api, refusal, key):
    assert refusal(post(api, key=key)) == (400, ["Idempotency-Key"])


def test_refusal_leaves_the_key_unused(api):
    assert post(api, swale(depth=-1)).status_code == 400
    assert post(api).status_code == 201


def test_failure_after_the_work_leaves_neither_work_nor_key(api, monkeypatch):
    create = editing.create_project

    def create_and_fail(**arguments):
        create(**arguments)
        raise RuntimeError

    with monkeypatch.context() as patch:
        patch.setattr(editing, "create_project", create_and_fail)
        assert post(api).status_code == 500
    assert post(api).status_code == 201
    assert Project.objects.count() == 1


def test_upload_is_known_by_its_content(api):
    def upload(name):
        file = SimpleUploadedFile("design.json", json.dumps(swale(name=name)).encode())
        return post(api, {"files": [file]}, f"{IMPORT}files/", format="multipart").status_code

    assert [upload(name) for name in "AAB"] == [201, 201, 422]
    assert Project.objects.count() == 1


def test_token_is_made_once_and_repeated_only_to_its_password(client_of, engineer):
    engineer.set_password("tall fescue swale")
    engineer.save()
    client, sent = client_of(None), {"username": "engineer", "password": "tall fescue swale", "name": "Script"}
    first, second = (post(client, sent, "/api/v1/tokens/").json() for _ in range(2))
    assert first == second
    assert ApiToken.objects.count() == 1
    assert first["token"] not in str(list(StoredAnswer.objects.values()))
    assert post(client, sent | {"password": "wrong"}, "/api/v1/tokens/").status_code == 401


@pytest.mark.parametrize(("hours", "kept"), [(23, 2), (25, 1)])
def test_answers_are_pruned_after_a_day(api, hours, kept):
    post(api)
    StoredAnswer.objects.update(created_at=F("created_at") - timedelta(hours=hours))
    post(api, key="second")
    assert StoredAnswer.objects.count() == kept


def test_every_post_takes_a_key_but_those_which_store_nothing(api):
    paths = api.get("/api/v1/schema/?format=json").json()["paths"]
    posts = {path: item["post"].get("parameters", []) for path, item in paths.items() if "post" in item}
    without = [path for path, taken in posts.items() if "Idempotency-Key" not in [each["name"] for each in taken]]
    assert len(posts) > len(without)
    assert [path for path in without if "/calculators/" not in path] == ["/api/v1/verify/{code}/"]
