"""FIX's data types, as ASX 24 accepts them, and the `Tag` that gives a field its type."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import Final, Self

from wattle.protocols.fix.values import LARGEST, parse_date

MAX_NUMBER_LENGTH: Final = 40
"""Room for any number with leading or trailing zeros, and a bound on the cost of reading one."""


@dataclass(frozen=True, slots=True)
class DataType:
    """`name` is QuickFIX's, and `form` is what a reject's text says was expected."""

    name: str
    form: str
    matches: Callable[[str], object]
    max_length: int | None = None
    bounds: tuple[int, int] | None = None
    """The lowest and highest values of a type of whole numbers."""


def _whole(name: str, lowest: int, highest: int) -> DataType:
    matches = re.compile("-?[0-9]+").fullmatch
    return DataType(name, "a whole number", matches, MAX_NUMBER_LENGTH, (lowest, highest))


def _decimal(name: str) -> DataType:
    matches = re.compile(r"-?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)").fullmatch
    return DataType(name, "a decimal number", matches, MAX_NUMBER_LENGTH)


def _dated(name: str, form: str, after_date: str) -> DataType:
    has_form = re.compile("[0-9]{8}" + after_date).fullmatch

    def matches(text: str) -> object:
        try:
            return has_form(text) and parse_date(text[:8])
        except ValueError:
            return False

    return DataType(name, form, matches)


STRING: Final = DataType("STRING", "text", len)
EXCHANGE: Final = DataType("EXCHANGE", "a market's code", len)
CURRENCY_CODE: Final = DataType("CURRENCY", "three capitals", re.compile("[A-Z]{3}").fullmatch)
CHAR: Final = DataType("CHAR", "one character", re.compile(".", re.DOTALL).fullmatch)
BOOLEAN: Final = DataType("BOOLEAN", "Y or N", {"Y", "N"}.__contains__)
MULTIPLE_CHAR: Final = DataType(
    "MULTIPLECHARVALUE", "characters with spaces between", re.compile(r"\S(?: \S)*").fullmatch
)
INT: Final = _whole("INT", -(2**31), 2**31 - 1)
LENGTH: Final = _whole("LENGTH", 0, 2**31 - 1)
NUM_IN_GROUP: Final = _whole("NUMINGROUP", 0, 2**31 - 1)
SEQ_NUM: Final = _whole("SEQNUM", 0, LARGEST)
FLOAT: Final = _decimal("FLOAT")
DECIMAL_PRICE: Final = _decimal("PRICE")
QTY: Final = _decimal("QTY")
PERCENTAGE: Final = _decimal("PERCENTAGE")
DATE: Final = _dated("LOCALMKTDATE", "a date, YYYYMMDD", "")
TIMESTAMP: Final = _dated(
    "UTCTIMESTAMP",
    "YYYYMMDD-HH:MM:SS or YYYYMMDD-HH:MM:SS.sss",
    r"-(?:[01][0-9]|2[0-3]):[0-5][0-9]:(?:[0-5][0-9]|60)(?:\.[0-9]{3})?",
)


class Tag(int):
    """A field's number, which also knows the field. It equals, and hashes as, the plain number."""

    name: str
    type: DataType
    max_length: int | None
    codes: tuple[StrEnum, ...]

    def __new__(
        cls,
        number: int,
        name: str,
        data_type: DataType,
        max_length: int | None = None,
        codes: Iterable[StrEnum] = (),
    ) -> Self:
        tag = super().__new__(cls, number)
        tag.name = name
        tag.type = data_type
        tag.max_length = max_length or data_type.max_length
        tag.codes = tuple(codes)
        return tag

    def __reduce__(self) -> tuple[Callable[[int], int], tuple[int]]:
        # A copy of a message needs only the number.
        return int, (int(self),)

    @property
    def label(self) -> str:
        return f"{self.name} ({self})"
