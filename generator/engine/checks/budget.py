"""What a radio and its filter must achieve outside the block, and what it takes to measure that."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..law.mask import Mask, Stretch
from ..law.model import Span
from ..law.scenario import Carrier, Measurement
from ..trace.bounds import skirt_reach_rbws
from ..trace.stretch import FLOOR_BELOW_LIMIT_DB
from ..verdict import from_db, to_db
from .spreading import Emission, deciding_windows, power_in

# The steps of a usual analyser, in MHz. With ten points to a window, no tone hides between two of them.
_RBWS = (1, 0.3, 0.1, 0.03, 0.01, 0.003, 0.001, 0.0003, 0.0001)
_RBWS_PER_WINDOW = 10
_NARROWEST_FOR_A_SKIRT_MHZ = 0.01


class SetUp(NamedTuple):
    """`noise_floor_dbm` is at the analyser's input, in the RBW."""

    noise_floor_dbm: float
    rbw_hz: float
    points: int


class Requirement(NamedTuple):
    """`suppression_db` is below the carrier's level in the same bandwidth."""

    span: Span
    stretch: Stretch
    transmitter_dbm: float
    suppression_db: float
    set_up: SetUp | None


def requirements(
    mask: Mask, carriers: Sequence[Carrier], gain_db: float, measurement: Measurement
) -> tuple[Requirement, ...]:
    """`gain_db` takes the transmitter's power to the quantity that is limited."""
    emissions = [Emission(each.channel.occupied, from_db(each.power_dbm)) for each in carriers]
    block, found = mask.station.block, []
    for stretch in mask.stretches:
        (low, high), width = stretch.span, stretch.limit.bandwidth_mhz
        windows = deciding_windows(Span(0, math.inf), width, emissions)
        carrier_dbm, allowed = (
            to_db(max(power_in(window, emissions) for window in windows)),
            stretch.limit.dbm - gain_db,
        )
        for span in (Span(low, min(high, block.low)), Span(max(low, block.high), high)):
            if span.width > 0:
                found.append(Requirement(span, stretch, allowed, carrier_dbm - allowed, None))
    if measurement.setup_loss_db is None:
        return tuple(found)
    ports = measurement.ports if mask.station.antenna == "aas" else None
    loss_db = measurement.setup_loss_db + to_db(ports or 1)
    return tuple(each._replace(set_up=_set_up(each, emissions, loss_db)) for each in found)


def _set_up(need: Requirement, emissions: Sequence[Emission], loss_db: float) -> SetUp:
    width = need.stretch.limit.bandwidth_mhz
    gap = min(max(need.span.low - each.span.high, each.span.low - need.span.high) for each in emissions)
    # The carrier must not leak through the RBW filter into the stretch.
    for_skirt = max(_NARROWEST_FOR_A_SKIRT_MHZ, gap / skirt_reach_rbws(need.suppression_db + FLOOR_BELOW_LIMIT_DB))
    rbw = next((each for each in _RBWS if each <= min(width / _RBWS_PER_WINDOW, for_skirt) + 1e-12), _RBWS[-1])
    floor = need.transmitter_dbm - loss_db - FLOOR_BELOW_LIMIT_DB - to_db(width / rbw)
    return SetUp(floor, round(rbw * 1e6), math.ceil(round(need.span.width / rbw, 6)) + 1)
