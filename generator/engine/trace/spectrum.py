"""A sweep as corrected linear power, ready to integrate."""

from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress
from operator import not_

from ..analysers.correction import Correction
from ..analysers.tabular import NO_DATA_DB
from ..analysers.units import LevelUnit
from ..errors import InputError, refuse
from ..law.model import Span
from ..verdict import from_db
from .understanding import Understanding

_LINEAR: tuple[LevelUnit, ...] = ("W", "mW", "V")
_HIGHEST_LEVEL = 400
# Far below any noise, yet it keeps a logarithm finite.
LOWEST_MILLIWATTS = 1e-60
# Points this far outside the mask still matter, as the source of a filter's skirt.
_REACH_RBWS = 6


@dataclass(frozen=True)
class Spectrum:
    """Powers are milliwatts in the noise bandwidth; `noise` is the analyser's floor, corrected alike.

    `gain` and `table` are the linear factors that the correction applied, and `unread` the bins with no level.
    `trimmed` if the correction table leaves out points that the mask has a use for.
    """

    name: str
    mhz: Sequence[float]
    powers: Sequence[float]
    noise: Sequence[float] | None
    rbw_mhz: float
    noise_width_mhz: float
    corrected: bool
    understanding: Understanding
    unread: Sequence[float] = ()
    gain: float = 1.0
    table: Sequence[float] | None = None
    trimmed: bool = False

    @cached_property
    def step_mhz(self) -> float:
        """The mean spacing of the points."""
        return (self.mhz[-1] - self.mhz[0]) / (len(self.mhz) - 1) if len(self.mhz) > 1 else self.rbw_mhz

    @property
    def correction(self) -> float:
        """The whole correction as one typical factor."""
        return self.gain * (self.table[len(self.table) // 2] if self.table else 1)

    def flat(self, milliwatts: float) -> Sequence[float]:
        """A level that is the same everywhere before the correction table."""
        return (
            array("d", map(milliwatts.__mul__, self.table)) if self.table else array("d", [milliwatts]) * len(self.mhz)
        )

    def between(self, low: float, high: float) -> slice:
        return slice(bisect_left(self.mhz, low), bisect_right(self.mhz, high))


def make_spectrum(name: str, understood: Understanding, table: Correction | None, mask_range: Span) -> Spectrum:
    """Raises InputError with the questions that are still open."""
    unit, rbw, noise_width = understood.unit, understood.rbw_hz, understood.noise_bandwidth_hz
    scale, questions = understood.hertz_per_unit, understood.questions(table is not None)
    if questions or not (unit and rbw and noise_width and scale):
        raise InputError(*questions)
    sweep, settings = understood.sweep, understood.settings
    reach = _REACH_RBWS * rbw / 1e6
    low, high = mask_range.low - reach, mask_range.high + reach
    if table:
        # A correction is never extrapolated: what its table leaves out counts as not measured.
        low, high = max(low, table.mhz[0]), min(high, table.mhz[-1])
    everywhere = array("d", (frequency * scale / 1e6 for frequency in sweep.frequencies))
    kept = slice(bisect_left(everywhere, low), bisect_right(everywhere, high))
    mhz, levels = everywhere[kept], sweep.levels[kept]
    wanted = range(bisect_left(everywhere, mask_range.low), bisect_right(everywhere, mask_range.high))
    trimmed = bool(wanted) and (wanted.start < kept.start or kept.stop < wanted.stop)
    unread = [frequency * scale / 1e6 for frequency in sweep.unread]
    if levels and unit not in _LINEAR and min(levels) < NO_DATA_DB:
        measured = [level >= NO_DATA_DB for level in levels]
        unread = sorted([*unread, *compress(mhz, map(not_, measured))])
        mhz, levels = array("d", compress(mhz, measured)), array("d", compress(levels, measured))

    offset = from_db(settings.offset_db or 0)
    gain = offset * _milliwatts_per_unit(unit, noise_width, sweep.impedance_ohm)
    powers, factors = _linear(levels, unit, gain, "unit"), table.factors(mhz) if table else None
    if factors:
        powers = array("d", map(float.__mul__, powers, factors))
    corrected = table is not None or settings.offset_db is not None
    spectrum = Spectrum(
        name, mhz, powers, None, rbw / 1e6, noise_width / 1e6, corrected, understood, unread, offset, factors, trimmed
    )
    if settings.noise_floor is None:
        return spectrum
    return replace(spectrum, noise=spectrum.flat(_linear([settings.noise_floor], unit, gain, "noise_floor")[0]))


def _linear(levels: Sequence[float], unit: LevelUnit, gain: float, field: str) -> "array[float]":
    lowest, highest = min(levels, default=0), max(levels, default=0)
    if highest > (1e12 if unit in _LINEAR else _HIGHEST_LEVEL):
        raise refuse("trace.bad_level", field, level=f"{highest:g}", unit=unit)
    if unit not in _LINEAR:
        return array("d", (gain * 10 ** (level / 10) for level in levels))
    if lowest < 0:
        raise refuse("trace.bad_level", field, level=f"{lowest:g}", unit=unit)
    exponent = 2 if unit == "V" else 1
    return array("d", (max(gain * level**exponent, LOWEST_MILLIWATTS) for level in levels))


def _milliwatts_per_unit(unit: LevelUnit, noise_width_hz: float, impedance_ohm: float | None) -> float:
    per_square_volt = 1000 / (75 if impedance_ohm == 75 else 50)
    sizes = {
        "dBW": 1000,
        "W": 1000,
        "V": per_square_volt,
        "dBmV": per_square_volt * 1e-6,
        "dBuV": per_square_volt * 1e-12,
        "dBm/Hz": noise_width_hz,
        "dBm/kHz": noise_width_hz / 1e3,
        "dBm/MHz": noise_width_hz / 1e6,
    }
    return sizes.get(unit, 1)
