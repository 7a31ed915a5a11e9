"""Reads a user's text file, however their editor or spreadsheet saved it."""

import codecs
from importlib.resources.abc import Traversable

from wattle.errors import WattleError

_ADVICE = "save it as UTF-8, or as UTF-16 with a byte-order mark"
_MARKS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}


class FileError(WattleError):
    """A user's file cannot be used. It reads as `NAME:LINE: cause`."""

    def __init__(self, file: object, cause: str, line: int | None = None) -> None:
        super().__init__(f"{file}:{line}: {cause}" if line else f"{file}: {cause}")
        self.line = line


class EncodingError(FileError):
    """A file holds bytes that its encoding does not have."""


def read_text(file: Traversable, kind: str, max_mib: int) -> str:
    """A file's text, with no byte-order mark and with `\\n` for every line end.

    `kind` is for messages, as in "a scenario file is at most 1 MiB".
    """
    return decode_text(file, read_bytes(file, kind, max_mib))


def read_bytes(file: Traversable, kind: str, max_mib: int) -> bytes:
    """Reads no further than the limit, so that a huge or endless file is refused at once."""
    limit = max_mib * 2**20
    try:
        with file.open("rb") as stream:
            data = stream.read(limit + 1)
    except OSError as error:
        raise FileError(file, f"cannot read the {kind}: {error.strerror}") from None
    if len(data) > limit:
        raise FileError(file, f"a {kind} is at most {max_mib} MiB")
    return data


def marked_encoding(data: bytes) -> str | None:
    return next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)


def decode_text(file: object, data: bytes, encoding: str | None = None) -> str:
    """With no encoding given, a byte-order mark decides, and without one it is UTF-8."""
    encoding = encoding or marked_encoding(data) or "utf-8"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = _unix_lines(data[: error.start].decode(encoding, "replace")).count("\n") + 1
        raise EncodingError(file, f"the text is not {encoding.upper()}: {_ADVICE}", line) from None
    except (LookupError, ValueError):
        raise FileError(file, f"there is no text encoding {encoding!r}") from None
    # UTF-32 and unmarked UTF-16 decode without complaint, into text that is half zeros.
    if "\0" in text:
        raise FileError(file, f"the file holds zero bytes: {_ADVICE}")
    return _unix_lines(text.lstrip("\ufeff"))


def _unix_lines(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")
