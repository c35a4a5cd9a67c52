"""What the product no longer uses, kept for programs written against release 0.1.0."""

import re
from collections.abc import Callable, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from ..engine.alphabet import fold
from ..engine.errors import Problem, excerpt, refuse
from ..engine.inputs.table import SEPARATORS, split_rows
from ..engine.inputs.vocabulary import vocabulary
from ..engine.law.model import Span
from ..engine.trace.spectrum import Spectrum
from ..engine.wording import msg

_HEADER_WITHIN_ROWS = 50
PLAN_COLUMNS = vocabulary()["plan"]["fields"]
CELL_COLUMNS = vocabulary()["cells"]["fields"] | {"power_dbm": ("снага dBm",), "power_w": ("снага W",)}
OPERATOR_TITLES = tuple(CELL_COLUMNS["operator"])
Powers = Callable[[Spectrum, slice], Sequence[float]]


class Piece(NamedTuple):
    spectrum: Spectrum
    span: Span
    doubts: tuple[str, ...]


class Row(NamedTuple):
    """`number` is the line a spreadsheet shows. A row that cannot be split safely has a `problem`."""

    number: int
    cells: dict[str, str]
    problem: Problem | None = None


class Sheet(NamedTuple):
    """`titles` maps each column found to its title as the user wrote it."""

    rows: list[Row]
    titles: dict[str, str]
    ignored_columns: list[str]

    def locate(self, problem: Problem, column: str = "") -> Problem:
        """The problem with its column named in place of its field."""
        column = column or problem.field
        if not column:
            return problem
        title = excerpt(self.titles.get(column, column))
        return Problem(msg("input.in_column", title=title, text=problem.message), "", problem.source)


def read_sheet(
    text: str, columns: Mapping[str, Sequence[str]], is_header: Callable[[set[str]], bool], expected: str
) -> Sheet:
    """The rows under the first header that `is_header` accepts.

    `columns` lists the titles each column may have; `expected` is the message shown when no header is found.
    """
    known = {fold(title): name for name, titles in columns.items() for title in (name, *titles)}
    text = re.sub(r"\A\"?sep=.\"?(?=\n)", "", text, flags=re.IGNORECASE)
    for separator in SEPARATORS:
        rows = split_rows(text, separator)
        for _, titles in islice(rows, _HEADER_WITHIN_ROWS):
            names = [known.get(fold(title), "") for title in titles]
            if is_header(set(names)):
                _refuse_repeats(titles, names)
                ignored = [title for title, name in zip(titles, names, strict=True) if title and not name]
                body = [_row(n, cells, titles, names, separator) for n, cells in rows if cells != titles]
                return Sheet(body, dict(zip(names, titles, strict=True)), ignored)
    raise refuse(expected)


def _refuse_repeats(titles: list[str], names: list[str]) -> None:
    for index, name in enumerate(names):
        if name and name in names[:index]:
            raise refuse("input.repeated_column", title=excerpt(titles[index]))


def _row(number: int, cells: list[str], titles: list[str], names: list[str], separator: str) -> Row:
    named = {name: cell for name, cell in zip(names, cells, strict=False) if name and cell}
    # An unquoted decimal comma or a stray quote shifts or swallows values: never read such a row.
    last_title = max(index for index, title in enumerate(titles) if title)
    if any(cells[last_title + 1 :]) or (separator == "," and len(cells) > len(titles)):
        return Row(number, named, Problem(msg("input.extra_cells")))
    if any("\n" in cell for cell in named.values()):
        return Row(number, named, Problem(msg("input.open_quote")))
    return Row(number, named)
