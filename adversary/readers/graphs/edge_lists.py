"""Edge lists: one edge a row, with two ids and perhaps more cells, under an optional header."""

import re
from collections.abc import Collection
from dataclasses import replace
from itertools import islice
from unicodedata import normalize

import numpy as np
import pyarrow.compute as pc

from adversary.readers.data_file import DataFile
from adversary.readers.graphs.edge_layouts import find_ends
from adversary.readers.graphs.raw_graph import RawGraph
from adversary.readers.graphs.weights import as_column, weigh, weight_name
from adversary.readers.options import Question, ReadOptions
from adversary.readers.tables.columns import Column
from adversary.readers.tables.splitting import split_line
from adversary.readers.tables.table_files import ParquetTable, Table, TextTable
from adversary.readers.tables.values import MISSING, other_spellings
from algorithms.basics.errors import InputError

#: NetworkX writes a tuple as an id, and ends a line with a dictionary. Each is one cell, so it is put in quotes.
BRACKETED = r'(?m)"[^"]*"|(?:^|(?<=[\s,;|]))(\([^()\n]*\)(?=[\s,;|]|$)|\{.*\}(?=\s*$))'
KONECT_WEIGHTS = r"%\s*(a?sym|bip)\s+(multi|pos|multipos)?weighted"


def read_edge_list(file: DataFile, options: ReadOptions) -> RawGraph:
    if bool(options.source_column) != bool(options.target_column):
        raise InputError(
            f"name the edges' other end too, with --{'target' if options.source_column else 'source'}-column."
        )
    comments = " ".join(re.findall(r"(?m)^[%#].*", file.head))
    options = replace(options, two_sided=options.two_sided or bool(re.match(r"%\s*bip\b", comments)))
    table, ends = find_ends(ParquetTable(file) if file.is_parquet else _rows(file), options)
    first, second = table.columns(ends)
    if not len(first):
        raise file.fault("it has no edges.")
    names = " and ".join(own.heading if own.heading.isdigit() else f'"{own.heading}"' for own in (first, second))
    graph = RawGraph(kind=f"{'a two-sided' if options.two_sided else 'an'} edge list, with the ends in columns {names}")
    if re.match(r"%\s*asym\b|.*\bDirected graph", comments) or file.suffix == ".wmd":
        graph.directed = True
    _add_edges(graph, first, second, options)
    weights = _weights(table, ends, options, bool(re.match(KONECT_WEIGHTS, comments)))
    # A separator in an id, or a decimal comma in a weight, may have split a cell.
    if table.has_header and not options.is_earlier:
        for line in first.lines[np.flatnonzero(table.has_surplus(r"\w" if weights else r"[a-df-zA-DF-Z]|\w \w"))]:
            raise file.fault("it has more cells than the header. Quote the cells that hold the separator.", line)
    if weights:
        weigh(graph, weights, options)
    return graph


def _rows(file: DataFile) -> TextTable:
    """Return all the rows, a header included. Comments become empty lines, so that the others keep their numbers."""
    text = re.sub(r'(?i)\n"?(grand )?totals?"?([,;|\t])\2.*\s*\Z', "", file.text())  # a spreadsheet's last row
    has_hash_ids = "#" in text and re.search(r'(?m)[,;|\t"]#\w|(^|\s)#\w.*\s\{.*\}$', text)
    text = re.sub(r"(?m)^[ \t]*(%|//|sep=.?$|" + (r"#(?!\w)" if has_hash_ids else "#") + ").*", "", text)
    if "(" in text or "{" in text:
        text = re.sub(BRACKETED, lambda found: '"' + found[1].replace('"', "'") + '"' if found[1] else found[0], text)
    lines = [line for line in (text[:20_000] + "\n" + text[-20_000:]).split("\n") if line.strip(',;|" \t\x1a')]
    last = re.sub('"[^"]*"', "x", next((line for line in reversed(lines) if line.count('"') % 2 == 0), "")).strip()
    has_decimal_comma = re.fullmatch(r"[^\s,]+ +[^\s,]+ +\d+,\d+", last)
    if (separator := next((mark for mark in "\t;|," if mark in last and not has_decimal_comma), " ")) == " ":
        text = re.sub(r'(?m)("[^"]*")| #[^"\n]*$', r"\1", text) if " #" in text and not has_hash_ids else text
    width = max(
        (
            len(split_line(line, separator))
            for line in [*islice(filter(str.strip, text[:20_000].split("\n")), 10), last]
        ),
        default=0,
    )
    return TextTable(file, separator, [str(place + 1) for place in range(max(width, 2))], 0, text.encode())


def _add_edges(graph: RawGraph, first: Column, second: Column, options: ReadOptions) -> None:
    are_numbers = all((own.matches(r"^[\d.,eE+-]+$") | own.is_blank()).all() for own in (first, second))
    for own in (first, second):  # a vertex may be called NA, but not among numbers
        is_no_id = own.is_blank() if are_numbers and not options.is_earlier else own.matches(r"^$|^\{")
        own.refuse(is_no_id, "is no id, but an edge needs two")
    columns = [[normalize("NFC", cell) for cell in own.cells.to_pylist()] for own in (first, second)]
    names = dict.fromkeys(columns[0] + columns[1])
    for name in islice((name for name in names if name.lower() in MISSING), 1):
        graph.notes.append(f'"{name}" is read as the name of a vertex.')
    spellings = other_spellings(names) | ({} if are_numbers else _loose_spellings(first, names, options))
    for other, plain in islice(spellings.items(), 1):
        graph.notes.append(f'Some ids have several spellings of one vertex, such as "{other[:40]}" and "{plain[:40]}".')
    left, right = ("left ", "right ") if options.two_sided else ("", "")
    graph.edges = [(left + spellings.get(u, u), right + spellings.get(v, v)) for u, v in zip(*columns, strict=True)]
    graph.vertices = dict.fromkeys(end for edge in graph.edges for end in edge)


def _loose_spellings(column: Column, names: Collection[str], options: ReadOptions) -> dict[str, str]:
    """Map each id to the first that differs only in letter case or a final point. Codes such as a and A differ."""
    seen, others = dict[str, str](), {}
    for name in (name for name in names if len(name) > 2 and options.ids != "exact" and not options.is_earlier):
        if (garbled := name.encode().decode("cp1252", "replace")) != name and garbled in names:
            raise InputError(
                f'{column.path}: it mixes UTF-8 with another encoding, as "{name}" shows. Save it as UTF-8.'
            )
        if (other := seen.setdefault(normalize("NFKC", name).casefold().rstrip("."), name)) != name:
            others[name] = other
            if not options.ids:
                cause = f'{column.path}: the ids "{other[:40]}" and "{name[:40]}" may be two vertices, or one.'
                raise Question(cause, "--ids exact", "--ids loose")
    return others


def _weights(table: Table, ends: list[int], options: ReadOptions, third_is_declared: bool) -> Column | None:
    """Return the column of weights, or those in the dictionary that ends each line, where NetworkX's default is 1."""
    others = [heading for index, heading in enumerate(table.headings) if index not in ends]
    last = table.columns([len(table.headings) - 1])[0] if others and isinstance(table, TextTable) else None
    if last and last.matches(r"^\{").all():
        keys = dict.fromkeys(key for cell in last.codes()[1] for key in re.findall(r"[{,]\s*'([^']*)'\s*:", cell))
        if not (name := weight_name(table.file, keys, options)):
            return None
        found = pc.extract_regex(last.cells, rf"(?i)[{{,]\s*'\Q{name}\E'\s*:\s*(?:np\.\w+\()?'?(?P<value>[^,}})']*)")
        cells = [own["value"] if own else "1" * (name.lower() == "weight") for own in found.to_pylist()]
        return as_column(table.file, name, cells, last.lines.tolist())
    if third_is_declared and others[:1] == ["3"] and weight_name(table.file, ["weight"], options) == "weight":
        return table.columns([2])[0]
    if not (name := weight_name(table.file, others, options)):
        return None
    if table.named(name) in ends:
        raise table.file.fault(f'column "{name}" has an end of each edge, and not its weight.')
    return table.columns([table.named(name)])[0]
