"""The steps of each trade report in section 14.1 of ASX's manual, as clients see them."""

import pytest

from tests.gateway_oi.support import BUY, SELL, opened
from tests.gateway_oi.test_transactions import FIRM_A, FIRM_B, crossing, one_side
from tests.oi.firm.desk import MONDAY
from tests.oi.firm.test_reports import CROSSING, SPECIAL_CROSSING
from tests.support.venue import PATIENCE
from tests.tradehandler.test_reports import PENDING
from wattle.protocols.oi import reports, trades
from wattle.protocols.oi.codes import TradeType, YesNo
from wattle.protocols.oi.order_events import QueryOrderBroadcast
from wattle.protocols.oi.shared import AsxExchangeInfo, MessageType

BLOCK = 5_000_000


@pytest.fixture
async def venue(tmp_path):
    async with opened(tmp_path) as venue:
        yield venue


async def told(client, deals=1):
    """The CB15s and CB16s that come next, up to so many CB16s."""
    found = {"CB15": [], "CB16": []}
    while len(found["CB16"]) < deals:
        event = await client.receive(PATIENCE)
        if event.code in found:
            found[event.code].append(event.decode().sub_items)
    return found["CB15"], found["CB16"]


async def bo5s(client):
    """How many the firm has been sent today. The answer's first item is its cursor."""
    answer = await client.query(QueryOrderBroadcast(instance_c=1, yyyymmdd_s=MONDAY))
    return len(answer.decode().items) - 1


async def pending(client):
    return [slip(item) for item in (await client.query(PENDING)).decode().items]


def sides(own):
    return [each[0].bought_or_sold_c for each in own]


def slip(public):
    return public.require(trades.ClDealAsx).trade_slip_number_i


def size(public):
    return public[0].deal_quantity_i, public[0].deal_price_i


async def notify(venue, client):
    initial = AsxExchangeInfo(initial_trd_report_c=YesNo.YES)
    terms = {"ext_t_state_c": SPECIAL_CROSSING, "mp_quantity_i": BLOCK}
    await client.transact(crossing(venue.tst1, overlay=initial, **terms))
    return await told(client)


def finish(code, placeholder):
    kind = MessageType.of(code)
    return reports.InitialTradeReportTrans(transaction_type=kind, ext_seq_nbr_i=slip(placeholder))


async def test_one_sided_reports(venue):
    a, b, other = [await venue.listener(user) for user in ("OIA1", "OIB1", "OIMM")]
    await a.transact(one_side(venue.tst1, BUY, FIRM_B))
    assert (await bo5s(a), await bo5s(b)) == (1, 0)
    await b.transact(one_side(venue.tst1, SELL, FIRM_A))
    assert (await bo5s(a), await bo5s(b), await bo5s(other)) == (2, 1, 0)

    heard = [await told(client) for client in (a, b, other)]
    assert [sides(own) for own, _ in heard] == [[BUY], [SELL], []]
    assert [size(public) for _, (public,) in heard] == [(10, 3000)] * 3
    assert heard[0][0][0][0].deal_source_c == 3


async def test_a_crossing(venue):
    a = await venue.listener()
    await a.transact(crossing(venue.tst1, ext_t_state_c=CROSSING))
    own, (public,) = await told(a)
    assert (await bo5s(a), sides(own), size(public)) == (1, [BUY, SELL], (10, 3000))
    assert [side.deal_source_c for side in public.all(trades.ClTradeAnonymousAsx)] == [5, 5]


async def test_an_initial_report_and_then_the_delayed_one(venue):
    a, other = await venue.listener(), await venue.listener("OIB1")
    own, (placeholder,) = await notify(venue, a)
    assert (await bo5s(a), sides(own), size(placeholder)) == (1, [BUY, SELL], (0, 0))
    assert [each[0].trade_quantity_i for each in own] == [BLOCK, BLOCK]
    assert await told(other) == ([], [placeholder])
    assert (await pending(a), await pending(other)) == ([slip(placeholder)], [])

    await a.transact(finish("CC86", placeholder))
    own, (reversal, real) = await told(a, deals=2)
    assert (await bo5s(a), sides(own)) == (1, [BUY, SELL])
    assert (slip(reversal), size(reversal)) == (slip(placeholder), (0, 0))
    assert reversal.all(trades.ClTradeAnonymousAsx) == placeholder.all(trades.ClTradeAnonymousAsx)
    assert reversal.require(trades.ClTradeCancelAsx).trade_type_c == TradeType.REVERSING
    assert (slip(real), size(real)) == (slip(placeholder) + 1, (BLOCK, 3000))
    assert await told(other, deals=2) == ([], [reversal, real])
    assert await pending(a) == []


async def test_an_initial_report_that_is_cancelled(venue):
    a = await venue.listener()
    _, (placeholder,) = await notify(venue, a)
    await a.transact(finish("CC87", placeholder))
    own, (reversal,) = await told(a)
    assert [each[0].trade_type_c for each in own] == [TradeType.REVERSING] * 2
    assert (slip(reversal), size(reversal)) == (slip(placeholder), (0, 0))
    assert await pending(a) == []
