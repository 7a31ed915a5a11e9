"""One session, from its Hello to its end: which requests it may make at each stage."""

from wattle.protocols.oi import framing, payloads
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.framing import Reason, Reply
from wattle.runtime.passwords import TooManyLogins
from wattle.runtime.telemetry.hooks import count_reject
from wattle_gateway_oi import information
from wattle_gateway_oi.authentication import login_status
from wattle_gateway_oi.connection import Connection
from wattle_gateway_oi.gateway import Gateway
from wattle_gateway_oi.refusals import Refusal
from wattle_gateway_oi.subscriptions import EVENT_TYPES
from wattle_gateway_oi.visit import Visit

_LOGIN_ENDINGS = {
    Reason.CUT_OFF: Status.NOBACKEND,
    Reason.END_OF_DAY: Status.LOGIN_DISABLED,
    Reason.EVICTED: Status.RELOGIN_NOT_ALLOWED,
    Reason.LOCKED: Status.INVALID_LOGIN_LOCKED,
}


class Session:
    def __init__(self, gateway: Gateway, connection: Connection) -> None:
        self._gateway = gateway
        self._connection = connection
        self._greeted = False
        self._visit: Visit | None = None
        self._pending_login: framing.Login | None = None
        self._must_change_password = False

    @property
    def name(self) -> str:
        return "" if self._visit is None else self._visit.listener.user.profile.name

    async def handle(self, request: framing.Request) -> None:
        try:
            reply = await self._answer(request)
        except Refusal as refusal:
            count_reject(refusal.txstat or refusal.cstatus)
            reply = Reply(cstatus=refusal.cstatus, txstat=refusal.txstat)
        except TooManyLogins:
            reply = Reply(cstatus=Status.OMNBE_BUSY)
        if reply is not None:
            reply.request = request.request
            self._connection.send(reply)
            opening = isinstance(request, framing.Hello | framing.Login)
            if isinstance(request, framing.Logout):
                self._connection.tap.closing("the client logged out")
            if isinstance(request, framing.Logout) or (opening and reply.cstatus < 0):
                self._connection.close()

    async def finish(self) -> None:
        if self._visit is not None:
            await self._visit.requests.finish()

    def end(self, graceful: bool) -> None:
        self._gateway.site.detach(self._connection.line)
        if self._visit is not None:
            self._visit.end(graceful)

    async def _answer(self, request: framing.Request) -> Reply | None:
        """None if it is answered later, or never."""
        repeated_login = isinstance(request, framing.Login) and self._visit is not None
        if isinstance(request, framing.Hello) == self._greeted or repeated_login:
            self._connection.tap.closing("a session has one Hello, at its start, and one Login")
            self._connection.close(Reason.BAD_FRAME)
            return None
        if isinstance(request, framing.Hello):
            return self._greet(request)
        if isinstance(request, framing.Login):
            return await self._log_in(request)
        if self._visit is None:
            raise Refusal(Status.NOT_LOGGED_IN)
        return await self._serve(self._visit, request)

    async def _serve(self, visit: Visit, request: framing.Request) -> Reply | None:
        match request:
            case framing.Logout():
                await visit.requests.finish()
            case framing.SetPassword():
                authenticator = self._gateway.authenticator
                await authenticator.change_password(self.name, request.old, request.new)
                self._must_change_password = False
            case framing.GetMessage():
                return Reply(data=information.explain(request.code))
            case framing.GetInfo():
                listener, meter = visit.listener, self._connection.meter
                data = await information.look_up(self._gateway, listener, meter, request.subject)
                return Reply(data=data)
            case _ if self._must_change_password:
                raise Refusal(Status.INVALID_BEF_CHG_PWD)
            case framing.Subscribe():
                return await visit.subscribe(request)
            case framing.Unsubscribe():
                return visit.listener.subscriptions.remove(request.event_type, request.handles)
            case framing.Transaction() | framing.Query():
                return await visit.requests.route(request)
        return Reply()

    def _greet(self, hello: framing.Hello) -> Reply:
        if self._connection.is_surplus:
            raise Refusal(Status.GATEWAY_FULL)
        status, compressed = payloads.negotiate(hello)
        if status < 0:
            raise Refusal(status)
        self._greeted = True
        self._connection.agree(compressed)
        return Reply(data=payloads.Terms(compressed=compressed).encode())

    async def _log_in(self, login: framing.Login) -> Reply | None:
        """Forced or not, it ends the user's older session: that is how ASX is configured."""
        user = await self._gateway.authenticator.authenticate(login.user, login.password)
        self._gateway.site.attach(self._connection.line, user.profile.name)
        if not self._connection.line.is_open:
            return None
        self._visit = Visit(self._gateway, self._connection, user, self._expel)
        self._pending_login = login
        await self._visit.seated()
        self._pending_login = None
        status = login_status(user)
        self._must_change_password = status is Status.PWD_CHANGE_REQ
        return Reply(cstatus=status, data=payloads.encode_event_types(EVENT_TYPES))

    def _expel(self, reason: Reason) -> None:
        if self._pending_login is None:
            self._connection.close(reason)
        else:
            request = self._pending_login.request
            self._connection.send(Reply(request=request, cstatus=_LOGIN_ENDINGS[reason]))
            self._connection.close()
