"""All small instances."""

from dataclasses import replace

from algorithms.model.instance import Instance
from search_spaces.family import Family, meeting
from search_spaces.growth import alike
from search_spaces.moves.rng import Rng
from search_spaces.parameters import Scale, Values
from search_spaces.rules.rules import BIPARTITE, EQUAL_WAITS, ONE_SIDED, USUAL_RULES, WAIT, Rules
from search_spaces.sketches.repair import Repair
from search_spaces.sketches.starts import scattered

LARGEST = 2000  # vertices; a sketch's memory grows with the square of their number
MEAN_DEGREE = 6  # about that of the instances that a search plays


class Open(Family):
    """Any instance of at most n vertices. A search keeps many different instances, and changes whole structures.

    Outside a search it is one random instance of n vertices.
    """

    name = "open"
    scale = (Scale("n", 1200, minimum=2, maximum=LARGEST), Scale("seed", 0, minimum=0))
    meets = meeting(BIPARTITE, ONE_SIDED, EQUAL_WAITS, WAIT)
    growth = replace(alike(lambda size: {"n": size, "seed": 0}, 1200, largest=1200), smallest=8, usual_size=40)
    evaluations = 2000

    def __init__(self, rules: Rules = USUAL_RULES) -> None:
        self.repair = Repair(rules)

    def _under(self, rules: Rules) -> Family:
        return Open(rules)

    def size(self, values: Values) -> tuple[int, int]:
        return values["n"], 0

    def widest(self, degree: int) -> Values | None:
        return {}

    def build(self, values: Values) -> Instance:
        rng = Rng(values["seed"], values["n"])
        return self.repair.apply(scattered(rng, values["n"], MEAN_DEGREE, wait=0.5), rng).instance()
