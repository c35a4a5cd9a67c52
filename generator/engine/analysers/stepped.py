"""Exports that give a start and a step, and then only levels."""

import re

from ..errors import refuse
from ..inputs.numbers import number_and_unit
from .header import START_KEYS, Header
from .layout import is_frequency_title, is_value, split_cells
from .units import HERTZ_PER_UNIT

_STEP_KEYS = ("step", "fstep", "frequencystep", "freqstep", "stepsize", "stepfrequency", "xstep", "xdelta", "korak")
_STOP_KEYS = ("stop", "stopfrequency", "stopfreq", "fstop", "xstop", "end", "endfrequency")
_COUNT_KEYS = ("points", "numberofpoints", "numberpoints", "sweeppoints")
_MENTION = re.compile(r"start|cent", re.IGNORECASE)
_HEADER_LINES = 300


def with_frequencies(lines: list[str]) -> list[str]:
    """The same file with a column of frequencies, if it lacks one and its header gives them."""
    if not any(map(_MENTION.search, lines[:_HEADER_LINES])):
        return lines
    separator = max(";\t,", key=lambda each: sum(each in line for line in lines[:_HEADER_LINES]))
    rows = (split_cells(line, separator) for line in lines[:_HEADER_LINES])
    above = []
    for cells in rows:
        if any(cells) and all(is_value(cell) for cell in cells if cell):
            break
        above.append(cells)
    first, titles = len(above), next((cells for cells in reversed(above) if any(cells)), [])
    header = Header()
    header.add([cells for cells in above if any(cells)])
    data = [cells for line in lines[first : first + 3] if any(cells := split_cells(line, separator))]
    scale = header.frequency_scale(START_KEYS)
    start, stop, step = (header.hertz(*keys, assumed=scale or 1.0) for keys in (START_KEYS, _STOP_KEYS, _STEP_KEYS))
    if (
        start is None
        and (centre := header.hertz("centerfrequency", "centerfreq", "center"))
        and (span := header.hertz("span"))
    ):
        start, stop, scale = (
            centre - span / 2,
            centre + span / 2,
            header.frequency_scale(("centerfrequency", "centerfreq", "center")),
        )
    is_titled = not any(map(is_value, titles)) and any(
        is_frequency_title(cell) and not re.search(r"\d", cell) for cell in titles
    )
    if (
        not start
        or not (step or stop)
        or len(data) < 2
        or is_titled
        or any(_is_near(cell, start) for cell in data[0])
        or _rises(data)
    ):
        return lines

    body = [line for line in lines[first:] if line.strip(f' "{separator}')]
    count = next(
        (
            at
            for at, line in enumerate(body)
            if re.match(r'[\s"]*[a-zA-Z\[#!]{3}', line) and not is_value(split_cells(line, separator)[0])
        ),
        len(body),
    )
    declared = header.number(*_COUNT_KEYS) or (round((stop - start) / step) if stop and step else 0)
    if count < declared:
        raise refuse("trace.fewer_points", found=count, declared=declared)
    if not (step or header.number(*_COUNT_KEYS)):
        # A file cut short would be stretched over the whole span.
        raise refuse("trace.no_step")
    step = step or ((stop or start) - start) / (count - 1)
    own = [] if any(map(is_value, titles)) or len(titles) != len(data[0]) else titles
    head = separator.join(["Frequency (Hz)" if scale else "Frequency", *own])
    points = (f"{start + at * step:.15g}{separator}{line}" for at, line in enumerate(body[:count]))
    return [*lines[:first], head, *points, *body[count:]]


def _is_near(cell: str, start: float) -> bool:
    """Whether a value could be the first frequency, in any unit."""
    found = number_and_unit(cell)
    return found is not None and any(abs(found[0] * size / start - 1) < 0.001 for size in HERTZ_PER_UNIT.values())


def _rises(rows: list[list[str]]) -> bool:
    """Whether a column goes up in equal steps from a positive value, as frequencies do and levels do not."""
    for cells in zip(*rows, strict=False):
        values = [found[0] for cell in cells if (found := number_and_unit(cell))]
        if (
            len(values) == 3
            and 1 < values[0] < values[1]
            and abs(values[2] + values[0] - 2 * values[1]) < (values[1] - values[0]) / 50
        ):
            return True
    return False
