"""The base of the record classes that are generated from the protobuf schemas."""

from typing import ClassVar

from mypy_extensions import mypyc_attr

from wattle.errors import WattleError

FORMAT = 1
"""The version of everything that Wattle writes to the bus."""


class RecordError(WattleError):
    """Stored bytes are damaged, or are of a format that this release does not know."""


@mypyc_attr(acyclic=True)
class Record:
    """A protobuf message as a plain object, which compiled code builds and reads at C speed."""

    __slots__ = ()
    FIELDS: ClassVar[tuple[str, ...]] = ()

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and all(
            getattr(self, name) == getattr(other, name) for name in self.FIELDS
        )

    def __repr__(self) -> str:
        values = [(name, getattr(self, name)) for name in self.FIELDS]
        shown = ", ".join(f"{name}={value!r}" for name, value in values if value)
        return f"{type(self).__name__}({shown})"


def check_format(version: int) -> None:
    if version != FORMAT:
        raise RecordError(
            f"the log holds a record of format {version}, and this release reads format {FORMAT}"
        )
