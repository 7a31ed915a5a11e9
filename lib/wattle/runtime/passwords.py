"""Hashes and checks passwords, off the event loop, and keeps their ages in wall time."""

import asyncio
import hashlib
import secrets
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from wattle.errors import WattleError
from wattle.v1.reference import OldPassword, Profile, Protocol, User
from wattle.venue.clock import MINUTE
from wattle.venue.users import DEMO_PASSWORD

MAX_WAITING = 256
"""Checks that may queue for a thread. Each takes some tens of milliseconds."""
MAX_WAITING_FOR_A_USER = 32
"""Enough for one who logs in to every port at once."""

DAY = 24 * 60 * MINUTE
LIFETIME = 90 * DAY
"""Of an Open Interface or FIX password."""
REUSE_PERIOD = 365 * DAY
MAX_OLD_PASSWORDS = 24
OLD_FIX_PASSWORDS = 11
"""With the current one, the twelve that a new one must differ from."""

# OWASP's smallest recommended argon2id cost. Two threads bound its memory at 38 MiB.
_HASHER = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)
_THREADS = ThreadPoolExecutor(max_workers=2, thread_name_prefix="passwords")
# The demo password is published, so a costly hash would guard nothing and only slow each start.
_DEMO_HASHER = PasswordHasher(time_cost=1, memory_cost=8, parallelism=1)


class TooManyLogins(WattleError):
    """The password was not checked, and the client should try again later."""


def comparable(profile: Profile, password: str) -> str:
    """SoupBinTCP pads passwords with spaces and ignores their letter case."""
    return password.rstrip(" ").upper() if profile.protocol is Protocol.OUCH else password


async def hash_password(profile: Profile, password: str) -> str:
    hasher = _DEMO_HASHER if password == DEMO_PASSWORD else _HASHER
    loop = asyncio.get_running_loop()
    return await loop.run_in_executor(_THREADS, hasher.hash, comparable(profile, password))


def set_password(user: User, password: str, password_hash: str) -> None:
    now = time.time_ns()
    user.demo_password = password.upper() == DEMO_PASSWORD.upper()
    if user.profile.protocol is not Protocol.OUCH:
        if user.password_hash:
            old = [*recent_passwords(user), OldPassword(user.password_hash, now)]
            user.old_passwords = old[-MAX_OLD_PASSWORDS:]
        user.password_expires = 0 if user.demo_password else now + LIFETIME
    user.password_hash, user.failed_logins = password_hash, 0


def days_left(user: User) -> int | None:
    """Until the password expires: negative once it has, and None if it never will."""
    return (user.password_expires - time.time_ns()) // DAY if user.password_expires else None


def recent_passwords(user: User) -> list[OldPassword]:
    """Those that may not be used again, besides the current one."""
    if user.profile.protocol is Protocol.FIX:
        return user.old_passwords[-OLD_FIX_PASSWORDS:]
    since = time.time_ns() - REUSE_PERIOD
    return [old for old in user.old_passwords if old.until > since]


def has_room_for_another(user: User) -> bool:
    """Whether a change would forget none of them."""
    return len(recent_passwords(user)) < MAX_OLD_PASSWORDS


class PasswordChecker:
    """Keeps a flood of bad passwords from delaying good ones.

    It remembers each user's last good password, so a reconnection needs no check. A user's checks
    run one at a time, and all the users whose last check failed take turns on one of the threads.
    """

    def __init__(self) -> None:
        self._key = secrets.token_bytes(32)
        self._proven: dict[str, bytes] = {}
        self._waiting = 0
        self._attempts: Counter[str] = Counter()  # Under way, by user.
        self._turns: defaultdict[str, asyncio.Lock] = defaultdict(asyncio.Lock)
        self._doubted: set[str] = set()
        self._slow_lane = asyncio.Lock()

    async def matches(self, user: User, password: str) -> bool:
        name, password = user.profile.name, comparable(user.profile, password)
        proof = hashlib.blake2b(f"{user.password_hash} {password}".encode(), key=self._key).digest()
        if self._is_proven(name, proof):
            return True
        crowded = name in self._doubted and self._attempts.total() >= MAX_WAITING
        if crowded or self._attempts[name] >= MAX_WAITING_FOR_A_USER:
            raise TooManyLogins("too many passwords are waiting to be checked")
        self._attempts[name] += 1
        try:
            async with self._turns[name]:
                return self._is_proven(name, proof) or await self._prove(user, password, proof)
        finally:
            self._attempts[name] -= 1

    async def was_used(self, user: User, password: str) -> bool:
        """Whether it is the user's password, or one of their recent ones."""
        for password_hash in (user.password_hash, *(old.hash for old in recent_passwords(user))):
            if await self._verify(password_hash, password):
                return True
        return False

    def _is_proven(self, name: str, proof: bytes) -> bool:
        return secrets.compare_digest(self._proven.get(name, b""), proof)

    async def _prove(self, user: User, password: str, proof: bytes) -> bool:
        name, right = user.profile.name, False
        try:
            async with self._slow_lane if name in self._doubted else nullcontext():
                right = await self._verify(user.password_hash, password)
        finally:  # A client that hangs up before the answer has proved nothing either.
            if right:
                self._proven[name] = proof
                self._doubted.discard(name)
            else:
                self._doubted.add(name)
        return right

    async def _verify(self, password_hash: str, password: str) -> bool:
        if self._waiting >= MAX_WAITING:
            raise TooManyLogins(f"more than {MAX_WAITING} logins are waiting")
        self._waiting += 1
        try:
            loop = asyncio.get_running_loop()
            await loop.run_in_executor(_THREADS, _HASHER.verify, password_hash, password)
        except (VerificationError, InvalidHashError):
            return False
        finally:
            self._waiting -= 1
        return True
