"""What a worker does for a tuning: play a candidate against the pool, or search for a worse attack on it."""

from contextlib import suppress
from dataclasses import dataclass, replace

from adversary.formats.instance import shortest_document
from adversary.loading.algorithms import player_for
from adversary.loading.user_code import UserCode, UserCodePlayer
from adversary.modes.all_families.mode import AllFamilies
from adversary.search.final_scoring import Rival
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.plan import OPEN, REQUESTS, Plan
from adversary.trials.trial import Member, stored_instance
from adversary.tuning.tournament import Candidate
from algorithms.basics.clock import Deadline
from algorithms.model.instance import Instance
from algorithms.model.scoring import score
from search_spaces.parameters import Values
from search_spaces.rules.rules import OutsideRules, Rules

REFINED = 2  # of the families that hurt a candidate most, each from its worst attack

#: An attack, after the ratio to which it holds one candidate.
Hit = tuple[float, Member]


def spelled_out(instance: Instance, rules: Rules) -> Member:
    """Any instance, as an attack for the pool."""
    return Member(
        REQUESTS if rules.scenario else OPEN, {"n": instance.vertex_count}, instance=shortest_document(instance)
    )


@dataclass(frozen=True)
class Arena:
    """`everyday` has each of the user's own instances, with its optimum.

    The `objectives` are those of one candidate. Each other candidate is attacked with the same families.
    """

    plan: Plan
    code: UserCode
    objectives: list[AttackObjective]
    everyday: list[tuple[Instance, float]]

    def warm_up(self) -> None:
        for task in self._mode({}).tasks.values():
            task.warm_up()

    def known_attacks(self) -> list[Member]:
        """What `search all` would play at its end if it had made no trial."""
        return self._mode({}).finalists()

    def meet(self, params: Values, attacks: list[Member], is_new: bool) -> tuple[list[float], list[float]]:
        """The ratio on each attack, and for a new candidate on each everyday instance."""
        of_all, algorithm = self._mode(params), self._algorithm(params)
        everyday = [
            score(algorithm, instance, self.plan.seed, self.plan.draws, probes=1).figure(best).value
            for instance, best in (self.everyday if is_new else [])
        ]
        return [self._ratio(of_all, attack) for attack in attacks], everyday

    def search(self, params: Values, worst_first: list[Member], turn: int, until: Deadline) -> list[Hit]:
        """What a few trials find, each with its ratio at the pool's scale. `turn` counts the searches.

        They start at the attacks that hurt most, in the general family, and anywhere in one other family.
        """
        of_all, found = self._mode(params), []
        hurting = [name for name in dict.fromkeys(each.family for each in worst_first) if name in of_all.contenders]
        refined, others = hurting[:REFINED], sorted(hurting[REFINED:])
        other = others[turn % len(others)] if others else None
        for name in filter(None, [*refined, of_all.general_family, other]):
            trials = (mode := of_all.modes[name]).trials
            if name in refined:
                trials.starts = [attack for attack in worst_first if attack.family == name]
            else:
                trials.turn = len(trials.starts)  # the pool has those already
            with suppress(OutsideRules):
                result, _ = trials.task.run_trial(
                    replace(mode.propose(turn, in_haste=True), until=until, last_play=until)
                )
                attack = trials.with_final_scale(Member(name, result.values, result.point, result.instance))
                found.append((self._ratio(of_all, attack), attack))
                lowest, attack = result.lowest_played(name)
                if lowest < found[-1][0]:  # a flaw may show only when small
                    found.append((self._ratio(of_all, attack), attack))
        return found

    def worst_seen(self, candidate: Candidate, pool: list[Member]) -> list[Rival]:
        """What the candidate has met within the rules: the pool, and everyday instances that are worse for it."""
        of_all, hits = self._mode(candidate.params), list(zip(candidate.ratios, pool, strict=False))
        for own, (instance, _) in zip(candidate.everyday, self.everyday, strict=True):
            if own < candidate.ratio and self.objectives[0].rules.allow(instance) and of_all.general_family:
                hits.append((own, spelled_out(instance, self.objectives[0].rules)))
        return [(own, (of_all.tasks[attack.family], attack)) for own, attack in hits]

    def _ratio(self, of_all: AllFamilies, attack: Member) -> float:
        """Return the candidate's ratio on an attack, or 1 if a restriction forbids that attack."""
        with suppress(OutsideRules):
            objective = of_all.tasks[attack.family].objective
            return objective.measure(attack.values, self.plan.seed, stored_instance(attack.instance)).ratio
        return 1.0

    def _algorithm(self, params: Values) -> UserCodePlayer:
        code = self.code.with_arguments(params)
        player = player_for(code)
        player.aim = self.objectives[0].algorithm.aim
        return player

    def _mode(self, params: Values) -> AllFamilies:
        algorithm = self._algorithm(params)
        return AllFamilies(self.plan, [objective.against(algorithm) for objective in self.objectives])
