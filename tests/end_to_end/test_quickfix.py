"""QuickFIX trades on ASX 24, with the dictionaries and the configuration of `wattle fix-sdk`."""

import asyncio
import json
import sys
from contextlib import asynccontextmanager, suppress
from pathlib import Path

from tests.gateway_fix.application.support import Trader, for_group, in_group, keyed, pick
from tests.support.venue import PATIENCE, WATTLE, deployed, settings_for
from wattle.client.admin import AdminClient
from wattle.venue.calendar import parse_time
from wattle.venue.users import DEMO_PASSWORD

INITIATOR = Path(__file__).with_name("quickfix_initiator.py")
SERVICES = ("matching", "gateway-fix", "admin")
PROGRESS = (150, 39, 38, 14, 151)


class QuickFix(Trader):
    """ABCO1. A message that it gives has passed QuickFIX's validation, and is flat."""

    def __init__(self, folder):
        super().__init__(None, "ABCO1")
        self.events = []
        self._folder = folder
        self._child = None

    @asynccontextmanager
    async def started(self):
        """It resumes its session from its own store, and is killed at the end."""
        command = (sys.executable, INITIATOR, self._folder / "initiator.cfg", DEMO_PASSWORD)
        pipes = {"stdin": asyncio.subprocess.PIPE, "stdout": asyncio.subprocess.PIPE}
        self._child = await asyncio.create_subprocess_exec(*command, **pipes)
        try:
            await self.next("logon")
            yield
        finally:
            with suppress(ProcessLookupError):
                self._child.kill()
            await self._child.communicate()

    async def next(self, *wanted):
        async with asyncio.timeout(PATIENCE):
            while line := await self._child.stdout.readline():
                event, text = json.loads(line)
                pairs = (field.split("=", 1) for field in text.split("\x01")[:-1])
                message = {int(tag): value for tag, value in pairs}
                self.events.append((event, message))
                assert message.get(35) != "3", f"{event}: {text}"
                if event in wanted:
                    return message
        raise AssertionError("QuickFIX has stopped")

    async def ask(self, msg_type, fields):
        """The answer to a TestRequest follows all the answers to the request before it."""
        test, replies = f"after {len(self.events)}", []
        for message in ({35: msg_type} | fields, {35: "1", 112: test}):
            self._child.stdin.write(json.dumps(without_blanks(message)).encode() + b"\n")
        while (reply := await self.next("app", "admin")).get(112) != test:
            if self.events[-1][0] == "app":
                replies.append(reply)
        return replies

    async def log_out(self):
        self._child.stdin.close()
        await self.next("logout")

    def types(self, event):
        return {message[35] for name, message in self.events if name == event}


def without_blanks(fields):
    return {
        tag: value if isinstance(value, str) else [without_blanks(each) for each in value]
        for tag, value in fields.items()
        if value
    }


async def write_sdk(folder, base_port):
    command = await asyncio.create_subprocess_exec(
        WATTLE, "fix-sdk", folder, "--base-port", str(base_port)
    )
    assert await command.wait() == 0


async def live_an_orders_life(abc, xyz):
    (ack,) = await abc.buy(10, "96.30", "IRM7", {58: "first"} | keyed("7") | in_group())
    await xyz.sell(4, "96.30", "IRM7")
    reports = [ack, *await abc.heard()]
    reports += await abc.amend(ack, 8, "96.31", {37: None, 41: ack[11]} | in_group())
    reports += await abc.status(for_group())
    reports += await abc.cancel(ack, in_group())
    assert pick(reports, *PROGRESS) == [
        "0 0 10 0 10",
        "F 1 10 4 6",
        "5 1 8 4 4",
        "I 1 8 4 4",
        "4 4 8 4 0",
    ]
    assert pick(await abc.cancel(ack, in_group()), 35, 102) == ["9 0"]
    assert pick(await abc.buy(1, "96.301", "IRM7"), 150, 103) == ["8 18"]


async def trade_spreads(abc, xyz, admin):
    await xyz.sell(1, "0.02", "IRM7U7")
    await abc.sell(1, "0.02", "IRM7U7")
    reports = await abc.buy(2, "0.02", "IRM7U7")
    assert pick(reports, 150, 574, 555, 2254) == ["0 - - -", "F R 2 -", "F R 2 2", "F R 2 2"]
    await admin.bust_trade(int(reports[1][17].removesuffix("-B")))
    assert pick(await abc.heard(), 150, 55) == ["H IRM7U7", "H IRM7", "H IRU7"]
    assert (await abc.define(("IRM7", 1), ("IRZ7", -2)))[323] == "1"


async def hear_the_other_messages(abc, admin):
    await admin.set_risk_limit("ABC", "XT", long=10, short=10)
    await admin.announce("News", "Two\nlines", for_futures=True)
    assert pick(await abc.buy(8, "95", "XTM7"), 35) == ["B", "8", "CM"]
    assert pick(await abc.ask("R", {131: "Q", 146: [{55: "NOPE"}]}), 35) == ["AG"]
    assert pick(await abc.status({585: "1"}), 35) == ["j"]


async def cancel_everything(abc):
    await abc.buy(1, "96.20", "IRM7", in_group())
    assert pick(await abc.cancel_all(for_group()), 35, 150, 531) == ["8 4 -", "8 4 -", "r - 7"]
    assert pick(await abc.status(), 911) == ["0"]


async def test_quickfix_trades_recovers_and_rejects_nothing(tmp_path, bus_address):
    settings, sdk = settings_for(tmp_path, bus_address, speed=0), tmp_path / "sdk"
    await write_sdk(sdk, settings.ports.base)
    async with deployed(settings, SERVICES) as venue, AdminClient.from_data(settings.data) as admin:
        abc, xyz = QuickFix(sdk), Trader(venue, "XYZO1")
        await xyz.connect()
        async with abc.started():
            await live_an_orders_life(abc, xyz)
            await trade_spreads(abc, xyz, admin)
            await hear_the_other_messages(abc, admin)
            await cancel_everything(abc)
            await abc.buy(5, "96.25", "IRM7", {59: "1"})
            await abc.buy(1, "96.10", "IRM7")
            await abc.log_out()

        await xyz.sell(2, "96.25", "IRM7")
        await admin.set_clock(parse_time("2027-03-01 17:30"))
        await xyz.client.logout()
        async with abc.started():
            missed = await abc.heard()
            assert pick(missed, 150, 14, 43) == ["F 2 Y", "3 2 Y", "C 0 Y", "D 2 Y"]
            assert pick(await abc.cancel(missed[0]), 150, 43) == ["4 -"]
            await abc.log_out()

    assert abc.types("app") == {"8", "9", "AG", "d", "r", "CM", "B", "j"}
    assert "2" in abc.types("sent")
    assert not abc.types("sent") & {"3", "j"}
    log = "".join(each.read_text() for each in sdk.glob("log/*event*"))
    assert "ResendRequest" in log
    assert not any(word in log.lower() for word in ("reject", "invalid")), log
