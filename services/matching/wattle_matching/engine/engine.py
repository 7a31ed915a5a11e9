"""The engine's one door: commands in, events out."""

from wattle.chunks import Assembler
from wattle.errors import WattleError
from wattle.v1.commands import (
    Amend,
    Cancel,
    Chunk,
    Command,
    Enter,
    Lease,
    Login,
    Logout,
    Refuse,
    Relay,
    SetClock,
    Transaction,
)
from wattle.v1.events import Applied
from wattle.v1.reference import Venue
from wattle.v1.snapshots import EngineState
from wattle.venue.clock import NEVER
from wattle_matching.engine import snapshot
from wattle_matching.engine.amendment import amend
from wattle_matching.engine.cancellation import cancel
from wattle_matching.engine.changes import apply_change, create
from wattle_matching.engine.entry import enter, refuse
from wattle_matching.engine.outbox import Outbox
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.sessions import log_in, log_out, renew_lease
from wattle_matching.engine.timers import advance, deadline
from wattle_matching.engine.transactions import transact


class Engine:
    def __init__(self, number: int, state: EngineState | None = None) -> None:
        self.number = number
        self.outbox = Outbox()
        self.next_change = 0 if state is None else state.next_change  # A control position.
        self.partition = None if state is None else snapshot.load(number, state, self.outbox)
        self._venues = Assembler()

    def apply_all(self, commands: list[Command], wall_time: int) -> None:
        for command in commands:
            self.apply(command, wall_time)

    def apply(self, command: Command, wall_time: int) -> None:
        partition = self.partition
        if partition is None:
            self._await_venue(command, wall_time)
            return
        if wall_time > partition.wall_time:
            _catch_up(partition, command, wall_time)

        if isinstance(command, Enter):
            if (account := partition.logins.get(command.epoch)) is not None:
                enter(partition, account, command)
        elif isinstance(command, Cancel):
            if (account := partition.logins.get(command.epoch)) is not None:
                cancel(partition, account, command)
        elif isinstance(command, Amend):
            if (account := partition.logins.get(command.epoch)) is not None:
                amend(partition, account, command)
        elif isinstance(command, Transaction):
            if (account := partition.logins.get(command.epoch)) is not None:
                transact(partition, account, command)
        elif isinstance(command, Refuse):
            if (account := partition.logins.get(command.epoch)) is not None:
                refuse(partition, account, command)
        elif isinstance(command, Login):
            log_in(partition, command)
        elif isinstance(command, Logout):
            log_out(partition, command)
        elif isinstance(command, Lease):
            renew_lease(partition, command.gateway)
        elif isinstance(command, Relay) and self._is_new(command):
            self._change(partition, command)

    def deadline(self) -> int:
        """The wall time at which something will be due. A tick then sets it off."""
        return NEVER if self.partition is None else deadline(self.partition)

    def save(self) -> EngineState | None:
        return None if self.partition is None else snapshot.save(self.partition, self.next_change)

    def _is_new(self, relay: Relay) -> bool:
        """Every replica, and every restart, relays the control stream again."""
        if relay.position < self.next_change:
            return False
        self.next_change = relay.position + 1
        return True

    def _change(self, partition: Partition, relay: Relay) -> None:
        applied = Applied(position=relay.position)
        try:
            applied.count = apply_change(partition, relay.change)
        except WattleError as refusal:
            applied.refusal = str(refusal)
        applied.time = self.outbox.time
        self.outbox.orders.append(applied)

    def _await_venue(self, command: Command, wall_time: int) -> None:
        if isinstance(command, Relay) and self._is_new(command):
            whole = self._venues.add(command.change) if isinstance(command.change, Chunk) else None
            if whole is not None:
                self.partition = create(self.number, Venue.from_bytes(whole), self.outbox)
                advance(self.partition, wall_time)


def _catch_up(partition: Partition, command: Command, wall_time: int) -> None:
    if isinstance(command, Relay) and isinstance(command.change, SetClock):
        # It may be relayed long after it was made, and the old clock ran only until then.
        wall_time = min(wall_time, command.change.clock.wall_time)
    if wall_time > partition.wall_time:
        advance(partition, wall_time)
