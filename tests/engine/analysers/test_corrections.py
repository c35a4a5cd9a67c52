import pytest

from generator.engine.analysers.correction import read_correction
from generator.engine.law.model import Span
from tests.support.workbooks import workbook

BAND = Span(2500, 2700)
TWO_TABLES = "[Tx]\nFrequency[MHz],Level[dB]\n2400,20\n2800,40\n\n[Rx]\nFrequency[MHz],Level[dB]\n2400,20\n2800,{}\n"
# Each is a loss of 20 dB at 2400 MHz and of 40 dB at 2800 MHz.
LOSSES = {
    "DB": "! cable\n# GHZ S DB R 50\n2.4 -30 0 -20 10 -5 10 -30 0\n2.8 -30 0 -40 30 -5 30 -30 0 ! end\n",
    "MA": "# mhz s ma r 50\n2400\t.1 0 0.1 45 1 0 .1 0\n2800\t.1 0 1e-2 -45 1 0 .1 0\n",
    "RI": "# Hz S RI R 50.0\n2.4e9 0 0 0.06 -0.08 1 0 0 0\n2.8e9 0 0 -0.008 0.006 1 0 0 0\n",
    "defaults, then noise": "# S\n2.4 0 0 0.1 0 1 0 0 0\n2.8 0 0 0.01 0 1 0 0 0\n2.4 0.7 0.6 69 0.4\n",
    "version 2": (
        "[Version] 2.0\n# GHz S DB R 50\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Network Data]\n"
        "2.4 0 0 -5 0\n-20 0 0 0\n2.8 0 0 -5 0\n-40 0 0 0\n[End]\n"
    ),
    "S21 as a table": "Frequency (GHz),S21 (dB)\n2.4,-20\n2.8,-40\n",
    "a header": "Amplitude Correction\nFrequency Unit,MHz\nBias,0.00\nDATA\n2400,20\n2800,40\n",
    "equal tables": TWO_TABLES.format(40),
    "a workbook": workbook(Cable=[["Cable 7"], ["MHz", "Loss (dB)"], [2400, 20], [2800, "40,0"]]),
}


@pytest.mark.parametrize("name", LOSSES)
def test_loss_files(name):
    data = LOSSES[name]
    table = read_correction(data if isinstance(data, bytes) else data.encode(), BAND)
    assert (list(table.mhz), list(table.decibels)) == (pytest.approx([2400, 2800]), pytest.approx([20, 40]))


def test_tables_that_differ_need_a_choice(refusal):
    data = TWO_TABLES.format(41).encode()
    assert "tables that differ: 1 (Tx), 2 (Rx)" in refusal(read_correction, data, BAND)
    assert [read_correction(data, BAND, name).decibels[1] for name in ("tx", "2")] == [40, 41]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("# GHz S DB R 50\n2.4 -20 0\n2.6 -20 0\n2.8 -20 0\n", "two-port"),
        ("# GHz S DB R 50\n" + ("2.4" + " -20 0" * 4 + "\n" + (" -20 0" * 4 + "\n") * 3) * 2, "two-port"),
        (LOSSES["DB"].replace(" S ", " Z "), "two-port"),
        (LOSSES["DB"][:-15], "cut short"),
        (LOSSES["DB"].replace("-40", "nan"), "Line 4"),
        ("MHz,dB\n2400,1\n2600,x\n2800,2\n", "Each row needs"),
    ],
    ids=range(6),
)
def test_refusals(refusal, text, said):
    assert said in refusal(read_correction, text.encode(), BAND)


def test_a_table_that_misses_the_band_says_what_it_read(refusal):
    data = b"Frequency (MHz);Loss (dB)\n2.400;1,5\n2.800;3,5\n"
    assert "2.4–2.8 MHz" in refusal(read_correction, data, Span(2500, 2700)).replace("\xa0", " ")
