"""XTS closed at 1000, three quarters of it in TST1 and a quarter in TST2."""

import pytest

from tests.marketdata.oi.public import decoded, public_settings, public_venue
from wattle.protocols.oi import depth
from wattle.protocols.oi.broadcasts import BD2
from wattle.protocols.oi.queries import IQ19
from wattle.v1.commands import SetIndex
from wattle.venue.prices import DOLLAR, parse_price


@pytest.fixture(autouse=True)
def _quick(monkeypatch):
    monkeypatch.setattr("wattle_marketdata.oi.desk.INDEX_INTERVAL", 0.01)


async def figures(public, symbol="XTS"):
    series = public.series(symbol)
    return (await public.summaries(IQ19, series))[series]


async def level(public):
    return (await figures(public)).require(depth.MarketInfoIndex).last_price_i


async def broadcast_at(public, symbol, premium):
    def matching():
        own = [each for each in public.heard if each.series == public.series(symbol).encode()]
        indices = (each.items[0].require(depth.MarketInfoIndex) for each in decoded(own, BD2))
        return (each for each in indices if each.last_price_i == premium)

    return await public.until(matching)


async def test_an_index_moves_with_constituents_on_other_partitions(public):
    assert await figures(public) == [depth.ObLevelsClosing(closing_price_i=10_000)]
    await public.trade("TST1", 1, "3.30")
    await broadcast_at(public, "XTS", 10_750)
    await public.trade("TST2", 1, "1.50")
    index = await broadcast_at(public, "XTS", 9500)
    assert index == depth.MarketInfoIndex(
        high_price_i=10_750,
        low_price_i=9500,
        last_price_i=9500,
        change_previous_i=-116,
        change_yesterday_i=-50,
        points_of_movement_i=-500,
        date_time_of_dist_s="20270228233000",
        date_time_of_comp_s="20270228233000",
    )
    assert (await figures(public))[0] == index


async def test_an_index_without_constituents_is_what_it_is_set_to(public):
    await public.change(SetIndex(public.id("XWT"), 510 * DOLLAR))
    index = await broadcast_at(public, "XWT", 5100)
    assert (index.points_of_movement_i, index.change_yesterday_i) == (100, 20)


async def test_a_funds_indicative_value_moves_with_its_basket_and_can_be_set(public):
    """YETF closed at 72.50, half of it in ABC."""
    series, unit = public.series("YETF"), public.names.catalogue.symbols["YETF"].premium_unit
    assert (series.market_c, series.instrument_group_c) == (110, 210)
    await public.trade("ABC", 1, "10.40")
    value = await broadcast_at(public, "YETF", parse_price("73.95") // unit)
    assert value.points_of_movement_i == parse_price("1.45") // unit
    await public.change(SetIndex(public.id("YETF"), 70 * DOLLAR))
    value = await broadcast_at(public, "YETF", 70 * DOLLAR // unit)
    assert value.high_price_i == parse_price("73.95") // unit


async def test_an_index_is_sent_only_at_its_interval(tmp_path, monkeypatch):
    monkeypatch.setattr("wattle_marketdata.oi.desk.INDEX_INTERVAL", 3600)
    async with public_venue(public_settings(tmp_path)) as public:
        await public.change(SetIndex(public.id("XTS"), 2000 * DOLLAR))
        await public.trade("TST1", 1, "3.30")
        sent = [each.items[0][0].series for each in await public.hear(BD2)]
        assert sent == [public.series("TST1")]
        assert await level(public) == 21_500


async def test_a_value_that_is_set_rebases_it_and_outlives_a_restart(tmp_path):
    settings = public_settings(tmp_path)
    async with public_venue(settings) as public:
        await public.trade("TST2", 1, "6.00")
        assert await level(public) == 12_500
        await public.change(SetIndex(public.id("XTS"), 2000 * DOLLAR))
        assert await level(public) == 20_000
        await public.set_clock("2027-03-01 10:31")
        await public.trade("TST2", 1, "3.00")
        assert await level(public) == 16_000
    async with public_venue(settings) as public:
        assert await level(public) == 16_000


async def test_the_next_day_starts_where_this_one_ended(public):
    await public.trade("TST1", 1, "3.30")
    await public.set_clock("2027-03-02 10:30")
    assert await figures(public) == [depth.ObLevelsClosing(closing_price_i=10_750)]
    await public.trade("TST1", 1, "3.00")
    index = (await figures(public)).require(depth.MarketInfoIndex)
    assert (index.last_price_i, index.points_of_movement_i) == (10_000, -750)
