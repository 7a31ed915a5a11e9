"""ASX 24's users, risk limits and shared order groups."""

import asyncio

from grpc import StatusCode

from tests.admin.support import FuturesTrader, fails, operated
from tests.admin.test_clock import small_venue
from tests.support.venue import settings_for
from wattle.runtime.authentication import Authenticator
from wattle.v1 import admin_pb2 as api
from wattle.v1.orders import Side, Validity
from wattle.v1.reference import Protocol
from wattle.venue.calendar import parse_time
from wattle.venue.rejects import Reject

PASSWORD = "Good#1234"


def add_fix_user(admin, name, firm, password=PASSWORD, **options):
    return admin.add_user(name, firm, password, protocol=Protocol.FIX, **options)


async def groups(admin):
    return {each.id: (each.member, list(each.users)) async for each in admin.order_groups()}


async def order_ids(admin):
    return [each.order_id for each in (await admin.orders()).orders]


async def test_a_fix_user_is_added_by_member_code_or_number(venue, admin):
    for name, firm in [("a-long-name", "xyz"), ("second", 1002), ("third", "1002")]:
        user = await add_fix_user(admin, name, firm, accounts=["b2", "A1"])
        assert (user.firm, user.member, user.accounts) == (1002, "XYZ", ["A1", "b2"])
    await FuturesTrader(venue, "SECOND", Side.BUY).enter(1, "96.30", account="b2")
    assert {e.name: e.logged_in for e in await admin.users() if e.logged_in} == {"SECOND": [5]}

    await admin.reset_password("third", "Other#1234")
    await Authenticator(venue.context.directory, Protocol.FIX).authenticate("THIRD", "Other#1234")
    assert (await admin.expire_password("third")).password_days_left == -1

    for call, words in [
        (add_fix_user(admin, "NEW", "ABC", "weak"), "a FIX password is"),
        (add_fix_user(admin, "NEW", "ABC", accounts=["A B"]), "without spaces"),
        (add_fix_user(admin, "NEW", "ABC", throttle=50), "no such setting"),
        (admin.add_user("NEW", 1001, "secret"), "1001 is a member of ASX 24"),
        (admin.add_user("NEW", "ABC", "secret"), "only a FIX user's firm"),
        (admin.add_user("NEW", 101, "secret", accounts=["A"]), "only a FIX user has accounts"),
        (admin.add_user("NEW", 101, "secret", markets=["IR"]), "no market permissions"),
        (admin.nominate("OIBSP", 1001), "1001 is a member of ASX 24"),
    ]:
        with fails(StatusCode.INVALID_ARGUMENT, words):
            await call
    with fails(StatusCode.NOT_FOUND, "ASX 24 has no member '101'"):
        await add_fix_user(admin, "NEW", 101)


async def test_disabling_an_owner_cancels_their_orders_and_their_groups(venue, admin, abc):
    colleague = FuturesTrader(venue, "ABCO2", Side.BUY)
    await abc.enter(1, "96.30")
    await colleague.enter(1, "96.30", group=2234)
    private = await colleague.enter(1, "96.30")

    locking = asyncio.create_task(admin.lock_user("abco1"))
    while await order_ids(admin) != [private]:
        assert not locking.done()
    await abc.enter(1, "96.30")  # Its gateway has yet to hear of the lock.
    await abc.log_out()
    assert (await locking).locked
    assert await order_ids(admin) == [private]

    await colleague.log_out()
    await admin.lock_user("ABCO2")
    assert await order_ids(admin) == []
    assert not (await admin.unlock_user("ABCO1")).locked


async def test_risk_limits_bind_an_account_or_a_firm(admin, abc):
    own = await admin.set_risk_limit("abc", "ir", long=10, short=0, account="ABC1")
    assert own == api.RiskLimitInfo(member="ABC", account="ABC1", contract="IR", long=10)
    whole = await admin.set_risk_limit(1001, "IR", long=20, short=20)
    other = await admin.set_risk_limit("XYZ", "XT", long=1, short=1)
    assert await admin.risk_limits() == [whole, own, other]
    assert await admin.risk_limits("XYZ") == [other]

    assert (await abc.send(11, "96.30")).code == Reject.RISK_LIMIT_EXCEEDED
    await admin.remove_risk_limit("ABC", "IR", account="ABC1")
    await abc.enter(11, "96.30")
    assert (await abc.send(10, "96.30")).code == Reject.RISK_LIMIT_EXCEEDED

    missing, invalid = StatusCode.NOT_FOUND, StatusCode.INVALID_ARGUMENT
    for call, code, words in [
        (admin.remove_risk_limit("ABC", "XT"), missing, "no limit in XT for the whole firm"),
        (admin.set_risk_limit("NO", "IR", long=1, short=1), missing, "no member 'NO'"),
        (admin.set_risk_limit("ABC", "IRM7", long=1, short=1), missing, "choose from AP, IR"),
        (admin.set_risk_limit("ABC", "IR", long=2**64 - 1, short=1), invalid, "at most"),
        (admin.set_risk_limit("ABC", "IR", long=1, short=1, account="A" * 11), invalid, "most 10"),
    ]:
        with fails(code, words):
            await call


async def test_an_order_group_is_of_one_firms_fix_users(admin, xyz):
    assert (await xyz.send(1, "96.50", group=7)).code == Reject.INVALID_ORDER_GROUP
    await admin.set_order_group(7, "xyzo1", "XYZO1")
    await xyz.enter(1, "96.50", group=7)
    assert await groups(admin) == {7: ("XYZ", ["XYZO1"]), 2234: ("ABC", ["ABCO1", "ABCO2"])}

    invalid, refused = StatusCode.INVALID_ARGUMENT, StatusCode.FAILED_PRECONDITION
    for call, code, words in [
        (admin.set_order_group(8, "ABCO1", "XYZO1"), invalid, "not of the same firm"),
        (admin.set_order_group(8, "OUCHA1"), invalid, "not a FIX user"),
        (admin.set_order_group(0, "ABCO1"), invalid, "never 0"),
        (admin.set_order_group(8, "ABCO1", "NOBODY"), StatusCode.NOT_FOUND, "no user"),
        (admin.remove_order_group(8), StatusCode.NOT_FOUND, "no order group 8"),
        (admin.set_order_group(7, "ABCO1"), refused, "another firm's orders"),
        (admin.remove_order_group(7), refused, "has orders"),
    ]:
        with fails(code, words):
            await call
    await admin.cancel(user="XYZO1")
    await admin.remove_order_group(7)
    await admin.set_order_group(2234, "ABCO2")
    assert await groups(admin) == {2234: ("ABC", ["ABCO2"])}


async def test_a_restart_on_a_later_trade_date_has_the_same_picture(tmp_path):
    async def picture(admin):
        return await admin.risk_limits(), await groups(admin), await admin.book("IRM7")

    settings = settings_for(tmp_path, speed=0)
    async with operated(settings) as venue:
        await venue.admin.set_risk_limit("ABC", "IR", long=5, short=5)
        await venue.admin.set_order_group(7, "XYZO1")
        abc = FuturesTrader(venue, "ABCO1", Side.BUY)
        await abc.enter(1, "96.30", validity=Validity.UNTIL_CANCELLED)
        await venue.admin.set_clock(parse_time("2027-03-01 18:00"))
        limits, known, book = await picture(venue.admin)
    assert (len(limits), len(known), len(book.bids)) == (1, 2, 1)
    async with operated(settings, ["admin"]) as venue:
        assert await picture(venue.admin) == (limits, known, book)


async def test_a_venue_without_asx_24_says_so(tmp_path):
    async with small_venue(tmp_path) as venue:
        admin = venue.admin
        for call in [
            admin.risk_limits(),
            admin.set_risk_limit("ABC", "IR", long=1, short=1),
            groups(admin),
            admin.set_order_group(1, "JO"),
            admin.remove_order_group(1),
            admin.bust_trade(1),
            admin.announce("News", for_futures=True),
            add_fix_user(admin, "JO", "ABC"),
        ]:
            with fails(StatusCode.NOT_FOUND, "the venue has no ASX 24"):
                await call
