"""What every RPC works with: the picture of the venue, and the one way to change it."""

import asyncio
from collections.abc import Callable, Sequence

from wattle.runtime.commands import command_record
from wattle.runtime.control import write_change
from wattle.runtime.faults.site import engine_site
from wattle.runtime.flow import FlowLog
from wattle.runtime.service import Context
from wattle.runtime.streams import COMMANDS
from wattle.v1.commands import Change, Command, Level, SetState
from wattle.venue.catalogue import Instrument
from wattle_admin.audit.denials import Denials
from wattle_admin.audit.trail import Trail
from wattle_admin.errors import NoBook, Refused, Unavailable
from wattle_admin.inspector import Inspector
from wattle_admin.projection.orders import Answer
from wattle_admin.projection.venue import Exchange, VenueView

CATCH_UP_SECONDS = 20.0
ANSWER_SECONDS = 10.0
"""How long the partitions have to apply an ordinary change."""


class Desk:
    def __init__(self, context: Context) -> None:
        self.settings = context.settings
        self.directory = context.directory
        self.venue = VenueView(context.bus, context.venue)
        self.flow = FlowLog(context.bus, context.venue)
        self.inspector = Inspector(context, self.venue)
        self.trail = Trail(context.bus)
        self.denials = Denials(self.trail)
        self.turn = asyncio.Lock()
        """Held from reading the venue to writing what depends on it."""
        self.faults = context.faults
        self.faults_turn = asyncio.Lock()
        """Apart from `turn`, whose holder may be waiting for a partition that a fault holds up."""
        self._bus = context.bus

    async def catch_up(self) -> None:
        try:
            async with asyncio.timeout(CATCH_UP_SECONDS):
                await asyncio.gather(
                    self.venue.catch_up(), self.directory.catch_up(), self.faults.ledger.catch_up()
                )
        except TimeoutError:
            raise Unavailable(
                f"the admin service could not catch up with the bus in {CATCH_UP_SECONDS:g} s"
            ) from None

    async def act(self, change: Change, on: Exchange = Exchange.ASX_TRADE) -> int:
        """Make a change, and count the orders or books that it touched."""
        if on is Exchange.BOTH and self.venue.futures is not None:
            self._check_both_open()
        position = await write_change(self._bus, change)
        answers = await self._answers(position, on)
        self._check_not_paused(position, on, self._only_partition(change))
        return sum(each.applied.count for each in answers)

    async def act_on(self, instrument: Instrument, change: Change) -> Answer:
        """Make a change to one book, which only its partition applies."""
        on = self.venue.exchange_of(instrument)
        position = await write_change(self._bus, change)
        answers = await self._answers(position, on)
        self._check_not_paused(position, on, instrument.partition)
        for answer in answers:
            if answer.applied.count:
                return answer
        raise NoBook(instrument.series.symbol)

    async def act_in_turn(
        self, decide: Callable[[], Change], on: Exchange = Exchange.ASX_TRADE
    ) -> None:
        """Make a change that the next in turn must see, and that only the engine's events show."""
        async with self.turn:
            await self.catch_up()
            await self.act(decide(), on)

    async def write(self, change: Change) -> None:
        """Log a change, without waiting for any partition to apply it."""
        await write_change(self._bus, change)

    async def write_in_turn(self, decide: Callable[[], Change]) -> int:
        """Write a change that must be decided in the light of all before it. Gives its position."""
        async with self.turn:
            await self.catch_up()
            return await write_change(self._bus, decide())

    async def send(self, partition: int, commands: list[Command]) -> None:
        """Write to one engine, as a gateway does."""
        await self._bus.append(COMMANDS.log(partition), command_record(commands))

    async def confirm(self, position: int, extra_seconds: float = 0) -> None:
        """Wait until every partition has applied a change."""
        await self._answers(position, Exchange.BOTH, extra_seconds)
        self._check_not_paused(position, Exchange.BOTH)

    async def act_where_running(self, changes: Sequence[Change]) -> None:
        """Make changes to ASX Trade, which a paused partition is left to apply when it resumes."""
        positions = await asyncio.gather(*(write_change(self._bus, each) for each in changes))
        await self._answers(max(positions), Exchange.ASX_TRADE)

    def paused(self, on: Exchange = Exchange.BOTH) -> list[int]:
        """The partitions that a fault has paused."""
        sites = {site for fault in self.faults.standing() for site in fault.sites}
        partitions = self.venue.partitions.items()
        return [n for n, each in partitions if each.exchange in on and engine_site(n) in sites]

    def _only_partition(self, change: Change) -> int:
        """The one that it concerns, or 0."""
        if isinstance(change, SetState) and change.scope.level is Level.SERIES:
            instrument = self.venue.instrument(change.scope.book_id)
            return 0 if instrument is None else instrument.partition
        return 0

    def _check_not_paused(self, position: int, on: Exchange, only: int = 0) -> None:
        for number in self.paused(on):
            if only in (0, number) and position not in self.venue.partitions[number].orders.answers:
                raise Unavailable(
                    f"partition {number} is paused by a fault: the change is logged, and will "
                    "take effect there when the fault ends"
                )

    def _check_both_open(self) -> None:
        """Or ASX 24, which trades through the night, would apply a change that is then refused."""
        for partition in self.venue.partitions.values():
            if partition.orders.business_date and not partition.orders.day_open:
                raise Refused(
                    "ASX Trade is closed for the night: name only ASX 24's symbols, users or firms"
                )

    async def _answers(self, position: int, on: Exchange, extra_seconds: float = 0) -> list[Answer]:
        """All but paused partitions are waited for. Only the exchange concerned can refuse."""
        paused = self.paused()
        partitions = {n: each for n, each in self.venue.partitions.items() if n not in paused}
        seconds = ANSWER_SECONDS + extra_seconds
        try:
            async with asyncio.timeout(seconds):
                answers = [await each.orders.answer_to(position) for each in partitions.values()]
        except TimeoutError:
            silent = [n for n, each in partitions.items() if position not in each.orders.answers]
            if not silent:  # The last answer came in with the deadline.
                return await self._answers(position, on)
            raise Unavailable(
                f"partition{'s' if silent[1:] else ''} {', '.join(map(str, silent))} did not "
                f"answer within {seconds:.0f} s: the change is logged, and will take effect "
                "there once matching runs"
            ) from None
        for answer, partition in zip(answers, partitions.values(), strict=True):
            if answer.applied.refusal and partition.exchange in on:
                raise Refused(answer.applied.refusal)
        await self.catch_up()
        return answers
