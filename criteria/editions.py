"""Which edition of a pack is in force, and how the shipped packs become editions."""

import json
from datetime import date
from itertools import count
from typing import Any

from django.db import transaction
from django.db.models import OuterRef, Q, QuerySet, Subquery
from django.db.models.functions import Coalesce
from django.utils import timezone

from criteria.errors import InputError, suggestion
from criteria.library import shipped_packs, shipped_source
from criteria.models import CriteriaPack, Edition
from criteria.pack import Pack


def editions_in_effect() -> QuerySet[Edition]:
    """Editions whose date has come, newest first."""
    shipped_first = Q(number=1, pack__agency=None)  # in force even if the site's time zone is moved west
    return Edition.objects.filter(Q(effective_date__lte=timezone.localdate()) | shipped_first).order_by("-number")


def current_edition(pack: CriteriaPack) -> Edition:
    return editions_in_effect().filter(pack=pack).latest("number")


def shown_edition(pack: CriteriaPack) -> Edition | None:
    """What a reader sees first: the edition in force, or else the first to come. None if none is published."""
    return shown_editions().filter(pack=pack).first()


def shown_editions() -> QuerySet[Edition]:
    """The `shown_edition` of every published pack."""
    first = Edition.objects.filter(pack=OuterRef("pack")).order_by("number").values("pk")[:1]
    return Edition.objects.filter(pk=Coalesce(_in_force(), Subquery(first)))


def ids_in_force() -> set[int]:
    """Of each pack's edition in force."""
    return set(Edition.objects.filter(pk=_in_force()).values_list("pk", flat=True))


def _in_force() -> Subquery:
    return Subquery(editions_in_effect().filter(pack=OuterRef("pack")).values("pk")[:1])


def published_packs() -> QuerySet[CriteriaPack]:
    return CriteriaPack.objects.filter(pk__in=Edition.objects.values("pack"))


def packs_in_force() -> QuerySet[CriteriaPack]:
    """The only packs that a project may choose, or another pack build on."""
    return CriteriaPack.objects.filter(pk__in=editions_in_effect().values("pack"))


def find_in_force(slug: str) -> Pack:
    if edition := editions_in_effect().filter(pack__slug=slug).first():
        return edition.load()
    hint = suggestion(slug, packs_in_force().values_list("slug", flat=True))
    raise InputError.at("criteria", f"No criteria pack '{slug}' is in force.{hint}")


def add_edition(row: CriteriaPack, pack: Pack, source: dict[str, Any], effective_date: date, **more: Any) -> Edition:
    """The caller holds the lock on `row`."""
    row.name = pack.name
    row.save(update_fields=["name"])
    return row.editions.create(
        number=row.editions.count() + 1,
        document_json=json.dumps(pack.document()),
        source_json=json.dumps(source),
        sha256=pack.sha256(),
        effective_date=effective_date,
        **more,
    )


@transaction.atomic
def load_shipped_packs() -> list[Edition]:
    """Store each shipped pack that is new or has changed as a new edition, and return those editions."""
    packs = shipped_packs()
    rows = {pack_id: _shipped_row(pack_id) for pack_id in packs}
    added = []
    for pack_id, row in rows.items():
        pack = packs[pack_id].model_copy(update={"id": row.slug})
        if (latest := row.editions.first()) and latest.sha256 == pack.sha256():
            continue
        # The source names the others by their own ids, which here would lead to an agency's pack.
        displaced = any(rows[name].shipped_id for name in rows.keys() & {pack_id, *(b.id for b in pack.based_on)})
        source = pack.document() if displaced else shipped_source(pack_id)
        added.append(add_edition(row, pack, source, timezone.localdate()))
    return added


def _shipped_row(pack_id: str) -> CriteriaPack:
    """An agency keeps an id that it took first, and the shipped pack gets the next free one: `id-2`."""
    shipped = CriteriaPack.objects.select_for_update().filter(agency=None)
    if row := shipped.filter(Q(slug=pack_id, shipped_id="") | Q(shipped_id=pack_id)).first():
        return row
    taken = set(CriteriaPack.objects.values_list("slug", flat=True))
    if pack_id not in taken:
        return CriteriaPack.objects.get_or_create(slug=pack_id, agency=None)[0]
    free = next(slug for number in count(2) if (slug := f"{pack_id}-{number}") not in taken)
    return CriteriaPack.objects.create(slug=free, shipped_id=pack_id)
