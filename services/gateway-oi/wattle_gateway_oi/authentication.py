"""Checks and changes passwords, and counts wrong ones in the directory."""

import asyncio

from wattle.protocols.oi.api import Status
from wattle.runtime.directory import Directory, is_locked_out
from wattle.runtime.passwords import (
    MAX_OLD_PASSWORDS,
    days_left,
    hash_password,
    recent_passwords,
    set_password,
)
from wattle.v1.reference import Protocol, User
from wattle.venue.users import DEMO_PASSWORD, OI_PASSWORD_CHARACTERS, password_fault
from wattle_gateway_oi.refusals import Refusal

WARNING_DAYS = 14
"""A login this close to its password's expiry says so."""


def login_status(user: User) -> Status:
    days = days_left(user)
    if days is None or days >= WARNING_DAYS:
        return Status.SUCCESS
    return Status.PWD_CHANGE_REQ if days < 0 else Status.PWD_IMPEND_EXP


class Authenticator:
    """Either call raises `TooManyLogins` when too many passwords are waiting to be checked."""

    def __init__(self, directory: Directory) -> None:
        self._directory = directory
        # Attempts that raced to be counted would each leave records that lost.
        self._counting = asyncio.Lock()

    async def authenticate(self, name: str, password: str) -> User:
        if not name or not password:
            raise Refusal(Status.NO_USR_OR_PASSW)
        # A lock or a new password holds from the moment that the operator is told so.
        await self._directory.catch_up()
        checked = self._directory.users.get(name.upper())
        if checked is None or checked.profile.protocol is not Protocol.OI:
            raise Refusal(Status.INVALID_LOGIN_ATTEMPT)
        _check_unlocked(checked)
        right = await self._directory.passwords.matches(checked, password)

        def count(user: User) -> None:
            _check_unlocked(user)
            if user.password_hash != checked.password_hash:
                raise Refusal(Status.INVALID_LOGIN_ATTEMPT)
            user.failed_logins = 0 if right else user.failed_logins + 1

        async with self._counting:
            user = await self._directory.update(checked.profile.name, count)
        if not right:
            raise Refusal(Status.INVALID_LOGIN_ATTEMPT)
        _check_unlocked(user)
        return user

    async def change_password(self, name: str, old: str, new: str) -> None:
        if not OI_PASSWORD_CHARACTERS.fullmatch(new):
            raise Refusal(Status.INVALID_CHRS)
        await self._directory.catch_up()
        checked, passwords = self._directory.users[name], self._directory.passwords
        if (
            password_fault(Protocol.OI, new)
            or new.upper() == DEMO_PASSWORD.upper()
            # One more, and a password of this year would be forgotten.
            or len(recent_passwords(checked)) >= MAX_OLD_PASSWORDS
            or not await passwords.matches(checked, old)
            or await passwords.was_used(checked, new)
        ):
            raise Refusal(Status.INVALID_PASSW)
        password_hash = await hash_password(checked.profile, new)

        def change(user: User) -> None:
            if user.password_hash != checked.password_hash:
                raise Refusal(Status.INVALID_PASSW)
            set_password(user, new, password_hash)

        await self._directory.update(name, change)


def _check_unlocked(user: User) -> None:
    if is_locked_out(user):
        raise Refusal(Status.INVALID_LOGIN_LOCKED)
