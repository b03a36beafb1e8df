"""All lists of a scenario's requests, as a family."""

import numpy as np

from algorithms.model.instance import Instance
from search_spaces.family import Family
from search_spaces.moves.rng import Rng
from search_spaces.parameters import Scale, Values
from search_spaces.requests.moves import Rows, add_partner
from search_spaces.requests.values import Chooser
from search_spaces.rules.rules import Rules
from search_spaces.scenario import ARRIVAL, WAIT

SHORT = 8  # requests


class RequestLists(Family):
    """Any list of at most n requests. Outside a search it is one short random list."""

    name = "requests"
    scale = (Scale("n", 300, minimum=2, maximum=2000),)
    trials, evaluations = 30, 1000

    def __init__(self, rules: Rules) -> None:
        assert rules.scenario
        self.rules, self.scenario = rules, rules.scenario

    def _under(self, rules: Rules) -> Family:
        return self  # its times are real ones, so they are never stretched

    def build(self, values: Values) -> Instance:
        return self.at_random(Rng(0, values["n"]), min(values["n"], SHORT))

    def at_random(self, rng: Rng, size: int) -> Instance:
        """Return a random list of about this size, in which each request has an earlier neighbour if possible."""
        chooser = Chooser(self.scenario, rng)
        rows = [chooser.request()]
        while len(rows) < size:
            rows = add_partner(rows, rng.one_of(rows), chooser)
        return self.repaired(rows)[1]

    def repaired(self, rows: Rows) -> tuple[Rows, Instance]:
        """Return the rows in the order of arrival and their instance, with waits and overlaps that meet the rules."""
        rules, rows = self.rules, sorted(rows, key=lambda row: row[ARRIVAL])
        if rules.equal_waits:
            rows = [(row[ARRIVAL], rules.wait or rows[0][WAIT], *row[2:]) for row in rows]
        instance = self.scenario.instance(rows)
        if not rules.min_overlap:
            return rows, instance
        ends, kept = instance.edges(), np.ones(len(rows), bool)
        overlaps = instance.deadline[ends].min(axis=1) - instance.arrival[ends[:, 1]]
        for earlier, later in ends[overlaps < rules.min_overlap]:
            kept[later] &= not kept[earlier]
        return [rows[u] for u in np.flatnonzero(kept)], instance.subgraph(kept, named=False)
