"""The carrier check over a list of cells, against one band plan."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from ..errors import InputError, Problem
from ..inputs.mapping import TableSettings
from ..law.model import Rules
from ..law.scenario import Scenario
from ..progress import Progress, Work, finish
from ..read.cells import CellList, CellRow, open_cells, reading_cells
from ..verdict import SEVERITY, Doubt, Outcome, Verdict, combine
from ..wording import Message, msg
from .carriers import ceiling_that_allows, where
from .placement import Judged, Level
from .powers import level_of
from .seats import Seat, Seating

Cause = Literal["", "over", "on_request", "restricted", "misplaced", "question", "unreadable"]
_CELLS_AT_A_TIME = 250
# More rows than this under one name are not the carriers of one cell.
_MOST_CARRIERS = 16
_QUESTIONS_SHOWN = 5
_MAYBE_ONE_CELL = Doubt("cell", msg("network.doubt.one_cell"))


@dataclass(frozen=True, slots=True)
class CellResult:
    """A row that could not be read is `incomplete` and `unreadable`. `problems` say why it does not pass."""

    row: int
    cell: str
    verdict: Verdict
    operator: str = ""
    margin_db: float | None = None
    level_dbm: float | None = None
    limit: Message | None = None
    max_power_dbm: float | None = None
    problems: tuple[Problem, ...] = ()
    unreadable: bool = False
    cause: Cause = ""
    at_mhz: float | None = None


@dataclass(frozen=True)
class NetworkCheck:
    """`cells` are sorted worst first."""

    outcome: Outcome
    cells: tuple[CellResult, ...]

    @cached_property
    def counts(self) -> Counter[tuple[str, Verdict, Cause]]:
        """By operator, verdict and cause."""
        return Counter((cell.operator, cell.verdict, cell.cause) for cell in self.cells)


def check_network(rules: Rules, scenario: Scenario, data: bytes) -> NetworkCheck:
    table = open_cells(rules, data, scenario.tables.get("cells", TableSettings()))
    return finish(judging_cells(rules, scenario, finish(reading_cells(rules, table))))


def judging_cells(rules: Rules, scenario: Scenario, cells: CellList) -> Work[NetworkCheck]:
    judge, total = _Judge(Seating(rules, scenario, cells.table), scenario.doubts), len(cells.rows)
    groups: dict[object, list[CellRow]] = {}
    for count, row in enumerate(cells.rows):
        if count % (10 * _CELLS_AT_A_TIME) == 0:
            yield Progress("network.progress.judging", 0, total)
        groups.setdefault(row.cell or row.number, []).append(row)
    results: list[CellResult] = []
    for count, rows in enumerate(groups.values()):
        if count % _CELLS_AT_A_TIME == 0:
            yield Progress("network.progress.judging", len(results), total)
        results += judge.named_alike(rows)
    del groups
    yield Progress("network.progress.judging", total, total)
    # Three stable sorts on plain keys are quicker, and hold less, than one on tuples.
    results.sort(key=lambda cell: cell.row)
    yield Progress("network.progress.judging", total, total)
    results.sort(key=lambda cell: -1e9 if cell.margin_db is None else cell.margin_db)
    yield Progress("network.progress.judging", total, total)
    results.sort(key=lambda cell: -SEVERITY[cell.verdict])
    yield Progress("network.progress.judging", total, total)
    outcome = replace(
        _worst_of(results),
        assumptions=judge.seating.assumptions(),
        readings=judge.seating.readings(),
        questions=_questions(results),
        unjudged=cells.left_out,
    )
    return NetworkCheck(outcome, tuple(results))


def _worst_of(cells: Sequence[CellResult]) -> Outcome:
    """The cells are in order, so the first of each verdict, and the first with a margin, speak for the rest."""
    firsts = {(cell.verdict, cell.margin_db is None): cell for cell in reversed(cells)}
    return combine([Outcome(cell.verdict, cell.margin_db, at_mhz=cell.at_mhz) for cell in firsts.values()])


def _questions(cells: Sequence[CellResult]) -> tuple[Message, ...]:
    """Each kind once, with how many rows it holds up and the first of them."""
    asked: dict[object, tuple[Message, list[int]]] = {}
    for cell in cells:
        if cell.verdict == "incomplete":
            for text in [msg("network.mend_rows")] if cell.unreadable else [each.message for each in cell.problems]:
                if text.key != "network.summed":
                    asked.setdefault((text.key, text.values.get("title")), (text, []))[1].append(cell.row)
    ranked = sorted(asked.values(), key=lambda each: -len(each[1]))[:_QUESTIONS_SHOWN]
    return tuple(msg("network.in_rows", text=text, count=len(rows), first=min(rows)) for text, rows in ranked)


class _Judge:
    def __init__(self, seating: Seating, doubts: tuple[Doubt, ...]) -> None:
        self.seating, self.doubts = seating, doubts
        # Rows share these objects, so that a hundred thousand of them stay small and are worded once.
        self.notes: dict[object, tuple[Problem, ...]] = {}

    def named_alike(self, rows: Sequence[CellRow]) -> list[CellResult]:
        """Rows of one name add up, if they are in one block."""
        results, unknown = [], []
        blocks: dict[object, list[tuple[CellRow, Seat]]] = {}
        for row in rows:
            try:
                seat = self.seating.seat(row)
            except InputError as error:
                unknown.append(row.number)
                operator = (row.setting and row.setting.operator) or ""
                results.append(
                    CellResult(
                        row.number,
                        row.name,
                        "incomplete",
                        operator,
                        problems=error.problems,
                        unreadable=True,
                        cause="unreadable",
                    )
                )
                continue
            if seat.masks:
                blocks.setdefault(seat.block, []).append((row, seat))
            else:
                cause: Cause = "misplaced" if seat.verdict == "fail" else "question"
                results.append(
                    CellResult(row.number, row.name, seat.verdict, seat.operator, problems=seat.problems, cause=cause)
                )
        doubts = (
            (*self.doubts, Doubt("cell", msg("network.doubt.bad_sibling", row=unknown[0]))) if unknown else self.doubts
        )
        for members in blocks.values():
            results += self._cell(members, doubts) if len(members) == 1 else self._several(members, doubts)
        return results

    def _several(self, members: list[tuple[CellRow, Seat]], doubts: tuple[Doubt, ...]) -> list[CellResult]:
        """Where the rows' other marks differ, they may be one cell or several: both must give the same verdict."""
        sure: dict[object, list[tuple[CellRow, Seat]]] = {}
        for row, seat in members:
            sure.setdefault((row.identity, *map(id, seat.masks)), []).append((row, seat))
        if max(map(len, sure.values())) > _MOST_CARRIERS:
            crowd = Doubt("cell", msg("network.doubt.crowd", count=len(members)))
            return [result for member in members for result in self._cell([member], (*doubts, crowd))]
        if len(sure) > 1 and len(members) <= _MOST_CARRIERS and not self._passes_as_one(members):
            doubts += (_MAYBE_ONE_CELL,)
        return [result for some in sure.values() for result in self._cell(some, doubts)]

    def _passes_as_one(self, members: list[tuple[CellRow, Seat]]) -> bool:
        seats = {tuple(map(id, seat.masks)): seat for _, seat in members}.values()
        trials = (self._cell([(row, seat) for row, _ in members], ()) for seat in seats)
        return all(result.verdict == "pass" for results in trials for result in results)

    def _cell(self, members: list[tuple[CellRow, Seat]], doubts: tuple[Doubt, ...]) -> list[CellResult]:
        seat, trials = members[0][1], []
        for mask in seat.masks:
            placement = self.seating.placement(mask, members)
            levels = []
            for row, _ in members:
                assert row.power
                level = level_of(row.power, mask.station.antenna)
                levels.append(Level(level.dbm, level.doubts + row.doubts + doubts) if row.doubts or doubts else level)
            trials.append((placement.problems, placement.judge(levels)))
        problems, judged = trials[0]
        results = []
        for index, (row, _) in enumerate(members):
            own = judged[index]
            if seat.doubt and any(other[index].verdict != own.verdict for _, other in trials):
                own = own._replace(verdict="incomplete", questions=(seat.doubt, *own.questions))
            results.append(self._result(row, seat, own, problems[index], len(members)))
        return results

    def _result(self, row: CellRow, seat: Seat, judged: Judged, problem: Message | None, carriers: int) -> CellResult:
        assert row.power and row.channel
        verdict, questions, window, level, margin, headroom = judged
        cause: Cause = "misplaced" if problem else "question" if verdict == "incomplete" else ""
        ceiling = None
        if verdict == "fail" and window and level is not None:
            ceiling = ceiling_that_allows(window.stretch, level)
            cause = "on_request" if ceiling else "restricted" if window.stretch.segments[0].restricted else "over"
        notes: tuple[Problem, ...] = ()
        if problem or questions or ceiling or carriers > 1:
            asked = {(each.text.key, repr(each.text.values)): each.text for each in questions}
            key = (id(problem), id(ceiling), carriers, *asked)
            if key not in self.notes:
                texts = [problem, *asked.values(), msg("carrier.on_request", limit=ceiling.label) if ceiling else None]
                texts.append(msg("network.summed", count=carriers) if carriers > 1 else None)
                self.notes[key] = tuple(map(Problem, filter(None, texts)))
            notes = self.notes[key]
        limit = window and self.seating.label(window.stretch)
        highest = None if headroom is None else row.power.stated[0][1] + headroom
        at_mhz = where(row.channel.centre_mhz, judged)
        return CellResult(
            row.number, row.name, verdict, seat.operator, margin, level, limit, highest, notes, False, cause, at_mhz
        )
