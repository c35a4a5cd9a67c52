"""What the calculating commands share: the rules, the language, and the options that change a scenario."""

from argparse import Namespace
from pathlib import Path

from ..engine.errors import excerpt, refuse
from ..engine.law.scenario import Scenario
from ..engine.wording import Message, Wording
from ..rulebook.cached import load_model
from ..tables import TableOptions
from ..workspace import Changes, Source, Workspace
from .console import tell
from .progress import ProgressLine

_FLAGS = {"trace": "--trace-number", "centre_mhz": "--mhz"}


def flag(setting: str) -> str:
    return _FLAGS.get(setting) or f"--{setting.replace('_', '-')}"


class Context:
    def __init__(self, arguments: Namespace) -> None:
        self.arguments, options = arguments, vars(arguments)
        editions, catalogue = load_model(arguments.rules)
        self.rules = editions.current
        self.say = Wording(arguments.lang, catalogue, self.rules.figures)
        self.progress = ProgressLine(self.say)
        tables = TableOptions(dict(map(_column, options.get("columns") or ())), options.get("sheets") or ())
        self.workspace = Workspace(editions, tables, self._warn, self.progress.show)

    def _warn(self, source: Source, warning: Message) -> None:
        tell(f"{source}: {self.say(warning)}" if isinstance(source, Path) else self.say(warning))
        if warning.key == "edition.other" and not vars(self.arguments).get("edition"):
            tell(self.say("command.use_current"))

    def changes(self, measurement: dict[str, object] | None = None) -> Changes:
        options = vars(self.arguments)
        return Changes(
            options.get("plan"),
            options.get("block"),
            options.get("antenna"),
            measurement or {},
            flag,
            options.get("edition"),
        )

    def scenario(self, path: Path | None, measurement: dict[str, object] | None = None) -> Scenario:
        """A scenario file or a band plan table, with the command line's changes to it."""
        scenario = self.workspace.scenario(path, self.changes(measurement))
        self.workspace.tables.refuse_unused()
        self.follow(scenario)
        return scenario

    def follow(self, scenario: Scenario) -> None:
        """From here on, figures and words are those of the scenario's edition."""
        self.rules = scenario.rules or self.rules
        self.say = self.say.with_figures(self.rules.figures)


def _column(typed: str) -> tuple[str, str]:
    title, equals, said = typed.rpartition("=")
    if not (equals and title.strip()):
        raise refuse("command.bad_column", "--column", typed=excerpt(typed))
    return title.strip(), said.strip()
