"""A false proof for each guard of the checkers, and a value by hand for each of their constants.

`python -m tests.mutate_guards` shows that no guard can be deleted, and no constant changed.
"""

from dataclasses import replace
from fractions import Fraction
from math import sqrt

import numpy as np
import pytest

from adversary.proofs.attack import Stated, check_attack, check_optimum
from adversary.proofs.bound import Certificate, check_bound
from adversary.proofs.guarantee import check_guarantee
from adversary.proofs.instance_set import SetCertificate, SetMember, check_set
from adversary.proofs.replay import confirm_prices
from adversary.proofs.restrictions import check_restrictions, check_weights
from algorithms import CheckFailed, InputError, Instance, Optimum
from algorithms.basics.scope import Scope
from algorithms.model.scoring import margin_of
from algorithms.prices.pricing import Payments, Pricing, even_knots
from search_spaces import Steps
from search_spaces.rules.traits import two_sides
from tests import restricted
from tests.sets import two_ways
from tests.support import random_instance

ONE, HALF = Fraction(1), Fraction(1, 2)


def edge():
    return Steps().arrive("a", 1).arrive("b", 1, ["a"])


def whole(steps=None):
    return Steps([*edge(), *(steps or ())]).depart("a").depart("b")


def stocked(steps, price=0, **more):
    return {
        "steps": whole(steps),
        "stock": {"S": ONE},
        "stock_prices": {"S": Fraction(price)},
        "prices": {"4": [ONE]},
    } | more


EDGE = Certificate(
    steps=whole(),
    stock={},
    blind=False,
    stock_prices={},
    prices={"3": [ONE]},
    matching={"": {"2": [ONE]}},
    matched=ONE,
    optimum=ONE,
    bound=ONE,
)
KEPT = Steps().keep("S", "S")
BOUNDS = {
    "every stock needs one price": {"stock_prices": {"S": ONE}},
    "path that does not exist": {"matching": {"": {"2": [ONE]}, "9": {}}},
    "where nobody departs": {"prices": {"3": [ONE], "1": [ONE]}},
    "add up to 0.5": {"prices": {"3": [HALF]}},
    "does not balance": stocked(Steps().depart("S")),
    '"S" is outside': stocked(KEPT, 2),
    'stock "S" is outside': stocked(KEPT, -1),
    "worth less": stocked(Steps().depart("S").arrive("T", 1).keep("T", "S"), 1, prices={"6": [ONE]}),
    "prices cost": {"matched": HALF},
    "matching has": {"optimum": 2 * ONE},
    "than the bound claimed": {"bound": HALF},
    "misplaced neighbours": {"blind": True},
    "3: a kept group has a neighbour": stocked(Steps().keep("a", "S")),
    "has a neighbour or no stock": stocked(Steps().keep("S", "T")),
    "a fork must come last": {"steps": whole().fork((1, Steps())).arrive("c", 1)},
    "never leaves": {"steps": whole().arrive("c", 1)},
    "must be positive and add up": {"steps": whole().fork(("1/2", Steps()))},
    "shares must be positive": {"steps": whole().fork((2, Steps()), (-1, Steps()))},
    "step 1 does not fit": {"matching": {"": {"1": [ONE]}}},
    "step 2 does not fit": {"matching": {"": {"2": [ONE, ONE]}}},
    "2 does not fit the edges": {"matching": {"": {"2": [-ONE]}}},
    "a vertex twice": {"matching": {"": {"2": [2 * ONE]}}},
    "is empty": {"steps": whole().arrive("c", 0).depart("c")},
    "name is taken": {"steps": whole(Steps().arrive("a", 1))},
    "5: the group is not present": {"steps": whole().depart("a")},
    "3: the group is not present": {"steps": whole(Steps().drop("c", 1))},
    "a neighbour is not present": {"steps": whole().arrive("c", 1, ["a"])},
    "its own neighbour": {"steps": whole().arrive("c", 1, ["c"])},
    "parts do not add up": {"steps": whole(Steps().split("a", {"a": 2}))},
    "3: a price is outside": {"prices": {"3": [2 * ONE]}},
    "4: a price is outside": {"prices": {"3": [ONE], "4": [-ONE]}},
}


@pytest.mark.parametrize("cause", BOUNDS)
def test_a_false_bound_is_rejected(cause):
    check_bound(EDGE)
    with pytest.raises(CheckFailed, match=cause):
        check_bound(replace(EDGE, **BOUNDS[cause]))


def test_a_bound_is_rejected_under_rules_that_its_blueprint_breaks():
    check_bound(replace(EDGE, scope=Scope(kinds=("bipartite", "equal-waits"), max_degree=1)))
    with pytest.raises(CheckFailed, match="breaks one-sided"):
        check_bound(replace(EDGE, scope=Scope(kinds=("one-sided",))))


# With a weight of 2 after a weight of 1, the best is to match 2/3 at first.
SHORT, LONG = two_ways(2)
TWO_WAYS = SetCertificate(
    members=(SetMember(SHORT, 1, (0, 0), [(0, 1, ONE)], ONE), SetMember(LONG, 2, (0, 2, 0), [(1, 2, ONE)], 2 * ONE)),
    bound=Fraction(2, 3),
    scope=Scope(kinds=("bipartite", "equal-waits"), max_degree=2, max_weight=2, integral=True, tells_time=True),
)
HALVES = {"matching": [(0, 1, HALF), (1, 2, HALF)], "optimum": 3 * HALF, "share": 0}


def with_long(**change):
    return {"members": (TWO_WAYS.members[0], replace(TWO_WAYS.members[1], **change))}


def stating(**change):
    return {"scope": replace(TWO_WAYS.scope, **change)}


SETS = [
    ("do not cover the edge", with_long(prices=(0, 1, 0))),
    ("do not cover the edge", with_long(share=3)),
    ("do not cover the edge", with_long(instance=two_ways(2.5)[1])),
    ("do not cover the edge", with_long(instance=LONG.reweighted(np.array([1.25, 2])))),
    ("more than the bound claimed", with_long(prices=(1, 2, 0))),
    ("more than the bound claimed", with_long(share=1)),
    ("more than the bound claimed", {"bound": Fraction(2, 3) - Fraction(1, 10**30)}),
    ("no instance has a share", {"members": [replace(TWO_WAYS.members[0], share=0)]}),
    ("one price for each vertex", with_long(prices=(0, 2, 0, 0))),
    ("negative share or price", with_long(prices=(-1, 3, 0))),
    ("negative share or price", with_long(share=-1)),
    ("no edge", with_long(matching=[(0, 2, ONE)])),
    ("no edge", with_long(matching=[(-1, 1, ONE)])),
    ("no edge", with_long(matching=[(3, 1, ONE)])),
    ("negative amount", with_long(matching=[(0, 1, -ONE), (1, 2, ONE)])),
    ("overfills", with_long(matching=[(0, 1, ONE), (1, 2, ONE)], optimum=3 * ONE)),
    ("at most its matching's worth", with_long(optimum=3 * ONE)),
    ("must be above 0", with_long(optimum=-ONE)),
    ("breaks max-degree=1", stating(max_degree=1)),
    ("breaks one-sided", stating(kinds=("one-sided",))),
    ("breaks equal-waits", with_long(instance=LONG.retimed(LONG.arrival, np.array([10.0, 15, 14])))),
    ("outside the range from 1 to 1.5", stating(max_weight=1.5)),
    ("integral matching", {"members": (*TWO_WAYS.members, replace(TWO_WAYS.members[1], prices=(0, 0, 0), **HALVES))}),
    ("too early", with_long(instance=LONG.retimed(LONG.arrival, np.array([10.0, 16, 23])))),
    ("too early", with_long(instance=LONG.retimed(np.array([0.0, 6, 12]), LONG.deadline))),
]


@pytest.mark.parametrize(("cause", "change"), SETS)
def test_a_false_bound_from_a_set_is_rejected(cause, change):
    assert check_set(TWO_WAYS) == TWO_WAYS.scope
    with pytest.raises(CheckFailed, match=cause):
        check_set(replace(TWO_WAYS, **change))


def paid(*table):
    return {"payments": Payments(table, even_knots(1))}


def curve(algorithm, *row):
    return {"algorithm": algorithm, "table": (row,)}


TABLE = Pricing("history", ((0, 3, 10), (0, 5, 10), (0, 6, 10)), 10, even_knots(2), Fraction("0.1"), 6)
PRICINGS = [
    ("claims no guarantee", {"guarantee": None}),
    ("claims no guarantee", {"refinement": None}),
    ("is not proved", {"guarantee": Fraction("0.55")}),
    ("fine grid may have", {"refinement": 0}),
    ("fine grid may have", {"refinement": 2401, "table": ((0, 5, 10),) * 3} | paid((0, 10), (0, 10))),
    ("must contain every knot", {"knots": (0, Fraction(1, 7), 1)}),
    ("knots must rise", {"knots": (0, HALF, Fraction(3, 4))}),
    ("knots must rise", {"knots": (0, 1, 1)}),
    ("wrong number of rows", {"table": TABLE.table[:2]}),
    ("positive denominator", curve("water-filling", 0, 0, 0) | {"denominator": 0}),
    ("stay within", curve("water-filling", -1, 5, 10)),
    ("stay within", curve("water-filling", 0, 5, 11)),
    ("run from 0 to 1", curve("eager", 1, 5, 10)),
    ("does not rise at the point 1/2", curve("eager", 0, 0, 10)),
    ("does not rise at the point 1", curve("water-filling", 0, 5, 4)),
    ("diagonal does not rise between τ=0", {"table": ((0, 9, 10), (0, 1, 10), (0, 6, 10))}),
    ("diagonal does not rise between τ=1/2", {"table": ((0, 3, 10), (0, 9, 10), (0, 6, 10))}),
    ("is not 1", paid((0, 11), (0, 10))),
    ("is negative", paid((0, 10), (-1, 10))),
    ("less than at a lower price", paid((5, 10), (5, 4))),
    ("more than at a lower τ", paid((0, 10), (1, 10))),
]


@pytest.mark.parametrize(("cause", "change"), PRICINGS)
def test_a_false_guarantee_is_rejected(cause, change):
    check_guarantee(TABLE)
    with pytest.raises((CheckFailed, InputError), match=cause):
        check_guarantee(replace(TABLE, **change))


# The path 1–2–3–4, and a vertex on either side that has no edge.
PATH = Instance.from_edges([0] * 6, [1] * 6, [(1, 2), (2, 3), (3, 4)])


def witness(pairs=((1, 2), (3, 4)), amounts=(1, 1), cover=(0, 0, 1, 1, 0, 0)):
    return Optimum(np.array(pairs), np.array(amounts, float), np.array(cover, float))


@pytest.mark.parametrize(
    ("cause", "change"),
    [
        ("does not fit", {"cover": (0, 0, 1, 1, 0, 0, 0)}),
        ("does not fit", {"pairs": ((2, -4), (3, 4))}),
        ("does not fit", {"pairs": ((0, 8), (3, 4))}),
        ("negative", {"amounts": (1, -1)}),
        ("negative", {"cover": (-1, 1, 1, 1, 0, 0)}),
        ("no edge", {"pairs": ((0, 1), (3, 4))}),
        ("no edge", {"pairs": ((5, 0), (1, 2))}),
        ("no edge", {"pairs": ((1, 4), (2, 3))}),
        ("overfills", {"pairs": ((1, 2), (2, 3))}),
        ("misses an edge", {"cover": (0, 1, 0, 0, 1, 0)}),
        ("misses an edge", {"cover": (0, 0.5, 0.5, 0.5, 0, 0.5)}),
        ("differ in size", {"cover": (0, 1, 1, 1, 0, 0)}),
    ],
)
def test_a_false_optimum_is_rejected(cause, change):
    assert check_optimum(PATH, witness()) == 2
    with pytest.raises(CheckFailed, match=cause):
        check_optimum(PATH, witness(**change))


HEAVY_PATH = PATH.reweighted(np.array([4.0, 5.0, 3.0]))


def heavy_witness(cover=(0, 2, 2, 3, 0, 0), weights=(4, 3), **change):
    return replace(witness(cover=cover, **change), weights=np.array(weights, float))


@pytest.mark.parametrize(
    ("cause", "change"),
    [
        ("worth 7, not 8", {"weights": (4, 4)}),
        ("worth 7, not 7.000000002", {"weights": (4, 3 + 2e-9)}),
        ("misses an edge", {"cover": (0, 3, 1, 3, 0, 0)}),
        ("misses an edge", {"cover": (0, 2 + 2e-9, 2 - 2e-9, 3, 0, 0)}),
        ("misses an edge", {"cover": (-1, 2, 2, 4, 0, 0)}),
        ("differ in size", {"cover": (0, 2, 2, 4, 0, 0)}),
        ("not 0, 1/2 or 1", {"amounts": (1, 0.75)}),
    ],
)
def test_a_false_weighted_optimum_is_rejected(cause, change):
    assert check_optimum(HEAVY_PATH, heavy_witness()) == 7
    with pytest.raises(CheckFailed, match=cause):
        check_optimum(HEAVY_PATH, heavy_witness(**change))


def test_only_the_integral_optimum_needs_no_cover_and_it_must_be_whole():
    assert check_optimum(PATH, replace(witness(), cover=None), integral=True) == 2
    with pytest.raises(CheckFailed, match="cover does not fit"):
        check_optimum(PATH, replace(witness(), cover=None))
    with pytest.raises(CheckFailed, match="half an edge"):
        check_optimum(PATH, witness(amounts=(1, 0.5)), integral=True)


def test_a_graph_without_edges_has_no_matching():
    with pytest.raises(CheckFailed, match="no edge"):
        check_optimum(Instance.from_edges([0] * 6, [1] * 6, []), witness())


@pytest.mark.parametrize(
    ("cause", "claim"),
    [
        ("one draw", Stated(ratio=0.5)),
        ("gives the ratio", Stated(ratio=0.4, draws=2)),
        ("gives the margin", Stated(ratio=0.5, margin=0.6, draws=2)),
        ("lucky", Stated(ratio=0.5, draws=2)),
    ],
)
def test_a_false_mean_is_rejected(cause, claim):
    def play(seed, draw):
        return np.array([0, seed, 1, 1, seed, 0], float), True

    with pytest.raises(CheckFailed, match=cause):
        check_attack(PATH, witness(), claim, play, fresh_seed=1, fresh_draws=30)


def replayed(amounts, fresh=0.0, **claim):
    """Check a claim about an algorithm that matches these amounts in turn, and `fresh` more on other seeds."""

    def play(seed, draw):
        return np.full(6, (amounts[draw % len(amounts)] + seed * fresh) / 3), len(amounts) > 1

    stated = Stated(**{"ratio": sum(amounts) / len(amounts) / 2, "draws": len(amounts)} | claim)
    return check_attack(PATH, witness(), stated, play, fresh_seed=1, fresh_draws=len(amounts))


# By hand, with Student's t from a printed table and 1 − 0.025^(1/n) from one of Clopper and Pearson's limits.
MARGINS = [
    ([1, 2] * 10, 2.093024054 * sqrt(5 / 19 / 20) + 0.168433471 * 1),
    ([1, 1.5] * 10, 2.093024054 * sqrt(1.25 / 19 / 20) + 0.168433471 * 1),
    ([0.5, 2] * 10, 2.093024054 * sqrt(11.25 / 19 / 20) + 0.168433471 * 1.5),
    ([1, 2] * 9 + [1.5], 2.100922040 * sqrt(4.5 / 18 / 19) + 0.176466912 * 1.5),
    ([1] * 20, 0.168433471 * 2),
    ([1, 1 + 2e-6] * 10, 2.093024054 * sqrt(20e-12 / 19 / 20) + 0.168433471 * 1),
    ([1, 2], 1.5),
]


@pytest.mark.parametrize(("amounts", "margin"), MARGINS)
def test_the_margin_is_the_one_worked_out_by_hand(amounts, margin):
    assert replayed(amounts, margin=margin / 2).margin == pytest.approx(margin / 2, abs=1e-9)
    assert margin_of(amounts, PATH.vertex_count) == pytest.approx(margin, abs=2e-9)


def test_a_ratio_is_believed_to_nine_places():
    assert replayed([1], ratio=0.5 + 5e-10).ratio == pytest.approx(0.5, abs=1e-15)
    with pytest.raises(CheckFailed, match="gives the ratio"):
        replayed([1], ratio=0.5 + 2e-9)


def test_a_seed_is_called_lucky_only_at_odds_of_a_million_to_one():
    """With 19 degrees of freedom, those odds are 7.07 standard errors."""
    amounts, margin = MARGINS[0]
    error = sqrt(5 / 19 / 20)
    replayed(amounts, fresh=margin + 7.0 * error, margin=margin / 2)
    with pytest.raises(CheckFailed, match="lucky"):
        replayed(amounts, fresh=margin + 7.15 * error, margin=margin / 2)


# By hand from the slopes S, T and X, and those of the payments, as in docs/explanation/guarantees.md.
S, T, X = Fraction(7, 5), Fraction(2, 5), Fraction(4, 5)
S2, T2, X2 = Fraction(4, 5), Fraction(3, 10), Fraction(1, 5)
WITH_PAYMENTS = 10 * S * S2 + 10 * S * T2 + 6 * T * S2 + 2 * T * T2 + 14 * X + 2 * X2 + 4 * T2 * X
N = 12


@pytest.mark.parametrize(
    ("change", "loss"),
    [
        (curve("water-filling", 0, 3, 10), S / (2 * N**2) + Fraction(32, 2**40)),
        (curve("eager", 0, 3, 10), 5 * S / (8 * N**2) + Fraction(32, 2**40)),
        ({}, 3 * (S + T + X) / (4 * N**2) + Fraction(32, 2**40)),
        (paid((2, 10), (1, 7)), WITH_PAYMENTS / (8 * N**2) + Fraction(64, 2**30)),
    ],
)
def test_a_proof_gives_up_what_the_lemma_says_for_the_points_between_its_grid(change, loss):
    proof = check_guarantee(replace(TABLE, **change))
    assert proof.least - proof.guarantee == loss


@pytest.mark.parametrize(
    ("change", "most"),
    [
        (curve("water-filling", 0, 3, 10), "65,536"),
        (curve("eager", 0, 3, 10), "65,536"),
        ({}, "8,192"),
        (paid((0, 10), (0, 10)), "4,800"),
    ],
)
def test_the_fine_grid_stays_within_what_64_bits_hold(change, most):
    with pytest.raises(InputError, match=most):
        check_guarantee(replace(TABLE, refinement=10**6, **change))


@pytest.mark.parametrize(("steepness", "allowed"), [(1, 1e-9), (10**7, 2.1e-8)])
def test_supply_must_meet_demand_to_within_rounding(steepness, allowed):
    """Two neighbours each supply half, on a table that is this steep somewhere."""
    star = Instance.from_edges([0] * 3, [1] * 3, [(0, 1), (0, 2)])
    knots, table = np.array([0, 0.75, 0.75 + 0.125 / steepness, 1]), np.array([[0, 0.75, 0.875, 1]])
    confirm_prices(star, knots, table, False, np.array([1, 1, 1, 0.5 + 0.4 * allowed, 1, 1]))
    with pytest.raises(CheckFailed, match="supply does not meet demand"):
        confirm_prices(star, knots, table, False, np.array([1, 1, 1, 0.5 + 0.6 * allowed, 1, 1]))


@pytest.mark.parametrize("prices", [(0.6, 1, 1), (0.4, 1, 1), (0.5, 1.5, 1), (0.5, 1, -1)])
def test_a_false_price_is_rejected(prices):
    star, line = Instance.from_edges([0] * 3, [1] * 3, [(0, 1), (0, 2)]), np.array([0.0, 1.0])
    assert confirm_prices(star, line, line[None], False, np.array([1, 1, 1, 0.5, 1, 1])).tolist() == [1, 0.5, 0.5]
    with pytest.raises(CheckFailed, match="supply does not meet demand"):
        confirm_prices(star, line, line[None], False, np.array([1, 1, 1, *prices]))


@pytest.mark.parametrize("change", [{"amounts": (1, 1.1)}, {"cover": (0, 0, 1, 0.9, 0, 0)}])
def test_a_witness_is_not_rounded(change):
    with pytest.raises(CheckFailed, match="not 0, 1/2 or 1"):
        check_optimum(PATH, witness(**change))


def accepts(instance, name, sides=None, sees_deadlines=False):
    try:
        check_restrictions(instance, [name], np.array(sides or [0] * instance.vertex_count, bool), sees_deadlines)
    except CheckFailed:
        return False
    return True


@pytest.mark.parametrize("name", restricted.NAMES)
def test_restrictions_are_checked_as_networkx_checks_them(name):
    verdicts = set()
    for instance in (random_instance(seed, most) for seed in range(150) for most in (4, 9)):
        sides = two_sides(instance)
        verdicts.add(
            (accepts(instance, name, None if sides is None else list(sides)), restricted.meets(instance, name))
        )
    assert verdicts == {(True, True), (False, False)}


def test_a_false_colouring_and_an_unknown_restriction_are_rejected():
    path = Instance.from_edges([0] * 3, [1] * 3, [(0, 1), (1, 2)])
    assert accepts(path, "bipartite", [0, 1, 0]) and not accepts(path, "bipartite", [0, 1, 1])
    assert not accepts(path, "bipartite", [1, 0, 0]) and not accepts(path, "planar=9")


@pytest.mark.parametrize(("longer", "accepted"), [(0, True), (5e-12, True), (2e-11, False)])
def test_against_known_deadlines_equal_waits_must_be_equal(longer, accepted):
    pair = Instance.from_edges([0, 5], [5, 10 + longer], [(0, 1)])
    assert accepts(pair, "equal-waits") and accepts(pair, "equal-waits", sees_deadlines=True) == accepted


@pytest.mark.parametrize(("short_by", "accepted"), [(1.5e-9, True), (2.5e-9, False)])
def test_an_overlap_may_be_short_only_by_rounding(short_by, accepted):
    assert accepts(Instance.from_edges([0, 999 + short_by], [1000, 2000], [(0, 1)]), "min-overlap=1") == accepted


def test_the_latest_arrival_is_found_anywhere_in_a_long_run():
    for late in range(1, 12):
        star = Instance.from_runs(np.arange(12) == late, [2] + [9] * 11, [(0, 1, 12)])
        assert accepts(star, "min-overlap=1") and not accepts(star, "min-overlap=1.5")


@pytest.mark.parametrize(("lightest", "heaviest"), [(3.5, 5), (3, 4.5)])
def test_a_weight_outside_the_range_is_rejected(lightest, heaviest):
    check_weights(HEAVY_PATH, 3, 5)
    with pytest.raises(CheckFailed, match="its rules allow only"):
        check_weights(HEAVY_PATH, lightest, heaviest)
