"""The search for a bad day near a real one."""

from dataclasses import replace
from pathlib import Path

from adversary.common.outputs import require_writable
from adversary.loading.stored_options import MARK
from adversary.modes.day.descent import Assignment, Findings, descend
from adversary.modes.day.loading import LoadedDay, Nearness, load_day
from adversary.modes.day.objective import DayObjective
from adversary.modes.day.section import attributes_for, day_section, users_table
from adversary.modes.day.sizing import sized_for_a_day
from adversary.trials.family_trials import FamilyTrials
from adversary.trials.mode import Finish, Mode, Request, Subject, spelled
from adversary.trials.objective import Objective
from adversary.trials.plan import Plan, changed_settings
from adversary.trials.result import Section
from adversary.trials.sizing import Timing
from adversary.trials.trial import Member, Proposal, Trial
from algorithms.basics.errors import InputError
from algorithms.basics.options import command_with, option
from search_spaces.days.family import CHANGES, NearbyDays
from search_spaces.parameters import Values
from search_spaces.rules.rules import ANY_WEIGHT, Rules


class DayMode(Mode):
    """Keeps one changed day. The trials take its time windows in turn, and each trial's result is merged into it."""

    takes = NearbyDays
    is_always_fitted = True
    serves_aims = True

    @classmethod
    def plan(cls, request: Request) -> Subject | None:
        asked, earlier = request.asked, request.earlier
        stored = Nearness(**earlier.own["nearness"]) if earlier and "nearness" in earlier.own else None
        if not (stored or asked.changes_a_file):
            return None
        options = f"{option('drop')} and {option('shift')}"
        if not (asked.family or earlier):
            example = command_with("search trips.csv", option("drop", "10%"))
            raise InputError(f"{options} change a day. Name the file, as in: {example}")
        file = Path(spelled(request.family))
        near = Nearness.of(file, asked, stored)
        if earlier and near != stored:
            raise changed_settings(f"{option('drop')}, {option('shift')}, the file or how it is read differs")
        if not request.algorithm:
            raise InputError(f"{options} are for attacks on one algorithm. Name it with {option('algorithm')}.")
        if asked.out:
            require_writable(users_table(Path(asked.out), file, request.rules))
        loaded = load_day(str(file), near, asked.seed or 0, attributes_for(request.algorithm, request.rules))
        objective = DayObjective(
            request.algorithm, NearbyDays(file.name, loaded.day), _rules_for(loaded, file.name, request)
        )
        objective.notes = loaded.notes
        return Subject(cls, [objective], {"nearness": vars(near)}, str(file.resolve()))

    @classmethod
    def fit(cls, plan: Plan, objectives: list[Objective], timing: Timing) -> Plan:
        assert isinstance(objectives[0], DayObjective)
        return sized_for_a_day(plan, objectives[0], timing.timetable, timing.workers, timing.share)

    def __init__(self, plan: Plan, objectives: list[Objective]) -> None:
        self.trials, self._near = FamilyTrials(plan, objectives[0], descend), Nearness(**plan.own["nearness"])
        self.settings = {"drop": self._near.drop, "shift": self._near.shift}
        assert isinstance(self.trials.family, NearbyDays)
        self._days, self._windows = self.trials.family, self.trials.task.scales.search_scale["windows"]
        self._changes = self._days.day.unpacked("")
        self._found = Findings()

    @property
    def options(self) -> Values:
        drop = int(self._near.drop) if self._near.drop >= 1 else f"{100 * self._near.drop:g}%" * bool(self._near.drop)
        reading = {key: value for key, value in self._near.reading.items() if key not in MARK}
        return reading | {"drop": drop, "shift": self._near.shift}

    def propose(self, index: int, earlier: Values | None = None, in_haste: bool = False) -> Proposal:
        proposal = self.trials.propose(index, earlier, in_haste)
        changes = proposal.choices.get(CHANGES) or (self._changes.packed() if self.trials.best else "")
        start = Assignment(index % self._windows, len(self._found.random), self.trials.plan.play_seconds or 0)
        return replace(proposal, choices={CHANGES: changes}, start=start)

    def learn(self, trial: Trial) -> None:
        self.trials.learn(trial)
        if not (result := trial.result):
            return
        found, changes = Findings(**result.shared[0]), self._days.day.unpacked(result.values[CHANGES])
        self._found.real = self._found.real if found.real is None else found.real
        self._found.random += found.random
        if self._windows > 1 and found.window is not None:
            self._changes = changes.where(self._days.window(found.window, self._windows), self._changes)
        elif self._windows == 1 and trial is self.trials.best[0]:
            self._changes = changes

    def finalists(self) -> list[Member]:
        """Return the day that combines the changes of all windows, and the best complete day that a trial played."""
        whole = [trial.result.values[CHANGES] for trial in self.trials.best[:1] if trial.result]
        texts = dict.fromkeys([self._changes.packed(), *whole])
        return [Member(self.trials.name, self.trials.task.resolved({CHANGES: text})) for text in texts]

    def describe(self, finish: Finish) -> Section:
        return day_section(self.trials.plan, self.trials.task.objective, self._near, self._found, finish)


def _rules_for(loaded: LoadedDay, name: str, request: Request) -> Rules:
    """Return the rules with the day's own weights, and refuse a day that breaks them as it is."""
    rules, has_weights = request.rules, loaded.day.possible.weights is not None
    if rules.max_weight and not (has_weights or rules.scenario):
        advice = f"Give {name} its own, by {option('weight')} or {option('weight_column')}."
        raise InputError(f"{option('max_weight')} has no effect on a day without weights. {advice}")
    if has_weights and not rules.max_weight:
        rules = replace(rules, max_weight=ANY_WEIGHT)
    assert request.algorithm
    rules.against(request.algorithm).require(loaded.day.instance(loaded.day.unpacked("")), name)
    return rules
