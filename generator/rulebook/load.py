"""rules/ to a validated Rulebook."""

import hashlib
import json
from dataclasses import replace
from pathlib import Path

from ..engine.law.model import Rules
from ..engine.wording import msg
from ..paths import RULES
from .book import Rulebook
from .check_figures import check_band, check_coverage, check_examples
from .check_references import References, walk
from .faults import Faults
from .schema import FILE_TYPES, typed
from .source import read_yaml


def load_rulebook(folder: Path = RULES) -> Rulebook:
    """Raises RulesError with every fault found."""
    return load_with_lines(folder)[0]


def load_with_lines(folder: Path) -> tuple[Rulebook, Faults]:
    """The rulebook, and an empty collector that knows the line of each of its values."""
    faults, files = Faults(folder), {}
    for stem in FILE_TYPES:
        data = read_yaml(stem, faults)
        files[stem] = None if data is None else typed(stem, data, faults)
    for stray in sorted({file.stem for file in folder.glob("*.yaml")} - set(FILE_TYPES)):
        faults.at_line(stray, 1, msg("rules.unknown_file", known=[f"{stem}.yaml" for stem in FILE_TYPES]))
    if None in files.values():
        faults.raise_any()

    content = {stem: value for stem, value in files.items() if value is not None}
    rules = Rules(
        content["edition"],
        content["band"],
        content["limits"],
        content["mask"],
        content["readings"],
        content["3gpp"],
        "",
    )
    rules = replace(rules, fingerprint=_fingerprint(rules))
    book = Rulebook(
        folder, rules, content["provisions"], content["glossary"], content["examples"], content["publisher"]
    )
    sound = check_band(rules, faults)
    references = References(book, faults, rules.figures if sound else None)
    references.check(content)
    if sound and references.can_evaluate:
        check_coverage(rules, faults)
        check_examples(book, faults)
    faults.raise_any()
    return book, faults


def _fingerprint(rules: Rules) -> str:
    """Of every figure and condition that can change a mask or a limit; not of wording, sources or readings."""
    logic = rules.mask
    deciding = (rules.band, rules.limits, logic.modes, logic.restrictions, logic.rules, logic.refusals, logic.terminal)
    values = [
        (list(map(str, location)), value)
        for location, value in walk(deciding, ())
        if isinstance(value, str | float) and location[-1] != "source" and not {"phrases", "kinds"} & set(location)
    ]
    return hashlib.sha256(json.dumps(sorted(values, key=lambda pair: pair[0])).encode()).hexdigest()[:12]
