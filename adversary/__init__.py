"""Attack online matching algorithms, optimize their prices, and prove bounds on all algorithms.

Each command of the command line calls one function of this package. The functions are imported on first use, so that
the command line starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from adversary.commands.bound import prove_bound as prove_bound
    from adversary.commands.campaign import run_campaign as run_campaign
    from adversary.commands.check import check as check
    from adversary.commands.explain import explain_play as explain_play
    from adversary.commands.generate import generate_instance as generate_instance
    from adversary.commands.leaderboard import read_leaderboard as read_leaderboard
    from adversary.commands.list import list_catalogue as list_catalogue
    from adversary.commands.price_compare import compare_pricings as compare_pricings
    from adversary.commands.price_optimize import optimize_pricing as optimize_pricing
    from adversary.commands.price_show import show_pricing as show_pricing
    from adversary.commands.report import write_report as write_report
    from adversary.commands.reproduce import reproduce_paper as reproduce_paper
    from adversary.commands.run import run_algorithms as run_algorithms
    from adversary.commands.search import run_search as run_search
    from adversary.commands.shrink import shrink_instance as shrink_instance
    from adversary.commands.tune import tune_algorithm as tune_algorithm
    from adversary.commands.verify import verify_file as verify_file
    from adversary.loading.algorithms import load_algorithm as load_algorithm
    from adversary.readers.options import ReadOptions as ReadOptions
    from adversary.tracking.context import Tracking as Tracking
    from adversary.trials.plan import SearchSettings as SearchSettings

_HOMES = {
    "ReadOptions": "readers.options",
    "SearchSettings": "trials.plan",
    "Tracking": "tracking.context",
    "check": "commands.check",
    "compare_pricings": "commands.price_compare",
    "explain_play": "commands.explain",
    "generate_instance": "commands.generate",
    "list_catalogue": "commands.list",
    "load_algorithm": "loading.algorithms",
    "optimize_pricing": "commands.price_optimize",
    "prove_bound": "commands.bound",
    "read_leaderboard": "commands.leaderboard",
    "reproduce_paper": "commands.reproduce",
    "run_algorithms": "commands.run",
    "run_campaign": "commands.campaign",
    "run_search": "commands.search",
    "show_pricing": "commands.price_show",
    "shrink_instance": "commands.shrink",
    "tune_algorithm": "commands.tune",
    "verify_file": "commands.verify",
    "write_report": "commands.report",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'adversary' has no attribute '{name}'")
    return getattr(import_module(f"adversary.{_HOMES[name]}"), name)
