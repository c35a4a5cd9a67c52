"""Python for the browser, packed into classic scripts: the only files that a page may load from file://."""

import base64
import gzip
import io
import pickle
import zipfile
from dataclasses import replace
from pathlib import Path

from ..engine.law.model import Rules
from ..paths import PACKAGE
from ..rulebook.messages import load_catalogue
from .node import HERE, Progress, cached, digest, run_node

# Pyodide imports these as it starts, and with them asyncio, ssl, zipfile and some sixty other modules. The
# engine is synchronous and installs nothing, so empty stand-ins do.
_STAND_INS = {
    "pyodide/webloop.py": "def _initialize_event_loop(): pass",
    "pyodide/_package_loader.py": (
        "class Folder:\n  def __str__(self): return '/lib'\n"
        "SITE_PACKAGES = DSO_DIR = Folder()\n"
        "def init_loaded_packages(): pass"
    ),
    "asyncio/__init__.py": "Future = InvalidStateError = get_event_loop = get_running_loop = None",
}
_TOOLS = HERE / "pyodide"


def packed(name: str, data: bytes) -> bytes:
    stream = io.BytesIO()
    # gzip.compress writes a header that differs between Python versions.
    with gzip.GzipFile(fileobj=stream, mode="wb", mtime=0) as compressor:
        compressor.write(data)
    text = base64.b64encode(stream.getvalue())
    return b'(self.rulebookParts ??= {}).%s = "%s";\n' % (name.encode(), text)


def python_part(modules: Path) -> bytes:
    def pack(folder: Path) -> None:
        wasm = (modules / "pyodide" / "pyodide.asm.wasm").read_bytes()
        (folder / "python.js").write_bytes(packed("python", wasm))

    return (
        cached("python", digest(modules.parent.name.encode(), Path(__file__).read_bytes()), pack) / "python.js"
    ).read_bytes()


def engine_sources() -> dict[str, bytes]:
    """Each file that the engine needs, by its path in an importable archive."""
    own = sorted(path for kind in ("*.py", "*.json") for path in (PACKAGE / "engine").rglob(kind))
    # The package's own module is the Python interface, which the browser has no use for.
    return {"generator/__init__.py": b""} | {
        path.relative_to(PACKAGE.parent).as_posix(): path.read_bytes() for path in own
    }


def library_part(modules: Path, progress: Progress) -> bytes:
    """The engine's own files and the standard modules that they use, as bytecode."""
    sources = engine_sources()

    def compile_library(folder: Path) -> None:
        progress("command.step.compile")
        archive, library = folder / "sources.zip", folder / "library.zip"
        with zipfile.ZipFile(modules / "pyodide" / "python_stdlib.zip") as stock, zipfile.ZipFile(archive, "w") as ours:
            files = {name: stock.read(name) for name in stock.namelist()}
            files |= {name: source.encode() for name, source in _STAND_INS.items()} | sources
            for name, content in files.items():
                ours.writestr(name, content)
        run_node(_TOOLS / "compile.mjs", modules, archive, _TOOLS / "trim.py", library, cwd=folder)
        (folder / "library.js").write_bytes(packed("library", library.read_bytes()))
        archive.unlink()
        library.unlink()

    tools = (Path(__file__), _TOOLS / "compile.mjs", _TOOLS / "trim.py")
    key = digest(
        modules.parent.name.encode(), *map(Path.read_bytes, tools), *map(str.encode, sources), *sources.values()
    )
    return (cached("library", key, compile_library) / "library.js").read_bytes()


def model_part(rules: Rules) -> bytes:
    """The validated model itself, so that the browser needs no second loader."""
    catalogue = {
        key: text for key, text in load_catalogue().items() if not key.startswith(("site.", "rules.", "command."))
    }
    stream = io.BytesIO()
    pickler = pickle.Pickler(stream, protocol=5)
    # Without the memo, the bytes do not depend on which equal strings happen to be one object.
    pickler.fast = True
    pickler.dump((replace(rules), catalogue))
    return packed("model", stream.getvalue())
