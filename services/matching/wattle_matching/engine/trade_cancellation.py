"""Cancelling one of today's trades, and putting the statistics right."""

from wattle.v1.events import CancelRequested, Reversal, TradeReversed
from wattle.v1.reports import TradeKey
from wattle.v1.snapshots import Print
from wattle.venue.rejects import Reject
from wattle_matching.engine.account import Account
from wattle_matching.engine.book import Book
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.report_checks import check_cancelling
from wattle_matching.engine.settling import settle
from wattle_matching.engine.statistics import Tally
from wattle_matching.engine.trading import publish_statistics, set_threshold


def cancel_trade(partition: Partition, account: Account | None, key: TradeKey) -> Reject | None:
    """With no account it is the operator's doing, and needs nobody's consent."""
    book = partition.books.get(key.book_id)
    prints = [] if book is None or book.legs else prints_of(book, key)
    if book is None or not prints:
        return Reject.TRADE_NOT_FOUND
    if account is not None:
        reject = _consent(partition, account, book, prints, key)
        if reject is not None or not all(
            each.buyer_agrees and each.seller_agrees for each in prints
        ):
            return reject
    user = "" if account is None else account.name
    partition.outbox.trades.append(
        TradeReversed(partition.outbox.time, key, Reversal.CANCELLED, user)
    )
    strike_out(partition, book, key)
    for whole in book.combinations:
        # Its net price stands for as long as any of its legs does.
        if prints_of(whole, key) and not any(prints_of(leg.book, key) for leg in whole.legs):
            strike_out(partition, whole, key)
    return None


def prints_of(book: Book, key: TradeKey) -> list[Print]:
    return [each for each in book.tally.prints if _is(each, key)]


def _consent(
    partition: Partition, account: Account, book: Book, prints: list[Print], key: TradeKey
) -> Reject | None:
    firm = account.participant
    own = [each for each in prints if firm in (each.buyer, each.seller)]
    if not own:
        return Reject.TRADE_NOT_FOUND
    reject = check_cancelling(account, book)
    if reject is not None:
        return reject
    if any(each.buyer_agrees if each.buyer == firm else each.seller_agrees for each in own):
        return Reject.CANCELLATION_ALREADY_REQUESTED
    for each in own:
        each.buyer_agrees = each.buyer_agrees or each.buyer == firm
        each.seller_agrees = each.seller_agrees or each.seller == firm
    request = CancelRequested(partition.outbox.time, key, firm, account.name)
    partition.outbox.trades.append(request)
    return None


def strike_out(partition: Partition, book: Book, key: TradeKey) -> None:
    before = book.tally
    book.tally = Tally(before.contract_size, [each for each in before.prints if not _is(each, key)])
    book.tally.unpublished = book.tally.statistics(0, 0) != before.statistics(0, 0)
    publish_statistics(partition, book)
    if book.tally.last != before.last:
        close = book.instrument.series.previous_close or None
        book.reference = close if book.tally.last is None else book.tally.last
        set_threshold(partition, book)
        settle(partition, book)


def _is(each: Print, key: TradeKey) -> bool:
    return 0 < key.match_event == each.match_event and key.match_group == each.match_group
