"""The fields that an order carries through the engine only to have them reported."""

from typing import Final

_SEPARATOR: Final = "\x01"  # The one character that no FIX value has.


class OrderText:
    def __init__(self, customer_account: str, secondary_account: str, exchange: str) -> None:
        self.customer_account = customer_account
        self.secondary_account = secondary_account
        self.exchange = exchange

    def pack(self) -> bytes:
        fields = [self.customer_account, self.secondary_account, self.exchange]
        return _SEPARATOR.join(fields).rstrip(_SEPARATOR).encode("latin-1")

    @staticmethod
    def unpack(text: bytes) -> "OrderText":
        fields = [*text.decode("latin-1").split(_SEPARATOR), "", ""]
        return OrderText(fields[0], fields[1], fields[2])
