"""The operator's changes that only ASX 24 has, or that work differently there."""

from wattle.errors import WattleError
from wattle.v1.commands import (
    CancelTrade,
    Change,
    CreateCombination,
    RemoveCombination,
    SetOrderGroup,
    SetRiskLimit,
)
from wattle.v1.events import (
    Answered,
    OrderGroupSet,
    Reversal,
    RiskLimitSet,
    TradeBusted,
    TradeReversed,
)
from wattle.v1.futures import OrderGroup
from wattle.v1.reports import TradeKey
from wattle.venue.futures.market import MAX_ORDER_GROUPS, MAX_RISK_LIMITS, Kind
from wattle.venue.rejects import Reject
from wattle_matching.engine.book import Book
from wattle_matching.engine.combinations import remove_combination
from wattle_matching.engine.futures.state import Asx24
from wattle_matching.engine.futures.user_defined import define
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.trade_cancellation import prints_of, strike_out


def change_members(partition: Partition, asx24: Asx24, change: SetRiskLimit | SetOrderGroup) -> int:
    if isinstance(change, SetRiskLimit):
        _set_limit(partition, asx24, change)
    else:
        _set_group(partition, asx24, change.group)
    return 1


def change_futures_book(
    partition: Partition, asx24: Asx24, book: Book, change: Change
) -> Reject | None:
    if isinstance(change, CancelTrade):
        return _bust(partition, asx24, book, change.key)
    if isinstance(change, CreateCombination):
        reject = define(partition, change, Answered())
        return None if reject is Reject.INVERSE_COMBINATION_CREATED else reject
    by_user = book.instrument.series.group in (Kind.UDC, Kind.OPTION_UDC)
    if not (isinstance(change, RemoveCombination) and by_user):
        return Reject.NOT_FOR_THIS_INSTRUMENT
    for shown in sorted(book.implied):
        partition.outbox.implied_removed(book.implied[shown])
    remove_combination(partition, book)
    return None


def _bust(partition: Partition, asx24: Asx24, book: Book, key: TradeKey) -> Reject | None:
    """A combination's trade takes those of its legs with it. No order gets its quantity back."""
    if not prints_of(book, key):
        return Reject.TRADE_NOT_FOUND
    outbox = partition.outbox
    for each in [book, *[leg.book for leg in book.legs]]:
        prints = prints_of(each, key)
        for trade in prints:
            assert trade.futures is not None
            busted = TradeBusted(outbox.time, each.id, trade.futures.trade_id)
            outbox.orders.append(busted)
            if trade.adds_volume:
                outbox.market.append(busted)
            if not each.legs:
                asx24.hold(each, trade, -trade.quantity)
        if prints and not each.legs:
            own_key = TradeKey(each.id, key.match_event, key.match_group)
            outbox.trades.append(TradeReversed(outbox.time, own_key, Reversal.CANCELLED))
        strike_out(partition, each, key)
    return None


def _set_limit(partition: Partition, asx24: Asx24, change: SetRiskLimit) -> None:
    limit = change.limit
    key, own = (limit.account, limit.contract), asx24.limits.get(limit.participant, {})
    if limit.participant not in partition.catalogue.participants:
        raise WattleError(f"ASX 24 has no member {limit.participant}")
    if limit.contract not in asx24.contracts:
        raise WattleError(f"ASX 24 has no contract {limit.contract!r}")
    if change.remove and key not in own:
        raise WattleError("there is no such risk limit")
    if key not in own and sum([len(each) for each in asx24.limits.values()]) >= MAX_RISK_LIMITS:
        raise WattleError(f"a venue has at most {MAX_RISK_LIMITS:,} risk limits")
    asx24.limits[limit.participant] = own
    if change.remove:
        del own[key]
    else:
        own[key] = limit
    if not own:
        del asx24.limits[limit.participant]
    asx24.index(partition.orders.all())
    partition.outbox.orders.append(RiskLimitSet(partition.outbox.time, limit, change.remove))


def _set_group(partition: Partition, asx24: Asx24, group: OrderGroup) -> None:
    if not group.users:
        if asx24.groups.pop(group.id, None) is None:
            raise WattleError(f"there is no order group {group.id}")
    elif not group.id or group.owner not in group.users:
        raise WattleError("an order group needs an ID, and an owner who is one of its users")
    elif group.id not in asx24.groups and len(asx24.groups) >= MAX_ORDER_GROUPS:
        raise WattleError(f"a venue has at most {MAX_ORDER_GROUPS:,} order groups")
    else:
        asx24.groups[group.id] = group
    partition.outbox.orders.append(OrderGroupSet(partition.outbox.time, group))
