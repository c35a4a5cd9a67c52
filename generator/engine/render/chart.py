"""A chart described once, to be drawn by Plotly or as a plain SVG picture."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..law.model import Span

Style = Literal["mask", "other", "level", "excess"]
Point = tuple[float, float] | None


class Pen(NamedTuple):
    colour: str
    width: float
    dashed: bool = False
    marks: bool = False


# Each colour has a contrast of at least 3:1 on both the light and the dark page, and no two pens
# differ by colour alone.
PENS: dict[Style, Pen] = {
    "mask": Pen("#3b7dd8", 3),
    "other": Pen("#c76b00", 2.5, dashed=True),
    "level": Pen("#1f9470", 1.5),
    "excess": Pen("#e0453a", 2, marks=True),
}
GRID_COLOUR = "#8c96a0"


class Series(NamedTuple):
    """None among the points breaks the line. `hover` has one text for each point, or none at all."""

    name: str
    style: Style
    points: Sequence[Point]
    hover: Sequence[str] = ()


class Label(NamedTuple):
    x: float
    y: float
    text: str


@dataclass(frozen=True)
class Chart:
    title: str
    x_title: str
    y_title: str
    x_range: Span
    series: Sequence[Series]
    shaded: Sequence[Span] = ()
    labels: Sequence[Label] = ()

    @property
    def y_range(self) -> tuple[float, float]:
        levels = [point[1] for series in self.series for point in series.points if point] or [0.0]
        room = (max(levels) - min(levels)) / 10 or max(1.0, abs(levels[0]) / 10)
        return min(levels) - room, max(levels) + 1.3 * room


def ticks(low: float, high: float, most: int) -> list[float]:
    """Round values in the range, at most about `most` of them."""
    rough = (high - low) / most
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(size * decade for size in (1, 2, 2.5, 5, 10) if size * decade >= rough)
    return [index * step for index in range(math.ceil(low / step), math.floor(high / step) + 1)]
