"""Steady one-dimensional HEC-RAS models, read as designs."""

from pathlib import Path

from channels_app.formats.hec_ras.conversion import convert
from channels_app.formats.hec_ras.files import Files, files_at, files_of
from channels_app.formats.hec_ras.flows import read_flows
from channels_app.formats.hec_ras.geometry import read_geometry
from channels_app.formats.hec_ras.plan import read_plan
from channels_app.formats.hec_ras.project import Project, read_project
from channels_app.formats.hec_ras.records import Omission, Reading
from channels_app.formats.imported import Imported
from channels_app.formats.left_out import KIND

__all__ = ["Files", "Project", "files_of", "is_model", "read_model", "read_path", "read_project"]


def is_model(path: Path) -> bool:
    return path.suffix.lower() in (".prj", ".zip") or path.is_dir()


def read_path(path: Path | str, plan: str | None = None) -> Imported:
    """A zip, a folder or a `.prj`. Raises InputError, whose fields name the file and line."""
    return read_model(read_project(files_at(Path(path))), plan)


def read_model(project: Project, plan: str | None = None) -> Imported:
    """By default, the project's current plan."""
    # Numbered, since two that read alike would be taken for one.
    lacking = [Omission(KIND, each, label=f"item {number}") for number, each in enumerate(project.left_out, start=1)]
    reading = Reading(omissions=lacking)
    chosen = read_plan(project, plan, reading)
    geometry = read_geometry(project.entries(chosen.geometry), reading)
    flows = read_flows(project.entries(chosen.flows), reading)
    reading.raise_errors()
    return convert(project, chosen, geometry, flows, reading)
