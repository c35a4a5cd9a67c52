"""Frozen editions: each is a copy of the rules in `editions/`, with a record of the figures that must not change."""

import json
import re
import shutil
from pathlib import Path

from ..engine.errors import excerpt, refuse
from ..engine.inputs.limits import DOCUMENT_BYTES
from ..engine.inputs.text import decode
from ..engine.law.model import Rules, edition_slug
from ..engine.wording import msg
from .book import Rulebook
from .check_references import limits_in, walk
from .faults import Fault, Faults, Location
from .messages import load_catalogue

EDITIONS, SEAL = "editions", "frozen.json"
PUBLISHED_ANCHORS, OFFICIAL_TEXT = "published-anchors.txt", "official-text.txt"
_ID = re.compile(r"[A-Za-z0-9]+([ ./_-][A-Za-z0-9]+){0,5}")
# These are words, or say where words come from.
_WORDING = {"source", "overlap_source", "phrases", "name", "notes", "not_judged"}


def frozen_folders(folder: Path) -> list[Path]:
    return sorted(each for each in folder.glob(f"{EDITIONS}/*") if each.is_dir() and not each.name.startswith("."))


def figures_of(book: Rulebook) -> dict[Location, object]:
    """Every value that decides a result, or that a tender could cite, by its place in the files."""
    rules, plan = book.rules, book.rules.published_plan
    files: dict[str, object] = {"band": rules.band, "limits": rules.limits, "mask": rules.mask}
    files["edition"] = {
        key: str(value) for key in ("id", "published", "in_force_from") if (value := getattr(rules.edition, key))
    }
    files["holdings"] = plan and {"holdings": plan.holdings, "lots": plan.lots, "restricted_mhz": plan.restricted_mhz}
    files["examples"] = tuple({"scenario": json.dumps(each.scenario, sort_keys=True)} for each in book.examples)
    found: dict[Location, object] = {
        location: value
        for stem, content in files.items()
        for location, value in walk(content, (stem,))
        if isinstance(value, str | float) and _WORDING.isdisjoint(location)
    }
    # A table could otherwise show two limits swapped, with every figure the same.
    shown = {
        anchor: [name for row in table.rows for cell in row for name in limits_in(cell, book)]
        for anchor, table in book.tables().items()
    }
    return found | {("provisions", anchor): " ".join(names) for anchor, names in shown.items() if names}


def check_seal(book: Rulebook, faults: Faults) -> int:
    """Reports each figure that differs from the record, and returns the edition's place in the order."""
    try:
        seal = json.loads((book.folder / SEAL).read_bytes())
        number, sealed = int(seal["number"]), dict(seal["figures"])
    except (OSError, ValueError, KeyError, TypeError):
        faults.found.append(Fault(book.folder / SEAL, 1, msg("rules.no_seal")))
        return 0
    now = {_name(location): (location, value) for location, value in figures_of(book).items()}
    for name in sorted(now.keys() | sealed.keys()):
        location, value = now.get(name, (tuple(name.split(".")), None))
        # An edition that was frozen as a draft may still get its dates.
        if value != sealed.get(name) and (name in sealed or location[0] != "edition"):
            before, after = (excerpt(each) if isinstance(each, str) else each for each in (sealed.get(name), value))
            faults.add(location, "rules.frozen_figure", name=name, before=before, after=after)
    return number


def check_succession(rules: Rules, faults: Faults) -> None:
    """No edition may be lost or doubled, since tenders link to each."""
    known = [each.edition.id for each in rules.editions]
    if not rules.edition.slug or any(each.edition.slug == rules.edition.slug for each in rules.earlier):
        faults.add(("edition", "id"), "rules.edition_taken", name=excerpt(rules.edition.id))
    for follows in filter(None, (each.edition.follows for each in rules.editions)):
        if rules.edition_named(follows) is None:
            faults.add(
                ("edition", "follows"),
                "rules.edition_lost",
                name=excerpt(follows),
                folder=f"{EDITIONS}/{edition_slug(follows)}",
            )
    if rules.current_id and rules.edition_named(rules.current_id) is None:
        faults.add(("publisher", "current_edition"), "edition.unknown", name=excerpt(rules.current_id), known=known)


def _name(location: Location) -> str:
    return ".".join(map(str, location))


def open_next_edition(book: Rulebook, edition_id: str, official_text: Path | None) -> Path:
    """Freezes the present rules, and makes what is left in their place a draft of the next. Returns the frozen copy."""
    if not _ID.fullmatch(edition_id) or len(edition_id) > 40:
        raise refuse("command.bad_edition", name=excerpt(edition_id))
    if book.rules.edition_named(edition_id):
        raise refuse("rules.edition_taken", name=edition_id)
    edition, file = book.rules.edition, book.folder / "edition.yaml"
    target = book.folder / EDITIONS / edition.slug
    draft = target.with_name(f".{edition.slug}")
    try:
        shutil.rmtree(draft, ignore_errors=True)
        draft.mkdir(parents=True)
        for source in [*book.folder.glob("*.yaml"), *book.folder.glob(PUBLISHED_ANCHORS)]:
            if source.stem != "publisher":
                (draft / source.name).write_bytes(source.read_bytes().replace(b"$schema=../", b"$schema=../../../"))
        if official_text:
            shutil.copyfile(official_text, draft / OFFICIAL_TEXT)
        figures = {_name(location): value for location, value in figures_of(book).items()}
        (draft / SEAL).write_text(
            json.dumps({"number": len(book.editions), "figures": figures}, indent=1) + "\n", "utf-8"
        )
        text = _as_draft(decode(file.read_bytes(), DOCUMENT_BYTES).text, edition_id, edition.id)
        # Written aside first, so that a failure leaves the rules as they were.
        (next_file := draft.with_name(".edition")).write_bytes(text.encode())
        draft.rename(target)
        next_file.replace(file)
    except OSError as error:
        shutil.rmtree(draft, ignore_errors=True)
        raise refuse("command.cannot_save", path=str(book.folder), reason=error.strerror) from None
    return target


def _as_draft(text: str, edition_id: str, follows: str) -> str:
    """Only these keys are rewritten, so that the file keeps its comments."""
    name = load_catalogue()["edition.draft_gazette"]
    gazette = {language: words.replace("{edition}", edition_id) for language, words in vars(name).items()}
    values = {"id": edition_id, "follows": follows, "gazette": gazette, "published": None, "in_force_from": None}
    for key, value in values.items():
        line = f"{key}: {json.dumps(value, ensure_ascii=False)}\n"
        old = re.search(rf"^{key}:.*\n?(?:[ \t]+.*\n?)*", text, re.MULTILINE)
        text = text[: old.start()] + line + text[old.end() :] if old else f"{text.rstrip()}\n{line}"
    return text
