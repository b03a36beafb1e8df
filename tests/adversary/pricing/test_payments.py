"""Proofs with a separate table of payments."""

from dataclasses import replace
from fractions import Fraction
from itertools import product
from pathlib import Path

import numpy as np
import pytest

from adversary import load_algorithm
from adversary.formats.documents import read_document
from adversary.formats.pricing import parse_pricing, pricing_document
from adversary.pricing.guarantees import best_proof
from adversary.pricing.payments import paid_their_price, with_payments
from adversary.pricing.payments_program import PaymentsProgram
from adversary.pricing.row_generation import generate_rows
from adversary.proofs.guarantee import check_guarantee, prove_guarantee
from algorithms import CheckFailed, InputError, optimum
from algorithms.prices.earnings import resampled
from algorithms.prices.pricing import Payments, Pricing, even_knots, linear_pricing
from search_spaces.registry import FAMILIES
from tests.support import FIXTURES, SMALL, random_instance, read, write

PAID = Payments(((3, 7, 10), (2, 6, 10), (2, 5, 10)), even_knots(2))
LINEAR = Pricing("eager", ((0, 10),), 10, even_knots(1))


@pytest.mark.parametrize(
    ("pricing", "refinement", "least"), [(SMALL, 20, 0.43944), (SMALL, 200, 0.43943724), (LINEAR, 40, 0.45)]
)
def test_known_values(pricing, refinement, least):
    proof = prove_guarantee(replace(pricing, payments=PAID), refinement)
    assert float(proof.least) == pytest.approx(least, abs=5e-6 if refinement == 20 else 2e-8)


def test_a_table_that_was_checked_apart():
    proof = prove_guarantee(parse_pricing(read_document(FIXTURES / "eager-payments.json")), 100)
    assert (float(proof.least), float(proof.guarantee)) == pytest.approx((0.6001278003, 0.6000942), abs=2e-7)


def random_pricing(seed):
    """With uneven knots, and payments on other knots than the table's."""
    generator = np.random.default_rng(seed)
    rows = [(0, *(np.array([200, 450, 800]) + generator.integers(-70, 70, 3)).tolist(), 1000) for _ in range(5)]
    paid = np.minimum.accumulate(np.sort(generator.integers(200, 800, (4, 4))) + np.array([-200, 0, 0, 200]))
    paid[0, -1] = 1000
    payments = Payments(tuple(map(tuple, paid.tolist())), tuple(Fraction(k, 8) for k in (0, 3, 5, 8)))
    algorithm, table = ("history", rows) if seed % 2 else ("eager", rows[:1])
    return Pricing(algorithm, tuple(table), 1000, tuple(Fraction(k, 8) for k in (0, 1, 4, 6, 8)), payments=payments)


@pytest.mark.parametrize("seed", range(8))
def test_the_checker_agrees_with_the_lemma_written_out(seed):
    pricing, n = random_pricing(seed), 16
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
        if v[1] >= n - u[0]:
            values["Ψ1", *u, *v] = earned[u] + earned[v] + (1 - h[u]) * (1 - p[0, v[1]])
        if v[0] >= n - u[1]:
            values["Ψ2", *u, *v] = earned[u] + earned[v] + (1 - h[u]) * (1 - p[n - u[1], v[1]])
    proof, fine = prove_guarantee(pricing, 4), prove_guarantee(pricing, 60)
    named = values[proof.inequality, *(int(n * value) for value in proof.point.values())]
    assert float(proof.least) == pytest.approx(min(values.values()), abs=2e-8) == named
    assert proof.guarantee <= fine.least  # the loss covers the points in between


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (((3, 7, 9), (2, 6, 9), (2, 5, 9)), "is not 1"),
        (((3, 7, 11), (2, 6, 10), (2, 5, 10)), "is not 1"),
        (((3, 7, 10), (2, 6, 10), (-1, 5, 10)), "τ=1 and the price 0 is negative"),
        (((3, 7, 10), (2, 6, 10), (2, 1, 10)), "less than at a lower price"),
        (((3, 7, 10), (2, 8, 10), (2, 5, 10)), "more than at a lower τ"),
        (((3, 7, 10), (2, 6, 10), (2, 5, 11)), "more than at a lower τ"),
    ],
)
def test_each_broken_condition_is_rejected(cli, table, cause):
    claimed = replace(SMALL, payments=PAID, guarantee=Fraction("0.1"), refinement=20)
    assert cli("verify", write("good.json", pricing_document(claimed)))["value"] == 0.1
    assert cause in cli.fails("verify", write("bad.json", pricing_document(claimed) | {"payments": table}))


def test_the_fine_grid_must_hold_the_payments_knots_too():
    with pytest.raises(InputError, match="every knot"):
        prove_guarantee(replace(LINEAR, payments=PAID), 41)


@pytest.mark.parametrize("seed", range(8))
def test_the_duals_of_any_payments_cover_every_edge(seed):
    pricing = random_pricing(seed)
    require_covered(pricing, float(prove_guarantee(pricing, 60).guarantee))


def require_covered(pricing, guarantee):
    algorithm = load_algorithm(pricing.algorithm, pricing)
    for seed in range(150):
        instance = random_instance(seed, most=30)
        outcome = algorithm.play(instance)
        assert outcome.duals.sum() == pytest.approx(outcome.matched, abs=1e-9) and outcome.duals.min() >= -1e-12
        assert outcome.duals[instance.edges()].sum(axis=1).min(initial=1) >= guarantee - 1e-9
        assert outcome.matched >= guarantee * optimum(instance).value - 1e-9


@pytest.mark.parametrize(
    ("line", "least", "true_ratio"),
    [
        ("linear -a eager", 0.580, 0.5808),
        pytest.param("power:0.5 -a eager", 0.596, 0.5970, marks=pytest.mark.integration),
        ("small.json --refinement 192", 0.585, 0.5875),
    ],
)
def test_show_finds_payments_and_saves_the_proof(cli, line, least, true_ratio):
    write("small.json", pricing_document(SMALL))
    assert least <= cli(f"price show {line} --out p.json")["guarantee"] == cli("verify p.json")["value"] < true_ratio
    proved = parse_pricing(read_document(Path("p.json")))
    require_covered(proved, float(proved.guarantee))


@pytest.mark.parametrize("seed", range(4))
def test_what_is_proved_for_a_random_table_holds_on_every_edge_and_attack(seed):
    pricing = replace(random_pricing(seed), payments=None)
    proved, _ = best_proof(pricing, refinement=24)
    assert proved.payments and proved.guarantee > prove_guarantee(pricing, 24).guarantee
    require_covered(proved, float(proved.guarantee))
    ladder = FAMILIES["ladder"]
    instance = ladder.build(ladder.resolve({"k": 60, "m": 60, "late": 0.2 * (seed // 2), "b": [1, 0.1]}))
    outcome = load_algorithm(proved.algorithm, proved).play(instance)
    assert proved.guarantee <= outcome.duals[instance.edges()].sum(axis=1).min() <= outcome.matched / 3600


def test_moving_both_tables_beats_the_papers_eager_and_false_proofs_are_rejected(cli):
    found = cli("price optimize eager --grid 12 --refinement 100 --out good.json")
    assert found["status"] == "local" and cli("verify good.json")["value"] == found["guarantee"] > 0.598
    good = read("good.json")
    raised = good | {"guarantee": str(Fraction(good["guarantee"]) + Fraction(1, 10**6))}
    assert "is not proved: Ψ" in cli.fails("verify", write("bad.json", raised))
    good["payments"][0][6] = good["payments"][0][7]
    assert "is not proved: Ψ" in cli.fails("verify", write("bad.json", good))


def test_payments_that_hold_only_on_their_own_knots_are_rejected():
    linear, knots = linear_pricing("eager"), np.linspace(0, 1, 9)
    program = PaymentsProgram(paid_their_price(linear.values, linear.points).on_knots(linear.points, knots), 8)
    *_, last = generate_rows(program)
    cheat = with_payments(linear, program.tables(last.table), 8)
    claim = prove_guarantee(cheat, 8).least - Fraction(1, 10**6)
    assert claim > prove_guarantee(cheat, 800).least + Fraction(1, 1000)  # it really is false between them
    for refinement in (8, 800):
        with pytest.raises(CheckFailed, match="is not proved"):
            check_guarantee(replace(cheat, guarantee=claim, refinement=refinement))


def test_the_released_eager_table_keeps_a_name():
    plain = load_algorithm("eager", "optimized-plain").pricing
    assert float(prove_guarantee(replace(plain, payments=None), 20).guarantee) == pytest.approx(0.592624, abs=1e-6)
    assert plain.guarantee > 0.596
