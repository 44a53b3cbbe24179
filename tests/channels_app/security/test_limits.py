"""Input past a stated limit is refused with that limit, by every way in, and changes nothing."""

import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from channels_app.design import parse_design
from channels_app.models import Project, Study
from channels_app.projects import editing
from config.cli import main
from criteria.editions import current_edition
from criteria.errors import InputError
from tests.designs import reach, swale

JSON = "application/json"


def storms(count):
    return [{"name": f"{period}-year", "return_period": period} for period in range(1, count + 1)]


def creek(points=3, sections=2):
    ground = [[offset, abs(offset - 1)] for offset in range(points)]
    return {
        "name": "Creek",
        "sections": [{"station": at, "points": ground, "roughness": [[0, 0.03]]} for at in range(sections)],
    }


PAST = {
    "reaches": (lambda: swale(reaches=[{"name": f"R{number}"} for number in range(5001)]), "5,000"),
    "storms": (lambda: swale(storms=storms(101)), "100"),
    "reaches.0.sections": (lambda: swale(reaches=[creek(sections=5001)]), "5,000"),
    "reaches.0.sections.0.points": (lambda: swale(reaches=[creek(points=2001, sections=1)]), "2,000"),
}


@pytest.fixture(params=PAST)
def past(request):
    make, limit = PAST[request.param]
    return make(), request.param, f"At most {limit} "


@pytest.fixture
def client(client, engineer):
    client.force_login(engineer)
    return client


def test_the_api_names_the_field_and_its_limit_and_nothing_else(client, project, past):
    design, field, limit = past
    before = project.design_sha256
    for response in (
        client.post("/api/v1/projects/", design, JSON),
        client.put(f"/api/v1/projects/{project.pk}/design/", design, JSON),
    ):
        (error,) = response.json()["errors"]
        assert (response.status_code, error["field"]) == (400, field)
        assert limit in error["message"]
    assert Project.objects.get().design_sha256 == before


def test_an_uploaded_design_is_refused(client, firm, pack, past):
    design, _, limit = past
    file = SimpleUploadedFile("design.json", json.dumps(design).encode())
    assert limit in client.post("/projects/upload/", {"firm": firm.pk, "file": file}).text
    assert not Project.objects.exists()


def test_the_command_refuses_the_file(tmp_path, capsys, past):
    design, _, limit = past
    (tmp_path / "design.json").write_text(json.dumps(design))
    assert main(["check", str(tmp_path / "design.json")]) == 2
    assert limit in capsys.readouterr().err


def test_the_limit_itself_is_allowed(pack):
    design = parse_design(swale(storms=storms(100), reaches=[creek(points=2000)]), current_edition(pack).load())
    assert (len(design.storms), len(design.reaches[0].sections[0].points)) == (100, 2000)


def test_storms_cannot_be_added_past_the_limit_one_at_a_time(client, firm, pack):
    project = editing.create_project(firm=firm, data=swale(storms=storms(100), reaches=[]))
    storm = {"name": "One more", "return_period": 500}
    assert "At most 100 " in client.post(f"/projects/{project.pk}/storms/new/", storm).text
    assert "At most 100 " in client.post(f"/api/v1/projects/{project.pk}/storms/", storm, JSON).text
    assert project.storms.count() == 100


def test_a_reach_cannot_be_added_past_the_limit(project):
    document = swale(reaches=[{"name": f"R{number}"} for number in range(5000)])
    with pytest.raises(InputError, match="At most 5,000 "):
        editing.design_with_reach(project, document, reach(), None)


def test_pasted_points_are_refused(client, firm, pack):
    project = editing.create_project(firm=firm, data=swale(reaches=[creek()]))
    form = {"station": 9, "points": "\n".join(f"{offset} {abs(offset - 1)}" for offset in range(2001))}
    page = client.post(f"/projects/{project.pk}/reaches/{project.reaches.get().pk}/sections/new/", form)
    assert "At most 2,000 " in page.text


def test_too_many_samples_are_refused(client, project, run):
    assert "20,000" in client.post(f"/projects/{project.pk}/studies/", {"samples": 20_001}).text
    assert "20000 or less" in client.post(f"/api/v1/projects/{project.pk}/studies/", {"samples": 20_001}, JSON).text
    assert not Study.objects.exists()


@pytest.mark.parametrize("path", ["/projects/import/", "/api/v1/projects/import/files/"])
def test_an_upload_is_refused_by_its_length_before_it_is_read(client, path):
    response = client.post(path, CONTENT_LENGTH="202000000")  # reading that much of this body would fail the test
    assert (response.status_code, "at most 200 MB" in response.text) == (413, True)


def test_a_visitor_may_send_no_more_than_a_design(client):
    client.logout()
    response = client.post("/sign-in/", CONTENT_LENGTH="22000000")
    assert (response.status_code, "more than 20 MB" in response.text) == (413, True)


@pytest.mark.parametrize(
    ("path", "words"),
    [("/projects/import/", "at most 100 files"), ("/api/v1/projects/import/files/", "too many files")],
)
def test_too_many_files_are_refused_in_words(client, path, words):
    response = client.post(path, {"files": [SimpleUploadedFile(f"{number}.csv", b"a") for number in range(101)]})
    assert (response.status_code, words in response.text) == (400, True)
