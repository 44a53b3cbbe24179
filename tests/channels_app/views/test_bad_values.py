"""Awkward values in the fields, queries and addresses of every page. FUZZ_SEED and FUZZ_EFFORT search further."""

import random
import re
from copy import deepcopy
from itertools import product
from urllib.parse import quote, urlencode, urlsplit

from django.core.cache import cache
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, transaction
from django.test import Client

from channels_app.calculators import NAMES
from tests import awkward
from tests.awkward import ONLY, SEED, some
from tests.page_forms import Form, Page
from tests.routes import API, routes
from tests.stock import PASSWORD, stock

ROLES = ("engineer", "reviewer", "agency administrator", "site administrator", "anonymous")
# Read by views, though no link or form of this site need show them.
QUERIES = ("page", "next", "reach", "storm", "head", "row", "station", "distance", "rule", "from", "to", "id", "q")
# For boxes that start empty, so that a form has only the one thing wrong.
GOOD = {"name": "Name", "username": "newcomer", "email": "c@example.org", "slug": "village", "return_period": "25"}
PASSWORDS = ("password", "password1", "password2", "old_password", "new_password1", "new_password2")
GOOD |= dict.fromkeys(PASSWORDS, PASSWORD)
GOOD |= {"text": "Why?", "comment": "Because."}


def addresses(site):
    """Every route, filled with things that exist."""
    ids = {name: row.pk for name, row in vars(site).items() if hasattr(row, "pk")} | {
        "storm": site.project.storms.first().pk,
        "reach": site.project.reaches.get().pk,
        "attachment": site.submission.attachments.get().pk,
        "organisation": site.agency.pk,
        "membership": site.reviewer.memberships.get().pk,
        "code": site.approval.code,
        "secret": site.secret,
    }
    ids |= {"slug": "town", "number": 1, "uidb64": "MQ", "extension": "yaml", "export": "yaml"}
    surveyed = {"project": site.surveyed.pk, "reach": site.surveyed.reaches.get().pk}
    for route in routes():
        if route.startswith(API):
            continue
        if "{name}" in route:
            yield from ((route, ids | {"name": name}, "") for name in NAMES)
        elif "{part}" in route:
            items = {"rules": "town-1", "tables": "", "terms": "", "checklist": ""}
            yield from ((route, ids | {"part": part}, f"?id={item}") for part, item in items.items())
        else:
            yield route, ids | (surveyed if "/sections/" in route else {}), ""


def refuse_nul(execute, sql, params, many, context):
    """As PostgreSQL does. SQLite would store it, and the site could then not be moved."""
    texts = [each for each in params or () if isinstance(each, str)]
    assert not any(re.search(r"\0|(?<!\\)\\u0000", text) for text in texts), sql
    return execute(sql, params, many, context)


class Visitor:
    def __init__(self, user, faults):
        self.client, self.faults, self.sent = Client(raise_request_exception=False), faults, 0
        if user:
            self.client.force_login(user)

    def send(self, method, address, values):
        """The answer, and the page that it leads to. All that it did is undone."""
        values = {name: value for name, value in values.items() if value is not None}
        cookies, self.sent = deepcopy(self.client.cookies), self.sent + 1
        cache.clear()  # of the throttles' counts
        with transaction.atomic(), connection.execute_wrapper(refuse_nul):
            if method == "GET":
                answer = last = self.client.get(f"{urlsplit(address).path}?{urlencode(values)}" if values else address)
            else:
                answer = last = self.client.post(address, values)
                if answer.status_code == 302 and answer.url.startswith("/") and not answer.url.startswith("//"):
                    last = self.client.get(answer.url)
            transaction.set_rollback(True)
        self.client.cookies = cookies
        if last.exc_info:
            odd = {name: value[:40] for name, value in values.items() if value in awkward.TEXTS[1:]}
            self.faults.setdefault(awkward.crash(last.exc_info[1]), f"{method} {address[:200]} {odd!r:.500}")
        return answer

    def try_form(self, form, chance):
        good = {name: value or GOOD.get(name, value) for name, value in form.values.items()}
        buttons = list({repr(each): each for each in form.buttons}.values()) or [(form.address, {})]
        for address, pressed in buttons:
            for text in ["\0", *some(chance, 1, awkward.TEXTS)]:
                self.send(form.method, address, good | dict.fromkeys(form.typed or good, text) | pressed)
        singles = [(button, name, text) for button in buttons for name in good | button[1] for text in awkward.TEXTS]
        for (address, pressed), name, text in some(chance, 2 + len(good) // 4, singles):
            self.send(form.method, address, good | pressed | {name: text})
        for name, text in some(chance, 2, product(sorted(form.files), awkward.TEXTS)):
            upload = SimpleUploadedFile("design.yaml", text.encode())
            self.send("POST", buttons[0][0], good | buttons[0][1] | {name: upload})


def test_no_value_breaks_a_page(users, firm, agency, solve):
    faults, tried, chance = {}, set(), random.Random(SEED)
    visitors = [Visitor(users[role], faults) for role in ROLES]
    for route, ids, query in addresses(stock(users, firm, agency, solve)):
        address = f"/{route}{query}".format(**ids)
        if not re.search(ONLY, address):
            continue
        for visitor in visitors:
            answer = visitor.send("GET", address, {})
            if answer.status_code in (403, 404):
                continue
            for name, text in some(chance, 1, product(re.findall("{(.*?)}", route), awkward.TEXTS)):
                visitor.send(chance.choice(("GET", "POST")), f"/{route}".format(**ids | {name: quote(text)}), {})
            is_page = answer.status_code == 200 and answer["Content-Type"].startswith("text/html")
            forms = Page(address, answer.content.decode()).forms if is_page else []
            for form in [*forms, Form("GET", address, dict.fromkeys(QUERIES))]:
                likeness = (form.method, re.sub(r"\d+", "1", form.address), *sorted(form.values), *form.files)
                has_input = form.values or form.files or any(pressed for _, pressed in form.buttons)
                if has_input and likeness not in tried:
                    tried.add(likeness)
                    visitor.try_form(form, chance)
            if not route.startswith("submissions/"):  # Each side has its own buttons there.
                break
    print(f"{sum(each.sent for each in visitors)} requests from {len(tried)} forms and queries")
    assert tried
    assert not faults, "\n\n".join(f"{sent}\n{crash}" for crash, sent in faults.items())
