"""Paging, filters, who may ask what, and bad queries."""

import random
from dataclasses import replace

from tests.oi.firm.desk import MONDAY, TUESDAY, USERS
from tests.tradehandler.rig import PUBLIC, rigged, two_partitions
from wattle.oi.backend import Answer
from wattle.protocols.oi import queries, reports, trades
from wattle.protocols.oi.api import MAX_RESPONSE_SIZE, Status
from wattle.protocols.oi.entries import Facility
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import Party
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.reference import Profile, Protocol, UserType
from wattle.venue.prices import CENT
from wattle.venue.shares import share_listing

PROVIDER = Profile("BSP1", 103, Protocol.OI, user_type=UserType.SERVICE_PROVIDER)
ALL = trades.ClQueryDealVar(instance_c=1, date_s=MONDAY)
OWN = trades.QueryDedicatedTrade(transaction_type=queries.CQ110.type, instance_c=1, date_s=MONDAY)
OLD = trades.QueryDedicatedTradeHis(
    transaction_type=queries.CQ111.type, instance_c=1, from_date_s=MONDAY, to_date_s=MONDAY
)
SERIES = trades.QueryClInstance(segment_number_n=1)


def refused(txstat):
    return Answer(cstatus=Status.TX_ABORTED, txstat=txstat)


def limited_to(market):
    caller = USERS["OIA"].copy()
    caller.markets = [market]
    return caller


async def test_recovery_takes_several_answers_and_gives_what_was_broadcast(rig):
    for _ in range(500):
        rig.one.trade(1, "3.00")
    rig.two.trade(1, "3.00")
    await rig.news(3 * 501)
    handler = rig.handler
    public, own = handler.messages(PUBLIC), handler.messages(101)
    for query in (ALL, OWN):
        sizes = [len(page) for page in await handler.pages(query)]
        assert len(sizes) > 1
        assert max(sizes) <= MAX_RESPONSE_SIZE
    assert await handler.broadcasts(ALL) == public
    assert await handler.broadcasts(OWN) == own
    assert (
        await handler.broadcasts(replace(ALL, sequence_first_u=7, sequence_last_u=9)) == public[6:9]
    )
    assert (
        await handler.broadcasts(replace(OWN, sequence_first_i=2, sequence_last_i=400))
        == own[1:400]
    )
    assert await handler.broadcasts(replace(OWN, sequence_first_i=502)) == []

    far = rig.names.series(rig.far_share)
    for wanted in (far, far.market, far.instrument_type, far.instrument_class, far.underlying):
        assert await handler.broadcasts(replace(ALL, series=wanted)) == public[-1:]
    assert await handler.broadcasts(ALL, limited_to(far.market_c)) == public[-1:]
    assert await handler.broadcasts(OWN, limited_to(far.market_c)) == own[-1:]

    await rig.move_to(2)
    assert await handler.broadcasts(OLD) == own
    first = queries.CQ111.answer.decode((await handler.ask(OLD)).message)
    assert (first.header.from_date_s, first.header.instance_next_c) == (MONDAY, 1)
    assert first.header.sequence_first_i == len(first.items) + 1


async def test_only_a_provider_may_name_another_firm(rig):
    rig.one.trade(1, "3.00")
    await rig.news(3)
    handler, other, not_own = rig.handler, Party("AU", "102"), refused(TxStat.MP_QUERY_NOT_OWN)
    today = replace(OWN, transaction_type=queries.CQ1134.type, party=other)
    assert await handler.broadcasts(today, PROVIDER) == handler.messages(102)
    assert await handler.ask(today, "OIB") == not_own
    assert await handler.ask(replace(today, party=Party()), PROVIDER) == not_own
    assert await handler.ask(replace(OWN, party=other)) == not_own
    assert await handler.ask(replace(OWN, party=other), PROVIDER) == not_own
    assert await handler.broadcasts(OWN, Profile("NOFIRM", 0)) == []

    await rig.move_to(2)
    yesterday = replace(OLD, transaction_type=queries.CQ1135.type, party=other)
    assert await handler.broadcasts(yesterday, PROVIDER) == handler.messages(102)
    assert await handler.ask(yesterday) == not_own


async def test_each_facility_has_one_date(rig):
    await rig.move_to(2)
    purged, unknown = refused(TxStat.CL_OMN_DATAPURGED), refused(TxStat.CL_OMN_DATAINCOMPLETE)
    for query, facility, answer in [
        (ALL, Facility.EP7, purged),
        (OWN, Facility.EP7, purged),
        (replace(ALL, date_s="20270226"), Facility.EP5, purged),
        (replace(OLD, to_date_s="20270226"), Facility.EP5, purged),
        (replace(ALL, date_s=TUESDAY), Facility.EP5, unknown),
        (replace(OWN, date_s="20270303"), Facility.EP7, unknown),
        (replace(OWN, date_s="\xb2 March"), Facility.EP7, unknown),
        (OWN, Facility.EP5, Answer(cstatus=Status.INVARG)),
    ]:
        assert await rig.handler.ask(query, facility=facility) == answer


async def test_every_series_that_can_trade_is_on_instance_1(tmp_path):
    venue = two_partitions()
    for number in range(1000):
        option = venue.series[1].copy()
        option.book_id, option.symbol = 900_000 + number, f"OPTION{number}"
        option.strike, option.expiry = (number + 1) * CENT, 20270301
        venue.series.insert(-1, option)
    async with rigged(tmp_path, venue=venue) as rig:
        listed = [each.series for each in await rig.handler.items(SERIES)]
        assert listed == [rig.names.series(each.book_id) for each in venue.series]
        (item,) = await rig.handler.items(replace(SERIES, series=listed[3]))
        assert (item.series, item.instance_c) == (listed[3], 1)
        assert await rig.handler.items(replace(SERIES, series=listed[3].market)) == []

        await rig.move_to(2)
        rig.two.change(share_listing("NEW", name="NEW CO", commodity=20002))
        await rig.publish()
        found = await rig.handler.items(SERIES)
        assert [each.series.commodity_n for each in found] == [5080] * 5 + [20001, 20002]


EVERY_QUERY = [
    ALL,
    OWN,
    OLD,
    SERIES,
    reports.QueryRectify(segment_number_n=1),
    reports.ClQueryItn(segment_number_n=1),
]


async def test_a_bad_query_is_refused_in_asxs_terms(rig):
    ask = rig.handler.ask
    for query in EVERY_QUERY:
        assert await ask(replace(query, instance_c=2)) == refused(TxStat.MP_OHS_INVINSTANCE)
        assert (await ask(query.encode()[:-1])).cstatus == Status.TX_ABORTED
        assert (await ask(query.encode() + b"\0")).cstatus == Status.TX_ABORTED
    for query in EVERY_QUERY[3:]:
        assert await ask(replace(query, segment_number_n=0)) == refused(TxStat.INFO_BADSEG)
        assert await rig.handler.items(replace(query, segment_number_n=65535)) == []
    for message in (b"ZQ\1\0", queries.DQ57.type.encode()):
        assert await ask(message, facility=Facility.EP7) == Answer(cstatus=Status.NO_SUCH_ID)
    assert await rig.handler.items(replace(ALL, series=Series(strike_price_i=-1))) == []


async def test_no_bytes_upset_it(rig):
    chance = random.Random(1)
    rig.one.trade(1, "3.00")
    await rig.publish()
    for query in EVERY_QUERY * 30:
        message = bytearray(query.encode())
        for _ in range(chance.randint(1, 4)):
            message[chance.randrange(4, len(message))] = chance.choice(b"\0\x01\x7f\x80\xff'*")
        assert (await rig.handler.ask(bytes(message))).cstatus in (0, Status.TX_ABORTED)
