"""Every internal link and anchor of a built site, and the addresses that it has promised to keep."""

import posixpath
from collections.abc import Iterable, Mapping
from functools import lru_cache
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

from ..engine.errors import InputError, Problem
from ..engine.wording import LANGUAGES, msg


class Page(HTMLParser):
    def __init__(self, html: bytes) -> None:
        super().__init__()
        self.ids: set[str] = set()
        self.links: set[str] = set()
        self.feed(html.decode())

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.ids.update(value for name, value in attrs if name == "id" and value)
        self.links.update(value for name, value in attrs if name in ("href", "src") and value)


@lru_cache(maxsize=256)
def parsed(html: bytes) -> Page:
    """The site and the zip have nearly all their pages in common."""
    return Page(html)


def check_links(
    files: Mapping[str, bytes], published: Iterable[str] = (), frozen: Mapping[str, Iterable[str]] | None = None
) -> None:
    """`files` are by path from the site's root; `published` are addresses inside each language's folder.

    `frozen` has those of each frozen edition, by its folder.
    """
    pages = {name: parsed(data) for name, data in files.items() if name.endswith(".html")}

    def exists(target: str, anchor: str) -> bool:
        # A calculator link's fragment is a scenario, not an anchor.
        needs_anchor = anchor and not anchor.startswith("s=")
        return target in files and (not needs_anchor or (target in pages and anchor in pages[target].ids))

    faults = []
    for name, page in pages.items():
        for link in sorted(page.links):
            parts = urlsplit(link)
            target = (
                posixpath.normpath(posixpath.join(posixpath.dirname(name), unquote(parts.path))) if parts.path else name
            )
            if not parts.scheme and not exists(target, parts.fragment):
                faults.append(msg("command.dead_link", page=name, target=link))
    for folder, addresses in {"": published, **(frozen or {})}.items():
        for address in addresses:
            page_name, _, anchor = address.partition("#")
            if not all(exists(f"{folder}{language}/{page_name}", anchor) for language in LANGUAGES):
                faults.append(msg("command.lost_anchor", address=folder + address))
    if faults:
        raise InputError(*map(Problem, faults))
