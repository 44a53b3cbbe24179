"""A design as a steady HEC-RAS project, in a zip."""

from channels_app.design import Report
from channels_app.design.solution import Solution
from channels_app.formats.archives import safe_name, zipped
from channels_app.formats.hec_ras.writing.flows import flow_lines
from channels_app.formats.hec_ras.writing.geometry import geometry_lines
from channels_app.formats.hec_ras.writing.rivers import River, rivers_of
from channels_app.formats.hec_ras.writing.sections import Cutter
from channels_app.formats.hec_ras.writing.syntax import VERSION, Notes, description, short_names, text
from channels_app.formats.left_out import notices
from criteria.errors import FieldError, InputError
from criteria.facts import Missing
from criteria.schema import MOST_ERRORS

MOST_PLANS = 99
_METHODS = (
    "K Sum by GR= 0 ",
    "Std Step Tol= 0.003 ",
    "Critical Tol= 0.003 ",
    "Num of Std Step Trials= 40 ",
    "Max Error Tol= 0.1 ",
    "Flow Tol Ratio= 0.001 ",
    "Friction Slope Method= 1 ",
    "Parabolic Critical Depth",
)
_ALWAYS = (
    "Manning's n is that for capacity. Linings, soils, bends, drop structures and criteria are not held.",
    "HEC-RAS uses its own constants, and places a jump only as closely as the sections are spaced.",
    "The plan view is a schematic, and is not georeferenced.",
)


def write(report: Report) -> bytes:
    """Storms share a plan where they share a geometry. Grass has another n in each storm, and so another geometry."""
    solution, notes = report.solution, dict.fromkeys(_ALWAYS)
    cutters = {name: Cutter(solved, notes) for name, solved in solution.reaches.items()}
    design, rivers = solution.design, rivers_of(solution, {name: each.stations for name, each in cutters.items()})
    plans = _geometries(solution, rivers, cutters, notes)
    if len(plans) > 1:
        notes["Manning's n differs by storm, so each has its own plan. That n holds only at the storm's flow."] = None
    regimes = {reach.regime if reach.sections else "mixed" for reach in design.reaches}
    if len(regimes) > 1:
        notes["The plan is for mixed flow, although the design keeps some reaches subcritical."] = None
    files, listed = {}, []
    profiles = dict(zip((each.name for each in design.storms), short_names(s.name for s in design.storms), strict=True))
    for number, (geometry, storms) in enumerate(plans.items(), start=1):
        title = "All storms" if len(plans) == 1 else profiles[storms[0]]
        parts = [f"Geom File=g{number:02}", f"Flow File=f{number:02}"]
        regime = "Mixed Flow" if "mixed" in regimes else "Subcritical Flow"
        flows = flow_lines(rivers, {storm: profiles[storm] for storm in storms}, notes)
        files[f"g{number:02}"] = [f"Geom Title={title}", VERSION, *geometry]
        files[f"f{number:02}"] = [f"Flow Title={title}", VERSION, *flows]
        files[f"p{number:02}"] = [
            f"Plan Title={title}",
            VERSION,
            f"Short Identifier={title}",
            *parts,
            regime,
            *_METHODS,
        ]
        listed += [*parts, f"Plan File=p{number:02}"]
    files["prj"] = [
        f"Proj Title={text(design.name)[:40]}",
        "Current Plan=p01",
        "Default Exp/Contr=0.3,0.1",
        "English Units" if design.units == "US" else "SI Units",
        *sorted(listed),
        *description([f"Written by Thalweg from the design with SHA-256 {design.sha256()}.", *notices(design), *notes]),
    ]
    stem = safe_name(design.name)
    return zipped({f"{stem}.{kind}": "\r\n".join([*lines, ""]).encode("ascii") for kind, lines in files.items()})


def _geometries(
    solution: Solution, rivers: list[River], cutters: dict[str, Cutter], notes: Notes
) -> dict[tuple[str, ...], list[str]]:
    """The lines of each geometry, with its storms. A storm that lacks an input is left out, and never made up."""
    if not rivers or not solution.design.storms:
        raise InputError.at("", "A HEC-RAS project needs a reach and a storm.")
    plans: dict[tuple[str, ...], list[str]] = {}
    errors: list[FieldError] = []
    for storm in solution.design.storms:
        sections = {}
        for index, (name, cutter) in enumerate(cutters.items()):
            try:
                sections[name] = cutter.sections(storm.name)
            except Missing as problem:
                errors.append(FieldError(f"reaches.{index}", f"{name}: {problem}"))
                notes[f"The storm {storm.name} is left out. In {name}: {problem}"] = None
        if len(sections) == len(cutters):
            plans.setdefault(tuple(geometry_lines(rivers, sections)), []).append(storm.name)
    if not plans:
        raise InputError(list(dict.fromkeys(errors))[:MOST_ERRORS])
    if len(plans) > MOST_PLANS:
        raise InputError.at("storms", f"HEC-RAS holds {MOST_PLANS} plans, and each of these storms needs its own.")
    return plans
