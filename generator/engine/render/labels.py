"""Where each step's label goes, so that it crosses neither the line nor another label."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ..law.model import Span
from .chart import Chart, Label

# The smallest plot that shows whole labels, and the size of their text, in pixels.
_PLOT_WIDTH, _PLOT_HEIGHT = 700, 230
_LETTER, _LINE, _GAP = 6.6, 13, 3

Box = tuple[float, float, float, float]


class Step(NamedTuple):
    span: Span
    y: float
    text: str
    short: str


def place_labels(chart: Chart, steps: Sequence[Step]) -> list[Label]:
    """`steps` are in order of frequency. Narrow ones choose first, since they have the fewest places."""
    (y_low, y_high), x_scale = chart.y_range, _PLOT_WIDTH / chart.x_range.width

    def x(mhz: float) -> float:
        return (mhz - chart.x_range.low) * x_scale

    def y(level: float) -> float:
        return (level - y_low) / (y_high - y_low) * _PLOT_HEIGHT

    taken: list[Box] = [(x(each.span.low), y(each.y) - 1, x(each.span.high), y(each.y) + 1) for each in steps]
    for left, right in pairwise(steps):
        if left.span.high == right.span.low:
            taken.append(
                (x(right.span.low) - 1, y(min(left.y, right.y)), x(right.span.low) + 1, y(max(left.y, right.y)))
            )
    marked = (point for series in chart.series if series.style == "excess" for point in series.points if point)
    taken += [(x(mhz) - _LINE, y(level) - _LINE, x(mhz) + _LINE, y(level) + _LINE) for mhz, level in marked]
    labels = []
    for step in sorted(steps, key=lambda each: each.span.width):
        (low, high), width, gap = step.span, len(step.text) * _LETTER, _GAP / x_scale
        across = [("center", (low + high) / 2, 0.5), ("left", high - gap, 1.0), ("right", low + gap, 0.0)]
        options = [
            (
                Label(mhz, step.y, step.text, step.short, f"{side} {name}"),
                (x(mhz) - share * width, bottom, x(mhz) + (1 - share) * width, bottom + _LINE),
            )
            for side, bottom in (("top", y(step.y) + _GAP), ("bottom", y(step.y) - _GAP - _LINE))
            for name, mhz, share in across
        ]
        label, box = min(options, key=lambda option: _cost(option[1], taken))
        labels.append(label)
        taken.append(box)
    return sorted(labels)


def _cost(box: Box, taken: Sequence[Box]) -> float:
    left, bottom, right, top = box
    outside = max(0, -left) + max(0, right - _PLOT_WIDTH)
    overlaps = (max(0, min(right, r) - max(left, x)) * max(0, min(top, t) - max(bottom, b)) for x, b, r, t in taken)
    return round(sum(overlaps) + outside * _LINE)
