"""Begin a tuning, or open a stored one and hold what is asked now against it."""

import os
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from adversary.attacks.faults import reporting_faults
from adversary.common.progress import Progress
from adversary.loading.algorithms import read_algorithm
from adversary.loading.attack_folder import read_attacks
from adversary.loading.sources import Loaded, Source, load_sources, source_name
from adversary.loading.stored_options import restored_options, stored_options
from adversary.loading.user_code import UserCode
from adversary.play.sandbox import require_fresh_chance
from adversary.readers.options import ReadOptions
from adversary.readers.reading import refuse_options
from adversary.search.planning import as_near_as, new_plan, resumed_plan
from adversary.trials.objective import Objective
from adversary.trials.plan import ALL, Plan, Scales, SearchSettings
from adversary.trials.sizing import sized
from adversary.trials.timetable import FULL_SEARCH, USUAL_TIME, Timetable
from adversary.tuning.arena import Arena, spelled_out
from adversary.tuning.arguments import Argument, Params, read_arguments
from adversary.tuning.choices import is_plain
from adversary.tuning.tournament import Tournament
from algorithms.basics.errors import InputError
from search_spaces.days.family import NearbyDays
from search_spaces.parameters import Values

#: For one play of an attack in the pool. With less, the instances' ends hide what tells good candidates apart.
POOL_PLAY_SECONDS = 0.15


class Asked(NamedTuple):
    """What is left empty is, on a resume, as it was."""

    settings: SearchSettings
    params: Params
    on: list[Source]
    reading: ReadOptions
    attacks: str | Path | None


class Opened(NamedTuple):
    tournament: Tournament
    objectives: list[Objective]
    everyday: list[Loaded]
    notes: tuple[str, ...] = ()

    @property
    def code(self) -> UserCode:
        code = read_algorithm(self.objectives[0].algorithm)[0]
        assert isinstance(code, UserCode)
        return code

    def arena(self) -> Arena:
        everyday = [(loaded.instance, loaded.optimum.value) for loaded in self.everyday]
        days = space if isinstance(space := self.objectives[0].space, NearbyDays) else None
        return Arena(self.tournament.plan, self.code, self.objectives[0].rules, everyday, days)


def begun(asked: Asked) -> Opened:
    """Checks everything, and writes nothing."""
    asked = _with_its_attacker(asked)
    code, arguments, defaults = _playable(asked.settings, asked.params)
    plan, objectives = new_plan(replace(asked.settings, algorithm=code))
    tournament = Tournament(
        key=os.urandom(16).hex(),
        plan=plan,
        arguments=arguments,
        defaults=defaults,
        on=_spelled(asked.on),
        reading=stored_options(asked.reading),
    )
    return _with_saved_attacks(Opened(tournament, objectives, _everyday(asked.on, asked.reading, plan)), asked.attacks)


def _with_its_attacker(asked: Asked) -> Asked:
    """With the family that attacks: all of them, or the days near a file, which is then an everyday instance too."""
    settings = asked.settings
    if settings.drop is None and settings.shift is None:
        if settings.family not in (None, ALL):
            raise InputError("tune attacks with every family. It takes a file only with --drop or --shift.")
        return asked._replace(settings=replace(settings, family=ALL))
    files = [settings.family] if settings.family else asked.on
    if len(files) != 1 or not isinstance(file := files[0], str | Path):
        raise InputError("--drop and --shift need the one file to change, as in: adversary tune trips.csv --drop 10%")
    reading = asked.reading if asked.reading != ReadOptions() else settings.reading or asked.reading
    on = [file, *(each for each in asked.on if _spelled([each]) != _spelled([file]))]
    return asked._replace(settings=replace(settings, family=str(file), reading=reading), on=on, reading=reading)


def _with_saved_attacks(opened: Opened, folder: str | Path | None) -> Opened:
    """Put the folder's attacks in the pool, but none twice."""
    if not folder:
        return opened
    if opened.tournament.plan.nearness:
        raise InputError("--attacks does not go with --drop or --shift, since a saved attack is no day near yours.")
    (saved, notes), pool = read_attacks(Path(folder), lambda _: opened.objectives[0].rules), opened.tournament.pool
    notes += (f"There is no folder {folder} yet.",) * (not Path(folder).exists())
    for attack in (spelled_out(each.candidate.instance) for each in saved):
        if attack not in pool:
            pool.append(attack)
    return opened._replace(notes=notes)


def fill_first_pool(opened: Opened, start: float, folder: Path, progress: Progress) -> None:
    """Fit the scales to the class's speed, and put the known attacks in the pool."""
    tournament = opened.tournament
    # A candidate's descents are no longer than those of a default search, however long the tuning is.
    timetable = Timetable(replace(tournament.plan, time=min(tournament.plan.time or USUAL_TIME, USUAL_TIME)), start)
    fitted = sized(tournament.plan, opened.objectives, timetable, progress, folder, POOL_PLAY_SECONDS, FULL_SEARCH[0])
    if (algorithm := opened.objectives[0].algorithm) and algorithm.may_keep_chance:
        with reporting_faults(algorithm, folder / "fault.json", opened.objectives[0].rules):
            require_fresh_chance(algorithm, [], opened.objectives[0].rules)
    tournament.plan = replace(tournament.plan, family_scales=fitted.family_scales, draws=fitted.draws)
    if fitted.nearness:  # one worker changes the whole day for a candidate, since the others have candidates too
        whole = dict.fromkeys(fitted.search_scale, 1)
        scales = {
            opened.objectives[0].space.name: Scales(
                search_scale=whole, final_scale=whole, evaluations=fitted.evaluations
            )
        }
        tournament.plan = replace(
            fitted, family_scales=scales, search_scale={}, final_scale={}, evaluations=tournament.plan.evaluations
        )
    tournament.pool += opened.arena().known_attacks()


def reopened(tournament: Tournament, asked: Asked) -> Opened:
    asked = asked._replace(reading=restored_options(tournament.reading, asked.reading) if asked.on else asked.reading)
    if tournament.plan.nearness and (asked.settings.family or asked.on):
        asked = _with_its_attacker(asked._replace(settings=as_near_as(tournament.plan.nearness, asked.settings)))
    settings = asked.settings
    if settings.algorithm and tournament.defaults is None:
        middles = {each.name: each.middle for each in tournament.arguments}
        settings = replace(settings, algorithm=_code(settings).with_arguments(middles))
    tournament.plan, objectives = resumed_plan(tournament.plan, settings)
    opened = Opened(tournament, objectives, [])
    if asked.params and (given := read_arguments(asked.params, opened.code)[0]) != tournament.arguments:
        was = " ".join(map(str, tournament.arguments))
        raise InputError(f"cannot resume with changed settings: --param was {was}, now {' '.join(map(str, given))}.")
    if asked.on and (_spelled(asked.on), stored_options(asked.reading)) != (tournament.on, tournament.reading):
        raise InputError("cannot resume with changed settings: --on, or how it is read, differs.")
    everyday = _everyday(asked.on or list(tournament.on), restored_options(tournament.reading), tournament.plan)
    return _with_saved_attacks(opened._replace(everyday=everyday), asked.attacks)


def _code(settings: SearchSettings) -> UserCode:
    code = read_algorithm(settings.algorithm)[0] if settings.algorithm else None
    if not isinstance(code, UserCode):
        raise InputError("tune takes your own class, as -a FILE.py:Class. For a built-in one, see: price optimize.")
    return code


def _playable(settings: SearchSettings, params: Params) -> tuple[UserCode, list[Argument], Values | None]:
    """A class that lacks a default is given the middle of each range, so that it can be timed."""
    if settings.set or settings.search_set:
        raise InputError("tune attacks at scales of its own. It takes no scale.")
    code = _code(settings)
    arguments, defaults = read_arguments(params, code)
    if len(defaults) < len(arguments):
        return code.with_arguments({each.name: each.middle for each in arguments}), arguments, None
    # Only what a file can hold. Any other default is outside every range.
    plain = {name: own if is_plain(own) else repr(own) for name, own in defaults.items()}
    return code, arguments, plain


def _everyday(on: list[Source], reading: ReadOptions, plan: Plan) -> list[Loaded]:
    if not on:
        refuse_options("a tuning without --on", reading, set())
    return [loaded.scored_against(plan.optimum) for loaded in load_sources(on, reading, plan.seed)]


def _spelled(on: list[Source]) -> list[str]:
    """Files with their whole paths, so that a resume finds them from any folder."""
    is_file = [isinstance(source, str | Path) and Path(source).exists() for source in on]
    return [str(Path(str(s)).resolve()) if exists else source_name(s) for s, exists in zip(on, is_file, strict=True)]
