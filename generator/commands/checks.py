"""`check` and `trace`."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from ..engine.assessment import Assessment, assess
from ..engine.document import Paragraph
from ..engine.errors import InputError, refuse
from ..engine.inputs.limits import CELL_LIST_BYTES, DOCUMENT_BYTES, TRACE_BYTES
from ..engine.network import check_network
from ..engine.read.scenario import MEASUREMENT_KEYS
from ..engine.trace.source import TraceSource, open_trace
from ..engine.views.assessment import check_blocks, check_json
from ..engine.views.network import network_rows
from ..engine.views.report import report_page
from ..engine.views.trace import understanding_json, understanding_table
from ..files import about
from .console import DONE, VERDICT_STATUS, print_blocks, print_csv, print_file, print_json
from .context import Context, upload

# The options as they were typed, in order: ("file", path) for a trace, otherwise a setting and its value.
TraceOptions = list[tuple[str, str]]


def flag(setting: str) -> str:
    return "--trace-number" if setting == "trace" else f"--{setting.replace('_', '-')}"


def settings_for_each(options: TraceOptions) -> list[dict[str, str]]:
    """An option given once holds for all files, unless it stands between two; otherwise one is given for each."""
    places = [at for at, (name, _) in enumerate(options) if name == "file"]
    settings = [{"file": options[at][1]} for at in places]
    for name in dict.fromkeys(name for name, _ in options if name != "file"):
        given = [(at, value) for at, (other, value) in enumerate(options) if other == name]
        owners = [sum(place < at for place in places) - 1 for at, _ in given]
        if len(given) == len(places):
            owners = list(range(len(places)))
        elif len(given) == 1 and places and owners[0] in (-1, len(places) - 1):
            owners, given = list(range(len(places))), given * len(places)
        if -1 in owners or len(set(owners)) < len(owners):
            raise refuse("command.which_trace", flag(name))
        for owner, (_, value) in zip(owners, given, strict=True):
            settings[owner][name] = value
    return settings


def _open(context: Context, settings: dict[str, str]) -> TraceSource:
    path, table = Path(settings.pop("file")), settings.pop("correction", None)
    correction = upload(Path(table), DOCUMENT_BYTES) if table else None
    source = open_trace(context.rules, upload(path, TRACE_BYTES), settings, correction)
    named = (
        replace(each, field=f"{path}: {flag(each.field)}" if each.field else str(path)) for each in source.problems
    )
    return replace(source, problems=tuple(named))


def check(arguments: Namespace) -> int:
    context = Context(arguments)
    rules, say = context.rules, context.say
    if arguments.format == "csv" and not arguments.cells:
        raise refuse("command.csv_needs_cells")
    assessment = _assessment(context, arguments)
    if arguments.format == "json":
        print_json(check_json(rules, assessment, say))
    elif arguments.format == "html":
        print_file(report_page(rules, assessment, say))
    elif arguments.format == "csv" and assessment.network:
        print_csv(network_rows(assessment.network, say), say)
    else:
        print_blocks([*check_blocks(rules, assessment, say), Paragraph(say(rules.edition.notice))])
    return VERDICT_STATUS[assessment.outcome.verdict]


def _assessment(context: Context, arguments: Namespace) -> Assessment:
    measurement = {key: getattr(arguments, key) for key in MEASUREMENT_KEYS}
    scenario = context.scenario(arguments.file, measurement)
    assessment = assess(context.rules, scenario)
    sources = [_open(context, settings) for settings in settings_for_each(arguments.trace_options)]
    if problems := [problem for source in sources for problem in source.problems]:
        raise InputError(*problems)
    if sources:
        with about(arguments.file):
            scenario.require_station()
        assessment = assessment.with_traces(sources)
    if arguments.cells:
        cells = upload(arguments.cells, CELL_LIST_BYTES)
        with about(arguments.cells):
            assessment = replace(
                assessment, cell_list=cells, network=check_network(context.rules, scenario, cells.data)
            )
    return assessment


def trace(arguments: Namespace) -> int:
    context = Context(arguments)
    source = _open(context, {"file": arguments.file, **dict(arguments.trace_options)})
    if source.understanding is None:
        raise InputError(*source.problems)
    questions = InputError(*source.problems).describe(context.say)
    if arguments.format == "json":
        print_json(understanding_json(source.understanding) | {"sha256": source.upload.sha256, "questions": questions})
    else:
        asked = [Paragraph(question, warning=True) for question in questions]
        print_blocks([understanding_table(source, source.understanding, context.say), *asked])
    return DONE
