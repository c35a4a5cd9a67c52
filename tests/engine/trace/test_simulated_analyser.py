import numpy as np
import pytest

from generator.engine.checks.assessment import assess
from generator.engine.read.scenario import read_scenario
from generator.engine.trace.source import Upload, open_trace
from tests.support.analyser import Analyser, Emissions
from tests.support.trials import CLEAR, NEAR, STATION, any_set_up, clean_station, is_wrong, trials, well_made


@pytest.mark.parametrize(("detector", "bias_db"), [("rms", 0), ("log average", -2.51)])
def test_the_simulation_reads_noise_as_theory_says(detector, bias_db):
    _, levels = Analyser(detector, floor=-60, loss_db=0).levels(Emissions(), np.random.default_rng(0))
    assert np.median(levels) == pytest.approx(-60 + 10 * np.log10(0.10645) + bias_db, abs=0.1)


@pytest.mark.parametrize("set_up", [any_set_up, well_made])
def test_never_a_pass_one_decibel_over_and_never_a_fail_under(rules, set_up):
    done = list(trials(rules, range(120), set_up, NEAR))
    assert list(filter(is_wrong, done)) == []
    assert {each.verdict for each in done} == {"pass", "fail", "incomplete"}


def test_well_made_measurements_that_are_clear_get_a_decision(rules):
    done = list(trials(rules, range(100), well_made, CLEAR))
    assert all(abs(each.margin_db) >= 2.9 for each in done)
    assert sum(each.verdict == ("pass" if each.margin_db > 0 else "fail") for each in done) >= 95


def test_a_tone_just_inside_the_end_of_a_stretch_does_not_pass(rules):
    data = Analyser(rbw_mhz=0.3, step_mhz=0.3, low=2499.85).export(
        clean_station().tone(2500.01, -44), np.random.default_rng(0)
    )
    check = assess(rules, read_scenario(STATION, rules)).with_traces(
        [open_trace(rules, Upload("x", data), {"offset_db": 40})]
    )
    assert check.trace.stretches[0].margin_db > 1
    assert (check.outcome.verdict, check.trace.stretches[0].doubts[-1]) == ("incomplete", "edge")
