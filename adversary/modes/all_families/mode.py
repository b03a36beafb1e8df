"""`search all`: every family at once, with the budget moving to those that hurt the algorithm most."""

import math
from dataclasses import replace
from fractions import Fraction

from adversary.formats.instance import instance_document
from adversary.loading.rules import require_satisfiable
from adversary.modes.all_families.adaptive import AdaptiveObjective, AdaptivePlay
from adversary.modes.registry import attack_with, mode_for
from adversary.records.shipped import shipped_attacks
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.family_trials import FamilyTrials
from adversary.trials.mode import Finish, Mode, Request, Subject
from adversary.trials.objective import Objective
from adversary.trials.plan import ALL, OPEN, Plan
from adversary.trials.result import Section
from adversary.trials.sizing import Sizer, Timing, growth_of
from adversary.trials.trial import Member, Proposal, Trial
from search_spaces.adapting import narrowing
from search_spaces.parameters import Values
from search_spaces.registry import FAMILIES

FAMILY = "family"  # the one parameter of a trial: which family it searches
TRIALS_FOR_EACH_WORKER = 25  # enough for each family to get one trial, and the best families to get several


class AllFamilies(Mode):
    """Shares the trials among the modes of single families. Each family gets one trial, and then Optuna picks."""

    is_always_fitted = True
    serves_aims = True
    notes = ()
    usual_trials = 2 * TRIALS_FOR_EACH_WORKER

    @classmethod
    def plan(cls, request: Request) -> Subject | None:
        """Plan a search of all families that fit the rules, or return None if another search was requested.

        The adaptive adversary decides late which vertex leaves, so it is left out if the algorithm can see the time.
        """
        if request.family != ALL or not (algorithm := request.algorithm):
            return None
        require_satisfiable(rules := request.rules.against(algorithm))
        if rules.aim:  # the other families are shaped for a low ratio against the optimum
            return Subject(cls, [attack_with(OPEN, algorithm, rules)])
        objectives: list[Objective] = []
        if not rules.tells_time and narrowing(adaptive := AdaptivePlay(algorithm), rules) is not None:
            objectives.append(AdaptiveObjective(algorithm, adaptive, rules))
        able = [family for family in FAMILIES.values() if narrowing(family, rules) is not None]
        able = [family for family in able if rules.max_degree or not family.needs_a_cap]
        return Subject(cls, objectives + [attack_with(each.stand_in() or each.name, algorithm, rules) for each in able])

    @classmethod
    def fit(cls, plan: Plan, objectives: list[Objective], timing: Timing) -> Plan:
        attacks = [each for each in objectives if isinstance(each, AttackObjective)]
        large = [each for each in attacks if growth_of(each).largest > 1 and not growth_of(each).usual_size]
        sizer = Sizer(
            plan, timing, sum(max(len(_known_attacks(each)) + bool(each.space.parameters), 1) for each in large)
        )
        # A family whose scale is only an upper limit can be tiny. So it is measured first, and the first family is
        # never dropped.
        attacks.sort(key=lambda objective: not growth_of(objective).usual_size)
        fitted = {each.space.name: sizer.scales(each, may_drop=each is not attacks[0]) for each in attacks}
        return replace(
            plan,
            draws=sizer.draws,
            timed=sizer.worst,
            family_scales={name: scales for name, scales in fitted.items() if scales},
            dropped=[name for name, scales in fitted.items() if not scales and name not in sizer.outside],
            trials=plan.trials or (None if plan.time else TRIALS_FOR_EACH_WORKER * timing.workers),
        )

    def __init__(self, plan: Plan, objectives: list[Objective]) -> None:
        """Create a mode for each family for which the plan has scales. Each mode starts from its known attacks."""
        from adversary.trials.sampler import Sampler

        modes = [
            mode_for(each.space)(plan, [each]) for each in objectives if each.space.name in (plan.family_scales or ())
        ]
        for trials in (mode.trials for mode in modes):
            trials.starts, trials.most_finalists = (
                trials.distinct(trials.starts + _known_attacks(trials.task.objective)),
                1,
            )
        # Those with a known attack go first, in case the time is short.
        self.modes = {mode.trials.name: mode for mode in sorted(modes, key=lambda mode: not mode.trials.starts)}
        self.general_family = next((mode.general_family for mode in modes if mode.general_family), None)
        self._general_share = _general_share(plan, objectives[0])
        #: The families among which Optuna picks. The others have nothing to search, or trials of their own.
        self.contenders = sorted(each.name for each in self.families if each.family.parameters)
        kind = "random" if plan.sampler == "random" else "tpe"  # the other samplers cannot learn which family is best
        self._sampler = Sampler(kind, plan.seed, choices={FAMILY: self.contenders or sorted(self.modes)}, ranges={})

    @property
    def families(self) -> list[FamilyTrials]:
        return [mode.trials for mode in self.modes.values()]

    @property
    def space(self) -> Values:
        from adversary.trials.sampler import one_of

        return {FAMILY: one_of(sorted(self.modes))}

    def propose(self, index: int, earlier: Values | None = None, in_haste: bool = False) -> Proposal:
        untried = [each.name for each in self.families if not each.turn]
        is_its_turn = index % self._general_share.denominator < self._general_share.numerator
        if self.general_family and (is_its_turn or not (untried or self.contenders)):
            name = self.general_family
        elif untried:
            name = untried[0]
        else:
            picked = earlier if earlier and earlier[FAMILY] in self.contenders else None
            name = self._sampler.ask(index, picked, in_haste=in_haste)[FAMILY]
        params = earlier or {FAMILY: name}
        return replace(self.modes[params[FAMILY]].propose(index, in_haste=in_haste), params=params)

    def learn(self, trial: Trial) -> None:
        name, score = trial.params[FAMILY], trial.result.proxy_score if trial.result else None
        self.modes[name].learn(trial)
        self._sampler.tell(trial.index, trial.params if name in self.contenders else None, score)

    def finalists(self) -> list[Member]:
        by_promise = sorted(self.families, key=lambda each: each.best[0].rank[0] if each.best else math.inf)
        return [member for each in by_promise for member in self.modes[each.name].finalists()]

    def describe(self, finish: Finish) -> Section | None:
        winner = self.modes.get(finish.claim.family)
        return winner.describe(finish) if winner else None


def _general_share(plan: Plan, objective: Objective) -> Fraction:
    """Return the share of the trials that is reserved for the general family.

    Optuna would neglect that family, because its scores are unpromising until it finds a flaw.
    """
    if plan.max_weight:
        return Fraction(2, 3)  # the families of a fixed shape have no weights
    has_guarantee = objective.floor > 0.5
    return Fraction(1, 10) if has_guarantee else Fraction(1, 3)


def _known_attacks(objective: Objective) -> list[Member]:
    """Return the shipped attacks that belong to the objective's family and obey its rules."""
    own = (attack for attack in shipped_attacks().values() if attack.family == objective.space.name)
    return [
        Member(attack.family, attack.settings, instance=instance_document(attack.instance) if attack.instance else None)
        for attack in own
        if not attack.instance or objective.rules.allow(attack.instance)
    ]
