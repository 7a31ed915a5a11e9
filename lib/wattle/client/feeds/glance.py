"""Glance's login, and a snapshot of ASX 24's books."""

from wattle.client.errors import LoginRejectedError
from wattle.client.feeds.address import FeedAddress
from wattle.client.feeds.following import Snapshot, read_snapshot
from wattle.client.feeds.mdp_book import MdpBooks
from wattle.client.limits import DEFAULT_LIMITS, Limits
from wattle.client.soup import SoupClient
from wattle.protocols import glance, mdp, soup
from wattle.protocols.errors import ProtocolError


async def glance_snapshot(
    address: FeedAddress,
    member: str,
    username: str,
    password: str,
    *,
    limits: Limits = DEFAULT_LIMITS,
) -> Snapshot[MdpBooks]:
    """Log in to Glance, read the whole snapshot, and leave."""
    login = glance.LoginRequest(member=member, username=username, password=password)
    source = await log_in(address.host, address.glimpse_port, login, limits)
    return await read_snapshot(source, mdp.decode, mdp.SnapshotComplete, MdpBooks(), limits)


async def log_in(host: str, port: int, login: glance.LoginRequest, limits: Limits) -> SoupClient:
    return await SoupClient.log_in(host, port, glance.encode(login), _as_stock, limits)


def _as_stock(data: bytes) -> soup.ServerPacket:
    packet = glance.decode_from_server(data)
    if isinstance(packet, glance.LoginAccepted):
        return soup.LoginAccepted(session=packet.session_id, sequence_number=packet.sequence_number)
    if isinstance(packet, glance.LoginRejected):
        raise LoginRejectedError(packet.reject_reason_code)  # It can also end a login.
    if isinstance(packet, glance.PasswordChangeResponse):
        raise ProtocolError("Glance answered a password change that was not asked for")
    return packet
