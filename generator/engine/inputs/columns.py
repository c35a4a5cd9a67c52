"""A table's header, found even if its titles are unknown, and what each column is taken to be."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice, pairwise
from typing import NamedTuple

from ..alphabet import fold
from ..errors import InputError, Problem, excerpt, refuse
from ..wording import Message, msg
from .grid import Grid, open_grids
from .limits import TABLE_COLUMNS
from .mapping import IGNORE, TableSettings, stated_meaning
from .numbers import FREQUENCY_MHZ, doubt_about, number_and_unit
from .titles import FREQUENCY_UNITS, Meaning, Risk, could_decide, meaning_of, risk_in_title, split_unit, unit_alone
from .vocabulary import is_nothing, words

_HEADER_WITHIN_ROWS, _SAMPLE_ROWS = 50, 50
_NUMERIC = re.compile(r"[-−–+]?\s*[0-9][0-9.,\s–—/-]*([a-z/]{1,7})?", re.IGNORECASE)
# A bare number is read in these anyway.
_BARE_UNITS = ("", "MHz", "dBm", "dBi", "dB")


class Column(NamedTuple):
    """`field` is "" if the column is not understood; its `risk` is then None where only the values can tell.

    `own_title` is the title without that of a merged cell above it.
    """

    title: str
    field: str = ""
    unit: str = ""
    stated: bool = False
    risk: Risk | None = ""
    own_title: str = ""


class TableKind(NamedTuple):
    """`name` is a section of the vocabulary, and `units` lists those that a field may have, the usual one first.

    `missing` names what a table with these columns still lacks. Frequencies are expected near `typical_mhz`.
    """

    name: str
    units: Mapping[str, Sequence[str]]
    missing: Callable[[Sequence[Column]], list[Message]]
    typical_mhz: float


class Line(NamedTuple):
    """`cells` has one for each column. A line that cannot be split safely has a `problem`."""

    number: int
    cells: list[str]
    problem: Problem | None = None


@dataclass(frozen=True)
class Table:
    """The header takes up the first `header_rows` of the grid. `rivals` are other sheets that would do as well."""

    kind: TableKind
    grid: Grid
    columns: tuple[Column, ...]
    header_rows: int
    sample: Sequence[list[str]]
    sheets: tuple[str, ...] = ()
    rivals: tuple[str, ...] = ()

    @property
    def missing(self) -> list[Message]:
        found = self.kind.missing(self.columns)
        for column in self.columns:
            units = self.kind.units.get(column.field)
            if units and column.unit and column.unit not in units and not ("/" in column.unit and "dBm/MHz" in units):
                found.append(msg("table.need.unit", title=excerpt(column.title), units=units))
        return found

    def is_doubtful(self, index: int) -> bool:
        """Whether a column that is not understood could change the result, as far as the first rows show."""
        column, values = self.columns[index], [row[index] for row in self.sample if not is_nothing(row[index])]
        return not column.field and (
            any(map(could_decide, values)) if column.risk is None else bool(column.risk and values)
        )

    def require(self) -> None:
        """Refuses a table that cannot be read as it stands."""
        self.grid.size()
        if self.rivals:
            raise refuse("table.which_sheet", sheets=[excerpt(name) for name in (self.grid.name, *self.rivals)])
        if missing := self.missing:
            known = [f"{excerpt(c.title)} → {c.field}" for c in self.columns if c.field not in ("", IGNORE)]
            unknown = [excerpt(column.title) for column in self.columns if not column.field]
            raise refuse("table.incomplete", missing=missing, known=known or None, unknown=unknown or None)
        if not self.sample:
            raise refuse("input.no_rows")

    def has(self, title: str) -> bool:
        """Whether the user's name for a column, or its number as "#3", means one of these."""
        return any(
            _key(title) in map(_key, (each.title, each.own_title, f"#{at}")) for at, each in enumerate(self.columns, 1)
        )

    def places(self, *fields: str) -> list[int]:
        return [index for index, column in enumerate(self.columns) if column.field in fields]

    def lines(self) -> Iterator[Line]:
        """The rows under the header. A header that is repeated further down is passed over."""
        rows, width = self.grid.rows(), len(self.columns)
        header = [cells for _, cells in islice(rows, self.header_rows)]
        written = max(map(len, header), default=width)
        read = [at for at, column in enumerate(self.columns) if column.field not in ("", IGNORE)]
        for number, cells in rows:
            if cells in header:
                continue
            problem = None
            if len(cells) != width:
                # An unquoted decimal comma or a stray quote shifts or swallows values: never read such a row.
                if self.grid.separator and (
                    any(cells[width:]) or (self.grid.separator == "," and len(cells) > written)
                ):
                    problem = Problem(msg("input.extra_cells"))
                cells = (cells + [""] * width)[:width]
            if self.grid.separator and "\n" in "".join(cells) and any("\n" in cells[at] for at in read):
                problem = Problem(msg("input.open_quote"))
            yield Line(number, cells, problem)

    def locate(self, problem: Problem, index: int | None) -> Problem:
        """The problem with its column named in place of its field."""
        if index is None:
            return replace(problem, field="")
        return Problem(
            msg("input.in_column", title=excerpt(self.columns[index].title), text=problem.message), "", problem.source
        )

    def left_out(self) -> list[Message]:
        """The sheets and columns that play no part."""
        sheets = [excerpt(name) for name in self.sheets if name != self.grid.name]
        unused = [excerpt(column.title) for column in self.columns if column.field in ("", IGNORE)]
        named = (("table.other_sheets", sheets), ("table.unused_columns", unused))
        return [msg(key, names=names) for key, names in named if names]


def is_remark(cells: Sequence[str]) -> bool:
    """A totals row or a footnote, among rows that cannot be read as data."""
    filled = list(dict.fromkeys(filter(None, cells)))
    first = filled[0] if filled else ""
    if not any(map(str.isalnum, "".join(filled))) or any(
        fold(word) in words("totals") for word in (first, *first.split()[:1])
    ):
        return True
    return len(filled) == 1 and (len(first.split()) > 3 or first[0] in "#*")


def with_unit(text: str, column: Column) -> str:
    """A cell's own unit goes before that of its column."""
    return f"{text} {column.unit}" if column.unit not in _BARE_UNITS and not text[-1:].isalpha() else text


def open_table(data: bytes, kind: TableKind, settings: TableSettings, limit: int) -> Table:
    """The best reading of the file, whether or not it is good enough: `Table.require` says that."""
    grids = open_grids(data, limit)
    if grids and grids[0].separator:
        # A text that does not split at its likeliest separator is refused; the others may just be wrong.
        tables = [_read(grids[0], kind, settings)]
        tables += [table for grid in grids[1:] if tables[0].missing and (table := _attempt(grid, kind, settings))]
        return max(tables, key=_fitness)
    names = tuple(grid.name for grid in grids if next(grid.rows(), None))
    if not names:
        raise refuse("input.empty")
    wanted = [
        name for name in names if settings.sheet is None or name.strip().casefold() == settings.sheet.strip().casefold()
    ]
    if not wanted:
        raise refuse("table.no_such_sheet", name=excerpt(settings.sheet), sheets=list(map(excerpt, names)))
    tables = [_read(grid, kind, settings) for grid in grids if grid.name in wanted]
    best = max(tables, key=_fitness)
    # A sheet that lacks one column may still be a list of this kind, so it is not passed over unasked.
    rivals = tuple(
        each.grid.name
        for each in tables
        if each is not best and each.sample and len(each.missing) <= 1 and not best.missing
    )
    return replace(best, sheets=names, rivals=rivals)


def _attempt(grid: Grid, kind: TableKind, settings: TableSettings) -> Table | None:
    try:
        return _read(grid, kind, settings)
    except InputError:
        return None


def _fitness(table: Table) -> tuple[bool, int]:
    return not table.missing, len({column.field for column in table.columns} - {""})


def _read(grid: Grid, kind: TableKind, settings: TableSettings) -> Table:
    rows = [cells for _, cells in islice(grid.rows(), _HEADER_WITHIN_ROWS + _SAMPLE_ROWS)]
    if max(map(len, rows), default=0) > TABLE_COLUMNS:
        rows = [_trimmed(cells) for cells in rows]
    stated = {
        _key(title): meaning for title, said in settings.columns.items() if (meaning := stated_meaning(said, kind.name))
    }

    def understand(title: str) -> Meaning:
        return stated.get(_key(title)) or meaning_of(title, kind.name)

    first, stop = _header_rows(rows, understand)
    titles = _titles(rows[first:stop], understand)
    sample = rows[stop:][:_SAMPLE_ROWS]
    if not (grid.separator and titles):
        titles += [("", "")] * (max(map(len, map(_trimmed, sample)), default=0) - len(titles))
    sample = [(cells + [""] * len(titles))[: len(titles)] for cells in sample]
    columns: list[Column] = []
    for index, (title, own) in enumerate(titles):
        # A column with no title, or with another's, goes by its number.
        is_repeat = any(_key(title) == _key(each.title) for each in columns)
        name = f"{title} #{index + 1}".strip() if is_repeat or not title else title
        values = [row[index] for row in sample if not is_nothing(row[index])]
        said = next(filter(None, (stated.get(_key(each)) for each in (name, f"#{index + 1}", own))), None)
        guess = meaning_of(title, kind.name)
        field, unit = said or (guess if guess.field or not _is_narrowed(title, own) else meaning_of(own, kind.name))
        units = kind.units.get(field)
        unit = (unit or guess.unit or _unit_of_values(values, units, field, kind.typical_mhz)) if units else ""
        risk = "" if field else risk_in_title(title, kind.name)
        columns.append(Column(name, field, unit, said is not None, risk, own))
    return Table(kind, grid, tuple(columns), stop, sample)


def _is_narrowed(title: str, own: str) -> bool:
    """Whether the lower title may speak alone: "Radio" over "Gain" is a gain, but "Uplink" over "EARFCN" is none."""
    return title != own and fold(title.removesuffix(own)) not in words("uplink")


def _key(title: str) -> str:
    return " ".join(title.casefold().split())


def _trimmed(cells: list[str]) -> list[str]:
    filled = max((index + 1 for index, cell in enumerate(cells) if cell), default=0)
    if filled > TABLE_COLUMNS:
        raise refuse("table.too_wide", limit=TABLE_COLUMNS)
    return cells[:filled]


def _is_data(cells: Sequence[str]) -> bool:
    return any(map(_NUMERIC.fullmatch, cells))


def _header_rows(rows: Sequence[list[str]], understand: Callable[[str], Meaning]) -> tuple[int, int]:
    """The row with the most known titles, or else the last one of text above the data, with its neighbours."""
    head = rows[:_HEADER_WITHIN_ROWS]
    known = [len({understand(cell).field for cell in set(cells) if cell} - {""}) for cells in head]
    known = [
        count if count > sum(map(bool, map(_NUMERIC.fullmatch, cells))) else 0
        for count, cells in zip(known, head, strict=True)
    ]
    widths = [len(set(filter(None, cells))) for cells in head]
    if max(known, default=0) > 1:
        main = known.index(max(known))
    else:
        start = next(
            (at for at, cells in enumerate(head) if _is_data(cells) and 2 * widths[at] > max(widths) > 1),
            min(1, len(head)),
        )
        above = [at for at in range(start) if widths[at] > 1 and not _is_units(head[at])]
        if not above:
            return start, start
        main = above[-1]
    stop = main + 1
    while (
        stop < min(len(rows), main + 3)
        and not _is_data(rows[stop])
        and _goes_on(rows[stop - 1], rows[stop], understand)
    ):
        stop += 1
    has_groups = (
        main
        and stop - main < 3
        and widths[main - 1] > 1
        and not _is_data(head[main - 1])
        and _groups(head[main - 1], head[main])
    )
    return main - 1 if has_groups else main, stop


def _is_units(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if not is_nothing(cell)]
    units = sum(map(bool, map(unit_alone, filled)))
    return units > 0 and all(len(cell) < 12 for cell in filled) and 3 * units >= len(filled)


def _goes_on(above: Sequence[str], cells: Sequence[str], understand: Callable[[str], Meaning]) -> bool:
    """A row of units, or of titles under merged ones."""
    has_titles = any(
        understand(cell).field or understand(f"{top} {cell}").field
        for top, cell in zip(above, cells, strict=False)
        if cell and cell != top
    )
    return _is_units(cells) or (has_titles and _groups(above, cells))


def _groups(upper: Sequence[str], lower: Sequence[str]) -> bool:
    """Whether the upper row has a title that spans columns, or one that the lower row leaves to it."""
    width = max(len(_trimmed(list(row))) for row in (upper, lower))
    top, bottom = ((list(row) + [""] * width)[:width] for row in (upper, lower))
    if any(cell.endswith(":") for cell in top):
        return False
    # A title line has its words at the left and nothing after them.
    spans = any(right and left in ("", right) for left, right in pairwise(top))
    return spans or any(one and other in ("", one) for one, other in zip(top, bottom, strict=True))


def _titles(header: Sequence[list[str]], understand: Callable[[str], Meaning]) -> list[tuple[str, str]]:
    """Each column's whole title, and that title without the group above it."""
    width = max(map(len, map(_trimmed, header)), default=0)
    rows = [[" ".join(cell.split()) for cell in (row + [""] * width)[:width]] for row in header]
    found, group = [], ""
    for cells in zip(*rows, strict=True):
        parts = [cell for cell in dict.fromkeys(cells) if any(map(str.isalnum, cell)) or cell == "#"]
        # A merged title that was saved as text stands only over its first column.
        if len(cells) > 1 and not cells[0] and parts and group and understand(" ".join([group, *parts])).field:
            parts.insert(0, group)
        group = cells[0] or group
        has_group = len(parts) > 1 and not unit_alone(parts[1])
        found.append((" ".join(parts), " ".join(parts[has_group:])))
    return found


def _unit_of_values(values: Sequence[str], units: Sequence[str], field: str, typical_mhz: float) -> str:
    """The unit that the cells themselves give. A bare frequency can lie near this band in one unit only."""
    own = {split_unit(value)[1] for value in values}
    if own and "" not in own:
        return min(own)
    if units != FREQUENCY_UNITS or field in ("bandwidth_mhz", "occupied_mhz"):
        return "" if "dBW" in units else units[0]
    numbers = [
        found[0]
        for value in values
        if (found := number_and_unit(re.split(r"(?<=\d)\s*[-–/]", value)[0])) and not found[1]
    ]
    if any(doubt_about(value, ".,") for value in values):
        return units[0]
    fitting = [
        unit
        for unit, size in FREQUENCY_MHZ.units.items()
        if numbers and all(0.25 < n * size / typical_mhz < 2 for n in numbers)
    ]
    return fitting[0] if fitting else units[0]
