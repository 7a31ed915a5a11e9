"""Hands each event of the orders stream to whatever reports it."""

from collections.abc import Iterable

from wattle.protocols.fix import MsgType
from wattle.v1.events import (
    Announced,
    Answered,
    BookListed,
    Cancelled,
    DayOpened,
    Executed,
    LoggedIn,
    OrderEvent,
    OrderGroupSet,
    OrderUpdate,
    Requested,
    RiskWarning,
    TradeBusted,
    WeekStarted,
)
from wattle.v1.futures import Member
from wattle.venue.simulated import is_simulated_order
from wattle_gateway_fix.books import Books
from wattle_gateway_fix.reports import notices
from wattle_gateway_fix.reports.answers import Answers
from wattle_gateway_fix.reports.blotter import Blotter
from wattle_gateway_fix.reports.mailbox import Mailbox
from wattle_gateway_fix.reports.request import Request


class Desk:
    def __init__(self, members: Iterable[Member]) -> None:
        self.week = 0
        """0 until the partition has started."""
        self.books = Books()
        self.blotter = Blotter(members, self.books, self.mailbox)
        self._answers = Answers(self.blotter, self.books, self.mailbox)
        self._mailboxes: dict[str, Mailbox] = {}
        self._request: Request | None = None  # The one whose events these are.

    def mailbox(self, user: str) -> Mailbox:
        if user not in self._mailboxes:
            self._mailboxes[user] = Mailbox(self.week)
        return self._mailboxes[user]

    def apply(self, event: OrderEvent) -> None:
        if isinstance(event, Requested):
            self._request = self._receive(event.user, event.echo)
        elif isinstance(event, Answered):
            self._answer(event)
        elif is_simulated_order(event):
            return
        elif isinstance(event, OrderUpdate):
            self.blotter.update(event, self._request)
        elif isinstance(event, Executed):
            self.blotter.execute(event)
        elif isinstance(event, Cancelled):
            self.blotter.cancel(event, self._request)
        else:
            self._apply_rare(event)

    def _apply_rare(self, event: OrderEvent) -> None:
        match event:
            case TradeBusted():
                self.blotter.bust(event)
            case RiskWarning():
                self._warn(event)
            case Announced():
                self._announce(event)
            case BookListed():
                self.books.add(event)
            case OrderGroupSet() if event.group.users:
                self.blotter.groups[event.group.id] = event.group
            case OrderGroupSet():
                self.blotter.groups.pop(event.group.id, None)
            case LoggedIn():
                self.mailbox(event.profile.name).has_logged_on = True
            case DayOpened():
                self.books.start_day()
                self.blotter.start_day(event.business_date)
                self._answers.start_day()
            case WeekStarted() if event.week != self.week:
                self.week, self._mailboxes = event.week, {}
                self.blotter.start_week()

    def _receive(self, user: str, echo: bytes) -> Request | None:
        if not echo:
            return None
        request = Request(user, echo)
        if request.echo.seq_num:
            self.mailbox(user).last_request = request.echo.epoch, request.echo.seq_num
        return request

    def _answer(self, event: Answered) -> None:
        request, self._request = self._request or self._receive(event.user, event.echo), None
        if request is not None and (event.code or not request.is_answered_by_reports):
            self._answers.answer(request, event)
        mailbox = self.mailbox(event.user)
        mailbox.last_answer = event.epoch, event.number
        mailbox.notify()

    def _warn(self, event: RiskWarning) -> None:
        mailbox, firm = self.mailbox(event.user), self.blotter.firms[event.limit.participant]
        report = notices.risk_warning(event, firm, f"{event.user}_{mailbox.next_id()}")
        mailbox.add(MsgType.PARTY_RISK_LIMITS_REPORT, report)

    def _announce(self, event: Announced) -> None:
        report = notices.news(event)
        for mailbox in self._mailboxes.values():
            if mailbox.has_logged_on:
                mailbox.add(MsgType.NEWS, report)
