"""The [asx24] section of a venue file."""

from collections.abc import Iterator

from wattle.ports import MAX_PARTITIONS
from wattle.v1.futures import (
    Contract,
    ExpiryRule,
    FuturesMarket,
    InterSpread,
    Member,
    OptionTerms,
    OrderGroup,
    RiskLimit,
    Strip,
)
from wattle.v1.reference import SessionState, Venue
from wattle.venue.file.faults import Fault, KeyPath, look_up
from wattle.venue.file.futures_schema import ContractEntry, FuturesEntry
from wattle.venue.file.schema import VenueFile
from wattle.venue.futures.listings import BOOK_IDS
from wattle.venue.futures.market import COMMODITIES, MARKETS
from wattle.venue.futures.sessions import ROLLOVER
from wattle.venue.prices import DOLLAR

EARLIEST_NIGHT_OPEN = ROLLOVER + 11 * 60
"""Pre-open takes ten minutes, and must follow the change of trade date."""
SHORTEST_BREAK = 12 * 60
MAX_LISTED = 5000
"""Each trade date lists every instrument afresh."""


def add_futures(venue: Venue, file: VenueFile) -> None:
    entry = file.asx24
    if not entry.enabled:
        return
    _check_room(venue)
    _check_listings(entry)
    members = {code: Member(one.number, code, one.clearer) for code, one in entry.members.items()}
    if len({member.number for member in members.values()}) < len(members):
        raise Fault(("asx24", "members"), "two members have the same number")
    states = {step.state for step in file.schedules.get(file.schedule, [])}
    venue.futures = FuturesMarket(
        contracts=[_contract(code, contract) for code, contract in entry.contracts.items()],
        inter_spreads=list(_inter_spreads(entry)),
        members=list(members.values()),
        order_groups=list(_order_groups(file)),
        risk_limits=list(_risk_limits(entry)),
        always_open=states == {SessionState.OPEN},
    )


def _check_room(venue: Venue) -> None:
    """Operators name books, markets and commodities by number, whichever exchange has them."""
    taken = {
        f"one of the {MAX_PARTITIONS} partitions": len(venue.partitions) >= MAX_PARTITIONS,
        _span("market codes", MARKETS): any(each.code in MARKETS for each in venue.markets),
        _span("book IDs", BOOK_IDS): any(each.book_id in BOOK_IDS for each in venue.series),
        _span("commodity codes", COMMODITIES): any(
            each.first_commodity < COMMODITIES.stop and each.last_commodity >= COMMODITIES.start
            for each in venue.partitions
        ),
    }
    for what, is_taken in taken.items():
        if is_taken:
            raise Fault(("asx24", "enabled"), f"ASX 24 needs {what} for itself")


def _check_listings(entry: FuturesEntry) -> None:
    codes = set(entry.contracts)
    for code, contract in entry.contracts.items():
        for index, strip in enumerate(contract.strips):
            if strip.code in codes:
                path = ("asx24", "contracts", code, "strips", index, "code")
                raise Fault(path, "a contract or another strip has this code")
            codes.add(strip.code)
    most = sum(map(_most_listed, entry.contracts.values()))
    if most > MAX_LISTED:
        cause = f"they could list {most:,} instruments, and the limit is {MAX_LISTED:,}"
        raise Fault(("asx24", "contracts"), cause)


def _most_listed(entry: ContractEntry) -> int:
    futures = entry.quarterly + entry.serial
    spreads = sum(min(later, entry.spread_reach) for later in range(futures))
    options = 0 if entry.options is None else entry.options.months * (4 * entry.options.strikes + 2)
    return futures + spreads + options + entry.butterflies * entry.quarterly + len(entry.strips)


def _span(name: str, numbers: range) -> str:
    return f"the {name} {numbers[0]:,} to {numbers[-1]:,}"


def _inter_spreads(entry: FuturesEntry) -> Iterator[InterSpread]:
    pairs = set()
    ticks: dict[str, int] = {}
    for index, spread in enumerate(entry.inter_spreads):
        path: KeyPath = ("asx24", "inter_spreads", index)
        look_up(entry.contracts, spread.first, "contract", (*path, "first"))
        look_up(entry.contracts, spread.second, "contract", (*path, "second"))
        pair = frozenset((spread.first, spread.second))
        if len(pair) == 1 or pair in pairs:
            raise Fault((*path, "second"), "must be another contract, in a pair not yet listed")
        pairs.add(pair)
        if ticks.setdefault(spread.first, spread.tick) != spread.tick:
            raise Fault((*path, "tick"), f"must be that of the other spreads from {spread.first}")
        yield InterSpread(**dict(spread))


def _order_groups(file: VenueFile) -> Iterator[OrderGroup]:
    firms = {name.upper(): u.participant for name, u in file.users.items() if u.protocol == "FIX"}
    ids = set()
    for index, group in enumerate(file.asx24.order_groups):
        path: KeyPath = ("asx24", "order_groups", index)
        if group.id in ids:
            raise Fault((*path, "id"), "another group has this ID")
        ids.add(group.id)
        users = list(dict.fromkeys(name.upper() for name in (group.owner, *group.users)))
        if len({look_up(firms, name, "FIX user", path) for name in users}) > 1:
            raise Fault((*path, "users"), "must all be of the owner's firm")
        yield OrderGroup(group.id, users[0], users)


def _risk_limits(entry: FuturesEntry) -> Iterator[RiskLimit]:
    keys = set()
    for index, limit in enumerate(entry.risk_limits):
        path: KeyPath = ("asx24", "risk_limits", index)
        member = look_up(entry.members, limit.member, "member", (*path, "member"))
        look_up(entry.contracts, limit.contract, "contract", (*path, "contract"))
        key = limit.member, limit.account, limit.contract
        if key in keys:
            raise Fault(path, "another limit has this member, account and contract")
        keys.add(key)
        yield RiskLimit(member.number, limit.account, limit.contract, limit.long, limit.short)


def _contract(code: str, entry: ContractEntry) -> Contract:
    path: KeyPath = ("asx24", "contracts", code)
    _check_hours(entry, path)
    if any(strip.first + strip.count - 1 > entry.quarterly for strip in entry.strips):
        raise Fault((*path, "strips"), "a strip runs past the last quarterly month")
    if entry.options and entry.options.strike_step * 10**entry.decimals % DOLLAR:
        raise Fault((*path, "options", "strike_step"), "is finer than the contract's decimals")
    if entry.thresholds and not entry.extreme_range:
        raise Fault((*path, "extreme_range"), "a contract with thresholds needs one")
    converted = {
        "expiry_rule": ExpiryRule[entry.expiry_rule.upper().replace("-", "_")],
        "strips": [Strip(**dict(strip)) for strip in entry.strips],
        "options": None if entry.options is None else OptionTerms(**dict(entry.options)),
    }
    return Contract(code=code, **(dict(entry) | converted))


def _check_hours(entry: ContractEntry, path: KeyPath) -> None:
    if entry.night_open < EARLIEST_NIGHT_OPEN:
        raise Fault((*path, "night_open"), "must be 16:51 or later")
    if entry.day_open < max(entry.night_close, entry.late_night_close) + SHORTEST_BREAK:
        raise Fault((*path, "day_open"), "must be at least 12 minutes after the night's close")
    if not entry.day_open < entry.day_close <= ROLLOVER - 2 * 60:
        raise Fault((*path, "day_close"), "must be after day_open, and no later than 16:38")
    if entry.last_trading > entry.day_close:
        raise Fault((*path, "last_trading"), "must not be after day_close")
