"""BO1, BO2 and MQ7."""

import random
from collections import defaultdict
from dataclasses import replace

import pytest

from tests.marketdata.oi.public import ANYONE, only, public_settings, public_venue
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.broadcasts import BO1, BO2
from wattle.protocols.oi.codes import BookCommand
from wattle.protocols.oi.order_book import ObChangesNoId, OrderNoId, QueryTotOb
from wattle.protocols.oi.queries import MQ7
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import Party
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.commands import Amend, Cancel, CreateCombination, SetAwayMarket
from wattle.v1.orders import Route, Side
from wattle.v1.reference import Leg
from wattle.venue.prices import CENT, WIRE_UNIT, format_price, parse_price

ADD, DELETE, CHANGE = BookCommand
LOST = (b"", Status.TX_ABORTED, TxStat.MP_OHS_DATAINCOMPLETE)


def brief(changes):
    """Command, reason, position, quantity and difference."""
    return [
        (
            each.ob_command_c,
            each.change_reason_c,
            each.ob_position_u,
            each.order_no_id.mp_quantity_i,
            each.quantity_difference_i,
        )
        for each in changes
    ]


async def fill(public, symbol, count, price="0.10"):
    await public.attempt(symbol, 101, [public.entry(symbol, Side.BUY, 1, price)] * count)


async def page(public, query, caller=ANYONE):
    """An answer, and the query that follows it."""
    answer = MQ7.answer.decode((await public.ask(MQ7, query, caller)).message)
    cursor = {name: getattr(answer, name) for name in ("series", "order_number_u", "bid_or_ask_c")}
    return answer, replace(query, **cursor)


async def test_a_share_order_is_added_reduced_repriced_filled_and_cancelled(public):
    await public.buy("TST1", 5, "2.95")
    await public.hear()
    order = await public.buy("TST1", 100, "2.90")
    key = public.key("TST1", Side.BUY, order)
    await public.act("TST1", 101, Amend(key=key, quantity=80))
    await public.act("TST1", 101, Amend(key=key, price=parse_price("3.00")))
    await public.sell("TST1", 30, "3.00")
    await public.act("TST1", 101, Cancel(key=key))

    changes = await public.hear(BO1, BO2)
    assert changes[0] == ObChangesNoId(
        sequence_number_u=2,
        ob_position_u=2,
        quantity_difference_i=100,
        ob_command_c=ADD,
        change_reason_c=6,
        order_number_u=order,
        order_no_id=OrderNoId(
            series=Series(15, 105, 200, 0, 5001),
            mp_quantity_i=100,
            premium_i=2900,
            block_n=1,
            bid_or_ask_c=1,
        ),
    )
    assert brief(changes[1:]) == [
        (CHANGE, 5, 2, 80, -20),
        (DELETE, 5, 2, 0, -80),
        (ADD, 6, 1, 80, 80),
        (CHANGE, 3, 1, 50, -30),
        (DELETE, 1, 1, 0, -50),
    ]
    assert [each.sequence_number_u for each in changes] == [2, 3, 4, 5, 6, 7]


async def test_only_a_market_that_shows_brokers_names_them(public):
    await public.buy("TSTWOA", 10, "0.50")
    await public.buy("TST1", 10, "3.00")
    assert [each.party for each in await public.hear(BO1)] == [Party("AU", "101")]
    items = await public.items(MQ7, QueryTotOb())
    assert [each.party for each in items] == [Party(), Party("AU", "101")]


async def test_what_is_private_stays_out(public):
    await public.sell("TST1", 200_000, "3.10", undisclosed=True)
    await public.sell("TST1", 9000, "3.20", peak=1000)
    await public.sell("TST1", 50, "3.30", short_sell=True, short_quantity=50)
    await public.change(SetAwayMarket(public.id("TST1"), bid=parse_price("2.90")))
    await public.sell("TST1", 70, "3.00", route=Route.DARK_LIMIT)
    expected = [(0, 32), (1000, 0), (50, 0)]
    for seen in (await public.hear(BO2), await public.items(MQ7, QueryTotOb())):
        orders = [each.order_no_id for each in seen]
        assert [(each.mp_quantity_i, each.exch_order_type_n) for each in orders] == expected


async def test_a_booking_does_not_look_like_a_trade(public):
    await public.sell("TST1", 100, "3.00", firm=101, crossing_key=7)
    await public.buy("TST1", 40, "3.00", crossing_key=7)
    assert brief(await public.hear(BO2))[1:] == [(CHANGE, 5, 1, 60, -40)]


async def test_a_bait_is_marked_and_a_combination_can_be_priced_below_zero(public):
    legs = [Leg(public.id("TST1"), False, 1), Leg(public.id("ABC"), True, 1)]
    await public.act("TST1", 101, CreateCombination(legs))
    await public.buy("ABC", 10, "10.00", firm=102)
    order = await public.buy("TMC_TST1_E_001", 10, "-7.05")
    for seen in (await public.hear(BO2), await public.items(MQ7, QueryTotOb())):
        own = [each for each in seen if each.order_number_u == order]
        prices = sorted((each.order_no_id.premium_i, each.combo_mark_c) for each in own)
        assert prices == [(-7050, 0), (2950, 254)]


async def test_whole_books_fill_an_answer_and_each_partition_has_its_own(public):
    for symbol, count in ("TST1", 300), ("TSTWOA", 450), ("TST2", 1001):
        await fill(public, symbol, count)
    await fill(public, "ABC", 20, "10.00")
    pages = await public.pages(MQ7, QueryTotOb())
    assert [len(each.item) for each in pages] == [300, 400, 50, 20, 1000, 1, 0, 0]

    one = QueryTotOb(series=public.series("TSTWOA"), only_this_series_c=1)
    assert [each.ob_position_u for each in await public.items(MQ7, one)] == list(range(1, 451))
    assert len(await public.items(MQ7, QueryTotOb(), only(101))) == 20
    restart = QueryTotOb(series=Series(commodity_n=20_000))
    assert len(await public.items(MQ7, restart)) == 1001


async def test_a_snapshot_is_for_one_user_one_series_and_a_limited_time(public, monkeypatch):
    monkeypatch.setattr("wattle_marketdata.oi.order_books.ANONYMOUS_PAGE", 2)
    monkeypatch.setattr("wattle_marketdata.oi.order_books.MAX_SNAPSHOTS", 1)
    await fill(public, "TST1", 3)
    await fill(public, "TST2", 3)
    first, other = (QueryTotOb(series=public.series(each)) for each in ("TST1", "TST2"))

    _, second = await page(public, first)
    assert await public.ask(MQ7, second, only(105)) == LOST
    assert await public.ask(MQ7, replace(second, order_number_u=1 << 60)) == LOST
    for _ in range(2):
        assert len((await page(public, second))[0].item) == 1
    await page(public, other)
    assert await public.ask(MQ7, second) == LOST

    await page(public, first)
    await page(public, first, only(105))
    assert await public.ask(MQ7, second) == LOST

    monkeypatch.setattr("wattle_marketdata.oi.order_books.SNAPSHOT_SECONDS", 0)
    await page(public, first)
    assert await public.ask(MQ7, second) == LOST


class Flow:
    """Random orders, amendments and cancellations, with baits from a combination."""

    def __init__(self, public, seed):
        self.public, self.random, self.keys = public, random.Random(seed), defaultdict(list)
        self.middles = {"TST1": 300, "TST2": 300, "TSTWOA": 50, "ABC": 1000, "TMC_TST1_E_001": -700}

    async def run(self, count):
        for symbol in self.middles:
            firm = self.random.choice((101, 102))
            actions = [self.action(symbol, firm) for _ in range(count)]
            answers = await self.public.attempt(symbol, firm, actions)
            self.keys[symbol, firm] += [
                self.public.key(symbol, action.side, answer.order_id)
                for action, answer in zip(actions, answers, strict=True)
                if answer.resting and hasattr(action, "side")
            ]

    def action(self, symbol, firm):
        draw, keys = self.random, self.keys[symbol, firm]
        side, quantity = draw.choice((Side.BUY, Side.SELL)), draw.randint(1, 3000)
        away = draw.randint(-2, 8) * (-1 if side is Side.BUY else 1)
        price = (self.middles[symbol] + away) * CENT
        if keys and draw.random() < 0.4:
            key = draw.choice(keys)
            changes = (
                Cancel(key=key),
                Amend(key=key, quantity=quantity),
                Amend(key=key, price=price),
            )
            return draw.choice(changes)
        terms = draw.choices(({}, {"peak": 500}, {"undisclosed": True}), (20, 4, 1))[0]
        quantity += 170_000 * ("undisclosed" in terms)
        return self.public.entry(symbol, side, quantity, format_price(price), **terms)


def rebuild(items, changes):
    """As the manual says: a change counts only if it is newer than its series' snapshot."""
    sides, sequences = defaultdict(list), {}
    for item in items:
        order = item.order_no_id
        side = sides[order.series, order.bid_or_ask_c]
        side.append((item.order_number_u, order.mp_quantity_i, order.premium_i))
        assert item.ob_position_u == len(side)
        assert sequences.setdefault(order.series, item.sequence_number_u) == item.sequence_number_u
    for change in changes:
        order, index = change.order_no_id, change.ob_position_u - 1
        if change.sequence_number_u <= sequences[order.series]:
            continue
        sequences[order.series] += 1
        assert change.sequence_number_u == sequences[order.series]
        side, before = sides[order.series, order.bid_or_ask_c], 0
        if change.ob_command_c != ADD:
            number, before, _ = side.pop(index)
            assert number == change.order_number_u
        if change.ob_command_c != DELETE:
            side.insert(index, (change.order_number_u, order.mp_quantity_i, order.premium_i))
        assert before + change.quantity_difference_i == order.mp_quantity_i
    return sides


@pytest.mark.parametrize("seed", [1, 2])
async def test_mq7_and_its_broadcasts_build_the_same_books_as_itch(public, monkeypatch, seed):
    monkeypatch.setattr("wattle_marketdata.oi.order_books.ANONYMOUS_PAGE", 25)
    monkeypatch.setattr("wattle_marketdata.oi.order_books.NAMED_PAGE", 10)
    legs = [Leg(public.id("TST1"), False, 1), Leg(public.id("ABC"), True, 1)]
    await public.act("TST1", 101, CreateCombination(legs))
    flow = Flow(public, seed)
    await flow.run(80)

    items, query, resumed = [], QueryTotOb(), 0
    while True:
        answer, query = await page(public, query)
        items += answer.item
        resumed += bool(query.order_number_u)
        await flow.run(4)
        if query.series.is_zero:
            break
    await public.set_state("PRE_OPEN", book_id=public.id("TST2"))
    await flow.run(20)
    await public.set_state("NONE", book_id=public.id("TST2"))

    changes = await public.hear(BO1, BO2)
    assert resumed > 5
    assert {each.change_reason_c for each in changes} >= {1, 3, 5, 6}
    assert any(each.combo_mark_c for each in changes)
    sides = rebuild(items, changes)
    for symbol in flow.middles:
        book_id, partition = public.id(symbol), public.names.catalogue.symbols[symbol].partition
        book = (await public.access.books(partition))[symbol]
        for side, orders in (1, book.bids), (2, book.asks):
            assert sides[public.series(symbol), side] == [
                (
                    each.order_id,
                    each.quantity,
                    public.names.premium(book_id, each.price * WIRE_UNIT),
                )
                for each in orders
            ]


async def test_the_process_for_partition_1_answers_for_all_with_the_same_numbers(tmp_path):
    settings = public_settings(tmp_path)
    async with public_venue(settings) as public:
        await public.buy("TST2", 10, "3.00")
        await public.sell("TST2", 4, "3.00")
        (item,) = await public.items(MQ7, QueryTotOb())
        assert item.sequence_number_u == 2
    async with public_venue(replace(settings, partition=1)) as public:
        assert await public.items(MQ7, QueryTotOb()) == [item]
