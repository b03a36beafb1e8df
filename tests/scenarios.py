"""The example scenarios and their flawed matchers, as the tests of several commands use them."""

import runpy
import shutil

import numpy as np

from search_spaces import Choice, Integer
from tests.support import EXAMPLES, FIXTURES, write

LOBBY, RIDES, EXCHANGE = "lobby.py:Lobby", "ride_pooling.py:Rides", "kidney_exchange.py:Exchange"
SOUND = {LOBBY: "lobby.py:Closest", RIDES: "ride_pooling.py:LastMoment", EXCHANGE: "kidney_exchange.py:HardestFirst"}
#: Two players on either side of the boundary at 2000, and two who are matched.
TABLE = """arrival,deadline,rating,region,speed
0,100,1990,asia,rapid
5.5,105.5,2010,asia,rapid
7,60,1200,europe,blitz
12,50,1250,europe,blitz
"""


def copy_examples():
    for name in (LOBBY, RIDES, EXCHANGE):
        shutil.copy(EXAMPLES / name.partition(":")[0], ".")
    shutil.copytree(FIXTURES / "flawed_in_scenarios", ".", dirs_exist_ok=True)


def made(name):
    """Return an object of the class FILE.py:Name, loaded without the product."""
    file, _, attribute = name.partition(":")
    return runpy.run_path(file)[attribute]()


def random_rows(scenario, seed, most=25):
    """Return requests in no order, with many ties in their times and many acceptable pairs."""
    rng, (shortest, longest) = np.random.default_rng(seed), scenario.wait

    def value(each):
        if isinstance(each, Choice):
            return each.default if rng.random() < 0.7 else str(rng.choice(each.options))
        number = np.clip(rng.normal(each.default, (each.high - each.low) / 12), each.low, each.high)
        return round(number) if isinstance(each, Integer) else float(number)

    rows = []
    for _ in range(rng.integers(2, most)):
        arrival, wait = int(rng.integers(40)) * shortest / 2, shortest * int(rng.integers(1, longest // shortest + 1))
        rows.append(
            {"arrival": arrival, "deadline": arrival + wait} | {own.name: value(own) for own in scenario.attributes}
        )
    return rows


def write_rows(name, rows):
    return write(name, "".join(",".join(map(str, row)) + "\n" for row in [rows[0], *(row.values() for row in rows)]))
