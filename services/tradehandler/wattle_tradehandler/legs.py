"""Which broadcast each side of each trade goes in."""

from typing import Final

from wattle.v1.orders import Side
from wattle_tradehandler.deals import SIDES, Deal, Part

MAX_RIDERS: Final = 24
"""Share trades in one derivative leg's broadcast. With this many it stays under 14,000 bytes."""

_IN_TURN: Final = (*SIDES, Side.NONE)
"""The buyer's CB15, the seller's, and then the CB16."""


def apart(deal: Deal) -> list[list[Part]]:
    return [[Part(deal, side)] for side in _IN_TURN]


def arranged(deals: list[Deal]) -> list[list[Part]]:
    """The parts of each broadcast, where share legs ride with the first derivative leg."""
    if not deals[0].derivative_leg:
        return [parts for deal in deals for parts in apart(deal)]
    host = next(deal for deal in deals if deal.listing.derivative)
    riders = [deal.number for deal in deals if not deal.listing.derivative][:MAX_RIDERS]
    hosted = {side: [Part(host, side)] for side in _IN_TURN}
    broadcasts = []
    for deal in deals:
        for side in _IN_TURN:
            if deal is host:
                broadcasts.append(hosted[side])
            elif deal.number in riders and (seat := _seat(host, deal, side)) is not None:
                hosted[seat].append(Part(deal, side))
            else:
                broadcasts.append([Part(deal, side)])
    return broadcasts


def _seat(host: Deal, rider: Deal, side: Side) -> Side | None:
    """The host's side that is the same order's. Legs of a report share only their firm."""
    if side is Side.NONE:
        return side
    own, reported = rider.party(side), rider.trade.report is not None
    for seat in (side, *SIDES):
        other = host.party(seat)
        if other.participant == own.participant and (reported or other.order_id == own.order_id):
            return seat
    return None
