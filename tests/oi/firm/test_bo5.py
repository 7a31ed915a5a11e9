"""What a BO5 says of an order in an outright book."""

from tests.oi.firm.desk import numbers
from wattle.protocols.oi import order_events as events
from wattle.protocols.oi import orders, vim
from wattle.protocols.oi.shared import MessageType, Party, TimeSpec, TradingCode
from wattle.v1.commands import Amend, CancelOrders, Enter, OrderKey, Revision, SetNotes
from wattle.v1.orders import Pricing, Route, Side, Validity
from wattle.v1.reference import Note
from wattle.venue.calendar import parse_time
from wattle.venue.client_text import pack
from wattle.venue.prices import DOLLAR

A = TradingCode("AU", "101", "A")
OIA = TradingCode("AU", "101", "OIA")
NOW = TimeSpec.from_ns(parse_time("2027-03-01 10:30"))
TEXT = pack("CLIENT", "MINE", "NOTES", "2", "PN", "Y")


def changes(told):
    """(shown, total, reason) of each change of quantity."""
    kinds = (events.OrderChangeCombined, events.OrderChangeSeparate)
    found = [each for each in told if isinstance(each, kinds)]
    return [(each.mp_quantity_i, each.total_volume_i, each.change_reason_c) for each in found]


def states(news):
    infos = [told.require(events.OrderInfo) for told in news]
    return [(i.order_number_u, i.order.change_reason_c, i.order_state_u) for i in infos]


def acknowledgement(told):
    return told.require(events.OrderReturnInfo).trans_ack_i


def test_an_ouch_order_is_told_as_the_mo1_that_it_would_have_been(desk):
    order = desk.buy(100, "2.99", text=TEXT, crossing_key=7)

    (told,) = desk.firm.news()
    assert told[:-1] == [
        events.SegmentInstanceNumber(instance_c=1, sequence_number_u=1, trading_code=A),
        events.OrderReturnInfo(
            trans_ack_i=4,
            order_number_u=order.id,
            originator_trading_code=A,
            execution_timestamp=NOW,
        ),
        orders.SingleOrderInsert(series=desk.series, items_n=6, size_n=184),
        orders.BasicOrder(
            premium_i=2990,
            quantity_i=100,
            block_n=1,
            time_validity_n=256,
            order_type_c=1,
            bid_or_ask_c=1,
        ),
        orders.Crossing(crossing_key_i=7),
        orders.Regulatory(regulatory_data_s="PN"),
        orders.ClearingInfo(give_up_member=Party("AU", "2"), ex_client_s="CLIENT"),
        orders.FreeText(customer_info_s="MINE"),
        orders.ExchangeInfo(exchange_info_s="NOTES"),
        orders.OrderOwner(owner=A),
    ]
    assert states([told]) == [(order.id, 6, 10)]


def test_an_mo1_comes_back_as_it_was_sent_but_for_unknown_sub_items(desk):
    basic = vim.encode_sub_item(orders.BasicOrder(premium_i=2990, quantity_i=100))
    text = vim.encode_sub_item(orders.FreeText(customer_info_s="MINE\0\0"))
    unknown = b"\xff\xff\x08\x00abcd"
    echo = vim.encode_flat(orders.SingleOrderInsert(series=desk.series), [text, unknown, basic])

    desk.transact(Enter(book_id=desk.book_id, side=Side.BUY, quantity=100, price=DOLLAR), echo)

    (message,) = desk.firm.messages(101)
    assert text + basic in message
    assert unknown not in message


def test_the_older_transactions_are_echoed_in_their_own_structures(desk):
    entry = orders.HvOrderTrans(transaction_type=MessageType.of("MO31"), series=desk.series)
    enter = Enter(book_id=desk.book_id, side=Side.BUY, quantity=100, price=DOLLAR, text=TEXT)
    key = OrderKey(desk.book_id, Side.BUY, desk.transact(enter, entry.encode()).order_id)
    alter = orders.HvAlterTrans(order_var=orders.OrderVar(mp_quantity_i=-30), delta_quantity_c=2)
    desk.transact(Amend(key=key, revision=Revision(quantity_change=-30)), alter.encode())

    entered, amended = desk.firm.news()
    assert entered.require(orders.HvOrderTrans) == entry
    result = amended.require(orders.HvAlterTrans)
    assert (result.order_var.mp_quantity_i, result.delta_quantity_c) == (70, 1)
    assert (result.order_var.premium_i, result.order_var.ex_client_s) == (1000, "CLIENT")
    assert (result.give_up_member, result.exchange_info_s) == (None, None)
    assert amended.require(events.OrderInfo).order.transaction_number_n == 31


def test_each_firm_has_its_own_numbers_and_hears_only_of_its_own_side(desk):
    resting = desk.sell(60, "3.00", text=pack("THEIRS", "", "", "", "", ""))
    incoming = desk.buy(100, "3.00")

    assert [(each.participant, each.series) for each in desk.firm.sent] == [
        (firm, desk.series.encode()) for firm in (102, 101, 102)
    ]
    (message,) = desk.firm.messages(101)
    assert b"THEIRS" not in message
    assert b"AU101" not in b"".join(desk.firm.messages(102))
    _, sold = desk.firm.news(102)
    assert numbers(sold) == [34901, 34920, 34922, 34903]
    assert sold[0].sequence_number_u == 2
    assert (sold[1].trade_price_i, sold[1].trade_quantity_i, sold[1].deal_source_c) == (3000, 60, 1)
    assert (sold[2].opposing_order_number_u, sold[2].aggressive_c) == (incoming.id, 0)
    assert (sold[3].order_number_u, changes(sold)) == (resting.id, [(0, 0, 3)])


def test_what_became_of_an_incoming_order(desk):
    for validity, quantity, expected in [
        (Validity.DAY, 60, (2, [(0, 0, 3)])),
        (Validity.DAY, 100, (6, [(40, 0, 3)])),
        (Validity.FILL_AND_KILL, 100, (3, [(40, 0, 3), (0, 0, 1)])),
        (Validity.FILL_OR_KILL, 100, (1, [(0, 0, 1)])),
    ]:
        desk.change(CancelOrders())
        desk.sell(60, "3.00")
        desk.firm.news()
        desk.buy(quantity, "3.00", validity=validity)

        (told,) = desk.firm.news()
        assert (acknowledgement(told), changes(told)) == expected
        assert told.require(orders.BasicOrder).quantity_i == quantity


def test_a_colleague_amends_an_ouch_order_into_a_trade_and_cancels_the_rest(desk):
    desk.sell(30, "3.01")
    order = desk.buy(100, "3.00")
    desk.transact(Amend(key=order.key, price=3_010_000))
    desk.cancel_as("OIA", order)

    _, amended, cancelled = desk.firm.news()
    update = amended.require(orders.BasicOrderUpdate)
    assert (update.premium_i, update.quantity_i, update.delta_quantity_c) == (3010, 100, 1)
    assert amended.require(events.OrderPriceChange).premium_i == 3010
    assert (acknowledgement(amended), changes(amended)) == (100, [(100, 0, 5), (70, 0, 3)])
    state = amended.require(events.OrderInfo).order
    assert (state.trading_code, state.ex_user_code) == (A, OIA)
    assert changes(cancelled) == [(0, 0, 1)]
    assert cancelled.require(events.OrderChangeSeparate).originator_trading_code == OIA


def test_a_market_to_limit_order_is_told_its_price(desk):
    desk.sell(30, "3.01")
    desk.buy(100, pricing=Pricing.MARKET_TO_LIMIT)

    (told,) = desk.firm.news()
    basic, priced = told.require(orders.BasicOrder), told.require(events.OrderPriceChange)
    assert (basic.order_type_c, basic.premium_i) == (3, 0)
    assert (priced.premium_i, priced.change_reason_c) == (3010, 7)
    assert told.require(events.OrderInfo).order.order_var.order_type_c == 1


def test_an_iceberg_never_shows_nothing_while_it_has_more(desk):
    desk.buy(1200, "3.00", peak=500)
    desk.sell(200, "3.00")
    desk.sell(300, "3.00")

    entered, *later = desk.firm.news()
    assert entered.require(orders.ReserveOrder).display_quantity_i == 500
    assert list(map(changes, later)) == [[(300, 1000, 3)], [(500, 700, 3)], [(500, 700, 13)]]


def test_an_undisclosed_order_shows_its_firm_the_quantity_and_its_disclosure(desk):
    desk.buy(200_000, "3.00", undisclosed=True)
    desk.sell(100_000, "3.00")

    terms = [told.require(events.OrderInfo).order for told in desk.firm.news()]
    assert [
        (each.order_var.mp_quantity_i, each.order_var.exch_order_type_n, each.change_reason_c)
        for each in terms
    ] == [(200_000, 32, 6), (100_000, 32, 3), (100_000, 0, 39)]


def test_the_short_sell_example_of_section_29_5(desk):
    desk.sell(100_000, "3.00", short_sell=True, short_quantity=40_000)
    for quantity in (20_000, 40_000, 15_000, 10_000, 15_000):
        desk.buy(quantity, "3.00")

    entered, *fills = desk.firm.news(102)
    assert entered.require(orders.ShortSellOrder).short_sell_quantity_i == 40_000
    assert [
        (
            told.require(events.OrderTradeInfoAsx).trade_short_sell_quantity_i,
            told.require(orders.ShortSellOrderChange).short_sell_quantity_i,
        )
        for told in fills
    ] == [(0, 40_000), (0, 40_000), (15_000, 25_000), (10_000, 15_000), (15_000, 0)]


def test_centre_point_cuts_its_price_and_names_the_other_order_only_in_a_crossing(desk):
    desk.quote("1.910", "1.915")
    dark = {"route": Route.MID_POINT, "pricing": Pricing.MARKET, "basic": True}
    desk.buy(200, **dark)
    desk.sell(100, **dark)
    own = desk.sell(100, user="A2", text=TEXT, **dark)

    entered, against_other, _, crossed = desk.firm.news()
    assert entered.require(orders.BasicOrder).exch_order_type_n == 64
    assert entered.require(orders.RankingTime).timestamp_ranking == NOW
    assert against_other.require(events.OrderTradeInfo).trade_price_i == 1912
    details = [told.require(events.OrderTradeInfoAsx) for told in (against_other, crossed)]
    assert [
        (each.opposing_order_number_u, each.trade_condition_n, each.counter_order_capacity_c)
        for each in details
    ] == [(0, 0, ""), (own.id, 2, "P")]


def test_many_fills_are_split_into_segments_that_each_say_what_is_left(desk):
    for _ in range(300):
        desk.sell(1, "3.00")
    desk.buy(400, "3.00", validity=Validity.FILL_AND_KILL)

    assert max(map(len, desk.firm.messages(101))) <= vim.MAX_BROADCAST_SIZE
    news = desk.firm.news()
    assert [(told[0].segment_number_n, told[0].sequence_number_u) for told in news] == [
        (1, 1),
        (2, 2),
        (0, 3),
    ]
    assert list(map(changes, news)) == [[(270, 0, 3)], [(140, 0, 3)], [(100, 0, 3), (0, 0, 1)]]
    assert [numbers(told)[-1] for told in news] == [34902, 34903, 34902]


def test_purge_example_1(desk):
    day = desk.buy(10, "2.99", "OIA").id
    long = desk.sell(10, "3.01", "OIA", validity=Validity.UNTIL_CANCELLED).id
    dated = desk.buy(10, "2.97", "OIA", validity=Validity.DAYS, days=1).id
    desk.firm.news()

    desk.set_clock("20:00")
    assert states(desk.firm.news()) == [(day, 24, 11), (dated, 26, 11)]
    desk.set_clock("2027-03-02 07:30")
    morning = desk.firm.news()
    assert states(morning) == [
        (day, 30, 11),
        (day, 9, 9),
        (long, 6, 10),
        (dated, 30, 11),
        (dated, 9, 9),
    ]
    assert morning[0][0].sequence_number_u == 1
    assert morning[2].require(events.OrderInfo).timestamp_created == NOW


def test_purge_example_2(desk):
    order = desk.buy(10, "2.99", "OIA", validity=Validity.UNTIL_CANCELLED).id
    desk.change(SetNotes(desk.book_id, [Note("XD", 20270302, purges=True)]))
    desk.firm.news()

    desk.set_clock("2027-03-02 07:30")
    assert states(desk.firm.news()) == [(order, 6, 10), (order, 23, 11)]
    desk.set_clock("2027-03-03 07:30")
    assert states(desk.firm.news()) == [(order, 30, 11), (order, 9, 9)]


def test_nothing_is_sent_for_a_firm_that_nobody_follows_but_it_can_be_recovered(desk):
    desk.firm.records.wanted = lambda participant: participant == 102
    desk.trade(10, "3.00")

    assert {each.participant for each in desk.firm.sent} == {102}
    assert len(desk.firm.recovered()) == 1
