"""Entering and amending an order on ASX 24."""

from wattle.v1.commands import Amend, Enter
from wattle.v1.futures import Ticket
from wattle.v1.orders import Pricing, Side, Terms, Validity
from wattle.venue.rejects import Reject
from wattle.venue.states import Access, Matching
from wattle_matching.engine.account import Account
from wattle_matching.engine.amendment import apply_amendment
from wattle_matching.engine.amendment_checks import check_amendment
from wattle_matching.engine.arrival import halt_if_extreme
from wattle_matching.engine.entry import admit, missing_book, submit
from wattle_matching.engine.futures import risk
from wattle_matching.engine.futures.implied import implied_in
from wattle_matching.engine.futures.state import Asx24
from wattle_matching.engine.futures.tickets import check_group, check_new_expiry, check_ticket
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition


def enter(partition: Partition, asx24: Asx24, account: Account, asked: Enter) -> Order | int:
    book = partition.books.get(asked.book_id)
    if book is None:
        return missing_book(partition, asked.book_id)
    if asked.terms is None or asked.terms.ticket is None:
        return Reject.UNKNOWN_ACCOUNT
    by_market = asked.terms.pricing is Pricing.MARKET_TO_LIMIT
    pricing = Pricing.MARKET_TO_LIMIT if by_market else Pricing.LIMIT
    if asked.terms != Terms(pricing, ticket=asked.terms.ticket):
        return Reject.UNKNOWN_ORDER_TYPE
    order = Order(
        account,
        book,
        asked.side,
        asked.price,
        asked.quantity,
        asked.validity,
        asked.token,
        asked.text,
        asked.crossing_key,
        _terms(asked.terms.ticket, account, ""),
    )
    reject = check_group(asx24, account, order.ticket().group)
    reject = reject or _check_own(partition, account, order, by_market)
    if reject is not None:
        return reject
    used = risk.usages(asx24, order)
    reject = _last_word(partition, order, admit(partition, order), used)
    if reject is not None:
        return reject
    outcome = submit(partition, order)
    if outcome is order:
        asx24.watch_limits(order)
        _follow_up(partition, asx24, order, used)
    return outcome


def amend(
    partition: Partition, asx24: Asx24, account: Account, order: Order, asked: Amend
) -> Reject | None:
    """The request gives the whole order anew, with a total that includes its fills."""
    revision, old = asked.revision, order.ticket()
    if revision is None or revision.ticket is None or asked.quantity is None:
        return Reject.AMENDMENT_NOT_PERMITTED
    if revision.ticket.group != old.group:
        return Reject.INVALID_ORDER_GROUP
    if asked.key is not None and asked.key.side not in (Side.NONE, order.side):
        return Reject.SIDE_DIFFERS
    if asked.quantity <= order.executed:
        return Reject.QUANTITY_ALREADY_FILLED if asked.quantity else Reject.ILLEGAL_QUANTITY
    wanted = Order(
        order.account,
        order.book,
        order.side,
        order.price if asked.price is None else asked.price,
        asked.quantity - order.executed,
        Validity.DAY if revision.validity is None else revision.validity,
        asked.token,
        asked.text,
        revision.crossing_key or 0,
        _terms(revision.ticket, account, old.value),
    )
    wanted.id, wanted.executed = order.id, order.executed
    reject = _check_own(partition, account, wanted, revision.market_to_limit)
    reject = reject or check_new_expiry(old, wanted.ticket())
    if reject is not None:
        return reject
    adds_risk = wanted.quantity > order.quantity or wanted.ticket().account != old.account
    used = risk.usages(asx24, wanted) if adds_risk else []
    usual = check_amendment(account, order, wanted, asked, partition.outbox.time)
    reject = _last_word(partition, order, usual, used)
    if reject is not None:
        return reject
    order.token = asked.token
    report = apply_amendment(partition, order, wanted)
    report.requester = "" if account is order.account else account.name
    _follow_up(partition, asx24, order, used)
    return None


def _terms(asked: Ticket, trader: Account, value: str) -> Terms:
    ticket = asked.copy()
    ticket.trader, ticket.value = trader.name, value
    return Terms(ticket=ticket)


def _check_own(
    partition: Partition, account: Account, order: Order, market_to_limit: bool
) -> Reject | None:
    if order.book.rules.access in (Access.ENQUIRE, Access.CANCEL):
        return Reject.STATE_FORBIDS
    reject = check_ticket(partition, account, order)
    return reject or (_take_best_price(order) if market_to_limit else None)


def _take_best_price(order: Order) -> Reject | None:
    book = order.book
    if book.rules.matching is not Matching.CONTINUOUS:
        return Reject.MARKET_TO_LIMIT_NOT_IN_THIS_STATE
    best = book.opposite(order).best_price()
    implied = implied_in(book, -order.sign) if book.legs else None
    if implied is not None and (best is None or (best - implied.price) * order.sign > 0):
        best = implied.price
    if best is None:
        return Reject.MARKET_TO_LIMIT_HAS_NO_OPPOSITE
    order.price = best
    return None


def _last_word(
    partition: Partition, order: Order, usual: Reject | None, used: list[risk.Usage]
) -> Reject | None:
    """An order that is over its risk limit never reaches the market, so it cannot halt it."""
    if usual in (None, Reject.EXTREME_TRADE_RANGE) and risk.is_exceeded(used):
        return Reject.RISK_LIMIT_EXCEEDED
    if usual is not None:
        halt_if_extreme(partition, order.book, usual)
    return usual


def _follow_up(partition: Partition, asx24: Asx24, order: Order, used: list[risk.Usage]) -> None:
    asx24.watch_time(order)
    partition.due = min(partition.due, asx24.due())
    warning = risk.warning(used, order.ticket().trader, partition.outbox.time)
    if warning is not None:
        partition.outbox.orders.append(warning)
