"""What a worker does for a tuning: play a candidate against the pool, or search for a worse attack on it."""

from contextlib import suppress
from dataclasses import dataclass, replace

from adversary.formats.instance import shortest_document
from adversary.loading.algorithms import UsersAlgorithm
from adversary.loading.user_code import UserCode
from adversary.modes.all_families.mode import AllFamilies, every_family
from adversary.modes.day.objective import DayObjective
from adversary.modes.registry import searcher_of_all
from adversary.search.final_scoring import Rival
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.plan import Plan
from adversary.trials.trial import Member, stored_instance
from adversary.tuning.tournament import Candidate
from algorithms.basics.clock import Deadline
from algorithms.model.instance import Instance
from algorithms.model.scoring import ratio, score
from search_spaces.days.family import NearbyDays
from search_spaces.parameters import Values
from search_spaces.rules.rules import OutsideRules, Rules
from search_spaces.sketches.family import Open

REFINED = 2  # of the families that hurt a candidate most, each from its worst attack

#: An attack, after the ratio to which it holds one candidate.
Hit = tuple[float, Member]


def spelled_out(instance: Instance) -> Member:
    """Any instance, as an attack for the pool."""
    return Member(Open.name, {"n": instance.vertex_count}, instance=shortest_document(instance))


@dataclass(frozen=True)
class Arena:
    """`everyday` has each of the user's own instances, with its optimum.

    Candidates are attacked with every family, unless there are `days`, which are those near a real one.
    """

    plan: Plan
    code: UserCode
    rules: Rules
    everyday: list[tuple[Instance, float]]
    days: NearbyDays | None = None

    def warm_up(self) -> None:
        for task in self._searcher({}).tasks.values():
            task.warm_up()

    def known_attacks(self) -> list[Member]:
        """What `search all` would play at its end if it had made no trial."""
        return self._searcher({}).finalists()

    def meet(self, params: Values, attacks: list[Member], is_new: bool) -> tuple[list[float], list[float]]:
        """The ratio on each attack, and for a new candidate on each everyday instance."""
        searcher, algorithm = self._searcher(params), self._algorithm(params)
        everyday = [
            ratio(score(algorithm, instance, self.plan.seed, self.plan.draws, probes=1).matched, best)
            for instance, best in (self.everyday if is_new else [])
        ]
        return [self._ratio(searcher, attack) for attack in attacks], everyday

    def search(self, params: Values, worst_first: list[Member], turn: int, until: Deadline) -> list[Hit]:
        """What a few trials find, each with its ratio at the pool's scale. `turn` counts the searches.

        They start at the attacks that hurt most, in the general family, and anywhere in one other family.
        """
        of_all, found = self._searcher(params), []
        hurting = [name for name in dict.fromkeys(each.family for each in worst_first) if name in of_all.contenders]
        refined, others = hurting[:REFINED], sorted(hurting[REFINED:])
        other = others[turn % len(others)] if others else None
        for name in filter(None, [*refined, of_all.general_family, other]):
            searcher = of_all.searchers[name]
            if name in refined:
                searcher.starts = [attack for attack in worst_first if attack.family == name]
            else:
                searcher.turn = len(searcher.starts)  # the pool has those already
            with suppress(OutsideRules):
                result, _ = searcher.task.run_trial(replace(searcher.propose(turn, in_haste=True), until=until))
                attack = Member(name, result.values | searcher.task.scales.final_scale, result.point, result.instance)
                found.append((self._ratio(of_all, attack), attack))
                if (low := result.lowest or vars(result))["ratio"] < found[-1][0]:  # a flaw may show only when small
                    attack = Member(name, low["values"], instance=low["instance"])
                    found.append((self._ratio(of_all, attack), attack))
        return found

    def worst_seen(self, candidate: Candidate, pool: list[Member]) -> list[Rival]:
        """What the candidate has met within the rules: the pool, and everyday instances that are worse for it."""
        of_all, hits = self._searcher(candidate.params), list(zip(candidate.ratios, pool, strict=False))
        for own, (instance, _) in zip(candidate.everyday, self.everyday, strict=True):
            if own < candidate.ratio and self.rules.allow(instance) and not self.days:
                hits.append((own, spelled_out(instance)))
        return [(own, (of_all.tasks[attack.family], attack)) for own, attack in hits]

    def _ratio(self, searcher: AllFamilies, attack: Member) -> float:
        """One that a predicate forbids hurts nobody."""
        with suppress(OutsideRules):
            objective = searcher.tasks[attack.family].objective
            return objective.measure(attack.values, self.plan.seed, stored_instance(attack.instance)).ratio
        return 1.0

    def _algorithm(self, params: Values) -> UsersAlgorithm:
        code = self.code.with_arguments(params)
        return UsersAlgorithm(code, code.name)

    def _searcher(self, params: Values) -> AllFamilies:
        algorithm = self._algorithm(params)
        if self.days:
            return searcher_of_all(self.plan, [DayObjective(algorithm, self.days, self.rules)])
        families = every_family(algorithm, self.rules)
        return searcher_of_all(self.plan, [AttackObjective(algorithm, family, self.rules) for family in families])
