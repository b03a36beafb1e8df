"""Attacks under restrictions, from the flag to the leaderboard."""

from pathlib import Path

import pytest

from tests.support import read, write

TRIPS = "time,lat,lon,side\n" + "".join(f"2024-03-14 08:0{n},40.7,-74,{'dr'[n % 2]}\n" for n in range(6))


def test_run_says_which_restrictions_the_data_meets(cli):
    line = f"run {write('trips.csv', TRIPS)} --wait 2m --radius 1km -a greedy"
    assert cli(line)["meets"] == ["equal-waits", "max-degree=4"]
    assert "--restrict bipartite --restrict equal-waits --restrict max-degree=2" in cli.text(
        f"{line} --side-column side"
    )


def stating(cli, *names):
    """A real attack on a bipartite instance with equal waits and degrees of up to 7, which states these."""
    cli("run chain --set k=3 --set m=3 -a greedy --out a.json")
    return write("a.json", read("a.json") | {"restrict": names})


def test_verify_confirms_the_restrictions_that_a_file_states(cli):
    names = ["bipartite", "equal-waits", "max-degree=7"]
    assert cli("verify", stating(cli, *names))["restrict"] == names
    cli("run a.json --set k=4 --out wider.json")
    assert read("wider.json")["restrict"] == names[:2]


@pytest.mark.parametrize("name", ["one-sided", "max-degree=6"])
def test_a_file_that_breaks_its_restriction_is_rejected(cli, name):
    assert f"breaks the restriction {name}" in cli.fails("verify", stating(cli, "bipartite", name))
    assert f"a.json breaks {name}" in cli.refuses("run a.json")
    assert 'restrict: unknown restriction "planar"' in cli.refuses("verify", stating(cli, "planar"))


def test_a_file_never_runs_the_predicate_that_it_names(cli):
    write("mine.py", "open('ran', 'w')\ndef small(instance):\n    return instance.vertex_count < 9")
    verified = cli("verify", stating(cli, "mine.py:small"))
    assert verified["restrict"] == [] and "mine.py:small was not checked" in cli.err and not Path("ran").exists()
    assert "breaks the restriction mine.py:small" in cli.fails("verify a.json --restrict mine.py:small")
