"""What a verdict means, for every check.

A pass needs the highest level that the evidence allows under the limit, and a fail the lowest one over it.
Whatever is missing, unread or contradictory is a `Doubt`, which moves those bounds apart. A doubt that keeps the
verdict open is put to the user as a question; one that cannot turn it is small print.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from .wording import Message

Verdict = Literal["pass", "incomplete", "fail"]
SEVERITY: dict[Verdict, int] = {"pass": 0, "incomplete": 1, "fail": 2}

# Absorbs floating-point rounding only, so that a value exactly at the limit passes.
_ROUNDING_DB = 1e-9


class Doubt(NamedTuple):
    """The true level may lie `raises_db` above the one worked out, or `lowers_db` below it."""

    name: str
    text: Message
    raises_db: float = math.inf
    lowers_db: float = 0.0


@dataclass(frozen=True)
class Outcome:
    """What every check concludes.

    `readings` are the ids of the readings that it rests on, `questions` what to supply or measure next, and
    `unjudged` the parts of the user's input that were left out. `at_mhz` is where the worst margin lies.
    """

    verdict: Verdict
    worst_margin_db: float | None
    assumptions: tuple[Message, ...] = ()
    readings: tuple[str, ...] = ()
    questions: tuple[Message, ...] = ()
    unjudged: tuple[Message, ...] = ()
    at_mhz: float | None = None

    def asking(self, questions: Sequence[Message]) -> "Outcome":
        """No pass stands beside an open question."""
        if not questions:
            return self
        return replace(self, verdict=worst([self.verdict, "incomplete"]), questions=(*questions, *self.questions))


def is_over(margin: float) -> bool:
    return margin <= -_ROUNDING_DB


def verdict_between(least_margin_db: float, greatest_margin_db: float) -> Verdict:
    """From the margins of the upper and of the lower bound."""
    if least_margin_db > -_ROUNDING_DB:
        return "pass"
    return "fail" if is_over(greatest_margin_db) else "incomplete"


def weigh(margin: float, doubts: Sequence[Doubt]) -> tuple[Verdict, tuple[Doubt, ...]]:
    """The verdict on a margin, and the doubts that keep it open."""
    raised, lowered = sum(each.raises_db for each in doubts), sum(each.lowers_db for each in doubts)
    verdict = verdict_between(margin - raised, margin + lowered)
    return verdict, deciding_doubts(margin, doubts) if verdict == "incomplete" else ()


def deciding_doubts(margin: float, doubts: Sequence[Doubt]) -> tuple[Doubt, ...]:
    """Those that pull towards the limit: the ones that reach it alone, or else all that reach it together."""
    pulls = [(each, pull) for each in doubts if (pull := each.raises_db if margin >= 0 else each.lowers_db)]
    return tuple([each for each, pull in pulls if pull >= abs(margin)] or [each for each, _ in pulls])


def combine(outcomes: Sequence[Outcome]) -> Outcome:
    """One outcome for several. A fail's margin is a failing one's, and none if that fails by no number of decibels."""
    verdict = worst(each.verdict for each in outcomes)
    speaking = [each for each in outcomes if verdict != "fail" or each.verdict == "fail"]
    margin = least(each.worst_margin_db for each in speaking)
    if verdict == "fail" and any(each.worst_margin_db is None for each in speaking):
        margin = None
    return Outcome(
        verdict,
        margin,
        tuple(text for each in outcomes for text in each.assumptions),
        tuple(dict.fromkeys(reading for each in outcomes for reading in each.readings)),
        tuple(text for each in outcomes for text in each.questions),
        tuple(text for each in outcomes for text in each.unjudged),
        next((each.at_mhz for each in speaking if margin is not None and each.worst_margin_db == margin), None),
    )


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """Nothing checked is never a pass."""
    return max(verdicts, key=SEVERITY.__getitem__, default="incomplete")


def least(margins: Iterable[float | None]) -> float | None:
    return min((margin for margin in margins if margin is not None), default=None)


def margin_db(limit_dbm: float, level_dbm: float) -> float:
    margin = limit_dbm - level_dbm
    if not math.isfinite(margin):
        raise ArithmeticError("a level or limit that is not finite reached a verdict")
    return 0.0 if abs(margin) < _ROUNDING_DB else margin


def to_db(ratio: float) -> float:
    return 10 * math.log10(ratio)


def from_db(decibels: float) -> float:
    return math.pow(10, decibels / 10)
