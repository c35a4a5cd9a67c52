"""What the form needs to know about a band plan: the picture's blocks and the lists to choose from."""

from ..checks.terminals import terminal_blocks
from ..inputs.numbers import tidy
from ..law.conditions import restricted_blocks
from ..law.model import Rules, Span
from ..law.plan import Plan, basic_blocks
from ..law.scenario import Station
from ..read.plan import span_json
from ..wording import Wording

# A new carrier starts as wide as its block, up to the widest channel that both LTE and NR have.
_USUAL_CHANNEL_MHZ = 20


def plan_form(rules: Rules, plan: Plan, say: Wording) -> dict[str, object]:
    restricted = {span for each in plan.assignments for span in restricted_blocks(rules, plan, each)}
    restricted |= set(plan.named_restricted)
    operators, blocks = sorted(plan.operators), []
    for block in basic_blocks(rules):
        holder, is_restricted = plan.holder(block.span), block.span in restricted
        facts = [block.name, say(block.span.label), holder.operator if holder else say("lookup.unassigned")]
        if holder:
            facts.append(say(rules.mask.modes[holder.mode].name))
        if holder and holder.mode == "tdd":
            facts.append(say("editor.group_is", group=holder.sync_group))
        if is_restricted:
            facts.append(say("editor.restricted"))
        blocks.append(
            {
                "name": block.name,
                "label": ", ".join(facts),
                "operator": holder.operator if holder else "",
                "colour": operators.index(holder.operator) if holder else None,
                "restricted": is_restricted,
            }
        )
    stations = [
        {"value": span_json(each.block), "label": f"{each.operator}: {say(mode.name)} {say(each.block.label)}"}
        for each in plan.assignments
        if (mode := rules.mask.modes[each.mode]).base
    ]
    return {"blocks": blocks, "operators": operators, "stations": stations}


def station_form(rules: Rules, plan: Plan, station: Station, say: Wording) -> dict[str, object]:
    low = restricted_blocks(rules, plan, station.assignment)
    uplinks = terminal_blocks(rules, plan, station.assignment.operator)
    return {
        "block": span_json(station.assignment.block),
        "lowBlocks": [{"value": span_json(span), "label": say(span.label)} for span in low],
        "newCarrier": _channel_in(station.block),
        "newTerminal": _channel_in(station.assignment.uplink or (uplinks[0] if uplinks else station.block)),
    }


def _channel_in(block: Span) -> dict[str, float]:
    return {"centre_mhz": tidy(sum(block) / 2), "bandwidth_mhz": tidy(min(block.width, _USUAL_CHANNEL_MHZ))}
