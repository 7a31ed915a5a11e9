"""Checks and changes the passwords of users whose wrong attempts are counted: OI's and ASX 24's."""

import asyncio
from enum import Enum, auto

from wattle.errors import WattleError
from wattle.runtime.directory import Directory, is_locked_out
from wattle.runtime.passwords import has_room_for_another, hash_password, set_password
from wattle.v1.reference import Protocol, User
from wattle.venue.users import DEMO_PASSWORD, password_fault


class Cause(Enum):
    WRONG_USER_OR_PASSWORD = auto()
    LOCKED = auto()
    WEAK_PASSWORD = auto()
    USED_PASSWORD = auto()


class Denied(WattleError):
    def __init__(self, cause: Cause) -> None:
        super().__init__(cause.name.lower().replace("_", " "))
        self.cause = cause


class Authenticator:
    """Either call raises `Denied`, or `TooManyLogins` when too many checks are waiting."""

    def __init__(self, directory: Directory, protocol: Protocol) -> None:
        self._directory = directory
        self._protocol = protocol
        # Attempts that raced to be counted would each leave records that lost.
        self._counting = asyncio.Lock()

    async def authenticate(self, name: str, password: str) -> User:
        """The password may have expired: see `days_left`."""
        # A lock or a new password holds from the moment that the operator is told so.
        await self._directory.catch_up()
        checked = self._directory.users.get(name.upper())
        if checked is None or checked.profile.protocol is not self._protocol:
            raise Denied(Cause.WRONG_USER_OR_PASSWORD)
        _check_unlocked(checked)
        right = await self._directory.passwords.matches(checked, password)

        def count(user: User) -> None:
            _check_unlocked(user)
            _check_unchanged(user, checked)
            user.failed_logins = 0 if right else user.failed_logins + 1

        async with self._counting:
            user = await self._directory.update(checked.profile.name, count)
        if not right:
            raise Denied(Cause.WRONG_USER_OR_PASSWORD)
        _check_unlocked(user)
        return user

    async def change_password(self, name: str, old: str, new: str) -> None:
        """For a user who has been authenticated."""
        await self._directory.catch_up()
        checked, passwords = self._directory.users[name], self._directory.passwords
        if password_fault(self._protocol, new):
            raise Denied(Cause.WEAK_PASSWORD)
        if not await passwords.matches(checked, old):
            raise Denied(Cause.WRONG_USER_OR_PASSWORD)
        published = new.upper() == DEMO_PASSWORD.upper()
        if published or not has_room_for_another(checked) or await passwords.was_used(checked, new):
            raise Denied(Cause.USED_PASSWORD)
        password_hash = await hash_password(checked.profile, new)

        def change(user: User) -> None:
            _check_unchanged(user, checked)
            set_password(user, new, password_hash)

        await self._directory.update(name, change)


def _check_unlocked(user: User) -> None:
    if is_locked_out(user):
        raise Denied(Cause.LOCKED)


def _check_unchanged(user: User, checked: User) -> None:
    if user.password_hash != checked.password_hash:
        raise Denied(Cause.WRONG_USER_OR_PASSWORD)
