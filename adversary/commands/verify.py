"""The command `verify`: hand a file to the checker for its kind of claim."""

import secrets
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import count
from pathlib import Path

import numpy as np

from adversary.attacks.compiled_check import require_same
from adversary.attacks.faults import reporting_faults
from adversary.attacks.floors import claimed_floor, require_floor
from adversary.common.display import Shown
from adversary.common.progress import SILENT, Progress
from adversary.common.rounding import counted, float_above, float_below
from adversary.common.time_limit import time_limit
from adversary.formats.attack import attack_document, parse_attack
from adversary.formats.bound import parse_bound
from adversary.formats.documents import Node, read_document, render
from adversary.formats.pricing import parse_pricing
from adversary.formats.scope import scope_of
from adversary.formats.work_limits import require_replayable
from adversary.loading.algorithms import load_algorithm, read_algorithm
from adversary.loading.rules import Restrict, load_rules, require_provable, rules_besides, unchecked_notes
from adversary.loading.sources import load_attack
from adversary.loading.user_code import Named
from adversary.play.replaying import USER_SECONDS, replay
from adversary.play.sandbox import fresh_process, require_fresh_chance
from adversary.proofs.attack import Stated, check_attack
from adversary.proofs.bound import check_bound
from adversary.proofs.guarantee import check_guarantee
from adversary.proofs.instance_set import SetCertificate, check_set
from adversary.proofs.restrictions import check_restrictions, check_weights
from adversary.records.shipped import identified, record_files
from adversary.records.shipped_bounds import require_possible_bound
from adversary.tracking.context import Tracking
from adversary.tracking.entries import Holds, attack_entry, bound_claim, bound_entry, contest_of, guarantee_entry
from algorithms.basics.arrays import Floats
from algorithms.basics.clock import now
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.builtin.registry import ALGORITHMS
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import affordable_draws
from algorithms.optimal.witness import Optimum
from search_spaces.rules.rules import ANY_WEIGHT, EQUAL_WAITS, Rules
from search_spaces.rules.traits import two_sides
from search_spaces.rules.wording import phrase_for

SECONDS_FOR_FRESH_DRAWS = 10  # of a slow algorithm, unless the file's own draws take longer


@dataclass(frozen=True)
class Verified(Shown):
    """A `claim` that its checker accepted. `margin` is that of a randomized algorithm's mean.

    `pricing` says which table was replayed or proved, whatever the file calls it. `restrict` has the restrictions that
    the instances of an attack or a bound were confirmed to meet, or to which a guarantee is limited.
    """

    claim: str
    value: float
    algorithm: str
    evidence: str
    margin: float
    run_id: str | None
    pricing: str | None = None
    restrict: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    #: In words, unless they are the usual ones: an attack's weights and kind of optimum, or a bound's contest.
    rules: str = ""
    holds: Holds | None = None


def verify_file(
    file: str | Path,
    algorithm: Named | None = None,
    *,
    restrict: Restrict = None,
    max_weight: float | None = None,
    optimum: str | None = None,
    tracking: Tracking | None = None,
) -> Verified:
    """Check a pricing, attack or bound file, or a shipped record by name. Raise CheckFailed if it is wrong.

    An attack on a user's algorithm needs that `algorithm` named again. An attack or a bound is held to the rules
    that it states, and to `max_weight` and `restrict`, which is how a predicate of the user's own is named again.
    """
    tracking, path = tracking or Tracking(), Path(file)
    node = read_document(path if path.exists() else record_files().get(str(file), path))
    kind = node.kind("pricing", "attack", "bound")
    if (restrict or max_weight or optimum) and kind == "pricing":
        raise InputError(f"{node.file} is a pricing file, which is checked under the rules that it states.")
    tracking.progress.phase(f"Checking the {kind}")
    try:
        if kind == "attack":
            asked = partial(rules_besides, restrict=restrict, max_weight=max_weight, optimum=optimum)
            return _attack(node, algorithm, asked, tracking)
        if kind == "bound":
            verified = _bound(node, load_rules(restrict, max_weight, optimum), tracking)
        else:
            verified = _pricing(node, tracking)
    except CheckFailed as failure:
        raise CheckFailed(f"{node.file}: {failure}") from None
    unused = f"-a is not used: the proof is about {'every algorithm' if kind == 'bound' else verified.algorithm}."
    return replace(verified, notes=(unused,) if algorithm else ())


def _pricing(node: Node, tracking: Tracking) -> Verified:
    pricing = identified(parse_pricing(node), Path(node.file).name)
    with node.blamed():
        proof = check_guarantee(pricing, partial(tracking.progress.update, "Checking the pricing"))
    evidence = f"Checked in integers over the whole domain. The least is {proof.where}."
    run_id = tracking.log(lambda: guarantee_entry("verify", pricing, {}))
    return Verified(
        claim="guarantee",
        value=float_below(pricing.guarantee),
        algorithm=pricing.algorithm,
        evidence=evidence,
        margin=0.0,
        run_id=run_id,
        pricing=pricing.name,
        restrict=(EQUAL_WAITS,) * pricing.equal_waits,
    )


def _bound(node: Node, asked: Rules, tracking: Tracking) -> Verified:
    require_provable(asked)
    if isinstance(certificate := parse_bound(node), SetCertificate):
        scope = check_set(certificate)
        evidence = f"Its shares, prices and matchings on {counted(len(certificate.members), 'instance')}"
    else:
        scope = check_bound(certificate, partial(tracking.progress.update, "Checking the bound"))
        evidence = "Its prices and its matching"
    require_possible_bound(certificate := replace(certificate, scope=scope))
    if cause := scope.lacks(scope_of(contest := contest_of(certificate, asked))):
        raise CheckFailed(f"it does not hold under the rules that are asked: {cause}.")
    run_id = tracking.log(lambda: bound_entry("verify", certificate, Path(node.file).name, {}, contest))
    holds = Holds.of(scope, contest)
    return Verified(
        claim=bound_claim(certificate),
        value=float_above(certificate.bound),
        algorithm="any",
        evidence=f"{evidence} were checked in exact fractions.",
        margin=0.0,
        run_id=run_id,
        restrict=holds.restrict,
        rules=holds.rules,
        holds=holds,
    )


def _draws_in_time(player: Algorithm, instance: Instance) -> int:
    affordable = affordable_draws(player, instance)
    if player.built_in:
        return affordable
    started = now()
    replay(player, instance, 0)
    return min(affordable, int(SECONDS_FOR_FRESH_DRAWS / (now() - started + 1e-9)))


def _replayed(
    player: Algorithm, instance: Instance, witness: Optimum, claim: Stated, integral: bool, progress: Progress = SILENT
) -> tuple[Stated, str]:
    """What the checker found, and what else was checked."""
    fresh_draws = max(claim.draws, _draws_in_time(player, instance)) if claim.draws > 1 else 0
    plays = count(0)

    def play(seed: int, draw: int) -> tuple[Floats, bool]:
        done = next(plays) / (claim.draws + fresh_draws)
        progress.update(f"Replaying {instance.vertex_count:,} vertices", done or None)
        return replay(player, instance, (seed, draw))

    found = check_attack(
        instance, witness, claim, play, fresh_seed=secrets.randbits(63), fresh_draws=fresh_draws, integral=integral
    )
    more = f" {fresh_draws:,} draws on fresh seeds agree." if fresh_draws else ""
    with time_limit(USER_SECONDS):
        is_same = require_same(player, instance, (claim.seed, 0))
    return found, more + (" Its Python plays the same as its compiled code." if is_same else "")


def _confirm_rules(rules: Rules, instance: Instance) -> None:
    check_weights(instance, 0 if rules.max_weight == ANY_WEIGHT else 1, rules.max_weight or 1)
    sides = two_sides(instance) if rules.bipartite else None
    witness = np.zeros(instance.vertex_count, bool) if sides is None else sides
    check_restrictions(instance, rules.built_in_restrictions, witness, rules.tells_time)
    for predicate in rules.predicates:
        if not predicate.holds(instance):
            raise CheckFailed(f"its instance breaks the restriction {predicate.name}.")


def _attack(node: Node, algorithm: Named | None, with_asked: Callable[[Rules], Rules], tracking: Tracking) -> Verified:
    attack = parse_attack(node)
    algorithm = algorithm and read_algorithm(algorithm)[0]
    if attack.algorithm not in ALGORITHMS and not algorithm:
        raise node.fault(f"this attack is on {attack.algorithm}. A file never runs code: name it again with -a.")
    if attack.algorithm in ALGORITHMS and algorithm not in (None, attack.algorithm):
        raise InputError(
            f"{node.file} is an attack on {attack.algorithm}, not on {getattr(algorithm, 'name', algorithm)}."
        )
    loaded = load_attack(attack, {}, node.file)
    assert loaded.attack
    player, instance = load_algorithm(algorithm or attack.algorithm, loaded.attack.pricing), loaded.instance
    with node.blamed():
        require_replayable(instance.vertex_count, instance.edge_count, attack.draws)
    _confirm_rules(rules := with_asked(attack.rules).against(player), instance)
    loaded = replace(loaded, rules=rules)
    claim = Stated(ratio=attack.ratio, margin=attack.margin, seed=attack.seed, draws=attack.draws)
    replaying = partial(_replayed, player, instance, loaded.optimum, claim, rules.integral)
    # A calling program orders a set of strings in a way of its own. The command's process is fresh already.
    needs_another = not player.built_in and bool(sys.flags.hash_randomization)
    with reporting_faults(player, tracking.location.evidence_file()), fresh_process(needs_another) as fresh:
        found, more = fresh.call(player, replaying, None) if fresh else replaying(tracking.progress)
        require_fresh_chance(player, [instance], rules)
        require_floor(player, instance, found.ratio, claimed_floor(player, rules), rules)
    replayed = replace(
        attack,
        algorithm=player.name,
        pricing=player.pricing,
        ratio=found.ratio,
        margin=found.margin,
        family=loaded.name,
        rules=rules,
    )
    artifacts = {"attack.json": render(attack_document(replayed))}
    how = "by plain code that checks each of the engine's prices" if player.built_in else "against the rules"
    witness = "matching was checked exactly" if rules.integral else "matching and cover were checked exactly"
    witness += ", but for sums of weights" if instance.weights is not None else ""
    evidence = f"Replayed {how}, in floating point. The optimum's {witness}.{more}"
    return Verified(
        claim="attack",
        value=found.ratio,
        algorithm=player.name,
        evidence=evidence,
        margin=found.margin,
        run_id=tracking.log(lambda: attack_entry("verify", player, replayed, loaded.sizes, artifacts)),
        pricing=player.pricing.name if player.pricing else None,
        restrict=rules.restrictions,
        notes=unchecked_notes(attack, rules),
        rules=phrase_for(rules.with_only()),
    )
