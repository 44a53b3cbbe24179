"""What other programs may rely on, one thing a line. `python -m tests.surface` adds what is new to the stored list."""

import argparse
import ast
import os
import re
from importlib import import_module
from pathlib import Path

import django
from django.urls import URLResolver, get_resolver

import config
from config.cli import COMMANDS
from tests.routes import API, plain

STORED = Path(__file__).parent / "config" / "public_surface.txt"
VARIABLE = re.compile(r"THALWEG_[A-Z_]*[A-Z]|DATABASE_URL|CELERY_BROKER_URL")


def surface():
    return {*addresses(get_resolver().url_patterns), *commands(), *variables()}


def stored():
    return set(STORED.read_text().splitlines())


def addresses(patterns, prefix=""):
    for each in patterns:
        route = prefix + plain(str(each.pattern))
        if isinstance(each, URLResolver):
            yield from addresses(each.url_patterns, route)
            continue
        path, view = re.sub("{.*?}", "{}", f"/{route}"), each.callback
        if each.name:
            yield f"route {path} {each.name}"
        if route.startswith(API) and hasattr(view, "cls"):
            methods = getattr(view, "actions", None) or [m for m in view.cls.http_method_names if hasattr(view.cls, m)]
            yield from (f"api {path} {method.upper()}" for method in set(methods) - {"head", "options"})


def commands():
    for name in COMMANDS:
        parser = argparse.ArgumentParser(add_help=False)
        import_module(f"config.commands.{name}").add_arguments(parser)
        yield f"command {name}"
        for action in parser._actions:
            for flag in action.option_strings or [action.metavar or action.dest]:
                yield f"command {name} {flag}"
                yield from (f"command {name} {flag} {choice}" for choice in action.choices or ())


def variables():
    """Those that config/ has as whole strings, which a mention in a message is not."""
    for path in Path(config.__file__).parent.rglob("*.py"):
        texts = (node.value for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Constant))
        yield from (f"variable {text}" for text in texts if isinstance(text, str) and VARIABLE.fullmatch(text))


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    STORED.write_text("".join(f"{line}\n" for line in sorted(stored() | surface())))
