"""A graph as its file gives it."""

from dataclasses import dataclass, field


@dataclass(kw_only=True)
class RawGraph:
    """Vertices in file order, and edges as written. `windows` holds the times that the file gives.

    `kind` says how it was read, as in "an edge list, with the ends in columns 1 and 2".
    """

    kind: str
    vertices: dict[str, None] = field(default_factory=dict)
    edges: list[tuple[str, str]] = field(default_factory=list)
    windows: dict[str, tuple[float, float]] = field(default_factory=dict)
    #: None if the file does not say.
    directed: bool | None = None
    #: The weight of each edge, if it is played with weights, and what the file calls them.
    weights: list[float] | None = None
    weight_name: str = ""
    notes: list[str] = field(default_factory=list)
