"""The size limits above which input is refused before anything is allocated. docs/how-to/inputs.md lists them."""

from algorithms.basics.errors import InputError

MAX_VERTICES = 20_000_000
MAX_EDGES = 10**11  # edges are stored as runs of consecutive vertices, so this limits time and not memory
MAX_LISTED_EDGES = 50_000_000  # applies wherever edges are listed one by one
MAX_TICKS = 10_000_000  # in one play of an algorithm that has a tick
LARGEST_MAX_WEIGHT = 10**9  # beyond it, ratios are smaller than the rounding of a replay
MAX_GRID = 10_000  # cells in a row of a pricing table
MAX_HISTORY_GRID = 1_000
MAX_PAYMENT_GRID = 256


def require_at_most(amount: float, limit: int, what: str) -> None:
    if amount > limit:
        raise InputError(f"{int(amount):,} {what} are more than the limit of {limit:,}.")
