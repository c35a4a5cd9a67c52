"""Playwright drives only its own patched builds, so the real Firefox and WebKit are driven by their own drivers."""

import json
import os
import signal
import subprocess

import pytest
from marionette_driver import By, Wait
from marionette_driver.marionette import Marionette
from selenium import webdriver
from selenium.webdriver.common.utils import free_port, is_connectable

from tests.support.browsers import firefox_path, webkit_command
from tests.support.scenarios import carrier, scenario
from tests.support.workbooks import workbook


@pytest.fixture
def firefox(tmp_path):
    if not firefox_path():
        pytest.skip("Firefox is not installed")
    # Offline, it neither calls home nor lets the bundle reach a network.
    prefs = {"network.dns.disabled": True, "network.proxy.type": 0, "network.manage-offline-status": False}
    driver = Marionette(bin=firefox_path(), port=0, headless=True, prefs=prefs, gecko_log=str(tmp_path / "gecko.log"))
    driver.start_session()
    yield driver
    driver.quit(in_app=False)
    driver.cleanup()
    driver.instance = None


def test_the_unzipped_bundle_runs_in_firefox(firefox, offline, tmp_path):
    def shown(selector, text):
        script = "return document.querySelector(arguments[0])?.textContent.replace(/\\s/g, ' ') ?? ''"
        return Wait(firefox, timeout=60).until(lambda _: text in firefox.execute_script(script, [selector]))

    firefox.navigate(f"{offline}sr/calculator.html")
    (tmp_path / "lot.json").write_text(json.dumps(scenario("A fdd 2640 2660", carriers=[carrier()])))
    firefox.find_element(By.ID, "scenario-file").send_keys(str(tmp_path / "lot.json"))
    assert shown("[data-state=ready] #status", "3,56 dB") and shown(".js-plotly-plot", "61 dBm/5 MHz")
    firefox.find_element(By.LINK_TEXT, "English").click()
    assert shown("[data-state=ready] #status", "3.56 dB")
    firefox.find_element(By.ID, "search").send_keys("table 5")
    assert shown("#search-results a", "Table 5.")


@pytest.fixture
def webkit():
    if not (command := webkit_command()):
        pytest.skip("WebKitGTK's driver or Xvfb is not installed")
    port = free_port()
    with subprocess.Popen([*command, f"--port={port}"], start_new_session=True, stderr=subprocess.DEVNULL) as server:
        try:
            Wait(None, timeout=30).until(lambda _: is_connectable(port, "127.0.0.1"))
            with webdriver.Remote(f"http://127.0.0.1:{port}", options=webdriver.WebKitGTKOptions()) as driver:
                yield driver
        finally:
            os.killpg(server.pid, signal.SIGTERM)


def test_the_calculator_runs_in_webkit(webkit, either, tmp_path):
    def shown(selector, text):
        script = "return document.querySelector(arguments[0])?.textContent.replace(/\\s/g, ' ') ?? ''"
        return Wait(None, timeout=90).until(lambda _: text in webkit.execute_script(script, selector))

    def give(field, data, name):
        script = """const [id, bytes, name] = arguments, files = new DataTransfer();
        files.items.add(new File([Uint8Array.from(bytes)], name));
        Object.assign(document.getElementById(id), { files: files.files })
          .dispatchEvent(new Event("change", { bubbles: true }));"""
        webkit.execute_script(script, field, list(data), name)

    webkit.get(f"{either}en/calculator.html")
    give("scenario-file", json.dumps(scenario("A fdd 2640 2660", carriers=[carrier()])).encode(), "lot.json")
    assert shown("[data-state=ready] #status", "3.56 dB") and shown(".js-plotly-plot", "61 dBm/5 MHz")
    rows = [["Cell", "EARFCN", "BW (MHz)", "EIRP (dBm)"], ["S-1", 3050, 20, 68.5]]
    give("cells-file", workbook(Cells=rows), "cells.xlsx")
    assert shown("[data-state=ready] #status", "1.94 dB over")
