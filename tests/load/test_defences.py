"""The parts that keep a flood from honest users, one at a time."""

import asyncio
import gc
import logging
import threading
import weakref

from tests.support.venue import running, settings_for
from wattle.runtime import log_limit, passwords
from wattle.runtime.passwords import PasswordChecker, TooManyLogins
from wattle.v1.reference import Profile, User
from wattle_gateway_oi.connection import Connection


class Hasher:
    """A wrong password is being checked until `done` is set."""

    def __init__(self):
        self.done = threading.Event()

    def verify(self, password_hash, password):
        if password != password_hash:
            self.done.wait()
            raise passwords.VerificationError


def user(name):
    return User(profile=Profile(name, 101), password_hash="RIGHT")


async def test_guesses_at_many_users_leave_a_thread_and_a_place_for_an_honest_one(monkeypatch):
    monkeypatch.setattr(passwords, "_HASHER", hasher := Hasher())
    checker, prey = PasswordChecker(), [user(f"U{n}") for n in range(20)]
    hasher.done.set()
    assert not any([await checker.matches(each, "WRONG") for each in prey])
    hasher.done.clear()
    guesses = [asyncio.create_task(checker.matches(each, "WRONG")) for each in prey * 40]
    try:
        await asyncio.sleep(0)
        everywhere = [checker.matches(user("HONEST"), "RIGHT") for _ in range(9)]
        assert all(await asyncio.wait_for(asyncio.gather(*everywhere), 30))
    finally:
        hasher.done.set()
    outcomes = await asyncio.gather(*guesses, return_exceptions=True)
    assert outcomes.count(False) == passwords.MAX_WAITING
    assert all(isinstance(each, TooManyLogins) for each in outcomes if each is not False)
    assert await checker.matches(prey[0], "RIGHT")


def test_strangers_are_left_out_of_the_log_for_a_while_and_users_are_not():
    limit = log_limit.RepeatLimit()

    def logged(who, at):
        facts = {"levelno": logging.WARNING, "msg": "lost %s", "args": (who,), "created": at}
        record = logging.makeLogRecord(facts)
        return record.getMessage() if limit.filter(record) else None

    lines = [line for _ in range(1000) if (line := logged("a client", 100))]
    assert len(lines) == log_limit.MAX_ALIKE
    assert "more like this are left out" in lines[-1]
    assert logged("OUCHA1", 101) == "lost OUCHA1"
    assert logged("a client", 100 + log_limit.PERIOD) == "lost a client"


async def test_a_strangers_oi_connection_is_freed_without_the_collector(tmp_path, monkeypatch):
    freed, made = asyncio.Event(), Connection.connection_made

    def watch(connection, transport):
        weakref.finalize(connection, freed.set)
        made(connection, transport)

    monkeypatch.setattr(Connection, "connection_made", watch)
    async with running(settings_for(tmp_path), ["matching", "gateway-oi"]) as venue:
        gc.disable()
        try:
            _, writer = await asyncio.open_connection("127.0.0.1", venue.ports.oi)
            writer.close()
            await asyncio.wait_for(freed.wait(), 30)
        finally:
            gc.enable()
