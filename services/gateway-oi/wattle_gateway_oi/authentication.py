"""Logins and changes of password, in the Open Interface's status codes."""

from wattle.protocols.oi.api import Status
from wattle.runtime import authentication
from wattle.runtime.authentication import Cause, Denied
from wattle.runtime.directory import Directory
from wattle.runtime.passwords import days_left
from wattle.v1.reference import Protocol, User
from wattle.venue.users import OI_PASSWORD_CHARACTERS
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
        self._checks = authentication.Authenticator(directory, Protocol.OI)

    async def authenticate(self, name: str, password: str) -> User:
        if not name or not password:
            raise Refusal(Status.NO_USR_OR_PASSW)
        try:
            return await self._checks.authenticate(name, password)
        except Denied as denial:
            locked = denial.cause is Cause.LOCKED
            status = Status.INVALID_LOGIN_LOCKED if locked else Status.INVALID_LOGIN_ATTEMPT
            raise Refusal(status) from None

    async def change_password(self, name: str, old: str, new: str) -> None:
        if not OI_PASSWORD_CHARACTERS.fullmatch(new):
            raise Refusal(Status.INVALID_CHRS)
        try:
            await self._checks.change_password(name, old, new)
        except Denied:
            raise Refusal(Status.INVALID_PASSW) from None
