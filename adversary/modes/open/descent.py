"""One trial of the open search. It changes instances from the archive, and keeps those that show something new."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from adversary.records.shipped_bounds import bounds_under, shipped_members
from adversary.trials.evaluator import OUTSIDE, Evaluator, GivenUp
from adversary.trials.objective import Objective
from adversary.trials.trial import Proposal
from algorithms.basics.arrays import Ints
from algorithms.model.instance import Instance
from algorithms.user.constants import counts_among
from search_spaces.moves.rng import USUAL_SIZE, Rng
from search_spaces.parameters import Values
from search_spaces.rules.traits import least_overlap
from search_spaces.sketches.archive import NOISE, Archive, Elite
from search_spaces.sketches.copying import WAYS_TO_COPY
from search_spaces.sketches.family import Open
from search_spaces.sketches.sketch import Sketch
from search_spaces.sketches.starts import STARTS

FIRST_SIZE = 6
SHARE_OF_STARTS = 0.3  # the share of plays that use a new random instance, where most new behaviour shows
EDGES_FOR_A_VERTEX = 16  # on average; denser instances cost too much, unless they are small
TICKS_IN_A_SET = 32  # a shipped set is stretched to span at least this many ticks
SHARE_FOR_GROWING = 0.97  # the share of the evaluations that may be spent before the worst instance is grown


def descend(evaluate: Evaluator, settled: Values, proposal: Proposal) -> None:
    """Run one trial of the open search.

    The proposal's `start` holds the archive that the earlier trials have filled.
    """
    for instance in _hard_for_all(evaluate.objective) if proposal.index == 0 else ():
        if instance.vertex_count <= settled["n"] and not evaluate.out_of_time():
            evaluate.estimate({"n": instance.vertex_count}, instance, quick=False)
    evaluate.begin_afresh()
    explorer = _Explorer(evaluate, settled, proposal)
    inherited = explorer.archive.best().proxy_score if proposal.start else 2
    try:
        while not evaluate.has_result or not evaluate.is_done(SHARE_FOR_GROWING):
            explorer.try_out(explorer.next_sketch())
        if explorer.archive.elites and (best := explorer.archive.best()).proxy_score < inherited:
            explorer.grow(best)
    finally:
        evaluate.shared = explorer.archive.news()


def _hard_for_all(objective: Objective) -> Iterator[Instance]:
    """Yield, for a user's algorithm, the instances of each shipped set that fits the rules.

    On at least one instance of a set, the algorithm's ratio is at most the set's bound. These instances stay out of the
    archive, where they would draw the search away from the algorithm's own flaws. All times of a set are stretched by
    the same power of two, so that the times do not reveal which instance is being played.
    """
    rules = objective.rules
    for shipped in bounds_under(replace(rules, predicates=())) if objective.may_hang else ():
        if instances := shipped_members(shipped.name):
            longest, overlap = max(own.deadline.max() for own in instances), min(map(least_overlap, instances))
            stretch = max(
                TICKS_IN_A_SET * rules.tick / longest if rules.tick else 1, (rules.min_overlap or 0) / overlap
            )
            factor = 2.0 ** math.ceil(math.log2(stretch))
            yield from (own.retimed(factor * own.arrival, factor * own.deadline) for own in instances)


class _Explorer:
    """One trial.

    It picks an instance from the archive, changes it, plays it, and keeps it if it improves the archive.
    """

    def __init__(self, evaluate: Evaluator, settled: Values, proposal: Proposal) -> None:
        assert isinstance(evaluate.objective.space, Open)
        self.evaluate = evaluate
        self.repair = evaluate.objective.space.repair
        self.archive = Archive(proposal.start)
        self._is_first, self._played_before = not proposal.start, evaluate.count
        self._is_growing = False
        algorithm = evaluate.objective.algorithm
        assert algorithm
        constants = sorted({number for side in algorithm.sides for number in side.constants()})
        self.rng = Rng(proposal.seed, settled["n"], counts_among(constants), constants)

    def next_sketch(self) -> Sketch:
        rng = self.rng
        if self._is_first:  # small ones come first, in case the algorithm is slow
            played = self.evaluate.count - self._played_before
            rng.usual_size = min(FIRST_SIZE + FIRST_SIZE * played // 2, USUAL_SIZE)
        if not self.archive.elites or rng.random() < SHARE_OF_STARTS:
            return rng.one_of(STARTS)(rng)
        return rng.one_of(self.repair.moves)(self.archive.parent(rng.random()), rng)

    def try_out(self, sketch: Sketch) -> float:
        """Repair the sketch, play it, and archive it if it is the worst of its kind.

        Return its proxy score, or infinity if it is too large or has no edge.
        """
        sketch, most = self.repair.apply(sketch, self.rng), self.rng.most_vertices
        most_edges = EDGES_FOR_A_VERTEX * max(most if self._is_growing else sketch.size, USUAL_SIZE)
        if sketch.size > most or not 0 < sketch.edge_count <= most_edges:
            return math.inf
        try:
            return self._play(sketch)
        except GivenUp:
            self.rng.most_vertices = max(sketch.size // 2, min(most, FIRST_SIZE))
            return 1.0

    def _play(self, sketch: Sketch) -> float:
        values, instance = {"n": sketch.size}, sketch.instance()
        # A few draws rule out most instances. The rest are scored on new draws, or the archive would fill with flukes.
        measure = self.evaluate.estimate(values, instance, quick=True)
        if measure.ratio == OUTSIDE.ratio:
            return 1.0
        elite = Elite(replace(sketch, levels=measure.worth), measure.ratio)
        if measure.draws > 1 and (self.archive.would_keep(elite) or not self.evaluate.has_result):
            measure = self.evaluate.estimate(values, instance, quick=False)
            elite = Elite(replace(sketch, levels=measure.worth), measure.proxy_score)
        if self.archive.would_keep(elite):
            self.archive.elites[elite.cell] = elite
        return elite.proxy_score

    def grow(self, elite: Elite) -> None:
        """Copy each promising part until the instance doubles. Then repeat the most harmful part as often as fits."""
        self._is_growing = True
        sketch, spare = elite.sketch, self.rng.most_vertices - elite.sketch.size
        doubled = [
            (self.try_out(way(sketch, part, count)), part, way)
            for part in self._parts(sketch)
            for way in WAYS_TO_COPY
            if (count := min(sketch.size, spare) // len(part)) and not self.evaluate.is_done()
        ]
        if not (harmful := [result for result in doubled if result[0] < elite.proxy_score - NOISE]):
            return
        _, part, way = min(harmful, key=lambda result: result[0])
        count = spare // len(part)
        while count and not self.evaluate.is_done() and self.try_out(way(sketch, part, count)) == math.inf:
            count = count * 3 // 4

    def _parts(self, sketch: Sketch) -> Iterator[Ints]:
        """Yield vertex sets to copy: a few of the worst edges, the vertices that are not full, and all vertices."""
        yield from map(np.array, sorted({tuple(sorted(sketch.pick_edge(self.rng))) for _ in range(3)}))
        if (has_room := sketch.levels < 0.99).any():
            yield np.flatnonzero(has_room)
        yield np.arange(sketch.size)
