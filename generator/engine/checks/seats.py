"""Where each row of a cell list sits in the band plan, and under which masks. Each distinct case is worked out once."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..errors import InputError, Problem, refuse
from ..inputs.columns import Table
from ..inputs.records import Record
from ..law.mask import Mask, Stretch, compute_mask, unique
from ..law.model import Antenna, Rules, Span
from ..law.plan import Assignment
from ..law.scenario import Channel, Scenario, Station
from ..read.cells import CellRow, Setting
from ..read.station import with_options
from ..verdict import Doubt, Verdict
from ..wording import Message, msg
from .lots import ANTENNAS
from .placement import Placement


class Seat(NamedTuple):
    """Several `masks` are possible for the reason in `doubt`. With none, `verdict` and `problems` are the result."""

    operator: str
    block: Span | None = None
    masks: tuple[Mask, ...] = ()
    doubt: Doubt | None = None
    verdict: Verdict = "incomplete"
    problems: tuple[Problem, ...] = ()


class Seating:
    def __init__(self, rules: Rules, scenario: Scenario, table: Table) -> None:
        self.rules, self.plan, self.default, self.table = rules, scenario.plan, scenario.station, table
        self._seats: dict[tuple[object, ...], Seat | InputError] = {}
        self._masks: dict[tuple[object, ...], Mask] = {}
        self._placements: dict[tuple[int, ...], Placement] = {}
        self._labels: dict[int, Message] = {}
        self._assumed: dict[object, Message] = {}

    def seat(self, row: CellRow) -> Seat:
        """Raises InputError for a row that cannot be read."""
        if not (row.setting and row.channel and row.power):
            raise InputError(*row.problems)
        has_gain = bool(row.power.gains_dbi) or row.power.stated[0][0] == "eirp"
        key = (row.setting, id(row.channel), has_gain)
        seat = self._seats.get(key)
        if seat is None:
            try:
                seat = self._seat(row.setting, row.channel, has_gain)
            except InputError as error:
                places = [next(iter(self.table.places(problem.field)), None) for problem in error.problems]
                seat = InputError(*map(self.table.locate, error.problems, places))
            self._seats[key] = seat
        if isinstance(seat, InputError):
            raise InputError(*seat.problems)
        return seat

    def placement(self, mask: Mask, members: Sequence[tuple[CellRow, Seat]]) -> Placement:
        key = (id(mask), *[id(row.channel) for row, _ in members])
        if key not in self._placements:
            self._placements[key] = Placement(mask, [row.channel for row, _ in members if row.channel])
        return self._placements[key]

    def label(self, stretch: Stretch) -> Message:
        if id(stretch) not in self._labels:
            self._labels[id(stretch)] = stretch.limit.label
        return self._labels[id(stretch)]

    def assumptions(self) -> tuple[Message, ...]:
        masks = list(self._masks.values())
        found = [msg("network.rows_add"), msg("carrier.even_spread"), *self._assumed.values()]
        if self.table.places("power"):
            found += [msg(f"carrier.power_is.{kind}") for kind in unique(mask.station.antenna for mask in masks)]
        if not self.table.places("loss_db") and self.table.places("gain_dbi"):
            found.append(msg("carrier.no_loss"))
        return (*found, *(text for mask in masks for text in mask.assumptions))

    def readings(self) -> tuple[str, ...]:
        stretches = {id(w.stretch): w.stretch for each in self._placements.values() for w in each.windows}
        return unique(reading for stretch in stretches.values() for reading in stretch.readings)

    def _seat(self, setting: Setting, channel: Channel, has_gain: bool) -> Seat:
        span = channel.span
        try:
            operator = self._operator(setting.operator)
        except InputError:
            # Whoever's cell it is, a channel across the edge of an assignment is in the wrong place.
            for each in self.plan.assignments:
                if each.block.overlap(span) and not each.block.holds(span):
                    problem = Problem(msg("carrier.outside", channel=span.label, block=each.block.label))
                    return Seat(setting.operator or "", verdict="fail", problems=(problem,))
            raise
        assignment = self._assignment(operator, span)
        if assignment is None:
            return self._without_block(operator, span, setting.operator is None)
        for remark in channel.remarks:
            self._assumed.setdefault((remark.key, remark.values.get("width")), remark)
        antennas, doubt = self._antennas(setting, has_gain)
        masks = [self._mask(assignment, antenna, setting.higher_power) for antenna in antennas]
        own = self.default
        if (
            setting.higher_power is None
            and own
            and own.higher_power
            and (own.assignment, [own.antenna]) == (assignment, antennas)
        ):
            # The regulator grants it to one station, and the list does not say whether this is that one.
            masks.append(self._mask(assignment, own.antenna, own.higher_power))
            doubt = Doubt("grant", msg("network.doubt.grant"))
        elif (
            own
            and own.assignment == assignment
            and antennas != [own.antenna]
            and any(each.consent for each in self.plan.conditions)
        ):
            # An agreed level is an EIRP or a TRP, as the station's is, and may not be meant for the other kind.
            masks += [self._mask(assignment, antenna, setting.higher_power, agreed=False) for antenna in antennas]
            doubt = doubt or Doubt("agreement", msg("network.doubt.agreement"))
        return Seat(operator, assignment.block, tuple(masks), doubt)

    def _without_block(self, operator: str, span: Span, is_assumed: bool) -> Seat:
        holder = self.plan.holder(span)
        if not self.rules.spans["mask"].overlap(span):
            return Seat(operator, problems=(Problem(msg("network.other_band", channel=span.label)),))
        if is_assumed and holder and holder.block.holds(span) and self.rules.mask.modes[holder.mode].base:
            return Seat(
                operator, problems=(Problem(msg("network.doubt.whose", channel=span.label, operator=holder.operator)),)
            )
        return Seat(
            operator,
            verdict="fail",
            problems=(Problem(msg("network.no_block", channel=span.label, operator=operator)),),
        )

    def _operator(self, name: str | None) -> str:
        known = self.plan.operators
        if name is None:
            if self.default is None and len(known) != 1:
                raise refuse("network.no_operator")
            name = self.default.assignment.operator if self.default else known[0]
            self._assumed["operator"] = msg("network.default_operator", operator=name)
        matches = [name] if name in known else [each for each in known if each.casefold() == name.casefold()]
        if len(matches) != 1:
            raise refuse("scenario.unknown_operator", "operator", name=name, known=known)
        return matches[0]

    def _assignment(self, operator: str, channel: Span) -> Assignment | None:
        def overlap(assignment: Assignment) -> float:
            return sum(span.overlap(channel) for span in assignment.spans)

        held = (
            each
            for each in self.plan.assignments
            if each.operator == operator and self.rules.mask.modes[each.mode].base and overlap(each)
        )
        return max(held, key=overlap, default=None)

    def _antennas(self, setting: Setting, has_gain: bool) -> tuple[list[Antenna], Doubt | None]:
        if setting.antenna:
            return [setting.antenna], None
        # A gain in the row speaks against an AAS default, under which it would be left out.
        if self.default and setting.unclear_antenna is None and not (self.default.antenna == "aas" and has_gain):
            self._assumed["antenna"] = msg(
                "network.default_antenna", antenna=msg(f"mask.antenna.{self.default.antenna}")
            )
            return [self.default.antenna], None
        self._assumed["either"] = msg("network.either_antenna")
        return list(ANTENNAS if has_gain else reversed(ANTENNAS)), Doubt("antenna", msg("network.doubt.antenna"))

    def _mask(self, assignment: Assignment, antenna: Antenna, granted: object, agreed: bool = True) -> Mask:
        key = (assignment, antenna, granted or None, agreed)
        if key not in self._masks:
            station = with_options(
                Station(assignment, antenna), Record({"higher_power": granted}, ["higher_power"]), self.rules, self.plan
            )
            kept = tuple(each for each in self.plan.conditions if agreed or each.kind != "agreement")
            self._masks[key] = compute_mask(self.rules, replace(self.plan, conditions=kept), station)
        return self._masks[key]


def bearing_on(table: Table, scenario: Scenario) -> object:
    """All of the scenario that a list's verdicts depend on. The station matters only where the list is silent."""
    station = scenario.station
    if station is None:
        return scenario.plan, scenario.doubts
    has_terms = station.higher_power is not None or scenario.plan.conditions
    return (
        scenario.plan,
        scenario.doubts,
        None if table.places("operator") else station.assignment.operator,
        None if table.places("antenna", "aas") else station.antenna,
        replace(station, carriers=()) if has_terms else None,
    )
