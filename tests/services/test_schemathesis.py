"""Every operation of the OpenAPI description, on PostgreSQL: no server error, and no answer that is not as described.

To search further, set FUZZ_SEED, FUZZ_EFFORT (a multiple of the usual number of requests) and FUZZ_ONLY (a regular
expression for such labels as `POST /api/v1/projects/`).
"""

import json
import random
import re
from collections import Counter
from itertools import product
from urllib.parse import quote, urlencode

import hypothesis
import requests
import schemathesis
from django.core.cache import cache
from django.db import connection, transaction
from django.test import Client
from hypothesis.errors import Unsatisfiable
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.core.control import SkipTest
from schemathesis.core.failures import FailureGroup
from schemathesis.specs.openapi import checks

from channels_app.projects import people
from tests import awkward
from tests.awkward import EFFORT, ONLY, SEED
from tests.services.api_examples import examples
from tests.stock import stock

ROLES = ("anonymous", "engineer", "reviewer", "agency administrator", "site administrator")
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]
SITE = "http://testserver"
MULTIPART = "multipart/form-data"
BROKEN_JSON = (b"", b"{", b"[]", b"\xff\xfe\0", b"[" * 9000, b'{"a":' * 40 + b"1" + b"}" * 40)
BROKEN_YAML = (b"a: !!binary AA==", b"? [1]\n: 2", b"1: 2", b"name: !!set {a}", b"&a {a: *a}")
PART = b'--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n'
BROKEN_PARTS = (b"--b\r\nContent-Disposition: x\r\n\r\n\xff", (PART + b"1\r\n") * 1100, PART + b"1" * 3_000_000)
BROKEN_BODIES = [
    *product(["application/json"], BROKEN_JSON),
    *product(["application/yaml"], BROKEN_YAML),
    *product([f"{MULTIPART}; boundary=b"], BROKEN_PARTS),
    *product([MULTIPART, f"{MULTIPART}; boundary=\xe9", "application/json; charset=rot13", "text/plain"], [b"{}"]),
]


class Trial:
    """Sends the requests of one operation, undoes what each did, and keeps what was wrong with the answers."""

    def __init__(self, operation, example, tokens, log):
        self.operation, self.example, self.tokens, self.log = operation, example, tokens, log
        self.client = Client(raise_request_exception=False)
        self.random = random.Random(f"{SEED} {operation.label}")
        self.statuses, self.faults, self.role = Counter(), {}, "engineer"

    def as_each_role(self):
        """The rest is sent as a role whose example succeeds, so that it gets past 403 and 404."""
        body = next(iter(self.example.bodies), None)
        allowed = [role for role in ROLES if self.send(self.request(body), role) < 300]
        self.role = self.random.choice(allowed or ROLES)
        for body in self.example.bodies[1:]:
            self.send(self.request(body))
        return bool(allowed)

    def generated(self, mode):
        """What schemathesis makes of the description: requests that keep to it, or requests that break it."""
        cases = self.operation.as_strategy(mode, path_parameters=self.example.path_parameters)

        @hypothesis.seed(SEED)
        @hypothesis.settings(
            max_examples=round((6 if self.operation.body else 3) * EFFORT) or 1,
            phases=[hypothesis.Phase.generate],
            suppress_health_check=list(hypothesis.HealthCheck),
            database=None,
            deadline=None,
        )
        @hypothesis.given(cases)
        def send(case):
            self.send(requests.Request(**case.as_transport_kwargs(base_url=SITE)), case=case)

        try:
            send()
        except (SkipTest, Unsatisfiable):
            assert mode == GenerationMode.NEGATIVE  # It takes nothing that could be wrong.

    def spoiled(self):
        """The examples with one thing wrong, which get further than a request that is wrong throughout."""
        first = next(iter(self.example.bodies), None)
        places = [(body, path) for body in self.example.bodies for path in awkward.paths_in(body)]
        for (body, path), value in self.some(30, product(places, awkward.JSON_VALUES)):
            self.send(self.request(awkward.replaced(body, path, value)))
        for parameter, text in self.some(6, product(self.operation.query, awkward.TEXTS)):
            self.send(self.request(first, query={parameter.name: text}))
        for name, text in self.some(2, product(self.example.path_parameters, filter(None, awkward.TEXTS))):
            self.send(self.request(first, path={name: text}))
        for header, text in self.some(2, product(self.operation.headers, awkward.TEXTS)):
            self.send(self.request(first), **{header.name: text.encode().decode("latin-1")})
        for accept in self.some(1, ["text/html", "application/yaml", "application/pdf", "application/octet-stream"]):
            self.send(self.request(first), Accept=accept)
        for content_type, content in self.some(3, BROKEN_BODIES if self.operation.body else []):
            request = self.request(None)
            request.data, request.headers["Content-Type"] = content, content_type
            self.send(request)

    def some(self, count, choices):
        return awkward.some(self.random, count, choices)

    def request(self, body, path=None, query=None):
        ids = {name: quote(str(value)) for name, value in (self.example.path_parameters | (path or {})).items()}
        address = f"{SITE}{self.operation.path.format(**ids)}?{urlencode(query or {})}"
        request = requests.Request(self.operation.method, address)
        if body is None:
            return request
        if {"files", "attachments"} & set(body):
            request.files = [part for name, value in body.items() for part in _parts(name, value)]
        else:
            request.data, request.headers["Content-Type"] = json.dumps(body), "application/json"
        return request

    def send(self, request, role=None, case=None, **headers):
        role, sent = role or self.role, request.prepare()
        headers |= {name: value for name, value in sent.headers.items() if name not in ("Cookie", "Authorization")}
        cache.clear()  # of the throttles' counts
        self.log.clear()
        with transaction.atomic():
            answer = self.client.generic(
                sent.method,
                sent.path_url,
                sent.body or b"",
                headers.pop("Content-Type", ""),
                headers=headers | self.tokens[role],
            )
            content = answer.getvalue()
            if sent.method != "GET" and answer.status_code < 300:
                connection.check_constraints()  # as a commit would
            transaction.set_rollback(True)
        self.statuses[answer.status_code] += 1
        listed = {name: [value] for name, value in answer.headers.items()}
        response = schemathesis.Response(answer.status_code, listed, content, sent, elapsed=0, verify=False)
        case = case or self.operation.Case(path_parameters=self.example.path_parameters)
        try:
            case.validate_response(response, CHECKS)
        except FailureGroup as failures:
            crashes = [awkward.crash(each.exc_info[1]) for each in self.log.records if each.exc_info]
            fault = "".join(crashes) or f"{answer.status_code} {failures.exceptions[0]}"[:600]
            self.faults.setdefault(fault, f"as {role}: {sent.path_url[:200]} {sent.body!r:.900}")
        return answer.status_code


def _parts(name, value):
    """A file is a pair of its name and content."""
    for each in value if isinstance(value, list) else [value]:
        file_name, content = each if isinstance(each, list | tuple) and len(each) == 2 else (None, each)
        content = content if isinstance(content, bytes) else str(content).encode(errors="surrogatepass")
        yield name, (None if file_name is None else str(file_name).encode(errors="replace").decode(), content)


def _as_list(schema):
    """Schemathesis 4.32 rewrites an answer's `prefixItems` in a form that its own validator then refuses."""
    if "prefixItems" in schema:
        schema["items"] = {"anyOf": schema.pop("prefixItems")}
    return schema


def _signed_in(user):
    return {"Authorization": f"Bearer {people.create_token(user=user, name='Test')[1]}"} if user else {}


def test_every_operation_answers_as_described(users, firm, agency, solve, client, caplog):
    assert connection.vendor == "postgresql", "Set TEST_DATABASE_URL."
    example_of = examples(stock(users, firm, agency, solve))
    tokens = {role: _signed_in(users[role]) for role in ROLES}
    schema = schemathesis.openapi.from_dict(json.loads(client.get("/api/v1/schema/").content, object_hook=_as_list))
    operations = [each.ok() for each in schema.get_all_operations() if re.search(ONLY, each.ok().label)]
    faults, statuses = [], Counter()
    for operation in operations:
        trial = Trial(operation, example_of(operation.method.upper(), operation.path), tokens, caplog)
        if not trial.as_each_role():
            faults.append(f"{operation.label} never succeeded ({dict(trial.statuses)}): see api_examples.py.")
        for mode in GenerationMode:
            trial.generated(mode)
        trial.spoiled()
        print(operation.label, dict(trial.statuses), *trial.faults, flush=True)
        statuses += trial.statuses
        faults += [f"{operation.label} {sent}\n{fault}" for fault, sent in trial.faults.items()]
    print(f"{statuses.total()} requests to {len(operations)} operations: {dict(sorted(statuses.items()))}")
    assert operations
    assert not faults, "\n\n".join(faults)
