"""Where a search or a play of the sweep starts: at the recipe for the algorithm's own table, or at the shipped ones."""

from functools import cache

from adversary.records.shipped import shipped_attacks
from algorithms.prices.pricing import Pricing
from search_spaces.parameters import Values
from search_spaces.sweep.family import Sweep


@cache
def known_sweeps(pricing: Pricing | None) -> list[Values]:
    """The parameters of each, without a scale. Only a table of eager or history can be solved for."""
    if pricing and pricing.kind.takes_payments:
        from adversary.pricing.sweep_program import solve_sweep

        return [{"lives": solve_sweep(pricing).lives}]
    attacks = shipped_attacks().values()
    names = [parameter.name for parameter in Sweep.parameters]
    return [{name: attack.settings[name] for name in names} for attack in attacks if attack.family == Sweep.name]
