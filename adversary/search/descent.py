"""What a worker does: a short local descent from a proposal, and the scoring of a finalist."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from importlib import import_module
from time import monotonic, perf_counter

import numpy as np

from adversary.attacks.assembly import play_attack
from adversary.attacks.candidate import Candidate
from adversary.attacks.floors import require_floor
from adversary.bounds.certify import certify, estimate
from adversary.formats.attack import attack_document
from adversary.formats.bound import bound_document
from adversary.formats.documents import Document, Node
from adversary.formats.instance import instance_document, parse_instance
from adversary.loading.families import build
from adversary.records.shipped import require_possible_bound
from adversary.search.settings import Task
from adversary.search.trial import Finding, Proposal
from adversary.search.unit_cube import UnitCube
from algorithms.arrays import Floats
from algorithms.instance import Instance
from algorithms.integral import Greedy
from algorithms.offline import optimum
from algorithms.priced import WaterFilling
from algorithms.scoring import ratio, score
from search_spaces.family import BlueprintFamily, Family, MutatingFamily
from search_spaces.parameters import Values

GUIDE_DRAWS = 24
OUTSIDE_PENALTY = 0.01
TEMPERATURE = 0.01  # how much worse a mutation may be and still often be taken


class Evaluator:
    """Scores candidates at the search's scale, counts them and keeps the best."""

    def __init__(self, task: Task, seed: int, seconds: float) -> None:
        self.task, self.seed, self.deadline = task, seed, monotonic() + seconds
        self.count, self.kernel_seconds = 0, 0.0
        self.guide, self.ratio = math.inf, math.inf
        self.values: Values = {}
        self.point: Floats = np.empty(0)
        self.loaded: Candidate | None = None

    def out_of_time(self) -> bool:
        return monotonic() > self.deadline

    def is_done(self) -> bool:
        """The budget is spent, or the algorithm's guarantee is met and nothing worse exists."""
        return self.count >= self.task.evaluations or self.out_of_time() or self.ratio <= self.task.floor + 1e-12

    def __call__(self, values: Values, point: Floats, loaded: Candidate | None = None) -> float:
        space = self.task.space
        if isinstance(space, BlueprintFamily):
            guide, whole = self._bound(space, values)
        else:
            assert isinstance(space, Family)
            loaded = loaded or build(space, values)
            guide, whole = self._attack(space, values, loaded)
        self.count += 1
        if guide < self.guide:
            self.guide, self.ratio, self.values, self.point, self.loaded = guide, whole, values, point, loaded
        return guide

    def _attack(self, family: Family, values: Values, loaded: Candidate) -> tuple[float, float]:
        assert self.task.algorithm
        scored = score(self.task.algorithm, loaded.instance, self.seed, GUIDE_DRAWS, probes=2)
        self.kernel_seconds += scored.seconds
        whole = ratio(scored.matched, loaded.optimum.value)
        require_floor(self.task.algorithm, loaded.instance, whole, self.task.floor)
        steady = family.steady_part(values)
        return (whole if steady is None else float(scored.levels[steady].mean())), whole

    def _bound(self, family: BlueprintFamily, values: Values) -> tuple[float, float]:
        """A triangle of b batches costs about 0.065/b, so two sizes extrapolate to endless batches."""
        coarse, fine = (estimate(family.blueprint(values | {"batches": k * values["batches"]})) for k in (1, 2))
        return 2 * fine - coarse, coarse


def run_trial(task: Task, proposal: Proposal, seconds: float) -> tuple[Finding, Document]:
    """The descent's end, and the file that proves it at the search's scale."""
    started, space = perf_counter(), task.space
    # Half of the limit, so that a slow but honest trial ends by itself.
    evaluate = Evaluator(task, proposal.seed, min(seconds, task.trial_time / 2))
    cube = UnitCube(space, task.search_scale | task.fixed | proposal.choices)
    start = np.array(proposal.point)
    if isinstance(space, MutatingFamily):
        _anneal(evaluate, space, cube.values(start) | {"seed": proposal.seed}, proposal)
    else:
        evaluate(cube.values(start), start)
    if len(start) and not isinstance(space, MutatingFamily) and not evaluate.is_done():
        if own := space.descend(cube.values(start), task.evaluations - 2, evaluate.out_of_time):
            evaluate.count += own[1]
            evaluate(own[0], cube.point_of(own[0]))
        else:
            _evolve(lambda point: evaluate(cube.values(point), point), evaluate.is_done, proposal)
    mutated = evaluate.loaded if isinstance(space, MutatingFamily) else None
    finding = Finding(
        guide=evaluate.guide,
        ratio=evaluate.ratio,
        values=evaluate.values,
        point=evaluate.point.tolist(),
        instance=instance_document(mutated.instance) if mutated else None,
        evaluations=evaluate.count,
        seconds=perf_counter() - started,
        kernel_seconds=evaluate.kernel_seconds,
    )
    proved_ratio, document = prove(task, finding, task.search_scale, proposal.seed + 1)
    return replace(finding, ratio=proved_ratio), document


def _evolve(guide: Callable[[Floats], float], is_done: Callable[[], bool], proposal: Proposal) -> None:
    """CMA-ES. A point outside the cube counts as its nearest inside, plus a small penalty."""
    from cmaes import CMA

    strategy = CMA(np.array(proposal.point), proposal.step, seed=proposal.seed)
    while not strategy.should_stop():
        generation = []
        for _ in range(strategy.population_size):
            if is_done():
                return
            point = strategy.ask()
            inside = np.minimum(np.maximum(point, 0), 1)
            outside = point - inside
            generation.append((point, guide(inside) + OUTSIDE_PENALTY * (outside @ outside)))
        strategy.tell(generation)


def _anneal(evaluate: Evaluator, family: MutatingFamily, values: Values, proposal: Proposal) -> None:
    generator, point = np.random.default_rng(proposal.seed), np.array(proposal.point)
    current = parse_instance(Node(proposal.instance, "the study")) if proposal.instance else family.build(values)
    worth = evaluate(values, point, Candidate(family.name, current))
    while not evaluate.is_done():
        candidate = family.mutate(current, values, generator)
        guide = evaluate(values, point, Candidate(family.name, candidate))
        if guide <= worth + generator.exponential(TEMPERATURE * (1 - evaluate.count / evaluate.task.evaluations)):
            current, worth = candidate, guide


def prove(task: Task, finding: Finding, scale: Values, seed: int) -> tuple[float, Document]:
    """The ratio of the whole finite instance at this scale, or the checked bound, and its file."""
    space, values = task.space, finding.values | scale
    if isinstance(space, BlueprintFamily):
        certificate = certify(space.blueprint(values))
        require_possible_bound(certificate.bound, certificate.blind)
        return float(certificate.bound), bound_document(certificate) | {
            "family": space.name,
            "settings": values,
        }
    assert task.algorithm and isinstance(space, Family)
    if finding.instance:
        candidate = Candidate(space.name, parse_instance(Node(finding.instance, "the study")), values)
    else:
        candidate = build(space, values)
    attack, _ = play_attack(task.algorithm, candidate, floor=task.floor, seed=seed)
    return attack.ratio, attack_document(attack)


@cache
def warm_up() -> None:
    """Compiling and importing must not count against a trial's time."""
    edge = Instance.from_edges([0, 0], [1, 1], [(0, 1)])
    WaterFilling().play(edge)
    Greedy().play(edge)
    optimum(edge)
    import_module("cmaes")
