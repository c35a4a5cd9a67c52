"""A text table split into rows of cells."""

import csv
import io
from collections.abc import Iterator

from ..errors import refuse

SEPARATORS = ("\t", ";", ",", "|")


def split_rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each row that holds anything, with its line number and its cells trimmed."""
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != "\t")
    number = 1
    try:
        for row in reader:
            cells = list(map(str.strip, row))
            if any(cells):
                yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        raise refuse("input.broken_row", row=number) from None
