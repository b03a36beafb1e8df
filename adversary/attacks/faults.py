"""Report a broken rule with the smallest instance that shows it."""

from contextlib import suppress
from pathlib import Path
from typing import Self

from adversary.attacks.floors import BelowGuarantee
from adversary.attacks.shrinking.removing import numbered_by_arrival, shrink
from adversary.attacks.timeline import timeline_text
from adversary.common.process.time_limit import time_limit
from adversary.common.rounding import graph_size
from adversary.formats.instance import write_instance
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import CheckFailed, OutOfTime
from algorithms.basics.limits import MAX_LISTED_EDGES
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.user.referee import RuleBroken
from search_spaces.rules.rules import Rules

SHRINKING_SECONDS = 30  # a user is waiting for the report, so the smallest found by then will do
SUSPICIOUS_CALL = 2  # seconds; a play that was given up in a longer call is tried again, to see whether it hangs
TINY = 12  # vertices; an algorithm that does not return on so few is taken never to return
NOT_SHRUNK = "time", "hang", "crash"  # kinds of fault for which each attempt would cost a time limit, or a process


class Faulty(CheckFailed):
    """The report that an algorithm broke a rule, or got less than its guarantee. A broken rule is kept in `fault`."""

    fault: RuleBroken | None = None

    @classmethod
    def of_a_ratio(cls, fault: BelowGuarantee, evidence: Path) -> Self:
        return cls(f"{fault}\n{_saved(fault.instance, evidence)}")

    @classmethod
    def of_a_rule(cls, fault: RuleBroken, rules: Rules, evidence: Path, notes: tuple[str, ...] = ()) -> Self:
        instance = numbered_by_arrival(fault.instance, rules.times_matter)
        heading = "The instance" if fault.kind in NOT_SHRUNK else "The smallest instance that shows it"
        size = f"{heading} has {graph_size(instance.vertex_count, instance.edge_count)}."
        lines = [
            str(fault),
            size,
            timeline_text(instance, rules=rules),
            _saved(instance, evidence),
            *notes,
            "It gets no score.",
        ]
        report = cls("\n".join(filter(None, lines)))
        report.fault = fault
        return report


def was_only_slow(fault: RuleBroken) -> bool:
    return fault.kind == "time" and fault.instance.vertex_count > TINY


def is_hang(fault: BaseException | None, hang_seconds: float) -> bool:
    """Return whether the fault is that of a play which was stopped after one call had taken `hang_seconds`."""
    return isinstance(fault, RuleBroken) and fault.kind == "time" and fault.stuck >= hang_seconds


def require_no_hang(algorithm: Algorithm, stop: RuleBroken, seconds: float, hang_seconds: float) -> None:
    """Repeat a play that was stopped after `seconds`. Raise the fault if it hangs, and return if it was only slow.

    The first play may have been slow only because it imported or compiled something.
    """
    if stop.stuck >= min(SUSPICIOUS_CALL, hang_seconds):
        try:
            with suppress(OutOfTime), time_limit(seconds + hang_seconds):
                for side in algorithm.sides:
                    side.play(stop.instance, seed=stop.seed)
        except RuleBroken as again:
            if again.kind != "time" or is_hang(again, hang_seconds):
                raise


def _saved(instance: Instance, path: Path) -> str:
    """Save the instance if that is possible, and return a sentence that says what happened."""
    if instance.edge_count > MAX_LISTED_EDGES // 10:
        return "The instance is too large to save."
    try:
        write_instance(path, instance)
    except OSError as error:
        return f"The instance could not be saved to {path}: {error.strerror}."
    return f"Saved the instance to {path}"


def smallest_fault(algorithm: Algorithm, fault: RuleBroken, rules: Rules) -> RuleBroken:
    """Return the same kind of fault on the smallest part of its instance that still shows it."""
    least = fault

    def shows_it(instance: Instance) -> bool:
        nonlocal least
        if not rules.allow(instance):
            return False
        try:
            for side in algorithm.sides:
                side.play(instance, seed=fault.seed)
        except RuleBroken as again:
            least = again if again.kind == fault.kind else least
            return least is again
        return False

    shrink(fault.instance, shows_it, Deadline.after(SHRINKING_SECONDS), rules=rules)
    return least
