"""HiGHS refuses by a status and goes on, so the wrapper has to stop."""

import math

import pytest

from adversary.common.solver import LinearProgram
from algorithms.basics.errors import CheckFailed


@pytest.mark.parametrize(
    ("rows", "lower"),
    [
        pytest.param(([0, 1], [5], [1.0]), 1, id="a column that is not there"),
        pytest.param(([0, 1], [0], [1e300]), 1, id="a coefficient that is too large"),
        pytest.param(([0, 1], [0], [1.0]), math.inf, id="an infinite lower bound"),
    ],
)
def test_a_row_that_highs_refuses_is_an_error(rows, lower):
    program = LinearProgram([1, 1], 0, 9)
    program.add_rows(([0, 2], [0, 1], [1, 2]), 4)
    assert program.solve().value == 2
    with pytest.raises(CheckFailed, match="HiGHS refused the LP's rows"):
        program.add_rows(rows, lower)


def test_so_is_a_setting_that_it_does_not_know():
    with pytest.raises(CheckFailed, match="setting of patience"):
        LinearProgram([1], 0, 1, patience=3)
