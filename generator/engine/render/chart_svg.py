"""A chart as an SVG picture: for paper, for pages without JavaScript, and until Plotly has loaded."""

from collections.abc import Callable, Sequence

from ..wording import Wording
from .chart import FILLS, GAP_COLOUR, GRID_COLOUR, INK, LEFT, PENS, RIGHT, Band, Chart, Point, Series, Strip, ticks
from .html import escape

WIDTH, HEIGHT = 800, 400
_LEFT, _RIGHT = WIDTH * LEFT, WIDTH * (1 - RIGHT)
_LEGEND_ROW, _AXIS, _X_TITLE, STRIP_HEIGHT = 18, 24, 22, 34
_LETTER = 6.4
_ANCHORS = {"center": "middle", "left": "end", "right": "start"}
FONTS = "system-ui, Arial, 'Libertinus Serif', sans-serif"

Scale = Callable[[float], float]


def svg_text(x: float, y: float, text: str, anchor: str = "middle", extra: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{extra}>{escape(text)}</text>'


def svg_picture(title: str, height: int, parts: list[str], extra: str = "") -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="rb-picture" viewBox="0 0 {WIDTH} {height}" role="img" '
        f'aria-label="{escape(title)}" font-family="{FONTS}" font-size="13" fill="currentColor"{extra}>'
        f"{''.join(parts)}</svg>"
    )


def to_svg(chart: Chart, say: Wording, height: int = HEIGHT) -> str:
    parts, top = _legend(chart)
    bottom = height - _AXIS - _X_TITLE * bool(chart.x_title) - (STRIP_HEIGHT + 4) * bool(chart.strip)
    (x_low, x_high), (y_low, y_high) = chart.x_range, chart.y_range

    def x(value: float) -> float:
        return _LEFT + (max(x_low, min(value, x_high)) - x_low) / (x_high - x_low) * (_RIGHT - _LEFT)

    def y(value: float) -> float:
        return bottom - (max(value, y_low) - y_low) / (y_high - y_low) * (bottom - top)

    for spans, colour in ((chart.shaded, GRID_COLOUR), (chart.gaps, GAP_COLOUR)):
        parts += [
            f'<path d="M{x(low):.1f} {top}H{x(high):.1f}V{bottom}H{x(low):.1f}z" fill="{colour}" opacity=".18"/>'
            for low, high in spans
        ]
    marks = chart.marks or ticks(x_low, x_high, 10)
    grid = "".join(f"M{x(value):.1f} {top}V{bottom + 5}" for value in marks)
    named = chart.named_marks(_RIGHT - _LEFT) or marks
    parts += [
        svg_text(x(value), bottom + 18, say.number(value), extra=' class="rb-mark"' * (at > 0 and bool(chart.marks)))
        for at, value in enumerate(named)
    ]
    for value in ticks(y_low, y_high, 8):
        grid += f"M{_LEFT:g} {y(value):.1f}H{_RIGHT:g}"
        parts.append(svg_text(_LEFT - 6, y(value) + 4, say.number(value), "end"))
    parts.append(f'<path d="{grid}" stroke="{GRID_COLOUR}" opacity=".35"/>')
    parts.append(svg_text(-(top + bottom) / 2, 14, chart.y_title, extra=' transform="rotate(-90)" class="rb-small"'))
    if chart.x_title:
        parts.append(svg_text((_LEFT + _RIGHT) / 2, height - 6, chart.x_title))
    for series in sorted(chart.series, key=lambda each: PENS[each.style].width):
        parts.append(_path(series._replace(points=_in_view(series.points, x_low, x_high)), x, y, bottom))
    for label in chart.labels:
        side, across = label.position.split()
        baseline = y(label.y) + (-6 if side == "top" else 15)
        parts.append(svg_text(x(label.x), baseline, label.text, _ANCHORS[across], ' font-size="12" class="rb-small"'))
    if chart.strip:
        parts += strip_parts(chart.strip, x, bottom + _AXIS + 2)
    # The page lines up its strip and its pointer by this.
    return svg_picture(chart.title, height, parts, f' data-range="{x_low:g} {x_high:g} {LEFT} {RIGHT}"')


def _in_view(points: Sequence[Point], low: float, high: float) -> list[Point]:
    """A point outside the range stays only where a line leads from it into the range, or across it."""
    found: list[Point] = []
    for before, point, after in zip((None, *points), points, (*points[1:], None), strict=False):
        near = [each[0] for each in (before, point, after) if each]
        found.append(point if point and min(near) < high and max(near) > low else None)
    return found


def _legend(chart: Chart) -> tuple[list[str], int]:
    """The entries side by side, and the height that they take."""
    entries = [(series.name, series) for series in chart.series] + [(chart.gap_name, None)] * bool(chart.gaps)
    parts, left, row = [], _LEFT, 9
    for name, series in entries if len(entries) > 1 else ():
        width = 44 + len(name) * _LETTER * 1.25
        if left > _LEFT and left + width > WIDTH:
            left, row = _LEFT, row + _LEGEND_ROW
        if series:
            parts.append(_path(series._replace(points=[(left, row), (left + 24, row)]), float, float, row + 6))
        else:
            parts.append(f'<path d="M{left:.1f} {row - 6}h24v12h-24z" fill="{GAP_COLOUR}" opacity=".3"/>')
        parts.append(svg_text(left + 32, row + 4, name, "start", ' class="rb-small"'))
        left += width
    return parts, row + 13 if parts else 8


def strip_parts(strip: Strip, x: Scale, top: float, height: float = STRIP_HEIGHT) -> list[str]:
    """The holdings, with the station's outlined and restricted blocks hatched."""
    parts = []
    for band in sorted(strip.bands, key=lambda each: each.is_own):
        left, right = map(x, band.span)
        edge = f'stroke="{PENS["mask"].colour}" stroke-width="3"' if band.is_own else f'stroke="{GRID_COLOUR}"'
        fill = FILLS[band.colour % len(FILLS)] if band.colour >= 0 else "none"
        parts.append(f'<path d="M{left:.1f} {top}H{right:.1f}v{height}H{left:.1f}z" fill="{fill}" {edge}/>')
    for left, right in ((x(span.low), x(span.high)) for span in strip.hatched):
        lines = "".join(f"M{left:.1f} {top + at + 6}L{right:.1f} {top + at}" for at in range(0, int(height) - 5, 5))
        parts.append(f'<path d="{lines}" stroke="{INK}" opacity=".45"/>')
    return parts + [text for band in strip.bands for text in _name(band, x, top + height / 2)]


def _name(band: Band, x: Scale, middle: float) -> list[str]:
    """On two lines if need be, and cut short if it is still too long."""
    left, right = map(x, band.span)
    room = max(1, int((right - left - 2) / 6))
    lines = [band.name] if len(band.name) <= room else band.name.split(" ", 1)
    style = ' font-size="11" class="rb-small"' + (f' fill="{INK}"' if band.colour >= 0 else "")
    return [
        svg_text(
            (left + right) / 2,
            middle + 4 + 13 * (at - (len(lines) - 1) / 2),
            line if len(line) <= room else f"{line[: room - 1]}…",
            extra=style,
        )
        for at, line in enumerate(filter(None, lines))
    ]


def _path(series: Series, x: Scale, y: Scale, bottom: float) -> str:
    pen, points = PENS[series.style], series.points
    steps = []
    for index, point in enumerate(points):
        if point is None:
            continue
        before, after = (points[index - 1] if index else None, points[index + 1] if index + 1 < len(points) else None)
        if pen.marks:
            steps.append(f"M{x(point[0]) - 4:.1f} {y(point[1]) - 4:.1f}l8 8m0-8l-8 8")
        elif not (before and after and before[1] == point[1] == after[1]):
            start = "L" if before else f"M{x(point[0]):.1f} {bottom}L" if pen.filled else "M"
            steps.append(
                f"{start}{x(point[0]):.1f} {y(point[1]):.1f}{f'V{bottom}' if pen.filled and not after else ''}"
            )
    dashes = ' stroke-dasharray="8 5"' if pen.dashed else ""
    fill = f'"{pen.colour}" fill-opacity=".25"' if pen.filled else '"none"'
    return f'<path d="{"".join(steps)}" fill={fill} stroke="{pen.colour}" stroke-width="{pen.width}"{dashes}/>'
