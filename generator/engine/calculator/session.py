"""The one function that the browser's worker calls."""

import json
from collections.abc import Mapping
from typing import Any

from ..errors import InputError, excerpt
from ..inputs.records import read_json
from ..law.model import Rules
from ..read.plan_table import read_plan_table
from ..read.scenario import STAMP_KEYS, read_scenario
from ..trace.source import Upload
from ..wording import Text, Wording
from .answer import Answer, assess_state, problem_json
from .editing import paint, with_plan
from .exports import export
from .files import Files


class Session:
    def __init__(self, rules: Rules, catalogue: Mapping[str, Text]) -> None:
        self.rules, self.catalogue = rules, catalogue
        self.files = Files(rules)

    def handle(self, request_json: str, data: bytes = b"") -> str:
        """`data` is the file that some operations read. Bad input comes back as `problems`."""
        request = json.loads(request_json)
        say = Wording(request["language"], self.catalogue, self.rules.figures)
        try:
            reply = self._reply(request, data, say)
        except InputError as error:
            reply = {"problems": [problem_json(problem, say) for problem in error.problems]}
        return json.dumps({"problems": [], **reply}, allow_nan=False)

    def _reply(self, request: dict[str, Any], data: bytes, say: Wording) -> dict[str, object]:
        match request["operation"]:
            case "evaluate":
                return Answer(self.rules, self.files, say, request).build()
            case "paint":
                return {"scenario": paint(request["scenario"], self.rules, request["blocks"], request["brush"])}
            case "open-scenario":
                return {"scenario": self._opened(read_json(data))}
            case "open-plan":
                plan, ignored = read_plan_table(data, self.rules)
                notice = ignored and say("input.ignored_columns", titles=list(map(excerpt, ignored)))
                return {"scenario": with_plan(request["scenario"], self.rules, plan), "notice": notice or ""}
            case "keep-file":
                self.files.uploads[request["file"]] = Upload(request["name"], data)
                return {}
            case "forget-file":
                self.files.forget(request["file"])
                return {}
            case "export":
                scenario = read_scenario(request["scenario"], self.rules)
                assessment, _ = assess_state(self.rules, scenario, request, self.files)
                name, text = export(request["kind"], self.rules, assessment, say)
                return {"name": name, "text": text}
        raise ValueError(f"unknown operation {request['operation']!r}")

    def _opened(self, saved: Any) -> dict[str, object]:
        scenario = read_scenario(saved, self.rules)
        # The file's own stamp stays, so that the page goes on saying which rules it was saved under.
        data = scenario.data | {key: excerpt(saved[key]) for key in STAMP_KEYS[1:] if saved.get(key)}
        return data if scenario.station else with_plan(data, self.rules, {})
