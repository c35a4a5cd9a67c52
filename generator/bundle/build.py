"""The whole build, from validated rules to the files of the site."""

import tempfile
from pathlib import Path

from ..engine.inputs.limits import DOCUMENT_BYTES
from ..engine.inputs.text import decode
from ..files import about, read_limited
from ..pages.cases import worked_cases
from ..pages.downloads import make_downloads
from ..pages.markdown import Contents, root_pages
from ..pages.version import versions
from ..rulebook.book import Rulebook
from ..rulebook.frozen import OFFICIAL_TEXT, PUBLISHED_ANCHORS
from ..rulebook.official import OfficialText, read_official_text
from .assets import write_assets, write_edition_assets
from .editions import placed, with_lost_anchors
from .licences import write_licences
from .link_check import check_links
from .mkdocs_site import build_language
from .node import Progress, packages
from .offline import bundle_files, with_zip


def gather_contents(book: Rulebook, official: OfficialText | None, site: Path, progress: Progress) -> Contents:
    """Writes the assets and licences into `site`, and returns what the newest edition's pages are made from."""
    modules, languages, cases = packages(progress), versions(book), worked_cases(book)
    assets, licences = write_assets(site, book, languages, modules, progress), write_licences(site, modules)
    progress("command.step.pages")
    downloads = make_downloads(book, languages, cases, official)
    return Contents(book, official, languages, cases, downloads, assets, licences)


def _frozen_contents(book: Rulebook, newest: Contents, site: Path) -> Contents:
    """The runtime, the scripts and the licences are shared."""
    languages, cases, text = versions(book), worked_cases(book), book.folder / OFFICIAL_TEXT
    with about(text):
        official = read_official_text(text) if text.exists() else None
    assets = {**newest.assets, **write_edition_assets(site, book, languages, newest.book.rules)}
    downloads = make_downloads(book, languages, cases, official)
    return Contents(book, official, languages, cases, downloads, assets, newest.licences, newest.book)


def build_site(book: Rulebook, official: OfficialText | None, progress: Progress) -> dict[str, bytes]:
    """Every file of the site, by its path from the root."""
    with tempfile.TemporaryDirectory() as scratch:
        site = Path(scratch) / "site"
        site.mkdir()
        newest = gather_contents(book, official, site, progress)
        editions = [*(_frozen_contents(each, newest, site) for each in book.earlier), newest]
        files = _files_in(site)
        for contents in editions:
            own = _edition_files(contents, Path(scratch) / contents.book.rules.edition.slug)
            files |= placed(own, contents.book.rules.edition.folder)
            if contents.book.rules.edition == book.rules.current.edition:
                current = contents
                files |= placed(own, "")
    files |= {name: text.encode() for name, text in root_pages(current).items()}
    published = _published_anchors(current.book.folder)
    files = with_lost_anchors(files, published, current)

    progress("command.step.pack")
    bundle = bundle_files(files)
    files = with_zip(files, bundle)
    frozen = {each.rules.edition.folder: _published_anchors(each.folder) for each in book.earlier}
    check_links(files, published, frozen)
    check_links(bundle)
    return files


def _edition_files(contents: Contents, scratch: Path) -> dict[str, bytes]:
    for version in contents.versions:
        build_language(contents, version, scratch / "projects", scratch / "pages")
    return _files_in(scratch / "pages") | {f"downloads/{each.name}": each.data for each in contents.downloads}


def _files_in(folder: Path) -> dict[str, bytes]:
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def _published_anchors(rules: Path) -> list[str]:
    with about(rules / PUBLISHED_ANCHORS):
        text = decode(read_limited(rules / PUBLISHED_ANCHORS, DOCUMENT_BYTES), DOCUMENT_BYTES).text
    return [line.strip() for line in text.splitlines() if line.strip() and not line.startswith("#")]
