"""Stations of known margin, measured in many ways. Run as a module, prints the manual's figures."""

import sys
from collections import Counter
from typing import NamedTuple

import numpy as np

from generator.engine.checks.assessment import assess
from generator.engine.read.scenario import read_scenario
from generator.engine.trace.source import Upload, open_trace
from generator.rulebook.cached import load_model
from tests.support.analyser import CELL_MHZ, GRID, Analyser, Emissions, linear
from tests.support.scenarios import scenario

# Tables 2 to 4, for a non-AAS station in 2640–2660 MHz.
STRETCHES = [
    (2500, 2615, -45, 1),
    (2615, 2635, 4, 1),
    (2635, 2640, 16, 5),
    (2640, 2660, 61, 5),
    (2660, 2665, 16, 5),
    (2665, 2690, 4, 1),
]
STATION = scenario("A fdd 2640 2660")


class Trial(NamedTuple):
    seed: int
    margin_db: float
    verdict: str


def clean_station(in_block_margin_db=8):
    """An 18 MHz carrier whose unwanted emissions stay 12 dB or more inside the mask."""
    outline = np.interp(GRID, [2614, 2626, 2634, 2641, 2659, 2666, 2692, 2700], [-62, -15, -12, -3, -3, -12, -20, -62])
    return Emissions(linear(outline) * CELL_MHZ).hump(2641, 2659, 54 - in_block_margin_db)


def station_with(margin_db, chance):
    """One carrier, hump or tone sets the margin. A third of the humps and tones lie right at a stretch's edge."""
    kind = chance.choice(["carrier", "hump", "tone", "tone"])
    if kind == "carrier":
        return clean_station(margin_db)
    low, high, limit, bandwidth = STRETCHES[chance.choice([0, 0, 0, 1, 2, 4, 5])]
    width = chance.uniform(0.2, 4) if kind == "hump" else 0
    inset = chance.uniform(0.01, 0.2 if chance.random() < 1 / 3 else high - low - width - 0.01)
    start = low + inset if chance.random() < 0.5 else high - inset - width
    if kind == "tone":
        return clean_station().tone(start, limit - margin_db)
    return clean_station().hump(start, start + width, limit - margin_db - 10 * np.log10(min(width, bandwidth)))


def well_made(chance):
    """As the method page asks: RMS, points no further apart than a narrow RBW, and a floor well under the limits."""
    rbw = chance.choice([0.03, 0.1, 0.1, 0.3])
    step = rbw * chance.uniform(0.5, 1)
    return Analyser(
        "rms", rbw, step, 2499 + chance.random(), floor=chance.uniform(-75, -56), looks=chance.choice([300, 2000])
    )


def any_set_up(chance):
    detector = chance.choice(["rms", "rms", "sample", "peak", "max hold", "video", "log average"])
    rbw = chance.choice([0.1, 0.3, 1, 1, 3])
    return Analyser(
        detector,
        rbw,
        rbw * chance.choice([0.4, 0.7, 1, 1, 2.5]),
        chance.choice([2500, 2499 + chance.random()]),
        floor=chance.uniform(-75, -35),
        looks=chance.choice([10, 100, 2000]),
        vbw_ratio=chance.choice([1, 0.3, 0.1, 0.03]) if detector == "video" else 3,
        names_detector=chance.random() < 0.8,
    )


def trials(rules, seeds, set_up, margins):
    """`margins` are the ranges to draw the margin from."""
    assessment = assess(rules, read_scenario(STATION, rules))
    for seed in seeds:
        chance = np.random.default_rng(seed)
        emissions = station_with(chance.uniform(*margins[seed % len(margins)]), chance)
        analyser = set_up(chance)
        source = open_trace(rules, Upload("sweep", analyser.export(emissions, chance)), {"offset_db": analyser.loss_db})
        yield Trial(seed, emissions.margin_db(STRETCHES), assessment.with_traces([source]).outcome.verdict)


def is_wrong(trial):
    return (trial.verdict == "pass" and trial.margin_db <= -1) or (trial.verdict == "fail" and trial.margin_db >= 0)


NEAR = [(-4, -1), (0, 2), (-10, 10)]
CLEAR = [(3.3, 7), (-8, -3)]

if __name__ == "__main__":
    seeds = range(int(sys.argv[1]) if sys.argv[1:] else 2000)
    for name, set_up, margins in (
        ("Any set-up", any_set_up, NEAR),
        ("Well made", well_made, NEAR),
        ("Well made, 3 dB clear", well_made, CLEAR),
    ):
        done = list(trials(load_model()[0], seeds, set_up, margins))
        print(name, dict(Counter(each.verdict for each in done)), "wrong:", list(filter(is_wrong, done)))
