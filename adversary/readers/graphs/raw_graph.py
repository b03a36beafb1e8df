"""A graph as its file gives it."""

from dataclasses import dataclass, field
from typing import Any

from adversary.readers.tables.columns import Column

Attributes = dict[str, Any]


@dataclass
class RawGraph:
    """The listed vertices in file order, and the edges as written, each with its attributes.

    An end of an edge that is not listed is added to the vertices.
    """

    vertices: dict[str, Attributes]
    edges: list[tuple[str, str, Attributes]]
    #: None if the file does not say.
    directed: bool | None
    #: How it was read, as in "an edge list, with the ends in columns 1 and 2".
    kind: str = ""
    #: How many vertices the file says that it has.
    declared: int | None = None
    #: The weight of each edge as text, if the graph is played with weights.
    weights: Column | None = None
    notes: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.vertices |= {end: {} for u, v, _ in self.edges for end in (u, v) if end not in self.vertices}
