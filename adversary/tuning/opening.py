"""Begin a tuning, or open a stored one and check that the current settings agree with it."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from adversary.common.rounding import counted
from adversary.loading.algorithms import read_algorithm, wanted_attributes
from adversary.loading.attack_folder import read_attacks
from adversary.loading.sources import Loaded, Source, load_sources, source_name
from adversary.loading.stored_options import restored_options, stored_options
from adversary.loading.user_code import UserCode
from adversary.play.runner import Runner
from adversary.readers.options import ReadOptions
from adversary.readers.reading import refuse_options
from adversary.search.named_work import TUNING, new_name
from adversary.search.opening import runner_for, tried_out
from adversary.search.planning import new_plan, resumed_plan
from adversary.tracking.context import Tracking
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.mode import Subject
from adversary.trials.objective import Objective
from adversary.trials.plan import ALL, Plan, SearchSettings, changed_settings
from adversary.trials.sizing import Timing
from adversary.trials.timetable import FULL_SEARCH, USUAL_TIME, Start, Timetable
from adversary.tuning.arena import Arena, spelled_out
from adversary.tuning.arguments import Argument, Params, read_arguments
from adversary.tuning.choices import is_plain
from adversary.tuning.tournament import Tournament
from algorithms.basics.errors import InputError
from algorithms.basics.options import command_with, option
from search_spaces.parameters import Values

#: The time for one play of an attack in the pool. With less, effects at the ends of an instance hide the differences
#: between good candidates.
POOL_PLAY_SECONDS = 0.15


class Asked(NamedTuple):
    """The user's settings for a tuning. On a resume, an empty setting keeps its stored value."""

    settings: SearchSettings
    params: Params
    on: list[Source]
    reading: ReadOptions
    attacks: str | Path | None


class Opened(NamedTuple):
    tournament: Tournament
    subject: Subject
    everyday: list[Loaded]
    notes: tuple[str, ...] = ()

    @property
    def objective(self) -> Objective:
        return self.subject.objectives[0]

    @property
    def code(self) -> UserCode:
        code = read_algorithm(self.objective.algorithm)[0]
        assert isinstance(code, UserCode)
        return code

    def arena(self) -> Arena:
        everyday = [(loaded.instance, loaded.optimum.value) for loaded in self.everyday]
        attacks = [each for each in self.subject.objectives if isinstance(each, AttackObjective)]
        return Arena(self.tournament.plan, self.code, attacks, everyday)


def begun(asked: Asked) -> Opened:
    """Validate the settings and return a new tuning, without writing any file."""
    asked = _with_its_file(asked) if asked.settings.changes_a_file else _with_every_family(asked)
    code, arguments, defaults = _playable(asked.settings, asked.params)
    plan, subject = new_plan(replace(asked.settings, algorithm=code))
    tournament = Tournament(
        key=os.urandom(16).hex(),
        plan=plan,
        arguments=arguments,
        defaults=defaults,
        on=_spelled(asked.on),
        reading=stored_options(asked.reading),
    )
    everyday = _everyday(asked.on, asked.reading, plan, subject)
    return _with_saved_attacks(Opened(tournament, subject, everyday), asked.attacks)


def _with_every_family(asked: Asked) -> Asked:
    if asked.settings.family not in (None, ALL):
        raise InputError(
            f"tune attacks with every family. It takes a file only with {option('drop')} or {option('shift')}."
        )
    return asked._replace(settings=replace(asked.settings, family=ALL))


def _with_its_file(asked: Asked) -> Asked:
    """Return the settings for a tuning with `drop` or `shift`, which attacks with changed copies of one file.

    That file becomes the family, and is also added to the everyday instances.
    """
    settings = asked.settings
    files = [settings.family] if settings.family else asked.on
    if len(files) != 1 or not isinstance(file := files[0], str | Path):
        example = command_with("tune trips.csv", option("drop", "10%"))
        raise InputError(f"{option('drop')} and {option('shift')} need the one file to change, as in: {example}")
    reading = asked.reading if asked.reading != ReadOptions() else settings.reading or asked.reading
    on = [file, *(each for each in asked.on if _spelled([each]) != _spelled([file]))]
    return asked._replace(settings=replace(settings, family=str(file), reading=reading), on=on, reading=reading)


def _with_saved_attacks(opened: Opened, folder: str | Path | None) -> Opened:
    """Add the attacks saved in the folder to the pool, skipping those that it already has."""
    if not folder:
        return opened
    if opened.tournament.plan.changes_a_file:
        options = f"{option('attacks')} does not go with {option('drop')} or {option('shift')}"
        raise InputError(f"{options}, since a saved attack is not a changed copy of your day.")
    rules, pool = opened.objective.rules, opened.tournament.pool
    saved, notes = read_attacks(Path(folder), lambda _: rules, rules.scenario)
    notes += (f"There is no folder {folder} yet.",) * (not Path(folder).exists())
    for attack in (spelled_out(each.candidate.instance, rules) for each in saved):
        if attack not in pool:
            pool.append(attack)
    return opened._replace(notes=notes)


def fill_first_pool(opened: Opened, start: Start, runner: Runner) -> None:
    """Fit the scales to the class's speed, and put the known attacks in the pool."""
    tournament, plan = opened.tournament, opened.tournament.plan
    # A candidate's descents are no longer than those of a default search, however long the tuning is.
    timetable = Timetable(replace(plan, time=min(plan.time or USUAL_TIME, USUAL_TIME)), start)
    # Plan for one worker for each candidate, since the other workers are busy with other candidates.
    fitted = tried_out(plan, opened.subject, Timing(timetable, 1, POOL_PLAY_SECONDS, FULL_SEARCH[0]), runner)
    name = opened.objective.space.name
    tournament.plan = replace(
        plan,
        family_scales=fitted.family_scales or {name: fitted.scales_of(name)},
        search_scale={},
        final_scale={},
        draws=fitted.draws,
        play_seconds=fitted.play_seconds,
        trial_time=fitted.trial_time,
    )
    tournament.pool += opened.arena().known_attacks()


def reopened(tournament: Tournament, asked: Asked) -> Opened:
    asked = asked._replace(reading=restored_options(tournament.reading, asked.reading) if asked.on else asked.reading)
    if tournament.plan.changes_a_file and (asked.settings.family or asked.on):
        reading = restored_options(tournament.reading, asked.settings.reading)
        asked = _with_its_file(asked._replace(settings=replace(asked.settings, reading=reading)))
    settings = asked.settings
    if settings.algorithm and tournament.defaults is None:
        middles = {each.name: each.middle for each in tournament.arguments}
        settings = replace(settings, algorithm=_code(settings).with_arguments(middles))
    tournament.plan, subject = resumed_plan(tournament.plan, settings)
    opened = Opened(tournament, subject, [])
    if asked.params and (given := read_arguments(asked.params, opened.code)[0]) != tournament.arguments:
        was = " ".join(map(str, tournament.arguments))
        raise changed_settings(f"{option('params')} was {was}, now {' '.join(map(str, given))}")
    if asked.on and (_spelled(asked.on), stored_options(asked.reading)) != (tournament.on, tournament.reading):
        raise changed_settings(f"{option('on')}, or how it is read, differs")
    everyday = _everyday(
        asked.on or list(tournament.on), restored_options(tournament.reading), tournament.plan, subject
    )
    return _with_saved_attacks(opened._replace(everyday=everyday), asked.attacks)


def _code(settings: SearchSettings) -> UserCode:
    code = read_algorithm(settings.algorithm)[0] if settings.algorithm else None
    if not isinstance(code, UserCode):
        example = option("algorithm", "FILE.py:Class")
        raise InputError(f"tune takes your own class, as {example}. For a built-in one, see: price optimize.")
    return code


def _playable(settings: SearchSettings, params: Params) -> tuple[UserCode, list[Argument], Values | None]:
    """Return the user's class, the arguments to tune, and their defaults.

    If an argument lacks a default, the defaults are None, and the class is given the middle of each range so that it
    can be timed.
    """
    if settings.set or settings.search_set:
        raise InputError("tune attacks at scales of its own. It takes no scale.")
    code = _code(settings)
    arguments, defaults = read_arguments(params, code)
    if len(defaults) < len(arguments):
        return code.with_arguments({each.name: each.middle for each in arguments}), arguments, None
    # A default that a file cannot hold is stored as its repr. Such a default is outside every range anyway.
    plain = {name: own if is_plain(own) else repr(own) for name, own in defaults.items()}
    return code, arguments, plain


def _everyday(on: list[Source], reading: ReadOptions, plan: Plan, subject: Subject) -> list[Loaded]:
    if not on:
        refuse_options(f"a tuning without {option('on')}", reading, set())
    objective = subject.objectives[0]
    attributes = objective.rules.scenario or partial(
        wanted_attributes, objective.algorithm.sides if objective.algorithm else []
    )
    return [loaded.scored_against(plan.optimum) for loaded in load_sources(on, reading, plan.seed, attributes)]


def _spelled(on: list[Source]) -> list[str]:
    """Return the names of the sources. Files get absolute paths, so that a resume finds them from any folder."""
    is_file = [isinstance(source, str | Path) and Path(source).exists() for source in on]
    return [str(Path(str(s)).resolve()) if exists else source_name(s) for s, exists in zip(on, is_file, strict=True)]


@contextmanager
def open_tuning(
    asked: Asked, name: str | None, resume: bool, tracking: Tracking, runner: Runner, start: Start
) -> Iterator[tuple[Opened, str, Path]]:
    """Yield a new tuning or the stored one of this name, with its name and its file, locked against other processes."""
    opened = None
    if TUNING.is_new(name, resume, bool(asked.settings.algorithm), tracking):
        opened = begun(asked)
        name = name or new_name(opened.tournament.plan, TUNING.noun)
    assert name
    with TUNING.held(name, resume, tracking) as file:
        if opened and not file.exists():
            fill_first_pool(opened, start, runner_for(opened.tournament.plan, file, runner))
        else:
            opened = reopened(Tournament.read(file), asked)
        opened.tournament.save(file)
        try:
            yield opened, name, file
        except KeyboardInterrupt:
            saved = counted(len(opened.tournament.ranked()), "candidate")
            raise TUNING.interrupted(name, f"{saved}.", tracking) from None
