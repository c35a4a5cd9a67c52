"""rtl_power and hackrf_sweep: rows of `date, time, low, high, step, samples, levels…`."""

import math
import re
from array import array

from ..errors import excerpt, refuse
from ..verdict import from_db, to_db
from .sweep import Sweep, TraceFile, ascending, readable

_ROW = re.compile(r'^\s*"?\d{1,4}[-./]\d\d?[-./]\d{1,4}\.?"?\s*([,;\t|])\s*"?\d\d?:\d\d[^\n]*', re.MULTILINE)
_FIRST_LEVEL = 6
_HIGHEST_DB = 1000
_HACKRF_HOP_HZ = 5e6


def sdr_separator(text: str) -> str | None:
    """The separator, if the text starts with rows of this layout."""
    found = _ROW.search(text[:20_000])
    return found[1] if found and found[0].count(found[1]) >= _FIRST_LEVEL else None


def read_sdr(lines: list[str], separator: str) -> TraceFile:
    """Every sweep. Where there are several, their mean power and their maximum follow the first."""
    # Time stamps change within a sweep, so a sweep is told only by its hops coming round again.
    passes = [(array("d"), array("d"))]
    hops: set[float] = set()
    for number, line in enumerate(lines, 1):
        if not _ROW.match(line):
            if hops and line.strip(f' "{separator}'):
                raise refuse("trace.damaged_or_cut", line=number, text=excerpt(line))
            continue
        first, step, levels = _hop(line, separator, number)
        if first in hops:
            hops.clear()
            passes.append((array("d"), array("d")))
        hops.add(first)
        passes[-1][0].extend(first + index * step for index in range(len(levels)))
        passes[-1][1].extend(level if abs(level) < _HIGHEST_DB else math.nan for level in levels)

    sweeps: list[Sweep] = []
    skipped = []
    for number, points in enumerate(passes, 1):
        if sum(map(math.isfinite, points[1])) or len(passes) == 1:
            frequencies, read, unread = readable(*points, fewest=1 if sweeps else 2)
            sweeps.append(Sweep(str(number), frequencies, read, 1.0, uncalibrated=True, unread=unread))
        else:
            skipped.append(str(number))
    if not sweeps:
        raise refuse("trace.too_few_points")
    if len(sweeps) > 1:
        sweeps[1:1] = _summaries(sweeps)
    return TraceFile("sdr", tuple(sweeps), tuple(skipped))


def _summaries(sweeps: list[Sweep]) -> list[Sweep]:
    seen: dict[float, list[float]] = {}
    for sweep in sweeps:
        for frequency, level in zip(sweep.frequencies, sweep.levels, strict=True):
            seen.setdefault(frequency, []).append(level)
    views = {
        "RMS": array("d", (to_db(sum(map(from_db, levels)) / len(levels)) for levels in seen.values())),
        "max": array("d", map(max, seen.values())),
    }
    return [
        Sweep(name, *ascending(array("d", seen), levels), 1.0, uncalibrated=True, mode=name, derived=True)
        for name, levels in views.items()
    ]


def _hop(line: str, separator: str, number: int) -> tuple[float, float, list[float]]:
    """The centre of a row's first bin, the step, and the levels."""
    cells = line.replace('"', "").rstrip(f" {separator}").split(separator)
    low, high, step = (*map(_number, cells[2:5]), math.nan, math.nan, math.nan)[:3]
    bins, levels = (high - low) / step if step > 0 else math.nan, cells[_FIRST_LEVEL:]
    if not 0.5 < bins < len(levels) + 0.5:
        raise refuse("trace.damaged_or_cut", line=number, text=excerpt(line))
    # rtl_power names the centre of its first bin and repeats its last level; hackrf_sweep names the bin's edge.
    is_hackrf = len(levels) == round(bins) and (high - low == _HACKRF_HOP_HZ or re.search(r":\d\d[.,]\d{6}", cells[1]))
    return low + step / 2 if is_hackrf else low, step, list(map(_number, levels[: round(bins)]))


def _number(cell: str) -> float:
    """NaN for `nan`, `-1.#J` and the like, which mark a bin with no reading."""
    try:
        return float(cell.replace(",", ".").replace("−", "-"))
    except ValueError:
        return math.nan
