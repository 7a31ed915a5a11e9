"""Every message, by its code or by the four bytes that open it.

To handle one message, import its entry, whose forms are typed:
`queries.MQ7.request.decode(data)` is a `QueryTotOb`.
"""

from types import ModuleType
from typing import Any, Final, TypeVar

from wattle.protocols.oi import broadcasts, queries, transactions
from wattle.protocols.oi.entries import Broadcast, Entry, Query, Transaction
from wattle.protocols.oi.errors import UnknownMessage, WrongSize
from wattle.protocols.oi.shared import MessageType

Request = Query[Any, Any] | Transaction[Any]

E = TypeVar("E", bound=Entry)


def _entries(module: ModuleType, kind: type[E]) -> dict[str, E]:
    return {entry.code: entry for entry in vars(module).values() if isinstance(entry, kind)}


QUERIES: Final[dict[str, Query[Any, Any]]] = _entries(queries, Query)
TRANSACTIONS: Final[dict[str, Transaction[Any]]] = _entries(transactions, Transaction)
BROADCASTS: Final[dict[str, Broadcast[Any]]] = _entries(broadcasts, Broadcast)
REQUESTS: Final[dict[str, Request]] = {**QUERIES, **TRANSACTIONS}

_REQUEST_OF: Final = {entry.type.encode(): entry for entry in REQUESTS.values()}
_BROADCAST_OF: Final = {entry.type.encode(): entry for entry in BROADCASTS.values()}


def find_request(message: bytes) -> Request:
    """The query or transaction that these bytes claim to be. Raises `UnknownMessage`."""
    return _find(_REQUEST_OF, "query or transaction", message)


def find_broadcast(message: bytes) -> Broadcast[Any]:
    return _find(_BROADCAST_OF, "broadcast", message)


def _find(entries: dict[bytes, E], kind: str, message: bytes) -> E:
    size = MessageType.LAYOUT.size
    opening = message[:size]
    if entry := entries.get(opening):
        return entry
    if len(opening) < size:
        raise WrongSize(f"a {kind} is at least {size} bytes long, not {len(opening)}")
    raise UnknownMessage(f"unknown {kind} {str(MessageType.decode(opening))!r}")
