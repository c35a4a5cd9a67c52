"""What the calculator's page is built with: its choices, its words, and the default answer."""

from collections.abc import Mapping, Sequence
from typing import Any, get_args

from markupsafe import Markup

from ..engine.analysers.units import HERTZ_PER_UNIT, Detector, LevelUnit
from ..engine.calculator.answer import Answer
from ..engine.calculator.files import Files
from ..engine.inputs import limits
from ..engine.law.model import Rules
from ..engine.read.scenario import stamp
from ..engine.views.trace import unit_text
from ..engine.wording import Wording
from .cases import Case

_RUNTIME_FILES = ("worker", "python", "library", "model")


def calculator_context(rules: Rules, cases: Sequence[Case], assets: Mapping[str, str], say: Wording) -> dict[str, Any]:
    default: dict[str, Any] = Answer(rules, Files(rules), say, {"scenario": cases[0].scenario.data}).build()
    keys = [key for key in say.catalogue if key.startswith("calculator.")] + ["input.too_large", "input.unreadable"]
    config = {
        "language": say.language,
        "decimalMark": say.decimal_mark,
        "stamp": stamp(rules),
        "presets": [case.scenario.data for case in cases],
        "form": {"plan": default["plan"], "station": default["station"]},
        "runtime": {name: f"../{assets[name]}" for name in _RUNTIME_FILES},
        "words": {key.partition(".")[2]: say.template(key) for key in keys},
        "limits": {
            "document": limits.DOCUMENT_BYTES,
            "cells": limits.CELL_LIST_BYTES,
            "trace": limits.TRACE_BYTES,
            "link": limits.LINK_CHARACTERS,
            "nesting": limits.NESTING,
            "items": limits.LIST_ITEMS,
        },
    }
    spacings = sorted({each.scs_khz for each in rules.radio.numerologies})
    chart = default["charts"]["mask"]
    return {
        "calculator_config": config,
        "default_chart": {"picture": Markup(chart["picture"]), "figure": chart["figure"]},
        "default_table": Markup(default["panels"]["mask"]),
        "modes": sorted(
            ((mode, say(rule.name)) for mode, rule in rules.mask.modes.items()), key=lambda m: m[0] != "fdd"
        ),
        "spacings": [(f"{khz:g}", say("unit.khz", khz=khz)) for khz in spacings],
        "level_units": [(unit, unit_text(unit)) for unit in get_args(LevelUnit)],
        "frequency_units": [(unit, unit) for unit in HERTZ_PER_UNIT],
        "detectors": [(name, say(f"trace.detector.{name}")) for name in get_args(Detector)],
    }
