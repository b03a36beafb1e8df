"""A campaign file: the searches that its lists combine into."""

import tomllib
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from pathlib import Path

from adversary.common.files import read_text
from adversary.common.units import parse_duration
from adversary.formats.documents import Node
from adversary.modes.choosing import go_together
from adversary.search.planning import new_plan
from adversary.trials.plan import SearchSettings
from algorithms.basics.errors import InputError
from algorithms.basics.limits import require_at_most
from algorithms.builtin.registry import table_kind_of
from search_spaces.rules.rules import MIN_OVERLAP

MOST_SEARCHES = 10_000
LISTS = "algorithms", "pricings", "families", "seeds"
RULES = "restrict", "max_weight", "optimum"
KEYS = "name", *LISTS, "trials", "time", "trial_time", "evaluations", "sampler", "grid", "set", *RULES


def read_campaign(path: Path) -> tuple[str, dict[str, SearchSettings]]:
    """The campaign's name, and its searches by name. All are checked before any starts."""
    try:
        node = Node(tomllib.loads(read_text(path)), str(path))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(f"{path}: not TOML ({error}).") from None
    node.only(*KEYS)
    name = node["name"].text() if node.get("name") else path.stem
    searches = {}
    for label, settings in _combinations(node, path.parent):
        with Node(None, node.file, label).blamed():
            new_plan(settings)
        searches[f"{name}-{label}"] = settings
    if not searches:
        raise node.fault("none of its algorithms goes with any of its families.")
    return name, searches


def _combinations(node: Node, folder: Path) -> Iterator[tuple[str, SearchSettings]]:
    def located(spec: str) -> str:
        """Files are found beside the campaign."""
        is_file = "." in spec and not spec.startswith(("power:", MIN_OVERLAP))
        return str(folder / spec) if is_file else spec

    algorithms = [item.text() for item in node["algorithms"].elements()]
    families = [item.text() for item in node["families"].elements()]
    pricings = [item.text() for item in node["pricings"].elements()] if node.get("pricings") else ["optimized"]
    seeds = [item.integer(0) for item in node["seeds"].elements()] if node.get("seeds") else [0]
    with node.blamed():
        require_at_most(len(algorithms) * len(pricings) * len(families) * len(seeds), MOST_SEARCHES, "searches")
    restrict = [located(item.text()) for item in node["restrict"].elements()] if node.get("restrict") else []
    shared = replace(_shared_settings(node), restrict=restrict)
    sets = node.get("set") or Node({}, node.file)
    sets.only(*families)
    for algorithm, family in product(algorithms, families):
        if not go_together(algorithm, family):
            continue
        own = sets[family].expect(dict, "a table") if sets.get(family) else None
        for pricing, seed in product(pricings if table_kind_of(algorithm) else [""], seeds):
            label = "-".join(filter(None, [algorithm, pricing, "on", family, f"seed{seed}"]))
            settings = replace(
                shared,
                family=located(family),
                algorithm=located(algorithm),
                pricing=located(pricing) or None,
                set=own,
                seed=seed,
            )
            yield label, settings


def _shared_settings(node: Node) -> SearchSettings:
    def count(key: str) -> int | None:
        return node[key].integer(1) if node.get(key) else None

    def seconds(key: str) -> float | None:
        if not (limit := node.get(key)):
            return None
        written = limit.expect((str, int, float), "a duration")
        with limit.blamed():
            return parse_duration(written, key, bare_is_seconds=True)

    return SearchSettings(
        trials=count("trials"),
        evaluations=count("evaluations"),
        grid=count("grid"),
        sampler=node["sampler"].text() if node.get("sampler") else None,
        max_weight=node["max_weight"].number() if node.get("max_weight") else None,
        optimum=node["optimum"].text() if node.get("optimum") else None,
        time=seconds("time"),
        trial_time=seconds("trial_time"),
    )
