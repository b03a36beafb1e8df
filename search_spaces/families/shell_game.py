"""The shell game: the algorithm learns too late which pool held a class's partners."""

from fractions import Fraction

from search_spaces.blueprints.steps import Blueprint, Steps, decimal
from search_spaces.family import BlueprintFamily
from search_spaces.parameters import Choice, Real, Values

SPARE = Fraction(1, 1000)  # so that every pool keeps something, and the triangle has visitors


class ShellGame(BlueprintFamily):
    """A class leaves beside several pools, before it is revealed which pool held its partners. The hardest known.

    The triangle's survivors are a class C of size d, and a waiting class D(i) of size c for each pool P(i). A pool
    has size 1 and is joined to C and to its D(i). C leaves. Then `hit` of the pools turn out to hold C's partners,
    and their waiting classes get fresh pools of size r. What the pools have left is the next stock.
    """

    name = "shell-game"
    parameters = (
        Choice("pools", (2, 3, 4, 5, 6, 7, 8), 3, searched=(2, 3, 4, 5)),
        Choice("hit", (1, 2, 3, 4), 1, searched=(1, 2)),
        Real("d", 0.01, 1.5, 0.6),
        Real("c", 0.01, 0.5, 0.2),
        Real("r", 0.01, 1, 1 / 3),
    )
    trials = 28
    evaluations = 180
    # A poor start changes the result more than the shape does, so a sampler would settle on the wrong shape.
    turns_for_each_choice = 2

    def blueprint(self, values: Values) -> Blueprint:
        """Return the blueprint for these values. Sizes that do not fit together are raised until they do."""
        count, hit = values["pools"], min(values["hit"], values["pools"])
        d, c = _size(values["d"]), _size(values["c"])
        r, survivors = max(_size(values["r"]), c + SPARE), d + count * c
        pool = max(Fraction(1), d / hit + SPARE, c + SPARE, (2 * survivors - hit * r) / count + SPARE)
        stock, pools = count * pool + hit * r - survivors, range(1, count + 1)

        def branch(shown: list[int]) -> Steps:
            steps = Steps()
            for i in shown:
                steps.arrive(f"Q{i}", r, [f"D{i}"])
            for i in pools:
                steps.depart(f"D{i}")
            for i in shown:
                steps.drop(f"Q{i}", c).keep(f"Q{i}", "S")
            for i in pools:
                steps.drop(f"P{i}", d / hit if i in shown else c).keep(f"P{i}", "S")
            return steps

        stage = Steps().triangle("S", stock - survivors, values["batches"])
        stage.split("S", {"C": d} | {f"D{i}": c for i in pools})
        for i in pools:
            stage.arrive(f"P{i}", pool, ["C", f"D{i}"])
        # Prices are linear, so all that matters is that each pool is hit equally often.
        ways = [(Fraction(1, count), branch([(first + i) % count + 1 for i in range(hit)])) for first in range(count)]
        return Blueprint(stage.depart("C").fork(*ways), {"S": stock})


def _size(number: float) -> Fraction:
    """Return the number as an exact fraction. A simple fraction, such as 1/3, is recognized and not rounded."""
    simple = Fraction(number).limit_denominator(1000)
    return simple if float(simple) == number else decimal(number)
