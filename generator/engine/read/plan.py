"""Assignments and named restricted blocks, checked against the band's raster."""

from collections.abc import Callable, Sequence

from ..errors import Problems, refuse
from ..inputs.numbers import FREQUENCY_MHZ, parse_number, tidy
from ..inputs.records import Record
from ..inputs.vocabulary import is_one_of
from ..law.model import Mode, Rules, Span
from ..law.plan import Assignment, Plan, join_touching

ASSIGNMENT_KEYS = ("operator", "mode", "block_mhz", "sync_group")
MODE_SPELLINGS: dict[Mode, Sequence[str]] = {
    "fdd": (),
    "tdd": (),
    "sdl": (),
    "tdd-downlink": ("tdd dl", "tdd downlink only", "downlink only", "tdd само за силазну везу", "tdd силазна"),
    "tdd-uplink": ("tdd ul", "tdd uplink only", "uplink only", "tdd само за узлазну везу", "tdd узлазна"),
}


def span_json(span: Span) -> list[float]:
    return [tidy(span.low), tidy(span.high)]


def read_edges(given: Sequence[object], field: str, read: Callable[[object, str], float]) -> list[float]:
    problems, edges = Problems(), []
    for index, edge in enumerate(given):
        with problems.gather():
            if edge is None or edge == "":
                raise refuse("input.missing", f"{field}.{index}")
            edges.append(read(edge, f"{field}.{index}"))
    problems.raise_any()
    return edges


def read_block(value: object, rules: Rules, field: str) -> Span:
    """A pair of edges on the raster."""
    if not isinstance(value, list) or len(value) != 2:
        raise refuse("scenario.not_a_block", field)

    def on_raster(edge: object, place: str) -> float:
        mhz = parse_number(edge, FREQUENCY_MHZ, place)
        if (mhz - rules.spans["band"].low) % rules.raster_mhz:
            raise refuse("scenario.off_raster", place, rules.band.frequencies["basic-block"].source, mhz=mhz)
        return mhz

    edges = read_edges(value, field, on_raster)
    if edges[0] >= edges[1]:
        raise refuse("scenario.reversed_block", f"{field}.1")
    return Span(*edges)


def read_assignment(record: Record, rules: Rules) -> Assignment:
    problems = Problems()
    with problems.gather():
        operator = record.name("operator")
        group = record.name("sync_group") if "sync_group" in record else operator
        if is_one_of(group, "no_group"):
            group = operator
    with problems.gather():
        mode = record.choice("mode", MODE_SPELLINGS)
    with problems.gather():
        block = read_block(record.required("block_mhz"), rules, record.field("block_mhz"))
    problems.raise_any()
    record.data["block_mhz"] = span_json(block)

    rule = rules.mask.modes[mode]
    allowed = sorted({rules.spans[name] for name in (rule.base, rule.terminal) if name})
    if not any(span.holds(block) for span in allowed):
        field, ranges = record.field("block_mhz"), [span.label for span in allowed]
        raise refuse("scenario.outside", field, rule.source, block=block.label, mode=rule.name, ranges=ranges)
    return make_assignment(rules, operator, mode, block, group)


def make_assignment(rules: Rules, operator: str, mode: Mode, block: Span, group: str) -> Assignment:
    """For FDD, `block` may be either half of the pair."""
    if mode != "fdd":
        return Assignment(operator, mode, block, group)
    downlink = block.shifted(rules.duplex_mhz) if rules.spans["uplink"].holds(block) else block
    return Assignment(operator, mode, downlink, group, downlink.shifted(-rules.duplex_mhz))


def refuse_overlap(assignment: Assignment, earlier: Sequence[Assignment], field: str, rules: Rules) -> None:
    for other in earlier:
        if other.block.overlap(assignment.block):
            source = rules.mask.overlap_source
            blocks = {"block": assignment.label, "other": other.label}
            raise refuse("scenario.overlap", field, source, operator=other.operator, **blocks)


def read_restricted(value: object, rules: Rules, field: str) -> Span:
    block = read_block(value, rules, field)
    if not rules.spans["unpaired"].holds(block) or block.width != rules.raster_mhz:
        source = rules.mask.restrictions[0].source
        raise refuse("scenario.bad_restricted", field, source, block=block.label)
    return block


def read_plan(scenario: Record, rules: Rules) -> tuple[Plan, list[Assignment]]:
    """The plan, and the assignments as they were listed, before touching ones are joined."""
    problems = Problems()
    listed: list[Assignment] = []
    records, named = [], []
    scenario.required("assignments")
    for field, item in scenario.items("assignments"):
        with problems.gather():
            records.append(Record(item, ASSIGNMENT_KEYS, field))
            assignment = read_assignment(records[-1], rules)
            refuse_overlap(assignment, listed, f"{field}.block_mhz", rules)
            listed.append(assignment)
    for field, item in scenario.items("restricted_mhz"):
        with problems.gather():
            named.append(read_restricted(item, rules, field))
    problems.raise_any()
    scenario.data["assignments"] = [record.data for record in records]
    if named:
        scenario.data["restricted_mhz"] = [span_json(block) for block in named]
    listed = _held(listed, scenario.data.get("station"))
    return Plan(join_touching(listed), tuple(named)), listed


def _held(listed: list[Assignment], station: object) -> list[Assignment]:
    """ "Unallocated" is no operator, except in the block where a bidder has put a station to try it."""
    block = station.get("block_mhz") if isinstance(station, dict) else None
    low = block[0] if isinstance(block, list) and block and isinstance(block[0], int | float) else 0
    return [
        each
        for each in listed
        if not is_one_of(each.operator, "vacant") or any(s.low <= low < s.high for s in each.spans)
    ]
