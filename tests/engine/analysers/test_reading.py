import csv

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generator.engine.analysers.reader import read_trace
from generator.engine.errors import InputError
from generator.engine.trace.source import Upload, open_trace
from generator.engine.views.trace import preview_chart, understanding_json, understanding_table
from tests.support.scenarios import SHARED
from tests.support.workbooks import workbook

# Each holds -60.5, -61 and -62.25 at 2600, 2600.1 and 2600.2 MHz. With it: the unit, RBW and detector to find.
FILES = {
    "rs-dat": (
        "sep=;\nType;FSV;\ny-Unit;dBm;\nLevel Offset;30.0;dB\n"
        "RBW;100000.0;Hz\nx-Unit;Hz;\nTrace;1;\nTrace Mode;BLANK;\n"
        "Trace;2;\nTrace Mode;CLR/WRITE;\nDetector;AUTOPEAK;\nValues;3;\n"
        "2600000000;-60.5;-70\n2600100000;-61;-70\n2600200000;-62.25;-70\n",
        ("dBm", 100000, "AUTOPEAK"),
    ),
    "rs-handheld": (
        "Instrument;FSH8;;\nSpan;200000;Hz;\nRBW;100000;Hz;\n"
        "Trace Detector;RMS;;\n\nFrequency [Hz];Magnitude [dBµV];;\n"
        "2600000000;-60,5;;\n2600100000;-61;;\n2600200000;-62,25;;\n"
        "\nSweep;1;2;3\n2600000000;-1;-2;-3\n2600100000;;x\n",
        ("dBuV", 100000, "RMS"),
    ),
    "keysight-x": (
        "AllTrace\nSwept SA\nNumber of Points,3\nDetector,Normal,Average\nY Axis Units,dBm\nDATA\n"
        "2600000000,-893.01,-60.5\n2600100000,-893.01,-61\n2600200000,-893.01,-62.25\nRBW,100000\n",
        ("dBm", 100000, "Average"),
    ),
    "keysight-fieldfox": (
        "! FILETYPE CSV\n! DATA Freq,SA Blank,SA Clear-Write\n! FREQ UNIT MHz\n! DATA UNIT dBm\nBEGIN\n"
        "2600,0,-60.5\n2600.1,0,-61\n2600.2,0,-62.25\nEND\n",
        ("dBm", None, None),
    ),
    "anritsu": (
        "<ANRITSU>\n# Begin TRACE A Setup\nUNITS=0.0\nRBW=0.100000\nDETECTION=1.0\nUI_DATA_POINTS=3.0\n"
        "# Begin TRACE A Data\nP_0=-60.5 , 2600.0 MHz\nP_1=-61.0 , 2600.1 MHz\nP_2=-62.25 , 2600.2 MHz\n# Data Done\n",
        (None, 100000, None),
    ),
    "tektronix": (
        "Reference Level,0,dBm\nResolution Bandwidth,100,kHz\n[Trace Parameters]\nTrace Description,Trace 1,\n"
        "Detection,AvgVRMS,\n[Trace Parameters]\nTrace Description,Trace 2,\nDetection,-Peak,\n[Traces]\n[Trace]\n"
        "Trace 1,,dBuVPerMeter,-1,-1\nNumberPoints,3\n-60.5,2600000000\n-61,2600100000\n-62.25,2600200000\n",
        ("dBuVPerMeter", 100000, "AvgVRMS"),
    ),
    "rigol": (
        "Trace1,\nFreq,,Amp,,\n  2600000000,Hz,  -60.50, dBm,\n"
        "  2600100000,Hz,  -61.00, dBm,\n  2600.2,MHz, -62.25, dBm,\n",
        ("dBm", None, None),
    ),
    "siglent": (
        "Machine Module,SSA\nY Axis Unit,dBm\nNumber of Points,3\n"
        "RBW,100000.0,Manual\nTrace Detector,Sample\nTrace Data\n"
        "2600000000,-60.5\n2600100000,-61\n2600200000,-62.25\nTrace Name,Trace B\nTrace Detector,Neg Peak\n",
        ("dBm", 100000, "Sample"),
    ),
    "sdr": (
        "2024-01-02, 10:00:00, 2600200000, 2600400000, 100000.00, 8, -62.25, -1.#J, -1.#J\n"
        "2024-01-02, 10:00:01, 2600000000, 2600200000, 100000.00, 8, -60.5, -61, -61\n"
        "2024-01-02, 10:00:01, 2600200000, 2600400000, 100000.00, 8, -50, nan, -inf\n",
        (None, None, None),
    ),
}
PLAIN = {
    "no header": "2600000000,-60.5\n2600100000,-61\n2600200000,-62.25",
    "descending gigahertz": "2.6002 -62.25\n2.6001 -61\n2.6 -60.5\n",
    "level first": "-60.5;2600\n-61;2600.1\n-62.25;2600.2\n",
    "titles and gaps": (
        "Мерење 19.12.2026;;\n\nФреквенција (kHz);Ниво (dBm);\n"
        "2 600 000;−60,5;\n;;\n2 600 100;−61;\n2 600 200;−62,25;\n"
    ),
    "a row of units": "Frequency\tLevel\nMHz\tdBm\n2600\t-60,5\n2600,1\t-61\n2600,2\t-62,25\n",
    "quoted decimal commas": 'freq_mhz,level_dbm\n"2600","-60,5"\n"2600,1","-61"\n"2600,2","-62,25"\n',
    "numbered rows": "No,Frequency (MHz),Level (dBm)\n1,2600,-60.5\n2,2600.1,-61\n3,2600.2,-62.25\n",
    "time stamps": "Time,Frequency MHz,Level dBm,Note\n10:00,2600,-60.5,a\n10:01,2600.1,-61,b\n10:02,2600.2,-62.25,\n",
    "units in the cells": "2600 MHz;-60.5 dBm\n2.6001 GHz;-61 dBm\n2600.2 MHz;-62.25 dBm\n",
    "minimum and maximum": (
        "Frequency(MHz), Amplitude Min(dBm), Amplitude Max(dBm)\n2600,-90,-60.5\n2600.1,-90,-61\n2600.2,-90,-62.25"
    ),
    "spaces": "# Frequency (MHz) Level (dBm)\n2600 -60,5\n2600,1 -61\n2600,2 -62,25\n",
    "grouped thousands": "MHz;dBm\n2.600,0;-60,5\n2.600,1;-61\n2.600,2;-62,25\n",
    "dashes for units": "Frequency (MHz),Level (dBm)\n-,-\n2600,-60.5\n2600.1,-61\n2600.2,-62.25\n",
    "start and step": "Start,2600 MHz\nStep,100 kHz\n-60.5\n-61\n-62.25\n",
    "start, stop and points in one row": "x,Start,2600000000,Stop,2600200000,Points,3\n"
    "-60.5,-70\n-61,-70\n-62.25,-70\n",
    "start and stop beside a column": "Start;2600 MHz\nStop;2600,2 MHz\n2600;-60,5\n2600,1;-61\n2600,2;-62,25\n",
    "the unit of the range": "Frequency Range [kHz];2600000;2600200;100\n2600000;-60.5\n2600100;-61\n2600200;-62.25\n",
    "zero bytes": "Frequency(MHz)\0,Level\0\r\n2600\0,-60.5\0\r\n2600.1\0,-61\0\r\n2600.2\0,-62.25\0\r\n",
    "units as titles under a setting": "RBW,1 MHz\nMHz,dBm\n2600,-60.5\n2600.1,-61\n2600.2,-62.25\n",
    "out of order": "2600.1,-61\n2600,-60.5\n2600.2,-62.25\n",
}
POINTS = {"points": 3, "first_hz": 2600e6, "last_hz": 2600.2e6, "first_level": -60.5, "last_level": -62.25}


@pytest.fixture(scope="module")
def opened(rules):
    def open_bytes(data, **settings):
        source = open_trace(rules, Upload("trace", data), settings)
        if source.understanding is None:
            raise InputError(*source.problems)
        return source

    return open_bytes


@pytest.mark.parametrize(
    "saved", [str.encode, lambda text: text.replace("\n", "\r").encode("utf-16")], ids=["lf", "cr"]
)
@pytest.mark.parametrize("family", FILES)
def test_each_family(opened, family, saved):
    text, settings = FILES[family]
    found = understanding_json(opened(saved(text)).understanding)
    assert (found["family"], found["unit"], found["rbw_hz"], found["detector"]) == (family, *settings)
    assert {key: found[key] for key in POINTS} == pytest.approx(POINTS)


@pytest.mark.parametrize("name", PLAIN)
def test_plain_tables(opened, name):
    found = understanding_json(opened(PLAIN[name].encode()).understanding)
    assert {key: found[key] for key in POINTS} == pytest.approx(POINTS)


@pytest.mark.parametrize(
    ("above", "rbw"),
    [
        ("# RBW: 100 kHz", 100e3),
        ("Site 4, RBW = 0,3 MHz, full load", 300e3),
        ("RBW (kHz),30", 30e3),
        ("RBW,300 K Hz", 300e3),
        ("RBW,300k", 300e3),
        ("RBW: 1 M", 1e6),
        ("RBW,100000", 100e3),
        ("RBW,100", None),
        ("RBW,100000,1000000", None),
        ("Range,RBW,VBW\n1,100000,300000\nDATA", 100e3),
    ],
)
def test_rbw_in_a_plain_table(above, rbw):
    assert read_trace(f"{above}\nMHz,dBm\n2600,-60\n2600.1,-60\n".encode()).sweeps[0].rbw_hz == rbw


@pytest.mark.parametrize(
    ("title", "unit"),
    [
        ("Level (dBm/Hz)", "dBm/Hz"),
        ("psd_dbm_hz", "dBm/Hz"),
        ("Level (dBm/MHz)", "dBm/MHz"),
        ("Level (dBm/5 MHz)", None),
        ("Level [dBµV/m]", "dBuV/m"),
        ("P (W)", "W"),
    ],
)
def test_units_in_titles(title, unit):
    assert read_trace(f"Frequency (MHz),{title}\n2600,1\n2600.1,2\n".encode()).sweeps[0].unit == unit


@pytest.mark.parametrize(
    ("text", "asked"),
    [
        ("100,-60\n200,-61\n", ["frequency_unit", "unit", "rbw_hz"]),
        (FILES["keysight-fieldfox"][0], ["rbw_hz"]),
        (FILES["anritsu"][0], ["unit"]),
        (FILES["tektronix"][0], ["offset_db"]),
        (FILES["sdr"][0], ["rbw_hz", "offset_db"]),
        (FILES["rs-dat"][0], []),
    ],
    ids=range(6),
)
def test_what_a_file_does_not_say_is_asked_for(opened, text, asked):
    source = opened(text.encode())
    assert [problem.field for problem in source.problems] == asked
    assert (source.spectrum is None) == bool(asked)


def test_a_reported_offset_is_shown_and_not_added_again(opened):
    source = opened(FILES["rs-dat"][0].encode())
    assert source.understanding.sweep.offset_db == 30
    assert source.spectrum.powers[0] == pytest.approx(10**-6.05)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (FILES["rs-dat"][0].replace("x-Unit;Hz", "x-Unit;s"), "zero span"),
        ("Time (s),Level (dBm)\n0,-60\n0.1,-61\n", "zero span"),
        ("2600,-60\n2600,-61\n2600,-62\n", "zero span"),
        (FILES["keysight-fieldfox"][0].replace("SA Clear-Write", "S21"), "S-parameters"),
        ("# MHz S DB R 50\n2600 -20 10\n2601 -21 11\n", "S-parameters"),
        (FILES["rs-dat"][0].replace("Values;3", "Values;4"), "declares 4 points and holds 3"),
        (FILES["rs-dat"][0].partition("2600000000")[0], "cut short"),
        (FILES["keysight-fieldfox"][0].replace("END", ""), "cut short"),
        (FILES["anritsu"][0].replace("# Data Done", ""), "cut short"),
        (FILES["rs-handheld"][0].replace("Span;200000", "Span;900000"), "cut short"),
        (FILES["sdr"][0][:-25], "cut short"),
        ("2600,-60\n2600.1,-61\n2600.2", "cut short"),
        ("2600,-60\n26OO.1,30\n2600.2,-60\n2600.3,-60\n", "frequency of point 2 is not a number"),
        ("2600,-60\nx,30\n2600.2,-60\n2600.3,-60\n", "frequency of point 2 is not a number"),
        ("MHz,dBm\n2600,1,-60,5\n2600,2,-60,5\n", "both columns and decimals"),
        ("2600,-60\n2600,1,-60,5\n2600,2,-60\n", "Line 2"),
        ("2.6E+09,-60\n2.6E+09,-61\n2.61E+09,-60\n", "spreadsheet has rounded"),
        ("Dear colleague,\nhere is the file.\n", "No table"),
        ("MHz;dB\n2.400,5;10\n2.600;12\n2.700,5;13\n", "Row 3: Does “2.600” mean 2600 or 2.6?"),
        ('MHz,dB\n"2,400",10\n"2,700.5",13\n', "Row 2: Does “2,400” mean 2400 or 2.4?"),
        ("Frequency,Level\nn/a,30\n2600.1,-60\n2600.2,-60\n", "(line 2) lacks a number"),
        ("0,1", "No table"),
        ("Start,2600 MHz\nStop,2700 MHz\nPoints,5\n-60\n-61\n", "declares 5 points and holds 2"),
        ("Start,2600 MHz\nStop,2700 MHz\n-60\n-61\n", "neither the step nor the number"),
    ],
    ids=lambda value: value[:20],
)
def test_files_refused_by_name(refusal, text, said):
    assert said in refusal(read_trace, text.encode())


@pytest.mark.parametrize(
    ("rows", "first_hz"),
    [
        ("2026-01-01, 10:00:00, 2600000000, 2605000000, 2500000.00, 8, -70, -71", 2601.25e6),
        ("2026-01-01, 10:00:00, 2600000000, 2605000000, 2500000.00, 8, -70, -71, -71", 2600e6),
    ],
    ids=["hackrf_sweep", "rtl_power"],
)
def test_where_an_sdr_bin_is_centred(rows, first_hz):
    assert list(read_trace(rows.encode()).sweeps[0].frequencies) == [first_hz, first_hz + 2.5e6]


def test_every_sdr_sweep_is_judged_and_its_unread_bins_are_kept(opened):
    row = "2026-01-01, 10:00:00, 2600000000, 2603000000, 1000000, 8, -70, {}, -70, -70\n"
    source = opened("".join(map(row.format, ("-60", "nan", "-50"))).encode(), rbw_hz=1e6, offset_db=0)
    assert [(each.understanding.sweep.name, list(each.unread)) for each in source.spectra] == [
        ("1", []),
        ("2", [2601]),
        ("3", []),
    ]


@pytest.mark.parametrize(
    ("ends", "unit"),
    [
        ((150000, 30000000), None),
        ((2000000, 3000000), None),
        ((1, 30), None),
        ((30, 6000), None),
        ((2490, 2700), "MHz"),
        ((1e6, 3e9), "Hz"),
    ],
)
def test_a_frequency_unit_is_not_chosen_to_reach_the_band(opened, ends, unit):
    assert opened("".join(f"{at},-60\n" for at in ends).encode()).understanding.inferred_unit == unit


def test_blank_traces_are_named_and_anritsus_video_bandwidth_is_read():
    assert read_trace(FILES["rs-dat"][0].encode()).skipped == ("Trace 1",)
    assert read_trace(FILES["keysight-fieldfox"][0].encode()).skipped == ("SA Blank",)
    assert read_trace(FILES["anritsu"][0].replace("UNITS", "VBW=0.03\nUNITS").encode()).sweeps[0].vbw_hz == 30e3


@pytest.mark.parametrize(
    ("above", "unit"),
    [
        ("RFUnit;dBm", "dBm"),
        ("Trace Data:(Unit:dBµV)", "dBuV"),
        ("Reference Level: -20dBm", "dBm"),
        ("Reference Level: 87 dBuV", None),
        ("Unit A;dBm\nUnit B;dBmV\nDATA", None),
    ],
)
def test_a_unit_anywhere_in_the_header(above, unit):
    assert read_trace(f"{above}\n2600;-60\n2600.1;-61\n".encode()).sweeps[0].unit == unit


def test_anritsu_with_no_preamble_and_keysights_impulse_bandwidth():
    assert read_trace(FILES["anritsu"][0].removeprefix("<ANRITSU>").encode()).family == "anritsu"
    text = FILES["keysight-x"][0].replace("DATA", "RBW Filter BW,Impulse\nDATA")
    assert read_trace(text.encode()).sweeps[0].noise_bandwidth_hz == pytest.approx(71600)


def test_every_sheet_of_a_workbook_is_read_unless_one_is_named():
    head = [["RBW", "100 kHz"], ["Frequency (GHz)", "Level (dBm)"]]
    data = workbook(Notes=[["Site 4"]], A=[*head, [2.6, -60], [2.625, -61]], B=[*head, [2.6, -50], [2.625, -51]])
    file = read_trace(data)
    assert [(list(s.frequencies), list(s.levels), s.rbw_hz) for s in file.sweeps] == [
        ([2.6, 2.625], [-60, -61], 1e5),
        ([2.6, 2.625], [-50, -51], 1e5),
    ]
    assert (file.skipped, list(read_trace(data, ["b"]).sweeps[0].levels)) == (("Notes",), [-50, -51])


def manifest():
    path = SHARED / "traces" / "MANIFEST.tsv"
    return list(csv.DictReader(path.read_text("utf-8").splitlines(), delimiter="\t")) if path.exists() else []


@pytest.mark.parametrize("entry", manifest(), ids=lambda entry: entry["file"])
def test_real_exports(opened, refusal, entry):
    data = (SHARED / "traces" / entry["file"]).read_bytes()
    if "refuse" in entry["notes"]:
        assert "S-parameters" in refusal(opened, data)
        return
    found, expected = understanding_json(opened(data).understanding), {key: float(entry[key]) for key in POINTS}
    if "hackrf" in entry["file"]:
        # The manifest gives the lower edges of bins that are 5/3 MHz wide.
        expected |= {key: expected[key] + 1666666.67 / 2 for key in ("first_hz", "last_hz")}
    assert {key: found[key] for key in POINTS} == pytest.approx(expected, rel=1e-12)
    assert found["rbw_hz"] == (float(entry["rbw_hz"]) if entry["rbw_hz"] else None)
    for key, column in (("unit", "level_unit"), ("detector", "detector")):
        is_stated = entry[column] and not entry[column].startswith(("code", "dB ("))
        assert found[key] == (entry[column] if is_stated else None)


@st.composite
def damaged_files(draw):
    text = draw(st.sampled_from([*(text for text, _ in FILES.values()), *PLAIN.values()]))
    pieces = st.sampled_from(['"', "\n", ",", ";", "-", "0", "e308", "e-320", "nan", "9" * 400, "\x00", "Hz", " "])
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.integers(0, len(text)))
        text = text[:at] + draw(pieces | st.text(max_size=3)) + text[at + draw(st.integers(0, 30)) :]
    return text.encode()


@given(st.lists(st.binary(max_size=200) | damaged_files(), min_size=5, max_size=5))
def test_any_bytes_give_a_reading_or_a_message(rules, say, files):
    for data in files:
        source = open_trace(rules, Upload("x", data), {"rbw_hz": 1e5, "offset_db": 0})
        assert source.spectrum or all(problem.describe(say) for problem in source.problems)
        if source.understanding:
            assert understanding_table(source, source.understanding, say).rows
            assert preview_chart("x", source.understanding, say).series
