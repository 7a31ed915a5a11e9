"""The venue's users. No password or hash ever leaves here."""

from wattle.runtime.directory import user_record
from wattle.runtime.host import is_loopback
from wattle.v1 import admin_pb2 as api
from wattle.v1 import reference_pb2
from wattle.v1.reference import CancelOnDisconnect, Profile, User
from wattle.venue.users import MAX_USERS, NewUser, check_name, check_password, check_throttle
from wattle_admin.desk import Desk
from wattle_admin.errors import Refused
from wattle_admin.rpcs.fields import check_firm, find_user, read_choice


async def list_users(desk: Desk, _: api.ListUsersRequest) -> api.ListUsersResponse:
    users = desk.directory.users
    return api.ListUsersResponse(users=[_describe(desk, users[name]) for name in sorted(users)])


async def add_user(desk: Desk, request: api.AddUserRequest) -> api.AddUserResponse:
    name = request.name.upper()
    check_name(name)
    check_throttle(request.throttle)
    check_firm(desk, request.firm)
    profile = Profile(
        name=name,
        participant=request.firm,
        cancel_on_disconnect=read_choice(CancelOnDisconnect, request.cancel_on_disconnect),
        reject_unconfirmed=request.reject_unconfirmed,
        firm_orders=request.firm_orders or not request.HasField("firm_orders"),
    )
    async with desk.turn:
        if name in desk.directory.users:
            raise Refused(f"there is already a user {name}")
        if len(desk.directory.users) >= MAX_USERS:
            raise Refused(f"a venue has at most {MAX_USERS:,} users")
        user = await _record(desk, NewUser(profile, request.password, request.throttle))
        await desk.directory.write(user)
    return api.AddUserResponse(user=_describe(desk, user))


async def lock_user(desk: Desk, request: api.LockUserRequest) -> api.LockUserResponse:
    return api.LockUserResponse(user=await _set_locked(desk, request.name, locked=True))


async def unlock_user(desk: Desk, request: api.UnlockUserRequest) -> api.UnlockUserResponse:
    return api.UnlockUserResponse(user=await _set_locked(desk, request.name, locked=False))


async def reset_password(
    desk: Desk, request: api.ResetPasswordRequest
) -> api.ResetPasswordResponse:
    async with desk.turn:
        old = find_user(desk, request.name)
        user = await _record(desk, NewUser(old.profile, request.password, old.throttle))
        user.locked = old.locked
        await desk.directory.write(user)
    return api.ResetPasswordResponse(user=_describe(desk, user))


async def _set_locked(desk: Desk, name: str, *, locked: bool) -> api.UserInfo:
    async with desk.turn:
        user = find_user(desk, name).copy()
        if not locked:
            _check_exposure(desk, user)
        user.locked = locked
        await desk.directory.write(user)
    return _describe(desk, user)


async def _record(desk: Desk, new: NewUser) -> User:
    check_password(new.password)
    user = await user_record(desk.venue.catalogue.venue.id, new)
    _check_exposure(desk, user)
    return user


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
        locked=user.locked,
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
    )
