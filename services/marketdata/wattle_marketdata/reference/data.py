"""The way in: market events and queries in, answers and broadcasts out."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, ClassVar

from wattle.oi.backend import Answer, Broadcast
from wattle.oi.firm.asking import answered
from wattle.oi.naming import Names
from wattle.runtime.service import Context
from wattle.v1.events import BookListed, BookRemoved, DayOpened, NotesChanged
from wattle.v1.reference import Profile
from wattle_marketdata.reference import instrument_queries, rules, structure, users
from wattle_marketdata.reference.enquiry import Enquiry
from wattle_marketdata.reference.listings import Listings


class ReferenceData:
    QUERIES: ClassVar[frozenset[str]] = frozenset(
        [f"DQ{number}" for number in (6, 7, 8, 17, 18, 24, 28, 29, 30, 33, 45, 46, 53, 55, 56)]
        + ["DQ120", "DQ122", "DQ124", "DQ126", "DQ127", "DQ128", "MQ99", "UQ1"]
    )

    def __init__(self, context: Context, names: Names) -> None:
        self.deliver: Callable[[Broadcast], None] = lambda _broadcast: None
        self._names = names
        self._listings = listings = Listings(names, lambda broadcast: self.deliver(broadcast))
        listed = instrument_queries.InstrumentQueries(listings)
        self._answers: dict[str, Callable[[Enquiry, Any], bytes]] = {
            "DQ6": partial(users.colleagues, directory=context.directory),
            "DQ7": structure.markets,
            "DQ8": structure.groups,
            "DQ17": structure.types,
            "DQ18": lambda asker, query: structure.non_trading_days(asker, query, listings.today),
            "DQ24": structure.exchanges,
            "DQ28": listed.central_groups,
            "DQ29": rules.states,
            "DQ30": users.user_type,
            "DQ33": structure.currencies,
            "DQ45": rules.report_types,
            "DQ46": rules.deal_sources,
            "DQ53": listed.corporate_actions,
            "DQ55": users.clearers,
            "DQ56": users.liability_limits,
            "DQ120": listed.underlyings,
            "DQ122": listed.classes,
            "DQ124": listed.series,
            "DQ126": listed.combinations,
            "DQ127": listed.past_series,
            "DQ128": listed.past_combinations,
            "MQ99": rules.block_size,
            "UQ1": structure.partitions,
        }

    def apply(self, partition: int, events: Iterable[object]) -> None:
        """Take a run of market events, once `names` has learnt their listings."""
        for event in events:
            match event:
                case BookListed():
                    self._listings.add(partition, event)
                case BookRemoved():
                    self._listings.remove(partition, event)
                case NotesChanged():
                    self._listings.set_notes(partition, event)
                case DayOpened():
                    self._listings.open_day(partition, event)

    def query(self, caller: Profile, facility: int, message: bytes) -> Answer:
        enquiry = Enquiry(self._names, caller)
        return answered(
            self.QUERIES,
            facility,
            message,
            lambda entry, request: self._answers[entry.code](enquiry, request),
        )
