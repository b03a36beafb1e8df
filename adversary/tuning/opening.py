"""Begin a tuning, or open a stored one and hold what is asked now against it."""

import os
from dataclasses import asdict, replace
from pathlib import Path
from typing import NamedTuple

from adversary.common.progress import Progress
from adversary.loading.algorithms import read_algorithm
from adversary.loading.sources import Loaded, Source, load_sources, source_name
from adversary.loading.user_code import UserCode
from adversary.readers.options import ReadOptions
from adversary.readers.reading import refuse_options
from adversary.search.objectives.objective import Objective
from adversary.search.plan import ALL, Plan, SearchSettings
from adversary.search.setup.planning import new_plan, resumed_plan
from adversary.search.setup.sizing import sized
from adversary.search.timetable import USUAL_TIME, Timetable
from adversary.tuning.arena import Arena
from adversary.tuning.arguments import Argument, Params, read_arguments
from adversary.tuning.choices import is_plain
from adversary.tuning.tournament import Tournament
from adversary.workers.fresh import require_fresh_chance
from algorithms.basics.errors import InputError
from search_spaces.parameters import Values

#: For one play of an attack in the pool. With less, the instances' ends hide what tells good candidates apart.
POOL_PLAY_SECONDS = 0.15


class Asked(NamedTuple):
    """What is left empty is, on a resume, as it was."""

    settings: SearchSettings
    params: Params
    on: list[Source]
    reading: ReadOptions


class Opened(NamedTuple):
    tournament: Tournament
    objectives: list[Objective]
    everyday: list[Loaded]

    @property
    def code(self) -> UserCode:
        code = read_algorithm(self.objectives[0].algorithm)[0]
        assert isinstance(code, UserCode)
        return code

    def arena(self) -> Arena:
        everyday = [(loaded.instance, loaded.optimum.value) for loaded in self.everyday]
        return Arena(self.tournament.plan, self.code, self.objectives[0].rules, everyday)


def begun(asked: Asked) -> Opened:
    """Checks everything, and writes nothing."""
    code, arguments, defaults = _playable(asked.settings, asked.params)
    plan, objectives = new_plan(replace(asked.settings, family=ALL, algorithm=code))
    tournament = Tournament(
        key=os.urandom(16).hex(),
        plan=plan,
        arguments=arguments,
        defaults=defaults,
        on=_spelled(asked.on),
        reading=_stored(asked.reading),
    )
    return Opened(tournament, objectives, _everyday(asked.on, asked.reading, plan))


def fill_first_pool(opened: Opened, start: float, folder: Path, progress: Progress) -> None:
    """Fit the scales to the class's speed, and put the known attacks in the pool."""
    tournament = opened.tournament
    # A candidate's descents are no longer than those of a default search, however long the tuning is.
    timetable = Timetable(replace(tournament.plan, time=min(tournament.plan.time or USUAL_TIME, USUAL_TIME)), start)
    fitted = sized(tournament.plan, opened.objectives, timetable, progress, folder, POOL_PLAY_SECONDS)
    if (algorithm := opened.objectives[0].algorithm) and algorithm.may_keep_chance:
        require_fresh_chance(algorithm, None, opened.objectives[0].rules)
    tournament.plan = replace(tournament.plan, family_scales=fitted.family_scales, draws=fitted.draws)
    tournament.pool = opened.arena().known_attacks()


def reopened(tournament: Tournament, asked: Asked) -> Opened:
    settings = asked.settings
    if settings.algorithm and tournament.defaults is None:
        middles = {each.name: each.middle for each in tournament.arguments}
        settings = replace(settings, algorithm=_code(settings).with_arguments(middles))
    tournament.plan, objectives = resumed_plan(tournament.plan, settings)
    opened = Opened(tournament, objectives, [])
    if asked.params and (given := read_arguments(asked.params, opened.code)[0]) != tournament.arguments:
        was = " ".join(map(str, tournament.arguments))
        raise InputError(f"cannot resume with changed settings: --param was {was}, now {' '.join(map(str, given))}.")
    if asked.on and (_spelled(asked.on), _stored(asked.reading)) != (tournament.on, tournament.reading):
        raise InputError("cannot resume with changed settings: --on, or how it is read, differs.")
    everyday = _everyday(asked.on or list(tournament.on), ReadOptions(**tournament.reading), tournament.plan)
    return opened._replace(everyday=everyday)


def _code(settings: SearchSettings) -> UserCode:
    code = read_algorithm(settings.algorithm)[0] if settings.algorithm else None
    if not isinstance(code, UserCode):
        raise InputError("tune takes your own class, as -a FILE.py:Class. For a built-in one, see: price optimize.")
    return code


def _playable(settings: SearchSettings, params: Params) -> tuple[UserCode, list[Argument], Values | None]:
    """A class that lacks a default is given the middle of each range, so that it can be timed."""
    if settings.family not in (None, ALL) or settings.set or settings.search_set:
        raise InputError("tune attacks with every family, at scales of its own. It takes no family and no scale.")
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


def _stored(reading: ReadOptions) -> Values:
    given = {name: value for name, value in asdict(reading).items() if value not in (None, False)}
    return given | ({"vertices": str(Path(reading.vertices).resolve())} if reading.vertices else {})
