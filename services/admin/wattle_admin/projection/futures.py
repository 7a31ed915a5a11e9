"""What only ASX 24 has: listings that last a trade date, its members' settings, and trade IDs."""

from wattle.v1.events import (
    BookListed,
    DayOpened,
    Executed,
    OrderEvent,
    OrderGroupSet,
    OrderUpdate,
    RiskLimitSet,
)
from wattle.v1.futures import OrderGroup, RiskLimit
from wattle.v1.reference import Venue
from wattle.venue.catalogue import Catalogue
from wattle.venue.futures.market import futures_partition, futures_venue
from wattle_admin.projection.trades import Key


class Futures:
    def __init__(self, venue: Venue) -> None:
        self.partition = futures_partition(venue)
        self.catalogue = Catalogue(futures_venue(venue))
        self.limits: dict[tuple[int, str, str], RiskLimit] = {}
        """By firm, account and contract."""
        self.groups: dict[int, OrderGroup] = {}
        self.trade_keys: dict[int, Key] = {}
        """All of the trade date's, by trade ID, since the engine can still cancel any of them."""
        self.combination_trade_ids: dict[Key, int] = {}
        """The trades stream has only the legs of these."""

    def users_of(self, order: OrderUpdate) -> tuple[str, ...]:
        """Those whose disabling cancels it."""
        ticket = order.terms and order.terms.ticket
        if ticket is None:
            return (order.owner,)
        group = self.groups.get(ticket.group)
        return order.owner, ticket.trader, *([] if group is None else [group.owner])

    def learn(self, listed: BookListed) -> None:
        self.catalogue.learn(listed)

    def forget(self, book_id: int) -> None:
        if instrument := self.catalogue.instruments.pop(book_id, None):
            self.catalogue.symbols.pop(instrument.series.symbol, None)

    def apply(self, events: list[OrderEvent]) -> None:
        for event in events:
            if isinstance(event, Executed):
                self._note_trade(event)
            elif isinstance(event, RiskLimitSet):
                self._set_limit(event)
            elif isinstance(event, OrderGroupSet):
                self._set_group(event.group)
            elif isinstance(event, DayOpened):
                self.limits.clear()
                self.groups.clear()
                self.trade_keys.clear()
                self.combination_trade_ids.clear()

    def _note_trade(self, fill: Executed) -> None:
        if (detail := fill.detail) is not None:
            key = fill.book_id, fill.match_event, fill.match_group
            self.trade_keys[detail.trade_id] = key
            if detail.combination_id == fill.book_id:
                self.combination_trade_ids[key] = detail.trade_id

    def _set_limit(self, event: RiskLimitSet) -> None:
        key = event.limit.participant, event.limit.account, event.limit.contract
        if event.removed:
            self.limits.pop(key, None)
        else:
            self.limits[key] = event.limit

    def _set_group(self, group: OrderGroup) -> None:
        if group.users:
            self.groups[group.id] = group
        else:
            self.groups.pop(group.id, None)
