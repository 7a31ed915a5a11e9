"""The types that a field can have on the wire.

Each says how `struct` packs it, and gives the Python expressions that convert a value on its way
out and in. `layout` joins those into one encoder and one decoder for each message.
"""

from dataclasses import dataclass
from typing import Annotated, Final, Protocol

UNREADABLE: Final = -1
"""What a `Digits` field decodes to when it holds something other than a number."""


class WireType(Protocol):
    @property
    def name(self) -> str:
        """The type as a field table shows it."""

    @property
    def format(self) -> str:
        """Its `struct` format."""

    def packed(self, value: str) -> str:
        """An expression that turns the expression `value` into what `struct` packs."""

    def unpacked(self, raw: str) -> str:
        """An expression that turns what `struct` unpacked into the field's value."""

    def guard(self, value: str) -> str | None:
        """A condition on `value`, where packing alone would let a bad one through."""

    def complaint(self, value: object) -> str | None:
        """Why this value cannot be sent, if it cannot."""


@dataclass(frozen=True, slots=True)
class Integer:
    """A binary number."""

    name: str
    format: str
    lowest: int
    highest: int

    def packed(self, value: str) -> str:
        return value

    def unpacked(self, raw: str) -> str:
        return raw

    def guard(self, value: str) -> None:
        return None

    def complaint(self, value: object) -> str | None:
        return _range_complaint(value, self.lowest, self.highest)


@dataclass(frozen=True, slots=True)
class Alpha:
    """Latin-1 text, filled with spaces.

    Reading removes spaces from the right and nothing else, so every byte pattern survives a
    round trip. Right-justified text loses them from both ends, as peers disagree on the side.
    """

    size: int
    right_justified: bool = False

    @property
    def name(self) -> str:
        return "alpha"

    @property
    def format(self) -> str:
        return "B" if self.size == 1 else f"{self.size}s"

    def packed(self, value: str) -> str:
        if self.size == 1:
            return f"BYTE_OF[{value}]"
        justify = "rjust" if self.right_justified else "ljust"
        return f"{value}.encode('latin-1').{justify}({self.size})"

    def unpacked(self, raw: str) -> str:
        if self.size == 1:
            return f"LETTER_OF[{raw}]"
        strip = "strip" if self.right_justified else "rstrip"
        return f"{raw}.{strip}(b' ').decode('latin-1')"

    def guard(self, value: str) -> str | None:
        # struct would cut long text short without a word.
        return None if self.size == 1 else f"len({value}) <= {self.size}"

    def complaint(self, value: object) -> str | None:
        # The text itself stays out of the message, since it may be a password.
        if not isinstance(value, str):
            return f"must be text, not {type(value).__name__}"
        if len(value) > self.size:
            return f"has {len(value)} characters, but the field holds {self.size}"
        if any(letter > "\xff" for letter in value):
            return "has a character outside Latin-1"
        return None


@dataclass(frozen=True, slots=True)
class Digits:
    """A number in decimal ASCII, filled with spaces. It is read from either side; blank is 0."""

    size: int
    right_justified: bool = False

    @property
    def name(self) -> str:
        return "digits"

    @property
    def format(self) -> str:
        return f"{self.size}s"

    def packed(self, value: str) -> str:
        return f"b'%{'' if self.right_justified else '-'}{self.size}d' % {value}"

    def unpacked(self, raw: str) -> str:
        return f"read_digits({raw})"

    def guard(self, value: str) -> str:
        return f"isinstance({value}, int) and 0 <= {value} < {10**self.size}"

    def complaint(self, value: object) -> str | None:
        return _range_complaint(value, 0, 10**self.size - 1)


def _range_complaint(value: object, lowest: int, highest: int) -> str | None:
    if isinstance(value, int) and lowest <= value <= highest:
        return None
    return f"must be a whole number from {lowest} to {highest}, not {value!r}"


def _read_digits(raw: bytes) -> int:
    digits = raw.strip(b" ") or b"0"
    return int(digits) if digits.isdigit() else UNREADABLE


# Most text fields are one letter long, and a look-up beats a method call.
_LETTERS: Final = tuple(chr(byte).rstrip(" ") for byte in range(256))

EXPRESSION_NAMES: Final = {
    "LETTER_OF": _LETTERS,
    "BYTE_OF": {letter: byte for byte, letter in enumerate(_LETTERS)} | {" ": ord(" ")},
    "read_digits": _read_digits,
}
"""What the expressions above refer to."""

U8 = Annotated[int, Integer("u8", "B", 0, 2**8 - 1)]
U16 = Annotated[int, Integer("u16", "H", 0, 2**16 - 1)]
U32 = Annotated[int, Integer("u32", "I", 0, 2**32 - 1)]
U64 = Annotated[int, Integer("u64", "Q", 0, 2**64 - 1)]
I32 = Annotated[int, Integer("i32", "i", -(2**31), 2**31 - 1)]
Price = Annotated[int, Integer("price", "i", -(2**31), 2**31 - 1)]
Letter = Annotated[str, Alpha(1)]
