"""The state of a tuning: its candidates, its pool of attacks, and their ranking."""

import json
import math
from dataclasses import dataclass, field
from pathlib import Path
from statistics import fmean
from typing import Any, Self

from adversary.common.files import write_atomically
from adversary.formats.documents import NEWEST, new_document, read_document
from adversary.trials.plan import Plan
from adversary.trials.trial import Member
from adversary.tuning.arguments import Argument
from algorithms.basics.errors import InputError
from search_spaces.parameters import Values

NOISE = 1e-9
#: The parts of the file that hold the values of arguments. JSON has no tuples, so there each is {"()": [...]}.
TYPED, TUPLE = ("arguments", "defaults", "entrants"), "()"


@dataclass(eq=False)
class Candidate:
    """One choice of the arguments. `ratios` has its results on the attacks of the pool that it has played, in order."""

    params: Values
    ratios: list[float] = field(default_factory=list)
    everyday: list[float] = field(default_factory=list)
    searched: bool = False
    failure: str = ""

    @property
    def ratio(self) -> float:
        """Return the candidate's lowest ratio so far, or the lowest value of the objective if one is set.

        The value can only fall as the candidate plays more attacks.
        """
        return min(self.ratios, default=1.0)

    @property
    def merit(self) -> tuple[float, float]:
        """Return the key that ranks candidates: the lowest ratio, and then the mean on the user's own instances."""
        return round(self.ratio, 9), round(fmean(self.everyday or [0]), 9)

    @property
    def is_scored(self) -> bool:
        return bool(self.ratios) and not self.failure


@dataclass(kw_only=True)
class Tournament:
    """The stored state of a tuning.

    `plan` is the plan for searching one candidate, but has the budget of the whole tuning. `defaults` is None if a
    tuned argument has no default. `on` names the user's own instances, and `reading` has the options for reading them.
    """

    key: str
    plan: Plan
    arguments: list[Argument]
    defaults: Values | None
    on: list[str]
    reading: Values
    elapsed: float = 0.0
    candidates: list[Candidate] = field(default_factory=list)
    pool: list[Member] = field(default_factory=list)

    def ranked(self) -> list[Candidate]:
        """Return the candidates that have a score, the best first. In a tie the earlier candidate comes first."""
        return sorted((each for each in self.candidates if each.is_scored), key=lambda each: each.merit, reverse=True)

    def is_behind(self, candidate: Candidate) -> bool:
        return len(candidate.ratios) < len(self.pool)

    def survivors(self) -> list[Candidate]:
        """Return the candidates that beat every candidate which has been searched and has played the whole pool."""
        settled = (each.merit for each in self.ranked() if each.searched and not self.is_behind(each))
        to_beat = max(settled, default=(-math.inf, 0))
        return [candidate for candidate in self.ranked() if candidate.merit > to_beat]

    def winner(self) -> Candidate | None:
        """Return the best candidate that has been attacked by a search of its own, or None.

        The other candidates cannot win, because the pool has no attack made for them and so makes them look too good.
        """
        return next((candidate for candidate in self.ranked() if candidate.searched), None)

    def last_winner(self) -> Candidate | None:
        """Return the winner once no time is left to search.

        The best candidate on the pool wins instead if no candidate was searched, or if the usual winner is known to get
        0, since no candidate can be worse than that.
        """
        winner = self.winner()
        return winner if winner and (winner.ratio >= NOISE or self.plan.maximize) else next(iter(self.ranked()), None)

    def front(self) -> list[Candidate]:
        """Return the Pareto front: the candidates that no other beats both on the pool and on the user's instances."""
        played = [each for each in self.ranked() if each.everyday]
        front: list[Candidate] = []
        for candidate in played:
            if not front or fmean(candidate.everyday) > fmean(front[-1].everyday) + NOISE:
                front.append(candidate)
        return front

    def save(self, path: Path) -> None:
        stored = new_document("tuning") | vars(self) | {"plan": self.plan.document()}
        stored["entrants"] = [vars(each) for each in stored.pop("candidates")]  # the format's name for them
        stored["arguments"] = [{k: v for k, v in vars(each).items() if k != "is_log" or v} for each in self.arguments]
        marked = _with_tuples_marked({key: stored[key] for key in TYPED})
        write_atomically(path, json.dumps(stored | marked | {"version": NEWEST["tuning"]}, default=vars))

    @classmethod
    def read(cls, path: Path) -> Self:
        (node := read_document(path)).kind("tuning")
        stored = {key: value for key, value in node.value.items() if key not in ("format", "version")}
        try:
            stored |= _with_tuples({key: stored[key] for key in TYPED})
            kinds = {"arguments": Argument, "candidates": Candidate, "pool": Member}
            stored["candidates"] = stored.pop("entrants")
            stored |= {name: [kind(**each) for each in stored[name]] for name, kind in kinds.items()}
            stored["plan"] = Plan.parse(stored["plan"])
            return cls(**stored)
        except (KeyError, TypeError, AttributeError) as error:
            raise InputError(f"{path}: it is damaged ({error}).") from None


def _with_tuples_marked(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _with_tuples_marked(each) for key, each in value.items()}
    if isinstance(value, tuple):
        return {TUPLE: _with_tuples_marked(list(value))}
    return list(map(_with_tuples_marked, value)) if isinstance(value, list) else value


def _with_tuples(value: Any) -> Any:
    if isinstance(value, dict):
        inner = {key: _with_tuples(each) for key, each in value.items()}
        return tuple(inner[TUPLE]) if TUPLE in inner else inner
    return list(map(_with_tuples, value)) if isinstance(value, list) else value
