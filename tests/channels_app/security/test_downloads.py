"""Nothing that a user wrote comes back as a page. The role tables say who may fetch each."""

import pytest
from django.core.files.base import ContentFile

from channels_app import tasks
from channels_app.reports.stored import request_package
from channels_app.review import attachments

PAGE = b"<!doctype html><script>document.title = 'ran'</script>"


def assert_is_a_download(response):
    assert response.status_code == 200
    assert response["Content-Disposition"].startswith("attachment;")
    assert response["Content-Type"].startswith(
        tuple(f"application/{kind}" for kind in ("octet", "pdf", "json", "yaml"))
    )
    assert response["X-Content-Type-Options"] == "nosniff"
    assert "default-src 'none'" in response["Content-Security-Policy"]


def addresses(attachment):
    return f"/attachments/{attachment.pk}/", f"/api/v1/attachments/{attachment.pk}/download/"


@pytest.mark.parametrize("name", ["plan.html", "plan.svg", "plan.js", 'a"; inline\r\nX: y.html', "../план.xhtml"])
def test_an_attachment_is_plain_bytes_whatever_its_name(client, submission, engineer, reviewer, name):
    (attachment,) = attachments.store(submission, engineer, [ContentFile(PAGE, name)])
    client.force_login(reviewer)
    for address in addresses(attachment):
        response = client.get(address)
        assert_is_a_download(response)
        assert (response["Content-Type"], response.getvalue()) == ("application/octet-stream", PAGE)
        assert "no-store" in response["Cache-Control"]


def test_an_attachment_is_closed_to_someone_who_has_left(client, submission, engineer, reviewer):
    (attachment,) = attachments.store(submission, engineer, [ContentFile(PAGE, "plan.html")])
    assert [client.get(address).status_code for address in addresses(attachment)] == [302, 401]
    client.force_login(reviewer)
    reviewer.memberships.all().delete()
    assert [client.get(address).status_code for address in addresses(attachment)] == [404, 404]


def test_every_other_file_is_a_download(client, submission, engineer):
    pdf, run, project = request_package(submission.run), submission.run_id, submission.project
    tasks.make_pdf(pdf.pk)
    client.force_login(engineer)
    for address in (
        f"/projects/{project.pk}/design.yaml",
        f"/submissions/{submission.pk}/design.json",
        f"/runs/{run}/exports/yaml/",
        f"/api/v1/runs/{run}/exports/yaml/file/",
        f"/pdfs/{pdf.pk}/file/",
        f"/api/v1/pdfs/{pdf.pk}/file/",
        f"/packs/{project.pack.slug}/editions/1/pack.yaml",
        "/projects/import/template/",
        "/api/v1/schedule-template/file/",
    ):
        assert_is_a_download(client.get(address))
