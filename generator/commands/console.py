"""Output that survives any console, and the exit statuses."""

import codecs
import io
import json
import shutil
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, redirect_stdout
from pathlib import Path

from ..engine.alphabet import to_latin
from ..engine.errors import refuse
from ..engine.render.csv import to_csv
from ..engine.render.document import Block
from ..engine.render.text import to_text
from ..engine.verdict import Verdict
from ..engine.wording import Wording

DONE, BAD_INPUT = 0, 2
VERDICT_STATUS: dict[Verdict, int] = {"pass": 0, "fail": 1, "incomplete": 3}
_STAND_INS = str.maketrans(
    {
        "−": "-",
        "–": "-",
        "—": "-",
        "„": '"',
        "“": '"',
        "”": '"',
        "×": "x",
        "µ": "u",
        "→": "->",
        "≥": ">=",
        "≤": "<=",
        "đ": "dj",
        "Đ": "Dj",
    }
)


def _spell_plainly(error: UnicodeError) -> tuple[str, int]:
    """A minus sign must never become "?" on a console that lacks it."""
    assert isinstance(error, UnicodeEncodeError)
    latin = to_latin(error.object[error.start : error.end]).translate(_STAND_INS)
    letters = (letter for letter in unicodedata.normalize("NFKD", latin) if not unicodedata.combining(letter))
    return "".join(letter if letter.isascii() else "?" for letter in letters), error.end


def prepare_streams() -> None:
    codecs.register_error("spell-plainly", _spell_plainly)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell-plainly")


def tell(line: str) -> None:
    """Errors, warnings and progress, apart from the result."""
    print(line, file=sys.stderr, flush=True)


def print_blocks(blocks: Iterable[Block]) -> None:
    print(to_text(blocks, max(80, shutil.get_terminal_size((160, 24)).columns)))


def print_json(data: object, indent: int | None = None) -> None:
    is_utf8 = codecs.lookup(sys.stdout.encoding or "ascii").name == "utf-8"
    print(json.dumps(data, ensure_ascii=not is_utf8, allow_nan=False, indent=indent))


def print_file(text: str) -> None:
    """A document to be saved is UTF-8 whatever the console is."""
    print_bytes(text.encode(errors="replace"))


def print_bytes(data: bytes) -> None:
    sys.stdout.flush()
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()


@contextmanager
def output_to(path: Path | None, inputs: Iterable[str | Path | None]) -> Iterator[None]:
    """Sends the result to a file, which must not be one that it was made from."""
    if path is None:
        yield
        return
    if path.exists() and any(path.samefile(each) for each in inputs if each):
        raise refuse("command.out_is_input", "--out", path=str(path))
    try:
        with path.open("w", encoding="utf-8") as file, redirect_stdout(file):
            yield
    except OSError as error:
        raise refuse("command.cannot_save", "--out", path=str(path), reason=error.strerror) from None


def print_csv(rows: Iterable[Iterable[object]], say: Wording) -> None:
    # Excel needs the byte-order mark to read Serbian letters; programs reading English CSV trip on it.
    print_file(("" if say.language == "en" else "\ufeff") + to_csv(rows, say))
