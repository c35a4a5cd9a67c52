"""A list of cells from a spreadsheet, one carrier to a row. Nothing here depends on the band plan."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from operator import itemgetter
from typing import Generic, NamedTuple, TypeVar

from ..alphabet import fold
from ..errors import InputError, Problem, Problems, excerpt, refuse
from ..inputs.columns import Column, Line, Table, TableKind, is_remark, open_table, with_unit
from ..inputs.limits import CELL_LIST_BYTES, CELL_LIST_ROWS
from ..inputs.mapping import TableSettings
from ..inputs.numbers import (
    DIPOLE_DBI,
    FREQUENCY_MHZ,
    LOSS_DB,
    PORTS,
    WIDTH_MHZ,
    parse_gain,
    parse_level,
    parse_number,
    parse_whole,
)
from ..inputs.records import Record, yes_or_no
from ..inputs.titles import FREQUENCY_UNITS, POWER_UNITS, could_decide
from ..inputs.vocabulary import is_nothing, words
from ..law.model import Antenna, Rules
from ..law.scenario import Channel
from ..progress import Progress, Work
from ..verdict import Doubt, to_db
from ..wording import Message, msg
from .plan_table import split_edges
from .transmitters import CENTRE_KEYS, CHANNEL_KEYS, read_channel

POWER_FIELDS = ("power", "power_per_port", "total_power", "eirp", "erp", "trp")
_EDGE_FIELDS = ("from_mhz", "to_mhz", "range_mhz")
_UNITS: dict[str, Sequence[str]] = {
    **dict.fromkeys(("centre_mhz", *_EDGE_FIELDS, "bandwidth_mhz", "occupied_mhz"), FREQUENCY_UNITS),
    **dict.fromkeys(POWER_FIELDS, POWER_UNITS),
    "gain_dbi": ("dBi", "dBd", "dB"),
    "loss_db": ("dB",),
    "scs_khz": ("kHz", "Hz"),
}
_ROWS_AT_A_TIME = 250
# NR numbers in this band have six digits, and LTE's at most five.
_LOWEST_NR_ARFCN = 100_000
_ROWS_NAMED = 20
Value = TypeVar("Value")


class Power(NamedTuple):
    """All that a row says of its power. `stated` has (field, dBm) pairs, an ERP as the EIRP that it is."""

    stated: tuple[tuple[str, float], ...]
    gains_dbi: tuple[float, ...] = ()
    losses_db: tuple[float, ...] = ()
    ports: int | None = None


class Setting(NamedTuple):
    """Whose the cell is and of what kind; None where the list has no such column.

    `antenna` is None too where it has one that does not say, and `unclear_antenna` then holds its text.
    """

    operator: str | None
    antenna: Antenna | None
    unclear_antenna: str | None
    higher_power: str | None


class CellRow(NamedTuple):
    """Rows with one `cell` may be of one cell, and are so if their `identity` is equal too."""

    number: int
    name: str
    cell: tuple[str, ...]
    identity: tuple[str, ...]
    setting: Setting | None = None
    channel: Channel | None = None
    power: Power | None = None
    doubts: tuple[Doubt, ...] = ()
    problems: tuple[Problem, ...] = ()


@dataclass(frozen=True)
class CellList:
    table: Table
    rows: Sequence[CellRow]
    left_out: tuple[Message, ...]


def _missing(columns: Sequence[Column]) -> list[Message]:
    fields = {column.field for column in columns}
    has_edges = "range_mhz" in fields or {"from_mhz", "to_mhz"} <= fields
    needs = {
        "centre": not has_edges and fields.isdisjoint((*CENTRE_KEYS, "channel")),
        "bandwidth": not has_edges and "bandwidth_mhz" not in fields,
        "power": fields.isdisjoint(POWER_FIELDS),
    }
    bare = [column for column in columns if column.field in POWER_FIELDS and not column.unit]
    found = [msg(f"table.need.{name}") for name, is_needed in needs.items() if is_needed]
    return found + [msg("table.need.unit", title=excerpt(column.title), units=POWER_UNITS) for column in bare]


def open_cells(rules: Rules, data: bytes, settings: TableSettings) -> Table:
    return open_table(data, TableKind("cells", _UNITS, _missing, rules.spans["band"].low), settings, CELL_LIST_BYTES)


def reading_cells(rules: Rules, table: Table) -> Work[CellList]:
    table.require()
    size = table.grid.size()
    reader, remarks = _Reader(rules, table), []
    rows: list[CellRow] = []
    for count, line in enumerate(table.lines()):
        if count % _ROWS_AT_A_TIME == 0:
            yield Progress("network.progress.reading", count, max(size, count))
        row = reader.row(line)
        if row.channel is None and is_remark(line.cells):
            remarks.append(line.number)
        elif len(rows) < CELL_LIST_ROWS:
            rows.append(row)
        else:
            raise refuse("input.too_many_rows", limit=CELL_LIST_ROWS)
    if not rows:
        raise refuse("input.no_rows")
    skipped = (
        [msg("table.remarks", rows=[*remarks[:_ROWS_NAMED], *"…"[: len(remarks) > _ROWS_NAMED]])] if remarks else []
    )
    return CellList(table, rows, (*table.left_out(), *skipped))


class _Remembered(Generic[Value]):
    """Reads some columns of a row. A network repeats itself, so each combination of their texts is read once."""

    def __init__(self, table: Table, places: Sequence[int], read: Callable[[dict[int, str]], Value]) -> None:
        self.table, self.places, self.read = table, places, read
        self.key: Callable[[list[str]], object] = itemgetter(*places) if places else len
        self.known: dict[object, Value | InputError] = {}

    def __call__(self, cells: list[str]) -> Value:
        key = self.key(cells)
        try:
            found = self.known[key]
        except KeyError:
            given = {
                at: with_unit(cells[at], self.table.columns[at]) for at in self.places if not is_nothing(cells[at])
            }
            try:
                found = self.read(given)
            except InputError as error:
                found = InputError(*map(self._located, error.problems))
            self.known[key] = found
        if isinstance(found, InputError):
            raise InputError(*found.problems)
        return found

    def _located(self, problem: Problem) -> Problem:
        own = [at for at in self.places if self.table.columns[at].field == problem.field] or self.places
        return self.table.locate(
            problem, own[0] if len(own) == 1 or problem.field == self.table.columns[own[0]].field else None
        )


class _Reader:
    def __init__(self, rules: Rules, table: Table) -> None:
        self.rules, self.table = rules, table
        self.fields = [column.field for column in table.columns]
        self.setting = _Remembered(table, table.places("operator", "antenna", "aas", "higher_power"), self._setting)
        self.channel = _Remembered(table, table.places(*CHANNEL_KEYS, *_EDGE_FIELDS, "channel"), self._channel)
        self.powers = [(self.fields[at], _Remembered(table, [at], self._level)) for at in table.places(*POWER_FIELDS)]
        self.feed = _Remembered(table, table.places("gain_dbi", "loss_db", "ports"), self._feed)
        self.names, self.ids, self.sites, self.sectors = map(table.places, ("cell", "cell_id", "site", "sector"))
        self.unexplained = [
            (
                at,
                column.risk is None,
                Doubt(
                    "column",
                    msg("table.undecided.cells", title=excerpt(column.title)),
                    lowers_db=float("inf") if column.risk == "both" else 0,
                ),
            )
            for at, column in enumerate(table.columns)
            if not column.field and column.risk != ""
        ]
        self.deciding: dict[str, bool] = {}

    def row(self, line: Line) -> CellRow:
        number, cells, problem = line
        name, own_id, site, sector = (
            _label(cells, places) if places else "" for places in (self.names, self.ids, self.sites, self.sectors)
        )
        label = name or own_id or (f"{site} / {sector}" if site and sector else "")
        cell, identity = (site, label.casefold()) if label else (), (own_id, sector)
        setting = channel = None
        try:
            if problem:
                raise InputError(problem)
            setting, channel = self.setting(cells), self.channel(cells)
            power = self._power(cells, channel)
        except InputError as error:
            return CellRow(number, label or site, cell, identity, setting, channel, problems=error.problems)
        doubts = (
            tuple(d for at, by_value, d in self.unexplained if self._counts(cells[at], by_value))
            if self.unexplained
            else ()
        )
        return CellRow(number, label or site, cell, identity, setting, channel, power, doubts)

    def _counts(self, value: str, by_value: bool) -> bool:
        if not by_value:
            return not is_nothing(value)
        if value not in self.deciding:
            self.deciding[value] = could_decide(value)
        return self.deciding[value]

    def _by_field(self, given: dict[int, str]) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for at, text in given.items():
            found.setdefault(self.fields[at], []).append(text)
        return found

    def _setting(self, given: dict[int, str]) -> Setting:
        said = self._by_field(given)
        operator = None
        if "operator" in self.fields:
            operator = Record({"operator": _only(said, "operator")}, ["operator"]).name("operator")
        kinds = {*map(_antenna_of, said.get("antenna", ())), *map(_antenna_if, said.get("aas", ()))} - {None}
        antenna = kinds.pop() if len(kinds) == 1 else None
        is_asked = "antenna" in self.fields or "aas" in self.fields
        unclear = (
            excerpt(", ".join([*said.get("antenna", ()), *said.get("aas", ())])) if is_asked and not antenna else None
        )
        return Setting(
            operator, antenna, unclear, (_only(said, "higher_power") or "") if "higher_power" in self.fields else None
        )

    def _channel(self, given: dict[int, str]) -> Channel:
        said = self._by_field(given)
        for number in said.pop("channel", ()):
            is_nr = parse_whole(number, "channel") >= _LOWEST_NR_ARFCN
            said.setdefault("nr_arfcn" if is_nr else "earfcn", []).append(number)
        values: dict[str, object] = {field: _only(said, field) for field in said}
        # "LTE-TDD" and "TD-LTE" are a technology and a duplex mode in one.
        if both := re.fullmatch(r"(.*?)(fdd|tdd|^td)(.*)", fold(str(values.get("technology", "")))):
            values |= {"technology": both[1] + both[3], "duplex": values.get("duplex") or both[2].ljust(3, "d")}
        edges = [values.pop(field, None) for field in _EDGE_FIELDS]
        if not any(edges):
            return read_channel(Record(values, CHANNEL_KEYS), self.rules.radio)
        centre, width = _between(split_edges(str(edges[2])) if edges[2] else edges[:2])
        channel = read_channel(
            Record({"centre_mhz": centre, "bandwidth_mhz": width} | values, CHANNEL_KEYS), self.rules.radio
        )
        if abs(channel.centre_mhz - centre) > 0.05 or abs(channel.bandwidth_mhz - width) > 0.05:
            raise refuse("network.edges_differ", channel=channel.span.label)
        return channel

    @staticmethod
    def _level(given: dict[int, str]) -> tuple[float, float | None] | None:
        return next(map(parse_level, given.values()), None)

    def _feed(self, given: dict[int, str]) -> tuple[tuple[float, ...], tuple[float, ...], int | None]:
        said, problems = self._by_field(given), Problems()
        with problems.gather():
            gains = tuple(parse_gain(text, "gain_dbi") for text in said.get("gain_dbi", ()))
        with problems.gather():
            losses = tuple(parse_number(text, LOSS_DB, "loss_db") for text in said.get("loss_db", ()))
            # Losses that the user has named as such add up; two that were only guessed may be a total and its part.
            if all(self.table.columns[at].stated for at in given if self.fields[at] == "loss_db"):
                losses = (sum(losses),) if losses else ()
        with problems.gather():
            text = _only(said, "ports")
            ports = (
                parse_whole(re.sub(r"(?i)(?<=\d)\s*(tx?|trx|t\s*\d+\s*r)$", "", text), "ports", PORTS) if text else None
            )
        problems.raise_any()
        return gains, losses, ports

    def _power(self, cells: list[str], channel: Channel) -> Power:
        stated = []
        for field, read in self.powers:
            if level := read(cells):
                dbm, per_mhz = level
                if per_mhz:
                    dbm += to_db(max(1, channel.occupied_mhz / per_mhz))
                stated.append(("eirp", dbm + DIPOLE_DBI) if field == "erp" else (field, dbm))
        if not stated:
            raise InputError(self.table.locate(Problem(msg("input.missing")), self.table.places(*POWER_FIELDS)[0]))
        return Power(tuple(stated), *self.feed(cells))


def _label(cells: list[str], places: Sequence[int]) -> str:
    text = cells[places[0]] if len(places) == 1 else " ".join(cells[at] for at in places)
    if not text.isprintable():
        text = "".join(letter if letter.isprintable() else " " for letter in text)
    if " " in text:
        text = " ".join(text.split())
    return "" if len(text) < 5 and is_nothing(text) else text


def _only(said: dict[str, list[str]], field: str) -> str | None:
    """Two columns of one field must agree."""
    texts = said.get(field, [])
    if (
        len(texts) > 1
        and len(
            {
                parse_number(t, FREQUENCY_MHZ, field) if field.endswith("_mhz") and field != "range_mhz" else fold(t)
                for t in texts
            }
        )
        > 1
    ):
        raise refuse("table.columns_differ", field, values=list(map(excerpt, texts)))
    return texts[0] if texts else None


def _between(edges: Sequence[object]) -> tuple[float, float]:
    if len(edges) != 2 or not all(edges):
        raise refuse("network.two_edges")
    low, high = (parse_number(edge, FREQUENCY_MHZ, field) for edge, field in zip(edges, _EDGE_FIELDS, strict=False))
    if low >= high:
        raise refuse("scenario.reversed_block", "to_mhz")
    return round((low + high) / 2, 9), parse_number(round(high - low, 9), WIDTH_MHZ, "to_mhz")


def _antenna_of(text: str) -> Antenna | None:
    """None for a model's name."""
    kinds: tuple[Antenna, ...] = ("non-aas", "aas")
    return next((kind for kind in kinds if fold(text) in words(kind)), None)


def _antenna_if(text: str) -> Antenna | None:
    answer = yes_or_no({"y": "yes", "n": "no", "d": "da"}.get(fold(text), text))
    return _antenna_of(text) if answer is None else "aas" if answer else "non-aas"
