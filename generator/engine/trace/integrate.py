"""Power in a sliding window, over bins of uneven width."""

import math
from array import array
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate, chain

from ..law.model import Span

# One hertz: less than this is the rounding of printed frequencies, not a gap.
TOUCHING_MHZ = 1e-6
# Running sums are whole numbers with this many bits below the strongest bin, so that subtracting two
# of them is exact: a carrier does not drown a window 120 dB, or 400 dB, below it.
_BITS = 200


class Bins:
    """Adjoining bins that fill a span, each with its power in milliwatts. A gap is a bin with none."""

    def __init__(self, low: float) -> None:
        self.edges = array("d", [low])
        self.powers = array("d")

    def pad_to(self, edge: float) -> None:
        if edge > self.edges[-1]:
            self.edges.append(edge)
            self.powers.append(0.0)

    def add_points(
        self, mhz: Sequence[float], powers: Sequence[float], noise_width: float, reach: float, within: Span
    ) -> None:
        """Each point owns the spectrum halfway to its neighbours, up to `reach`, cut to `within`.

        A point at either end reaches outward as far as it does inward.
        """
        if not mhz:
            return
        edges, sums = self.edges, self.powers
        self.pad_to(within.low)
        done, end = edges[-1], within.high
        beyond = 2 * mhz[-1] - mhz[-2] if len(mhz) > 1 else mhz[0] + 2 * reach
        low = (3 * mhz[0] - mhz[1]) / 2 if len(mhz) > 1 else mhz[0] - reach
        following = array("d", mhz[1:])
        following.append(beyond)
        for here, after, power in zip(mhz, following, powers, strict=True):
            middle = (here + after) / 2
            start = low if here - low <= reach else here - reach
            stop = middle if middle - here <= reach else here + reach
            low = middle
            if stop > end:
                stop = end
            if start > done + 1e-9 and start < stop:
                edges.append(start)
                sums.append(0.0)
                done = start
            if stop > done and start < stop:
                edges.append(stop)
                sums.append(power * (stop - done) / noise_width)
                done = stop


def window_powers(bins: Bins, width: float) -> list[tuple[Sequence[float], Sequence[float]]]:
    """Window centres and powers: for windows that start at a bin's edge, then for those that end at one.

    Between those positions a window's power is linear, so the highest is among them.
    """
    edges, powers = bins.edges, bins.powers
    width = min(width, edges[-1] - edges[0])
    forward = _from_each_edge(edges, powers, width)
    backward = _from_each_edge(array("d", map(float.__neg__, reversed(edges))), powers[::-1], width)
    backward.reverse()
    return [
        (array("d", map((width / 2).__add__, edges[: len(forward)])), forward),
        (array("d", map((-width / 2).__add__, edges[-len(backward) :])), backward),
    ]


def _from_each_edge(edges: Sequence[float], powers: Sequence[float], width: float) -> "array[float]":
    scale = 2.0**_BITS / max(max(powers), -min(powers), 1e-100)
    totals = list(accumulate(map(int, map(scale.__mul__, powers)), initial=0))
    starts = edges[: bisect_right(edges, edges[-1] - width + 1e-9)]
    # The bin in which the window ends; after the last comes one without power or end.
    ahead = chain(zip(edges, edges[1:], powers, totals, strict=False), [(edges[-1], math.inf, 0.0, totals[-1])])
    low, high, power, total = next(ahead)
    sums = array("d")
    for start, before in zip(starts, totals, strict=False):
        end = start + width
        while high <= end:
            low, high, power, total = next(ahead)
        sums.append((total - before) / scale + power * (end - low) / (high - low))
    return sums
