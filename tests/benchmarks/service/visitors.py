"""Engineers and reviewers at work, each a thread that times its own requests."""

import json
import random
import re
import time
from concurrent.futures import ThreadPoolExecutor
from html.parser import HTMLParser
from http.client import HTTPConnection, HTTPException
from http.cookies import SimpleCookie
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

LIST, RESULT, OTHER, WAIT = "list", "result", "other", "wait"
PATIENCE = 60  # seconds


class Sample(NamedTuple):
    kind: str
    name: str
    seconds: float


class Refused(Exception):
    pass


class Visitor:
    """`reads` has the weight, kind and address of each GET, and `tasks` the weight of each method that does more."""

    reads, tasks = (), ()

    def __init__(self, url, user, seed=0):
        self.host, self.user, self.cookies = urlsplit(url).netloc, user, dict(user["cookies"])
        self.draw, self.samples, self.errors, self.think = random.Random(seed), [], [], (0, 0)

    def work(self, seconds, think):
        self.think, end = think, time.monotonic() + seconds
        choices = [*self.reads, *self.tasks]
        time.sleep(self.draw.uniform(0, sum(think) / 2))
        while time.monotonic() < end:
            [(_, *choice)] = self.draw.choices(choices, [weight for weight, *_ in choices])
            ids = self.draw.choice(self.user["work"])
            try:
                self.ask(*choice, ids) if len(choice) == 2 else getattr(self, choice[0])(ids)
            except (Refused, OSError, HTTPException) as error:
                self.errors.append(f"{choice[-1]}: {error!r}")
            self.pause()

    def pause(self):
        time.sleep(self.draw.uniform(*self.think))

    def ask(self, kind, route, ids, method="GET", body=None, expect=200):
        """On a new connection, as a proxy makes by default. Returns the text and the headers of the answer."""
        if route.startswith("/api/"):
            headers = {"Authorization": f"Bearer {self.user['token']}", "Content-Type": "application/json"}
            body = None if body is None else json.dumps(body)
        else:
            cookies = "; ".join(f"{name}={value}" for name, value in self.cookies.items())
            headers = {"Cookie": cookies, "Content-Type": "application/x-www-form-urlencoded"}
            body = None if body is None else urlencode(body)
        start, connection = time.perf_counter(), HTTPConnection(self.host, timeout=PATIENCE)
        try:
            connection.request(method, route.format(**ids), body, headers)
            answer = connection.getresponse()
            text = answer.read().decode(errors="replace")
        finally:
            connection.close()
        self.samples.append(Sample(kind, f"{method} {route}", time.perf_counter() - start))
        for line in answer.headers.get_all("Set-Cookie", ()):
            self.cookies |= {name: cookie.coded_value for name, cookie in SimpleCookie(line).items()}
        if answer.status != expect:
            raise Refused(f"{answer.status} for {method} {route.format(**ids)}")
        return text, answer.headers


class Engineer(Visitor):
    reads = [
        (15, LIST, "/projects/"),
        (3, LIST, "/projects/?page=2"),
        (15, LIST, "/projects/{project}/"),
        (4, LIST, "/notices/"),
        (5, LIST, "/api/v1/projects/"),
        (2, LIST, "/api/v1/projects/?search=mill"),
        (4, LIST, "/api/v1/runs/"),
        (2, LIST, "/api/v1/submissions/"),
        (20, RESULT, "/runs/{run}/"),
        (6, RESULT, "/runs/{run}/profile/?storm=100-year"),
        (3, RESULT, "/runs/{run}/findings/?status=fail"),
        (5, RESULT, "/api/v1/runs/{run}/findings/"),
        (3, RESULT, "/api/v1/runs/{run}/results/"),
        (1, OTHER, "/runs/{run}/exports/csv/"),
    ]
    tasks = [(8, "edit_on_the_page"), (4, "edit_through_the_api")]

    def edit_on_the_page(self, ids):
        page, _ = self.ask(LIST, "/projects/{project}/", ids)
        ids = ids | {"reach": self.draw.choice(re.findall(r'/reaches/(\d+)/"', page))}
        editor = "/projects/{project}/reaches/{reach}/"
        typed = _Form(self.ask(OTHER, editor, ids)[0]).values | {"length": self._length()}
        self.pause()
        self.ask(OTHER, editor + "findings/", ids, "POST", typed)
        self.pause()
        start = time.perf_counter()
        _, headers = self.ask(OTHER, editor, ids, "POST", typed, expect=302)
        ids = self._run_at(headers)
        page, _ = self.ask(RESULT, "/runs/{run}/", ids)
        if 'id="verdict"' not in page:
            self._wait(lambda: self.ask(OTHER, "/runs/{run}/progress/", ids)[1]["HX-Refresh"])
            page, _ = self.ask(RESULT, "/runs/{run}/", ids)
        self._checked(start, 'id="verdict"' in page)

    def edit_through_the_api(self, ids):
        text, _ = self.ask(LIST, "/api/v1/projects/{project}/reaches/", ids)
        ids = ids | {"reach": self.draw.choice(json.loads(text)["results"])["id"]}
        start = time.perf_counter()
        self.ask(OTHER, "/api/v1/projects/{project}/reaches/{reach}/", ids, "PATCH", {"length": self._length()})
        ids = self.start_run(ids)

        def ended():
            run = json.loads(self.ask(OTHER, "/api/v1/runs/{run}/", ids)[0])
            return run["finished_at"] and run

        self._checked(start, self._wait(ended)["verdict"])

    def start_run(self, ids):
        return self._run_at(self.ask(OTHER, "/api/v1/projects/{project}/runs/", ids, "POST", expect=202)[1])

    def _length(self):
        return round(self.draw.uniform(150, 600), 2)

    def _run_at(self, headers):
        return {"run": re.search(r"/runs/(\d+)/", headers["Location"])[1]}

    def _wait(self, ended):
        """Twice a second, as the page does."""
        for _ in range(2 * PATIENCE):
            time.sleep(0.5)
            if answer := ended():
                return answer
        raise Refused("The check did not end.")

    def _checked(self, start, verdict):
        if not verdict:
            raise Refused("The check ended with no verdict.")
        self.samples.append(Sample(WAIT, "From saving to the verdict", time.perf_counter() - start))


class Reviewer(Visitor):
    reads = [
        (20, LIST, "/submissions/"),
        (5, LIST, "/submissions/?search=mill+road"),
        (5, LIST, "/submissions/?show=decided&page=20"),
        (4, LIST, "/notices/"),
        (6, LIST, "/api/v1/submissions/?open=true"),
        (2, LIST, "/api/v1/runs/"),
        (3, LIST, "/api/v1/submissions/{submission}/comments/"),
        (3, LIST, "/api/v1/submissions/{submission}/history/"),
        (30, RESULT, "/submissions/{submission}/"),
        (8, RESULT, "/runs/{run}/profile/?storm=100-year"),
        (4, RESULT, "/api/v1/runs/{run}/findings/"),
    ]
    tasks = [(7, "comment"), (3, "verify")]

    def comment(self, ids):
        self.ask(OTHER, "/api/v1/submissions/{submission}/comments/", ids, "POST", {"text": "Why?"}, expect=201)

    def verify(self, ids):
        page, _ = self.ask(OTHER, "/verify/{code}/", {"code": self.draw.choice(self.user["codes"])})
        if "is genuine" not in page:
            raise Refused("An approval was not verified.")


class _Form(HTMLParser):
    """What a browser would send of a page's fields, untouched."""

    def __init__(self, page):
        super().__init__()
        self.values, self._select = {}, None
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        said = dict(attributes)
        if tag == "select":
            self._select = said.get("name")
        elif tag == "option" and self._select and ("selected" in said or self._select not in self.values):
            self.values[self._select] = said.get("value", "")
        elif tag == "input" and "name" in said and (said.get("type") not in ("checkbox", "radio") or "checked" in said):
            self.values[said["name"]] = said.get("value", "on" if "checked" in said else "")


def visit(visitors, seconds, think):
    """All at once, each pausing between actions for a time drawn from the range `think`. Returns samples and errors."""
    for each in visitors:
        each.samples, each.errors = [], []
    with ThreadPoolExecutor(len(visitors)) as pool:
        list(pool.map(lambda each: each.work(seconds, think), visitors))
    return [sample for each in visitors for sample in each.samples], [
        error for each in visitors for error in each.errors
    ]
