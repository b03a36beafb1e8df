import numpy as np
import pytest

from adversary import load_algorithm
from adversary.attacks.sweeping import swept
from adversary.pricing.guarantees import best_proof
from adversary.pricing.sweep_program import solve_sweep
from adversary.proofs.attack import check_optimum
from adversary.records.shipped import record_files
from algorithms import InputError, Instance, optimum
from algorithms.model import periodic
from algorithms.prices.pricing import Pricing, even_knots
from search_spaces.registry import FAMILIES
from search_spaces.sweep import family as sweep_family
from search_spaces.unit_cube import UnitCube
from tests import reference
from tests.restricted import meets
from tests.support import EXAMPLES, read, write

SWEEP = FAMILIES["sweep"]
LINEAR = {"algorithm": "eager", "denominator": 1, "table": [0, 1]}
SMALL_SEARCH = "--search-set k=60 --set k=60 --set m=40 --trials 1 --workers 1"


def shipped_lives():
    return read(record_files()["attack-eager"])["settings"]["lives"]


@pytest.mark.parametrize(
    ("algorithm", "pricing", "value"),
    [
        ("eager", "optimized", 0.600495),
        ("eager", "linear", 0.580692),
        ("eager", "power:0.5", 0.597254),
        ("eager", "power:2", 0.500615),
        ("history", "optimized", 0.600328),
    ],
)
def test_the_lps_known_values_and_a_small_sweep_by_the_plain_reference(algorithm, pricing, value):
    player = load_algorithm(algorithm, pricing)
    recipe = solve_sweep(player.pricing)
    assert recipe.estimate == pytest.approx(value, abs=1e-5)
    assert sum(row[0] for kind in ("visitors", "patients") for row in recipe.lives[kind]) == pytest.approx(1, abs=1e-4)
    instance = SWEEP.build(SWEEP.resolve({"k": 60, "m": 12, "lives": recipe.lives}))
    levels = reference.replay(algorithm, instance, player.pricing)
    assert player.play(instance).levels == pytest.approx(levels, abs=1e-8)
    assert value < levels.sum() / 2 / optimum(instance).value < value + 0.06


@pytest.mark.parametrize("seed", range(12))
def test_any_recipe_and_any_tweaks_give_a_bipartite_instance_with_a_perfect_matching(seed, monkeypatch):
    generator = np.random.default_rng(seed)
    rows = {kind: generator.integers(5, size=(3, width)).tolist() for kind, width in (("visitors", 3), ("patients", 5))}
    nonsense = {"cells": 4} | {kind: [[0.1, *row] for row in own] for kind, own in rows.items()}
    cube = UnitCube(SWEEP, {"k": 1 + 3 * seed, "m": 2 + seed, "lives": nonsense if seed % 2 else shipped_lives()})
    values = SWEEP.resolve(cube.values(generator.random(len(cube.bounds)).round(seed % 3)))
    instance = SWEEP.build(values)
    assert check_optimum(instance, SWEEP.optimum(values)) == instance.vertex_count / 2
    assert meets(instance, "bipartite")

    def spelled_out(arrival, deadline, runs_for, stages, **_):
        return Instance.from_runs(arrival, deadline, runs_for(stages))

    monkeypatch.setattr(sweep_family, periodic.in_repeated_stages.__name__, spelled_out)
    assert np.array_equal(instance.edges(), SWEEP.build(values).edges())


def test_the_guide_is_the_rate_of_a_long_instance():
    player, values = load_algorithm("eager"), SWEEP.resolve({"k": 100, "m": 14, "lives": shipped_lives()})
    guide = player.play(SWEEP.build(values)).levels[SWEEP.steady_part(values)].mean()
    longer, long = (player.play(SWEEP.build(values | {"m": m})).matched for m in (80, 60))
    assert guide == pytest.approx((longer - long) / (20 * 100), abs=1e-4)


def random_table(seed):
    """A rising curve, which under history also depends on τ."""
    generator = np.random.default_rng(seed)
    steps = generator.uniform(0.4, 1.6, 4) * generator.uniform(0.9, 1.1, (5 if seed % 3 == 2 else 1, 4))
    levels = np.rint(1000 * np.insert(steps.cumsum(axis=1) / steps.sum(axis=1)[:, None], 0, 0, axis=1)).astype(int)
    return Pricing("history" if len(levels) > 1 else "eager", tuple(map(tuple, levels.tolist())), 1000, even_knots(4))


@pytest.mark.parametrize(
    "seed", [pytest.param(seed, marks=[pytest.mark.integration] * bool(seed)) for seed in range(3)]
)
def test_on_a_random_table_the_estimate_is_near_the_guarantee_and_the_attack_above_it(seed):
    table = random_table(seed)
    _, proof = best_proof(table)
    found = swept(load_algorithm(table.algorithm, table), {"k": 300, "m": 100})
    assert proof.guarantee <= found.attack.ratio < proof.guarantee + 0.015
    assert found.estimate == pytest.approx(float(proof.least), abs=0.003)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"cells": 0}, "lives.cells must be"),
        ({"visitors": [[0.5, 1, 2]]}, "lives.visitors takes up to"),
        ({"patients": [[0.5, 0, 0, 0, 0, 41]]}, "a price in lives.patients=41 is more"),
        ({"patients": [[-1, 0, 0, 0, 0, 0]]}, "a share in lives.patients"),
        ({"visitors": [], "patients": []}, "no pair"),
        ({"more": 1}, "must be an object"),
    ],
)
def test_a_damaged_recipe_is_refused(change, cause):
    with pytest.raises(InputError, match=cause):
        SWEEP.resolve({"lives": shipped_lives() | change})


def test_run_solves_for_the_table_that_it_plays_and_its_file_needs_no_solver(cli, monkeypatch):
    line = "run sweep --set k=200 --set m=60 -a eager --pricing linear"
    own = cli(f"{line} --out a.json")["results"][0]["ratio"]
    assert (
        0.5803
        < own
        < 0.59
        < cli("run attack-eager --set k=200 --set m=60 -a eager --pricing linear")["results"][0]["ratio"]
    )
    monkeypatch.delattr("adversary.pricing.sweep_program.solve_sweep")
    assert cli("verify a.json")["value"] == pytest.approx(own)
    assert cli("run sweep --set k=9 -a greedy")["edges"] == cli("generate sweep --set k=9 --out i.json")["edges"]


def test_a_descent_improves_on_the_lps_recipe_and_resumes(cli):
    start = cli(f"search sweep -a eager {SMALL_SEARCH} --evaluations 1")["best"]
    found = cli(f"search sweep -a eager {SMALL_SEARCH} --evaluations 150 --name n")["best"]
    assert found["parameters"]["lives"] == start["parameters"]["lives"] and found["ratio"] < start["ratio"] - 0.002
    assert cli("search --name n --resume --trials 2")["best"]["ratio"] <= found["ratio"]


def test_a_users_class_is_met_with_the_shipped_sweeps(cli):
    found = cli(f"search sweep -a {EXAMPLES}/halves.py:Halves --set k=20 --trials 2 --evaluations 3 --workers 1")
    shipped = [read(record_files()[f"attack-{name}"])["settings"]["lives"] for name in ("eager", "history")]
    assert found["best"]["parameters"]["lives"] in shipped
    assert cli(f"verify {found['file']} -a {EXAMPLES}/halves.py:Halves")["value"] == found["best"]["ratio"]


@pytest.mark.integration
def test_compare_decides_with_no_budget(cli):
    twin = write("twin.json", {"format": "adversary-pricing", "version": 1} | LINEAR)
    result = cli(f"price compare linear {twin} optimized -a eager --workers 1")
    assert all(0 < row["worst_ratio"] - row["guarantee"] <= 0.003 for row in result["rows"])
    assert all(abs(row["estimate"] - row["guarantee"]) < 0.001 and row["family"] == "sweep" for row in result["rows"])
    assert result["better"] == [["optimized", "linear"], ["optimized", twin]]
    assert result["undecided"] == [["linear", twin]]
    assert "optimized is proved better than linear, twin.json.\nlinear cannot be told apart from" in cli.err
    assert "late visitors find everyone full" in result["rows"][1]["weakness"] and "Ψ" not in cli.err
    assert read(result["rows"][1]["attack_file"])["ratio"] == result["rows"][1]["worst_ratio"]


@pytest.mark.integration
def test_compare_decides_on_a_table_with_nearly_flat_stretches(cli):
    table = [0, 32, 79, 144, 183, 185, 360, 474, 476, 478, 608, 843, 1000]
    rough = write(
        "rough.json", {"format": "adversary-pricing", "version": 1} | LINEAR | {"denominator": 1000, "table": table}
    )
    (row,) = cli(f"price compare {rough} --workers 1")["rows"]
    assert 0 < row["worst_ratio"] - row["guarantee"] < 0.003


def test_compare_says_that_water_filling_ignores_its_pricing(cli):
    text = cli.text("price compare linear optimized -a water-filling --set k=8 --trials 1 --evaluations 1 --workers 1")
    assert "plays alike under every pricing" in text and "estimate" not in text
