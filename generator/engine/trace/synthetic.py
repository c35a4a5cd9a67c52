"""Made-up traces that show what a pass and a fail look like."""

import math

from ..law.mask import Mask
from ..law.model import Rules
from ..verdict import from_db, to_db
from ..wording import Wording

_STEP_MHZ = 0.1
_BELOW_LIMIT_DB = 7
_SPUR_ABOVE_LIMIT_DB = 6
_GUARD_MHZ = 0.4
_SLOPE_DB_PER_MHZ = 400


def synthetic_trace(rules: Rules, mask: Mask, passing: bool, say: Wording) -> str:
    """A plain table that follows the mask a few decibels below it; the failing one adds a spur."""
    stretches, (low, high) = mask.steps, mask.plan.reach(rules.spans["mask"]) if mask.plan else mask.span
    strictest = min(stretches, key=lambda each: each.limit.dbm_per_mhz)
    spur_at = round((sum(strictest.span) / 2 - low) / _STEP_MHZ)
    lines = [f"# {say('trace.synthetic')}", f"RBW,{_STEP_MHZ * 1e6:.0f},Hz", f"{say('trace.fact.detector')},RMS"]
    lines.append(f"{say('mask.chart.x')},{stretches[0].limit.quantity.upper()} (dBm)")
    for index in range(round((high - low) / _STEP_MHZ) + 1):
        mhz = low + index * _STEP_MHZ
        # Each stretch holds the level down a little beyond its ends, and lets it rise steeply from there.
        density = min(
            each.limit.dbm_per_mhz
            + _SLOPE_DB_PER_MHZ * max(0, each.span.low - _GUARD_MHZ - mhz, mhz - each.span.high - _GUARD_MHZ)
            for each in stretches
        )
        if mhz > stretches[-1].span.high:
            density = min(density, strictest.limit.dbm_per_mhz)
        level = density + to_db(_STEP_MHZ) - _BELOW_LIMIT_DB + math.sin(index * 1.7) + math.sin(index / 23) / 2
        if index == spur_at and not passing:
            level = to_db(from_db(level) + from_db(strictest.limit.dbm + _SPUR_ABOVE_LIMIT_DB))
        lines.append(f"{mhz:.1f},{level:.2f}")
    return "\n".join(lines) + "\n"
