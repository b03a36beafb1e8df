"""Lines and phrases that the summaries of several commands share."""

from collections.abc import Sequence
from dataclasses import replace
from math import inf
from pathlib import Path

from adversary.cli import results
from adversary.common.code_names import names_code
from adversary.common.rounding import down, up
from adversary.common.text import Lines, shown_path
from adversary.records.published import CREDIT, PAPERS_GUARANTEES, PUBLISHED_GUARANTEES, published_guarantee
from adversary.tracking.addresses import public_address

BEYOND = "This result is beyond the paper: machine-checked, not peer-reviewed."
BLIND = "inter-available-independent algorithm, and no algorithm for preemptive edge arrival,"


def saved(path: Path | None, flags: str = "") -> Lines:
    if path:
        yield f"Saved to {shown_path(path)}"
        yield f"Check it with: adversary verify {shown_path(path)}{flags}"


def naming(algorithm: str, scenario: str | None = None, aim: "results.Sought | None" = None) -> str:
    """Return the flags that name a user's algorithm, scenario and objective again, since a file never runs code."""
    names = {"-a": algorithm, "--scenario": scenario or ""}
    names |= {"--maximize": aim.maximize_as or "", "--against": aim.against_as or ""} if aim else {}
    return "".join(f" {flag} {shown_path(name)}" for flag, name in names.items() if names_code(name))


def restricting(names: Sequence[str]) -> str:
    return "".join(f" --restrict {shown_path(name)}" for name in names)


def own_predicates(restrict_as: Sequence[str]) -> str:
    """Return the flags for the restrictions that are a user's functions. An attack file states the others itself."""
    return restricting([name for name in restrict_as if names_code(name)])


def storing(store: str | Path | None) -> str:
    return f" --store {shown_path(public_address(str(store)))}" if store else ""


def about_a_bound(value: float, blind: bool, holds: "results.Holds | None") -> Lines:
    """Yield lines that say under which rules a bound holds, and how it compares with the published bound."""
    if blind or not holds:
        yield _against("2 − √2", is_beyond=False)
        return
    if also := [*holds.restrict, *["--optimum integral"] * holds.integral]:
        yield f"It holds under: {', '.join(also)}."
    yield f"It {'covers' if holds.sees_deadlines else 'does not cover'} algorithms that see deadlines or have a tick."
    if holds.published is None:
        yield "We found no published bound under these rules." + f" {BEYOND}" * (value < 1)
    elif not holds.rules and set(holds.restrict) - {"bipartite"} and value > holds.published:
        yield f"Best published: {holds.published:g}, with no restriction. To compare under one, give --restrict."
    else:  # the paper rounds its own instance's 0.613112 up, so only a figure that is lower by more is new
        yield _against(up(holds.published).rstrip("0").rstrip("."), is_beyond=value < holds.published - 1e-4)


def against_published_guarantee(
    algorithm: str, value: float, restrict: Sequence[str], max_weight: float | None
) -> Lines:
    from search_spaces.rules.rules import Rules

    if restrict or max_weight or algorithm not in PUBLISHED_GUARANTEES:
        if special := published_guarantee(replace(Rules.parse(restrict), max_weight=max_weight)):
            yield _against(down(special).rstrip("0"), is_beyond=value > special + 1e-9)
        else:
            yield f"We found no published guarantee that makes use of these rules. {BEYOND}"
        return
    published = PUBLISHED_GUARANTEES[algorithm]
    yield _against(down(published).rstrip("0"), is_beyond=value > published)
    if published != PAPERS_GUARANTEES[algorithm]:
        yield CREDIT


def _against(published: str, is_beyond: bool) -> str:
    return f"Best published: {published}. {BEYOND}" if is_beyond else f"Best published: {published}."


def every_instance(restrict: Sequence[str], max_weight: float | None) -> str:
    weights = (
        ", with any weights"
        if max_weight == inf
        else f" with weights from 1 to {max_weight:,.15g}"
        if max_weight
        else ""
    )
    meets = f" that meets {', '.join(restrict)}" if restrict else ""
    return f"every instance{meets}{weights}"


def guarantee_lines(result: "results.PricingResult") -> Lines:
    gets = f"gets at least {down(result.guarantee)} on {every_instance(result.restrict, result.max_weight)}"
    yield f"{result.algorithm} with {result.pricing} {gets}, proved."
    yield f"The tightest case of the proof is in {result.binds}."
    yield from against_published_guarantee(result.algorithm, result.guarantee, result.restrict, result.max_weight)
