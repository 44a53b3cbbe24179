"""Which items of a draft have changed since a page was opened. A draft keeps no history, so the page carries marks."""

import json

from channels_app.forms.authoring.base import Json
from channels_app.forms.merging import mark, read_marks

NOUNS = {"rules": "rule", "tables": "table", "terms": "term", "checklist": "checklist item"}
MOST_NAMED = 20


def item_marks(source: Json) -> str:
    return json.dumps(_marks(source), separators=(",", ":"))


def changed_items(source: Json, sent_marks: str) -> list[str]:
    """Such as `changed rule 4.2`."""
    if (was := read_marks(sent_marks)) is None:
        return []
    now = _marks(source)
    found = [
        f"{'added' if name not in was else 'changed' if name in now else 'deleted'} {name}"
        for name in was | now
        if was.get(name) != now.get(name)
    ]
    return found if len(found) <= MOST_NAMED else [*found[:MOST_NAMED], f"{len(found) - MOST_NAMED:,} more"]


def _marks(source: Json) -> dict[str, str]:
    items = {f"{noun} {item.get('id')}": item for part, noun in NOUNS.items() for item in source.get(part) or []}
    items |= {f"example {item.get('name')}": item for item in source.get("examples") or []}
    for part, ids in (source.get("removes") or {}).items():
        items |= {f"the removal of {NOUNS.get(part, part)} {each}": True for each in ids}
    rest = {key: value for key, value in source.items() if key not in (*NOUNS, "examples", "removes")}
    return {name: mark(item) for name, item in (items | {"the particulars": rest}).items()}
