"""Prices for the legs of a trade between two combination orders, which add up to its net price."""

from math import gcd

from wattle.v1.futures import PriceMethod
from wattle.v1.reference import Series, TickBand
from wattle.venue.ticks import Ticks
from wattle_matching.engine.book import Book, Leg
from wattle_matching.engine.futures.strips import strip_prices


def price_weights(series: Series) -> list[int]:
    """What each leg's price counts for in a combination's, before any averaging."""
    method = PriceMethod.NET if series.futures is None else series.futures.price_method
    ratios = [leg.ratio for leg in series.legs]
    if method is PriceMethod.INDIVIDUAL:
        return [0, *[ratio // gcd(*ratios[1:]) for ratio in ratios[1:]]]
    return ratios if method is PriceMethod.NET else [1] * len(ratios)


def possible_prices(book: Book) -> Ticks:
    """The net prices that legs can add up to. A straddle cannot cost less than nothing."""
    step, ticks = _step(book), book.instrument.ticks
    if book.divisor > 1:
        return ticks
    low = high = 0
    for leg in book.legs:
        ends = [bound * step * leg.weight for bound in _bounds(leg, step, _room(book))]
        low, high = low + min(ends), high + max(ends)
    return Ticks([TickBand(ticks.ceiling(low), ticks.floor(high), ticks.bands[0].tick)])


def leg_prices(book: Book, net: int) -> list[int]:
    if book.divisor > 1:
        return strip_prices(book, net)
    legs = [leg for leg in book.legs if leg.weight]
    fixed = [book.futures.fixed_price] if book.futures and len(legs) < len(book.legs) else []
    prices = _share_out(book, legs, net, 0)
    for index, leg in enumerate(legs):
        if not leg.book.ticks.lowest <= prices[index] <= leg.book.ticks.highest:
            return fixed + _share_out(book, legs, net, _room(book))
    return fixed + prices


def _share_out(book: Book, legs: list[Leg], net: int, room: int) -> list[int]:
    """Start each leg at its market, and move them, last first.

    ASX Trade keeps them all within their spreads for as long as it can. ASX 24 does not.
    """
    step = _step(book)
    bounds = [_bounds(leg, step, room) for leg in legs]
    spreads = [_spread(leg, step, bounds[index]) for index, leg in enumerate(legs)]
    prices = [_clamp(_anchor(leg) // step, bounds[index]) for index, leg in enumerate(legs)]
    short = net // step - sum([leg.weight * prices[index] for index, leg in enumerate(legs)])
    for ranges in [spreads, bounds] if book.futures is None else [bounds]:
        for index in reversed(range(len(legs))):
            weight, old = legs[index].weight, prices[index]
            wanted = abs(short) // abs(weight) * (1 if short * weight > 0 else -1)
            low, high = ranges[index]
            prices[index] = _clamp(old + wanted, (min(low, old), max(high, old)))
            short -= weight * (prices[index] - old)
    nudges = _nudges([leg.weight for leg in legs], short)
    return [(price + nudges[index]) * step for index, price in enumerate(prices)]


def _nudges(weights: list[int], short: int) -> list[int]:
    """The fewest single steps that make up what is too small for any one ratio."""
    reach = 2 * max([abs(weight) for weight in weights])
    found = {0: [0] * len(weights)}
    totals = [0]
    for total in totals:  # It grows as it is read: a breadth-first search.
        if total == short:
            break
        for index, weight in enumerate(weights):
            for nudge in (1, -1):
                further = total + nudge * weight
                if further not in found and abs(further) <= reach:
                    found[further] = found[total].copy()
                    found[further][index] += nudge
                    totals.append(further)
    return found[short]


def _step(book: Book) -> int:
    """The finest price that every protocol can give for every leg."""
    coarsest = max([leg.book.instrument.premium_unit for leg in book.legs])
    return gcd(coarsest, book.instrument.ticks.bands[0].tick)


def _room(book: Book) -> int:
    """How many steps the nudges for unequal ratios can move a leg."""
    largest = max([abs(leg.weight) for leg in book.legs])
    return 0 if largest == 1 else 2 * largest


def _bounds(leg: Leg, step: int, room: int) -> tuple[int, int]:
    """A leg's lowest and highest prices in steps, with some room left at each end."""
    return -(-leg.book.ticks.lowest // step) + room, leg.book.ticks.highest // step - room


def _spread(leg: Leg, step: int, bounds: tuple[int, int]) -> tuple[int, int]:
    bid, ask = leg.book.bids.best_price(), leg.book.asks.best_price()
    low = bounds[0] if bid is None else _clamp(bid // step, bounds)
    return low, bounds[1] if ask is None else _clamp(ask // step, bounds)


def _anchor(leg: Leg) -> int:
    book = leg.book
    bid, ask = book.bids.best_price(), book.asks.best_price()
    if bid is not None and ask is not None:
        return book.ticks.floor((bid + ask) // 2)
    return book.reference or bid or ask or 0


def _clamp(value: int, bounds: tuple[int, int]) -> int:
    return min(max(value, bounds[0]), bounds[1])
