"""Cells of a typed column as text that keeps their values. Arrow's own cast loses some, and refuses others."""

from typing import Any
from uuid import UUID

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

UUID_BYTES = 16


def as_text(cells: Any) -> Any:
    """A missing value gives an empty cell."""
    kind = cells.type
    if isinstance(kind, pa.BaseExtensionType):
        return as_text(cells.storage)
    if pa.types.is_dictionary(kind):
        return as_text(cells.dictionary_decode())
    if pa.types.is_floating(kind):
        return _floats(cells)
    if pa.types.is_fixed_size_binary(kind) or pa.types.is_binary(kind) or pa.types.is_large_binary(kind):
        is_uuid = kind == pa.binary(UUID_BYTES)
        return pa.array([_bytes(cell, is_uuid) for cell in cells.to_pylist()], pa.string())
    if pa.types.is_duration(kind):
        cells = cells.cast(pa.int64())
    elif pa.types.is_timestamp(kind) and kind.tz:  # the moment is the same, and needs no database of zones
        plain = cells.cast(pa.int64()).cast(pa.timestamp(kind.unit)).cast(pa.string())
        return pc.binary_join_element_wise(plain, "Z", "").fill_null("")
    return cells.cast(pa.string()).fill_null("")


def type_facts(cells: Any) -> dict[str, Any]:
    """Return the fields of a `Column` that follow from its type: the ticks of a time, or the limits of an integer."""
    if pa.types.is_timestamp(kind := cells.type) or pa.types.is_duration(kind):
        return {"ticks": cells.cast(pa.int64()).fill_null(0).to_numpy().astype(np.float64), "tick_unit": kind.unit}
    return {"limits": (np.iinfo(str(kind)).min, np.iinfo(str(kind)).max)} if pa.types.is_integer(kind) else {}


def _floats(cells: Any) -> Any:
    """A whole number is written in full, as a column of integers would have it."""
    values = cells.to_numpy(zero_copy_only=False).astype(np.float64)
    is_whole = (values == np.floor(values)) & (np.abs(values) < 2**63)
    text = (cells if cells.type.bit_width > 16 else pa.array(values)).cast(pa.string())
    if is_whole.any():
        text = pc.if_else(is_whole, pa.array(np.where(is_whole, values, 0).astype(np.int64)).cast(pa.string()), text)
    return pc.if_else(np.isnan(values), "", text)


def _bytes(cell: bytes | None, is_uuid: bool) -> str:
    if cell is None:
        return ""
    try:
        return str(UUID(bytes=cell)) if is_uuid else cell.decode()
    except UnicodeDecodeError:
        return cell.hex()
