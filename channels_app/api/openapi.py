"""What the OpenAPI description cannot infer: the error body, the token, and the design document's own schema."""

import json
from typing import Any

from drf_spectacular.extensions import OpenApiAuthenticationExtension, OpenApiSerializerExtension
from drf_spectacular.openapi import AutoSchema

from channels_app.api.header_schemas import REFUSAL, describe_headers
from channels_app.design import design_schema

PREFIX = "Design"  # Keeps the design's definitions apart from the API's own Reach and Storm.
TEXT = {"type": "string"}
ERRORS = {
    "type": "object",
    "required": ["errors"],
    "properties": {
        "errors": {
            "type": "array",
            "items": {
                "type": "object",
                "required": ["field", "message"],
                "properties": {
                    "field": TEXT
                    | {"description": "A dotted path such as `section.depth`; empty if no field is at fault."},
                    "message": TEXT,
                },
            },
        }
    },
}
THROTTLED = REFUSAL | {
    "description": "Too many requests, or too many wrong passwords.",
    "headers": {"Retry-After": {"schema": {"type": "integer"}, "required": True, "description": "Seconds to wait."}},
}


class Schema(AutoSchema):
    def get_operation(self, *args: Any, **kwargs: Any) -> dict[str, Any] | None:
        operation = super().get_operation(*args, **kwargs)
        if operation:
            operation["responses"]["4XX"] = {
                "description": "The request was refused.",
                "content": {"application/json": {"schema": {"$ref": "#/components/schemas/Errors"}}},
            }
            operation["responses"]["429"] = THROTTLED
            describe_headers(operation, self.view, self.method)
        return operation


class BearerScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = "channels_app.api.authentication.BearerAuthentication"
    name = "token"
    priority = 1

    def get_security_definition(self, auto_schema: AutoSchema) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}


class DocumentScheme(OpenApiSerializerExtension):  # type: ignore[no-untyped-call]
    """Describes a design, or one of its storms or reaches, by the design's JSON Schema."""

    target_class = "channels_app.api.serializers.projects.DesignSerializer"
    match_subclasses = True

    def map_serializer(self, auto_schema: AutoSchema, direction: str) -> dict[str, Any]:
        schema, definitions = _design_schemas()
        if self.target.collection:
            schema = definitions[schema["properties"][self.target.collection]["items"]["$ref"].split("/")[-1]]
            schema["properties"] = {"id": {"type": "integer", "readOnly": True}, **schema["properties"]}
        if self.target.partial:
            schema.pop("required", None)
        return schema


def add_design_components(result: dict[str, Any], **_: Any) -> dict[str, Any]:
    result["components"]["schemas"] |= {"Errors": ERRORS, **_design_schemas()[1]}
    return result


def _design_schemas() -> tuple[dict[str, Any], dict[str, Any]]:
    """The design's schema and its definitions, with references pointing among OpenAPI's components."""
    schema = json.loads(json.dumps(design_schema()).replace("#/$defs/", f"#/components/schemas/{PREFIX}"))
    definitions = {PREFIX + name: definition for name, definition in schema["$defs"].items()}
    return {key: value for key, value in schema.items() if not key.startswith("$")}, definitions
