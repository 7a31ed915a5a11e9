"""Enters or cancels one order, and says in plain words what came of it."""

from wattle.client import Book, Books, OuchClient
from wattle.errors import WattleError
from wattle.protocols import ouch
from wattle.protocols.ouch import OrderState, Side, TimeInForce
from wattle.venue.prices import WIRE_UNIT, parse_price
from wattle.venue.rejects import Reject, explain
from wattle.venue.wire_limits import check_price
from wattle_cli.trading import futures_orders
from wattle_cli.trading.outcome import print_accepted, print_fill, print_rest
from wattle_cli.trading.participant import Participant, dollars, is_implied

ANSWER_SECONDS = 10.0
SLIPPAGE_PERCENT = 1
TRIES = 3
"""OUCH has no market order, and prices move between a look at the book and the order's arrival."""


async def enter(
    participant: Participant,
    side: Side,
    symbol: str,
    quantity: int,
    price: str | None,
    time_in_force: TimeInForce,
    account: str | None,
) -> None:
    if price is None and time_in_force is TimeInForce.DAY:
        time_in_force = TimeInForce.FILL_AND_KILL
    if await participant.is_future(symbol):
        await futures_orders.enter(
            participant, side, symbol, quantity, price, time_in_force, account
        )
        return
    if account is not None:
        raise WattleError(f"--account is for ASX 24, and {symbol!r} is not one of its symbols")
    given = None if price is None else _wire_price(price)
    for _ in range(TRIES if given is None else 1):
        partition, book = await participant.find_book(symbol)
        limit = _taking_limit(book, side) if given is None else given
        async with await participant.log_in(partition, side) as client:
            token = await client.enter(
                book.order_book_id, side, quantity, limit, time_in_force=time_in_force
            )
            accepted = await _next_about(client, token)
            if not isinstance(accepted, ouch.OrderAccepted):
                raise _refusal("order", accepted, book)
            user, shown = participant.user_for(side), dollars(accepted.price)
            print_accepted(accepted.order_id, user, side, quantity, book.symbol, shown)
            left = await _report_fills(client, accepted, quantity)
        resting = accepted.order_state == OrderState.ON_BOOK
        print_rest(left, resting=resting)
        if resting or left < quantity or time_in_force is TimeInForce.FILL_OR_KILL:
            break


async def cancel_by_id(participant: Participant, order_id: int) -> None:
    if order_id >= futures_orders.FIRST_ORDER_ID and await participant.futures_partition():
        await futures_orders.cancel_by_id(participant, order_id)
        return

    def look(books: Books) -> tuple[Book, Side] | None:
        for book in books:
            for side, orders in ((Side.BUY, book.bids), (Side.SELL, book.asks)):
                # A bait has the ID of its combination order.
                if any(each.order_id == order_id and not is_implied(each) for each in orders):
                    return book, side
        return None

    partition, (book, side) = await participant.search(look, f"no order {order_id}")
    async with await participant.log_in(partition, side) as client:
        await client.cancel_by_id(book.order_book_id, side, order_id)
        while True:
            answer = await client.receive(ANSWER_SECONDS)
            if isinstance(answer, ouch.OrderRejected):
                raise _refusal("cancellation", answer, book)
            if isinstance(answer, ouch.OrderCancelled) and answer.order_id == order_id:
                break
    print(f"Order {order_id} to {side.name.lower()} {book.symbol} is cancelled.")


def _taking_limit(book: Book, side: Side) -> int:
    """The furthest opposite price that is close to the best. The best still trades first."""
    prices = [order.price for order in (book.asks if side is Side.BUY else book.bids)]
    if not prices:
        missing = "offer" if side is Side.BUY else "bid"
        raise WattleError(f"{book.symbol} has no {missing} to take: give a price")
    slippage = abs(prices[0]) * SLIPPAGE_PERCENT // 100
    return [price for price in prices if abs(price - prices[0]) <= slippage][-1]


def _wire_price(text: str) -> int:
    price = parse_price(text)
    try:
        check_price(price)
    except WattleError as error:
        raise WattleError(f"OUCH cannot carry the price: {error}") from None
    return price // WIRE_UNIT


async def _report_fills(client: OuchClient, accepted: ouch.OrderAccepted, quantity: int) -> int:
    """Order Accepted shows what the immediate fills leave, so it says when the last has come."""
    while quantity > accepted.quantity:
        fill = await _next_about(client, accepted.order_token)
        if not isinstance(fill, ouch.OrderExecuted):
            break  # A fill-or-kill order shows nothing left, whether it was filled or killed.
        if fill.order_book_id != accepted.order_book_id:
            continue  # One leg of a combination's fill.
        print_fill(Side(accepted.side), fill.traded_quantity, dollars(fill.trade_price))
        quantity -= fill.traded_quantity
    return quantity


async def _next_about(client: OuchClient, token: str) -> ouch.Outbound:
    """The session also carries news of the user's other orders."""
    while True:
        message = await client.receive(ANSWER_SECONDS)
        if not isinstance(message, ouch.OrderReplaced) and message.order_token == token:
            return message


def _refusal(request: str, answer: ouch.Outbound, book: Book) -> WattleError:
    if not isinstance(answer, ouch.OrderRejected):
        return WattleError(f"the venue answered the {request} with {answer}")
    code = answer.reject_code
    hint = f": {book.symbol} is in {book.state}" if code == Reject.STATE_FORBIDS else ""
    return WattleError(f"the {request} was rejected: {explain(code)} ({code}){hint}")
