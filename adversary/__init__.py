"""Attack online matching algorithms, optimize their prices, and prove bounds on all of them.

Each command is one of these functions. They are imported on first use, so that `adversary --help` is quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from adversary.commands.bound import prove_bound
    from adversary.commands.campaign import run_campaign
    from adversary.commands.generate import generate_instance
    from adversary.commands.leaderboard import read_leaderboard
    from adversary.commands.list import list_catalogue
    from adversary.commands.price_compare import compare_pricings
    from adversary.commands.price_optimize import optimize_pricing
    from adversary.commands.price_show import show_pricing
    from adversary.commands.report import write_report
    from adversary.commands.reproduce import reproduce_paper
    from adversary.commands.run import run_algorithms
    from adversary.commands.search import run_search
    from adversary.commands.shrink import shrink_instance
    from adversary.commands.verify import verify_file
    from adversary.loading.algorithms import load_algorithm
    from adversary.readers.options import ReadOptions
    from adversary.search.settings import SearchSettings
    from adversary.tracking.context import Tracking

__all__ = [
    "ReadOptions",
    "SearchSettings",
    "Tracking",
    "compare_pricings",
    "generate_instance",
    "list_catalogue",
    "load_algorithm",
    "optimize_pricing",
    "prove_bound",
    "read_leaderboard",
    "reproduce_paper",
    "run_algorithms",
    "run_campaign",
    "run_search",
    "show_pricing",
    "shrink_instance",
    "verify_file",
    "write_report",
]

_HOMES = {
    "commands.bound": ("prove_bound",),
    "commands.list": ("list_catalogue",),
    "readers.options": ("ReadOptions",),
    "loading.algorithms": ("load_algorithm",),
    "commands.run": ("run_algorithms",),
    "commands.generate": ("generate_instance",),
    "commands.shrink": ("shrink_instance",),
    "commands.price_compare": ("compare_pricings",),
    "commands.price_show": ("show_pricing",),
    "commands.price_optimize": ("optimize_pricing",),
    "commands.leaderboard": ("read_leaderboard",),
    "commands.report": ("write_report",),
    "commands.reproduce": ("reproduce_paper",),
    "commands.campaign": ("run_campaign",),
    "commands.search": ("run_search",),
    "search.settings": ("SearchSettings",),
    "tracking.context": ("Tracking",),
    "commands.verify": ("verify_file",),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"adversary.{module}"), name)
    raise AttributeError(f"module 'adversary' has no attribute '{name}'")
