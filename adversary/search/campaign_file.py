"""A campaign file: the searches that its lists combine into."""

import math
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path
from typing import Annotated, Any

from adversary.common.code_names import EXEC
from adversary.common.files import read_text
from adversary.common.units import parse_duration
from adversary.formats.documents import Natural, Node, Positive, parse_as
from adversary.modes.choosing import go_together
from adversary.search.planning import MAY_BE_CODE, new_plan
from adversary.trials.plan import SearchSettings
from algorithms.basics.errors import InputError
from algorithms.basics.limits import require_at_most
from algorithms.builtin.registry import table_kind_of
from search_spaces.rules.rules import MIN_OVERLAP, WAIT

MOST_SEARCHES = 10_000
FOR_EVERY_SEARCH = "trials", "time", "trial_time", "evaluations", "sampler", "grid", "max_weight", "optimum"


def _duration(node: Node) -> float:
    written = node.expect((str, int, float), "a duration")
    with node.blamed():
        return parse_duration(written, node.place, bare_is_seconds=True)


@dataclass(frozen=True)
class _File:
    """The keys of a campaign file. `set` has a table of settings for each family."""

    algorithms: list[str]
    families: list[str]
    name: str | None = None
    pricings: tuple[str, ...] = ("optimized",)
    seeds: tuple[Natural, ...] = (0,)
    trials: Positive | None = None
    time: Annotated[float, _duration] | None = None
    trial_time: Annotated[float, _duration] | None = None
    evaluations: Positive | None = None
    sampler: str | None = None
    grid: Positive | None = None
    set: dict[str, dict[str, Any]] = field(default_factory=dict)
    restrict: tuple[str, ...] = ()
    max_weight: float | None = None
    optimum: str | None = None
    scenario: str | None = None
    maximize: str | None = None
    against: str | None = None


def read_campaign(path: Path) -> tuple[str, dict[str, SearchSettings]]:
    """Return the campaign's name, and its searches by name. All searches are validated before any starts."""
    try:
        node = Node(tomllib.loads(read_text(path)), str(path))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(f"{path}: not TOML ({error}).") from None
    file = parse_as(_File, node, only=True)
    with node.blamed():
        lists = file.algorithms, file.pricings, file.families, file.seeds
        require_at_most(math.prod(map(len, lists)), MOST_SEARCHES, "searches")
    if file.set:
        node["set"].only(*file.families)
    name = file.name or path.stem
    searches = {}
    for label, settings in _combinations(file, path.parent):
        with Node(None, node.file, label).blamed():
            new_plan(settings)
        searches[f"{name}-{label}"] = settings
    if not searches:
        raise node.fault("none of its algorithms goes with any of its families.")
    return name, searches


def _combinations(file: _File, folder: Path) -> Iterator[tuple[str, SearchSettings]]:
    def located(spec: str) -> str:
        """Resolve a file name relative to the campaign's folder. Other names are returned unchanged."""
        is_file = "." in spec and not spec.startswith(("power:", EXEC, MIN_OVERLAP, f"{WAIT}="))
        return str(folder / spec) if is_file else spec

    shared = {key: getattr(file, key) for key in (*FOR_EVERY_SEARCH, *MAY_BE_CODE)}
    shared |= {key: located(shared[key]) for key in MAY_BE_CODE if shared[key]}
    for algorithm, family in product(file.algorithms, file.families):
        if not go_together(algorithm, family):
            continue
        for pricing, seed in product(file.pricings if table_kind_of(algorithm) else [""], file.seeds):
            settings = SearchSettings(
                family=located(family),
                algorithm=located(algorithm),
                pricing=located(pricing) or None,
                set=file.set.get(family),
                seed=seed,
                restrict=list(map(located, file.restrict)),
                **shared,
            )
            yield "-".join(filter(None, [algorithm, pricing, "on", family, f"seed{seed}"])), settings
