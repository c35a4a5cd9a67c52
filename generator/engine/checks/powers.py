"""From what a row of a cell list says of its power to the EIRP per port, or the TRP per cell, that is limited."""

import math

from ..law.model import Antenna
from ..read.cells import Power
from ..verdict import Doubt, to_db
from ..wording import msg
from .carriers import NO_GAIN
from .placement import Level

# Two columns that are rounded differently still say the same.
_SAME_DB = 0.15


def level_of(power: Power, antenna: Antenna) -> Level:
    """Where the row can be read in several ways, the level is one of them and a doubt reaches to the others."""
    stated, gains, losses, ports = power
    if len(stated) == 1 and stated[0][0] == "power" and len(gains) <= 1 and len(losses) <= 1 and not ports:
        # Nearly every row of a large list, so it is spared the rest.
        if antenna == "aas":
            return Level(stated[0][1])
        return Level(stated[0][1] + gains[0] - sum(losses)) if gains else Level(None, (NO_GAIN,))
    readings = [(_per_cell if antenna == "aas" else _per_port)(field, dbm, power) for field, dbm in stated]
    conducted = [level for level, (field, _) in zip(readings, stated, strict=True) if field != "eirp"]
    usable = [
        (dbm, doubts) for dbm, doubts in (conducted if antenna == "aas" and conducted else readings) if dbm is not None
    ]
    if not usable:
        return Level(None, (NO_GAIN,))
    # A reading with no doubt settles the doubt of another that allows for it.
    sure = [dbm for dbm, doubts in usable if not doubts]
    usable = [
        (dbm, doubts) for dbm, doubts in usable if not (doubts and any(_allows(dbm, doubts, other) for other in sure))
    ]
    (lowest, _), (highest, _) = min(usable, key=lambda each: each[0]), max(usable, key=lambda each: each[0])
    doubts = tuple(doubt for _, own in usable for doubt in own)
    if highest - lowest > _SAME_DB:
        doubts += (Doubt("power", msg("network.doubt.powers_differ", decibels=highest - lowest), 0, highest - lowest),)
    return Level(highest, doubts)


def _allows(dbm: float, doubts: tuple[Doubt, ...], other: float) -> bool:
    return -sum(d.lowers_db for d in doubts) - _SAME_DB <= other - dbm <= sum(d.raises_db for d in doubts) + _SAME_DB


def _per_cell(field: str, dbm: float, power: Power) -> Level:
    ports = power.ports
    if field == "eirp":
        # A TRP is never more than the EIRP of the beam.
        return (
            Level(dbm - min(power.gains_dbi))
            if power.gains_dbi
            else Level(dbm, (Doubt("power", msg("network.doubt.eirp_of_aas"), 0, math.inf),))
        )
    if field == "power_per_port":
        return (
            Level(dbm + to_db(ports)) if ports else Level(dbm, (Doubt("ports", msg("network.doubt.how_many_ports")),))
        )
    if field == "power" and ports and ports > 1:
        return Level(dbm, (Doubt("ports", msg("network.doubt.per_port_or_total"), to_db(ports)),))
    return Level(dbm)


def _per_port(field: str, dbm: float, power: Power) -> Level:
    _, gains, losses, ports = power
    if field == "eirp":
        return Level(dbm)
    if not gains:
        return Level(None)
    doubts = []
    if (spread := max(gains) - min(gains)) > _SAME_DB:
        doubts.append(Doubt("gain", msg("network.doubt.gains_differ"), 0, spread))
    if rest := sum(losses) - max(losses, default=0):
        doubts.append(Doubt("loss", msg("network.doubt.losses"), 0, rest))
    if field in ("total_power", "trp"):
        dbm -= to_db(ports or 1)
        doubts += [] if ports else [Doubt("ports", msg("network.doubt.how_many_ports"), 0, math.inf)]
    elif field == "power" and ports and ports > 1:
        doubts.append(Doubt("ports", msg("network.doubt.per_port_or_total"), 0, to_db(ports)))
    return Level(dbm + max(gains) - max(losses, default=0), tuple(doubts))
