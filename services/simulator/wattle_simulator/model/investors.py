"""Everyone else: they take prices, leave and cancel orders, hide their size, and join auctions."""

from random import Random

from wattle.v1.orders import Route, Terms, Validity
from wattle.venue.shares import MIN_PEAK
from wattle_simulator.model.holdings import Holdings
from wattle_simulator.model.outlook import Outlook
from wattle_simulator.model.traders import INVESTOR, TAKER, Request, cancel, enter

MAX_RESTING = 14
MAX_RESTING_IF_THIN = 4
"""In a deep book, and in any other. The oldest make way."""

# The chances of what an arrival does in a deep book. Otherwise it leaves a plain limit order.
TAKE = 0.5
CANCEL = 0.12
ICEBERG = 0.04
DARK = 0.08


def invest(outlook: Outlook, signs: list[int], holdings: Holdings, random: Random) -> list[Request]:
    """What some buyers (1) and sellers (-1) do, who arrive together."""
    book, features = outlook.book, outlook.book.instrument.type
    resting = holdings.of(book.id, INVESTOR)
    most = MAX_RESTING if outlook.deep else MAX_RESTING_IF_THIN
    leaving, entering, taking = [], [], []
    for sign in signs:
        draw = random.random()
        if book.in_call:
            entering.append(_auction_order(outlook, sign, random))
        elif draw < TAKE or not outlook.deep:
            taking.append(_take(outlook, sign, random))
        elif draw < TAKE + CANCEL and resting:
            leaving.append(resting.pop(random.randrange(len(resting))))
        elif draw > 1 - DARK and features.centre_point and _has_two_sides(outlook):
            entering.append(_dark_order(outlook, sign, random))
        elif draw < TAKE + CANCEL + ICEBERG and features.icebergs:
            entering.append(_iceberg(outlook, sign, random))
        else:
            entering.append(_limit_order(outlook, sign, random, _quantity(outlook, random)))
    del entering[most:]
    leaving += resting[: max(len(resting) + len(entering) - most, 0)]
    return [cancel(book, INVESTOR, each.sign, each.id) for each in leaving] + entering + taking


def _take(outlook: Outlook, sign: int, random: Random) -> Request:
    price = _price(outlook, sign, random.choice((2, 2, 3, 5)))
    quantity = _quantity(outlook, random, 0.6)
    return enter(outlook.book, TAKER, sign, quantity, price, Validity.FILL_AND_KILL)


def _limit_order(
    outlook: Outlook, sign: int, random: Random, quantity: int, terms: Terms | None = None
) -> Request:
    price = _price(outlook, sign, -0.1 - random.expovariate(0.35))
    return enter(outlook.book, INVESTOR, sign, quantity, price, terms=terms)


def _iceberg(outlook: Outlook, sign: int, random: Random) -> Request:
    book = outlook.book
    peak = book.lots(max(outlook.size, MIN_PEAK + book.instrument.instrument_class.lot_size))
    total = book.lots(peak * random.randint(3, 8))
    return _limit_order(outlook, sign, random, total, Terms(peak=peak) if total > peak else None)


def _dark_order(outlook: Outlook, sign: int, random: Random) -> Request:
    quantity, limit = _quantity(outlook, random, 2), _price(outlook, sign, 4)
    return enter(outlook.book, INVESTOR, sign, quantity, limit, terms=Terms(route=Route.MID_POINT))


def _auction_order(outlook: Outlook, sign: int, random: Random) -> Request:
    price = _price(outlook, sign, random.uniform(1, 5))
    return enter(outlook.book, INVESTOR, sign, _quantity(outlook, random, 3), price)


def _has_two_sides(outlook: Outlook) -> bool:
    """Centre Point needs a bid, which a share that is worth next to nothing lacks."""
    return outlook.value - 3 * outlook.stride > outlook.book.instrument.ticks.lowest


def _price(outlook: Outlook, sign: int, strides: float) -> int:
    """So far through the value, or behind it if that is negative."""
    book = outlook.book
    return book.passive(book.within_limits(outlook.value + sign * strides * outlook.stride), sign)


def _quantity(outlook: Outlook, random: Random, scale: float = 1) -> int:
    quantity = outlook.size * scale * random.lognormvariate(0, 0.9)
    if quantity > 100 and random.random() < 0.4:
        quantity = round(quantity, -2)
    return outlook.book.lots(quantity)
