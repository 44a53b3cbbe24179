"""`python -m tests.benchmarks.service`: a county's service under load. docs/capacity.md has the method."""

import argparse
import os
import platform
import shutil
import sys
from contextlib import redirect_stdout
from pathlib import Path

from tests.benchmarks.service import burst, crowd
from tests.benchmarks.service.installation import county, seeded

PARTS = {
    "crowd": lambda site, given: crowd.run(site, seconds=given.seconds, think=given.think, each_route=given.routes),
    "saturate": lambda site, given: crowd.saturate(site, seconds=given.seconds // 4),
    "burst": lambda site, given: burst.run(site, count=given.runs, sample=given.runs // 5, rounds=7),
}


def main() -> int:
    given, table, missed = _arguments(), sys.stdout, False
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Subject | Measured | Target |\n|---|---|---|")
    with (
        given.log.open("w") as log,
        redirect_stdout(log),  # Each server prints its output as it stops.
        seeded(given.projects, given.keep) as original,
        county(original) as site,
    ):
        counts = "(SELECT count(*) FROM channels_app_project), (SELECT count(*) FROM channels_app_run)"
        [(projects, runs, size)] = site.database.sql(f"SELECT {counts}, pg_database_size(current_database())")
        print(f"| Stored | {projects:,} projects, {runs:,} runs, {size / 1e6:,.0f} MB | |", file=table)
        for name in given.parts or PARTS:
            for row in PARTS[name](site, given):
                target = row.target if row.met else f"{row.target}: MISSED"
                print(f"| {row.subject} | {row.ours} | {target} |", file=table, flush=True)
                missed |= not row.met
    return int(missed)


def _arguments():
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks.service", description="Load Thalweg on loopback.")
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; all by default")
    parser.add_argument("--projects", type=int, default=10_000, help="how many to store")
    parser.add_argument("--seconds", type=int, default=120, help="for how long the users work")
    parser.add_argument("--think", type=float, nargs=2, default=(1, 5), metavar=("LEAST", "MOST"), help="their pause")
    parser.add_argument("--runs", type=int, default=1000, help="in the burst; from 10 to a fifth of the projects")
    parser.add_argument("--routes", action="store_true", help="also print each route's times")
    parser.add_argument("--keep", metavar="NAME", help="keep the seeded database under this name, or use it again")
    parser.add_argument(
        "--log", type=Path, default=os.devnull, metavar="FILE", help="where to write the servers' output"
    )
    given = parser.parse_args()
    if unknown := set(given.parts) - set(PARTS):
        parser.error(f"no part is named {', '.join(sorted(unknown))}; choose from {', '.join(PARTS)}")
    if not 10 <= given.runs <= given.projects // 5:
        parser.error("--runs must be from 10 to a fifth of --projects")
    if not (os.environ.get("TEST_DATABASE_URL") and shutil.which("redis-server")):
        parser.error("it needs redis-server, and in TEST_DATABASE_URL a PostgreSQL role that may create databases")
    return given


if __name__ == "__main__":
    sys.exit(main())
