"""What every family must do, a user's included."""

import json

import numpy as np
import pytest

from adversary.bounds.certify import certify, estimate
from adversary.loading.families import load_family
from adversary.proofs.attack import check_optimum
from algorithms import InputError, optimum
from search_spaces.adapting import narrowing
from search_spaces.registry import BLUEPRINT_FAMILIES, FAMILIES
from search_spaces.rules.rules import Rules
from search_spaces.unit_cube import UnitCube, open_choices
from tests.restricted import meets
from tests.support import EXAMPLES


@pytest.fixture(params=[*FAMILIES, f"{EXAMPLES}/staircase.py:Staircase"], ids=[*FAMILIES, "Staircase"])
def family(request):
    return load_family(request.param)


def samples(space, count=12):
    """Small settings from all over the search space, its corners included."""
    generator = np.random.default_rng(0)
    for sample in range(count):
        above = 5 if space.name == "capped-triangle" else 9  # which has degree ** (degree - 1) waiting vertices
        settled = {size.name: int(generator.integers(max(size.minimum, 1), above)) for size in space.scale}
        settled |= {c.name: c.options[generator.integers(len(c.options))] for c in open_choices(space, {})}
        cube = UnitCube(space, settled)
        point = generator.random(len(cube.bounds))
        yield cube.values([0 * point, 0 * point + 1, point.round()][sample] if sample < 3 else point)


def test_the_stated_optimum_is_the_true_one(family):
    for values in samples(family, 5 if family.name == "layers" else 12):
        instance = family.build(values)
        assert check_optimum(instance, family.optimum(values) or optimum(instance)) == optimum(instance).value


def test_settings_survive_json_and_rebuild_the_same_instance(family):
    for values in samples(family, 5):
        first, second = family.build(values), family.build(family.resolve(json.loads(json.dumps(values))))
        assert np.array_equal(first.events, second.events) and np.array_equal(first.starts, second.starts)


def test_unknown_and_absurd_settings_are_refused(family):
    with pytest.raises(InputError, match="Known: "):
        family.resolve({"nonsense": 1})
    for setting in (*family.scale, *family.parameters):
        with pytest.raises(InputError, match=setting.name):
            family.resolve({setting.name: "nan"})


@pytest.mark.parametrize("name", FAMILIES)
def test_a_huge_scale_is_refused_before_allocating(name):
    family = FAMILIES[name]
    with pytest.raises(InputError, match="limit"):
        family.build(family.resolve({(*family.scale, *family.parameters)[0].name: 10**9}))


@pytest.mark.parametrize("name", BLUEPRINT_FAMILIES)
def test_any_parameters_give_a_balanced_blueprint_with_a_perfect_matching(name):
    family = BLUEPRINT_FAMILIES[name]
    for values in samples(family, 20):
        blueprint = family.blueprint(values)
        assert float(certify(blueprint).bound) == pytest.approx(min(estimate(blueprint), 1), abs=1e-7)


@pytest.mark.parametrize("name", FAMILIES)
def test_a_family_says_how_it_grows(name):
    family = FAMILIES[name].stand_in() or FAMILIES[name]
    growth = family.growth
    small, large = (family.build(family.resolve(growth.reporting(size))) for size in (growth.smallest, 12))
    assert 0 < small.edge_count < large.edge_count or growth.largest == 1
    assert family.build(family.resolve(growth.searching(growth.smallest))).edge_count


# The plain reference is too slow for capped-triangle, whose restrictions test_under_rules.py checks.
@pytest.mark.parametrize("name", [name for name in FAMILIES if name not in ("open", "pattern", "capped-triangle")])
@pytest.mark.parametrize("restriction", ["bipartite", "one-sided", "equal-waits", "max-degree=3", "max-degree=13"])
def test_a_family_meets_just_the_restrictions_that_it_says(name, restriction):
    family = FAMILIES[name].stand_in() or FAMILIES[name]
    narrowed = narrowing(family, Rules.parse([restriction]))
    drawn = list(samples(family, 6))
    if narrowed:
        drawn = [values | narrowed.held | narrowed.largest for values in drawn]
    verdicts = [meets(family.build(values), restriction) for values in drawn]
    assert all(verdicts) if narrowed else "degree" in restriction or not all(verdicts)
