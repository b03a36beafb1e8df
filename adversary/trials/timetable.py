"""How a search spends its time. Every share and allowance of --time is set here."""

import math

from adversary.trials.plan import ALL, Plan
from algorithms.basics.clock import NEVER, Deadline, now
from search_spaces.rules.rules import BIPARTITE

#: In seconds.
USUAL_TIME = 130  # for which scales are chosen when no --time is given
USUAL_TRIAL_TIME = 60.0  # far more than a default trial needs, so that only a stuck one meets it
STARTING = 3  # go to imports and the first worker, before any work is done
USUAL_TRIAL = 2.3  # is how long a trial is made to take in the usual time. It grows with the root of the time
FOR_EACH_WORKER = 0.02  # are a trial's least length, which is about three times what the driver spends on it
BRIEF_PLAY = 0.2  # for a family's smallest instance is affordable however short the time is
LATE_PLAY = 1.0  # is how long a play may go on after the trials' end
LATE_TRIAL = 2.0  # after their end, trials that have not noticed it are ended
LATE_JOB = 4.0  # is how long a tuning's candidate may play on after the rounds' end
SHORTEST_FIRST_JOB = 15  # for the first candidate's plays, however short --time is
LONGEST_FINALIST = 150  # by then an instance has reached its family's largest scale
LONGEST_SHRINKING = 12  # a user is waiting, and `shrink` can go on from there

#: As shares of the time, some with the most seconds that they may come to.
WRAPPING_UP = 0.2, 2.5  # is kept back for the start of Python, to close the MLflow run and to stop the workers
MEASURING = 0.2  # after it, only families with brief plays are still measured
ONE_PROBE = 1 / 600, 0.6  # a play that takes this long is timed well enough to extrapolate from
LENGTHENED_TRIAL = 1 / 8  # so that even the longest trials leave rounds to learn from
SCORING_ONE = 0.15, 80  # one family's final scale does not grow with the time, so neither does its cost
SCORING_ALL = 0.45, 2000  # where the known families win, the ratio falls more with the final scale than with trials
FULL_SEARCH = 0.22, 1800  # of a tuning, for each of the two searches at its end

PLAYS_OF_A_DAY = 12  # are what it takes to score a changed day, to confirm it, and to write and check its files

#: As shares of the final scoring.
FINALISTS = 0.75  # the rest is for the winner, which is shrunk, played again and given to the baseline
SHRINKING = 0.25
USUAL_FINALISTS = 4  # the order at the search's scale is often not that at the final one
FEWEST_ROUNDS = 4  # no finalist is made to take longer than the winner has afterwards

#: As shares of --trial-time.
DESCENT = 0.5  # then it ends by itself, so that a slow but honest trial does not fail
PLAYS = 0.9  # then a play is given up, so that the trial can still report what it found
REPLAY = 10  # for a finalist of a user's algorithm, which may never return
HANG = 1 / 3  # one call of a user's algorithm that takes so long is a hang. So is this share of --time
SHORTEST_HANG = 3.0  # seconds, however short --time is


def hang_seconds(plan: Plan) -> float:
    """Return how long one call of a user's algorithm may take before the search reports it as a hang."""
    return min(HANG * plan.trial_time, max(HANG * (plan.time or math.inf), SHORTEST_HANG))


class Timetable:
    """Turns --time into the end of each phase: measuring the algorithm's speed, the trials, and the final scoring.

    The `end` is fixed, so a phase that runs late shortens the next. Without --time nothing ends by the clock.
    """

    def __init__(self, plan: Plan, start: float) -> None:
        self._plan, self.start = plan, start
        seconds = plan.time or USUAL_TIME
        wrapping_up = _part(WRAPPING_UP, seconds)
        working = max(seconds - STARTING - wrapping_up, seconds / 2)
        known_families_win = plan.family == ALL and not plan.max_weight and set(plan.restrict) <= {BIPARTITE}
        self._scoring = _part(SCORING_ALL if known_families_win else SCORING_ONE, working)
        self._scoring = max(self._scoring, min(PLAYS_OF_A_DAY * (plan.play_seconds or 0), working / 2))
        self.end = Deadline(start + seconds - wrapping_up) if plan.time else NEVER
        self.measuring = Deadline(start + STARTING + MEASURING * seconds)
        self.trials = Deadline(self.end.moment - self._scoring)
        #: Trials that still run at this moment are ended.
        self.overdue = NEVER if plan.is_patient else Deadline(self.trials.moment + LATE_TRIAL)
        #: The seconds for one timed play, and for one trial, from which the scales are chosen.
        self.for_a_probe = _part(ONE_PROBE, seconds)
        self.for_a_trial = min(USUAL_TRIAL * math.sqrt(seconds / USUAL_TIME), DESCENT * plan.trial_time / 2)

    def shortest_trial(self, workers: int) -> float:
        """The seconds that a timed search's trial takes at least, so that one driver can feed all the workers."""
        if not (self._plan.time and self._plan.lengthens):
            return 0.0
        return min(FOR_EACH_WORKER * workers, LENGTHENED_TRIAL * self._plan.time, DESCENT * self._plan.trial_time)

    def for_a_finalist(self, finalists: int, workers: int) -> float:
        """The seconds that each may take at the final scale."""
        rounds = max(math.ceil(finalists / workers), FEWEST_ROUNDS)
        return min(FINALISTS * self._scoring / rounds, LONGEST_FINALIST)

    def for_drawing(self, finalists: int, workers: int) -> float:
        """The seconds in which a randomized algorithm is played on one finalist. The winner needs two more rounds."""
        seconds = self.for_a_finalist(finalists + 2 * workers, workers) if self._plan.time else math.inf
        return min(seconds, DESCENT * self._plan.trial_time)

    def begin_scoring(self) -> Deadline:
        """The end of the finalists' plays. If starting up took their time too, they still get half of it."""
        self.end = max(self.end, Deadline.after(self._scoring / 2))
        return Deadline(self.end.moment - (1 - FINALISTS) * min(self._scoring, self.end.left))

    def for_shrinking(self) -> float:
        """The seconds in which the winner is shrunk. Half of what is left stays for playing it again."""
        share = SHRINKING * self._scoring
        seconds = min(share, max(self.end.left, share) / 2) if self._plan.time else math.inf
        return min(seconds, LONGEST_SHRINKING, self._plan.trial_time)


class TuningTimetable:
    """Turns a tuning's --time into the end of its rounds, and the time of each of the two full searches after them."""

    def __init__(self, seconds: float | None, start: float) -> None:
        self.start = start
        self._search = _part(FULL_SEARCH, seconds) if seconds else 0.0
        self.end = Deadline(start + seconds - _part(WRAPPING_UP, seconds)) if seconds else NEVER
        self.rounds = Deadline(self.end.moment - 2 * self._search)

    def for_a_job(self, is_needed: bool) -> float:
        """Return the seconds for a candidate's plays. Those that are needed for any result may go on to the end."""
        return max(self.end.left, SHORTEST_FIRST_JOB) if is_needed else max(self.rounds.left, 0) + LATE_JOB

    def for_a_search(self, searches_left: int) -> float | None:
        """If the rounds ran late, a search has less than its share, but at least half."""
        return min(self._search, max(self.end.left / searches_left, self._search / 2)) or None


def share_passed(start: float, until: Deadline) -> float:
    """How much of the time from `start` has passed, for a progress bar."""
    return min((now() - start) / max(until.moment - start, 1e-9), 1)


def _part(share_and_most: tuple[float, float], seconds: float) -> float:
    return min(share_and_most[0] * seconds, share_and_most[1])
