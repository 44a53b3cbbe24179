"""The OpenAPI description of `ETag`, `If-Match` and `Idempotency-Key`."""

from typing import Any

from channels_app import repeats
from channels_app.api import idempotency

Json = dict[str, Any]

TEXT = {"type": "string"}
REFUSAL = {"content": {"application/json": {"schema": {"$ref": "#/components/schemas/Errors"}}}}
ETAG = {"schema": TEXT, "description": "Send it as `If-Match` when you change or delete this."}
IF_MATCH = {
    "in": "header",
    "name": "If-Match",
    "schema": TEXT,
    "description": "The `ETag` that you read, or `*` to write over whatever is there.",
}
KEY = {
    "in": "header",
    "name": idempotency.HEADER,
    "schema": TEXT | {"pattern": idempotency.PATTERN},
    "description": "A value of your own, such as a random UUID. Once the request has succeeded, a repeat with the same "
    f"key within {repeats.KEPT_FOR.total_seconds() / 3600:g} hours gets the first answer and does nothing.",
}
REPLAYED = {"schema": TEXT | {"enum": ["true"]}, "description": "Present if this repeats an earlier answer."}


def describe_headers(operation: Json, view: Any, method: str) -> None:
    """A view lists in `tagged_actions` those whose answers have an `ETag`, or whose writes take `If-Match`."""
    if not hasattr(view, "tagged_actions"):  # It stores nothing that a POST could make twice.
        return
    if view.action in view.tagged_actions:
        _answer_with(operation, "ETag", ETAG)
        if method in ("PUT", "PATCH", "DELETE"):
            refusals = {
                "412": "It has changed since the `ETag` in `If-Match`.",
                "428": "No `If-Match` was sent, and this would overwrite someone else's change.",
            }
            _take(operation, IF_MATCH, refusals)
    if method == "POST":
        _answer_with(operation, repeats.REPLAYED, REPLAYED)
        _take(operation, KEY, {"422": f"The `{idempotency.HEADER}` was first sent with another address or body."})


def _answer_with(operation: Json, name: str, header: Json) -> None:
    for status, response in operation["responses"].items():
        if status in ("200", "201", "202") or (status == "204" and name != "ETag"):
            response.setdefault("headers", {})[name] = header


def _take(operation: Json, parameter: Json, refusals: dict[str, str]) -> None:
    operation["parameters"] = [*operation.get("parameters", []), parameter]
    operation["responses"] |= {status: REFUSAL | {"description": text} for status, text in refusals.items()}
