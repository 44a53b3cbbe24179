import re

import pytest
from django.contrib.staticfiles import finders
from django.core.management import call_command
from jsonschema import Draft202012Validator, FormatChecker

from channels_app import tasks
from channels_app.design import design_schema
from channels_app.projects import invitations, people, sizings
from channels_app.reports.stored import request_package


def test_the_description_is_valid_and_free_of_warnings(tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "schema.yaml")
    assert "/api/v1/projects/" in (tmp_path / "schema.yaml").read_text(encoding="utf-8")


def test_every_reference_resolves(client):
    response = client.get("/api/v1/schema/")
    references = set(re.findall(r'"\$ref": ?"(.*?)"', response.content.decode()))
    assert references
    assert references <= {f"#/components/schemas/{name}" for name in response.json()["components"]["schemas"]}


@pytest.mark.parametrize("depth", [2, 1.75])
def test_every_read_answers_as_described(
    api, project, submission, set_depth, solve, depth, authored, discussed, engineer, other_approval
):
    member = people.add_member(organisation=submission.agency, user=engineer, role="administrator")
    invitation, _ = invitations.invite(
        organisation=submission.agency, email="a@example.org", role="viewer", user=engineer
    )
    set_depth(project, depth)
    run = solve(project)
    sizing = sizings.start_sizing(project=project, user=engineer, data={"count": 1, "limits": {"linings": ["grass"]}})
    tasks.size_design(sizing.pk)
    ids = {
        "projects": project.pk,
        "storms": project.storms.first().pk,
        "reaches": project.reaches.get().pk,
        "runs": run.pk,
        "revisions": run.revision_id,
        "submissions": submission.pk,
        "agencies": submission.agency_id,
        "packs": authored["own"],
        "drafts": authored["own"],
        "pdfs": request_package(run).pk,
        "verify": other_approval.code,
        **{f"{name}s": discussed[name] for name in ("attachment", "comment", "variance")},
        "organisations": submission.agency_id,
        "members": member.pk,
        "invitations": invitation.pk,
        "sizings": sizing.pk,
        "studies": authored["study"],
        **{f"{name}s": authored[name] for name in ("edition", "recheck", "comparison")},
    }
    description = api.get("/api/v1/schema/").json()
    for path, operations in description["paths"].items():
        if "get" in operations and not path.endswith(("/file/", "/download/")):
            schema = operations["get"]["responses"]["200"]["content"]["application/json"]["schema"]
            response = api.get(re.sub(r"(\w+)/{\w+}", lambda match: f"{match[1]}/{ids[match[1]]}", path))
            validator = Draft202012Validator(
                schema | {"components": description["components"]}, format_checker=FormatChecker(["email"])
            )
            assert [error.message for error in validator.iter_errors(response.json())] == [], path


def test_the_design_schema_is_public(client):
    assert client.get("/api/v1/design-schema/").json() == design_schema()


def test_the_docs_page_needs_no_network_and_no_inline_script(client):
    page = client.get("/api/v1/", follow=True).content.decode()
    files = re.findall(r'<(?:script|link|img) [^>]*(?:src|href)="(.*?)"', page)
    script = "/api/v1/docs/?script="
    files.remove(script)
    assert files
    assert all(finders.find(address.removeprefix("/static/")) for address in files)
    assert client.get(script).status_code == 200
    assert "<script>" not in page


def test_bounds_have_the_names_that_json_schema_gives_them(client, db):
    constants = client.get("/api/v1/calculators/").json()[0]["schema"]["$defs"]["GivenConstants"]
    number = constants["properties"]["manning"]["anyOf"][0]
    assert number == {"type": "number", "exclusiveMinimum": 0, "minimum": 0.5, "maximum": 2}
