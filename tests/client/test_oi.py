import asyncio
import socket

import pytest

from tests.sdk.gateway import EP0, EVENT_TYPES, ORDER_ID, PASSWORD, PERMISSIONS, Gateway, numbered
from wattle.client import (
    BroadcastsLostError,
    ClosedError,
    ConnectError,
    ConnectionLostError,
    Limits,
    LoggedOutError,
    OiClient,
    RefusedError,
    TimedOutError,
)
from wattle.client.oi import Subscription
from wattle.protocols.errors import ProtocolError
from wattle.protocols.oi import framing, markets, status, trades
from wattle.protocols.oi.api import InfoObject, OptionValue, Status
from wattle.protocols.oi.entries import Facility

PATIENT = Limits(response_timeout=60)


@pytest.fixture
async def gateway():
    async with Gateway() as gateway:
        yield gateway


def connect(gateway, user="OIA1", password=PASSWORD, limits=PATIENT, **options):
    return OiClient.connect("127.0.0.1", gateway.port, user, password, limits=limits, **options)


@pytest.fixture
async def oi(gateway):
    async with await connect(gateway) as client:
        yield client


def tell(client, command):
    return client.transact(command.encode(), Facility.EP0)


async def test_a_session_from_login_to_logout(gateway):
    async with await connect(gateway, "2028") as oi:
        assert (oi.login_status, oi.event_types) == (Status.PWD_IMPEND_EXP, EVENT_TYPES)
        await oi.change_password(PASSWORD, "Banksia#456")
        reply = await oi.transact(status.ApplicationStatus(application_status_i=1))
        assert (reply.txstat, reply.order_id) == (4, ORDER_ID)
        assert await oi.permissions() == PERMISSIONS
        assert await oi.explain(-110023) == "closed"
    await oi.close()
    assert len(gateway.frames(framing.Logout)) == 1
    with pytest.raises(ClosedError):
        await tell(oi, "echo")


async def test_a_program_that_fails_does_not_log_out(gateway):
    with pytest.raises(KeyError):
        async with await connect(gateway):
            raise KeyError
    assert gateway.frames(framing.Logout) == []


async def test_a_login_is_refused_unless_forced(gateway):
    with pytest.raises(RefusedError, match=r"already logged in \(cstatus -2035\)"):
        await connect(gateway, "-2035")
    async with await connect(gateway, "-2035", forced=True) as oi:
        assert oi.login_status == Status.SUCCESS


async def test_a_port_with_no_gateway():
    with socket.socket() as unheard, pytest.raises(ConnectError, match="Connection refused"):
        unheard.bind(("127.0.0.1", 0))
        await OiClient.connect(*unheard.getsockname(), "OIA1", PASSWORD)


async def test_a_refusal_names_its_codes(oi):
    with pytest.raises(RefusedError, match="txstat -110023 GEN_CDC_INT_CLOSED") as caught:
        await tell(oi, "status -12 -110023")
    assert (caught.value.cstatus, caught.value.txstat) == (Status.TX_ABORTED, -110023)


async def test_the_catalogue_routes_and_decodes(gateway, oi):
    expected = trades.AnswerClInstance(instance_next_c=1)
    gateway.answers = [expected.encode()]
    assert (await oi.query(trades.QueryClInstance())).decode() == expected
    await oi.query(trades.ClQueryDealVar(), Facility.EP5)
    assert [query.facility for query in gateway.frames(framing.Query)] == [EP0 + 7, EP0 + 5]

    heartbeat = status.InfoHeartbeat(heartbeat_interval_c=5)
    await tell(oi, f"broadcast {heartbeat.encode().hex()}")
    event = await oi.receive()
    assert (event.code, event.decode()) == ("BI9", heartbeat)


async def test_every_segment_is_fetched(gateway, oi):
    gateway.answers = [markets.AnswerMarket(segment_number_n=n).encode() for n in (1, 2, 0)]
    answers = await oi.query_all(markets.QueryMarket(segment_number_n=1))
    assert [answer.request for answer in answers] == [
        markets.QueryMarket(segment_number_n=n).encode() for n in (1, 2, 3)
    ]


async def test_answers_that_go_in_a_circle_are_an_error(gateway, oi):
    gateway.answers = [markets.AnswerMarket(segment_number_n=1).encode()] * 3
    with pytest.raises(ProtocolError, match="DQ7 do not come to an end"):
        await oi.query_all(markets.QueryMarket(segment_number_n=1))


async def test_many_tasks_each_get_their_own_answer(gateway):
    async with await connect(gateway, compression=OptionValue.ENABLE) as oi:
        queries = [f"echo {n:0200}".encode() for n in range(600)]
        answers = await asyncio.gather(*(oi.query(query, Facility.EP0) for query in queries))
    assert [answer.data for answer in answers] == queries
    assert gateway.compressed_frames == len(queries)


async def test_a_late_reply_is_not_taken_for_the_next(oi):
    abandoned = asyncio.create_task(tell(oi, "hold"))
    await oi.receive()
    abandoned.cancel()
    assert (await tell(oi, "release")).cstatus == Status.SUCCESS


async def test_a_server_that_never_answers_cannot_be_connected_to():
    with socket.create_server(("127.0.0.1", 0)) as mute, pytest.raises(ConnectError):
        limits = Limits(response_timeout=0.05)
        await OiClient.connect(*mute.getsockname(), "OIA1", PASSWORD, limits=limits)


async def test_filters_stand_or_fall_alone(gateway, oi):
    allowed, forbidden = InfoObject.general("BI9"), InfoObject.instrument_class("BO15")
    held = await oi.subscribe_to(allowed, forbidden)
    assert held == [Subscription(1, Status.SUCCESS), Subscription(0, Status.NOTAUTH)]
    with pytest.raises(RefusedError, match="Not authorised"):
        await oi.subscribe_to(forbidden)
    await oi.unsubscribe_from(held[:1])
    await oi.unsubscribe_from([])
    await oi.subscribe(990)
    await oi.unsubscribe(990)
    cleared = [(each.event_type, each.handles) for each in gateway.frames(framing.Unsubscribe)]
    assert cleared == [(1, (1,)), (990, ())]


async def test_the_gateways_loss_is_reported_in_its_place(oi):
    with pytest.raises(TimedOutError):
        await oi.receive(timeout=0.01)
    for command in ("burst 1 1 4", "lose", "burst 990 1 4"):
        await tell(oi, command)
    assert (await oi.receive()).event_type == 1
    with pytest.raises(BroadcastsLostError):
        await oi.receive()
    assert (await oi.receive()).event_type == 990


async def test_a_full_buffer_drops_its_oldest_and_replies_still_come(gateway):
    async with await connect(gateway, limits=Limits(response_timeout=60, max_unread=2)) as oi:
        await tell(oi, "burst 1 5 4")
        with pytest.raises(BroadcastsLostError):
            await oi.receive()
    assert [event.data async for event in oi] == [numbered(3, 4), numbered(4, 4)]


async def test_a_goodbye_comes_after_the_broadcasts_before_it(oi):
    await tell(oi, "burst 1 2 4")
    with pytest.raises(LoggedOutError, match="logged in elsewhere"):
        await tell(oi, "goodbye 1")
    assert [event.code async for event in oi] == ["BO0", "BO1"]


@pytest.mark.parametrize(
    ("command", "error"), [("hangup", ConnectionLostError), ("bad bomb", ProtocolError)]
)
async def test_a_broken_connection_fails_every_call(oi, command, error):
    with pytest.raises(error):
        await tell(oi, command)
    with pytest.raises(error):
        await oi.receive()


async def test_a_silent_gateway_is_lost(gateway):
    gateway.terms = {"heartbeat_interval_ms": 5, "silence_limit_ms": 50}
    with pytest.raises(ConnectionLostError, match="sent nothing"):
        await (await connect(gateway)).receive()


@pytest.mark.parametrize("keep_alive", [True, False])
async def test_heartbeats_own_up_to_idleness_only_if_asked(gateway, keep_alive):
    gateway.terms["heartbeat_interval_ms"] = 1
    async with await connect(gateway, keep_alive=keep_alive):
        gateway.received.clear()
        await gateway.until(lambda: len(gateway.received) >= 20)
        assert gateway.received[-1].active == keep_alive
