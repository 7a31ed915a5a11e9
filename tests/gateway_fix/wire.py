"""A FIX client that does nothing by itself, and short ways to say what it sends and gets."""

import time

import pytest

from tests.support.venue import PATIENCE
from tests.support.waiting import until
from wattle.client import ConnectionLostError, FixClient, FixSession, Limits, LogonRefusedError
from wattle.protocols.fix import frame, tags
from wattle.protocols.fix.values import format_timestamp
from wattle.runtime.settings import LOOPBACK
from wattle.venue.users import DEMO_PASSWORD

PATIENT = Limits(response_timeout=PATIENCE)
ORDER = "11=A|1=ABC1|581=1|55=IRM7|54=1|38=1|40=2|44=96.30|60=20270228-23:30:00|"
NO_789 = {tags.NEXT_EXPECTED_MSG_SEQ_NUM: None}


def raw(msg_type, seq_num, body="", *, sender="ABCO1", target="ASX", sent=None):
    """`|` stands for SOH."""
    header = f"35={msg_type}|49={sender}|56={target}|34={seq_num}|52={sent or now()}|"
    return frame((header + body).replace("|", "\x01").encode("latin-1"))


def now():
    return format_timestamp(time.time_ns())


def again():
    """The header fields of a message that is being resent."""
    return "43=Y|122=20200101-00:00:00|"


def brief(message, *wanted):
    """Its type and number, and those of the wanted tags that it has."""
    shown = (f" {tag}={message[tag]}" for tag in wanted if tag in message)
    return f"{message.msg_type} #{message.seq_num}{''.join(shown)}"


async def dial(venue, session=None, manual=True):
    session = session or FixSession("ABCO1")
    return await FixClient.open(LOOPBACK, venue.ports.fix, session, manual=manual, limits=PATIENT)


async def logged_on(venue, session=None, password=DEMO_PASSWORD, manual=True, **options):
    client = await dial(venue, session, manual)
    client.welcome = await client.logon(password, **options)
    return client


async def refusal(venue, session=None, password=DEMO_PASSWORD, **options):
    """The status with which a Logon is refused."""
    client = await dial(venue, session)
    with pytest.raises(LogonRefusedError) as refused:
        await client.logon(password, **options)
    assert await until_closed(client) == []
    return refused.value.status


async def take(client, count, *wanted):
    return [brief(await client.receive(PATIENCE), *wanted) for _ in range(count)]


async def until_closed(client, *wanted):
    messages = []
    with pytest.raises(ConnectionLostError):
        while True:
            messages.append(brief(await client.receive(PATIENCE), *wanted))
    return messages


async def hang_up(venue, client):
    """With no Logout. Returns once the engine knows."""

    async def gone():
        users = await venue.admin.users()
        return not any(each.logged_in for each in users if each.name == client.session.user)

    client.abort()
    await until(gone)
