"""Settlement prices: BI63 and II17 for every one, and IQ48 for those that are final."""

from wattle.oi.backend import Answer
from wattle.oi.firm.asking import segment
from wattle.protocols.oi import prices
from wattle.protocols.oi.reference_codes import SettlementPriceType
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.events import Settled
from wattle_marketdata.oi.book import Book
from wattle_marketdata.oi.enquiry import Enquiry
from wattle_marketdata.oi.fields import date_asked, utc

PRELIMINARY_PAGE = 1500
FINAL_PAGE = 3500


def broadcast(book: Book, settled: Settled) -> bytes:
    return prices.SettlementPriceUpdate(item=[_item(book, settled)]).encode()


def answer_preliminary(enquiry: Enquiry, query: prices.QueryPrelSettlement) -> bytes:
    asked = query.series
    wanted = Series(asked.country_c, asked.market_c, commodity_n=asked.commodity_n)
    found = _settled_on(enquiry, wanted, date_asked(query.settlement_date_s, enquiry.today))
    number, page = segment(found, query.segment_number_n, PRELIMINARY_PAGE)
    items = [_item(book, settled) for book, settled in page]
    return prices.AnswerPrelSettlement(segment_number_n=number, item=items).encode()


def answer_final(enquiry: Enquiry, query: prices.QueryTradeStatisticsSettle) -> Answer:
    day = date_asked(query.date_s, enquiry.today)
    found = _settled_on(enquiry, query.series.market, day)
    final = [(book, each.settlement.price) for book, each in found if each.settlement.is_final]
    number, page = segment(final, query.segment_number_n, FINAL_PAGE)
    items = [
        prices.AnswerTradeStatisticsSettleItem(series=book.series, settle_price_i=book.premium(at))
        for book, at in page
    ]
    message = prices.AnswerTradeStatisticsSettle(segment_number_n=number, item=items).encode()
    if items:
        return Answer(message, txstat=TxStat.INFO_SUCCESS)
    too_early = day == enquiry.today and not final
    return Answer(message, txstat=TxStat.INFO_TODAYNOTAVAIL if too_early else TxStat.INFO_NOINFO)


def _settled_on(enquiry: Enquiry, wanted: Series, day: int) -> list[tuple[Book, Settled]]:
    return [
        (book, settled)
        for book in enquiry.books(wanted)
        for settled in (book.settled, book.settled_before)
        if settled is not None and settled.settlement.business_date == day
    ]


def _item(book: Book, settled: Settled) -> prices.AnswerPrelSettlementItem:
    return prices.AnswerPrelSettlementItem(
        series=book.series,
        settl_price_i=book.premium(settled.settlement.price),
        settlement_date_s=str(settled.settlement.business_date),
        settlement_price_type_c=SettlementPriceType.NORMAL,
        # An earlier day's is restated without its time.
        hhmmss_s=utc(settled.time)[1] if settled is book.settled else "",
    )
