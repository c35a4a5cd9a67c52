"""The files that the calculator hands back to the user."""

import json
from collections.abc import Callable

from ..checks.assessment import Assessment
from ..errors import refuse
from ..law.mask import compute_mask
from ..law.model import Rules
from ..render.chart_svg import to_svg
from ..render.csv import to_csv
from ..trace.synthetic import synthetic_trace
from ..views.mask import mask_chart, mask_json, mask_rows, seamcat_text
from ..views.network import network_rows
from ..views.report import report_body, report_page
from ..wording import Wording

# Without a byte-order mark, Excel reads UTF-8 as a Windows code page.
BYTE_ORDER_MARK = "\ufeff"


def export(kind: str, rules: Rules, assessment: Assessment, say: Wording) -> tuple[str, str]:
    """A file name and the file's text."""
    scenario = assessment.scenario
    if kind == "scenario":
        return "scenario.json", _json(scenario.data)
    if kind == "cells":
        if assessment.network is None:
            raise refuse("network.none")
        return "cells.csv", BYTE_ORDER_MARK + to_csv(network_rows(assessment.network, say), say)
    mask = assessment.mask or compute_mask(rules, scenario.plan, scenario.require_station())
    makers: dict[str, Callable[[], tuple[str, str]]] = {
        "json": lambda: ("mask.json", _json(mask_json(rules, mask, say))),
        "csv": lambda: ("mask.csv", BYTE_ORDER_MARK + to_csv(mask_rows(mask, say), say)),
        "svg": lambda: ("mask.svg", to_svg(mask_chart(rules, mask, say), say)),
        "seamcat": lambda: ("mask-seamcat.txt", seamcat_text(mask)),
        "report": lambda: ("report.html", report_page(rules, assessment, say)),
        "print": lambda: ("report.html", report_body(rules, assessment, say)),
        "passing": lambda: ("synthetic-pass.csv", synthetic_trace(rules, mask, True, say)),
        "failing": lambda: ("synthetic-fail.csv", synthetic_trace(rules, mask, False, say)),
    }
    return makers[kind]()


def _json(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, indent=2, allow_nan=False) + "\n"
