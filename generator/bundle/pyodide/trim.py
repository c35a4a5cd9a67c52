"""Runs inside Pyodide at build time: zips the bytecode of just the modules that start-up and the engine load."""

import importlib
import importlib.util
import marshal
import sys

# Codecs load only when a file needs them, and `traceback` only when something has gone wrong.
LAZY = ["traceback", "pickle", *(f"encodings.{name}" for name in ("ascii", "latin_1", "cp437", "cp1250", "cp1251"))]
LAZY += [f"encodings.utf_{name}" for name in ("16", "16_le", "16_be", "32")]


def main() -> None:
    for name in ("generator.engine.calculator.session", *LAZY):
        importlib.import_module(name)
    archive = next(path for path in sys.path if path.endswith(".zip"))
    files = {getattr(module, "__file__", None) or "" for module in sys.modules.values()}
    needed = sorted(file.removeprefix(f"{archive}/") for file in files if file.startswith(archive))

    import zipfile

    with zipfile.ZipFile(archive) as sources, zipfile.ZipFile("/tmp/library.zip", "w") as library:
        for name in needed:
            # Pyodide's C core reads the docstrings of this one module.
            code = compile(sources.read(name), name, "exec", optimize=1 if "_core_docs" in name else 2)
            unchecked_header = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
            library.writestr(zipfile.ZipInfo(f"{name}c"), unchecked_header + marshal.dumps(code))
        for name in sources.namelist():
            if name.startswith("generator/") and name.endswith(".json"):
                library.writestr(zipfile.ZipInfo(name), sources.read(name))


if __name__ == "__main__":
    main()
