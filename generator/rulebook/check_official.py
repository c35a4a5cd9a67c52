"""Each limit of the rules against the figure printed in the same place of the official text."""

import re
from collections import Counter

from ..engine.inputs.numbers import plain_signs
from ..engine.law.model import level_label
from ..engine.wording import Provision
from .book import Rulebook
from .check_references import shown_limits
from .faults import Faults
from .official import OfficialText

Figure = tuple[float, float]
_LIMIT = re.compile(r"([+-]?)\s*(\d{1,4}(?:[.,]\d+)?)\s*dBm\s*/\s*(\d{1,4}(?:[.,]\d+)?)?\s*MHz", re.IGNORECASE)


def check_against_official(book: Rulebook, official: OfficialText, faults: Faults) -> None:
    printed: dict[str, list[Figure]] = {}
    for block in official.blocks:
        if block.is_table:
            printed[block.anchor] = [figure for row in block.rows for cell in row for figure in _figures(cell)]
            printed |= {f"{block.anchor}-note-{number}": _figures(text) for number, text in block.notes.items()}
    shown = shown_limits(book)
    for anchor in dict.fromkeys([*shown, *printed]):
        _compare(book, anchor, shown.get(anchor, []), printed.get(anchor, []), faults)


def _figures(text: str) -> list[Figure]:
    found = _LIMIT.findall(plain_signs(text))
    return [(float(sign + dbm.replace(",", ".")), float(width.replace(",", ".") or 1)) for sign, dbm, width in found]


def _compare(book: Rulebook, anchor: str, names: list[str], printed: list[Figure], faults: Faults) -> None:
    source, limits = Provision(anchor), book.rules.limits
    ours = [(limits[name].dbm, limits[name].bandwidth_mhz) for name in names]
    # Cell by cell where the tables have one shape, which also catches two limits that changed places.
    if len(ours) == len(printed):
        for name, own, theirs in zip(names, ours, printed, strict=True):
            if own != theirs:
                figures = {"ours": level_label(*own), "theirs": level_label(*theirs)}
                faults.add(("limits", name), "rules.official_differs", name=name, source=source, **figures)
        return
    for name, own in zip(names, ours, strict=True):
        if own in Counter(ours) - Counter(printed):
            faults.add(("limits", name), "rules.official_lacks", name=name, source=source, ours=level_label(*own))
    for theirs in Counter(printed) - Counter(ours):
        faults.add(("limits",), "rules.official_extra", source=source, theirs=level_label(*theirs))
