"""The command `generate`: write an instance to a file, with every vertex and edge listed."""

from dataclasses import dataclass
from pathlib import Path

from adversary.common.display import Shown
from adversary.common.outputs import protecting_inputs, require_writable
from adversary.formats.instance import write_instance
from adversary.loading.families import Settings
from adversary.loading.sources import Source, load_source
from adversary.readers.options import ReadOptions


@dataclass(frozen=True)
class Generated(Shown):
    """The result of `generate_instance`.

    Attributes:
        vertices: The number of vertices of the instance.
        edges: The number of edges of the instance.
        file: The file that was written.
        notes: Remarks for the user, which the command line prints to standard error.
    """

    vertices: int
    edges: int
    file: Path
    notes: tuple[str, ...]


@protecting_inputs
def generate_instance(
    source: Source,
    out: str | Path,
    *,
    settings: Settings | None = None,
    reading: ReadOptions | None = None,
    seed: int = 0,
) -> Generated:
    """Write an instance to a file, with every vertex and edge listed.

    Args:
        source: The name of a family, the path of a file, an `Instance` or a `Blueprint`.
        out: The file to write. The format is GraphML if the name ends in .graphml, and JSON otherwise.
        settings: The scale and the parameters of the family, by name.
        reading: How a table of trips or a graph file is read.
        seed: The seed for all randomness.

    Returns:
        The size of the instance and the path of the file.

    Raises:
        InputError: An argument is invalid, or a file cannot be read or written.
    """
    require_writable(out)
    loaded = load_source(source, settings, reading, seed)
    write_instance(Path(out), loaded.instance)
    return Generated(
        vertices=loaded.instance.vertex_count, edges=loaded.instance.edge_count, file=Path(out), notes=loaded.notes
    )
