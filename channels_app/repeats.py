"""Acting once on a request that may arrive several times, and giving each repeat the first answer.

The key is stored in the transaction that does the work. So a repeat waits for the first request to end, and a server
that dies leaves either both the work and its answer, or neither.
"""

import base64
import hashlib
import json
from collections.abc import Callable, Mapping
from datetime import timedelta
from typing import Any

from cryptography.fernet import Fernet
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.http import HttpResponse
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.datastructures import MultiValueDict

from channels_app.models import StoredAnswer

KEPT_FOR = timedelta(hours=24)
REPLAYED = "Idempotent-Replayed"


class KeyReused(Exception):
    """The key was first sent with another request."""


def once(
    *, sender: object, key: str, request: str, act: Callable[[], HttpResponse], keep: Callable[[HttpResponse], bool]
) -> HttpResponse:
    """`request` is a `fingerprint`. An answer that is not one to `keep` leaves the key unused."""
    StoredAnswer.objects.filter(created_at__lt=timezone.now() - KEPT_FOR).delete()

    def derived(purpose: str) -> bytes:
        return salted_hmac(f"repeats.{purpose}", json.dumps([sender, key]), algorithm="sha256").digest()

    cipher, asked = Fernet(base64.urlsafe_b64encode(derived("seal"))), derived(f"request.{request}").hex()
    with transaction.atomic():
        row, first = StoredAnswer.objects.get_or_create(
            key_digest=derived("find").hex(), defaults={"request_digest": asked}
        )
        if not first:
            if row.request_digest != asked:
                raise KeyReused
            return _replay(cipher.decrypt(row.sealed))
        response = act()
        if response.status_code >= 500:
            transaction.set_rollback(True)
        elif keep(response):
            head = json.dumps([response.status_code, dict(response.headers)]).encode()
            row.sealed = cipher.encrypt(head + b"\n" + response.content).decode()
            row.save(update_fields=["sealed"])
        else:
            row.delete()
        return response


def _replay(stored: bytes) -> HttpResponse:
    head, _, content = stored.partition(b"\n")
    status, headers = json.loads(head)
    return HttpResponse(content, status=status, headers=headers | {REPLAYED: "true"})


def fingerprint(*parts: object) -> str:
    """Of what a request says, whatever the order of its fields or the boundary between its files."""
    return hashlib.sha256(ascii(_canonical(parts)).encode()).hexdigest()


def _canonical(value: Any) -> Any:
    if isinstance(value, UploadedFile):
        content = hashlib.sha256()
        for chunk in value.chunks():
            content.update(chunk)
        value.seek(0)
        return value.name, content.hexdigest()
    if isinstance(value, Mapping):
        items = value.lists() if isinstance(value, MultiValueDict) else value.items()
        return {name: _canonical(each) for name, each in sorted(items, key=lambda item: repr(item[0]))}
    return [_canonical(each) for each in value] if isinstance(value, list | tuple) else value
