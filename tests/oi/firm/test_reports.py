"""Trade reports: the BO5s of section 14.1, and the queries for those that are unmatched."""

from tests.oi.firm.desk import numbers
from wattle.protocols.oi import order_events as events
from wattle.protocols.oi import reports
from wattle.protocols.oi.order_queries import QueryTotOrder
from wattle.protocols.oi.queries import MQ78
from wattle.protocols.oi.shared import AsxExchangeInfo, Party, TradingCode, Whose
from wattle.v1.commands import Cancel, FinishReport, OrderKey, Report
from wattle.v1.events import ReportUpdate
from wattle.v1.orders import Side
from wattle.v1.reports import ReportSide, TradeReport
from wattle.venue.client_text import pack
from wattle.venue.prices import DOLLAR

DIRECTED, CROSSING, SPECIAL_CROSSING = 43, 2, 8
OWN = QueryTotOrder(transaction_type=MQ78.type)
AWAITING = reports.QueryTotParty()


def report(book_id, buyer, seller, kind=DIRECTED, quantity=100, price=3 * DOLLAR, **more):
    sides = [
        ReportSide(firm, pack(f"SECRET{firm}", "SECRET", "SECRET", "1", "P SECRET", ""))
        for firm in (buyer, seller)
    ]
    return TradeReport(book_id, quantity, price, kind, buyer=sides[0], seller=sides[1], **more)


def test_one_sided_reports_wait_and_then_both_firms_hear_of_the_trade(desk):
    sent = reports.TradeReport1Trans(series=desk.series, party=Party("AU", "102"))
    agreed = [report(desk.book_id, 101, 102)]
    first = desk.transact(Report(agreed, Side.BUY), sent.encode())
    assert [each.participant for each in desk.firm.sent] == [101]
    (waiting,) = desk.firm.news()
    assert (waiting[1].trans_ack_i, waiting[1].order_number_u, waiting[2]) == (
        4,
        first.order_id,
        sent,
    )

    desk.transact(Report(agreed, Side.SELL), user="OIB")
    (second,) = desk.firm.messages(102)
    assert b"SECRET102" in second
    assert b"SECRET101" not in second
    (matched,) = desk.firm.news()
    assert numbers(matched) == [34901, 34920, 34922, 34903]
    assert (matched[1].deal_source_c, matched[2].ext_t_state_c) == (3, DIRECTED)
    assert (matched[3].order_number_u, matched[3].change_reason_c) == (first.order_id, 3)
    assert desk.firm.items(OWN) == []


def test_a_crossing_is_one_bo5_and_its_delayed_release_is_none(desk):
    sent = reports.TradeReport2Trans(series=desk.series, mp_quantity_i=9000)
    initial = report(desk.book_id, 101, 101, SPECIAL_CROSSING, 9000, initial=True)
    desk.transact(Report([initial]), sent.encode())
    (key,) = [event.key for event in desk.events if isinstance(event, ReportUpdate)]
    assert desk.transact(FinishReport(key)).code == 0

    (told,) = desk.firm.news()
    assert told.require(reports.TradeReport2Trans) == sent
    fills = told.all(events.OrderTradeInfo)
    assert [(each.bid_or_ask_c, each.deal_source_c) for each in fills] == [(1, 5), (2, 5)]


def test_each_leg_of_a_reported_combination_has_a_bo5(options):
    books = [series.book_id for series in options.venue.series[1:3]]
    legs = [report(book, 101, 101, CROSSING) for book in books]
    options.transact(Report(legs), reports.ComboTradeReportTrans().encode())

    echoes = [told.require(reports.TradeReport2Trans) for told in options.firm.news()]
    assert [each.series for each in echoes] == list(map(options.firm.names.series, books))
    assert {(str(e.transaction_type), e.ask_side.ex_client_s) for e in echoes} == {
        ("MO77", "SECRET101")
    }


def test_the_operator_s_report_gives_each_firm_its_own_side(desk):
    desk.change(Report([report(desk.book_id, 101, 102, price=3_000_500)]))

    assert b"SECRET101" not in desk.firm.messages(102)[0]
    (told,) = desk.firm.news()
    echo = told.require(reports.TradeReport1TransP)
    assert (echo.party, echo.order_var.bid_or_ask_c, echo.order_var.premium_i) == (
        Party("AU", "102"),
        1,
        3000,
    )
    assert AsxExchangeInfo.from_text(echo.exchange_info_s).extended_price_q == 3_000_500


def test_an_unmatched_report_is_deleted_by_its_firm_or_by_the_night(desk):
    waiting = Report([report(desk.book_id, 101, 102)], Side.BUY)
    first, second = desk.transact(waiting).order_id, desk.transact(waiting).order_id
    desk.firm.news()
    desk.transact(Cancel(key=OrderKey(desk.book_id, Side.BUY, first)))
    desk.set_clock("2027-03-02 10:30")

    changes = [told.require(events.OrderChangeSeparate) for told in desk.firm.news()]
    assert [(c.order_number_u, c.change_reason_c) for c in changes] == [(first, 1), (second, 9)]


def test_the_counterparty_sees_the_terms_and_nothing_private(desk):
    selling = report(desk.book_id, 102, 101, settlement_date=20270303, as_of_time=91500)
    selling.seller.short_quantity = 40
    desk.transact(Report([selling], Side.SELL))

    (own,) = desk.firm.items(OWN)
    assert (own.order_var.ex_client_s, own.short_sell_quantity_i) == ("SECRET101", 40)
    assert (own.settlement_date_s, own.time_of_agreement_time_s) == ("20270303", "091500")
    assert desk.firm.items(OWN, "OIB") == desk.firm.items(AWAITING) == []
    (theirs,) = desk.firm.items(AWAITING, "OIB")
    assert b"SECRET" not in theirs.encode()
    assert theirs.trading_code == TradingCode("AU", "101")
    terms = theirs.order_var
    assert (terms.mp_quantity_i, terms.bid_or_ask_c, terms.exch_order_type_n) == (100, 2, 0)


def test_unmatched_reports_are_paged_and_filtered(options):
    def wait(book_id):
        return options.transact(Report([report(book_id, 101, 102)], Side.BUY)).order_id

    def found(query, user="OIB"):
        return [item.order_number_u for item in options.firm.items(query, user)]

    shares = [wait(options.book_id) for _ in range(320)]
    option = wait(options.venue.series[1].book_id)

    assert found(OWN, "OIA") == found(AWAITING) == [*shares, option]
    assert len(options.firm.pages(OWN)) == len(options.firm.pages(AWAITING, "OIB")) == 5
    assert found(reports.QueryTotParty(series=options.series)) == shares
    one = reports.QueryTotParty(series=options.series, order_number_u=shares[7], bid_or_ask_c=1)
    assert found(one) == [shares[7]]
    other_client = QueryTotOrder(transaction_type=MQ78.type, whose=Whose(ex_client_s="OTHER"))
    assert found(other_client, "OIA") == []
