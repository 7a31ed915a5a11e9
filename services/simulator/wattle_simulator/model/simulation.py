"""One step of the market: values move, investors arrive, and makers follow."""

from collections import Counter
from collections.abc import Collection, Iterator
from math import ceil
from random import Random

from wattle.v1.commands import Cancel
from wattle.v1.flow import FlowSetting, Preset
from wattle.v1.reference import Venue
from wattle.venue.clock import SECOND
from wattle.venue.simulated import USUAL_RATE
from wattle_simulator.model.books import Book, Books
from wattle_simulator.model.holdings import Holdings
from wattle_simulator.model.investors import invest
from wattle_simulator.model.makers import hedge, make_market
from wattle_simulator.model.outlook import Outlook, outlook_for
from wattle_simulator.model.presets import FALL_SECONDS, MOODS, Mood, crash_level
from wattle_simulator.model.roster import Roster, deep_shares, underlying_of
from wattle_simulator.model.traders import Request
from wattle_simulator.model.values import Values

MAX_REQUESTS = 250
"""A step turns to no more books once it has this many."""
MAX_REVIEW_REQUESTS = 50
MAX_REVIEWED = 200
"""These two are for each kind of book, in one step."""
MAX_ARRIVALS = 100
MAX_ARRIVAL_SECONDS = 0.5
MAX_VALUE_SECONDS = 60
"""A longer step has the arrivals, and the moves in value, of only so long."""

REVIEW_SECONDS = 4
"""In a calm market, the makers look at each deep book and derivative this often."""
SMALL_SHARES_REVIEWED = 6
"""Each second, in a calm market."""
DRIFT = {True: 4.0, False: 0.5}
"""The strides by which a value must move for a review to act: in a deep book, and in any other."""
IMPACT = 0.3e-4
"""On the logarithm of a price, of each usual order that the makers hedge."""
MOST_IMPACT = 10e-4
AUCTION_INTEREST = (1, -1, 1, -1)
AIMED_ARRIVALS = 2
"""Bursts a second, in a book that crashes alone."""
PANIC = 0.8
"""The chance that an arrival sells, while prices fall."""

Arrival = tuple[int, int]
"""A book ID, and a sign."""


class Simulation:
    def __init__(
        self, venue: Venue, books: Books, holdings: Holdings, setting: FlowSetting, time: int
    ) -> None:
        self.setting = setting
        """It may be replaced between steps. Only the first one's seed is used."""
        self.time = time
        self._books, self._holdings = books, holdings
        self._random = Random(setting.seed)
        self._largest = deep_shares(venue)
        self.roster = Roster([], [])
        self._values = Values(venue, self._random, self.roster, time)
        self._symbols: dict[str, Book] = {}
        self._unquoted: set[int] = set()
        self._quoted_at: dict[int, float] = {}
        self._followers: list[Arrival] = []
        self._reviewed: Counter[int] = Counter()  # By kind of book.
        self._plan: dict[int, list[Request]] = {}  # This step's, by book.
        self._room = 0
        self._partitions: Collection[int] = ()
        books.relisted = True
        books.changed_state.update(books.by_id)

    @property
    def is_opening(self) -> bool:
        """Some books still wait for their first orders."""
        return bool(self._unquoted or self._books.changed_state)

    def step(self, time: int, partitions: Collection[int]) -> list[Request]:
        """Move on to a time, in the partitions that have answered every earlier request.

        If no time passes, all that happens is that books which have opened get their orders.
        """
        self._plan, self._room, self._partitions = {}, MAX_REQUESTS, partitions
        self._follow_books()
        seconds = max(time - self.time, 0) / SECOND
        if seconds:
            self._move_values(time, seconds)
        for book in self._due(self._unquoted):
            interest = book.in_call and book.id in self.roster.deep
            self._visit(self._outlook(book), list(AUCTION_INTEREST) if interest else [])
        if seconds:
            self._arrive(min(seconds, MAX_ARRIVAL_SECONDS))
            for book in self._due(self._holdings.depleted):
                self._visit(self._outlook(book), [])
            self._review(seconds)
        return [request for requests in self._plan.values() for request in requests]

    def _follow_books(self) -> None:
        books = self._books
        if books.relisted:
            self.roster = Roster(books.by_id.values(), self._largest)
            self._values.relist(self.roster, books.by_id)
            self._symbols = {book.series.symbol: book for book in self.roster.books}
            self._quoted_at = {n: at for n, at in self._quoted_at.items() if n in books.by_id}
            self._followers = []
        self._unquoted |= books.changed_state
        books.relisted, books.changed_state = False, set()

    def _move_values(self, time: int, seconds: float) -> None:
        setting, before, self.time = self.setting, self._crash_age(), time
        self._values.advance(time, min(seconds, MAX_VALUE_SECONDS) * self._mood().volatility ** 2)
        if setting.preset is Preset.CRASH:
            change = crash_level(self._crash_age()) - crash_level(before)
            if not setting.crash_symbol:
                self._values.move_market(change)
            elif target := self._target():
                self._values.move(target, change)

    def _arrive(self, seconds: float) -> None:
        random, rate = self._random, self.setting.rate / USUAL_RATE
        bursts = self._count(self._mood().arrivals * rate * seconds) if self.roster.books else 0
        books = [self.roster.pick(random) for _ in range(bursts)]
        if target := self._target():
            books += [target] * self._count(AIMED_ARRIVALS * rate * seconds)
        arrivals = self._followers + [(book.id, self._sign(book)) for book in books]
        self._followers = []
        signs: dict[int, list[int]] = {}
        for book_id, sign in arrivals[:MAX_ARRIVALS]:
            signs.setdefault(book_id, []).append(sign)
        for book_id, own in signs.items():
            book = self._books.by_id[book_id]
            if self._can_visit(book):
                outlook = self._outlook(book)
                self._visit(outlook, own)
                chance = outlook.mood.clustering
                self._followers += [(book_id, sign) for sign in own if random.random() < chance]

    def _review(self, seconds: float) -> None:
        """Makers go round the books, and move the prices that values have left behind."""
        haste = seconds * self._mood(self._target()).volatility
        roster = self.roster
        for kind, (books, each_second) in enumerate(
            (
                (roster.derivatives, len(roster.derivatives) / REVIEW_SECONDS),
                (roster.deep_books, len(roster.deep_books) / REVIEW_SECONDS),
                (roster.small_shares, SMALL_SHARES_REVIEWED),
            )
        ):
            least_room = max(self._room - MAX_REVIEW_REQUESTS, 0)
            for _ in range(min(ceil(each_second * haste), len(books), MAX_REVIEWED)):
                if self._room <= least_room:
                    break
                self._check(books[self._reviewed[kind] % len(books)])
                self._reviewed[kind] += 1

    def _check(self, book: Book) -> None:
        if self._can_visit(book):
            outlook = self._outlook(book)
            moved = abs(outlook.value - self._quoted_at.get(book.id, 0))
            if moved > DRIFT[outlook.deep] * outlook.stride or not self._holdings.orders[book.id]:
                self._visit(outlook, [])

    def _due(self, waiting: set[int]) -> Iterator[Book]:
        """The busiest first, while there is room. Those that cannot be traded stop waiting."""
        places = self.roster.places
        waiting.intersection_update(places)
        for book_id in sorted(waiting, key=places.__getitem__):
            book = self._books.by_id[book_id]
            if not book.is_open:
                waiting.discard(book_id)
            elif self._can_visit(book):
                yield book

    def _can_visit(self, book: Book) -> bool:
        """Once a step, since the first visit's orders are not yet known."""
        ready = book.instrument.partition in self._partitions
        return self._room > 0 and ready and book.is_open and book.id not in self._plan

    def _visit(self, outlook: Outlook, signs: list[int]) -> None:
        book, holdings = outlook.book, self._holdings
        requests = make_market(outlook, holdings, self._random)
        requests += invest(outlook, signs, holdings, self._random)
        # Cancellations go first, before any new order can trade with what they name.
        requests.sort(key=lambda request: not isinstance(request.action, Cancel))
        self._plan[book.id] = requests
        self._room -= len(requests)
        self._quoted_at[book.id] = outlook.value
        self._unquoted.discard(book.id)
        holdings.depleted.discard(book.id)
        impact = IMPACT * hedge(outlook, holdings)
        if self.roster.spots.get(book.series.commodity) is book:
            self._values.move(book, min(max(impact, -MOST_IMPACT), MOST_IMPACT))

    def _outlook(self, book: Book) -> Outlook:
        return outlook_for(book, self._values, self._mood(book), book.id in self.roster.deep)

    def _mood(self, book: Book | None = None) -> Mood:
        """A book's, or the whole market's. It stays calm around a crash that is aimed."""
        if self.setting.crash_symbol:
            target = self._target()
            if book is None or target is None or underlying_of(book) != target.series.commodity:
                return MOODS[Preset.CALM]
        return MOODS[self.setting.preset]

    def _target(self) -> Book | None:
        return self._symbols.get(self.setting.crash_symbol)

    def _crash_age(self) -> float:
        return (self.time - self.setting.crash_time) / SECOND

    def _sign(self, book: Book) -> int:
        falling = self._mood(book) is MOODS[Preset.CRASH] and self._crash_age() < FALL_SECONDS
        return -1 if self._random.random() < (PANIC if falling else 0.5) else 1

    def _count(self, mean: float) -> int:
        """Of a Poisson process."""
        count = 0
        while count < MAX_ARRIVALS and (mean := mean - self._random.expovariate(1)) > 0:
            count += 1
        return count
