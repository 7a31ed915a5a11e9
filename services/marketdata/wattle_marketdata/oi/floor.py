"""What spans the partitions."""

from wattle.oi.backend import Backend
from wattle.oi.naming import Names
from wattle.runtime.service import Context
from wattle_marketdata.oi.announcements import Announcements
from wattle_marketdata.oi.indices import Indices
from wattle_marketdata.oi.milestones import Milestones
from wattle_marketdata.oi.shelf import Shelf
from wattle_marketdata.oi.signals import Signals
from wattle_marketdata.reference import ReferenceData


class Floor:
    def __init__(self, context: Context, backend: Backend) -> None:
        venue, exchange = context.venue, context.venue.exchange.number
        self.backend = backend
        self.names = Names(venue)
        self.shelves = [Shelf(partition, exchange) for partition in venue.partitions]
        self.shelves.sort(key=lambda shelf: shelf.number)
        self.reference = ReferenceData(context, self.names)
        self.reference.deliver = backend.publish
        self.indices = Indices(venue)
        self.signals = Signals(exchange, backend)
        self.announcements = Announcements(self.names, backend)
        self.milestones = Milestones(venue, self.shelves)
        self.caught_up = False

    def conclude(self) -> None:
        """Draw what follows from several partitions. A replay reads them in no fixed order."""
        if self.caught_up:
            self.indices.rebase()
            for day, signal in self.milestones.reached():
                # Replicas differ in which partition's record completes it.
                source = f"signal {signal.information_type} {signal.market}"
                with self.backend.caused_by(source, day):
                    self.signals.send(day, signal)
