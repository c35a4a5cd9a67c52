"""What was understood of a trace file, and the verdict on it."""

from collections.abc import Sequence

from ..inputs.numbers import tidy
from ..law.model import Span
from ..render.chart import Chart, Point, Series
from ..render.document import Block, Content, Link, Paragraph, Table, joined, provision_link
from ..trace.judge import TraceCheck
from ..trace.source import TraceSource
from ..trace.stretch import StretchResult
from ..trace.understanding import Understanding
from ..verdict import margin_db, to_db
from ..wording import Message, Wording, msg
from .carriers import level_text
from .mask import span_text
from .outcome import banner, outcome_json

_PREVIEW_POINTS = 700
_NAMES_SHOWN = 12
_MARK_EVERY_MHZ = 3


def unit_text(unit: str | None) -> str | None:
    return unit and unit.replace("dBu", "dBµ")


def understanding_json(understood: Understanding) -> dict[str, object]:
    sweep, settings = understood.sweep, understood.settings
    first, last = understood.hertz(0), understood.hertz(-1)
    return {
        "family": understood.file.family,
        "traces": [each.name for each in understood.file.sweeps],
        "trace": understood.index + 1,
        "judged": [index + 1 for index in understood.judged],
        "skipped": list(understood.file.skipped),
        "points": len(sweep.levels),
        "unread_points": len(sweep.unread),
        "first_hz": first and tidy(first),
        "last_hz": last and tidy(last),
        "frequency_unit_inferred": understood.inferred_unit,
        "unit": settings.unit or sweep.unit,
        "uncalibrated": sweep.uncalibrated,
        "rbw_hz": understood.rbw_hz and tidy(understood.rbw_hz),
        "vbw_hz": sweep.vbw_hz and tidy(sweep.vbw_hz),
        "noise_bandwidth_hz": understood.noise_bandwidth_hz,
        "detector": settings.detector or sweep.detector,
        "offset_in_levels_db": sweep.offset_db,
        "first_level": sweep.levels[0],
        "last_level": sweep.levels[-1],
    }


def understanding_table(source: TraceSource, understood: Understanding, say: Wording) -> Table:
    sweep, settings = understood.sweep, understood.settings

    def fact(value: object, own: object, from_file: object, otherwise: str = "missing") -> list[str]:
        origin = "user" if own is not None else "file" if from_file else otherwise
        return [say.value(value), say(f"trace.origin.{origin}")]

    def kilohertz(hertz: float | None) -> Message | None:
        return msg("unit.khz", khz=hertz / 1000) if hertz else None

    first, last = understood.hertz(0), understood.hertz(-1)
    reach = Span(first / 1e6, last / 1e6).label if first is not None and last is not None else None
    taken_as = say(f"trace.detector.{understood.detector or 'none'}")
    written = () if settings.detector else (sweep.detector, sweep.mode)
    detector = [*(word for word in written if word and word not in taken_as), taken_as]
    chosen = msg("trace.chosen", number=understood.index + 1, count=len(understood.file.sweeps), name=sweep.name)
    if len(understood.judged) > 1:
        chosen = msg("trace.all_judged", count=len(understood.judged), name=sweep.name)
    facts = {
        "family": fact(msg(f"trace.family.{understood.file.family}"), None, True),
        "trace": fact(chosen, settings.trace, True),
        "points": fact(len(sweep.levels), None, True),
        "range": fact(reach, settings.frequency_unit, sweep.hertz_per_unit, "inferred" if reach else "missing"),
        "unit": fact(unit_text(understood.unit), settings.unit, understood.unit),
        "rbw": fact(kilohertz(understood.rbw_hz), settings.rbw_hz, sweep.rbw_hz),
        "noise_bandwidth": fact(
            kilohertz(understood.noise_bandwidth_hz),
            settings.noise_bandwidth_hz,
            understood.noise_bandwidth_hz != understood.rbw_hz,
            "rbw",
        ),
        "detector": fact(detector, settings.detector, understood.detector),
        "correction": fact(msg("unit.db", db=settings.offset_db or 0), settings.offset_db, False, "assumed"),
    }
    if sweep.vbw_hz:
        facts["vbw"] = fact(kilohertz(sweep.vbw_hz), None, True)
    if understood.file.skipped:
        facts["skipped"] = fact(understood.file.skipped[:_NAMES_SHOWN], None, True)
    if sweep.unread:
        facts["unread"] = fact(len(sweep.unread), None, True)
    if sweep.offset_db is not None:
        facts["offset"] = fact(msg("unit.db", db=sweep.offset_db), None, True)
    if source.correction:
        facts["table"] = fact(source.correction.name, True, False)
    if settings.noise_floor is not None:
        facts["noise_floor"] = fact(
            f"{say.number(settings.noise_floor)} {unit_text(understood.unit) or ''}", True, False
        )
    head = [say("lookup.what"), say("lookup.value"), say("trace.origin.title")]
    rows = [[say(f"trace.fact.{name}"), *cells] for name, cells in facts.items()]
    return Table(say("trace.understood", file=source.upload.name), head, rows)


def preview_chart(name: str, understood: Understanding, say: Wording) -> Chart:
    """The levels as the file has them, thinned to each step's highest."""
    frequencies, levels = understood.sweep.frequencies, understood.sweep.levels
    scale = understood.hertz_per_unit / 1e6 if understood.hertz_per_unit else 1
    step = -(-len(levels) // _PREVIEW_POINTS)
    points: list[Point] = []
    for start in range(0, len(levels), step):
        some = levels[start : start + step]
        points.append((frequencies[start + some.index(max(some))] * scale, max(-1e12, min(max(some), 1e12))))
    low, high = frequencies[0] * scale, frequencies[-1] * scale
    return Chart(
        say("trace.preview", file=name),
        say("mask.chart.x" if understood.hertz_per_unit else "trace.chart.x_unknown"),
        say("trace.chart.y", unit=unit_text(understood.unit) or "?"),
        Span(low, max(high, low + 1e-6, low * (1 + 1e-9))),
        [Series(name, "level", points)],
    )


def raw_series(sources: Sequence[TraceSource], span: Span, gain_db: float, say: Wording) -> list[Series]:
    """Each file's corrected points before they are integrated, as a density, thinned to each step's highest."""
    points: list[Point] = []
    for spectrum in (source.spectrum for source in sources if source.spectrum):
        inside = spectrum.between(*span)
        step = max(1, round(span.width / _PREVIEW_POINTS / spectrum.step_mhz))
        for start in range(inside.start, inside.stop, step):
            top = max(spectrum.powers[start : min(start + step, inside.stop)])
            points.append((spectrum.mhz[start], to_db(top / spectrum.noise_width_mhz) + gain_db))
        points.append(None)
    return [Series(say("trace.chart.raw"), "raw", points)] if any(points) else []


def trace_series(check: TraceCheck, say: Wording) -> list[Series]:
    """The integrated level on the mask's common scale, and the points where it is over the limit."""
    curve: list[Point] = []
    excesses: list[tuple[float, float]] = []
    for each in check.stretches:
        limit = each.stretch.limit
        for point in each.curve:
            curve.append(point and (point[0], point[1] - to_db(limit.bandwidth_mhz)))
            # A long excess is marked now and then, so that the line stays to be seen.
            is_clear = not point or not excesses or abs(point[0] - excesses[-1][0]) >= _MARK_EVERY_MHZ
            if point and is_clear and margin_db(limit.dbm, point[1]) < 0:
                excesses.append((point[0], point[1] - to_db(limit.bandwidth_mhz)))
        curve.append(None)
    marked = [Series(say("trace.chart.excess"), "excess", excesses)] if excesses else []
    return [Series(say("trace.chart.level"), "level", curve), *marked]


def trace_blocks(check: TraceCheck, say: Wording) -> list[Block]:
    names = (
        "mask.head.range",
        "mask.head.limit",
        "mask.head.source",
        "trace.head.level",
        "trace.head.bounds",
        "trace.head.at",
    )
    head = [*map(say, names), say("verdict.margin"), say("verdict.title")]
    rows: list[list[Content]] = [
        [
            span_text(each.stretch.span, say),
            say(each.stretch.limit.label),
            joined([provision_link(source, say) for source in each.stretch.sources]),
            level_text(each.level_dbm, each.stretch.limit.bandwidth_mhz, say),
            _bounds_text(each, say),
            say.value(each.at_mhz, 3),
            say.margin(each.margin_db),
            say(f"verdict.{each.verdict}"),
        ]
        for each in check.stretches
    ]
    return [
        banner("trace.subject", check.outcome, say),
        *(Paragraph(say(warning), warning=True) for warning in check.warnings),
        Table(
            say("trace.caption"),
            head,
            rows,
            "trace-table",
            [each.verdict for each in check.stretches],
            [each.stretch.span for each in check.stretches],
        ),
        Paragraph([say("trace.method_note") + " ", Link(say("trace.method_link"), "method.html"), "."]),
    ]


def _bounds_text(result: StretchResult, say: Wording) -> str:
    known = "".join(
        name for name, bound in (("low", result.lower_dbm), ("high", result.upper_dbm)) if bound is not None
    )
    return say(f"trace.bounds.{known}", low=result.lower_dbm, high=result.upper_dbm) if known else "—"


def trace_json(check: TraceCheck, say: Wording) -> dict[str, object]:
    segments = [
        {
            "from_mhz": tidy(each.stretch.span.low),
            "to_mhz": tidy(each.stretch.span.high),
            "limit_dbm": tidy(each.stretch.limit.dbm),
            "bandwidth_mhz": tidy(each.stretch.limit.bandwidth_mhz),
            "sources": list(each.stretch.sources),
            "level_dbm": each.level_dbm,
            "lower_dbm": each.lower_dbm,
            "upper_dbm": each.upper_dbm,
            "at_mhz": each.at_mhz,
            "margin_db": each.margin_db,
            "verdict": each.verdict,
            "doubts": list(each.doubts),
            "advice": list(map(say, each.questions)),
        }
        for each in check.stretches
    ]
    return outcome_json(check.outcome) | {"segments": segments, "warnings": list(map(say, check.warnings))}
