"""The user's files in the browser, each read and judged again only when something it depends on changes."""

from dataclasses import replace
from typing import Any

from ..analysers.reader import read_trace
from ..checks.assessment import Assessment
from ..checks.network import check_network
from ..errors import InputError, Problem
from ..law.model import Rules
from ..trace.source import TraceSource, Upload, open_trace
from .memo import Memo


class Files:
    def __init__(self, rules: Rules) -> None:
        self.rules = rules
        self.uploads: dict[str, Upload] = {}
        self.memo = Memo()

    def forget(self, file_id: str) -> None:
        self.uploads.pop(file_id, None)
        self.memo.forget(file_id, "judged")

    def source(self, entry: dict[str, Any]) -> TraceSource:
        upload, correction = self.uploads[entry["file"]], self.uploads.get(entry.get("correction") or "")
        try:
            file = self.memo.get(("read", entry["file"]), None, lambda: read_trace(upload.data))
        except InputError as error:
            return TraceSource(upload, correction, None, None, error.problems)
        return self.memo.get(
            ("source", entry["file"]),
            entry,
            lambda: open_trace(self.rules, upload, entry["settings"], correction, file),
        )

    def with_traces(self, assessment: Assessment, sources: list[TraceSource]) -> Assessment:
        mask = assessment.mask
        depends_on = mask and (mask.segments, mask.notes, mask.station, mask.plan)
        key = (depends_on, assessment.scenario.measurement, sources)
        judged = self.memo.get(("judged",), key, lambda: assessment.with_traces(sources, ask_ports=True))
        return replace(assessment, trace=judged.trace, sources=judged.sources, pending=judged.pending)

    def with_cells(self, assessment: Assessment, file_id: str) -> tuple[Assessment, tuple[Problem, ...]]:
        upload, scenario = self.uploads[file_id], assessment.scenario
        key = (scenario.plan, scenario.station and (scenario.station.assignment.operator, scenario.station.antenna))
        try:
            check = self.memo.get(("cells", file_id), key, lambda: check_network(self.rules, scenario, upload.data))
        except InputError as error:
            return replace(assessment, cell_list=upload, pending=(*assessment.pending, upload.name)), error.problems
        return replace(assessment, cell_list=upload, network=check), ()
