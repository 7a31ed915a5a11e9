"""The catalogue, new listings, and the prices that an operator sets."""

import asyncio

from grpc import StatusCode

from tests.admin.support import fails, operated, options, wire
from tests.support.venue import settings_for
from wattle.client.admin import client
from wattle.protocols import ouch
from wattle.v1.admin_pb2 import AddShareRequest, InstrumentInfo
from wattle.v1.reference import SessionState
from wattle.venue.rejects import Reject


async def symbols(admin, *prefix, **filters):
    return [each.symbol async for each in admin.instruments(*prefix, **filters)]


async def test_instruments_are_filtered_and_paged(venue, admin, monkeypatch):
    monkeypatch.setattr(client, "PAGE_SIZE", 7)
    on_asx_trade = [each.symbol for each in venue.context.venue.series]
    assert await symbols(admin) == sorted(on_asx_trade + await symbols(admin, partition=5))
    assert await symbols(admin, "tst") == ["TST1", "TST2", "TST3", "TST4"]
    assert await symbols(admin, "TST", partition=3) == ["TST3"]
    with fails(StatusCode.NOT_FOUND, "partitions 1 to 5, not 6"):
        await symbols(admin, partition=6)
    with fails(StatusCode.NOT_FOUND, "1 to 5, not 6"):
        await anext(admin.combinations(partition=6))


async def test_a_new_share_trades_at_once(venue, admin):
    new = await admin.add_share(AddShareRequest(symbol="new", previous_close="2.50", partition=2))
    assert (new.symbol, new.partition, new.market) == ("NEW", 2, "EQTY4")
    assert (new.state, new.price_limits.reference) == (SessionState.OPEN, "2.50")

    order_id = await (await venue.trader("OUCHA1", "B", partition=2)).enter(10, "2.50", "NEW")
    assert [each.order_id for each in (await venue.books(2))["NEW"].bids] == [order_id]
    assert "NEW" not in [each.symbol for each in venue.context.venue.series]


async def test_a_new_share_takes_the_codes_it_is_given_and_outlives_a_restart(tmp_path):
    settings = settings_for(tmp_path)
    request = AddShareRequest(
        symbol="NEW", commodity=36000, book_id=7, previous_close="1", price_limits=False
    )
    async with operated(settings) as venue:
        await venue.admin.add_share(request)
        await venue.admin.next_day()
    async with operated(settings) as venue:
        new = (await venue.admin.book("NEW")).instrument
    assert (new.partition, new.commodity, new.book_id) == (3, 36000, 7)
    assert (new.previous_close, new.HasField("price_limits")) == ("1.00", False)


async def test_listings_that_race_get_codes_of_their_own(admin):
    requests = [AddShareRequest(symbol=symbol) for symbol in ("N1", "N2", "N3", "N1")]
    results = await asyncio.gather(*map(admin.add_share, requests), return_exceptions=True)
    listed = [each for each in results if isinstance(each, InstrumentInfo)]
    assert sorted(each.symbol for each in listed) == ["N1", "N2", "N3"]
    assert len({each.commodity for each in listed}) == len({each.book_id for each in listed}) == 3


async def test_a_listing_that_does_not_fit_is_refused(admin):
    before = await symbols(admin)
    taken = (await admin.book("TST4")).instrument.book_id
    for code, words, fields in [
        (StatusCode.FAILED_PRECONDITION, "CBA is already listed", {"symbol": "cba"}),
        (StatusCode.FAILED_PRECONDITION, "already exists", {"book_id": taken}),
        (StatusCode.FAILED_PRECONDITION, "BHP is already commodity", {"commodity": 5080}),
        (StatusCode.FAILED_PRECONDITION, "no partition trades", {"commodity": 1}),
        (StatusCode.INVALID_ARGUMENT, "does not trade", {"commodity": 6000, "partition": 2}),
        (StatusCode.INVALID_ARGUMENT, "is not a symbol", {"symbol": "A B"}),
        (StatusCode.INVALID_ARGUMENT, "at most 32", {"name": "N" * 33}),
        (StatusCode.INVALID_ARGUMENT, "block tier", {"block_tier": 0}),
        (StatusCode.INVALID_ARGUMENT, "never 0", {"book_id": 0}),
        (StatusCode.INVALID_ARGUMENT, "is below", {"book_id": 4_290_400_001}),
        (StatusCode.INVALID_ARGUMENT, "at most 6", {"symbol": "TOOLONG"}),
        (StatusCode.NOT_FOUND, "not 9", {"partition": 9}),
    ]:
        with fails(code, words):
            await admin.add_share(AddShareRequest(**{"symbol": "NEW"} | fields))
    assert await symbols(admin) == before


async def test_a_reference_price_moves_the_limits(admin, buyer):
    assert (await buyer.send(1, "60", "BHP")).reject_code == Reject.OUTSIDE_PRICE_LIMITS
    limits = (await admin.set_reference_price("bhp", "60")).price_limits
    assert (limits.low, limits.reference, limits.high) == ("54.00", "60.00", "66.00")
    assert isinstance(await buyer.send(1, "60", "BHP"), ouch.OrderAccepted)


async def test_an_away_market_gives_centre_point_its_price(admin, buyer, seller):
    dark = {"ouch_order_type": ouch.OrderType.MID_POINT}
    await admin.set_away_market("TST1", "3.00", "3.04")
    await buyer.enter(10, "0", **dark)
    await seller.enter(4, "0", **dark)
    assert (await buyer.next(ouch.OrderExecuted)).trade_price == wire("3.02")

    await admin.set_away_market("TST1")
    await seller.send(4, "0", **dark)
    assert (await admin.book("TST1")).instrument.statistics.volume == 4


async def test_a_wrong_price_is_refused(admin):
    for price in ("", "cheap", "0", "-1", "1.00001", "999999999999"):
        with fails(StatusCode.INVALID_ARGUMENT, "price|finer|beyond"):
            await admin.set_reference_price("BHP", price)
    with fails(StatusCode.FAILED_PRECONDITION, "must be from 0.001"):
        await admin.set_reference_price("BHP", "0.0001")
    with fails(StatusCode.FAILED_PRECONDITION, "3.001 is not on a tick"):
        await admin.set_away_market("TST1", "3.001", "3.04")


async def test_an_expired_series_has_no_book(tmp_path):
    async with operated(settings_for(tmp_path, speed=0, clock="2027-03-18 10:30")) as venue:
        admin = venue.admin
        first = (await admin.book(options(venue)[0])).instrument
        assert (first.expiry, first.state) == ("2027-03-18", SessionState.OPEN)
        await admin.next_day()
        assert (await admin.book(first.symbol)).instrument.state == SessionState.NONE
        with fails(StatusCode.FAILED_PRECONDITION, "no book today"):
            await admin.set_reference_price(first.symbol, "1.00")
