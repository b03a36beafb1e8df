"""The inputs that a search can choose from: families of instances, blueprints, and the requests of a scenario."""

from search_spaces.blueprints.steps import Blueprint, Steps
from search_spaces.family import BlueprintFamily, Family
from search_spaces.parameters import Choice, Integer, Real, Scale, Vector
from search_spaces.scenario import Scenario

__all__ = [
    "Blueprint",
    "BlueprintFamily",
    "Choice",
    "Family",
    "Integer",
    "Real",
    "Scale",
    "Scenario",
    "Steps",
    "Vector",
]
