"""The user's files in the browser, each read and judged again only when something it depends on changes.

The readers are imported as they are first needed, so that the first answer does not wait for them.
"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..errors import InputError, Problem
from ..inputs.mapping import TableSettings
from ..law.model import Rules, Span
from ..law.scenario import Scenario
from ..progress import Work, finish
from .memo import Memo, at_once

if TYPE_CHECKING:
    from ..checks.assessment import Assessment
    from ..checks.network import NetworkCheck
    from ..inputs.columns import Table
    from ..trace.source import TraceSource, Upload

_READING_TRACE, _READING_LIST = "trace.progress.reading", "network.progress.reading"


class Files:
    """`waiting` is the work that the last answer did not wait for."""

    def __init__(self, rules: Rules) -> None:
        self.rules = rules
        self.uploads: dict[str, Upload] = {}
        self.memo = Memo()
        self.waiting: list[Work[Any]] = []

    def keep(self, file_id: str, name: str, data: bytes) -> None:
        from ..trace.source import Upload

        self.uploads[file_id] = Upload(name, data)

    def forget(self, file_id: str) -> None:
        self.uploads.pop(file_id, None)
        self.memo.forget(file_id, "judged")

    def source(self, entry: dict[str, Any]) -> TraceSource:
        return finish(self.opening_trace(entry, self.rules, None))

    def opening_trace(self, entry: dict[str, Any], rules: Rules, reach: Span | None) -> Work[TraceSource]:
        from ..analysers.reader import read_trace
        from ..trace.source import TraceSource, open_trace

        upload, correction = self.uploads[entry["file"]], self.uploads.get(entry.get("correction") or "")
        try:
            reading = at_once(lambda: read_trace(upload.data))
            file = yield from self.memo.working(("read", entry["file"]), None, _READING_TRACE, reading)
        except InputError as error:
            # Kept, so that the verdict on the other files is too.
            refused = TraceSource(upload, correction, None, None, error.problems)
            return self.memo.get(("source", entry["file"]), entry, lambda: refused)
        opening = at_once(lambda: open_trace(rules, upload, entry["settings"], correction, file, reach=reach))
        key = (entry, id(rules), reach)
        return (yield from self.memo.working(("source", entry["file"]), key, _READING_TRACE, opening))

    def with_traces(self, assessment: Assessment, sources: list[TraceSource]) -> Assessment:
        return finish(self.judging_traces(assessment, sources))

    def judging_traces(self, assessment: Assessment, sources: list[TraceSource]) -> Work[Assessment]:
        mask = assessment.mask
        depends_on = mask and (mask.segments, mask.notes, mask.station, mask.plan)
        key = (depends_on, assessment.scenario.measurement, sources)
        judging = at_once(lambda: assessment.with_traces(sources, ask_ports=True))
        judged = yield from self.memo.working(("judged",), key, "trace.progress.judging", judging)
        return replace(assessment, trace=judged.trace, sources=judged.sources, pending=judged.pending)

    def with_cells(self, assessment: Assessment, file_id: str) -> tuple[Assessment, tuple[Problem, ...]]:
        return finish(self.adding_cells(assessment, file_id))

    def adding_cells(self, assessment: Assessment, file_id: str) -> Work[tuple[Assessment, tuple[Problem, ...]]]:
        listed = replace(assessment, cell_list=self.uploads[file_id])
        try:
            return replace(listed, network=(yield from self.judging_cells(assessment.scenario, file_id))), ()
        except InputError as error:
            return self.with_pending(listed, [file_id]), error.problems

    def with_pending(self, assessment: Assessment, file_ids: list[str]) -> Assessment:
        return replace(assessment, pending=(*assessment.pending, *(self.uploads[each].name for each in file_ids)))

    def opening_cells(self, scenario: Scenario, file_id: str) -> Work[Table]:
        from ..read.cells import open_cells
        from .tables import open_on_any_sheet

        rules, data = scenario.rules or self.rules, self.uploads[file_id].data
        settings = scenario.tables.get("cells", TableSettings())
        opening = at_once(lambda: open_on_any_sheet(lambda said: open_cells(rules, data, said), settings))
        return (yield from self.memo.working(("table", file_id), (settings, id(rules)), _READING_LIST, opening))

    def judging_cells(self, scenario: Scenario, file_id: str) -> Work[NetworkCheck]:
        from ..checks.network import judging_cells
        from ..checks.seats import bearing_on
        from ..read.cells import reading_cells

        rules, working = scenario.rules or self.rules, self.memo.working
        table = yield from self.opening_cells(scenario, file_id)
        read_as = (scenario.tables.get("cells"), id(rules))
        cells = yield from working(("rows", file_id), read_as, _READING_LIST, reading_cells(rules, table))
        key, judging = (read_as, bearing_on(table, scenario)), judging_cells(rules, scenario, cells)
        return (yield from working(("cells", file_id), key, "network.progress.judging", judging))
