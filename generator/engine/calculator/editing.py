"""Changes to a scenario's band plan, as the editor's picture makes them."""

from collections.abc import Mapping, Sequence
from typing import Any

from ..errors import InputError, refuse
from ..inputs.records import Record
from ..law.model import Rules, Span
from ..law.plan import Assignment, BasicBlock, Plan, basic_blocks, join_touching
from ..read.plan import ASSIGNMENT_KEYS, MODE_SPELLINGS, make_assignment, read_block, read_plan, span_json
from ..read.scenario import SCENARIO_KEYS

Draft = dict[str, Any]


def plan_of(draft: Draft, rules: Rules) -> Plan:
    return read_plan(Record(draft, SCENARIO_KEYS), rules)[0]


def paint(draft: Draft, rules: Rules, names: Sequence[str], brush: Mapping[str, object]) -> Draft:
    """Applies the brush's `tool` (assign, clear or restrict) to the named basic blocks."""
    plan = plan_of(draft, rules)
    blocks = [block for block in basic_blocks(rules) if block.name in names]
    if brush["tool"] == "restrict":
        spans = {block.span for block in blocks if block.pair is None}
        if not spans:
            raise refuse("scenario.restrict_unpaired_only", "brush.tool")
        named = sorted(set(plan.named_restricted) ^ spans)
        return draft | {"restricted_mhz": [span_json(span) for span in named]}

    held = {
        span: make_assignment(rules, each.operator, each.mode, span, each.sync_group)
        for each in plan.assignments
        for span in each.block.split(rules.raster_mhz)
    }
    for block in blocks:
        span = max(block.span, block.pair or block.span)
        if brush["tool"] == "clear":
            held.pop(span, None)
        else:
            held[span] = _painted(block, brush, rules)
    return with_plan(draft, rules, {"assignments": [_assignment_json(each) for each in join_touching(held.values())]})


def _painted(block: BasicBlock, brush: Mapping[str, object], rules: Rules) -> Assignment:
    record = Record({key: brush.get(key) for key in ASSIGNMENT_KEYS}, ASSIGNMENT_KEYS, "brush")
    operator = record.name("operator")
    mode = "fdd" if block.pair else record.choice("mode", MODE_SPELLINGS)
    group = record.name("sync_group") if mode == "tdd" and "sync_group" in record else operator
    return make_assignment(rules, operator, mode, block.span, group)


def _assignment_json(assignment: Assignment) -> dict[str, object]:
    data = {"operator": assignment.operator, "mode": assignment.mode, "block_mhz": span_json(assignment.block)}
    own_group = assignment.sync_group == assignment.operator
    return {**data} if own_group else {**data, "sync_group": assignment.sync_group}


def with_plan(draft: Draft, rules: Rules, changes: Mapping[str, object]) -> Draft:
    """The draft with another plan. Its station moves to what is left of its block, or to the first one."""
    changed = draft | dict(changes)
    given = changed.get("station")
    station = {"antenna": "non-aas", **(given if isinstance(given, dict) else {})}
    try:
        before = read_block(station.get("block_mhz"), rules, "")
    except InputError:
        before = Span(0, 0)
    usable = [each for each in plan_of(changed, rules).assignments if rules.mask.modes[each.mode].base]
    if usable:
        kept = max(usable, key=lambda each: sum(span.overlap(before) for span in each.spans))
        station["block_mhz"] = span_json(kept.block)
    return changed | {"station": station}
