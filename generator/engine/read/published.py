"""The publisher's band plan as scenarios, for a holding, a lot, or any block that nobody holds."""

from typing import Literal

from ..inputs.numbers import tidy
from ..inputs.records import Record
from ..law.model import Holding, Rules, Span, joined_spans
from .plan import ASSIGNMENT_KEYS, make_assignment, read_assignment, span_json
from .scenario import stamp

Case = Literal["worst", "best"]
Draft = dict[str, object]
# Stand-ins, the same in every language.
UNKNOWN_NEIGHBOUR, NEWCOMER = "X", "N"


def published_scenario(rules: Rules, own: Holding | None = None) -> Draft:
    """Every holding, and each lot as an operator of its own. The station is the first one's unless `own` is given."""
    plan = rules.published_plan
    listed = [*plan.holdings, *plan.lots] if plan else []
    own = own or next((each for each in listed if rules.mask.modes[each.mode].base), None)
    return _scenario(rules, [_assignment(rules, each) for each in listed], own)


def lot_scenario(rules: Rules, lot: Holding, case: Case) -> Draft:
    """The unpaired blocks that nobody holds yet go to the neighbour who would harm the lot most, or least."""
    held = list(rules.published_plan.holdings) if rules.published_plan else []
    own, assignments = _assignment(rules, lot), [_assignment(rules, each) for each in held]
    neighbour: Draft = {"operator": UNKNOWN_NEIGHBOUR, "mode": "tdd"}
    if case == "best" and lot.mode == "tdd":
        touching = (each for each in held if each.mode == "tdd" and set(each.block_mhz) & set(lot.block_mhz))
        group = lot.sync_group or next((each.sync_group or each.name for each in touching), lot.name)
        own["sync_group"] = neighbour["sync_group"] = group
    elif case == "best":
        neighbour["mode"] = "sdl"
    taken = [Span(*each.block_mhz) for each in (*held, lot)]
    blocks = rules.spans["unpaired"].split(rules.raster_mhz)
    runs = joined_spans(span for span in blocks if not any(each.overlap(span) for each in taken))
    return _scenario(rules, [*assignments, own, *(neighbour | {"block_mhz": span_json(run)} for run in runs)], lot)


def scenario_at(rules: Rules, block: Span, field: str = "") -> tuple[Draft, bool]:
    """For a station in that block, and whether its neighbours had to be taken at their worst."""
    newcomer = Holding(NEWCOMER, NEWCOMER, "tdd" if rules.spans["unpaired"].overlap(block) else "fdd", block)
    plan = rules.published_plan
    wanted = read_assignment(Record(_assignment(rules, newcomer), ASSIGNMENT_KEYS, field), rules).block
    if plan and any(_downlink(rules, each).overlap(wanted) for each in plan.holdings):
        return published_scenario(rules), False
    lot = next((each for each in (plan.lots if plan else ()) if _downlink(rules, each) == wanted), newcomer)
    return lot_scenario(rules, lot, "worst"), True


def _downlink(rules: Rules, holding: Holding) -> Span:
    return make_assignment(rules, holding.name, holding.mode, Span(*holding.block_mhz), "").block


def _assignment(rules: Rules, holding: Holding) -> Draft:
    group = {"sync_group": holding.sync_group} if holding.sync_group else {}
    return {"operator": holding.name, "mode": holding.mode, "block_mhz": span_json(_downlink(rules, holding)), **group}


def _scenario(rules: Rules, assignments: list[Draft], own: Holding | None) -> Draft:
    data = stamp(rules) | {"assignments": assignments}
    if named := rules.published_plan and rules.published_plan.restricted_mhz:
        data["restricted_mhz"] = [list(map(tidy, block)) for block in named]
    if own and rules.mask.modes[own.mode].base:
        data["station"] = {"block_mhz": span_json(_downlink(rules, own)), "antenna": "non-aas"}
    return data
