"""The search for a repeating pattern. Trials anneal one period, and share the best of each size."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from adversary.common.rounding import graph_size
from adversary.common.text import Lines
from adversary.modes.elites import Elites
from adversary.modes.pattern.descent import MOST_VERTICES, descend
from adversary.modes.pattern.objectives import PatternAttack, PatternBound
from adversary.trials.family_trials import FamilyTrials
from adversary.trials.mode import Finish, Mode, Request, Subject
from adversary.trials.objective import Objective
from adversary.trials.plan import Plan
from adversary.trials.result import SearchResult, Section
from adversary.trials.trial import Member, Proposal, Trial
from algorithms.basics.options import option
from search_spaces.parameters import Values
from search_spaces.patterns.family import PERIOD, PERIODS_SEARCHED, Patterns
from search_spaces.patterns.pattern import Pattern

SHARE_DOUBLED = 0.3  # the share of the trials continuing from a pattern that double it first
LEAST_SHARE_OF_PERIODS = 0.1  # for a built-in algorithm, which plays runs of edges much faster than single ones


@dataclass(frozen=True)
class PatternSection(Section):
    """The report on a pattern: the level at which each vertex of the period `settled`, and a small `period` as text."""

    name = Patterns.name

    settled: tuple[float, ...]
    period: str
    pattern: Pattern = field(repr=False, compare=False)

    def lines(self, result: SearchResult) -> Lines:
        size = graph_size(self.pattern.size, len(self.pattern.edges))
        rest = f":\n{self.period}\n" if self.period else f". To draw it, give {option('plot')}."
        yield f"\nOne period has {size}{rest}"

    def picture(self, algorithm: str) -> Any:
        from adversary.drawing.period_plot import period_picture

        return period_picture(self.pattern.drawn_stays(), self.pattern.edges, self.settled, algorithm)


class PatternMode(Mode):
    takes = Patterns
    attack = PatternAttack

    @classmethod
    def plan(cls, request: Request) -> Subject | None:
        is_for_a_bound = request.family == Patterns.name and not request.algorithm
        return Subject(cls, [PatternBound(request.rules)]) if is_for_a_bound else None

    def __init__(self, plan: Plan, objectives: list[Objective]) -> None:
        self.trials = FamilyTrials(plan, objectives[0], descend, at_final_scale=self._at_final_scale)
        self._elites = Elites(PERIOD, "stays")

    def propose(self, index: int, earlier: Values | None = None, in_haste: bool = False) -> Proposal:
        proposal = self.trials.propose(index, earlier, in_haste)
        if proposal.choices.get(PERIOD) or PERIOD in self.trials.task.fixed:  # the caller has a start
            return proposal
        parent = self._elites.parent(rng := np.random.default_rng([proposal.seed, 1]))
        doubles = bool(parent and rng.random() < SHARE_DOUBLED and 2 * len(parent["stays"]) <= MOST_VERTICES)
        return replace(proposal, choices={PERIOD: parent}, start=doubles)

    def learn(self, trial: Trial) -> None:
        self.trials.learn(trial)
        self._elites.learn(trial)

    def _at_final_scale(self, member: Member) -> Member:
        """Return the member at its final scale.

        That scale assumes a small pattern, so a large one gets fewer periods.
        """
        final, objective = self.trials.with_final_scale(member), self.trials.task.objective
        if not final.values.get(PERIOD) or self.trials.plan.holds_its_scale:
            return final
        assert isinstance(objective.space, Patterns)
        least = LEAST_SHARE_OF_PERIODS if objective.algorithm and not objective.may_hang else 0
        share = min(max(objective.space.usual_edges / len(final.values[PERIOD]["edges"]), least), 1)
        return replace(final, values=final.values | {"m": max(round(share * final.values["m"]), PERIODS_SEARCHED)})

    def describe(self, finish: Finish) -> Section | None:
        if not (period := finish.claim.document["settings"].get(PERIOD)):  # a small part of a pattern has won
            return None
        pattern, settled = Pattern.parse(period), finish.claim.details or ()
        return PatternSection(settled, pattern.text(settled), pattern)
