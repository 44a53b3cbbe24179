"""Values that break careless code, and every way to put one into an input that is otherwise good."""

import json
import os
import traceback

# To search further than the usual run: another seed, a multiple of its requests, and a pattern for the addresses.
SEED = int(os.environ.get("FUZZ_SEED", "1"))
EFFORT = float(os.environ.get("FUZZ_EFFORT", "1"))
ONLY = os.environ.get("FUZZ_ONLY", "")

TEXTS = [
    *("", " ", "x", "\0", "a\0b", "a\r\nb: c", "<b>%s{0}'\"\\", "²", "٣", "🌊" * 70, "x" * 300, "x" * 20_000),
    *("0", "-1", "1.5", "40000", str(2**31), str(2**63), str(-(2**63) - 1), "9" * 400, "9" * 5000),
    *("nan", "inf", "-inf", "1e308", "-1e308", "1e-320", "1e999", "1/0", "0:0", "1e308 mi", "1e-320%"),
    *("0001-01-01", "9999-12-31", "[" * 2000, '{"a": NaN}', '{"\\u0000": "\\ud800"}'),
]
NUMBERS = [0, -1, 1.5, 40_000, 2**31, 2**63, -(2**63) - 1, 10**400, 1e308, -1e308, 1e-320, 1e-9, 1e9]
NUMBERS += [float("nan"), float("inf"), float("-inf")]
JSON_VALUES = [
    *NUMBERS,
    *("", "x", "a\0b", "\ud800", "a\r\nb: c", "x" * 300, "x" * 20_000, "²", "9" * 5000, "nan", "1e308 mi", "1e-320%"),
    *("0001-01-01", "9999-12-31", None, True, [], {}, [None], [[]], [{}], {"a\0b": 1}, {"\ud800": 1}, {"": {}}),
    json.loads("[" * 25 + "]" * 25),
]


def some(chance, count, choices):
    choices = list(choices)
    return chance.sample(choices, min(len(choices), round(count * EFFORT)))


def crash(error):
    """Where it was raised, and not the value, so that one bug is told once."""
    frames = traceback.extract_tb(error.__traceback__)
    ours = [frame for frame in frames if "site-packages" not in frame.filename]
    return "".join(traceback.format_list([*ours[-3:], frames[-1]])) + type(error).__name__


def paths_in(data, path=()):
    """The keys that lead to each value, however deep. Of a list, only to its first two items."""
    items = data.items() if isinstance(data, dict) else enumerate(data[:2]) if isinstance(data, list | tuple) else ()
    for key, value in items:
        yield (*path, key)
        yield from paths_in(value, (*path, key))


def replaced(data, path, value):
    if not path:
        return value
    copy = dict(data) if isinstance(data, dict) else list(data)
    copy[path[0]] = replaced(data[path[0]], path[1:], value) if path[1:] else value
    return copy
