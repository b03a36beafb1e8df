"""The part of a family that lies within a set of restrictions."""

from dataclasses import dataclass, field

from search_spaces.family import Family
from search_spaces.parameters import Values
from search_spaces.restrictions.restrictions import Restrictions


@dataclass(frozen=True)
class Narrowing:
    """The parameters that are `held`, and the `largest` value of each scale that has one."""

    held: Values = field(default_factory=dict)
    largest: Values = field(default_factory=dict)

    def capped(self, scale: Values) -> Values:
        return scale | {name: min(scale[name], most) for name, most in self.largest.items() if name in scale}


def narrowing(family: Family, restrictions: Restrictions) -> Narrowing | None:
    """By what the family says of itself. None if it says that it cannot meet them."""
    if not restrictions or family.meets is None:
        return Narrowing()
    largest = family.widest(restrictions.max_degree) if restrictions.max_degree else {}
    if largest is None or any(kind not in family.meets for kind in restrictions.kinds):
        return None
    if any(largest.get(size.name, size.minimum) < size.minimum for size in family.scale):
        return None
    held = {name: value for kind in restrictions.kinds for name, value in family.meets[kind].items()}
    parsed = family.resolve(held)
    return Narrowing({name: parsed[name] for name in held}, largest)
