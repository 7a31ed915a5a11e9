"""A combination order's fill, which is a trade in each of its legs under one match ID."""

from wattle.v1.events import Executed, Party, Trade
from wattle.v1.orders import DealSource, Side
from wattle.v1.reference import Product
from wattle.v1.snapshots import FuturesPrint, Print
from wattle.venue.derivatives import STANDARD_GROUP
from wattle_matching.engine.book import Book, Leg
from wattle_matching.engine.fill_display import on_offer, publish_fill
from wattle_matching.engine.futures.details import (
    describe_booking,
    describe_combination,
    describe_leg,
)
from wattle_matching.engine.leg_prices import leg_prices
from wattle_matching.engine.order import Order
from wattle_matching.engine.outbox import Match
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.resting import withdraw_bait
from wattle_matching.engine.trading import execution, fill, next_match, party, record, trade_of


def leg_source(book: Book) -> DealSource:
    if book.instrument.group.name == STANDARD_GROUP:
        return DealSource.STANDARD_COMBINATION
    return DealSource.TAILOR_MADE_COMBINATION


def trade_combinations(
    partition: Partition, taker: Order, maker: Order, quantity: int, price: int, auction: bool
) -> None:
    """Two orders of one combination. Nobody bid the legs' prices, so they set no statistic."""
    book, outbox = taker.book, partition.outbox
    prices = leg_prices(book, price)
    match = next_match(
        partition, quantity, price, DealSource.AUCTION if auction else leg_source(book)
    )
    matches = [_leg_match(match, book, leg, prices[index]) for index, leg in enumerate(book.legs)]
    if partition.asx24 is not None:
        describe_combination(match, taker, maker)
        for each in matches:
            describe_leg(partition.asx24, each, maker, taker)
    taker_shown, maker_shown = taker.shown, maker.shown

    parties: list[list[Party]] = []
    for order, other in ((taker, maker), (maker, taker)):
        own = fill(partition, order, other, match, order is taker and not auction)
        parties.append(
            [
                _fill_leg(partition, order, other, own, leg, matches[leg.number - 1])
                for leg in book.legs
            ]
        )
    # ASX 24 prints the combination's own trade too, even if its maker is the unseen house.
    unseen = partition.asx24 is not None and not maker.displayed
    publish_fill(partition, maker, taker, match, maker_shown, unseen)
    if auction:
        publish_fill(partition, taker, maker, match, taker_shown, False)

    for index, leg in enumerate(book.legs):
        side = leg.side_for(taker)
        deal = trade_of(
            partition, leg.book.id, matches[index], side, parties[0][index], parties[1][index]
        )
        deal.aggressor = Side.NONE if auction else side
        deal.combination_id, deal.leg = book.id, leg.number
        record(partition, leg.book, deal, False, not match.booking)
        if not match.booking:
            outbox.hidden_trade(leg.book, maker, taker, matches[index])
        partition.unsettle(leg.book)
    _note_net_price(partition, book, match)


def trade_with_outrights(partition: Partition, order: Order, units: int, aggressive: bool) -> None:
    """Trade at the best real price of every leg, where the caller has seen that there is enough."""
    while units > 0:
        units -= _trade_once(partition, order, units, aggressive, None, None)


def trade_with_bait(partition: Partition, incoming: Order, bait: Order, parent: Order) -> None:
    """An outright order takes a bait, and its combination order trades the other legs at once."""
    _trade_once(partition, parent, min(incoming.quantity, bait.quantity), False, bait, incoming)


def trade_baits(partition: Partition, taker: Order, bait: Order, maker: Order, most: int) -> None:
    """Orders of two combinations meet at a bait's price, and outright orders fill their other legs.

    The trade handler keeps one order's legs together, so an order that mixes shares with
    derivatives leads. The other's remaining legs follow as trades with no leg number.
    """
    lead, second = (maker, taker) if _is_mixed(maker.book) else (taker, maker)
    lead_firsts, second_firsts = _firsts(lead, bait), _firsts(second, bait)
    units = _units(second, second_firsts, _units(lead, lead_firsts, most))
    source = DealSource.COMBINATION_AGAINST_OUTRIGHTS
    match = next_match(partition, units, _net(lead, lead_firsts), source)
    second_match = Match(units, _net(second, second_firsts), match.event, match.group, source)
    lead_shown, second_shown = lead.shown, second.shown

    second_own = fill(partition, second, None, second_match, False)
    shared = next(leg for leg in second.book.legs if leg.book is bait.book)
    meeting = _leg_match(second_match, second.book, shared, bait.price)
    theirs = _fill_leg(partition, second, lead, second_own, shared, meeting)

    own = fill(partition, lead, None, match, False)
    for index, leg in enumerate(lead.book.legs):
        whole = _leg_match(match, lead.book, leg, lead_firsts[index].price)
        if leg.book is bait.book:
            _share_leg(partition, lead, own, leg, whole, second, theirs)
        else:
            _take_leg(partition, lead, own, leg, whole)

    trades = partition.outbox.trades
    start = len(trades)
    for index, leg in enumerate(second.book.legs):
        if leg is not shared:
            whole = _leg_match(second_match, second.book, leg, second_firsts[index].price)
            _take_leg(partition, second, second_own, leg, whole)
    for event in trades[start:]:
        if isinstance(event, Trade):
            event.leg = 0

    _shrink_bait(partition, bait, taker, meeting)
    publish_fill(partition, lead, None, match, lead_shown, False)
    publish_fill(partition, second, None, second_match, second_shown, False)
    _note_net_price(partition, lead.book, match)
    _note_net_price(partition, second.book, second_match)


def _share_leg(
    partition: Partition,
    order: Order,
    own: Executed,
    leg: Leg,
    whole: Match,
    other: Order,
    theirs: Party,
) -> None:
    """The price was on show as a bait, so it counts as an outright order's would."""
    if leg_source(other.book) is not whole.source:
        theirs.deal_source = leg_source(other.book)
    ours = _fill_leg(partition, order, other, own, leg, whole)
    deal = trade_of(partition, leg.book.id, whole, leg.side_for(order), ours, theirs)
    deal.combination_id, deal.leg = order.book.id, leg.number
    record(partition, leg.book, deal, True, True)
    partition.unsettle(leg.book)


def _is_mixed(book: Book) -> bool:
    return len({leg.book.instrument.is_derivative for leg in book.legs}) > 1


def _firsts(order: Order, bait: Order | None) -> list[Order]:
    """What sets the price of each leg."""
    return [
        bait if bait is not None and bait.book is leg.book else leg.first_against(order)
        for leg in order.book.legs
    ]


def _units(order: Order, firsts: list[Order], most: int) -> int:
    """As many as the first order in each leg can fill, and at least one."""
    units = most
    for index, leg in enumerate(order.book.legs):
        units = min(units, max(on_offer(firsts[index], most * leg.size) // leg.size, 1))
    return units


def _net(order: Order, firsts: list[Order]) -> int:
    total = sum([leg.weight * firsts[index].price for index, leg in enumerate(order.book.legs)])
    return order.book.net_price(total, order.sign)


def _trade_once(
    partition: Partition,
    order: Order,
    most: int,
    aggressive: bool,
    bait: Order | None,
    incoming: Order | None,
) -> int:
    """Returns how many units it traded."""
    book, shown, firsts = order.book, order.shown, _firsts(order, bait)
    units, net = _units(order, firsts, most), _net(order, firsts)
    match = next_match(partition, units, net, DealSource.COMBINATION_AGAINST_OUTRIGHTS)
    if partition.asx24 is not None:
        describe_combination(match, order, None)
        others = [incoming if each is bait and incoming is not None else each for each in firsts]
        describe_booking(match, order, others)
        if order.level is None and not match.booking:
            partition.outbox.hidden_trade(book, order, None, match)
    own = fill(partition, order, None, match, aggressive)
    taken: Match | None = None
    for index, leg in enumerate(book.legs):
        whole = _leg_match(match, book, leg, firsts[index].price)
        if incoming is not None and firsts[index] is bait:
            taken = _meet(partition, order, own, leg, incoming, whole, whole.quantity)
        else:
            _take_leg(partition, order, own, leg, whole)
    if bait is not None:
        del bait.book.baits[bait.id]  # Or it would go with its order, before its own fill is shown.
    if order.level is not None:
        publish_fill(partition, order, None, match, shown, False)
    if bait is not None and taken is not None:
        bait.book.baits[bait.id] = bait
        _shrink_bait(partition, bait, incoming, taken)
    _note_net_price(partition, book, match)
    return units


def _take_leg(partition: Partition, order: Order, own: Executed, leg: Leg, whole: Match) -> None:
    left = whole.quantity
    while left > 0:
        outright = leg.first_against(order)
        shown = outright.shown
        part = _meet(partition, order, own, leg, outright, whole, left)
        publish_fill(partition, outright, None, part, shown, not part.booking)
        left -= part.quantity


def _meet(
    partition: Partition,
    order: Order,
    own: Executed,
    leg: Leg,
    outright: Order,
    whole: Match,
    left: int,
) -> Match:
    """What is left of a leg, or as much of that as one outright order offers."""
    incoming = outright.level is None
    quantity = left if incoming else min(left, on_offer(outright, left))
    part = Match(quantity, whole.price, whole.event, whole.group, whole.source)
    part.detail = whole.detail
    if partition.asx24 is not None:
        describe_leg(partition.asx24, part, order, outright)
    ours = _fill_leg(partition, order, outright, own, leg, part, left - quantity)
    plain = Match(quantity, whole.price, whole.event, whole.group, DealSource.CONTINUOUS)
    plain.detail = part.detail
    executed = fill(partition, outright, order, plain, incoming)
    executed.counter_deal_source = whole.source
    theirs = party(outright, executed)
    theirs.deal_source = DealSource.CONTINUOUS

    side = leg.side_for(order)
    deal = trade_of(partition, leg.book.id, part, side, ours, theirs)
    deal.aggressor = outright.side if incoming else side if own.aggressive else Side.NONE
    deal.combination_id, deal.leg = order.book.id, leg.number
    record(partition, leg.book, deal, not part.booking, not part.booking)
    partition.unsettle(leg.book)
    return part


def _fill_leg(
    partition: Partition,
    order: Order,
    other: Order,
    own: Executed,
    leg: Leg,
    match: Match,
    still_to_come: int = 0,
) -> Party:
    executed = execution(partition, order, other, match, own.aggressive)
    executed.book_id, executed.side, executed.leg = leg.book.id, leg.side_for(order), leg.number
    if other.book is leg.book:
        executed.counter_deal_source = DealSource.CONTINUOUS
    elif other.book is not order.book:
        executed.counter_deal_source = leg_source(other.book)
    if executed.side is Side.SELL and leg.book.instrument.group.product is Product.CASH:
        # The short part trades last.
        short = own.short_quantity * leg.size - still_to_come
        executed.short_quantity = min(max(short, 0), match.quantity)
    partition.outbox.orders.append(executed)
    return party(order, executed)


def _leg_match(match: Match, book: Book, leg: Leg, price: int) -> Match:
    own = Match(match.quantity * leg.size, price, match.event, match.group, leg_source(book))
    own.detail = match.detail
    return own


def _shrink_bait(partition: Partition, bait: Order, incoming: Order | None, match: Match) -> None:
    left = bait.quantity - match.quantity
    bait.set_quantity(left, left)
    if bait.displayed:
        partition.outbox.traded(bait, incoming, match, True)
    elif not match.booking:
        partition.outbox.hidden_trade(bait.book, bait, incoming, match)
    if left == 0:
        withdraw_bait(partition, bait)


def _note_net_price(partition: Partition, book: Book, match: Match) -> None:
    """On ASX Trade the volume is all in the legs. On ASX 24 this is a trade in its own right."""
    public = not match.booking
    printed = Print(match.event, match.group, 0, match.price, public)
    if match.detail is not None:
        printed = Print(match.event, match.group, match.quantity, match.price, public, public)
        printed.futures = FuturesPrint(match.detail.trade_id, partition.outbox.time)
    book.tally.add(printed)
    if public:
        book.reference = match.price
    partition.unsettle(book)
