import pytest
from django.urls import reverse

from channels_app import tasks
from channels_app.design.sizing.brief import placeholder_prices
from channels_app.models import Sizing

FORM = {"limits.linings": ["grass"], **{f"prices.{name}": price for name, price in placeholder_prices("US").items()}}


@pytest.fixture
def ask(client_of, engineer, project):
    client = client_of(engineer)
    return client, lambda changes: client.post(reverse("sizing-start", args=[project.pk]), FORM | changes)


def finished(client, response):
    tasks.size_design(Sizing.objects.first().pk)
    return client.get(response.url).text


def test_answers_are_shown_with_their_costs_and_prices_are_remembered(ask, project):
    client, post = ask
    page = finished(client, post({"prices.land": "123456.5"}))
    assert all(words in page for words in ("Adopt design 1", "Excavation", "placeholder prices", "data-figure"))
    assert "paving, temporary liner" in page  # as the form names them
    assert 'value="123456.5"' in client.get(reverse("sizing-start", args=[project.pk])).text


def test_a_bad_limit_stands_beside_its_field_and_is_kept(ask):
    response = ask[1]({"limits.widest_top": "wide", "limits.side_slopes": "3, steep"})
    assert "limits.widest_top" in response.context["form"].errors
    assert 'value="wide"' in response.text
    assert not Sizing.objects.exists()


def test_a_conflict_is_explained(ask):
    client, post = ask
    assert "the widest top of 3 ft" in finished(client, post({"limits.widest_top": "3"}))


def test_a_viewer_sees_a_sizing_but_only_an_editor_acts_and_an_agency_sees_nothing(
    ask, client_of, member, firm, submission, as_reviewer
):
    client, post = ask
    address = post({}).url
    viewer = client_of(member("viewer", firm, "viewer"))
    assert (viewer.get(address).status_code, as_reviewer.get(address).status_code) == (200, 404)
    assert viewer.post(f"{address}cancel/").status_code == viewer.post(f"{address}adopt/1/").status_code == 403
    assert "was cancelled" in client.post(f"{address}cancel/", follow=True).text
