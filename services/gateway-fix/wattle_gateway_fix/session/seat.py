"""One login's hold on its user's session: all that a connection does on the bus."""

import asyncio
import time

from wattle.protocols.fix import Message
from wattle.v1.commands import Transaction
from wattle.v1.events import LoggedIn, LoggedOut
from wattle.v1.faults import FaultKind
from wattle.v1.fix import MessageReceived, SessionChange, SessionStep
from wattle.v1.reference import Profile
from wattle_gateway_fix.gateway import Gateway
from wattle_gateway_fix.requests import Translator
from wattle_gateway_fix.session.endings import Hangup

MAX_UNANSWERED = 1024
"""Requests. Beyond it, the gateway stops reading the connection."""
PROGRESS_INTERVAL = 1.0
"""Seconds. A flood of heartbeats must not fill the bus."""


class Seat:
    def __init__(self, gateway: Gateway, profile: Profile) -> None:
        self.user = profile.name
        self.epoch = 0
        """0 until the engine has granted the login."""
        self.lost = asyncio.Event()
        """The engine has ended the login."""
        self.handled = 0
        """Every inbound message up to this one has taken effect."""
        self._gateway = gateway
        self._profile = profile
        firm = gateway.desk.blotter.firms[profile.participant]
        self._translator = Translator(firm, gateway.desk.books, gateway.directory.users)
        self._decided = asyncio.Event()
        self._connection = 0
        self._transactions = 0
        self._noted_at = -PROGRESS_INTERVAL
        self.join_week()

    def join_week(self) -> None:
        desk = self._gateway.desk
        self.week, self.mailbox = desk.week, desk.mailbox(self.user)
        self.session = self._gateway.sessions.session(self.week, self.user)
        self.queued = len(self.mailbox.reports)
        """How many reports the week had before this login."""

    @property
    def processed(self) -> int:
        """A request counts from the moment that the engine takes it, with no record of ours."""
        epoch, seq_num = self.mailbox.last_request
        return max(self.handled, seq_num if epoch == self.epoch else 0)

    def processed_before(self) -> int:
        """By earlier logins."""
        epoch, seq_num = self.mailbox.last_request
        return max(self.session.processed, seq_num if epoch == self.session.opened_by else 0)

    @property
    def unanswered(self) -> int:
        epoch, number = self.mailbox.last_answer
        return self._transactions - (number if epoch == self.epoch else 0)

    # The login

    async def log_in(self) -> bool:
        self._connection = self._gateway.logins.log_in(self, self._profile)
        await self._decided.wait()
        return self.epoch > 0

    def log_out(self) -> None:
        """Harmless at any stage, and more than once."""
        if not self._gateway.stopping:  # Then its lease lapses, which leaves time to fail over.
            self._gateway.logins.log_out(self._connection, self.epoch, graceful=False)

    def logged_in(self, event: LoggedIn) -> None:
        self.epoch = event.epoch
        self.join_week()
        self._decided.set()

    def login_refused(self) -> None:
        self._decided.set()

    def login_lost(self, event: LoggedOut) -> None:
        self.lost.set()

    def day_closed(self) -> None:
        """ASX 24's logins outlast it."""

    # Requests

    @property
    def has_room(self) -> bool:
        return self.unanswered < MAX_UNANSWERED and not self._gateway.commands.full

    async def room(self) -> None:
        await self.answers(MAX_UNANSWERED - 1)
        await self._gateway.commands.room()

    async def answers(self, but: int = 0) -> None:
        """Wait until the engine has answered all but so many requests."""
        while self.unanswered > but:
            await self.mailbox.changed()

    def submit(self, message: Message) -> None:
        for action, echo in self._translator.translate(message):
            self._transactions += 1
            echo.epoch = self.epoch
            transaction = Transaction(self.epoch, self._transactions, echo.to_bytes(), action)
            self._gateway.commands.send(transaction)

    # The session

    async def record(self, step: SessionStep) -> None:
        now = time.time_ns()
        change = SessionChange(self.week, self.user, self.epoch, now, self.processed, step)
        await self._gateway.sessions.write(change)
        self.check_held()

    async def note_progress(self) -> None:
        """After a message that needed no answer. Losing count of one costs only a gap fill."""
        if time.monotonic() - self._noted_at >= PROGRESS_INTERVAL:
            self._noted_at = time.monotonic()
            await self.record(MessageReceived())

    @property
    def has_faults(self) -> bool:
        return bool(self._gateway.site.faults)

    def falls_in_gap(self, inbound: bool) -> bool:
        """Whether a fault loses the application message at hand."""
        site = self._gateway.site
        if not self.has_faults:
            return False
        gaps = site.find(FaultKind.FIX_GAP, self.user)
        return any(each.inbound == inbound and site.strikes(each) for each in gaps)

    def check_held(self) -> None:
        if self.session.epoch != self.epoch:
            raise Hangup("a later login has taken the session over")
