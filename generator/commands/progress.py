"""One line on a terminal that says how far long work has got."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from ..engine.progress import Progress
from ..engine.wording import Wording

_QUIET_SECONDS, _EVERY_SECONDS = 0.7, 0.2


class ProgressLine:
    """A thread draws it, so that the seconds tick on through steps that cannot report."""

    def __init__(self, say: Wording) -> None:
        self.say = say
        self.latest: Progress | None = None

    def show(self, progress: Progress) -> None:
        self.latest = progress

    @contextmanager
    def shown(self) -> Iterator[None]:
        if not sys.stderr.isatty():
            yield
            return
        done = threading.Event()
        painter = threading.Thread(target=self._paint, args=(done,), daemon=True)
        painter.start()
        try:
            yield
        finally:
            done.set()
            painter.join()

    def _paint(self, done: threading.Event) -> None:
        start, longest = time.monotonic(), 0
        done.wait(_QUIET_SECONDS)
        while not done.is_set():
            stage, count, total = self.latest or Progress("command.progress.opening")
            share = f" {100 * count // total}%" if total else ""
            line = self.say(
                "command.progress.line", stage=self.say(stage), share=share, seconds=round(time.monotonic() - start)
            )
            longest = max(longest, len(line))
            print(f"\r{line:{longest}}", end="", file=sys.stderr, flush=True)
            done.wait(_EVERY_SECONDS)
        if longest:
            print(f"\r{'':{longest}}\r", end="", file=sys.stderr, flush=True)
