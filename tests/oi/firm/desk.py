"""The engine with a FirmRecords beside it, and what an Open Interface client would see of them."""

from dataclasses import dataclass

from tests.support.market import PROFILES, Market
from wattle.client.oi.paging import Pager
from wattle.oi.firm import FirmRecords
from wattle.oi.naming import Names
from wattle.protocols.oi import catalogue, vim
from wattle.protocols.oi.broadcasts import BO5
from wattle.protocols.oi.order_events import QueryOrderBroadcast
from wattle.protocols.oi.shared import AnswerHdr
from wattle.v1.commands import Transaction
from wattle.v1.events import BookListed, DayOpened

USERS = {profile.name: profile for profile in PROFILES}
MONDAY, TUESDAY = "20270301", "20270302"


class Projection:
    def __init__(self, venue):
        self.names = Names(venue)
        self.partitions = [each.number for each in venue.partitions]
        self.records = FirmRecords(self.names, self.partitions)
        self.sent = []
        self.records.deliver, self.records.wanted = self.sent.append, lambda participant: True

    def apply(self, partition, events):
        for event in events:
            if isinstance(event, BookListed):
                self.names.learn(event)
            elif isinstance(event, DayOpened):
                for idle in set(self.partitions) - {partition}:
                    self.records.apply(idle, [event])
        self.records.apply(partition, events)

    def ask(self, query, user="OIA"):
        message = query if isinstance(query, bytes) else query.encode()
        facility = catalogue.find_request(message).facilities[0]
        caller = USERS[user] if isinstance(user, str) else user
        return self.records.query(caller, facility, message)

    def pages(self, query, user="OIA"):
        """The bytes of every answer, followed to the end as the client library would."""
        request, answers = query.encode(), []
        pager = Pager(catalogue.find_request(request))
        while request is not None:
            answer = self.ask(request, user)
            assert (answer.cstatus, answer.txstat) == (0, 0)
            answers.append(answer.message)
            request = pager.after(request, answer.message)
        return answers

    def items(self, query, user="OIA"):
        form = catalogue.find_request(query.encode()).answer
        decoded = [form.decode(page) for page in self.pages(query, user)]
        lists = [each.items if isinstance(each, vim.Grouped) else each.item for each in decoded]
        return [item for items in lists for item in items]

    def recovered(self, user="OIA", date=MONDAY, **fields):
        query = QueryOrderBroadcast(**({"instance_c": 1, "yyyymmdd_s": date} | fields))
        return [each for page in self.pages(query, user) for each in broadcasts_in(page)]

    def messages(self, participant, kind=BO5):
        own = [each.message for each in self.sent if each.participant == participant]
        return [message for message in own if message.startswith(kind.type.encode())]

    def news(self, participant=101):
        """The sub-items of each BO5 since last time. It forgets every firm's."""
        told = [BO5.form.decode(message).sub_items for message in self.messages(participant)]
        self.sent.clear()
        return told


@dataclass
class Desk(Market):
    def __post_init__(self):
        self.firm = Projection(self.venue)
        self.events = []
        super().__post_init__()
        self.series = self.firm.names.series(self.book_id)

    def send(self, command, user="", token=""):
        outcome = super().send(command, user, token)
        self.events += outcome.orders
        self.firm.apply(self.engine.number, outcome.orders)
        return outcome

    def transact(self, action, echo=b"", user="OIA"):
        outcome = self.send(Transaction(self.epochs[user], next(self._numbers), echo, action), user)
        return outcome.orders[-1]


def broadcasts_in(answer):
    _, items = vim.split(AnswerHdr, answer)
    return [vim.item_as_broadcast(BO5.type, item) for item in items[1:]]


def numbers(sub_items):
    return [each.LAYOUT.number for each in sub_items]
