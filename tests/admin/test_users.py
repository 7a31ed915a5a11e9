"""Adding users, locking them, and changing their passwords."""

import asyncio

import pytest
from argon2 import extract_parameters
from grpc import StatusCode

from tests.admin.support import fails, operated
from tests.support.venue import PATIENCE, settings_for
from wattle.client import ConnectionLostError, LoginRejectedError
from wattle.client.admin import AdminError
from wattle.v1.admin_pb2 import UserInfo
from wattle.v1.reference import CancelOnDisconnect, Protocol, UserType
from wattle.venue.users import DEMO_PASSWORD
from wattle_admin.rpcs import users


async def test_users_are_listed_with_their_logins_and_without_hashes(venue, admin, buyer):
    await venue.trader("OUCHA1", "B", partition=3)
    listed = await admin.users()
    assert [(user.name, user.firm, list(user.logged_in)) for user in listed[-5:-3]] == [
        ("OUCHA1", 101, [1, 3]),
        ("OUCHA2", 101, []),
    ]
    assert "argon2" not in str(listed)


async def test_a_new_user_can_trade_at_once(venue, admin):
    assert await admin.add_user("jo", 102, "secret") == UserInfo(
        name="JO", firm=102, firm_orders=True
    )
    await (await venue.trader("JO", "B", password="secret")).enter(10, "3.00")
    assert [(each.user, each.firm) for each in (await admin.orders()).orders] == [("JO", 102)]


async def test_options_outlast_a_new_password(admin):
    options = {
        "throttle": 100,
        "cancel_on_disconnect": CancelOnDisconnect.AFTER_14_SECONDS,
        "reject_unconfirmed": True,
        "firm_orders": False,
    }
    await admin.add_user("JO", 101, "secret", **options)
    await admin.lock_user("JO")
    expected = UserInfo(name="JO", firm=101, locked=True, **options)
    assert await admin.reset_password("jo", "other") == expected


async def test_a_lock_ends_sessions_and_refuses_logins(venue, admin, buyer):
    assert (await admin.lock_user("oucha1")).locked
    with pytest.raises(ConnectionLostError):
        await buyer.client.receive(PATIENCE)
    with pytest.raises(LoginRejectedError):
        await venue.ouch("OUCHA1")
    assert not (await admin.unlock_user("OUCHA1")).locked
    assert await (await venue.trader("OUCHA1", "B")).enter(10, "3.00")


async def test_only_the_new_password_works(venue, admin):
    assert not (await admin.reset_password("OUCHA1", "other")).demo_password
    with pytest.raises(LoginRejectedError):
        await venue.ouch("OUCHA1")
    assert await (await venue.trader("OUCHA1", "B", password="other")).enter(10, "3.00")


async def test_only_the_published_password_is_hashed_cheaply(venue, admin):
    await admin.reset_password("OIA1", DEMO_PASSWORD.swapcase())
    await admin.reset_password("OUCHA1", "other")
    hashes = [venue.context.directory.users[n].password_hash for n in ("OIB1", "OIA1", "OUCHA1")]
    assert [extract_parameters(each).memory_cost for each in hashes] == [8, 19 * 1024, 19 * 1024]


async def test_of_two_who_race_for_a_name_one_gets_it(admin):
    attempts = [admin.add_user("JO", firm, "secret") for firm in (101, 102)]
    results = await asyncio.gather(*attempts, return_exceptions=True)
    assert {type(each) for each in results} == {UserInfo, AdminError}


async def test_a_wrong_user_is_refused(admin, monkeypatch):
    before = await admin.users()
    for code, words, fields in [
        (StatusCode.INVALID_ARGUMENT, "1 to 6 letters", {"name": "TOOLONG"}),
        (StatusCode.INVALID_ARGUMENT, "1 to 10 ASCII", {"password": "a b"}),
        (StatusCode.INVALID_ARGUMENT, "steps of 50", {"throttle": 51}),
        (StatusCode.NOT_FOUND, "no firm 999", {"firm": 999}),
        (StatusCode.FAILED_PRECONDITION, "already a user OUCHA1", {"name": "oucha1"}),
    ]:
        with fails(code, words):
            await admin.add_user(**{"name": "JO", "firm": 101, "password": "secret"} | fields)
    with fails(StatusCode.NOT_FOUND, "no user 'JO'"):
        await admin.lock_user("JO")
    with fails(StatusCode.INVALID_ARGUMENT, "1 to 10 ASCII"):
        await admin.reset_password("OUCHA1", "")
    monkeypatch.setattr(users, "MAX_USERS", len(before))
    with fails(StatusCode.FAILED_PRECONDITION, "at most"):
        await admin.add_user("JO", 101, "secret")
    assert await admin.users() == before


async def test_an_open_interface_user_has_options_of_its_own(admin):
    options = {
        "protocol": Protocol.OI,
        "user_type": UserType.MARKET_MAKER,
        "markets": ["AUS"],
        "throttle": 10,
        "cancel_on_disconnect": CancelOnDisconnect.ALL_AFTER_180_SECONDS,
    }
    assert await admin.add_user("JO", 101, "Good#1234", **options) == UserInfo(
        name="JO", firm=101, firm_orders=True, password_days_left=89, **options
    )
    with fails(StatusCode.INVALID_ARGUMENT, "8 to 31"):
        await admin.reset_password("JO", "secret")
    with fails(StatusCode.NOT_FOUND, "no market"):
        await admin.add_user("AL", 101, "secret", markets=["NYSE"])
    with fails(StatusCode.FAILED_PRECONDITION, "never expire"):
        await admin.expire_password("OUCHA1")


async def test_only_a_provider_is_nominated_and_a_new_password_keeps_its_firms(admin):
    await admin.nominate("oibsp", 102)
    assert (await admin.nominate("OIBSP", 102)).nominated_by == [101, 102]
    assert (await admin.denominate("OIBSP", 101)).nominated_by == [102]
    assert (await admin.reset_password("OIBSP", "Good#1234")).nominated_by == [102]
    with fails(StatusCode.FAILED_PRECONDITION, "not a broker service provider"):
        await admin.nominate("OIA1", 102)
    with fails(StatusCode.NOT_FOUND, "no firm 999"):
        await admin.nominate("OIBSP", 999)


async def test_changes_that_race_all_count(venue):
    def nominate(firm):
        return venue.context.directory.update("OIBSP", lambda user: user.nominated_by.append(firm))

    await asyncio.gather(nominate(102), nominate(103))
    assert sorted(venue.context.directory.users["OIBSP"].nominated_by) == [101, 102, 103]


@pytest.fixture
def beyond_loopback(monkeypatch):
    """Tests listen on loopback only, so the check is told that this is some other address."""
    monkeypatch.setattr(users, "is_loopback", lambda host: False)


async def test_an_exposed_venue_refuses_the_demo_password(admin, beyond_loopback):
    await admin.lock_user("OUCHA1")
    for attempt in (
        admin.add_user("JO", 101, DEMO_PASSWORD.lower()),
        admin.reset_password("OUCHB1", DEMO_PASSWORD),
        admin.unlock_user("OUCHA1"),
    ):
        with fails(StatusCode.FAILED_PRECONDITION, "--allow-demo-passwords"):
            await attempt
    await admin.reset_password("OUCHA1", "other")
    assert not (await admin.unlock_user("OUCHA1")).locked


async def test_the_demo_password_can_be_allowed(tmp_path, beyond_loopback):
    async with operated(settings_for(tmp_path, allow_demo_passwords=True), ["admin"]) as venue:
        assert (await venue.admin.add_user("JO", 101, DEMO_PASSWORD)).demo_password
