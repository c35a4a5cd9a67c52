import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generator.engine.calculator.editing import paint
from generator.engine.errors import InputError
from generator.engine.inputs.records import read_json
from generator.engine.read.plan_table import read_plan_table
from generator.engine.read.scenario import read_scenario
from tests.support.scenarios import assignment, carrier, scenario
from tests.support.workbooks import workbook

FDD = "A fdd 2640 2660"


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (scenario("A fdd 2621 2640"), "2621 MHz is not an edge of a basic block"),
        (scenario("A fdd 2640 2620"), "upper edge"),
        (scenario("A fdd 2560 2580"), "(Section 2, paragraph 3)"),
        (scenario("A tdd 2610 2625"), "2570–2620 MHz. (Section 2, paragraph 4)"),
        (scenario("A fdd 2620 2640", "B fdd 2515 2530"), "overlaps operator A's block"),
        (scenario("A tdd-uplink 2570 2580"), "may not transmit"),
        (scenario(FDD, block_mhz=[2640, 2650]), "not one of the plan's assignments"),
        (
            scenario("A tdd 2570 2595", antenna="aas", low_antenna_block_mhz=[2570, 2575]),
            "non-AAS stations. (Section 3.3)",
        ),
        (scenario("A tdd 2570 2595", low_antenna_block_mhz=[2575, 2580]), "is not one. (Section 3.3)"),
        (scenario("A tdd 2575 2595", low_antenna_block_mhz=[2570, 2575]), "inside the assignment"),
        (scenario(FDD, restricted=[[2640, 2645]]), "cannot be a restricted block"),
        (scenario(FDD, higher_power=68.01), "68 dBm/5 MHz. (Table 2, note 2)"),
        (scenario(FDD, higher_power=61, antenna="aas"), "60 dBm/5 MHz. (Table 2, note 3)"),
        (scenario(FDD, higher_power=1), "must lie between"),
        (scenario(FDD, higher_power=float("nan")), "not a number"),
        (scenario(FDD, higherpower=True), "Unknown key “higherpower”"),
        (scenario(FDD, antenna=None), "station.antenna: This value is required"),
        (scenario(FDD, radio_astronomy="maybe"), "“yes” or “no”"),
        (scenario(FDD, extra={"format": 2, "novelty": 1}), "newer release"),
        (scenario(FDD, carriers=[carrier(power=float("inf"))]), "station.carriers.0.power_dbm"),
        (scenario(FDD, carriers=[carrier(power=True)]), "not a number"),
        (scenario(FDD, carriers=[carrier(loss_db=-1)]), "outside the accepted range"),
        (scenario(FDD, carriers=[carrier(occupied_mhz=21)]), "more than the channel width"),
        (scenario(FDD, carriers=[carrier(power_w=40)]), "only one of"),
        (scenario(FDD, carriers=[carrier(bandwidth_mhz=7, occupied_mhz=None)]), "3GPP has no 7 MHz channel"),
        (scenario(FDD, carriers=[carrier()] * 65), "more than 64 items"),
        (scenario(FDD, extra={"measurement": {"gated": True, "duty_cycle_percent": 70}}), "not both"),
    ],
)
def test_refusals_name_the_cause(rules, refusal, data, said):
    assert said in refusal(read_scenario, data, rules)


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (b"", "empty"),
        (b'{"format": 1,\n "assignments": [}', "line 2"),
        (b"[" * 100_000, "nested"),
        (b'{"format": 1, "format": 1}', "given twice"),
        (b'{"assignments": [], "name": ' + b"9" * 9000 + b"}", "Text is expected"),
        (b" " * 1_000_001, "larger than the 1 MB"),
        (b"[]", "JSON object"),
    ],
    ids=range(7),
)
def test_broken_files(rules, refusal, data, said):
    assert said in refusal(lambda: read_scenario(read_json(data), rules))


def test_every_fault_is_reported_at_its_field(rules):
    with pytest.raises(InputError) as raised:
        read_scenario(scenario(FDD, carriers=[carrier(centre="2.650", gain_dbi="x"), {}]), rules)
    assert [problem.field.removeprefix("station.carriers.") for problem in raised.value.problems] == [
        *("0.centre_mhz", "0.gain_dbi", "1.centre_mhz", "1.bandwidth_mhz", "1.power_dbm")
    ]


def test_typed_text_is_saved_as_numbers_in_the_users_own_terms(rules):
    typed = {"earfcn": "3 050", "bandwidth_mhz": "20 MHz", "technology": "LTE", "power_w": "39,8", "gain_dbi": "−1"}
    saved = read_scenario(scenario(FDD, antenna="Не-AAS", carriers=[typed]), rules).data
    assert saved["station"]["antenna"] == "non-aas"
    assert saved["station"]["carriers"] == [
        {"earfcn": 3050, "bandwidth_mhz": 20, "technology": "lte", "power_w": 39.8, "gain_dbi": -1}
    ]
    assert (saved["format"], saved["edition"]) == (1, "129/2020")
    assert read_scenario(saved, rules).warnings == ()


def test_a_file_from_other_rules_opens_with_a_warning(rules, say):
    (warning,) = read_scenario(scenario(FDD, extra={"rules_fingerprint": "0123"}), rules).warnings
    assert "0123" in say(warning) and rules.fingerprint in say(warning)


json_values = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=6),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner, max_size=2),
    max_leaves=4,
)


@given(st.data())
def test_any_value_anywhere_gives_a_scenario_or_a_message(rules, say, data):
    extra = {"terminals": [{"centre_mhz": 2530, "bandwidth_mhz": 5}], "measurement": {"gated": True}, "name": "x"}
    draft = parent = scenario(FDD, restricted=[[2595, 2600]], carriers=[carrier()], higher_power=62, extra=extra)
    while True:
        key = data.draw(st.sampled_from(list(parent) if isinstance(parent, dict) else range(len(parent))))
        if not isinstance(parent[key], dict | list) or data.draw(st.integers(0, 3)) == 0:
            break
        parent = parent[key]
    parent[key] = data.draw(json_values)
    try:
        saved = read_scenario(draft, rules).data
    except InputError as error:
        assert all(error.describe(say))
    else:
        assert read_scenario(json.loads(json.dumps(saved, allow_nan=False)), rules).data == saved


PLAN = [assignment("Ђачка fdd 2620 2640"), assignment("Šećer tdd 2570 2595 g")]


@pytest.mark.parametrize(
    "data",
    [
        "operator,mode,from_mhz,to_mhz,sync_group\nЂачка,fdd,2620,2640,\nŠećer,tdd,2570,2595,g\n".encode(),
        (
            "Додела;;\r\n\r\nОПЕРАТОР;Начин рада;Од (MHz);До (MHz);Група\r\n"
            " Ђачка ;FDD;2 620,0;2,64 GHz\r\n;;\r\nŠećer;TDD;2570;2595;g"
        ).encode("utf-16"),
        "sep=;\nOperater;Režim;Blok;Sinhronizacija\nЂачка;Fdd;2620–2640\nŠećer;tdd;2570 - 2595 MHz;g".encode(
            "utf-8-sig"
        ),
        "group\tto\tfrom\tmode\toperator\r\t2640\t2620\tfdd\tЂачка\rg\t2595\t2570\tТДД\tŠećer\r".encode("utf-16-be"),
        'operator,mode,from,to,group\nЂачка,fdd,"2620,0","2640,0",\nŠećer,tdd,2570,2595,g'.encode(),
    ],
    ids=["clean", "utf-16 with titles", "ranges", "tabs in another order", "quoted decimal commas"],
)
def test_a_band_plan_reads_the_same_however_it_was_saved(rules, data):
    assert read_plan_table(data, rules)[0]["assignments"] == PLAN


@pytest.mark.parametrize(("name", "encoding"), [("Ђачка мрежа", "cp1251"), ("А", "cp1251"), ("Čačak Šećer", "cp1250")])
def test_windows_code_pages(rules, name, encoding):
    plan, _ = read_plan_table(f"operator;mode;from;to\n{name};fdd;2620;2640".encode(encoding), rules)
    assert plan["assignments"][0]["operator"] == name


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ("A,fdd,2.620,2640", "Row 2: column “Od”: Does “2.620” mean 2620 or 2.62?"),
        ("A,fdd,2620,0,2640,0", "Row 2: The row has a value in a column with no title"),
        ("A,fdd,2620,2640\n\nB,fdd,2630,2650", "Row 4: The block"),
        ('"A,fdd,2620,2640\nB,fdd,2640,2650', "quotation marks"),
        ("", "no rows"),
    ],
)
def test_a_bad_band_plan_row_is_named(rules, refusal, rows, said):
    assert said in refusal(read_plan_table, f"operator,mode,Od,Do\n{rows}".encode(), rules)


PAIRS = [assignment("A fdd 2620 2640"), assignment("B tdd 2570 2595")]


@pytest.mark.parametrize(
    "text",
    [
        "operator,block,mode | A,2500-2520/2620-2640,FDD | B,2570-2595,TDD",
        "operator,block,mode | A,2500-2520,uplink | B,2570-2595,unpaired | A,2620-2640,downlink",
        "Operator;Uplink;Downlink;Duplex | A;2500–2520;2620–2640;paired | B;2570–2595;2570–2595;TDD",
        "Holder;UL from;UL to;DL from;DL to;Mode | A;2500;2520;2620;2640; | B;-;-;2570;2595;tdd",
        "Оператор;Узлазна веза;;Силазна веза;;Режим | ;од;до;од;до; | A;2500;2520;2620;2640;FDD | B;;;2570;2595;TDD",
        "owner,startFreq,endFreq,type | A,2620,2640,fddDown | A,2500,2520,fddUp | B,2570,2595,tdd | A,791,801,fddDown",
        "operator;from (GHz);to (GHz);mode;sync | A;2.620;2.640;fdd;- | B;2,57;2,595;tdd;ne"
        " | слободно;2,595;2,62;; | Total",
        "Lot;Operator;Band;Start kHz;Stop kHz;Mode | 1;A;B7;2620000;2640000;FDD | 2;B;B38;2570000;2595000;TDD",
    ],
    ids=range(8),
)
def test_band_plans_as_they_are_published(rules, text):
    read = read_plan_table(text.replace(" | ", "\n").encode(), rules)[0]
    assert sorted(read["assignments"], key=lambda each: each["operator"]) == PAIRS and "tables" not in read


def test_a_band_plan_in_a_workbook(rules):
    rows = [["Operator", "From", "To", "Mode"], ["A", 2620, 2640, "FDD"], [None, 2570, "2595", "TDD"]]
    read = read_plan_table(workbook(["A2:A3"], Plan=rows), rules)[0]
    assert read["assignments"] == [PAIRS[0], assignment("A tdd 2570 2595")]


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ("A,2500-2520/2640-2660,FDD", "not the two halves"),
        ("A,2500-2520,FDD\nA,2620-2635,FDD", "halves do not match"),
        ("A,2570-2595,", "Give the mode"),
        ("A,2570-2595,downlink", "sdl, tdd-downlink"),
        ("A,262-2640,FDD", "not an edge"),
    ],
)
def test_a_band_plan_is_not_guessed_at(rules, refusal, rows, said):
    assert said in refusal(read_plan_table, f"operator,block,mode\n{rows}".encode(), rules)


def test_painting_moves_the_pair_and_the_station_follows(rules):
    brush = {"tool": "assign", "operator": "B", "mode": "tdd"}
    painted = paint(scenario(FDD), rules, ["U5", "T10"], brush)
    assert painted["assignments"] == list(map(assignment, ["B tdd 2615 2620", "B fdd 2640 2645", "A fdd 2645 2660"]))
    assert painted["station"]["block_mhz"] == [2645, 2660]
    marked = paint(painted, rules, ["T10"], {"tool": "restrict"})
    assert marked["restricted_mhz"] == [[2615, 2620]]
    assert paint(marked, rules, ["T10"], {"tool": "restrict"})["restricted_mhz"] == []
    assert len(paint(marked, rules, ["D5"], {"tool": "clear"})["assignments"]) == 2
