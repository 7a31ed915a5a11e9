"""The faults stream, read and written: which faults stand, and where they are in force."""

import time
from collections import Counter
from collections.abc import Callable

from wattle.bus.interface import Bus, Record
from wattle.record import FORMAT, check_format
from wattle.runtime.follower import Follower
from wattle.runtime.streams import FAULTS, read_range
from wattle.v1.faults import Fault, FaultReceipt, FaultRecord, FaultTable

VERSIONS_REMEMBERED = 256
"""As many as there can be calls in progress."""


def has_expired(fault: Fault) -> bool:
    return 0 < fault.ends <= time.time_ns()


async def faults_needed_from(bus: Bus) -> int:
    start, end = await bus.bounds(FAULTS.log())
    async for last in read_range(bus, FAULTS.log(), max(start, end - 1), end):
        start = max(start, _decode(last).since)
    return start


class Ledger:
    def __init__(self, bus: Bus, changed: Callable[[], None]) -> None:
        self.table = FaultTable()
        self.sessions: Counter[int] = Counter()
        """How many the new fault of each recent version found."""
        self._bus = bus
        self._changed = changed
        self._follower = Follower(bus, FAULTS.log())
        self._since = 0
        self._spent: set[tuple[int, str]] = set()  # By fault and site.
        self._versions: dict[str, int] = {}  # The latest that each site has confirmed.
        self._overtaken: set[int] = set()  # The positions of tables that did not count.

    async def run(self) -> None:
        await self._follower.run(await faults_needed_from(self._bus), self._apply)

    async def catch_up(self) -> None:
        await self._follower.catch_up()

    def unspent(self) -> list[Fault]:
        """Each with the sites that it has left. Some may have expired."""
        faults = [each.copy() for each in self.table.faults]
        for fault in faults:
            fault.sites = [site for site in fault.sites if (fault.id, site) not in self._spent]
        return [each for each in faults if each.sites]

    async def rewrite(self, change: Callable[[FaultTable], None]) -> FaultTable:
        """Change a copy of the table, and start again if another writer got there first."""
        while True:
            await self.catch_up()
            table = FaultTable(self.table.version + 1, self.table.last_id, self.unspent())
            change(table)
            position = await self._write(FaultRecord(FORMAT, self._follower.position, table))
            await self._follower.reach(position + 1)
            if position not in self._overtaken:
                return table

    async def acknowledge(self, receipt: FaultReceipt) -> None:
        await self._write(FaultRecord(FORMAT, self._since, receipt))

    def unconfirmed(self, version: int, sites: list[str]) -> list[str]:
        return [site for site in sites if self._versions.get(site, 0) < version]

    async def confirmation(self, version: int, sites: list[str]) -> None:
        while self.unconfirmed(version, sites):
            await self._follower.reach(self._follower.position + 1)

    async def _write(self, record: FaultRecord) -> int:
        return await self._bus.append(FAULTS.log(), record.to_bytes())

    def _apply(self, records: list[Record]) -> None:
        for record in records:
            decoded = _decode(record)
            if isinstance(decoded.news, FaultReceipt):
                self._note(decoded.news)
            elif decoded.news.version > self.table.version:
                self._adopt(decoded.news, decoded.since)
            else:
                self._overtaken.add(record.position)
            self._changed()

    def _adopt(self, table: FaultTable, since: int) -> None:
        self.table, self._since = table, since
        # Its writer may have missed a receipt that came just before it.
        listed = {each.id for each in table.faults}
        self._spent = {each for each in self._spent if each[0] in listed}
        del self.sessions[table.version - VERSIONS_REMEMBERED]

    def _note(self, receipt: FaultReceipt) -> None:
        self.sessions[receipt.version] += receipt.sessions
        for site in receipt.sites:
            self._versions[site] = max(self._versions.get(site, 0), receipt.version)
            self._spent.update((each, site) for each in receipt.spent)


def _decode(record: Record) -> FaultRecord:
    decoded = FaultRecord.from_bytes(record.data)
    check_format(decoded.format)
    return decoded
