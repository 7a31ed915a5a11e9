"""The directory stream: the venue's users as they now stand."""

from collections.abc import Callable

from wattle.bus.interface import Bus, Record
from wattle.record import FORMAT, check_format
from wattle.runtime.follower import Follower
from wattle.runtime.passwords import PasswordChecker, hash_password
from wattle.runtime.streams import DIRECTORY
from wattle.v1.reference import Protocol, User
from wattle.venue.users import DEMO_PASSWORD, NewUser


async def user_record(venue_id: str, new: NewUser) -> User:
    return User(
        format=FORMAT,
        venue_id=venue_id,
        profile=new.profile,
        password_hash=await hash_password(new.profile, new.password),
        demo_password=new.password.upper() == DEMO_PASSWORD.upper(),
        throttle=new.throttle,
    )


class Directory:
    def __init__(self, bus: Bus, venue_id: str) -> None:
        self.users: dict[str, User] = {}
        self.watchers: list[Callable[[User], None]] = []
        """Each is called with every user that is added or changed."""
        self._bus = bus
        self._venue_id = venue_id
        self._follower = Follower(bus, DIRECTORY.log())
        self._passwords = PasswordChecker()

    async def run(self) -> None:
        await self._follower.run(0, self._apply)

    async def catch_up(self) -> None:
        await self._follower.catch_up()

    async def write(self, user: User) -> None:
        position = await self._bus.append(DIRECTORY.log(), user.to_bytes())
        await self._follower.reach(position + 1)

    async def authenticate(self, name: str, password: str, protocol: Protocol) -> User | None:
        """The user, if they may log in. Raises TooManyLogins when overloaded."""
        # A lock or a new password holds from the moment that the operator is told so.
        await self.catch_up()
        user = self.users.get(name.upper())
        if user is None or user.locked or user.profile.protocol is not protocol:
            return None
        if not await self._passwords.matches(user, password):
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
                self.users[user.profile.name] = user
                for watcher in self.watchers:
                    watcher(user)
