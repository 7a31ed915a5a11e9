"""Combinations trade in their legs, and a share leg rides with the first derivative leg."""

import pytest

from tests.oi.firm.desk import MONDAY
from tests.oi.firm.test_reports import report
from tests.tradehandler.rig import PUBLIC, decoded, key_of
from tests.tradehandler.test_reports import cancelled
from wattle.protocols.oi import trades, vim
from wattle.v1.commands import CancelTrade, CreateCombination, Report
from wattle.v1.reference import Leg
from wattle_matching.publisher import MAX_BATCH
from wattle_tradehandler.legs import MAX_RIDERS

EQUITY_AND_OPTION = 30


def combine(rig, *legs):
    """Buy the first, and sell the others."""
    asked = CreateCombination([Leg(book, index > 0, 1) for index, book in enumerate(legs)])
    return rig.one.transact(asked).orders[-1].book_id


def books(rig, told):
    """Each broadcast's audience, and the book and quantity of each trade in it."""

    def book(base):
        return rig.names.instrument(base.series).series.book_id

    return [
        (who, *((book(base), base.trade_quantity_i) for base in items.all(trades.ClTradeBaseApi)))
        if who
        else (who, *((book(base), base.deal_quantity_i) for base in items.all(trades.ClDealBase)))
        for who, items in told
    ]


async def test_the_share_leg_rides_with_the_first_option_leg(rig):
    book = combine(rig, rig.share, rig.call, rig.put)
    rig.one.sell(2, "-3.00", book_id=book)
    rig.one.buy(2, "-3.00", book_id=book)
    told = await rig.news(6)
    together, alone = [(rig.call, 2), (rig.share, 200)], (rig.put, 2)
    assert books(rig, told) == [
        *[(who, *together) for who in (102, 101, PUBLIC)],
        *[(who, alone) for who in (102, 101, PUBLIC)],
    ]
    public, call = told[2][1], rig.names.series(rig.call)
    assert [each.sequence_number_u for each in public.all(trades.ClDealBase)] == [1, 1]
    assert [each.trade_condition_n for each in public.all(trades.ClDealAsx)] == [8, 8]
    assert [each.new_series for each in public.all(trades.ClComboSeriesAsx)] == [call, call]
    assert len(public.all(trades.ClTradePublicAsx)) == len(public.all(trades.ClTradeAnonymousAsx))
    assert [each.bought_or_sold_c for each in told[1][1].all(trades.ClTradeBaseApi)] == [2, 1]
    assert rig.handler.heard[2].series == call.encode()

    by_share = trades.ClQueryDealVar(series=rig.names.series(rig.share), date_s=MONDAY)
    assert await rig.handler.broadcasts(by_share) == [rig.handler.heard[2].message]


async def test_legs_of_one_kind_go_apart(rig):
    book = combine(rig, rig.call, rig.other_call)
    rig.one.sell(2, "0", book_id=book)
    rig.one.buy(2, "0", book_id=book)
    told = await rig.news(6)
    assert books(rig, told)[2::3] == [(PUBLIC, (rig.call, 2)), (PUBLIC, (rig.other_call, 2))]
    assert [(items[1].trade_condition_n, items[2].deal_source_c) for _, items in told[2::3]] == [
        (0, 36)
    ] * 2
    assert not any(items.get(trades.ClComboSeriesAsx) for _, items in told)


@pytest.mark.parametrize("one_by_one", [False, True])
async def test_an_outright_order_is_told_only_of_its_own_leg_however_it_is_batched(rig, one_by_one):
    book = combine(rig, rig.call, rig.share)
    rig.one.sell(1, "3.00", book_id=rig.call)
    rig.one.buy(30, "3.00", "B")
    rig.one.buy(70, "3.00", "B")
    fill = rig.one.buy(1, "0", book_id=book)
    for index in range(rig.one.written, len(rig.one.events)) if one_by_one else ():
        await rig.write(rig.one, index, index + 1)
    told = await rig.news(5)
    whole = [(rig.call, 1), (rig.share, 30), (rig.share, 70)]
    assert books(rig, told) == [
        (101, *whole),
        (102, whole[0]),
        (PUBLIC, *whole),
        (102, whole[1]),
        (102, whole[2]),
    ]
    assert [items[0].deal_source_c for _, items in told[:2]] == [36, 1]

    rig.one.change(CancelTrade(key_of(fill, 1)))
    assert books(rig, await rig.news(6))[2::3] == [(PUBLIC, whole[1]), (PUBLIC, whole[2])]


@pytest.mark.parametrize("mixed_first", [False, True])
async def test_when_two_combinations_meet_in_a_leg_the_share_still_rides(rig, mixed_first):
    mixed, spread = combine(rig, rig.call, rig.share), combine(rig, rig.call, rig.other_call)
    rig.one.buy(100, "3.00", "B")
    rig.one.sell(1, "3.00", "A", book_id=rig.other_call)
    orders = [(rig.one.buy, mixed), (rig.one.sell, spread)]
    for enter, book in orders if mixed_first else reversed(orders):
        enter(1, "0", book_id=book)
    public = [each[1:] for each in books(rig, await rig.news(7)) if each[0] == PUBLIC]
    assert public == [((rig.call, 1), (rig.share, 100)), ((rig.other_call, 1),)]


async def test_the_trades_of_one_leg_have_their_own_slips_but_are_cancelled_together(rig):
    book = combine(rig, rig.call, rig.share)
    rig.one.sell(1, "3.00", book_id=rig.call)
    rig.one.buy(30, "3.00", "B")
    rig.one.buy(70, "3.00", "A2")
    key = key_of(rig.one.buy(1, "0", book_id=book), 1)
    public = next(items for who, items in await rig.news(5) if who == PUBLIC)
    _, theirs, crossed = [each.trade_slip_number_i for each in public.all(trades.ClDealAsx)]
    find = rig.handler.link.find_trade
    assert await find(102, theirs) == await find(101, crossed) == (key, 1)
    assert await find(102, crossed) is None

    async def states(user):
        found = await cancelled(rig, user)
        return [(each.ext_seq_nbr_i, each.bought_or_sold_c, each.state_c) for each in found]

    rig.one.transact(CancelTrade(key))
    assert await states("OIA") == [(theirs, 2, 1), (crossed, 1, 1), (crossed, 2, 1)]
    rig.one.transact(CancelTrade(key), "OIB")
    assert await states("OIA") == [(theirs, 2, 5), (crossed, 1, 5), (crossed, 2, 5)]
    assert await states("OIB") == [(theirs, 1, 5)]
    assert books(rig, await rig.news(6)) == [
        *[(who, (rig.share, 30)) for who in (102, 101, PUBLIC)],
        *[(who, (rig.share, 70)) for who in (101, 101, PUBLIC)],
    ]


async def test_a_leg_that_meets_many_orders_does_not_overfill_a_broadcast(rig):
    book = combine(rig, rig.share, rig.call)
    rig.one.buy(1, "3.00", "B", book_id=rig.call)
    for _ in range(100):
        rig.one.sell(1, "3.00")
    rig.one.buy(1, "0", book_id=book)
    await rig.publish()
    recovered = await rig.handler.today()
    counts = [len(decoded(each).all(trades.ClTradeBaseApi)) for each in recovered[101]]
    assert (sum(counts), max(counts)) == (101, 1 + MAX_RIDERS)
    assert max(map(len, recovered[101] + recovered[PUBLIC])) < vim.MAX_BROADCAST_SIZE


@pytest.mark.parametrize("trades_before", [0, MAX_BATCH - 2, MAX_BATCH - 1])
async def test_a_reported_combination_rides_too_wherever_a_batch_ends(rig, trades_before):
    for _ in range(trades_before):
        rig.one.trade(1, "3.00")
    legs = [report(book, 101, 101, EQUITY_AND_OPTION) for book in (rig.share, rig.call)]
    rig.one.transact(Report(legs))
    told = (await rig.news(3 * trades_before + 3))[-3:]
    both = [(rig.call, 100), (rig.share, 100)]
    assert books(rig, told) == [(101, *both), (101, *both), (PUBLIC, *both)]
    assert told[2][1][1].trade_condition_n == 2 | 8
