"""Whether the sweeps can be of this station at all: is its carrier there, and is the correction believable?"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..law.mask import Mask
from ..law.model import Limit, Span
from ..law.scenario import Measurement
from ..verdict import Doubt, from_db, to_db
from .allowances import doubt
from .bounds import around, extent
from .floor import floor_of
from .integrate import Bins, window_powers
from .spectrum import LOWEST_MILLIWATTS, Spectrum
from .witness import Evidence

# Analysers take about a watt. Levels that never exceed it may be those at the input.
_HIGHEST_INPUT_DBM = 30
# A carrier stands this far over the floor, and no base station radiates less in a reference bandwidth.
_CARRIER_OVER_FLOOR_DB, _WEAKEST_CARRIER_DBM = 10, -10
# Within the first, a measured carrier agrees with the declared one. Beyond the second, something is wrong.
_AGREES_DB, _FAR_DB = 2, 8
# Peak detectors read a modulated carrier up to this much high.
_PEAK_TO_MEAN_DB = 12


class Circumstances(NamedTuple):
    """What holds for every sweep. `gain_db` takes a level to that of the whole cell while it transmits."""

    doubts: tuple[Doubt, ...] = ()
    gain_db: float = 0.0
    in_bursts: bool = False


class InBlock(NamedTuple):
    """The highest level in the station's block, in the in-block limit's bandwidth."""

    dbm: float
    is_carrier: bool
    spectrum: Spectrum


def examine(spectra: Sequence[Spectrum], mask: Mask) -> tuple[list[Evidence], InBlock | None]:
    """Each sweep with its floor, and the strongest level that any of them has in the block."""
    floors = [floor_of(each, mask.station.block) for each in spectra]
    seen = [_in_block(each, mask, floor and floor.typical) for each, floor in zip(spectra, floors, strict=True)]
    strongest = max(filter(None, seen), key=lambda each: (each.is_carrier, each.dbm), default=None)

    def shows_carrier(level: InBlock | None) -> bool:
        # A weaker sweep is the better bound if the stronger one is of peaks.
        slack = _CARRIER_OVER_FLOOR_DB + (_PEAK_TO_MEAN_DB if strongest and _is_peak(strongest.spectrum) else 0)
        return bool(level and strongest and level.is_carrier and level.dbm > strongest.dbm - slack)

    setups = {
        (each.name, round(to_db(each.correction)), shows_carrier(level))
        for each, level in zip(spectra, seen, strict=True)
    }
    evidence = []
    for spectrum, floor, level in zip(spectra, floors, seen, strict=True):
        # Two sweeps through the same set-up have the same noise, so a lower floor in one is a quieter port.
        better = any(
            correction < round(to_db(spectrum.correction))
            or (shows_carrier(level) and not carrier and name != spectrum.name)
            for name, correction, carrier in setups
        )
        misses = bool(strongest and strongest.is_carrier and not shows_carrier(level))
        evidence.append(Evidence(spectrum, floor, bool(floor and (floor.stated or better)), misses))
    return evidence, strongest


def _is_peak(spectrum: Spectrum) -> bool:
    return spectrum.understanding.detector == "peak"


def _in_block_limit(mask: Mask, part: Span | None = None) -> Limit:
    """The rulebook's highest, whatever a condition has made of it."""
    limits = (each.printed or each.limit for each in mask.segments if each.span.overlap(part or mask.station.block))
    return max(filter(None, limits), key=lambda limit: limit.dbm)


def _in_block(spectrum: Spectrum, mask: Mask, floor: float | None, part: Span | None = None) -> InBlock | None:
    block, covered, width = part or mask.station.block, extent(spectrum), _in_block_limit(mask).bandwidth_mhz
    if not covered or covered.overlap(block) < min(width, block.width) / 2:
        return None
    span = Span(max(block.low, covered.low), min(block.high, covered.high))
    points, bins = around(spectrum, span), Bins(span.low)
    bins.add_points(spectrum.mhz[points], spectrum.powers[points], spectrum.noise_width_mhz, math.inf, span)
    bins.pad_to(span.high)
    level = max(LOWEST_MILLIWATTS, *(max(powers) for _, powers in window_powers(bins, width)))
    over_floor = not floor or level > floor * width / spectrum.noise_width_mhz * from_db(_CARRIER_OVER_FLOOR_DB)
    return InBlock(to_db(level), over_floor, spectrum)


def circumstances(
    mask: Mask,
    spectra: Sequence[Spectrum],
    measurement: Measurement,
    in_block: InBlock | None,
    declared_dbm: float | None,
    ask_ports: bool,
) -> Circumstances:
    """`declared_dbm` is the highest in-block level that the scenario's carriers should give."""
    station, duty = mask.station, measurement.duty_cycle_percent
    ports = measurement.ports if station.antenna == "aas" else None
    gain_db = to_db(100 / duty if duty else 1) + to_db(ports or 1)
    found = [doubt("uncertainty", measurement.uncertainty_db, measurement.uncertainty_db)]
    level = in_block.dbm + gain_db if in_block and in_block.is_carrier else None
    confirmed = False
    if in_block and level is not None and declared_dbm is not None:
        difference = level - declared_dbm
        if difference > 0 and _is_peak(in_block.spectrum):
            difference = max(0.0, difference - _PEAK_TO_MEAN_DB)
        confirmed = abs(difference) <= _AGREES_DB
        found += _against_declared(difference, in_block.spectrum, station.antenna == "aas" and not ports)
    found += [
        doubt("no_correction", file=each.name) for each in one_for_each_file(spectra) if _may_be_uncorrected(each)
    ]
    if in_block and (level is None or level < _WEAKEST_CARRIER_DBM):
        found.append(doubt("no_carrier", block=station.block.label))
    if not confirmed:
        found += _offset_twice(spectra, None if level is None else level - _in_block_limit(mask).dbm)
    if in_block and in_block.is_carrier:
        found += _in_guard_bands(mask, spectra, in_block.dbm, None if confirmed else gain_db)
    if station.assignment.is_tdd and not measurement.gated and duty is None:
        found.append(doubt("tdd"))
    is_total = confirmed or all(each.understanding.sweep.radiated for each in spectra)
    if ask_ports and station.antenna == "aas" and not ports and not is_total:
        found.append(doubt("ports"))
    return Circumstances(
        tuple(each for each in found if each.raises_db or each.lowers_db), gain_db, bool(duty and duty < 100)
    )


def _in_guard_bands(mask: Mask, spectra: Sequence[Spectrum], carrier_dbm: float, gain_db: float | None) -> list[Doubt]:
    """A guard band has no level of its own, but what looks like a carrier in it must be explained.

    `gain_db` is None where the declared carriers account for the block, so that only their level is suspect.
    """
    found, block = [], mask.station.block
    for guard in mask.plan.added("guard-band") if mask.plan else ():
        part = Span(max(block.low, guard.span.low), min(block.high, guard.span.high))
        if part.width > 0:
            # The inner half, clear of the skirts of a carrier that ends beside it.
            inner, limit = Span(part.low + part.width / 4, part.high - part.width / 4), _in_block_limit(mask, part)
            seen = [level.dbm for each in spectra if (level := _in_block(each, mask, None, inner))]
            usual = carrier_dbm if gain_db is None else min(carrier_dbm, limit.dbm - gain_db)
            if seen and max(seen) + to_db(max(1, limit.bandwidth_mhz / inner.width)) > usual - _CARRIER_OVER_FLOOR_DB:
                found.append(doubt("guard_band", name=guard.name, span=guard.span.label))
    return found


def one_for_each_file(spectra: Sequence[Spectrum]) -> list[Spectrum]:
    return list({id(each.understanding.settings): each for each in reversed(spectra)}.values())[::-1]


def _may_be_uncorrected(spectrum: Spectrum) -> bool:
    stated = spectrum.corrected or spectrum.understanding.sweep.radiated
    return not stated and 0 < max(spectrum.powers, default=0) <= from_db(_HIGHEST_INPUT_DBM)


def _against_declared(difference: float, spectrum: Spectrum, may_be_one_port: bool) -> list[Doubt]:
    """A level that is too low by some decibels may be hiding as many elsewhere."""
    if -_AGREES_DB <= difference <= _FAR_DB:
        return []
    correction = to_db(spectrum.correction)
    if difference > 0:
        return [doubt("above_declared", math.inf, difference, decibels=difference)]
    if abs(difference - 2 * correction) <= _FAR_DB / 2 and correction < 0:
        name = "wrong_sign"
    else:
        name = "one_port" if may_be_one_port else "below_declared"
    return [
        doubt(name, math.inf if difference < -_FAR_DB else -difference, decibels=-difference, correction=-correction)
    ]


def offsets_in_both(spectra: Sequence[Spectrum]) -> dict[str, tuple[float, float]]:
    """The header's offset and the user's, for each file that has both."""
    return {
        each.name: (own, added)
        for each in spectra
        if (own := each.understanding.sweep.offset_db) and (added := to_db(each.correction))
    }


def _offset_twice(spectra: Sequence[Spectrum], over_limit_db: float | None) -> list[Doubt]:
    """The user's figure may hold the header's again, unless the carrier's level then makes less sense."""
    return [
        doubt("offset_twice", 0, own, file=name, offset=own)
        for name, (own, added) in offsets_in_both(spectra).items()
        if 0 < own <= added + 1
        and (abs(added - own) <= 1 if over_limit_db is None else over_limit_db > max(_FAR_DB, own / 2))
    ][:1]
