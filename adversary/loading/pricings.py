"""Load a pricing table from its name, a file or a function."""

import math
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

from adversary.common.code_names import names_code
from adversary.formats.documents import read_document
from adversary.formats.pricing import parse_pricing
from adversary.loading.user_code import UserCode, read_name
from adversary.records.best_tables import table_under
from adversary.records.shipped import identified, shipped_pricings
from algorithms.basics.errors import InputError, unknown_name
from algorithms.basics.limits import LARGEST_MAX_WEIGHT
from algorithms.basics.options import option
from algorithms.basics.scope import Scope
from algorithms.model.instance import Instance
from algorithms.model.weights import HEAVIEST
from algorithms.prices.pricing import (
    BUDGET,
    LEVEL_CURVE,
    LEVEL_SURFACE,
    WEIGHTED_CURVE,
    Pricing,
    budget_pricing,
    linear_pricing,
    table_kind,
)
from algorithms.prices.tabulate import DEFAULT_GRID, tabulate
from search_spaces.parameters import parse_number
from search_spaces.rules.rules import ANY_WEIGHT, Rules, shortest

PRICINGS = {
    "optimized": "The best table that is known for the algorithm, and for the range of the weights. The default.",
    "optimized-plain": "For eager: the table that is best when sellers are paid their price, as in the paper.",
    "equal-waits": "The best table that ships for instances in which all wait equally long.",
    "linear": "The price is the level.",
    "power:P": "The price is the level to the power P.",
    "weights:A-B": "For weighted-water-filling: the best table for weights from A to B.",
    "budget:B": "For auction: each vertex bids with the share B of itself.",
    "FILE.json": "A pricing file, or an attack file for the pricing in it.",
    "FILE.py:function": "Your own g(x), or g(t, x) for history.",
}


#: A name, a file, a table, or a function g(x) or g(t, x). None is the shipped table.
PricingSpec = str | Path | Pricing | Callable[..., float] | None


#: The lightest and the heaviest weight for which a table is made.
Span = tuple[float, float]
UNWEIGHTED: Span = (1, 1)


def load_pricing(spec: PricingSpec, algorithm: str, grid: int | None = None, weights: Span = UNWEIGHTED) -> Pricing:
    """Return the table that `spec` names, in the form that this algorithm takes.

    The default is the best known table.
    """
    kind = table_kind(algorithm)  # so that an unknown algorithm is what is reported
    if isinstance(spec, Pricing):
        return spec.for_algorithm(algorithm)
    text = str(spec or "optimized")
    if kind == BUDGET and text.startswith("budget:"):
        budget = parse_number("the budget B", text.removeprefix("budget:"))
        return budget_pricing(Fraction(str(budget)), text).for_algorithm(algorithm)
    is_a_formula = callable(spec) or names_code(text) or text == "linear" or text.startswith("power:")
    if kind == BUDGET and is_a_formula:
        raise InputError(f"{algorithm} takes no price function. Its pricing is optimized, budget:B or a file.")
    if kind == WEIGHTED_CURVE and text.startswith("weights:"):
        return replace(_for_weights(*_parse_span(text)), name=text)
    if kind == WEIGHTED_CURVE and (is_a_formula or text == "optimized"):
        if weights[1] == math.inf:
            example = option("pricing", "weights:0.5-20")
            raise InputError(f"{algorithm} must know the range of the weights. Name it, as in {example}.")
        return _named_table(spec, algorithm, grid).stretched(weights[1]) if is_a_formula else _for_weights(*weights)
    return _named_table(spec, algorithm, grid)


def _parse_span(text: str) -> Span:
    ends = [parse_number("a weight", end) for end in re.split(r"(?<![eE:])-", text.removeprefix("weights:"))]
    if len(ends) != 2 or not 0 < ends[0] <= ends[1] <= HEAVIEST:
        raise InputError(f'"{text}" needs the lightest and the heaviest weight, as in weights:1-10.')
    return ends[0], ends[1]


def _for_weights(lightest: float, heaviest: float) -> Pricing:
    """Return the best table for weights from `lightest` to `heaviest`.

    A range that does not start at 1 gets the table for the quotient of its two ends, rescaled.
    """
    ratio = heaviest if lightest == 1 else float(f"{heaviest / lightest:.3g}")
    table = table_under(WEIGHTED_CURVE.name, Scope(max_weight=min(ratio, LARGEST_MAX_WEIGHT)))
    name = "weights:" + "-".join(
        shortest(end) if len(shortest(end)) < 11 else f"{end:.3g}" for end in (lightest, heaviest)
    )
    return replace(
        table if table.points[-1] == heaviest and lightest == 1 else table.stretched(heaviest / table.points[-1]),
        name=name,
    )


def _named_table(spec: PricingSpec, algorithm: str, grid: int | None) -> Pricing:
    text, grid = str(spec or "optimized"), DEFAULT_GRID if grid is None else grid
    if callable(spec) or names_code(text):
        code = read_name(spec)
        assert isinstance(code, UserCode)
        function = code.load()
        with code.in_its_folder():
            return tabulate(function, algorithm, code.name, grid)
    for owner in (algorithm, LEVEL_CURVE.name) if not Path(text).exists() or text in PRICINGS else ():
        if text in shipped_pricings(owner):
            return shipped_pricings(owner)[text].for_algorithm(algorithm)
    if text == "linear":
        return linear_pricing(algorithm)
    if text.startswith("power:"):
        power = parse_number("the power P", text.removeprefix("power:"))
        if power <= 0:
            raise InputError(f"the power P must be positive, not {power:g}.")
        return tabulate(lambda x: x**power, algorithm, text, grid)
    if not Path(text).exists() and not Path(text).suffix:
        raise unknown_name("pricing", text, PRICINGS)
    if (node := read_document(Path(text))).kind("pricing", "attack") == "attack":
        return identified(parse_pricing(node["pricing"])).for_algorithm(algorithm)
    return identified(parse_pricing(node), Path(text).name).for_algorithm(algorithm)


def pricing_options(pricing: Pricing | None, grid: int | None, attack_file: Path) -> tuple[str, ...]:
    """Return the options that load this table again: by its name if that leads to it, and else from an attack file."""
    if not pricing:
        return ()
    with suppress(InputError):
        if not names_code(pricing.name) and load_pricing(pricing.name, pricing.algorithm, grid).plays_as(pricing):
            tabulated = [option("grid", grid)] if grid else []
            return () if pricing.name == "optimized" else (option("pricing", pricing.name), *tabulated)
    return (option("pricing", str(attack_file)),)


def span_of(rules: Rules, instance: Instance | None = None) -> Span:
    """Return the range of weights that the rules state, or else that of the instance.

    If the rules allow any weight and there is no instance, the range has no upper end.
    """
    if rules.max_weight not in (None, ANY_WEIGHT) or instance is None:
        return 1, rules.max_weight or 1
    has_weights = instance.weights is not None and len(instance.weights)
    return (float(instance.weights.min()), instance.heaviest) if has_weights else UNWEIGHTED  # type: ignore[union-attr]


def algorithm_for(pricings: Sequence[PricingSpec], otherwise: str = LEVEL_SURFACE.name) -> str:
    """Return the algorithm that the first pricing file names, or `otherwise` if there is no file."""
    files = [Path(each) for each in pricings if isinstance(each, str | Path) and Path(each).suffix == ".json"]
    return read_document(files[0])["algorithm"].text() if files else otherwise
