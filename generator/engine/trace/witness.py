"""What one sweep, or several joined end to end, shows of a stretch: its reading and the bounds around it."""

import math
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from ..law.mask import Mask, Stretch
from ..law.model import Span
from ..verdict import Doubt, from_db
from .allowances import Allowances, doubt, too_wide
from .bounds import NOISE_HEADROOM, around, extent, sparse_spans, without_skirts
from .floor import Floor
from .integrate import TOUCHING_MHZ, Bins
from .spectrum import Spectrum
from .windows import Peak, Steps

# Another file may speak for this one only where it reads within 1.5 dB of its floor.
_AT_THE_FLOOR = from_db(1.5)
# How far a tone's response reaches, in RBWs.
_TONE_REACH = 1.5
_NEGLIGIBLE = from_db(0.1)


@dataclass(frozen=True, eq=False)
class Evidence:
    """One sweep among all that the user gave.

    `floor_is_noise` if the floor is stated, or another set-up can show what lies under it. `misses_carrier` if
    it shows far less in the block than another sweep does, as through a notch filter.
    """

    spectrum: Spectrum
    floor: Floor | None = None
    floor_is_noise: bool = False
    misses_carrier: bool = False


class Part(NamedTuple):
    """A part of the stretch as one sweep shows it."""

    evidence: Evidence
    span: Span
    allowed: Allowances

    @property
    def blind_spans(self) -> list[tuple[Span, Doubt]]:
        """Where it gives no upper bound, and why."""
        spectrum = self.evidence.spectrum
        if whole := [(self.span, each) for each in self.allowed.doubts if math.isinf(each.raises_db)]:
            return whole
        half = spectrum.step_mhz / 2
        holes = spectrum.unread[
            bisect_left(spectrum.unread, self.span.low - half) : bisect_right(spectrum.unread, self.span.high + half)
        ]
        unread = doubt("unread", file=spectrum.name, count=len(holes), mhz=round(holes[0], 6)) if holes else None
        sparse = doubt("sparse")
        found = [(Span(mhz - half, mhz + half), unread) for mhz in holes if unread]
        return found + [(gap, sparse) for gap in sparse_spans(spectrum, self.span)]


Powers = Callable[[Part, slice], Sequence[float]]


class Witness:
    """Lists have one entry for each step. Levels are milliwatts in the limit's bandwidth."""

    def __init__(self, parts: Sequence[Part], stretch: Stretch, mask: Mask, steps: Steps) -> None:
        self.parts, self.stretch, self.mask, self.steps = parts, stretch, mask, steps
        self.reading = self._peaks(_measured, steps.span, bridging=True)

    @cached_property
    def blind(self) -> list[Doubt | None]:
        ends = [self.steps.span.low, *(edge for part in self.parts for edge in part.span), self.steps.span.high]
        gaps = [Span(*pair) for pair in list(pairwise(ends))[::2] if pair[1] - pair[0] > TOUCHING_MHZ]
        causes = [(gap, doubt("not_covered")) for gap in gaps]
        found: list[Doubt | None] = [None] * self.steps.count
        for span, cause in reversed([cause for part in self.parts for cause in part.blind_spans] + causes):
            touched = self.steps.touching(span)
            found[touched.start : touched.stop] = [cause] * len(touched)
        return found

    @cached_property
    def upper(self) -> list[float]:
        """Where it is blind, this is only what its points themselves allow."""
        return self._raised(self.reading, _measured)

    @cached_property
    def unexplained(self) -> list[float]:
        """The upper bound of what is neither the analyser's noise nor the skirt of its filter."""

        def powers(part: Part, points: slice) -> Sequence[float]:
            headroom = _AT_THE_FLOOR * part.allowed.window_scatter if part.evidence.floor_is_noise else 0
            return self._stripped(part, points, 1, headroom)

        return self._raised(self._peaks(powers, self.steps.span, bridging=True), powers)

    def lower(self, within: Span) -> list[Peak]:
        def powers(part: Part, points: slice) -> Sequence[float]:
            share = from_db(-sum(each.lowers_db for each in part.allowed.doubts))
            return self._stripped(part, points, share, NOISE_HEADROOM)

        return self._peaks(powers, within)

    def without(self, within: Span, noise: bool, skirts: bool) -> float:
        """The highest level that is left once these are taken off."""

        def powers(part: Part, points: slice) -> Sequence[float]:
            return self._stripped(part, points, 1, NOISE_HEADROOM * part.allowed.window_scatter * noise, skirts)

        return max(self._peaks(powers, within)).milliwatts

    def parts_at(self, step: int) -> list[Part]:
        return [part for part in self.parts if step in self.steps.touching(part.span)]

    def edge_matters(self, step: int) -> bool:
        reading = self.reading[step].milliwatts
        return reading + self._past_the_edges(_measured).get(step, 0) > reading * _NEGLIGIBLE

    def _stripped(self, part: Part, points: slice, share: float, floors: float, skirts: bool = True) -> Sequence[float]:
        spectrum, floor = part.evidence.spectrum, part.evidence.floor
        powers = spectrum.powers[points]
        if skirts:
            powers = without_skirts(spectrum, points, powers, self.stretch, self.mask)
        if not (floor and floors):
            return array("d", map(float(share).__mul__, powers))
        # A point may go below zero: cutting it off there would count the noise's peaks and not its troughs.
        return array("d", (share * p - floors * noise for p, noise in zip(powers, floor.powers[points], strict=True)))

    def _peaks(self, powers_of: Powers, within: Span, bridging: bool = False) -> list[Peak]:
        """A reading bridges the space between sparse points; a lower bound counts none for more than its RBW."""
        bins, singles = Bins(within.low), []
        for part in self.parts:
            spectrum, span = (
                part.evidence.spectrum,
                Span(max(within.low, part.span.low), min(within.high, part.span.high)),
            )
            if span.width <= 0:
                continue
            points = around(spectrum, span)
            mhz, powers = spectrum.mhz[points], powers_of(part, points)
            reach = 4 * max(spectrum.rbw_mhz, spectrum.step_mhz) if bridging else spectrum.rbw_mhz / 2
            bins.add_points(mhz, powers, spectrum.noise_width_mhz, reach, span)
            # One point scatters more than a window, and proves nothing where that is much more.
            steadiness = 1.0 if bridging else part.allowed.window_scatter / part.allowed.point_scatter
            if bridging or (steadiness > 1 / NOISE_HEADROOM and not too_wide(spectrum, self.stretch)):
                inside = spectrum.between(*span)
                own = slice(inside.start - points.start, inside.stop - points.start)
                singles.append((mhz[own], powers[own] if steadiness == 1 else [steadiness * p for p in powers[own]]))
        bins.pad_to(within.high)
        return self.steps.peaks(bins, singles)

    def _raised(self, peaks: Sequence[Peak], powers_of: Powers) -> list[float]:
        factors = [1.0] * self.steps.count
        for part in self.parts:
            factor = from_db(sum(each.raises_db for each in part.allowed.doubts if math.isfinite(each.raises_db)))
            for step in self.steps.touching(part.span):
                factors[step] = max(factors[step], factor)
        levels = [peak.milliwatts for peak in peaks]
        for step, lost in self._past_the_edges(powers_of).items():
            levels[step] += lost
        return [level * factor for level, factor in zip(levels, factors, strict=True)]

    def _past_the_edges(self, powers_of: Powers) -> dict[int, float]:
        """A tone just inside an end of the stretch shows up to half of its power outside, where no window goes."""
        lost: dict[int, float] = {}
        low, high = self.steps.span
        for part, edge, inward, step in ((self.parts[0], low, 1, 0), (self.parts[-1], high, -1, self.steps.count - 1)):
            spectrum = part.evidence.spectrum
            if edge not in part.span:
                continue
            reach = inward * min(_TONE_REACH * spectrum.rbw_mhz, self.steps.width)
            inner, outer = (Span(*sorted((edge, edge + side))) for side in (reach, -reach))
            seen = [_power_in(part, inner, powers_of)]
            if (covered := extent(spectrum)) and covered.holds(outer):
                seen.append(_power_in(part, outer, _measured))
            background = min(lowest for _, lowest in seen)
            lost[step] = lost.get(step, 0) + max(0.0, min(total for total, _ in seen) - max(0.0, background))
        return lost


def _measured(part: Part, points: slice) -> Sequence[float]:
    return part.evidence.spectrum.powers[points]


def _power_in(part: Part, span: Span, powers_of: Powers) -> tuple[float, float]:
    """The power in the span, and what it would be if every point were as low as the lowest."""
    spectrum, bins = part.evidence.spectrum, Bins(span.low)
    points = around(spectrum, span)
    powers = powers_of(part, points)
    bins.add_points(spectrum.mhz[points], powers, spectrum.noise_width_mhz, math.inf, span)
    return sum(bins.powers), min(powers, default=0.0) * span.width / spectrum.noise_width_mhz
