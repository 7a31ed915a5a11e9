"""All that a logged-in user holds in the gateway, and gives back on leaving."""

import asyncio
from collections.abc import Callable
from contextlib import suppress

from wattle.protocols.oi import framing
from wattle.protocols.oi.api import EventType, Status
from wattle.protocols.oi.framing import Reason, Reply
from wattle.protocols.oi.reference_codes import NetworkEvent
from wattle.v1.reference import User, UserType
from wattle_gateway_oi.audience import Listener
from wattle_gateway_oi.connection import Connection
from wattle_gateway_oi.gateway import Gateway
from wattle_gateway_oi.labels import permissions
from wattle_gateway_oi.partition import Seat
from wattle_gateway_oi.refusals import Refusal
from wattle_gateway_oi.requests import Requests
from wattle_gateway_oi.subscriptions import Subscriptions

SEATING_TIMEOUT = 5.0
"""Seconds that a login waits for every partition. It then goes on with those that answered."""


class Visit:
    def __init__(
        self, gateway: Gateway, connection: Connection, user: User, expel: Callable[[Reason], None]
    ) -> None:
        profile, names = user.profile, gateway.names
        subscriptions = Subscriptions(
            names.trading_code(profile.participant, profile.name),
            profile.participant,
            permissions(profile, names.catalogue),
        )
        self.listener = Listener(connection, user, subscriptions, gateway.site)
        self._gateway = gateway
        self._expel = expel
        self._seats = {
            number: Seat(partition, profile, self._unseated)
            for number, partition in gateway.partitions.items()
        }
        self.requests = Requests(gateway, connection, user, self._seats)
        provider = profile.user_type is UserType.SERVICE_PROVIDER
        self._feeds = [
            feed for name, feed in gateway.feeds.items() if provider or name != "bsp-proxy"
        ]
        gateway.audience.join(self.listener)
        for feed in self._feeds:
            feed.join(self.listener)
        gateway.directory.watchers.append(self._user_changed)

    async def seated(self) -> None:
        """A partition that is down seats the user when it comes back."""
        seats = self._seats.values()
        expected = [seat for seat in seats if not seat.partition.in_doubt] or seats
        with suppress(TimeoutError):
            async with asyncio.timeout(SEATING_TIMEOUT):
                for seat in expected:
                    await seat.decided.wait()
        for seat in seats:
            if not seat.epoch:
                seat.partition.doubt()
        if not any(seat.epoch for seat in seats):
            raise Refusal(Status.NOBACKEND)

    async def subscribe(self, request: framing.Subscribe) -> Reply:
        if request.event_type == EventType.GENERAL:
            for feed in self._feeds:
                await feed.settled.wait()
        listener = self.listener
        clients = listener.user.nominated_by
        reply = listener.subscriptions.add(request.event_type, request.filters, clients)
        if request.event_type == EventType.NETWORK:
            for feed in self._feeds:
                feed.warn_if_in_doubt(listener)
            for seat in self._seats.values():
                seat.partition.warn_if_in_doubt(listener)
        return reply

    def end(self, graceful: bool) -> None:
        self.requests.abandon()
        for seat in self._seats.values():
            seat.leave(graceful)
        for feed in self._feeds:
            feed.leave(self.listener)
        self._gateway.audience.leave(self.listener)
        self._gateway.directory.watchers.remove(self._user_changed)

    def _unseated(self, reason: Reason) -> None:
        if reason is Reason.END_OF_DAY:
            self.listener.announce(NetworkEvent.LOGOUT_COMING, reason.text)
        self._expel(reason)

    def _user_changed(self, user: User) -> None:
        if user.profile.name == self.listener.user.profile.name:
            self.listener.user = user
            if user.locked:
                self._expel(Reason.LOCKED)
