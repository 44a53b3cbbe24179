"""The `thalweg` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.metadata import version

COMMANDS = {
    "serve": "Run the whole application on this machine.",
    "check": "Check design files against a manual, with no server and no database.",
    "profile": "Water surface profiles of a design or a HEC-RAS model.",
    "calc": "Run one calculator on one input or a list of them.",
    "size": "Print a design, resized to pass, as a design document.",
    "convert": "Convert a design between file formats, by their extensions.",
    "report": "Write the calculation package of a design as a PDF.",
    "backup": "Save a whole installation to one file, even while it runs.",
    "restore": "Make an installation from a backup, on SQLite or PostgreSQL.",
    "verify": "Check an installation's stored hashes and its history.",
}


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a console that lacks ² or γ still gets its findings
    words = list(sys.argv[1:] if argv is None else argv)
    parser = argparse.ArgumentParser(prog="thalweg", description="Stormwater channel design and review.")
    parser.add_argument("--version", action="version", version=f"thalweg {version('thalweg')}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if words[:1] == [name]:  # each command pays only for its own imports
            module = import_module(f"config.commands.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    arguments = parser.parse_args(words)
    try:
        status: int = arguments.run(arguments)
        sys.stdout.flush()
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status
