"""Trees of instances as a space to search."""

from collections.abc import Iterable
from typing import Any

from algorithms.basics.errors import InputError
from search_spaces.family import Space
from search_spaces.parameters import Given, Values
from search_spaces.stories import Event, Story

TREE = "tree"


class _Tree(Given):
    def parse(self, value: Any) -> Any:
        if not isinstance(value, dict | None):
            raise InputError("a search finds the tree. To bound instances of your own, use: adversary bound A B")
        return value


class Trees(Space):
    """A few small instances that begin alike, so that no algorithm can do well on all of them. Made for weights."""

    name = TREE
    parameters = (_Tree(TREE, None),)
    trials = 32
    evaluations = 500

    @staticmethod
    def stories(values: Values) -> list[Story]:
        stories = values[TREE]["stories"]
        return [tuple(Event(u, None if own is None else tuple(map(tuple, own))) for u, own in each) for each in stories]

    @staticmethod
    def document(stories: Iterable[Story]) -> Values:
        """Return the stories as plain data, in the form in which a study stores them."""
        return {
            "stories": [[[u, None if own is None else list(map(list, own))] for u, own in each] for each in stories]
        }
