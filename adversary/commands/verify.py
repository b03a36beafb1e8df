"""The command `verify`: hand a file to the checker for its kind of claim."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from adversary.checking.verifying import Verified, verify_attack, verify_bound, verify_pricing
from adversary.formats.documents import read_document
from adversary.loading.rules import Restrict, load_rules, rules_besides
from adversary.loading.scenarios import load_scenario
from adversary.loading.user_code import Named
from adversary.records.shipped import record_files
from adversary.tracking.context import Tracking
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.basics.options import option

USUAL_TRIAL_TIME = 600  # seconds for one play, which is more than a search gives its finalists


def verify_file(
    file: str | Path,
    algorithm: Named | None = None,
    *,
    restrict: Restrict = None,
    max_weight: float | None = None,
    optimum: str | None = None,
    scenario: Named | None = None,
    maximize: Named | None = None,
    against: Named | None = None,
    trial_time: float = USUAL_TRIAL_TIME,
    tracking: Tracking | None = None,
) -> Verified:
    """Check the claim of a pricing file, an attack file, a bound file or a shipped record.

    An attack or a bound must meet the rules that its file states, and also the rules that are given here. A guarantee
    must cover the rules that are given here. A file never runs code, so any code of your own that an attack depends on
    must be named again.

    Args:
        file: The path of the file, or the name of a shipped record.
        algorithm: The algorithm, if the file is an attack on an algorithm of your own.
        restrict: Further restrictions to check, including any function of your own that the search used.
        max_weight: The largest weight of an edge. Weights then range from 1 to this number. By default every edge
            weighs 1.
        optimum: The kind of optimum, "fractional" or "integral". The default is that of the attack or the scenario, and
            otherwise "fractional".
        scenario: The scenario of an attack. The attack's edges must be those that the scenario gives to its requests.
        maximize: The cost of an attack, if it is a function of your own.
        against: The algorithm with which an attack compares, if it is an algorithm of your own.
        trial_time: The number of seconds after which one play of your own algorithm counts as a hang.
        tracking: Where the result is logged, and how progress is reported.

    Returns:
        The claim that was confirmed, and the evidence for it.

    Raises:
        InputError: The file is malformed, an argument is invalid, or code that the attack needs was not named.
        CheckFailed: The claim is wrong, or does not hold under the given rules.
    """
    tracking, path = tracking or Tracking(), Path(file)
    node = read_document(path if path.exists() else record_files().get(str(file), path))
    kind = node.kind("pricing", "attack", "bound")
    if (maximize or against) and kind != "attack":
        raise InputError(f"{node.file} is a {kind} file. Only an attack has a cost, or is against another algorithm.")
    tracking.progress.phase(f"Checking the {kind}")
    try:
        if kind == "attack":
            asked = partial(rules_besides, restrict=restrict, max_weight=max_weight, optimum=optimum)
            with tracking.runner([algorithm], trial_time) as runner:
                return verify_attack(
                    node, algorithm, asked, load_scenario(scenario), (maximize, against), runner, tracking
                )
        if kind == "bound":
            verified = verify_bound(node, load_rules(restrict, max_weight, optimum, scenario), tracking)
        else:
            rules = load_rules(restrict, max_weight, optimum, scenario) if restrict or max_weight or scenario else None
            verified = verify_pricing(node, rules, tracking)
    except CheckFailed as failure:
        raise CheckFailed(f"{node.file}: {failure}") from None
    subject = "every algorithm" if kind == "bound" else verified.algorithm
    unused = f"{option('algorithm')} is not used: the proof is about {subject}."
    return replace(verified, notes=(unused,) if algorithm else ())
