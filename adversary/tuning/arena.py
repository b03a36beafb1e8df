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

REFINED = 2  # a search refines this many of the families that are worst for a candidate, each from its worst attack

#: One candidate's ratio on an attack, and that attack.
Hit = tuple[float, Member]


def spelled_out(instance: Instance, rules: Rules) -> Member:
    """Return an attack for the pool that stores this instance in full."""
    return Member(
        REQUESTS if rules.scenario else OPEN, {"n": instance.vertex_count}, instance=shortest_document(instance)
    )


@dataclass(frozen=True)
class Arena:
    """Everything that a worker needs to play and attack the candidates of a tuning.

    `everyday` has each of the user's own instances with its optimum. The `objectives` were built for one candidate, and
    every other candidate is attacked with the same families.
    """

    plan: Plan
    code: UserCode
    objectives: list[AttackObjective]
    everyday: list[tuple[Instance, float]]

    def warm_up(self) -> None:
        for task in self._mode({}).tasks.values():
            task.warm_up()

    def known_attacks(self) -> list[Member]:
        """Return the attacks known in advance, which `search all` would score at its end even without any trial."""
        return self._mode({}).finalists()

    def meet(self, params: Values, attacks: list[Member], is_new: bool) -> tuple[list[float], list[float]]:
        """Return the ratios of the class with these `params` on the attacks, and on the user's everyday instances.

        The everyday instances are played only if the candidate `is_new`.
        """
        of_all, algorithm = self._mode(params), self._algorithm(params)
        everyday = [
            score(algorithm, instance, self.plan.seed, self.plan.draws, probes=1).figure(best).value
            for instance, best in (self.everyday if is_new else [])
        ]
        return [self._ratio(of_all, attack) for attack in attacks], everyday

    def search(self, params: Values, worst_first: list[Member], turn: int, until: Deadline) -> list[Hit]:
        """Run a few trials against a candidate, and return the attacks found, each with its ratio at the pool's scale.

        The trials start from the candidate's worst attacks, in the general family, and at a fresh point of one other
        family. `turn` counts the searches so far, and selects that other family.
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
                trials.turn = len(trials.starts)  # skip the known starts, which are already in the pool
            with suppress(OutsideRules):
                result, _ = trials.task.run_trial(
                    replace(mode.propose(turn, in_haste=True), until=until, last_play=until)
                )
                attack = trials.with_final_scale(Member(name, result.values, result.point, result.instance))
                found.append((self._ratio(of_all, attack), attack))
                lowest, attack = result.lowest_played(name)
                if lowest < found[-1][0]:  # a flaw may show only on a small instance
                    found.append((self._ratio(of_all, attack), attack))
        return found

    def worst_seen(self, candidate: Candidate, pool: list[Member]) -> list[Rival]:
        """Return the attacks that the candidate has played, with its ratio on each.

        They are the pool, plus each everyday instance that obeys the rules and gives a lower ratio than the pool does.
        """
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
