"""A gateway that does what each transaction or query says, in words such as "burst 1 5 8"."""

import asyncio
import struct
import zlib
from contextlib import suppress
from datetime import UTC, datetime
from itertools import count

from wattle.protocols.oi import api, frame_stream, framing, payloads
from wattle.protocols.oi.api import EventType, Info, InfoObject, OptionValue, Status
from wattle.protocols.oi.framing import Reply

PASSWORD = "Wattle#123"
EP0 = 190
EVENT_TYPES = (1001, 1, 990)
ORDER_ID = 0x1122334455667788
TRANSACTION_ID = 0x0102030405060708

PERMISSIONS = [
    api.Permission(InfoObject.general(), forced=True),
    api.Permission(InfoObject.derivative()),
    api.Permission(InfoObject.underlying()),
    api.Permission(InfoObject.dedicated()),
    api.Permission(InfoObject.instrument_class(market=101, group=200)),
    api.Permission(InfoObject.instrument_dedicated()),
]
INFO = {
    Info.USERCODE: b"AU101  OIA1 ",
    Info.FACTYP_E0: struct.pack("<I", EP0),
    Info.TIME_UTC: api.encode_time_info(datetime(2027, 3, 1, 10, 30, 5, tzinfo=UTC)),
    EventType.SHOW_SUBSCR: api.encode_permissions(PERMISSIONS),
}


def raw(kind, body, *, flags=0, request=0, size=None):
    """A frame that the codec would refuse to write."""
    return struct.pack("<IBBxxI", len(body) if size is None else size, kind, flags, request) + body


_BROADCAST = struct.pack("<I", 1) + b"BO\5\0"

BAD_FRAMES = {
    "oversized": raw(129, b"", size=frame_stream.MAX_BODY_SIZE + 1),
    "size_that_wraps": raw(129, b"", size=2**32 - 1),
    "unknown_kind": raw(200, b""),
    "client_kind": raw(3, b""),
    "unknown_flag": raw(130, b"", flags=2),
    "short_reply": raw(128, bytes(23)),
    "long_reply": raw(128, bytes(24 + api.MAX_RESPONSE_SIZE + 1)),
    "short_broadcast": raw(129, _BROADCAST[:-1]),
    "long_broadcast": raw(129, _BROADCAST + bytes(framing.MAX_BROADCAST_SIZE - 3)),
    "long_heartbeat": raw(64, bytes(2)),
    "long_loss": raw(130, bytes(1)),
    "short_goodbye": raw(131, bytes(3)),
    "unknown_reason": raw(131, struct.pack("<I", 99)),
    "bomb": raw(129, zlib.compress(_BROADCAST + bytes(20_000_000)), flags=1),
    "not_zlib": raw(129, _BROADCAST, flags=1),
    "cut_zlib": raw(129, zlib.compress(_BROADCAST)[:-2], flags=1),
    "after_zlib": raw(129, zlib.compress(_BROADCAST) + b"!", flags=1),
}


def numbered(number, size):
    """Broadcast BO`number`, filled to its size with 0xAB."""
    return (b"BO" + struct.pack("<H", number)).ljust(size, b"\xab")


class Gateway:
    def __init__(self):
        self.compression = OptionValue.ANY
        self.terms = {"silence_limit_ms": 0}
        self.conversation = Conversation
        self.received = []
        self.compressed_frames = 0
        self.answers = []
        """For ASX's own queries, in order."""
        self._tasks = set()
        self._changed = asyncio.Event()

    async def __aenter__(self):
        self._server = await asyncio.start_server(self._serve, "127.0.0.1", 0)
        self.port = self._server.sockets[0].getsockname()[1]
        return self

    async def __aexit__(self, *_):
        self._server.close()
        await asyncio.gather(*self._tasks)

    def frames(self, kind):
        return [frame for frame in self.received if isinstance(frame, kind)]

    async def until(self, condition):
        while not condition():
            self._changed.clear()
            await self._changed.wait()

    async def _serve(self, reader, writer):
        self._tasks.add(asyncio.current_task())
        conversation, frames = self.conversation(self, writer), frame_stream.from_client()
        with suppress(ConnectionError, asyncio.IncompleteReadError):
            try:
                while not writer.is_closing():
                    header = await reader.readexactly(12)
                    size, _, flags = struct.unpack_from("<IBB", header)
                    (frame,) = frames.feed(header + await reader.readexactly(size))
                    self.compressed_frames += flags
                    self.received.append(frame)
                    self._changed.set()
                    conversation.handle(frame)
            finally:
                writer.close()


class Conversation:
    def __init__(self, gateway, writer):
        self.gateway = gateway
        self.writer = writer
        self.compress = False
        self.event_types = set()
        self.filters = {}
        self.handles = count(1)
        self.held = None
        self.idle_heartbeats = 0

    def send(self, frame):
        self.writer.write(frame_stream.encode(frame, compress=self.compress))

    def handle(self, frame):
        if reply := self.reply_to(frame):
            reply.request = frame.request
            self.send(reply)
        if isinstance(frame, framing.Logout):
            self.writer.close()

    def reply_to(self, frame):
        match frame:
            case framing.Hello():
                status, self.compress = payloads.negotiate(frame, self.gateway.compression)
                terms = payloads.Terms(compressed=self.compress, **self.gateway.terms)
                return Reply(cstatus=status, data=terms.encode())
            case framing.Login():
                return self.log_in(frame)
            case framing.Logout():
                return Reply()
            case framing.SetPassword():
                return Reply(cstatus=Status.INVALID_PASSW if len(frame.new) < 8 else 0)
            case framing.Transaction() | framing.Query():
                return self.obey(frame)
            case framing.Subscribe() | framing.Unsubscribe():
                return self.change_subscriptions(frame)
            case framing.GetInfo(subject=subject) if subject in INFO:
                return Reply(data=INFO[subject])
            case framing.GetMessage(code=-110023):
                return Reply(data=b"closed")
            case framing.GetInfo() | framing.GetMessage():
                return Reply(cstatus=Status.NOT_FOUND, txstat=-1)
            case framing.Heartbeat(active=False):
                self.idle_heartbeats += 1
        return None

    def log_in(self, login):
        """A username that is a number asks for that completion code, unless it is forced."""
        status = Status.SUCCESS
        if login.password != PASSWORD:
            return Reply(cstatus=Status.INVALID_LOGIN_ATTEMPT, txstat=-7)
        if not login.forced and login.user.lstrip("-").isdigit():
            status = int(login.user)
        return Reply(cstatus=status, data=payloads.encode_event_types(EVENT_TYPES))

    def obey(self, frame):
        match frame.message.decode("latin-1").split():
            case ["burst", event_type, how_many, size]:
                for number in range(int(how_many)):
                    message = numbered(number, int(size))
                    self.send(framing.Broadcast(event_type=int(event_type), message=message))
            case ["broadcast", message]:
                self.send(framing.Broadcast(event_type=1, message=bytes.fromhex(message)))
            case ["lose"]:
                self.send(framing.Lost())
            case ["status", cstatus, txstat]:
                return Reply(cstatus=int(cstatus), txstat=int(txstat))
            case ["answer", size]:
                return Reply(transaction_id=TRANSACTION_ID, data=b"\xab" * int(size))
            case ["echo", *_]:
                return Reply(data=frame.message)
            case ["idle?"]:
                idle, self.idle_heartbeats = self.idle_heartbeats, 0
                return Reply(txstat=idle)
            case ["stale"]:
                for number in (frame.request - 1, frame.request + 1, 0):
                    self.send(Reply(request=number, cstatus=Status.FATAL))
            case ["hold"]:
                self.held = frame.request
                return self.send(framing.Broadcast(event_type=1, message=numbered(0, 4)))
            case ["release"]:
                self.send(Reply(request=self.held, cstatus=Status.FATAL))
            case ["goodbye", reason]:
                self.send(framing.Goodbye(reason=framing.Reason(int(reason))))
                return self.writer.close()
            case ["hangup"]:
                self.writer.write(frame_stream.encode(Reply(request=frame.request))[:-1])
                return self.writer.close()
            case ["bad", name]:
                self.writer.write(BAD_FRAMES[name])
            case _ if self.gateway.answers:
                return Reply(data=self.gateway.answers.pop(0))
        return Reply(txstat=4, order_id=ORDER_ID, transaction_id=TRANSACTION_ID)

    def change_subscriptions(self, frame):
        if frame.event_type not in EVENT_TYPES:
            return Reply(cstatus=Status.INVEVT)
        outcomes, status = (), Status.SUCCESS
        if isinstance(frame, framing.Unsubscribe):
            status = Status.SUCCESS if self.remove(frame) else Status.ALR_CLR
        elif frame.filters:
            outcomes = tuple(map(self.add_filter, frame.filters))
            status = next((each for _, each in outcomes if each < 0), Status.SUCCESS)
        elif frame.event_type in self.event_types:
            status = Status.ALR_SET
        else:
            self.event_types.add(frame.event_type)
        result = payloads.Subscribed(
            event_types_held=len(self.event_types),
            filters_held=len(self.filters),
            outcomes=outcomes,
        )
        return Reply(cstatus=status, data=result.encode())

    def add_filter(self, wanted):
        if wanted in self.filters:
            return self.filters[wanted], Status.ALR_SET
        if not any(each.info_object.covers(wanted) for each in PERMISSIONS):
            return 0, Status.NOTAUTH
        self.filters[wanted] = next(self.handles)
        return self.filters[wanted], Status.SUCCESS

    def remove(self, frame):
        if not frame.handles and frame.event_type in self.event_types:
            self.event_types.remove(frame.event_type)
            return True
        if frame.event_type != EventType.GENERAL:
            return False
        before = self.filters
        doomed = frame.handles or before.values()
        self.filters = {key: handle for key, handle in before.items() if handle not in doomed}
        return self.filters != before
