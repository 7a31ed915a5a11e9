"""Logins, gateways' leases, and the timers of cancel on disconnect. These run on wall time."""

from typing import Final

from wattle.v1.commands import Login, Logout
from wattle.v1.events import LoggedIn, LoggedOut, LoginRefused
from wattle.v1.reference import CancelOnDisconnect
from wattle.venue.clock import NEVER, SECOND
from wattle_matching.engine.account import Account
from wattle_matching.engine.cancellation import cancel_on_disconnect
from wattle_matching.engine.futures.lifetimes import cancel_abandoned
from wattle_matching.engine.partition import Partition

LEASE: Final = 15 * SECOND
"""About as long as ASX takes to decide that a silent session is lost."""

STANDBY_GRACE: Final = 75 * SECOND - LEASE
"""When ASX 24's gateway is lost, its users have 75 seconds to reach another."""

GRACE: Final = {
    CancelOnDisconnect.AFTER_14_SECONDS: 14 * SECOND,
    CancelOnDisconnect.AFTER_21_SECONDS: 21 * SECOND,
    CancelOnDisconnect.AFTER_180_SECONDS: 180 * SECOND,
    CancelOnDisconnect.ALL_AFTER_180_SECONDS: 180 * SECOND,
}


def log_in(partition: Partition, command: Login) -> None:
    outbox = partition.outbox
    asx24 = partition.asx24
    if not partition.day_open or (asx24 is not None and outbox.time < asx24.week_opens):
        outbox.orders.append(LoginRefused(outbox.time, command.gateway, command.connection))
        return
    earlier = partition.accounts.get(command.profile.name)
    if earlier is not None and earlier.epoch:
        _disconnect(partition, earlier, graceful=False)

    account = partition.account_for(command.profile)
    partition.last_epoch += 1
    account.epoch, account.gateway, account.cancel_at = partition.last_epoch, command.gateway, NEVER
    account.last_transaction = 0
    partition.logins[account.epoch] = account
    renew_lease(partition, command.gateway)
    outbox.orders.append(
        LoggedIn(outbox.time, command.profile, account.epoch, command.gateway, command.connection)
    )


def log_out(partition: Partition, command: Logout) -> None:
    account = partition.logins.get(command.epoch)
    if account is not None:
        _disconnect(partition, account, command.graceful)
        if partition.asx24 is not None:
            _give_up_on(partition, account)


def renew_lease(partition: Partition, gateway: str) -> None:
    partition.leases[gateway] = partition.wall_time + LEASE
    partition.wall_due = min(partition.wall_due, partition.wall_time + LEASE)


def run_wall_timers(partition: Partition) -> None:
    now = partition.wall_time
    partition.leases = {gateway: ends for gateway, ends in partition.leases.items() if ends > now}
    for account in partition.accounts.values():
        if account.epoch and account.gateway not in partition.leases:
            _disconnect(partition, account, graceful=False, lapsed=True)
        if account.cancel_at <= now:
            _give_up_on(partition, account)
    timers = [account.cancel_at for account in partition.accounts.values()]
    partition.wall_due = min([NEVER, *timers, *partition.leases.values()])


def end_login(partition: Partition, account: Account, lapsed: bool = False) -> None:
    outbox = partition.outbox
    outbox.orders.append(LoggedOut(outbox.time, account.name, account.epoch, lapsed))
    del partition.logins[account.epoch]
    account.epoch, account.gateway = 0, ""


def _give_up_on(partition: Partition, account: Account) -> None:
    account.cancel_at = NEVER
    if partition.asx24 is None:
        cancel_on_disconnect(partition, account)
    else:
        cancel_abandoned(partition)


def _disconnect(
    partition: Partition, account: Account, graceful: bool, lapsed: bool = False
) -> None:
    end_login(partition, account, lapsed)
    option = account.profile.cancel_on_disconnect
    grace = GRACE.get(option, 0) if partition.asx24 is None else STANDBY_GRACE
    if option is CancelOnDisconnect.IMMEDIATE:
        cancel_on_disconnect(partition, account)
    elif grace and not graceful:
        account.cancel_at = partition.wall_time + grace
        partition.wall_due = min(partition.wall_due, account.cancel_at)
