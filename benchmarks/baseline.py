"""The pages to beat: the same engine under stock Pyodide, bare, and drawing its mask with the full plotly.js."""

import json
import pickle
import shutil
import zipfile
from pathlib import Path

from plotly.offline import get_plotlyjs

from generator.bundle.node import packages
from generator.bundle.runtime import engine_sources
from generator.rulebook.cached import load_model

_RUNTIME = ("pyodide.js", "pyodide.asm.mjs", "pyodide.asm.wasm", "pyodide-lock.json", "python_stdlib.zip")


def write_baseline(folder: Path, scenario: bytes) -> None:
    folder.mkdir()
    for name in _RUNTIME:
        shutil.copy(packages(print) / "pyodide" / name, folder)
    page = Path(__file__).with_name("baseline.html").read_text("utf-8")
    for name, script in (("bare", ""), ("charted", '<script src="plotly.js" defer></script>')):
        (folder / f"{name}.html").write_text(page.replace("{{plotly}}", script), "utf-8")
    (folder / "plotly.js").write_text(get_plotlyjs(), "utf-8")
    request = {"operation": "evaluate", "language": "en", "scenario": json.loads(scenario)}
    with zipfile.ZipFile(folder / "engine.zip", "w") as archive:
        for name, source in engine_sources().items():
            archive.writestr(name, source)
        archive.writestr("model.pickle", pickle.dumps(load_model()))
        archive.writestr("request.json", json.dumps(request))
