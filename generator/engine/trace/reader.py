"""Any supported export to its sweeps."""

from dataclasses import replace

from ..errors import refuse
from ..inputs.limits import TRACE_BYTES, TRACE_LINES
from ..inputs.text import decode
from ..model import Span
from .anritsu import is_anritsu, read_anritsu
from .sdr import read_sdr, sdr_separator
from .sweep import Sweep, TraceFile
from .tabular import read_tabular
from .units import HERTZ_PER_UNIT, level_unit

HIGHEST_PLAUSIBLE_HZ = 50e9
_LARGEST_FREQUENCY = 1e13


def read_trace(data: bytes) -> TraceFile:
    text = decode(data, TRACE_BYTES).text
    if text.count("\n") > TRACE_LINES:
        raise refuse("input.too_many_rows", limit=TRACE_LINES)
    anritsu, separator, lines = is_anritsu(text), sdr_separator(text), text.split("\n")
    del text
    file = read_anritsu(lines) if anritsu else read_sdr(lines, separator) if separator else read_tabular(lines)
    if any(sweep.frequencies[0] < 0 or sweep.frequencies[-1] > _LARGEST_FREQUENCY for sweep in file.sweeps):
        raise refuse("trace.bad_frequencies")
    sweeps = (replace(s, uncalibrated=True) if level_unit(s.unit or "") == "dB" else s for s in file.sweeps)
    return replace(file, sweeps=tuple(sweeps))


def infer_frequency_unit(sweep: Sweep, band: Span) -> str | None:
    """For a table that names no unit: the only one in which its values could be a sweep at all.

    Merely reaching the band proves nothing, since any wide scan does so in some unit. Both ends lying at the band,
    as in 2500–2690, is no coincidence, and leaves no other unit plausible.
    """
    low, high = sweep.frequencies[0], sweep.frequencies[-1]
    plausible = {name: size for name, size in HERTZ_PER_UNIT.items() if high * size <= HIGHEST_PLAUSIBLE_HZ}
    near = Span(band.low - band.width, band.high + band.width)
    # In kilohertz the band has the same digits as a short-wave scan in hertz.
    fitting = [
        n for n, size in plausible.items() if n != "kHz" and near.holds(Span(low * size / 1e6, high * size / 1e6))
    ]
    candidates = fitting or list(plausible)
    return candidates[0] if len(candidates) == 1 else None
