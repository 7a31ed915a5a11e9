"""The checker passes a sound day's records, and finds each fault that is planted in them."""

import itertools
import subprocess
import sys

import pytest

from tools.chaos.checker import FILLS_A_ROUND, Kind, check
from tools.chaos.records import (
    Accepted,
    Cancelled,
    Fill,
    Numbered,
    OrderKey,
    Records,
    Resting,
    Sent,
    Source,
    Stream,
)

OUCH, OI, BO5, CB15, ITCH, FIX, MDP = Source
PRICE = 3_000_000
TOLD_BY = {OUCH: (OUCH,), OI: (OI, BO5), FIX: (FIX,)}
FILLED_ON = {OUCH: (OUCH, BO5, CB15), OI: (BO5, CB15), FIX: (FIX,)}


class Day:
    """Each protocol trades in both rounds, and has one order cancelled and one left resting."""

    def __init__(self):
        self.records = Records(rounds=1)
        self._numbers = itertools.count(1)
        for number, _ in itertools.product((0, 1), range(FILLS_A_ROUND)):
            self._trade(OUCH, OI, ITCH, number)
            self._trade(FIX, FIX, MDP, number)
        self.cancelled = {source: self._cancel(source, closing=False) for source in TOLD_BY}
        self.resting = {source: self._cancel(source, closing=True) for source in TOLD_BY}
        self.records.snapshot = [Resting(order, 10, PRICE) for order in self.resting.values()]
        for name, numbers in (("ITCH", range(1, 6)), ("FIX", range(2, 12, 2))):
            messages = [Numbered.of(each, b"%d" % each) for each in numbers]
            self.records.streams[name] = Stream(messages, [*messages], sparse=name == "FIX")

    def _enter(self, source, side):
        order = OrderKey("APH7" if source is FIX else "ONE", side, next(self._numbers))
        ref = f"{source}-{order.order_id}"
        self.records.sent.append(Sent(source, ref, order.symbol, side, 10, PRICE))
        self.records.accepted += [Accepted(each, ref, order) for each in TOLD_BY[source]]
        return order

    def _trade(self, buyer, seller, feed, number):
        bid, ask, trade = self._enter(buyer, "B"), self._enter(seller, "S"), next(self._numbers)
        for order, sources in ((bid, (*FILLED_ON[buyer], feed)), (ask, FILLED_ON[seller])):
            self.records.fills += [Fill(s, str(trade), order, 10, PRICE, number) for s in sources]

    def _cancel(self, source, closing):
        order = self._enter(source, "B")
        self.records.cancelled.append(Cancelled(source, order, closing))
        return order

    def first(self, entries, source):
        return next(each for each in entries if each.source is source)

    def found(self):
        return {finding.kind for finding in check(self.records)}


@pytest.fixture
def day():
    return Day()


def test_a_sound_day_passes(day):
    assert check(day.records) == []


@pytest.mark.parametrize("source", TOLD_BY)
def test_an_order_missing_from_the_book(day, source):
    day.records.snapshot.remove(Resting(day.resting[source], 10, PRICE))
    assert day.found() == {Kind.LOST}


@pytest.mark.parametrize("source", TOLD_BY)
def test_an_order_that_the_feed_shows_and_the_engine_has_forgotten(day, source):
    day.records.cancelled.remove(Cancelled(source, day.resting[source], True))
    assert day.found() == {Kind.LOST}


@pytest.mark.parametrize("source", [OUCH, FIX])
def test_a_resent_order_that_is_never_answered(day, source):
    day.records.sent.append(Sent(source, "unanswered", "ONE", "B", 10, PRICE))
    assert day.found() == {Kind.LOST}


def test_an_oi_order_in_doubt_may_come_to_nothing(day):
    day.records.sent.append(Sent(OI, "in doubt", "ONE", "B", 10, PRICE))
    assert day.found() == set()


def test_an_oi_order_with_a_reply_and_no_bo5(day):
    day.records.accepted.remove(day.first(day.records.accepted, BO5))
    assert day.found() == {Kind.LOST}


def test_an_order_id_given_out_again(day):
    day.records.sent.append(Sent(OUCH, "another", "ONE", "B", 10, PRICE))
    day.records.accepted.append(Accepted(OUCH, "another", day.resting[OUCH]))
    assert day.found() == {Kind.LOST}


@pytest.mark.parametrize("source", [OUCH, BO5, FIX])
def test_an_order_accepted_twice(day, source):
    day.records.accepted.append(day.first(day.records.accepted, source))
    assert day.found() == {Kind.ORDER_DOUBLED}


def test_one_request_that_became_two_orders(day):
    accepted = day.first(day.records.accepted, BO5)
    twin = accepted.order._replace(order_id=999)
    day.records.accepted[day.records.accepted.index(accepted)] = accepted._replace(order=twin)
    assert Kind.ORDER_DOUBLED in day.found()


def test_an_order_cancelled_twice(day):
    day.records.cancelled.append(Cancelled(OI, day.cancelled[OI], True))
    assert day.found() == {Kind.ORDER_DOUBLED}


def test_a_cancelled_order_that_comes_back(day):
    day.records.snapshot.append(Resting(day.cancelled[FIX], 10, PRICE))
    assert day.found() == {Kind.PHANTOM}


def test_an_order_that_acts_after_the_gateway_said_it_would_not(day):
    day.records.unsent.append(day.first(day.records.sent, OI).ref)
    assert day.found() == {Kind.PHANTOM}


@pytest.mark.parametrize("source", [OUCH, BO5, CB15, ITCH, FIX, MDP])
class TestEachSourceOfTrades:
    def test_a_trade_told_twice(self, day, source):
        day.records.fills.append(day.first(day.records.fills, source))
        assert day.found() == {Kind.TRADE_DOUBLED}

    def test_a_trade_left_out(self, day, source):
        day.records.fills.remove(day.first(day.records.fills, source))
        assert Kind.DISAGREEMENT in day.found()

    @pytest.mark.parametrize("change", [{"price": PRICE + 1}, {"quantity": 9}, {"trade": "new"}])
    def test_a_trade_told_otherwise(self, day, source, change):
        fill = day.first(day.records.fills, source)
        day.records.fills[day.records.fills.index(fill)] = fill._replace(**change)
        assert Kind.DISAGREEMENT in day.found()


def test_a_trade_made_again_under_a_new_id_on_which_all_sources_agree(day):
    trade = day.records.fills[0].trade
    day.records.fills += [f._replace(trade="new") for f in day.records.fills if f.trade == trade]
    assert day.found() == {Kind.TRADE_DOUBLED}


def test_a_trade_between_orders_that_nobody_sent(day):
    for source, side in ((FIX, "B"), (FIX, "S"), (MDP, "S")):
        day.records.fills.append(Fill(source, "new", OrderKey("APH7", side, 999), 1, PRICE, 0))
    assert day.found() == {Kind.PHANTOM}


@pytest.mark.parametrize("name", ["ITCH", "FIX"])
class TestEachKindOfStream:
    @pytest.mark.parametrize("place", [0, 2, -1])
    def test_a_message_missed(self, day, name, place):
        del day.records.streams[name].heard[place]
        assert day.found() == {Kind.GAP}

    def test_a_message_repeated(self, day, name):
        heard = day.records.streams[name].heard
        heard.insert(2, heard[2])
        assert day.found() == {Kind.REPEAT}

    def test_a_message_that_replays_with_other_bytes(self, day, name):
        replayed = day.records.streams[name].replayed
        replayed[2] = Numbered.of(replayed[2].sequence, b"other")
        assert day.found() == {Kind.REWRITTEN}

    def test_a_message_that_the_venue_has_forgotten(self, day, name):
        day.records.streams[name].replayed.pop()
        assert day.found() == {Kind.REWRITTEN}


def test_a_number_that_the_replay_skips_too(day):
    stream = day.records.streams["ITCH"]
    del stream.heard[2], stream.replayed[2]
    assert day.found() == {Kind.GAP}


def test_a_venue_that_never_traded():
    assert {finding.kind for finding in check(Records())} == {Kind.IDLE}


def test_a_round_in_which_nothing_traded(day):
    day.records.rounds += 1
    assert [each.kind for each in check(day.records)] == [Kind.IDLE] * 3


def test_a_complaint(day):
    day.records.complaints.append("FIXA: the venue sent MsgSeqNum 3, not 7")
    assert day.found() == {Kind.COMPLAINT}


def test_the_command_fails_on_saved_records_with_a_planted_fault(day, tmp_path):
    day.records.fills.append(day.first(day.records.fills, CB15))
    day.records.save(tmp_path / "records.json")
    assert Records.load(tmp_path / "records.json") == day.records
    command = [sys.executable, "-m", "tools.chaos", "--check", tmp_path / "records.json"]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 1
    assert result.stdout.endswith("trade doubled: CB15 has 2 of ONE trade 3\nFAILED\n")
