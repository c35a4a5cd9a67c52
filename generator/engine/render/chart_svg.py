"""A chart as an SVG picture: for paper, for pages without JavaScript, and until Plotly has loaded."""

from collections.abc import Callable

from ..wording import Wording
from .chart import GRID_COLOUR, PENS, Chart, Series, ticks
from .html import escape

WIDTH, HEIGHT = 800, 400
_LEFT, _RIGHT, _BOTTOM = 84, 770, 338
_LEGEND_ROW = 22
FONTS = "system-ui, Arial, 'Libertinus Serif', sans-serif"


def svg_text(x: float, y: float, text: str, anchor: str = "middle", extra: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{extra}>{escape(text)}</text>'


def svg_picture(title: str, height: int, parts: list[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="rb-picture" viewBox="0 0 {WIDTH} {height}" role="img" '
        f'aria-label="{escape(title)}" font-family="{FONTS}" font-size="13" fill="currentColor">'
        f"{''.join(parts)}</svg>"
    )


def to_svg(chart: Chart, say: Wording) -> str:
    legend = chart.series if len(chart.series) > 1 else ()
    top = 12 + _LEGEND_ROW * len(legend)
    (x_low, x_high), (y_low, y_high) = chart.x_range, chart.y_range

    def x(value: float) -> float:
        return _LEFT + (value - x_low) / (x_high - x_low) * (_RIGHT - _LEFT)

    def y(value: float) -> float:
        return _BOTTOM - (value - y_low) / (y_high - y_low) * (_BOTTOM - top)

    parts = [
        f'<path d="M{x(low):.1f} {top}H{x(high):.1f}V{_BOTTOM}H{x(low):.1f}z" fill="{GRID_COLOUR}" opacity=".18"/>'
        for low, high in chart.shaded
    ]
    grid = ""
    for value in ticks(x_low, x_high, 10):
        grid += f"M{x(value):.1f} {top}V{_BOTTOM}"
        parts.append(svg_text(x(value), _BOTTOM + 23, say.number(value)))
    for value in ticks(y_low, y_high, 8):
        grid += f"M{_LEFT} {y(value):.1f}H{_RIGHT}"
        parts.append(svg_text(_LEFT - 8, y(value) + 4, say.number(value), "end"))
    parts.append(f'<path d="{grid}" stroke="{GRID_COLOUR}" opacity=".35"/>')
    parts.append(svg_text((_LEFT + _RIGHT) / 2, HEIGHT - 10, chart.x_title))
    parts.append(svg_text(-(top + _BOTTOM) / 2, 20, chart.y_title, extra=' transform="rotate(-90)"'))
    parts += [_path(series, x, y) for series in chart.series]
    parts += [svg_text(x(label.x), y(label.y) - 7, label.text) for label in chart.labels]
    for row, series in enumerate(legend):
        height = 12 + _LEGEND_ROW * row
        sample = series._replace(points=[(_LEFT, height), (_LEFT + 28, height)])
        parts += [_path(sample, float, float), svg_text(_LEFT + 40, height + 4, series.name, "start")]
    return svg_picture(chart.title, HEIGHT, parts)


def _path(series: Series, x: Callable[[float], float], y: Callable[[float], float]) -> str:
    pen, points = PENS[series.style], series.points
    steps = []
    for index, point in enumerate(points):
        if point is None:
            continue
        before, after = (points[index - 1] if index else None, points[index + 1] if index + 1 < len(points) else None)
        if pen.marks:
            steps.append(f"M{x(point[0]) - 4:.1f} {y(point[1]) - 4:.1f}l8 8m0-8l-8 8")
        elif not (before and after and before[1] == point[1] == after[1]):
            steps.append(f"{'L' if before else 'M'}{x(point[0]):.1f} {y(point[1]):.1f}")
    dashes = ' stroke-dasharray="8 5"' if pen.dashed else ""
    return f'<path d="{"".join(steps)}" fill="none" stroke="{pen.colour}" stroke-width="{pen.width}"{dashes}/>'
