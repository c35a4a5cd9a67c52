"""A chart as the JSON of a Plotly figure."""

from typing import Any

from ..wording import Wording
from .chart import GRID_COLOUR, PENS, Chart, Series

# Plotly reads a few HTML tags in its texts, and shows these entities as plain characters.
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
_HOVER_WIDTH = 44


def to_plotly(chart: Chart, say: Wording) -> dict[str, Any]:
    axis = {"gridcolor": "rgba(140,150,160,0.3)", "zeroline": False, "tickformat": "~f"}
    layout = {
        "separators": f"{say.decimal_mark} ",
        "xaxis": axis | {"title": {"text": _text(chart.x_title)}, "range": list(chart.x_range)},
        "yaxis": axis | {"title": {"text": _text(chart.y_title)}, "range": list(chart.y_range)},
        "margin": {"l": 56, "r": 20, "t": 8, "b": 44},
        "paper_bgcolor": "rgba(0,0,0,0)",
        "plot_bgcolor": "rgba(0,0,0,0)",
        "font": {"family": "system-ui, sans-serif", "size": 12},
        "hovermode": "closest",
        "hoverdistance": 80,
        "hoverlabel": {"bgcolor": "#ffffff", "font": {"color": "#1a1a1a"}, "align": "left"},
        "showlegend": len(chart.series) > 1,
        "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom"},
        "shapes": [
            {"type": "rect", "x0": low, "x1": high, "y0": 0, "y1": 1, "yref": "paper", "layer": "below"}
            | {"fillcolor": GRID_COLOUR, "opacity": 0.18, "line": {"width": 0}}
            for low, high in chart.shaded
        ],
    }
    data = [_trace(series) for series in chart.series]
    if chart.labels:
        x, y, texts = zip(*chart.labels, strict=True)
        data.append(
            {"type": "scatter", "mode": "text", "x": list(x), "y": list(y), "text": list(map(_text, texts))}
            | {"textposition": "top center", "hoverinfo": "skip", "showlegend": False}
        )
    return {"data": data, "layout": layout}


def _trace(series: Series) -> dict[str, Any]:
    pen = PENS[series.style]
    trace: dict[str, Any] = {
        "type": "scatter",
        "name": _text(series.name),
        "x": [point and round(point[0], 6) for point in series.points],
        "y": [point and float(f"{point[1]:.6g}") for point in series.points],
        "hoverinfo": "text" if series.hover else "x+y",
    }
    if series.hover:
        wrapped = {text: _wrapped(text) for text in set(series.hover)}
        trace["hovertext"] = [wrapped[text] for text in series.hover]
    if pen.marks:
        return trace | {"mode": "markers", "marker": {"color": pen.colour, "symbol": "x", "size": 9}}
    line = {"color": pen.colour, "width": pen.width, "dash": "dash" if pen.dashed else "solid"}
    return trace | {"mode": "lines", "line": line}


def _text(text: str) -> str:
    return text.translate(_ESCAPES)


def _wrapped(text: str) -> str:
    lines = [""]
    for word in text.split():
        if lines[-1] and len(lines[-1]) + len(word) > _HOVER_WIDTH:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".lstrip()
    return "<br>".join(map(_text, lines))
