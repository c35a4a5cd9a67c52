"""One of the user's trace files on its way from bytes to a spectrum."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ..analysers.correction import read_correction
from ..analysers.reader import read_trace
from ..analysers.sweep import TraceFile
from ..errors import InputError, Problem
from ..law.model import Rules, Span
from .settings import read_settings
from .spectrum import Spectrum, make_spectrum
from .understanding import Understanding, understand, understand_all


@dataclass(frozen=True, eq=False)
class Upload:
    """A user's file."""

    name: str
    data: bytes

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


@dataclass(frozen=True, eq=False)
class TraceSource:
    """As far as the file got: `problems` say why there is no `spectrum`, or not even an `understanding`."""

    upload: Upload
    correction: Upload | None
    understanding: Understanding | None
    spectrum: Spectrum | None
    problems: tuple[Problem, ...]
    more: tuple[Spectrum, ...] = ()

    @property
    def spectra(self) -> tuple[Spectrum, ...]:
        """One for each sweep that is judged."""
        return (self.spectrum, *self.more) if self.spectrum else ()


def open_trace(
    rules: Rules,
    upload: Upload,
    settings: object,
    correction: Upload | None = None,
    file: TraceFile | None = None,
    sheets: Sequence[str] = (),
    reach: Span | None = None,
) -> TraceSource:
    """Pass `file` to spare reading the same bytes again, and `reach` if the mask goes beyond the band."""
    understood, whole = None, rules.spans["mask"]
    try:
        understood = understand(file or read_trace(upload.data, sheets), read_settings(settings), whole)
        table = (
            read_correction(correction.data, reach or whole, understood.settings.correction_table, sheets)
            if correction
            else None
        )
        first, *more = (
            make_spectrum(upload.name, each, table, reach or whole) for each in understand_all(understood, whole)
        )
        return TraceSource(upload, correction, understood, first, (), tuple(more))
    except InputError as error:
        return TraceSource(upload, correction, understood, None, error.problems)
