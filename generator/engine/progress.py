"""Long work as a generator, so that whoever runs it can show how far it is, turn to other things, or stop."""

from collections.abc import Callable, Generator
from typing import NamedTuple, TypeVar

Result = TypeVar("Result")


class Progress(NamedTuple):
    """`stage` is a message key. `total` is 0 where it is not known."""

    stage: str
    done: int = 0
    total: int = 0


Work = Generator[Progress, None, Result]


def finish(work: Work[Result], report: Callable[[Progress], None] | None = None) -> Result:
    while True:
        try:
            progress = next(work)
        except StopIteration as stop:
            result: Result = stop.value
            return result
        if report:
            report(progress)
