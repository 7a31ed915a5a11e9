"""Each account's sequenced stream for the day, which follows from the orders stream alone."""

from collections.abc import Callable

from wattle.runtime.journal import Journal, session_name
from wattle.v1.events import (
    Cancelled,
    DayClosed,
    DayOpened,
    Executed,
    LoggedIn,
    OrderEvent,
    OrderUpdate,
    Rejected,
)
from wattle.v1.orders import Reason
from wattle.v1.reference import Protocol
from wattle_gateway_ouch import replies


class Accounts:
    def __init__(self, partition: int, pass_on: Callable[[OrderEvent], None]) -> None:
        """`pass_on` gets each event that is about no order, once it has been applied here."""
        self.session = ""
        """The open day's, or empty."""
        self.journals: dict[str, Journal] = {}
        """Of each OUCH user who has logged in today. Nobody else can have an OUCH order."""
        self.newest_confirmed = 0
        self._partition = partition
        self._pass_on = pass_on
        self._grown: dict[str, Journal] = {}

    def apply(self, events: list[OrderEvent]) -> None:
        for event in events:
            if isinstance(event, OrderUpdate):
                self._update(event)
            elif isinstance(event, Cancelled):
                self._cancelled(event.owner, event)
                if event.requester:  # A colleague who cancelled it gets an answer too.
                    self._cancelled(event.requester, event)
            elif isinstance(event, Executed):
                if (journal := self._growing(event.owner)) is not None:
                    journal.append(replies.executed(event))
            elif isinstance(event, Rejected):
                if (journal := self._growing(event.user)) is not None:
                    journal.append(replies.rejected(event))
            else:
                self._apply_rare(event)
                self._pass_on(event)
        # Once for each run of events, so that a client gets its share in one write.
        grown, self._grown = self._grown, {}
        for journal in grown.values():
            journal.notify()

    def _apply_rare(self, event: OrderEvent) -> None:
        if isinstance(event, LoggedIn):
            if event.profile.protocol is Protocol.OUCH:
                self.journals.setdefault(event.profile.name, Journal(self.session))
        elif isinstance(event, DayOpened):
            self.session = session_name(event.business_date, self._partition)
        elif isinstance(event, DayClosed):
            for journal in self.journals.values():
                journal.end()
            self.session, self.journals, self._grown = "", {}, {}

    def _update(self, event: OrderUpdate) -> None:
        journal = self._growing(event.owner)
        if journal is not None and event.reason is Reason.ADDED:
            self.newest_confirmed = event.order_id
            journal.append(replies.accepted(event))
        elif journal is not None and event.reason is Reason.AMENDED:
            journal.append(replies.replaced(event))

    def _cancelled(self, user: str, event: Cancelled) -> None:
        if (journal := self._growing(user)) is not None:
            journal.append(replies.cancelled(event))

    def _growing(self, user: str) -> Journal | None:
        journal = self._grown.get(user)
        if journal is None and user in self.journals:
            journal = self._grown[user] = self.journals[user]
        return journal
