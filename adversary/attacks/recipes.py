"""The starting parameters of the sweep family: those solved for the algorithm's pricing, or the shipped ones."""

from functools import cache

from adversary.records.shipped import shipped_attacks
from algorithms.prices.pricing import Pricing
from search_spaces.parameters import Values
from search_spaces.sweep.family import Sweep


@cache
def known_sweeps(pricing: Pricing | None) -> list[Values]:
    """Return the parameters, without a scale, of the sweeps to start from.

    A sweep is solved for a pricing of `eager` or `history`. Otherwise the sweeps of the shipped attacks are used.
    """
    if pricing and pricing.kind.takes_payments:
        from adversary.pricing.sweep_program import solve_sweep

        return [{"lives": solve_sweep(pricing).lives}]
    attacks = shipped_attacks().values()
    names = [parameter.name for parameter in Sweep.parameters]
    return [{name: attack.settings[name] for name in names} for attack in attacks if attack.family == Sweep.name]
