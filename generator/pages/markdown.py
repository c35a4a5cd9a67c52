"""The templates of docs/, filled in for one language."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ..engine.alphabet import fold
from ..engine.law.plan import basic_blocks
from ..engine.render.chart_plotly import to_plotly
from ..engine.render.chart_svg import to_svg
from ..engine.render.html import to_html
from ..engine.views.mask import mask_blocks, mask_chart, span_text
from ..engine.wording import Text, Wording, msg
from ..paths import DOCS
from ..rulebook.book import Rulebook
from ..rulebook.official import OfficialText
from .band import band_picture, block_card
from .calculator import calculator_context
from .cases import Case
from .downloads import OFFICIAL_NAME, Download
from .links import calculator_link
from .prose import ProseWriter, official_markup
from .readings import READING_PARTS, reading_groups, readings_of
from .version import PAGES, Version, part_title

ZIP_NAME = "rulebook-offline.zip"
# The zip cannot hold itself or its own checksum: its copy of the page lacks what stands between these marks.
SITE_ONLY = {
    "start": Markup("<!--site-only-->"),
    "end": Markup("<!--/site-only-->"),
    "zip": ZIP_NAME,
    "sha256": "SHA-256-OF-THE-ZIP",
}
_SERBIAN_ORDER = "абвгдђежзијклљмнњопрстћуфхцчџш"


class Licence(NamedTuple):
    name: str
    path: str


@dataclass(frozen=True)
class Contents:
    """All that the pages are made from. `assets` are paths from the site's root."""

    book: Rulebook
    official: OfficialText | None
    versions: Sequence[Version]
    cases: Sequence[Case]
    downloads: Sequence[Download]
    assets: Mapping[str, str]
    licences: Sequence[Licence]

    @property
    def pages(self) -> tuple[str, ...]:
        return (*PAGES[:2], "official", *PAGES[2:]) if self.official else PAGES

    @property
    def site_url(self) -> str:
        """With a final slash; empty until the publisher sets it."""
        address = self.book.publisher.site_url
        return address.rstrip("/") + "/" if address else ""


@cache
def _templates() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(DOCS), autoescape=True, undefined=StrictUndefined, trim_blocks=True
    )
    environment.filters["official_markup"] = official_markup
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    return environment


def markdown_pages(contents: Contents, version: Version) -> dict[str, str]:
    book, say = contents.book, version.say
    rules, plain_prose = book.rules, ProseWriter(say)
    context = {
        "book": book,
        "rules": rules,
        "edition": rules.edition,
        "publisher": book.publisher,
        "official": contents.official,
        "official_name": OFFICIAL_NAME,
        "anchors": book.anchors(),
        "downloads": contents.downloads,
        "licences": contents.licences,
        "site_only": SITE_ONLY,
        "tag": version.tag,
        "say": say,
        "t": say,
        "text": lambda sr, en: plain_prose(Text(sr, en)),
        "prose": ProseWriter(say, book.glossary),
        "part_title": partial(part_title, say=say),
        "span_text": partial(span_text, say=say),
        "reading_groups": reading_groups(rules),
        "reading_parts": READING_PARTS,
        "readings_of": partial(readings_of, rules),
        "band_picture": Markup(band_picture(rules, say)),
        "basic_blocks": basic_blocks(rules),
        "block_cards": [block_card(rules, block, say) for block in basic_blocks(rules)],
        "glossary": sorted(book.glossary, key=lambda term: _alphabetical(say(term.term))),
        "cases": [_drawn(book, case, say) for case in contents.cases],
        **calculator_context(rules, contents.cases, contents.assets, say),
    }
    return {f"{page}.md": _templates().get_template(f"{page}.md").render(context) for page in contents.pages}


def _alphabetical(term: str) -> tuple[list[int], str]:
    """Cyrillic terms in the order of that alphabet, after those in Latin letters."""
    is_cyrillic = term[0].lower() in _SERBIAN_ORDER
    return [_SERBIAN_ORDER.find(letter) for letter in term.lower() if is_cyrillic], fold(term)


def _drawn(book: Rulebook, case: Case, say: Wording) -> dict[str, Any]:
    chart = mask_chart(book.rules, case.mask, say)
    return vars(case) | {
        "chart": {"picture": Markup(to_svg(chart, say)), "figure": to_plotly(chart, say)},
        "table": Markup(to_html(mask_blocks(book.rules, case.mask, say))),
        "link": calculator_link(case.scenario.data),
    }


def root_pages(contents: Contents) -> dict[str, str]:
    """The pages that belong to no one language."""
    book, page = contents.book, _templates().get_template("root/index.html")
    context = vars(contents) | {
        "url": contents.site_url,
        "pages": contents.pages,
        "band": book.rules.spans["band"].label,
    }
    return {
        "index.html": page.render(context, missing=False, title=book.rules.edition.short_title),
        "404.html": page.render(context, missing=True, title=msg("site.missing")),
        "sitemap.xml": _templates().get_template("root/sitemap.xml").render(context),
    }


def theme_settings(contents: Contents, version: Version) -> dict[str, object]:
    """What docs/theme/main.html and the site's script show around every page."""
    say, rules, publisher, assets = version.say, contents.book.rules, contents.book.publisher, contents.assets
    scripted = ("found", "not_found", "search_failed", "copy_link", "copy_citation", "copied", "copy_by_hand")
    citation = say("site.citation", title=rules.edition.title, part="{part}", link="{link}")
    return {
        "language": version.folder,
        "tag": version.tag,
        "url": contents.site_url,
        "languages": [{"folder": each.folder, "tag": each.tag, "name": each.name} for each in contents.versions],
        "assets": dict(assets),
        "description": f"{say(rules.edition.title)} ({say(rules.edition.gazette)})",
        "status": say(publisher.status),
        "notice": say(rules.edition.notice),
        "publisher": say(publisher.name) if publisher.name else "",
        "official_url": publisher.official_url,
        "words": {
            name: say(f"site.{name}", fingerprint=rules.fingerprint)
            for name in ("unpack", "language", "search", "dark", "pages", "official", "fingerprint")
        },
        "script": {
            "language": version.folder,
            "publicFolder": contents.site_url and f"{contents.site_url}{version.folder}/",
            "plotly": f"../{assets['plotly']}",
            "search": [f"../{assets['search']}", f"../{assets[f'entries-{version.folder}']}"],
            "words": {name: say.template(f"site.{name}") for name in scripted} | {"citation": citation},
        },
    }
