"""From the user's files to a scenario and its verdict. The command line and the Python interface both work here."""

import json
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from .engine.checks.assessment import Assessment, assess
from .engine.checks.editions import open_scenario, rules_for
from .engine.checks.network import judging_cells
from .engine.errors import InputError, excerpt, refuse
from .engine.inputs.columns import Table
from .engine.inputs.limits import CELL_LIST_BYTES, DOCUMENT_BYTES, TABLE_BYTES, TRACE_BYTES
from .engine.inputs.mapping import IGNORE, TableSettings
from .engine.inputs.records import read_json
from .engine.inputs.text import decode, is_workbook
from .engine.law.model import Rules, Span
from .engine.law.scenario import Scenario
from .engine.progress import Progress, finish
from .engine.read.cells import open_cells, reading_cells
from .engine.read.plan import read_block
from .engine.read.plan_table import open_plan, read_plan_rows, split_edges
from .engine.read.published import UNKNOWN_NEIGHBOUR, published_scenario, scenario_at
from .engine.read.scenario import read_tables, stamp, with_changes
from .engine.trace.source import TraceSource, Upload, open_trace
from .engine.wording import Message, msg
from .files import about, read_limited
from .tables import TableOptions

# A file, a scenario as its JSON would be read, or None for the publisher's band plan.
Source = Path | Mapping[str, object] | None


def upload(path: Path, limit: int) -> Upload:
    with about(path):
        return Upload(path.name, read_limited(path, limit))


@dataclass(frozen=True)
class Changes:
    """What the user says on top of a scenario. `names` has what they call each key, where that is not the key."""

    plan: Path | None = None
    block: str | Sequence[float] | None = None
    antenna: str | None = None
    measurement: Mapping[str, object] = field(default_factory=dict)
    names: Callable[[str], str] = str
    edition: str | None = None


class Workspace:
    def __init__(
        self,
        rules: Rules,
        tables: TableOptions,
        warn: Callable[[Source, Message], None],
        report: Callable[[Progress], None] | None = None,
    ) -> None:
        self.rules, self.tables, self.warn, self.report = rules, tables, warn, report
        self.cell_table: Table | None = None

    def scenario(self, source: Source, changes: Changes) -> Scenario:
        """From a scenario file or a band plan table."""
        chosen = self._edition(changes)
        block = split_edges(changes.block) if isinstance(changes.block, str) else changes.block and list(changes.block)
        draft = self._draft(source, chosen) if source is not None else self._published(block, changes, chosen)
        if changes.edition and isinstance(draft, dict):
            draft |= {"edition": chosen.edition.id, "rules_fingerprint": None}
        station = {"block_mhz": block, "antenna": changes.antenna}
        typed = {f"station.{key}": changes.names(key.removesuffix("_mhz")) for key, value in station.items() if value}
        typed |= {f"measurement.{key}": changes.names(key) for key, value in changes.measurement.items() if value}
        if any(station.values()) and isinstance(draft, dict) and not draft.get("station"):
            typed = {f"station.{key}": changes.names(key.removesuffix("_mhz")) for key in station} | typed
        draft = _merged(_merged(draft, "station", station), "measurement", changes.measurement)
        if changes.plan and isinstance(draft, dict):
            with _blaming(source, {}):
                saved = read_tables(draft.get("tables") or {}).get("plan", TableSettings())
            draft = with_changes(
                draft,
                self._plan(changes.plan, upload(changes.plan, TABLE_BYTES).data, saved, rules_for(draft, self.rules)),
            )
        with _blaming(source, typed):
            scenario = open_scenario(draft, self.rules)
        for warning in scenario.warnings:
            self.warn(source, warning)
        return self._with_columns_ignored(scenario)

    def _with_columns_ignored(self, scenario: Scenario) -> Scenario:
        """A column that a saved scenario left undecided can be dismissed without its table."""
        saved = scenario.tables.get("plan", TableSettings())
        dismissed = {title: IGNORE for title in saved.undecided if self.tables.dismisses(title)}
        tables = {"tables": {"plan": replace(saved, columns=saved.columns | dismissed).as_json()}}
        return (
            replace(open_scenario(with_changes(scenario.data, tables), self.rules), warnings=scenario.warnings)
            if dismissed
            else scenario
        )

    def _edition(self, changes: Changes) -> Rules:
        rules = (
            self.rules.current if changes.edition in (None, "current") else self.rules.edition_named(changes.edition)
        )
        if rules is None:
            known = [each.edition.id for each in self.rules.editions]
            raise refuse("edition.unknown", changes.names("edition"), name=excerpt(changes.edition), known=known)
        return rules

    def _published(self, block: object, changes: Changes, rules: Rules) -> object:
        if changes.plan:
            return stamp(rules)
        draft, is_worst = published_scenario(rules), False
        if block:
            with _blaming(None, {"block": changes.names("block")}):
                draft, is_worst = scenario_at(rules, read_block(block, rules, "block"), "block")
        elif not draft["assignments"]:
            raise refuse("edition.plan.needed")
        if rules.published_plan:
            self.warn(None, rules.published_plan.note)
        if is_worst:
            self.warn(None, msg("edition.plan.worst", name=UNKNOWN_NEIGHBOUR))
        # Neither the block nor the antenna is guessed: the one chooses the operator, the other the limits.
        return {key: value for key, value in draft.items() if key != "station"}

    def _draft(self, source: Path | Mapping[str, object], rules: Rules) -> object:
        if not isinstance(source, Path):
            # As JSON has it: tuples become lists, and the caller's own objects are left alone.
            return json.loads(json.dumps(dict(source), default=str))
        data = upload(source, DOCUMENT_BYTES if source.suffix.lower() == ".json" else TABLE_BYTES).data
        with about(source):
            if not is_workbook(data) and (
                source.suffix.lower() == ".json"
                or re.match(r'\s*(\{|\[\s*[\[\]{"0-9])', decode(data, TABLE_BYTES).text)
            ):
                return read_json(data)
        return self._plan(source, data, TableSettings(), rules)

    def _plan(self, path: Path, data: bytes, saved: TableSettings, rules: Rules) -> dict[str, object]:
        with about(path):
            reading = read_plan_rows(rules, *self.tables.open(partial(open_plan, rules), "plan", data, saved))
        for left_out in reading.left_out:
            self.warn(path, left_out)
        return reading.changes

    def trace(
        self, settings: Mapping[str, object], names: Callable[[str], str] = str, reach: Span | None = None
    ) -> TraceSource:
        """`settings` has the `file`, perhaps a `correction` table, and what the user says of it."""
        said = dict(settings)
        path, table = Path(str(said.pop("file"))), said.pop("correction", None)
        correction, file = upload(Path(str(table)), TABLE_BYTES) if table else None, upload(path, TRACE_BYTES)
        if self.report:
            self.report(Progress("trace.progress.reading"))
        source = open_trace(self.rules, file, said, correction, sheets=self.tables.sheets, reach=reach)
        named = (
            replace(each, field=f"{path}: {names(each.field)}" if each.field else str(path)) for each in source.problems
        )
        return replace(source, problems=tuple(named))

    def check(
        self, source: Source, changes: Changes, cells: Path | None, traces: Sequence[Mapping[str, object]]
    ) -> Assessment:
        scenario = self.scenario(source, changes)
        rules = scenario.rules or self.rules
        reach = scenario.plan.reach(rules.spans["mask"])
        sources = [self.trace(settings, changes.names, reach) for settings in traces]
        if problems := [problem for each in sources for problem in each.problems]:
            raise InputError(*problems)
        assessment = assess(rules, scenario)
        if sources:
            require_station(source, scenario)
            if self.report:
                self.report(Progress("trace.progress.judging"))
            assessment = assessment.with_traces(sources)
        if cells is None:
            self.tables.refuse_unused()
            return assessment
        file = upload(cells, CELL_LIST_BYTES)
        with about(cells):
            saved = scenario.tables.get("cells", TableSettings())
            self.cell_table, _ = self.tables.open(partial(open_cells, rules), "cells", file.data, saved)
        self.tables.refuse_unused()
        with about(cells):
            listed = finish(reading_cells(rules, self.cell_table), self.report)
            network = finish(judging_cells(rules, scenario, listed), self.report)
        return replace(assessment, cell_list=file, network=network)


def require_station(source: Source, scenario: Scenario) -> None:
    with _blaming(source, {"station": "--block"} if source is None else {}):
        scenario.require_station()


@contextmanager
def _blaming(source: Source, typed: Mapping[str, str]) -> Iterator[None]:
    """A fault in what was typed is put down to its option, and any other to the file."""
    try:
        yield
    except InputError as error:
        named = []
        for problem in error.problems:
            option = next((name for key, name in typed.items() if f"{problem.field}.".startswith(f"{key}.")), None)
            in_file = f"{source}: {problem.field}".removesuffix(": ") if isinstance(source, Path) else problem.field
            named.append(replace(problem, field=option or in_file))
        raise InputError(*named) from None


def _merged(saved: object, key: str, options: Mapping[str, object]) -> object:
    given = {name: value for name, value in options.items() if value}
    if not given or not isinstance(saved, dict) or not isinstance(saved.get(key) or {}, dict):
        return saved
    return saved | {key: (saved.get(key) or {}) | given}
