"""How a search spends the time that it is given.

The shares of the phases are set here. What the machine needs to start and to stop is not: those allowances are
multiples of the command's own start-up, which is measured.
"""

import math
from typing import NamedTuple, Self

from adversary.trials.plan import ALL, Plan
from adversary.workers.cores import all_cores
from algorithms.basics.clock import NEVER, Deadline, now
from search_spaces.rules.rules import BIPARTITE

#: These constants are in seconds.
USUAL_TIME = 130  # scales are chosen for this time if no time is given
USUAL_TRIAL_TIME = 60.0  # far more than a default trial needs, so that only a stuck trial reaches it
QUICKEST_STARTUP = 0.6  # assumed if it cannot be measured, as in a program that has already imported us
USUAL_TRIAL = 2.3  # a trial's length at USUAL_TIME; it grows with the square root of the time
FOR_EACH_WORKER = 0.02  # a trial's minimum length for each worker; about three times the driver's cost for a trial
BRIEF_PLAY = 0.2  # a play this short of a family's smallest instance is always affordable
LATE_PLAY = 1.0  # the longest that a play may continue after the trials' deadline
LATE_TRIAL = 2.0  # trials that still run this long after their deadline are stopped
LATE_JOB = 4.0  # the longest that a tuning's candidate may play after the rounds' deadline
SHORTEST_FIRST_JOB = 15  # the least time for the first candidate's plays, however short the time limit is
LONGEST_FINALIST = 150  # by then an instance has reached its family's largest scale
LONGEST_SHRINKING = 12  # a user is waiting, and `shrink` can go on from there

#: These are multiples of the start-up, which is the time from the start of Python until our modules were imported.
STARTING = 3  # the time before any work is done, in which the algorithm is loaded and the first worker starts
WRAPPING_UP = 2  # the time reserved for closing the MLflow run and stopping the workers
SHORTEST_ON_RAY = 25  # the least time for which Ray is worth using; starting and stopping it takes about ten start-ups

#: These are shares of the time. A pair holds a share and the most seconds that it may come to.
MOST_FOR_WRAPPING_UP = 0.25  # in case the start-up was slow for a passing reason, such as a cold disk
MEASURING = 0.2  # after this share, only families with brief plays are still measured
ONE_PROBE = 1 / 600, 0.6  # a play that takes this long is timed well enough to extrapolate from
LENGTHENED_TRIAL = 1 / 8  # so that even the longest trials leave rounds to learn from
SCORING_ONE = 0.15, 80  # scoring one family; its final scale does not grow with the time, so neither does its cost
SCORING_ALL = 0.45, 2000  # scoring all families; where known families win, a larger final scale gains more than trials
FULL_SEARCH = 0.22, 1800  # the time for each of the two searches at the end of a tuning

# the number of plays that it takes to score a changed day, confirm it, and write and check its files
PLAYS_OF_A_DAY = 12

#: These are shares of the time for the final scoring.
FINALISTS = 0.75  # the rest is for the winner, which is shrunk, played again and given to the baseline
SHRINKING = 0.25
USUAL_FINALISTS = 4  # several, because the ranking at the search's scale often differs from that at the final scale
FEWEST_ROUNDS = 4  # no finalist is made to take longer than the winner has afterwards

#: These are shares of a trial's time limit.
DESCENT = 0.5  # at this point the descent ends by itself, so that a slow but correct trial does not fail
PLAYS = 0.9  # at this point a play is abandoned, so that the trial can still report what it found
REPLAY = 10  # the limit for playing a finalist with a user's algorithm, which may never return
HANG = 1 / 3  # a call of a user's algorithm is a hang after this share of the trial's or the search's time
SHORTEST_HANG = 3.0  # the least time in seconds that counts as a hang, however short the time limit is


def hang_seconds(plan: Plan) -> float:
    """Return how long one call of a user's algorithm may take before the search reports it as a hang."""
    return min(HANG * plan.trial_time, max(HANG * (plan.time or math.inf), SHORTEST_HANG))


class Start(NamedTuple):
    """The `moment` from which a command's time counts, and the seconds that its `startup` took on this machine."""

    moment: float
    startup: float = QUICKEST_STARTUP

    @classmethod
    def since(cls, moment: float | None = None) -> Self:
        """Return the start of a command whose modules have just been imported. It began at `moment`, or else now."""
        return cls(now()) if moment is None else cls(moment, max(now() - moment, QUICKEST_STARTUP))

    def earlier_by(self, seconds: float) -> Self:
        return self._replace(moment=self.moment - seconds)

    def end_after(self, seconds: float) -> Deadline:
        """Return the deadline for the work, which leaves time to wrap up so that the command ends after `seconds`."""
        return Deadline(self.moment + seconds - min(WRAPPING_UP * self.startup, MOST_FOR_WRAPPING_UP * seconds))

    def local_workers(self, plan: Plan) -> int:
        """Return the plan's workers. By default each core gets one, unless the time is too short to start Ray."""
        return plan.workers or (1 if (plan.time or math.inf) < SHORTEST_ON_RAY * self.startup else all_cores())


class Timetable:
    """Gives the end of each phase: measuring the algorithm's speed, the trials, and the final scoring.

    The `end` is fixed, so a phase that runs late shortens the next. In an untimed search nothing ends by the clock.
    """

    def __init__(self, plan: Plan, start: Start) -> None:
        self._plan, self.start, self.starting = plan, start.moment, STARTING * start.startup
        seconds = plan.time or USUAL_TIME
        end = start.end_after(seconds)
        working = max(end.moment - self.start - self.starting, seconds / 4)
        known_families_win = plan.family == ALL and not plan.max_weight and set(plan.restrict) <= {BIPARTITE}
        self._scoring = _part(SCORING_ALL if known_families_win else SCORING_ONE, working)
        self._scoring = max(self._scoring, min(PLAYS_OF_A_DAY * (plan.play_seconds or 0), working / 2))
        self.end = end if plan.time else NEVER
        self.measuring = Deadline(self.start + self.starting + MEASURING * working)
        self.trials = Deadline(self.end.moment - self._scoring)
        #: A play that still runs at this moment is given up.
        self.last_plays = Deadline(self.trials.moment + min(LATE_PLAY, self._scoring / 4))
        #: Trials that still run at this moment are ended.
        self.overdue = NEVER if plan.is_patient else Deadline(self.trials.moment + LATE_TRIAL)
        #: The seconds for one timed play, and for one trial, from which the scales are chosen.
        self.for_a_probe = _part(ONE_PROBE, seconds)
        self.for_a_trial = min(USUAL_TRIAL * math.sqrt(seconds / USUAL_TIME), DESCENT * plan.trial_time / 2)

    def shortest_trial(self, workers: int) -> float:
        """Return the minimum seconds for a trial of a timed search, which lets one driver keep all workers busy."""
        if not (self._plan.time and self._plan.lengthens):
            return 0.0
        return min(FOR_EACH_WORKER * workers, LENGTHENED_TRIAL * self._plan.time, DESCENT * self._plan.trial_time)

    def for_a_finalist(self, finalists: int, workers: int) -> float:
        """Return the seconds that each finalist may take at the final scale."""
        rounds = max(math.ceil(finalists / workers), FEWEST_ROUNDS)
        return min(FINALISTS * self._scoring / rounds, LONGEST_FINALIST)

    def for_drawing(self, finalists: int, workers: int) -> float:
        """Return the seconds for a randomized algorithm's draws on one finalist, leaving two rounds for the winner."""
        seconds = self.for_a_finalist(finalists + 2 * workers, workers) if self._plan.time else math.inf
        return min(seconds, DESCENT * self._plan.trial_time)

    def begin_scoring(self) -> Deadline:
        """Return the end of the finalists' plays. If the trials ran late, the finalists have less time or none."""
        return Deadline(self.end.moment - (1 - FINALISTS) * self._scoring)

    def for_shrinking(self) -> float:
        """Return the seconds for shrinking the winner. Half of the remaining time is kept for playing it again."""
        share = math.inf if self._plan.scenario else SHRINKING * self._scoring  # its values are simplified too
        seconds = min(share, max(self.end.left, BRIEF_PLAY) / 2) if self._plan.time else math.inf
        return min(seconds, LONGEST_SHRINKING, self._plan.trial_time)


class TuningTimetable:
    """Gives the end of a tuning's rounds, and the time of each of the two full searches after them."""

    def __init__(self, seconds: float | None, start: Start) -> None:
        self.start = start.moment
        self._search = _part(FULL_SEARCH, seconds) if seconds else 0.0
        self.end = start.end_after(seconds) if seconds else NEVER
        self.rounds = Deadline(self.end.moment - 2 * self._search)

    def for_a_job(self, is_needed: bool) -> float:
        """Return the seconds for a candidate's plays. If they are needed for any result, they may run until the end."""
        late = min(LATE_JOB, self._search / 4)
        return max(self.end.left, SHORTEST_FIRST_JOB) if is_needed else max(self.rounds.left, 0) + late

    def for_a_search(self, searches_left: int) -> float | None:
        """Return the seconds for a full search. If the rounds ran late, it has less than its share."""
        return min(self._search, max(self.end.left / searches_left, BRIEF_PLAY)) or None


def share_passed(start: float, until: Deadline) -> float:
    """Return the share of the time from `start` to `until` that has passed, for a progress bar."""
    return min((now() - start) / max(until.moment - start, 1e-9), 1)


def _part(share_and_most: tuple[float, float], seconds: float) -> float:
    return min(share_and_most[0] * seconds, share_and_most[1])
