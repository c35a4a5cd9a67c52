"""The readings in the order in which pages and PDFs give them."""

from ..engine.law.model import Reading, Rules

READING_PARTS = ("question", "taken", "other", "difference", "eu")


def reading_groups(rules: Rules) -> list[tuple[str, list[Reading]]]:
    """Those that the EU's text leaves open come first. Rules that say nothing of it have one group with no name."""
    groups: dict[str, list[Reading]] = {"open": [], "settled": []}
    for reading in rules.readings:
        groups["settled" if reading.eu and not reading.open else "open"].append(reading)
    is_compared = any(reading.eu for reading in rules.readings)
    return [(name if is_compared else "", readings) for name, readings in groups.items() if readings]


def readings_of(rules: Rules, anchor: str) -> list[Reading]:
    return [reading for reading in rules.readings if anchor in (reading.source, *reading.also)]
