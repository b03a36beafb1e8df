"""The search modes. To add one, add it here."""

from adversary.modes.blueprint.mode import BlueprintMode
from adversary.modes.day.mode import DayMode
from adversary.modes.numeric.mode import NumericMode
from adversary.modes.open.mode import OpenMode
from adversary.modes.pattern.mode import PatternMode
from adversary.modes.scenario.mode import ScenarioMode
from adversary.modes.tree.mode import TreeMode
from adversary.trials.attack_objective import AttackObjective
from adversary.trials.mode import Mode, Name
from algorithms.model.algorithm import Algorithm
from search_spaces.family import Family, Space
from search_spaces.rules.rules import Rules

#: A request goes to the first mode that plans it, and a family to the first that takes it.
MODES: list[type[Mode]] = [DayMode, ScenarioMode, OpenMode, PatternMode, TreeMode, BlueprintMode, NumericMode]


def mode_for(space: Space) -> type[Mode]:
    return next(mode for mode in MODES if isinstance(space, mode.takes))


def attack_with(family: Name | Family, algorithm: Algorithm, rules: Rules) -> AttackObjective:
    """Return the objective of an attack with this family, in the form that the family's mode wants."""
    objective = AttackObjective(algorithm, family, rules)
    own = mode_for(objective.space).attack
    return objective if own is AttackObjective else own(algorithm, family, rules)
