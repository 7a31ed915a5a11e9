"""500 sessions on one process, one of which never reads, under a flood of bad logins."""

import asyncio
import resource
import socket
import sys
from contextlib import ExitStack
from importlib.resources import files
from itertools import count
from pathlib import Path

import pytest

from tests.support.venue import deployed, settings_for
from wattle.client import FeedClient, glance_snapshot
from wattle.client.limits import Limits
from wattle.errors import WattleError
from wattle.load import flow
from wattle.load.dialect import Target
from wattle.load.ouch import Ouch
from wattle.protocols import ouch
from wattle.protocols.fix import MsgType, tags
from wattle.protocols.oi import codes, orders, vim
from wattle.protocols.oi.series import Series
from wattle.runtime.settings import LOOPBACK
from wattle.runtime.soup_server import MAX_CONNECTIONS
from wattle.venue.prices import CENT, DOLLAR
from wattle.venue.shares import share_listing
from wattle.venue.users import DEMO_PASSWORD

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")

OUCH_USERS = [f"U{n}" for n in range(100)]  # Each on three partitions.
OI_USERS = [f"I{n}" for n in range(75)]
FIX_USERS = [f"F{n}" for n in range(75)]
FEEDS = 49
WAVES = 2
PASSWORD = "Costly#123"
"""Unlike the demo's, it gets a hash of the full cost."""
GUESSES = 150
"""At once, for each of two OUCH users. Together they are more than may wait for a check."""
USUAL_FILE_LIMIT, FILES_NEEDED = 1024, 8192
GLANCE = 5
EXCHANGE = 15
PATIENT = Limits(response_timeout=60, silence_timeout=60)

SHARES = {
    n: share_listing(f"TST{n}", name="", commodity=commodity).series
    for n, commodity in enumerate((5001, 20001, 35001, 50001), start=1)
}
OUCH, OI = "participant = 101", 'participant = 101, protocol = "OI"'
FIX = 'participant = 1001, protocol = "FIX", accounts = ["ABC1"]'


def venue_file():
    users = [
        *((name, OUCH, DEMO_PASSWORD) for name in OUCH_USERS),
        *((name, OI, DEMO_PASSWORD) for name in OI_USERS),
        *((name, FIX, DEMO_PASSWORD) for name in FIX_USERS),
        *((name, OUCH, PASSWORD) for name in ("PREYU1", "PREYU2", "NEWU")),
        *((name, OI, PASSWORD) for name in ("PREYI", "NEWI")),
        *((name, FIX, PASSWORD) for name in ("PREYF", "PREYG", "NEWF", "NEWG")),
    ]
    lines = [f'{name} = {{ {terms}, password = "{password}" }}' for name, terms, password in users]
    demo = files("wattle.venue").joinpath("demo.toml").read_text()
    return demo.replace("[users]", "\n".join(["[users]", *lines]))


@pytest.fixture
async def venue(tmp_path):
    """It starts with the limit on open files that most shells have."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if 0 < hard < FILES_NEEDED:
        pytest.skip(f"it needs {FILES_NEEDED} open files")
    (file := tmp_path / "venue.toml").write_text(venue_file())
    resource.setrlimit(resource.RLIMIT_NOFILE, (USUAL_FILE_LIMIT, hard))
    try:
        async with deployed(settings_for(tmp_path, venue=file, speed=0)) as venue:
            resource.setrlimit(resource.RLIMIT_NOFILE, (FILES_NEEDED, hard))
            yield venue
    finally:
        resource.setrlimit(resource.RLIMIT_NOFILE, (soft, hard))


def peak_mib(venue):
    status = Path(f"/proc/{venue.processes['up'].pid}/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) / 1024


class Crowd:
    """In each round, every session that can trade buys one and sells one."""

    def __init__(self, venue, stack):
        self._venue, self._stack, self._ids = venue, stack, count()

    async def log_in(self):
        venue, options = self._venue, {"limits": PATIENT}
        self.ouch = {
            n: await self._all(venue.ouch(user, n, **options) for user in OUCH_USERS)
            for n in (1, 2, 3)
        }
        self.oi = await self._all(venue.oi(user, **options) for user in OI_USERS)
        self.fix = await self._all(venue.fix(user, **options) for user in FIX_USERS)
        self.feeds = await self._all(
            FeedClient.over_tcp(venue.feed(), user, DEMO_PASSWORD, **options)
            for user in OUCH_USERS[:FEEDS]
        )

    def __len__(self):
        return sum(map(len, (*self.ouch.values(), self.oi, self.fix, self.feeds)))

    async def trade(self):
        await asyncio.gather(
            *(self._on_ouch(each, n) for n, clients in self.ouch.items() for each in clients),
            *map(self._on_oi, self.oi),
            *map(self._on_fix, self.fix),
        )
        await asyncio.gather(*map(self._on_feed, self.feeds))

    async def _all(self, logins):
        clients = await asyncio.gather(*logins)
        for client in clients:
            self._stack.callback(client.abort)
        return clients

    async def _on_ouch(self, client, partition):
        for side in "BS":
            await client.enter(SHARES[partition].book_id, side, 1, 30_000)
        answers = [type(await client.receive()) for _ in range(4)]
        assert answers.count(ouch.OrderAccepted) == answers.count(ouch.OrderExecuted) == 2

    async def _on_oi(self, client):
        for side in (codes.Side.BID, codes.Side.ASK):
            assert (await client.transact(oi_order(side))).order_id

    async def _on_fix(self, client):
        for side in (1, 2):
            order = {
                tags.CL_ORD_ID: next(self._ids),
                tags.ACCOUNT: "ABC1",
                tags.ACCOUNT_TYPE: 1,
                tags.SYMBOL: "XTM7",
                tags.SIDE: side,
                tags.ORDER_QTY: 1,
                tags.ORD_TYPE: 2,
                tags.PRICE: "95.5",
                tags.TRANSACT_TIME: "20270228-23:30:00",
            }
            await client.send(MsgType.NEW_ORDER_SINGLE, order)
        assert sorted([(await client.receive())[tags.EXEC_TYPE] for _ in range(4)]) == list("00FF")

    async def _on_feed(self, feed):
        book = feed.books["TST1"]
        volume = book.volume + len(OUCH_USERS)
        while book.volume < volume:
            await feed.receive()


def oi_order(side):
    basic = orders.BasicOrder(
        premium_i=3000,
        quantity_i=1,
        block_n=codes.Block.ORDINARY,
        time_validity_n=codes.Validity.DAY,
        order_type_c=codes.OrderType.LIMIT,
        bid_or_ask_c=side,
    )
    share = SHARES[2]
    series = Series(EXCHANGE, share.market, share.group, 0, share.commodity)
    return vim.encode_flat(orders.SingleOrderInsert(series=series), [basic])


async def never_read(venue, stack):
    """Earn several times the answers that the buffers between it and the venue can hold."""
    target = Target("TST4", SHARES[4].book_id, 3 * DOLLAR, CENT)
    deaf = Ouch(venue.ports.ouch(4), "OUCHB1", DEMO_PASSWORD, target)
    requests = [deaf.encode(*each) for each in enumerate(flow.generate(5000))]
    sock, loop = stack.enter_context(socket.socket()), asyncio.get_running_loop()
    sock.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
    sock.connect((LOOPBACK, deaf.port))
    sock.setblocking(False)
    await loop.sock_sendall(sock, deaf.login() + deaf.pack(requests, b"NEVERREAD"))
    return len(requests)


def glance(venue, user, password):
    return glance_snapshot(venue.feed(GLANCE), "ABC", user, password, limits=PATIENT)


def guess(venue):
    """Starts wrong passwords and unknown users on every protocol."""
    wrong = {"password": "Wrong#1234", "limits": PATIENT}
    attempts = [venue.ouch(user, 2, **wrong) for user in ("PREYU1", "PREYU2") * GUESSES]
    for _ in range(10):
        attempts += [venue.oi(user, **wrong) for user in ("PREYI", "NOBODY")]
        attempts += [venue.fix(user, **wrong) for user in ("PREYF", "NOBODY")]
        attempts += [glance(venue, user, wrong["password"]) for user in ("PREYG", "NOBODY")]
        attempts.append(venue.ouch("NOBODY", 2, **wrong))
    return [asyncio.create_task(each) for each in attempts]


async def fill_with_silence(venue, stack):
    """More connections to each port than it takes."""
    ports, loop = venue.ports, asyncio.get_running_loop()
    for port in (ports.ouch(1), ports.oi, ports.fix, ports.glimpse(GLANCE)):
        for _ in range(MAX_CONNECTIONS):
            sock = stack.enter_context(socket.socket())
            sock.setblocking(False)
            await loop.sock_connect(sock, (LOOPBACK, port))


async def log_in_honestly(venue):
    right = {"password": PASSWORD, "limits": PATIENT}
    for log_in, user in ((venue.ouch, "NEWU"), (venue.oi, "NEWI"), (venue.fix, "NEWF")):
        async with await log_in(user, **right):
            pass
    assert "XTM7" in (await glance(venue, "NEWG", PASSWORD)).books


async def test_the_crowd_keeps_trading_and_memory_stays_bounded(venue):
    with ExitStack() as sessions:
        crowd = Crowd(venue, sessions)
        await crowd.log_in()
        assert len(crowd) + 1 == 500
        unread = await never_read(venue, sessions)
        peaks = []
        for _ in range(WAVES):
            with ExitStack() as silent:
                await fill_with_silence(venue, silent)
                guesses = guess(venue)
                await asyncio.wait(guesses, return_when=asyncio.FIRST_COMPLETED)
                # In turn: the crowd could keep this loop from sending a login within OUCH's 1 s.
                await log_in_honestly(venue)
                await crowd.trade()
                outcomes = await asyncio.gather(*guesses, return_exceptions=True)
            assert all(isinstance(each, WattleError) for each in outcomes)
            peaks.append(peak_mib(venue))

    assert peaks[-1] < 400
    assert peaks[-1] - peaks[0] < 40
    log = venue.processes["up"].errors.read_text()
    assert "Traceback" not in log
    assert log.count("\n") < 1000
    async with await venue.ouch("OUCHB1", 4) as deaf:
        assert deaf.next_sequence > unread
