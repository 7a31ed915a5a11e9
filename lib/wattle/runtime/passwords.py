"""Hashes and checks passwords, off the event loop."""

import asyncio
import hashlib
import secrets
from concurrent.futures import ThreadPoolExecutor

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from wattle.errors import WattleError
from wattle.v1.reference import Profile, Protocol, User

MAX_WAITING = 256
"""Checks that may queue for a thread. Each takes some tens of milliseconds."""

# OWASP's smallest recommended argon2id cost. Two threads bound its memory at 38 MiB.
_HASHER = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)
_THREADS = ThreadPoolExecutor(max_workers=2, thread_name_prefix="passwords")


class TooManyLogins(WattleError):
    """The password was not checked, and the client should try again later."""


def comparable(profile: Profile, password: str) -> str:
    """SoupBinTCP pads passwords with spaces and ignores their letter case."""
    return password.rstrip(" ").upper() if profile.protocol is Protocol.OUCH else password


async def hash_password(profile: Profile, password: str) -> str:
    loop = asyncio.get_running_loop()
    return await loop.run_in_executor(_THREADS, _HASHER.hash, comparable(profile, password))


class PasswordChecker:
    """Remembers each user's last good password, so a flood of bad ones delays no reconnection."""

    def __init__(self) -> None:
        self._key = secrets.token_bytes(32)
        self._proven: dict[str, bytes] = {}
        self._waiting = 0

    async def matches(self, user: User, password: str) -> bool:
        password = comparable(user.profile, password)
        proof = hashlib.blake2b(f"{user.password_hash} {password}".encode(), key=self._key).digest()
        if secrets.compare_digest(self._proven.get(user.profile.name, b""), proof):
            return True
        if self._waiting >= MAX_WAITING:
            raise TooManyLogins(f"more than {MAX_WAITING} logins are waiting")
        self._waiting += 1
        try:
            loop = asyncio.get_running_loop()
            await loop.run_in_executor(_THREADS, _HASHER.verify, user.password_hash, password)
        except (VerificationError, InvalidHashError):
            return False
        finally:
            self._waiting -= 1
        self._proven[user.profile.name] = proof
        return True
