"""Stores a database and a backup of the present schema: `python -m tests.stored.store`.

Both are named for the last migration. With `--code DIR`, an earlier checkout makes the database.
"""

import argparse
import lzma
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from tests.processes import THALWEG, environment
from tests.stored import FOLDER

ROOT = FOLDER.parents[1]
# The application is imported from the working folder, and then the tests from this checkout.
FILL = f"import django, sys; django.setup(); sys.path[0] = {str(ROOT)!r}; from tests.stored.fill import fill; fill()"


def store(code):
    name = max(path.stem for path in code.glob("channels_app/migrations/0*.py"))
    with tempfile.TemporaryDirectory() as folder:
        variables = environment(DJANGO_SETTINGS_MODULE="config.settings", THALWEG_DATA=folder)
        subprocess.run([sys.executable, "-B", "-c", FILL], cwd=code, env=variables, check=True)
        database = Path(folder, "thalweg.sqlite3")
        with closing(sqlite3.connect(database)) as connection:
            connection.execute("VACUUM")
        content = database.read_bytes()
        if found := [path for path in map(str, (folder, code, ROOT, sys.prefix)) if f"{path}/".encode() in content]:
            sys.exit(f"Nothing was stored, since a row names {found[0]}.")
        subprocess.run([THALWEG, "backup", FOLDER / f"{name}.zip"], env=variables, check=True)
        (FOLDER / f"{name}.sqlite3.xz").write_bytes(lzma.compress(content))
    print(f"Stored {name}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--code", type=Path, default=ROOT, metavar="DIR")
    store(parser.parse_args().code.resolve())
