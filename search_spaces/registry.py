"""The built-in families by name."""

from search_spaces.chain import Chain
from search_spaces.family import BlueprintFamily, Family
from search_spaces.forked_stages import ForkedStages
from search_spaces.graphs import Graphs
from search_spaces.h_curve import HCurve
from search_spaces.ladder import Ladder
from search_spaces.layers import Layers, LayersBlueprint
from search_spaces.triangle_stages import TriangleStages, TriangleStagesBlueprint
from search_spaces.wide_ladder import WideLadder

FAMILIES: dict[str, Family] = {
    family.name: family for family in (HCurve(), TriangleStages(), Ladder(), WideLadder(), Layers(), Chain(), Graphs())
}
#: What `search -a any` can search.
BLUEPRINT_FAMILIES: dict[str, BlueprintFamily] = {
    family.name: family for family in (TriangleStagesBlueprint(), LayersBlueprint(), ForkedStages())
}
FAMILY_NAMES = tuple(FAMILIES | BLUEPRINT_FAMILIES)
