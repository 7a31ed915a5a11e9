"""BI63, II17 and IQ48."""

from tests.marketdata.oi.public import VENUE, depth_query, only, public_settings, public_venue
from wattle.protocols.oi import depth
from wattle.protocols.oi.broadcasts import BI7, BI63
from wattle.protocols.oi.prices import (
    AnswerPrelSettlementItem,
    QueryPrelSettlement,
    QueryTradeStatisticsSettle,
)
from wattle.protocols.oi.queries import II17, IQ18, IQ48
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.commands import Settle
from wattle.v1.reference import Settlement

MONDAY, TUESDAY = "20270301", "20270302"
STOCK_OPTIONS = Series(15, 2)


def preliminary(day, series=STOCK_OPTIONS):
    return QueryPrelSettlement(series=series, settlement_date_s=day, segment_number_n=1)


async def final(public, day, segment=1):
    query = QueryTradeStatisticsSettle(series=STOCK_OPTIONS, segment_number_n=segment, date_s=day)
    answer = await public.ask(IQ48, query)
    assert answer.cstatus == 0
    return answer.txstat, [each.settle_price_i for each in IQ48.answer.decode(answer.message).item]


async def test_a_preliminary_price_is_broadcast_but_is_not_yet_final(public):
    option = public.options()[0]
    await public.change(Settle([Settlement(public.id(option), price=125_000)]))
    item = AnswerPrelSettlementItem(
        series=public.series(option),
        settl_price_i=125,
        settlement_date_s=MONDAY,
        settlement_price_type_c=2,
        hhmmss_s="233000",
    )
    assert [each.item for each in await public.hear(BI63, BI7)] == [[item]]
    assert await public.items(II17, preliminary(MONDAY)) == [item]
    assert await public.items(II17, preliminary(MONDAY, Series(commodity_n=20_001))) == []
    assert await public.items(II17, preliminary(MONDAY), only(105)) == []
    assert await public.items(II17, preliminary(TUESDAY)) == []
    assert await final(public, MONDAY) == (TxStat.INFO_TODAYNOTAVAIL, [])


async def test_prices_are_ready_once_the_whole_market_is_final_and_last_until_tomorrow(public):
    options = public.options()
    prices = [Settlement(public.id(each), 0, 200_000, True, 77) for each in options]
    await public.change(Settle(prices[:-1]))
    assert await public.hear(BI7) == []
    for _ in range(2):
        await public.change(Settle(prices[-1:]))
    assert [(each.info_type_i, each.series) for each in await public.hear(BI7)] == [
        (4, STOCK_OPTIONS)
    ]
    settled = TxStat.INFO_SUCCESS, [200] * len(options)
    assert await final(public, MONDAY) == settled
    assert await final(public, MONDAY, segment=2) == (TxStat.INFO_NOINFO, [])

    await public.set_clock("2027-03-02 10:30")
    assert await public.hear(BI63) == []
    assert await final(public, MONDAY) == settled
    assert await final(public, TUESDAY) == (TxStat.INFO_TODAYNOTAVAIL, [])
    assert await final(public, "20270226") == (TxStat.INFO_NOINFO, [])
    closing = depth.ObLevelsClosing(closing_price_i=200, open_balance_u=77)
    assert (await public.summaries(IQ18))[public.series(options[0])] == [closing]


async def test_a_large_market_takes_several_answers(tmp_path):
    ladder = "ladder = { low = 1, high = 1760, step = 1 }"
    large = tmp_path / "large.toml"
    large.write_text(VENUE.read_text().replace("strikes = [3.00]", ladder, 1))
    async with public_venue(public_settings(tmp_path, venue=large)) as public:
        await public.change(Settle(market=2, is_final=True))
        options = {public.series(each) for each in public.options()}
        query = QueryTradeStatisticsSettle(series=STOCK_OPTIONS, segment_number_n=1, date_s=MONDAY)
        for pages, sizes in (
            (await public.pages(II17, preliminary(MONDAY)), [1500, 1500, 522]),
            (await public.pages(IQ48, query), [3500, 22]),
        ):
            assert [len(each.item) for each in pages] == sizes
            assert {item.series for each in pages for item in each.item} == options

        first = await public.ask(IQ18, depth_query(IQ18, STOCK_OPTIONS))
        assert 63_900 < len(first.message) <= 64_000
        assert set(await public.summaries(IQ18, STOCK_OPTIONS)) == options
