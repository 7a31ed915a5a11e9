"""A venue file as text: decoding it, parsing it, and pointing at a place in it."""

import codecs
import re
import tomllib
import unicodedata
from decimal import Decimal
from importlib.resources.abc import Traversable
from typing import Any

from wattle.errors import WattleError
from wattle.venue.file.faults import Fault, format_path
from wattle.venue.file.lines import key_lines

MAX_FILE_MIB = 16
MAX_FILE_BYTES = MAX_FILE_MIB * 2**20

_ENCODING_ADVICE = "save it as UTF-8, or as UTF-16 with a byte-order mark"
_SYNTAX_ERROR = re.compile(r"(.*) \(at (?:line (\d+), column (\d+)|end of document)\)", re.DOTALL)
_DUPLICATE_ERRORS = ("Cannot overwrite", "Cannot declare", "Duplicate inline table key")
_LOOKALIKES = ("Zs", "Pi", "Pf")
"""Unicode's categories for spaces, and for opening and closing quotes."""


class VenueFileError(WattleError):
    """A venue file cannot be used."""


class Source:
    def __init__(self, file: Traversable) -> None:
        self._name = str(file)
        self._text = self._decode(self._read(file))

    def parse(self) -> dict[str, Any]:
        try:
            return tomllib.loads(self._text, parse_float=Decimal)
        except tomllib.TOMLDecodeError as error:
            raise self._syntax_error(str(error)) from None
        except (ValueError, ArithmeticError):
            raise self._error("the file holds a number that is too long to read") from None
        except RecursionError:
            raise self._error("the file's lists or tables are nested too deeply") from None

    def explain(self, fault: Fault) -> VenueFileError:
        lines = key_lines(self._text)
        place, path = format_path(fault.path), fault.path
        if len(path) > 1 and path[:2] not in lines:
            return self._error(f"{place} (built in): {fault}")
        # A key that is missing has no line, but the entry that lacks it has.
        while path and path not in lines:
            path = path[:-1]
        return self._error(f"{place}: {fault}", lines.get(path))

    def _read(self, file: Traversable) -> bytes:
        try:
            with file.open("rb") as stream:
                data = stream.read(MAX_FILE_BYTES + 1)
        except OSError as error:
            raise self._error(f"cannot read the venue file: {error.strerror}") from None
        if len(data) > MAX_FILE_BYTES:
            raise self._error(f"a venue file is at most {MAX_FILE_MIB} MiB")
        return data

    def _decode(self, data: bytes) -> str:
        marked = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        encoding = "utf-16" if marked else "utf-8"
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            line = data[: error.start].decode(encoding, "replace").count("\n") + 1
            cause = f"the text is not {encoding.upper()}: {_ENCODING_ADVICE}"
            raise self._error(cause, line) from None
        # UTF-32 and unmarked UTF-16 decode without complaint, into text that is half zeros.
        if "\0" in text:
            raise self._error(f"the file holds zero bytes: {_ENCODING_ADVICE}")
        return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")

    def _syntax_error(self, message: str) -> VenueFileError:
        found = _SYNTAX_ERROR.fullmatch(message)
        cause, line, column = found.groups() if found else (message, None, None)
        if cause.startswith(_DUPLICATE_ERRORS):
            cause = "this key or table is given twice"
        elif line and column and (stray := self._lookalike_at(int(line), int(column))):
            # Text pasted from a document brings curly quotes and spaces that look like plain ones.
            cause = f"not valid TOML at column {column}: unexpected {stray}"
        else:
            where = f"at column {column}" if column else "at the end"
            cause = f"not valid TOML {where}: {cause[:1].lower()}{cause[1:]}"
        return self._error(cause, int(line) if line else self._text.rstrip().count("\n") + 1)

    def _lookalike_at(self, line: int, column: int) -> str:
        """The name of the character there, if it is a space or a quote from outside ASCII."""
        character = self._text.split("\n")[line - 1][column - 1 : column]
        if character.isascii() or unicodedata.category(character) not in _LOOKALIKES:
            return ""
        return unicodedata.name(character).lower()

    def _error(self, cause: str, line: int | None = None) -> VenueFileError:
        return VenueFileError(f"{self._name}:{line}: {cause}" if line else f"{self._name}: {cause}")
