"""A campaign file: the searches that its lists combine into."""

from __future__ import annotations

import tomllib
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from adversary.common.files import read_text
from adversary.common.units import parse_duration
from adversary.formats.documents import Node
from adversary.loading.algorithms import ANY
from adversary.search.planning import new_plan
from adversary.search.settings import SearchSettings
from algorithms.errors import InputError
from algorithms.limits import require_at_most
from algorithms.pricing import PRICED_ALGORITHMS
from search_spaces.registry import BLUEPRINT_FAMILIES, FAMILIES, FAMILY_NAMES

MOST_SEARCHES = 10_000
LISTS = "algorithms", "pricings", "families", "seeds"
KEYS = "name", *LISTS, "trials", "time", "trial_time", "evaluations", "sampler", "grid", "set"


def read_campaign(path: Path) -> tuple[str, dict[str, SearchSettings]]:
    """The campaign's name, and its searches by name. All are checked before any starts."""
    try:
        node = Node(tomllib.loads(read_text(path)), str(path))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(f"{path}: not TOML ({error}).") from None
    node.only(*KEYS)
    name = node["name"].text() if node.get("name") else path.stem
    plan = {}
    for label, settings in _combinations(node, path.parent):
        with Node(None, node.file, label).blamed():
            new_plan(settings)
        plan[f"{name}-{label}"] = settings
    if not plan:
        raise node.fault("none of its algorithms goes with any of its families.")
    return name, plan


def _combinations(node: Node, folder: Path) -> Iterator[tuple[str, SearchSettings]]:
    def located(spec: str) -> str:
        """Files are found beside the campaign."""
        is_file = "." in spec and not spec.startswith("power:")
        return str(folder / spec) if is_file else spec

    algorithms, families = ([item.text() for item in node[key].elements()] for key in ("algorithms", "families"))
    pricings = [item.text() for item in node["pricings"].elements()] if node.get("pricings") else ["optimized"]
    seeds = [item.integer(0) for item in node["seeds"].elements()] if node.get("seeds") else [0]
    with node.blamed():
        require_at_most(len(algorithms) * len(pricings) * len(families) * len(seeds), MOST_SEARCHES, "searches")
    shared: dict[str, object] = {
        key: node[key].integer(1) for key in ("trials", "evaluations", "grid") if node.get(key)
    }
    shared |= {"sampler": node["sampler"].text()} if node.get("sampler") else {}
    for key in ("time", "trial_time"):
        if limit := node.get(key):
            with limit.blamed():
                shared[key] = parse_duration(limit.expect((str, int, float), "a duration"), key, bare_is_seconds=True)
    sets = node.get("set") or Node({}, node.file)
    sets.only(*families)
    for algorithm, family in product(algorithms, families):
        if family in FAMILY_NAMES and family not in (BLUEPRINT_FAMILIES if algorithm == ANY else FAMILIES):
            continue
        own = sets[family].expect(dict, "a table") if sets.get(family) else None
        for pricing, seed in product(pricings if algorithm in PRICED_ALGORITHMS else [""], seeds):
            label = "-".join(filter(None, [algorithm, pricing, "on", family, f"seed{seed}"]))
            names = {
                "family": located(family),
                "algorithm": located(algorithm),
                "pricing": located(pricing) or None,
            }
            yield label, SearchSettings(**names, **shared, set=own, seed=seed)  # type: ignore[arg-type]
