"""Trade reports: pairing the two sides, publishing them, and holding back initial ones."""

from typing import Final

from wattle.v1.commands import FinishReport, OrderKey, Report
from wattle.v1.events import Answered, Party, ReportUpdate, Reversal, TradeReversed
from wattle.v1.orders import DealSource, Reason, Side, Status, Terms
from wattle.v1.reports import ReportSide, TradeKey, TradeReport
from wattle.v1.snapshots import InitialReport, WaitingReport
from wattle.venue.calendar import HOUR, date_number, time_on
from wattle.venue.clock import NEVER
from wattle.venue.rejects import Reject
from wattle.venue.report_types import REPORT_TYPES
from wattle.venue.states import Access
from wattle_matching.engine.account import Account
from wattle_matching.engine.checks import check_access
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.report_checks import check_cancelling, check_report, check_reporting
from wattle_matching.engine.trading import end_match_event, next_match, record, trade_of

MAX_LEGS: Final = 6
MAX_WAITING: Final = 10_000
"""Unmatched and initial reports together, on one partition."""
CUT_OFF: Final = 13 * HOUR
"""On the next business day, an initial report is released whether its firm has done so or not."""


def report_trades(
    partition: Partition, account: Account | None, command: Report, answer: Answered
) -> Reject | None:
    reject = _check(partition, account, command)
    if reject is not None:
        return reject
    reports = [_signed(partition, account, each, command.side) for each in command.reports]
    answer.order_id = _own(reports[0], command.side).order_id
    if command.side is not Side.NONE:
        _pair(partition, WaitingReport(reports[0], command.side))
        return None
    for index, report in enumerate(reports):
        key = _publish(partition, report, index + 1, len(reports))
        crossing = report.buyer.participant == report.seller.participant
        for side in [Side.NONE] if crossing else [Side.BUY, Side.SELL]:
            _tell(partition, WaitingReport(report, side), Status.DONE, Reason.ADDED, key)
        if report.initial:
            cut_off = time_on(partition.timetable.next_day, CUT_OFF)
            partition.initial.append(InitialReport(report, key, cut_off))
    _end(partition, reports)
    return None


def delete_unmatched(
    partition: Partition, account: Account, key: OrderKey, answer: Answered
) -> Reject | None:
    """By the rules for cancelling an order."""
    waiting = partition.unmatched[key.order_id]
    own, book = _own(waiting.report, waiting.side), partition.books[waiting.report.book_id]
    if (book.id, waiting.side, own.participant) != (key.book_id, key.side, account.participant):
        return Reject.ORDER_NOT_FOUND
    if own.user != account.name:
        if not account.profile.firm_orders:
            return Reject.NOT_AUTHORISED
        if check_access(account, book, reporting=True) is not None:
            return Reject.NO_ACCESS_TO_MARKET
    if book.rules.access is Access.ENQUIRE:
        return Reject.STATE_FORBIDS
    del partition.unmatched[key.order_id]
    _tell(partition, waiting, Status.DONE, Reason.DELETED, None)
    answer.order_id, answer.previous = key.order_id, waiting.report.quantity
    return None


def drop_unmatched(partition: Partition) -> None:
    for waiting in partition.unmatched.values():
        _tell(partition, waiting, Status.DONE, Reason.DELETED_BY_SYSTEM, None)
    partition.unmatched = {}


def finish_report(
    partition: Partition, account: Account | None, command: FinishReport
) -> Reject | None:
    initial = next((each for each in partition.initial if each.key == command.key), None)
    if initial is None:
        return Reject.TRADE_NOT_FOUND
    if account is not None:
        if account.participant != initial.report.buyer.participant:
            return Reject.TRADE_NOT_FOUND
        book = partition.books.get(command.key.book_id)
        check = check_cancelling if command.withdraw else check_reporting
        reject = None if book is None else check(account, book)
        if reject is not None:
            return reject
    _finish(partition, initial, command.withdraw, "" if account is None else account.name)
    return None


def next_cut_off(partition: Partition) -> int:
    return partition.initial[0].cut_off if partition.initial else NEVER


def release_overdue(partition: Partition) -> None:
    while next_cut_off(partition) <= partition.outbox.time:
        _finish(partition, partition.initial[0], False, "")


def _check(partition: Partition, account: Account | None, command: Report) -> Reject | None:
    reports = command.reports
    one_sided = command.side is not Side.NONE
    if not 0 < len(reports) <= (1 if one_sided else MAX_LEGS):
        return Reject.WRONG_NUMBER_OF_LEGS
    if len({report.book_id for report in reports}) < len(reports):
        return Reject.LEG_REPEATS
    if one_sided and account is None:
        return Reject.INVALID_COUNTERPARTY
    if len(reports) > 1 and any(report.initial for report in reports):
        return Reject.REPORT_CANNOT_BE_DELAYED
    if len(partition.unmatched) + len(partition.initial) >= MAX_WAITING:
        alone = one_sided and not _counterpart(partition, reports[0], command.side)
        if alone or reports[0].initial:
            return Reject.BOOK_FULL
    for report in reports:
        reject = check_report(partition, account, report, command.side)
        if reject is not None:
            return reject
    return None


def _signed(
    partition: Partition, account: Account | None, asked: TradeReport, side: Side
) -> TradeReport:
    report = asked.copy()
    report.as_of_date = report.as_of_date or date_number(partition.timetable.day)
    order_id = partition.orders.reserve_id()
    report.buyer, report.seller = asked.buyer.copy(), asked.seller.copy()
    for each in (report.buyer, report.seller):
        each.user, each.order_id = "" if account is None else account.name, order_id
    return _without_other_side(report, side)


def _pair(partition: Partition, new: WaitingReport) -> None:
    order_id = _counterpart(partition, new.report, new.side)
    if not order_id:
        partition.unmatched[_own(new.report, new.side).order_id] = new
        _tell(partition, new, Status.RESTING, Reason.ADDED, None)
        return
    old = partition.unmatched.pop(order_id)
    bought, sold = (new, old) if new.side is Side.BUY else (old, new)
    whole = new.report.copy()
    whole.buyer, whole.seller = bought.report.buyer, sold.report.seller
    key = _publish(partition, whole)
    for each in (new, old):
        _tell(partition, each, Status.DONE, Reason.ADDED, key)
    _end(partition, [whole])


def _counterpart(partition: Partition, report: TradeReport, side: Side) -> int:
    """The order ID of the earliest report of the same trade's other side, or 0."""
    terms = _terms(partition, report)
    for order_id, old in partition.unmatched.items():
        likely = old.side is not side and old.report.quantity == report.quantity
        if likely and _terms(partition, old.report) == terms:
            return order_id
    return 0


def _terms(partition: Partition, report: TradeReport) -> TradeReport:
    """What the two sides of one trade must agree on."""
    terms = report.copy()
    terms.as_of_date = report.as_of_date or date_number(partition.timetable.day)
    terms.as_of_time = 0
    terms.buyer = ReportSide(report.buyer.participant)
    terms.seller = ReportSide(report.seller.participant)
    return terms


def _publish(partition: Partition, report: TradeReport, leg: int = 1, legs: int = 1) -> TradeKey:
    crossing = report.buyer.participant == report.seller.participant
    source = DealSource.REPORTED_CROSSING if crossing else DealSource.REPORTED
    match = next_match(partition, report.quantity, report.price, source)
    deal = trade_of(
        partition, report.book_id, match, Side.BUY, _party(report.buyer), _party(report.seller)
    )
    deal.report = report
    if legs > 1:
        deal.leg, deal.reported_legs = leg, legs
    book = partition.books.get(report.book_id)
    # A series can expire before its initial report is released.
    if report.initial or book is None:
        partition.outbox.trades.append(deal)
    else:
        record(partition, book, deal, False, not REPORT_TYPES[report.report_type].accounting)
    return TradeKey(report.book_id, match.event, match.group)


def _finish(partition: Partition, initial: InitialReport, withdraw: bool, user: str) -> None:
    partition.initial.remove(initial)
    cause = Reversal.WITHDRAWN if withdraw else Reversal.RELEASED
    partition.outbox.trades.append(TradeReversed(partition.outbox.time, initial.key, cause, user))
    if not withdraw:
        real = initial.report.copy()
        real.initial = False
        _publish(partition, real)
        _end(partition, [real])


def _end(partition: Partition, reports: list[TradeReport]) -> None:
    partition.last_match_group = 0
    for report in reports:
        if report.book_id in partition.books:
            end_match_event(partition, partition.books[report.book_id])


def _tell(
    partition: Partition, own: WaitingReport, status: Status, reason: Reason, key: TradeKey | None
) -> None:
    report = _without_other_side(own.report, own.side)
    update = ReportUpdate(partition.outbox.time, report, own.side, status, reason, key)
    partition.outbox.orders.append(update)


def _without_other_side(report: TradeReport, side: Side) -> TradeReport:
    private = report.copy()
    if side is Side.BUY:
        private.seller = ReportSide(report.seller.participant)
    elif side is Side.SELL:
        private.buyer = ReportSide(report.buyer.participant)
    return private


def _own(report: TradeReport, side: Side) -> ReportSide:
    return report.seller if side is Side.SELL else report.buyer


def _party(side: ReportSide) -> Party:
    terms = Terms(short_sell=True) if side.short_quantity else None
    return Party(side.order_id, side.user, side.participant, side.text, side.short_quantity, terms)
