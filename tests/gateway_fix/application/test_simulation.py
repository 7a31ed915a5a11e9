"""The reports of seeded random weeks on ASX 24. WATTLE_SEEDS=100 searches further."""

import os
import random
from collections import Counter

import pytest

from tests.simulation.futures_flow import FuturesFlow, small_futures
from wattle.protocols.fix import Encoder, Message, parse_from_asx
from wattle.v1.commands import Amend, Cancel, CancelMany, CreateCombination, Enter, RequestQuote
from wattle.v1.events import Answered, DayOpened, Requested, WeekStarted
from wattle.v1.fix import Echo
from wattle_gateway_fix.reports.desk import Desk

SEEDS = range(int(os.environ.get("WATTLE_SEEDS", 4)))
STEPS = 500
USERS = ("ABCO1", "ABCO2", "XYZO1")
TYPES = {
    Enter: "D",
    Amend: "G",
    Cancel: "F",
    CancelMany: "q",
    RequestQuote: "R",
    CreateCombination: "c",
}


def sent(desk, user):
    return [(each.msg_type, each.body) for each in desk.mailbox(user).reports]


class Reports:
    """Feeds a desk, with echoes like a gateway's in place of the simulation's own."""

    def __init__(self, market):
        self.market = market
        self.desk = Desk(market.venue.futures.members)
        self.events = []
        self.day_began = self.week_began = 0
        self(None, market.opening)

    def __call__(self, command, outcome):
        for event in outcome.orders:
            if isinstance(event, DayOpened):
                self.day_began = len(self.events)
            elif isinstance(event, WeekStarted) and event.week != self.desk.week:
                self.week_began = self.day_began
            elif isinstance(event, Requested | Answered) and event.echo:
                event = event.copy()
                echo = Echo(msg_type=TYPES[type(command.action)], tags=[11, 38, 54, 55, 131, 320])
                echo.values = ["1"] * len(echo.tags)
                event.echo = echo.to_bytes()
            self.events.append(event)
            self.desk.apply(event)

    def check_orders(self):
        ours = self.desk.blotter.orders
        engines = self.market.engine.partition.orders.all()
        assert {key: (each.filled, each.total) for key, each in ours.items()} == {
            each.id: (each.executed, each.executed + each.quantity) for each in engines
        }

    def check_restart(self):
        """A gateway that starts now numbers the same reports, byte for byte."""
        twin = Desk(self.market.venue.futures.members)
        for event in self.events[self.week_began :]:
            twin.apply(event)
        for user in USERS:
            assert sent(twin, user) == sent(self.desk, user)

    def check_messages(self, user):
        encoder, filled, exec_ids = Encoder("ASX", user), {}, Counter()
        for report in sent(self.desk, user):
            message = parse_from_asx(encoder.encode(*report, 1, 0))
            assert isinstance(message, Message), message
            exec_ids[message.get(17)] += 1
            if message.get(150) in ("0", "D"):
                filled[message[37]] = int(message[14])
            # Only XYZO1's groups never change, and an order may be from an earlier week.
            elif message.get(150) == "F" and user == "XYZO1" and message[37] in filled:
                filled[message[37]] += int(message[32])
                assert int(message[14]) == filled[message[37]]
            if (
                message.get(39) in ("0", "1", "2")
                and message.msg_type == "8"
                and message[37] != "0"
            ):
                assert int(message[14]) + int(message[151]) == int(message[38])
        assert [key for key, count in exec_ids.items() if key and count > 1] == []


@pytest.mark.parametrize("seed", SEEDS)
def test_reports_are_valid_agree_with_the_engine_and_survive_a_restart(seed):
    market = small_futures(seed)
    reports = Reports(market)
    market.observers = [reports]
    flow = FuturesFlow(random.Random(seed), market)
    for step in range(1, STEPS + 1):
        flow.step()
        reports.check_orders()
        if step % 250 == 0:
            reports.check_restart()
            for user in USERS:
                reports.check_messages(user)
    assert len(reports.events) > STEPS
