"""Bytes on disk: unpack and decode them as people really save them, and write them atomically."""

import bz2
import codecs
import gzip
import io
import lzma
import os
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import quote
from uuid import uuid4

from adversary.common.outputs import note_reading, note_writing
from algorithms.basics.errors import InputError

MAX_FILE_BYTES = 2**31
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def read_text(path: Path) -> str:
    return as_utf8(unpack(path)[0], path).decode()


def as_utf8(data: bytes, path: Path) -> bytes:
    """Text in any encoding that people save, as UTF-8 with plain line ends."""
    if (encoding := _encoding(data, path)) != "utf-8":
        data = data.decode(encoding).encode()
    return data.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in data else data


def saved_like(text: str, path: Path) -> bytes:
    """The inverse of `as_utf8`: in the encoding and with the line ends of that file."""
    data = unpack(path)[0]
    encoding = _encoding(data, path)
    line_end = re.search(r"\r\n|\r|\n|$", data[:100_000].decode(encoding, "ignore"))
    return text.replace("\n", (line_end and line_end[0]) or "\n").encode(encoding)


def plain_suffix(path: Path) -> str:
    """The extension in lower case, without that of a container."""
    return Path(re.sub(r"\.(gz|bz2|xz|zip)$", "", path.name.lower())).suffix


def unpack(path: Path) -> tuple[bytes, str]:
    """The content, out of gzip, bz2, xz or a zip of one file, and the extension of its name."""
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
    except (EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, RuntimeError, OSError) as error:
        cause = getattr(error, "strerror", None) or "the packed data is damaged or locked"
        raise InputError(f"{path}: {cause}.") from None
    return data.getvalue(), plain_suffix(name)


def _opened(file: io.BufferedReader, path: Path) -> tuple[Any, Path]:
    head = file.peek(10)
    if head.startswith(b"PK\x03\x04"):
        if plain_suffix(path) in (".xlsx", ".ods"):
            raise InputError(f"{path}: it is an Excel workbook or the like. Save it as CSV.")
        archive = zipfile.ZipFile(file)
        # A Mac adds files of its own.
        names = [name for name in archive.namelist() if not re.search(r"/$|^__MACOSX/|(^|/)\.DS_Store$", name)]
        if len(names) != 1:
            raise InputError(f"{path}: it is a zip of {len(names)} files. Unpack it, and name the one to read.")
        return archive.open(names[0]), Path(names[0])
    for magic, container in ((rb"\x1f\x8b", gzip), (rb"BZh\d(1AY&SY|\x17rE8P)", bz2), (rb"\xfd7zXZ\x00", lzma)):
        if re.match(magic, head):
            return container.open(file), path
    return file, path


def _encoding(data: bytes, path: Path) -> str:
    head = data[:200]
    if head.startswith((b"PK\x03\x04", b"PAR1", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{path}: it is an Excel, zip or Parquet file, where text is needed.")
    candidates = [name for mark, name in BYTE_ORDER_MARKS.items() if head.startswith(mark)][:1]
    if not candidates and head.count(0) > len(head) // 3:
        candidates = ["utf-16-be" if head[0::2].count(0) > head[1::2].count(0) else "utf-16-le"]
    if not candidates and 0 not in data:
        # Only ids and headings can be other than ASCII, so a wrong code page changes no result.
        candidates = ["utf-8", "cp1252", "latin-1"]
    for name in candidates:
        try:
            if not (name == "utf-8" and data.isascii()) and "\0" in data.decode(name):
                break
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


def write_atomically(path: Path, content: str | bytes) -> None:
    """A reader sees the old file or the new one, never a part."""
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
