"""`--column` and `--sheet`: what the user says of the tables that one command opens."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress

from .engine.errors import InputError, excerpt, refuse
from .engine.inputs.columns import Table
from .engine.inputs.mapping import IGNORE, TABLE_KINDS, TableSettings, stated_meaning
from .engine.inputs.text import is_workbook
from .engine.inputs.titles import Meaning

Opener = Callable[[bytes, TableSettings], Table]


class TableOptions:
    """A band plan and a cell list take the columns and the sheet that they have. One that neither has is a slip."""

    def __init__(self, columns: Mapping[str, str], sheets: Sequence[str]) -> None:
        self.columns, self.sheets = dict(columns), list(sheets)
        self._opened: list[Table] = []
        self._used: set[str] = set()
        for said in self.columns.values():
            if not any(_fits(said, kind) for kind in TABLE_KINDS):
                stated_meaning(said, "cells", "--column")

    def open(self, opener: Opener, kind: str, data: bytes, saved: TableSettings) -> tuple[Table, TableSettings]:
        """The table, and the settings that it was read with."""
        given = {title: said for title, said in self.columns.items() if _fits(said, kind)}
        sheets: Sequence[str | None] = self.sheets if is_workbook(data) else []
        *others, last = sheets or [saved.sheet]
        table = None
        for sheet in others:
            with suppress(InputError):
                table = opener(data, TableSettings(sheet, saved.columns | given))
            if table and not table.missing:
                break
        else:
            sheet = last
            table = opener(data, TableSettings(sheet, saved.columns | given))
        self._opened.append(table)
        own = {title: said for title, said in given.items() if table.has(title)}
        self._used |= set(own)
        return table, TableSettings(sheet, saved.columns | own)

    def dismisses(self, title: str) -> bool:
        if title not in self.columns or not _fits(self.columns[title], "plan"):
            return False
        self._used.add(title)
        return stated_meaning(self.columns[title], "plan") == Meaning(IGNORE)

    def refuse_unused(self) -> None:
        titles = [excerpt(column.title) for table in self._opened for column in table.columns]
        for title in self.columns:
            if title not in self._used:
                raise refuse("table.no_such_column", "--column", title=excerpt(title), titles=titles or None)


def _fits(said: str, kind: str) -> bool:
    try:
        stated_meaning(said, kind)
    except InputError:
        return False
    return True
