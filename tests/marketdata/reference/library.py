"""Reference data over the demo venue's four engines, with no sockets."""

from collections import defaultdict
from itertools import count
from types import SimpleNamespace

from tests.support.market import Market, demo_venue
from wattle.oi.naming import Names
from wattle.protocols.oi import catalogue
from wattle.protocols.oi.instruments import NsDeltaHeader, NsInstSeriesBasic, NsRemove
from wattle.protocols.oi.shared import MessageType, TimeSpec
from wattle.v1.commands import CreateCombination, SetNotes
from wattle.v1.events import Applied, BookListed, DayOpened
from wattle.v1.reference import Leg, Profile, Protocol, User
from wattle.venue.shares import share_listing
from wattle_marketdata.reference import ReferenceData

TRADER = Profile("OIA1", 101, Protocol.OI, firm_orders=True)


def request(code, **fields):
    query = catalogue.QUERIES[code]
    if "segment_number_n" in query.request.top.LAYOUT.fields:
        fields.setdefault("segment_number_n", 1)
    return query.request.top(transaction_type=MessageType.of(code), **fields).encode()


class Reader:
    """One service's reference data, and a client's ways of asking for it."""

    def __init__(self, venue, profiles=()):
        users = {profile.name: User(profile=profile) for profile in profiles}
        self.names = Names(venue)
        self.data = ReferenceData(
            SimpleNamespace(directory=SimpleNamespace(users=users)), self.names
        )
        self.sent = []
        self.data.deliver = self.sent.append

    def read(self, partition, events):
        for event in events:
            if isinstance(event, BookListed):
                self.names.learn(event)
        self.data.apply(partition, events)

    def news(self):
        """(code, decoded broadcast) since the last time."""
        found = [(catalogue.find_broadcast(each.message), each.message) for each in self.sent]
        self.sent.clear()
        return [(entry.code, entry.form.decode(message)) for entry, message in found]

    def ask(self, code, caller=TRADER, **fields):
        answer = self.data.query(caller, 0, request(code, **fields))
        assert (answer.cstatus, answer.txstat) == (0, 0)
        assert len(answer.message) <= 64_000
        return catalogue.QUERIES[code].answer.decode(answer.message)

    def segments(self, code, **fields):
        for number in count(1):
            answer = self.ask(code, segment_number_n=number, **fields)
            yield answer
            given = getattr(answer, "header", answer).segment_number_n
            if not given:
                return
            assert given == number

    def items(self, code, **fields):
        answers = self.segments(code, **fields)
        return [
            it for each in answers for it in (each.item if hasattr(each, "item") else each.items)
        ]

    def delta(self, code="DQ124", after=None, **fields):
        """The last header and all the other items, since an earlier header if one is given."""
        fields["download_ref_number_q"] = after.download_ref_number_q + 1 if after else -1
        fields["full_answer_timestamp"] = after.full_answer_timestamp if after else TimeSpec()
        answers = list(self.segments(code, **fields))
        header = answers[-1].items[0].require(NsDeltaHeader)
        return header, [item for answer in answers for item in answer.items[1:]]


class Library(Reader):
    def __init__(self, venue=None, profiles=()):
        self.venue = venue or demo_venue()
        super().__init__(self.venue, profiles)
        self.logs = defaultdict(list)
        self.engines = [Market(f"TST{partition}", self.venue) for partition in (1, 2, 3, 4)]
        for partition, engine in enumerate(self.engines, start=1):
            self._record(partition, engine.opening)
            engine.observers.append(lambda _, outcome, p=partition: self._record(p, outcome))

    def _record(self, partition, outcome):
        self.logs[partition] += outcome.market
        self.read(partition, outcome.market)

    def restarted(self):
        """Another reader, which starts at today's opening and takes the partitions backwards."""
        reader = Reader(self.venue)
        for partition, log in sorted(self.logs.items(), reverse=True):
            start = max(i for i, event in enumerate(log) if isinstance(event, DayOpened))
            reader.read(partition, log[start:])
        return reader

    def book_id(self, symbol):
        return self.names.catalogue.symbols[symbol].series.book_id

    def code(self, symbol):
        return self.names.series(self.book_id(symbol))

    def change(self, change):
        for engine in self.engines:
            assert not any(each.refusal for each in engine.change(change).of(Applied))

    def list_share(self, symbol, commodity):
        self.change(share_listing(symbol, name=f"{symbol} CO", commodity=commodity))

    def set_notes(self, symbol, *add, remove=()):
        self.change(SetNotes(self.book_id(symbol), list(add), list(remove)))

    def combine(self, bought, sold):
        """A standard combination, which lasts until a leg goes. Returns its symbol."""
        self.change(
            CreateCombination(
                [Leg(self.book_id(bought), False, 1), Leg(self.book_id(sold), True, 2)]
            )
        )
        return next(reversed(self.names.catalogue.symbols))

    def set_clock(self, time):
        for engine in self.engines:
            engine.set_clock(time)


def symbols(items):
    return [item[0].ins_id_s for item in items if item.get(NsInstSeriesBasic)]


def removals(items):
    return [item[0].series for item in items if item.get(NsRemove)]
