"""How a process proves itself to Kafka, and checks that it is talking to the right brokers."""

import ssl
from dataclasses import dataclass, field
from functools import cached_property

from wattle.bus.interface import BusError
from wattle.tls import Tls

MECHANISMS = ("SCRAM-SHA-512", "SCRAM-SHA-256", "PLAIN")


class AccessError(BusError):
    """A broker is there, but we or it refused the other. Waiting will not help."""


@dataclass(frozen=True)
class KafkaAccess:
    tls: bool = False
    """Any of `files` turns it on too."""
    files: Tls = field(default_factory=Tls)
    user: str | None = None
    password: str | None = field(default=None, repr=False)
    mechanism: str = MECHANISMS[0]

    @property
    def encrypted(self) -> bool:
        return self.tls or self.files.on

    @cached_property
    def ssl_context(self) -> ssl.SSLContext | None:
        return self.files.client_context() if self.encrypted else None

    def check(self) -> None:
        self.files.check("--kafka")
        if self.mechanism not in MECHANISMS:
            raise AccessError(
                f"--kafka-mechanism is one of {', '.join(MECHANISMS)}, not {self.mechanism!r}"
            )
        if bool(self.user) != bool(self.password):
            raise AccessError("--kafka-user and --kafka-password go together")
        if self.user and self.mechanism == "PLAIN" and not self.encrypted:
            raise AccessError("PLAIN sends the password as it is: add --kafka-tls, or use SCRAM")


OPEN = KafkaAccess()
"""No TLS and no password."""
