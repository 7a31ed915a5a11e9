"""Orders, trades and implied orders."""

from tests.marketdata.mdp.subscriber import letter, letters
from wattle.v1.commands import CancelTrade
from wattle.v1.events import Executed, Statistics
from wattle.v1.reports import TradeKey
from wattle.venue.prices import parse_price as points

SPREAD = "APH7M7"


def test_a_reduction_keeps_the_id_and_any_other_amendment_gets_a_new_one(market, feed):
    order = market.buy(10, "96.00")
    market.amend(order, 4, "96.00")
    market.amend(order, 5, "96.00")
    market.cancel(order)
    added, reduced, deleted, again, cancelled = messages = feed.read()
    assert (letters(messages), reduced.quantity, again.quantity) == ("AXDAD", 4, 5)
    assert added.order_id == reduced.order_id == deleted.order_id != again.order_id
    assert cancelled.order_id == again.order_id
    assert added.order_book_priority < again.order_book_priority


def test_an_amendment_that_trades_is_a_delete_its_fills_and_an_add(market, feed):
    market.sell(2, "96.10")
    market.sell(3, "96.11")
    order = market.buy(9, "96.00")
    feed.read()
    market.amend(order, 9, "96.11")
    assert feed.story() == [
        "D IRM7 B",
        "E IRM7 S T 2 at 96.10 leaves 0",
        "E IRM7 S T 3 at 96.11 leaves 0",
        "A IRM7 B 4 at 96.11",
    ]


def test_a_fill_has_the_engines_trade_id_and_names_no_firm(market, feed):
    market.sell(5, "96.10")
    fill = market.buy(2, "96.10").of(Executed)[0]
    added, executed = feed.read()
    assert (executed.order_id, executed.trade_id) == (added.order_id, fill.detail.trade_id)
    assert (executed.combination_trade_id, executed.counter_party_id) == (0, "")


def test_a_crossing_is_in_lower_case_and_a_protected_one_is_no_trade(market, feed):
    market.sell(5, "96.10", user="ABCO2", crossing_key=7)
    market.buy(1, "96.10")
    market.buy(1, "96.10", crossing_key=7)
    market.buy(3, "96.10", crossing_key=7)
    assert feed.story()[1:] == ["E IRM7 S t 1 at 96.10 leaves 4", "X IRM7 S 3", "D IRM7 S"]


def test_an_auction_names_the_order_that_is_left_and_ends_with_one_set_of_zeros(market, feed):
    market.set_state("PRE_OPEN")
    market.buy(10, "96.00")
    market.sell(4, "96.00")
    market.sell(6, "96.00", user="ABCO2")
    _, bid, first_ask, partly, second_ask, fully = feed.read("IRM7")
    assert [
        (each.equilibrium_price, each.matched_quantity, each.bid_quantity, each.ask_quantity)
        for each in (partly, fully)
    ] == [(points("96"), 4, 10, 4), (points("96"), 10, 10, 10)]

    market.set_state("NONE")
    *fills, zeros, _ = messages = feed.read("IRM7")
    assert letters(messages) == "CCZO"
    assert [
        (x.order_id, x.quantity_remaining, x.opposite_order_id, x.trade_type) for x in fills
    ] == [
        (bid.order_id, 6, first_ask.order_id, "L"),
        (bid.order_id, 0, second_ask.order_id, "l"),
    ]
    assert zeros.encode()[11:] == bytes(32)


def test_the_legs_imply_an_order_in_a_spread(market, feed):
    bid = market.buy(10, "8500", "APH7")
    market.sell(7, "8540", "APM7")
    market.amend(bid, 6, "8500")
    market.cancel(bid)
    messages = list(feed.unread)
    assert feed.story()[2:] == [
        "j APH7M7 B 7 at -40.00",
        "X APH7 B 6",
        "l APH7M7 B 6 at -40.00",
        "D APH7 B",
        "k APH7M7 B",
    ]
    assert len({each.order_id for each in feed.about(messages, SPREAD)}) == 1
    assert messages[2].order_book_priority == messages[1].order_book_priority


def test_an_incoming_spread_trades_with_outrights_as_in_asxs_own_packet(market, feed):
    """A `P`, then each leg's fills. One unit that needs several orders is a trade of its own."""
    market.sell(70, "96.30", "YTH7")
    market.sell(40, "96.30", "YTH7")
    market.buy(50, "95.60", "XTH7", user="XYZO1")
    feed.read()
    market.buy(3, "0.70", "YTH7XTH73310")
    *trades, _ = feed.unread
    assert feed.story() == [
        "P YTH7XTH73310 S 2 at 0.70",
        "E YTH7 S S 66 at 96.30 leaves 4",
        "E XTH7 B S 20 at 95.60 leaves 30",
        "P YTH7XTH73310 S 1 at 0.70",
        "E YTH7 S S 4 at 96.30 leaves 0",
        "E YTH7 S S 29 at 96.30 leaves 11",
        "E XTH7 B S 10 at 95.60 leaves 20",
        "k YTH7XTH73310 S",
    ]
    first = trades[0].trade_id
    assert [each.trade_id - first for each in trades] == list(range(7))
    assert [each.combination_trade_id - first for each in trades] == [0, 0, 0, 3, 3, 3, 3]


def test_an_outright_takes_an_implied_order(market, feed):
    market.buy(4, "8500", "APH7")
    market.buy(5, "-30", SPREAD, user="XYZO1")
    market.buy(9, "8540", "APM7")
    resting = feed.books[SPREAD].bids[0]
    assert feed.story()[-1] == "j APH7 B 5 at 8510.00"
    market.sell(2, "8510", "APH7", user="ABCO2")
    other_leg, whole, taken_leg, _ = feed.unread
    assert feed.story() == [
        "e APM7 B S 2 at 8540.00 leaves 7",
        "E APH7M7 B S 2 at -30.00 leaves 3",
        "p APH7 S 2 at 8510.00",
        "l APH7 B 3 at 8510.00",
    ]
    spread = market.id_of(SPREAD), "B", resting.order_id, whole.trade_id
    assert (whole.order_id, whole.combination_trade_id) == spread[2:]
    assert party(other_leg, "opposite", other_leg.combination_trade_id) == spread
    assert party(taken_leg, "buyer") == spread
    assert party(taken_leg, "seller") == (market.id_of("APH7"), "S", 0, 0)


def test_two_spreads_trade_as_in_asxs_own_packet(market, feed):
    """Each party keeps the side that it has in the spread, and the incoming one has no IDs."""
    market.buy(1, "-30", SPREAD)
    market.sell(1, "-30", SPREAD)
    added, whole, near, far = feed.unread
    assert feed.story()[1:] == [
        "E APH7M7 B R 1 at -30.00 leaves 0",
        "p APH7 R 1 at 8520.00",
        "p APM7 R 1 at 8550.00",
    ]
    resting = market.id_of(SPREAD), "B", added.order_id, whole.trade_id
    incoming = market.id_of(SPREAD), "S", 0, 0
    assert (party(near, "buyer"), party(near, "seller")) == (resting, incoming)
    assert (party(far, "buyer"), party(far, "seller")) == (incoming, resting)
    assert far.trade_id == whole.trade_id + 2


def test_a_pack_has_its_own_trade_types(market, feed):
    market.sell(2, "96.30", "WPH7")
    market.buy(2, "96.30", "WPH7")
    assert [line[:8] for line in feed.story()[2:]] == [f"p IR{month}7 A" for month in "HMUZ"]
    for month in "HMUZ":
        market.sell(1, "96.30", f"IR{month}7")
    feed.read()
    market.buy(1, "96.30", "WPH7")
    trades = [each for each in feed.read() if hasattr(each, "trade_type")]
    assert (letters(trades), {each.trade_type for each in trades}) == ("PEEEE", {"B"})


def test_a_bust_is_followed_by_new_statistics(market, feed):
    market.trade(3, "96.10")
    fill = market.trade(4, "96.20").of(Executed)[0]
    trade_id = feed.read()[-1].trade_id
    market.change(CancelTrade(TradeKey(fill.book_id, fill.match_event, fill.match_group)))
    cancelled, day = messages = feed.read()
    assert (letters(messages), cancelled.trade_id) == ("Bt", trade_id)
    prices = {day.opening_trade, day.highest_trade, day.lowest_trade, day.last_trade}
    assert (prices, day.last_volume, day.total_traded_volume) == ({points("96.10")}, 3, 3)
    assert [each.executed_quantity for each in feed.books["IRM7"].trades] == [3]


def test_a_snapshot_just_after_a_trade_counts_it_before_the_engine_has(market, feed):
    market.trade(1, "96.20")
    market.buy(3, "96.10")
    market.buy(2, "0.05", "IRM7U7")
    market.observers.remove(feed)
    for symbol, price in (("IRM7", "96.10"), ("IRM7U7", "0.05")):
        events = market.sell(2, price, symbol).market
        cut = [type(each) for each in events].index(Statistics)
        feed.projection.apply(events[:cut])
        early = feed.glance()
        feed.projection.apply(events[cut:])
        days = [[x for x in each if letter(x) == "t"] for each in (early, feed.glance())]
        assert days[0] == days[1]
    assert feed.about(days[0], "IRM7")[0].total_traded_volume == 5


def party(message, role, combination_trade_id=None):
    named = [
        getattr(message, f"{role}_{x}") for x in ("tradeable_instrument_id", "side", "order_id")
    ]
    return *named, combination_trade_id or getattr(message, f"{role}_combination_trade_id")
