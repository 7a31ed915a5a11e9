"""Finds the line on which each key of a TOML document is written, which tomllib does not keep."""

import re
import tomllib
from collections.abc import Iterator

from wattle.venue.file.faults import KeyPath

_TOKEN = re.compile(
    "|".join(
        (
            r"#[^\n]*",
            r"\n",
            r'"""(?:[^"\\]+|\\.|"(?!""))*+"{3,5}',
            r"'''.*?'{3,5}",
            r'"(?:[^"\\]+|\\.)*+"',
            r"'[^']*'",
            r"[\[\]{},=.]",
            r"[^\s\[\]{},=.#]+",
        )
    ),
    re.DOTALL,
)
_END = ""


def key_lines(text: str) -> dict[KeyPath, int]:
    """The first line that mentions each key path. The text must be valid TOML."""
    return _Scanner(text).scan()


def _tokens(text: str) -> Iterator[tuple[str, int]]:
    line = 1
    for found in _TOKEN.finditer(text):
        token = found.group()
        if not token.startswith("#"):
            yield token, line
        line += token.count("\n")


class _Scanner:
    def __init__(self, text: str) -> None:
        self._tokens = _tokens(text)
        self._token, self._line = next(self._tokens, (_END, 0))
        self._lines: dict[KeyPath, int] = {}
        self._last_position: dict[KeyPath, int] = {}
        """Of each array of tables."""

    def scan(self) -> dict[KeyPath, int]:
        table: KeyPath = ()
        while self._token != _END:
            if self._skip("["):
                table = self._header()
            elif not self._skip("\n"):
                self._pair(table)
        return self._lines

    def _header(self) -> KeyPath:
        is_array = self._skip("[")
        path = self._key(())
        if is_array:
            position = self._last_position[path] = self._last_position.get(path, -1) + 1
            path = self._note((*path, position))
        while self._skip("]"):
            pass
        return path

    def _pair(self, table: KeyPath) -> None:
        path = self._key(table)
        self._skip("=")
        self._value(path)

    def _key(self, path: KeyPath) -> KeyPath:
        while True:
            if path in self._last_position:
                path = (*path, self._last_position[path])
            name = self._token
            if name[0] in "\"'":
                name = tomllib.loads(f"key = {name}")["key"]
            path = self._note((*path, name))
            self._advance()
            if not self._skip("."):
                return path

    def _value(self, path: KeyPath) -> None:
        if self._skip("{"):
            while self._has_item_before("}"):
                self._pair(path)
        elif self._skip("["):
            position = 0
            while self._has_item_before("]"):
                self._value(self._note((*path, position)))
                position += 1
        else:
            while self._token not in (",", "]", "}", "\n", _END):
                self._advance()

    def _has_item_before(self, closer: str) -> bool:
        while self._token in (",", "\n"):
            self._advance()
        return not self._skip(closer)

    def _note(self, path: KeyPath) -> KeyPath:
        self._lines.setdefault(path, self._line)
        return path

    def _skip(self, token: str) -> bool:
        found = self._token == token
        if found:
            self._advance()
        return found

    def _advance(self) -> None:
        self._token, self._line = next(self._tokens, (_END, self._line))
