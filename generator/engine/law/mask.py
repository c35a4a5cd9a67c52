"""The block edge mask of one station: the rules evaluated at every frequency."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, pairwise

from ..errors import refuse
from ..wording import Message, Provision, msg
from .conditions import Place, places_at
from .model import Element, Limit, MaskRule, ModeRule, Rules, Span, Statement
from .plan import Plan
from .scenario import Station


@dataclass(frozen=True)
class Segment:
    """`limit` is None where this rulebook sets none. `ceiling` is what may be granted on request."""

    span: Span
    element: Element
    limit: Limit | None
    source: str
    cause: Message
    rule: str
    readings: tuple[str, ...]
    ceiling: Limit | None = None
    restricted: bool = False

    @property
    def reason(self) -> Message:
        limit = self.limit.label if self.limit else msg("mask.no_limit")
        return msg("mask.reason", limit=limit, cause=self.cause, source=Provision(self.source))


@dataclass(frozen=True)
class Stretch:
    """Neighbouring segments of equal limit: a verdict's windows lie wholly inside one stretch."""

    span: Span
    limit: Limit
    segments: tuple[Segment, ...]

    @property
    def readings(self) -> tuple[str, ...]:
        return unique(reading for segment in self.segments for reading in segment.readings)

    @property
    def sources(self) -> tuple[str, ...]:
        return unique(segment.source for segment in self.segments)


@dataclass(frozen=True)
class Mask:
    station: Station
    segments: tuple[Segment, ...]
    notes: tuple[Statement, ...]
    plan: Plan | None = None
    mode: ModeRule | None = None

    @property
    def synchronisation(self) -> tuple[Message, ...]:
        """For a TDD station, which of the other TDD networks were taken as synchronised with it."""
        own = self.station.assignment
        if not (own.is_tdd and self.plan):
            return ()
        sides: dict[str, list[Message]] = {"synchronised": [], "unsynchronised": []}
        for other in self.plan.assignments:
            if other.is_tdd and other != own:
                side = "synchronised" if own.synchronised_with(other) else "unsynchronised"
                sides[side].append(msg("mask.network", operator=other.operator, block=other.label))
        named = {side: networks or msg("mask.no_network") for side, networks in sides.items()}
        return (msg("mask.synchronisation", operator=own.operator, block=own.label, **named),)

    @property
    def assumptions(self) -> tuple[Message, ...]:
        """What every verdict under this mask repeats."""
        return (*self.synchronisation, *(msg(note.text) for note in self.notes))

    @property
    def readings(self) -> tuple[str, ...]:
        return unique(reading for segment in self.segments for reading in segment.readings)

    def at(self, mhz: float) -> list[Segment]:
        """Two segments on a boundary, none outside the mask."""
        return [segment for segment in self.segments if segment.span.low <= mhz <= segment.span.high]

    @cached_property
    def stretches(self) -> list[Stretch]:
        """Every stretch that has a limit, in order."""
        stretches = []
        for _, group in groupby(self.segments, lambda s: s.limit and (s.limit.dbm, s.limit.bandwidth_mhz)):
            run = tuple(group)
            if run[0].limit:
                stretches.append(Stretch(Span(run[0].span.low, run[-1].span.high), run[0].limit, run))
        return stretches


def unique(items: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(items))


def compute_mask(rules: Rules, plan: Plan, station: Station, over: Span | None = None) -> Mask:
    """The whole mask, or only its part `over` some basic blocks."""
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
    return Mask(station, tuple(segments), notes, plan, rules.mask.modes[station.assignment.mode])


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
    named = statement.text.sr + statement.text.en
    return Message(statement.text, {name: fact for name, fact in facts.items() if f"{{{name}}}" in named})
