"""Makes, starts and stops aiokafka's clients, so that none hangs, leaks or fills the log.

Stopping reaches into aiokafka 0.14, whose own `stop` methods assume that the broker is alive.
"""

import asyncio
import logging
import math
from collections.abc import Awaitable
from contextlib import suppress

from aiokafka import AIOKafkaClient, AIOKafkaConsumer, AIOKafkaProducer

from wattle.bus.interface import MAX_RECORD_BYTES
from wattle.bus.kafka_access import OPEN, KafkaAccess

REQUEST_SECONDS = 5
"""For one connection attempt or one request, after which it may be tried again."""

RETRY_SECONDS = 0.05
FETCH_WAIT_SECONDS = 1
GRACE_SECONDS = 1
"""How long a client may take to finish what it is doing when it is told to stop."""


def quieten() -> None:
    """aiokafka logs every retry as an error. Whatever we cannot ride out becomes a BusError."""
    logger = logging.getLogger("aiokafka")
    if logger.level == logging.NOTSET:
        logger.setLevel(logging.CRITICAL)
    # At DEBUG it logs each request, and PLAIN's holds the password.
    logging.getLogger("aiokafka.conn").setLevel(max(logger.level, logging.INFO))


def new_client(servers: str, access: KafkaAccess = OPEN) -> AIOKafkaClient:
    return AIOKafkaClient(**_options(servers, access))


def new_producer(servers: str, access: KafkaAccess = OPEN) -> AIOKafkaProducer:
    producer = AIOKafkaProducer(
        **_options(servers, access),
        enable_idempotence=True,
        acks="all",
        linger_ms=0,
        max_batch_size=MAX_RECORD_BYTES,
    )
    # Idempotent or not, it would drop a batch whose partition had no leader for REQUEST_SECONDS.
    producer._message_accumulator._batch_ttl = math.inf
    return producer


def new_consumer(servers: str, access: KafkaAccess = OPEN) -> AIOKafkaConsumer:
    return AIOKafkaConsumer(
        **_options(servers, access),
        auto_offset_reset="none",
        enable_auto_commit=False,
        fetch_max_wait_ms=FETCH_WAIT_SECONDS * 1000,
    )


async def start(starting: Awaitable[None]) -> None:
    """A client that is cancelled half-way through its start leaks a connection."""
    task = asyncio.ensure_future(starting)
    try:
        await asyncio.shield(task)
    except asyncio.CancelledError:
        with suppress(Exception):
            await asyncio.wait_for(task, GRACE_SECONDS)
        raise


async def stop_client(client: AIOKafkaClient) -> None:
    _hang_up(client)
    await _with_grace(client.close())


async def stop_producer(producer: AIOKafkaProducer) -> None:
    """Abandon what is undelivered, which `producer.stop` would retry for ever."""
    producer._closed = True
    sender = producer._sender.sender_task
    # The sender takes its first cancellation as a request to finish what is in flight.
    while sender is not None and sender.cancel():
        await asyncio.wait([sender], timeout=RETRY_SECONDS)
    await stop_client(producer.client)


async def stop_consumer(consumer: AIOKafkaConsumer) -> None:
    # Between retries, `consumer.stop` lets a task's cancellation escape and stays connected.
    _hang_up(consumer._client)
    await _with_grace(consumer.stop())
    await stop_client(consumer._client)


def _hang_up(client: AIOKafkaClient) -> None:
    """A polite close waits to send to a peer that has vanished, and on TLS for a long poll too."""
    for connection in client._conns.values():
        if connection._writer is not None:
            connection._writer.transport.abort()


async def _with_grace(stopping: Awaitable[None]) -> None:
    task = asyncio.ensure_future(stopping)
    await asyncio.wait([task], timeout=GRACE_SECONDS)
    task.cancel()
    await asyncio.gather(task, return_exceptions=True)


def connection_options(access: KafkaAccess) -> dict[str, object]:
    transport = "SSL" if access.encrypted else "PLAINTEXT"
    options: dict[str, object] = {
        "client_id": "wattle",
        "request_timeout_ms": REQUEST_SECONDS * 1000,
        "security_protocol": f"SASL_{transport}" if access.user else transport,
        "ssl_context": access.ssl_context,
    }
    if access.user:
        options["sasl_mechanism"] = access.mechanism
        options["sasl_plain_username"] = access.user
        options["sasl_plain_password"] = access.password
    return options


def _options(servers: str, access: KafkaAccess) -> dict[str, object]:
    return connection_options(access) | {
        "bootstrap_servers": servers,
        "retry_backoff_ms": round(RETRY_SECONDS * 1000),
    }
