"""One trial among lists of requests. It changes lists from an archive, which keeps the worst of each kind."""

import math
from typing import NamedTuple

import numpy as np

from adversary.trials.evaluator import OUTSIDE, Evaluator, GivenUp
from adversary.trials.trial import Proposal
from algorithms.basics.arrays import Floats
from algorithms.basics.errors import CheckFailed
from algorithms.model.instance import Instance
from algorithms.user.constants import counts_among
from search_spaces.moves.rng import Rng
from search_spaces.parameters import Values
from search_spaces.requests.family import RequestLists
from search_spaces.requests.moves import MOVES, Rows, start
from search_spaces.requests.values import Chooser

SHARE_OF_STARTS = 0.3
SHARE_OF_SUSPECTS = 0.5  # the share of parents drawn from lists in which an edge was passed over, if there are any
USUAL_SIZE = 60  # requests, unless the matcher's code hints at more
MOST_EDGES = 6000
MOST_WITHOUT_AN_EDGE = 1000  # lists in a row, before the scenario is taken to accept no pair
NOISE = 1e-9


class Elite(NamedTuple):
    """The worst list of one kind. `suspects` are the places of the requests at its worst served edges."""

    kind: str
    score: float
    rows: Rows
    suspects: list[int]

    @property
    def has_passed_over_an_edge(self) -> bool:
        return self.kind.endswith("!")


def descend(evaluate: Evaluator, settled: Values, proposal: Proposal) -> None:
    """Run one trial. The proposal's `start` holds the archive that the earlier trials have filled, keyed by kind."""
    explorer, barren = _Explorer(evaluate, settled["n"], proposal), 0
    try:
        while not evaluate.has_result or not evaluate.is_done():
            barren = 0 if explorer.try_out(explorer.next_rows()) else barren + 1
            if barren > MOST_WITHOUT_AN_EDGE:
                name = explorer.family.scenario.name
                raise CheckFailed(
                    f"in {barren:,} lists of requests, the scenario {name} accepted no pair in the rules."
                )
    finally:
        evaluate.shared = [
            each._asdict() for kind, each in explorer.archive.items() if each is not proposal.start.get(kind)
        ]


class _Explorer:
    def __init__(self, evaluate: Evaluator, most_requests: int, proposal: Proposal) -> None:
        family, algorithm = evaluate.objective.space, evaluate.objective.algorithm
        assert isinstance(family, RequestLists) and algorithm
        self.evaluate, self.family, self.archive = evaluate, family, dict[str, Elite](proposal.start)
        constants = sorted({number for side in algorithm.sides for number in side.constants()})
        numbers = sorted({*constants, *family.scenario.constants})
        self.rng = Rng(proposal.seed, most_requests, counts_among(constants), numbers)
        self.rng.usual_size = USUAL_SIZE
        self.chooser = Chooser(family.scenario, self.rng)
        # Against a rival, a single request that only the rival serves is already a step towards a regression.
        self._enough = 1.5 if family.rules.aim and not family.rules.has_a_cost else 0.5

    def next_rows(self) -> Rows:
        rng = self.rng
        if not self.archive or rng.random() < SHARE_OF_STARTS:
            return start(self.chooser)
        rows = (parent := self._parent()).rows
        row = rows[rng.one_of(parent.suspects)] if rng.random() < 0.6 else rng.one_of(rows)
        for _ in range(rng.one_of((1, 1, 1, 2, 2, 3))):
            if len(rows) <= rng.most_vertices:
                rows = rng.one_of(MOVES)(rows, row if row in rows else rng.one_of(rows), self.chooser)
        return rows

    def _parent(self) -> Elite:
        """Draw an archived list to change.

        The draw favours short lists, which play faster, and the worst list of all.
        """
        elites = list(self.archive.values())
        if self.rng.random() < SHARE_OF_SUSPECTS:
            elites = [each for each in elites if each.has_passed_over_an_edge] or elites
        if self.rng.random() < 0.15:
            return min(elites, key=lambda each: (round(each.score, 9), len(each.rows)))
        odds = np.cumsum([1 / (len(each.rows) + 4) ** 1.5 for each in elites])
        return elites[odds.searchsorted(odds[-1] * self.rng.random())]

    def try_out(self, rows: Rows) -> bool:
        """Play the list, and keep it if it is the worst of its kind. Return whether it could be played."""
        if len(rows) > self.rng.most_vertices:
            return False
        rows, instance = self.family.repaired(rows)
        if not 0 < instance.edge_count <= MOST_EDGES:
            return False
        try:
            self._play(rows, instance)
        except GivenUp:
            self.rng.most_vertices = max(len(rows) // 2, min(self.rng.most_vertices, 6))
        return True

    def _play(self, rows: Rows, instance: Instance) -> None:
        values = {"n": len(rows)}
        if (measure := self.evaluate.estimate(values, instance, quick=True)).ratio == OUTSIDE.ratio:
            return
        elite = _elite(rows, instance, measure.ratio, measure.worth, self._enough)
        # A few draws rule out most lists. The rest are scored on new draws, or the archive would fill with flukes.
        if measure.draws > 1 and (self._is_news(elite, by=-NOISE) or not self.evaluate.has_result):
            measure = self.evaluate.estimate(values, instance, quick=False)
            elite = _elite(rows, instance, measure.proxy_score, measure.worth, self._enough)
        if self._is_news(elite, by=NOISE):  # an equal one replaces the old, so that the search drifts on a plateau
            self.archive[elite.kind] = elite
            if elite.has_passed_over_an_edge and not self.evaluate.is_done():
                unserved = [rows[u] for u in np.flatnonzero(measure.worth == 0)]
                if 1 < len(unserved) < len(rows):  # the loss may well remain without the requests that were matched
                    self.try_out(unserved)

    def _is_news(self, elite: Elite, by: float) -> bool:
        return elite.kind not in self.archive or elite.score < self.archive[elite.kind].score + by


def _elite(rows: Rows, instance: Instance, score: float, worth: Floats, enough: float) -> Elite:
    """Return the archive entry for a list of requests.

    Its kind combines the list's size, the number of requests that have an edge, and whether an edge was passed over.

    An edge is passed over if its two ends together got less than the share `enough` of its weight. A greedy matcher
    without weights never gets less than half, so that shows a flaw long before the ratio falls.
    """
    ends = instance.edges()
    served = worth[ends].sum(axis=1) / (1 if instance.weights is None else instance.weights)
    sizes = (round(2 * math.log2(count)) for count in (len(rows), len(np.unique(ends))))
    kind = "-".join(map(str, sizes)) + "!" * bool(served.min() < enough)
    return Elite(kind, score, rows, ends[served <= served.min() + NOISE][:10].ravel().tolist())
