"""The published criteria, which anyone may read."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.http import content_disposition_header

from channels_app.authoring.drafts import export_pack
from channels_app.views.common import page_of
from criteria.differences import differences
from criteria.editions import editions_in_effect, ids_in_force, published_packs, shown_edition, shown_editions
from criteria.models import CriteriaPack, Edition


def pack_list(request: HttpRequest) -> HttpResponse:
    editions = shown_editions().select_related("pack__agency").defer("source_json").order_by("pack__name", "pack")
    page, in_force = page_of(request, editions), ids_in_force()
    packs = [(edition, edition.load(), edition.pk in in_force) for edition in page]
    return render(request, "packs/list.html", {"packs": packs, "page": page})


def pack_page(request: HttpRequest, slug: str, number: int | None = None) -> HttpResponse:
    row = get_object_or_404(published_packs(), slug=slug)
    edition = _edition(row, number)
    context = {
        "row": row,
        "edition": edition,
        "pack": edition.load(),
        "in_force": _in_force(row),
        "editions": row.editions.defer("document_json", "source_json"),
    }
    return render(request, "packs/pack.html", context)


def download(request: HttpRequest, slug: str, number: int) -> HttpResponse:
    edition = get_object_or_404(Edition, pack__slug=slug, number=number)
    headers = {"Content-Disposition": content_disposition_header(True, f"{slug}-edition-{number}.yaml")}
    return HttpResponse(export_pack(edition), content_type="application/yaml; charset=utf-8", headers=headers)


def compare_editions(request: HttpRequest, slug: str) -> HttpResponse:
    """`from` and `to` are editions' numbers: by default the newest and the one before it."""
    row = get_object_or_404(published_packs(), slug=slug)
    editions = {str(each.number): each for each in row.editions.defer("document_json", "source_json")}
    try:
        after = editions[request.GET.get("to") or next(iter(editions))]
        before = editions[request.GET.get("from") or str(max(after.number - 1, 1))]
    except KeyError:
        raise Http404 from None
    context = {
        "row": row,
        "editions": editions.values(),
        "before": before,
        "after": after,
        "differences": differences(before.load(), after.load()),
    }
    return render(request, "packs/compare.html", context)


def _edition(pack: CriteriaPack, number: int | None) -> Edition:
    edition = shown_edition(pack) if number is None else pack.editions.filter(number=number).first()
    if edition is None:
        raise Http404
    edition.pack = pack
    return edition


def _in_force(pack: CriteriaPack) -> Edition | None:
    return editions_in_effect().filter(pack=pack).defer("document_json", "source_json").first()
