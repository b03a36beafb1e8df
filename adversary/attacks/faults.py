"""Report a broken rule with the smallest instance that shows it."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from adversary.attacks.floors import BelowGuarantee
from adversary.attacks.shrinking import numbered_by_arrival, shrink
from adversary.attacks.timeline import timeline_text
from adversary.common.rounding import graph_size
from adversary.formats.instance import write_instance
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import CheckFailed, OutOfTime
from algorithms.basics.limits import MAX_LISTED_EDGES
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.user.referee import RuleBroken
from search_spaces.rules.rules import USUAL_RULES, Rules

SHRINKING_SECONDS = 30  # a user is waiting for the report, so the smallest found by then will do
TINY = 12  # vertices; an algorithm that does not return on so few is taken never to return


def was_only_slow(fault: RuleBroken) -> bool:
    return fault.kind == "time" and fault.instance.vertex_count > TINY


@contextmanager
def reporting_faults(algorithm: Algorithm, evidence: Path, rules: Rules = USUAL_RULES) -> Iterator[None]:
    """Turn a broken rule or an impossible result into a CheckFailed, with its instance saved to `evidence`."""
    try:
        yield
    except OutOfTime:
        raise CheckFailed("the time limit, which --trial-time sets, passed before the play ended.") from None
    except BelowGuarantee as fault:
        raise CheckFailed(f"{fault}\n{_saved(fault.instance, evidence)}") from None
    except RuleBroken as fault:
        rules = rules.against(algorithm)
        least = _smallest(algorithm, fault, rules)
        instance = numbered_by_arrival(least.instance, rules.times_matter)
        timeline = timeline_text(instance, rules=rules)
        heading = "The instance" if fault.kind == "time" else "The smallest instance that shows it"
        size = f"{heading} has {graph_size(instance.vertex_count, instance.edge_count)}."
        lines = str(least), size, timeline, _saved(instance, evidence), "It gets no score."
        raise CheckFailed("\n".join(filter(None, lines))) from None


def _saved(instance: Instance, path: Path) -> str:
    if instance.edge_count > MAX_LISTED_EDGES // 10:
        return "The instance is too large to save."
    try:
        write_instance(path, instance)
    except OSError as error:
        return f"The instance could not be saved to {path}: {error.strerror}."
    return f"Saved the instance to {path}"


def _smallest(algorithm: Algorithm, fault: RuleBroken, rules: Rules) -> RuleBroken:
    least = fault

    def shows_it(instance: Instance) -> bool:
        nonlocal least
        if not rules.allow(instance):
            return False
        try:
            algorithm.play(instance, seed=fault.seed)
        except RuleBroken as again:
            least = again if again.kind == fault.kind else least
            return least is again
        return False

    if fault.kind != "time":
        shrink(fault.instance, shows_it, Deadline.after(SHRINKING_SECONDS), tick=rules.tick)
    return least
