"""What the queries share: who is asking, where in the partitions they are, and refusal."""

from collections.abc import Callable, Container, Sequence
from itertools import islice
from typing import Any, Final, NamedTuple, TypeVar

from wattle.errors import WattleError
from wattle.oi.backend import Answer
from wattle.oi.firm.ledger import Ledger
from wattle.oi.naming import Names
from wattle.protocols.oi import catalogue
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.entries import Query
from wattle.protocols.oi.errors import Malformed, UnknownMessage
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import Party, Whose
from wattle.protocols.oi.txstat import TxStat

FROM_THE_START: Final = 1
"""The order number or index at the start of a partition, since 0 can mean that all is done."""
_INDEXES: Final = 2**32 - 1

T = TypeVar("T")


class Refusal(WattleError):
    def __init__(self, txstat: TxStat) -> None:
        super().__init__(txstat.name)
        self.txstat = txstat


class Enquiry(NamedTuple):
    """One firm's records, as one user may see them."""

    names: Names
    ledgers: dict[int, Ledger]
    participant: int
    markets: Sequence[int]

    def may_see(self, series: Series) -> bool:
        return not self.markets or series.market_c in self.markets

    def check_own(self, whose: Whose) -> None:
        named, own = whose.trading_code, self.names.party(self.participant)
        if named.ex_customer_s not in ("", own.ex_customer_s):
            raise Refusal(TxStat.MP_QUERY_NOT_OWN)

    def partition_at(self, cursor: Series) -> int:
        if cursor.is_zero:
            return min(self.ledgers)
        partition = self.names.catalogue.partition_of(cursor.commodity_n)
        if partition not in self.ledgers:
            raise Refusal(TxStat.GEN_SHR_INVSERIES)
        return partition

    def partition_after(self, partition: int) -> int:
        """0 after the last."""
        return min((each for each in self.ledgers if each > partition), default=0)

    def onward(self, partition: int, left_off: int) -> tuple[Series, int]:
        """Where the next query starts: at an order that did not fit, or in the next partition."""
        partition = partition if left_off else self.partition_after(partition)
        venue = self.names.catalogue.venue
        for each in venue.partitions:
            if each.number == partition:
                cursor = Series(venue.exchange.number, commodity_n=each.first_commodity)
                return cursor, left_off or FROM_THE_START
        return Series(), 0


def answered(
    codes: Container[str],
    facility: int,
    message: bytes,
    answer: Callable[[Query[Any, Any], Any], bytes | Answer],
) -> Answer:
    """Decode one of these queries and answer it, or say in ASX's terms why not."""
    try:
        entry = catalogue.find_request(message)
        if not isinstance(entry, Query) or entry.code not in codes:
            return Answer(cstatus=Status.NO_SUCH_ID)
        if facility not in entry.facilities:
            return Answer(cstatus=Status.INVARG)
        result = answer(entry, entry.request.decode(message))
        return result if isinstance(result, Answer) else Answer(result)
    except UnknownMessage:
        return Answer(cstatus=Status.NO_SUCH_ID)
    except (Malformed, Refusal) as refusal:
        return Answer(cstatus=Status.TX_ABORTED, txstat=refusal.txstat)


def nominated(names: Names, party: Party, clients: Container[int]) -> int:
    """The participant that a provider's query names, if it is one of the provider's clients."""
    participant = names.participant(party)
    if participant is None or participant not in clients:
        raise Refusal(TxStat.MP_QUERY_NOT_OWN)
    return participant


def segment(items: list[T], number: int, size: int) -> tuple[int, list[T]]:
    """The number that the answer gives, which is 0 for the last segment, and its items."""
    if number == 0:
        raise Refusal(TxStat.INFO_BADSEG)
    return number if len(items) > number * size else 0, items[(number - 1) * size : number * size]


def order_index(order_id: int) -> int:
    """An order's own, so that one which comes or goes between two answers displaces no other."""
    return order_id % _INDEXES + FROM_THE_START


def page(
    keyed: dict[int, T], start: int, size: int, wanted: Callable[[T], bool]
) -> tuple[list[T], int]:
    """Those that are wanted, in order from a key, and the key of the first left off, or 0."""
    keys = (key for key in sorted(keyed) if key >= start and wanted(keyed[key]))
    return [keyed[key] for key in islice(keys, size)], next(keys, 0)
