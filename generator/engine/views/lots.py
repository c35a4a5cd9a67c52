"""Lot values, and the list of assignments."""

from collections.abc import Sequence

from ..checks.lots import ANTENNAS, Lot, SyncGain
from ..law.mask import unique
from ..law.model import Rules
from ..law.plan import Plan
from ..read.plan import span_json
from ..render.document import Block, Bullets, Paragraph, Table
from ..wording import Wording
from .outcome import reading_items


def plan_table(rules: Rules, plan: Plan, say: Wording) -> Table:
    head = [say(f"lots.head.{name}") for name in ("operator", "mode", "block", "group")]
    rows = [
        [
            each.operator,
            say(rules.mask.modes[each.mode].name),
            say(each.label),
            each.sync_group if each.mode == "tdd" else "—",
        ]
        for each in plan.assignments
    ]
    return Table(say("lots.plan"), head, rows)


def lot_blocks(rules: Rules, lots: Sequence[Lot], say: Wording) -> list[Block]:
    if not lots:
        return [Paragraph(say("lots.none"))]
    head = [say(f"lots.head.{name}") for name in ("operator", "block", "held", "full", "restricted", *ANTENNAS)]
    rows = []
    for lot in lots:
        for block in lot.blocks:
            name = f"{say(rules.mask.modes[block.assignment.mode].name)} {say(block.assignment.label)}"
            widths = map(say.number, (block.held_mhz, block.full_power_mhz, block.restricted_mhz))
            rows.append([lot.operator, name, *widths, *(say.value(block.total_dbm.get(a), 2) for a in ANTENNAS)])
        if len(lot.blocks) > 1:
            widths = map(say.number, (lot.held_mhz, lot.full_power_mhz, lot.restricted_mhz))
            rows.append([lot.operator, say("lots.total"), *widths, "—", "—"])
    readings = unique(reading for lot in lots for block in lot.blocks for reading in block.readings)
    return [
        Table(say("lots.caption"), head, rows, "lot-table"),
        Paragraph(say("lots.method")),
        Bullets(say("lots.gains"), [_gain_text(gain, say) for lot in lots for gain in lot.gains]),
        Bullets(say("verdict.readings"), reading_items(rules, readings, say)),
    ]


def _gain_text(gain: SyncGain, say: Wording) -> str:
    return say(
        "lots.gain",
        operator=gain.assignment.operator,
        block=gain.assignment.label,
        neighbour=gain.neighbour.operator,
        mhz=gain.full_power_mhz,
        total=gain.total_db["non-aas"],
        total_aas=gain.total_db["aas"],
        baseline=gain.baseline_db["non-aas"],
        baseline_aas=gain.baseline_db["aas"],
    )


def lot_json(lot: Lot) -> dict[str, object]:
    blocks = [
        {
            "mode": each.assignment.mode,
            "block_mhz": span_json(each.assignment.block),
            "held_mhz": each.held_mhz,
            "full_power_mhz": each.full_power_mhz,
            "restricted_mhz": each.restricted_mhz,
            "total_dbm": each.total_dbm,
        }
        for each in lot.blocks
    ]
    gains = [
        {
            "block_mhz": span_json(each.assignment.block),
            "neighbour": each.neighbour.operator,
            "full_power_mhz": each.full_power_mhz,
            "total_db": each.total_db,
            "baseline_db": each.baseline_db,
        }
        for each in lot.gains
    ]
    return {
        "operator": lot.operator,
        "held_mhz": lot.held_mhz,
        "full_power_mhz": lot.full_power_mhz,
        "restricted_mhz": lot.restricted_mhz,
        "blocks": blocks,
        "sync_gains": gains,
    }
