"""A trace's own floor, which may be the analyser's noise and not the station's."""

from collections.abc import Sequence
from operator import truediv
from typing import NamedTuple

from ..law.model import Span
from .scatter import looks_behind, median, roughness_db
from .spectrum import Spectrum

# Each part of the trace is averaged over a megahertz, and over enough looks to be steady.
_PART_MHZ, _PART_LOOKS = 1, 30
_PLATEAU = 2


class Floor(NamedTuple):
    """`powers` has one for each point. Unless `stated`, it is only the lowest plateau of the trace."""

    powers: Sequence[float]
    stated: bool

    @property
    def typical(self) -> float:
        return self.powers[len(self.powers) // 2]


def floor_of(spectrum: Spectrum, block: Span) -> Floor | None:
    """None for a sweep of little but the station's block, whose lowest level may be the carrier."""
    if spectrum.noise:
        return Floor(spectrum.noise, True)
    mhz = spectrum.mhz
    if len(mhz) < 2 or mhz[-1] - mhz[0] - block.overlap(Span(mhz[0], mhz[-1])) < _PART_MHZ:
        return None
    raw = list(map(truediv, spectrum.powers, spectrum.table)) if spectrum.table else spectrum.powers
    per_point = looks_behind(roughness_db(spectrum, slice(None))) * min(1, spectrum.step_mhz / spectrum.rbw_mhz)
    size = max(1, min(len(raw), round(max(_PART_MHZ / spectrum.step_mhz, _PART_LOOKS / per_point))))
    means = [sum(raw[start : start + size]) / size for start in range(0, len(raw) - size + 1, size)]
    ceiling = min(means) * _PLATEAU
    return Floor(spectrum.flat(median([mean for mean in means if mean <= ceiling])), False)
