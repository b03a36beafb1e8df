"""Attacks under restrictions, from the flag to the leaderboard."""

from tests.support import write

TRIPS = "time,lat,lon,side\n" + "".join(f"2024-03-14 08:0{n},40.7,-74,{'dr'[n % 2]}\n" for n in range(6))


def test_run_says_which_restrictions_the_data_meets(cli):
    line = f"run {write('trips.csv', TRIPS)} --wait 2m --radius 1km -a greedy"
    assert cli(line)["meets"] == ["equal-waits", "max-degree=4"]
    assert "--restrict bipartite --restrict equal-waits --restrict max-degree=2" in cli.text(
        f"{line} --side-column side"
    )
