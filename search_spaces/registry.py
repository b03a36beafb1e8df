"""The built-in families by name."""

from search_spaces.families.chain import Chain
from search_spaces.families.forked_stages import ForkedStages
from search_spaces.families.graphs import Graphs
from search_spaces.families.h_curve import HCurve
from search_spaces.families.ladder import Ladder
from search_spaces.families.layers import Layers, LayersBlueprint
from search_spaces.families.shell_game import ShellGame
from search_spaces.families.triangle import CappedTriangle, Triangle, TriangleBlueprint
from search_spaces.families.triangle_stages import TriangleStages, TriangleStagesBlueprint
from search_spaces.families.wide_ladder import WideLadder
from search_spaces.family import BlueprintFamily, Family, Space
from search_spaces.patterns.family import Patterns, ShuffledPatterns
from search_spaces.sketches.family import Open
from search_spaces.sweep.family import Sweep
from search_spaces.trees.family import Trees

FAMILIES: dict[str, Family] = {
    family.name: family
    for family in (
        HCurve(),
        TriangleStages(),
        Ladder(),
        WideLadder(),
        Sweep(),
        Layers(),
        Chain(),
        Triangle(),
        CappedTriangle(),
        Patterns(),
        Graphs(),
        Open(),
    )
}
BLUEPRINT_FAMILIES: dict[str, BlueprintFamily] = {
    family.name: family
    for family in (TriangleStagesBlueprint(), LayersBlueprint(), ForkedStages(), ShellGame(), TriangleBlueprint())
}
#: The spaces in which a search can look for a bound on every algorithm.
BOUND_FAMILIES: dict[str, Space] = {**BLUEPRINT_FAMILIES, Patterns.name: ShuffledPatterns(), Trees.name: Trees()}
FAMILY_NAMES = tuple(FAMILIES | BOUND_FAMILIES)
