"""Depth, statistics, equilibrium prices and price limits."""

from tests.marketdata.oi.public import only
from wattle.protocols.oi import depth
from wattle.protocols.oi.broadcasts import BD2, BL51, BO10, BO14, BO15, MI4
from wattle.protocols.oi.prices import AnswerLimitItem, QueryLimitTrans, QueryTotEquilPrices
from wattle.protocols.oi.queries import IQ12, IQ18, IQ19, ML1
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import NO_PRICE, TradingCode
from wattle.v1.commands import Cancel, CancelTrade, Level, Report, RequestQuote, SetReferencePrice
from wattle.v1.orders import Side
from wattle.v1.reports import ReportSide, TradeKey, TradeReport
from wattle.venue.prices import DOLLAR


def levels(sub_items):
    volumes = sub_items.require(depth.ObLevelsPriceVolumes)
    prices = [(each.premium_i, each.demand_u) for each in volumes.item]
    return volumes.bid_mask_n, volumes.ask_mask_n, prices


def call(item):
    bid = item.best_bid_premium_i, item.best_bid_quantity_i
    ask = item.best_ask_premium_i, item.best_ask_quantity_i
    return (item.equilibrium_price_i, item.equilibrium_quantity_i), bid, ask


async def summary(public, entry, symbol):
    series = public.series(symbol)
    return (await public.summaries(entry, series))[series]


async def test_a_warrant_has_five_levels(public):
    bids = [await public.buy("TSTWOA", 10, f"0.{cents}") for cents in (40, 41, 42, 43, 44, 45, 45)]
    ask = await public.sell("TSTWOA", 7, "0.60")
    last = (await public.hear(BO14, BO15))[-1]
    assert last.header.broadcast_type == BO14.type
    parts = last.sub_items
    assert depth.ObLevelsId(series=public.series("TSTWOA"), block_n=0) in parts
    assert parts.require(depth.ObLevelsSequenceNumber).sequence_number_u == 8
    prices = [(450, 20), (440, 10), (430, 10), (420, 10), (410, 10), (600, 7)]
    assert levels(parts) == (0b11111, 0b1, prices)
    assert depth.ObLevelsOrderNumber(order_number_bid_u=bids[5], order_number_ask_u=ask) in parts
    assert depth.ObLevelsTotalQuantity(total_quantity_bid_u=70, total_quantity_ask_u=7) in parts
    counts = parts.require(depth.ObLevelsNoOfOrders)
    assert [each.no_of_orders_u for each in counts.item] == [2, 1, 1, 1, 1, 1]
    assert (counts.total_no_of_bid_orders_u, counts.total_no_of_ask_orders_u) == (7, 1)

    assert (await summary(public, IQ18, "TSTWOA"))[:-1] == parts[2:]
    assert levels(await summary(public, IQ19, "TSTWOA")) == (1, 1, [(450, 20), (600, 7)])


async def test_a_share_has_one_level_which_flags_an_undisclosed_order(public):
    behind = await public.sell("TST1", 5, "3.20")
    undisclosed = await public.sell("TST1", 200_000, "3.10", undisclosed=True)
    for order in undisclosed, behind:
        await public.act("TST1", 102, Cancel(key=public.key("TST1", Side.SELL, order)))
    updates = [each.sub_items for each in await public.hear(BO15)]
    assert [levels(each) for each in updates] == [
        (0, 1, [(3200, 5)]),
        (0, 1, [(3100, 0)]),
        (0, 1, [(3200, 5)]),
        (0, 0, []),
    ]
    flags = [each.require(depth.ObLevelsUndisclosedQuantity).ask_mask_n for each in updates]
    assert flags == [0, 1, 0, 0]


async def test_every_permitted_series_is_summarised_even_with_no_prices(public):
    everything = await public.summaries(IQ19)
    assert len(everything) == len(public.names.catalogue.instruments)
    assert everything[public.series("TST2")] == [depth.ObLevelsClosing(closing_price_i=3000)]
    shares = {public.series("TST1"), public.series("TST2")}
    assert set(await public.summaries(IQ19, Series(15, 105))) == shares
    assert set(await public.summaries(IQ18, caller=only(105))) == shares


async def test_statistics_follow_trades_reports_and_cancellations(public):
    for quantity, price in (100, "3.00"), (50, "3.10"), (20, "2.90"):
        await public.trade("TST1", quantity, price)
    updates = [each.items[0] for each in await public.hear(BD2)]
    trends = [each.require(depth.MarketInfoBase).trend_indicator_c for each in updates]
    assert trends == ["", "+", "-"]
    assert updates[-1] == [
        depth.MarketInfoSeries(series=public.series("TST1")),
        depth.MarketInfoBase(
            opening_price_i=3000,
            high_price_i=3100,
            low_price_i=2900,
            last_price_i=2900,
            volume_u=20,
            turnover_u=170,
            number_of_deals_u=3,
            hhmmss_s="233000",
            trend_indicator_c="-",
            deal_source_c=1,
        ),
        depth.MarketInfoAsx(number_of_trades_u=3, turnover_value_q=513_000),
        depth.MarketInfoAsxExtended(
            extended_opening_price_i=3_000_000,
            extended_high_price_i=3_100_000,
            extended_low_price_i=2_900_000,
            extended_last_price_i=2_900_000,
        ),
        depth.ObLevelsClosing(closing_price_i=3000),
    ]
    assert await summary(public, IQ19, "TST1") == updates[-1][1:]

    book_id, sides = public.id("TST1"), {"buyer": ReportSide(101), "seller": ReportSide(101)}
    await public.change(Report([TradeReport(book_id, 900_000, 3 * DOLLAR, 2, **sides)]))
    await public.change(CancelTrade(TradeKey(book_id, 3, 1)))
    reported, cancelled = (each.items[0][1] for each in await public.hear(BD2))
    assert (reported.volume_u, reported.deal_source_c, reported.turnover_u) == (900_000, 3, 900_170)
    assert (cancelled.low_price_i, cancelled.turnover_u) == (3000, 900_150)


async def test_the_largest_trades_saturate_the_days_value(public):
    for firm, side in (101, Side.BUY), (102, Side.SELL):
        await public.attempt("TST1", firm, [public.entry("TST1", side, 10**9, "214748.36")] * 50)
    update = (await public.hear(BD2))[-1].items[0]
    assert update.require(depth.MarketInfoBase).last_price_i == 214_748_360
    assert update.require(depth.MarketInfoAsx).turnover_value_q == 2**63 - 1


async def test_an_equilibrium_price_comes_with_what_the_auction_would_leave(public):
    await public.set_state("PRE_OPEN", book_id=public.id("TST1"))
    await public.buy("TST1", 100, "3.00")
    await public.sell("TST1", 9, "3.20")
    assert await public.hear(BO10) == []

    await public.sell("TST1", 60, "2.90")
    await public.sell("TST1", 8, "3.10")
    await public.sell("TST1", 7, "3.30")
    assert [call(each.item[0]) for each in await public.hear(BO10)] == [
        ((3000, 60), (3000, 40), (3200, 9)),
        ((3000, 60), (3000, 40), (3100, 8)),
    ]
    (item,) = await public.items(IQ12, QueryTotEquilPrices(segment_number_n=1))
    assert call(item) == ((3000, 60), (3000, 40), (3100, 8))

    await public.set_state("NONE", book_id=public.id("TST1"))
    assert [call(each.item[0])[0] for each in await public.hear(BO10)] == [(NO_PRICE, 0)]
    assert await public.items(IQ12, QueryTotEquilPrices(segment_number_n=1)) == []
    left = await summary(public, IQ19, "TST1")
    assert levels(left) == (1, 1, [(3000, 40), (3100, 8)])
    assert left.require(depth.MarketInfoBase).deal_source_c == 20


async def test_equilibrium_prices_go_round_the_partitions_from_any_series(public, monkeypatch):
    monkeypatch.setattr("wattle_marketdata.oi.auctions.PAGE", 1)
    for market in 50, 105:
        await public.set_state("PRE_OPEN", level=Level.MARKET, market=market)
    for symbol in "TST1", "TSTWOA", "TST2":
        await public.trade(symbol, 5, "1.00")
    query = QueryTotEquilPrices(series=public.series("TST2"), segment_number_n=1)
    pages = await public.pages(IQ12, query)
    assert [(each.instance_c, each.segment_number_n, len(each.item)) for each in pages] == [
        (2, 0, 1),
        (3, 0, 0),
        (4, 0, 0),
        (1, 1, 1),
        (1, 0, 1),
    ]
    (warrant,) = await public.items(IQ12, query, only(50))
    assert warrant.series == public.series("TSTWOA")


async def test_price_limits_follow_the_reference_price(public, monkeypatch):
    monkeypatch.setattr("wattle_marketdata.oi.limits.PAGE", 2)
    series = public.series("NOP")
    await public.change(SetReferencePrice(public.id("NOP"), 30 * DOLLAR))
    limits = AnswerLimitItem(
        series=series, upper_limit_i=33_000, lower_limit_i=27_000, reference_premium_i=30_000
    )
    assert [each.item for each in await public.hear(BL51)] == [[limits]]
    assert await public.items(ML1, QueryLimitTrans(series=series, only_this_series_c=1)) == [limits]
    assert await public.items(ML1, QueryLimitTrans(), only(104)) == [limits]
    assert [len(each.item) for each in await public.pages(ML1, QueryLimitTrans())] == [
        2,
        1,
        0,
        0,
        1,
    ]


async def test_quote_and_crossing_requests_reach_the_market(public):
    option = public.options()[0]
    await public.act(option, 101, RequestQuote(public.id(option), Side.SELL, 5))
    await public.act(option, 102, RequestQuote(public.id(option), Side.NONE, 9, crossing=True))
    assert [
        (each.series, each.user_code, each.bid_or_ask_c, each.mp_quantity_i)
        for each in await public.hear(MI4)
    ] == [
        (public.series(option), TradingCode("AU", "101"), 2, 5),
        (public.series(option), TradingCode("AU", "102"), 0, 9),
    ]
