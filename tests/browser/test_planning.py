from tests.support.scenarios import carrier, scenario

CARRIER = "scenario.station.carriers.0"


def test_a_plan_pasted_or_opened_as_csv(calculator):
    page = calculator("sr")
    page.reach(page.page.locator("#plan-paste")).fill(
        "Додела\n\nОПЕРАТОР\tНачин рада\tОд\tДо\nЂак\tFDD\t2 640,0\t2660\n"
    )
    page.press("paste-plan")
    assert page.assignments() == [("Ђак", "fdd", 2640, 2660)]
    for name, encoding in (("Ђорђе", "cp1251"), ("Čačak", "cp1250"), ("Šećer", "utf-16")):
        page.upload("#plan-file", f"Operator;Mode;From;To\r\n{name};TDD;2575;2600\r\n".encode(encoding))
        assert page.assignments() == [(name, "tdd", 2575, 2600)]


def test_lot_value_and_comparison(calculator):
    page = calculator()
    page.open(scenario("A tdd 2570 2595", "B tdd 2595 2620", "A fdd 2640 2660"))
    page.task("lots")
    assert next(row for row in page.rows("#lot-table") if "FDD" in row[1])[-2:] == ["67.02", "59.02"]
    page.press("keep")
    page.fill("scenario.assignments.1", sync_group="A")
    page.task("lots")
    assert ["2590–2595", "25 dBm/5 MHz", "61 dBm/5 MHz", "36.00"] in page.rows("#compare-table")
    assert [each.get("name") for each in page.plotted()][:2] == ["Current scenario", "Kept scenario"]


def test_a_carrier_from_nothing_to_pass_to_fail(calculator, either):
    page = calculator("sr", either)
    page.press("add-carrier")
    page.fill(CARRIER, centre_mhz="2,65 GHz", technology="lte", power_dbm=46)
    assert "непотпуно" in page.text("#status")
    page.fill(CARRIER, gain_dbi=18, loss_db="1,0")
    assert "испуњавају услове. Најмања резерва је 3,56 dB" in page.text("#status")
    assert page.rows("#window-table")[0][1] == "57,44 dBm/5 MHz" and "49,56 dBm" in page.text("#carrier-table")
    page.page.select_option('#carriers [data-either]:has([value="power_w"])', "power_w")
    page.fill(CARRIER, power_w=100)
    assert "прекорачена за 0,44 dB" in page.text("#status") and "68 dBm" in page.text("#carriers")
    page.fill(CARRIER, centre_mhz="2.650")
    assert page.state == "error" and "непотпуно" in page.text("#status")
    assert "2650" in page.text("#carriers .rb-field-problem") and "2,65" in page.text("#carriers .rb-field-problem")
    page.page.click('#carriers [data-action="remove"]')
    assert page.state == "ready"


def test_a_terminal_and_a_look_up(calculator):
    page = calculator()
    page.open(scenario("A fdd 2640 2660", carriers=[carrier()]))
    page.press("add-terminal")
    page.fill("scenario.terminals.0", bandwidth_mhz=5, trp_dbm=23, eirp_dbm=36)
    assert [row[-2:] for row in page.rows("#terminal-table")] == [["8.00", "Pass"], ["−1.00", "Fail"]]
    assert "Fail" in page.text("#status")
    page.unfold("lookup")
    page.page.select_option("#lookup [data-either]", "earfcn")
    page.fill("lookup", earfcn=3050)
    assert all(each in page.text("#lookup-table") for each in ("2650 MHz", "2530–2535", "A, FDD", "61 dBm/5 MHz"))
    assert [row[0] for row in page.rows("#band-table")] == ["LTE 7", "LTE 41", "NR n7", "NR n41", "NR n90"]
