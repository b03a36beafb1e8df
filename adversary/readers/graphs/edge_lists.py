"""Edge lists: one edge a row, with two ids and perhaps more cells, under an optional header."""

import re
from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from itertools import islice
from unicodedata import normalize

from adversary.readers.data_file import DataFile
from adversary.readers.graphs.edge_layouts import find_ends
from adversary.readers.graphs.raw_graph import RawGraph
from adversary.readers.graphs.weights import weight_name, weights_in_attributes
from adversary.readers.options import ReadOptions
from adversary.readers.tables.columns import MISSING, Column, id_key, loosely
from adversary.readers.tables.splitting import split_line
from adversary.readers.tables.table_files import Table, parquet_table, text_table
from algorithms.basics.errors import InputError
from algorithms.basics.options import option

#: NetworkX writes a tuple as an id, and ends a line with a dictionary. Each is one cell, so it is put in quotes.
BRACKETED = r'(?m)"[^"]*"|(?:^|(?<=[\s,;|]))(\([^()\n]*\)(?=[\s,;|]|$)|\{.*\}(?=\s*$))'
KEY_AND_VALUE = re.compile(r"[{,]\s*'([^']*)'\s*:\s*(?:np\.\w+\()?'?([^,})']*)")
#: Comments that declare the third column as weights: KONECT's, and a header such as NumPy writes.
WEIGHTED = r"(?i)^%\s*(a?sym|bip)\s+(multi)?(pos)?weighted|[%#]\W*(from|source|src|u\b|node)\w*\W+\w+\W+weight\b"


def read_edge_list(file: DataFile, options: ReadOptions) -> RawGraph:
    if bool(options.source_column) != bool(options.target_column):
        other = option("target_column" if options.source_column else "source_column")
        raise InputError(f"name the edges' other end too, with {other}.")
    comments = " ".join(re.findall(r"(?m)^[%#].*", file.head))
    options = replace(options, two_sided=options.two_sided or bool(re.match(r"%\s*bip\b", comments)))
    table, ends = find_ends(parquet_table(file) if file.is_parquet else _rows(file), options)
    if not len(table.rows):
        raise file.fault("it has no edges.")
    columns, others = table.columns(ends), [at for at in range(len(table.headings)) if at not in ends]
    sources, targets, notes = _ids(columns, options)
    has_dictionaries = others and table.separator and (last := table.column(others[-1])).matches(r"^\{").all()
    records = [dict(KEY_AND_VALUE.findall(cell)) for cell in last.cells.to_pylist()] if has_dictionaries else []
    edges = list(zip(sources, targets, records or [{}] * len(sources), strict=True))
    names = " and ".join(own.heading if own.heading.isdigit() else f'"{own.heading}"' for own in columns)
    kind = f"{'a two-sided' if options.two_sided else 'an'} edge list, with the ends in columns {names}"
    is_directed = re.match(r"%\s*asym\b|.*\bDirected graph", comments) or file.suffix == ".wmd"
    graph = RawGraph({}, edges, True if is_directed else None, kind, notes=notes)
    headings = [table.headings[index] for index in others]
    if has_dictionaries:
        graph.weights = weights_in_attributes(file, graph, options, default="1")
    elif re.search(WEIGHTED, comments) and "3" in headings and weight_name(file, ["weight"], options) == "weight":
        graph.weights = table.column(2)
    elif name := weight_name(file, headings, options):
        if table.named(name) in ends:
            raise file.fault(f'column "{name}" has an end of each edge, and not its weight.')
        graph.weights = table.column(table.named(name))
    if table.has_header and not options.is_earlier:
        # A separator in an id, or a decimal comma in a weight, may have split a cell.
        for line in columns[0].lines[table.has_surplus(r"\w" if graph.weights else r"[a-df-zA-DF-Z]|\w \w")]:
            raise file.fault("it has more cells than the header. Quote the cells that hold the separator.", line=line)
    return graph


def _rows(file: DataFile) -> Table:
    """Return all the rows, a header included. Comments become empty lines, so that the others keep their numbers."""
    text = re.sub(r'(?i)\n"?(grand )?totals?"?([,;|\t])\2.*\s*\Z', "", file.text())  # a spreadsheet's last row
    has_hash_ids = "#" in text and re.search(r'(?m)[,;|\t"]#\w|(^|\s)#\w.*\s\{.*\}$', text)
    text = re.sub(r"(?m)^[ \t]*(%|//|sep=.?$|" + (r"#(?!\w)" if has_hash_ids else "#") + ").*", "", text)
    if "(" in text or "{" in text:
        text = re.sub(BRACKETED, lambda found: '"' + found[1].replace('"', "'") + '"' if found[1] else found[0], text)
    lines = [line for line in (text[:20_000] + "\n" + text[-20_000:]).split("\n") if line.strip(',;|" \t\x1a')]
    last = re.sub('"[^"]*"', "x", next((line for line in reversed(lines) if line.count('"') % 2 == 0), "")).strip()
    has_decimal_comma = re.fullmatch(r"[^\s,]+ +[^\s,]+ +\d+,\d+", last)
    separator = next((mark for mark in "\t;|," if mark in last and not has_decimal_comma), " ")
    if separator == " " and " #" in text and not has_hash_ids:
        text = re.sub(r'(?m)("[^"]*")| #[^"\n]*$', r"\1", text)
    first = islice(filter(str.strip, text[:20_000].split("\n")), 10)
    width = max(len(split_line(line, separator)) for line in [*first, last])
    return text_table(file, text.encode(), separator, max(width, 2)).filled()


def _ids(ends: list[Column], options: ReadOptions) -> tuple[list[str], list[str], list[str]]:
    """Return the name of the vertex at each of the two ends of the edges, and notes on those names."""
    are_numbers = all((own.matches(r"^[\d.,eE+-]+$") | own.is_blank()).all() for own in ends)
    for own in ends:  # a vertex may be called NA, but not among numbers
        is_no_id = own.is_blank() if are_numbers and not options.is_earlier else own.matches(r"^$|^\{")
        own.refuse(is_no_id, "is no id, but an edge needs two")
    sources, targets = ([normalize("NFC", cell) for cell in own.cells.to_pylist()] for own in ends)
    names = dict.fromkeys(sources + targets)
    notes = [f'"{name}" is read as the name of a vertex.' for name in names if name.lower() in MISSING][:1]
    plainest_first = sorted(names, key=lambda name: (not name.isdigit(), len(name)))
    spellings = {} if all(map(str.isdigit, names)) else _other_spellings(plainest_first, id_key)
    if not (are_numbers or options.ids == "exact" or options.is_earlier):
        spellings |= _loose_spellings(ends[0].file, names, options)
    for other, plain in islice(spellings.items(), 1):
        notes.append(f'Some ids have several spellings of one vertex, such as "{other[:40]}" and "{plain[:40]}".')
    left, right = ("left ", "right ") if options.two_sided else ("", "")
    return [left + spellings.get(u, u) for u in sources], [right + spellings.get(v, v) for v in targets], notes


def _other_spellings(names: Iterable[str], key: Callable[[str], Hashable]) -> dict[str, str]:
    """Map each name to an earlier one with the same key, if there is one."""
    seen: dict[Hashable, str] = {}
    return {name: first for name in names if (first := seen.setdefault(key(name), name)) != name}


def _loose_spellings(file: DataFile, names: dict[str, None], options: ReadOptions) -> dict[str, str]:
    """Map each id to the first that differs only in letter case or a final point. Codes such as a and A differ."""
    if garbled := [name for name in names if not name.isascii() and name.encode().decode("cp1252", "replace") in names]:
        raise file.fault(f'it mixes UTF-8 with another encoding, as "{garbled[0]}" shows. Save it as UTF-8.')
    others = _other_spellings((name for name in names if len(name) > 2), loosely)
    if others and not options.ids:
        name, first = next(iter(others.items()))
        cause = f'the ids "{first[:40]}" and "{name[:40]}" may be two vertices, or one.'
        raise file.fault(cause, {"ids": "exact"}, {"ids": "loose"})
    return others
