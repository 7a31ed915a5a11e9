"""What each step of decoding passes on."""

from dataclasses import dataclass
from typing import Final

Record = dict[str, object]
"""One message, ready to be written as JSON."""

MASK: Final = "***"


@dataclass(frozen=True, slots=True)
class Damage:
    """Something that could not be decoded. Decoding goes on after it."""

    text: str

    def at(self, place: str) -> "Damage":
        return Damage(f"{place}: {self.text}")


Finding = Record | Damage
