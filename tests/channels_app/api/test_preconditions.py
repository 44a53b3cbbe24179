"""`ETag` and `If-Match`."""

import pytest

from channels_app.authoring import drafts
from tests.designs import reach, trapezoid


@pytest.fixture
def colleague(client_of, member, firm):
    return client_of(member("colleague", firm, "engineer"))


@pytest.fixture
def places(project):
    root = f"/api/v1/projects/{project.pk}/"
    return {
        "project": root,
        "design": f"{root}design/",
        "reach": f"{root}reaches/{project.reaches.get().pk}/",
        "storm": f"{root}storms/{project.storms.first().pk}/",
    }


def write(client, method, address, data=None, tag=None):
    return getattr(client, method)(address, data, format="json", headers={"If-Match": tag} if tag else {})


def message(response):
    return response.json()["errors"][0]["message"]


WRITES = [
    *(("reach", method) for method in ("put", "patch", "delete")),
    *(("storm", method) for method in ("put", "patch", "delete")),
    ("project", "patch"),
    ("project", "delete"),
    ("design", "put"),
]


@pytest.mark.parametrize(("place", "method"), WRITES)
def test_write_over_anothers_change_needs_the_new_tag(api, colleague, places, refusal, place, method):
    address = places[place]
    read = api.get(address)
    data = {"name": "Mine"} | ({} if method == "patch" else {k: v for k, v in read.json().items() if k != "name"})
    theirs = write(colleague, "patch", places["project" if place == "design" else place], {"name": "Theirs"})
    for tag, status in ((read["ETag"], 412), (None, 428)):
        refused = write(api, method, address, data, tag)
        assert refusal(refused) == (status, [""])
        assert "colleague changed" in message(refused)
        assert f"name from {read.json()['name']} to Theirs" in message(refused)
        assert api.get(address)["ETag"] == theirs["ETag"]
    accepted = write(api, method, address, data, theirs["ETag"])
    assert accepted.status_code == (204 if method == "delete" else 200)
    assert accepted.get("ETag") == api.get(address).get("ETag")


@pytest.mark.parametrize(("form", "status"), [("*", 200), ("W/{}", 200), ('"old", {}', 200), ("nonsense", 412)])
def test_forms_of_if_match(api, colleague, places, form, status):
    tag = write(colleague, "patch", places["reach"], {"length": 450})["ETag"]
    assert write(api, "patch", places["reach"], {"length": 500}, form.format(tag)).status_code == status


def test_tag_of_a_reach_outlasts_a_change_to_another(api, colleague, places):
    tag = api.get(places["reach"])["ETag"]
    assert write(colleague, "post", places["project"] + "reaches/", reach(name="Ditch")).status_code == 201
    assert write(api, "patch", places["reach"], {"length": 500}, tag).status_code == 200


def test_client_without_tags_may_do_all_that_loses_nothing_of_anothers(api, colleague, places):
    address = places["reach"]
    for length in (450, 500):
        assert write(api, "patch", address, {"length": length}).status_code == 200
    assert write(colleague, "patch", address, {"section": trapezoid(depth=3)}).status_code == 200
    assert write(api, "patch", address, {"length": 550}).status_code == 200
    assert write(api, "put", address, api.get(address).json() | {"slope": 0.01}).status_code == 200
    assert write(api, "patch", address, {"section": trapezoid(depth=4)}).status_code == 428
    assert write(api, "patch", address, {"section": trapezoid(depth=4)}, "*").status_code == 200
    assert write(api, "patch", address, {"section": trapezoid(depth=5)}).status_code == 200


def test_stale_design_without_a_tag_neither_drops_nor_revives_a_reach(api, colleague, places):
    without = api.get(places["design"]).json()
    added = write(colleague, "post", places["project"] + "reaches/", reach(name="Ditch")).json()
    assert "colleague added reach Ditch" in message(write(api, "put", places["design"], without))
    with_it = api.get(places["design"]).json()
    colleague.delete(f"{places['project']}reaches/{added['id']}/")
    assert "colleague deleted reach Ditch" in message(write(api, "put", places["design"], with_it))
    assert api.get(places["design"]).json() == without


def test_draft_has_its_version_as_its_tag(client_of, member, administrator, agency, pack):
    draft = drafts.extend_pack(pack=pack, agency=agency, slug="town", name="Town", user=administrator)
    api, address = client_of(administrator), "/api/v1/drafts/town/"
    old = api.get(address)["ETag"]
    drafts.save_draft(draft=draft, source=draft.source, user=member("colleague", agency, "administrator"))
    assert write(api, "put", address, {"source": draft.source, "version": draft.version}, old).status_code == 412
    statuses = [write(api, "delete", address, tag=tag).status_code for tag in (old, None, f'"{draft.version}"')]
    assert statuses == [412, 428, 204]
