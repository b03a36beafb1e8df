"""Which searcher takes which kind of family."""

from adversary.modes.all_families.mode import AllFamilies, known_attacks
from adversary.modes.day.mode import DaySearcher
from adversary.modes.numeric.descents import AnnealingSearcher, NumbersSearcher, ResizingSearcher
from adversary.modes.open.mode import OpenSearcher
from adversary.modes.pattern.mode import PatternSearcher
from adversary.modes.tree.mode import TreeSearcher
from adversary.trials.family_trials import FamilySearcher, Searcher
from adversary.trials.objective import Objective
from adversary.trials.plan import Plan
from search_spaces.days.family import NearbyDays
from search_spaces.family import MutatingFamily, ResizableFamily, Space
from search_spaces.parameters import Values
from search_spaces.patterns.family import Patterns
from search_spaces.sketches.family import Open
from search_spaces.trees.family import Trees
from search_spaces.unit_cube import open_choices

#: A family gets the first that fits.
SEARCHERS: dict[type[Space], type[FamilySearcher]] = {
    Open: OpenSearcher,
    NearbyDays: DaySearcher,
    Patterns: PatternSearcher,
    Trees: TreeSearcher,
    ResizableFamily: ResizingSearcher,
    MutatingFamily: AnnealingSearcher,
    Space: NumbersSearcher,
}


def _searcher_for(family: Space) -> type[FamilySearcher]:
    return next(searcher for kind, searcher in SEARCHERS.items() if isinstance(family, kind))


def make_searcher(plan: Plan, objectives: list[Objective]) -> Searcher:
    """`objectives` has one for each family that the plan names."""
    if plan.family_scales:
        return searcher_of_all(plan, objectives)
    return _searcher_for(objectives[0].space)(plan, objectives[0])


def searcher_of_all(plan: Plan, objectives: list[Objective]) -> AllFamilies:
    """Of the families for which the plan has scales. Each starts from its known attacks."""
    sized = [objective for objective in objectives if objective.space.name in (plan.family_scales or ())]
    return AllFamilies(
        plan, [_searcher_for(each.space)(plan, each, known_attacks(each), finalists=1) for each in sized]
    )


def default_sampler(family: Space, fixed: Values) -> str:
    """CMA-ES does best on numbers, as docs/performance.md shows. Where there is more to pick, only TPE can learn."""
    return "tpe" if open_choices(family, fixed) or _searcher_for(family).needs_a_seed(family) else "cmaes"
