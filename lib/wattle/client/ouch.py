"""Order entry over OUCH."""

from typing import Self, TypedDict, Unpack

from wattle.client.limits import DEFAULT_LIMITS, Limits
from wattle.client.soup import SoupClient
from wattle.client.stream import MessageStream
from wattle.client.tokens import unique_tokens
from wattle.protocols import ouch


class _AmendableFields(TypedDict, total=False):
    client_account: str
    customer_info: str
    exchange_info: str
    regulatory_data: str
    short_sell_quantity: int
    minimum_acceptable_quantity: int


class _EnterFields(_AmendableFields, total=False):
    time_in_force: int
    clearing_participant: str
    crossing_key: int
    ouch_order_type: str


class OuchClient(MessageStream[ouch.Outbound]):
    """One OUCH session, which reaches one partition.

        async with await OuchClient.connect(host, Ports().ouch(1), username, password) as client:
            token = await client.enter(book_id, "B", 100, 30_000)  # 100 at $3.00
            answer = await client.receive(timeout=5)

    A request does not wait for its answer. Answers are collected in the background, so any number
    of requests may be sent before reading, until `Limits.max_unread` answers are waiting.
    """

    def __init__(self, session: SoupClient) -> None:
        self._soup = session
        self._tokens = unique_tokens()

    @classmethod
    async def connect(
        cls,
        host: str,
        port: int,
        username: str,
        password: str,
        *,
        session: str = "",
        sequence: int = 0,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Self:
        """Log in. `sequence=1` replays the day, and 0 nothing.

        To carry on after a lost connection, pass the old client's `session` and `next_sequence`.
        """
        return cls(
            await SoupClient.connect(
                host, port, username, password, session=session, sequence=sequence, limits=limits
            )
        )

    @property
    def session(self) -> str:
        return self._soup.session

    @property
    def next_sequence(self) -> int:
        return self._soup.next_sequence

    def new_token(self) -> str:
        """A token that no client has used, for a message that the caller builds."""
        return next(self._tokens)

    async def send(self, message: ouch.Inbound) -> None:
        await self._soup.send(message.encode())

    async def enter(
        self,
        order_book_id: int,
        side: str,
        quantity: int,
        price: int,
        **fields: Unpack[_EnterFields],
    ) -> str:
        """Enter an order, by default a limit order for the day, and return its token."""
        token = self.new_token()
        await self.send(
            ouch.EnterOrder(
                order_token=token,
                order_book_id=order_book_id,
                side=side,
                quantity=quantity,
                price=price,
                **fields,
            )
        )
        return token

    async def replace(
        self, token: str, *, quantity: int = 0, price: int = 0, **fields: Unpack[_AmendableFields]
    ) -> str:
        """Amend an order and return its new token. What is left out stays as it is.

        `quantity` is the new total, counting what has already executed.
        """
        replacement = self.new_token()
        await self.send(
            ouch.ReplaceOrder(
                existing_order_token=token,
                replacement_order_token=replacement,
                quantity=quantity,
                price=price,
                **fields,
            )
        )
        return replacement

    async def cancel(self, token: str) -> str:
        """Cancel an order. A cancel has no token of its own, so this returns the one given."""
        await self.send(ouch.CancelOrder(order_token=token))
        return token

    async def cancel_by_id(self, order_book_id: int, side: str, order_id: int) -> None:
        """Cancel any of the firm's OUCH orders on this partition. No token is involved."""
        await self.send(
            ouch.CancelByOrderId(order_book_id=order_book_id, side=side, order_id=order_id)
        )

    async def receive(self, timeout: float | None = None) -> ouch.Outbound:
        return ouch.decode_outbound(await self._soup.receive(timeout))

    async def close(self) -> None:
        """Log out."""
        await self._soup.close()

    def abort(self) -> None:
        self._soup.abort()
