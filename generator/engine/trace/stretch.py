"""One stretch of equal limit, judged on every sweep that reaches it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..law.mask import Mask, Stretch
from ..law.model import Span, level_label
from ..verdict import Doubt, Verdict, deciding_doubts, from_db, is_over, margin_db, to_db, verdict_between
from ..wording import Message
from .allowances import allowances, doubt
from .bounds import around, extent
from .integrate import TOUCHING_MHZ
from .setup import Circumstances, examine
from .spectrum import LOWEST_MILLIWATTS, Spectrum
from .windows import STEPS_PER_MHZ, Peak, Steps
from .witness import Evidence, Part, Witness

# With its floor this far under a limit, an analyser adds 1 dB to a level at that limit.
FLOOR_BELOW_LIMIT_DB = 6


@dataclass(frozen=True)
class StretchResult:
    """`level_dbm` is the reading, and the truth lies between `lower_dbm` and `upper_dbm`; None is no bound.

    `doubts` name why the verdict is not a pass or a fail, and `questions` say the same to the user. `allowed_for`
    is what widened the bounds. `curve` is the thinned level in dBm, and `unmeasured` where no sweep gives a bound.
    """

    stretch: Stretch
    verdict: Verdict
    doubts: tuple[str, ...] = ()
    level_dbm: float | None = None
    at_mhz: float | None = None
    curve: Sequence[tuple[float, float] | None] = ()
    lower_dbm: float | None = None
    upper_dbm: float | None = None
    questions: tuple[Message, ...] = ()
    allowed_for: tuple[Doubt, ...] = ()
    unmeasured: tuple[Span, ...] = ()

    @property
    def margin_db(self) -> float | None:
        return None if self.level_dbm is None else margin_db(self.stretch.limit.dbm, self.level_dbm)


def judge_stretch(
    stretch: Stretch, mask: Mask, spectra: Sequence[Spectrum], uncertainty_db: float, duty_db: float
) -> StretchResult:
    """One stretch alone, with no look at the set-up. `duty_db` raises time averages to the level in a burst."""
    uncertain = doubt("uncertainty", uncertainty_db, uncertainty_db)
    return weigh_stretch(stretch, mask, examine(spectra, mask)[0], Circumstances((uncertain,), duty_db, bool(duty_db)))


def weigh_stretch(stretch: Stretch, mask: Mask, evidence: Sequence[Evidence], known: Circumstances) -> StretchResult:
    steps = Steps(stretch.span, stretch.limit.bandwidth_mhz)
    witnesses = [Witness(parts, stretch, mask, steps) for parts in _accounts(stretch, mask, evidence, known)]
    if not any(max(each.reading).milliwatts for each in witnesses):
        nothing = doubt("not_measured")
        return StretchResult(
            stretch, "incomplete", (nothing.name,), questions=(nothing.text,), unmeasured=(stretch.span,)
        )
    return _Hearing(stretch, steps, witnesses, known).result()


def _accounts(stretch: Stretch, mask: Mask, evidence: Sequence[Evidence], known: Circumstances) -> list[list[Part]]:
    """Each sweep alone, and sweeps joined end to end for the windows that straddle a joint."""
    low, high = stretch.span
    alone = []
    for each in evidence:
        covered = extent(each.spectrum)
        if covered and covered.overlap(stretch.span) > TOUCHING_MHZ:
            span = Span(
                low if covered.low < low + TOUCHING_MHZ else covered.low,
                high if covered.high > high - TOUCHING_MHZ else covered.high,
            )
            allowed = allowances(each.spectrum, stretch, known.in_bursts)
            if each.misses_carrier and stretch.span.overlap(mask.station.block):
                allowed = allowed._replace(doubts=(doubt("misses_carrier"), *allowed.doubts))
            alone.append(Part(each, span, allowed))
    partial = [part for part in alone if part.span != stretch.span]
    # The second chain keeps a quiet sweep of the whole stretch from speaking for the joints of louder ones.
    chains = [_joined(some) for some in ([alone, partial] if len(partial) < len(alone) else [alone]) if partial]
    return [[part] for part in alone] + [chain for chain in chains if len(chain) > 1]


def _joined(parts: Sequence[Part]) -> list[Part]:
    """Where sweeps overlap: a sound one first, then the one with less power, since noise and leakage only add."""

    def preference(part: Part) -> tuple[bool, float]:
        spectrum = part.evidence.spectrum
        powers = spectrum.powers[around(spectrum, part.span)]
        return bool(part.blind_spans), sum(powers) / len(powers) / spectrum.noise_width_mhz

    chain: list[Part] = []
    for span in map(Span._make, pairwise(sorted({edge for part in parts for edge in part.span}))):
        options = [part._replace(span=span) for part in parts if part.span.holds(span)]
        if options and span.width > TOUCHING_MHZ:
            best = min(options, key=preference)
            if chain and chain[-1].evidence is best.evidence:
                best = best._replace(span=Span(chain.pop().span.low, span.high))
            chain.append(best)
    return chain


class _Hearing:
    """All witnesses of one stretch together. Levels are milliwatts as measured, before `known` is applied."""

    def __init__(self, stretch: Stretch, steps: Steps, witnesses: Sequence[Witness], known: Circumstances) -> None:
        self.stretch, self.steps, self.witnesses, self.known = stretch, steps, witnesses, known
        self.limit_dbm = stretch.limit.dbm - known.gain_db
        self.raises_db = sum(each.raises_db for each in known.doubts if math.isfinite(each.raises_db))
        self.lowers_db = sum(each.lowers_db for each in known.doubts)
        # The best bound at each step, from the witnesses that are not blind there.
        bounds = (
            [math.inf if cause else level for level, cause in zip(w.upper, w.blind, strict=True)] for w in witnesses
        )
        self.best = [min(levels) for levels in zip(*bounds, strict=True)]
        self.excused = [self._excused(each) for each in witnesses]

    def _located(self, peak: Peak) -> float:
        """A window that one narrow signal fills is named by that signal's frequency, and any other by its centre."""
        reach, (low, high) = self.steps.width / 2, self.stretch.span
        for spectrum in (part.evidence.spectrum for each in self.witnesses for part in each.parts):
            inside = spectrum.between(max(low, peak.mhz - reach), min(high, peak.mhz + reach))
            powers = spectrum.powers[inside]
            if powers and peak.milliwatts / 2 < max(powers) <= peak.milliwatts * 2 and spectrum.rbw_mhz < reach:
                return float(spectrum.mhz[inside][powers.index(max(powers))])
        return peak.mhz

    def _is_over(self, milliwatts: float, by_db: float = 0) -> bool:
        return milliwatts > 0 and is_over(self.limit_dbm - by_db - to_db(milliwatts))

    def _excused(self, witness: Witness) -> set[int]:
        """The steps where its own noise or skirt explains its excess, and another witness shows that there is none."""
        if len(self.witnesses) == 1 or not self._is_over(max(witness.upper), self.raises_db):
            return set()
        return {
            step
            for step, best in enumerate(self.best)
            if best < witness.upper[step]
            and self._is_over(witness.upper[step], self.raises_db)
            and not self._is_over(best, self.raises_db)
            and not self._is_over(witness.unexplained[step], self.raises_db)
        }

    def result(self) -> StretchResult:
        heard = list(zip(self.witnesses, self.excused, strict=True))
        every = range(self.steps.count)
        reading = [
            max((w.reading[at] for w, excused in heard if at not in excused), default=Peak(0, 0)) for at in every
        ]
        highest, nth, step = max(
            (w.unexplained[at] if at in excused else w.upper[at], nth, at)
            for nth, (w, excused) in enumerate(heard)
            for at in every
        )
        unbounded = [each for each in self.known.doubts if math.isinf(each.raises_db)]
        blind = [at for at in every if math.isinf(self.best[at])]
        top = max(highest, *(level for level in self.best if math.isfinite(level)), LOWEST_MILLIWATTS)
        upper = math.inf if blind or unbounded else to_db(top) + self.raises_db
        lower, proof = self._lower_bound()
        verdict = verdict_between(self.limit_dbm - upper, self.limit_dbm - lower)

        doubts: list[Doubt] = []
        if verdict == "incomplete":
            doubts = [*unbounded, *self._why_blind(blind)]
            if self._is_over(highest, self.raises_db):
                doubts += self._why_open(self.witnesses[nth], step, bool(blind))
        doubts = list({each.name: each for each in doubts}.values())
        shown, gain = proof if verdict == "fail" else max(reading), self.known.gain_db
        return StretchResult(
            self.stretch,
            verdict,
            tuple(each.name for each in doubts),
            to_db(max(shown.milliwatts, LOWEST_MILLIWATTS)) + gain,
            self._located(shown),
            self._curve(reading),
            lower + gain if math.isfinite(lower) else None,
            upper + gain if math.isfinite(upper) else None,
            tuple(each.text for each in doubts),
            tuple(each for part in self.witnesses[nth].parts_at(step) for each in part.allowed.doubts),
            self._spans(blind),
        )

    def _lower_bound(self) -> tuple[float, Peak]:
        """In dBm, with the reading that proves it. Only windows that could decide are worked out again."""
        best, proof = 0.0, Peak(0, 0)
        for witness in sorted(self.witnesses, key=lambda each: max(each.reading), reverse=True):
            top = max(witness.reading)
            if best and (
                top.milliwatts <= best or self._is_over(best, -self.lowers_db) or not self._is_over(top.milliwatts)
            ):
                break
            deciding = [at for at, peak in enumerate(witness.reading) if peak == top or self._is_over(peak.milliwatts)]
            lower = witness.lower(self.steps.under(deciding[0], deciding[-1]))
            if max(lower).milliwatts > best:
                best = max(lower).milliwatts
                proven = (at for at, peak in enumerate(lower) if self._is_over(peak.milliwatts, -self.lowers_db))
                proof = max((witness.reading[at] for at in proven), default=top)
        return to_db(best) - self.lowers_db if best else -math.inf, proof

    def _why_blind(self, steps: Sequence[int]) -> list[Doubt]:
        """That one sweep ends is no cause where another goes on."""
        found = []
        for at in steps:
            causes = [cause for witness in self.witnesses if (cause := witness.blind[at])]
            found += [cause for cause in causes if cause.name != "not_covered"][:1] or causes[:1]
        return found

    def _why_open(self, witness: Witness, step: int, is_blind: bool) -> list[Doubt]:
        """Why the witness with the highest bound neither passes nor fails."""
        reading, parts = witness.reading[step].milliwatts, witness.parts_at(step)
        margin = self.limit_dbm - to_db(max(reading, LOWEST_MILLIWATTS))
        own = [each for part in parts for each in part.allowed.doubts]
        weighed = [each for each in (*own, *self.known.doubts) if margin < 0 or math.isfinite(each.raises_db)]
        if margin >= 0:
            found = [*deciding_doubts(margin, weighed), *([doubt("edge")] if witness.edge_matters(step) else [])]
        else:
            found = self._explanations(witness, step) or ([] if is_blind else list(deciding_doubts(margin, weighed)))
            found += [each for each in weighed if math.isinf(each.lowers_db)]
        if not self._is_over(self.best[step], self.raises_db) and math.isfinite(self.best[step]):
            found.append(doubt("disagree", file=parts[0].evidence.spectrum.name))
        return found if found or is_blind else [doubt("unproven")]

    def _explanations(self, witness: Witness, step: int) -> list[Doubt]:
        within = self.steps.under(step, step)
        for noise, skirts in ((False, False), (True, False), (False, True), (True, True)):
            if not self._is_over(witness.without(within, noise, skirts)):
                if not (noise or skirts):
                    return [doubt("unproven")] if not witness.blind[step] else []
                floors = [self._floor_doubt(part.evidence) for part in witness.parts_at(step) if part.evidence.floor]
                return (floors[:1] if noise else []) + ([doubt("skirt")] if skirts else [])
        return []

    def _floor_doubt(self, evidence: Evidence) -> Doubt:
        spectrum, floor, width = evidence.spectrum, evidence.floor, self.stretch.limit.bandwidth_mhz
        assert floor
        found = to_db(floor.typical * width / spectrum.noise_width_mhz) + self.known.gain_db
        needed = self.stretch.limit.dbm - FLOOR_BELOW_LIMIT_DB
        levels = {"floor": level_label(round(found, 1), width), "needed": level_label(needed, width)}
        return doubt("noise" if floor.stated else "floor", lower_by=max(0.0, found - needed), **levels)

    def _curve(self, reading: Sequence[Peak]) -> list[tuple[float, float] | None]:
        """No window is centred near an end of the stretch, so the outermost one stands for that part."""
        (low, high), factor = self.stretch.span, from_db(self.known.gain_db)
        count = max(1, round((high - low) * STEPS_PER_MHZ))
        centres = [low + (high - low) * (index + 0.5) / count for index in range(count)]
        levels = [reading[self.steps.at(mhz)].milliwatts for mhz in centres]
        return [
            (mhz, to_db(level * factor)) if level > LOWEST_MILLIWATTS else None
            for mhz, level in zip(centres, levels, strict=True)
        ]

    def _spans(self, steps: Sequence[int]) -> tuple[Span, ...]:
        spans: list[Span] = []
        for at in steps:
            span = self.steps.under(at, at)
            spans.append(Span(spans.pop().low, span.high) if spans and spans[-1].high >= span.low else span)
        return tuple(spans)
