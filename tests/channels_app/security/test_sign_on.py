import base64
import hashlib
import runpy
import socket
import time
from urllib.parse import parse_qsl, urlsplit

import jwt
import pytest
from cryptography.hazmat.primitives.asymmetric import rsa
from django.contrib.auth import get_user
from django.core.exceptions import ImproperlyConfigured
from django.test import Client

from channels_app.models import Identity, User
from channels_app.projects import invitations, passwords, people
from channels_app.security import identities, oidc
from config.settings import sign_on
from criteria.errors import InputError
from tests.identity_provider import identity_provider

PASSWORD, ADDRESS = "a long way downstream", "engineer@example.org"
VERIFIED = {"email": ADDRESS, "email_verified": True}


@pytest.fixture(scope="module")
def provider():
    with pytest.MonkeyPatch.context() as patch, identity_provider() as provider:
        patch.setenv("AUTHLIB_INSECURE_TRANSPORT", "1")  # the mock speaks plain HTTP
        yield provider


@pytest.fixture(autouse=True)
def configure(provider, settings, monkeypatch, db):
    """Sets the site up from environment variables, as its operator would."""

    def read(**variables):
        usual = {"OIDC_ISSUER": provider.issuer, "OIDC_CLIENT_ID": "thalweg", "OIDC_CLIENT_SECRET": "secret"}
        for name, value in (usual | variables).items():
            monkeypatch.setenv(f"THALWEG_{name}", value)
        for name, value in runpy.run_path(sign_on.__file__).items():
            if name.isupper():
                setattr(settings, name, value)

    read()
    return read


@pytest.fixture
def account(engineer):
    engineer.email = ADDRESS
    engineer.set_password(PASSWORD)
    engineer.save()
    return engineer


@pytest.fixture
def sign_in(provider, client):
    """Goes to the provider and back, and returns the page on which that ends."""

    def go(subject="s1", to="/account/", client=client, **claims):
        provider.describe(subject, **claims)
        return client.get(provider.authorise(client.get("/sign-on/", {"next": to}).url, sub=subject), follow=True)

    return go


def test_a_first_sign_in_makes_an_account_with_no_role_or_password_and_the_subject_finds_it_again(client, sign_in):
    page = sign_in(preferred_username="new engineer", name="New Engineer", **VERIFIED)
    user = get_user(client)
    assert page.request["PATH_INFO"] == "/account/"
    assert (user.username, str(user), user.email) == ("new-engineer", "New Engineer", ADDRESS)
    assert (user.has_usable_password(), user.is_superuser, user.memberships.count()) == (False, False, 0)
    client.logout()
    sign_in(preferred_username="renamed", email="moved@example.org", email_verified=True)
    assert (get_user(client), get_user(client).email) == (user, "moved@example.org")


def test_the_code_is_exchanged_with_the_verifier_of_its_challenge(client, provider):
    address = client.get("/sign-on/").url
    client.get(provider.authorise(address, sub="s1"))
    asked, verifier = dict(parse_qsl(urlsplit(address).query)), provider.exchanges[-1]["code_verifier"].encode()
    challenge = base64.urlsafe_b64encode(hashlib.sha256(verifier).digest()).decode().rstrip("=")  # RFC 7636, 4.2
    assert (asked["code_challenge_method"], asked["code_challenge"]) == ("S256", challenge)


@pytest.mark.parametrize("said", [{}, {"email_verified": False}, {"email_verified": "false"}])
def test_an_unverified_address_or_a_username_never_takes_an_account(client, account, sign_in, configure, said):
    configure(OIDC_MATCH_EMAIL="on")
    sign_in(email=ADDRESS, preferred_username="Engineer", **said)
    assert (get_user(client).username, get_user(client).email) == ("Engineer-2", "")
    assert not account.identities.exists()


def test_the_same_subject_at_another_issuer_is_another_person(client, account, sign_in):
    account.identities.create(issuer="https://login.example.org", subject="s1")
    sign_in()
    assert get_user(client).username == "user"


def test_a_verified_address_takes_no_account_unless_the_site_says_so(client, account, sign_in):
    assert "connect it on your account page" in sign_in(**VERIFIED).text
    assert (get_user(client).is_anonymous, User.objects.count()) == (True, 1)


def test_matching_an_address_shuts_out_whoever_had_the_account_and_happens_once(client, account, sign_in, configure):
    configure(OIDC_MATCH_EMAIL="on")
    before, (_, secret) = Client(), people.create_token(user=account, name="Script")
    before.force_login(account)
    sign_in(**VERIFIED)
    assert get_user(client) == account
    assert (get_user(client).has_usable_password(), people.find_token(secret)) == (False, None)
    assert get_user(before).is_anonymous
    sign_in("successor", client=before, **VERIFIED)
    assert get_user(before).username == ADDRESS


@pytest.mark.parametrize("why", ["administrator", "shared", "deactivated"])
def test_some_addresses_are_never_matched(client, account, reviewer, sign_in, configure, why):
    configure(OIDC_MATCH_EMAIL="on")
    changes = {"administrator": {"is_superuser": True}, "shared": {"email": ADDRESS}, "deactivated": {"is_active": 0}}
    User.objects.update(**changes[why])
    sign_in(**VERIFIED)
    account.refresh_from_db()
    assert (get_user(client).is_anonymous, Identity.objects.count(), account.has_usable_password()) == (True, 0, True)


def test_connecting_takes_the_password_and_frees_an_identity_from_an_empty_account(client, account, sign_in):
    client.force_login(account)
    assert "not your password" in client.post("/account/sign-on/", {"password": "wrong"}).text
    sign_in()
    assert get_user(client) != account
    client.force_login(account)
    client.post("/account/sign-on/", {"password": PASSWORD})
    assert "Connected to single sign-on" in sign_in().text
    client.logout()
    sign_in()
    assert get_user(client) == account


def test_the_leave_to_connect_runs_out(client, account, sign_in, monkeypatch):
    monkeypatch.setattr(identities, "CONNECT_WITHIN", -1)
    client.force_login(account)
    client.post("/account/sign-on/", {"password": PASSWORD})
    sign_in()
    assert get_user(client).username == "user"


def test_an_identity_is_not_taken_from_a_member(client, account, reviewer, provider, sign_in):
    reviewer.identities.create(issuer=provider.issuer, subject="s1")
    client.force_login(account)
    client.post("/account/sign-on/", {"password": PASSWORD})
    assert "already signs in to another account" in sign_in().text
    assert Identity.objects.get().user == reviewer


def test_an_administrator_cannot_give_a_connected_member_a_password(account, reviewer, provider):
    account.identities.create(issuer=provider.issuer, subject="s1")
    with pytest.raises(InputError, match="cannot give them a password"):
        passwords.reset_by_administrator(membership=account.memberships.get(), administrator=reviewer)


def test_deactivating_an_account_ends_its_session_and_bars_it(client, sign_in):
    sign_in()
    User.objects.update(is_active=False)
    assert get_user(client).is_anonymous
    assert "has been deactivated" in sign_in().text


def test_an_answer_works_once_and_only_in_the_browser_that_asked(client, account, provider):
    other = Client()
    other.get("/sign-on/")
    answer = provider.authorise(client.get("/sign-on/", {"next": "https://example.org/"}).url, sub="s1")
    assert "did not work" in other.get(answer, follow=True).text
    other.post(f"/sign-in/?{urlsplit(answer).query}", {"username": "engineer", "password": "wrong"})
    assert get_user(other).is_anonymous
    assert client.get(answer).url == "/"
    assert "did not work" in client.get(answer, follow=True).text


def test_a_refusal_by_the_provider_is_told_and_signs_nobody_out(client, account, provider):
    client.force_login(account)
    page = client.get(provider.authorise(client.get("/sign-on/").url, action="deny"), follow=True)
    assert ("was cancelled" in page.text, get_user(client)) == (True, account)


@pytest.fixture(scope="module")
def key():
    return rsa.generate_private_key(65537, 2048)


@pytest.mark.parametrize(
    "fault",
    [
        *({}, {"aud": "other"}, {"azp": "other"}, {"iss": "https://example.org"}),
        *({"exp": 1}, {"nonce": "other"}, {"sub": "other"}, {"signed": "by another key"}),
    ],
    ids=str,
)
def test_a_token_is_believed_only_if_all_of_it_is_right(client, account, sign_in, key, monkeypatch, fault):
    exchange = oidc.Backend.get_token

    def altered(self, payload):
        answer = exchange(self, payload)
        claims = jwt.decode(answer["id_token"], options={"verify_signature": False})
        return answer | {"id_token": jwt.encode(claims | {"iat": int(time.time()) + 20} | fault, key, "RS256")}

    monkeypatch.setattr(oidc.Backend, "get_token", altered)
    if "signed" not in fault:
        monkeypatch.setattr(oidc.Backend, "retrieve_matching_jwk", lambda *_: key.public_key())
    assert ("did not work" in sign_in().text, get_user(client).is_anonymous) == (bool(fault), bool(fault))


def test_a_provider_that_is_down_or_misnamed_is_logged_and_passwords_go_on(
    client, account, configure, provider, caplog
):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        for issuer in (f"http://127.0.0.1:{closed.getsockname()[1]}", f"{provider.issuer}/"):
            configure(OIDC_ISSUER=issuer)
            assert "did not work" in client.get("/sign-on/", follow=True).text
    assert "must be exactly the provider" in caplog.text
    assert client.post("/sign-in/", {"username": "engineer", "password": PASSWORD}).status_code == 302


def test_with_passwords_off_none_works_and_none_can_be_set(client, account, configure):
    client.force_login(account)
    link, credentials = passwords.reset_path(account), {"username": "engineer", "password": PASSWORD}
    configure(PASSWORDS="off")
    assert get_user(client).is_anonymous
    assert 'type="password"' not in client.get("/sign-in/").text
    assert [client.post(path, credentials).status_code for path in ("/sign-in/", "/password/", link)] == [403] * 3
    assert "has no passwords" in client.post("/api/v1/tokens/", credentials, "application/json").text
    with pytest.raises(InputError, match="has no passwords"):
        people.create_user(username="new", password=PASSWORD)


def test_with_passwords_off_a_site_is_set_up_and_joined_by_invitation(client, configure, sign_in):
    configure(PASSWORDS="off")
    form = {"username": "first", "password": PASSWORD, "repeated": PASSWORD, "firm_name": "Example firm"}
    assert "Continue to single sign-on" in client.post("/set-up/", form).text
    sign_in()
    first = Identity.objects.get(user__is_superuser=True).user
    firm = first.memberships.get().organisation
    _, link = invitations.invite(organisation=firm, email=ADDRESS, role="engineer", user=first)
    client.logout()
    assert 'type="password"' not in client.get(link).text
    assert "Join with this account" in sign_in("s2", to=link).text
    client.post(link)
    assert get_user(client).memberships.get().role == "engineer"


@pytest.mark.parametrize(
    ("variables", "named"),
    [
        ({"OIDC_CLIENT_SECRET": ""}, "THALWEG_OIDC_CLIENT_SECRET"),
        ({"OIDC_ISSUER": "http://login.example.org"}, "THALWEG_OIDC_ISSUER"),
        ({"OIDC_ISSUER": "", "OIDC_CLIENT_ID": "", "OIDC_CLIENT_SECRET": "", "PASSWORDS": "off"}, "THALWEG_PASSWORDS"),
    ],
)
def test_incomplete_settings_are_refused_by_name(configure, variables, named):
    with pytest.raises(ImproperlyConfigured, match=named):
        configure(**variables)
