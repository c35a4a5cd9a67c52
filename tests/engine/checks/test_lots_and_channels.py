import math

import nrarfcn
import pytest
from nrarfcn.tables.rel17.applicable_nrarfcn_fr1 import table_applicable_nrarfcn_fr1

from generator.engine.checks.compare import compare_masks
from generator.engine.checks.lookup import look_up
from generator.engine.checks.lots import value_lots
from generator.engine.law.mask import compute_mask
from generator.engine.law.radio import bands_at, earfcn_to_mhz, nr_arfcn_to_mhz
from generator.engine.read.scenario import read_scenario
from tests.support.scenarios import scenario


def test_lot_values(rules):
    plan = read_scenario(scenario("A fdd 2620 2640", "A tdd 2570 2595", "B tdd 2595 2620"), rules).plan
    first, second = value_lots(rules, plan)
    assert (first.held_mhz, first.full_power_mhz, first.restricted_mhz) == (65, 35, 10)
    assert (second.held_mhz, second.full_power_mhz, second.restricted_mhz) == (25, 20, 5)
    assert first.blocks[1].total_dbm["non-aas"] == pytest.approx(67.02, abs=0.005)
    before, after = 3 * 10**5.3 + 2 * 10**2.2, 4 * 10**5.3 + 10**2.2
    assert first.blocks[0].total_dbm["aas"] == pytest.approx(10 * math.log10(before))
    (gain,) = first.gains
    assert (gain.neighbour.operator, gain.full_power_mhz, gain.baseline_db) == ("B", 5, {"non-aas": 49, "aas": 57})
    assert gain.total_db["aas"] == pytest.approx(10 * math.log10(after / before))


def test_synchronised_and_uplink_only_blocks_have_nothing_to_gain(rules):
    plan = read_scenario(scenario("A tdd 2580 2600 x", "B tdd 2600 2620 x", "C tdd-uplink 2570 2580"), rules).plan
    lots = value_lots(rules, plan)
    assert [lot.gains for lot in lots] == [(), (), ()]
    assert (lots[0].operator, lots[0].held_mhz, lots[0].full_power_mhz) == ("C", 10, 0)


def test_where_two_masks_differ(rules):
    both = [read_scenario(scenario("A tdd 2570 2595 x", f"B tdd 2595 2620 {group}"), rules) for group in "yx"]
    differences = compare_masks(*(compute_mask(rules, each.plan, each.station) for each in both))
    assert [(*each.span, round(each.change_db, 2)) for each in differences] == [
        (2590, 2595, 36),
        (2595, 2600, 54.01),
        (2600, 2615, 49),
    ]


def centres_in_3gpp(band):
    """Every carrier centre of a band, from the channel rasters that nrarfcn has from TS 38.104."""
    rows = [row for row in table_applicable_nrarfcn_fr1().data if row[0] == band]
    return sorted(
        {n for row in rows for first, step, last in (row[2:5], row[5:8]) for n in range(first, last + 1, step)}
    )


@pytest.mark.parametrize("band", ["n7", "n38", "n41", "n90"])
def test_nr_channels_agree_with_nrarfcn(rules, band):
    valid = centres_in_3gpp(band)
    for arfcn in (*range(499200, 538001, 97), 500000, 514000, 524000, 537999, 538000, 600000, 640001, 2100000):
        mhz = nr_arfcn_to_mhz(rules.radio, arfcn)
        assert mhz == pytest.approx(nrarfcn.get_frequency(arfcn))
        matches = [each for each in bands_at(rules.radio, mhz) if each.band == band]
        assert bool(matches) == (band in nrarfcn.get_bands_by_frequency(mhz))
        for match in matches:
            distance = min(abs(number - arfcn) for number in valid)
            assert match.number == (None if distance else arfcn)
            assert min(abs(each.number - arfcn) for each in match.nearest) == distance
            assert {each.number for each in match.nearest} <= set(valid)


@pytest.mark.parametrize("band", ["7", "38", "41", "69"])
def test_lte_channels_agree_with_nrarfcn(rules, band):
    for part in rules.radio.lte_bands[band]:
        last = part.first + round((part.high_mhz - part.low_mhz) * 10) - 1
        assert (part.first, last) == nrarfcn.get_lte_earfcn_range(
            int(band), "ul" if part.direction == "uplink" else "dl"
        )
        for earfcn in (part.first, part.first + 123, last):
            assert earfcn_to_mhz(rules.radio, earfcn) == pytest.approx(nrarfcn.get_frequency_by_lte_earfcn(earfcn))


def test_an_earfcn_of_another_band_is_refused(rules, refusal):
    assert "none of the LTE bands" in refusal(earfcn_to_mhz, rules.radio, 3450)


def test_a_look_up_lists_every_band_the_holder_and_both_limits_at_an_edge(rules):
    found = look_up(rules, 2595, read_scenario(scenario("A tdd 2570 2595", "B tdd 2595 2620"), rules))
    assert [(each.band, each.number) for each in found.bands] == [
        *(("38", 38000), ("41", 40640), ("69", 68086), ("n38", 519000), ("n41", 519000), ("n90", 519000))
    ]
    assert (found.block.name, found.holder.operator) == ("T6", "B")
    assert [segment.limit.dbm for segment in found.segments] == [25, -45]
    assert look_up(rules, 2502).block.pair == (2620, 2625)
    assert look_up(rules, 1800).block is None


def test_the_gain_if_a_named_boundary_block_were_not_named(rules, run):
    data = scenario("A tdd 2570 2595", "B tdd 2595 2620", "B fdd 2640 2660", restricted=[[2595, 2600]])
    first, second = (lot.gains[0] for lot in value_lots(rules, read_scenario(data, rules).plan))
    assert (first.if_unnamed, second.full_power_mhz, second.if_unnamed.full_power_mhz) == (None, 0, 5)
    shown = " ".join(run("lots", data).out.split())
    assert "If that naming fell away, the gain would be 5 MHz" in shown and "Total 2 × 20 + 25 2 × 20 + 20 5" in shown
