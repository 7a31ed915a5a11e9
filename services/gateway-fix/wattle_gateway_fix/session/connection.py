"""One connection, from its Logon to its Logout."""

import asyncio
import logging
import time
from collections.abc import Coroutine
from contextlib import suppress
from typing import Any

from wattle.errors import WattleError
from wattle.protocols.fix import Encoder, Fields, Message, MsgType, encode_body, tags
from wattle.protocols.fix.codes import ApplVerId, EncryptMethod, SessionStatus
from wattle.runtime.authentication import Cause
from wattle.v1.fix import LogonRefused, SessionChange, SessionClaimed, SessionClosed, SessionOpened
from wattle_gateway_fix.gateway import Gateway
from wattle_gateway_fix.session import logon as rules
from wattle_gateway_fix.session.endings import Ending, Hangup, Logout
from wattle_gateway_fix.session.inbound import Inbound
from wattle_gateway_fix.session.link import Link
from wattle_gateway_fix.session.outbound import COMP_ID, Outbound
from wattle_gateway_fix.session.rejects import Received
from wattle_gateway_fix.session.seat import Seat

LOGON_TIMEOUT = 5.0
"""For the client to ask."""
ADMISSION_TIMEOUT = 10.0
"""For the venue to answer."""
PARTING_TIMEOUT = 2.0
"""For each step of a connection's end that waits for the bus or the client."""
LINGER = 1.0
"""For the client to confirm a Logout, and to hang up."""
HANDOVER_TIMEOUT = 1.5
"""For the user's last connection to finish, which the client may have closed just now."""
MAX_COUNTED_REFUSALS = 1000
"""In a row. Anyone can cause one, so they must not fill the bus."""

log = logging.getLogger(__name__)


class Connection:
    def __init__(self, gateway: Gateway, link: Link) -> None:
        self.user = ""
        """Empty until its password has been checked."""
        self.silent = True
        """Until its first message."""
        self._gateway = gateway
        self._link = link
        self._interruption: asyncio.Future[Ending] = asyncio.get_running_loop().create_future()

    def interrupt(self, ending: Ending) -> None:
        if not self._interruption.done():
            self._interruption.set_result(ending)

    def displace(self) -> None:
        self._log("the gateway is full, and it had sent no Logon")
        self._link.abort()

    async def run(self) -> None:
        try:
            await self._visit()
        except Hangup as hangup:
            self._log(hangup.cause)
        except WattleError as error:
            self._log(str(error))
        finally:
            if self.user:
                self._gateway.connected.pop(self.user).set()
        self._link.stop_writing()
        with suppress(Hangup, TimeoutError):
            async with asyncio.timeout(LINGER):
                while await self._link.receive(LINGER) is not None:
                    pass

    async def _visit(self) -> None:
        received = await self._link.receive(LOGON_TIMEOUT)
        if received is None:
            raise Hangup(f"no Logon within {LOGON_TIMEOUT:g} s")
        self.silent = False
        await self._gateway.directory.catch_up()
        profile = rules.sender_of(received, self._gateway.directory).profile
        await self._await_vacancy(profile.name)
        seat = Seat(self._gateway, profile)
        try:
            try:
                async with asyncio.timeout(ADMISSION_TIMEOUT):
                    logon, failover = await self._admit(received, seat)
            except TimeoutError:
                late = Logout(SessionStatus.LOGONS_NOT_ALLOWED, "The market did not answer in time")
                await self._refuse(seat, late)
            except Logout as refusal:
                await self._refuse(seat, refusal)
            else:
                await self._serve(logon, seat, failover)
        finally:
            seat.log_out()

    # Logging on

    async def _await_vacancy(self, user: str) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(HANDOVER_TIMEOUT):
                while (ended := self._gateway.connected.get(user)) is not None:
                    await ended.wait()
        if user in self._gateway.connected:
            # A Logout would take a number from the session that is in use.
            raise Hangup(f"{user} is logged on already")

    async def _admit(self, received: Received, seat: Seat) -> tuple[Message, bool]:
        """The Logon, and whether it follows the loss of another gateway."""
        gateway = self._gateway
        logon = rules.check_form(received, seat.user)
        await rules.authenticate(logon, gateway.authenticator)
        gateway.site.attach(self._link.line, seat.user)
        if not self._link.line.is_open:
            raise Hangup
        await self._await_vacancy(seat.user)
        self.user, gateway.connected[seat.user] = seat.user, asyncio.Event()

        # Before the login is logged: a Logon that fails must not evict anyone.
        await gateway.started.wait()
        await gateway.catch_up()
        seat.join_week()
        failover = seat.session.gateway not in ("", gateway.address)
        rules.check_numbers(logon, seat, failover)
        if gateway.directory.users[seat.user].locked:
            raise rules.denial(Cause.LOCKED)
        if tags.NEW_PASSWORD in logon:
            await rules.change_password(logon, gateway.authenticator)
        if not await seat.log_in():
            note = ", but the password is changed" if tags.NEW_PASSWORD in logon else ""
            raise Logout(SessionStatus.LOGONS_NOT_ALLOWED, f"The trading week has not opened{note}")
        await seat.record(SessionClaimed())
        await gateway.events.catch_up()  # Another gateway may have numbered reports that we lack.
        rules.check_numbers(logon, seat, failover)  # Only now can the last login add no more.
        return logon, failover

    async def _refuse(self, seat: Seat, refusal: Logout) -> None:
        self._log(f"{seat.user} could not log on: {refusal.text}")
        seat.log_out()
        seat.join_week()
        now, session = time.time_ns(), seat.session
        seq_num = session.next_outbound
        if seat.week and session.refused_logons < MAX_COUNTED_REFUSALS:
            change = SessionChange(seat.week, seat.user, time=now, step=LogonRefused())
            try:
                await asyncio.wait_for(self._gateway.sessions.write(change), PARTING_TIMEOUT)
            except TimeoutError:
                # The client would count a number that a report may yet take.
                raise Hangup("the bus did not number the Logout in time") from None
            seq_num = len(session.outbound)
        body = encode_body(MsgType.LOGOUT, refusal.fields)
        await self._link.send(
            Encoder(COMP_ID, seat.user).encode(MsgType.LOGOUT, body, seq_num, now)
        )

    async def _open(self, logon: Message, seat: Seat, outbound: Outbound, failover: bool) -> None:
        reset, changed = logon.flag(tags.RESET_SEQ_NUM_FLAG), tags.NEW_PASSWORD in logon
        recovers = tags.NEXT_EXPECTED_MSG_SEQ_NUM in logon
        reply: Fields = {
            tags.ENCRYPT_METHOD: EncryptMethod.NONE,
            tags.HEART_BT_INT: logon[tags.HEART_BT_INT],
            tags.RESET_SEQ_NUM_FLAG: reset or None,
            tags.NEXT_EXPECTED_MSG_SEQ_NUM: seat.handled + 1 if recovers else None,
            tags.SESSION_STATUS: SessionStatus.PASSWORD_CHANGED
            if changed
            else SessionStatus.ACTIVE,
            tags.DEFAULT_APPL_VER_ID: ApplVerId.FIX50SP2,
        }
        await outbound.open(
            SessionOpened(self._gateway.address, reset, seat.queued, failover), reply
        )
        if (
            recovers
            and (wanted := int(logon[tags.NEXT_EXPECTED_MSG_SEQ_NUM])) < outbound.last_seq_num
        ):
            await outbound.resend(wanted, 0)

    # The session

    async def _serve(self, logon: Message, seat: Seat, failover: bool) -> None:
        before = 0 if logon.flag(tags.RESET_SEQ_NUM_FLAG) else seat.processed_before()
        in_step = logon.seq_num == before + 1
        seat.handled = logon.seq_num if in_step else before
        interval, outbound = int(logon[tags.HEART_BT_INT]), Outbound(self._link, seat)
        inbound = Inbound(self._link, seat, outbound, interval)
        try:
            await self._open(logon, seat, outbound, failover)
            if not in_step:
                inbound.await_resend(logon.seq_num)
                if tags.NEXT_EXPECTED_MSG_SEQ_NUM not in logon:  # Otherwise our own has asked.
                    await inbound.ask_for_resend()
            await self._first_of(inbound.run(), outbound.run(interval), self._watch(seat))
        except Logout as logout:
            with suppress(Hangup):
                await self._log_out(logout, seat, inbound, outbound)
        finally:
            seat.log_out()
            with suppress(Hangup, TimeoutError):
                async with asyncio.timeout(PARTING_TIMEOUT):
                    await seat.record(SessionClosed())

    async def _first_of(self, *work: Coroutine[None, None, None]) -> None:
        """Each runs until it raises the connection's ending."""
        tasks = [asyncio.create_task(each) for each in work]
        endings: list[asyncio.Future[Any]] = [*tasks, self._interruption]
        try:
            await asyncio.wait(endings, return_when=asyncio.FIRST_COMPLETED)
        finally:
            for task in tasks:
                task.cancel()
            outcomes = await asyncio.gather(*tasks, return_exceptions=True)
        errors = (each for each in outcomes if isinstance(each, Exception))
        raise next(errors, None) or self._interruption.result()

    async def _watch(self, seat: Seat) -> None:
        await seat.lost.wait()
        await self._gateway.events.catch_up()
        if self._gateway.desk.week != seat.week:
            raise Logout(None, "The trading week has ended")
        text = "The user logged on at another gateway, or this one lost touch with the market"
        raise Logout(SessionStatus.UNSOLICITED_LOGOUT, text)

    async def _log_out(
        self, logout: Logout, seat: Seat, inbound: Inbound, outbound: Outbound
    ) -> None:
        ours = logout.status is not SessionStatus.LOGOUT_COMPLETE
        self._link.tap.closing(logout.text if ours else "the client logged out")
        if ours and logout.status is not None:
            self._log(logout.text)
        if not seat.lost.is_set():
            with suppress(TimeoutError):
                await asyncio.wait_for(inbound.settle(), PARTING_TIMEOUT)
        seat.log_out()
        with suppress(TimeoutError):
            async with asyncio.timeout(PARTING_TIMEOUT):
                await outbound.send(MsgType.LOGOUT, logout.fields)
            if ours:
                self._link.stop_writing()
                await asyncio.wait_for(inbound.await_confirmation(LINGER), LINGER)

    def _log(self, cause: str) -> None:
        if cause:
            self._link.tap.closing(cause)
            log.warning("disconnected %s from FIX: %s", self.user or "a client", cause)
