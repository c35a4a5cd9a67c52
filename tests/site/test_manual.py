import json
import re

from generator.engine.law.conditions import CONDITIONS
from generator.paths import DOCS


def manual(name):
    return (DOCS / "manual" / f"{name}.md").read_text("utf-8")


def example(name, language):
    return re.search(rf"```{language}\n(.*?)```", manual(name), re.DOTALL)[1]


def test_the_python_example_runs(capsys):
    exec(example("commands", "python"), {})
    assert capsys.readouterr().out.endswith("pass 3.56\n")


def test_the_example_scenario_passes(run):
    assert run("check", json.loads(example("inputs", "json"))).status == 0


def test_every_condition_is_described():
    assert [name for name in CONDITIONS if f"`{name}`" not in manual("rules")] == []
