"""The block edge mask of one station: the rules evaluated at every frequency."""

from dataclasses import replace
from itertools import pairwise

from ..errors import refuse
from ..wording import Message, Provision, msg
from .added import with_conditions
from .conditions import Place, places_at
from .model import Element, MaskRule, Rules, Span, Statement
from .plan import Plan
from .scenario import Station
from .segments import Mask, Segment, Stretch, unique

__all__ = ["Mask", "Segment", "Stretch", "compute_mask", "unique"]


def compute_mask(rules: Rules, plan: Plan, station: Station, over: Span | None = None) -> Mask:
    """The whole mask, or only the rulebook's own part of it `over` some basic blocks."""
    places = places_at(rules, plan, station, _slices(rules, station, over or rules.spans["mask"]))
    segments: list[Segment] = []
    for segment in map(_segment, places):
        last = segments[-1] if segments else None
        if last and (last.rule, last.cause) == (segment.rule, segment.cause):
            span, readings = Span(last.span.low, segment.span.high), unique(last.readings + segment.readings)
            segments[-1] = replace(last, span=span, readings=readings)
        else:
            segments.append(segment)
    notes = tuple(note for note in rules.mask.notes if any(place.satisfies(note) for place in places))
    mask = Mask(station, tuple(segments), notes, plan, rules.mask.modes[station.assignment.mode])
    return with_conditions(rules, plan, mask) if plan.conditions and over is None else mask


def _slices(rules: Rules, station: Station, whole: Span) -> list[Span]:
    """A range, cut wherever any condition could change."""
    reach = rules.mhz("transition")
    cuts = {edge for span in (*rules.spans.values(), *rules.spans["band"].split(rules.raster_mhz)) for edge in span}
    cuts |= {station.block.low - reach, station.block.high + reach}
    return [Span(*pair) for pair in pairwise(sorted(c for c in cuts if whole.low <= c <= whole.high))]


def _segment(place: Place) -> Segment:
    rules, antenna = place.rules, place.station.antenna
    # Within one element the first rule that fits holds; among elements, the highest limit.
    fitting: dict[Element, MaskRule] = {}
    for rule in rules.mask.rules:
        for_this_antenna = antenna in rule.limits or rule.element == "none"
        if rule.element not in fitting and for_this_antenna and place.satisfies(rule):
            fitting[rule.element] = rule
    if not fitting:
        raise refuse("scenario.no_rule", span=place.span.label)
    limited = [rule for rule in fitting.values() if rule.element != "none"]
    rule = max(limited, key=lambda r: rules.limits[r.limits[antenna]].dbm_per_mhz) if limited else fitting["none"]

    limit = rules.limits[rule.limits[antenna]] if limited else None
    ceiling = rules.limits[rule.ceilings[antenna]] if antenna in rule.ceilings else None
    source, cause = rule.source, _cause(rule, place)
    granted = place.station.higher_power
    if ceiling and granted is not None:
        limit = ceiling if granted is True else replace(ceiling, dbm=granted)
        cause = msg("mask.granted", cause=cause, source=Provision(ceiling.source))
    readings = unique(
        reading.id
        for reading in rules.readings
        for mark in reading.marks
        if rule.id in mark.rules and place.satisfies(mark)
    )
    restricted = rule.element == "in-block" and place.restriction is not None
    return Segment(place.span, rule.element, limit, source, cause, rule.id, readings, ceiling, restricted)


def _cause(statement: Statement, place: Place) -> Message:
    """The rule's sentence, filled with just the facts it names, so that equal sentences compare equal."""
    neighbour = place.unsynchronised_neighbour()
    facts: dict[str, object] = {
        "operator": place.holder.operator if place.holder else "",
        "neighbour": neighbour.operator if neighbour else "",
    }
    if statement is not place.restriction:
        facts["restriction"] = _cause(place.restriction, place) if place.restriction else ""
    phrases = statement.phrases if isinstance(statement, MaskRule) else ()
    text = next((phrase.text for phrase in phrases if place.satisfies(phrase)), statement.text)
    named = text.sr + text.en
    return Message(text, {name: fact for name, fact in facts.items() if f"{{{name}}}" in named})
