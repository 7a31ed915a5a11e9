"""Who gets each broadcast. A firm's own reach its users and its providers, and nobody else."""

from typing import Any

from wattle.oi.backend import Broadcast
from wattle.oi.permissions import PERMITTED
from wattle.protocols.oi import catalogue, entries, framing
from wattle.protocols.oi.api import DataLoss, EventType
from wattle.protocols.oi.reference_codes import NetworkEvent
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.status import OmniBroadcast, OmnNetworkEvent
from wattle.runtime.faults.site import Site
from wattle.v1.faults import FaultKind
from wattle.v1.reference import User, UserType
from wattle_gateway_oi.connection import Connection
from wattle_gateway_oi.subscriptions import Subscriptions

_BN1 = OmniBroadcast(status_u=DataLoss.DATALOST, text="broadcasts were lost").encode()

_THROUGH_AN_OUTAGE = ("BI41", "BI741", "BI81")
"""Session states, and the operator's announcements."""


class Listener:
    """The receiving side of one session."""

    def __init__(
        self, connection: Connection, user: User, subscriptions: Subscriptions, site: Site
    ) -> None:
        self.user = user
        """Kept up to date by the session."""
        self.subscriptions = subscriptions
        self._connection = connection
        self._permitted = PERMITTED[user.profile.user_type]
        self._told_of_jam = 0
        self._site = site
        self._losing_to: set[int] = set()  # The faults that have cost it a broadcast, and stand.

    def is_for(self, broadcast: Broadcast) -> bool:
        profile = self.user.profile
        if not broadcast.participant and not broadcast.provider:
            return True
        if profile.user_type is UserType.SERVICE_PROVIDER:
            client = broadcast.participant in self.user.nominated_by
            return client and broadcast.provider == profile.name
        return broadcast.participant == profile.participant and not broadcast.provider

    def offer(self, entry: entries.Broadcast[Any], series: Series, broadcast: Broadcast) -> None:
        markets = self.user.profile.markets
        if (
            entry.code in self._permitted
            and (not markets or not series.market_c or series.market_c in markets)
            and self.subscriptions.selects(entry, series, broadcast)
        ):
            if self._site.faults and self._lost_to_fault(entry, series):
                return
            if self._connection.jammed:
                self.report_loss()
            else:
                self._send(EventType.GENERAL, broadcast.message)

    def report_loss(self) -> None:
        connection = self._connection
        # Once is enough for all that is dropped during one jam.
        told = connection.jammed and self._told_of_jam == connection.jams
        if self.subscriptions.listening and not told:
            self._told_of_jam = connection.jams if connection.jammed else 0
            connection.send_soon(framing.Lost())
            self._send_network_event(_BN1)

    def review_faults(self) -> None:
        """A loss is told as its fault ends, which is when recovery can succeed."""
        if ended := self._losing_to - {each.id for each in self._site.faults}:
            self._losing_to -= ended
            self.report_loss()

    def _lost_to_fault(self, entry: entries.Broadcast[Any], series: Series) -> bool:
        for outage in self._site.find(FaultKind.CANCEL_ONLY):
            if outage.market in (0, series.market_c) and entry.code not in _THROUGH_AN_OUTAGE:
                self._losing_to.add(outage.id)
                return True
        for overflow in self._site.find(FaultKind.OI_OVERFLOW, self.user.profile.name):
            first = overflow.id not in self._losing_to
            self._losing_to.add(overflow.id)
            self._site.strikes(overflow)
            if first and overflow.id in self._losing_to:  # Otherwise its end has just been told.
                self.report_loss()
            return True
        return False

    def announce(self, status: NetworkEvent, text: str) -> None:
        self._send_network_event(OmnNetworkEvent(status_i=status, text=text).encode())

    def _send_network_event(self, message: bytes) -> None:
        if EventType.NETWORK in self.subscriptions.event_types:
            self._send(EventType.NETWORK, message)

    def _send(self, event_type: EventType, message: bytes) -> None:
        self._connection.send_soon(framing.Broadcast(event_type=event_type, message=message))


class Audience:
    def __init__(self) -> None:
        self.listeners: set[Listener] = set()
        self._firms: dict[int, set[Listener]] = {}

    def join(self, listener: Listener) -> None:
        self.listeners.add(listener)
        self._firms.setdefault(listener.user.profile.participant, set()).add(listener)

    def leave(self, listener: Listener) -> None:
        self.listeners.remove(listener)
        self._firms[listener.user.profile.participant].remove(listener)

    def review_faults(self) -> None:
        for listener in self.listeners:
            listener.review_faults()

    def follows(self, participant: int) -> bool:
        listeners = self._firms.get(participant)
        return listeners is not None and any(each.subscriptions.listening for each in listeners)

    def deliver(self, broadcast: Broadcast) -> None:
        listeners = [
            each
            for each in self.listeners
            if each.subscriptions.listening and each.is_for(broadcast)
        ]
        if listeners:
            entry = catalogue.find_broadcast(broadcast.message)
            series = Series.decode(broadcast.series) if broadcast.series else Series()
            for listener in listeners:
                listener.offer(entry, series, broadcast)
