import math
from itertools import accumulate, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.engine.checks.assessment import assess
from generator.engine.law.model import Span
from generator.engine.read.scenario import read_scenario
from generator.engine.trace.integrate import Bins, window_powers
from generator.engine.trace.source import Upload, open_trace
from generator.engine.trace.synthetic import synthetic_trace
from tests.support.scenarios import WORKED_CASES, carrier, scenario
from tests.support.spectra import on_air, table, with_spur

FDD = "A fdd 2640 2660"
LOW_BASELINE, IN_BLOCK, UPPER_STEP = 0, 3, 4


def db(ratio):
    return 10 * math.log10(ratio)


@pytest.fixture(scope="module")
def judge(rules):
    def judged(*files, plan=FDD, measurement=None, correction=None, station=None, **settings):
        """A file is its bytes, or its bytes with settings of its own."""
        read = read_scenario(scenario(plan, extra={"measurement": measurement}, **station or {}), rules)
        pairs = [file if isinstance(file, tuple) else (file, {}) for file in files]
        corrections = correction and Upload("correction", correction)
        usual = {"rbw_hz": 100e3, "detector": "rms", "offset_db": 0}
        sources = [
            open_trace(rules, Upload(f"trace {number}", data), usual | settings | own, corrections)
            for number, (data, own) in enumerate(pairs, 1)
        ]
        return assess(rules, read).with_traces(sources).trace

    return judged


def summary(check, index=LOW_BASELINE):
    return check.stretches[index].verdict, *check.stretches[index].doubts


@pytest.mark.parametrize(
    ("step", "verdict"), [(0.025, "pass"), (0.0625, "pass"), (0.1, "pass"), (0.25, "incomplete"), (2, "incomplete")]
)
def test_a_flat_level_whatever_the_spacing(judge, step, verdict):
    check = judge(on_air(-60, step=step))
    assert check.stretches[LOW_BASELINE].level_dbm == pytest.approx(-50, abs=1e-6)
    assert check.stretches[IN_BLOCK].level_dbm == pytest.approx(30 + db(50), abs=0.001)
    assert (check.outcome.verdict, check.outcome.worst_margin_db) == (verdict, pytest.approx(5))


@pytest.mark.parametrize(
    ("title", "level"), [("dBW", -90), ("dBµV", -60 + 90 + db(50)), ("W", 1e-9), ("mW", 1e-6), ("dBm/Hz", -110)]
)
def test_units(judge, title, level):
    check = judge(table(level, header=f"Frequency (MHz),Level ({title})"))
    assert check.outcome.worst_margin_db == pytest.approx(5)


@pytest.mark.parametrize(("level", "verdict"), [(-55, "pass"), (-54.999, "incomplete"), (-54.4, "fail")])
def test_at_the_limit_passes_and_more_than_the_filter_can_add_fails(judge, level, verdict):
    check = judge(on_air(level), noise_floor=-120)
    bounds = check.stretches[LOW_BASELINE].lower_dbm, check.stretches[LOW_BASELINE].upper_dbm
    assert (check.outcome.verdict, bounds) == (verdict, pytest.approx((level + 10 - db(1.13), level + 10), abs=1e-3))


def test_the_noise_bandwidth_scales_the_sum(judge):
    assert judge(table(-60), noise_bandwidth_hz=125e3).outcome.worst_margin_db == pytest.approx(5 + db(1.25))
    six_db = judge(table(-60, above="RBW,100000\nRBW Filter BW,6dB"))
    assert six_db.outcome.worst_margin_db == pytest.approx(5 + db(1.0645 / math.sqrt(2)), abs=0.001)


def test_a_narrow_spur_counts_with_its_full_power(judge):
    check = judge(table(with_spur(2550, -44, floor=-120), step=0.02))
    worst = check.stretches[LOW_BASELINE]
    assert (worst.verdict, worst.level_dbm, worst.at_mhz) == ("fail", pytest.approx(-44), pytest.approx(2550))
    assert max(level for _, level in filter(None, worst.curve)) == pytest.approx(-44)


def test_the_window_slides_and_stays_inside_its_stretch(judge):
    straddling = judge(table(lambda mhz: -54 if 2550.45 < mhz < 2551.45 else -120))
    assert straddling.stretches[LOW_BASELINE].level_dbm == pytest.approx(-44)
    filled = judge(table(lambda mhz: 43 if 2640 < mhz < 2660 else -77))
    assert (filled.outcome.verdict, filled.stretches[UPPER_STEP].level_dbm) == ("pass", pytest.approx(-77 + db(50)))


def test_a_constant_and_a_table_are_added_and_the_table_is_not_extended(judge):
    sloping = judge(table(-90), offset_db=20, correction=b"MHz;dB\n2400;0\n2500;10\n2700;-10\n")
    assert sloping.stretches[LOW_BASELINE].level_dbm == pytest.approx(-50.05, abs=0.002)
    assert summary(judge(on_air(-90), correction=b"MHz;dB\n2510;0\n2700;0\n")) == ("incomplete", "not_covered")


QUIET = {"noise_floor": -120}
UNSTATED = {"detector": None}
TDD = {"plan": "A tdd 2580 2600"}
AAS = {"station": {"antenna": "aas"}}


def tdd(level, **options):
    return on_air(level, block=(2580, 2600), **options)


def described(level, above):
    return on_air(level, above=above.replace("; ", "\n"))


# The limit is −45 dBm/MHz, which a flat −55 dBm in 100 kHz just meets.
VERDICTS = {
    "starts late": (on_air(-70, low=2500.2), {}, "incomplete not_covered"),
    "half a bin short at each end": (on_air(-70, low=2500.05, high=2689.95), {}, "pass"),
    "elsewhere": (on_air(-70, low=2620), {}, "incomplete not_measured"),
    "an excess in the part measured": (on_air(-40, low=2600), QUIET, "fail"),
    "a missing row": (on_air(-70).replace(b"2550.0,-70\n", b""), {}, "incomplete sparse"),
    **{
        f"a level of {text}": (
            on_air(-70, step=0.02).replace(b"2550.0,-70", b"2550.0," + text),
            {},
            "incomplete unread",
        )
        for text in (b"-893.01", b"nan", b"1.#INF", b"1e999", b"n/a", b"OVLD", b"")
    },
    # Two points to a megahertz: −50 dBm each is −47 at the least, and −47 each is −44.
    "sparse": (on_air(-50, step=0.5), QUIET, "incomplete sparse"),
    "sparse but over": (on_air(-47, step=0.5), QUIET, "fail"),
    # −42 dBm in 3 MHz may be as little as −46.8 in each, and −39 no less than −43.8.
    "wide": (on_air(-70, step=1), {"rbw_hz": 3e6}, "incomplete wide_rbw"),
    "wide and near": (on_air(-42, step=1), {"rbw_hz": 3e6} | QUIET, "incomplete wide_rbw"),
    "wide but over": (on_air(-39, step=1), {"rbw_hz": 3e6} | QUIET, "fail"),
    # A tone half an RBW from each of two points reads 3 dB low at both.
    "a tone could hide": (on_air(-47.5, step=1), {"rbw_hz": 1e6}, "incomplete between_points"),
    "no tone could": (on_air(-48.5, step=1), {"rbw_hz": 1e6}, "pass"),
    "a flat floor": (on_air(-50), {}, "incomplete floor"),
    "the stated floor": (on_air(-50), {"noise_floor": -51}, "incomplete noise"),
    "far over the stated floor": (on_air(-50), {"noise_floor": -70}, "fail"),
    "the floor is corrected too": (on_air(-80, 0), {"noise_floor": -81, "offset_db": 30}, "incomplete noise"),
    "a plateau over the floor": (on_air(lambda mhz: -50 if mhz < 2600 else -70), {}, "fail"),
    "over, within the uncertainty": (
        on_air(-54),
        {"measurement": {"uncertainty_db": 2}} | QUIET,
        "incomplete uncertainty",
    ),
    "under, within the uncertainty": (on_air(-56), {"measurement": {"uncertainty_db": 2}}, "incomplete uncertainty"),
    "over by more": (on_air(-52), {"measurement": {"uncertainty_db": 2}} | QUIET, "fail"),
    "under by more": (on_air(-58), {"measurement": {"uncertainty_db": 2}}, "pass"),
    "minima": (described(-70, "Detector,Min Peak"), UNSTATED, "incomplete understates"),
    "minima, whatever the user says": (described(-70, "Detector,Min Peak"), {}, "incomplete understates"),
    "minima over": (described(-40, "Detector,Negative"), UNSTATED | QUIET, "fail"),
    "min hold": (described(-70, "Trace Type,Min Hold; Detector,RMS"), UNSTATED, "incomplete understates"),
    "log average": (
        described(-57, "Trace Type,Average; Average Type,LogPower(Video)"),
        UNSTATED,
        "incomplete log_average",
    ),
    "log average, clear": (described(-58, "Trace Type,Average; Average Type,LogPower(Video)"), UNSTATED, "pass"),
    "voltage average": (described(-57, "Detector,Average; Average Type,Voltage"), UNSTATED, "incomplete log_average"),
    "power average": (described(-55, "Detector,Average; Average Type,Power(RMS)"), UNSTATED, "pass"),
    "a third of the RBW": (described(-56, "RBW,100000; VBW,30000"), {}, "incomplete video"),
    "a third of the RBW, clear": (described(-56.3, "RBW,100000; VBW,30000"), {}, "pass"),
    "a tenth of the RBW": (described(-57, "Detector,Sample; RBW,100000; VBW,10000"), UNSTATED, "incomplete video"),
    "RMS has no video filter": (described(-55, "Detector,RMS; RBW,100000; VBW,10000"), UNSTATED, "pass"),
    "one sweep of samples": (described(-59, "Detector,Sample"), UNSTATED, "incomplete scatter"),
    "one sweep of samples, clear": (described(-62, "Detector,Sample"), UNSTATED, "pass"),
    "no detector": (on_air(-57), UNSTATED, "incomplete no_detector"),
    "no detector, clear": (on_air(-57.6), UNSTATED, "pass"),
    "peaks under": (described(-55, "Detector,Peak; Average Type,LogPower(Video)"), UNSTATED, "pass"),
    "peaks over": (described(-30, "Detector,Peak"), UNSTATED | QUIET, "incomplete peak"),
    "max hold, whatever the user says": (described(-30, "Trace Mode,MAXHOLD"), QUIET, "incomplete peak"),
    "a code": (described(-70, "Detector,3"), UNSTATED, "incomplete unknown_detector"),
    "a code explained": (described(-70, "Detector,3"), {}, "pass"),
    "TDD": (tdd(-70), TDD, "incomplete tdd"),
    "TDD over": (tdd(-40), TDD | QUIET, "fail"),
    "gated": (tdd(-57), TDD | {"measurement": {"gated": True}}, "pass"),
    "half the time": (tdd(-57), TDD | QUIET | {"measurement": {"duty_cycle_percent": 50}}, "fail"),
    "samples of bursts": (
        tdd(-80),
        TDD | {"detector": "sample", "measurement": {"duty_cycle_percent": 50}},
        "incomplete bursts",
    ),
    "switched off": (table(-70), {}, "incomplete no_carrier"),
    "no correction": (on_air(-70), {"offset_db": None}, "incomplete no_correction"),
    "more than an input can take": (on_air(-70, 40), {"offset_db": None}, "pass"),
    # The AAS limit is −52 dBm/MHz, and 32 ports add 15.05 dB.
    "one of 32 ports": (on_air(-77.1, 10), AAS | {"measurement": {"ports": 32}}, "pass"),
    "one of 64 ports": (on_air(-77.1, 10), AAS | QUIET | {"measurement": {"ports": 64}}, "fail"),
    "non-AAS ports are not added": (on_air(-56), {"measurement": {"ports": 4}}, "pass"),
}


@pytest.mark.parametrize("name", VERDICTS)
def test_verdicts(judge, wordings, name):
    data, settings, expected = VERDICTS[name]
    check = judge(data, **settings)
    assert " ".join(summary(check)) == expected
    if expected.startswith("incomplete"):
        assert all(list(map(say, check.outcome.questions)) for say in wordings.values())


def seen_through_a_gaussian_filter(rbw_mhz, outside_dbm_per_mhz):
    """A station that fills 2640–2660 MHz at 53 dBm/MHz, right up to its edges."""
    sigma = rbw_mhz / math.sqrt(8 * math.log(2))

    def level(mhz):
        inside = (math.erfc((mhz - 2660) / sigma / math.sqrt(2)) - math.erfc((mhz - 2640) / sigma / math.sqrt(2))) / 2
        floor = outside_dbm_per_mhz if mhz > 2630 else -60
        return db(rbw_mhz * (10**5.3 * max(inside, 0) + 10 ** (floor / 10)))

    return level


@pytest.mark.parametrize("low", [2500, 2660.05])
@pytest.mark.parametrize("rbw_mhz", [0.1, 1])
def test_the_filters_skirt_does_not_fail_a_good_station_nor_hide_a_bad_one(judge, rbw_mhz, low):
    good, bad = (table(seen_through_a_gaussian_filter(rbw_mhz, level), low=low) for level in (-10, 20))
    assert summary(judge(good, rbw_hz=rbw_mhz * 1e6, **QUIET), UPPER_STEP) == ("incomplete", "skirt")
    assert summary(judge(bad, rbw_hz=rbw_mhz * 1e6, **QUIET), UPPER_STEP) == ("fail",)


def test_what_cannot_turn_the_verdict_is_small_print(judge, say):
    outcome = judge(on_air(-70, 40), offset_db=None, **UNSTATED).outcome
    assumed = " ".join(map(say, outcome.assumptions))
    assert (outcome.verdict, outcome.questions) == ("pass", ())
    assert "full load" in assumed and "no detector named (2.5 dB)" in assumed and "No correction" in assumed
    assert "overstates" in say(judge(table(-70, above="Trace Mode,MAXHOLD\nDetector,RMS"), **UNSTATED).warnings[0])
    assert judge(table(-70, above="Detector,RMS")).warnings == ()


def test_the_floor_that_is_needed_is_stated(judge, say):
    assert "−40 dBm/MHz" in (asked := say(judge(on_air(-50)).outcome.questions[0]))
    assert "−51 dBm/MHz or less, which is 11 dB lower" in asked


# The declared carrier gives 57.44 dBm/5 MHz, which is 40.45 dBm in each 100 kHz.
@pytest.mark.parametrize(
    ("offset", "verdict", "said"),
    [
        (30, "pass", ""),
        (0, "incomplete", "30.0 dB below the declared carrier. Was part of the correction forgotten"),
        (-30, "incomplete", "wrong sign: a loss is added, so +30.0 dB"),
        (60, "incomplete", "30.0 dB above the declared carrier. Was the correction doubled"),
    ],
)
def test_the_level_in_the_block_is_held_against_the_declared_carrier(judge, say, offset, verdict, said):
    outcome = judge(on_air(-100, 10.45), offset_db=offset, station={"carriers": [carrier()]}).outcome
    assert outcome.verdict == verdict and said in " ".join(map(say, outcome.questions))


@pytest.mark.parametrize("header", ["Level Offset,30,dB", "External Gain,-30"])
@pytest.mark.parametrize(("level", "added", "verdict"), [(40, 30, "incomplete"), (23, 17, "pass"), (30, 17, "fail")])
def test_an_offset_in_the_header_and_another_from_the_user(judge, say, header, level, added, verdict):
    check = judge(on_air(-100, level, above=header), offset_db=added)
    assert check.outcome.verdict == verdict and "already added 30 dB" in say(check.warnings[0])


def columns(*levels, titles=None):
    """One column for each (level outside the block, carrier)."""
    tables = [on_air(*each).decode().splitlines()[2:] for each in levels]
    rows = [",".join([row[0], *(cell.partition(",")[2] for cell in row[1:])]) for row in zip(*tables, strict=True)]
    head = titles or [f"Trace {number} (dBm)" for number in range(1, len(levels) + 1)]
    return "\n".join([",".join(["Frequency (MHz)", *head]), *rows]).encode()


HOT, GOOD = (-70, 47), (-70, 40)


@pytest.mark.parametrize(
    "data",
    [
        columns(GOOD, HOT),
        columns(GOOD, HOT, titles=["Level (dBm)", "Port B"]),
        on_air(*GOOD) + on_air(*HOT),
        on_air(*GOOD) + on_air(*HOT).partition(b"(dBm)\n")[2],
    ],
    ids=["columns", "a column with no unit", "tables", "passes"],
)
def test_every_trace_of_a_file_is_judged_unless_one_is_picked(judge, say, data):
    assert judge(data).outcome.worst_margin_db == pytest.approx(61 - 47 - db(50))
    picked = judge(data, trace=1).outcome
    assert picked.verdict == "pass" and "not picked" in say(picked.unjudged[0])


def test_blank_traces_and_limit_lines_are_named_and_skipped(judge, say):
    outcome = judge(columns(GOOD, (0, 0), (-20, 70), titles=["A (dBm)", "B (dBm)", "Limit (dBm)"])).outcome
    assert outcome.verdict == "pass" and "Limit (dBm), B (dBm)" in say(outcome.unjudged[0])


def test_files_join_each_with_its_own_settings(judge):
    lower = (table(-80, high=2550), {"offset_db": 20})
    check = judge(lower, (on_air(-50, low=2550.5, high=2690.5, step=1), {"rbw_hz": 1e6}))
    assert (check.outcome.verdict, check.outcome.worst_margin_db) == ("pass", pytest.approx(5))


@pytest.mark.parametrize("others", [[], [on_air(-130)]], ids=["alone", "beside a quieter port"])
def test_a_window_across_the_joint_of_two_files_is_judged(judge, others):
    def level(mhz):
        return -54 if 2549.55 < mhz < 2550.55 else -120

    assert summary(judge(table(level, high=2550), table(level, low=2550.1), *others)) == ("fail",)


NOISY = (on_air(-90, 0), {"offset_db": 40})
FILTERED = table(-70, high=2620)


@pytest.mark.parametrize(
    ("files", "verdict"),
    [
        ([NOISY, FILTERED], "pass"),
        ([(on_air(-50), {"noise_floor": -50}), on_air(-70)], "pass"),
        ([on_air(-50), on_air(-70)], "incomplete"),
        ([(on_air(with_spur(2550, -80, -90), 0), {"offset_db": 40}), FILTERED], "fail"),
        ([on_air(with_spur(2550, -40)), on_air(-75)], "fail"),
        ([(on_air(with_spur(2550, -46.5), step=1), {"rbw_hz": 1e6}), on_air(-75)], "incomplete"),
        ([on_air(-70, 44.3), on_air(-70, 40)], "incomplete"),
        ([on_air(-70, 44.3), on_air(-70, -10)], "incomplete"),
        ([on_air(-70, high=2650), on_air(-70, -10)], "incomplete"),
    ],
    ids=[
        "a filtered sweep under a flat floor",
        "any sweep under a stated floor",
        "the same set-up on a quieter port",
        "a spur over the floor",
        "a proven spur",
        "a finer file that missed a spur",
        "a quieter port",
        "a notch filter",
        "half the block seen only through a notch",
    ],
)
def test_another_file_cancels_only_noise_and_skirts(judge, files, verdict):
    assert judge(*files).outcome.verdict == judge(*reversed(files)).outcome.verdict == verdict


def test_a_finer_sweep_of_the_edges_cancels_a_skirt(judge):
    coarse = (table(seen_through_a_gaussian_filter(0.3, -10), low=2499, high=2691), {"rbw_hz": 3e5})
    edges = [table(-20, low=low, high=low + 4.9) for low in (2635.05, 2660.05)]
    assert (judge(coarse).outcome.verdict, judge(coarse, *edges).outcome.verdict) == ("incomplete", "pass")


def test_a_file_that_could_not_be_judged_rules_out_a_pass(judge):
    assert (judge(on_air(-70)).outcome.verdict, judge(on_air(-70), b"nothing").outcome.verdict) == (
        "pass",
        "incomplete",
    )


@pytest.mark.parametrize("data", [case[1] for case in WORKED_CASES[:10]], ids=range(10))
def test_the_synthetic_examples_are_what_they_say(rules, wordings, data):
    assessment = assess(rules, read_scenario(data | {"measurement": {"gated": True}}, rules))
    for passing, verdict in ((True, "pass"), (False, "fail")):
        upload = Upload("example", synthetic_trace(rules, assessment.mask, passing, wordings["sr"]).encode())
        assert assessment.with_traces([open_trace(rules, upload, {})]).outcome.verdict == verdict


@settings(max_examples=25)
@given(st.lists(st.tuples(st.integers(1, 40), st.sampled_from([-100, -99, -60, 20, 60])), min_size=15, max_size=40))
def test_every_window_against_a_naive_sum_with_levels_160_db_apart(points):
    mhz = [2600 + hundredths / 100 for hundredths in accumulate(step for step, _ in points)]
    powers = [10 ** (level / 10) for _, level in points]
    middles = [(a + b) / 2 for a, b in pairwise(mhz)]
    owned = list(zip([mhz[0], *middles], [*middles, mhz[-1]], powers, strict=True))
    width = min(1, mhz[-1] - mhz[0])

    def naive(centre, shrink=0.0):
        low, high = centre - width / 2 + shrink, centre + width / 2 - shrink
        return math.fsum(power * max(0, min(high, b) - max(low, a)) / 0.1 for a, b, power in owned)

    bins = Bins(mhz[0])
    bins.add_points(mhz, powers, 0.1, math.inf, Span(mhz[0], mhz[-1]))
    windows = [pair for centres, sums in window_powers(bins, 1) for pair in zip(centres, sums, strict=True)]
    for centre, power in windows:
        # A frequency is only good to 1e-12 MHz, which matters where a window just touches a strong bin.
        assert naive(centre, 1e-11) * (1 - 1e-9) <= power <= naive(centre, -1e-11) * (1 + 1e-9)
    starts = (mhz[0] + index / 200 for index in range(round((mhz[-1] - mhz[0] - width) * 200) + 1))
    assert max(power for _, power in windows) == pytest.approx(max(naive(start + width / 2) for start in starts))
