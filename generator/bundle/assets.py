"""Scripts, styles and the runtime, each under a name that changes with its content."""

import json
import shutil
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from ..engine.law.model import Rules
from ..pages.calculator import prepared_answers
from ..pages.cases import worked_cases
from ..pages.search import search_entries
from ..pages.version import Version
from ..paths import WEB
from ..rulebook.book import Rulebook
from .node import HERE, Progress, digest, run_node
from .runtime import library_part, model_part, python_part, workbook_part


def write_assets(
    site: Path, book: Rulebook, versions: Sequence[Version], modules: Path, progress: Progress
) -> dict[str, str]:
    """Returns each asset's path from the site's root."""
    with tempfile.TemporaryDirectory() as scratch:
        # From a copy, since esbuild would heed any tsconfig.json or node_modules above the sources.
        web, out = shutil.copytree(WEB, Path(scratch) / "web"), Path(scratch) / "out"
        run_node(HERE / "scripts.mjs", modules, web, out, cwd=Path(scratch))
        files = {path.name: path.read_bytes() for path in sorted(out.iterdir())}
    files |= {
        "icon.svg": (WEB / "icon.svg").read_bytes(),
        "plotly.js": (modules / "plotly.js-basic-dist-min" / "plotly-basic.min.js").read_bytes(),
        "python.js": python_part(modules),
        "library.js": library_part(modules, progress),
        "workbook.js": workbook_part(modules, progress),
        "model.js": model_part(book.rules),
    }
    if logo := book.publisher.logo:
        files[f"logo{Path(logo).suffix.lower()}"] = (book.folder / logo).read_bytes()
    return _write(site, files) | write_edition_assets(site, book, versions, book.rules)


def write_edition_assets(site: Path, book: Rulebook, versions: Sequence[Version], editions: Rules) -> dict[str, str]:
    """What each edition has of its own: the entries of its search, and its calculator's first answers."""
    files, cases = {}, worked_cases(book)
    for each in versions:
        parts = {
            "entries": search_entries(book, each.say),
            "answers": prepared_answers(book.rules, cases, editions, each.say),
        }
        for name, data in parts.items():
            text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
            files[f"{name}-{each.folder}.js"] = f"self.rulebook{name.title()} = {text};\n".encode()
    return _write(site, files)


def _write(site: Path, files: Mapping[str, bytes]) -> dict[str, str]:
    (site / "assets").mkdir(exist_ok=True)
    paths = {}
    for name, data in files.items():
        stem, suffix = name.split(".")
        paths[stem] = f"assets/{stem}.{digest(data)}.{suffix}"
        (site / paths[stem]).write_bytes(data)
    return paths
