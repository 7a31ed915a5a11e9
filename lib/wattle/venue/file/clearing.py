"""How each firm clears its trades, and how much it may put at risk in one order."""

from wattle.v1.reference import Clearer, LiabilityLimit, Venue
from wattle.venue.file.faults import look_up
from wattle.venue.file.schema import VenueFile

SELF_CLEARING = "1"


def add_clearing(venue: Venue, file: VenueFile) -> None:
    for firm in venue.participants:
        entry = file.participants[firm.number]
        clearers = entry.clearers or {SELF_CLEARING: entry.name}
        firm.clearers = [Clearer(*each) for each in clearers.items()]
        for name, value in entry.liability_limits.items():
            path = ("participants", str(firm.number), "liability_limits", name)
            market = look_up(file.markets, name, "market", path)
            firm.liability_limits.append(LiabilityLimit(market.code, value))
