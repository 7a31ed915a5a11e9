"""Combinations, quotes and market maker protection."""

from dataclasses import replace

from tests.oi.firm.desk import Projection
from wattle.protocols.oi import order_events as events
from wattle.protocols.oi import orders, quotes
from wattle.protocols.oi.broadcasts import BO38, BO99, BU87
from wattle.v1.commands import CreateCombination, Quote, QuoteItem, QuoteSide, SetProtection
from wattle.v1.events import DayOpened, ProtectionSet
from wattle.v1.reference import Leg, Protection
from wattle.venue.prices import CENT
from wattle.venue.rejects import Reject


def books(desk):
    return [series.book_id for series in desk.venue.series]


def quote(desk, *items):
    """Each item is a book, a bid and an ask in cents, and the quantity of both."""
    block = quotes.BlockPriceTrans(
        item=[quotes.BlockPriceTransItem(series=desk.firm.names.series(i[0])) for i in items]
    )
    sides = [
        QuoteItem(book, QuoteSide(bid * CENT, size), QuoteSide(ask * CENT, size))
        for book, bid, ask, size in items
    ]
    return desk.transact(Quote(sides), block.encode())


def legs(told):
    fills = told.all(events.OrderLegTradeInfo)
    return [(each.series, each.bid_or_ask_c, each.trade_quantity_i) for each in fills]


def test_a_combination_is_told_each_leg_with_its_own_fill(options):
    _, one, two, *_ = books(options)
    book = options.transact(CreateCombination([Leg(one, False, 1), Leg(two, True, 2)])).book_id
    options.buy(10, "-3.00", book_id=book)
    options.sell(4, "3.00", book_id=one)
    options.buy(3, "3.00", "B", book_id=two)
    options.buy(5, "3.00", "B", book_id=two)

    _, *filled = options.firm.news()
    first, second = options.firm.names.series(one), options.firm.names.series(two)
    assert legs(filled[0]) == [(first, 1, 1), (second, 2, 2)]
    assert legs(filled[1]) == [(first, 1, 1), (second, 2, 1), (second, 2, 1)]
    assert [told.require(events.OrderChangeSeparate).mp_quantity_i for told in filled] == [9, 8, 6]
    assert filled[0].require(events.OrderTradeInfo).trade_price_i < 0


def test_a_buy_write_is_marked_and_counts_its_short_sale_in_the_share(options):
    share, call, *_ = books(options)
    book = options.transact(CreateCombination([Leg(share, False, 1), Leg(call, True, 1)])).book_id
    options.buy(5, "0", "B", book_id=book)
    options.sell(5, "0", "A", book_id=book, short_sell=True, short_quantity=2)

    (told,) = options.firm.news()
    details = told.all(events.OrderTradeInfoAsx)
    assert [each.trade_condition_n for each in details] == [8, 8, 8]
    assert sorted(each.trade_short_sell_quantity_i for each in details) == [0, 2, 200]
    assert told.require(orders.ShortSellOrder).short_sell_quantity_i == 2


def test_a_combination_in_segments_gives_what_is_left_only_in_the_last(options):
    _, one, two, *_ = books(options)
    book = options.transact(CreateCombination([Leg(one, False, 1), Leg(two, True, 1)])).book_id
    options.sell(100, "3.00", book_id=one)
    for _ in range(100):
        options.buy(1, "3.00", "B", book_id=two)
    options.buy(120, "0", book_id=book)

    assert max(map(len, options.firm.messages(101))) <= 14_000
    news = options.firm.news()
    left = [[each.mp_quantity_i for each in told.all(events.OrderChangeSeparate)] for told in news]
    assert left == [[], [], [20]]
    assert not any(told.all(events.OrderChangeCombined) for told in news)


def test_quotes_appear_only_when_they_trade_or_are_deleted(options):
    _, one, two, *_ = books(options)
    options.sell(4, "3.00", book_id=two)
    quote(options, (one, 290, 310, 10), (two, 290, 310, 10))
    quote(options, (one, 295, 305, 10))
    assert options.firm.news() == []

    quote(options, (one, 296, 305, 10), (two, 300, 310, 10))
    (took,) = options.firm.news()
    assert took.require(events.OrderTradeInfo).item_number_c == 1
    assert len(took.require(quotes.BlockPriceTrans).item) == 2
    assert took.require(events.OrderReturnInfo).trans_ack_i == 6

    options.sell(3, "2.96", book_id=one)
    quote(options, (one, 0, 0, 0))
    changes = [told.require(events.OrderChangeSeparate) for told in options.firm.news()]
    assert [(c.mp_quantity_i, c.change_reason_c) for c in changes] == [(7, 3), (0, 1), (0, 1)]


def test_failed_items_are_in_bo99_and_bo5_but_a_lone_failure_is_in_neither(options):
    _, one, two, *_ = books(options)
    quote(options, (one, 310, 290, 10))
    assert options.firm.sent == []

    answer = quote(options, (one, 290, 310, 10), (two, 310, 290, 10))
    failure = quotes.MultiOrderResponse(
        transaction_status_i=-12, trans_ack_i=Reject.QUOTE_CROSSES_ITSELF, item_number_c=1
    )
    expected = quotes.BlockOrderResponse(order_number_u=answer.order_id, item=[failure])
    assert options.firm.messages(101, BO99) == [expected.encode()]
    (told,) = options.firm.news()
    assert told.all(quotes.MultiOrderResponse) == [failure]


def test_protection_is_announced_when_set_and_when_reached_but_not_each_morning(options):
    _, one, *_ = books(options)
    commodity = options.series.commodity_n
    options.transact(SetProtection(Protection(0, commodity, 50, 0, 1500, 9000)))
    options.transact(SetProtection(Protection(0, commodity, 8, 0, 1500, 9000)))
    added, changed = map(BU87.form.decode, options.firm.messages(101, BU87))
    assert (added.chg_type_n, changed.chg_type_n) == (1, 3)
    assert changed.da87 == replace(added.da87, quantity_protection_q=8)
    assert changed.da87.exposure_time_interval_i == 2000

    quote(options, (one, 300, 310, 10))
    options.sell(9, "3.00", book_id=one)
    (reached,) = map(BO38.form.decode, options.firm.messages(101, BO38))
    assert (reached.calc_quantity_protection_q, reached.series.commodity_n) == (9, commodity)
    reasons = [t.require(events.OrderChangeSeparate).change_reason_c for t in options.firm.news()]
    assert reasons == [3, 42, 42]

    options.set_clock("2027-03-02 10:30")
    assert options.firm.messages(101, BU87) == []
    query = quotes.QueryMmProtection(segment_number_n=1)
    assert options.firm.items(query) == [changed.da87]
    assert options.firm.items(query, "OIB") == []


def test_protection_limits_come_in_segments(desk):
    firm = Projection(desk.venue)
    commodities = range(5000, 5600)
    limits = [ProtectionSet(0, Protection(101, each, 2**64 - 1)) for each in commodities]
    firm.apply(1, [DayOpened(0, 20270301), *limits])

    query = quotes.QueryMmProtection(segment_number_n=1)
    assert len(firm.pages(query)) == 2
    assert [item.commodity_n for item in firm.items(query)] == list(commodities)
