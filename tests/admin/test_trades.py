"""Today's trades, cancelling them, and the operator's trade reports."""

from grpc import StatusCode

from tests.admin.support import fails, operated, options, published
from tests.support.venue import settings_for
from wattle.client.admin import client
from wattle.runtime.streams import TRADES, read_range
from wattle.v1 import admin_pb2 as api
from wattle.v1.events import Trade, TradeBatch
from wattle.v1.orders import DealSource
from wattle.venue.calendar import parse_time
from wattle_admin.projection import trades, trades_reader
from wattle_admin.rpcs import trades as trade_rpcs

INVALID, REFUSED = StatusCode.INVALID_ARGUMENT, StatusCode.FAILED_PRECONDITION


def leg(symbol="TST1", quantity=100, price="3.00", buyer=101, seller=102, **fields):
    return api.ReportedLeg(
        symbol=symbol, quantity=quantity, price=price, buyer=buyer, seller=seller, **fields
    )


def report(*legs, report_type="NORM", **terms):
    return api.ReportTradeRequest(legs=legs, report_type=report_type, **terms)


def block(symbol="TST1"):
    return report(leg(symbol, 100_000, seller=101), report_type="SCXT", initial=True)


async def found(admin, **filters):
    return [each.quantity for each in (await admin.trades(api.ListTradesRequest(**filters))).trades]


async def standings(admin):
    return [each.standing for each in (await admin.trades()).trades]


async def test_trades_are_filtered_and_paged_and_end_with_the_day(admin, buyer, seller):
    await buyer.enter(1, "3.00")
    await seller.enter(1, "3.00")
    await admin.report_trade(report(leg("TST2", 2, seller=103)))
    await admin.report_trade(report(leg("TST1", 3, seller=101), report_type="xt"))

    listed = (await admin.trades()).trades
    assert [(t.symbol, t.match_id, t.buyer, t.seller, t.source, t.report_type) for t in listed] == [
        ("TST1", "1-1", 101, 102, DealSource.CONTINUOUS, ""),
        ("TST2", "1-1", 101, 103, DealSource.REPORTED, "NORM"),
        ("TST1", "2-1", 101, 101, DealSource.REPORTED_CROSSING, "XT"),
    ]
    assert await found(admin, symbol="tst1") == [1, 3]
    assert await found(admin, firm=103) == [2]
    assert await found(admin, reported=False) == [1]
    first = await admin.trades(api.ListTradesRequest(page_size=2))
    assert first.trades == listed[:2]
    assert await found(admin, page_token=first.next_page_token) == [3]
    for words, request in [("page token", {"page_token": "x"}), ("Standing", {"standing": 9})]:
        with fails(INVALID, words):
            await found(admin, **request)

    await admin.next_day()
    assert await found(admin) == []


async def test_only_the_latest_trades_are_kept_but_any_can_be_cancelled(tmp_path, monkeypatch):
    monkeypatch.setattr(trades, "TRADES_KEPT", 2)
    async with operated(settings_for(tmp_path, speed=0)) as venue:
        for quantity in (1, 2, 3):
            await venue.admin.report_trade(report(leg(quantity=quantity)))
        assert (await found(venue.admin), (await venue.admin.trades()).forgotten) == ([2, 3], 1)
        await venue.admin.cancel_trade("TST1", "1-1")
        assert (await venue.admin.book("TST1")).instrument.statistics.volume == 5


async def exported(admin, **filters):
    return [each.quantity async for each in admin.all_trades(api.ListTradesRequest(**filters))]


async def test_the_whole_day_is_read_from_the_log(tmp_path, monkeypatch):
    monkeypatch.setattr(trades, "TRADES_KEPT", 2)
    monkeypatch.setattr(trade_rpcs, "MAX_SEARCHED", 2)
    async with operated(settings_for(tmp_path, speed=0)) as venue:
        admin = venue.admin
        await admin.report_trade(report(leg(quantity=99)))
        await admin.next_day("10:30")
        symbols = ("TST1", "BHP", "RIO", "FMG", "BSL")
        await admin.report_trade(report(*(leg(name, at) for at, name in enumerate(symbols, 1))))
        await admin.report_trade(report(leg("TST2", 6)))
        await admin.cancel_trade("TST1", (await anext(admin.all_trades())).match_id)
        assert await exported(admin) == await exported(admin, page_size=1) == [1, 2, 3, 4, 5, 6]
        assert await exported(admin, symbol="TST2") == [6]
        assert await exported(admin, standing=api.STANDING_CANCELLED) == [1]


async def test_a_cancelled_trade_leaves_the_statistics(admin, buyer, seller):
    for quantity, price in [(10, "3.00"), (20, "3.05")]:
        await buyer.enter(quantity, price)
        await seller.enter(quantity, price)
    await admin.cancel_trade("TST1", "2-1")

    day = (await admin.book("TST1")).instrument.statistics
    assert (day.last, day.volume) == ("3.00", 10)
    assert await found(admin, standing=api.STANDING_STANDS) == [10]
    assert await found(admin, standing=api.STANDING_CANCELLED) == [20]
    with fails(REFUSED, "trade not found"):
        await admin.cancel_trade("TST1", "2-1")
    with fails(INVALID, "not a match ID"):
        await admin.cancel_trade("TST1", "9" * 30 + "-1")


async def test_a_report_of_several_legs_carries_its_terms(venue, admin):
    option = options(venue)[0]
    request = report(
        leg("BHP", 100, "45.1234", short_quantity=40),
        leg(option, 1, "0.50", buyer=102, seller=101),
        report_type="30",
        settlement_date="2027-03-05",
        bases_of_quotation=["cd", "CB"],
    )
    request.as_of.FromNanoseconds(parse_time("2027-02-26 15:04:05"))
    made = await admin.report_trade(request)

    assert [(each.symbol, each.leg, each.price, each.buyer) for each in made] == [
        ("BHP", 1, "45.1234", 101),
        (option, 2, "0.50", 102),
    ]
    terms = (await published(venue, Trade, TRADES))[0].report
    assert (terms.as_of_date, terms.as_of_time, terms.settlement_date) == (
        20270226,
        150405,
        20270305,
    )
    assert (terms.basis_of_quotation, terms.seller.short_quantity) == ("CDCB", 40)


async def test_a_wrong_report_changes_nothing(admin):
    for code, words, request in [
        (INVALID, "give a trade", report()),
        (INVALID, "not a trade report type", report(leg(), report_type="ZZ")),
        (INVALID, "one partition", report(leg(), leg("TST2"))),
        (INVALID, "below zero", report(leg(price="-1"))),
        (INVALID, "not a date", report(leg(), settlement_date="soon")),
        (INVALID, "later than now", report(leg(), as_of={"seconds": 2 * 10**9})),
        (INVALID, "not a basis of quotation", report(leg(), bases_of_quotation=["NS"])),
        (INVALID, "at most 3", report(leg(), bases_of_quotation=["CD", "CB", "CC", "CE"])),
        (StatusCode.NOT_FOUND, "no firm 7", report(leg(seller=7))),
        (REFUSED, "invalid counterparty", report(leg(), report_type="XT")),
        (REFUSED, "quantity", report(leg(), leg("BHP", 2**64 - 1))),
        (REFUSED, "cannot be delayed", report(leg(), initial=True)),
    ]:
        with fails(code, words):
            await admin.report_trade(request)
    assert await found(admin) == []


async def test_initial_reports_wait_to_be_released_or_withdrawn(admin, monkeypatch):
    monkeypatch.setattr(client, "PAGE_SIZE", 2)
    made = [(await admin.report_trade(block()))[0] for _ in range(3)]
    assert [each async for each in admin.pending_reports()] == made
    assert (await admin.book("TST1")).instrument.statistics.volume == 0

    await admin.finish_report("TST1", made[0].match_id)
    await admin.finish_report("TST1", made[1].match_id, withdraw=True)
    assert [each async for each in admin.pending_reports()] == made[2:]
    assert await standings(admin) == [
        api.STANDING_RELEASED,
        api.STANDING_WITHDRAWN,
        api.STANDING_PENDING,
        api.STANDING_STANDS,
    ]
    assert (await admin.book("TST1")).instrument.statistics.volume == 100_000
    with fails(REFUSED, "trade not found"):
        await admin.finish_report("TST1", made[0].match_id)


async def test_a_restart_finds_yesterdays_pending_report(tmp_path, bus_address, monkeypatch):
    monkeypatch.setattr(trades_reader, "RECORDS_A_STEP", 5)
    settings = settings_for(tmp_path, bus_address, speed=0)
    async with operated(settings) as venue:
        await venue.admin.next_day("10:30")
        pending = await venue.admin.report_trade(block("TST2"))
        await venue.admin.next_day("10:30")
        await venue.admin.report_trade(report(leg()))
        before = await venue.admin.trades()
    async with operated(settings) as venue:
        assert [each async for each in venue.admin.pending_reports()] == pending
        assert await venue.admin.trades() == before
        assert [each async for each in venue.admin.all_trades()] == list(before.trades)
        await venue.admin.set_clock(parse_time("2027-03-03 13:00"))
        assert [each async for each in venue.admin.pending_reports()] == []
        assert await found(venue.admin) == [100, 100_000]


async def test_a_replicas_repeats_are_not_listed_again(venue, admin):
    await admin.report_trade(report(leg()))
    bus, log = venue.context.bus, TRADES.log()
    for record in [each async for each in read_range(bus, log, *await bus.bounds(log))]:
        await bus.append(log, record.data)
    assert await found(admin) == await exported(admin) == [100]


async def test_the_futures_partitions_trades_are_passed_over(tmp_path):
    settings = settings_for(tmp_path)
    async with operated(settings) as venue:
        await venue.admin.report_trade(report(leg()))
        bus, log = venue.context.bus, TRADES.log()
        *_, last = [each async for each in read_range(bus, log, *await bus.bounds(log))]
        batch = TradeBatch.from_bytes(last.data)
        batch.header.partition = len(venue.context.venue.partitions) + 1
        await bus.append(log, batch.to_bytes())
        assert await found(venue.admin) == [100]
    async with operated(settings) as venue:
        assert await found(venue.admin) == [100]
