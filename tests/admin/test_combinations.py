"""Combinations, their baits, and market makers' quotes and protection."""

from grpc import StatusCode

from tests.admin.support import MarketMaker, fails, options
from wattle.client.admin import client
from wattle.v1.commands import CreateCombination, Quote, QuoteItem, QuoteSide, SetProtection
from wattle.v1.orders import Side
from wattle.v1.reference import Leg, Protection
from wattle.venue.calendar import parse_time
from wattle.venue.prices import DOLLAR

BUY, SELL = Side.BUY, Side.SELL


async def symbols(admin, **filters):
    return [each.symbol async for each in admin.combinations(partition=1, **filters)]


async def test_a_standard_combination_is_created_listed_and_removed(venue, admin):
    option = options(venue)[-1]
    new = await admin.create_combination([(BUY, 1, "bhp"), (SELL, 2, option)])
    legs = [(leg.side, leg.ratio, leg.multiplier, leg.symbol) for leg in new.legs]
    assert (new.symbol, legs) == ("STC_BHP_M_001", [(BUY, 1, 100, "BHP"), (SELL, 2, 1, option)])

    await admin.next_day("10:30")
    assert await symbols(admin) == [new.symbol]
    await (await venue.trader("OUCHA1", "B")).enter(5, "40.00", new.symbol)
    await admin.remove_combination(new.symbol)
    assert await symbols(admin) == []
    assert not (await admin.orders()).orders
    with fails(StatusCode.NOT_FOUND, "no instrument"):
        await admin.book(new.symbol)


async def test_tailor_made_ones_are_listed_by_page_until_they_go(venue, admin, monkeypatch):
    monkeypatch.setattr(client, "PAGE_SIZE", 2)
    first, *others = [(await admin.book(each)).instrument for each in options(venue)[:4]]
    maker = MarketMaker(venue)
    for other in others:
        await maker.does(
            CreateCombination([Leg(first.book_id, ratio=1), Leg(other.book_id, True, 1)])
        )
    assert await symbols(admin) == ["TMC_BHP_D_001", "TMC_BHP_D_002", "TMC_BHP_D_003"]
    assert await symbols(admin, leg=others[1].symbol) == ["TMC_BHP_D_002"]
    await admin.next_day()
    assert await symbols(admin) == []


async def test_an_impossible_combination_is_refused(venue, admin):
    one, two = options(venue)[:2]
    await admin.create_combination([(BUY, 1, one), (SELL, 1, two)])
    for code, words, legs in [
        (StatusCode.INVALID_ARGUMENT, "2 to 4 legs", [(BUY, 1, one)]),
        (StatusCode.INVALID_ARGUMENT, "CBA is on 2", [(BUY, 1, one), (SELL, 1, "CBA")]),
        (StatusCode.INVALID_ARGUMENT, "buys or sells", [(BUY, 1, one), (Side.NONE, 1, two)]),
        (StatusCode.FAILED_PRECONDITION, "illegal ratio", [(BUY, 1, one), (SELL, 5, two)]),
        (StatusCode.FAILED_PRECONDITION, "exists", [(SELL, 1, one), (BUY, 1, two)]),
    ]:
        with fails(code, words):
            await admin.create_combination(legs)
    with fails(StatusCode.INVALID_ARGUMENT, "BHP is not a combination"):
        await admin.remove_combination("BHP")
    assert len(await symbols(admin)) == 1


async def test_a_legs_book_shows_the_bait_of_an_order_at_zero(venue, admin, buyer, seller):
    one, two = options(venue)[:2]
    spread = (await admin.create_combination([(BUY, 1, one), (SELL, 1, two)])).symbol
    await buyer.enter(30, "0.50", two)
    order_id = await buyer.enter(10, "0", spread)
    await seller.enter(4, "0.50", one)

    (bait,) = (await admin.book(one)).implied
    assert (bait.order_id, bait.side, bait.price, bait.quantity) == (order_id, BUY, "0.50", 6)
    (order,) = (await admin.book(spread)).bids
    assert (order.price, order.quantity, order.executed) == ("0.00", 6, 4)
    trades = (await admin.trades()).trades
    assert [(each.symbol, each.leg, each.match_id) for each in trades] == [
        (one, 1, "1-1"),
        (two, 2, "1-1"),
    ]


async def test_a_book_shows_quotes_and_protection(venue, admin, seller):
    option, maker = (await admin.book(options(venue)[0])).instrument, MarketMaker(venue)
    limits = Protection(commodity=option.commodity, quantity=5, interval=2000, frozen=60_000)
    await maker.does(SetProtection(limits))
    await maker.does(Quote([QuoteItem(option.book_id, bid=QuoteSide(DOLLAR, 20))]))

    async def seen(symbol=option.symbol):
        book = await admin.book(symbol)
        protections = [(each.firm, each.quantity, each.frozen) for each in book.protections]
        return [each.quote for each in book.bids], protections

    assert await seen() == ([True], [(103, 5, False)])
    assert await seen("BHP") == ([], [])
    await seller.enter(5, "1.00", option.symbol)
    assert await seen() == ([], [(103, 5, True)])
    await admin.set_clock(parse_time("2027-03-01 10:31"))
    assert await seen() == ([], [(103, 5, False)])
