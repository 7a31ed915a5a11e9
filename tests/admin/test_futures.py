"""Operating ASX 24's books."""

from grpc import StatusCode

from tests.admin.support import FuturesTrader, fails, operated, published
from tests.support.venue import settings_for
from wattle.runtime.streams import MARKET, ORDERS
from wattle.v1 import admin_pb2 as api
from wattle.v1.commands import Amend, Level, OrderKey, Revision
from wattle.v1.events import Announced, TradeBusted
from wattle.v1.futures import Ticket
from wattle.v1.orders import Side, Status, Validity
from wattle.v1.reference import SessionState
from wattle.venue.calendar import parse_time
from wattle.venue.futures.listings import BOOK_IDS
from wattle.venue.prices import parse_price
from wattle.venue.rejects import Reject

SPREAD = "IRM7U7"
NIGHT_VENUE = """
format = 1
[calendar]
availability_hours = true
[shares]
IRM7 = { name = "A NAMESAKE", commodity = 5001, close = 3.00 }
[asx24]
enabled = true
members = { ABC = { number = 1001 } }
[users]
ABCO1 = { participant = 1001, protocol = "FIX", password = "Good#1234", accounts = ["ABC1"] }
"""


async def symbols(admin, prefix):
    return [each.symbol async for each in admin.instruments(prefix, partition=5)]


async def state_of(admin, symbol):
    return (await admin.book(symbol)).instrument.state


async def test_books_show_real_and_implied_orders(admin, abc, xyz):
    bid = await abc.enter(10, "96.35", group=2234)
    await xyz.enter(4, "96.33", "IRU7")
    await xyz.enter(3, "0.05", SPREAD)

    book = await admin.book("irm7")
    (order,) = book.bids
    assert (order.order_id, order.symbol, order.price, order.firm) == (bid, "IRM7", "96.35", 1001)
    assert (order.ticket.account, order.ticket.order_group) == ("ABC1", 2234)
    assert [(each.side, each.quantity, each.price) for each in book.implied] == [
        (Side.SELL, 3, "96.38")
    ]
    spread = await admin.book(SPREAD)
    assert [(each.side, each.quantity, each.price) for each in spread.implied] == [
        (Side.BUY, 4, "0.02")
    ]
    status = (await admin.status()).partitions[4]
    assert (status.exchange, status.resting_orders, status.logins) == ("ASX 24", 3, 2)
    assert status.books == len(await symbols(admin, ""))
    assert SPREAD in [each.symbol async for each in admin.combinations(leg="IRU7")]


async def test_an_order_is_found_and_cancelled_by_either_id_or_its_last_trader(venue, admin, abc):
    first, second = [await abc.enter(10, "96.30", group=2234) for _ in range(2)]
    revision = Revision(ticket=Ticket(group=2234, account="ABC1", account_type=1))
    await FuturesTrader(venue, "ABCO2", Side.BUY).does(
        Amend(
            token="A",
            key=OrderKey(order_id=first),
            quantity=10,
            price=parse_price("96.31"),
            revision=revision,
        )
    )
    (moved,) = (await admin.orders(user="ABCO2")).orders
    public_id = moved.ticket.public_id
    assert (moved.order_id, moved.user, moved.ticket.trader) == (first, "ABCO1", "ABCO2")
    assert public_id not in (first, second)
    assert list((await admin.orders(order_id=public_id)).orders) == [moved]
    assert await admin.cancel(order_id=public_id) == 1
    assert await admin.cancel(firm=1002) == 0
    assert await admin.cancel(order_id=second) == 1


async def test_each_trade_date_is_listed_afresh_and_long_orders_wait_for_it(tmp_path):
    async with operated(settings_for(tmp_path, speed=0, clock="2027-03-11 07:00")) as venue:
        admin, abc = venue.admin, FuturesTrader(venue, "ABCO1", Side.BUY)
        await admin.set_clock(parse_time("2027-03-11 10:30"))
        order_id = await abc.enter(10, "96.30", validity=Validity.UNTIL_CANCELLED)
        assert "IRH7" in await symbols(admin, "IRH7")

        await admin.set_clock(parse_time("2027-03-11 16:45"))
        dates = [each.business_date for each in (await admin.status()).partitions]
        assert dates == ["2027-03-11"] * 4 + ["2027-03-12"]
        assert await symbols(admin, "IRH7") == []
        (parked,) = (await admin.orders(status=Status.DONE_FOR_DAY)).orders
        assert (parked.order_id, list((await admin.book("IRM7")).bids)) == (order_id, [])

        await admin.set_clock(parse_time("2027-03-11 17:30"))
        assert [each.status for each in (await admin.orders()).orders] == [Status.RESTING]


async def test_a_book_or_a_whole_contract_is_halted(admin, abc):
    assert (await admin.set_state("IRM7", SessionState.TRADING_HALT)).books == 1
    assert (await abc.send(1, "96.30")).code == Reject.STATE_FORBIDS
    await admin.clear_state("IRM7")
    await abc.enter(1, "96.30")

    count = len([each async for each in admin.instruments() if each.underlying == "XT"])
    for target, level in [("xt", Level.SERIES), ("XTM7", Level.UNDERLYING), ("XT", Level.MARKET)]:
        outcome = await admin.set_state(target, SessionState.PRE_OPEN, level=level)
        assert [(e.state, e.books) for e in outcome.states] == [(SessionState.PRE_OPEN, count)]
        assert await state_of(admin, "YTM7") == SessionState.OPEN
        await admin.clear_state(target, level=level)
        assert await state_of(admin, "XTM7") == SessionState.OPEN


async def test_prices_are_in_points(admin, abc):
    assert (await abc.send(1, "9000", "APH7")).code != 0
    limits = (await admin.set_reference_price("APH7", "9000")).price_limits
    assert limits.reference == "9000.00"
    assert float(limits.range_low) < float(limits.low) < 9000 < float(limits.high)
    await abc.enter(1, "9000", "APH7")

    assert await admin.settle([api.SettlementPrice(symbol="IRM7", price="96.11")]) == 1
    outrights = [e async for e in admin.instruments("YT", partition=5) if not e.legs]
    assert await admin.settle(market="YT") == len(outrights)
    await admin.set_clock(parse_time("2027-03-01 17:00"))
    assert (await admin.book("IRM7")).instrument.previous_close == "96.11"


async def test_a_trade_date_ends_with_settlement_prices_and_open_interest(admin, abc, xyz):
    for symbol, quantity in [("IRM7", 7), ("IRM7", 2), ("IRU7", 3)]:
        await abc.enter(quantity, "96.30", symbol)
        await xyz.enter(quantity, "96.30", symbol)
    trades = (await admin.trades()).trades
    await admin.bust_trade(next(each.trade_id for each in trades if each.quantity == 2))
    await admin.settle([api.SettlementPrice(symbol="IRU7", price="96.25")])
    untraded = (await admin.book("IRZ7")).instrument.previous_close

    await admin.set_clock(parse_time("2027-03-01 17:00"))
    settled = [(await admin.book(each)).instrument.settlement for each in ("IRM7", "IRU7", "IRZ7")]
    assert [(each.price, each.open_interest, each.is_final) for each in settled] == [
        ("96.30", 7, True),
        ("96.25", 3, True),
        (untraded, 0, True),
    ]


async def test_a_trade_is_busted_alone_or_with_all_of_its_legs(venue, admin, abc, xyz):
    for _ in range(2):
        await abc.enter(5, "0.02", SPREAD)
        await xyz.enter(5, "0.02", SPREAD)
    await abc.enter(7, "96.30")
    await xyz.enter(7, "96.30")

    async def standings():
        trades = (await admin.trades(api.ListTradesRequest(firm=1001))).trades
        return [each.standing == api.STANDING_STANDS for each in trades]

    legs = (await admin.trades(api.ListTradesRequest(symbol=SPREAD))).trades
    assert [(each.symbol, each.leg) for each in legs] == [("IRM7", 1), ("IRU7", 2)] * 2
    with fails(StatusCode.NOT_FOUND, "is in IRU7, and not 'IRM7'"):
        await admin.bust_trade(legs[1].trade_id, symbol="IRM7")
    await admin.bust_trade(legs[1].trade_id)
    assert await standings() == [True, False, True, True, True]
    await admin.bust_trade(legs[2].combination_trade_id)
    assert await standings() == [True, False, False, False, True]
    assert [each.trade_id for each in await published(venue, TradeBusted, MARKET, 5)] == [
        legs[1].trade_id,
        legs[2].combination_trade_id,
        legs[2].trade_id,
        legs[3].trade_id,
    ]
    await admin.cancel_trade(SPREAD, legs[0].match_id)
    assert (await admin.book("IRM7")).instrument.statistics.volume == 7
    with fails(StatusCode.FAILED_PRECONDITION, "trade not found"):
        await admin.bust_trade(legs[0].trade_id)
    with fails(StatusCode.NOT_FOUND, "no trade 17 on this trade date"):
        await admin.bust_trade(17)


async def test_user_defined_combinations_come_and_go(admin, abc):
    legs = [(Side.SELL, 4, "IRZ7"), (Side.BUY, 2, "IRM7")]
    created = await admin.create_combination(legs)
    assert [(each.side, each.ratio, each.symbol) for each in created.legs] == [
        (Side.BUY, 1, "IRM7"),
        (Side.SELL, 2, "IRZ7"),
    ]
    with fails(StatusCode.FAILED_PRECONDITION, "exists"):
        await admin.create_combination(legs)
    fixed = await admin.create_combination(legs, fixed_price="96.20")
    assert (fixed.legs[0].symbol, fixed.fixed_price) == ("IRZ7", "96.20")

    await abc.enter(1, "-97", created.symbol)
    await admin.remove_combination(created.symbol)
    assert (await symbols(admin, "UDC"), list((await admin.orders()).orders)) == (
        [fixed.symbol],
        [],
    )


async def test_news_goes_to_one_exchange(venue, admin):
    await admin.announce("Futures", for_futures=True)
    await admin.announce("Bills", "More", symbol="IRM7")
    await admin.announce("Shares")
    for stream, partition, headlines in [
        (ORDERS, 5, ["Futures", "Bills"]),
        (MARKET, 5, ["Futures", "Bills"]),
        (MARKET, 1, ["Shares"]),
    ]:
        told = await published(venue, Announced, stream, partition)
        assert [each.headline for each in told] == headlines


async def test_what_does_not_apply_is_explained(admin):
    def report(symbol, buyer):
        leg = api.ReportedLeg(symbol=symbol, quantity=1, price="96", buyer=buyer, seller=102)
        return admin.report_trade(api.ReportTradeRequest(legs=[leg], report_type="NORM"))

    def settle(price, **more):
        return admin.settle([api.SettlementPrice(symbol="IRM7", price=price, **more)])

    def share(**fields):
        return admin.add_share(api.AddShareRequest(symbol="NEW", **fields))

    shares = [(Side.BUY, 1, "BHP"), (Side.SELL, 1, "TST1")]
    linked = Level.LINKED_UNDERLYING
    for call, words in [
        (admin.add_note("IRM7", "XD"), "IRM7 is on ASX 24, which has no corporate actions"),
        (admin.remove_note("IRM7", "XD"), "no corporate actions"),
        (anext(admin.notes("IRM7")), "no corporate actions"),
        (admin.reconstruct("IRM7", ends="2027-04-01"), "no corporate actions"),
        (admin.add_special_market("IRM7", "CD"), "no special markets"),
        (admin.set_away_market("IRM7", "96"), "no away market"),
        (admin.set_index("APH7", "8000"), "neither an index"),
        (admin.signal("IR", 1), "no signals"),
        (report("IRM7", 101), "no trade reports"),
        (report("BHP", 1001), "1001 is a member of ASX 24"),
        (admin.finish_report("IRM7", "1-1"), "no trade reports"),
        (share(partition=5), "lists only from its calendar"),
        (share(commodity=63001), "lists only from its calendar"),
        (share(book_id=BOOK_IDS[0]), "ASX 24 has the order book IDs"),
        (admin.clear_state("IR", level=linked), "no linked underlyings"),
        (admin.remove_combination(SPREAD), "only a user-defined one"),
        (admin.create_combination([shares[0], (Side.SELL, 1, "IRM7")]), "on one partition"),
        (admin.create_combination([(Side.BUY, 1, "IRM7")] * 7), "2 to 6 legs"),
        (admin.create_combination(shares, fixed_price="45"), "only on ASX 24"),
        (settle("96.005"), "steps of 0.01"),
        (settle("0"), "above zero"),
        (settle("96", open_interest=5), "works out its open interest"),
        (admin.announce("News", symbol="BHP", for_futures=True), "BHP is not on ASX 24"),
        (admin.announce("News", priority=3, for_futures=True), "no priority"),
    ]:
        with fails(StatusCode.INVALID_ARGUMENT, words):
            await call


async def test_it_is_operated_while_asx_trade_is_closed_and_has_its_symbol(tmp_path):
    (tmp_path / "venue.toml").write_text(NIGHT_VENUE)
    async with operated(settings_for(tmp_path, venue=tmp_path / "venue.toml", speed=0)) as venue:
        admin, abc = venue.admin, FuturesTrader(venue, "ABCO1", Side.BUY)
        request, places = api.ListInstrumentsRequest(prefix="IRM7", page_size=1), []
        for _ in range(2):
            page = await admin._call(admin._stub.ListInstruments, request)
            places += [(each.symbol, each.partition) for each in page.instruments]
            request.page_token = page.next_page_token
        assert places == [("IRM7", 1), ("IRM7", 5)]

        await admin.set_clock(parse_time("2027-03-01 21:00"))
        await abc.enter(1, "96.30", "xsfe:IRM7")
        with fails(StatusCode.FAILED_PRECONDITION, "ASX Trade is closed for the night"):
            await admin.cancel(everything=True)
        with fails(StatusCode.FAILED_PRECONDITION, "closed for the night"):
            await admin.set_state("IRM7", SessionState.SUSPEND)
        assert await admin.cancel(firm=1001) == 1
        await admin.set_state("XSFE:IRM7", SessionState.SUSPEND)
        assert await state_of(admin, "XSFE:IRM7") == SessionState.SUSPEND
