"""Public prices, trades, states and news, on the venue that story.py fills."""

from tests.gateway_oi.support import BUY, SELL
from tests.open_interface.questions import TODAY, YESTERDAY, pick
from tests.open_interface.story import FIRMS, TRADES_READY, A, B
from wattle.protocols.oi import depth, trades
from wattle.protocols.oi.announcements import DestinationItem, MessageCoreInfo, MessageInformation
from wattle.protocols.oi.api import DataLoss
from wattle.protocols.oi.codes import BookCommand
from wattle.protocols.oi.reference_codes import NetworkEvent

TERMS = "order_no_id.bid_or_ask_c order_no_id.mp_quantity_i order_no_id.premium_i"
AUCTION = "series equilibrium_quantity_i equilibrium_price_i best_bid_quantity_i"
LIMITS = "lower_limit_i reference_premium_i upper_limit_i"
SIGNAL = "series.market_c info_type_i business_date_s"


def orders_in(series, items):
    return [each for each in items if each.order_no_id.series == series]


def latest(series, items):
    """Of items whose first sub-item names a series."""
    return [each for each in items if each[0].series == series][-1]


def levels(item):
    return pick(item.require(depth.ObLevelsPriceVolumes).item, "demand_u premium_i")


def states(record, items):
    names = dict(pick(record.items("DQ29"), "state_number_n state_name_s"))
    return {each.series: names[each.state_number_n] for each in items}


def public_trades(items):
    return pick(items, "series deal_quantity_i deal_price_i", trades.ClDealBase)


def test_mq7_the_displayed_orders(record, books):
    items = record.items("MQ7")
    assert pick(orders_in(books.tst1, items), TERMS) == [(BUY, 50, 2990), (SELL, 70, 3010)]
    hiding = pick(orders_in(books.hiding[A], items), TERMS)
    assert hiding == [(BUY, 500, 2900), (SELL, 1000, 3050), (SELL, 0, 3100)]
    assert pick(orders_in(books.quoted[B], items), "party.ex_customer_s") == ["102", "102"]


def test_bo1_order_book_changes_with_brokers(record, books):
    changes = pick(orders_in(books.quoted[B], record.heard("BO1")), f"{TERMS} party.ex_customer_s")
    assert changes == [(BUY, 10, 100, "102"), (SELL, 20, 200, "102")]


def test_bo2_order_book_changes(record, books):
    assert pick(orders_in(books.tst1, record.heard("BO2")), f"ob_command_c {TERMS}") == [
        (BookCommand.ADD, BUY, 50, 2990),
        (BookCommand.ADD, SELL, 100, 3010),
        (BookCommand.CHANGE, SELL, 70, 3010),
    ]


def test_iq18_five_levels(record, books):
    items = record.items("IQ18")
    assert levels(latest(books.quoted[A], items)) == [(10, 100), (20, 200)]
    assert latest(books.xwt, items).require(depth.MarketInfoIndex).last_price_i == 12_340


def test_iq19_best_prices_and_statistics(record, books):
    item = latest(books.tst1, record.items("IQ19"))
    assert levels(item) == [(50, 2990), (70, 3010)]
    assert pick([item], "last_price_i turnover_u", depth.MarketInfoBase) == [(3010, 30)]
    assert item.require(depth.ObLevelsClosing).closing_price_i == 3000


def test_bo14_five_levels(record, books):
    assert levels(latest(books.quoted[A], record.heard_items("BO14"))) == [(10, 100), (20, 200)]


def test_bo15_best_prices(record, books):
    assert levels(latest(books.tst1, record.heard_items("BO15"))) == [(50, 2990), (70, 3010)]


def test_bd2_statistics_and_indices(record, books):
    items = record.heard_items("BD2")
    share, index = latest(books.tst1, items), latest(books.xwt, items)
    assert pick([share], "last_price_i turnover_u", depth.MarketInfoBase) == [(3010, 30)]
    assert index.require(depth.MarketInfoIndex).last_price_i == 12_340


def test_iq12_equilibrium_prices(record, books):
    assert pick(record.items("IQ12"), AUCTION) == [(books.auc, 40, 3020, 30)]


def test_bo10_an_equilibrium_price(record, books):
    assert pick(record.heard_items("BO10"), AUCTION) == [(books.auc, 40, 3020, 30)]


def test_ml1_price_limits(record, books):
    items = [each for each in record.items("ML1") if each.series == books.lim]
    assert pick(items, LIMITS) == [(9_900, 11_000, 12_100)]


def test_bl51_new_price_limits(record, books):
    items = [each for each in record.heard_items("BL51") if each.series == books.lim]
    assert pick(items, LIMITS) == [(9_900, 11_000, 12_100)]


def test_cb16_public_trades(record, books):
    """A booking, a loan and an initial report are placeholders."""
    expected = [(books.tst1, 30, 3010)]
    for firm in FIRMS:
        placeholder, sale = (books.hiding[firm], 0, 0), (books.hiding[firm], 74_000, 3050)
        expected += [placeholder, sale, placeholder, placeholder, (books.protected[firm], 6, 200)]
    expected += [(books.rpt, 25, 3000), (books.rpt, 25, 3000), (books.end, 1, 3000)]
    items = record.heard_items("CB16")
    # Partitions keep their own order only.
    assert sorted(public_trades(items), key=lambda each: each[0].commodity_n // 5_000) == expected
    cancelled = [each for each in items if each.get(trades.ClTradeCancelAsx)]
    assert public_trades(cancelled) == [(books.rpt, 25, 3000)]


def test_cq27_missed_public_trades(record, books):
    assert record.items("CQ27") == record.heard_items("CB16")
    assert public_trades(record.items("CQ27"))[0] == (books.tst1, 30, 3010)


def test_ii17_settlement_prices(record, books):
    assert pick(record.items("II17"), "series settl_price_i settlement_date_s") == [
        (books.quoted[A], 150, TODAY),
        (books.quoted[B], 120, TODAY),
    ]


def test_iq48_final_settlement_prices(record, books):
    assert pick(record.items("IQ48"), "series settle_price_i") == [(books.quoted[A], 150)]


def test_bi63_new_settlement_prices(record, books):
    found = pick(record.heard_items("BI63"), "series settl_price_i")
    assert found == [(books.quoted[A], 150), (books.quoted[B], 120)]


def test_uq15_states_where_they_are_set(record, books):
    found = states(record, record.items("UQ15"))
    wanted = (books.tst1.market, books.old, books.auc)
    assert [found[each] for each in wanted] == ["OPEN", "SUSPEND", "PRE_OPEN"]


def test_bi41_new_states(record, books):
    found = states(record, record.heard_items("BI41"))
    assert found == {books.old: "SUSPEND", books.auc: "PRE_OPEN"}


def test_bi741_new_active_states(record, books):
    found = states(record, record.heard_items("BI741"))
    wanted = (books.straddle, books.old, books.auc)
    assert [found[each] for each in wanted] == ["OPEN", "SUSPEND", "PRE_OPEN"]


def test_bi7_information_is_ready(record):
    found = pick(record.heard("BI7"), SIGNAL)
    assert found == [(105, TRADES_READY, TODAY), (104, TRADES_READY, TODAY)]


def test_uq9_signals_sent(record):
    found = pick(record.items("UQ9"), SIGNAL)
    assert found == [(105, TRADES_READY, TODAY), (104, TRADES_READY, TODAY)]


def test_bi73_information_is_no_longer_ready(record):
    assert pick(record.heard("BI73"), SIGNAL) == [(104, TRADES_READY, TODAY)]


def test_uq20_signals_undone(record):
    assert pick(record.items("UQ20"), SIGNAL) == [(104, TRADES_READY, TODAY)]


def test_bi81_an_announcement(record, books):
    (item,) = record.heard_items("BI81")
    core = pick([item], "message_header_s message_priority_c yyyymmdd_s", MessageCoreInfo)
    assert core == [("Dividend declared", 3, YESTERDAY)]  # The date in UTC.
    assert pick(item.require(MessageInformation).item, "text_line_s") == ["Ten cents a share."]
    assert item.require(DestinationItem).series == books.tst1


def test_uq14_announcements_sent(record):
    items = record.items("UQ14")
    assert pick(items, "message_header_s", MessageCoreInfo) == ["Dividend declared"]
    assert items == record.heard_items("BI81")


def test_mi4_a_quote_request(record, books):
    assert pick(record.heard("MI4", "MM102"), "series mp_quantity_i") == [(books.quoted[B], 7)]


def test_bi9_the_heartbeat(record):
    assert pick(record.heard("BI9"), "instance_c description_s")[0] == (1, "WATTLE MARKET DATA")


def test_bn1_broadcasts_were_lost(record):
    assert pick(record.heard("BN1", "FORA"), "status_u") == [DataLoss.DATALOST]


def test_bn4_a_service_has_gone(record):
    found = pick(record.heard("BN4", "FORA"), "status_i text")
    assert found == [(NetworkEvent.BROADCASTS_DOUBTFUL, "bsp-proxy does not answer")]
