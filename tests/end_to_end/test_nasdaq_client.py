"""Two firms trade BHP on the demo venue, through a client library that is not Wattle's."""

import random
from contextlib import closing

from nasdaq_protocols import itch

from tests.end_to_end import books
from tests.marketdata.tape import next_sequence
from tests.support import nasdaq
from tests.support import nasdaq_messages as messages
from tests.support.nasdaq import PositionBooks, build, enter_order, receive
from tests.support.venue import deployed, settings_for
from tests.support.wire import Udp
from wattle.venue.users import DEMO_PASSWORD as PASSWORD


class AsxItchSession(itch.ClientSession):
    """What the library's code generator would write for ASX's messages."""

    @classmethod
    def decode(cls, bytes_):
        return messages.ItchMessage.from_bytes(bytes_)


async def join_through_glimpse(venue):
    """By the library's front door, with nothing of ours in between."""
    remote, picture = (nasdaq.HOST, venue.ports.glimpse(1)), PositionBooks()
    session = await itch.connect_async(remote, "OUCHA1", PASSWORD, "", 1, AsxItchSession)
    try:
        return picture, await picture.load_snapshot(session)
    finally:
        await session.close()


async def answer_to(session, request, token):
    """Passes over the fills of earlier orders."""
    session.send_message(request)
    while True:
        answer = await receive(session)
        named = nasdaq.fields_of(answer)
        is_fill = isinstance(answer, messages.OrderExecuted)
        if not is_fill and token in (
            named.get("order_token"),
            named.get("replacement_order_token"),
        ):
            return answer


async def trade_at_random(sessions, bhp, numbers):
    rng, kinds = random.Random(numbers[0]), set()
    for number in numbers:
        session, side, sign = sessions[number % 2], "BS"[number % 2], (-1, 1)[number % 2]
        token, earlier = f"T{number}", f"T{number - 2}"
        quantity, price = rng.randint(1, 500), 451_000 + sign * rng.randint(-2, 6) * 100
        replacement = build(
            messages.ReplaceOrder,
            existing_order_token=earlier,
            replacement_order_token=token,
            quantity=quantity,
            price=price,
        )
        request, named = rng.choice(
            [
                *[(enter_order(token, bhp, side, quantity, price), token)] * 3,
                (replacement, token),
                (build(messages.CancelOrder, order_token=earlier), earlier),
            ]
        )
        kinds.add(type(await answer_to(session, request, named)))
    assert kinds >= {messages.OrderAccepted, messages.OrderReplaced, messages.OrderCancelled}


async def test_two_firms_trade_bhp_and_every_view_of_the_book_agrees(tmp_path, bus_address):
    async with (
        deployed(settings_for(tmp_path, bus_address)) as venue,
        nasdaq.ouch_session(venue.ports.ouch(1), "OUCHA1", PASSWORD) as buyer,
        nasdaq.ouch_session(venue.ports.ouch(1), "OUCHB1", PASSWORD) as seller,
    ):
        directory, _ = await join_through_glimpse(venue)
        bhp = directory.ids["BHP"]

        bid = await answer_to(buyer, enter_order("BID", bhp, "B", 100, 451_000), "BID")
        offer = await answer_to(seller, enter_order("OFFER", bhp, "S", 60, 450_900), "OFFER")
        bought, sold = await receive(buyer), await receive(seller)
        assert [(each.quantity, each.order_state) for each in (bid, offer)] == [(100, 1), (0, 2)]
        for fill in (bought, sold):
            assert (fill.traded_quantity, fill.trade_price) == (60, 451_000)

        await trade_at_random((buyer, seller), bhp, range(60))
        late, joined_at = await join_through_glimpse(venue)
        await trade_at_random((buyer, seller), bhp, range(60, 120))

        end = await next_sequence(venue)
        with closing(Udp()) as udp:
            day = await udp.rewind_all(venue.ports.rewind(1), "2027030101", end - 1)
        whole, day = PositionBooks(), [AsxItchSession.decode(data)[1] for data in day]
        for message in day:
            whole.apply(message)
        first = next(each for each in day if isinstance(each, messages.ItchOrderExecuted))
        assert (first.order_id, first.executed_quantity) == (bid.order_id, 60)
        assert first.match_event == bought.match_event == sold.match_event

        port = venue.ports.tcp_feed(1)
        async with nasdaq.itch_session(port, "OUCHB1", PASSWORD, sequence=joined_at) as feed:
            for _ in range(joined_at, end):
                late.apply(await receive(feed))

        truth = await books.from_admin(venue, "BHP")
        assert min(map(len, truth)) > 5
        for picture in (whole, late):
            assert books.from_orders(picture.sides[bhp, "B"], picture.sides[bhp, "S"]) == truth
        assert await books.from_command_log(venue, bhp) == truth
