"""The settings in an export's text rows, looked up by name wherever they stand."""

import re
from collections.abc import Iterable, Sequence

from ..alphabet import fold
from ..inputs.numbers import number_and_unit
from .units import hertz_per_unit, is_unit

RBW_KEYS = ("rbw", "resolutionbandwidth", "resbw", "resolutionbw", "actualrbw")
VBW_KEYS = ("vbw", "videobandwidth", "videobw", "vidbw")
_FIELDFOX_LINE = re.compile(r"!\s*(DATA UNIT|FREQ UNIT|DATA|RBW|VBW|DETECTOR)\b[\s:]*(.*)", re.IGNORECASE)
_KEY_AND_VALUE = re.compile(r"[#!%*/\s]*([^:=]{1,40})[:=]\s*(.*)")
_WIDTH_IN_TEXT = re.compile(r"\b([RV]BW)\b[\s:=]*([0-9][0-9.,]{0,20}\s*[kMG]?Hz)", re.IGNORECASE)
_UNIT_SUFFIX = re.compile(r"[\s_(\[]+([kMG]?Hz)[)\]]?:?$", re.IGNORECASE)


class Header:
    """A later row replaces an earlier one of the same name, so each trace of a file sees its own."""

    def __init__(self) -> None:
        self.values: dict[str, list[str]] = {}

    def add(self, rows: Sequence[list[str]]) -> None:
        for row, below in zip(rows, [*rows[1:], []], strict=False):
            if numbered := re.fullmatch(r"trace\s*(\d+):?", row[0], re.IGNORECASE):
                self.values["trace"] = [numbered[1]]
            # Settings may stand in a table, with their names in one row and their values in the next.
            if len(below) == len(row) and _is_table_head(row):
                for name, value in zip(row, below, strict=True):
                    self._set(name, [value])
            elif not self._add_free_text(row):
                self._set(row[0], row[1:])

    def _add_free_text(self, row: list[str]) -> bool:
        found = _FIELDFOX_LINE.fullmatch(row[0]) or _KEY_AND_VALUE.fullmatch(row[0])
        if found:
            self._set(found[1], [found[2], *row[1:]])
        # Cells are joined with the comma that a decimal number may have been split at.
        for name, width in _WIDTH_IN_TEXT.findall(",".join(row)):
            self.values[name.lower()] = [width]
        return found is not None

    def _set(self, name: str, cells: Iterable[str]) -> None:
        unit = _UNIT_SUFFIX.search(name[-20:])
        key = fold(name.removesuffix(unit[0]) if unit else name)
        values = [cell for cell in cells if cell.strip("- ") and fold(cell) != key]
        if not (key == "rbw" and key in self.values and not values):
            self.values[key] = [*values, unit[1]] if unit and values else values

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def cells(self, *keys: str) -> list[str]:
        return next((self.values[key] for key in keys if self.values.get(key)), [])

    def text(self, *keys: str, column: int = 0, of: int = 1) -> str:
        """The setting, or its value for one column where it is a list with one for each."""
        cells = self.cells(*keys)
        return cells[column if len(cells) >= of else 0][:80] if cells else ""

    def number(self, *keys: str) -> float | None:
        found = number_and_unit(self.text(*keys))
        return found[0] if found else None

    def hertz(self, *keys: str, assume_hertz: bool = True) -> float | None:
        """None if the setting is absent, lacks a unit that may not be assumed, or varies along the sweep."""
        cells = self.cells(*keys)
        # Whatever follows a lone value and its unit is another matter.
        if len(cells) > 2 and is_unit(cells[1]) and not any(map(hertz_per_unit, cells[2:])):
            cells = cells[:2]
        numbers = {found for found in map(number_and_unit, cells) if found}
        if len(numbers) != 1:
            return None
        scale = next(filter(None, map(hertz_per_unit, cells)), 1.0 if assume_hertz else None)
        return numbers.pop()[0] * scale if scale else None


def _is_table_head(row: list[str]) -> bool:
    named = any(fold(_UNIT_SUFFIX.sub("", cell[:60])) in RBW_KEYS for cell in row)
    return named and len(list(filter(None, row))) > 1 and not any(map(number_and_unit, row))
