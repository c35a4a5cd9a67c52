"""A chart as the JSON of a Plotly figure."""

from itertools import groupby
from typing import Any

from ..wording import Wording
from .chart import FILLS, GAP_COLOUR, GRID_COLOUR, INK, LEFT, PENS, RIGHT, Chart, Series, Strip

# Plotly reads a few HTML tags in its texts, and shows these entities as plain characters.
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
_HOVER_WIDTH = 44
_USUAL_WIDTH_PX = 800
# The strip has this share of the height, and the axis's figures lie between it and the plot.
_STRIP, _ABOVE_STRIP = 0.11, 0.19

Json = dict[str, Any]


def to_plotly(chart: Chart, say: Wording) -> Json:
    axis = {"gridcolor": "rgba(140,150,160,0.3)", "zeroline": False, "tickformat": "~f"}
    floor = _ABOVE_STRIP if chart.strip else 0
    x_axis = axis | {"range": list(chart.x_range), "ticks": "outside", "ticklen": 4, "tickangle": 0}
    if chart.marks:
        named = chart.named_marks(_USUAL_WIDTH_PX * (1 - LEFT - RIGHT))
        x_axis |= {
            "tickvals": list(chart.marks),
            "ticktext": [say.number(m) if m in named else "" for m in chart.marks],
        }
    if not chart.strip:
        x_axis["title"] = {"text": _text(chart.x_title)}
    y_title = {"text": _text(chart.y_title), "font": {"size": 12}, "standoff": 4}
    layout: Json = {
        "separators": f"{say.decimal_mark} ",
        "xaxis": x_axis,
        "yaxis": axis | {"title": y_title, "range": list(chart.y_range), "domain": [floor, 1]},
        "margin": {"l": 60, "r": 20, "t": 8, "b": 24 if chart.strip or not chart.x_title else 44},
        "paper_bgcolor": "rgba(0,0,0,0)",
        "plot_bgcolor": "rgba(0,0,0,0)",
        "font": {"family": "system-ui, sans-serif", "size": 12},
        "hovermode": "x",
        "hoverdistance": 40,
        "hoverlabel": {"bgcolor": "#ffffff", "font": {"color": "#1a1a1a"}, "align": "left"},
        "showlegend": len(chart.series) > 1,
        "legend": {
            "orientation": "h",
            "x": 0,
            "y": 1,
            "yanchor": "bottom",
            "itemclick": False,
            "itemdoubleclick": False,
        },
        "shapes": [_rectangle(span, floor, 1, GRID_COLOUR) | {"opacity": 0.18} for span in chart.shaded],
        "meta": {"left": LEFT, "right": RIGHT},
    }
    for index, span in enumerate(chart.gaps):
        entry = {"opacity": 0.22, "name": _text(chart.gap_name), "showlegend": index == 0}
        layout["shapes"].append(_rectangle(span, floor, 1, GAP_COLOUR) | entry)
    data = [_trace(series, chart.y_range[0]) for series in chart.series]
    if chart.labels:
        x, y, texts, short, positions = map(list, zip(*chart.labels, strict=True))
        data.append(
            {"type": "scatter", "x": x, "y": y, "text": list(map(_text, texts)), "meta": short}
            # An unseen marker holds each text clear of the line.
            | {"mode": "markers+text", "marker": {"size": 3, "opacity": 0}}
            | {"textposition": positions, "hoverinfo": "skip", "showlegend": False}
        )
    if chart.strip:
        data += _add_strip(chart.strip, layout, chart.x_title)
    return {"data": data, "layout": layout}


def _rectangle(span: tuple[float, float], bottom: float, top: float, colour: str) -> Json:
    corners = {"x0": span[0], "x1": span[1], "y0": bottom, "y1": top, "yref": "paper"}
    return {"type": "rect", "layer": "below", "fillcolor": colour, "line": {"width": 0}} | corners


def _add_strip(strip: Strip, layout: Json, x_title: str) -> list[Json]:
    """Bars on an axis of their own, so that they zoom with the plot and fit their names to the room."""
    layout["yaxis2"] = {"domain": [0, _STRIP], "range": [0, 1], "visible": False, "fixedrange": True}
    layout["barmode"] = "overlay"
    title = {"xref": "paper", "yref": "paper", "x": 0.5, "y": 0, "yanchor": "top", "showarrow": False}
    layout["annotations"] = [title | {"text": _text(x_title)}]
    bars = {"type": "bar", "yaxis": "y2", "showlegend": False, "hoverinfo": "skip"}

    def over(spans: list[tuple[float, float]]) -> Json:
        return bars | {
            "x": [sum(each) / 2 for each in spans],
            "width": [high - low for low, high in spans],
            "y": [1] * len(spans),
        }

    outline = {
        "color": [PENS["mask"].colour if band.is_own else GRID_COLOUR for band in strip.bands],
        "width": [3 if band.is_own else 1 for band in strip.bands],
    }
    fills = [FILLS[band.colour % len(FILLS)] if band.colour >= 0 else "rgba(0,0,0,0)" for band in strip.bands]
    names = {"text": [_text(band.name).replace(" ", "<br>", 1) for band in strip.bands], "textposition": "inside"}
    hatching = {
        "color": "rgba(0,0,0,0)",
        "pattern": {"shape": "/", "fgcolor": INK, "fgopacity": 0.45, "size": 6, "solidity": 0.2},
    }
    return [
        over([band.span for band in strip.bands])
        | names
        | {
            "insidetextanchor": "middle",
            "textfont": {"color": INK, "size": 11},
            "marker": {"color": fills, "line": outline},
        },
        over(list(strip.hatched)) | {"marker": hatching},
    ]


def _trace(series: Series, bottom: float) -> Json:
    pen, points = PENS[series.style], list(series.points)
    if pen.filled:
        # Each run of points is closed along the bottom of the plot.
        runs = [list(filter(None, run)) for is_drawn, run in groupby(points, bool) if is_drawn]
        points = [each for run in runs for each in ((run[0][0], bottom), *run, (run[-1][0], bottom), None)]
    trace: Json = {
        "type": "scatter",
        "name": _text(series.name),
        "x": [point and round(point[0], 6) for point in points],
        "y": [point and float(f"{point[1]:.6g}") for point in points],
        "hoverinfo": "text" if series.hover else "y" if series.style == "level" else "skip",
    }
    if series.hover:
        wrapped = {text: _wrapped(text) for text in set(series.hover)}
        trace["hovertext"] = [wrapped[text] for text in series.hover]
    if pen.marks:
        return trace | {"mode": "markers", "marker": {"color": pen.colour, "symbol": "x", "size": 8}}
    line = {"color": pen.colour, "width": pen.width, "dash": "dash" if pen.dashed else "solid"}
    fill = {
        "fill": "toself",
        "fillcolor": f"rgba({','.join(str(byte) for byte in bytes.fromhex(pen.colour[1:]))},0.25)",
    }
    return trace | {"mode": "lines", "line": line} | (fill if pen.filled else {})


def _text(text: str) -> str:
    return text.translate(_ESCAPES)


def _wrapped(text: str) -> str:
    lines = [""]
    for word in text.split():
        if lines[-1] and len(lines[-1]) + len(word) > _HOVER_WIDTH:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".lstrip()
    return "<br>".join(map(_text, lines))
