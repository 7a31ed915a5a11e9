"""What the import changed or left out, so that nothing happens in silence."""

from collections import defaultdict
from collections.abc import Iterator

SHOWN_OF_A_KIND = 3
MAX_QUOTED = 80


class Remarks:
    def __init__(self) -> None:
        self._by_kind: defaultdict[str, list[tuple[int, str]]] = defaultdict(list)
        self._by_line: defaultdict[int, list[str]] = defaultdict(list)

    def add(self, kind: str, line: int, text: str) -> None:
        """`kind` is a plural, to follow "and 12 more"."""
        self._by_kind[kind].append((line, text))
        self._by_line[line].append(text)

    def take(self, line: int) -> list[str]:
        return self._by_line.pop(line, [])

    def take_rest(self) -> list[str]:
        lines = sorted(self._by_line)
        return [f"Line {line}: {text}" for line in lines for text in self.take(line)]

    def summary(self, file: object) -> Iterator[str]:
        for kind, remarks in self._by_kind.items():
            yield from (f"{file}:{line}: {text}" for line, text in remarks[:SHOWN_OF_A_KIND])
            if more := len(remarks[SHOWN_OF_A_KIND:]):
                yield f"{file}: and {more:,} more {kind}, each noted in the venue file"


def quoted(text: str) -> str:
    """On one line, with nothing that a terminal or a TOML comment would act on."""
    return repr(text if len(text) <= MAX_QUOTED else text[:MAX_QUOTED] + "...")
