"""The rules that a trade report must pass. None changes anything."""

from wattle.v1.orders import Side
from wattle.v1.reference import Product, SessionState
from wattle.v1.reports import TradeReport
from wattle.venue.calendar import date_number, date_of
from wattle.venue.notes import BASES_OF_QUOTATION
from wattle.venue.prices import WIRE_UNIT
from wattle.venue.rejects import Reject
from wattle.venue.report_types import LATE_TRADE, NBBO_CROSSING, REPORT_TYPES, ReportType
from wattle.venue.states import Access, Matching
from wattle_matching.engine.account import Account
from wattle_matching.engine.book import Book
from wattle_matching.engine.checks import check_access, check_quantity
from wattle_matching.engine.dark_prices import Spread
from wattle_matching.engine.entry import missing_book
from wattle_matching.engine.partition import Partition


def check_report(
    partition: Partition, account: Account | None, report: TradeReport, side: Side
) -> Reject | None:
    """With no account it is the operator's, who may report for any firms in any state."""
    book, kind = partition.books.get(report.book_id), REPORT_TYPES.get(report.report_type)
    if book is None:
        return missing_book(partition, report.book_id)
    if book.legs or book.instrument.group.product is Product.NONE:
        return Reject.NOT_FOR_THIS_INSTRUMENT
    if kind is None or (kind.operator_only and account is not None):
        return Reject.UNKNOWN_REPORT_TYPE
    if (Product.OPTION if book.instrument.is_derivative else Product.CASH) not in kind.products:
        return Reject.REPORT_TYPE_NOT_FOR_INSTRUMENT
    if account is not None:
        reject = check_reporting(account, book) or _check_state(book, kind)
        if reject is not None:
            return reject
    return (
        _check_parties(partition, account, report, side, kind)
        or check_quantity(book, report.quantity)
        or _check_size(book, report, kind, side)
        or _check_dates(partition, report)
        or _check_basis(report.basis_of_quotation)
        or (_check_improvement(book, report.price) if kind is NBBO_CROSSING else None)
    )


def check_reporting(account: Account, book: Book) -> Reject | None:
    allowed = book.rules.access is Access.ENTER or book.rules.access is Access.WORSEN
    reject = check_access(account, book, reporting=True)
    return reject or (None if allowed else Reject.STATE_FORBIDS)


def check_cancelling(account: Account, book: Book) -> Reject | None:
    """A trade may be cancelled when one may be reported, but for three states."""
    state = book.rules.state
    if state is SessionState.PURGE_ORDERS or state is SessionState.SUSPEND:
        return check_access(account, book, reporting=True)
    reject = check_reporting(account, book)
    return reject or (Reject.STATE_FORBIDS if state is SessionState.TRADING_HALT else None)


def _check_state(book: Book, kind: ReportType) -> Reject | None:
    rules = book.rules
    if kind is NBBO_CROSSING and rules.matching is not Matching.CONTINUOUS:
        return Reject.REPORT_TYPE_NOT_IN_THIS_STATE
    after_hours = rules.access is Access.WORSEN or rules.state is SessionState.PRE_OPEN
    if kind is LATE_TRADE and not book.instrument.is_derivative and not after_hours:
        return Reject.REPORT_TYPE_NOT_IN_THIS_STATE
    return None


def _check_parties(
    partition: Partition, account: Account | None, report: TradeReport, side: Side, kind: ReportType
) -> Reject | None:
    buyer, seller = report.buyer.participant, report.seller.participant
    firms = partition.catalogue.participants
    if buyer not in firms or seller not in firms or (kind.crossing and buyer != seller):
        return Reject.INVALID_COUNTERPARTY
    if account is not None:
        own = seller if side is Side.SELL else buyer
        # A firm reports both sides of its own crossing, or its own side against another firm.
        if own != account.participant or (buyer == seller) != (side is Side.NONE):
            return Reject.INVALID_COUNTERPARTY
    if report.buyer.short_quantity:
        return Reject.SHORT_BUY
    return Reject.INVALID_SHORT_QUANTITY if report.seller.short_quantity > report.quantity else None


def _check_size(book: Book, report: TradeReport, kind: ReportType, side: Side) -> Reject | None:
    lowest = 0 if kind.accounting else WIRE_UNIT
    if not lowest <= report.price <= book.ticks.highest:
        return Reject.PRICE_NOT_ALLOWED
    least = book.instrument.instrument_class.min_block_value if kind.block else kind.min_value
    if book.value_of(report.quantity, report.price) < least:
        return Reject.REPORT_TOO_SMALL
    if report.initial and (least == 0 or side is not Side.NONE):
        return Reject.REPORT_CANNOT_BE_DELAYED
    return None


def _check_dates(partition: Partition, report: TradeReport) -> Reject | None:
    today = partition.timetable.day
    try:
        agreed = date_of(report.as_of_date or date_number(today))
        settles = date_of(report.settlement_date) if report.settlement_date else None
    except (ValueError, OverflowError):
        return Reject.INVALID_REPORT_DATE
    clock = report.as_of_time
    if agreed > today or clock // 10_000 > 23 or clock // 100 % 100 > 59 or clock % 100 > 59:
        return Reject.INVALID_REPORT_DATE
    if settles is not None and (settles < today or settles not in partition.days):
        return Reject.INVALID_REPORT_DATE
    return None


def _check_basis(codes: str) -> Reject | None:
    pairs = [codes[start : start + 2] for start in range(0, len(codes), 2)]
    known = len(pairs) <= 3 and all(pair in BASES_OF_QUOTATION for pair in pairs)
    return None if known else Reject.INVALID_BASIS_OF_QUOTATION


def _check_improvement(book: Book, price: int) -> Reject | None:
    """A tick inside the national best prices, or their mid-point."""
    bid, ask = book.national_best()
    spread = Spread(bid, ask)
    inside = book.ticks.allows(price) and spread.improved_by(price)
    return (
        None if spread.exists() and (inside or price == spread.mid) else Reject.NO_PRICE_IMPROVEMENT
    )
