"""Write an instance's requests as a table, which `run` reads again under the same scenario."""

from pathlib import Path

from adversary.common.files import plain_suffix, write_atomically
from adversary.common.text import csv_text
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from algorithms.model.instance import Instance


def table_path(out: Path) -> Path:
    """Return the name of the table that goes with an attack file or an instance file.

    >>> [table_path(Path(name)).name for name in ("bad.json", "bad.v2.json", "bad")]
    ['bad.csv', 'bad.v2.csv', 'bad.csv']
    """
    if plain_suffix(out) == ".csv":
        raise InputError(
            f"{option('out')} names a JSON file. With {out.stem}.json, the table is written to {out.name}."
        )
    return out.with_name(f"{out.name.removesuffix('.json')}.csv")


def write_requests(path: Path, instance: Instance) -> Path:
    assert instance.requests
    listed = zip(instance.arrival.tolist(), instance.deadline.tolist(), instance.requests.rows, strict=True)
    rows = [[plain(value) for value in (start, end, *own)] for start, end, own in listed]
    write_atomically(path, csv_text([["arrival", "deadline", *instance.requests.names], *rows]))
    return path


def plain(value: object) -> object:
    """Return 60.0 as 60, and any other value as it is."""
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value
