"""Who may use Glance, and why not, in its own codes. Its users and passwords are FIX's."""

from wattle.errors import WattleError
from wattle.protocols import glance
from wattle.protocols.glance import PasswordStatus, RejectReason
from wattle.runtime.authentication import Authenticator, Cause, Denied
from wattle.runtime.directory import Directory
from wattle.runtime.passwords import days_left
from wattle.v1.futures import FuturesMarket
from wattle.v1.reference import Protocol, User

PASSWORD_STATUSES = {
    Cause.WEAK_PASSWORD: PasswordStatus.INVALID_FORMAT,
    Cause.USED_PASSWORD: PasswordStatus.SAME_AS_OLD,
}


class Refused(WattleError):
    def __init__(self, reason: RejectReason) -> None:
        super().__init__(reason.name.lower().replace("_", " "))
        self.reason = reason


class Logins:
    """Either call raises `TooManyLogins` when too many passwords are waiting to be checked."""

    def __init__(self, directory: Directory, futures: FuturesMarket) -> None:
        self._directory = directory
        self._checks = Authenticator(directory, Protocol.FIX)
        self._members = {member.code: member.number for member in futures.members}

    async def log_in(self, request: glance.LoginRequest) -> User:
        """Raises `Refused`."""
        if request.version != glance.API_VERSION:
            raise Refused(RejectReason.INCOMPATIBLE_VERSION)
        name, password = request.username, request.password
        # Not the Open Interface's users: here their wrong guesses would go uncounted.
        if await self._directory.authenticate(name, password, Protocol.OUCH):
            raise Refused(RejectReason.NO_ACCESS)
        try:
            user = await self._authenticate(request.member, name, password)
        except Denied as denial:
            if denial.cause is not Cause.LOCKED:
                raise Refused(RejectReason.INVALID_USER_OR_PASSWORD) from None
            by_operator = self._directory.users[name.upper()].locked
            reason = RejectReason.ACCOUNT_DISABLED if by_operator else RejectReason.ACCOUNT_LOCKED
            raise Refused(reason) from None
        if (days_left(user) or 0) < 0:
            raise Refused(RejectReason.PASSWORD_EXPIRED)
        return user

    async def change_password(self, request: glance.PasswordChangeRequest) -> PasswordStatus:
        old, new = request.old_password, request.new_password
        try:
            user = await self._authenticate(request.member, request.username, old)
            await self._checks.change_password(user.profile.name, old, new)
        except Denied as denial:
            return PASSWORD_STATUSES.get(denial.cause, PasswordStatus.INVALID_USER_OR_PASSWORD)
        return PasswordStatus.CHANGED

    async def _authenticate(self, member: str, name: str, password: str) -> User:
        await self._directory.catch_up()
        user = self._directory.users.get(name.upper())
        if user is None or user.profile.participant != self._members.get(member.upper()):
            raise Denied(Cause.WRONG_USER_OR_PASSWORD)
        return await self._checks.authenticate(name, password)
