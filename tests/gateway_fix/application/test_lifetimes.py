"""Orders across closes, the trade date's rollover, a contract's expiry and the weekend."""

from tests.gateway_fix.application.support import for_group, futures_venue, in_group, pick
from wattle.venue.calendar import parse_time

STORY = (11, 150, 39, 378, 14, 151)


async def test_long_orders_are_done_for_the_day_and_then_restated(tmp_path):
    async with futures_venue(tmp_path) as venue:
        abc, xyz = venue.traders["ABCO1"], venue.traders["XYZO1"]

        async def until(time):
            await venue.admin.set_clock(parse_time(time))
            return await abc.heard()

        (long,) = await abc.buy(5, "97", more={11: "GTC", 59: "1"})
        await abc.buy(1, "96", more={11: "DAY"})
        await abc.buy(1, "95", more={11: "TODAY", 59: "6", 432: "20161123"})
        await abc.buy(1, "94", more={11: "TOMORROW", 59: "6", 432: "20161124"})
        await abc.buy(1, "93", more={11: "TIMED", 59: "6", 126: "20161125-00:00:00"})
        await xyz.sell(2, "97")
        await abc.heard()

        assert pick(await until("2016-11-23 16:45"), *STORY) == [
            "GTC 3 3 - 2 3",
            "DAY C C - 0 0",
            "TODAY C C - 0 0",
            "TOMORROW 3 3 - 0 1",
            "TIMED C C - 0 0",
        ]
        assert pick(await abc.buy(1, "97"), 103) == ["2"]
        assert (
            pick(await abc.cancel(long) + await abc.amend(long, 4, "97"), 102, 39) == ["100 3"] * 2
        )
        assert pick(await abc.cancel_all(), 35, 531, 1369) == ["r 7 2016-11-24_1"]
        assert pick(await abc.status(), 11, 39) == ["GTC 3", "TOMORROW 3"]

        restated = await until("2016-11-23 17:10")
        assert pick(restated, *STORY, 6) == ["GTC D 1 1 2 3 97", "TOMORROW D 0 1 0 1 0"]
        assert pick(restated[:1], 37, 198) == pick([long], 37, 198)
        assert pick(await abc.status(), 574, 75) == ["- -"] * 2
        await xyz.sell(3, "97")
        assert pick(await abc.heard(), *STORY, 75) == ["GTC F 2 - 5 0 20161124"]
        assert pick(await until("2016-11-24 16:45"), 150) == ["3", "D", "C"]


async def test_an_order_is_not_restated_over_a_lower_limit_or_for_a_user_who_has_gone(tmp_path):
    async with futures_venue(tmp_path) as venue:
        abc, xyz = venue.traders["ABCO1"], venue.traders["XYZO1"]
        await abc.buy(5, "97", more={59: "1"})
        await xyz.sell(5, "98", more={59: "1", 18: "o"})
        await venue.admin.set_clock(parse_time("2016-11-23 16:45"))
        await venue.admin.set_risk_limit("ABC", "IR", long=4, short=4)
        assert pick(await xyz.heard(), 150) == ["3"]
        await xyz.client.logout()
        await venue.admin.set_clock(parse_time("2016-11-23 17:00"))
        await xyz.connect()
        assert pick(await abc.heard(), 150, 39) == ["3 3", "4 4"]
        assert pick(await xyz.heard(), 150, 39) == ["4 4"]


async def test_a_contracts_expiry_cancels_its_orders(tmp_path):
    async with futures_venue(tmp_path, "2016-12-15 11:00") as venue:
        abc = venue.traders["ABCO1"]
        (ack,) = await abc.buy(1, "5300", "APZ6", {59: "1"})
        await venue.admin.set_clock(parse_time("2016-12-15 12:05"))
        assert pick(await abc.heard(), 150, 39) == ["4 4"]
        await venue.admin.set_clock(parse_time("2016-12-15 17:30"))
        assert pick(await abc.buy(1, "5300", "APZ6"), 103) == ["1"]
        assert pick(await abc.cancel(ack), 102, 39) == ["0 4"]


async def test_a_long_order_outlives_the_week_but_is_unlisted_until_restated(tmp_path):
    async with futures_venue(tmp_path, "2016-11-25 18:00") as venue:
        abc, xyz = venue.traders["ABCO1"], venue.traders["XYZO1"]
        (ack,) = await abc.buy(5, "97", more={11: "LONG", 59: "1"} | in_group())
        (gone,) = await abc.buy(1, "96", more={11: "DAY"})
        await xyz.sell(2, "97")
        await abc.client.logout()

        await venue.admin.set_clock(parse_time("2016-11-27 19:00"))
        abc.client = None
        await abc.connect()
        assert pick(await abc.status(for_group()), 37) == ["0"]
        await venue.admin.set_clock(parse_time("2016-11-28 09:00"))
        assert pick(await abc.heard(), *STORY) == ["LONG D 1 1 2 3"]
        assert pick(await abc.buy(1, "96", more={11: gone[11]}), 150) == ["0"]
        assert pick(await abc.buy(1, "96", more={11: ack[11]}), 103) == ["6"]
        assert pick(await abc.cancel(ack, {37: None, 41: "LONG"} | in_group()), 150) == ["4"]
