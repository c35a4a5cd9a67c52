"""CSV that a spreadsheet in the reader's language opens as numbers and text, never as formulas."""

import csv
import io
from collections.abc import Iterable

from ..wording import Wording

_NUMBERS = (float, int)
_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def to_csv(rows: Iterable[Iterable[object]], say: Wording) -> str:
    """English gets commas and decimal points, Serbian semicolons and decimal commas."""
    output = io.StringIO()
    writer = csv.writer(output, delimiter="," if say.decimal_mark == "." else ";", lineterminator="\n")
    mark = say.decimal_mark
    writer.writerows([_cell(value, mark) for value in row] for row in rows)
    return output.getvalue()


def _cell(value: object, decimal_mark: str) -> str:
    # Most cells of a long list are plain words.
    if isinstance(value, str) and (not value or value[0].isalnum()):
        return value
    if value is None:
        return ""
    if isinstance(value, _NUMBERS):
        digits = f"{value:.6f}".rstrip("0").rstrip(".")
        return "0" if digits == "-0" else digits.replace(".", decimal_mark)
    text = str(value)
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text
