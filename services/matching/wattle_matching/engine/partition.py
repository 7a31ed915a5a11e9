"""All the state of one partition."""

from datetime import date
from typing import Final

from wattle.v1.commands import CounterpartyRule, SetState
from wattle.v1.events import BookRemoved
from wattle.v1.reference import Note, Profile, Settlement, UserType, Venue
from wattle.v1.snapshots import InitialReport, WaitingReport
from wattle.venue.calendar import BusinessDays
from wattle.venue.catalogue import Catalogue
from wattle.venue.clock import NEVER
from wattle.venue.states import STATES, StateRules
from wattle_matching.engine.account import Account
from wattle_matching.engine.book import Book, highest_state
from wattle_matching.engine.futures.state import FIRST_ORDER_ID, Asx24
from wattle_matching.engine.guard import Guard
from wattle_matching.engine.hierarchy import Hierarchy, Node
from wattle_matching.engine.order import Order
from wattle_matching.engine.order_file import OrderFile
from wattle_matching.engine.outbox import Outbox
from wattle_matching.engine.timetable import Timetable

ORDER_IDS_PER_PARTITION: Final = 10**12


class Partition:
    def __init__(self, number: int, venue: Venue, day: date, outbox: Outbox) -> None:
        self.number = number
        self.outbox = outbox
        self.catalogue = Catalogue(venue)
        self.clock = venue.clock
        self.asx24 = None if venue.futures is None else Asx24(venue.futures)

        self.days = BusinessDays(venue.calendar)
        self.timetable = Timetable(venue, self.days, day)
        self.day_open = False
        self.hierarchy = Hierarchy()
        self.levels: dict[Node, SetState] = {}  # As last published.
        self.limits_due = NEVER  # When the stale price limits are next refreshed.
        self.due = 0  # No timer on the venue clock is earlier than this.

        self.accounts: dict[str, Account] = {}
        self.logins: dict[int, Account] = {}  # By epoch.
        self.leases: dict[str, int] = {}  # When each gateway's lapses.
        self.last_epoch = 0
        self.wall_time = 0
        self.wall_due = 0  # No timer on wall time is earlier than this.

        self.books: dict[int, Book] = {}
        first_id = number * ORDER_IDS_PER_PARTITION if self.asx24 is None else FIRST_ORDER_ID
        self.orders = OrderFile(first_id)
        self.last_rank = 0
        self.last_combination = 0
        self.removed: dict[int, BookRemoved] = {}  # These three are by book ID, and outlive a day.
        self.notes: dict[int, list[Note]] = {}
        self.settlements: dict[int, Settlement] = {}

        self.guards: dict[tuple[int, int], Guard] = {}  # By participant and commodity.
        self.unmatched: dict[int, WaitingReport] = {}  # By order ID.
        self.initial: list[InitialReport] = []  # Oldest first.
        self.counterparty: dict[tuple[str, int], CounterpartyRule] = {}  # By user and book ID.

        self.last_match_event = 0

        # Work in hand. There is none between commands.
        self.last_match_group = 0
        self.withdrawn: list[Order] = []  # Icebergs to show again when this match event ends.
        self.unsettled: list[Book] = []
        self.breached: list[Guard] = []

    def account_for(self, profile: Profile) -> Account:
        account = self.accounts.get(profile.name)
        if account is None:
            firm = self.catalogue.participants.get(profile.participant)
            firm_id = self.catalogue.participant_id(profile.participant)
            account = Account(profile, firm_id, firm is not None and firm.preferencing)
            self.accounts[profile.name] = account
        account.profile = profile
        account.restricted = bool(profile.markets) or profile.user_type is UserType.TRAINING
        return account

    def active_state(self, book: Book) -> StateRules:
        """A combination takes the first of its legs' highest states, unless it is itself halted."""
        if not book.legs:
            expired = self.timetable.state_after_expiry(book.instrument.series)
            if expired is not None:
                return STATES[expired]
            return self.hierarchy.active(book.instrument, self.timetable.states)
        return self.hierarchy.own_state(book.id, highest_state([leg.book for leg in book.legs]))

    def unsettle(self, book: Book) -> None:
        if book not in self.unsettled:
            self.unsettled.append(book)

    def next_rank(self) -> int:
        self.last_rank += 1
        return self.last_rank
