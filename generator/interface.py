"""The package's face: `generator.mask` and `generator.check`."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .engine.checks.assessment import Assessment
from .engine.errors import InputError, excerpt, refuse
from .engine.law.mask import compute_mask
from .engine.law.model import Rules
from .engine.read.scenario import MEASUREMENT_KEYS
from .engine.render.chart_plotly import to_plotly
from .engine.render.document import Block, Paragraph
from .engine.render.html import to_html
from .engine.render.text import to_text
from .engine.verdict import Verdict
from .engine.views.assessment import assessment_chart, check_blocks, check_json
from .engine.views.mask import mask_blocks, result_json, segment_json
from .engine.views.network import CELLS_IN_A_DOCUMENT
from .engine.views.outcome import banner, question_texts
from .engine.wording import LANGUAGES, Language, Message, Wording
from .paths import RULES
from .rulebook.cached import load_model
from .tables import TableOptions
from .workspace import Changes, Source, Workspace, require_station

if TYPE_CHECKING:
    from plotly.graph_objects import Figure

File = str | os.PathLike[str]
Trace = File | Mapping[str, object]


class BadInput(InputError):
    """Input that cannot be used. It prints every fault, in the language that was asked for."""

    text = ""

    def __str__(self) -> str:
        return self.text


class Segment(dict[str, Any]):
    """One step of a mask. Its keys are those of the command line's JSON, and are attributes too."""

    from_mhz: float
    to_mhz: float
    element: str
    limit_dbm: float | None
    bandwidth_mhz: float | None
    quantity: str | None
    source: str
    readings: list[str]
    restricted: bool
    reason: str

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(name)
        return self[name]

    def __str__(self) -> str:
        return f"{self.from_mhz:g}–{self.to_mhz:g} MHz  {self.reason}"


class Result:
    """A mask, and after `check` a verdict too. It prints as the command line does, and shows itself in a notebook."""

    def __init__(self, call: "_Call", assessment: Assessment, is_check: bool) -> None:
        self._rules, self._source = assessment.scenario.rules or call.rules, call.source
        self._say = call.say.with_figures(self._rules.figures)
        self._assessment, self._is_check = assessment, is_check
        outcome, found = assessment.outcome, assessment.mask
        self.segments = [Segment(segment_json(each, self._say)) for each in found.segments] if found else []
        self.verdict: Verdict | None = outcome.verdict if is_check else None
        self.worst_margin_db = outcome.worst_margin_db
        self.questions = question_texts(outcome, self._say)
        self.warnings = call.warnings

    def to_dict(self) -> dict[str, Any]:
        """What the command line prints with `--format json`."""
        found = self._assessment.mask
        if self._is_check or found is None:
            data = check_json(self._rules, self._assessment, self._say)
        else:
            file = str(self._source) if isinstance(self._source, Path) else None
            data = {"file": file, **result_json(self._rules, found, self._assessment.scenario, self._say)}
        plain: dict[str, Any] = json.loads(json.dumps(data))
        return plain

    def figure(self) -> "Figure":
        """The mask over the band plan, with any carriers and measured spectrum."""
        from plotly.graph_objects import Figure

        with _in_words(self._say):
            return Figure(to_plotly(assessment_chart(self._rules, self._assessment, self._say), self._say))

    def _blocks(self) -> list[Block]:
        rules, say, found = self._rules, self._say, self._assessment.mask
        if self._is_check or found is None:
            body = check_blocks(rules, self._assessment, say, CELLS_IN_A_DOCUMENT)
        else:
            body = mask_blocks(rules, found, say)
        return [*(Paragraph(text, warning=True) for text in self.warnings), *body, Paragraph(say(rules.edition.notice))]

    def __str__(self) -> str:
        return to_text(self._blocks())

    def __repr__(self) -> str:
        if self._is_check:
            return f"<{banner('verdict.overall', self._assessment.outcome, self._say).text}>"
        return "\n".join(map(str, self.segments))

    def _repr_html_(self) -> str:
        return to_html(self._blocks(), links=False)


def mask(
    scenario: File | Mapping[str, object] | None = None,
    *,
    block: str | Sequence[float] | None = None,
    antenna: str | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | Sequence[str] = (),
    edition: str | None = None,
    language: Language = "en",
    rules: File = RULES,
) -> Result:
    """The block edge mask of a scenario's station.

    `scenario` is a dict, a scenario file or a band plan table. Without it, the publisher's band plan is used.
    """
    call = _Call(scenario, language, rules)
    with _in_words(call.say):
        workspace = call.workspace(columns, sheet)
        read = workspace.scenario(call.source, Changes(block=block, antenna=antenna, edition=edition))
        workspace.tables.refuse_unused()
        require_station(call.source, read)
        found = compute_mask(read.rules or call.rules, read.plan, read.require_station())
    return Result(call, Assessment(read, found, None, None), is_check=False)


def check(
    scenario: File | Mapping[str, object] | None = None,
    cells: File | None = None,
    traces: Trace | Iterable[Trace] = (),
    *,
    block: str | Sequence[float] | None = None,
    antenna: str | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | Sequence[str] = (),
    edition: str | None = None,
    language: Language = "en",
    rules: File = RULES,
    **settings: object,
) -> Result:
    """One verdict on a scenario's carriers and terminals, a list of `cells`, and measured `traces`.

    `settings` are the command line's options for traces, such as `offset_db=30` or `uncertainty_db=1.5`. A trace
    with settings of its own is a dict of them, with its path as "file".
    """
    call = _Call(scenario, language, rules)
    measurement = {key: settings.pop(key) for key in MEASUREMENT_KEYS if key in settings}
    listed = [traces] if isinstance(traces, str | os.PathLike | Mapping) else list(traces)
    files = [settings | (dict(each) if isinstance(each, Mapping) else {"file": each}) for each in listed]
    if settings and not files:
        raise TypeError(f"check() got {', '.join(settings)} but no traces")
    if any("file" not in each for each in files):
        raise TypeError('a trace given as a dict needs its path as "file"')
    with _in_words(call.say):
        changes = Changes(None, block, antenna, measurement, edition=edition)
        assessment = call.workspace(columns, sheet).check(call.source, changes, Path(cells) if cells else None, files)
    return Result(call, assessment, is_check=True)


class _Call:
    def __init__(self, scenario: File | Mapping[str, object] | None, language: Language, folder: File) -> None:
        self.source: Source = scenario if scenario is None or isinstance(scenario, Mapping) else Path(scenario)
        self.rules: Rules
        self.rules, catalogue = load_model(Path(folder))
        self.say = Wording(language if language in LANGUAGES else "en", catalogue, self.rules.figures)
        self.warnings: list[str] = []
        if language not in LANGUAGES:
            with _in_words(self.say):
                raise refuse("input.not_a_choice", "language", value=excerpt(language), choices=LANGUAGES)

    def workspace(self, columns: Mapping[str, str] | None, sheet: str | Sequence[str]) -> Workspace:
        def warn(_: Source, warning: Message) -> None:
            self.warnings.append(self.say(warning))

        return Workspace(self.rules, TableOptions(columns or {}, [sheet] if isinstance(sheet, str) else sheet), warn)


@contextmanager
def _in_words(say: Wording) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        worded = BadInput(*error.problems)
        worded.text = "\n".join(error.describe(say))
        raise worded from None
