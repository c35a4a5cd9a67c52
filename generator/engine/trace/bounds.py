"""What one spectrum shows of a stretch: whether it covers it, and how much of its power is beyond doubt."""

import math
from array import array
from collections.abc import Sequence
from itertools import islice, pairwise
from operator import sub

from ..law.mask import Mask, Stretch
from ..law.model import Span
from ..verdict import from_db
from .integrate import TOUCHING_MHZ
from .spectrum import Spectrum

# Spacing may exceed the RBW by this much, for frequencies printed with few digits.
_SPACING_TOLERANCE = 1e-4
# Noise wanders about its floor, so readings up to 3 dB above it prove nothing.
NOISE_HEADROOM = 2
# A filter a little wider than a Gaussian: flat for half an RBW, then 60 dB down 2.5 RBW further on.
_SKIRT_FLAT_RBWS, _SKIRT_DB_PER_RBW_SQUARED, _SKIRT_REACH_RBWS = 0.5, 9.6, 5


def around(spectrum: Spectrum, span: Span) -> slice:
    """The points in the span, and the one beyond each end whose bin may reach into it."""
    inside = spectrum.between(*span)
    return slice(max(0, inside.start - 1), inside.stop + 1)


def extent(spectrum: Spectrum) -> Span | None:
    mhz, half = spectrum.mhz, spectrum.rbw_mhz / 2
    if len(mhz) < 2:
        return None
    low, high = mhz[0] - min(half, (mhz[1] - mhz[0]) / 2), mhz[-1] + min(half, (mhz[-1] - mhz[-2]) / 2)
    return Span(low, high)


def sparse_spans(spectrum: Spectrum, span: Span) -> list[Span]:
    """Where in the span a signal could hide between two points."""
    mhz, half = spectrum.mhz[around(spectrum, span)], spectrum.rbw_mhz / 2
    longest = spectrum.rbw_mhz * (1 + _SPACING_TOLERANCE) + TOUCHING_MHZ
    if max(map(sub, islice(mhz, 1, None), mhz), default=0) <= longest:
        return []
    gaps = (Span(low + half, high - half) for low, high in pairwise(mhz) if high - low > longest)
    return [gap for gap in gaps if gap.high > span.low + TOUCHING_MHZ and gap.low < span.high - TOUCHING_MHZ]


def is_sparse(spectrum: Spectrum, span: Span) -> bool:
    return bool(sparse_spans(spectrum, span))


def without_noise(spectrum: Spectrum, points: slice) -> Sequence[float]:
    powers = spectrum.powers[points]
    if spectrum.noise is None:
        return powers
    floors = spectrum.noise[points]
    return array("d", (max(0.0, p - NOISE_HEADROOM * floor) for p, floor in zip(powers, floors, strict=True)))


def skirt_reach_rbws(decibels: float) -> float:
    """How far from a signal the filter has taken so much off it."""
    return _SKIRT_FLAT_RBWS + math.sqrt(max(0.0, decibels) / _SKIRT_DB_PER_RBW_SQUARED)


def without_skirts(
    spectrum: Spectrum, points: slice, powers: Sequence[float], stretch: Stretch, mask: Mask
) -> Sequence[float]:
    """The powers less what the RBW filter could have let through from across the stretch's ends."""
    rest, rbw = array("d", powers), spectrum.rbw_mhz
    # A detector reads across its whole bin, which may be wider than the filter.
    flat = _SKIRT_FLAT_RBWS * max(1, spectrum.step_mhz / rbw)
    reach = (_SKIRT_REACH_RBWS + flat) * rbw
    for edge, inward in ((stretch.span.low, 1), (stretch.span.high, -1)):
        source = _strongest_beyond(spectrum, edge, inward, stretch, mask)
        near = spectrum.between(edge - reach, edge + reach)
        for index in range(max(near.start, points.start), min(near.stop, points.start + len(rest))):
            depth = max(0.0, (spectrum.mhz[index] - edge) * inward / rbw - flat)
            leak = source * from_db(-_SKIRT_DB_PER_RBW_SQUARED * depth**2)
            rest[index - points.start] = max(0.0, rest[index - points.start] - leak)
    return rest


def _strongest_beyond(spectrum: Spectrum, edge: float, inward: int, stretch: Stretch, mask: Mask) -> float:
    """The strongest reading across an edge beyond which more power is allowed."""
    beyond = mask.at(edge - inward * TOUCHING_MHZ)
    limit = beyond[0].limit if beyond else None
    # Where the limit beyond is no higher, what leaks from there is itself an excess.
    if limit and limit.dbm_per_mhz <= stretch.limit.dbm_per_mhz:
        return 0.0
    # The point nearest to a signal just beyond the edge may lie on this side of it.
    far = edge - inward * max(_SKIRT_REACH_RBWS * spectrum.rbw_mhz, spectrum.step_mhz)
    near = edge + inward * (spectrum.step_mhz / 2 - TOUCHING_MHZ)
    seen = spectrum.powers[spectrum.between(min(far, near), max(far, near))]
    if len(seen) > 1 or limit is None:
        return max(seen, default=0.0)
    # The sweep stops at the edge: the neighbouring stretch may well be filled to its limit.
    return max([*seen, from_db(limit.dbm_per_mhz) * spectrum.noise_width_mhz])
