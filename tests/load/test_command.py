"""`wattle load`, against a venue in another process."""

import json
import signal
import socket
import threading

import pytest

from tests.cli.support import failure, started, wattle
from wattle.errors import WattleError
from wattle.load import driver, session
from wattle.load.dialect import Target
from wattle.load.driver import Driver, Plan
from wattle.load.ouch import Ouch
from wattle.protocols import ouch, soup
from wattle.testing import Venue
from wattle.venue.prices import CENT, DOLLAR


@pytest.fixture(scope="module")
def venue():
    with Venue() as venue:
        yield venue


async def load(venue, line):
    return json.loads("\n".join(await wattle(f"load --json --resting 50 {line}", **venue.env)))


def is_empty(venue, symbol):
    book = venue.book(symbol)
    return not book.bids and not book.asks


def on_tst1(port, book_id=1):
    return Ouch(port, "OUCHA1", Venue.password, Target("TST1", book_id, 3 * DOLLAR, CENT))


async def test_by_default_it_loads_every_test_share_and_leaves_nothing(venue):
    lines = await wattle("load --count 801 --resting 50", **venue.env)
    assert lines[0] == "Sessions 4"
    assert lines[1].startswith("Requests 801 in ")
    assert "Rejects 0" in lines
    for symbol in ("TST1", "TST2", "TST3", "TST4"):
        assert venue.book(symbol).volume > 0
        assert is_empty(venue, symbol)


@pytest.mark.parametrize(
    ("symbol", "users"), [("TST2", ("OUCHA1", "OUCHB1")), ("XTM7", ("ABCO1", "XYZO1"))]
)
async def test_alone_it_is_never_rejected_and_in_company_it_still_tidies_up(venue, symbol, users):
    alone = await load(venue, f"{symbol} --count 300")
    assert (alone["requests"], alone["rejects"], alone["stranded"]) == (300, {}, 0)
    assert alone["fills"] > 0 < alone["cancelled"]
    both = await load(venue, f"{symbol} --count 600 --user {users[0]} --user {users[1]}")
    assert (both["sessions"], both["requests"], both["stranded"]) == (2, 600, 0)
    venue.wait_for(lambda: is_empty(venue, symbol))


async def test_it_leaves_the_users_other_orders_and_goes_by_their_price(venue):
    venue.buy("CXO", 100, "0.050", user="OUCHA1")
    venue.sell("CXO", 100, "0.098", user="OUCHA1")
    report = await load(venue, "cxo --count 200")
    assert report["rejects"] == {}
    assert [len(side) for side in (venue.book("CXO").bids, venue.book("CXO").asks)] == [1, 1]


async def test_a_fixed_rate_sends_all_that_falls_due(venue):
    report = await load(venue, "TST1 TST2 --rate 500 --seconds 0.2")
    assert (report["requests"], report["unsent"], report["offered"]) == (100, 0, 500)


async def test_rejects_are_counted_by_cause(venue):
    venue.set_state("BSL", "CLOSE")
    report = await load(venue, "BSL@22.40 --count 100")
    assert sum(report["rejects"].values()) == 100
    assert (report["cancelled"], report["stranded"]) == (0, 0)


async def test_ctrl_c_reports_and_tidies_up(venue):
    before = venue.book("TST3").volume
    async with started("load TST3 --seconds 600 --rate 50 --json", **venue.env) as process:
        await venue.until(lambda: venue.book("TST3").volume > before)
        process.send_signal(signal.SIGINT)
        output, errors = await process.communicate()
    assert (process.returncode, errors) == (0, b"")
    assert json.loads(output)["cancelled"] > 0
    assert is_empty(venue, "TST3")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("--rate nan", "rate must be from"),
        ("--count 0", "count must be from"),
        ("NOPE", "no book 'NOPE'"),
        ("RIO", "write RIO@PRICE"),
        ("TST1@0.01", "needs 20 ticks below"),
        ("TST1@9999999", "has no ticks around"),
        ("TST1 BHP@45", "each needs a --user of its own"),
        ("XTM7 TST1", "no future 'TST1'"),
        ("TST1 --user OUCHA1 --user NOBODY --count 1", "NOBODY on port"),
    ],
)
async def test_a_mistake_gets_one_line(venue, line, cause):
    assert cause in await failure(f"load {line}", **venue.env)


def test_a_long_run_repeats_its_flow_under_new_tokens(venue, monkeypatch):
    monkeypatch.setattr(driver, "LAP", 100)
    book_id = venue.instrument("TST1").book_id
    load = Driver([on_tst1(venue.ports.ouch(1), book_id)], Plan(count=700, resting=20))
    with load.connected(venue.host):
        report = load.run()
    assert (report.requests, report.rejects) == (700, {})
    assert is_empty(venue, "TST1")


def test_when_one_session_is_lost_the_others_tidy_up(venue):
    sessions = [
        Ouch(venue.ports.ouch(n), "OUCHB1", venue.password, Target("", book, 3 * DOLLAR, CENT))
        for n, book in ((1, 0), (4, venue.instrument("TST4").book_id))
    ]
    load = Driver(sessions, Plan(seconds=60, rate=100, resting=20))
    with (
        pytest.raises(WattleError, match=r"hung up.*may still be on the book"),
        load.connected(venue.host),
    ):
        venue.ouch("OUCHB1", partition=1)
        load.run()
    assert is_empty(venue, "TST4")


class Clock:
    now = 0.0

    def __call__(self):
        return self.now


def test_latency_counts_the_wait_behind_a_full_window(monkeypatch):
    """Each answer takes a second by the clock, and a request is due every tenth."""
    clock = Clock()
    for module in (driver, session):
        monkeypatch.setattr(module, "perf_counter", clock)
    refusal = soup.sequenced(
        ouch.OrderRejected(timestamp=0, order_token="", reject_code=-1).encode()
    )

    def serve():
        with listener.accept()[0] as peer:
            framer = soup.Framer()
            while data := peer.recv(4096):
                for packet in framer.feed(data):
                    if packet.startswith(b"L"):
                        peer.sendall(soup.encode(soup.LoginAccepted(session="", sequence_number=1)))
                    elif packet.startswith(b"U"):
                        clock.now += 1
                        peer.sendall(refusal)
                    elif packet == b"O":
                        return

    with socket.create_server(("127.0.0.1", 0)) as listener:
        server = threading.Thread(target=serve, daemon=True)
        server.start()
        plan = Plan(count=10, rate=10, window=1, resting=1)
        load = Driver([on_tst1(listener.getsockname()[1])], plan)
        with load.connected("127.0.0.1"):
            report = load.run()
        server.join()
    assert report.latency["max"] == pytest.approx(10 - 0.9, rel=0.01)
