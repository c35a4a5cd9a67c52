"""Corrections by frequency: tables of decibels, and a cable's or attenuator's Touchstone file."""

import math
import re
from array import array
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..alphabet import fold
from ..errors import InputError, Problem, excerpt, refuse
from ..inputs.limits import TABLE_BYTES, check_size
from ..inputs.text import decode, is_workbook
from ..law.model import Span
from ..wording import msg
from .reader import HIGHEST_PLAUSIBLE_HZ, read_trace
from .sweep import Sweep, ascending
from .units import HERTZ_PER_UNIT, hertz_per_unit

_OPTION_LINE = re.compile(
    r"^[ \t]*#(?=.*\S)((?:[ \t]*(?:[kmg]?hz|[syzhg]|db|ma|ri|r[ \t]*[0-9.e+]+)\b)+)[ \t;,]*(!.*)?$", re.I | re.M
)
_VALUES_PER_POINT = 9
_LARGEST_DB = 400


@dataclass(frozen=True)
class Correction:
    """Decibels to add, by frequency in MHz."""

    mhz: Sequence[float]
    decibels: Sequence[float]

    def factors(self, frequencies: Sequence[float]) -> "array[float]":
        """Linear factors, interpolated in decibels, for ascending frequencies inside the table."""
        factors, done = array("d"), 0
        for (low, start), (high, end) in pairwise(zip(self.mhz, self.decibels, strict=True)):
            upto, slope = bisect_right(frequencies, high), (end - start) / (high - low)
            factors.extend([10 ** ((start + slope * (f - low)) / 10) for f in frequencies[done:upto]])
            done = upto
        return factors


def read_correction(data: bytes, band: Span, table: str | None = None, sheets: Sequence[str] = ()) -> Correction:
    """`table` picks one of several that differ, by its number or its name."""
    try:
        check_size(len(data), TABLE_BYTES)
        text = "" if is_workbook(data) else decode(data, TABLE_BYTES).text
        if options := _OPTION_LINE.search(text):
            found = _touchstone(text, options)
        else:
            found = _one_of(read_trace(data, sheets, as_correction=True).sweeps, band, table)
        if max(map(abs, found.decibels)) > _LARGEST_DB:
            raise refuse("trace.bad_correction")
        if not band.overlap(covered := Span(found.mhz[0], found.mhz[-1])):
            raise refuse("trace.correction_elsewhere", span=covered.label)
        return found
    except InputError as error:
        named = (
            Problem(msg("trace.in_correction", text=each.message), each.field or "correction")
            for each in error.problems
        )
        raise InputError(*named) from None


def _one_of(sweeps: Sequence[Sweep], band: Span, wanted: str | None) -> Correction:
    names = [f"{number} ({excerpt(sweep.section or sweep.name)})" for number, sweep in enumerate(sweeps, 1)]
    if wanted:
        sweeps = [s for n, s in enumerate(sweeps, 1) if fold(wanted) in (str(n), fold(s.section), fold(s.name))]
    tables = [_in_decibels(sweep, band) for sweep in sweeps]
    if not tables or any(each != tables[0] for each in tables):
        raise refuse("trace.which_table", "correction_table", tables=names)
    return tables[0]


def _in_decibels(table: Sweep, band: Span) -> Correction:
    scale = table.hertz_per_unit or _scale_that_covers(table, band)
    if scale is None or table.unread:
        raise refuse("trace.bad_correction")
    # A transmission is negative where a loss is positive.
    sign = -1 if re.search(r"\bS(21|12)\b", table.name.upper()) else 1
    return Correction(
        [frequency * scale / 1e6 for frequency in table.frequencies], [sign * each for each in table.levels]
    )


def _scale_that_covers(table: Sweep, band: Span) -> float | None:
    """A correction is given for this band, so unlike a trace it may be read in the one unit that reaches it."""
    low, high = table.frequencies[0], table.frequencies[-1]
    sizes = [size for name, size in HERTZ_PER_UNIT.items() if name != "kHz" and high * size <= HIGHEST_PLAUSIBLE_HZ]
    reaching = [size for size in sizes if band.overlap(Span(low * size / 1e6, high * size / 1e6))]
    return reaching[0] if len(reaching) == 1 else None


def _touchstone(text: str, options: re.Match[str]) -> Correction:
    """Minus S21 of a two-port file, in version 1 or 2. What the option line leaves out is GHz, S and MA."""
    said = options[1].lower().split()
    ports = re.search(r"(?i)\[number of ports\]\s*(\d+)", text)
    if (
        set(said) & set("yzhg")
        or (ports and ports[1] != "2")
        or re.search(r"(?i)\[matrix format\]\s*(lower|upper)", text)
    ):
        raise refuse("trace.not_two_port")
    s21 = 5 if re.search(r"(?i)\[two-port data order\]\s*12_21", text) else 3
    scale, form = (hertz_per_unit(options[1]) or 1e9) / 1e6, next((word for word in said if word in ("db", "ri")), "ma")
    opening = re.search(r"(?i)\[network data\]", text)
    start = opening.end() if opening else options.end()
    mhz, losses, values = array("d"), array("d"), list[float]()
    for number, line in enumerate(text[start:].split("\n"), text.count("\n", 0, start) + 1):
        words = line.partition("!")[0].replace(",", ".").split()
        if not words or words[0][0] == "#":
            continue
        if words[0][0] == "[":
            break
        try:
            values += map(float, words)
        except ValueError:
            raise refuse("trace.damaged_or_cut", line=number, text=excerpt(line)) from None
        # Noise parameters may follow, five to a line, from a frequency that has been passed.
        if len(values) == 5 == len(words) and mhz and values[0] * scale <= mhz[-1]:
            values = []
            break
        # A one-port file has three values to a line, and a larger one goes on in lines that have no frequency.
        if (
            len(values) > _VALUES_PER_POINT
            or (len(values) == len(words) == 3 and not opening)
            or (mhz and values[0] * scale <= mhz[-1])
        ):
            raise refuse("trace.not_two_port")
        if len(values) == _VALUES_PER_POINT:
            first, second = values[s21 : s21 + 2]
            size = math.hypot(first, second) if form == "ri" else abs(first)
            if not math.isfinite(sum(values)) or (form != "db" and not size):
                raise refuse("trace.damaged_or_cut", line=number, text=excerpt(line))
            mhz.append(round(values[0] * scale, 9))
            losses.append(-first if form == "db" else -20 * math.log10(size))
            values = []
    if values:
        raise refuse("trace.cut_short")
    return Correction(*ascending(mhz, losses))
