"""Your own family of blueprints. Search it with: adversary search examples/two_classes.py:TwoClasses -a any"""

from fractions import Fraction

from search_spaces import Blueprint, BlueprintFamily, Real, Steps


class TwoClasses(BlueprintFamily):
    """The paper's stage, but the survivors leave in two classes, each with a pool of its own."""

    parameters = (Real("visitors", 0.05, 0.9, 0.2), Real("first", 0.05, 0.95, 0.5), Real("kept", 0.05, 0.95, 0.2))
    trials, evaluations = 6, 150

    def blueprint(self, values: dict) -> Blueprint:
        # Exact fractions, so that the stock balances exactly.
        visitors, first, kept = (Fraction(f"{values[name]:.4f}") for name in ("visitors", "first", "kept"))
        classes = {"A": first * (1 - visitors), "B": (1 - first) * (1 - visitors)}
        stage = Steps().triangle("S", visitors, values["batches"]).split("S", classes)
        for (name, size), spare in zip(classes.items(), (kept, 1 - kept), strict=True):
            pool = f"pool of {name}"
            stage.arrive(pool, size + spare, [name]).depart(name).drop(pool, size).keep(pool, "S")
        return Blueprint(stage, stock={"S": 1})
