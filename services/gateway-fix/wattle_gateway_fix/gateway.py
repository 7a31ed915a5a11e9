"""What one gateway's connections share."""

import asyncio
import socket

from wattle.runtime.authentication import Authenticator
from wattle.runtime.commands import CommandWriter
from wattle.runtime.events import EventReader
from wattle.runtime.faults.site import Site
from wattle.runtime.logins import Logins
from wattle.runtime.service import Context
from wattle.runtime.streams import ORDERS
from wattle.v1.events import LoggedIn, LoggedOut, LoginRefused, OrderEvent
from wattle.v1.futures import FuturesMarket
from wattle.v1.reference import Protocol
from wattle_gateway_fix.reports.desk import Desk
from wattle_gateway_fix.session.log import SessionLog

ANY_ADDRESS = "0.0.0.0"


class Gateway:
    def __init__(self, context: Context, market: FuturesMarket, site: Site) -> None:
        host = context.settings.host
        name = socket.gethostname() if host == ANY_ADDRESS else host
        self.address = f"{name}:{context.settings.ports.fix}"
        """Tells a standby from a gateway that has only restarted."""
        self.site = site
        self.open_tap = context.taps.opener("FIX")
        self.directory = context.directory
        self.authenticator = Authenticator(context.directory, Protocol.FIX)
        self.commands = CommandWriter(context.bus, context.futures)
        self.events = EventReader(context.bus, ORDERS, context.futures)
        self.logins = Logins(self.commands, "fix")
        self.desk = Desk(market.members)
        self.sessions = SessionLog(context.bus, trims=context.settings.keep_days is not None)
        self.started = asyncio.Event()
        """The partition has opened its first week."""
        self.stopping = False
        self.connected: dict[str, asyncio.Event] = {}
        """The users who hold a connection here. Each event is set as its connection ends."""

    async def follow_events(self) -> None:
        await self.events.run_week(self._apply)

    async def catch_up(self) -> None:
        await self.events.catch_up()
        await self.sessions.catch_up()

    def _apply(self, events: list[OrderEvent]) -> None:
        for event in events:
            self.desk.apply(event)
            # Not DayClosed, which ends only ASX Trade's logins.
            if isinstance(event, (LoggedIn, LoggedOut, LoginRefused)):
                self.logins.apply(event)
        if self.desk.week:
            self.started.set()
