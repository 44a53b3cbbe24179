import socket
import time

import pytest
from django.test import Client, RequestFactory

from channels_app.projects import people
from channels_app.security import counters
from channels_app.security.throttles import address_of

PASSWORD = "a long way downstream"
HOME, OFFICE, STRANGER = "192.0.2.1", "192.0.2.2", "198.51.100.1"


@pytest.fixture
def rates(settings):
    def set_rates(**changed):
        settings.THROTTLE_RATES = settings.THROTTLE_RATES | changed

    return set_rates


@pytest.fixture
def account(engineer):
    engineer.set_password(PASSWORD)
    engineer.save()
    return engineer


def by_page(address, password=PASSWORD, username="engineer", **more):
    return Client().post("/sign-in/", {"username": username, "password": password}, REMOTE_ADDR=address, **more)


def by_api(address, password=PASSWORD):
    body = {"username": "engineer", "password": password}
    return Client().post("/api/v1/tokens/", body, "application/json", REMOTE_ADDR=address)


def test_the_page_and_the_api_share_ten_failures_and_then_refuse_even_the_right_password(account):
    for _ in range(5):
        assert (by_page(HOME, "wrong", " ｅngineer").status_code, by_api(HOME, "wrong").status_code) == (200, 401)
    page, api = by_page(HOME), by_api(HOME)
    message = "Too many failed sign-ins. Try again in 5 minutes."
    assert (page.status_code, api.status_code) == (429, 429)
    assert message in page.text
    assert api.json() == {"errors": [{"field": "", "message": message}]}
    assert all(240 < int(each["Retry-After"]) <= 300 for each in (page, api))


def test_the_wait_ends_when_it_said_that_it_would_however_often_one_asks(account, rates, monkeypatch):
    rates(sign_in=(1, 300))
    by_page(HOME, "wrong")
    wait, start = int(by_page(HOME)["Retry-After"]), time.time()
    monkeypatch.setattr(time, "time", lambda: start + wait - 60)
    assert by_page(HOME).status_code == 429
    monkeypatch.setattr(time, "time", lambda: start + wait + 1)
    assert by_page(HOME).status_code == 302


def test_right_passwords_are_not_counted(account, rates):
    rates(sign_in=(1, 300), sign_in_address=(1, 300), sign_in_account=(1, 300))
    assert [by_page(HOME).status_code, by_api(HOME).status_code, by_page(OFFICE).status_code] == [302, 201, 302]


def test_one_stranger_cannot_lock_an_account_out(account):
    assert [by_api(STRANGER, "wrong").status_code for _ in range(60)] == [401] * 10 + [429] * 50
    assert by_page(HOME).status_code == 302


def test_guesses_from_many_addresses_are_stopped_but_not_the_owner_at_a_familiar_one(account, rates):
    rates(sign_in_account=(3, 300))
    by_page(OFFICE)
    assert [by_api(f"198.51.100.{number}", "wrong").status_code for number in range(4)] == [401, 401, 401, 429]
    assert (by_page(OFFICE).status_code, by_page(HOME).status_code) == (302, 429)


def test_one_address_cannot_try_many_accounts_even_with_a_made_up_header(account, rates, settings):
    rates(sign_in_address=(2, 300))
    settings.TRUSTED_PROXIES = 1

    def through_proxy(number, client):
        return by_page("10.0.0.1", username=f"user{number}", HTTP_X_FORWARDED_FOR=f"203.0.113.{number}, {client}")

    assert [through_proxy(number, STRANGER).status_code for number in range(3)] == [200, 200, 429]
    assert through_proxy(3, HOME).status_code == 200


@pytest.mark.parametrize(
    ("proxies", "header", "address"),
    [
        (0, HOME, "10.0.0.1"),
        (1, "", "10.0.0.1"),
        (1, f"{STRANGER}, {HOME}", HOME),
        (2, f"{STRANGER},{HOME},10.0.0.2", HOME),
        (3, HOME, HOME),
        (1, f"{HOME}:50123", HOME),
        (1, f"::ffff:{HOME}", HOME),
        (1, "2001:db8:0:1:2:3:4:5", "2001:db8:0:1::/64"),
        (1, "[2001:db8:0:1::9]:443", "2001:db8:0:1::/64"),
        (1, "nonsense", "unknown"),
    ],
)
def test_only_the_trusted_proxies_are_believed(settings, proxies, header, address):
    settings.TRUSTED_PROXIES = proxies
    assert address_of(RequestFactory().get("/", REMOTE_ADDR="10.0.0.1", HTTP_X_FORWARDED_FOR=header)) == address


def test_every_form_that_checks_ones_own_password_shares_one_count(client, account, rates):
    rates(sign_in=(3, 300))
    client.force_login(account)
    change = {"email": "new@example.org", "password": "wrong"}

    def guess():
        return [
            client.post("/account/password/", {"old_password": "wrong"}).status_code,
            client.post("/account/details/", change).status_code,
            client.patch("/api/v1/me/", change, "application/json").status_code,
        ]

    assert (guess(), guess()) == ([200, 200, 400], [429] * 3)


def test_asking_for_password_links_is_throttled_but_reading_the_form_is_not(client, db, rates, settings):
    settings.SENDS_MAIL = True
    rates(password_reset=(2, 900))
    assert [client.post("/password/", {"email": "a@example.org"}).status_code for _ in range(3)] == [302, 302, 429]
    assert client.get("/password/").status_code == 200


def test_a_users_tokens_share_a_rate_that_colleagues_do_not(client, engineer, reviewer, rates):
    rates(api=(2, 60))

    def ask(user):
        _, secret = people.create_token(user=user, name="Script")
        return client.get("/api/v1/projects/", HTTP_AUTHORIZATION=f"Bearer {secret}").status_code

    assert [ask(user) for user in (engineer, engineer, engineer, reviewer)] == [200, 200, 429, 200]


@pytest.mark.parametrize(
    ("scope", "first", "second"),
    [
        ("api_anonymous", "/api/v1/packs/", "/api/v1/schema/"),
        ("public", "/calculators/uniform-flow/", "/api/v1/calculators/"),
        ("public", "/packs/", "/calculators/n-values/"),
        ("verification", "/api/v1/verify/NOTHING/", "/verify/NOTHING/"),
    ],
)
def test_public_routes_are_throttled_by_address(client, db, rates, scope, first, second):
    rates(**{scope: (1, 60)})
    assert client.get(first, REMOTE_ADDR=OFFICE).status_code != 429
    refused = client.get(second, REMOTE_ADDR=OFFICE)
    assert (refused.status_code, 0 < int(refused["Retry-After"]) <= 60) == (429, True)
    assert client.get(first, REMOTE_ADDR=HOME).status_code != 429
    rates(**{scope: None})
    assert client.get(first, REMOTE_ADDR=OFFICE).status_code != 429


def test_a_calculator_that_is_being_typed_in_gets_the_refusal_as_text(client, rates):
    rates(public=(1, 600))
    _, refused = (client.post("/calculators/uniform-flow/", HTTP_HX_REQUEST="true") for _ in range(2))
    assert (refused.status_code, refused.text) == (429, "Too many requests. Try again in 10 minutes.")


@pytest.mark.parametrize("silent", [False, True])
def test_a_redis_that_is_down_or_silent_is_asked_once_and_the_count_goes_on(
    account, rates, settings, caplog, monkeypatch, silent
):
    rates(sign_in=(2, 300))
    monkeypatch.setattr(counters, "PAUSE", 300)
    counters._shared.cache_clear()
    with socket.socket() as redis:
        redis.bind(("127.0.0.1", 0))
        if silent:
            redis.listen()
        settings.THROTTLE_REDIS_URL = f"redis://127.0.0.1:{redis.getsockname()[1]}/0"
        statuses = [by_api(HOME, password).status_code for password in (PASSWORD, "wrong", "wrong", "wrong")]
    assert statuses == [201, 401, 401, 429]
    assert caplog.text.count("since Redis failed") == 1


def test_every_operation_describes_its_429(client):
    paths = client.get("/api/v1/schema/").json()["paths"]
    headers = {tuple(each["responses"]["429"]["headers"]) for path in paths.values() for each in path.values()}
    assert headers == {("Retry-After",)}
