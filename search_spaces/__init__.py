"""What the adversary may play: families of instances, and blueprints."""

from search_spaces.blueprints.steps import Blueprint, Steps
from search_spaces.family import BlueprintFamily, Family
from search_spaces.parameters import Choice, Real, Scale, Vector

__all__ = ["Blueprint", "BlueprintFamily", "Choice", "Family", "Real", "Scale", "Steps", "Vector"]
