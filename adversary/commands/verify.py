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
    """Check a pricing, attack or bound file, or a shipped record by name. Raise CheckFailed if it is wrong.

    An attack on a user's algorithm needs that `algorithm` named again. An attack or a bound is held to the rules
    that it states, and to `max_weight` and `restrict`, which is how a predicate of the user's own is named again.
    A guarantee must cover those rules, if any are given.
    With a `scenario`, the edges of an attack must be those that it gives to the attack's requests.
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
