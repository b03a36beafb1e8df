"""How a family's instances grow, so that a search of all families can fit each to the algorithm's speed."""

from collections.abc import Callable
from dataclasses import dataclass

from search_spaces.parameters import Values

#: Stages while searching: four to settle, two whose rate guides the search, and a last one that nothing follows.
STAGES_SEARCHED = 7


@dataclass(frozen=True, kw_only=True)
class Growth:
    """A family's scale as a function of one size, with whose cube the edges grow.

    A search descends at the scale `searching(size)`, for a size of at most `largest_searched`. It scores the best
    that it found at `reporting(size)`, for a size of at most `largest`. If the scale is only a ceiling, most
    instances have about the `usual_size`.
    """

    searching: Callable[[int], Values]
    reporting: Callable[[int], Values]
    smallest: int = 4
    largest_searched: int
    largest: int
    usual_size: int | None = None


def in_stages(width: str, length: str, largest_searched: int) -> Growth:
    """For a family that repeats one stage, given the names of the scales for a stage's width and for their number.

    Each adds about 0.13 over its value to the ratio. The edges grow with the width's square, so for a given
    number of edges it is best to have twice as many stages as the width.
    """
    return Growth(
        searching=lambda size: {width: size, length: STAGES_SEARCHED},
        reporting=lambda size: {width: size, length: 2 * size},
        largest_searched=largest_searched,
        largest=500,
    )


def alike(scale: Callable[[int], Values], largest_searched: int, largest: int) -> Growth:
    """For a family that has the same shape while it is searched and when it is scored."""
    return Growth(searching=scale, reporting=scale, largest_searched=largest_searched, largest=largest)
