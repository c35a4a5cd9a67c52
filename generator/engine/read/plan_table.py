"""A band plan from a spreadsheet: an assignment, or one half of it, to a row."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..alphabet import fold
from ..errors import InputError, Problem, excerpt, refuse
from ..inputs.columns import Column, Line, Table, TableKind, is_remark, open_table, with_unit
from ..inputs.limits import LIST_ITEMS, TABLE_BYTES
from ..inputs.mapping import IGNORE, UNDECIDED, TableSettings
from ..inputs.numbers import FREQUENCY_MHZ, parse_number, plain_signs
from ..inputs.records import Record, yes_or_no
from ..inputs.titles import FREQUENCY_UNITS
from ..inputs.vocabulary import is_nothing, is_one_of, words
from ..law.model import Rules, Span
from ..law.plan import Assignment
from ..wording import Message, msg
from .plan import ASSIGNMENT_KEYS, read_assignment, read_block, read_restricted, refuse_overlap, span_json

_RANGE_FIELDS = ("block_mhz", "uplink_mhz", "downlink_mhz")
_EDGE_FIELDS = tuple((f"{half}from_mhz", f"{half}to_mhz") for half in ("", "uplink_", "downlink_"))
_UNITS = dict.fromkeys((*_RANGE_FIELDS, *(field for pair in _EDGE_FIELDS for field in pair)), FREQUENCY_UNITS)
_MOST_ROWS = 1000


class PlanReading(NamedTuple):
    """`changes` are the keys of a scenario that the table sets."""

    changes: dict[str, object]
    left_out: list[Message]


class _Entry(NamedTuple):
    number: int
    record: Record
    assignment: Assignment
    is_uplink: bool


def _missing(columns: Sequence[Column]) -> list[Message]:
    fields = [column.field for column in columns]
    has_block = any(field in fields for field in _RANGE_FIELDS) or any(
        set(pair) <= set(fields) for pair in _EDGE_FIELDS
    )
    needs = {"operator": "operator" not in fields, "block": not has_block}
    twice = [
        c for at, c in enumerate(columns) if c.field in fields[:at] and c.field not in ("", IGNORE, "block_mhz", "mode")
    ]
    found = [msg(f"table.need.{name}") for name, is_needed in needs.items() if is_needed]
    return found + [msg("table.need.one", title=excerpt(column.title)) for column in twice]


def open_plan(rules: Rules, data: bytes, settings: TableSettings) -> Table:
    return open_table(data, TableKind("plan", _UNITS, _missing, rules.spans["band"].low), settings, TABLE_BYTES)


def read_plan_table(data: bytes, rules: Rules) -> tuple[dict[str, object], list[str]]:
    """The `assignments` and `restricted_mhz` of a scenario, and the titles of the columns not used."""
    table = open_plan(rules, data, TableSettings())
    changes = read_plan_rows(rules, table, TableSettings()).changes
    return changes, [column.title for column in table.columns if not column.field]


def read_plan_rows(rules: Rules, table: Table, settings: TableSettings) -> PlanReading:
    table.require()
    entries: list[_Entry] = []
    restricted, problems = [], []
    skipped: dict[str, list[int]] = {"table.vacant": [], "table.other_bands": [], "table.remarks": []}
    for count, line in enumerate(table.lines()):
        if count == _MOST_ROWS:
            raise refuse("input.too_many_rows", limit=_MOST_ROWS)
        try:
            row = _Row(rules, table, line)
            if why := row.why_skipped():
                skipped[why].append(line.number)
            else:
                entries.append(row.entry())
            restricted += [] if why == "table.other_bands" else row.restricted()
        except InputError as error:
            if is_remark(line.cells):
                skipped["table.remarks"].append(line.number)
            else:
                problems += [_in_row(line.number, problem) for problem in error.problems]
    listed: list[Assignment] = []
    records = []
    for entry in _without_second_halves(entries, rules, problems):
        try:
            refuse_overlap(entry.assignment, listed, "", rules)
            listed.append(entry.assignment)
            records.append(entry.record.data)
        except InputError as error:
            problems += [_in_row(entry.number, problem) for problem in error.problems]
    if problems:
        raise InputError(*problems)
    if len(records) > LIST_ITEMS:
        raise refuse("input.too_many", limit=LIST_ITEMS)
    changes: dict[str, object] = {"assignments": records, "restricted_mhz": restricted}
    said = {title: meaning for title, meaning in settings.columns.items() if meaning != UNDECIDED}
    said |= {column.title: UNDECIDED for at, column in enumerate(table.columns) if table.is_doubtful(at)}
    if saved := TableSettings(settings.sheet, said).as_json():
        changes["tables"] = {"plan": saved}
    return PlanReading(changes, [*table.left_out(), *(msg(key, rows=rows) for key, rows in skipped.items() if rows)])


def _in_row(number: int, problem: Problem) -> Problem:
    return Problem(msg("input.in_row", row=number, text=problem.message), "", problem.source)


def _without_second_halves(entries: Sequence[_Entry], rules: Rules, problems: list[Problem]) -> list[_Entry]:
    """An FDD assignment may be listed once by each half. An operator's halves must then match."""
    halves: dict[tuple[str, bool], set[Span]] = {}
    for entry in entries:
        if entry.assignment.uplink:
            blocks = entry.assignment.block.split(rules.raster_mhz)
            halves.setdefault((entry.assignment.operator, entry.is_uplink), set()).update(blocks)
    kept = []
    for entry in entries:
        operator = entry.assignment.operator
        up, down = (halves.get((operator, is_uplink), set()) for is_uplink in (True, False))
        if not (entry.is_uplink and up & down):
            kept.append(entry)
        elif up != down:
            problems.append(_in_row(entry.number, Problem(msg("scenario.halves_differ", operator=operator))))
    return kept


class _Row:
    def __init__(self, rules: Rules, table: Table, line: Line) -> None:
        if line.problem:
            raise InputError(line.problem)
        self.rules, self.table, self.line = rules, table, line

    def _text(self, field: str) -> str:
        return next((self.line.cells[at] for at in self.table.places(field) if not is_nothing(self.line.cells[at])), "")

    def _located(self, error: InputError, *places: int) -> InputError:
        """A fault in a block's upper edge is put down to the last of the columns."""
        at = [places[-1 if problem.field.endswith(".1") else 0] if places else None for problem in error.problems]
        return InputError(*map(self.table.locate, error.problems, at))

    def _ranges(self) -> list[tuple[list[str], tuple[int, ...]]]:
        """Each pair of edges in the row, with the columns that it came from."""
        cells, columns, places = self.line.cells, self.table.columns, self.table.places
        found: list[tuple[list[str], tuple[int, ...]]] = []
        for pair in (tuple(places(low) + places(high)) for low, high in _EDGE_FIELDS):
            if len(pair) == 2 and not all(is_nothing(cells[at]) for at in pair):
                found.append(([with_unit(cells[at], columns[at]) if cells[at] else "" for at in pair], pair))
        has_edges = bool(found)
        for at in places(*_RANGE_FIELDS):
            parts = [
                split_edges(with_unit(part.strip(), columns[at]))
                for part in re.split(r"[/+&;]|,\s|\s(?:and|i|и)\s", cells[at])
                if not is_nothing(part)
            ]
            # Beside the edges, a "Block" or "Band" column may only be a label.
            if not (
                columns[at].field == "block_mhz"
                and (has_edges or len(places(*_RANGE_FIELDS)) > 1)
                and any(len(edges) != 2 for edges in parts)
            ):
                found += [(edges, (at,)) for edges in parts]
        return found

    def why_skipped(self) -> str:
        operator = self.line.cells[self.table.places("operator")[0]]
        if operator and is_one_of(operator, "vacant"):
            return "table.vacant"
        try:
            spans = [sorted(parse_number(edge, FREQUENCY_MHZ) for edge in edges) for edges, _ in self._ranges()]
        except InputError:
            return ""
        band = self.rules.spans["band"]
        # A slip of a digit must still be refused, so only a whole block well away from the band is another band's.
        is_elsewhere = [
            len(s) == 2 and s[0] > 100 and s[1] - s[0] <= 1000 and not band.overlap(Span(s[0] - 50, s[1] + 50))
            for s in spans
        ]
        return "table.other_bands" if spans and all(is_elsewhere) else ""

    def _blocks(self) -> list[Span]:
        blocks = []
        for edges, places in self._ranges():
            try:
                blocks.append(read_block(edges, self.rules, "block"))
            except InputError as error:
                raise self._located(error, *places) from None
        if not blocks:
            raise refuse("scenario.not_a_block")
        return sorted(set(blocks))

    def entry(self) -> _Entry:
        blocks = self._blocks()
        if len(blocks) > 1 and blocks != [blocks[0], blocks[0].shifted(self.rules.duplex_mhz)]:
            raise refuse("scenario.not_a_pair", blocks=[block.label for block in blocks])
        group = self._text("sync_group")
        values = {
            "operator": self._text("operator"),
            "mode": self._mode(blocks[-1]),
            "block_mhz": span_json(blocks[-1]),
            "sync_group": None if is_one_of(group, "no_group_in_table") or is_one_of(group, "no_group") else group,
        }
        record = Record(values, ASSIGNMENT_KEYS)
        try:
            assignment = read_assignment(record, self.rules)
        except InputError as error:
            raise InputError(
                *(self.table.locate(p, next(iter(self.table.places(p.field)), None)) for p in error.problems)
            ) from None
        return _Entry(self.line.number, record, assignment, assignment.uplink == blocks[-1])

    def _mode(self, block: Span) -> str:
        """The paired blocks can only be FDD, so there "uplink", "downlink" and no word at all mean that."""
        said = " ".join(
            dict.fromkeys(cell for at in self.table.places("mode") if not is_nothing(cell := self.line.cells[at]))
        )
        word = fold(said)
        if not self.rules.spans["unpaired"].overlap(block):
            return "fdd" if not said or word in words("paired") else said
        if not said:
            raise refuse("scenario.which_mode", block=block.label)
        named = {"unpaired": "tdd", "sdl": "sdl", "uplink": "tdd-uplink"}
        return next((mode for name, mode in named.items() if word in words(name)), said)

    def restricted(self) -> list[list[float]]:
        """A block by its edges, or a yes for the row's own."""
        text = self._text("restricted_mhz")
        answer = yes_or_no(text)
        if not text or answer is False:
            return []
        try:
            return [
                span_json(
                    read_restricted(span_json(self._blocks()[-1]) if answer else split_edges(text), self.rules, "")
                )
            ]
        except InputError as error:
            raise self._located(error, *self.table.places("restricted_mhz")) from None


def split_edges(text: str) -> list[str]:
    """A unit after the upper edge holds for both."""
    edges = [edge.strip() for edge in re.split(r"-|\.\.+|…|÷|\s(?:to|do|до)\s", plain_signs(text))]
    unit = re.search(r"[a-zA-Z]+$", edges[-1])
    return [f"{edge} {unit[0]}" if unit and edge[-1:].isdigit() else edge for edge in edges]
