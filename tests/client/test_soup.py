import asyncio
import socket

import pytest

from tests.client.scripted import HOST, SESSION, TIMEOUT, drain
from wattle.client import (
    BacklogError,
    ClosedError,
    ConnectError,
    ConnectionLostError,
    Limits,
    LoginRejectedError,
    SessionEndedError,
    SoupClient,
    TimedOutError,
)
from wattle.protocols import soup
from wattle.protocols.errors import ProtocolError


def connect(server, **options):
    return asyncio.create_task(SoupClient.connect(HOST, server.port, "USER", "secret", **options))


async def logged_in(server, **limits):
    connecting = connect(server, limits=Limits(**limits))
    peer = await server.accept()
    return await connecting, peer


async def test_login_resumes_where_the_server_says(server):
    connecting = connect(server, session=SESSION, sequence=99)
    peer = await server.accept(sequence=7)
    client = await connecting
    assert peer.login == soup.LoginRequest(
        username="USER", password="secret", requested_session=SESSION, requested_sequence_number=99
    )
    assert (client.session, client.next_sequence) == (SESSION, 7)


async def test_only_messages_taken_by_the_caller_advance_the_sequence(server):
    client, peer = await logged_in(server)
    peer.send(soup.ServerHeartbeat(), soup.Debug("hi"), *[soup.SequencedData(b"x")] * 3)
    assert await client.receive(TIMEOUT) == b"x"
    assert client.next_sequence == 2


async def test_a_refused_connection_names_the_address():
    with socket.socket() as unheard:
        unheard.bind((HOST, 0))
        port = unheard.getsockname()[1]
        with pytest.raises(ConnectError, match=f"{HOST}:{port}: Connection refused"):
            await SoupClient.connect(HOST, port, "USER", "secret")


@pytest.mark.parametrize(("code", "words"), [("A", "password"), ("S", "session"), ("?", "'\\?'")])
async def test_a_rejected_login_gives_its_reason(server, code, words):
    connecting = connect(server)
    (await server.next_login()).send(soup.LoginRejected(reject_reason_code=code))
    with pytest.raises(LoginRejectedError, match=words) as caught:
        await connecting
    assert caught.value.reason == code


async def test_an_unanswered_login_times_out(server):
    with pytest.raises(ConnectError, match="did not answer"):
        await connect(server, limits=Limits(response_timeout=0.05))


async def test_a_cancelled_login_leaves_no_connection_open(server):
    connecting = connect(server)
    peer = await server.next_login()
    connecting.cancel()
    assert await peer.read() is None


async def test_data_before_acceptance_is_an_error(server):
    connecting = connect(server)
    (await server.next_login()).send(soup.SequencedData(b"x"))
    with pytest.raises(ProtocolError, match="out of turn"):
        await connecting


async def test_an_idle_client_keeps_sending_heartbeats(server):
    _, peer = await logged_in(server, heartbeat_interval=0.01)
    assert [await peer.read(heartbeats=True) for _ in range(3)] == [soup.ClientHeartbeat()] * 3


async def test_a_silent_server_is_given_up(server):
    client, _ = await logged_in(server, heartbeat_interval=0.01, silence_timeout=0.05)
    with pytest.raises(ConnectionLostError, match="sent nothing"):
        await client.receive(TIMEOUT)


async def test_end_of_session_ends_iteration_after_the_last_message(server):
    client, peer = await logged_in(server)
    peer.send(soup.SequencedData(b"last"), soup.EndOfSession())
    assert await drain(client) == [b"last"]
    with pytest.raises(SessionEndedError):
        await client.send(b"late")


@pytest.mark.parametrize(
    ("tail", "error"),
    [(b"\x00\x09Scut", ConnectionLostError), (b"\x00\x00", ProtocolError)],
)
async def test_a_failure_comes_after_the_messages_before_it(server, tail, error):
    client, peer = await logged_in(server)
    peer.writer.write(soup.sequenced(b"good") + tail)
    peer.hang_up()
    assert await client.receive(TIMEOUT) == b"good"
    with pytest.raises(error):
        await drain(client)


async def test_a_timeout_loses_nothing(server):
    client, peer = await logged_in(server)
    with pytest.raises(TimedOutError):
        await client.receive(0.01)
    peer.send(soup.SequencedData(b"x"))
    assert await client.receive(TIMEOUT) == b"x"


async def test_closing_logs_out_and_keeps_the_last_answers(server):
    client, peer = await logged_in(server)
    await client.send(b"1")
    await client.send(b"2")
    closing = asyncio.create_task(client.close())
    assert [await peer.read() for _ in range(3)] == [
        soup.UnsequencedData(b"1"),
        soup.UnsequencedData(b"2"),
        soup.LogoutRequest(),
    ]
    peer.send(soup.SequencedData(b"answer"))
    peer.hang_up()
    await closing
    await client.close()
    assert await drain(client) == [b"answer"]
    with pytest.raises(ClosedError):
        await client.send(b"late")


async def test_a_failing_program_does_not_log_out(server):
    client, peer = await logged_in(server)
    with pytest.raises(ZeroDivisionError):
        async with client:
            raise ZeroDivisionError
    assert await peer.read() is None


async def test_a_slow_reader_pauses_the_stream_and_misses_nothing(server):
    client, peer = await logged_in(server, max_unread=10)
    payloads = [b"%1000d" % number for number in range(2000)]
    peer.send(*map(soup.SequencedData, payloads), soup.EndOfSession())
    assert await drain(client) == payloads


async def test_two_full_buffers_are_an_error_and_not_a_deadlock(server):
    client, peer = await logged_in(server, max_unread=1)
    peer.send(soup.SequencedData(b"unread"))
    with pytest.raises(BacklogError):
        async with asyncio.timeout(TIMEOUT):
            for _ in range(2000):
                await client.send(bytes(60_000))
    assert await client.receive() == b"unread"
