"""Bytes on disk: unpack and decode them as people really save them, and write them atomically."""

import gzip
import io
import json
import os
import re
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import chain, count
from pathlib import Path
from typing import Any
from urllib.parse import quote
from uuid import uuid4

from adversary.common.outputs import note_reading, note_writing
from algorithms.basics.errors import InputError

MAX_FILE_BYTES = 2**31


def read_text(path: Path) -> str:
    return as_utf8(unpack(path)[0], path).decode()


def as_utf8(data: bytes, path: Path) -> bytes:
    """Convert text in UTF-8, UTF-16, UTF-32 or a Western code page to UTF-8 with Unix line ends."""
    if data.startswith((b"PK\x03\x04", b"PAR1", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{path}: it is an Excel, zip or Parquet file, where text is needed.")
    if b"\0" in data or not data.isascii():  # ASCII without zero bytes is already valid UTF-8
        data = _decoded(data).unicode_markup.encode(errors="replace")
    if b"\0" in data:
        raise InputError(f"{path}: it is not a text file, or its encoding is damaged.")
    return data.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in data else data


def _decoded(data: bytes) -> Any:
    """Decode the bytes, guessing their encoding.

    Only ids and headings can be non-ASCII, so guessing the wrong code page changes no result.
    """
    from bs4 import UnicodeDammit

    return UnicodeDammit(data, user_encodings=[json.detect_encoding(data), "cp1252", "latin-1"])


def saved_like(text: str, path: Path) -> bytes:
    """Encode the text with the encoding and line ends of the file at `path`. This is the inverse of `as_utf8`."""
    original = _decoded(unpack(path)[0])
    line_end = re.search(r"\r\n|\r|\n|$", original.unicode_markup)
    mark = "\ufeff" * bool(original.detector.sniffed_encoding)
    return (mark + text.replace("\n", (line_end and line_end[0]) or "\n")).encode(original.original_encoding)


def plain_suffix(path: Path) -> str:
    """Return the file's extension in lower case, ignoring a compression suffix such as .gz."""
    return Path(re.sub(r"\.(gz|bz2|xz|zst|zip)$", "", path.name.lower())).suffix


def unpack(path: Path) -> tuple[bytes, str]:
    """Return the file's content and extension, after unpacking gzip, bz2, xz, Zstandard or a zip of one file."""
    note_reading(path)
    too_large = InputError(f"{path}: it is larger than the limit of {MAX_FILE_BYTES >> 30} GiB.")
    try:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise too_large
        with path.open("rb") as file:
            (stream, name), data = _opened(file, path), io.BytesIO()
            while chunk := stream.read(2**20):
                if data.write(chunk) and data.tell() > MAX_FILE_BYTES:
                    raise too_large
    except InputError:
        raise
    except Exception as error:  # each decompressor has errors of its own
        cause = getattr(error, "strerror", None) or "the packed data is damaged or locked"
        raise InputError(f"{path}: {cause}.") from None
    return data.getvalue(), plain_suffix(name)


def _opened(file: io.BufferedReader, path: Path) -> tuple[Any, Path]:
    from xopen import xopen

    if not file.peek(4).startswith(b"PK\x03\x04"):
        return xopen(file, "rb", threads=0), path
    if plain_suffix(path) in (".xlsx", ".ods"):
        raise InputError(f"{path}: it is an Excel workbook or the like. Save it as CSV.")
    archive = zipfile.ZipFile(file)
    # A Mac adds files of its own.
    names = [name for name in archive.namelist() if not re.search(r"/$|^__MACOSX/|(^|/)\.DS_Store$", name)]
    if len(names) != 1:
        raise InputError(f"{path}: it is a zip of {len(names)} files. Unpack it, and name the one to read.")
    return archive.open(names[0]), Path(names[0])


def unused_path(name: str, path_for: Callable[[str], Path]) -> Path:
    """Return the path for the first of `name`, `name`-2, `name`-3 and so on at which there is no file yet."""
    names = chain([name], (f"{name}-{number}" for number in count(2)))
    return next(path for path in map(path_for, names) if not path.exists())


def write_atomically(path: Path, content: str | bytes) -> None:
    """Write the file so that a reader sees either the old content or the new, and never a part."""
    note_writing(path)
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
    """Yield a temporary path, which is renamed to `path` if the block ends without an error."""
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{uuid4().hex}.tmp")
    try:
        yield temporary
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)


def database_uri(path: Path) -> str:
    return "sqlite:///" + quote(path.as_posix(), safe="/: ")
