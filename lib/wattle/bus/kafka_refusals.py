"""Finds out why a connection failed. aiokafka reports a refusal as it does an absent broker.

A refusal is named only on a broker's own evidence, because one that is starting or stopping also
drops connections, and that is worth waiting for.
"""

import asyncio
import ssl
from typing import Any

from aiokafka.conn import collect_hosts, create_conn
from aiokafka.errors import (
    IllegalSaslStateError,
    KafkaError,
    SaslAuthenticationFailed,
    UnsupportedSaslMechanismError,
)
from aiokafka.protocol.admin import SaslHandShakeRequest
from aiokafka.protocol.metadata import MetadataRequest

from wattle.bus import kafka_clients as clients
from wattle.bus.kafka_access import AccessError, KafkaAccess

_FAILURES = (OSError, KafkaError)
_CERTIFICATE_ALERTS = ("CERTIFICATE", "UNKNOWN_CA")


async def check_access(servers: str, access: KafkaAccess) -> None:
    """Raises AccessError if one of these brokers is up, and would never do."""
    brokers = [_Broker(host, port, access) for host, port, _ in collect_hosts(servers, False)]
    for cause in await asyncio.gather(*(broker.refusal() for broker in brokers)):
        if cause is not None:
            raise AccessError(f"Kafka at {servers} {cause}")


class _Broker:
    def __init__(self, host: str, port: int, access: KafkaAccess) -> None:
        self._address = host, port
        self._access = access

    async def refusal(self) -> str | None:
        access = self._access
        try:
            await self._ask(MetadataRequest([]), access)
        except SaslAuthenticationFailed:
            return f"refused the user {access.user!r} or its {access.mechanism} password"
        except UnsupportedSaslMechanismError:
            return f"does not offer {access.mechanism}: see --kafka-mechanism"
        except IllegalSaslStateError:
            return "takes no password on this port: leave out --kafka-user"
        except ssl.SSLCertVerificationError as error:
            return f"has a certificate that is not trusted ({error.verify_message}): see --kafka-ca"
        except (ConnectionRefusedError, TimeoutError):
            return None
        except _FAILURES as error:
            return await self._why_dropped(error.__cause__ or error)
        return None

    async def _why_dropped(self, error: BaseException) -> str | None:
        """These questions carry no password, so it is safe to ask them with or without TLS."""
        access = self._access
        if isinstance(error, ssl.SSLError) and any(
            word in str(error.reason) for word in _CERTIFICATE_ALERTS
        ):
            return "wants a client certificate that it trusts: see --kafka-cert"
        if access.user is None and await self._wants_password():
            return "wants a password: see --kafka-user"
        if await self._answers(KafkaAccess(tls=not access.encrypted)) and not await self._answers(
            KafkaAccess(access.tls, access.files)
        ):
            if access.encrypted:
                return "has no TLS on this port: leave out --kafka-tls and its files"
            return "wants TLS: see --kafka-tls and --kafka-ca"
        return None

    async def _wants_password(self) -> bool:
        try:
            answer = await self._ask(SaslHandShakeRequest(self._access.mechanism), self._access)
        except _FAILURES:
            return False
        return bool(answer.error_code != IllegalSaslStateError.errno)

    async def _answers(self, access: KafkaAccess) -> bool:
        try:
            (await self._connect(access)).close()
        except _FAILURES as error:
            return isinstance(error, ssl.SSLCertVerificationError)
        return True

    async def _ask(self, request: object, access: KafkaAccess) -> Any:
        connection = await self._connect(access)
        try:
            return await connection.send(request)
        finally:
            connection.close()

    async def _connect(self, access: KafkaAccess) -> Any:
        return await create_conn(*self._address, **clients.connection_options(access))
