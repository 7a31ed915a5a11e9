"""The venue's users. No password or hash ever leaves here."""

import asyncio
import time
from collections.abc import Callable
from contextlib import suppress

from wattle.runtime.directory import is_locked_out, user_record
from wattle.runtime.host import is_loopback
from wattle.runtime.passwords import days_left, hash_password, set_password
from wattle.v1 import admin_pb2 as api
from wattle.v1 import reference_pb2
from wattle.v1.commands import CancelOrders
from wattle.v1.reference import CancelOnDisconnect, Profile, Protocol, User, UserType
from wattle.venue.users import MAX_USERS, NewUser, check_name, faults, password_fault
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, Refused
from wattle_admin.projection.venue import Exchange
from wattle_admin.rpcs.fields import (
    check_participant,
    find_asx_trade_market,
    find_futures,
    find_member,
    find_user,
    member_code,
    read_choice,
)

LOGOUT_SECONDS = 5.0
"""How long a gateway has to end the session of a user who has been disabled."""


async def list_users(desk: Desk, _: api.ListUsersRequest) -> api.ListUsersResponse:
    users = desk.directory.users
    return api.ListUsersResponse(users=[_describe(desk, users[name]) for name in sorted(users)])


async def add_user(desk: Desk, request: api.AddUserRequest) -> api.AddUserResponse:
    new = _read_user(desk, request)
    async with desk.turn:
        if new.profile.name in desk.directory.users:
            raise Refused(f"there is already a user {new.profile.name}")
        if len(desk.directory.users) >= MAX_USERS:
            raise Refused(f"a venue has at most {MAX_USERS:,} users")
        user = await user_record(desk.venue.catalogue.venue.id, new)
        _check_exposure(desk, user)
        await desk.directory.write(user)
    return api.AddUserResponse(user=_describe(desk, user))


async def lock_user(desk: Desk, request: api.LockUserRequest) -> api.LockUserResponse:
    def lock(user: User) -> None:
        user.locked = True

    user = await desk.directory.update(find_user(desk, request.name).profile.name, lock)
    if user.profile.protocol is Protocol.FIX:
        await _cancel_for_disabled(desk, user.profile.name)
    return api.LockUserResponse(user=_describe(desk, user))


async def _cancel_for_disabled(desk: Desk, name: str) -> None:
    orders = desk.venue.partitions[find_futures(desk).partition].orders
    await desk.catch_up()
    in_session = name in orders.logins
    await desk.act(CancelOrders(user=name), Exchange.ASX_24)
    if in_session:  # More orders can get in before the gateway hears of the lock.
        with suppress(TimeoutError):
            await asyncio.wait_for(orders.logout_of(name), LOGOUT_SECONDS)
        await desk.act(CancelOrders(user=name), Exchange.ASX_24)


async def unlock_user(desk: Desk, request: api.UnlockUserRequest) -> api.UnlockUserResponse:
    def unlock(user: User) -> None:
        _check_exposure(desk, user)
        user.locked, user.failed_logins = False, 0

    return api.UnlockUserResponse(user=await _update(desk, request.name, unlock))


async def reset_password(
    desk: Desk, request: api.ResetPasswordRequest
) -> api.ResetPasswordResponse:
    profile = find_user(desk, request.name).profile
    if cause := password_fault(profile.protocol, request.password):
        raise Invalid(cause)
    password_hash = await hash_password(profile, request.password)

    def reset(user: User) -> None:
        set_password(user, request.password, password_hash)
        _check_exposure(desk, user)

    return api.ResetPasswordResponse(user=await _update(desk, request.name, reset))


async def expire_password(
    desk: Desk, request: api.ExpirePasswordRequest
) -> api.ExpirePasswordResponse:
    def expire(user: User) -> None:
        if user.profile.protocol is Protocol.OUCH:
            raise Refused("OUCH passwords never expire, as the protocol cannot change them")
        user.password_expires = time.time_ns()

    return api.ExpirePasswordResponse(user=await _update(desk, request.name, expire))


async def nominate(desk: Desk, request: api.NominateRequest) -> api.NominateResponse:
    user = await _set_nomination(desk, request.provider, request.firm, nominated=True)
    return api.NominateResponse(user=user)


async def denominate(desk: Desk, request: api.DenominateRequest) -> api.DenominateResponse:
    user = await _set_nomination(desk, request.provider, request.firm, nominated=False)
    return api.DenominateResponse(user=user)


def _read_user(desk: Desk, request: api.AddUserRequest) -> NewUser:
    name, protocol = request.name.upper(), read_choice(Protocol, request.protocol)
    check_name(name, protocol)
    markets = [find_asx_trade_market(desk, each, "market permissions") for each in request.markets]
    profile = Profile(
        name=name,
        participant=_read_firm(desk, request, protocol),
        protocol=protocol,
        cancel_on_disconnect=read_choice(CancelOnDisconnect, request.cancel_on_disconnect),
        reject_unconfirmed=request.reject_unconfirmed,
        firm_orders=request.firm_orders or not request.HasField("firm_orders"),
        user_type=read_choice(UserType, request.user_type),
        markets=sorted({market.code for market in markets}),
        accounts=sorted(set(request.accounts)),
    )
    new = NewUser(profile, request.password, request.throttle)
    for _, cause in faults(new):
        raise Invalid(cause)
    return new


def _read_firm(desk: Desk, request: api.AddUserRequest, protocol: Protocol) -> int:
    if request.member and request.firm:
        raise Invalid("give a firm or a member, and not both")
    if protocol is Protocol.FIX:
        return find_member(desk, request.member or str(request.firm)).number
    if request.member:
        raise Invalid(f"only a FIX user's firm can be a code such as {request.member!r}")
    check_participant(desk, request.firm)
    return request.firm


async def _set_nomination(desk: Desk, name: str, firm: int, *, nominated: bool) -> api.UserInfo:
    def change(user: User) -> None:
        if user.profile.user_type is not UserType.SERVICE_PROVIDER:
            raise Refused(f"{user.profile.name} is not a broker service provider")
        firms = set(user.nominated_by)
        user.nominated_by = sorted(firms | {firm} if nominated else firms - {firm})

    check_participant(desk, firm)
    return await _update(desk, name, change)


async def _update(desk: Desk, name: str, change: Callable[[User], None]) -> api.UserInfo:
    user = await desk.directory.update(find_user(desk, name).profile.name, change)
    return _describe(desk, user)


def _check_exposure(desk: Desk, user: User) -> None:
    settings = desk.settings
    if user.demo_password and not (settings.allow_demo_passwords or is_loopback(settings.host)):
        raise Refused(
            f"{user.profile.name} could log in with the published demo password, and "
            f"{settings.host} is not a loopback address: give another password, or start the "
            "venue with --allow-demo-passwords"
        )


def _describe(desk: Desk, user: User) -> api.UserInfo:
    profile = user.profile
    return api.UserInfo(
        name=profile.name,
        firm=profile.participant,
        protocol=reference_pb2.Protocol.ValueType(profile.protocol),
        locked=is_locked_out(user),
        demo_password=user.demo_password,
        throttle=user.throttle,
        cancel_on_disconnect=reference_pb2.CancelOnDisconnect.ValueType(
            profile.cancel_on_disconnect
        ),
        reject_unconfirmed=profile.reject_unconfirmed,
        firm_orders=profile.firm_orders,
        logged_in=[
            number
            for number, partition in desk.venue.partitions.items()
            if profile.name in partition.orders.logins
        ],
        user_type=reference_pb2.UserType.ValueType(profile.user_type),
        markets=[desk.venue.catalogue.markets[code].name for code in profile.markets],
        nominated_by=user.nominated_by,
        password_days_left=days_left(user),
        member=member_code(desk, profile.participant) if profile.protocol is Protocol.FIX else "",
        accounts=profile.accounts,
    )
