from dataclasses import replace
from fractions import Fraction
from itertools import product
from math import sqrt

import numpy as np
import pytest

from adversary.pricing.optimizer import make_program, optimize
from adversary.pricing.row_generation import build, generate_rows
from adversary.proofs.guarantee import check_guarantee, prove_guarantee
from adversary.records.shipped import optimized_pricing, record_files
from algorithms import CheckFailed
from algorithms.prices.pricing import Pricing, linear_pricing
from tests.reference import all_points
from tests.support import EXAMPLES, SMALL, read, write


@pytest.mark.parametrize(
    ("algorithm", "grid", "value"),
    [
        ("eager", 20, 0.5537007),
        ("eager", 100, 0.5845123),
        ("history", 10, 0.5502155),
        ("history", 20, 0.5838124),
        ("history", 40, 0.5947220),
    ],
)
def test_the_papers_lps(cli, algorithm, grid, value):
    found = cli(f"price optimize {algorithm} --paper --grid {grid}")
    assert (found["lp_value"], found["status"]) == (pytest.approx(value, abs=5e-8), "optimum")
    assert found["guarantee"] >= value


@pytest.mark.slow
@pytest.mark.integration
def test_the_eager_lp_at_2000_meets_a_dual_bound_computed_apart():
    n = 2000
    *_, last = generate_rows(make_program("eager", n, paper=True))
    # Any mix of rows bounds the LP. Its best table is found greedily, in the increments of h.
    cell = np.arange(n)

    def area(q):
        return np.where(cell < q, (q - cell - 0.5) / n, 0)

    def earned(q):
        return q / n * (cell < q) - area(q)

    gain, bound, weights = np.zeros(n), 0.0, np.maximum(last.duals, 0)
    for weight, (kind, q, _, p) in zip(weights / weights.sum(), last.points, strict=True):
        gain += weight * (earned(q) if kind < 0 else earned(q) + earned(p) + area(n - q) - (1 - p / n) * (cell <= q))
        bound += weight * (1 - q / n - 0.25 / n**2 if kind < 0 else 1 - p / n - 0.75 / n**2)
    steepest = np.clip((1 - 1e-4) - np.arange(n) * (2 - 1e-4) / n, 0, (2 - 1e-4) / n)
    bound += np.sort(gain)[::-1] @ (1e-4 / n + steepest)
    assert last.worth == pytest.approx(bound, abs=1e-8) == pytest.approx(0.5922320, abs=5e-8)


def test_a_coarse_table_satisfies_every_row_of_the_papers_history_lp():
    n = 24
    found = optimize(make_program("history", n, paper=True, table_grid=8))
    assert found.status == "feasible"
    grid, table = np.linspace(0, 1, n + 1), found.pricing
    rows = np.array([np.interp(grid, table.points, row) for row in table.values])
    h = np.array([np.interp(grid, table.points, column) for column in rows.T]).T
    area = np.hstack([np.zeros((n + 1, 1)), np.cumsum(h[:, 1:] + h[:, :-1], axis=1) / (2 * n)])
    tau, theta = np.indices(h.shape)
    earned = np.where(tau <= theta + 1, grid * h - area + area.diagonal()[:, None], np.inf)
    phi2 = earned[..., None, None] + earned + (1 - h)[..., None, None] * (1 - grid)
    least = min((earned + 1 - grid).min() - 2 / n**2, phi2[tau >= n - theta[..., None, None] - 1].min() - 4 / n**2)
    assert least == pytest.approx(found.lp_value, abs=1e-9)
    assert n * np.diff(h).min() >= 0.99e-4 and n * max(np.diff(h).max(), np.diff(h, axis=0).max()) <= 4 + 1e-7


@pytest.mark.parametrize(
    ("algorithm", "grid", "paper"), list(product(["water-filling", "eager", "history"], [5], [True, False]))
)
def test_row_generation_gives_the_value_of_the_whole_lp(algorithm, grid, paper):
    program = make_program(algorithm, grid, paper, refinement=None if paper else 3)
    whole = -build(program, program.rows(all_points(program)))[0].solve().value
    *_, last = generate_rows(program)
    assert (last.lp_value, last.worth) == pytest.approx((whole, whole), abs=1e-8)


@pytest.mark.parametrize("algorithm", ["water-filling", "eager", "history"])
def test_the_checker_proves_what_the_optimizer_expects(algorithm):
    found = optimize(make_program(algorithm, 10, paper=False, refinement=12))
    assert float(found.proof.guarantee) == pytest.approx(found.rounds[-1][1], abs=1e-8)


@pytest.mark.parametrize("paper", ["", "--paper"])
def test_the_water_filling_lp_and_the_hard_curve_from_its_duals(cli, paper):
    assert cli(f"price optimize water-filling {paper} --out g.json")["lp_value"] == pytest.approx(2 - sqrt(2), abs=1e-4)
    assert cli("verify g.json")["value"] <= 2 - sqrt(2)
    run = cli("run h-curve --set curve=g.json --set k=500 --set m=200 -a water-filling")
    assert run["results"][0]["ratio"] <= 0.5875


def test_a_time_limit_returns_a_proved_table(cli):
    found = cli("price optimize history --grid 60 --refinement 6 --time 0.2 --out t.json")
    assert found["status"] == "stopped"
    assert cli("verify t.json")["value"] == found["guarantee"] > 0.49


def test_what_the_papers_proof_gives_linear_and_small():
    assert 0.49999 < prove_guarantee(linear_pricing("eager"), 4000).guarantee <= 0.5
    assert prove_guarantee(SMALL, 500).guarantee == pytest.approx(0.54284, abs=1e-5)


@pytest.mark.parametrize("seed", range(8))
def test_a_coarse_proof_holds_between_its_grid_points(seed):
    """The least value on a much finer grid is nearly the true one, and must not be below the coarse proof."""
    generator = np.random.default_rng(seed)
    for algorithm in ("water-filling", "eager", "history"):
        rows = [(0, *(np.array([200, 450, 800]) + generator.integers(-70, 70, 3)).tolist(), 1000) for _ in range(5)]
        knots = tuple(Fraction(k, 8) for k in (0, 1, 4, 6, 8))
        pricing = Pricing(algorithm, tuple(rows[: 5 if algorithm == "history" else 1]), 1000, knots)
        coarse, fine = prove_guarantee(pricing, 2), prove_guarantee(pricing, 40)
        assert coarse.guarantee <= fine.least <= coarse.least + Fraction(1, 10**9)


def test_a_huge_denominator_cannot_overflow():
    huge = replace(SMALL, table=tuple(tuple(x * 10**60 for x in row) for row in SMALL.table), denominator=10**61)
    assert prove_guarantee(huge, 40) == prove_guarantee(SMALL, 40)


@pytest.fixture(params=["eager", "history"])
def proved(cli, request):
    cli(f"price optimize {request.param} --no-payments --grid 8 --refinement 20 --out good.json")
    assert cli("verify good.json")["claim"] == "guarantee"
    return read("good.json")


def test_a_raised_claim_is_rejected_with_the_point(cli, proved):
    raised = proved | {"guarantee": str(Fraction(proved["guarantee"]) + Fraction(1, 1000))}
    assert " at " in cli.fails("verify", write("bad.json", raised)) and "=0." in cli.err


@pytest.mark.parametrize(("keeps_rising", "cause"), [(1, "is not proved: Φ"), (0, "does not rise")])
def test_a_damaged_entry_is_rejected(cli, proved, keeps_rising, cause):
    row = proved["table"][0] if proved["algorithm"] == "history" else proved["table"]
    row[5] = row[4] + keeps_rising
    assert cause in cli.fails("verify", write("bad.json", proved))


def test_a_table_that_holds_only_on_its_own_grid_points_is_rejected():
    program = make_program("history", 12, paper=False, refinement=1)
    program.cost[program.slopes] = 0
    cheat = optimize(program).pricing
    claim = prove_guarantee(cheat, 1).least - Fraction(1, 10**6)
    assert claim > Fraction("0.6")
    for refinement in (1, 30):
        with pytest.raises(CheckFailed, match="is not proved"):
            check_guarantee(replace(cheat, guarantee=claim, refinement=refinement))


def test_a_diagonal_that_does_not_rise_is_rejected():
    with pytest.raises(CheckFailed, match="diagonal"):
        prove_guarantee(replace(SMALL, table=((0, 9, 10), (0, 1, 10), (0, 6, 10))), 4)


def test_the_shipped_tables_claim_what_the_docs_say():
    assert optimized_pricing("history").guarantee >= Fraction("0.6005")
    assert optimized_pricing("eager").guarantee >= Fraction("0.6003")
    assert {"pricing-eager", "pricing-history"} <= record_files().keys()


@pytest.mark.integration
def test_compare_puts_each_guarantee_below_its_attack_and_tracks_both(cli, store):
    pricings = f"linear optimized {EXAMPLES}/prices.py:exponential"
    budget = "--trials 1 --evaluations 200 --workers 1 --set k=24 --set m=30"
    trips = write("trips.csv", "time,lat,lon\n" + "".join(f"2024-01-01 10:0{k}:00,40.7,-74\n" for k in range(5)))
    path = write("path.txt", "a b\nb c")
    own = f"--on {trips} --on {path} --wait 90s --radius 1km"
    rows = cli(f"price compare {pricings} -a eager {budget} {own} --plot prices.png")["rows"]
    assert all(row["guarantee"] <= row["worst_ratio"] < 0.65 and " at " in row["binds"] for row in rows)
    assert rows[0]["pricing"] == "optimized" and rows[0]["guarantee"] > rows[1]["guarantee"] > rows[2]["guarantee"]
    (linear,) = (row for row in rows if row["pricing"] == "linear")
    played = cli(f"run {trips} --wait 90s --radius 1km -a eager --pricing linear --no-track")["results"][0]["ratio"]
    assert linear["everyday"] == [{"source": trips, "ratio": played}, {"source": "path.txt", "ratio": 1}]
    assert "--wait" in cli.refuses("price compare linear --wait 5m")
    assert sum("linear" in row["name"] for row in cli("leaderboard")["rows"]) == 3
    claims = [row["claim"] for row in cli("leaderboard")["rows"]]
    assert claims == ["guarantee"] * 3 + ["attack"] * 6  # a sweep and a search for each
    assert len(list(store.rglob("pricing.png"))) == 3 and len(list(store.rglob("pricings.png"))) == 1
