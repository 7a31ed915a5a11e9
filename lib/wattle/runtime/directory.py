"""The directory stream: the venue's users as they now stand."""

from collections.abc import Callable

from wattle.bus.interface import Bus, Record
from wattle.record import FORMAT, check_format
from wattle.runtime.follower import Follower
from wattle.runtime.passwords import PasswordChecker, hash_password, set_password
from wattle.runtime.streams import DIRECTORY
from wattle.v1.reference import Protocol, User
from wattle.venue.users import NewUser

MAX_FAILED_LOGINS = 5
"""In a row. They lock an Open Interface user out, but end no session that it already has."""
MAX_FAILED_FIX_LOGINS = 6


async def user_record(venue_id: str, new: NewUser) -> User:
    user = User(
        format=FORMAT,
        venue_id=venue_id,
        profile=new.profile,
        throttle=new.throttle,
        nominated_by=list(new.nominated_by),
    )
    set_password(user, new.password, await hash_password(new.profile, new.password))
    return user


def is_locked_out(user: User) -> bool:
    most = MAX_FAILED_FIX_LOGINS if user.profile.protocol is Protocol.FIX else MAX_FAILED_LOGINS
    return user.locked or user.failed_logins >= most


class Directory:
    def __init__(self, bus: Bus, venue_id: str) -> None:
        self.users: dict[str, User] = {}
        self.watchers: list[Callable[[User], None]] = []
        """Each is called with every user that is added or changed."""
        self.passwords = PasswordChecker()
        self._bus = bus
        self._venue_id = venue_id
        self._follower = Follower(bus, DIRECTORY.log())
        self._versions: dict[str, int] = {}  # The position just after each user's record.
        self._overtaken: set[int] = set()  # The positions of records that did not count.

    async def run(self) -> None:
        await self._follower.run(0, self._apply)

    async def catch_up(self) -> None:
        await self._follower.catch_up()

    async def write(self, user: User) -> bool:
        """Whether it counted, as it always does unless it `replaces` a record."""
        position = await self._bus.append(DIRECTORY.log(), user.to_bytes())
        await self._follower.reach(position + 1)
        return position not in self._overtaken

    async def update(self, name: str, change: Callable[[User], None]) -> User:
        """Change a copy of a user, and start again if another process got there first."""
        while True:
            await self.catch_up()
            user = self.users[name].copy()
            change(user)
            if user == self.users[name]:
                return user
            user.replaces = self._versions[name]
            if await self.write(user):
                return self.users[name]

    async def authenticate(self, name: str, password: str, protocol: Protocol) -> User | None:
        """The user, if they may log in. Raises TooManyLogins when overloaded."""
        # A lock or a new password holds from the moment that the operator is told so.
        await self.catch_up()
        user = self.users.get(name.upper())
        if user is None or user.locked or user.profile.protocol is not protocol:
            return None
        if not await self.passwords.matches(user, password):
            return None
        if self.users[user.profile.name] is not user:
            return await self.authenticate(name, password, protocol)
        return user

    def _apply(self, records: list[Record]) -> None:
        for record in records:
            user = User.from_bytes(record.data)
            check_format(user.format)
            # A process that lost the race to create the venue leaves its users behind.
            if user.venue_id == self._venue_id:
                self._learn(user, record.position)

    def _learn(self, user: User, position: int) -> None:
        name = user.profile.name
        if user.replaces not in (0, self._versions.get(name)):
            self._overtaken.add(position)
            return
        user.replaces = 0
        self.users[name], self._versions[name] = user, position + 1
        for watcher in tuple(self.watchers):  # One may take itself off the list.
            watcher(user)
