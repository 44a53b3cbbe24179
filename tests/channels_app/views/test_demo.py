import pytest
from django.contrib.auth import get_user
from django.urls import reverse

from channels_app.demo import stories
from channels_app.demo.examples import examples
from channels_app.models import Project, Run, Submission, User
from channels_app.projects import editing, people
from tests.designs import swale


@pytest.fixture(autouse=True)
def _demo(pack, settings, monkeypatch):
    few = [each for each in examples() if each.design in ("depot-street", "ashgrove-commons")]
    monkeypatch.setattr(stories, "examples", lambda: few)
    stories.add_demo()
    settings.DEMO = True


def test_a_newcomer_is_offered_the_examples_and_opens_each_as_the_side_whose_turn_it_is(client):
    editing.create_project(firm=Project.objects.first().firm, data=swale(name="Not an example"))
    home = client.get("/", follow=True).text
    assert "Depot Street ditch" in home
    assert "Not an example" not in home
    for example, username, address in (
        ("depot-street", "demo-engineer", reverse("run", args=[Run.objects.get(verdict="fail").pk])),
        ("ashgrove-commons", "demo-reviewer", reverse("submission", args=[Submission.objects.get().pk])),
    ):
        assert client.post(reverse("demo"), {"example": example}).url == address
        assert get_user(client).username == username
        assert client.get(address).status_code == 200


@pytest.mark.parametrize(("demo", "headers"), [(False, {}), (True, {"X-Forwarded-For": "192.0.2.1"})])
def test_nothing_is_offered_on_another_server_or_through_a_proxy(client, settings, demo, headers):
    settings.DEMO = demo
    assert "Depot Street" not in client.get(reverse("sign-in"), headers=headers).text
    assert client.post(reverse("demo"), {"role": "engineer"}, headers=headers).status_code == 404
    assert get_user(client).is_anonymous


@pytest.mark.parametrize("change", ["password", "is_active", "is_superuser", "membership", "unknown role"])
def test_an_account_that_is_no_longer_only_the_demos_needs_its_password(client, firm, change):
    user = User.objects.get(username="demo-engineer")
    if change == "password":
        user.set_password("chosen by its owner")
    elif change == "membership":
        people.add_member(organisation=firm, user=user, role="viewer")
    elif change.startswith("is_"):
        setattr(user, change, not getattr(user, change))
    user.save()
    role = "administrator" if change == "unknown role" else "engineer"
    assert "Sign in with a password" in client.post(reverse("demo"), {"role": role}, follow=True).text
    assert get_user(client).is_anonymous
