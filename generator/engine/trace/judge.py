"""Measured spectra against a mask. The method is this project's own: the rulebook prescribes none."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..errors import excerpt
from ..law.mask import Mask
from ..law.model import Span, joined_spans
from ..law.scenario import Measurement
from ..verdict import Outcome, combine, to_db
from ..wording import Message, msg
from .setup import circumstances, examine, offsets_in_both, one_for_each_file
from .spectrum import Spectrum
from .stretch import StretchResult, weigh_stretch

_NAMES_SHOWN = 12


@dataclass(frozen=True)
class TraceCheck:
    """`gain_db` is what the duty cycle and the ports added to every level."""

    outcome: Outcome
    stretches: tuple[StretchResult, ...]
    warnings: tuple[Message, ...]
    gain_db: float = 0.0


def check_spectra(
    mask: Mask,
    spectra: Sequence[Spectrum],
    measurement: Measurement,
    declared_dbm: float | None = None,
    ask_ports: bool = False,
) -> TraceCheck:
    """`declared_dbm` is the highest in-block level of the declared carriers.

    With `ask_ports`, an AAS station's trace is not taken for the whole cell until the user says so.
    """
    evidence, in_block = examine(spectra, mask)
    known = circumstances(mask, spectra, measurement, in_block, declared_dbm, ask_ports)
    results = tuple(weigh_stretch(each, mask, evidence, known) for each in mask.stretches)
    files = one_for_each_file(spectra)
    parts = [Outcome(each.verdict, each.margin_db, (), each.stretch.readings, at_mhz=each.at_mhz) for each in results]
    outcome = replace(
        combine(parts),
        assumptions=(*_assumptions(mask, files, measurement), *_allowed_for(results), *mask.assumptions),
        questions=_questions(results, [each.text for each in known.doubts]),
        unjudged=tuple(text for each in files for text in _unjudged(each, spectra)),
    )
    unread = [
        msg("trace.in_file", file=each.name, text=more)
        for each in files
        if (more := each.understanding.file.unjudged) and each.understanding.settings.trace is None
    ]
    return TraceCheck(outcome.asking(unread), results, _warnings(mask, spectra, measurement), known.gain_db)


def _questions(results: Sequence[StretchResult], general: Sequence[Message]) -> tuple[Message, ...]:
    """Each once, with the ranges that it concerns. Those about the whole set-up come first."""
    asked: dict[str, tuple[Message, list[Span]]] = {}
    for result in results:
        for question in result.questions:
            asked.setdefault(repr(question), (question, []))[1].append(result.stretch.span)
    whole = [text for text, _ in asked.values() if text in general and text.key != "trace.doubt.uncertainty"]
    local = [(text, joined_spans(spans)) for text, spans in asked.values() if text not in whole]
    return (*whole, *(msg("trace.where", where=[span.label for span in spans], text=text) for text, spans in local))


def _allowed_for(results: Sequence[StretchResult]) -> list[Message]:
    """The allowances that a pass has survived."""
    largest: dict[str, float] = {}
    for each in (doubt for result in results if result.verdict == "pass" for doubt in result.allowed_for):
        if math.isfinite(each.raises_db) and round(each.raises_db, 1):
            largest[each.name] = max(each.raises_db, largest.get(each.name, 0))
    named = [msg(f"trace.allowed.{name}", decibels=decibels) for name, decibels in largest.items()]
    return [msg("trace.assume.allowed", what=named)] if named else []


def _unjudged(first: Spectrum, spectra: Sequence[Spectrum]) -> list[Message]:
    understood, found = first.understanding, []
    own = [each for each in spectra if each.understanding.settings is understood.settings]
    left = [s.name for at, s in enumerate(understood.file.sweeps) if at not in understood.judged and not s.derived]
    for key, names in (("not_picked", [] if understood.sweep.derived else left), ("blank", understood.file.skipped)):
        if names:
            shown = [*map(excerpt, names[:_NAMES_SHOWN]), *(["…"] if len(names) > _NAMES_SHOWN else [])]
            found.append(msg(f"trace.left.{key}", names=shown))
    if unread := sorted(mhz for each in own for mhz in each.unread):
        found.append(msg("trace.left.unread", count=len(unread), mhz=round(unread[0], 6)))
    if first.trimmed:
        found.append(msg("trace.left.beyond_table"))
    elif not any(each.mhz for each in own):
        found.append(msg("trace.left.elsewhere"))
    if understood.file.unjudged and understood.settings.trace is not None:
        found.append(msg("trace.left.more_data"))
    return [msg("trace.in_file", file=first.name, text=text) for text in found]


def _warnings(mask: Mask, spectra: Sequence[Spectrum], measurement: Measurement) -> tuple[Message, ...]:
    peaks = dict.fromkeys(each.name for each in spectra if each.understanding.detector == "peak")
    found = [msg("trace.peak", file=name) for name in peaks]
    found += [
        msg("trace.two_offsets", file=name, own=own, added=added)
        for name, (own, added) in offsets_in_both(spectra).items()
    ]
    is_total = all(each.understanding.sweep.radiated for each in spectra)
    if mask.station.antenna == "aas" and not measurement.ports and not is_total:
        found.append(msg("trace.whole_cell"))
    return tuple(found)


def _assumptions(mask: Mask, files: Sequence[Spectrum], measurement: Measurement) -> list[Message]:
    antenna, ports = mask.station.antenna, measurement.ports or 1
    found = [msg("trace.assume.full_load")]
    if ports > 1:
        found.append(msg(f"trace.assume.ports.{antenna}", ports=ports, raised=to_db(ports)))
    if ports == 1 or antenna != "aas":
        found.append(msg(f"trace.assume.quantity.{antenna}"))
    for spectrum in files:
        unit = spectrum.understanding.inferred_unit
        holds = {"no_correction": not spectrum.corrected, "frequency_unit": unit}
        found += [msg(f"trace.assume.{name}", file=spectrum.name, unit=unit) for name, held in holds.items() if held]
    if duty := measurement.duty_cycle_percent:
        found.append(msg("trace.assume.duty", percent=duty, raised=to_db(100 / duty)))
    elif measurement.gated:
        found.append(msg("trace.assume.gated"))
    key = "uncertainty" if measurement.uncertainty_db else "no_uncertainty"
    return [*found, msg(f"trace.assume.{key}", decibels=measurement.uncertainty_db)]
