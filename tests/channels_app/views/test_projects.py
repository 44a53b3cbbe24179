import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from channels_app.models import Project
from channels_app.projects import editing
from channels_app.projects.snapshot import document_of
from tests.designs import swale


def upload(client, content):
    return client.post(reverse("project-upload"), {"file": SimpleUploadedFile("design.yaml", content)})


def test_new_project_gets_the_storms_of_its_criteria(as_engineer, pack):
    as_engineer.post(reverse("project-new"), {"name": "Outfall ditch", "criteria": pack.slug, "units": "SI"})
    project = Project.objects.get(name="Outfall ditch", units="SI")
    assert [storm.return_period for storm in project.storms.all()] == [2, 10, 100]


def test_project_cannot_be_made_in_another_firm(as_engineer, pack, firm, other_engineer):
    other = other_engineer.memberships.get().organisation
    as_engineer.post(reverse("project-new"), {"name": "A", "criteria": pack.slug, "units": "US", "firm": other.pk})
    assert Project.objects.get().firm == firm


@pytest.mark.parametrize("extension", ["yaml", "json"])
def test_downloaded_design_uploads_as_the_same_design(as_engineer, project, extension):
    download = as_engineer.get(reverse("project-design", args=[project.pk, extension]))
    assert download["Content-Disposition"].startswith("attachment")
    upload(as_engineer, download.content)
    assert [each.design_sha256 for each in Project.objects.all()] == [project.design_sha256] * 2


def test_the_upload_address_leads_people_to_the_import_page(as_engineer):
    assert as_engineer.get(reverse("project-upload")).url == reverse("project-import")


@pytest.mark.parametrize("content", [b"[1, 2]", b"a: [", b"\xff\x00\xfe", b"name: No criteria"])
def test_bad_upload_is_explained_and_makes_nothing(as_engineer, pack, content):
    assert upload(as_engineer, content).context["form"].errors
    assert not Project.objects.exists()


def test_upload_names_the_field_at_fault(as_engineer, project):
    content = as_engineer.get(reverse("project-design", args=[project.pk, "yaml"])).content
    assert "reaches.0.section.depth" in upload(as_engineer, content.replace(b" depth: 2", b" depth: -2")).text


def test_units_cannot_change_under_existing_numbers(resend, project):
    response = resend(reverse("project-settings", args=[project.pk]), {"units": "SI"})
    assert list(response.context["form"].errors) == ["units"]


def test_outfall_is_saved_and_checked(resend, project):
    resend(reverse("outfall", args=[project.pk]), {"outfall.protected": "on"})
    project.refresh_from_db()
    assert project.details["outfall"]["protected"] is True
    assert project.revisions.get().runs.exists()


def test_storms_are_added_renamed_and_deleted(resend, as_engineer, project):
    resend(reverse("storm-new", args=[project.pk]), {"name": "25-year", "return_period": "25"})
    address = reverse("storm", args=[project.pk, project.storms.get(return_period=25).pk])
    assert list(resend(address, {"return_period": "0"}).context["form"].errors) == ["return_period"]
    assert resend(address, {"return_period": ""}).status_code == 302
    resend(address, {"name": "Check storm"})
    assert "Check storm" in document_of(project)["reaches"][0]["flows"]
    as_engineer.post(address + "delete/")
    assert project.storms.count() == 3


def test_submitted_project_cannot_be_deleted(as_engineer, submission):
    assert "cannot be deleted" in as_engineer.post(reverse("project-delete", args=[submission.project.pk])).text


def test_unsubmitted_project_is_deleted(as_engineer, project):
    as_engineer.post(reverse("project-delete", args=[project.pk]))
    assert not Project.objects.exists()


def test_list_makes_no_more_queries_for_more_projects(as_engineer, firm, submission, django_assert_num_queries):
    with CaptureQueriesContext(connection) as queries:
        as_engineer.get(reverse("projects"))
    count = len(queries)
    for _ in range(3):
        editing.create_project(firm=firm, data=swale())
    with django_assert_num_queries(count):
        as_engineer.get(reverse("projects"))


def test_the_list_is_searched_by_each_word_of_a_name(as_engineer, firm, pack):
    for name in ("Fox Run, phase 1", "Fox Run, phase 2", "Mill Road"):
        editing.create_project(firm=firm, data=swale(name=name))

    def found(search):
        return sorted(each.name for each in as_engineer.get(reverse("projects"), {"search": search}).context["page"])

    assert found("fox") == ["Fox Run, phase 1", "Fox Run, phase 2"]
    assert found(" 2 FOX\0") == ["Fox Run, phase 2"]
    assert found("%") == []
    assert "Nothing matches" in as_engineer.get(reverse("projects"), {"search": "<b>"}).text
