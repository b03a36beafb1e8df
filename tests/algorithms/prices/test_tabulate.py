import numpy as np
import pytest

from algorithms import InputError
from algorithms.prices.tabulate import tabulate


def test_a_history_table_inverts_its_function():
    def g(t, x):
        return x**0.7 - 0.3 * t * (1 - x)

    table = tabulate(g, "history", "g", 16)
    for i, j in zip(*np.triu_indices(17), strict=True):
        assert g(table.values[i, i], table.values[i, j]) == pytest.approx(j / 16, abs=1e-8)


@pytest.mark.parametrize("power", [0.05, 1, 20])
def test_even_extreme_powers_give_a_strictly_rising_table(power):
    assert (np.diff(tabulate(lambda x: x**power, "eager", "g").table[0]) > 0).all()


@pytest.mark.parametrize(
    ("function", "algorithm", "cause"),
    [
        (lambda x: x / 2, "eager", r"g\(1\) = 0.5, but it must be 1"),
        (lambda x: 2 * x, "water-filling", r"g\(0.50\d+\) = 1.00\d+ is outside"),
        (lambda x: x - 0.2 * (0.5 < x < 0.6), "eager", r"g\(0.50\d+\) .* does not rise"),
        (lambda x: 1 / x, "eager", r"g\(0\) raises ZeroDivisionError"),
        (lambda x: float("nan"), "eager", "nan"),
        (lambda t, x: x * (1 - t * (1 - t) / 2), "history", r"g\(0.0\d+, 1\) = 0.99\d+, but it must be 1"),
        (lambda t, x: x, "eager", "only history"),
        (lambda: 0, "eager", "must take"),
    ],
)
def test_a_function_that_is_no_pricing_is_refused_with_the_point(function, algorithm, cause):
    with pytest.raises(InputError, match=cause):
        tabulate(function, algorithm, "g")
