"""A text export taken apart by structure: blocks of numeric rows, each with the text rows above it."""

import csv
import math
import re
from array import array
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from ..alphabet import fold
from ..errors import excerpt, refuse
from ..inputs.limits import TRACE_COLUMNS, TRACE_TEXT_ROWS
from ..inputs.numbers import doubt_about, number_and_unit, thousands_mark
from ..wording import msg
from .header import RBW_KEYS
from .units import hertz_per_unit, is_unit, level_unit

_SEPARATORS = ("\t", ";", "|", ",", " ")
_NOT_FINITE = re.compile(r"[+-]?(nan(\(.*\))?|inf|infinity|∞|1\.#.*|[0-9.]+e\+?[0-9]{3,})", re.IGNORECASE)
_LEVEL_WORDS = ("level", "ampl", "power", "magn", "trace", "nivo", "snaga", "eirp")
_SAMPLE_LINES = 200
_LONGEST_LINE = 100_000


class Column(NamedTuple):
    """`unit` is one written in or beside the values themselves."""

    title: str
    unit: str
    values: Sequence[float]


class Block(NamedTuple):
    """The last block of a file has no columns: it holds the text rows after the data."""

    header: list[list[str]]
    columns: list[Column]


def is_frequency_title(title: str) -> bool:
    return fold(title).startswith(("freq", "frekv", "ucest")) or fold(title) == "f" or bool(hertz_per_unit(title))


def is_level_title(title: str) -> bool:
    return bool(level_unit(title)) or any(word in fold(title) for word in _LEVEL_WORDS)


def scan(lines: list[str]) -> Iterator[Block]:
    separator = find_separator(lines)
    header: list[list[str]] = []
    index = text_rows = 0
    while index < len(lines):
        cells = split_cells(lines[index], separator)
        titles = _titles(header, separator)
        positions = _data_positions(cells, titles)
        if positions:
            _refuse_split_decimals(cells, titles, separator, index)
            _refuse_damaged_start(header, cells, lines, index)
            flat, index = _read_rows(lines, index, separator, cells, positions)
            yield Block(header, [_column(flat, titles, cells, positions, nth) for nth in range(len(positions))])
            header = []
            continue
        if any(cells):
            header.append(cells)
        index, text_rows = index + 1, text_rows + 1
        if text_rows > TRACE_TEXT_ROWS:
            raise refuse("trace.no_data")
    yield Block(header, [])


def split_cells(line: str, separator: str) -> list[str]:
    line = line[:_LONGEST_LINE]
    if separator == " ":
        return line.replace('"', "").split()
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    return [cell.strip() for cell in cells]


def find_separator(lines: list[str]) -> str:
    """The one that splits most of a sample of lines into nothing but numbers and units."""
    sample = [line[:400] for line in lines[:: max(1, len(lines) // _SAMPLE_LINES)]]

    def score(separator: str) -> int:
        total = 0
        for line in sample:
            cells = [cell for cell in split_cells(line, separator) if cell] if separator in line else []
            if sum(map(is_value, cells)) >= 2:
                total += 2 if all(is_value(cell) or is_unit(cell) for cell in cells) else 1
        return total

    best = max(_SEPARATORS, key=score)
    # A file cut off before its data still has a header to recognise.
    return best if score(best) else max(_SEPARATORS[:-1], key="".join(sample).count)


def is_value(cell: str) -> bool:
    found = number_and_unit(cell)
    return (not found[1] or is_unit(found[1])) if found else bool(_NOT_FINITE.fullmatch(cell))


def _titles(header: list[list[str]], separator: str) -> list[str]:
    """The row of column titles right above the data, joined with a row of units if there is one."""
    if not header or any(map(is_value, header[-1])):
        return []
    row = header[-1]
    if (
        len(header) > 1
        and all(is_unit(cell) for cell in row if cell.strip("-"))
        and len(header[-2]) == len(row)
        and not any(map(is_value, header[-2]))
    ):
        return [f"{title} {unit}" for title, unit in zip(header[-2], row, strict=True)]
    if separator != " ":
        return row
    titles: list[str] = []
    for word in row:
        if titles and is_unit(word) and not is_unit(titles[-1]):
            titles[-1] += f" {word}"
        elif word.strip("#!%"):
            titles.append(word)
    return titles


def _data_positions(cells: list[str], titles: list[str]) -> list[int]:
    """Where the numbers are, if this row is data: it starts with one, or has one under a frequency title."""
    positions = [index for index, cell in enumerate(cells) if is_value(cell)]
    if len(positions) < 2:
        return []
    titled = any(index < len(titles) and is_frequency_title(titles[index]) for index in positions)
    if any(cells[: positions[0]]) and not titled:
        return []
    if len(positions) > TRACE_COLUMNS:
        raise refuse("trace.too_many_columns", limit=TRACE_COLUMNS)
    return positions


def _refuse_split_decimals(cells: list[str], titles: list[str], separator: str, index: int) -> None:
    values = [cell for cell in cells if cell]
    whole = all(re.fullmatch(r"[+-]?[0-9]+", cell) for cell in values)
    named = len([title for title in titles if title])
    if separator == "," and whole and len(values) > max(2, named) and values[-1].isdigit() and int(values[-1]):
        raise refuse("trace.split_decimals", line=index + 1)


def _refuse_damaged_start(header: list[list[str]], first: list[str], lines: list[str], index: int) -> None:
    """A half-numeric row between the titles and the data is a damaged point, not a setting."""
    if len(header) < 2 or not len(header[-2]) == len(header[-1]) == len(first):
        return
    titles, row = header[-2:]
    titled = any(map(is_frequency_title, titles)) and any(map(is_level_title, titles))
    if titled and any(map(is_value, row)) and not fold(row[0]).startswith(RBW_KEYS):
        raise refuse("trace.damaged_start", line=index, text=excerpt(lines[index - 1]))


def _unit_at(cells: list[str], position: int) -> str:
    own = number_and_unit(cells[position])
    beside = cells[position + 1] if position + 1 < len(cells) else ""
    return (own[1] if own else "") or (beside if not is_value(beside) and is_unit(beside) else "")


def _column(flat: "array[float]", titles: list[str], first: list[str], positions: list[int], nth: int) -> Column:
    position, values = positions[nth], flat[nth :: len(positions)]
    return Column(titles[position] if position < len(titles) else "", _unit_at(first, position), values)


def _read_rows(
    lines: list[str], start: int, separator: str, first: list[str], positions: list[int]
) -> tuple["array[float]", int]:
    """The block's numbers row after row, and the index of the first line after it."""
    rest = map(lines.__getitem__, range(start, len(lines)))
    rows = map(str.split, rest) if separator == " " else csv.reader(rest, delimiter=separator)
    units = [_unit_at(first, position) for position in positions]
    beside = [at + 1 for at in positions if at + 1 < len(first) and at + 1 not in positions and is_unit(first[at + 1])]
    flat, width, index = array("d"), len(first), start
    marks: set[tuple[int, str]] = set()
    end = len(lines)
    # The commonest file has nothing but numbers, with no decimal comma among them.
    is_plain = separator == "," and positions == list(range(width)) and '"' not in lines[start]
    try:
        for index, cells in enumerate(rows, start):
            try:
                if len(cells) != width or (beside and any(cells[at].strip() != first[at] for at in beside)):
                    raise ValueError
                flat.fromlist(
                    [*map(float, cells)] if is_plain else [float(cells[at].replace(",", ".")) for at in positions]
                )
            except ValueError:
                values = _slow_row(lines, index, separator, positions, units)
                if values is None:
                    end = index
                    break
                marks.update((at, mark) for at, cell in enumerate(cells) if (mark := thousands_mark(cell.strip())))
                flat.extend(values)
    except csv.Error:
        raise refuse("input.broken_row", row=index + 1) from None
    if index + 1 < end:
        raise refuse("input.in_row", row=index + 1, text=msg("input.open_quote"))
    if marks:
        _refuse_doubtful_thousands(lines, range(start, end), separator, marks)
    return flat, end


def _refuse_doubtful_thousands(lines: list[str], rows: range, separator: str, marks: set[tuple[int, str]]) -> None:
    """`marks` pairs a column with a mark that groups digits somewhere in it."""
    for index in rows:
        for at, cell in enumerate(split_cells(lines[index], separator)):
            if doubt := doubt_about(cell, [mark for column, mark in marks if column == at]):
                raise refuse("input.in_row", row=index + 1, text=doubt)


def _slow_row(
    lines: list[str], index: int, separator: str, positions: list[int], units: list[str]
) -> list[float] | None:
    """A row with units, grouped digits or padding; [] for an empty row; None for text that ends the block."""
    cells = split_cells(lines[index], separator)
    if not any(cells):
        return []
    present = [at for at in positions if at < len(cells) and is_value(cells[at])]
    surplus = separator == "," and any(map(is_value, cells[positions[-1] + 1 :]))
    if len(present) < len(positions):
        following = split_cells(lines[index + 1], separator) if index + 1 < len(lines) else []
        # A half-numeric row in the middle of the data is damage, not the start of another section.
        if positions[0] not in present and not (present and _data_positions(following, []) == positions):
            return None
        if not cells[positions[-1] :] and not any(map(str.strip, islice(lines, index + 1, None))):
            raise refuse("trace.cut_short")
    # What is not a number becomes NaN: an unread bin among levels, and a refusal among frequencies.
    values = [
        _in_unit(cells, at, unit) if at in present else math.nan for at, unit in zip(positions, units, strict=True)
    ]
    if surplus or None in values:
        raise refuse("trace.damaged_row", line=index + 1, text=excerpt(lines[index]))
    return [value for value in values if value is not None]


def _in_unit(cells: list[str], position: int, unit: str) -> float | None:
    """The value in the unit of its column's first row. None if it has a unit that cannot become that."""
    found, own = number_and_unit(cells[position]), _unit_at(cells, position)
    if found is None:
        return math.nan
    value = found[0]
    if own.lower() == unit.lower():
        return value
    own_scale, scale = hertz_per_unit(own), hertz_per_unit(unit)
    return value * own_scale / scale if own_scale and scale else None
