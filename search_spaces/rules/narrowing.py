"""The part of a family that lies within a set of restrictions."""

from dataclasses import dataclass, field

from algorithms.basics.errors import InputError
from search_spaces.family import Family
from search_spaces.parameters import Values
from search_spaces.rules.rules import Restrictions


@dataclass(frozen=True)
class Narrowing:
    """The parameters that are `held`, and the `largest` value of each scale that has one."""

    held: Values = field(default_factory=dict)
    largest: Values = field(default_factory=dict)

    def capped(self, scale: Values) -> Values:
        return scale | {name: min(scale[name], most) for name, most in self.largest.items() if name in scale}

    def require(self, values: Values) -> None:
        """Refuse settings of the user's that lie outside."""
        for name, value in values.items():
            if value != self.held.get(name, value):
                raise InputError(f"the restrictions hold {name} at {self.held[name]}, so it cannot be set to {value}.")
            if name in self.largest and value > self.largest[name]:
                raise InputError(
                    f"under the cap on the degrees {name} can be at most {self.largest[name]}, not {value}."
                )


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
