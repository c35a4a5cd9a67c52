"""Lot values, and the list of assignments."""

from collections.abc import Callable, Sequence

from ..checks.lots import ANTENNAS, BlockValue, Lot, SyncGain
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
            rows.append(
                [lot.operator, name, *_widths([block], say), *(say.value(block.total_dbm.get(a), 2) for a in ANTENNAS)]
            )
        if len(lot.blocks) > 1:
            rows.append([lot.operator, say("lots.total"), *_widths(lot.blocks, say), "—", "—"])
    readings = unique(reading for lot in lots for block in lot.blocks for reading in block.readings)
    return [
        Table(say("lots.caption"), head, rows, "lot-table"),
        Paragraph(say("lots.method")),
        Bullets(say("lots.gains"), [_gain_text(gain, say) for lot in lots for gain in lot.gains]),
        Bullets(say("verdict.readings"), reading_items(rules, readings, say)),
    ]


def _widths(blocks: Sequence[BlockValue], say: Wording) -> list[str]:
    """Held, at full power and restricted."""
    measures: tuple[Callable[[BlockValue], float], ...] = (
        lambda block: block.assignment.block.width,
        lambda block: block.full_power_mhz,
        lambda block: block.restricted_mhz,
    )
    sums = (
        [
            sum(measure(block) for block in blocks if bool(block.assignment.uplink) == is_paired)
            for is_paired in (True, False)
        ]
        for measure in measures
    )
    return [width_text(paired, unpaired, say) for paired, unpaired in sums]


def width_text(paired_mhz: float, unpaired_mhz: float, say: Wording) -> str:
    """Reads "2 × 20", "25" or "2 × 20 + 25"."""
    parts = [f"2 × {say.number(paired_mhz)}"] if paired_mhz else []
    return " + ".join([*parts, say.number(unpaired_mhz)] if unpaired_mhz or not parts else parts)


def _gain_text(gain: SyncGain, say: Wording) -> str:
    later = gain.if_unnamed
    if later is None:
        return _gain_now(gain, say)
    totals = {"total": later.total_db["non-aas"], "total_aas": later.total_db["aas"]}
    return f"{_gain_now(gain, say)} {say('lots.if_unnamed', mhz=later.full_power_mhz, **totals)}"


def _gain_now(gain: SyncGain, say: Wording) -> str:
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
            "if_unnamed": each.if_unnamed
            and {"full_power_mhz": each.if_unnamed.full_power_mhz, "total_db": each.if_unnamed.total_db},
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
