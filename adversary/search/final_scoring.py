"""The end of a search: play its best candidates at full size, and pick the one to report."""

from dataclasses import dataclass, replace
from functools import partial, reduce
from typing import Any

import numpy as np

from adversary.attacks.faults import is_hang
from adversary.attacks.floors import FLOAT_SLACK
from adversary.play.runner import Runner
from adversary.trials.attack_objective import (
    AttackObjective,
    as_scored,
    baseline_ratio,
    shows_the_weakness_up_to,
    smaller_claims,
)
from adversary.trials.mode import Mode
from adversary.trials.objective import Claim
from adversary.trials.plan import Plan
from adversary.trials.task import Task, raise_if_fatal, warm_up
from adversary.trials.timetable import LATE_TRIAL, REPLAY, Timetable, hang_seconds
from adversary.trials.trial import Member
from adversary.workers.jobs import Dispatcher, Jobs, Steps
from adversary.workers.worker import Failed, Job
from algorithms.basics.clock import NEVER, Deadline
from algorithms.basics.errors import CheckFailed
from algorithms.basics.options import option

NOISE = 1e-12
MOST_RIVALS = 3  # the most rivals that are played; without randomness, the lowest rules out the others

Finalist = tuple[Task, Member]
#: The ratio that an instance gave when it was played earlier, and that instance.
Rival = tuple[float, Finalist]


@dataclass(frozen=True)
class Verdict:
    """What a search reports."""

    #: The winner, and then the others from the lowest up.
    claims: tuple[Claim, ...]
    #: An attack that is worse than the winner, but is not at the scale that the user set.
    worse: Claim | None = None
    #: The smallest attack that shows the winner's weakness. Its ratio may be higher.
    small: Claim | None = None
    #: The name of a built-in algorithm with a guarantee, and its ratio on the winner's instance.
    baseline: tuple[str, float] | None = None
    notes: tuple[str, ...] = ()

    def best_of_each_family(self) -> list[Claim]:
        firsts = {claim.family: claim for claim in reversed(self.claims)}
        return [claim for claim in self.claims if firsts[claim.family] is claim]


def choose(verdict: Verdict, rival: Claim, *, holds_its_scale: bool, has_general_family: bool) -> Verdict:
    """Return the verdict after comparing its winner with a rival claim that is not at the final scale.

    A lower rival wins, unless the user set the scale. In that case it is reported beside the winner. If the search
    covers every instance, the scale does not matter, and an equal rival also wins if it is smaller.
    """
    if not verdict.claims:
        return replace(verdict, claims=(rival,))
    winner = verdict.claims[0]
    if holds_its_scale and not has_general_family:
        is_worse = rival.value + rival.margin < (verdict.worse or winner).value - NOISE
        return replace(verdict, worse=rival) if is_worse else verdict
    wins = rival.value < winner.value - NOISE or (has_general_family and rival.rank < winner.rank)
    return replace(verdict, claims=(rival, *verdict.claims)) if wins else verdict


def smallest_shown(winner: Claim, smaller: list[Claim]) -> Claim | None:
    """Return the smallest attack that shows the winner's weakness, preferring one whose timeline fits a terminal."""
    shown = (each for each in smaller if each.value - each.margin <= shows_the_weakness_up_to(winner) + FLOAT_SLACK)
    return min(shown, key=lambda claim: (not claim.timeline, claim.size), default=None)


class FinalScoring:
    """Has the workers play a search's finalists, and then shrink its winner and play that again."""

    def __init__(self, plan: Plan, mode: Mode, dispatcher: Dispatcher, timetable: Timetable, runner: Runner) -> None:
        self.runner = runner
        self.plan, self.mode, self.dispatcher, self.timetable = plan, mode, dispatcher, timetable
        self._choose = partial(
            choose, holds_its_scale=plan.holds_its_scale, has_general_family=bool(mode.general_family)
        )
        # The seeds for choosing the winner and for reporting it differ from each other, and from those of the trials.
        self._choosing, self._reporting = map(int, np.random.SeedSequence([plan.seed, 0, 1]).generate_state(2))

    def verdict(self, earlier: list[Claim], rivals: list[Rival]) -> Steps[Verdict]:
        """Score the finalists, shrink and confirm the winner, and return the verdict.

        `earlier` has the winner from before a resume, and any worse attack found at another scale. These compete too,
        unless the new winner is an estimate for a randomized algorithm.
        """
        verdict = yield from self._shrunk((yield from self._ranked(rivals)))
        if (revised := self._with_earlier(verdict, earlier)) is not verdict:
            verdict = yield from self._shrunk(revised)
        return (yield from self._confirmed(verdict))

    def _with_earlier(self, verdict: Verdict, earlier: list[Claim]) -> Verdict:
        """Return the verdict, with an earlier claim as its winner if that claim is lower.

        This makes a resumed search end like one that was never interrupted.
        """
        if not earlier or (winner := verdict.claims[0]).is_estimate:
            return verdict
        if earlier[0].value < winner.value - NOISE:
            is_still_worse = verdict.worse and verdict.worse.value < earlier[0].value - NOISE
            verdict = replace(
                verdict, claims=(earlier[0], *verdict.claims), worse=verdict.worse if is_still_worse else None
            )
        return reduce(self._choose, earlier[1:], verdict)

    def _ranked(self, rivals: list[Rival]) -> Steps[Verdict]:
        """Score and rank the finalists. They also compete with the worst instance that was played at any scale."""
        finalists, until = list(map(self._with_its_task, self.mode.finalists())), self.timetable.begin_scoring()
        seconds = self.timetable.for_drawing(len(finalists), max(self.dispatcher.pool.workers, 1))
        is_held = self.plan.holds_its_scale and not self.mode.general_family
        claims = yield from self._prove(finalists, self._choosing, seconds, NEVER if is_held else until)
        sources = {id(claim): finalist for claim, finalist in zip(claims, finalists, strict=True)}
        verdict = Verdict(tuple(sorted(filter(None, claims), key=lambda claim: claim.rank)))
        if late := claims.count(None):
            cause = "broke a restriction or " if self.plan.restrict else ""
            note = f"{late} of {len(finalists)} finalists {cause}did not end in time at the final scale."
            verdict = replace(verdict, notes=(note,))
        for lowest, source in sorted([self._worst_played(), *rivals], key=lambda rival: rival[0])[:MOST_RIVALS]:
            if not verdict.claims or lowest < verdict.claims[0].value - NOISE:
                rival = yield from self._prove_one(source, self._choosing, seconds)
                sources[id(rival)], verdict = source, self._choose(verdict, rival)
        if (winner := verdict.claims[0]).is_estimate:  # it won partly by luck, so it is scored again
            winner = yield from self._prove_one(sources[id(winner)], self._reporting, seconds)
        return replace(verdict, claims=(winner, *verdict.claims[1:]))

    def _with_its_task(self, member: Member) -> Finalist:
        return self.mode.tasks[member.family], member

    def _worst_played(self) -> Rival:
        """Return the lowest ratio played in a trial or while the algorithm was timed, with its instance."""
        ratio, _, member = min((each.worst_played for each in self.mode.families), key=lambda played: played[:2])
        if (timed := self.plan.timed) and timed["family"] in self.mode.tasks and timed["ratio"] < ratio:
            ratio, member = timed["ratio"], Member(timed["family"], timed["values"])
        assert member
        return ratio, self._with_its_task(member)

    def _shrunk(self, verdict: Verdict) -> Steps[Verdict]:
        """Shrink the winner, and return the verdict with the small attack. An attack found on the way may win."""
        starts = [*filter(None, [verdict.worse]), *verdict.claims]
        task = self.mode.tasks[self.mode.general_family or starts[0].family]
        if not (isinstance(objective := task.objective, AttackObjective) and objective.may_shrink):
            return verdict
        seconds = self.timetable.for_shrinking()
        shrinking = partial(smaller_claims, objective, starts, self._reporting, seconds)
        (smaller,) = yield from self._run([(task, shrinking)], Deadline.after(seconds + LATE_TRIAL))
        if smaller and smaller[0].rank == verdict.claims[0].rank and objective.rules.scenario:
            verdict = replace(verdict, claims=(smaller[0], *verdict.claims))  # it is as large, but has simpler values
        for claim in smaller or ():
            if not claim.is_estimate or claim.value + claim.margin < starts[0].value - starts[0].margin:
                verdict = self._choose(verdict, claim)
        return replace(verdict, small=smallest_shown(starts[0], smaller or []))

    def _confirmed(self, verdict: Verdict) -> Steps[Verdict]:
        """Return the verdict with its baseline, after confirming a user's algorithm's results in a fresh process."""
        task = self.mode.tasks[self.mode.general_family or verdict.claims[0].family]
        if not isinstance(objective := task.objective, AttackObjective):
            return verdict
        baseline = None
        if not objective.rules.aim:
            (baseline,) = yield from self._run([(task, partial(baseline_ratio, verdict.claims[0]))], NEVER)
        if objective.may_hang:
            saved = [as_scored(claim) for claim in (verdict.claims[0], verdict.worse, verdict.small) if claim]
            yield from self.runner.confirm(objective.algorithm, saved, objective.rules)
        return replace(verdict, baseline=baseline)

    def _prove_one(self, finalist: Finalist, seed: int, seconds: float) -> Steps[Claim]:
        (claim,) = yield from self._prove([finalist], seed, seconds, NEVER)
        if not claim:
            raise CheckFailed(
                f"the winner did not end in {REPLAY} times {option('trial_time')} when it was played again."
            )
        return claim

    def _prove(self, finalists: list[Finalist], seed: int, seconds: float, until: Deadline) -> Steps[list[Any]]:
        return self._run([(task, partial(task.prove, member, seed, seconds)) for task, member in finalists], until)

    def _run(self, calls: list[tuple[Task, Any]], until: Deadline) -> Steps[list[Any]]:
        """Run the calls on workers, and return the value of each, or None if it did not finish in time.

        After `until`, no call starts and a user's code is stopped.
        """
        waiting, answers, seconds = list(enumerate(calls)), dict[int, Any](), until.left
        while not self.dispatcher.idle_workers and self.dispatcher.busy:  # busy with another search of a campaign
            yield
            until = Deadline.after(seconds)
        with Jobs[int](self.dispatcher, self.timetable.end) as jobs:
            while jobs or (waiting and not until.has_passed):
                while waiting and self.dispatcher.idle_workers and not until.has_passed:
                    place, (task, call) = waiting.pop(0)
                    may_stop = task.objective.may_hang and not self.plan.is_patient
                    limit = min(until.left, REPLAY * task.trial_time) if may_stop else None
                    jobs.start(place, Job(prepare=partial(warm_up, task.objective), call=call, limit=limit))
                yield
                for place, answer in jobs.take():
                    if not isinstance(answer, Failed):
                        answers[place] = answer
                    elif not answer.timed_out or is_hang(answer.fault, hang_seconds(self.plan)):
                        raise_if_fatal(answer, hang_seconds(self.plan))
                        raise CheckFailed(f"a finalist could not be scored at the final scale: {answer.cause}")
        return [answers.get(place) for place in range(len(calls))]
