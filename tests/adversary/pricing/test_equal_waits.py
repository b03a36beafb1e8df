"""The guarantee under equal waits, and that it stays within its restriction."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from adversary import load_algorithm
from adversary.pricing.payments import paid_their_price
from adversary.pricing.payments_program import PaymentsProgram
from adversary.pricing.row_generation import generate_rows
from adversary.pricing.sweep_program import solve_sweep
from adversary.proofs.guarantee import prove_guarantee
from adversary.records.shipped import record_files, shipped_pricings
from algorithms import Instance
from algorithms.basics.scope import Scope
from algorithms.prices.earnings import resampled
from search_spaces.moves.rng import Rng
from search_spaces.patterns.moves import Moves
from search_spaces.registry import FAMILIES
from search_spaces.rules.rules import Rules
from tests.adversary.pricing.test_payments import random_pricing
from tests.support import read, write

GENERAL_BEST = 0.6006  # no table is known to get more on every instance


def with_equal_waits(seed):
    generator = np.random.default_rng(seed)
    size = generator.integers(2, 80)
    arrival = np.sort(generator.integers(0, generator.integers(1, 60), size))
    near = np.triu(arrival - arrival[:, None] <= 10, 1) & (generator.random((size, size)) < generator.random())
    return Instance.from_edges(arrival, arrival + 10, np.argwhere(near))


@pytest.mark.parametrize("seed", range(12))
def test_the_checker_agrees_with_the_lemma_written_out(seed):
    pricing, n = replace(random_pricing(seed), scope=Scope(kinds=("equal-waits",))), 16
    grid = np.linspace(0, 1, n + 1)
    h = resampled(pricing.values, pricing.points, grid, grid)
    p = resampled(np.array(pricing.payments.table) / 1000, np.array(pricing.payments.knots, float), grid, grid)
    earned = {
        (tau, theta): h[tau, tau] * (1 - p[0, n - tau]) + np.trapezoid(p[tau, tau : theta + 1], h[tau, tau : theta + 1])
        for tau in range(n + 1)
        for theta in range(tau, n + 1)
    }
    values = {}
    for u, v in product(earned, repeat=2):
        if v[0] >= n - u[1]:
            values["Ψ2", *u, *v] = earned[u] + earned[v] + (1 - h[u]) * (1 - p[n - u[1], v[1]])
            values |= {("Ψ3", *u, *v): earned[u] + earned[v]} if v[1] == n else {}
    proof = prove_guarantee(pricing, 4)
    named = values[proof.inequality, *(int(n * value) for value in proof.point.values())]
    assert float(proof.least) == pytest.approx(min(values.values()), abs=2e-8) == named
    assert proof.guarantee <= prove_guarantee(pricing, 60).least


@pytest.mark.parametrize("name", ["eager", "history"])
def test_the_duals_of_every_edge_add_up_to_the_guarantee(name):
    algorithm = load_algorithm(name, "equal-waits")
    guarantee, least = float(algorithm.pricing.guarantee), 1
    patterns = (Moves(Rules(equal_waits=True), Rng(seed, 99)).at_random(1 + seed % 20) for seed in range(60))
    hard = FAMILIES["h-curve"].build(FAMILIES["h-curve"].resolve({"k": 40, "m": 12}))
    for instance in (*map(with_equal_waits, range(150)), *(pattern.instance(12) for pattern in patterns), hard):
        outcome = algorithm.play(instance)
        assert outcome.duals.sum() == pytest.approx(outcome.matched, abs=1e-9)
        least = min(least, outcome.duals[instance.edges()].sum(axis=1).min(initial=1))
    assert 0.608 <= guarantee <= least + 1e-9 < guarantee + 0.02
    ladder = FAMILIES["ladder"].build(FAMILIES["ladder"].resolve({"late": 0.3, "k": 40}))
    assert algorithm.play(ladder).duals[ladder.edges()].sum(axis=1).min() < GENERAL_BEST


def test_without_its_restriction_the_file_is_rejected(cli):
    document = read(record_files()["pricing-eager-equal-waits"])
    assert document["version"] == 2
    assert "is not proved: Ψ1" in cli.fails("verify", write("bare.json", document | {"restrict": []}))
    assert "restricted only to" in cli.refuses("verify", write("other.json", document | {"restrict": ["bipartite"]}))


def test_it_is_optimized_quoted_and_ranked_only_within_its_restriction(cli, store):
    made = cli("price optimize eager --restrict equal-waits --grid 8 --refinement 100 --out table.json")
    assert made["guarantee"] > GENERAL_BEST + 0.002 and made["restrict"] == ["equal-waits"]
    assert "every instance that meets equal-waits" in cli.text("verify table.json --no-track")
    search = "search pattern -a eager --pricing table.json --workers 1 --trials 1 --evaluations 5 --set m=30"
    assert cli(f"{search} --restrict equal-waits")["guarantee"] == made["guarantee"]
    cli("run ladder -a eager --pricing table.json")
    standings = [each for each in cli("leaderboard -a eager")["standings"] if each["runs"]]
    floors = {tuple(each["restrict"]): each["guarantee"] for each in standings if each["claim"] == "attack"}
    assert floors[("equal-waits",)] == made["guarantee"] and floors[()] < GENERAL_BEST
    assert [each["restrict"] for each in standings if each["claim"] == "guarantee"] == [["equal-waits"]]
    assert cli("report")["lower"] < GENERAL_BEST


def test_outside_it_a_lower_ratio_is_no_fault(cli):
    played = cli("run sweep -a eager --pricing equal-waits --set k=200 --set m=40")["results"][0]["ratio"]
    assert played < shipped_pricings("eager")["equal-waits"].guarantee


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("price show linear -a eager --max-weight 3", "eager ignores weights"),
        ("price optimize eager --restrict equal-waits --paper", "needs payments"),
    ],
)
def test_what_has_no_proof_is_refused(cli, line, cause):
    assert cause in cli.refuses(line)


def test_a_history_table_survives_being_put_on_other_knots():
    """Resampling gave one that broke the side conditions by more than the trust region could mend."""
    levels = np.array([[0, 0.1, 1], [0, 0.9, 1], [0, 0.1, 1.0]])
    rough = paid_their_price(levels, np.array([0, 0.1, 1]), equal_waits=True)
    mended = PaymentsProgram(rough, 20, radius=1).nearest_allowed()
    program = PaymentsProgram(mended, 20, radius=1e-3)
    assert program.nearest_allowed() is mended and not np.allclose(mended.levels, levels)
    assert list(generate_rows(program))[-1].lp_value < 1


def test_the_adversarys_lp_comes_near_the_guarantee():
    pricing = shipped_pricings("eager")["equal-waits"]
    assert solve_sweep(pricing, 24, equal_waits=True).estimate == pytest.approx(pricing.guarantee, abs=0.001)
    assert solve_sweep(pricing, 24).estimate < GENERAL_BEST


def test_under_another_restriction_compare_shows_the_general_guarantee(cli):
    line = "price compare optimized -a eager --restrict max-degree=2 --workers 1 --trials 1 --evaluations 50 --set m=50"
    (row,) = cli(line)["rows"]
    assert row["guarantee"] == pytest.approx(0.600393, abs=1e-5) and 0.75 <= row["worst_ratio"] < 1
    assert "make no use of max-degree=2" in cli.err and read(row["attack_file"])["restrict"] == ["max-degree=2"]
