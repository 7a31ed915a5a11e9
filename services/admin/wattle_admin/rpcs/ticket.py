"""The operator's order ticket. It logs in for each order, under a name that no user can have."""

import asyncio
import heapq
import uuid
from collections import Counter

from wattle.v1 import ticket_pb2 as api
from wattle.v1.commands import Enter, Login, Logout, Transaction
from wattle.v1.events import (
    Answered,
    Executed,
    LoggedIn,
    LoggedOut,
    LoginRefused,
    OrderEvent,
    OrderUpdate,
)
from wattle.v1.futures import Ticket
from wattle.v1.orders import Side, Terms, Validity
from wattle.v1.reference import Profile, Protocol
from wattle.venue import client_text
from wattle.venue.catalogue import Instrument
from wattle.venue.prices import format_price, parse_price
from wattle.venue.reject_causes import in_plain_words
from wattle.venue.wire_limits import check_price, check_text
from wattle_admin.desk import ANSWER_SECONDS, Desk
from wattle_admin.errors import Invalid, Refused, Unavailable
from wattle_admin.projection.venue import Exchange
from wattle_admin.rpcs.fields import exchange_of_firm, find_instrument, read_choice
from wattle_admin.rpcs.orders import describe_order

USER_PREFIX = "UI."
ACCOUNT = "CONSOLE"
CLIENT_ACCOUNT = 1
VALIDITIES = (Validity.DAY, Validity.FILL_AND_KILL, Validity.FILL_OR_KILL)
MAX_TEXT = client_text.CUSTOMER_INFO.stop - client_text.CUSTOMER_INFO.start
MAX_QUANTITY = 2**53
"""Far above any book's own maximum, and still exact in a browser."""
MAX_LISTED = 200


async def list_firms(desk: Desk, _: api.ListFirmsRequest) -> api.ListFirmsResponse:
    return api.ListFirmsResponse(
        firms=[
            api.FirmInfo(number=firm.number, name=firm.name, asx24=exchange is Exchange.ASX_24)
            for exchange, catalogue in desk.venue.catalogues.items()
            for firm in catalogue.participants.values()
        ]
    )


async def list_open_orders(
    desk: Desk, request: api.ListOpenOrdersRequest
) -> api.ListOpenOrdersResponse:
    if request.HasField("symbol"):
        instrument = find_instrument(desk, request.symbol)
        books = desk.venue.partitions[instrument.partition].orders.resting
        orders = list(books.get(instrument.series.book_id, {}).values())
    else:
        orders = [
            order
            for partition in desk.venue.partitions.values()
            for book in partition.orders.resting.values()
            for order in book.values()
            if order.owner.startswith(USER_PREFIX)
        ]
    newest = heapq.nlargest(MAX_LISTED, orders, key=lambda order: (order.time, order.order_id))
    return api.ListOpenOrdersResponse(
        orders=[api.OpenOrder(order=describe_order(desk, o), text=_text_of(o)) for o in newest],
        omitted=len(orders) - len(newest),
    )


async def enter_order(desk: Desk, request: api.EnterOrderRequest) -> api.EnterOrderResponse:
    instrument = find_instrument(desk, request.symbol)
    on = desk.venue.exchange_of(instrument)
    if exchange_of_firm(desk, request.firm) is not on:
        raise Invalid(f"firm {request.firm} is not on the exchange of {instrument.series.symbol}")
    order = _read_order(request, instrument, on)
    if instrument.partition in desk.paused():
        raise Refused(f"partition {instrument.partition} is paused by a fault")
    protocol = Protocol.FIX if on is Exchange.ASX_24 else Protocol.OI
    profile = Profile(f"{USER_PREFIX}{request.firm}", request.firm, protocol, accounts=[ACCOUNT])
    answer, fills = await _Visit(desk, instrument.partition).enter(profile, order)
    await desk.catch_up()
    if answer.code:
        return api.EnterOrderResponse(reject_code=answer.code, reason=in_plain_words(answer.code))
    traded: Counter[int] = Counter()
    for fill in fills:
        if fill.order_id == answer.order_id and not fill.leg:
            traded[fill.price] += fill.quantity
    resting = desk.venue.partitions[instrument.partition].orders.resting[order.book_id]
    return api.EnterOrderResponse(
        order_id=answer.order_id,
        fills=[api.FillInfo(quantity=n, price=format_price(at)) for at, n in traded.items()],
        resting=resting[answer.order_id].quantity if answer.order_id in resting else 0,
    )


def _read_order(request: api.EnterOrderRequest, instrument: Instrument, on: Exchange) -> Enter:
    side, validity = read_choice(Side, request.side), read_choice(Validity, request.validity)
    if side is Side.NONE:
        raise Invalid("give a side")
    if validity not in VALIDITIES:
        raise Invalid("the ticket's orders are for the day, fill and kill, or fill or kill")
    if request.quantity > MAX_QUANTITY:
        raise Invalid(f"a quantity is at most {MAX_QUANTITY:,}")
    check_text(request.text, MAX_TEXT)
    order = Enter(
        book_id=instrument.series.book_id,
        side=side,
        quantity=request.quantity,
        price=parse_price(request.price),
        validity=validity,
    )
    if on is Exchange.ASX_24:
        order.token, order.text = uuid.uuid4().hex, request.text.encode("latin-1")
        order.terms = Terms(ticket=Ticket(account=ACCOUNT, account_type=CLIENT_ACCOUNT))
    else:
        check_price(order.price)
        order.text = client_text.pack(ACCOUNT, request.text, "", "", "", "")
    return order


def _text_of(order: OrderUpdate) -> str:
    if order.terms is not None and order.terms.ticket is not None:
        fields = order.text.decode("latin-1").split("\x01")[:2]
    else:
        fields = list(client_text.unpack(order.text)[:2])
    own = order.owner.startswith(USER_PREFIX)
    texts = (field.strip(" \0") for field in fields)
    return " ".join(text for text in texts if text and not (own and text == ACCOUNT))


class _Visit:
    """One login, one order and one logout. If this process dies between them, the lease lapses."""

    def __init__(self, desk: Desk, partition: int) -> None:
        self._desk = desk
        self._number = partition
        self._gateway = f"ticket-{uuid.uuid4().hex[:12]}"
        self._runs: asyncio.Queue[list[OrderEvent]] = asyncio.Queue()
        self._epoch = 0

    async def enter(self, profile: Profile, order: Enter) -> tuple[Answered, list[Executed]]:
        partition = self._desk.venue.partitions[self._number]
        try:
            # A second login under the name would end the first.
            async with asyncio.timeout(ANSWER_SECONDS), partition.ticket_turn:
                partition.watcher = self._runs.put_nowait
                try:
                    return await self._converse(profile, order)
                finally:
                    partition.watcher = None
        except TimeoutError:
            fate = "will be entered once matching runs" if self._epoch else "was not sent"
            raise Unavailable(
                f"partition {self._number} did not answer within {ANSWER_SECONDS:g} s: "
                f"the order {fate}"
            ) from None

    async def _converse(self, profile: Profile, order: Enter) -> tuple[Answered, list[Executed]]:
        await self._desk.send(self._number, [Login(profile, self._gateway)])
        fills: list[Executed] = []
        while True:
            for event in await self._runs.get():
                match event:
                    case LoginRefused(gateway=self._gateway):
                        raise Refused("the exchange is closed, and takes no logins")
                    case LoggedIn(gateway=self._gateway, epoch=epoch):
                        self._epoch = epoch
                        request = Transaction(epoch, 1, action=order)
                        await self._desk.send(self._number, [request, Logout(epoch, True)])
                    case Executed(owner=profile.name):
                        fills.append(event)
                    case Answered(epoch=self._epoch) if self._epoch:
                        return event, fills
                    case LoggedOut(epoch=self._epoch):
                        raise Unavailable("the ticket's login ended too soon: try again")
