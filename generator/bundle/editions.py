"""Where an edition's files go: to its permanent address and, for the current one, to the site's root as well."""

from collections.abc import Mapping, Sequence

from ..engine.render.html import escape
from ..pages.markdown import PLACE, ROOT, Contents
from .link_check import parsed


def placed(files: Mapping[str, bytes], folder: str) -> dict[str, bytes]:
    """`folder` is "" or ends with a slash."""
    up = ("../" * (folder.count("/") + 1)).encode()
    return {
        folder + name: data.replace(ROOT.encode(), up).replace(PLACE.encode(), folder.encode())
        if name.endswith(".html")
        else data
        for name, data in files.items()
    }


def with_lost_anchors(files: Mapping[str, bytes], published: Sequence[str], current: Contents) -> dict[str, bytes]:
    """An anchor that the current edition has dropped stays at the foot of its page, and leads to where it still is."""
    found = dict(files)
    for version in current.versions:
        for page, _, anchor in (address.partition("#") for address in published):
            name = f"{version.folder}/{page}"
            if not anchor or name not in files or anchor in parsed(files[name]).ids:
                continue
            for book in reversed(current.editions):
                older = files.get(book.rules.edition.folder + name)
                if older and anchor in parsed(older).ids:
                    text = escape(version.say("site.to_edition", edition=book.rules.edition.id))
                    link = f'<a href="../{book.rules.edition.folder}{name}#{escape(anchor)}">{text}</a>'
                    gone = escape(f"{version.say('site.gone')} {anchor}.")
                    note = f'<p class="rb-note" id="{escape(anchor)}">{gone} {link}</p>'
                    found[name] = found[name].replace(b"</article>", f"{note}</article>".encode(), 1)
                    break
    return found
