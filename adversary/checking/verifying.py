"""Hand a pricing, a bound or an attack to the checker for its kind of claim, and log what that accepts."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from adversary.common.aims import NO_AIM, Sought
from adversary.common.display import Shown
from adversary.common.rounding import counted, float_above, float_below
from adversary.formats.attack import attack_document, parse_attack
from adversary.formats.bound import parse_bound
from adversary.formats.documents import Node, render
from adversary.formats.pricing import parse_pricing
from adversary.formats.scope import rules_of, scope_of
from adversary.formats.work_limits import require_replayable
from adversary.loading.algorithms import read_algorithm
from adversary.loading.rules import require_provable, unchecked_notes
from adversary.loading.sources import load_attack
from adversary.loading.user_code import Named
from adversary.play.replaying import check_aim, check_by_replay, confirm_rules
from adversary.play.runner import Runner
from adversary.proofs.bound import check_bound
from adversary.proofs.guarantee import check_guarantee
from adversary.proofs.instance_set import SetCertificate, check_set
from adversary.records.shipped import identified
from adversary.records.shipped_bounds import require_possible_bound
from adversary.tracking.context import Tracking
from adversary.tracking.entries import Holds, attack_entry, bound_claim, bound_entry, contest_of, guarantee_entry
from algorithms.basics.errors import CheckFailed, InputError
from algorithms.basics.options import option
from algorithms.builtin.registry import ALGORITHMS
from search_spaces.rules.rules import OPTIMA, Rules, is_users_own
from search_spaces.rules.wording import in_plain_words, phrase_for
from search_spaces.scenario import LoadedScenario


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
    #: An attack's objective. The attack's `value` is its cost if it has one, and otherwise its ratio.
    aim: Sought = NO_AIM
    ratio: float | None = None
    cost: float | None = None
    #: For a guarantee, the largest weight that it covers. The smallest is 1.
    max_weight: float | None = None


def verify_pricing(node: Node, asked: Rules | None, tracking: Tracking) -> Verified:
    """Verify a pricing's guarantee under the rules that its file states, which must cover any `asked` rules."""
    pricing = identified(parse_pricing(node), Path(node.file).name)
    with node.blamed():
        proof = check_guarantee(pricing, partial(tracking.progress.update, "Checking the pricing"))
    stated = rules_of(pricing.scope)
    if asked and not pricing.scope.covers(scope_of(asked)):
        raise CheckFailed(
            f"its guarantee does not cover the rules that are asked. Its own are: {in_plain_words(stated.contest)}."
        )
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
        restrict=stated.restrictions,
        max_weight=stated.max_weight,
    )


def verify_bound(node: Node, asked: Rules, tracking: Tracking) -> Verified:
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


def verify_attack(
    node: Node,
    algorithm: Named | None,
    with_asked: Callable[[Rules], Rules],
    scenario: LoadedScenario | None,
    aim: tuple[Named | None, Named | None],
    runner: Runner,
    tracking: Tracking,
) -> Verified:
    attack = parse_attack(node)
    algorithm = algorithm and read_algorithm(algorithm)[0]
    if attack.algorithm not in ALGORITHMS and not algorithm:
        advice = f"A file never runs code: name it again with {option('algorithm')}."
        raise node.fault(f"this attack is on {attack.algorithm}. {advice}")
    if attack.algorithm in ALGORITHMS and algorithm not in (None, attack.algorithm):
        raise InputError(
            f"{node.file} is an attack on {attack.algorithm}, not on {getattr(algorithm, 'name', algorithm)}."
        )
    loaded = load_attack(attack, {}, node.file)
    assert loaded.attack
    (player,) = runner.load([algorithm or attack.algorithm], None, None, loaded.attack)
    sought = Sought.of(runner.aimed(player, *aim, attack, attack.rules.max_weight))
    for key in ("maximize", "against"):
        named, stated = getattr(sought, key), getattr(attack, key)
        if named and not (stated and (is_users_own(stated) or named == stated)):
            raise InputError(f"{node.file} was not found with {option(key, named)}.")
    with node.blamed():
        require_replayable(loaded.instance.vertex_count, loaded.instance.edge_count, attack.draws)
    # The stated rules are checked before they become a candidate's, which would allow whatever weights it has.
    rules = with_asked(attack.rules).against(player)
    confirm_rules(rules := rules.with_scenario(scenario, OPTIMA[rules.integral]), loaded.instance)
    loaded = replace(loaded, rules=rules)
    found, evidence = (check_aim if sought else check_by_replay)(runner, player, loaded, attack)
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
    return Verified(
        claim="attack",
        value=found.ratio if attack.cost is None else attack.cost,
        algorithm=player.name,
        evidence=evidence + (f" The edges were recomputed from {scenario.name}." if scenario else ""),
        margin=found.margin,
        run_id=tracking.log(lambda: attack_entry("verify", player, replayed, loaded.sizes, artifacts)),
        pricing=player.pricing.name if player.pricing else None,
        restrict=rules.restrictions,
        notes=unchecked_notes(attack, rules),
        rules=phrase_for(rules.with_only()),
        aim=sought,
        ratio=found.ratio,
        cost=attack.cost,
    )
