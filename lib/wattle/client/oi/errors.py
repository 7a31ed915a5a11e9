"""What can go wrong for an `OiClient`, beyond what can for any client."""

from wattle.client.errors import ClientError, SessionEndedError
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.framing import Reason
from wattle.protocols.oi.txstat import TxStat
from wattle.venue.rejects import Reject

_STATUS_TEXTS = {status.value: status.text for status in Status}
_TXSTAT_NAMES = {code.value: code.name for code in (*Reject, *TxStat)}


class RefusedError(ClientError):
    """A login or another request got a negative completion code."""

    def __init__(self, cstatus: int, txstat: int = 0) -> None:
        super().__init__(cstatus, txstat)
        self.cstatus = cstatus
        self.txstat = txstat

    def __str__(self) -> str:
        codes = f"cstatus {self.cstatus}"
        if self.txstat:
            codes += f", txstat {self.txstat} {_TXSTAT_NAMES.get(self.txstat, '')}".rstrip()
        return f"{_STATUS_TEXTS.get(self.cstatus, 'Refused')} ({codes})"


class LoggedOutError(SessionEndedError):
    """The gateway ended the session, and said why."""

    def __init__(self, reason: Reason) -> None:
        super().__init__(reason)
        self.reason = reason

    def __str__(self) -> str:
        return f"logged out: {self.reason.text}"


class BroadcastsLostError(ClientError):
    """Broadcasts were dropped here, by the gateway or the client. The session goes on."""
