"""A partition as a record, and back. What follows from the rest is worked out, not stored."""

from wattle.v1.events import NotesChanged, OrderUpdate
from wattle.v1.orders import Reason, Status
from wattle.v1.snapshots import (
    AccountState,
    BaitState,
    BookState,
    CrossingState,
    EngineState,
    GatewayState,
    GuardState,
)
from wattle.venue.calendar import date_number, date_of
from wattle.venue.states import Matching
from wattle_matching.engine.account import Account
from wattle_matching.engine.baits import new_bait
from wattle_matching.engine.book import Book
from wattle_matching.engine.equilibrium import equilibrium
from wattle_matching.engine.futures.implied import implied_orders
from wattle_matching.engine.guard import Guard
from wattle_matching.engine.levels import current_levels
from wattle_matching.engine.listing import open_book
from wattle_matching.engine.order import Order, by_rank_and_id
from wattle_matching.engine.order_file import OrderFile
from wattle_matching.engine.outbox import Outbox
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.resting import place
from wattle_matching.engine.statistics import Tally
from wattle_matching.engine.timers import advance
from wattle_matching.engine.used_tokens import Request


def save(partition: Partition, next_change: int) -> EngineState:
    """The result shares objects with the partition: encode it before the next command."""
    return EngineState(
        venue=partition.catalogue.venue,
        next_change=next_change,
        wall_time=partition.wall_time,
        time=partition.outbox.time,
        business_date=date_number(partition.timetable.day),
        day_open=partition.day_open,
        last_order_id=partition.orders.last_id,
        last_rank=partition.last_rank,
        last_match_event=partition.last_match_event,
        last_epoch=partition.last_epoch,
        limits_due=partition.limits_due,
        overrides=list(partition.hierarchy.overrides.values()),
        gateways=[GatewayState(name, ends) for name, ends in partition.leases.items()],
        accounts=[_save_account(account) for account in partition.accounts.values()],
        books=[_save_book(book) for book in partition.books.values()],
        orders=[_save_order(partition, order) for order in partition.orders.all()],
        last_combination=partition.last_combination,
        removed=list(partition.removed.values()),
        notes=[NotesChanged(0, book_id, notes) for book_id, notes in partition.notes.items()],
        settlements=list(partition.settlements.values()),
        guards=[
            GuardState(guard.protection, guard.frozen_until, guard.exposures)
            for guard in partition.guards.values()
        ],
        unmatched=list(partition.unmatched.values()),
        initial=partition.initial,
        futures=None if partition.asx24 is None else partition.asx24.save(),
        counterparty=list(partition.counterparty.values()),
    )


def load(number: int, state: EngineState, outbox: Outbox) -> Partition:
    partition = Partition(number, state.venue, date_of(state.business_date), outbox)
    outbox.time = state.time
    partition.timetable.advance(state.time)
    partition.wall_time = state.wall_time
    partition.day_open = state.day_open
    partition.orders = OrderFile(state.last_order_id)
    partition.last_rank = state.last_rank
    partition.last_match_event = state.last_match_event
    partition.last_epoch = state.last_epoch
    partition.limits_due = state.limits_due
    partition.leases = {gateway.name: gateway.lease_ends for gateway in state.gateways}
    for override in state.overrides:
        partition.hierarchy.set(override)
    partition.levels = current_levels(partition)
    _load_standing_data(partition, state)
    for account in state.accounts:
        _load_account(partition, account)
    for saved in state.books:
        _load_book(partition, saved)
    orders = [_load_order(partition, each) for each in state.orders]
    baits = [_load_bait(partition, book, bait) for book in state.books for bait in book.baits]
    for order in sorted(orders + baits, key=by_rank_and_id):
        if order.status is Status.RESTING:
            place(order)
    for book in partition.books.values():
        if book.rules.matching is Matching.CALL:
            book.equilibrium = equilibrium(book)
        if book.futures is not None:
            book.implied = implied_orders(book)
    if partition.asx24 is not None and state.futures is not None:
        partition.asx24.load(state.futures, partition.catalogue.venue.calendar)
        partition.asx24.index(orders)
    advance(partition, state.wall_time)  # Nothing is due, but this finds when something will be.
    return partition


def _load_standing_data(partition: Partition, state: EngineState) -> None:
    partition.last_combination = state.last_combination
    partition.removed = {each.series.book_id: each for each in state.removed}
    partition.notes = {each.book_id: each.notes for each in state.notes}
    partition.settlements = {each.book_id: each for each in state.settlements}
    partition.initial = state.initial
    partition.counterparty = {(each.user, each.book_id): each for each in state.counterparty}
    for waiting in state.unmatched:
        report = waiting.report
        partition.unmatched[report.buyer.order_id or report.seller.order_id] = waiting
    for saved in state.guards:
        protection = saved.protection
        guard = partition.guards[protection.participant, protection.commodity] = Guard(protection)
        guard.frozen_until = saved.frozen_until
        for exposure in saved.exposures:
            guard.count(exposure)


def _save_account(account: Account) -> AccountState:
    tokens, requests = account.requests.all()
    return AccountState(
        account.profile,
        account.epoch,
        account.gateway,
        account.cancel_at,
        tokens,
        [request.fingerprint for request in requests],
        [request.order_id for request in requests],
        account.last_transaction,
    )


def _load_account(partition: Partition, state: AccountState) -> None:
    account = partition.account_for(state.profile)
    account.epoch, account.gateway, account.cancel_at = state.epoch, state.gateway, state.cancel_at
    for index, token in enumerate(state.tokens):
        account.requests.claim(token, Request(state.fingerprints[index], state.order_ids[index]))
        if partition.asx24 is not None and state.order_ids[index]:
            account.last_tokens[state.order_ids[index]] = token
    account.last_transaction = state.last_transaction
    if account.epoch:
        partition.logins[account.epoch] = account


def _save_book(book: Book) -> BookState:
    state = BookState(
        book_id=book.id,
        prints=book.tally.prints,
        baits=[BaitState(b.id, b.side, b.price, b.quantity, b.rank) for b in book.baits.values()],
        crossings=[CrossingState(firm, requested) for firm, requested in book.crossings.items()],
        reference=book.reference,
        closing_price=book.closing_price,
        away_bid=book.away_bid,
        away_ask=book.away_ask,
        purged=book.purged,
    )
    if book.limits is not None:
        state.threshold_reference = book.limits.threshold_reference
        state.range_reference = book.limits.range_reference
        state.limits_stale = book.limits.stale
    return state


def _load_book(partition: Partition, state: BookState) -> None:
    book = open_book(partition, partition.catalogue.instruments[state.book_id])
    book.reference, book.closing_price = state.reference, state.closing_price
    book.away_bid, book.away_ask = state.away_bid, state.away_ask
    book.purged = state.purged
    book.tally = Tally(book.tally.contract_size, state.prints)
    book.crossings = {each.participant: each.requested for each in state.crossings}

    if book.limits is not None:
        if state.threshold_reference is not None:
            book.limits.set_threshold(state.threshold_reference)
        book.limits.range_reference = state.range_reference
        book.limits.stale = state.limits_stale


def _save_order(partition: Partition, order: Order) -> OrderUpdate:
    saved = partition.outbox.describe(order, Reason.NONE)
    saved.first_token, saved.entered = order.first_token, order.entered
    return saved


def _load_order(partition: Partition, saved: OrderUpdate) -> Order:
    order = Order(
        partition.accounts[saved.owner],
        partition.books[saved.book_id],
        saved.side,
        saved.price,
        saved.quantity,
        saved.validity,
        saved.token,
        saved.text,
        saved.crossing_key,
        saved.terms,
    )
    order.id, order.rank, order.status = saved.order_id, saved.rank, saved.status
    order.public_id = saved.public_id or saved.order_id
    order.executed, order.shown = saved.executed, saved.shown
    order.displayed = order.status is Status.RESTING and order.is_lit()
    order.first_token, order.entered = saved.first_token, saved.entered
    if order.is_quote() and order.status is Status.RESTING:
        order.account.quotes[order.book.id, order.sign] = order.id
    partition.orders.restore(order)
    return order


def _load_bait(partition: Partition, book: BookState, saved: BaitState) -> Order:
    parent = partition.orders.get(saved.order_id)
    assert parent is not None, "a bait goes when its order does"
    bait = new_bait(partition.books[book.book_id], parent, saved.side, saved.price, saved.quantity)
    bait.rank, bait.displayed = saved.rank, partition.asx24 is None
    return bait
