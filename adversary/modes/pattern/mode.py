"""The search for a repeating pattern. Trials anneal one period, and share the best of each size."""

import math
from dataclasses import replace

import numpy as np

from adversary.trials.elites import EliteSearcher
from adversary.trials.evaluator import NO_POINT, Evaluator
from adversary.trials.trial import Member, Proposal
from search_spaces.moves.rng import Rng
from search_spaces.parameters import Values
from search_spaces.patterns.family import PERIOD, PERIODS_SEARCHED, Patterns
from search_spaces.patterns.moves import Moves
from search_spaces.patterns.pattern import Pattern
from search_spaces.unit_cube import UnitCube

MOST_VERTICES = 256  # in a period
MOST_FIRST_PAIRS = 6  # of the random patterns with which a trial may start
SHARE_FOR_STARTS = 0.05  # of such a trial goes to those, of which it takes the best
ROOM_TO_GROW = 8  # vertices that any trial may add. One on a large pattern may add a quarter
#: The first temperature is drawn from this range and divided by the number of edges, since a move changes about one.
HEAT = 0.003, 0.04
LONGER = 5  # times as many periods has the instance on which a trial's result is scored
UPKEEP = 1e-8  # of an edge, so that those that change nothing go
SHARE_DOUBLED = 0.3  # of the trials that go on from a pattern
LEAST_SHARE_OF_PERIODS = 0.1  # for a built-in algorithm, which plays runs of edges much faster than single ones


class PatternSearcher(EliteSearcher):
    parameter = PERIOD

    @staticmethod
    def size(found: Values) -> int:
        return len(found["stays"])

    def propose(self, index: int, earlier: Values | None = None, in_haste: bool = False) -> Proposal:
        proposal = super().propose(index, earlier, in_haste)
        if proposal.choices.get(PERIOD) or PERIOD in self.task.fixed:  # the caller has a start
            return replace(proposal, shared=[{"doubles": False}])
        if not (parent := self._parent(rng := np.random.default_rng([proposal.seed, 1]))):
            return replace(proposal, choices={PERIOD: None})
        doubles = rng.random() < SHARE_DOUBLED and 2 * self.size(parent) <= MOST_VERTICES
        return replace(proposal, choices={PERIOD: parent}, shared=[{"doubles": doubles}])

    def _at_final_scale(self, member: Member) -> Member:
        """The final scale was chosen for a small pattern, so a large one gets fewer periods."""
        final = super()._at_final_scale(member)
        if not final.values.get(PERIOD) or self._plan.holds_its_scale:
            return final
        assert isinstance(self.family, Patterns)
        least = LEAST_SHARE_OF_PERIODS if self.objective.algorithm and not self.objective.may_hang else 0
        share = min(max(self.family.usual_edges / len(final.values[PERIOD]["edges"]), least), 1)
        return replace(final, values=final.values | {"m": max(round(share * final.values["m"]), PERIODS_SEARCHED)})

    @staticmethod
    def descend(evaluate: Evaluator, cube: UnitCube, proposal: Proposal) -> None:
        family, algorithm = evaluate.objective.space, evaluate.objective.algorithm
        assert isinstance(family, Patterns)
        moves = Moves(
            family.rules, rng := Rng(proposal.seed, MOST_VERTICES, (), algorithm.constants() if algorithm else ())
        )

        def cost(pattern: Pattern) -> float:
            measure = evaluate.probe(cube.settled | {PERIOD: pattern}, None, proposal.seed)
            return measure.proxy_score + UPKEEP * len(pattern.edges)

        def report(pattern: Pattern) -> None:
            """On a longer instance, where a pattern gains nothing from being slow to settle."""
            evaluate(cube.settled | {PERIOD: pattern.document(), "m": LONGER * cube.settled["m"]}, NO_POINT)

        if cube.settled[PERIOD]:
            current = family.pattern(cube.settled)
            current = moves.doubled(current) if proposal.shared[0]["doubles"] else current
            current_cost = cost(current)
        else:
            # Look-alike vertices, which a bound needs, are rare in a large random pattern. So small ones come first.
            pairs = 1 + rng.below(MOST_FIRST_PAIRS if algorithm else min(proposal.index + 1, MOST_FIRST_PAIRS))
            current_cost = cost(current := moves.at_random(pairs))
            while not evaluate.is_done(SHARE_FOR_STARTS) or current_cost == math.inf:
                if (own := cost(start := moves.at_random(pairs))) < current_cost:
                    current, current_cost = start, own
        report(current)
        moves.fewest_vertices = current.size - 2
        rng.most_vertices = min(current.size + max(current.size // 4, ROOM_TO_GROW), MOST_VERTICES)
        best, least, heat = current, current_cost, rng.spread(*HEAT)
        while not evaluate.is_done():
            own = cost(changed := moves.changed(current))
            temperature = heat / len(current.edges) * (1 - evaluate.share_spent)
            if own <= current_cost + temperature * rng.generator.exponential():
                current, current_cost = changed, own
                best, least = (current, own) if own < least else (best, least)
        report(best)
