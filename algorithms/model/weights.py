"""The weights of an instance's edges: as people give them, and as the kernels read them."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from algorithms.basics.arrays import Bools, Floats, Ints
from algorithms.basics.errors import InputError

HEAVIEST = 1e100  # so that no sum of weights overflows
NO_WEIGHT = f"is no weight, which is a number from 0 to {HEAVIEST:g}"


class Arcs(NamedTuple):
    """Every edge, listed once from each of its ends.

    The arcs of u have the indices from firsts[u] up to firsts[u + 1], and are sorted by their `heads`.
    """

    firsts: Ints
    heads: Ints
    weights: Floats


def are_weights(numbers: Floats) -> Bools:
    return (numbers >= 0) & (numbers <= HEAVIEST)


def checked_weights(given: ArrayLike, count: int, describe_edge: Callable[[int], str]) -> Floats:
    """Return the given weights as an array of `count` floats.

    Raise an InputError that names any invalid weight's edge.
    """
    listed = given if isinstance(given, np.ndarray) else np.fromiter(given, object)  # type: ignore[arg-type, type-var]
    if listed.shape != (count,):
        raise InputError(f"{count:,} edges need as many weights, not {listed.size:,}.")
    weights = listed.astype(np.float64) if listed.dtype.kind in "iuf" else np.array(list(map(_number, listed)))
    if not (are_valid := are_weights(weights)).all():
        edge = int(are_valid.argmin())
        cause = "its weight is missing" if listed[edge] is None else f'"{listed[edge]!s:.40}" {NO_WEIGHT}'
        raise InputError(f"the edge {describe_edge(edge)}: {cause}.")
    return weights


def _number(value: object) -> float:
    try:
        return float(value)  # type: ignore[arg-type]
    except (TypeError, ValueError, OverflowError):
        return np.nan


def edge_codes(these: ArrayLike, those: ArrayLike, size: int) -> Ints:
    """Return one integer for each unordered pair of vertices. The codes increase in the order of `Instance.edges`."""
    return np.minimum(these, those).astype(np.int64) * size + np.maximum(these, those)


def heaviest_of_each_edge(pairs: Ints, weights: Floats, size: int) -> Floats:
    """Return the greatest weight given for each edge, in the order of `Instance.edges`.

    The pairs may come in any order, and more than once.
    """
    codes = edge_codes(pairs[:, 0], pairs[:, 1], size)
    order = codes.argsort()
    return np.maximum.reduceat(weights[order], np.flatnonzero(np.diff(codes[order], prepend=-1)))
