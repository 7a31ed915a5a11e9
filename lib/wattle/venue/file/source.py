"""A venue file as text: parsing it, and pointing at a place in it."""

import re
import tomllib
import unicodedata
from decimal import Decimal
from importlib.resources.abc import Traversable
from typing import Any

from wattle.text_file import FileError, read_text
from wattle.venue.file.faults import Fault, KeyPath, format_path
from wattle.venue.file.lines import key_lines

MAX_FILE_MIB = 16
MAX_FILE_BYTES = MAX_FILE_MIB * 2**20

_SYNTAX_ERROR = re.compile(r"(.*) \(at (?:line (\d+), column (\d+)|end of document)\)", re.DOTALL)
_DUPLICATE_ERRORS = ("Cannot overwrite", "Cannot declare", "Duplicate inline table key")
_LOOKALIKES = ("Zs", "Pi", "Pf")
"""Unicode's categories for spaces, and for opening and closing quotes."""


class Source:
    def __init__(
        self, file: Traversable, kind: str = "venue file", max_mib: int = MAX_FILE_MIB
    ) -> None:
        self._name = str(file)
        self._text = read_text(file, kind, max_mib)

    def parse(self) -> dict[str, Any]:
        try:
            return tomllib.loads(self._text, parse_float=Decimal)
        except tomllib.TOMLDecodeError as error:
            raise self._syntax_error(str(error)) from None
        except (ValueError, ArithmeticError):
            raise self._error("the file holds a number that is too long to read") from None
        except RecursionError:
            raise self._error("the file's lists or tables are nested too deeply") from None

    def lines(self) -> dict[KeyPath, int]:
        return key_lines(self._text)

    def explain(self, fault: Fault) -> FileError:
        lines = self.lines()
        place, path = format_path(fault.path), fault.path
        if len(path) > 1 and path[:2] not in lines:
            return self._error(f"{place} (built in): {fault}")
        # A key that is missing has no line, but the entry that lacks it has.
        while path and path not in lines:
            path = path[:-1]
        return self._error(f"{place}: {fault}", lines.get(path))

    def _syntax_error(self, message: str) -> FileError:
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

    def _error(self, cause: str, line: int | None = None) -> FileError:
        return FileError(self._name, cause, line)
