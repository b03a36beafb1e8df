"""Your own family. Search it with: adversary search examples/staircase.py:Staircase -a eager"""

import numpy as np

from algorithms import Instance
from search_spaces import Family, Real, Scale


class Staircase(Family):
    """n servers wait. Client i visits those from n·(i/n)^bend on, and leaves at once."""

    scale = (Scale("n", 100, search=30),)
    parameters = (Real("bend", 0.25, 4, default=2),)
    trials, evaluations = 4, 40

    def build(self, values: dict) -> Instance:
        n = values["n"]
        i = np.arange(n)
        arrival = np.concatenate([np.zeros(n), 1 + i])
        deadline = np.concatenate([np.full(n, n + 1), 1 + i])
        first_server = np.floor(n * (i / n) ** values["bend"] + 1e-9)
        return Instance.from_runs(arrival, deadline, [(n + i, first_server, n)])
