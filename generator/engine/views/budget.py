"""What a radio and its filter must achieve, as lines of a purchase specification."""

import math
from collections.abc import Sequence

from ..checks.budget import Requirement
from ..inputs.numbers import tidy
from ..law.model import Antenna, level_label
from ..render.document import Block, Content, Paragraph, Table, joined, provision_link
from ..wording import Wording
from .mask import span_text
from .outcome import safe_power


def budget_blocks(budget: Sequence[Requirement], antenna: Antenna, say: Wording) -> list[Block]:
    if not budget:
        return []
    head = [say("mask.head.range"), say("budget.head.output"), say("budget.head.suppression"), say("mask.head.source")]
    rows: list[list[Content]] = [
        [
            span_text(each.span, say),
            "≤ " + say(level_label(safe_power(each.transmitter_dbm), each.stretch.limit.bandwidth_mhz)),
            "≥ " + say("unit.db", db=say.number(each.suppression_db, 2)),
            joined([provision_link(source, say) for source in each.stretch.sources]),
        ]
        for each in budget
    ]
    blocks: list[Block] = [
        Table(say("budget.caption"), head, rows, "budget-table", (), [each.span for each in budget]),
        Paragraph(say(f"budget.note.{antenna}")),
    ]
    needs = [
        [
            span_text(each.span, say),
            "≤ " + say("budget.floor", dbm=math.floor(round(set_up.noise_floor_dbm, 6))),
            "≤ " + say("unit.khz", khz=set_up.rbw_hz / 1000),
            f"≥ {set_up.points}",
        ]
        for each in budget
        if (set_up := each.set_up)
    ]
    if not needs:
        return [*blocks, Paragraph(say("budget.give_loss"))]
    titles = [say("mask.head.range"), say("budget.head.floor"), "RBW", say("trace.fact.points")]
    return [*blocks, Table(say("budget.set_up"), titles, needs, "set-up-table"), Paragraph(say("budget.set_up_note"))]


def requirement_json(need: Requirement) -> dict[str, object]:
    return {
        "from_mhz": tidy(need.span.low),
        "to_mhz": tidy(need.span.high),
        "bandwidth_mhz": tidy(need.stretch.limit.bandwidth_mhz),
        "limit_dbm": tidy(need.stretch.limit.dbm),
        "transmitter_dbm": need.transmitter_dbm,
        "suppression_db": need.suppression_db,
        "sources": list(need.stretch.sources),
        **(need.set_up._asdict() if need.set_up else {}),
    }
