"""Working with an installation that runs in other processes: through its API, or straight on its database."""

import json
from urllib.request import Request, urlopen

from tests.designs import swale
from tests.processes import django_shell, wait_for


class Api:
    def __init__(self, url, token):
        self.url = f"{url}/api/v1/"
        self.headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}

    def get(self, path):
        with urlopen(Request(self.url + path, headers=self.headers)) as response:
            return json.load(response)

    def post(self, path, data):
        with urlopen(Request(self.url + path, json.dumps(data).encode(), self.headers)) as response:
            return json.load(response)

    def start_run(self, design):
        project = self.post("projects/import/", design)
        return self.post(f"projects/{project['id']}/runs/", {})["id"]

    def start_study(self, design, **ranges):
        project = self.post("projects/import/", design)
        return self.post(f"projects/{project['id']}/studies/", ranges)["id"]

    def ended(self, path):
        wait_for(lambda: self.get(path)["status"] not in ("queued", "running"))
        return self.get(path)

    def ended_run(self, run_id):
        return self.ended(f"runs/{run_id}/")


def new_token(folder, username, **variables):
    code = f"""
from channels_app.projects.people import create_token
print(create_token(user=User.objects.get(username={username!r}), name="Tests")[1])
"""
    return django_shell(folder, code, **variables)


def leave_unfinished_runs(folder, **variables):
    """As a crash leaves them in the demo firm: a queued run that would pass, and a running one that would fail."""
    code = f"""
from channels_app.projects import editing, runs
firm, user = Organisation.objects.get(kind="firm"), User.objects.get(username="demo-engineer")
for design in {[swale(name="Deep enough"), swale(name="Too shallow", depth=1.75)]!r}:
    run = runs.start_run(project=editing.create_project(firm=firm, data=design), user=user)
    print(run.pk)
Run.objects.filter(pk=run.pk).update(status="running", started_at=run.created_at, attempts=1)
"""
    return [int(run_id) for run_id in django_shell(folder, code, **variables).split()]
