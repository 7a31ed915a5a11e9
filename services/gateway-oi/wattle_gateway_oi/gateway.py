"""What all sessions share."""

import asyncio
import itertools
import time

from wattle.oi.backend_link import BackendLink
from wattle.oi.firm import FirmRecords
from wattle.oi.naming import Names
from wattle.runtime.clock import VenueClock
from wattle.runtime.faults.site import Site
from wattle.runtime.service import Context
from wattle_gateway_oi.audience import Audience
from wattle_gateway_oi.authentication import Authenticator
from wattle_gateway_oi.feeds import Feed
from wattle_gateway_oi.partition import Partition
from wattle_gateway_oi.throttles import Throttles


class Gateway:
    def __init__(self, context: Context, links: dict[str, BackendLink], site: Site) -> None:
        numbers = [each.number for each in context.venue.partitions]
        self.directory = context.directory
        self.links = links
        self.names = Names(context.venue)
        self.clock = VenueClock(context)
        self.authenticator = Authenticator(context.directory)
        self.throttles = Throttles()
        self.audience = Audience()
        self.site = site
        site.watchers.append(self.audience.review_faults)
        self.records = FirmRecords(self.names, numbers)
        self.records.deliver, self.records.wanted = self.audience.deliver, self.audience.follows
        self.partitions = {
            number: Partition(context.bus, number, self.names, self.records, self.audience)
            for number in numbers
        }
        self.feeds = {name: Feed(name, link, self.audience.deliver) for name, link in links.items()}
        self.transaction_ids = itertools.count(time.time_ns())
        """Starting from the time keeps them apart from those of an earlier run."""

    def start(self, tasks: asyncio.TaskGroup) -> None:
        tasks.create_task(self.clock.run())
        for partition in self.partitions.values():
            partition.start(tasks)
        for feed in self.feeds.values():
            tasks.create_task(feed.run())

    async def catch_up(self) -> None:
        await asyncio.gather(*(each.events.catch_up() for each in self.partitions.values()))

    async def finish(self) -> None:
        await asyncio.gather(*(each.logins.finish() for each in self.partitions.values()))
