"""Market makers' quotes, and requests for them."""

from wattle.v1.commands import Quote, QuoteItem, QuoteSide, RequestQuote
from wattle.v1.events import Answered, FailedItem, QuoteRequested
from wattle.v1.orders import Reason, Side, Terms, Validity
from wattle.venue.clock import SECOND
from wattle.venue.derivatives import CROSSING_WAIT, CROSSING_WINDOW, MAX_QUOTE_ITEMS
from wattle.venue.rejects import Reject
from wattle.venue.states import Access
from wattle_matching.engine.account import Account
from wattle_matching.engine.amendment import apply_amendment
from wattle_matching.engine.arrival import halt_if_extreme
from wattle_matching.engine.book import Book
from wattle_matching.engine.checks import check_access, check_quantity
from wattle_matching.engine.entry import accept, admit, missing_book
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.protection import is_frozen
from wattle_matching.engine.resting import delete
from wattle_matching.engine.settling import settle


def quote(partition: Partition, account: Account, block: Quote, answer: Answered) -> Reject | None:
    if not 0 < len(block.items) <= MAX_QUOTE_ITEMS:
        return Reject.TOO_MANY_ITEMS
    if len({item.book_id for item in block.items}) < len(block.items):
        return Reject.SERIES_REPEATS_IN_BLOCK
    for index, item in enumerate(block.items):
        reject = _quote_one(partition, account, item, answer)
        if reject is not None:
            answer.failed.append(FailedItem(index, int(reject)))
    return Reject(answer.failed[0].code) if len(answer.failed) == len(block.items) else None


def request_quote(partition: Partition, account: Account, request: RequestQuote) -> Reject | None:
    book, outbox = partition.books.get(request.book_id), partition.outbox
    if book is None:
        return missing_book(partition, request.book_id)
    reject = check_access(account, book)
    if reject is None and not book.instrument.is_derivative:
        reject = Reject.NOT_FOR_THIS_INSTRUMENT
    if reject is None and book.rules.access is not Access.ENTER:
        reject = Reject.STATE_FORBIDS
    if reject is None and (request.crossing or request.quantity):
        reject = check_quantity(book, request.quantity)
    if reject is None and request.crossing:
        reject = _start_crossing(book, account.participant, outbox.time)
    if reject is None:
        broker = "" if book.anonymous else account.participant_id
        outbox.market.append(
            QuoteRequested(
                outbox.time, book.id, request.side, request.quantity, request.crossing, broker
            )
        )
    return reject


def _start_crossing(book: Book, participant: int, now: int) -> Reject | None:
    earlier = book.crossings.get(participant)
    if earlier is not None and now < earlier + (CROSSING_WAIT + CROSSING_WINDOW) * SECOND:
        return Reject.CROSSING_IN_PROGRESS
    book.crossings[participant] = now
    return None


def _quote_one(
    partition: Partition, account: Account, item: QuoteItem, answer: Answered
) -> Reject | None:
    book = partition.books.get(item.book_id)
    if book is None:
        return missing_book(partition, item.book_id)
    bid = _wanted(account, book, Side.BUY, item.bid, item.text)
    ask = _wanted(account, book, Side.SELL, item.ask, item.text)
    reject = _check(partition, bid, ask)
    if reject is not None:
        halt_if_extreme(partition, book, reject)
        return reject
    # A side that is being taken away or moved up goes first, or the new bid would trade with it.
    old_ask = _standing(partition, ask)
    ask_first = old_ask is not None and (ask.quantity == 0 or bid.price >= old_ask.price)
    for wanted in (ask, bid) if ask_first and bid.quantity else (bid, ask):
        order_id = _replace(partition, wanted)
        answer.order_id = answer.order_id or order_id
    return None


def _wanted(account: Account, book: Book, side: Side, asked: QuoteSide, text: bytes) -> Order:
    terms = Terms(peak=asked.peak, quote=True)
    return Order(account, book, side, asked.price, asked.quantity, Validity.DAY, "", text, 0, terms)


def _check(partition: Partition, bid: Order, ask: Order) -> Reject | None:
    if bid.book.rules.access is Access.ENQUIRE:
        return Reject.STATE_FORBIDS
    if (bid.quantity or ask.quantity) and is_frozen(partition, bid.account, bid.book):
        return Reject.QUOTES_FROZEN
    if bid.quantity and ask.quantity and bid.price >= ask.price:
        return Reject.QUOTE_CROSSES_ITSELF
    reject = admit(partition, bid) if bid.quantity else None
    return reject or (admit(partition, ask) if ask.quantity else None)


def _standing(partition: Partition, wanted: Order) -> Order | None:
    return partition.orders.resting(wanted.account.quotes.get((wanted.book.id, wanted.sign), 0))


def _replace(partition: Partition, wanted: Order) -> int:
    old = _standing(partition, wanted)
    if wanted.quantity == 0:
        if old is not None:
            delete(partition, old, Reason.DELETED)
            settle(partition, old.book)
        return 0
    if is_frozen(partition, wanted.account, wanted.book):
        return 0  # The other side has just traded, and reached the limit.
    if old is not None:
        apply_amendment(partition, old, wanted)
        return old.id
    # Known as the user's quote before it can trade, so that protection can pull it.
    wanted.account.quotes[wanted.book.id, wanted.sign] = partition.orders.last_id + 1
    accept(partition, wanted)
    return wanted.id
