"""What a client may ask of the gateway itself."""

import struct
from datetime import UTC
from importlib.metadata import version

from wattle.protocols.oi import api
from wattle.protocols.oi.api import EventType, Info, Status
from wattle.protocols.oi.entries import EP0_NUMBER
from wattle.protocols.oi.txstat import TxStat
from wattle.runtime.passwords import days_left
from wattle.venue.calendar import sydney
from wattle.venue.rejects import Reject
from wattle_gateway_oi.audience import Listener
from wattle_gateway_oi.bandwidth import Meter
from wattle_gateway_oi.gateway import Gateway
from wattle_gateway_oi.refusals import Refusal

_NUMBER = struct.Struct("<i")
_VERSION_SIZE = 128

_TEXTS = {
    **{code.value: code.name for code in TxStat},
    **{code.value: code.name.replace("_", " ").capitalize() for code in Reject},
    **{status.value: status.text for status in Status if status <= 0},  # None for the positive.
}


def explain(code: int) -> bytes:
    if code not in _TEXTS:
        raise Refusal(Status.NOT_FOUND)
    return _TEXTS[code].encode()


async def look_up(gateway: Gateway, listener: Listener, meter: Meter, subject: int) -> bytes:
    profile = listener.user.profile
    match subject:
        case Info.USERCODE:
            return gateway.names.trading_code(profile.participant, profile.name).encode()
        case Info.FACTYP_E0:
            return _NUMBER.pack(EP0_NUMBER)
        case Info.OMEXVERSION:
            return f"Wattle {version('wattle-exchange')}".encode().ljust(_VERSION_SIZE, b"\0")
        case Info.BANDWIDTH:
            return meter.encode()
        case Info.OMEXEXCHNAME:
            return b"ASX\0"
        case Info.OMEXEXCHCODE:
            return _NUMBER.pack(gateway.names.catalogue.venue.exchange.number)
        case Info.PWD_EXPIRATION:
            if (days := days_left(listener.user)) is None:
                raise Refusal(Status.NOT_APPLICABLE)
            return _NUMBER.pack(days)
        case Info.TIME_UTC | Info.TIME_LOCAL:
            await gateway.clock.catch_up()
            now = sydney(gateway.clock.now())
            return api.encode_time_info(now.astimezone(UTC) if subject == Info.TIME_UTC else now)
        case EventType.SHOW_SUBSCR:
            return api.encode_permissions(map(api.Permission, listener.subscriptions.permitted))
    raise Refusal(Status.NOT_FOUND)
