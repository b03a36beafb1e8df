"""The command `generate`: write the explicit instance."""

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
    """Write the explicit instance: as GraphML if `out` ends in .graphml, else as JSON."""
    require_writable(out)
    loaded = load_source(source, settings, reading, seed)
    write_instance(Path(out), loaded.instance)
    return Generated(
        vertices=loaded.instance.vertex_count, edges=loaded.instance.edge_count, file=Path(out), notes=loaded.notes
    )
