"""The door to every firm's records: events in, and private broadcasts and answers out."""

from collections.abc import Callable, Container
from functools import partial
from typing import Any, ClassVar, Final

from wattle.oi.backend import Answer, Broadcast
from wattle.oi.firm import bo5, fields
from wattle.oi.firm.asking import Enquiry, answered, nominated
from wattle.oi.firm.ledger import Ledger
from wattle.oi.firm.notices import Notice, Standing, book_of
from wattle.oi.firm.order_queries import brief_orders, full_orders
from wattle.oi.firm.protection import Protections
from wattle.oi.firm.recovery import missed_broadcasts
from wattle.oi.firm.report_queries import awaiting_reports, own_reports
from wattle.oi.naming import Names
from wattle.protocols.oi.entries import Query
from wattle.protocols.oi.quotes import BlockOrderResponse
from wattle.v1.events import (
    Answered,
    BaitMoved,
    Cancelled,
    DayOpened,
    Executed,
    LoggedIn,
    OrderEvent,
    OrderUpdate,
    ProtectionSet,
    ProtectionTriggered,
    ReportUpdate,
    Requested,
)
from wattle.v1.reference import Profile

_ANSWERERS: Final[dict[str, Callable[[Enquiry, Query[Any, Any], Any], bytes]]] = {
    "MQ8": brief_orders,
    "MQ9": brief_orders,
    "MQ78": own_reports,
    "MQ80": awaiting_reports,
    "MQ92": full_orders,
    "MQ151": missed_broadcasts,
    "MQ154": missed_broadcasts,
    "MQ392": brief_orders,
    "MQ393": brief_orders,
    "MQ476": full_orders,
}


class FirmRecords:
    QUERIES: ClassVar[frozenset[str]] = frozenset(
        {"DQ87", "MQ8", "MQ9", "MQ78", "MQ80", "MQ92", "MQ151"}
    )
    PROVIDER_QUERIES: ClassVar[frozenset[str]] = frozenset({"MQ154", "MQ392", "MQ393", "MQ476"})

    def __init__(self, names: Names, partitions: list[int]) -> None:
        self.deliver: Callable[[Broadcast], None] = lambda broadcast: None
        self.wanted: Callable[[int], bool] = lambda participant: False
        """Whether anybody now follows a participant. If not, its broadcasts are not built."""
        self._names = names
        self._ledgers = {
            each: Ledger(names, self._is_wanted, partial(self._tell, each)) for each in partitions
        }
        self._protections = Protections(names)
        self._restating: set[int] = set()
        """The partitions that nobody has logged in to today, and so nobody can have changed."""

    def apply(self, partition: int, events: list[OrderEvent]) -> None:
        """`names` must already have learnt of the books that these events list."""
        ledger = self._ledgers[partition]
        ledger.start_run()
        for event in events:
            if isinstance(event, OrderUpdate):
                ledger.updated(event)
            elif isinstance(event, Cancelled):
                ledger.cancelled(event)
            elif isinstance(event, Executed):
                ledger.executed(event)
            elif isinstance(event, Requested):
                ledger.requested(event)
            elif isinstance(event, Answered):
                ledger.answered(event)
                self._report_failed_quotes(event)
            elif isinstance(event, BaitMoved):
                ledger.bait_moved(event)
            elif isinstance(event, ReportUpdate):
                ledger.reported(event)
            elif isinstance(event, ProtectionSet):
                update = self._protections.set(event.protection)
                if partition not in self._restating:
                    self._send(event.protection.participant, update)
            elif isinstance(event, ProtectionTriggered):
                self._send(event.participant, self._protections.triggered(event))
            elif isinstance(event, LoggedIn):
                self._restating.discard(partition)
            elif isinstance(event, DayOpened):
                ledger.open_day(event.business_date)
                self._restating.add(partition)

    def order(self, partition: int, participant: int, order_id: int) -> Standing | None:
        """One of a firm's orders, if it is on file."""
        order = self._ledgers[partition].orders.get(order_id)
        return order if order and order.update.participant == participant else None

    def query(self, caller: Profile, facility: int, message: bytes) -> Answer:
        """One of `QUERIES`, about the caller's own firm."""
        return answered(self.QUERIES, facility, message, partial(self._own, caller))

    def query_for_client(
        self, caller: Profile, clients: Container[int], facility: int, message: bytes
    ) -> Answer:
        """One of `PROVIDER_QUERIES`, about the firm that it names."""

        def answer(entry: Query[Any, Any], query: Any) -> bytes:
            party = query.party if entry.code == "MQ154" else query.whose.trading_code.party
            return self._about(nominated(self._names, party, clients), caller, entry, query)

        return answered(self.PROVIDER_QUERIES, facility, message, answer)

    def _own(self, caller: Profile, entry: Query[Any, Any], query: Any) -> bytes:
        if entry.code == "DQ87":
            return self._protections.answer(caller.participant, query)
        return self._about(caller.participant, caller, entry, query)

    def _about(self, firm: int, caller: Profile, entry: Query[Any, Any], query: Any) -> bytes:
        enquiry = Enquiry(self._names, self._ledgers, firm, caller.markets)
        return _ANSWERERS[entry.code](enquiry, entry, query)

    def _is_wanted(self, participant: int) -> bool:
        return self.wanted(participant)

    def _tell(self, partition: int, participant: int, sequence: int, notice: Notice) -> None:
        message = bo5.build(self._names, partition, sequence, notice)
        series = fields.series(self._names, book_of(notice))
        self.deliver(Broadcast(message, series.encode(), participant))

    def _report_failed_quotes(self, answer: Answered) -> None:
        """A lone quote that fails is an aborted transaction, whose txstat says it all."""
        if len(answer.failed) > (1 if answer.code else 0):
            failed = BlockOrderResponse(
                order_number_u=answer.order_id, item=bo5.failed_items(answer)
            )
            self._send(answer.participant, failed.encode())

    def _send(self, participant: int, message: bytes) -> None:
        if self.wanted(participant):
            self.deliver(Broadcast(message, participant=participant))
