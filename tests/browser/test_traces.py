import hashlib
import json

import pytest

from generator.engine.inputs.limits import TRACE_BYTES
from tests.support.scenarios import SHARED, scenario
from tests.support.spectra import on_air, with_spur

DROP = """text => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], "dropped.csv"));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


def test_the_synthetic_examples(calculator, either):
    page = calculator("sr-latn", either)
    page.press("example", "passing")
    assert "Izmereni spektar ispunjava" in page.text("#status")
    page.press("example", "failing")
    assert "ne ispunjava" in page.text("#status") and page.text("[data-file-name]") == "synthetic-fail.csv"
    assert [each["mode"] for each in page.plotted()][:4] == ["lines", "lines", "lines", "markers"]


def test_a_dropped_table_is_asked_for_its_rbw_and_then_judged(calculator, run):
    page, data = calculator(), on_air(with_spur(2530, -44, floor=-80), block=(2640, 2665), above="Detector,RMS")
    page.page.evaluate(DROP, data.decode())
    assert page.state == "ready" and "Incomplete" in page.text("#status") and "RBW" in page.text("#prompts")
    assert "1901" in page.text("[data-understood]")
    page.fill("traces.0.settings", rbw_hz="100 kHz", offset_db="−3")
    assert "Pass. 1.99 dB under the limit at 2530 MHz" in page.text("#status")
    assert hashlib.sha256(data).hexdigest() in page.export("report").decode()
    saved = json.loads(page.export("scenario"))
    command = run("check", saved, "--trace", data, "--rbw-hz", "1e5", "--offset-db", "-3", "--format", "json")
    assert command.json["worst_margin_db"] == pytest.approx(1.99, abs=0.005)
    page.page.click("text=Latinica")
    page.page.wait_for_url("**/sr-latn/*")
    assert "1,99 dB" in page.text("#status")


def test_two_files_a_correction_table_and_a_gated_sweep(calculator):
    page, stated = calculator(), {"above": "RBW,100 kHz\nDetector,RMS", "block": (2580, 2600)}
    page.open(scenario("A tdd 2580 2600"))
    page.upload("#trace-file", on_air(with_spur(2530, -60, floor=-100), high=2610, **stated))
    page.reach(page.field("scenario.measurement.gated")).check()
    assert "Incomplete" in page.text("#status") and "Not measured" in page.page.text_content("#mask-result .rb-picture")
    page.upload("#trace-file", on_air(-100, low=2599, **stated), "upper.csv")
    for number in range(2):
        page.fill(f"traces.{number}.settings", offset_db=0)
    assert "Pass." in page.text("#status")
    page.upload('[data-row="0"] [data-upload]', b"MHz;dB\n2400;20\n2700;20\n")
    # In the block, 30 dBm in each 100 kHz is 46.99 dBm/5 MHz, and the table adds 20 dB.
    assert "Fail. 5.99 dB over the limit" in page.text("#status")
    page.page.click('[data-row="0"] [data-action="close-correction"]')
    page.field("scenario.measurement.gated").uncheck()
    assert "Incomplete" in page.text("#status")


def test_an_unreadable_file_rules_out_a_pass(calculator):
    page = calculator()
    page.press("example", "passing")
    page.upload("#trace-file", b"# GHz S RI R 50\n2.5 0.1 0.2\n2.6 0.1 0.2\n", "filter.s1p")
    assert "S-parameters" in page.text("#problems") and "Incomplete" in page.text("#status")


def test_an_oversized_file_is_refused_unread(calculator, tmp_path):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(TRACE_BYTES + 1)
    page = calculator()
    page.page.set_input_files("#trace-file", tmp_path / "huge.csv")
    assert "64 MB" in page.text("#problems") and page.page.locator("[data-file-name]").count() == 0


@pytest.mark.skipif(not SHARED.is_dir(), reason="the real exports are not part of the project")
def test_real_exports_read_the_same_in_the_browser(calculator, run):
    page = calculator()
    for path in sorted(each for each in (SHARED / "traces").rglob("*") if each.is_file() and each.suffix != ".md"):
        command = run("trace", path, "--format", "json")
        page.page.set_input_files("#trace-file", path)
        if command.status:
            assert command.err.partition(": ")[2].split()[0] in page.text("#problems"), path.name
        else:
            assert str(command.json["points"]) in page.text("[data-understood]").replace(" ", ""), path.name
        page.page.click('#trace [data-action="remove"]')
