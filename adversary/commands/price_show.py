"""The commands `price optimize` and `price show`."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from adversary.commands.shared.entries import guarantee_entry
from adversary.common.files import require_writable
from adversary.formats.documents import render, write_document
from adversary.formats.pricing import pricing_document
from adversary.loading.pricings import algorithm_for, load_pricing
from adversary.pricing.guarantees import best_proof
from adversary.proofs.guarantee import Proof
from adversary.tracking.context import Tracking
from adversary.tracking.store import Entry
from algorithms.errors import InputError
from algorithms.pricing import Pricing

SAMPLE_PRICES = (0.0, 0.2, 0.4, 0.6, 0.8, 1.0)


@dataclass(frozen=True)
class PricingResult:
    """`guarantee` is proved by the exact checker, and `binds` says where. `sample` is the table, coarsely."""

    algorithm: str
    pricing: str
    grid: int
    guarantee: float
    binds: str
    sample: list[list[float]]
    file: Path | None
    run_id: str | None


@dataclass(frozen=True)
class OptimizeResult(PricingResult):
    """`status` says what `lp_value` is: the LP's "optimum", only "feasible" in it, or the best when "stopped"."""

    lp_value: float
    status: str
    rounds: int


def optimize_pricing(
    algorithm: str,
    *,
    grid: int | None = None,
    paper: bool = False,
    refinement: int | None = None,
    table_grid: int | None = None,
    seconds: float | None = None,
    out: str | Path | None = None,
    tracking: Tracking | None = None,
) -> OptimizeResult:
    """Solve the pricing LP: the paper's as written, or the sharper one. After `seconds` the best table is checked."""
    from adversary.pricing.optimizer import make_program, optimize

    tracking = tracking or Tracking()
    require_writable(out)
    if seconds is not None and not seconds > 0:
        raise InputError(f"--time must be positive, not {seconds:g}.")
    tracking.progress.phase("Building the LP")
    program = make_program(algorithm, grid, paper, refinement, table_grid)
    found = optimize(program, seconds, tracking.progress)
    pricing = replace(found.pricing, name=Path(out).name if out else f"{'paper' if paper else 'lp'}-{program.cells}")
    document = pricing_document(pricing) | ({"hard_curve": found.hard_curve} if found.hard_curve else {})
    if out:
        write_document(Path(out), document)

    def entry() -> Entry:
        plain = guarantee_entry("optimize", pricing, {"paper": paper, "status": found.status, "time": seconds})
        curves = dict(zip(("lp_by_round", "best_by_round"), zip(*found.rounds, strict=True), strict=True))
        artifacts = {**plain.artifacts, "pricing.json": render(document)}
        return replace(plain, metrics={"lp_value": found.lp_value}, curves=curves, artifacts=artifacts)

    described = _describe(pricing, found.proof, out, tracking.log(entry))
    return OptimizeResult(**vars(described), lp_value=found.lp_value, status=found.status, rounds=len(found.rounds) - 1)


def show_pricing(
    pricing: str | Path,
    algorithm: str | None = None,
    *,
    grid: int | None = None,
    refinement: int | None = None,
    out: str | Path | None = None,
    plot: str | Path | None = None,
    tracking: Tracking | None = None,
) -> PricingResult:
    """Prove what a pricing guarantees, and write it to `out` with that claim."""
    tracking = tracking or Tracking()
    require_writable(out, plot)
    table = load_pricing(pricing, algorithm or algorithm_for([pricing]), grid)
    tracking.progress.phase("Checking the table exactly")
    table, proof = best_proof(table, refinement)
    if out:
        write_document(Path(out), pricing_document(table))
    if plot:
        from adversary.report import plots

        plots.save(plots.pricings([table]), Path(plot))
    return _describe(table, proof, out, tracking.log(lambda: guarantee_entry("show", table, {})))


def _describe(pricing: Pricing, proof: Proof, out: str | Path | None, run_id: str | None) -> PricingResult:
    sample = np.array([np.interp(SAMPLE_PRICES, pricing.points, row) for row in pricing.values])
    if len(sample) > 1:
        sample = np.array([np.interp(SAMPLE_PRICES, pricing.points, column) for column in sample.T]).T
    head = pricing.algorithm, pricing.name, pricing.cells, float(pricing.guarantee or 0), proof.where
    return PricingResult(*head, sample.tolist(), Path(out) if out else None, run_id)
