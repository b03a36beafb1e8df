"""Every field of an instance survives each way of deriving one instance from another."""

import ast
from dataclasses import fields

import numpy as np
import pytest

from adversary.attacks.shrinking.removing import numbered_by_arrival, shrink
from adversary.attacks.shrinking.simplifying import with_simple_times
from algorithms import Instance
from algorithms.basics.clock import NEVER
from algorithms.model.requests import Requests
from search_spaces.days.day import Changes, Day
from search_spaces.registry import FAMILIES
from tests.support import ROOT

EDGES = {(0, 1): 2.0, (0, 3): 3.0, (1, 2): 4.0, (1, 4): 5.0, (2, 3): 6.0, (3, 4): 7.0}
#: Each field has a value that tells the vertices or the edges apart.
WHOLE = Instance.from_edges(
    [3.5, 1.5, 4.5, 0.5, 2.5], [19, 16, 18, 17, 15], list(EDGES), list("abcde"), weights=list(EDGES.values())
).described(Requests(("rating",), [(rating,) for rating in (10, 20, 30, 40, 50)]))
GRAPH, BY_VERTEX, BY_EDGE = {"offsets", "starts", "stops"}, {"arrival", "deadline", "names", "requests"}, {"weights"}
TIMES = {"arrival", "deadline"}
EVERY, SOME, ORDER = [0, 1, 2, 3, 4], [0, 1, 3, 4], [3, 1, 4, 0, 2]
MASK = np.array([True, False, True, True, False, True])
MASKED = [(0, 1), (1, 2), (1, 4), (3, 4)]


def changed_day():
    day = Day(WHOLE, WHOLE.arrival, WHOLE.deadline, 1, 13.0, np.array([[0] * 5, [1] * 5]))
    return day.instance(Changes(np.arange(5) == 2, np.zeros(5, np.int64)))


def shrunk():
    return shrink(WHOLE, lambda part: part.weights is not None and {4.0, 5.0} <= set(part.weights), NEVER)


#: How each instance is derived, the vertices of the whole that it has, the edges that it may have, and what it changes.
DERIVED = {
    "vertices": (lambda: WHOLE.subgraph(SOME[::-1]), SOME, EDGES, set()),
    "a mask of vertices": (lambda: WHOLE.subgraph(np.arange(5) != 2), SOME, EDGES, set()),
    "edges": (lambda: WHOLE.subgraph(edges=MASK), EVERY, MASKED, set()),
    "vertices and edges": (lambda: WHOLE.subgraph(SOME, MASK), SOME, MASKED, set()),
    "without names": (lambda: WHOLE.subgraph(SOME, MASK, named=False), SOME, MASKED, {"names"}),
    "reordered": (lambda: WHOLE.reordered(np.array(ORDER)), ORDER, EDGES, set()),
    "retimed": (lambda: WHOLE.retimed(2 * WHOLE.arrival, 2 * WHOLE.deadline), EVERY, EDGES, TIMES),
    "reweighted": (lambda: WHOLE.reweighted(None), EVERY, EDGES, {"weights"}),
    "renamed": (lambda: WHOLE.renamed(None), EVERY, EDGES, {"names"}),
    "numbered by arrival": (
        lambda: numbered_by_arrival(WHOLE.described(None), False),
        ORDER,
        EDGES,
        {"names", "requests", *TIMES},
    ),
    "numbered with its times": (lambda: numbered_by_arrival(WHOLE, True), EVERY, EDGES, {"names"}),
    "with simple times": (lambda: with_simple_times(WHOLE, 10, lambda _: True), EVERY, EDGES, TIMES),
    "shrunk": (shrunk, [1, 2, 4], EDGES, set()),
    "a changed day": (changed_day, SOME, EDGES, set()),
}


def test_the_sample_has_every_field():
    """If this fails for a new field, give it values in WHOLE and list it under BY_VERTEX or BY_EDGE."""
    assert {field.name for field in fields(Instance)} == GRAPH | BY_VERTEX | BY_EDGE
    assert all(getattr(WHOLE, field.name) is not None for field in fields(Instance))


@pytest.mark.parametrize("way", DERIVED)
def test_every_field_is_carried_along(way):
    derive, vertices, allowed, changed = DERIVED[way]
    part = derive()
    edges = [tuple(sorted(vertices[end] for end in ends)) for ends in part.edges().tolist()]
    assert sorted(edges) == [edge for edge in allowed if set(edge) <= set(vertices)]
    for name in BY_VERTEX - changed:
        own, whole = (each.requests.rows if name == "requests" else getattr(each, name) for each in (part, WHOLE))
        assert list(own) == [whole[u] for u in vertices], name
    for name in BY_EDGE - changed:
        assert list(getattr(part, name)) == [getattr(WHOLE, name)[list(EDGES).index(edge)] for edge in edges], name


def test_a_periodic_instance_is_derived_in_the_same_ways():
    family = FAMILIES["ladder"]
    periodic = family.build(family.resolve({"k": 3, "m": 8}))
    every_edge = np.ones(periodic.edge_count, bool)
    for derived in (periodic.renamed(None), periodic.subgraph(), periodic.subgraph(edges=every_edge)):
        assert np.array_equal(derived.edges(), periodic.edges())


def rebuilds_an_instance(call):
    name = ast.unparse(call.func)
    copies_times = any(isinstance(given, ast.Attribute) and given.attr in TIMES for given in call.args)
    return name == "Instance" or (name.startswith("Instance.from_") and copies_times)


def test_no_other_code_rebuilds_an_instance_from_its_fields():
    files = [
        path for package in ("adversary", "algorithms", "search_spaces") for path in (ROOT / package).rglob("*.py")
    ]
    places = [
        f"{path.relative_to(ROOT)}:{node.lineno}"
        for path in files
        if path != ROOT / "algorithms/model/instance.py"
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.Call) and rebuilds_an_instance(node)
    ]
    assert places == []
