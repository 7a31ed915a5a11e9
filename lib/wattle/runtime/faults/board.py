"""One process's faults: it keeps each of its sites in step with the ledger."""

import asyncio
import time
from collections.abc import Iterator
from contextlib import contextmanager

from wattle.bus.interface import Bus
from wattle.runtime.faults.ledger import Ledger, has_expired
from wattle.runtime.faults.site import Site, survives_restart
from wattle.v1.faults import Fault, FaultReceipt
from wattle.venue.clock import SECOND


class FaultBoard:
    def __init__(self, bus: Bus) -> None:
        self.ledger = Ledger(bus, self._refresh)
        self._sites: list[Site] = []
        self._version = 0
        self._receipts: asyncio.Queue[FaultReceipt] = asyncio.Queue()
        self._expiry: asyncio.TimerHandle | None = None

    async def run(self) -> None:
        try:
            async with asyncio.TaskGroup() as tasks:
                tasks.create_task(self.ledger.run())
                while True:
                    await self.ledger.acknowledge(await self._receipts.get())
        finally:
            self._expire_at(0)

    def standing(self) -> list[Fault]:
        return [each for each in self.ledger.unspent() if not has_expired(each)]

    @contextmanager
    def site(self, name: str) -> Iterator[Site]:
        """A one-shot fault from before it opened may have fired already, so it never does here."""
        site, standing = Site(name, self._report_spent), self.standing()
        ours = [each for each in standing if name in each.sites]
        stale = [each for each in ours if not survives_restart(each)]
        for fault in stale:
            site.spend(fault)
        site.update(standing)
        if ours:
            self._receipts.put_nowait(FaultReceipt(self._version, [name]))
        self._sites.append(site)
        try:
            yield site
        finally:
            self._sites.remove(site)

    def _refresh(self) -> None:
        standing = self.standing()
        sessions = sum(site.update(standing) for site in self._sites)
        if self._version != self.ledger.table.version:
            self._version = self.ledger.table.version
            if names := [site.name for site in self._sites]:
                self._receipts.put_nowait(FaultReceipt(self._version, names, sessions))
        self._expire_at(min((each.ends for each in standing if each.ends), default=0))

    def _report_spent(self, site: str, fault_id: int) -> None:
        self._receipts.put_nowait(FaultReceipt(sites=[site], spent=[fault_id]))

    def _expire_at(self, wall_time: int) -> None:
        if self._expiry is not None:
            self._expiry.cancel()
        if wall_time:
            wait = (wall_time - time.time_ns()) / SECOND
            self._expiry = asyncio.get_running_loop().call_later(wait, self._refresh)
