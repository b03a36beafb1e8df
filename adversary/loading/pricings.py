"""Load a pricing table from its name, a file or a function."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from adversary.common.code_names import names_code
from adversary.formats.documents import read_document
from adversary.formats.pricing import parse_pricing
from adversary.loading.user_code import UserCode, read_name
from adversary.records.shipped import identified, shipped_pricings
from algorithms.basics.errors import InputError, unknown_name
from algorithms.basics.options import option
from algorithms.prices.pricing import LEVEL_CURVE, LEVEL_SURFACE, Pricing, linear_pricing, table_kind
from algorithms.prices.tabulate import DEFAULT_GRID, tabulate
from search_spaces.parameters import parse_number

PRICINGS = {
    "optimized": "The best table that ships for the algorithm. The default.",
    "optimized-plain": "For eager: the table that is best when sellers are paid their price, as in the paper.",
    "equal-waits": "The best table that ships for instances in which all wait equally long.",
    "linear": "The price is the level.",
    "power:P": "The price is the level to the power P.",
    "FILE.json": "A pricing file, or an attack file for the pricing in it.",
    "FILE.py:function": "Your own g(x), or g(t, x) for history.",
}


#: A name, a file, a table, or a function g(x) or g(t, x). None is the shipped table.
PricingSpec = str | Path | Pricing | Callable[..., float] | None


def load_pricing(spec: PricingSpec, algorithm: str, grid: int | None = None) -> Pricing:
    """The table that `spec` names, in the form that this algorithm takes. By default it is the shipped one."""
    table_kind(algorithm)  # so that an unknown algorithm is what is reported
    if isinstance(spec, Pricing):
        return spec.for_algorithm(algorithm)
    text, grid = str(spec or "optimized"), DEFAULT_GRID if grid is None else grid
    if callable(spec) or names_code(text):
        code = read_name(spec)
        assert isinstance(code, UserCode)
        function = code.load()
        with code.in_its_folder():
            return tabulate(function, algorithm, code.name, grid)
    for owner in (algorithm, LEVEL_CURVE.name) if text in PRICINGS else ():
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


def algorithm_for(pricings: Sequence[PricingSpec], otherwise: str = LEVEL_SURFACE.name) -> str:
    """The algorithm that the first pricing file names."""
    files = [Path(each) for each in pricings if isinstance(each, str | Path) and Path(each).suffix == ".json"]
    return read_document(files[0])["algorithm"].text() if files else otherwise
