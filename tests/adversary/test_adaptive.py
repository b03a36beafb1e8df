"""The adaptive adversary, and the short form in which its instances are saved."""

import numpy as np

from adversary.formats.documents import Node
from adversary.formats.instance import parse_instance, shortest_document
from search_spaces.registry import FAMILIES
from tests.support import write


def test_an_instance_in_blocks_is_the_same_instance(cli):
    for name, scale in {"ladder": {"k": 60, "m": 9}, "triangle-stages": {}, "chain": {}}.items():
        instance = FAMILIES[name].build(FAMILIES[name].resolve(scale))
        document = shortest_document(instance)
        again = parse_instance(Node(document, name))
        assert len(document["blocks"]) < instance.vertex_count
        assert np.array_equal(again.edges(), instance.edges()) and np.array_equal(again.events, instance.events)
    assert "blocks[0]: a block is" in cli.refuses("run", write("a.json", document | {"blocks": [[0, 1, 2, 10**30]]}))
