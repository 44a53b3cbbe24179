import pytest

from channels_app.projects import editing


@pytest.mark.parametrize(
    "body",
    [b"{", b"[]", b"null", b"3", b"\xff\xfe\x00", b'{"name": "\\ud800"}', b'{"\\ud800": 1}', b"[" * 100_000],
    ids=lambda body: repr(body[:20]),
)
def test_a_malformed_body_is_a_400(api, project, refusal, body):
    for method, path in (("PATCH", ""), ("POST", "reaches/"), ("POST", "storms/"), ("POST", "submit/")):
        response = api.generic(method, f"/api/v1/projects/{project.pk}/{path}", body, "application/json")
        assert refusal(response)[0] == 400


def test_an_oversized_body_is_refused(api, settings, refusal):
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE = 100
    assert refusal(api.post("/api/v1/projects/", {"name": "x" * 100})) == (413, [""])


@pytest.mark.parametrize(
    ("method", "path", "expected"),
    [
        ("GET", "nowhere/", (404, [""])),
        ("POST", "projects", (404, [""])),
        ("GET", f"projects/{'9' * 30}/", (404, [""])),
        ("GET", "projects/?page=9", (404, [""])),
        ("GET", "projects/?firm=one", (400, ["firm"])),
        ("GET", "projects/?search=%00", (400, ["search"])),
        ("GET", "submissions/?status=open", (400, ["status"])),
        ("PUT", "runs/", (405, [""])),
    ],
)
def test_every_refusal_has_the_same_shape(api, refusal, method, path, expected):
    assert refusal(api.generic(method, f"/api/v1/{path}")) == expected


@pytest.mark.parametrize(
    ("path", "wanted"), [("projects/99/design/", "application/yaml"), ("pdfs/99/file/", "application/pdf")]
)
def test_a_refusal_is_not_labelled_as_the_file_that_was_asked_for(api, path, wanted):
    response = api.get(f"/api/v1/{path}", HTTP_ACCEPT=wanted)
    assert (response.status_code, response["Content-Type"]) == (404, "application/json")


def test_a_null_character_in_the_name_of_a_pack_is_named(client_of, administrator, agency):
    administrator.is_superuser = True
    administrator.save()
    response = client_of(administrator).put(f"/api/v1/organisations/{agency.pk}/criteria/", {"criteria": ["a\0b"]})
    assert response.json()["errors"] == [{"field": "criteria", "message": "Null characters are not allowed."}]


def test_a_form_post_is_an_unsupported_media_type(api, refusal):
    assert refusal(api.post("/api/v1/projects/", {"name": "x"}, format="multipart")) == (415, [""])


@pytest.mark.parametrize("agency_id", [None, "county", True, 1.5, 10**30, [1]])
def test_an_unknown_agency_is_named(api, project, run, agency, refusal, agency_id):
    assert refusal(api.post(f"/api/v1/projects/{project.pk}/submit/", {"agency": agency_id})) == (400, ["agency"])


def test_a_crash_is_logged_and_shows_the_client_no_internals(api, project, refusal, monkeypatch, caplog):
    monkeypatch.setattr(editing, "delete_project", lambda project: 1 / 0)
    response = api.delete(f"/api/v1/projects/{project.pk}/")
    assert refusal(response) == (500, [""])
    assert "ZeroDivisionError" in caplog.text
    assert b"ZeroDivisionError" not in response.content
