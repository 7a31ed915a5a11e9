"""The gateway's link with one matching engine: seats, transactions, and their answers."""

import asyncio
import itertools
from collections.abc import Callable

from wattle.bus.interface import Bus
from wattle.oi.firm import FirmRecords
from wattle.oi.naming import Names
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.framing import Reason
from wattle.protocols.oi.reference_codes import NetworkEvent
from wattle.runtime.commands import CommandWriter
from wattle.runtime.events import EventReader
from wattle.runtime.logins import LOGIN_EVENTS, Logins
from wattle.runtime.sifting import besides_orders
from wattle.runtime.streams import ORDERS
from wattle.v1.commands import Action, Transaction
from wattle.v1.events import Answered, BookListed, LoggedIn, LoggedOut, OrderEvent
from wattle.v1.reference import Profile
from wattle_gateway_oi.audience import Audience, Listener

ANSWER_TIMEOUT = 8.0
"""Seconds. A partition that takes longer is in doubt until it is next heard from."""

Outcome = asyncio.Future[Answered | Status]
"""The engine's answer, or why there is none."""

_NOTABLE = frozenset({Answered, BookListed, *LOGIN_EVENTS})


class Partition:
    def __init__(
        self, bus: Bus, number: int, names: Names, records: FirmRecords, audience: Audience
    ) -> None:
        self.commands = CommandWriter(bus, number)
        self.events = EventReader(bus, ORDERS, number)
        self.events.follower.has_audience = lambda: bool(audience.listeners)
        self.logins = Logins(self.commands, "oi")
        self.in_doubt = False
        self.started = asyncio.Event()
        """It has opened its first day."""
        self._number = number
        self._names = names
        self._records = records
        self._audience = audience
        self._transaction_numbers = itertools.count(1)
        self._awaited: dict[tuple[int, int], Outcome] = {}  # By epoch and number.

    def start(self, tasks: asyncio.TaskGroup) -> None:
        tasks.create_task(self.commands.run())
        tasks.create_task(self.events.run(self._apply, from_yesterday=True))
        tasks.create_task(self.logins.renew_lease())

    def submit(self, epoch: int, action: Action, echo: bytes) -> Outcome:
        loop = asyncio.get_running_loop()
        outcome: Outcome = loop.create_future()
        if self.in_doubt or not epoch:
            outcome.set_result(Status.PART_NOT_REACHABLE)
            return outcome
        number = next(self._transaction_numbers)
        self._awaited[epoch, number] = outcome
        timer = loop.call_later(ANSWER_TIMEOUT, self._overdue, epoch, number)
        outcome.add_done_callback(lambda _: timer.cancel())
        self.commands.send(Transaction(epoch, number, echo, action))
        return outcome

    def abandon(self, epoch: int) -> None:
        """The engine ignores the transactions of a login that has ended."""
        for key in [key for key in self._awaited if key[0] == epoch]:
            self._awaited.pop(key).cancel()

    def doubt(self) -> None:
        if not self.in_doubt:
            self.in_doubt = True
            for listener in self._audience.listeners:
                self.warn_if_in_doubt(listener)

    def warn_if_in_doubt(self, listener: Listener) -> None:
        if self.in_doubt:
            news = f"partition {self._number} does not answer"
            listener.announce(NetworkEvent.TRANSACTIONS_DOUBTFUL, news)

    def _overdue(self, epoch: int, number: int) -> None:
        if self._settle(epoch, number, Status.TX_TIMEOUT):
            self.doubt()

    def _settle(self, epoch: int, number: int, result: Answered | Status) -> bool:
        outcome = self._awaited.pop((epoch, number), None)
        if outcome is None or outcome.done():
            return False
        outcome.set_result(result)
        return True

    def _apply(self, events: list[OrderEvent]) -> None:
        self.started.set()
        if self.in_doubt:
            self.in_doubt = False
            news = f"partition {self._number} answers again"
            for listener in self._audience.listeners:
                listener.announce(NetworkEvent.TRANSACTIONS_NORMAL, news)
        notable = [each for each in besides_orders(events) if type(each) in _NOTABLE]
        for event in notable:
            if isinstance(event, BookListed):
                self._names.learn(event)
        self._records.apply(self._number, events)
        for event in notable:
            if isinstance(event, Answered):
                self._settle(event.epoch, event.number, event)
            else:
                self.logins.apply(event)


class Seat:
    """One session's login on one partition."""

    def __init__(
        self, partition: Partition, profile: Profile, ended: Callable[[Reason], None]
    ) -> None:
        self.partition = partition
        self.epoch = 0
        self.decided = asyncio.Event()
        self._ended = ended
        self._number = 0
        self._asking = asyncio.create_task(self._ask(profile))

    async def _ask(self, profile: Profile) -> None:
        await self.partition.started.wait()
        self._number = self.partition.logins.log_in(self, profile)

    def leave(self, graceful: bool) -> None:
        self._asking.cancel()
        self.partition.logins.log_out(self._number, self.epoch, graceful)
        self.partition.abandon(self.epoch)

    def logged_in(self, event: LoggedIn) -> None:
        self.epoch = event.epoch
        self.decided.set()

    def login_refused(self) -> None:
        self._ended(Reason.END_OF_DAY)

    def login_lost(self, event: LoggedOut) -> None:
        self._ended(Reason.CUT_OFF if event.lapsed else Reason.EVICTED)

    def day_closed(self) -> None:
        self._ended(Reason.END_OF_DAY)
