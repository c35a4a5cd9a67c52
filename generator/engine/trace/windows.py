"""The highest power in a reference bandwidth, for each short step of a stretch."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..law.model import Span
from .integrate import TOUCHING_MHZ, Bins, window_powers

STEPS_PER_MHZ = 4
Series = tuple[Sequence[float], Sequence[float]]


class Peak(NamedTuple):
    milliwatts: float
    mhz: float


class Steps:
    """The positions that a window can take inside a span, in steps. Spectra are compared step by step."""

    def __init__(self, span: Span, width: float) -> None:
        self.span, self.width = span, min(width, span.width)
        self.first = span.low + self.width / 2
        self.count = max(1, round((span.width - self.width) * STEPS_PER_MHZ))
        self.size = (span.width - self.width) / self.count

    def at(self, centre_mhz: float) -> int:
        return min(self.count - 1, max(0, math.floor((centre_mhz - self.first) / self.size))) if self.size else 0

    def touching(self, span: Span) -> range:
        """The steps with a window that takes in some of the span."""
        reach = self.width / 2 - TOUCHING_MHZ
        if span.high < self.span.low + TOUCHING_MHZ or span.low > self.span.high - TOUCHING_MHZ:
            return range(0)
        return range(self.at(span.low - reach), self.at(span.high + reach) + 1)

    def under(self, first: int, last: int) -> Span:
        """All that the windows of these steps take in."""
        low = self.span.low + first * self.size
        return Span(low, self.span.high - (self.count - 1 - last) * self.size)

    def peaks(self, bins: Bins, singles: Iterable[Series]) -> list[Peak]:
        """No window holds less than one of its single points, and such a point says where the power is."""
        found = [Peak(0.0, 0.0)] * self.count
        windows = window_powers(bins, self.width)
        for mhz, powers in (*windows, *singles):
            for step in range(self.at(mhz[0]), self.at(mhz[-1]) + 1) if mhz else ():
                start = bisect_left(mhz, self.first + step * self.size) if step else 0
                stop = bisect_left(mhz, self.first + (step + 1) * self.size) if step + 1 < self.count else len(mhz)
                if start < stop and (top := max(powers[start:stop])) >= found[step].milliwatts:
                    found[step] = Peak(top, mhz[powers.index(top, start, stop)])
        # Between two corners a window's power is linear, and a step may hold no corner.
        corners = None
        for step, peak in enumerate(found):
            centre = self.first + (step + 0.5) * self.size
            if not peak.mhz or self.size < (bins.edges[-1] - bins.edges[0]) / len(bins.powers):
                corners = corners or sorted(pair for series in windows for pair in zip(*series, strict=True))
                if 0 < (after := bisect_left(corners, (centre,))) < len(corners):
                    (low, left), (high, right) = corners[after - 1 : after + 1]
                    found[step] = max(peak, Peak(left + (right - left) * (centre - low) / (high - low), centre))
        return found
