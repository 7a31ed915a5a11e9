"""ASX 24's own timers: the price bands, orders good until a time, and the weekly restart."""

from wattle.v1.events import WeekStarted
from wattle.venue.calendar import date_number, sydney
from wattle.venue.clock import NEVER
from wattle.venue.futures.sessions import week_start
from wattle_matching.engine.futures.bands import refresh_bands
from wattle_matching.engine.futures.lifetimes import cancel_abandoned, expire_timed
from wattle_matching.engine.futures.state import Asx24
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.sessions import end_login
from wattle_matching.engine.used_tokens import UsedTokens


def run_futures_timers(partition: Partition, asx24: Asx24) -> None:
    time = partition.outbox.time
    if partition.limits_due <= time:
        refresh_bands(partition)
    expire_timed(partition, asx24)
    if asx24.week_ends <= time:
        start_week(partition, asx24)


def start_week(partition: Partition, asx24: Asx24) -> None:
    """Every login ends, and every token is free again unless it still names an order."""
    for account in partition.accounts.values():
        if account.epoch:
            end_login(partition, account)
        account.cancel_at = NEVER
    cancel_abandoned(partition)
    for account in partition.accounts.values():
        live = {k: v for k, v in account.last_tokens.items() if partition.orders.get(k) is not None}
        used = dict(zip(*account.requests.all(), strict=True))
        account.requests, account.last_tokens = UsedTokens(), live
        for token in sorted(live.values()):
            account.requests.claim(token, used[token])
    asx24.set_week(week_start(partition.outbox.time), partition.catalogue.venue.calendar)
    announce_week(partition, asx24, False)


def announce_week(partition: Partition, asx24: Asx24, restated: bool) -> None:
    outbox = partition.outbox
    event = WeekStarted(outbox.time, date_number(sydney(asx24.week_started).date()), restated)
    outbox.orders.append(event)
    outbox.market.append(event)
