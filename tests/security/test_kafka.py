"""TLS and SASL against a real broker, and telling its refusals from its absence."""

import asyncio
import logging
import socket
from contextlib import aclosing
from dataclasses import replace

import pytest
from cryptography.hazmat.primitives import serialization

from tests.security.support import locked
from tests.support.venue import PATIENCE, SERVICES, running, settings_for
from tools.kafka.broker import missing_tool
from tools.kafka.secure import SecureBroker
from wattle.bus import kafka_clients
from wattle.bus.connect import open_bus
from wattle.bus.interface import Log, UnreachableError
from wattle.bus.kafka_access import MECHANISMS, OPEN, AccessError, KafkaAccess
from wattle.bus.kafka_refusals import check_access
from wattle.tls import Tls

pytestmark = pytest.mark.kafka

USER, SECRET = "wattle", "kafka-secret"


@pytest.fixture(scope="module")
def broker(tmp_path_factory, ours):
    if reason := missing_tool():
        pytest.skip(reason)
    folder = tmp_path_factory.mktemp("secure-kafka")
    key = serialization.load_pem_private_key(ours.tls.key.read_bytes(), None).private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    (folder / "identity.pem").write_bytes(key + ours.tls.cert.read_bytes())
    broker = SecureBroker(folder, folder / "identity.pem", ours.ca, USER, SECRET)
    broker.start()
    yield broker
    broker.kill()


@pytest.fixture
def sasl(ours):
    return KafkaAccess(files=Tls(ca=ours.ca), user=USER, password=SECRET)


def connect(port, access, host="127.0.0.1"):
    return open_bus(f"kafka://{host}:{port}", data=None, name="secure", access=access)


async def round_trip(bus, data):
    try:
        await bus.create("notes", 1)
        position = await bus.append(Log("notes"), data)
        async with aclosing(bus.read(Log("notes"), position)) as runs:
            return (await anext(runs))[0].data
    finally:
        await bus.close()


@pytest.mark.parametrize("mechanism", MECHANISMS)
async def test_each_mechanism_works_and_logs_no_password(broker, sasl, mechanism, caplog):
    caplog.set_level(logging.DEBUG, "aiokafka")
    bus = await connect(broker.sasl_port, replace(sasl, mechanism=mechanism))
    assert await round_trip(bus, mechanism.encode()) == mechanism.encode()
    assert f"Authenticated as {USER} via {mechanism}" in caplog.text
    assert SECRET not in caplog.text


async def test_stopping_does_not_wait_for_a_long_poll(broker, sasl, monkeypatch):
    monkeypatch.setattr(kafka_clients, "FETCH_WAIT_SECONDS", 600)
    monkeypatch.setattr(kafka_clients, "REQUEST_SECONDS", 900)
    monkeypatch.setattr(kafka_clients, "GRACE_SECONDS", 900)
    async with asyncio.timeout(PATIENCE):
        assert await round_trip(await connect(broker.sasl_port, sasl), b"last") == b"last"


async def test_a_client_certificate_serves_in_place_of_a_password(broker, ours):
    bus = await connect(broker.mutual_port, KafkaAccess(files=ours.tls))
    assert await round_trip(bus, b"mutual") == b"mutual"


async def test_a_venue_trades_over_sasl_and_tls(broker, sasl, tmp_path):
    address = f"kafka://127.0.0.1:{broker.sasl_port}"
    async with locked(tmp_path, SERVICES[1:], bus=address, kafka=sasl) as venue:
        await (await venue.trader("OUCHA1", "B")).enter(100, "3.00")
        await (await venue.trader("OUCHB1", "S")).enter(30, "3.00")
        assert [order.executed for order in (await venue.reader.book("TST1")).bids] == [30]
        assert SECRET not in str(await venue.reader.status())


async def test_each_refusal_is_named(broker, sasl, ours, theirs):
    trusting = KafkaAccess(files=Tls(ca=ours.ca))
    stranger = KafkaAccess(files=replace(theirs.tls, ca=ours.ca))
    wrong = [replace(sasl, password="wrong-secret", mechanism=each) for each in MECHANISMS]
    cases = [
        *((broker.sasl_port, each, "refused the user 'wattle'") for each in wrong),
        (broker.sasl_port, replace(sasl, files=Tls(ca=theirs.ca)), "not trusted.*--kafka-ca"),
        (broker.sasl_port, replace(sasl, tls=True, files=Tls()), "not trusted.*--kafka-ca"),
        (broker.sasl_port, trusting, "wants a password"),
        (broker.sasl_port, OPEN, "wants TLS"),
        (broker.mutual_port, trusting, "wants a client certificate"),
        (broker.mutual_port, stranger, "wants a client certificate"),
        (broker.port, sasl, "has no TLS"),
        (broker.port, replace(sasl, files=Tls()), "takes no password"),
    ]
    for port, access, words in cases:
        with pytest.raises(AccessError, match=words) as caught:
            await connect(port, access)
        assert "secret" not in str(caught.value)
    with pytest.raises(AccessError, match="not valid for 'localhost'"):
        await connect(broker.sasl_port, sasl, "localhost")
    with pytest.raises(AccessError, match="does not offer SCRAM-SHA-1"):
        await check_access(f"127.0.0.1:{broker.sasl_port}", replace(sasl, mechanism="SCRAM-SHA-1"))


async def test_a_service_does_not_wait_for_a_broker_that_refuses_it(broker, sasl, tmp_path):
    address = f"kafka://127.0.0.1:{broker.sasl_port}"
    settings = settings_for(tmp_path, address, kafka=replace(sasl, password="wrong"))
    with pytest.raises(AccessError, match="refused the user"):
        async with asyncio.timeout(PATIENCE), running(settings, []):
            pass


async def test_a_broker_that_is_not_up_yet_is_no_refusal(sasl):
    with socket.socket() as closed, pytest.raises(UnreachableError):
        closed.bind(("127.0.0.1", 0))
        await connect(closed.getsockname()[1], sasl)
    # As a load balancer does while it has nobody behind it.
    async with await asyncio.start_server(lambda _, writer: writer.close(), "127.0.0.1") as server:
        for access in (sasl, OPEN):
            with pytest.raises(UnreachableError):
                await connect(server.sockets[0].getsockname()[1], access)
