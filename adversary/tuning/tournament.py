"""What a tuning knows: its candidates, the pool of attacks, and who should be played next."""

from __future__ import annotations

import json
import math
from dataclasses import asdict, dataclass, field
from pathlib import Path
from statistics import fmean

from adversary.common.files import write_atomically
from adversary.formats.documents import new_document, read_document
from adversary.search.plan import Plan
from adversary.search.trial import Member
from adversary.tuning.arguments import Argument
from algorithms.basics.errors import InputError
from search_spaces.parameters import Values

NOISE = 1e-9


@dataclass
class Entrant:
    """One choice of the arguments, with its `ratios` on the first so many attacks of the pool."""

    params: Values
    ratios: list[float] = field(default_factory=list)
    everyday: list[float] = field(default_factory=list)
    searched: bool = False
    failure: str = ""

    @property
    def ratio(self) -> float:
        """It can only fall as the entrant meets more attacks."""
        return min(self.ratios, default=1.0)


@dataclass(kw_only=True)
class Tournament:
    """`plan` is that of an entrant's own search, and has the budget of the whole tuning.

    `defaults` is None if the class lacks one. `on` names the user's own instances, which are read by `reading`.
    """

    key: str
    plan: Plan
    arguments: list[Argument]
    defaults: Values | None
    on: list[str]
    reading: Values
    elapsed: float = 0.0
    entrants: list[Entrant] = field(default_factory=list)
    pool: list[Member] = field(default_factory=list)

    def ranked(self) -> list[Entrant]:
        """Those with a ratio, the best first. Of equals, the earliest."""
        scored = (entrant for entrant in self.entrants if entrant.ratios and not entrant.failure)
        return sorted(scored, key=lambda entrant: -round(entrant.ratio, 9))

    def is_behind(self, entrant: Entrant) -> bool:
        return len(entrant.ratios) < len(self.pool)

    def survivors(self) -> list[Entrant]:
        """Those who beat every entrant that has had its own search and has met the whole pool."""
        settled = (each.ratio for each in self.ranked() if each.searched and not self.is_behind(each))
        to_beat = max(settled, default=-math.inf)
        return [entrant for entrant in self.ranked() if entrant.ratio > to_beat + NOISE]

    def winner(self) -> Entrant | None:
        """The pool flatters those who were never searched, so they cannot win."""
        return next((entrant for entrant in self.ranked() if entrant.searched), None)

    def front(self) -> list[Entrant]:
        """Those whom no other beats both against the pool and, on average, on the user's own instances."""
        played = sorted(
            (e for e in self.ranked() if e.everyday), key=lambda e: (-round(e.ratio, 9), -fmean(e.everyday))
        )
        front: list[Entrant] = []
        for entrant in played:
            if not front or fmean(entrant.everyday) > fmean(front[-1].everyday) + NOISE:
                front.append(entrant)
        return front

    def save(self, path: Path) -> None:
        parts = {name: [asdict(each) for each in getattr(self, name)] for name in ("arguments", "entrants", "pool")}
        write_atomically(path, json.dumps(new_document("tuning") | vars(self) | parts | {"plan": self.plan.document()}))

    @classmethod
    def read(cls, path: Path) -> Tournament:
        (node := read_document(path)).kind("tuning")
        stored = {key: value for key, value in node.value.items() if key not in ("format", "version")}
        try:
            kinds = {"arguments": Argument, "entrants": Entrant, "pool": Member}
            stored |= {name: [kind(**each) for each in stored[name]] for name, kind in kinds.items()}
            stored["plan"] = Plan.parse(stored["plan"])
            return cls(**stored)
        except (KeyError, TypeError, AttributeError) as error:
            raise InputError(f"{path}: it is damaged ({error}).") from None
