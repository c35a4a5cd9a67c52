"""The closed set of conditions that rules/ may name, each a question about one slice of spectrum."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property

from .model import Condition, Rules, Scope, Span, Statement
from .plan import Assignment, Plan
from .scenario import Station


class Place:
    """A slice no wider than a basic block, seen from one station."""

    def __init__(self, rules: Rules, plan: Plan, station: Station, span: Span, known: dict[Span, "Place"]) -> None:
        self.rules, self.plan, self.station, self.span = rules, plan, station, span
        self.own = station.assignment
        self.holder = plan.holder(span)
        self.mode = self.holder.mode if self.holder else None
        # Many rules ask the same questions, and the browser's redraw waits for the answers.
        self._answers: dict[Condition, bool] = {}
        self._known = known
        known[span] = self

    def satisfies(self, scope: Scope) -> bool:
        return (
            (scope.within is None or self.rules.spans[scope.within].holds(self.span))
            and all(map(self._meets, scope.when))
            and not any(map(self._meets, scope.unless))
        )

    def _meets(self, condition: Condition) -> bool:
        if condition not in self._answers:
            self._answers[condition] = bool(CONDITIONS[condition](self))
        return self._answers[condition]

    def at(self, span: Span) -> "Place":
        """Another slice, seen from the same station."""
        return self._known.get(span) or Place(self.rules, self.plan, self.station, span, self._known)

    @cached_property
    def restriction(self) -> Statement | None:
        """Why this slice of the station's assignment is restricted, if it is."""
        if not self.own.block.holds(self.span):
            return None
        return next((rule for rule in self.rules.mask.restrictions if self.satisfies(rule)), None)

    @cached_property
    def edge_beside(self) -> Span | None:
        """The station's edge block, if this slice lies within the transitional width of it."""
        low, high = self.station.block
        reach, step = self.rules.mhz("transition"), self.rules.raster_mhz
        if Span(low - reach, low).holds(self.span):
            return Span(low, low + step)
        return Span(high - step, high) if Span(high, high + reach).holds(self.span) else None

    def outward(self) -> Iterator[tuple[Span, float]]:
        """For a slice in an edge block of the assignment: the block across that edge, and the step onward."""
        (low, high), step = self.own.block, self.rules.raster_mhz
        for edge, direction in ((Span(low, low + step), -step), (Span(high - step, high), step)):
            if edge.holds(self.span):
                yield edge.shifted(direction), direction

    def clashes(self, other: Assignment | None) -> bool:
        return bool(other and other.is_tdd and self.own.is_tdd and not self.own.synchronised_with(other))

    def unsynchronised_neighbour(self) -> Assignment | None:
        """The TDD network that touches this edge block without giving up its own."""
        for across, _ in self.outward():
            other = self.plan.holder(across)
            if self.clashes(other) and not self.plan.is_named_restricted(across):
                return other
        return None


def places_at(rules: Rules, plan: Plan, station: Station, spans: Iterable[Span]) -> list[Place]:
    """The slices as one station sees them, sharing what each has worked out."""
    known: dict[Span, Place] = {}
    return [Place(rules, plan, station, span, known) for span in spans]


def _faces_unsynchronised_tdd(place: Place) -> bool:
    holder = place.plan.holder
    return any(place.clashes(holder(across) or holder(across.shifted(step))) for across, step in place.outward())


def _sdl_meets_tdd(place: Place) -> bool:
    others = [place.plan.holder(across) for across, _ in place.outward()]
    if place.edge_beside:
        others.append(place.holder)
    own = place.own
    return any(o and ((own.mode == "sdl" and o.is_tdd) or (own.is_tdd and o.mode == "sdl")) for o in others)


def _mixed_assignment(place: Place) -> bool:
    blocks = place.station.block.split(place.rules.raster_mhz)
    return len({place.at(block).restriction is None for block in blocks}) > 1


def restricted_blocks(rules: Rules, plan: Plan, assignment: Assignment) -> dict[Span, Statement]:
    """The assignment's restricted basic blocks, each with the rule that makes it so."""
    station = Station(assignment, "non-aas")
    places = places_at(rules, plan, station, assignment.block.split(rules.raster_mhz))
    return {place.span: place.restriction for place in places if place.restriction}


CONDITIONS: dict[Condition, Callable[[Place], object]] = {
    "aas": lambda p: p.station.antenna == "aas",
    "low-antenna": lambda p: p.station.low_antenna_block,
    "radio-astronomy": lambda p: p.station.radio_astronomy,
    "higher-power": lambda p: p.station.higher_power is not None,
    "ceiling-assumed": lambda p: p.station.higher_power is True,
    "fdd-station": lambda p: p.own.mode == "fdd",
    "sdl-station": lambda p: p.own.mode == "sdl",
    "two-way-tdd-station": lambda p: p.own.mode == "tdd",
    "downlink-only-station": lambda p: p.own.mode == "tdd-downlink",
    "mixed-assignment": _mixed_assignment,
    "own-block": lambda p: p.station.block.holds(p.span),
    "beside-block": lambda p: p.edge_beside,
    "beside-unrestricted-edge": lambda p: p.edge_beside and not p.at(p.edge_beside).restriction,
    "restricted": lambda p: p.restriction,
    "named-restricted": lambda p: p.plan.is_named_restricted(p.span),
    "unassigned": lambda p: p.holder is None,
    "other-operator": lambda p: p.holder and p.holder.operator != p.own.operator,
    "tdd-block": lambda p: p.holder and p.holder.is_tdd,
    "sdl-block": lambda p: p.mode == "sdl",
    "downlink-only-block": lambda p: p.mode == "tdd-downlink",
    "uplink-only-block": lambda p: p.mode == "tdd-uplink",
    "synchronised": lambda p: p.holder and p.own.synchronised_with(p.holder),
    "touches-unsynchronised-tdd": Place.unsynchronised_neighbour,
    "faces-unsynchronised-tdd": _faces_unsynchronised_tdd,
    "sdl-meets-tdd": _sdl_meets_tdd,
}
