"""A mask as a table, a chart and data."""

from collections import Counter
from collections.abc import Sequence

from ..checks.compare import Difference
from ..inputs.numbers import tidy
from ..law.mask import Mask, Segment
from ..law.model import Limit, Rules, Span
from ..law.scenario import Scenario, Station
from ..read.plan import span_json
from ..read.scenario import stamp
from ..render.document import Block, Bullets, Content, Link, Paragraph, Table, joined, provision_link
from ..wording import Message, Wording, capitalised, msg

# SEAMCAT sorts its points by offset, so the two corners of a step must differ.
_STEP_MHZ = 0.001


def span_text(span: Span, say: Wording) -> str:
    return f"{say.number(span.low)}–{say.number(span.high)}"


def limit_text(limit: Limit | None, say: Wording) -> str:
    return say(limit.label) if limit else say("mask.no_limit")


def reading_link(rules: Rules, reading_id: str, say: Wording) -> Link:
    return Link(say(rules.reading(reading_id).title), f"readings.html#{reading_id}")


def station_title(rules: Rules, station: Station) -> Message:
    return msg(
        "mask.station",
        operator=station.assignment.operator,
        mode=rules.mask.modes[station.assignment.mode].name,
        block=station.block.label,
        antenna=msg(f"mask.antenna.{station.antenna}"),
    )


def mask_blocks(rules: Rules, mask: Mask, say: Wording, table_id: str = "") -> list[Block]:
    marked = Counter(reading for segment in mask.segments for reading in segment.readings)
    limited = sum(segment.limit is not None for segment in mask.segments)
    # A reading that marks most rows is said once, under the table.
    common = [reading for reading, count in marked.items() if count > max(2, limited / 2)]
    has_column = len(common) < len(marked)
    head = [say(f"mask.head.{name}") for name in ("range", "limit", "element", "reason", "source", "readings")]
    rows: list[list[Content]] = [
        [
            span_text(segment.span, say),
            limit_text(segment.limit, say),
            say(f"mask.element.{segment.element}") + (say("mask.restricted") if segment.restricted else ""),
            _sentence(say(segment.cause)),
            provision_link(segment.source, say),
            joined([reading_link(rules, reading, say) for reading in segment.readings if reading not in common]),
        ]
        for segment in mask.segments
    ]
    quantity = msg(f"mask.quantity.{mask.station.antenna}")
    caption = say("mask.caption", station=station_title(rules, mask.station), quantity=quantity)
    width, spans = len(head) - (not has_column), [segment.span for segment in mask.segments]
    blocks: list[Block] = [Table(caption, head[:width], [row[:width] for row in rows], table_id, (), spans, "mask")]
    if common:
        blocks.append(
            Paragraph(
                [f"{say('mask.common_readings')} ", *joined([reading_link(rules, each, say) for each in common]), "."]
            )
        )
    return blocks + [
        Paragraph([f"{say(n.text)} (", provision_link(n.source, say), ")"], warning=True) for n in mask.remarks
    ]


def _sentence(clause: str) -> str:
    return f"{capitalised(clause)}."


def segment_json(segment: Segment, say: Wording) -> dict[str, object]:
    limit = segment.limit
    return {
        "from_mhz": tidy(segment.span.low),
        "to_mhz": tidy(segment.span.high),
        "element": segment.element,
        "limit_dbm": limit and tidy(limit.dbm),
        "bandwidth_mhz": limit and tidy(limit.bandwidth_mhz),
        "quantity": limit and limit.quantity,
        "source": segment.source,
        "readings": list(segment.readings),
        "restricted": segment.restricted,
        "reason": say(segment.reason),
    } | (_conditions_json(segment) if segment.conditions else {})


def _conditions_json(segment: Segment) -> dict[str, object]:
    return {
        "reference": "; ".join(each.reference for each in segment.conditions if each.reference) or None,
        "conditions": [{"kind": each.kind, "reference": each.reference or None} for each in segment.conditions],
        "rulebook": _limit_json(segment.printed),
        "also": list(map(_limit_json, segment.also)),
    }


def _limit_json(limit: Limit | None) -> object:
    return limit and {"limit_dbm": limit.dbm, "bandwidth_mhz": limit.bandwidth_mhz, "quantity": limit.quantity}


def mask_json(rules: Rules, mask: Mask, say: Wording) -> dict[str, object]:
    assignment = mask.station.assignment
    station = {"operator": assignment.operator, "mode": assignment.mode, "antenna": mask.station.antenna}
    return stamp(rules) | {
        "station": {**station, "block_mhz": span_json(mask.station.block)},
        "segments": [segment_json(segment, say) for segment in mask.segments],
        "notes": [{"id": note.id, "text": say(note.text), "source": note.source} for note in mask.remarks],
    }


def result_json(rules: Rules, mask: Mask, scenario: Scenario, say: Wording) -> dict[str, object]:
    """The mask as the command line, the Python interface and the calculator hand it out."""
    return mask_json(rules, mask, say) | {"warnings": list(map(say, scenario.warnings))}


def mask_rows(mask: Mask, say: Wording) -> list[list[object]]:
    """For CSV: the JSON keys, then a row for each segment."""
    records = [segment_json(segment, say) for segment in mask.segments]
    for record, segment in zip(records, mask.segments, strict=True):
        # The reason would open with the limit's sign, which a spreadsheet takes for a formula.
        record |= {"readings": " ".join(segment.readings), "reason": _sentence(say(segment.cause))}
        record["restricted"] = int(segment.restricted)
    # A condition's reference is in the reason.
    keys = [key for key in records[0] if key not in ("reference", "conditions", "rulebook", "also")]
    return [list(keys), *([record[key] for key in keys] for record in records)]


def seamcat_text(mask: Mask) -> str:
    """Tab-separated offset from the block's centre (MHz), level (dBm) and reference bandwidth (kHz)."""
    centre, stretches, lines = sum(mask.station.block) / 2, mask.steps, []
    for index, each in enumerate(stretches):
        for edge, beside, inward in ((each.span.low, index - 1, 1), (each.span.high, index + 1, -1)):
            # The step lies inside the milder stretch, so the export never allows more than the mask.
            other = stretches[beside].limit if 0 <= beside < len(stretches) else each.limit
            shift = inward * _STEP_MHZ if each.limit.dbm_per_mhz > other.dbm_per_mhz else 0
            lines.append(f"{edge + shift - centre:.3f}\t{each.limit.dbm:g}\t{each.limit.bandwidth_mhz * 1000:g}\n")
    return "".join(lines)


def difference_blocks(
    differences: Sequence[Difference], names: tuple[str, str], say: Wording, table_id: str = "compare-table"
) -> list[Block]:
    if not differences:
        return [Paragraph(say("compare.same"))]
    rows = [
        [span_text(d.span, say), limit_text(d.first, say), limit_text(d.second, say), say.value(d.change_db, 2)]
        for d in differences
    ]
    head = [say("mask.head.range"), *names, say("compare.change")]
    unlike = any(d.first and d.second and d.change_db is None for d in differences)
    note = Bullets(say("compare.notes"), [say("compare.unlike")] if unlike else [])
    return [Table(say("compare.caption"), head, rows, table_id, (), [each.span for each in differences]), note]


def difference_json(difference: Difference) -> dict[str, object]:
    return {
        "from_mhz": tidy(difference.span.low),
        "to_mhz": tidy(difference.span.high),
        "first": _limit_json(difference.first),
        "second": _limit_json(difference.second),
        "change_db": difference.change_db,
    }
