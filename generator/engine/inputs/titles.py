"""What a column's title says: its field and its unit."""

import re
import unicodedata
from functools import cache
from typing import Literal, NamedTuple

from ..alphabet import fold, to_latin
from .numbers import number_and_unit
from .records import yes_or_no
from .vocabulary import vocabulary, words

FREQUENCY_UNITS = ("MHz", "kHz", "GHz", "Hz")
POWER_UNITS = ("dBm", "dBW", "W", "kW", "mW", "dBm/MHz")
_SPELT = {unit.lower(): unit for unit in (*FREQUENCY_UNITS, *POWER_UNITS, "dBi", "dBd", "dB")} | {
    "watt": "W",
    "watts": "W",
}
_UNIT = re.compile(
    r"(?<![a-z])(?:dbm ?(?:/|per|po) ?(?P<width>[0-9]+(?:[.,][0-9]+)?)? ?(?P<per>[km]?hz)"
    r"|db[mwid]?|[kmg]?hz|[km]?w|watts?)(?![a-z])",
    re.IGNORECASE,
)
# What could be a power, a gain or a number of ports; identifiers and coordinates in metres are larger.
_LARGEST_QUANTITY = 1000
_TELLING_VALUE = re.compile(r"(?i)\b(fdd|tdd|sdl|aas|\d+t\d+r|\d+x\d+)\b")

# What an unexplained column could do: "raises" stop a pass, and "both" a fail too.
Risk = Literal["", "raises", "both"]


class Meaning(NamedTuple):
    field: str = ""
    unit: str = ""


def split_unit(text: str) -> tuple[str, str]:
    """The text without its unit, and the unit as this project spells it."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=dB|[kMG]?Hz|k?W$)", " ", to_latin(text).replace("_", " "))
    found = list(_UNIT.finditer(spaced))
    if not found:
        return spaced, ""
    last = found[-1]
    unit = (
        f"dBm/{last['width'] + ' ' if last['width'] else ''}{_SPELT[last['per'].lower()]}"
        if last["per"]
        else _SPELT[last[0].lower()]
    )
    return f"{spaced[: last.start()]} {spaced[last.end() :]}", unit


def unit_alone(text: str) -> str:
    """The unit, if the text is nothing else, as in a row of units."""
    rest, unit = split_unit(text)
    return "" if fold(rest) else unit


def title_words(text: str) -> list[str]:
    plain = unicodedata.normalize("NFKC", to_latin(text))
    return list(filter(None, map(fold, re.split(r"[\W_]+|(?<=[a-z])(?=[A-Z])", plain))))


@cache
def _titles(kind: str) -> tuple[dict[object, str], frozenset[str]]:
    section = vocabulary()[kind]
    known: dict[object, str] = {}
    for field, titles in section["fields"].items():
        for title in (split_unit(field)[0], *titles):
            parts = title_words(title)
            known |= {"".join(parts): field, frozenset(parts): field}
    return known, frozenset(map(fold, section["filler"]))


def meaning_of(title: str, kind: str) -> Meaning:
    """`kind` names a section of the vocabulary. The field is "" if the title is not known."""
    (known, filler), (rest, unit) = _titles(kind), split_unit(title[:200])
    every = title_words(rest)
    needed = [word for word in every if word not in filler]
    keys = ("".join(every), frozenset(every), "".join(needed), frozenset(needed))
    return Meaning(next((known[key] for key in keys if key in known), ""), unit)


def risk_in_title(title: str, kind: str) -> Risk | None:
    """For a column that is not understood. None where only its values can tell."""
    section, (rest, unit) = vocabulary()[kind], split_unit(title[:200])
    parts = title_words(rest)

    def begins(name: str) -> bool:
        return any(word.startswith(tuple(section[name])) for word in parts)

    is_level = bool(unit) and unit not in FREQUENCY_UNITS
    if (
        kind == "cells"
        and not is_level
        and (begins("harmless") or words("uplink").intersection(parts) or "".join(parts) in ("x", "y", "no", "br"))
    ):
        return ""
    if begins("lowering"):
        return "both"
    if begins("deciding") or (kind == "cells" and is_level):
        return "raises"
    return None if kind == "cells" else ""


def could_decide(value: str) -> bool:
    """Whether a value in a column of unknown title looks like a power, a gain, a yes or no, or a duplex mode."""
    number = number_and_unit(value)
    if number and (not number[1] or unit_alone(number[1])):
        return abs(number[0]) <= _LARGEST_QUANTITY or bool(number[1])
    return len(value) < 20 and (yes_or_no(value) is not None or bool(_TELLING_VALUE.search(value)))
