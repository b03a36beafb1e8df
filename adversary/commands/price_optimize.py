"""The command `price optimize`: solve the pricing LP, and prove what its table guarantees."""

from dataclasses import dataclass, replace
from pathlib import Path

from adversary.common.outputs import protecting_inputs, require_writable
from adversary.comparing.description import PricingResult, best_algorithm_for, describe_pricing, scope_to_prove
from adversary.formats.documents import render, write_document
from adversary.formats.pricing import pricing_document
from adversary.loading.rules import Restrict, load_rules
from adversary.tracking.context import Tracking
from adversary.tracking.entries import guarantee_entry
from adversary.tracking.store import Entry
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from algorithms.prices.pricing import linear_pricing, table_kind
from search_spaces.rules.rules import EQUAL_WAITS


@dataclass(frozen=True)
class OptimizeResult(PricingResult):
    """The result of `optimize_pricing`. It also has every field of a `PricingResult`.

    Attributes:
        lp_value: The value that the linear program (LP) reached.
        status: What `lp_value` is. It is "optimum" for the LP's optimum, "feasible" for a point that is only feasible,
            "stopped" for the best value at the time limit, and "local" for a local optimum with payments.
        rounds: The number of rounds that the optimizer made.
    """

    lp_value: float
    status: str
    rounds: int


@protecting_inputs
def optimize_pricing(
    algorithm: str | None = None,
    *,
    grid: int | None = None,
    paper: bool = False,
    refinement: int | None = None,
    table_grid: int | None = None,
    payments: bool | None = None,
    time: float | None = None,
    out: str | Path | None = None,
    tracking: Tracking | None = None,
    restrict: Restrict = None,
    max_weight: float | None = None,
) -> OptimizeResult:
    """Find the pricing with the best guarantee by solving a linear program (LP), and prove that guarantee.

    Under a cap on the degrees, with only one side that waits, or with `max_weight`, the table is the best for those
    rules.

    Args:
        algorithm: The name of a built-in algorithm that takes a pricing. The default is the best for the rules.
        grid: The number of cells of the table. The default depends on the algorithm.
        paper: Whether to solve the paper's LP as written, and not the sharper LP of this package.
        refinement: The number of fine cells that the proof uses for each cell of the table.
        table_grid: With `paper`, the number of cells of a coarser table. The result is then only feasible in the LP.
        payments: Whether a table of payments is optimized too. That is the default for eager, and it is always done
            under the restriction "equal-waits".
        time: The time limit in seconds, after which the best table so far is checked.
        out: A file in which to save the pricing.
        tracking: Where the result is logged, and how progress is reported.
        restrict: The restrictions that the proof may assume: "equal-waits", "one-sided" or "max-degree=D". The
            guarantee then holds only for instances that meet them.
        max_weight: The largest weight of an edge. Weights then range from 1 to this number. By default every edge
            weighs 1.

    Returns:
        A description of the pricing, its proved guarantee and the value of the LP.

    Raises:
        InputError: An argument is invalid, or the arguments do not go together.
    """
    from adversary.pricing.holdings_program import best_holdings
    from adversary.pricing.joint_optimizer import can_move_both, optimize_jointly
    from adversary.pricing.optimizer import make_program, optimize
    from adversary.pricing.under_rules import best_table

    tracking = tracking or Tracking()
    require_writable(out)
    if time is not None and not time > 0:
        raise InputError(f"{option('time')} must be positive, not {time:g}.")
    tracking.progress.phase("Building the LP")
    if payments and (paper or table_grid):
        raise InputError("the paper's LP has no payments.")
    rules = load_rules(restrict, max_weight)
    scope = scope_to_prove(algorithm := algorithm or best_algorithm_for(rules), rules)
    has_corners = linear_pricing(algorithm).under(scope).is_checked_at_corners
    if has_corners and (paper or table_grid or refinement or (payments and table_kind(algorithm).uses_weights)):
        raise InputError(
            f"under these rules {algorithm} has a small LP of its own, without a fine grid or a form in the paper."
        )
    if equal_waits := EQUAL_WAITS in scope.kinds and not has_corners:
        if payments is False or paper or table_grid:
            raise InputError("the guarantee under equal-waits needs payments, which the paper's LP does not have.")
        payments = True
    if payments is None and not has_corners:
        is_quick = not table_kind(algorithm).has_history and can_move_both(algorithm, grid, refinement)
        payments = is_quick and not (paper or table_grid)
    if has_corners:
        found = best_holdings(scope, grid, tracking.progress) if payments else best_table(algorithm, scope, grid)
        name = f"{'payments' if payments else 'lp'}-{grid or found.pricing.cells}"
    elif payments:
        found = optimize_jointly(algorithm, grid, refinement, time, tracking.progress, equal_waits)
        name = f"{EQUAL_WAITS if equal_waits else 'payments'}-{found.pricing.cells}"
    else:
        program = make_program(algorithm, grid, paper, refinement, table_grid)
        found = optimize(program, time, tracking.progress)
        name = f"{'paper' if paper else 'lp'}-{program.cells}"
    pricing = replace(found.pricing, name=Path(out).name if out else name)
    document = pricing_document(pricing) | ({"hard_curve": found.hard_curve} if found.hard_curve else {})
    if out:
        write_document(Path(out), document)

    def entry() -> Entry:
        plain = guarantee_entry("optimize", pricing, {"paper": paper, "status": found.status, "time": time})
        curves = dict(zip(("lp_by_round", "best_by_round"), zip(*found.rounds, strict=True), strict=True))
        artifacts = {**plain.artifacts, "pricing.json": render(document)}
        return replace(plain, metrics={"lp_value": found.lp_value}, curves=curves, artifacts=artifacts)

    described = describe_pricing(pricing, found.proof, out, tracking.log(entry))
    return OptimizeResult(**vars(described), lp_value=found.lp_value, status=found.status, rounds=len(found.rounds) - 1)
