"""Terminals against the in-block limits for terminal stations."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..law.model import Limit, Rules, Span
from ..law.plan import Plan
from ..law.scenario import Terminal
from ..verdict import Outcome, Verdict, combine, least, margin_db, to_db, weigh
from ..wording import Message, msg
from .placement import mode_doubts, wrong_duplex


@dataclass(frozen=True)
class TerminalLevel:
    """`level_dbm` is in the limit's bandwidth; None if the user gave no power of that kind."""

    limit: Limit
    level_dbm: float | None

    @property
    def margin_db(self) -> float | None:
        return None if self.level_dbm is None else margin_db(self.limit.dbm, self.level_dbm)


@dataclass(frozen=True)
class TerminalResult:
    terminal: Terminal
    verdict: Verdict
    margin_db: float | None
    levels: tuple[TerminalLevel, ...]
    problem: Message | None = None


@dataclass(frozen=True)
class TerminalCheck:
    outcome: Outcome
    terminals: tuple[TerminalResult, ...]


def terminal_limits(rules: Rules) -> list[Limit]:
    return [rules.limits[name] for name in rules.mask.terminal.limits]


def terminal_blocks(rules: Rules, plan: Plan, operator: str) -> list[Span]:
    return [
        assignment.uplink or assignment.block
        for assignment in plan.assignments
        if assignment.operator == operator and rules.mask.modes[assignment.mode].terminal
    ]


def check_terminals(rules: Rules, plan: Plan, terminals: Sequence[Terminal]) -> TerminalCheck:
    results = tuple(_check(rules, plan, terminal) for terminal in terminals)
    parts = [
        Outcome(
            each.verdict,
            each.margin_db,
            (
                msg("terminal.even_spread" if each.terminal.channel.widest_mhz is None else "terminal.no_spread"),
                *filter(None, [each.terminal.channel.note]),
            ),
            (rules.mask.terminal.reading,),
            (msg("terminal.problem", number=number, text=each.problem),) if each.verdict == "incomplete" else (),
            at_mhz=each.terminal.channel.centre_mhz,
        )
        for number, each in enumerate(results, 1)
    ]
    return TerminalCheck(combine(parts), results)


def _check(rules: Rules, plan: Plan, terminal: Terminal) -> TerminalResult:
    channel, holder = terminal.channel, plan.holder(terminal.channel.span)
    unchecked = tuple(TerminalLevel(limit, None) for limit in terminal_limits(rules))
    if not (holder and any(block.holds(channel.span) for block in terminal_blocks(rules, plan, terminal.operator))):
        problem = msg("terminal.outside", channel=channel.span.label, operator=terminal.operator)
        return TerminalResult(terminal, "fail", None, unchecked, problem)
    if wrong := wrong_duplex(channel, holder.mode, rules.mask.modes[holder.mode].source):
        return TerminalResult(terminal, "fail", None, unchecked, wrong)
    levels = tuple(TerminalLevel(limit, _level(terminal, limit)) for limit in terminal_limits(rules))
    margin = least(level.margin_db for level in levels)
    if margin is None:
        return TerminalResult(terminal, "incomplete", None, unchecked, msg("terminal.no_power"))
    verdict, questions = weigh(margin, mode_doubts(channel, holder.mode))
    return TerminalResult(terminal, verdict, margin, levels, questions[0].text if questions else None)


def _level(terminal: Terminal, limit: Limit) -> float | None:
    """A terminal can put its whole power into a few resource blocks, unless the user says how wide it is."""
    total, channel = terminal.powers_dbm.get(limit.quantity), terminal.channel
    share = min(1.0, limit.bandwidth_mhz / channel.occupied_mhz) if channel.widest_mhz is None else 1
    return None if total is None else total + to_db(share)
