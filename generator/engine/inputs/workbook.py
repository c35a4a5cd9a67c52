"""Excel workbooks, through openpyxl: the one part of the engine that needs more than the standard library."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import Any

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter, range_boundaries

from ..errors import InputError, excerpt, refuse
from .limits import MEGABYTE, TABLE_COLUMNS, WORKBOOK_UNPACKED_BYTES

_MERGED = re.compile(rb"<(?:\w+:)?mergeCell [^>]*?ref=\"([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})\"")
_FORMULA_END = re.compile(
    rb"(?:</(?:\w+:)?f>|<(?:\w+:)?f\b[^<>]*/>)\s*(<(?:\w+:)?v\s*(?:/>|></(?:\w+:)?v>))?\s*</(?:\w+:)?c>"
)
_CELL_START = re.compile(rb"<(?:\w+:)?c\s[^<>]*>")
_ROW_END = re.compile(rb"</(?:\w+:)?row>")

Rows = Iterator[tuple[int, list[str]]]


def sheets_of(data: bytes) -> list[tuple[str, Callable[[], Rows], Callable[[], int]]]:
    """Each sheet's name, its rows, and their number."""
    with _as_refusal():
        archive = zipfile.ZipFile(io.BytesIO(data))
        parts = archive.infolist()
        if sum(part.file_size for part in parts) > WORKBOOK_UNPACKED_BYTES:
            raise refuse("table.unpacks_too_far", limit=WORKBOOK_UNPACKED_BYTES / MEGABYTE)
        if any(part.flag_bits & 1 for part in parts):
            raise refuse("table.protected")
        names = archive.namelist()
        if "[Content_Types].xml" not in names or not any(re.fullmatch(r"xl/workbook\d*\.xml", name) for name in names):
            raise refuse("table.not_xlsx")
        # No workbook declares entities, and they could unpack to any size.
        if any(b"<!DOCTYPE" in archive.open(name).read(2000) for name in names if name.endswith(".xml")):
            raise refuse("table.damaged")
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    sheets = [_Sheet(each, archive) for each in book.worksheets]
    return [(sheet.name, sheet.rows, sheet.size) for sheet in sheets]


@contextmanager
def _as_refusal() -> Iterator[None]:
    """A damaged workbook can raise nearly anything, from zipfile, the XML parser or openpyxl."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (InputError, MemoryError, ImportError):
        raise
    except Exception:
        raise refuse("table.damaged") from None


class _Sheet:
    def __init__(self, sheet: Any, archive: zipfile.ZipFile) -> None:
        self.sheet, self.archive, self.name = sheet, archive, str(sheet.title)

    @cached_property
    def _survey(self) -> tuple[int, dict[int, list[tuple[int, int, int]]], str]:
        """What openpyxl's streaming reader leaves out: the row count, merged cells, a formula with no value."""
        xml = self.archive.read(self.sheet._worksheet_path)
        merged: dict[int, list[tuple[int, int, int]]] = {}
        for reference in _MERGED.findall(xml, max(0, xml.rfind(b"sheetData>"))):
            left, top, right, bottom = map(int, range_boundaries(reference.decode()))  # type: ignore[arg-type]
            merged.setdefault(top, []).append((left - 1, min(right, TABLE_COLUMNS), bottom))
        return sum(1 for _ in _ROW_END.finditer(xml)), merged, _unsaved_formula(xml)

    def size(self) -> int:
        """Asked only of a sheet that is to be read, so this is where its formulas are refused."""
        with _as_refusal():
            size, _, unsaved = self._survey
        if unsaved:
            raise refuse("table.unsaved_formula", sheet=excerpt(self.name), cell=unsaved)
        return size

    def rows(self) -> Rows:
        """A merged cell's value stands in every cell that it covers."""
        with _as_refusal():
            merged = self._survey[1]
            # The stated dimensions are often wrong, and would cut rows off.
            self.sheet.reset_dimensions()
            values = enumerate(self.sheet.iter_rows(values_only=True), 1)
        covering: list[tuple[int, int, int, str]] = []
        while batch := _next_rows(values):
            for number, row in batch:
                if any(value is not None for value in row[TABLE_COLUMNS:]):
                    raise refuse("table.too_wide", limit=TABLE_COLUMNS)
                cells = list(map(_text, row[:TABLE_COLUMNS]))
                covering = [each for each in covering if each[2] >= number]
                covering += [(*each, cells[each[0]]) for each in merged.get(number, ()) if each[0] < len(cells)]
                for left, right, _, text in covering:
                    cells += [""] * (right - len(cells))
                    cells[left:right] = [text] * (right - left)
                if any(cells):
                    yield number, cells


def _next_rows(values: Iterator[tuple[int, Any]]) -> list[tuple[int, Any]]:
    """In batches, since the filter on warnings must not stay in force while the caller works."""
    with _as_refusal():
        return [row for _, row in zip(range(50), values, strict=False)]


def _unsaved_formula(xml: bytes) -> str:
    for found in _FORMULA_END.finditer(xml) if b"f>" in xml or b"f " in xml else ():
        opening = _CELL_START.findall(xml, max(0, found.start() - 10_000), found.start())[-1:] or [b""]
        # A formula that gives an empty text has an empty value.
        if not (found[1] and b't="str"' in opening[0]):
            place = re.search(rb'\br="(\w+)"', opening[0])
            return place[1].decode() if place else "?"
    return ""


def _text(value: object) -> str:
    if not isinstance(value, float):
        return "" if value is None else str(value).strip()
    digits = f"{value:.15g}"
    # A number is not a text that could have grouped thousands, so 2.625 must not look like one.
    return f"{digits}0" if digits[-4:-3] == "." and "e" not in digits else digits


class WorkbookWriter:
    """Text stays text, even if it looks like a formula."""

    def __init__(self) -> None:
        self.book = openpyxl.Workbook(write_only=True)
        self.book.properties.creator = None

    def add_sheet(self, name: str, titles: Sequence[str], widths: Iterable[float], rows: int = 0) -> None:
        self.sheet = self.book.create_sheet(name)
        for index, width in enumerate(widths, 1):
            self.sheet.column_dimensions[get_column_letter(index)].width = width
        self.sheet.freeze_panes = "A2"
        if rows:
            self.sheet.auto_filter.ref = f"A1:{get_column_letter(len(titles))}{rows + 1}"
        self.sheet.append([self._cell(title, Font(bold=True)) for title in titles])

    def add_row(self, values: Iterable[object]) -> None:
        self.sheet.append(
            [
                self._cell(value) if isinstance(value, str) and value else value or (0 if value == 0 else None)
                for value in values
            ]
        )

    def _cell(self, text: str, font: Font | None = None) -> object:
        text = ILLEGAL_CHARACTERS_RE.sub(" ", text)
        if not font and not text.startswith(("=", "#")):
            return text
        cell = WriteOnlyCell(self.sheet, text)
        cell.data_type = "s"
        if font:
            cell.font = font
        return cell

    def saved(self) -> bytes:
        stream = io.BytesIO()
        self.book.save(stream)
        return stream.getvalue()
