"""Certificates, and a small venue with every lock on."""

from contextlib import asynccontextmanager
from pathlib import Path

import trustme

from tests.admin.support import operated
from tests.support.venue import settings_for
from wattle.client.admin import AdminClient
from wattle.tls import Tls

SMALL = Path(__file__).parents[1] / "support" / "small.toml"
OPERATOR, READER, PASSWORD = "operator-token", "reader-token", "Banksia#42"


class Authority:
    """It has signed one certificate, for 127.0.0.1 and wattle.test."""

    def __init__(self, folder):
        authority = trustme.CA()
        issued = authority.issue_cert("127.0.0.1", "wattle.test")
        self.tls = Tls(folder / "tls.crt", folder / "tls.key", folder / "ca.crt")
        self.ca = self.tls.ca
        authority.cert_pem.write_to_path(self.ca)
        issued.cert_chain_pems[0].write_to_path(self.tls.cert)
        issued.private_key_pem.write_to_path(self.tls.key)


@asynccontextmanager
async def locked(folder, services, **changes):
    tokens = {"admin_token": OPERATOR, "read_token": READER}
    settings = settings_for(folder, **{"venue": SMALL, "speed": 0} | tokens | changes)
    async with operated(settings, services) as venue:
        venue.address = f"127.0.0.1:{settings.ports.admin}"
        async with AdminClient(venue.address, READER, settings.tls.trust) as venue.reader:
            yield venue
