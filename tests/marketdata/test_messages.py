"""Which ITCH messages each event gives."""

import random

import pytest

from tests.marketdata.tape import Tape, brief, letters
from tests.support.small import NOW, SECOND, cancel, order, replace
from wattle.client import Books
from wattle.protocols import itch
from wattle.v1.commands import Enter, SetClock
from wattle.v1.events import OrderUpdate
from wattle.v1.orders import Side, Terms
from wattle.v1.reference import ClockSetting

NO_PRICE = -(2**31)


async def buy(trader, *details, **fields):
    return (await trader.buy(*details, **fields))[0].order_id


async def sell(trader, *details, **fields):
    return (await trader.sell(*details, **fields))[0].order_id


async def special_sell(venue, quantity, **terms):
    """At $3.00, with terms that OUCH cannot give."""
    epoch = await venue.log_in_elsewhere(103)
    entry = Enter(epoch, "SPECIAL", 0, venue.book, Side.SELL, quantity, 3_000_000)
    entry.terms = Terms(**terms)
    await venue.command(entry)
    return (await venue.event(OrderUpdate, token="SPECIAL")).order_id


async def test_the_day_starts_with_each_book_its_ticks_and_its_state(venue):
    messages = await Tape(venue).read()
    assert letters(messages) == "TS" + "RLLLO" * 2
    book = venue.book
    assert messages[:7] == [
        itch.Seconds(second=NOW // SECOND),
        itch.SystemEvent(event_code="O"),
        itch.OrderBookDirectory(
            order_book_id=book,
            symbol="TST1",
            long_name="TEST SHARE 1",
            financial_product=5,
            trading_currency="AUD",
            price_decimals=2,
            nominal_value_decimals=0,
            odd_lot_size=0,
            round_lot_size=1,
            block_lot_size=0,
            nominal_value=0,
        ),
        itch.TickSize(order_book_id=book, tick_size=10, price_from=10, price_to=990),
        itch.TickSize(order_book_id=book, tick_size=50, price_from=1000, price_to=19990),
        itch.TickSize(order_book_id=book, tick_size=100, price_from=20000, price_to=2147483600),
        itch.OrderBookState(order_book_id=book, state_name="OPEN"),
    ]
    assert (messages[7].symbol, messages[7].financial_product) == ("TSTWOA", 1)


async def test_only_a_second_with_traffic_gets_a_seconds_message(venue, alice, tape):
    for offset in (700, 999_999_900, 5 * SECOND, 9 * SECOND + 100):
        await venue.change(SetClock(ClockSetting(0, NOW + offset, speed=0)))
        if offset != 5 * SECOND:
            await alice.buy(1, 30000)
    first, second, seconds, third = await tape.read()
    assert seconds == itch.Seconds(second=NOW // SECOND + 9)
    assert [each.nanoseconds for each in (first, second, third)] == [700, 999_999_900, 100]


async def test_a_position_counts_the_whole_side(alice, tape):
    for price in (26100, 26100, 25900, 25900, 26100, 26200):
        await alice.buy(1, price)
    for price in (27000, 26900, 27000):
        await alice.sell(1, price)
    assert [each.order_book_position for each in await tape.read()] == [1, 2, 3, 4, 3, 1, 1, 1, 3]


async def test_positions_keep_a_random_book_in_price_order(venue, alice, tape):
    rng, requests = random.Random(1), []
    for number in range(1500):
        side, quantity = rng.choice("BS"), rng.randint(1, 50)
        price = 30000 + rng.randint(-3, 15) * (100 if side == "S" else -100)
        target, token = f"T{rng.randint(0, number)}", f"T{number}"
        entry = order(venue.book, side, quantity, price, token)
        amendment = replace(target, token, quantity=quantity, price=rng.choice([0, price]))
        requests.append(rng.choice([entry, entry, amendment, cancel(target)]))
    await alice.ask(*requests)

    books = Books()
    for message in await Tape(venue).read():
        books.apply(message)
        if "TST1" in books:
            bids, asks = books["TST1"].bids, books["TST1"].asks
            prices = [each.price for each in bids[::-1] + asks]
            assert prices == sorted(prices)
    late = (await venue.books())["TST1"]
    assert (late.bids, late.asks) == (bids, asks)
    assert min(len(bids), len(asks), len(books["TST1"].trades)) > 20


async def test_an_order_and_its_fill_carry_the_ids_that_ouch_gave(venue, alice, bob, tape):
    resting = await sell(bob, 100, 30000)
    _, fill = await alice.buy(40, 30100)
    key = {"order_id": resting, "order_book_id": venue.book, "side": "S"}
    assert await tape.read() == [
        itch.AddOrder(
            **key,
            order_book_position=1,
            quantity=100,
            price=30000,
            exchange_order_type=0,
            lot_type=2,
        ),
        itch.OrderExecuted(
            **key,
            executed_quantity=40,
            match_event=fill.match_event,
            match_group=1,
            participant_id_owner="",
            participant_id_counterparty="",
        ),
    ]


async def test_a_warrant_shows_its_brokers(venue, alice, bob, tape):
    warrant = venue.ids["TSTWOA"]
    await bob.ask(order(warrant, "S", 100, 5000, "T1"), replace("T1", "T2", quantity=90))
    await alice.ask(order(warrant, "B", 40, 5000))
    added, _, again, fill = messages = await tape.read()
    assert letters(messages) == "FDFE"
    assert (added.participant_id, again.participant_id) == ("AU102", "AU102")
    assert (fill.participant_id_owner, fill.participant_id_counterparty) == ("AU102", "AU101")


async def test_an_incoming_order_shows_only_what_rests(alice, bob, tape):
    first, second = await sell(bob, 10, 30000), await sell(bob, 20, 30100)
    await tape.read()
    incoming = await buy(alice, 35, 30100)
    assert await tape.brief() == [("E", first, 10), ("E", second, 20), ("A", incoming, 1, 5, 30100)]


async def test_immediate_orders_show_only_their_fills(alice, bob, tape):
    resting = await sell(bob, 10, 30000)
    await tape.read()
    await alice.buy(11, 30000, time_in_force=4)
    await alice.buy(11, 30000, time_in_force=3)
    assert await tape.brief() == [("E", resting, 10)]


async def test_an_amendment_is_a_delete_and_an_add(alice, bob, tape):
    mine, _ = await buy(alice, 100, 30000, "T1"), await buy(alice, 100, 30000)
    offer = await sell(bob, 30, 30200)
    await tape.read()
    for number, (change, expected) in enumerate(
        [
            ({"client_account": "UNSEEN"}, []),
            ({"quantity": 90}, [("D", mine), ("A", mine, 1, 90, 30000)]),
            ({"quantity": 95}, [("D", mine), ("A", mine, 2, 95, 30000)]),
            ({"price": 30100}, [("D", mine), ("A", mine, 1, 95, 30100)]),
            ({"price": 30200}, [("D", mine), ("E", offer, 30), ("A", mine, 1, 65, 30200)]),
            ({"quantity": 30}, [("D", mine)]),
        ]
    ):
        await alice.ask(replace("T1", f"R{number}", **change))
        assert await tape.brief() == expected, change


async def test_a_cancel_or_an_inactivation_is_one_delete(venue, alice, tape):
    first, second = await buy(alice, 10, 30000, "T1"), await buy(alice, 10, 30000, "T2")
    await tape.read()
    await alice.ask(cancel("T1"))
    await venue.set_state("SUSPEND", purge=True)
    await alice.ask(cancel("T2"))
    assert await tape.brief() == [("D", first), ("D", second), ("O", "SUSPEND")]


async def test_short_sales_and_sweeps_look_plain(venue, alice, tape):
    await alice.ask(order(venue.book, "T", 10, 30100, short_sell_quantity=10))
    await alice.sell(10, 30100, ouch_order_type="S")
    assert [(each.side, each.exchange_order_type) for each in await tape.read()] == [("S", 0)] * 2


async def test_price_stabilisation_is_flagged(venue, tape):
    await special_sell(venue, 10, stabilisation=True)
    assert [each.exchange_order_type for each in await tape.read()] == [8]


async def test_an_undisclosed_order_trades_in_secret_until_it_is_small(venue, alice, tape):
    hidden = await special_sell(venue, 1_000_000, undisclosed=True)
    [added] = await tape.read()
    assert (added.quantity, added.price, added.exchange_order_type) == (0, 30000, 32)

    _, fill = await alice.buy(1000, 30000)
    assert await tape.read() == [
        itch.Trade(
            match_event=fill.match_event,
            match_group=1,
            side="",
            quantity=1000,
            order_book_id=venue.book,
            trade_price=30000,
            printable="Y",
            occurred_at_cross="N",
        )
    ]
    await alice.buy(998_000, 30000)
    messages = await tape.read()
    assert brief(messages) == [("P", 998_000, 30000), ("U", hidden, 1, 1000)]
    assert messages[1].exchange_order_type == 0


async def test_an_undisclosed_order_that_trades_out_is_deleted(venue, alice, tape):
    hidden = await special_sell(venue, 1_000_000, undisclosed=True)
    await tape.read()
    await alice.buy(1_000_000, 30000)
    assert await tape.brief() == [("P", 1_000_000, 30000), ("D", hidden)]


async def test_an_iceberg_alone_at_its_price(venue, alice, tape):
    iceberg = await special_sell(venue, 5000, peak=1000)
    assert await tape.brief() == [("A", iceberg, 1, 1000, 30000)]
    for quantity, expected in [
        (1000, [("P", 1000, 30000)]),
        (400, [("E", iceberg, 400)]),
        (600, [("D", iceberg), ("P", 600, 30000), ("A", iceberg, 1, 1000, 30000)]),
        (3000, [("P", 3000, 30000), ("D", iceberg)]),
    ]:
        await alice.buy(quantity, 30000)
        assert await tape.brief() == expected, quantity


async def test_a_refreshed_iceberg_goes_to_the_back(venue, alice, bob, tape):
    iceberg = await special_sell(venue, 5000, peak=1000)
    behind = await sell(bob, 500, 30000)
    await tape.read()
    await alice.buy(1200, 30000)
    assert await tape.brief() == [
        ("D", iceberg),
        ("P", 1000, 30000),
        ("E", behind, 200),
        ("A", iceberg, 2, 1000, 30000),
    ]


async def test_centre_point_shows_its_trades_and_never_its_orders(alice, bob, tape):
    await bob.buy(100, 30000)
    await bob.sell(100, 30100)
    await tape.read()
    await bob.sell(50, 0, "DARK", ouch_order_type="N")
    await alice.buy(20, 0, ouch_order_type="N")
    await bob.ask(replace("DARK", "DARKER", quantity=40), cancel("DARK"))
    [trade] = await tape.read()
    assert brief([trade]) == [("P", 20, 30050)]
    assert (trade.side, trade.printable, trade.occurred_at_cross) == ("", "Y", "N")
    assert (trade.participant_id_owner, trade.participant_id_counterparty) == ("", "")


async def test_a_sweep_that_trades_in_centre_point_shrinks_in_place(alice, bob, tape):
    await bob.sell(100, 30100)
    sweep = await buy(alice, 50, 30000, ouch_order_type="P")
    await bob.buy(100, 30000)
    await tape.read()
    await bob.sell(20, 0, ouch_order_type="N")
    assert await tape.brief() == [("P", 20, 30050), ("D", sweep), ("A", sweep, 1, 30, 30000)]


async def test_a_booking_reduces_the_order_without_printing(alice, tape):
    resting = await sell(alice, 100, 30000, crossing_key=7)
    await tape.read()
    await alice.buy(40, 30000, crossing_key=7)
    [booking] = await tape.read()
    assert (brief([booking]), booking.occurred_at_cross) == ([("C", resting, 40, 30000, "N")], "N")


def indication(venue, equilibrium=(0, 0, NO_PRICE), bid=(NO_PRICE, 0), ask=(NO_PRICE, 0)):
    return itch.EquilibriumPriceUpdate(
        order_book_id=venue.book,
        bid_quantity=equilibrium[0],
        ask_quantity=equilibrium[1],
        equilibrium_price=equilibrium[2],
        best_bid_price=bid[0],
        best_bid_quantity=bid[1],
        best_ask_price=ask[0],
        best_ask_quantity=ask[1],
    )


async def test_an_auction_from_its_call_to_its_uncrossing(venue, alice, bob, tape):
    await venue.set_state("PRE_NR")
    assert await tape.brief() == [("O", "PRE_NR")]
    bid = await buy(alice, 100, 30200)
    assert (await tape.read())[1:] == [indication(venue, bid=(30200, 100))]
    await alice.buy(100, 29000)
    assert letters(await tape.read()) == "A"
    first = await sell(bob, 30, 30000)
    assert (await tape.read())[1:] == [
        indication(venue, (100, 30, 30200), bid=(30200, 100), ask=(30000, 30))
    ]
    second = await sell(bob, 50, 30100)
    await tape.read()

    await venue.set_state("NONE")
    cleared, *fills, state = await tape.read()
    assert (cleared, state.state_name) == (indication(venue), "OPEN")
    assert [set(brief(pair)) for pair in (fills[:2], fills[2:])] == [
        {("C", bid, 30, 30200, "N"), ("C", first, 30, 30200, "Y")},
        {("C", bid, 50, 30200, "N"), ("C", second, 50, 30200, "Y")},
    ]
    assert [fill.match_group for fill in fills] == [1, 1, 2, 2]
    assert len({fill.match_event for fill in fills}) == 1
    assert {fill.occurred_at_cross for fill in fills} == {"Y"}


@pytest.mark.parametrize("terms", [{"peak": 1000}, {"undisclosed": True}], ids=str)
async def test_hidden_quantity_in_an_auction_is_printed_once(venue, alice, terms):
    await venue.set_state("PRE_NR")
    await special_sell(venue, 1_000_000, **terms)
    await alice.buy(2500, 30000)
    await venue.set_state("NONE")
    books = Books()
    for message in await Tape(venue).read():
        books.apply(message)
    book = books["TST1"]
    assert (book.volume, book.bids, len(book.asks)) == (2500, [], 1)
    assert {(trade.price, trade.at_cross) for trade in book.trades} == {(30000, True)}
