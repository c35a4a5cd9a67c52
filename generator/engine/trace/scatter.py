"""How far the readings of a noise-like signal stray from its mean power."""

import math
from collections.abc import Sequence

from ..verdict import to_db
from .spectrum import Spectrum

# One look at noise has this standard deviation, in decibels; n looks averaged in power have 4.34 / √n.
ONE_LOOK_DB = 5.57
_DB_PER_NEPER = 10 / math.log(10)
# The window that holds an excess reads lower than the bound once in a thousand sweeps. Any of some thousands of
# windows could read high, so that bound lies further out.
_LOW_CHANCE, _LOW_SIGMAS, _HIGH_SIGMAS = 1e-3, 3.1, 4.75
_FEWEST_SAMPLES, _MOST_SAMPLES = 30, 600
_MEDIAN_OF_NORMAL = 0.6745


def roughness_db(spectrum: Spectrum, points: slice) -> float:
    """The standard deviation of the points about their neighbours. Slopes, edges and lone spurs do not count."""
    first, last, _ = points.indices(len(spectrum.powers))
    apart, powers = max(1, round(spectrum.rbw_mhz / spectrum.step_mhz)), spectrum.powers
    centres = range(first + apart, last - apart, max(1, (last - first) // _MOST_SAMPLES))
    # A few points say little of one stretch, but for a short trace they are all that there is.
    if len(centres) < (_FEWEST_SAMPLES if last - first < len(powers) else 5):
        return 0.0
    bends = [abs(to_db(powers[at - apart] / powers[at]) + to_db(powers[at + apart] / powers[at])) for at in centres]
    return median(bends) / _MEDIAN_OF_NORMAL / math.sqrt(6)


def looks_behind(roughness: float) -> float:
    """How many independent looks each point is worth."""
    return max(1.0, (_DB_PER_NEPER / roughness) ** 2) if roughness > 1e-3 else math.inf


def scatter_db(looks: float) -> tuple[float, float]:
    """How far the truth may lie above and below the mean of so many looks, which has a gamma distribution."""
    if math.isinf(looks):
        return 0.0, 0.0

    def quantile(sigmas: float) -> float:
        # Wilson and Hilferty's cube.
        return (1 - 1 / (9 * looks) + sigmas / (3 * math.sqrt(looks))) ** 3

    # For few looks the cube runs below zero, and the distribution's first term is the better bound.
    first_term = math.exp((math.log(_LOW_CHANCE) + math.lgamma(looks + 1)) / looks) / looks
    return -to_db(max(first_term, quantile(-_LOW_SIGMAS))), to_db(quantile(_HIGH_SIGMAS))


def median(values: Sequence[float]) -> float:
    return sorted(values)[len(values) // 2]
