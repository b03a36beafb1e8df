"""The one way in which commands run a user's algorithm: it is loaded, limited, isolated and confirmed here."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, Self, TypeVar

from adversary.attacks.candidate import Candidate
from adversary.attacks.compiled_check import require_same
from adversary.attacks.faults import NOT_SHRUNK, Faulty, smallest_fault
from adversary.attacks.floors import BelowGuarantee
from adversary.attacks.timeline import with_matches
from adversary.common import outputs
from adversary.common.process.time_limit import time_limit
from adversary.common.progress import SILENT, Progress
from adversary.formats.attack import Attack
from adversary.loading.aims import with_aim_of
from adversary.loading.algorithms import is_users_algorithm, load_players, wanted_attributes
from adversary.loading.pricings import UNWEIGHTED, PricingSpec, Span, span_of
from adversary.loading.programs.player import write_events
from adversary.loading.scenarios import load_scenario
from adversary.loading.sources import Loaded
from adversary.loading.user_code import Named
from adversary.play.kept_randomness import begin_as, require_fresh_randomness
from adversary.play.play import Play
from adversary.play.sandbox import Sandbox
from adversary.readers.reading import Attributes
from adversary.workers.jobs import Steps, completed
from adversary.workers.worker import Job
from algorithms.basics.clock import Deadline
from algorithms.basics.errors import CheckFailed, InputError, OutOfTime
from algorithms.basics.options import option
from algorithms.model.algorithm import Algorithm
from algorithms.model.instance import Instance
from algorithms.model.scoring import FEW_EDGES, PROBES, NotReplayable, Score, Watch, score
from algorithms.optimal.offline import optimum
from algorithms.user.randomness import keeping_global_generators
from algorithms.user.referee import RuleBroken, UserAlgorithm
from search_spaces.rules.rules import ANY_WEIGHT, Rules

LOADING_SECONDS = 120  # to import, construct and compile a user's class, unless a longer time limit is given
TOLERANCE = 1e-9  # the allowed difference in a ratio, as in verify

Value = TypeVar("Value")


class Scored(NamedTuple):
    """A `ratio` that is to be confirmed, with all that is needed to get it again.

    A ratio of None is not compared. That saves repeating the draws of a randomized algorithm, which the test for kept
    randomness samples anyway.
    """

    instance: Instance
    optimum: float
    ratio: float | None
    seed: int
    draws: int


@contextmanager
def loading_in_time(trial_time: float | None) -> Iterator[None]:
    """Limit the time in which this process imports a user's code."""
    seconds = max(trial_time or 0, LOADING_SECONDS)
    try:
        with time_limit(seconds):
            yield
    except OutOfTime:
        raise CheckFailed(f"the algorithm had not been imported and constructed after {seconds:g} s.") from None


def seconds_for_a_play(trial_time: float | None, instance: Instance) -> float:
    """Return the time after which one play of a user's algorithm counts as a hang."""
    return trial_time or 60 + (instance.vertex_count + instance.edge_count) / 1000


@dataclass(frozen=True)
class Runner:
    """Runs the plays of one command. A built-in algorithm plays in this process, and a user's in a sandbox.

    There each play has a time limit, a crash is reported with its instance, and a result counts only if another fresh
    process gets it too. As a context manager, the runner ends the sandbox on the way out.
    """

    #: The file in which the instance of a fault is saved.
    evidence: Path
    progress: Progress = SILENT
    #: The time limit of one play. By default it grows with the instance.
    trial_time: float | None = None
    #: Whether no verdict may depend on the machine's speed, as in a check.
    is_patient: bool = False
    _sandbox: Sandbox = field(default_factory=lambda: Sandbox(_load_kernels))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._sandbox.close()

    def expecting(self, algorithms: Iterable[Named]) -> Self:
        """Start the sandbox now if any of these is a user's algorithm, so that it is ready in time."""
        if any(map(is_users_algorithm, algorithms)):
            self._sandbox.start()
        return self

    def load(
        self,
        names: Sequence[Named],
        pricing: PricingSpec,
        grid: int | None,
        attack: Attack | None = None,
        weights: Span = UNWEIGHTED,
    ) -> list[Algorithm]:
        """Return the algorithms that are named, or else that of the attack or the pricing, or else the default ones."""
        with loading_in_time(self.trial_time):
            return load_players(names, pricing, grid, attack, weights)

    def player_on(
        self, loaded: Loaded, names: Sequence[Named], pricing: PricingSpec, grid: int | None, *aim: Named | None
    ) -> Algorithm:
        """Return the named algorithm, or else the attack's, ready to play this instance and with its objective set."""
        player = self.load(names, pricing, grid, loaded.attack, span_of(loaded.rules, loaded.instance))[0]
        return self.aimed(player, aim[0], aim[1], loaded.attack, loaded.rules.max_weight)

    def aimed(
        self,
        player: Algorithm,
        maximize: Named | None,
        against: Named | None,
        attack: Attack | None,
        max_weight: float | None,
    ) -> Algorithm:
        """Return the algorithm with the objective that is named, or else with the attack's objective."""
        with loading_in_time(self.trial_time):
            return with_aim_of(attack, player, maximize, against, max_weight)

    def attributes_for(self, codes: Sequence[Named], scenario: Named | None, by: str | None = None) -> Attributes:
        """Return which attributes a table's rows get: the scenario's, or `by` and the columns that this code reads."""

        def wanted() -> frozenset[str] | None:
            with loading_in_time(self.trial_time):
                named = wanted_attributes(codes)
            return frozenset([by, *(named or ())]) if by else named

        return load_scenario(scenario) or wanted

    def progress_of(self, player: Algorithm) -> Progress:
        """Return where a call that plays this algorithm reports its progress."""
        return self.progress if player.is_trusted else self._sandbox.relay

    def run(self, player: Algorithm, call: Callable[[], Value], rules: Rules, seconds: float | None = None) -> Value:
        """Return the value of a call that plays the algorithm, or raise `Faulty` with the report of its fault.

        `seconds` limits the whole call of a user's algorithm, besides each play.
        """
        with self.reporting(player, rules):
            return completed(self.attempt(player, call, seconds))

    def attempt(
        self, player: Algorithm, call: Callable[[], Value], seconds: float | None = None, process: int = 0
    ) -> Steps[Value]:
        """Like `run`, but raise a broken rule as it is. Processes with different numbers load under different seeds."""
        if player.is_trusted:
            for side in player.sides:
                side.warm_up()
            return call()
        prepare = partial(_prepare, player, process, self.trial_time)
        job = Job(prepare=prepare, call=partial(_call, player, call, outputs.files_so_far()), limit=seconds)
        value, signs, files = yield from self._sandbox.steps(player, job, self.progress)
        for side, (has_drawn, may_keep_randomness) in zip(player.sides, signs, strict=True):
            side.has_drawn |= has_drawn
            side.may_keep_randomness |= may_keep_randomness
        for path in files.read:
            outputs.note_reading(path)
        if isinstance(value, InputError):
            raise value
        return value

    def play(
        self,
        player: Algorithm,
        candidate: Candidate,
        seed: int = 0,
        draws: int | None = None,
        then: Callable[[Algorithm, Candidate, Score], Any] | None = None,
        watch: Watch | None = None,
    ) -> Play:
        """Score the algorithm on one instance, and confirm that. The value of `then` becomes the play's `extra`.

        `watch` is given the matches of each draw, in the same process as `then`.
        """
        self.progress.phase(f"Playing {player.name}")
        best = candidate.optimum.value
        with self.reporting(player, candidate.rules):
            scored, extra = completed(self.attempt(player, partial(_play, player, candidate, seed, draws, then, watch)))
            claimed = Scored(candidate.instance, best, scored.figure(best).value, seed, scored.draws)
            completed(self.confirm(player, [claimed], candidate.rules))
            return Play(player, candidate, candidate.attack_on(player, scored, seed=seed), scored, extra)

    def confirm(self, player: Algorithm, results: Sequence[Scored], rules: Rules) -> Steps[None]:
        """Refuse results of a user's algorithm that a fresh process does not get, or that rest on a single draw."""
        if not player.is_trusted:
            replaying = partial(_require_the_same_again, player, results)
            yield from self.replay(player, replaying, [each.instance for each in results], rules)

    def replay(
        self, player: Algorithm, call: Callable[[], Value], played: Sequence[Instance], rules: Rules
    ) -> Steps[Value]:
        """Make a call that repeats plays of these instances and compares the results, and test for kept randomness."""
        try:
            value = yield from self.attempt(player, call, process=1)
        except CheckFailed as failure:
            # If kept randomness is why the results differ, its own report names the line.
            for side in player.sides:
                side.may_keep_randomness |= not side.built_in
            if not isinstance(failure, RuleBroken):
                yield from self.require_fresh_randomness(player, played, rules)
            raise
        yield from self.require_fresh_randomness(player, played, rules)
        return value

    def require_fresh_randomness(self, player: Algorithm, played: Sequence[Instance], rules: Rules) -> Steps[None]:
        """Refuse an algorithm whose randomness outlives a play."""

        def run(job: Job) -> Steps[Any]:
            return self._sandbox.steps(player, job, self.progress)

        for side in player.sides:
            yield from require_fresh_randomness(side, played, rules, run, self.is_patient)

    def smallest_fault(self, player: Algorithm, fault: RuleBroken, rules: Rules) -> RuleBroken:
        """Return the same kind of fault on the smallest part of its instance that still shows it."""
        if fault.kind in NOT_SHRUNK:
            return fault
        try:
            return completed(self.attempt(player, partial(smallest_fault, player, fault, rules)))
        except RuleBroken as worse:  # a part of the instance crashes it
            return worse

    @contextmanager
    def reporting(self, player: Algorithm, rules: Rules) -> Iterator[None]:
        """Turn a broken rule or an impossible result into `Faulty`, and save the smallest instance that shows it."""
        try:
            yield
        except BelowGuarantee as fault:
            raise Faulty.of_a_ratio(fault, self.evidence) from None
        except RuleBroken as fault:
            any_weight = None if fault.instance.weights is None else ANY_WEIGHT
            rules = replace(rules.against(player), max_weight=rules.max_weight or any_weight)
            least, replay = self.smallest_fault(player, fault, rules), tuple[str, ...]()
            with suppress(OSError):  # the report says so if the folder cannot be written
                replay = write_events(self.evidence, player, least.instance, least.seed)
            raise Faulty.of_a_rule(least, rules, self.evidence, replay) from None


def scored_in_time(
    player: Algorithm, instance: Instance, seed: int, draws: int | None, may_stop: bool, watch: Watch | None = None
) -> Score:
    """Return the score for a report. If `may_stop`, a user's algorithm gets draws for half of a play's time limit."""
    limit = player.play_limit(instance) if player.play_limit and may_stop else None
    probes = PROBES if instance.edge_count < FEW_EDGES else 1
    scored = score(player, instance, seed, draws, probes, Deadline.after(limit and limit / 2), watch)
    return with_matches(scored, player, instance, seed)


# The rest runs in the sandbox.


def _load_kernels() -> None:
    UserAlgorithm(object).warm_up()
    optimum(Instance.from_edges([0, 0], [1, 1], [(0, 1)]))


def _prepare(player: Algorithm, process: int, trial_time: float | None) -> None:
    begin_as(process)
    for side in player.sides:
        side.warm_up()
        side.play_limit = partial(seconds_for_a_play, trial_time)


def _call(player: Algorithm, call: Callable[[], Any], files: outputs.Files) -> tuple[Any, Any, outputs.Files]:
    """Return the call's value, with what it has shown of the algorithm's randomness and the files that it has read."""
    try:
        with outputs.watching(files), keeping_global_generators():
            value = call()
    except InputError as refusal:  # a worker would pass on only its text
        value = refusal
    except OutOfTime:
        raise CheckFailed(f"the time limit, which {option('trial_time')} sets, passed before the play ended.") from None
    return value, [(side.has_drawn, side.may_keep_randomness) for side in player.sides], files


def _play(
    player: Algorithm,
    candidate: Candidate,
    seed: int,
    draws: int | None,
    then: Callable[..., Any] | None,
    watch: Watch | None,
) -> tuple[Score, Any]:
    scored = scored_in_time(player, candidate.instance, seed, draws, may_stop=not draws, watch=watch)
    return scored, then and then(player, candidate, scored)


def _require_the_same_again(player: Algorithm, results: Sequence[Scored]) -> None:
    """Replay each result with its own seeds, and raise an error if the ratio differs.

    On a small instance, a compiled class is also compared with its plain Python form.
    """
    for instance, best, claimed, seed, draws in results:
        again = score(player, instance, seed, max(draws, 2), probes=1).figure(best).value
        require_same(player, instance, (seed, 0))
        if claimed is not None and abs(claimed - again) > TOLERANCE * max(abs(claimed), 1):
            raise NotReplayable(player.name, f"got {claimed:.9g}, but {again:.9g} in a fresh process")
