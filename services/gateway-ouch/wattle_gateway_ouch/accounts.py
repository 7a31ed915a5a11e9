"""Each account's sequenced stream for the day, which follows from the orders stream alone."""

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
    def __init__(self, partition: int) -> None:
        self.session = ""
        """The open day's, or empty."""
        self.journals: dict[str, Journal] = {}
        """Of each OUCH user who has logged in today. Nobody else can have an OUCH order."""
        self.newest_confirmed = 0
        self._partition = partition
        self._grown: set[Journal] = set()

    def apply(self, event: OrderEvent) -> None:
        if isinstance(event, OrderUpdate):
            self._update(event)
        elif isinstance(event, Cancelled):
            # A colleague who cancelled it gets an answer too.
            for user in (event.owner, event.requester):
                if user in self.journals:
                    self._append(user, replies.cancelled(event))
        elif isinstance(event, Executed):
            if event.owner in self.journals:
                self._append(event.owner, replies.executed(event))
        elif isinstance(event, Rejected):
            if event.user in self.journals:
                self._append(event.user, replies.rejected(event))
        elif isinstance(event, LoggedIn):
            if event.profile.protocol is Protocol.OUCH:
                self.journals.setdefault(event.profile.name, Journal(self.session))
        elif isinstance(event, DayOpened):
            self.session = session_name(event.business_date, self._partition)
        elif isinstance(event, DayClosed):
            for journal in self.journals.values():
                journal.end()
            self.session, self.journals = "", {}

    def notify(self) -> None:
        """Once for each run of events, so that a client gets its share in one write."""
        grown, self._grown = self._grown, set()
        for journal in grown:
            journal.notify()

    def _update(self, event: OrderUpdate) -> None:
        if event.owner not in self.journals:
            return
        if event.reason is Reason.ADDED:
            self.newest_confirmed = event.order_id
            self._append(event.owner, replies.accepted(event))
        elif event.reason is Reason.AMENDED:
            self._append(event.owner, replies.replaced(event))

    def _append(self, user: str, message: bytes) -> None:
        journal = self.journals[user]
        journal.append(message)
        self._grown.add(journal)
