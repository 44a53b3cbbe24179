"""Requests that truly overlap, in two web processes on PostgreSQL.

The test holds a lock that each request needs, and lets go once the database shows all of them waiting.
"""

import json
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import psycopg
import pytest
import requests

from tests.designs import swale
from tests.processes import PATIENCE, wait_for
from tests.tabs import Tab

AT_ONCE = 6
COLLEAGUES = f"""
import json
from django.test import Client
from channels_app.projects import people
firm, made = User.objects.get(username="demo-engineer").memberships.get().organisation, []
for number in range({AT_ONCE}):
    user, client = User.objects.create_user(f"colleague-{{number}}"), Client()
    people.add_member(organisation=firm, user=user, role="engineer")
    client.force_login(user)
    made.append([people.create_token(user=user, name="Tests")[1], client.cookies.output(attrs=[], header="").strip()])
print(json.dumps(made))
"""
WAITING = "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"


class Person:
    """Has a token for the API and a session for the pages, whose cookies it sends even without HTTPS."""

    def __init__(self, url, token, cookie):
        self.url, self.token, self.cookies = url, token, dict([cookie.split("=", 1)])

    def api(self, method, path, data=None, **headers):
        headers = {name.replace("_", "-"): value for name, value in headers.items()}
        return self._send(
            method, f"/api/v1/{path}", json=data, headers=headers | {"Authorization": f"Bearer {self.token}"}
        )

    def get(self, path):
        return self._send("GET", path, cookies=self.cookies)

    def post(self, path, data):
        return self._send("POST", path, data=data, cookies=self.cookies)

    def _send(self, method, path, **options):
        response = requests.request(method, self.url + path, allow_redirects=False, timeout=PATIENCE, **options)
        self.cookies |= response.cookies.get_dict()
        return response


@pytest.fixture
def office(site, database):
    servers = [site.web(f"--threads {AT_ONCE}") for _ in range(2)]
    people = [Person(servers[n % 2].url, *each) for n, each in enumerate(json.loads(site.shell(COLLEAGUES)))]

    def together(act):
        """The answers to `act(0)`, `act(1)` and so on."""
        with ThreadPoolExecutor(AT_ONCE) as pool, psycopg.connect(database.url) as gate:
            gate.execute("LOCK TABLE channels_app_project IN EXCLUSIVE MODE")  # Plain reads go on.
            answers = [pool.submit(act, number) for number in range(AT_ONCE)]
            wait_for(lambda: database.sql(WAITING) == [(AT_ONCE,)] or any(each.done() for each in answers))
            assert not any(each.done() for each in answers)
        return [each.result() for each in answers]

    return SimpleNamespace(people=people, together=together, urls=[each.url for each in servers])


def new_reach(person):
    project = person.api("POST", "projects/import/", swale()).json()["id"]
    return f"projects/{project}/reaches/{person.api('GET', f'projects/{project}/reaches/').json()['results'][0]['id']}/"


def test_of_simultaneous_saves_one_is_stored_and_the_rest_are_told(office):
    people = office.people
    for tagged, refusal in ((True, 412), (False, 428)):
        reach = new_reach(people[0])
        headers = {"If_Match": people[0].api("GET", reach).headers["ETag"]} if tagged else {}
        answers = office.together(
            lambda n, at=reach, more=headers: people[n].api("PATCH", at, {"length": 500 + n}, **more)
        )
        statuses = [each.status_code for each in answers]
        assert sorted(statuses) == [200] + [refusal] * (AT_ONCE - 1)
        winner = statuses.index(200)
        assert people[0].api("GET", reach).json()["length"] == 500 + winner
        assert all(f"colleague-{winner} changed" in each.text for each in answers if not each.ok)

    reach = new_reach(people[0])
    tabs = [Tab(person, f"/{reach}") for person in people]
    saved = office.together(lambda n: tabs[n].send({"length": str(500 + n)}))
    assert saved.count(True) == 1
    winner = saved.index(True)
    assert people[0].api("GET", reach).json()["length"] == 500 + winner
    for number in set(range(AT_ONCE)) - {winner}:
        assert f"colleague-{winner} changed" in tabs[number].notice
        assert tabs[number].values["length"] == str(500 + number)


def test_simultaneous_repeats_make_one_project(office, database):
    def made(name):
        return database.sql("SELECT count(*) FROM channels_app_project WHERE name = %s", name)[0][0]

    person = office.people[0]
    tab = Tab(person, "/projects/new/")
    copies = [Person(office.urls[n % 2], person.token, "a=b") for n in range(AT_ONCE)]
    answers = office.together(lambda n: copies[n].api("POST", "projects/import/", swale(name="A"), Idempotency_Key="k"))
    assert {(each.status_code, each.text) for each in answers} == {(201, answers[0].text)}
    assert made("A") == 1

    for copy in copies:
        copy.cookies = dict(person.cookies)
    sent = tab.values | {"name": "B", "criteria": swale()["criteria"]}
    answers = office.together(lambda n: copies[n].post(tab.address, sent))
    assert {(each.status_code, each.headers["Location"]) for each in answers} == {(302, answers[0].headers["Location"])}
    assert made("B") == 1
