"""A swept analyser, simulated on a station whose every emission is known. It shares nothing with the engine."""

from dataclasses import dataclass, field

import numpy as np

CELL_MHZ = 0.01
GRID = np.arange(2480, 2720, CELL_MHZ) + CELL_MHZ / 2
HEADERS = {
    "rms": "Trace Mode;CLR/WRITE;\nDetector;RMS;",
    "sample": "Trace Mode;CLR/WRITE;\nDetector;SAMPLE;",
    "peak": "Trace Mode;CLR/WRITE;\nDetector;MAXPEAK;",
    "max hold": "Trace Mode;MAXHOLD;\nDetector;RMS;",
    "video": "Trace Mode;CLR/WRITE;\nDetector;SAMPLE;",
    "log average": "Trace Mode;AVERAGE;\nDetector;SAMPLE;",
}


def linear(decibels):
    return 10 ** (np.asarray(decibels) / 10)


@dataclass
class Emissions:
    """Noise-like power in milliwatts for each cell of the grid, and tones as (MHz, milliwatts)."""

    noise: np.ndarray = field(default_factory=lambda: np.zeros(len(GRID)))
    tones: list = field(default_factory=list)

    def hump(self, low, high, dbm_per_mhz):
        self.noise[(low < GRID) & (high > GRID)] += linear(dbm_per_mhz) * CELL_MHZ
        return self

    def tone(self, mhz, dbm):
        self.tones.append((mhz, float(linear(dbm))))
        return self

    def cells(self):
        cells = self.noise.copy()
        for mhz, milliwatts in self.tones:
            cells[np.abs(GRID - mhz).argmin()] += milliwatts
        return cells

    def margin_db(self, stretches):
        """The true margin against stretches of (low, high, limit in dBm, bandwidth)."""
        cells, margins = self.cells(), []
        for low, high, limit, width in stretches:
            inside = cells[(low < GRID) & (high > GRID)]
            windows = np.convolve(inside, np.ones(round(width / CELL_MHZ)), "valid")
            margins.append(limit - 10 * np.log10(windows.max() + 1e-30))
        return min(margins)


@dataclass
class Analyser:
    """`floor` is in dBm/MHz after the correction, and `looks` the independent ones that an RMS point averages."""

    detector: str = "rms"
    rbw_mhz: float = 0.1
    step_mhz: float = 0.1
    low: float = 2499
    high: float = 2701
    floor: float = -70
    loss_db: float = 40
    looks: int = 1000
    vbw_ratio: float = 3
    names_detector: bool = True

    def _filtered(self, emissions, mhz, across_bin):
        """The mean power of the noise, and that of the tones, behind a Gaussian filter at each frequency."""
        offsets = np.arange(-round(5 * self.rbw_mhz / CELL_MHZ), round(5 * self.rbw_mhz / CELL_MHZ) + 1) * CELL_MHZ
        noise = np.convolve(emissions.noise + linear(self.floor) * CELL_MHZ, self._response(offsets), "same")
        tuned = mhz[:, None] + (np.linspace(-0.45, 0.45, 10) * self.step_mhz if across_bin else np.zeros(1))
        tones = sum((power * self._response(tuned - at) for at, power in emissions.tones), np.zeros(tuned.shape))
        return np.exp(np.interp(tuned, GRID, np.log(noise))), tones

    def _response(self, offset_mhz):
        return np.exp(-4 * np.log(2) * (offset_mhz / self.rbw_mhz) ** 2)

    def levels(self, emissions, chance):
        mhz = self.low + np.arange(round((self.high - self.low) / self.step_mhz) + 1) * self.step_mhz
        noise, tones = self._filtered(emissions, mhz, self.detector in ("rms", "peak", "max hold"))

        def envelope(looks):
            shape = (len(mhz), noise.shape[1], looks)
            field = chance.normal(size=shape) + 1j * chance.normal(size=shape)
            return np.abs(np.sqrt(tones)[..., None] + np.sqrt(noise / 2)[..., None] * field) ** 2

        if self.detector in ("rms", "max hold"):
            sweeps = 1 if self.detector == "rms" else 30
            scatter = chance.gamma(self.looks, 1 / self.looks, (len(mhz), sweeps)).max(axis=1)
            powers = noise.mean(axis=1) * scatter + tones.mean(axis=1)
        elif self.detector == "peak":
            powers = envelope(4).max(axis=(1, 2))
        else:
            # A video filter averages about RBW / VBW looks, on the logarithmic scale.
            looks = {"sample": 1, "log average": 50, "video": round(1 / self.vbw_ratio) + 1}[self.detector]
            powers = np.exp(np.log(envelope(looks)).mean(axis=(1, 2)))
        return mhz, 10 * np.log10(powers) - self.loss_db

    def export(self, emissions, chance):
        """A file in the layout of an R&S export."""
        mhz, levels = self.levels(emissions, chance)
        widths = f"RBW;{self.rbw_mhz * 1e6:.0f};Hz\nVBW;{self.rbw_mhz * self.vbw_ratio * 1e6:.0f};Hz"
        detector = HEADERS[self.detector] if self.names_detector else ""
        rows = "".join(f"{at * 1e6:.0f};{level:.2f};\n" for at, level in zip(mhz, levels, strict=True))
        return f"Type;Sim;\n{widths}\nx-Unit;Hz;\ny-Unit;dBm;\n{detector}\nValues;{len(mhz)};\n{rows}".encode()
