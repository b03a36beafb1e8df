"""A whole search mode in one file. Each trial plays a path that is one vertex longer than that of the last."""

from dataclasses import dataclass, replace

from adversary.trials.attack_objective import AttackObjective
from adversary.trials.family_trials import FamilyTrials
from adversary.trials.mode import Mode, Subject
from adversary.trials.result import Section
from algorithms import Instance
from search_spaces import Family
from search_spaces.parameters import Given


class Length(Given):
    def parse(self, value):
        return int(value)


class Paths(Family):
    """The second and third vertices come first, so greedy takes the edge between them."""

    name = "paths"
    parameters = (Length("length", 2),)

    def build(self, values):
        size = values["length"]
        order = [1, 2, 0, *range(3, size)] if size > 2 else [0, 1]
        arrival = [order.index(u) for u in range(size)]
        return Instance.from_edges(arrival, [size + turn for turn in arrival], [(u, u + 1) for u in range(size - 1)])


@dataclass(frozen=True)
class Longest(Section):
    name = "toy"

    length: int

    def lines(self, result):
        yield f"The longest path had {self.length} vertices."

    def metrics(self):
        return {"longest_path": self.length}


def descend(evaluate, settled, proposal):
    evaluate(settled)


class ToyMode(Mode):
    @classmethod
    def plan(cls, request):
        if request.family != Paths.name:
            return None
        return Subject(cls, [AttackObjective(request.algorithm, Paths(), request.rules)])

    def __init__(self, plan, objectives):
        self.trials, self.longest = FamilyTrials(plan, objectives[0], descend), 1

    def propose(self, index, earlier=None, in_haste=False):
        return replace(self.trials.propose(index, earlier, in_haste), choices={"length": index + 2})

    def learn(self, trial):
        self.trials.learn(trial)
        self.longest = max(self.longest, trial.result.values["length"])

    def describe(self, finish):
        return Longest(self.longest)
