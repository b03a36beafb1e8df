"""Searches, shrinking and notes under weights, the integral optimum and a clock."""

from pathlib import Path

from adversary.formats.instance import write_instance
from algorithms import Instance
from tests.support import EXAMPLES, read

BATCHING = f"{EXAMPLES}/batching.py:Batching"


def saved(windows, edges, weights=None):
    write_instance(Path("i.json"), Instance.from_windows(windows, edges, weights=weights))
    return "i.json"


def weights_in(document):
    return sorted(weight for _, _, weight in document["edges"])


FIRST_IN_FIRST_OUT = [(name, place, place + 5) for place, name in enumerate("abcde")]


def test_shrinking_makes_weights_round_and_few(cli):
    edges, weights = ["ac", "ab", "bd", "de"], [1.0371, 1.0372, 9.8312, 1.5]
    shrunk = cli(
        f"shrink {saved(FIRST_IN_FIRST_OUT, edges, weights)} -a greedy --max-weight 10 --at-most 0.25 --out s.json"
    )
    assert (
        shrunk["vertices"] == 3 and weights_in(read("s.json"))[0] == 1 and weights_in(read("s.json"))[1] in range(4, 11)
    )


def test_shrinking_keeps_a_near_tie_that_matters_but_shortens_it(cli):
    windows = [("a", 0, 5), ("c", 1, 6), ("b", 2, 7), ("d", 3, 8)]
    line = f"shrink {saved(windows, ['ac', 'ab', 'bd'], [3.71234567, 3.71234568, 37.1234])} -a greedy --out s.json"
    assert cli(line)["ratio"] <= 3.71234568 / (3.71234567 + 37.1234)
    assert len(str(weights_in(read("s.json")))) < len("[1, 1.01, 100.5]")


def test_shrinking_for_a_clock_brings_the_times_near_0_and_rounds_them(cli):
    start = 1_700_000_040
    source = saved([("a", start + 12.3456, start + 47.891), ("b", start + 20.5, start + 300)], ["ab"])
    assert cli(f"shrink {source} -a {BATCHING} --out s.json")["ratio"] == 0
    assert [(own["arrival"], own["deadline"]) for own in read("s.json")["vertices"]] == [(10, 50), (20, 300)]
