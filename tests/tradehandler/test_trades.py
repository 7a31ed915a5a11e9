"""CB15 and CB16 for trades in the order book."""

from tests.oi.firm.desk import numbers
from tests.tradehandler.rig import PUBLIC, key_of
from wattle.protocols.oi import trades
from wattle.protocols.oi.shared import Account, AsxExchangeInfo, Party, TradingCode
from wattle.v1.commands import SetNotes
from wattle.v1.orders import Route
from wattle.v1.reference import Note
from wattle.venue.client_text import pack

FIRST_SLIP = 1_010_000_001  # 1 March is day 60.


def text(firm, capacity="A"):
    return pack(
        f"SECRET{firm}", f"SECRET INFO{firm}", "SECRET TEXT", "2", f"{capacity}N SECRET", ""
    )


async def test_each_firm_is_told_its_own_side_and_the_market_nothing_private(rig):
    sold = rig.one.sell(10, "3.00", text=text(102), short_sell=True, short_quantity=4)
    bought = rig.one.buy(10, "3.00", text=text(101))
    (buyer, mine), (seller, theirs), (everyone, public) = await rig.news(3)
    assert (buyer, seller, everyone) == (101, 102, PUBLIC)
    assert [numbers(told) for told in (mine, theirs, public)] == [
        [3, 65, 35],
        [3, 65, 35, 36],
        [24, 25, 28, 28],
    ]

    base, terms, regulatory = mine
    assert base.trading_code == TradingCode("AU", "101", "A")
    assert base.series == rig.names.series(rig.share)
    assert (base.account, base.customer_info_s, base.exchange_info_s, base.give_up_member) == (
        Account("AU", "101", "SECRET101"),
        "SECRET INFO101",
        "SECRET TEXT",
        Party("AU", "2"),
    )
    assert (base.order_number_u, base.deal_price_i, base.trade_quantity_i) == (bought.id, 3000, 10)
    assert (base.bought_or_sold_c, base.deal_source_c, base.big_attention_u) == (1, 1, 32)
    assert (base.trade_type_c, base.le_state_c, base.trade_state_c) == (1, 4, 1)
    assert (base.created_date_s, base.created_time_s) == ("20270228", "233000")
    assert (base.clearing_date_s, base.party) == ("20270301", Party())
    assert terms == trades.ClTradeAsxApi(
        settlement_date_s="20270303", trade_slip_number_i=FIRST_SLIP
    )
    assert regulatory.regulatory_data_s == "AN SECRET"
    assert (theirs[0].exch_order_type_n, theirs[3].trade_short_sell_quantity_i) == (2, 4)

    deal, terms, *sides = public
    assert (deal.sequence_number_u, deal.deal_price_i, deal.deal_quantity_i) == (1, 3000, 10)
    assert terms == trades.ClDealAsx(trade_slip_number_i=FIRST_SLIP, settlement_date_s="20270303")
    assert [(side.order_number_u, side.trade_number_i, side.big_attention_u) for side in sides] == [
        (bought.id, base.trade_number_i, 32),
        (sold.id, theirs[0].trade_number_i, 0),
    ]
    for_buyer, for_seller, for_all = (each.message for each in rig.handler.heard)
    assert b"102" not in for_buyer
    assert b"101" not in for_seller
    assert b"SECRET" not in for_all
    assert b"AU" not in for_all
    assert {each.series for each in rig.handler.heard} == {base.series.encode()}


async def test_all_partitions_share_one_numbering(rig):
    for floor in (rig.two, rig.one, rig.two):
        floor.trade(1, "3.00")
        await rig.publish()
    told = await rig.news(9)
    public = [items for who, items in told if who == PUBLIC]
    assert [(p[0].sequence_number_u, p[1].trade_slip_number_i - FIRST_SLIP) for p in public] == [
        (1, 0),
        (2, 1),
        (3, 2),
    ]
    assert [p[0].series.commodity_n for p in public] == [20001, 5080, 20001]
    own = [items[0] for who, items in told if who == 102]
    assert [(each.sequence_number_i, each.trade_number_i) for each in own] == [
        (1, 2),
        (2, 4),
        (3, 6),
    ]


async def test_an_option_names_its_brokers_and_settles_a_day_sooner(rig):
    await rig.move_to(5)
    rig.one.sell(1, "3.00", book_id=rig.call)
    rig.one.buy(1, "3.00", book_id=rig.call)
    rig.one.trade(1, "3.00")
    (_, mine), _, (_, public), _, _, (_, share) = await rig.news(6)
    assert mine[0].party == mine[1].party == Party("AU", "102")
    assert [side.participant for side in public.all(trades.ClTradePublicAsx)] == [
        Party("AU", "101"),
        Party("AU", "102"),
    ]
    assert (public[1].settlement_date_s, share[1].settlement_date_s) == ("20270308", "20270309")
    assert public[1].trade_slip_number_i == 1_410_000_001


async def test_settlement_passes_over_easter(rig):
    await rig.move_to(25)
    rig.one.trade(1, "3.00")
    (_, mine), _, (_, public) = await rig.news(3)
    assert mine[1].settlement_date_s == public[1].settlement_date_s == "20270331"


async def test_a_crossing_has_its_condition_and_the_other_orders_capacity(rig):
    rig.one.sell(5, "3.00", "A2", text=text(101, "P"))
    rig.one.buy(5, "3.00", text=text(101, "A"))
    (_, bought), (_, sold), (_, public) = await rig.news(3)
    assert [
        (told[0].sequence_number_i, told[1].counter_order_capacity_c) for told in (bought, sold)
    ] == [(1, "P"), (2, "A")]
    assert bought[1].trade_condition_n == public[1].trade_condition_n == 2
    assert bought[1].party == Party("AU", "101")


async def test_a_booking_shows_the_market_only_its_series_and_sequence_number(rig):
    rig.one.sell(5, "3.00", "A2", crossing_key=7)
    rig.one.buy(5, "3.00", crossing_key=7)
    (_, bought), _, (_, public) = await rig.news(3)
    assert (bought[0].deal_source_c, bought[0].trade_quantity_i) == (44, 5)
    assert public == [
        trades.ClDealBase(
            series=bought[0].series,
            execution_timestamp=bought[0].execution_timestamp,
            sequence_number_u=1,
            instance_c=1,
        ),
        trades.ClDealAsx(),
        trades.ClTradeAnonymousAsx(block_n=1, bought_or_sold_c=1),
        trades.ClTradeAnonymousAsx(block_n=1, bought_or_sold_c=2),
    ]


async def test_centre_point_has_an_extended_price_and_no_public_order_numbers(rig):
    rig.one.change(SetNotes(rig.share, [Note("NR"), Note("XD"), Note("CB")]))
    rig.one.quote("1.91", "1.915")
    rig.one.sell(100, "1.90", route=Route.MID_POINT, basic=True, text=text(102))
    bought = rig.one.buy(100, "1.92", route=Route.MID_POINT, basic=True, text=text(101))
    (_, mine), _, (_, public) = await rig.news(3)

    extended = public.require(trades.ClDealExtendedPriceAsx)
    assert (public[0].deal_price_i, extended.extended_price_q) == (1912, 1912500)
    assert [each.corp_action_code_s for each in extended.item] == ["XD", "CB", ""]
    assert public[1].exch_order_type_n == 64
    assert [(s.order_number_u, s.deal_source_c) for s in public[2:4]] == [(0, 47), (0, 47)]
    assert (mine[0].order_number_u, mine[0].exch_order_type_n, mine[2]) == (bought.id, 64, extended)
    assert AsxExchangeInfo.from_text(mine[0].exchange_info_s) == AsxExchangeInfo(
        trade_report_info_s="SECRET TEXT", boq_list_s="XDCB", extended_price_q=1912500
    )


async def test_stabilisation_is_public_and_an_undisclosed_order_shows_to_nobody(rig):
    rig.one.buy(10, "3.00", stabilisation=True)
    rig.one.sell(1_000_000, "3.00", undisclosed=True)
    told = await rig.news(3)
    assert [told[0][1][0].exch_order_type_n, told[1][1][0].exch_order_type_n] == [8, 0]
    assert told[2][1][1].exch_order_type_n == 8


async def test_values_too_large_for_their_fields_stop_at_the_largest(rig):
    rig.one.trade(1, "3.00")
    rig.one.events[-1].price, rig.one.events[-1].quantity = 2**62, 2**64 - 1
    _, _, (_, public) = await rig.news(3)
    assert (public[0].deal_price_i, public[0].deal_quantity_i) == (2**31 - 1, 2**63 - 1)


async def test_only_a_party_finds_a_trade_by_its_slip_number_and_only_for_two_days(rig):
    key, find = key_of(rig.two.trade(1, "3.00")), rig.handler.link.find_trade
    await rig.publish()
    assert await find(101, FIRST_SLIP) == await find(102, FIRST_SLIP) == (key, 2)
    for firm, slip in [(103, FIRST_SLIP), (101, FIRST_SLIP + 1), (101, FIRST_SLIP - 1), (101, 0)]:
        assert await find(firm, slip) is None
    await rig.move_to(2)
    assert await find(101, FIRST_SLIP) == (key, 2)
    await rig.move_to(3)
    assert await find(101, FIRST_SLIP) is None
