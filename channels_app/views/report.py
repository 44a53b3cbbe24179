"""A stored report, arranged for `results/report.html`."""

from collections import Counter
from collections.abc import Mapping

from channels_app.design.warnings import Caution, warnings_of, with_warnings
from channels_app.models import Run
from channels_app.views.explorer import Explorer
from channels_app.views.findings import STATUS_WORDS, Json, entries, worst_first

HEADLINES = {"pass": "Passes", "fail": "Fails", "incomplete": "Incomplete"}


def present(run: Run, query: Mapping[str, object], warnings: list[Caution] | None = None) -> Json | None:
    """None until the run has finished. A submission gives its `warnings`, which are more than the run's."""
    if run.status != Run.Status.FINISHED or not run.report:
        return None
    results = run.report["results"]
    findings = worst_first(run.report["findings"])
    counts = Counter(finding["status"] for finding in findings)
    tally = ", ".join(f"{count:,} {STATUS_WORDS[status]}" for status, count in counts.items())
    listed = entries(findings)
    blocking = [entry for entry in listed if entry["status"] in ("fail", "missing")]
    warnings = warnings_of(run.report) if warnings is None else warnings
    return {
        "headline": with_warnings(HEADLINES[run.verdict], len(warnings)),
        "status": "advisory" if warnings and run.verdict == "pass" else run.verdict,
        "warnings": warnings,
        "units": results["units"],
        "entries": listed,
        "blocking": blocking[:5],
        "more_blocking": sum(entry.get("count", 1) for entry in blocking[5:]),
        "tally": f"Checks: {tally}" if findings else "",
        "statuses": {status: STATUS_WORDS[status] for status in counts},
        "unsolved": _unsolved(results),
        "explorer": Explorer(run, query) if results["reaches"] else None,
    }


def _unsolved(results: Json) -> list[Json]:
    """Those of the whole model, then those of each reach from downstream up."""
    return [
        item | {"reach": owner.get("name"), "kind": item["kind"].replace("-", " ")}
        for owner in (results, *results["reaches"])
        for item in sorted(owner.get("unsolved", ()), key=lambda item: item["station"] or 0.0)
    ]
