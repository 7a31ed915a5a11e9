"""Replicas in processes of their own, each on a loopback address as if on another machine."""

import asyncio
from collections import Counter
from contextlib import asynccontextmanager
from dataclasses import replace

import aiohttp

from tests.end_to_end.test_crashes import Firm
from tests.support.venue import PATIENCE, Access, Process
from tests.support.waiting import until
from wattle.protocols import ouch
from wattle.runtime.streams import read_range

TST1 = 105_001
HEALTH = 9
"""A port that no service uses, above the base."""


class Replica(Process):
    def __init__(self, settings, service, number, *flags):
        self.host = f"127.0.0.{number}"
        self._health = f"http://{self.host}:{settings.ports.base + HEALTH}"
        super().__init__(settings, "run", service)
        self.errors = self.errors.with_name(f"{service}-{number}.stderr")
        self.command += ["--host", self.host, f"--health-port={settings.ports.base + HEALTH}"]
        self.command += flags
        if settings.partition is not None:
            self.command.append(f"--partition={settings.partition}")

    def signal(self, which):
        self._process.send_signal(which)

    async def exit_status(self):
        return await asyncio.wait_for(self._process.wait(), PATIENCE)

    async def probe(self, path):
        try:
            async with aiohttp.request("GET", self._health + path) as response:
                return response.status, (await response.text()).strip()
        except aiohttp.ClientConnectionError:
            return None

    async def says(self, path, *answer):
        async def does():
            return await self.probe(path) == answer

        await until(does)

    async def logs(self, words):
        async def does():
            return words in self.errors.read_text()

        await until(does)


@asynccontextmanager
async def started(*replicas):
    try:
        async with asyncio.TaskGroup() as tasks:
            for replica in replicas:
                tasks.create_task(replica.start())
        yield
    finally:
        for replica in replicas:
            await replica.kill()


def elsewhere(settings, base):
    """The same venue on other ports, for a gateway that clients reach by port alone."""
    return Access(replace(settings, ports=replace(settings.ports, base=base)))


async def records(bus, log):
    return [each async for each in read_range(bus, log, *await bus.bounds(log))]


@asynccontextmanager
async def two_firms(venue):
    firms = [Firm(venue, "OUCHA1", "B", TST1), Firm(venue, "OUCHB1", "S", TST1)]
    try:
        yield firms
    finally:
        for firm in firms:
            firm.close()


async def check_each_order_once(firms):
    """And that both firms were told of the same trades, once each."""
    trades = []
    for firm in firms:
        await firm.catch_up()
        accepted = Counter(each.order_token for each in firm.messages(ouch.OrderAccepted))
        assert accepted == Counter(list(firm.sent))
        fills = firm.messages(ouch.OrderExecuted)
        trades.append(
            [(each.match_event, each.match_group, each.traded_quantity) for each in fills]
        )
    assert trades[0] == trades[1]
    assert len(set(trades[0])) == len(trades[0]) > 0
