"""The whole page's state in, everything that the page shows out."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import Any

from ..checks.assessment import Assessment, assess
from ..checks.compare import compare_masks
from ..checks.lookup import look_up
from ..checks.lots import value_lots
from ..errors import InputError, Problem
from ..inputs.records import Record
from ..law.mask import Mask, compute_mask
from ..law.model import Rules
from ..law.plan import Plan
from ..law.scenario import Scenario
from ..read.scenario import read_scenario
from ..read.transmitters import CENTRE_KEYS, read_centre
from ..render.chart import Chart
from ..render.chart_plotly import to_plotly
from ..render.chart_svg import to_svg
from ..render.document import Block, Paragraph
from ..render.html import to_html
from ..views.assessment import left_out, overall_blocks
from ..views.carriers import carrier_blocks, terminal_blocks
from ..views.lookup import lookup_blocks
from ..views.lots import lot_blocks
from ..views.mask import difference_blocks, mask_blocks, mask_chart, overlay_chart, station_title
from ..views.network import network_blocks
from ..views.outcome import banner, caveat_blocks
from ..views.trace import preview_chart, trace_blocks, trace_series, understanding_table
from ..wording import Wording
from .editing import plan_of, with_plan
from .files import Files
from .form import plan_form, station_form

State = dict[str, Any]
# The page lists this many cells, worst first; the CSV has them all.
CELLS_SHOWN = 200


def problem_json(problem: Problem, say: Wording) -> dict[str, str]:
    return {"field": problem.field, "text": problem.describe(say)}


def assess_state(
    rules: Rules, scenario: Scenario, state: State, files: Files
) -> tuple[Assessment, tuple[Problem, ...]]:
    """The assessment with the state's files in it, and what is wrong with its cell list."""
    assessment = assess(rules, scenario)
    if state.get("traces"):
        assessment = files.with_traces(assessment, [files.source(entry) for entry in state["traces"]])
    return files.with_cells(assessment, state["cells"]) if state.get("cells") else (assessment, ())


class Answer:
    """Each part is filled as far as the inputs allow. A part left out is not to be shown as current."""

    def __init__(self, rules: Rules, files: Files, say: Wording, state: State) -> None:
        self.rules, self.files, self.say, self.state = rules, files, say, state
        self.problems: list[Problem] = []
        self.panels: dict[str, str] = {}
        self.charts: dict[str, object] = {}
        self.parts: dict[str, object] = {"warnings": [], "summary": ""}

    def build(self) -> dict[str, object]:
        draft, scenario, mask = self.state["scenario"], None, None
        with suppress(InputError):
            self._plan(plan_of(draft, self.rules))
            if self.state.get("follow"):
                draft = with_plan(draft, self.rules, {})
        with self._under(""):
            scenario = read_scenario(draft, self.rules)
            mask = self._checks(scenario).mask
        # A half-typed carrier leaves the mask as true as it was.
        with suppress(InputError):
            scenario = scenario or read_scenario(_without_checks(draft), self.rules)
        if scenario:
            self.parts["warnings"] = list(map(self.say, scenario.warnings))
            with self._under(""):
                self._mask(scenario, mask or compute_mask(self.rules, scenario.plan, scenario.require_station()))
        with self._under("lookup"):
            self._lookup(scenario)
        self.parts["traces"] = [self._trace_file(at, entry) for at, entry in enumerate(self.state.get("traces", []))]
        problems = [problem_json(problem, self.say) for problem in self.problems]
        return self.parts | {"problems": problems, "panels": self.panels, "charts": self.charts}

    @contextmanager
    def _under(self, prefix: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._report(prefix, error.problems)

    def _report(self, prefix: str, problems: Iterable[Problem]) -> None:
        self.problems += [replace(each, field=f"{prefix}.{each.field}".strip(".")) for each in problems]

    def _panel(self, name: str, blocks: Iterable[Block]) -> None:
        self.panels[name] = to_html(blocks)

    def _chart(self, name: str, chart: Chart) -> None:
        self.charts[name] = {"figure": to_plotly(chart, self.say), "picture": to_svg(chart, self.say)}

    def _plan(self, plan: Plan) -> None:
        rules, say, memo = self.rules, self.say, self.files.memo
        self.parts["plan"] = memo.get(("plan",), (plan, say.language), lambda: plan_form(rules, plan, say))
        # Valuing the lots takes as long as all the rest, so it waits until its panel is open.
        if self.state.get("lots"):
            self._panel("lots", lot_blocks(rules, memo.get(("lots",), plan, lambda: value_lots(rules, plan)), say))

    def _mask(self, scenario: Scenario, mask: Mask) -> None:
        rules, say = self.rules, self.say
        self.parts["station"] = station_form(rules, scenario.plan, mask.station, say)
        self.parts["summary"] = (
            f"{say('calculator.mask_for', station=station_title(rules, mask.station))} {self.parts['summary']}"
        )
        self._panel("mask", mask_blocks(rules, mask, say, "mask-table"))
        self._chart("mask", mask_chart(rules, mask, say))
        if self.state.get("other"):
            with self._under("other"):
                other = read_scenario(self.state["other"], rules)
                kept = compute_mask(rules, other.plan, other.require_station())
                names = say("compare.kept"), say("compare.current")
                described = Paragraph(say("compare.kept_is", station=station_title(rules, kept.station)))
                warnings = [Paragraph(say(warning), warning=True) for warning in other.warnings]
                self._panel(
                    "compare", [described, *warnings, *difference_blocks(compare_masks(kept, mask), names, say)]
                )
                self._chart("compare", overlay_chart(rules, kept, mask, names, say))

    def _checks(self, scenario: Scenario) -> Assessment:
        rules, say = self.rules, self.say
        assessment, cell_problems = assess_state(rules, scenario, self.state, self.files)
        self._report("cells", cell_problems)
        if assessment.carriers and assessment.mask:
            self._panel("carriers", carrier_blocks(assessment.carriers, assessment.mask.station.antenna, say))
        if assessment.terminals:
            self._panel("terminals", terminal_blocks(assessment.terminals, say))
        if assessment.network:
            self._panel("network", network_blocks(assessment.network, say, CELLS_SHOWN))
        if assessment.trace and assessment.mask:
            self._panel("trace", trace_blocks(assessment.trace, say))
            self._chart("trace", mask_chart(rules, assessment.mask, say, trace_series(assessment.trace, say)))
        if assessment.parts or assessment.pending:
            overall = overall_blocks(assessment, say)
            self._panel(
                "verdict", [*overall, *caveat_blocks(rules, assessment.outcome, left_out(assessment, say), say)]
            )
            self.parts["summary"] = banner("verdict.overall", assessment.outcome, say).text
        return assessment

    def _lookup(self, scenario: Scenario | None) -> None:
        record = Record(self.state.get("lookup", {}), CENTRE_KEYS)
        if record.data:
            found = look_up(self.rules, read_centre(record, self.rules.radio), scenario, "nr_arfcn" in record)
            self._panel("lookup", lookup_blocks(self.rules, found, self.say))

    def _trace_file(self, index: int, entry: dict[str, Any]) -> dict[str, object]:
        source = self.files.source(entry)
        self._report(f"traces.{index}.settings", source.problems)
        understood = source.understanding
        if understood is None:
            return {"html": "", "traces": []}
        html = to_html([understanding_table(source, understood, self.say)])
        # Without a verdict, or outside the band, the mask's chart has nothing of this file to show.
        if not (source.spectrum and source.spectrum.mhz):
            html += to_svg(preview_chart(source.upload.name, understood, self.say), self.say)
        return {"html": html, "traces": [sweep.name for sweep in understood.file.sweeps]}


def _without_checks(draft: object) -> object:
    if not isinstance(draft, dict) or not isinstance(draft.get("station"), dict):
        return draft
    return draft | {"terminals": None, "measurement": None, "station": draft["station"] | {"carriers": None}}
