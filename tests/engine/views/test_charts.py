import math

import pytest

from generator.engine.checks.assessment import assess
from generator.engine.read.scenario import read_scenario
from generator.engine.views.assessment import assessment_chart
from generator.engine.views.charts import View
from tests.support.scenarios import WORKED_CASES, carrier, scenario


@pytest.fixture
def chart(rules, say):
    return lambda data, **view: assessment_chart(rules, assess(rules, read_scenario(data, rules)), say, View(**view))


@pytest.mark.parametrize(("data", "expected"), [case[1:] for case in WORKED_CASES])
def test_every_step_is_labelled_at_its_level(chart, data, expected):
    steps = [each for each in expected if each[2] is not None]
    labels = chart(data).labels
    assert len(labels) == len(steps)
    for label, (low, high, dbm, width) in zip(labels, steps, strict=True):
        assert low <= label.x <= high and label.y == pytest.approx(dbm - 10 * math.log10(width))
        assert label.text.replace("−", "-").startswith(str(dbm))


def test_a_carrier_lies_under_the_mask_by_its_margin(chart):
    mask, declared = chart(scenario("A fdd 2640 2660", carriers=[carrier()]), per_mhz=5).series
    assert max(point[1] for point in mask.points if point) == pytest.approx(61)
    assert declared.points == [(2641, pytest.approx(57.44, abs=0.005)), (2659, pytest.approx(57.44, abs=0.005))]


def test_the_strip_names_the_neighbours_and_hatches_restricted_blocks(chart):
    strip = chart(scenario("A tdd 2575 2595", "B tdd 2595 2615")).strip
    assert [(band.name, band.is_own) for band in strip.bands if band.name] == [("A", True), ("B", False)]
    assert strip.hatched == [(2590, 2595), (2595, 2600)]
