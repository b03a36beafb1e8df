"""Columns of a Parquet file, as text that keeps their values. Arrow's own cast loses some, and refuses others."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any
from uuid import UUID

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from adversary.common.files import MAX_FILE_BYTES
from adversary.readers.data_file import DataFile
from adversary.readers.tables.columns import Column


@contextmanager
def opened(file: DataFile) -> Iterator[Any]:
    """Open the file with Arrow, and report in our own words if any part of it cannot be read."""
    from pyarrow import parquet

    try:
        yield parquet.ParquetFile(pa.BufferReader(file.content), arrow_extensions_enabled=False)
    except (pa.ArrowException, OSError, KeyError, UnicodeDecodeError):
        raise file.fault("the Parquet data is damaged, or of an unknown kind. Save it as CSV.") from None


def parquet_column(file: DataFile, index: int) -> Column:
    with opened(file) as source:
        name, kind = source.schema_arrow.names[index], source.schema_arrow.types[index]
        if (count := source.schema_arrow.names.count(name)) > 1:
            raise file.fault(f'{count} columns are named "{name}". Rename one.')
        if pa.types.is_nested(kind):
            raise file.fault(f'the column "{name}" holds lists or records, where single values are needed.')
        texts, size, ticks, unit = [], 0, None, None
        for batch in source.iter_batches(4096, columns=[name]):
            texts.append(as_text(batch[name]))
            if (size := size + texts[-1].nbytes) >= MAX_FILE_BYTES:
                raise file.fault(f"unpacked, it is larger than the limit of {MAX_FILE_BYTES >> 30} GiB.")
        if pa.types.is_timestamp(kind) or pa.types.is_duration(kind):
            ticks, unit = np.asarray(source.read([name])[name].cast(pa.int64()), float), kind.unit
        cells = pc.utf8_trim_whitespace(pa.chunked_array(texts, pa.string()).combine_chunks())
    return Column(file, cells, np.arange(len(cells)) + 1, kind=kind, ticks=ticks, tick_unit=unit)


def as_text(cells: Any) -> Any:
    """Return an Arrow array of any type as text. A missing value gives an empty cell."""
    kind = cells.type
    if isinstance(kind, pa.BaseExtensionType):
        return as_text(cells.storage)
    if pa.types.is_dictionary(kind):
        return as_text(cells.dictionary_decode())
    if pa.types.is_floating(kind):  # a whole number is written in full, as a column of integers would have it
        whole = cells.cast(pa.float64()).cast(pa.int64(), safe=False)
        text = pc.if_else(np.asarray(cells) == np.asarray(whole), as_text(whole), cells.cast(pa.string()))
        return pc.if_else(np.isnan(cells), "", text)
    if pa.types.is_fixed_size_binary(kind) or kind in (pa.binary(), pa.large_binary()):
        return pa.array([_decoded(cell, kind == pa.binary(16)) if cell else "" for cell in cells.to_pylist()], "string")
    if pa.types.is_timestamp(kind) and kind.tz:  # the moment is the same, and needs no database of zones
        return pc.binary_join_element_wise(cells.view(pa.timestamp(kind.unit)).cast(pa.string()), "Z", "").fill_null("")
    return cells.cast(pa.string()).fill_null("")


def _decoded(cell: bytes, is_uuid: bool) -> str:
    with suppress(UnicodeDecodeError):
        return str(UUID(bytes=cell)) if is_uuid else cell.decode()
    return cell.hex()
