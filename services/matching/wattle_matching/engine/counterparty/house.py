"""The house: a firm with no users, whose hidden order meets a new one before the book does."""

from typing import Final

from wattle.v1.events import Executed, OrderEvent
from wattle.v1.futures import Ticket
from wattle.v1.orders import Reason, Route, Side, Terms, Validity
from wattle.v1.reference import Profile
from wattle.venue import client_text
from wattle_matching.engine.account import Account
from wattle_matching.engine.arrival import arrive
from wattle_matching.engine.counterparty.offers import Offer, offer_for
from wattle_matching.engine.counterparty.rules import rules_for, use
from wattle_matching.engine.fill_display import publish_fill
from wattle_matching.engine.leg_fills import trade_combinations
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.trading import trade

HOUSE: Final = "HOUSE"
"""Its user, and on ASX 24 its account."""
PARTICIPANT: Final = 900
MEMBER: Final = 9000
"""Both are well below the highest numbers, which the simulator's firms take."""


def follow_rules(partition: Partition, order: Order) -> Order | int | None:
    """The order once it has arrived, a reject code, or None if no rule can act on it."""
    for rule in rules_for(partition, order):
        if rule.reject_code:
            use(partition, rule)
            return rule.reject_code
        offer = offer_for(order, rule)
        if offer is not None:
            use(partition, rule)
            _accept(partition, order, offer)
            return order
    return None


def _accept(partition: Partition, order: Order, offer: Offer) -> None:
    events = partition.outbox.orders
    order.entered = partition.outbox.time
    partition.orders.add(order)
    house = _house_order(partition, order, offer)
    partition.orders.add(house)

    before_fills = len(events)
    for quantity in offer.quantities:
        if order.book.legs:
            trade_combinations(partition, order, house, quantity, offer.price, False)
        else:
            match = trade(partition, order, house, quantity, offer.price, offer.source, True)
            publish_fill(partition, house, order, match, 0, True)
    # Nobody logs in as the house, so the orders stream hears nothing of its order.
    events[before_fills:] = [each for each in events[before_fills:] if not _fills(each, house)]

    after_fills = len(events)
    arrive(partition, order, Reason.ADDED)
    events.insert(before_fills, events.pop(after_fills))  # Its report comes before any fill.


def _house_order(partition: Partition, order: Order, offer: Offer) -> Order:
    firm = _house_firm(partition)
    account = Account(Profile(HOUSE, firm), partition.catalogue.participant_id(firm), False)
    side = Side.SELL if order.side is Side.BUY else Side.BUY
    terms = None if order.is_lit() else Terms(route=Route.MID_POINT)
    text = client_text.BLANK
    if partition.asx24 is not None:
        terms, text = Terms(ticket=Ticket(trader=HOUSE, account=HOUSE)), b""
    quantity = sum(offer.quantities)
    return Order(account, order.book, side, offer.price, quantity, Validity.DAY, "", text, 0, terms)


def _house_firm(partition: Partition) -> int:
    """Its usual number, or the next one down that the venue has not given to a firm."""
    firm = PARTICIPANT if partition.asx24 is None else MEMBER
    while firm in partition.catalogue.participants:
        firm -= 1
    return firm


def _fills(event: OrderEvent, order: Order) -> bool:
    return isinstance(event, Executed) and event.order_id == order.id
