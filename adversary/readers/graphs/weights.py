"""Whether a graph is played with weights, and what they are."""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa

from adversary.readers.data_file import DataFile
from adversary.readers.graphs.raw_graph import RawGraph
from adversary.readers.options import ReadOptions
from adversary.readers.tables.columns import Column
from adversary.readers.tables.table_files import matching
from algorithms.basics.options import option
from algorithms.model.weights import HEAVIEST, NO_WEIGHT


def weight_name(file: DataFile, names: Sequence[str], options: ReadOptions) -> str | None:
    """Return which of the columns or attributes holds the weights: the one that was named, or else the declared one."""
    if options.no_weights and options.weight_column:
        raise file.fault(f"{option('weight_column')} and {option('no_weights')} contradict each other. Leave one out.")
    if options.weight_column or options.no_weights or options.is_earlier:
        return options.weight_column
    if len(declared := matching(names, "^(weights?|edge weight)$")) == 1:
        return names[declared[0]]
    if doubtful := [names[index] for index in matching(names, r"\b(weight|value|w)\b")]:
        cause = f'"{doubtful[0]}" may hold the weights of the edges, but the file does not say so.'
        raise file.fault(cause, *({"weight_column": name} for name in doubtful), {"no_weights": True})
    return None


def weights_in_attributes(file: DataFile, graph: RawGraph, options: ReadOptions, default: str) -> Column | None:
    """Return the edge attribute that holds the weights as a column, or None if there is none.

    `default` is the weight that the file format assumes for an edge that has none.
    """
    records = [{str(key).lower(): value for key, value in data.items()} for _, _, data in graph.edges]
    keys = list(dict.fromkeys(key for record in records for key in record))
    if not (records and (name := weight_name(file, keys, options))):
        return None
    default = default if name.lower() == "weight" else ""
    if name.lower() not in keys and not default:
        raise file.fault(f'no edge has the attribute "{name}".')
    cells = [str(record.get(name.lower(), default)).strip() for record in records]
    return Column(file, pa.array(cells), np.zeros(len(cells), int), name)


def checked_weights(graph: RawGraph, options: ReadOptions) -> list[float] | None:
    """Return the weight of each edge. If nobody asked for weights and all are 1, the graph stays unweighted."""
    if not (column := graph.weights):
        return None
    weights = column.numbers(options)
    for row in np.flatnonzero(~((weights >= 0) & (weights <= HEAVIEST)))[:1].tolist():
        cause = "its weight is missing" if column.is_blank()[row] else f'"{column[row][:40]}" {NO_WEIGHT}'
        u, v, _ = graph.edges[row]
        message = f'the edge "{u}"–"{v}": {cause}. The weights can be ignored.'
        raise column.file.fault(message, {"no_weights": True}, line=column.lines[row])
    return weights.tolist() if options.weight_column or (weights != 1).any() else None
