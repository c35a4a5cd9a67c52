"""The typical cases, worked out."""

from dataclasses import dataclass

from ..engine.law.mask import Mask, compute_mask
from ..engine.law.scenario import Scenario
from ..engine.read.scenario import read_scenario
from ..rulebook.book import Example, Rulebook


@dataclass(frozen=True)
class Case:
    example: Example
    scenario: Scenario
    mask: Mask


def worked_cases(book: Rulebook) -> list[Case]:
    cases = []
    for example in book.examples:
        scenario = read_scenario(example.scenario, book.rules)
        cases.append(Case(example, scenario, compute_mask(book.rules, scenario.plan, scenario.require_station())))
    return cases
