import math

import pytest

from generator.engine.checks.network import check_network
from generator.engine.read.scenario import read_scenario
from tests.support.scenarios import scenario
from tests.support.workbooks import edited, workbook

FDD = "A fdd 2640 2660"


def db(ratio):
    return 10 * math.log10(ratio)


SPREAD = db(18 / 5)


@pytest.fixture(scope="module")
def judge(rules):
    def judged(data, *plan, columns=None, sheet=None, **station):
        tables = {"tables": {"cells": {"columns": columns or {}, "sheet": sheet}}}
        read = read_scenario(scenario(*plan or [FDD], extra=tables, **station), rules)
        return check_network(rules, read, data if isinstance(data, bytes) else data.replace(" | ", "\n").encode())

    return judged


CELLS = """Списак ћелија

Ћелија;Оператор;Антена;Фреквенција;Ширина канала;Технологија;Снага (dBm);Добитак (dBi);Губици (dB);Већа снага
good;A;не-AAS;2650;20;LTE;46;18;1
typo;A;не-AAS;2650;20;LTE;4б;18;1
hot;a;не-AAS;2650;20;LTE;50,5;18;1
granted;A;не-AAS;2650;20;LTE;50,5;18;1;64
no gain;A;не-AAS;2650;20;LTE;46
stray;A;AAS;2600;20;LTE;46
active;B;AAS;2600;20;LTE;53
"""


def test_a_network_is_judged_row_by_row_worst_first(judge, say):
    result = judge(CELLS.encode("cp1251"), FDD, "B tdd 2590 2610")
    assert [(cell.row, cell.cell, cell.verdict, cell.margin_db, cell.cause) for cell in result.cells] == [
        (9, "stray", "fail", None, "misplaced"),
        (6, "hot", "fail", pytest.approx(SPREAD - 6.5), "on_request"),
        (5, "typo", "incomplete", None, "unreadable"),
        (8, "no gain", "incomplete", None, "question"),
        (7, "granted", "pass", pytest.approx(SPREAD - 3.5), ""),
        (4, "good", "pass", pytest.approx(SPREAD - 2), ""),
        (10, "active", "pass", pytest.approx(SPREAD), ""),
    ]
    assert "Снага (dBm)" in result.cells[2].problems[0].describe(say)


# Every one is 63 dBm EIRP in an LTE channel of 20 MHz at 2650 MHz.
SAME_CELL = {
    "a planner's titles": "Cell;EARFCN DL;BW (MHz);Tx Power (dBm);Gain (dBi) | c;3050;20;46;17",
    "camel case": "cellName,earfcnDl,dlChannelBandwidth [kHz],maxTxPower_dBm,antennaGain | c,3050,20000,46,17",
    "dBW and dBd": "earfcn;bandwidth;Power (dBW);Gain (dBd) | 3050;20;16;14,85",
    "watts": "earfcn;bandwidth;Snaga [W];Pojačanje | 3050;20;39,8107;17",
    "units in the cells": "frequency;width;tech;power;gain | 2,65 GHz;20000 kHz;4G;0,0398107 kW;14.85 dBd",
    "a row of units": "Frequency;Width;RAT;Power;Gain | GHz;MHz;-;dBW;dBd | 2.650;20;LTE-FDD;16;14.85",
    "bare kilohertz": "frequency;width;tech;power_dbm;gain | 2650000;20;lte;46;17",
    "EIRP": "earfcn;bandwidth;EIRP (dBm) | 3050;20;63",
    "ERP": "earfcn;bandwidth;ERP (kW) | 3050;20;1,216186",
    "EIRP beside its parts": "earfcn;bandwidth;Power (dBm);Gain;Loss;EIRP (dBW) | 3050;20;46;18;1;33",
    "a density": "earfcn;bandwidth;Power (dBm/MHz);gain | 3050;20;33,44727;17",
    "per port": "earfcn;bandwidth;Power per port (dBm);Ports;gain | 3050;20;46;4;17",
    "a total over ports": "earfcn;bandwidth;Total power (dBm);Ports;gain | 3050;20;52,0206;4T4R;17",
    "edges": "From (MHz);To (MHz);Technology;power_dbm;gain | 2640;2660;LTE;46;17",
    "a range": "Frequency range;Technology;power_dbm;gain | 2640–2660;LTE;46;17",
    "frequency and number": "Frequency;EARFCN;UL EARFCN;bandwidth;power_dbm;gain | 2650;3050;21050;20;46;17",
    "a channel number": "Kanal;Širina kanala;Snaga (dBm);Dobitak | 3050;20;46;17",
    "an id, a name, a model": "Cell ID;Cell name;Antenna;earfcn;bw;power_dbm;gain | 1;c;K 80010965;3050;20;46;17",
    "dashes and a total": "cell;earfcn;nr-arfcn;bw;power_dbm;gain;loss | c;3050;-;20;46;17;— | Ukupno;;;;46",
    "harmless columns": "Rb;Site;Lat;Azimuth;Height (m);Note;Owner code;earfcn;bw;power_dbm;gain"
    " | 1;BG;44,8;120;30;5 W?;X9;3050;20;46;17",
    "titles and a footnote": "Export;19.12.2026 | earfcn;bw;power_dbm;gain | 3050;20;46;17 | * At the port",
    "merged titles saved as text": ";Carrier;;Antenna; | Cell;EARFCN;BW;Power (dBm);Gain | c;3050;20;46;17",
}


@pytest.mark.parametrize("name", SAME_CELL)
def test_quantities_as_they_come(judge, name):
    result = judge(SAME_CELL[name])
    assert [(cell.verdict, cell.margin_db) for cell in result.cells] == [("pass", pytest.approx(SPREAD - 2, abs=1e-4))]


BASE = "earfcn;bw;power_dbm;gain;{} | 3050;20;46;17;{}"
OPEN = {
    "an unknown gain": (BASE.format("Extra gain", "3"), "“Extra gain” is not understood"),
    "an unknown level": (BASE.format("RS (dBm)", "18"), "“RS (dBm)” is not understood"),
    "unknown figures": (BASE.format("Verstärkung", "21"), "“Verstärkung” is not understood"),
    "an unknown yes": (BASE.format("Beam", "da"), "“Beam” is not understood"),
    "an unknown mode": (BASE.format("Art", "TDD"), "“Art” is not understood"),
    "ports of AAS": ("antenna;earfcn;bw;power_dbm;Ports | aas;3050;20;41;64", "per port or the total"),
    "no number of ports": ("antenna;earfcn;bw;Power per port (dBm) | aas;3050;20;30", "number of antenna ports"),
    "the EIRP of AAS": ("antenna;earfcn;bw;EIRP (dBm) | aas;3050;20;75", "only an EIRP"),
    "powers that disagree": (BASE.format("EIRP (dBm)", "68"), "disagree by 5.0 dB"),
    "a model that may be AAS": (
        "antenna;earfcn;bw;power_dbm;gain | AIR 6449;3050;20;53;24",
        "whether the antenna is AAS",
    ),
    "two losses": (
        "earfcn;bw;power_dbm;gain;Feeder loss;Jumper loss | 3050;20;52;17;2;1",
        "Several columns hold a loss",
    ),
    "another operator's block": ("earfcn;bw;power_dbm;gain | 3250;20;46;17", "does not say whose"),
    "another band": ("frequency;bw;power_dbm;gain | 1815;20;46;17", "cannot judge it"),
    "a number that disagrees": (BASE.format("Frequency", "2655"), "Mend the rows"),
    "a shifted row": ("centre_mhz,bandwidth_mhz,power_dbm,gain_dbi | 2650,20,46,5,18", "Mend the rows"),
    "a bad row of the same cell": (
        "cell;earfcn;bw;power_dbm;gain | c;3050;20;46;17 | c;3050;20;x;17",
        "of the same cell",
    ),
    "one name with two ids": (
        "id;name;earfcn;bw;power_dbm;gain | 1;c;3050;20;48;17 | 2;c;3050;20;48;17",
        "different names",
    ),
    "a crowd": ("cell;earfcn;bw;power_dbm;gain" + " | 1;3050;20;46;17" * 17, "too many for one cell"),
}


@pytest.mark.parametrize("name", OPEN)
def test_what_could_turn_a_verdict_is_asked(judge, wordings, say, name):
    data, asked = OPEN[name]
    outcome = judge(data, FDD, "B fdd 2660 2680").outcome
    assert outcome.verdict == "incomplete" and asked in " ".join(map(say, outcome.questions))
    assert all(map(wordings["sr"], outcome.questions))


@pytest.mark.parametrize(
    ("data", "antenna", "verdict", "margin"),
    [
        ("earfcn;bw;power_dbm;Gain (dB) | 3050;20;46;17", "aas", "pass", SPREAD - 2),
        ("earfcn;bw;power_dbm;Gain (dB) | 3050;20;49;21", "aas", "incomplete", SPREAD - 9),
        ("AAS;earfcn;bw;power_w;gain | da;3050;20;1000;0", "non-aas", "fail", SPREAD - 7),
        ("AAS;earfcn;bw;power_w;gain | ne;3050;20;1000;0", "aas", "pass", SPREAD + 1),
        ("earfcn;bw;power_dbm;Ports | 3050;20;30;64", "aas", "pass", SPREAD + 23),
        ("earfcn;bw;Power per port (dBm);Ports | 3050;20;41;64", "aas", "fail", SPREAD + 12 - db(64)),
        (BASE.replace("46", "60").format("Extra gain", "3"), "non-aas", "fail", SPREAD - 16),
        (BASE.replace("46", "60").format("Other losses (dB)", "20"), "non-aas", "incomplete", SPREAD - 16),
        ("cell;earfcn;bw;power_dbm | c;3050;20;57 | d;3050;20;40 | C;3050;20;57", "aas", "fail", SPREAD - 4 - db(2)),
        ("site;cell;earfcn;bw;power_dbm | x;1;3050;20;57 | y;1;3050;20;57", "aas", "pass", SPREAD - 4),
        ("cell;earfcn;bw;power_dbm | c;3000;10;55 | c;3100;10;55", "aas", "pass", db(9 / 5) - 2),
        ("earfcn;duplex;bw;power_dbm;gain | 41190;TDD;20;46;17", "non-aas", "fail", None),
        ("frequency;Band;bw;power_dbm;gain | 2650;B41;20;46;17", "non-aas", "fail", None),
        ("frequency;Technology;bw;power_dbm;gain | 2650;TD-LTE;20;46;17", "non-aas", "fail", None),
    ],
    ids=range(14),
)
def test_verdicts(judge, data, antenna, verdict, margin):
    outcome = judge(data, antenna=antenna).outcome
    assert (outcome.verdict, outcome.worst_margin_db) == (verdict, margin and pytest.approx(margin))


def test_a_station_s_grant_is_not_taken_for_every_row(judge):
    assert judge(BASE.replace("46", "51").format("Note", ""), higher_power=64).outcome.verdict == "incomplete"


UNKNOWN = "Bericht;Dezember | Zelle;Mitte;Breite;Leistung;Gewinn;Kabel;Weiche | c;2650;20;79,4328;17;2;1"
MAPPED = {"zelle": "cell", "Mitte": "frequency", "#3": "bandwidth_mhz", "Leistung": "power:W", "Gewinn": "gain_dbi"}


def test_the_user_says_what_a_column_is(judge, refusal):
    said = refusal(lambda: judge(UNKNOWN, columns={"Mitte": "centre"}))
    assert (
        "missing: the channel width, a power. Titles that matched: Mitte → centre_mhz. Titles that did not: Zelle,"
        in said
    )
    assert judge(UNKNOWN, columns=MAPPED).outcome.verdict == "incomplete"
    outcome = judge(UNKNOWN, columns=MAPPED | {"Kabel": "loss", "Weiche": "loss"}).outcome
    assert (outcome.verdict, outcome.worst_margin_db) == ("pass", pytest.approx(db(17.28 / 5) - 2, abs=1e-4))
    assert judge(UNKNOWN, columns=MAPPED | {"Kabel": "ignore", "Weiche": "ignore"}).outcome.verdict == "pass"


def test_a_power_column_must_name_its_unit(judge, refusal):
    assert "unit in the title of “power”" in refusal(judge, "centre_mhz,bandwidth_mhz,power,gain_dbi | 2650,20,40,18")


HEAD, ROW = ["Cell", "EARFCN", "BW", "Power (dBm)", "Gain"], ["c", 3050, 20, 46, 17]
FORMULA = workbook(Cells=[HEAD, [*ROW[:3], "=40+6", 17]])
WORKBOOKS = {
    "numbers as text": workbook(Cells=[HEAD, ["c", "3050", " 20 ", "46,0", "17 dBi"]]),
    "three decimals": workbook(Cells=[[*HEAD[:3], "Power (W)", "Gain"], [*ROW[:3], 39.811, 17]]),
    "a saved value": edited(FORMULA, rb"<v ?/>|<v></v>", b"<v>46</v>"),
    "wrong dimensions": edited(workbook(Cells=[HEAD, ROW]), b'ref="A1:E2"', b'ref="A1:A1"'),
    "other sheets": workbook(Notes=[["Made by planning"]], Empty=[], Cells=[[], [None, *HEAD], [None, *ROW]]),
    "merged titles": workbook(
        ["A1:F1", "A3:A4", "B3:C3", "D3:E3", "F3:F4"],
        Cells=[
            ["The network"],
            [],
            ["Cell", "Carrier", None, "Power", None, "Gain"],
            [None, "EARFCN", "BW", "dBm", "W"],
            ["c", 3050, 20, 46, 39.8, 17],
        ],
    ),
}


@pytest.mark.parametrize("name", WORKBOOKS)
def test_workbooks(judge, name):
    cells = judge(WORKBOOKS[name]).cells
    assert [(cell.cell, cell.verdict, cell.margin_db) for cell in cells] == [
        ("c", "pass", pytest.approx(SPREAD - 2, abs=1e-3))
    ]


def test_a_name_merged_over_two_rows_makes_them_one_cell(judge):
    data = workbook(["A2:A3"], Cells=[HEAD, ["c", 3050, 20, 48, 17], [None, 3050, 20, 48, 17]])
    assert judge(data).outcome.worst_margin_db == pytest.approx(SPREAD - 4 - db(2))


def test_two_sheets_that_fit_need_a_choice(judge, refusal, say):
    data = workbook(North=[HEAD, ROW], South=[HEAD, [*ROW[:3], 60, 17]])
    assert "More than one sheet fits: North, South" in refusal(judge, data)
    north = judge(data, sheet="north").outcome
    assert (north.verdict, judge(data, sheet="South").outcome.verdict) == ("pass", "fail")
    assert "Sheets that are not used: South" in say(north.unjudged[0])
    assert "The sheets: North, South" in refusal(lambda: judge(data, sheet="East"))


OFFICE = b"\xd0\xcf\x11\xe0" + bytes(600)


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (lambda: FORMULA, "formula in cell D2 of the sheet “Cells” has no saved value"),
        (lambda: OFFICE, "old .xls format"),
        (lambda: OFFICE + "EncryptedPackage".encode("utf-16-le"), "protected by a password"),
        (lambda: FORMULA[:900], "damaged or cut short"),
        (lambda: edited(WORKBOOKS["three decimals"], b"</sheetData>", b"<row"), "damaged or cut short"),
        (lambda: edited(FORMULA, b"</sheetData>", b" " * 200_000_000), "more than the 200 MB"),
        (lambda: workbook(Cells=[]), "empty"),
    ],
    ids=range(7),
)
def test_workbooks_refused_by_name(judge, refusal, data, said):
    assert said in refusal(judge, data())
