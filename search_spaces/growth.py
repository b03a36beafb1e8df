"""How a family's instances grow, so that a search of all families can fit each to the algorithm's speed."""

from collections.abc import Callable
from dataclasses import dataclass

from search_spaces.parameters import Values

#: The stages of an instance during a search: four in which the levels settle, two whose ratio guides the search, and a
#: last stage.
STAGES_SEARCHED = 7


@dataclass(frozen=True, kw_only=True)
class Growth:
    """A family's scale as a function of a single size. The number of edges grows with the cube of that size.

    A search optimizes at the scale `searching(size)`, for a size of at most `largest_searched`. It scores the best
    instance that it found at `reporting(size)`, for a size of at most `largest`. If the scale is only an upper limit,
    most instances have about the `usual_size`.
    """

    searching: Callable[[int], Values]
    reporting: Callable[[int], Values]
    smallest: int = 4
    largest_searched: int
    largest: int
    usual_size: int | None = None


def in_stages(width: str, length: str, largest_searched: int) -> Growth:
    """Return the growth of a family that repeats one stage.

    `width` and `length` name the scales for the width of a stage and for the number of stages. A scale of x adds about
    0.13 / x to the ratio, and that holds for both. The edges grow with the square of the width, so for a given number
    of edges it is best to have twice as many stages as the width.
    """
    return Growth(
        searching=lambda size: {width: size, length: STAGES_SEARCHED},
        reporting=lambda size: {width: size, length: 2 * size},
        largest_searched=largest_searched,
        largest=500,
    )


def alike(scale: Callable[[int], Values], largest_searched: int, largest: int) -> Growth:
    """Return the growth of a family that uses the same `scale` function for searching and for the final score."""
    return Growth(searching=scale, reporting=scale, largest_searched=largest_searched, largest=largest)
