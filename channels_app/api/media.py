"""Request bodies, read by the same reader as design files, and designs written as YAML."""

import json
from collections.abc import Mapping
from typing import IO, Any

from django.conf import settings
from rest_framework.exceptions import APIException, ParseError
from rest_framework.parsers import BaseParser
from rest_framework.renderers import JSONRenderer

from criteria.text import load


class TooLarge(APIException):
    status_code = 413


class YamlParser(BaseParser):
    media_type = "application/yaml"

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        body = stream.read(limit + 1)
        if len(body) > limit:
            raise TooLarge(f"A request may hold at most {limit:,} bytes.")
        data = self.load(body)
        if not isinstance(data, dict):
            raise ParseError("Send an object with named fields.")
        return data

    def load(self, body: bytes) -> Any:
        return load(body)


class JsonParser(YamlParser):
    """Unlike the stock parser it lets NaN through, so that validation can name the field that holds it."""

    media_type = "application/json"

    def load(self, body: bytes) -> Any:
        try:
            json.loads(body)  # Or the reader would go on to try it as YAML, which is slow and forgives mistakes.
        except (ValueError, RecursionError) as error:
            raise ParseError(f"Not valid JSON: {error}.") from error
        return super().load(body)


class YamlFileParser(YamlParser):
    """Leaves the body unread, as `content`, for a reader that has limits of its own."""

    def load(self, body: bytes) -> Any:
        return {"content": body}


class JsonFileParser(YamlFileParser):
    media_type = "application/json"


class YamlRenderer(JSONRenderer):
    """Lets a client ask for YAML. The view writes the design itself."""

    media_type = "application/yaml"
    format = "yaml"
