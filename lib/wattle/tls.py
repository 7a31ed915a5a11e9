"""The files that TLS needs, read so that a wrong one is named before anything connects."""

import ssl
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn

from wattle.errors import WattleError

MAX_PEM_BYTES = 1024 * 1024


@dataclass(frozen=True)
class Trust:
    """What a client expects of a server's certificate."""

    ca: Path | None = None
    """None trusts the public authorities."""
    name: str | None = None
    """The name in it, if that is not the one connected to, as through a tunnel."""


@dataclass(frozen=True)
class Tls:
    """PEM files. With none, there is no TLS."""

    cert: Path | None = None
    """Our certificate, and then any that lie between it and its authority."""
    key: Path | None = None
    ca: Path | None = None
    """The authorities that we trust."""

    @property
    def on(self) -> bool:
        return self.cert is not None or self.ca is not None

    @property
    def trust(self) -> Trust | None:
        return Trust(self.ca) if self.on else None

    def check(self, flag: str) -> None:
        """`flag` starts the names of the three flags, such as --tls."""
        if (self.cert is None) != (self.key is None):
            raise WattleError(f"{flag}-cert and {flag}-key go together")
        if self.on:
            self.client_context()

    def client_context(self) -> ssl.SSLContext:
        """Checks the server's name. Without `ca`, it trusts the system's authorities."""
        trusted = None if self.ca is None else read_certificates(self.ca).decode("ascii", "ignore")
        return self._with_identity(ssl.create_default_context(cadata=trusted))

    def server_context(self) -> ssl.SSLContext:
        return self._with_identity(ssl.create_default_context(ssl.Purpose.CLIENT_AUTH))

    def _with_identity(self, context: ssl.SSLContext) -> ssl.SSLContext:
        if self.cert is None or self.key is None:
            return context
        read_certificates(self.cert)
        read_pem(self.key)
        try:
            context.load_cert_chain(self.cert, self.key, password=self._refuse_passphrase)
        except ssl.SSLError:
            raise WattleError(f"{self.key} is not the PEM private key of {self.cert}") from None
        return context

    def _refuse_passphrase(self) -> NoReturn:
        """OpenSSL would ask for it at the terminal."""
        raise WattleError(f"{self.key} has a passphrase: give a key without one")


def read_pem(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_PEM_BYTES + 1)
    except OSError as error:
        raise WattleError(f"cannot read {path}: {error.strerror}") from None
    if len(content) > MAX_PEM_BYTES:
        raise WattleError(f"{path} is over {MAX_PEM_BYTES:,} bytes, too large for a PEM file")
    return content


def read_certificates(path: Path) -> bytes:
    content = read_pem(path)
    try:
        probe = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        probe.load_verify_locations(cadata=content.decode("ascii", "ignore"))
    except (ssl.SSLError, ValueError):
        raise WattleError(f"{path} holds no PEM certificate") from None
    return content
