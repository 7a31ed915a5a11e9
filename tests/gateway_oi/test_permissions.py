"""Who may send what, on which facility, and who receives what."""

from tests.gateway_oi.support import (
    BUY,
    SELL,
    aborted,
    block_quote,
    enter,
    mo1,
    mo4,
    next_event,
    refused,
    txstat,
)
from tests.support.venue import PATIENCE
from wattle.protocols.oi import catalogue, framing, orders
from wattle.protocols.oi.api import EventType, InfoObject, InformationType, Status
from wattle.protocols.oi.entries import Facility
from wattle.protocols.oi.status import QueryBusinessDate
from wattle.protocols.oi.trades import ClTradeBaseApi
from wattle.v1.admin_pb2 import SettlementPrice
from wattle.v1.reference import UserType
from wattle.venue.calendar import parse_time
from wattle.venue.rejects import Reject

OWN = "CQ14 CQ110 CQ111 CQ114 MQ8 MQ9 MQ78 MQ80 MQ92 MQ151"
TRADING = "MO1 MO3 MO4 MO31 MO33 MO75 MO76 MO77 MC2 MC4 DC3 CC19 CC86 CC87"
BEYOND_THE_PUBLIC = {
    UserType.TRADING: f"{OWN} {TRADING} BO5 CB15 MI4",
    UserType.TRAINING: f"{OWN} {TRADING} BO5 CB15 MI4",
    UserType.ENQUIRY: f"{OWN} BO5 CB15 MI4",
    UserType.MARKET_MAKER: f"{OWN} {TRADING} MO36 MO37 DC87 DQ87 BO5 CB15 MI4 BO38 BO99 BU87",
    UserType.SERVICE_PROVIDER: (
        "DQ57 CQ1134 CQ1135 MQ154 MQ392 MQ393 MQ476 BO5 CB15 MI4 BO38 BO99 BU87"
    ),
    UserType.VENDOR: "",
    UserType.INDEX: "IC1",
}
RESTRICTED = {"MO98", *" ".join(BEYOND_THE_PUBLIC.values()).split()}


async def until_announced(venue, *clients):
    """What each was sent from marketdata or the gateway, up to an announcement made now."""
    await venue.admin.announce("The end")
    heard = [[] for _ in clients]
    for events, client in zip(heard, clients, strict=True):
        while (event := await client.receive(PATIENCE)).code != "BI81":
            events.append(event)
    return heard


async def test_each_type_of_user_against_every_message(venue):
    for user_type, granted in BEYOND_THE_PUBLIC.items():
        client = await venue.new_user(f"U{user_type:d}", user_type=user_type)
        denied = set()
        for code, entry in catalogue.REQUESTS.items():
            call = framing.Query if code in catalogue.QUERIES else framing.Transaction
            request = call(facility=entry.facilities[0].number, message=entry.type.encode())
            status = (await client.request(request)).cstatus
            assert status in (Status.SUCCESS, Status.TX_ABORTED, Status.NO_SUCH_ID), code
            denied |= {code} if status == Status.NO_SUCH_ID else set()
        filters = [
            InfoObject(entry.information_type, code, 101)
            for code, entry in catalogue.BROADCASTS.items()
            if entry.information_type
        ]
        for wanted, outcome in zip(filters, await client.subscribe_to(*filters), strict=True):
            denied |= {wanted.broadcast} if outcome.status == Status.NOTAUTH else set()
        assert denied == RESTRICTED - set(granted.split()), user_type


async def test_a_request_must_come_by_its_own_call_and_facility(venue, ours):
    order, query = mo1(venue.tst1, BUY, 10), QueryBusinessDate().encode()
    for status, request in [
        (Status.INVTXTYPE, framing.Transaction(facility=0, message=order)),
        (Status.FACID_NOT_VALID, framing.Transaction(facility=7, message=order)),
        (Status.INVARG, framing.Transaction(facility=Facility.EP7.number, message=order)),
        (Status.INVARG, framing.Query(facility=Facility.EP0.number, message=query)),
        (Status.NO_SUCH_ID, framing.Query(facility=Facility.EP0.number, message=order)),
        (Status.NO_SUCH_ID, framing.Transaction(facility=Facility.EP1.number, message=query)),
        (Status.NO_SUCH_ID, framing.Query(facility=Facility.EP0.number, message=b"ZZ\1\0")),
    ]:
        assert (await ours.request(request)).cstatus == status
    assert (await ours.query(query)).decode().business_date_s == "20270301"


async def test_a_firms_own_broadcasts_reach_only_its_members_and_its_provider(venue, ours, theirs):
    clients = {"OIBSP": await venue.oi("OIBSP"), "OIB1": theirs, "OIMM": await venue.oi("OIMM")}
    for user_type in (UserType.ENQUIRY, UserType.VENDOR, UserType.SERVICE_PROVIDER):
        name = user_type.name[:6]
        clients[name] = await venue.new_user(name, 101, user_type=user_type)
    for client in clients.values():
        await client.subscribe()
    await enter(theirs, venue.tst1, SELL, 10)
    await enter(ours, venue.tst1, BUY, 10)

    # What is private comes before the public report of a later trade, or is waited for here.
    firms = {name: set() for name in clients}
    codes = {name: set() for name in clients}
    for name, client in clients.items():
        expected = {"CB16", "BO5", "CB15"} if name in ("OIBSP", "OIB1", "ENQUIR") else {"CB16"}
        while not expected <= codes[name]:
            event = await client.receive(PATIENCE)
            codes[name].add(event.code)
            firms[name] |= _firms_named(event)
    for name, events in zip(clients, await until_announced(venue, *clients.values()), strict=True):
        firms[name] = firms[name].union(*map(_firms_named, events))
    assert firms == {
        "OIBSP": {"101"},
        "OIB1": {"102"},
        "OIMM": set(),
        "ENQUIR": {"101"},
        "VENDOR": set(),
        "SERVIC": set(),
    }

    await venue.admin.denominate("OIBSP", 101)
    await venue.admin.nominate("OIBSP", 102)
    await enter(ours, venue.tst1, BUY, 10)
    await enter(theirs, venue.tst1, BUY, 10)
    assert _firms_named(await next_event(clients["OIBSP"], "BO5")) == {"102"}


def _firms_named(event):
    if event.code not in ("BO5", "CB15"):
        return set()
    first, *_ = event.decode().sub_items
    return {first.trading_code.ex_customer_s}


async def test_a_user_sees_and_acts_in_its_own_markets_only(venue, ours):
    other, practice = venue.series("ABC"), venue.series("PRC")
    narrow = await venue.new_user("NARROW", markets=["EQTY5"])
    trainee = await venue.new_user("LEARN", user_type=UserType.TRAINING)
    own_type = InfoObject.instrument_class("BO2", market=105, group=200)
    outcomes = await narrow.subscribe_to(own_type, InfoObject.instrument_class("BO2"))
    assert [each.status for each in outcomes] == [Status.SUCCESS, Status.NOTAUTH]
    await narrow.subscribe()

    elsewhere = await enter(ours, other, BUY, 10)
    await enter(ours, venue.tst1, BUY, 10)
    (events,) = await until_announced(venue, narrow)
    assert any(venue.tst1.encode() in each.data for each in events)
    assert not any(other.encode() in each.data for each in events)
    for client in (narrow, trainee):
        for message in (mo1(other, BUY, 10), mo4(other, BUY, elsewhere)):
            with aborted(Reject.NO_ACCESS_TO_MARKET):
                await client.transact(message)
    await enter(trainee, practice, BUY, 10)
    assert [await txstat(client, orders.DeleteTrans()) for client in (narrow, trainee)] == [1, 1]
    assert await venue.resting() == [elsewhere]


async def test_a_market_maker_quotes_in_its_own_markets_only(venue):
    maker = await venue.new_user("NARROW", user_type=UserType.MARKET_MAKER, markets=["EQTY5"])
    with aborted(Reject.NO_ACCESS_TO_MARKET):
        await maker.transact(block_quote(*venue.options[:2]))
    assert await venue.resting() == []


async def test_bi7_is_both_general_and_dedicated(venue, ours, theirs):
    await ours.subscribe_to(InfoObject(InformationType.GENERAL, "BI7"))
    await theirs.subscribe_to(InfoObject(InformationType.DEDICATED, "BI7"))
    await venue.admin.set_clock(parse_time("2027-03-01 17:00"))
    assert [(await each.receive(PATIENCE)).code for each in (ours, theirs)] == ["BI7", "BI7"]


async def test_filters_of_each_information_type(venue, ours, theirs):
    watcher = await venue.new_user("WATCH")

    async def heard(*filters):
        held = await watcher.subscribe_to(InfoObject.general("BI81"), *filters)
        for series in (venue.tst1, venue.tst2, venue.series("ABC")):
            await enter(ours, series, BUY, 10)
        await venue.admin.settle(SettlementPrice(symbol=s, price="3.00") for s in ("TST1", "TST2"))
        (events,) = await until_announced(venue, watcher)
        await watcher.unsubscribe_from(held)
        symbols = ("TST1", "TST2", "ABC")
        return sorted(
            f"{event.code} {symbol}"
            for event in events
            for symbol in symbols
            if venue.series(symbol).encode() in event.data
        )

    assert await heard() == []
    by_class = InfoObject.instrument_class("BO2", 20001)
    assert await heard(by_class, InfoObject.underlying("BO2", 20001)) == ["BO2 TST2"]
    assert await heard(InfoObject.underlying("BO2", 5003)) == ["BO2 ABC"]
    assert await heard(InfoObject.derivative("BI63", 5001)) == ["BI63 TST1"]
    assert await heard(InfoObject.instrument_dedicated("", market=101, group=200)) == ["BO5 ABC"]

    first, again = await watcher.subscribe_to(by_class, by_class)
    assert (again.handle, again.status) == (first.handle, Status.ALR_SET)
    for wrong in (
        InfoObject.instrument_dedicated("BO5", 102),
        InfoObject.instrument_dedicated("BO5", 0),
        InfoObject.instrument_class("BO2", market=105),
        InfoObject(InformationType.GENERAL, "BI41", source=14),
        InfoObject(5),
    ):
        with refused(Status.NOTAUTH):
            await watcher.subscribe_to(wrong)
    with refused(Status.INVEVT):
        await watcher.subscribe(77)
    await watcher.unsubscribe()
    nothing_held = await watcher.request(framing.Unsubscribe(event_type=EventType.GENERAL))
    assert nothing_held.cstatus == Status.ALR_CLR
    permitted = [each.info_object for each in await watcher.permissions()]
    assert {each.status for each in await ours.subscribe_to(*permitted)} == {Status.SUCCESS}

    await watcher.subscribe_to(InfoObject.dedicated("CB15", user_only=True))
    await enter(theirs, venue.tst1, SELL, 10)
    await enter(watcher, venue.tst1, BUY, 7, 3010)
    await enter(theirs, venue.tst1, SELL, 7)
    trade = (await watcher.receive(PATIENCE)).decode().sub_items.require(ClTradeBaseApi)
    assert trade.trade_quantity_i == 7
