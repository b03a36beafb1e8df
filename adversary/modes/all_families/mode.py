"""`search all`: every family at once, with the budget moving to those that hurt the algorithm most."""

from dataclasses import replace
from fractions import Fraction
from math import inf
from types import MappingProxyType

from adversary.attacks.adaptive import play_adaptively
from adversary.attacks.candidate import is_built_in
from adversary.formats.instance import instance_document
from adversary.records.shipped import shipped_attacks
from adversary.trials.family_trials import FamilySearcher, Searcher
from adversary.trials.objective import Objective
from adversary.trials.plan import ALL, Plan
from adversary.trials.trial import Member, Proposal, Trial
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from search_spaces.adapting import narrowing
from search_spaces.families.shell_game import ShellGame
from search_spaces.family import Family
from search_spaces.growth import Growth
from search_spaces.parameters import Scale, Values
from search_spaces.registry import FAMILIES
from search_spaces.rules.rules import BIPARTITE, Rules

FAMILY = "family"  # the one parameter of a trial: which family it searches
TRIALS_FOR_EACH_WORKER = 25  # enough for each family to get one, and the best to get several
VERTICES_IN_A_STAGE = 4  # of the shell game, at least, for each unit


class AllFamilies(Searcher):
    """Shares the trials among the searchers of single families. Each gets one, and from then on Optuna picks."""

    name = ALL
    usual_trials = 2 * TRIALS_FOR_EACH_WORKER

    def __init__(self, plan: Plan, searchers: list[FamilySearcher]) -> None:
        from adversary.trials.sampler import Sampler, one_of

        # Those with a known attack go first, in case the time is short.
        self.searchers = {each.name: each for each in sorted(searchers, key=lambda each: not each.starts)}
        self.tasks = {each.name: each.task for each in searchers}
        self.space = {FAMILY: one_of(sorted(self.tasks))}
        self.general_family = next((each.name for each in searchers if each.general_family), None)
        self._general_share = _general_share(plan, searchers[0].objective)
        #: The families among which Optuna picks. The others have nothing to search, or trials of their own.
        self.contenders = sorted(each.name for each in searchers if each.family.parameters)
        kind = "random" if plan.sampler == "random" else "tpe"  # the others cannot learn which name is best
        self._sampler = Sampler(kind, plan.seed, choices={FAMILY: self.contenders or sorted(self.tasks)}, ranges={})

    def propose(self, index: int, earlier: Values | None = None, in_haste: bool = False) -> Proposal:
        untried = [name for name, searcher in self.searchers.items() if not searcher.turn]
        is_its_turn = index % self._general_share.denominator < self._general_share.numerator
        if self.general_family and (is_its_turn or not (untried or self.contenders)):
            name = self.general_family
        elif untried:
            name = untried[0]
        else:
            picked = earlier if earlier and earlier[FAMILY] in self.contenders else None
            name = self._sampler.ask(index, picked, in_haste=in_haste)[FAMILY]
        params = earlier or {FAMILY: name}
        return replace(self.searchers[params[FAMILY]].propose(index, in_haste=in_haste), params=params)

    def learn(self, trial: Trial) -> None:
        searcher, score = self.searchers[trial.params[FAMILY]], trial.result.proxy_score if trial.result else None
        searcher.learn(trial)
        self._sampler.tell(trial.index, trial.params if searcher.name in self.contenders else None, score)
        self.worst_played = min(self.worst_played, searcher.worst_played, key=lambda played: played[0])

    def finalists(self) -> list[Member]:
        by_promise = sorted(self.searchers.values(), key=lambda each: each.best[0].rank[0] if each.best else inf)
        return [member for searcher in by_promise for member in searcher.finalists()]


def _general_share(plan: Plan, objective: Objective) -> Fraction:
    """The trials that are kept for the general family. Optuna would neglect it, as it shows little but for a flaw."""
    if plan.max_weight:
        return Fraction(2, 3)  # the families of a fixed shape have no weights
    is_proved_sound = objective.floor > 0.5
    return Fraction(1, 10) if is_proved_sound else Fraction(1, 3)


class AdaptivePlay(Family):
    """The shell game, played while watching the algorithm. So each algorithm gets an instance of its own."""

    name = "adaptive"
    scale = (Scale("unit", 15), Scale("stages", 3))
    meets = MappingProxyType({BIPARTITE: {}})
    has_start = True
    # Its sizes are whole at multiples of 15. Beyond the largest, the file grows and the ratio hardly falls.
    growth = Growth(
        searching=lambda _: {"unit": 15, "stages": 6},
        reporting=lambda size: {"unit": 15 * max(size // 4, 1), "stages": 25 * size},
        smallest=1,
        largest_searched=1,
        largest=12,
    )

    def __init__(self, algorithm: Algorithm) -> None:
        self.algorithm = algorithm

    def size(self, values: Values) -> tuple[int, int]:
        return VERTICES_IN_A_STAGE * values["unit"] * values["stages"], 0

    def build(self, values: Values) -> Instance:
        blueprint = ShellGame().blueprint(ShellGame().resolve({}))
        return play_adaptively(self.algorithm, blueprint, copies=1, **values).instance


def every_family(algorithm: Algorithm, rules: Rules) -> list[Family | str]:
    """The families that can meet the rules: each itself, or its name where a worker can look it up.

    The adaptive adversary decides late who leaves, so it cannot play an algorithm that can tell the time.
    """
    adaptive = [] if rules.tells_time else [AdaptivePlay(algorithm)]
    able = [family for family in (*adaptive, *FAMILIES.values()) if narrowing(family, rules) is not None]
    return [family.stand_in() or (family.name if is_built_in(family) else family) for family in able]


def known_attacks(objective: Objective) -> list[Member]:
    """The shipped attacks that lie in the objective's family, and keep to its rules."""
    own = (attack for attack in shipped_attacks().values() if attack.family == objective.space.name)
    return [
        Member(attack.family, attack.settings, instance=instance_document(attack.instance) if attack.instance else None)
        for attack in own
        if not attack.instance or objective.rules.allow(attack.instance)
    ]
