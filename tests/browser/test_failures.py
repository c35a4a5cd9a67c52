import shutil

import pytest

from tests.support.calculator import Calculator
from tests.support.server import serving

KEEP_WORKER = "Worker = class extends Worker { constructor(...all) { super(...all); self.lastWorker = this; } }"
# Each edit waits for its answer, but for the bursts, in which answers to older edits are still on their way.
EDITS = """async ([count, wait]) => {
  const root = document.querySelector("#calculator");
  const field = root.querySelector('[data-field="scenario.station.higher_power"]');
  const wrong = [];
  const watcher = new MutationObserver(() => {
    const shown = root.querySelector("#mask-table").textContent.replace(/\\s/g, " ");
    if (root.dataset.state === "ready" && !shown.includes(`${field.value} dBm/5`)) wrong.push(field.value);
  });
  watcher.observe(root, { attributeFilter: ["data-state"] });
  for (let edit = 1; edit <= count; edit++) {
    field.value = String((6100 + (edit % 700)) / 100);
    field.dispatchEvent(new Event("input", { bubbles: true }));
    do await new Promise((resolve) => setTimeout(resolve, edit % 7));
    while (wait && root.dataset.state !== "ready");
  }
  watcher.disconnect();
  return wrong;
}"""


def test_a_thousand_edits_leak_nothing_and_show_no_late_answer(calculator):
    # Plotly takes no part in this, and would take most of the time.
    page = calculator(script="Object.defineProperty(self, 'Plotly', { get: () => ({}), set() {} })")
    page.unfold("station")
    page.page.check("#higher-power")
    assert page.page.evaluate(EDITS, [200, False]) == [] and page.limits()["2640–2665"] == "63 dBm/5 MHz"
    before = page.page.get_attribute("#calculator", "data-heap-bytes")
    assert page.page.evaluate(EDITS, [1000, True]) == [] and page.limits()["2640–2665"] == "64 dBm/5 MHz"
    assert page.page.get_attribute("#calculator", "data-heap-bytes") == before


def test_a_crashed_worker_restarts_with_the_inputs_and_files(calculator):
    page = calculator(script=KEEP_WORKER)
    page.page.select_option("#antenna", "aas")
    page.press("example", "passing")
    assert "Pass" in page.text("#status")
    page.page.evaluate("lastWorker.postMessage({ request: 'not JSON' })")
    page.page.wait_for_selector("#problems >> text=Start the calculator again")
    assert page.state == "error" and "Pass" not in page.text("#calculator")
    page.press("restart")
    assert "Pass" in page.text("#status") and page.limits()["2640–2665"] == "53 dBm/5 MHz"


def test_a_worker_that_dies_in_silence_is_noticed(calculator):
    page = calculator(script=KEEP_WORKER)
    page.page.clock.install()
    page.page.evaluate("lastWorker.terminate()")
    page.page.select_option("#antenna", "aas")
    page.page.clock.fast_forward(60_000)
    assert "stopped unexpectedly" in page.text("#problems") and page.page.input_value("#antenna") == "aas"


@pytest.mark.parametrize(
    ("name", "cut", "served"),
    [
        ("python", False, False),
        ("library", True, False),
        ("worker", False, False),
        ("worker", False, True),
        ("model", True, True),
    ],
)
def test_a_missing_or_damaged_runtime_file_is_named(visit, bundle, tmp_path, name, cut, served):
    folder = shutil.copytree(bundle, tmp_path / "bundle")
    (path,) = folder.glob(f"assets/{name}.*")
    whole = path.read_bytes()
    path.write_bytes(whole[:1000] + whole[-403:]) if cut else path.unlink()
    with serving(folder) as address:
        page = Calculator(visit(address if served else f"{folder.as_uri()}/", "sr/calculator.html", broken=True))
        assert page.state == "error" and f"{path.name} недостаје или је оштећена" in page.text("#problems")
        page.page.select_option("#antenna", "aas")
        assert page.limits()["2620–2640"] == "53 dBm/5 MHz"
        page.reach(page.page.locator("#higher-power")).check()
        assert not page.page.is_visible("#mask-result") and not page.limits()
        if not cut:
            path.write_bytes(whole)
            page.press("restart")
            assert page.limits()["2620–2640"] == "60 dBm/5 MHz"


@pytest.mark.parametrize("name", ["index.html", "en/calculator.html"])
def test_a_page_opened_inside_the_zip_says_to_unpack_it(visit, bundle, tmp_path, name):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    shutil.copy(bundle / name, tmp_path / name)
    page = visit(f"{tmp_path.as_uri()}/", name, broken=True)
    assert page.get_by_text("unpack the whole zip").is_visible()


def test_a_missing_workbook_reader_holds_up_nothing_else(visit, bundle, tmp_path):
    folder = shutil.copytree(bundle, tmp_path / "bundle")
    (path,) = folder.glob("assets/workbook.*")
    path.unlink()
    page = Calculator(visit(f"{folder.as_uri()}/", "en/calculator.html", broken=True))
    page.upload("#cells-file", b"PK\x03\x04", "cells.xlsx")
    assert path.name in page.text("#problems")
    page.press("example", "passing")
    assert page.state == "ready" and "Pass" in page.text("#status")


@pytest.mark.parametrize("lacking", ["self.WebAssembly", "WebAssembly.Tag", "self.DecompressionStream"])
def test_an_old_browser_is_told_which_it_needs(visit, website, lacking):
    page = Calculator(visit(website, "en/calculator.html", script=f"delete {lacking}"))
    assert "Firefox 114" in page.text("#problems") and page.limits()["2620–2640"] == "61 dBm/5 MHz"
