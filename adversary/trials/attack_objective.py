"""The objective of a search for an attack, and what a worker does with an attack once it has won."""

import math
from dataclasses import replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from adversary.attacks.advice import note_on_a_trivial_attack, note_on_integral_matching, note_on_weights
from adversary.attacks.candidate import Candidate
from adversary.attacks.floors import claimed_floor, require_floor
from adversary.attacks.recipes import known_sweeps
from adversary.attacks.shrinking.removing import numbered_by_arrival
from adversary.attacks.shrinking.shrinker import Shrinker, is_too_large
from adversary.attacks.timeline import MOST_VERTICES, played_text, with_matches
from adversary.formats.attack import attack_document, parse_attack
from adversary.formats.documents import Node
from adversary.formats.scope import parse_rules
from adversary.loading.algorithms import BASELINE, best_baseline
from adversary.loading.families import build, family_for, is_ours, load_family
from adversary.loading.rules import cannot_meet
from adversary.loading.user_code import UserCode
from adversary.play.runner import Scored
from adversary.trials.objective import Claim, Measure, Objective
from adversary.trials.trial import stored_instance
from algorithms.basics.arrays import Floats
from algorithms.basics.clock import Deadline
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import FEW_EDGES, PROBES, Score, ratio, score
from algorithms.optimal.offline import optimum_value
from search_spaces.adapting import adapted, narrowing
from search_spaces.family import Family
from search_spaces.parameters import Values
from search_spaces.rules.rules import USUAL_RULES, Rules
from search_spaces.sweep.family import Sweep

QUICK_DRAWS = 2
FAR_BELOW = 0.55  # a ratio under this is a weakness that a small instance can show
CLEARLY_A_FLAW = 0.45  # below the 1/2 of any algorithm that never leaves both ends of an edge unfilled
STILL_AS_BAD = 1.05  # with weights, a ratio up to this factor higher still counts as equally bad
FEW_OVERTAKINGS = 5
SMALL = 600  # vertices and edges of a winner that is shrunk whatever its ratio
LARGEST_SHRUNK_AS_IT_IS = 5000  # vertices and edges
SHRINKING_WORK = 200_000  # vertices and edges played in one attempt, which takes a few seconds in Python


class AttackObjective(Objective):
    """One algorithm's ratio on the instances of one family."""

    claim = "attack"
    #: Whether a smaller part of the best attack is also a valid answer.
    may_shrink = True
    #: Whether building an instance plays the algorithm, which then happens outside of any play's time limit.
    is_adaptive = False
    algorithm: Algorithm

    def __init__(self, algorithm: Algorithm, family: str | UserCode | Family, rules: Rules = USUAL_RULES) -> None:
        self.algorithm, self.family, self.rules = algorithm, family, rules.against(algorithm)
        self.may_hang, self.floor = not algorithm.is_trusted, claimed_floor(algorithm, self.rules)
        if self.rules.has_a_cost:
            self.claim, self.floor = "cost", -math.inf
        if (narrowed := narrowing(self.space, self.rules)) is None:
            raise cannot_meet(self.space.name, self.rules)
        self.narrowing = narrowed

    @cached_property
    def space(self) -> Family:
        family = self.family if isinstance(self.family, Family) else load_family(self.family)
        return adapted(family, self.rules) if is_ours(family) else family

    @property
    def starts(self) -> list[Values]:
        return known_sweeps(self.algorithm.pricing) if self.space.name == Sweep.name else super().starts

    def against(self, algorithm: Algorithm) -> Self:
        """Return the same objective for another algorithm."""
        return type(self)(algorithm, self.family, self.rules)

    def _candidate(self, values: Values, instance: Instance | None) -> Candidate:
        """Return the candidate to play, or raise OutsideRules if it breaks a restriction.

        Such an instance is never played, since the algorithm may rely on the restriction.
        """
        candidate = Candidate(self.space.name, instance, values) if instance else build(self.space, values)
        self.rules.require(candidate.instance, f"an instance of {candidate.name}")
        return replace(candidate, rules=self.rules) if self.rules.contest else candidate

    def measure(self, values: Values, seed: int, instance: Instance | None = None, quick: bool = False) -> Measure:
        """Play one instance, and return its ratio and proxy score.

        In a family of stages, the proxy score is the mean level in two late stages, which is the ratio that a long
        instance tends to.
        """
        candidate = self._candidate(values, instance)
        scored = score(self.algorithm, candidate.instance, seed, QUICK_DRAWS if quick else self.draws, probes=1)
        if self.rules.aim:  # an objective needs no optimum
            (value, _, error), (worth, due) = scored.figure(0), self._shares_of_the_aim(candidate.instance, scored)
            figures = {"proxy_score": value, "ratio": value, "error": error, "kernel_seconds": scored.seconds}
            return Measure(**figures, draws=scored.draws, worth=worth, due=due)
        best, due = self._optimum(candidate, is_built=not instance)
        whole, steady = ratio(scored.matched, best), self.space.steady_part(values)
        if scored.draws == 1 or not quick:
            require_floor(self.algorithm, candidate.instance, whole, self.floor, self.rules)
        return Measure(
            proxy_score=whole if steady is None else float(scored.levels[steady].mean()),
            ratio=whole,
            kernel_seconds=scored.seconds,
            draws=scored.draws,
            error=scored.error / (best or 1),
            worth=scored.worth,
            due=due,
        )

    def _shares_of_the_aim(self, instance: Instance, scored: Score) -> tuple[Floats, Floats]:
        """Return a worth that is 0 for the vertices that are harmed most, so that the moves work around those."""
        harm = np.maximum(scored.harm, 0)
        return instance.heaviest * (1 - harm / (harm.max(initial=0) or 1)), np.empty(0)

    def _optimum(self, candidate: Candidate, is_built: bool) -> tuple[float, Floats]:
        """Return the optimum's value, and an empty array in place of each vertex's share of it.

        If the family built the instance, the family may know the value without solving for it.
        """
        value = candidate.optimum.value if is_built else optimum_value(candidate.instance, self.rules.integral)
        return value, np.empty(0)

    def prove(self, values: Values, seed: int, instance: Instance | None = None, seconds: float | None = None) -> Claim:
        candidate, is_brief = self._candidate(values, instance), seconds is None
        played = candidate.instance
        draws = self.draws if is_brief and self.may_hang else None
        probes = 1 if is_brief or played.edge_count > FEW_EDGES else PROBES
        scored = score(self.algorithm, played, seed, draws, probes, Deadline.after(seconds if self.may_hang else None))
        attack = candidate.attack_on(self.algorithm, scored, seed=seed)
        sizes, notes = (played.vertex_count, played.edge_count), note_on_weights(self.algorithm, self.rules)
        claim = Claim(attack.value, attack_document(attack), *sizes, notes=notes)
        if is_brief:
            return claim
        notes += note_on_a_trivial_attack(self.algorithm, played, scored, self.rules)
        return replace(
            claim,
            timeline=played_text(candidate, self.algorithm, with_matches(scored, self.algorithm, played, seed)),
            notes=notes + note_on_integral_matching(self.algorithm, candidate, scored),
            details=self._details(candidate, scored),
        )

    def _details(self, candidate: Candidate, scored: Score) -> Any:
        return None


def _rebuilt(claim: Claim) -> Candidate:
    rules = parse_rules(Node(claim.document, "the study"))
    if instance := stored_instance(claim.document.get("instance")):
        return Candidate(claim.family, instance, rules=rules)
    family = family_for(claim.family, claim.document["settings"], rules)
    return replace(build(family, family.resolve(claim.document["settings"])), rules=rules)


def stored_attack(node: Node) -> Claim:
    """Return the claim of an attack file that a search wrote."""
    instance = _rebuilt(claim := Claim(parse_attack(node).value, node.value)).instance
    return replace(claim, vertices=instance.vertex_count, edges=instance.edge_count)


def shows_the_weakness_up_to(winner: Claim) -> float:
    """Return the highest ratio at which a smaller instance still shows the same weakness as the winner."""
    document = winner.document
    if "cost" in document:  # a few overtakings show what hundreds do
        return max(winner.value + winner.margin, -FEW_OVERTAKINGS if document["maximize"] == "overtaken" else -math.inf)
    has_weights = "max_weight" in document
    if "scenario" in document:  # a scenario's attack always allows weights, even if its edges have none
        has_weights = any(edge[2:] for edge in document["instance"]["edges"])
    if has_weights:  # with weights, even an algorithm with a guarantee gets a low ratio
        return max(STILL_AS_BAD * winner.value, winner.value + winner.margin)
    return max(CLEARLY_A_FLAW, (winner.value + FAR_BELOW) / 2, winner.value + winner.margin)


def smaller_claims(objective: AttackObjective, claims: list[Claim], seed: int, seconds: float) -> list[Claim]:
    """Shrink the first claim and keep its ratio. If that leaves too many vertices to show, let the ratio rise."""
    winner, rules, found = claims[0], objective.rules, list[Claim]()

    def shrink(start: Claim, target: float) -> None:
        until, whole = Deadline.after(seconds / 3), _rebuilt(start)
        shrinker = Shrinker(objective.algorithm, seed, rules=rules, until=until, work=SHRINKING_WORK)
        part = shrinker.scaled_down(whole) if is_too_large(whole.instance) else whole.instance
        smallest = shrinker.smallest(part, target)
        for instance in dict.fromkeys([smallest, shrinker.lowest or smallest]):
            # Fresh seeds, since shrinking favours whatever was unlucky under its own.
            numbered = numbered_by_arrival(instance, rules.times_matter)
            found.append(objective.prove({"n": instance.vertex_count}, seed + 1, numbered, seconds / 6))

    if rules.scenario or rules.aim or winner.size <= (LARGEST_SHRUNK_AS_IT_IS if winner.value <= FAR_BELOW else SMALL):
        shrink(winner, winner.value + winner.margin)
    is_shown = found and (found[0].vertices <= MOST_VERTICES if rules.aim else found[0].timeline)
    if winner.value <= FAR_BELOW and not is_shown:
        lenient = shows_the_weakness_up_to(winner)
        shrink(min((each for each in claims + found if each.value <= lenient), key=lambda each: each.size), lenient)
    return found


def baseline_ratio(claim: Claim) -> tuple[str, float]:
    """Return the name and ratio of the built-in algorithm with a guarantee that does best on the claim's instance."""
    if (name := claim.document["algorithm"]) == BASELINE and "max_weight" not in claim.document:
        return name, claim.value
    candidate = _rebuilt(claim)
    baseline, matched = best_baseline(candidate)
    return baseline.name, ratio(matched, candidate.optimum.value)


def as_scored(claim: Claim) -> Scored:
    """Return the claim in the form in which the runner confirms it."""
    candidate, draws = _rebuilt(claim), claim.document.get("chance", {"seed": 0, "draws": 1})
    return Scored(candidate.instance, candidate.optimum.value, claim.value, draws["seed"], draws["draws"])
