"""Backing up, restoring and looking over installations, as real processes."""

import json
import subprocess
import sys
from contextlib import contextmanager
from zipfile import ZipFile

from channels_app.backups.archive import reading, writing
from tests.designs import swale
from tests.processes import PATIENCE, THALWEG, Process, django_shell, environment
from tests.stored import FOLDER

FROM_CHECKOUT = f"import sys; sys.path.insert(0, {str(FOLDER.parents[1])!r})"
MIGRATE = "from django.core.management import call_command; call_command('migrate', verbosity=0)"
# Numbers that an engine could rewrite, in a document whose hash would then be wrong.
AWKWARD = {"name": 'Not "1e+16"', "numbers": [1e16, -1.5e300, 10**17, 2.0, 1e-7, 5e-324, 0.1 + 0.2], "b": None, "a": {}}
ADD_AWKWARD = f"""
from criteria.schema import digest
project = Project.objects.get(name="Queued")
project.revisions.create(number=9, document={AWKWARD!r}, sha256=digest({AWKWARD!r}), created_by=User.objects.first())
"""
KEEP_WRITING = f"""
import itertools
from django.core.files.base import ContentFile
from django.db import transaction
from channels_app.projects import editing
from channels_app.review import attachments
submission = Submission.objects.get(project__name="Submitted")
for number in itertools.count():
    with transaction.atomic():
        editing.create_project(firm=submission.project.firm, data={swale(name="Meanwhile")!r})
        attachments._store(submission, submission.submitted_by, ContentFile(b"plan", "Meanwhile"))
    print("wrote", number, flush=True)
"""


def thalweg(*words, status=0, **variables):
    """What the command printed."""
    command = [THALWEG, *map(str, words)]
    done = subprocess.run(command, env=environment(**variables), capture_output=True, text=True, timeout=PATIENCE)
    assert (done.returncode, "Traceback" in done.stderr) == (status, False), done.stdout + done.stderr
    return done.stdout + done.stderr


def survey(folder, **variables):
    code = f"{FROM_CHECKOUT}\nfrom tests.stored.survey import survey; survey()"
    return json.loads(django_shell(folder, code, **variables).splitlines()[-1])


def rows_in(backup):
    """Each table's rows, by column."""
    with ZipFile(backup) as archive:
        return {
            name: [
                dict(zip(table["columns"], json.loads(line), strict=True))
                for line in archive.read(f"tables/{name}.jsonl").splitlines()
            ]
            for name, table in json.loads(archive.read("manifest.json"))["tables"].items()
        }


def rewritten(backup, target, change):
    """A backup with right checksums, whose rows `change` has altered in place."""
    tables = rows_in(backup)
    change(tables)
    with reading(backup) as old, writing(target, "sqlite", old.manifest.migrations) as new:
        for name, table in old.manifest.tables.items():
            lines = (json.dumps(list(row.values())).encode() + b"\n" for row in tables[name])
            new.add(name, table.columns, lines, table.last_id)
    return target


@contextmanager
def writer(folder, **variables):
    """A process that keeps adding a project, an attachment and a history entry, each three in one transaction."""
    own = {"DJANGO_SETTINGS_MODULE": "config.settings", "THALWEG_DATA": folder}
    with Process(sys.executable, "-m", "django", "shell", "--command", KEEP_WRITING, **own, **variables) as process:
        process.expect("wrote 1")
        yield process
        assert process.process.poll() is None, "The writer was made to fail."


def check_backup_under_writes(folder, backup, **variables):
    with writer(folder, **variables) as process:
        thalweg("backup", backup, "--data", folder, **variables)
        tables = rows_in(backup)
        # Attachments are read before the history, and projects after it.
        projects, files = (
            sum(row["name"] == "Meanwhile" for row in tables[f"channels_app.{name}"])
            for name in ("project", "attachment")
        )
        assert projects == files > 1
        process.expect(f"wrote {projects + 1}")
    assert "verify." in thalweg("restore", backup, "--data", folder.with_name("from-under-writes"))
