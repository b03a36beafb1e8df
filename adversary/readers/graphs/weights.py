"""Whether a graph is played with weights, and what they are."""

import shlex
from collections.abc import Collection, Sequence

import numpy as np
import pyarrow as pa

from adversary.readers.data_file import DataFile
from adversary.readers.graphs.raw_graph import RawGraph
from adversary.readers.options import Question, ReadOptions
from adversary.readers.tables.columns import Column, words
from algorithms.model.weights import HEAVIEST, NO_WEIGHT

IGNORE = "--no-weights"


def weight_name(file: DataFile, names: Collection[str], options: ReadOptions) -> str | None:
    """Return which of the columns or attributes holds the weights: the one that was named, or else the declared one."""
    if options.no_weights and options.weight_column:
        raise file.fault(f"--weight-column and {IGNORE} contradict each other. Leave one out.")
    if options.weight_column or options.no_weights or options.is_earlier:
        return options.weight_column
    if len(declared := [name for name in names if words(name) in (["weight"], ["weights"], ["edge", "weight"])]) == 1:
        return declared[0]
    if doubtful := [name for name in names if {"weight", "value", "w"} & {*words(name)}]:
        cause = f'{file.path}: "{doubtful[0]}" may hold the weights of the edges, but the file does not say so.'
        raise Question(cause, *(f"--weight-column {shlex.quote(name)}" for name in doubtful), IGNORE)
    return None


def weigh(graph: RawGraph, column: Column, options: ReadOptions) -> None:
    """Give the graph these weights, one for each edge. If nobody asked for them and all are 1, it stays unweighted."""
    weights = column.numbers(options.decimal_mark)
    for row in np.flatnonzero(~((weights >= 0) & (weights <= HEAVIEST)))[:1].tolist():
        cause = "its weight is missing" if column.is_blank()[row] else f'"{column[row][:40]}" {NO_WEIGHT}'
        edge = 'the edge "{}"–"{}"'.format(*graph.edges[row])
        line = f", {'line' if column.separator else 'row'} {column.lines[row]}" * bool(column.lines[row])
        raise Question(f"{column.path}{line}: {edge}: {cause}. The weights can be ignored.", IGNORE)
    if options.weight_column or (weights != 1).any():
        graph.weights, graph.weight_name = weights.tolist(), column.heading


def as_column(file: DataFile, name: str, cells: Sequence[object], lines: Sequence[int] = ()) -> Column:
    """Return the values of an attribute as a column. A graph format writes a decimal point and groups no thousands."""
    text = pa.array(["" if cell is None else str(cell).strip().replace(",", ".") for cell in cells], pa.string())
    numbers = np.array(lines or [0] * len(cells))
    return Column(path=file.path, heading=name, cells=text, lines=numbers, index=0, separator=" ", is_plain=True)
