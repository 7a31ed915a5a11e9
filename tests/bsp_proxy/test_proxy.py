"""The proxy through its gRPC port, with the real engine and a stand-in for the trade handler."""

import asyncio
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import replace

import pytest

from tests.oi.firm.desk import MONDAY, TUESDAY, broadcasts_in
from tests.support.small import small_settings, small_venue
from tests.support.venue import PATIENCE
from wattle.oi.backend import Answer, Backend, Broadcast
from wattle.oi.backend_link import link_to
from wattle.protocols.oi import catalogue, queries, trades
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.broadcasts import BO5
from wattle.protocols.oi.order_events import OrderReturnInfo, QueryOrderBroadcastP
from wattle.protocols.oi.order_queries import QueryOrderPrivateFilterP, QueryTotOrderP
from wattle.protocols.oi.participants import QueryMemberObligation
from wattle.protocols.oi.shared import Party, TradingCode, Whose
from wattle.protocols.oi.txstat import TxStat
from wattle.record import FORMAT
from wattle.runtime.host import Host
from wattle.v1.reference import Profile, Protocol, User, UserType
from wattle_bsp_proxy.service import serve

PROVIDER = Profile("BSP1", 103, Protocol.OI, user_type=UserType.SERVICE_PROVIDER)
REFUSED = Answer(b"", Status.TX_ABORTED, TxStat.MP_QUERY_NOT_OWN)


def about(firm):
    """Each query that a provider can make about one participant."""
    party, whose = Party("AU", firm), Whose(TradingCode("AU", firm))
    return {
        "MQ154": QueryOrderBroadcastP(party=party, instance_c=1, yyyymmdd_s=MONDAY),
        "MQ392": QueryTotOrderP(transaction_type=queries.MQ392.type, whose=whose),
        "MQ393": QueryTotOrderP(transaction_type=queries.MQ393.type, whose=whose),
        "MQ476": QueryOrderPrivateFilterP(whose=whose),
        "CQ1134": trades.QueryDedicatedTrade(transaction_type=queries.CQ1134.type, party=party),
        "CQ1135": trades.QueryDedicatedTradeHis(transaction_type=queries.CQ1135.type, party=party),
    }


class Rig:
    """Plays the gateway in front of the proxy, and the trade handler behind it."""

    def __init__(self, venue):
        self.venue = venue
        self.context = venue.context
        self.passed_on = []
        self.trade_handler = Backend(self._answer)
        self.heard = asyncio.Queue()
        self.behind, self.proxy = AsyncExitStack(), AsyncExitStack()

    async def start_trade_handler(self):
        listening = self.trade_handler.listening(self.context, "tradehandler")
        await self.behind.enter_async_context(listening)

    async def start_proxy(self):
        await Host(self.context, self.proxy).start(serve)
        self.link = await self.proxy.enter_async_context(link_to(self.context, "bsp-proxy"))
        hear = self.heard.put_nowait
        following = asyncio.create_task(self.link.follow(hear, lambda: hear("lost")))
        self.proxy.callback(following.cancel)
        await self.following()

    async def following(self):
        await asyncio.wait_for(self.link.following.wait(), PATIENCE)

    async def nominate(self, *firms, profile=PROVIDER):
        user = User(FORMAT, self.context.venue.id, profile, nominated_by=list(firms))
        await self.context.directory.write(user)

    async def ask(self, query, caller=PROVIDER):
        message = query if isinstance(query, bytes) else query.encode()
        return await self.link.query(caller, catalogue.find_request(message).facilities[0], message)

    async def next(self):
        return await asyncio.wait_for(self.heard.get(), PATIENCE)

    async def _answer(self, caller, facility, message):
        self.passed_on.append((caller, facility, message))
        return Answer(b"trades")


@asynccontextmanager
async def rigged(folder):
    async with small_venue(small_settings(folder, partition=None)) as venue:
        rig = Rig(venue)
        async with rig.behind, rig.proxy:
            await rig.nominate(101)
            await rig.start_trade_handler()
            await rig.start_proxy()
            yield rig


@pytest.fixture
async def rig(tmp_path, monkeypatch):
    monkeypatch.setattr("wattle_bsp_proxy.proxy.TRADE_HANDLER_WAIT", PATIENCE)
    async with rigged(tmp_path) as rig:
        yield rig


def order_number(broadcast):
    return BO5.form.decode(broadcast.message).sub_items.require(OrderReturnInfo).order_number_u


async def test_a_provider_hears_of_exactly_the_firms_that_now_nominate_it(rig):
    a, b = await rig.venue.trader("OUCHA1"), await rig.venue.trader("OUCHB1")
    await rig.nominate(101, profile=Profile("VEND", 103, Protocol.OI, user_type=UserType.VENDOR))
    await b.sell(10, 31000)
    (first,) = await a.buy(10, 29000)
    heard = await rig.next()
    assert (heard.provider, heard.participant, order_number(heard)) == ("BSP1", 101, first.order_id)

    await rig.nominate(102)
    await a.buy(10, 29000)
    (second,) = await b.sell(10, 31000)
    heard = await rig.next()
    assert (heard.participant, order_number(heard)) == (102, second.order_id)
    assert await rig.ask(about("101")["MQ392"]) == REFUSED


async def test_a_client_s_trades_go_to_each_of_its_providers(rig):
    other = Profile("BSP2", 103, Protocol.OI, user_type=UserType.SERVICE_PROVIDER)
    await rig.nominate(101, profile=other)
    for participant in (0, 102, 101):
        rig.trade_handler.publish(Broadcast(b"trade", b"series", participant))

    assert [await rig.next(), await rig.next()] == [
        Broadcast(b"trade", b"series", 101, provider) for provider in ("BSP1", "BSP2")
    ]


async def test_the_gateway_learns_of_a_break_with_the_trade_handler_and_of_its_end(rig):
    await rig.behind.aclose()
    assert await rig.next() == "lost"
    await rig.following()

    await rig.start_trade_handler()
    assert await rig.next() == "lost"
    await rig.following()
    rig.trade_handler.publish(Broadcast(b"trade", participant=101))
    assert (await rig.next()).message == b"trade"


async def test_queries_about_a_client_are_answered(rig):
    a, b = await rig.venue.trader("OUCHA1"), await rig.venue.trader("OUCHB1")
    (inactive,) = await a.buy(10, 29000)
    await rig.venue.set_state("PRE_OPEN", purge=True)
    await b.sell(10, 31000)
    *_, active = await a.buy(10, 29000)
    asked = about("101")

    async def answer(code):
        return catalogue.QUERIES[code].answer.decode((await rig.ask(asked[code])).message)

    assert [each.order_number_u for each in (await answer("MQ392")).item] == [active.order_id]
    assert [each.order_number_u for each in (await answer("MQ393")).item] == [inactive.order_id]
    both = [item[0].order_number_u for item in (await answer("MQ476")).items]
    assert both == [inactive.order_id, active.order_id]
    sent = [(await rig.next()).message for _ in range(3)]
    assert broadcasts_in((await rig.ask(asked["MQ154"])).message) == sent

    for code, facility in (("CQ1134", 7), ("CQ1135", 5)):
        assert await rig.ask(asked[code]) == Answer(b"trades")
        assert rig.passed_on.pop() == (PROVIDER, facility, asked[code].encode())


async def test_queries_about_anyone_else_are_refused(rig):
    for firm in ("102", "103", "999", ""):
        for query in about(firm).values():
            assert await rig.ask(query) == REFUSED
    for query in about("101").values():
        assert await rig.ask(query, Profile("OUCHA1", 101)) == REFUSED
        assert (await rig.ask(query.encode()[:-1])).cstatus == Status.TX_ABORTED
    own = replace(about("101")["MQ392"], transaction_type=queries.MQ8.type)
    assert (await rig.ask(own)).cstatus == Status.NO_SUCH_ID
    assert rig.passed_on == []


async def test_obligations_list_each_client_in_each_market_in_segments(rig):
    async def segment(number, caller=PROVIDER):
        answer = await rig.ask(QueryMemberObligation(segment_number_n=number), caller)
        return queries.DQ57.answer.decode(answer.message)

    equities = PROVIDER.copy()
    equities.markets = [105]
    (item,) = (await segment(1, equities)).item
    assert (item.series.market_c, item.cst_id_n_i, item.ex_customer_s) == (105, 101, "101")
    assert len((await segment(1)).item) == len(rig.context.venue.markets)

    await rig.nominate(*range(1, 601))
    first, second = await segment(1, equities), await segment(2, equities)
    assert (first.segment_number_n, second.segment_number_n) == (1, 0)
    assert [each.cst_id_n_i for each in first.item + second.item] == list(range(1, 601))


async def test_a_restarted_proxy_still_has_yesterday_s_bo5s_and_today_s(rig):
    await (await rig.venue.trader("OUCHA1")).buy(10, 29000)
    await rig.venue.set_clock("2027-03-02 10:30")
    entered, purged, *morning = [(await rig.next()).message for _ in range(4)]

    await rig.proxy.aclose()
    await rig.start_proxy()
    monday = about("101")["MQ154"]
    assert broadcasts_in((await rig.ask(monday)).message) == [entered, purged]
    assert broadcasts_in((await rig.ask(replace(monday, yyyymmdd_s=TUESDAY))).message) == morning
