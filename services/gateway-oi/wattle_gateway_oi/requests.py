"""Sends one user's transactions and queries where they belong, as ASX's transaction router does."""

import asyncio
from typing import Any

from wattle.oi.backend import Answer
from wattle.oi.permissions import PERMITTED, PROVIDER_QUERIES
from wattle.protocols.oi import catalogue, entries, framing
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.entries import EP0_NUMBER, Facility
from wattle.protocols.oi.errors import Malformed, UnknownMessage
from wattle.protocols.oi.framing import Reply
from wattle.v1.reference import User
from wattle_gateway_oi.connection import Connection
from wattle_gateway_oi.gateway import Gateway
from wattle_gateway_oi.partition import Outcome, Seat
from wattle_gateway_oi.refusals import Aborted, Refusal
from wattle_gateway_oi.transactions.clearers import check_clearers
from wattle_gateway_oi.transactions.outcomes import reply_for
from wattle_gateway_oi.transactions.sender import Sender, Step, UnknownSeries
from wattle_gateway_oi.transactions.translation import ECHOED, translate

MAX_IN_FLIGHT = 256
"""Transactions of one session that the engines have not answered. Further ones wait."""
MAX_ECHO_SIZE = 4_000
"""Of an MO1 or MO3, which unknown sub-items could make as long as a batch of commands."""

_FACILITIES = {facility.number for facility in Facility}

Routed = framing.Transaction | framing.Query


class Requests:
    def __init__(
        self, gateway: Gateway, connection: Connection, user: User, seats: dict[int, Seat]
    ) -> None:
        self._gateway = gateway
        self._connection = connection
        self._user = user
        self._seats = seats
        self._sender = Sender(
            user.profile,
            gateway.names,
            gateway.directory,
            gateway.records,
            gateway.links["tradehandler"],
        )
        self._in_flight: set[asyncio.Task[None]] = set()

    async def route(self, request: Routed) -> Reply | None:
        """None for a transaction that is on its way, so that the next need not wait for it."""
        entry = self._admit(request)
        await self._gateway.throttles.take(self._user, entry.code)
        if isinstance(entry, entries.Transaction):
            await self._transact(entry, request)
            return None
        await self.finish()
        answer = await self._query(entry.code, request.facility - EP0_NUMBER, request.message)
        return Reply(
            cstatus=answer.cstatus,
            txstat=answer.txstat,
            transaction_id=next(self._gateway.transaction_ids),
            data=answer.message,
        )

    async def finish(self) -> None:
        """Wait until every transaction so far is answered."""
        if self._in_flight:
            await asyncio.wait(self._in_flight)

    def abandon(self) -> None:
        for task in self._in_flight:
            task.cancel()

    def _admit(self, request: Routed) -> catalogue.Request:
        if request.facility not in _FACILITIES:
            raise Refusal(Status.FACID_NOT_VALID if request.facility else Status.INVTXTYPE)
        try:
            entry = catalogue.find_request(request.message)
        except UnknownMessage:
            raise Refusal(Status.NO_SUCH_ID) from None
        # A transaction that has an answer may come through either call.
        right_call = (
            entry.answer is not None
            if isinstance(request, framing.Query)
            else isinstance(entry, entries.Transaction)
        )
        if not right_call or entry.code not in PERMITTED[self._user.profile.user_type]:
            raise Refusal(Status.NO_SUCH_ID)
        if request.facility - EP0_NUMBER not in entry.facilities:
            raise Refusal(Status.INVARG)
        return entry

    async def _query(self, code: str, facility: int, message: bytes) -> Answer:
        gateway, caller = self._gateway, self._user.profile
        if code in gateway.records.QUERIES:
            await gateway.catch_up()
            return gateway.records.query(caller, facility, message)
        if code in PROVIDER_QUERIES:
            service = "bsp-proxy"
        else:
            service = "tradehandler" if code.startswith("CQ") else "marketdata"
        return await gateway.links[service].query(caller, facility, message)

    async def _transact(self, entry: entries.Transaction[Any], request: Routed) -> None:
        message = request.message
        try:
            steps = await self._translate(entry, entry.request.decode(message))
        except Malformed as fault:
            raise Aborted(fault.txstat) from None
        for step in steps:
            check_clearers(self._sender, step.action)
        while len(self._in_flight) >= MAX_IN_FLIGHT:
            await asyncio.wait(self._in_flight, return_when=asyncio.FIRST_COMPLETED)
        echo = message[:MAX_ECHO_SIZE] if entry in ECHOED else b""
        outcomes = []
        for step in steps:
            seat = self._seats[step.partition]
            await seat.partition.commands.room()
            outcomes.append(seat.partition.submit(seat.epoch, step.action, echo))
        task = asyncio.create_task(self._reply(request, steps, outcomes))
        self._in_flight.add(task)
        task.add_done_callback(self._in_flight.discard)

    async def _translate(self, entry: entries.Transaction[Any], decoded: object) -> list[Step]:
        try:
            return await translate(self._sender, entry, decoded)
        except UnknownSeries:
            # Another service may have told the client of a listing that we have yet to read.
            await self._gateway.catch_up()
            return await translate(self._sender, entry, decoded)

    async def _reply(self, request: Routed, steps: list[Step], outcomes: list[Outcome]) -> None:
        reply = reply_for(self._gateway.names, steps, [await each for each in outcomes])
        reply.request, reply.transaction_id = request.request, next(self._gateway.transaction_ids)
        if isinstance(request, framing.Transaction):
            reply.data = b""
        self._connection.send(reply)
