"""Bytes on disk: unpack and decode them as people really save them, and write them atomically."""

import codecs
import gzip
import io
import os
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote
from uuid import uuid4

from algorithms.errors import InputError, unknown_name

MAX_FILE_BYTES = 2**31
PICTURE_SUFFIXES = ".png", ".svg", ".pdf"
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def open_text(path: Path, newline: str | None = None) -> io.TextIOWrapper:
    data = _read_bytes(path)
    return io.TextIOWrapper(io.BytesIO(data), _encoding(data, path), newline=newline)


def read_text(path: Path) -> str:
    return open_text(path).read()


def plain_suffix(path: Path) -> str:
    """The extension in lower case, without .gz."""
    return Path(path.name.lower().removesuffix(".gz")).suffix


def _read_bytes(path: Path) -> bytes:
    too_large = InputError(f"{path}: it is larger than the limit of {MAX_FILE_BYTES >> 30} GiB.")
    try:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise too_large
        with path.open("rb") as file:
            stream = gzip.GzipFile(fileobj=file) if file.peek(2)[:2] == b"\x1f\x8b" else file
            data = io.BytesIO()
            while chunk := stream.read(2**20):
                if data.write(chunk) and data.tell() > MAX_FILE_BYTES:
                    raise too_large
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise InputError(f"{path}: the gzip data is damaged ({error}).") from None
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}.") from None
    return data.getvalue()


def _encoding(data: bytes, path: Path) -> str:
    head = data[:200]
    if head.startswith((b"PK\x03\x04", b"PAR1", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{path}: it is a zip, Excel or Parquet file. Save it as CSV.")
    candidates = [name for mark, name in BYTE_ORDER_MARKS.items() if head.startswith(mark)][:1]
    if not candidates and head.count(0) > len(head) // 3:
        candidates = ["utf-16-be" if head[0::2].count(0) > head[1::2].count(0) else "utf-16-le"]
    if not candidates and 0 not in data:
        # Only ids and headings can be other than ASCII, so a wrong code page changes no result.
        candidates = ["utf-8", "cp1252", "latin-1"]
    for name in candidates:
        try:
            data.decode(name)
        except UnicodeDecodeError as error:
            if name == "utf-8" and _is_mostly_utf8(data):
                line = data.count(b"\n", 0, error.start) + 1
                raise InputError(f"{path}, line {line}: a byte is not UTF-8, unlike the rest.") from None
            continue
        return name
    raise InputError(f"{path}: it is not a text file, or its encoding is damaged.")


def _is_mostly_utf8(data: bytes) -> bool:
    text = data.decode(errors="replace")
    return len(text) - len(text.encode("ascii", "ignore")) >= 2 * text.count("\ufffd")


def require_writable(out: str | Path | None = None, plot: str | Path | None = None) -> None:
    """Refuse a bad destination before the work, not after it."""
    if plot and Path(plot).suffix.lower() not in PICTURE_SUFFIXES:
        raise unknown_name("picture format", Path(plot).suffix, PICTURE_SUFFIXES)
    for path in (Path(name) for name in (out, plot) if name is not None):
        folder = next((parent for parent in path.absolute().parents if parent.exists()), path)
        if path.is_dir() or not folder.is_dir() or not os.access(folder, os.W_OK | os.X_OK):
            raise InputError(f"{path}: no file can be written there.")


def write_atomically(path: Path, content: str | bytes) -> None:
    """A reader sees the old file or the new one, never a part."""
    data = content.encode(errors="backslashreplace") if isinstance(content, str) else content
    if path.exists() and not path.is_file():  # a device or a pipe must not be replaced
        path.write_bytes(data)
        return
    with replacing(path) as temporary, temporary.open("wb") as file:
        file.write(gzip.compress(data, mtime=0) if path.suffix == ".gz" else data)
        file.flush()
        os.fsync(file.fileno())


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A temporary path, which becomes `path` if the block ends well."""
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{uuid4().hex}.tmp")
    try:
        yield temporary
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)


def database_uri(path: Path) -> str:
    return "sqlite:///" + quote(path.as_posix(), safe="/: ")
