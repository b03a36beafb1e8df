"""Attack online matching algorithms, optimize their prices, and prove bounds on all of them.

Each command is one of these functions. They are imported on first use, so that `adversary --help` is quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from adversary.bounds.proving import prove_bound
    from adversary.catalogue import list_catalogue
    from adversary.players import load_algorithm
    from adversary.playing import generate_instance, run_algorithms, shrink_instance
    from adversary.pricing.comparison import compare_pricings
    from adversary.pricing.results import optimize_pricing, show_pricing
    from adversary.readers.options import ReadOptions
    from adversary.report.leaderboard import read_leaderboard
    from adversary.report.page import write_report
    from adversary.reproduction import reproduce_paper
    from adversary.search.campaign import run_campaign
    from adversary.search.driver import run_search
    from adversary.search.settings import SearchSettings
    from adversary.tracking.context import Tracking
    from adversary.verification import verify_file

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
    "bounds.proving": ("prove_bound",),
    "catalogue": ("list_catalogue",),
    "readers.options": ("ReadOptions",),
    "players": ("load_algorithm",),
    "playing": ("generate_instance", "run_algorithms", "shrink_instance"),
    "pricing.comparison": ("compare_pricings",),
    "pricing.results": ("optimize_pricing", "show_pricing"),
    "report.leaderboard": ("read_leaderboard",),
    "report.page": ("write_report",),
    "reproduction": ("reproduce_paper",),
    "search.campaign": ("run_campaign",),
    "search.driver": ("run_search",),
    "search.settings": ("SearchSettings",),
    "tracking.context": ("Tracking",),
    "verification": ("verify_file",),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"adversary.{module}"), name)
    raise AttributeError(f"module 'adversary' has no attribute '{name}'")
