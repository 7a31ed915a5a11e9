"""Every instrument that ASX 24 itself lists on a trade date. An instrument always gets one ID."""

from collections.abc import Iterator, Mapping
from datetime import date
from typing import Final

from wattle.v1.futures import Contract, FuturesMarket, FuturesSeries, PriceMethod
from wattle.v1.reference import Leg, Series
from wattle.venue.calendar import BusinessDays, date_number, date_of, time_on
from wattle.venue.futures.market import COMMODITIES, HIGHEST_PRICE, MARKETS, MAX_CONTRACTS, Kind
from wattle.venue.futures.months import Month, last_trading_day, listed_months
from wattle.venue.prices import DOLLAR

ROLL_STARTS: Final = 8
"""With the night session of this day of the expiry month."""

LONG_NAMES: Final = {
    Kind.SPREAD: "Futures Intra-spread",
    Kind.ROLL: "Futures Intra-spread",
    Kind.INTER: "Futures Inter-spread",
    Kind.BUTTERFLY: "Futures Butterfly",
    Kind.STRIP: "Futures Strip",
    Kind.UDC: "User Defined Combination",
    Kind.OPTION_UDC: "User Defined Combination",
}

# An ID is made of a contract, a month, and a place among that month's instruments.
FIRST_ID: Final = 1_000_000_000
IDS_PER_CONTRACT: Final = 100_000_000
BOOK_IDS: Final = range(FIRST_ID, FIRST_ID + MAX_CONTRACTS * IDS_PER_CONTRACT)
IDS_PER_MONTH: Final = 50_000
BUTTERFLY_PLACE: Final = 300
FIRST_STRIP_PLACE: Final = 310
FIRST_INTER_PLACE: Final = 400
FIRST_OPTION_PLACE: Final = 1000
STRIKES: Final = (IDS_PER_MONTH - FIRST_OPTION_PLACE) // 2


def listings(
    futures: FuturesMarket, days: BusinessDays, day: date, listed: Mapping[int, Series]
) -> list[Series]:
    """Legs come before their combinations. What is listed already keeps its prior settlement."""
    chains = {
        contract.code: Chain(index, contract, days, day, listed)
        for index, contract in enumerate(futures.contracts)
    }
    everything = [series for chain in chains.values() for series in chain.all()]
    for index, spread in enumerate(futures.inter_spreads):
        first, second = chains[spread.first], chains[spread.second]
        for month in first.quarterly:
            if month in second.futures:
                near, far = first.futures[month], second.futures[month]
                legs = [(near, spread.first_ratio), (far, -spread.second_ratio)]
                place, method = FIRST_INTER_PLACE + index, PriceMethod.YIELD_DIFFERENCE
                name = f"{near.symbol}{far.symbol}{spread.first_ratio}{spread.second_ratio}"
                everything.append(first.combination(Kind.INTER, month, place, name, legs, method))
    return everything


class Chain:
    """One contract's instruments."""

    def __init__(
        self,
        index: int,
        contract: Contract,
        days: BusinessDays,
        day: date,
        listed: Mapping[int, Series],
    ) -> None:
        self._index, self._contract = index, contract
        self._days, self._day, self._listed = days, day, listed
        self.months = listed_months(contract, days, day)
        self.quarterly = [month for month in self.months if month.is_quarterly]
        self.futures: dict[Month, Series] = {}
        for position, month in enumerate(self.months):
            self.futures[month] = self._future(position, month)

    def all(self) -> Iterator[Series]:
        yield from self.futures.values()
        yield from self._options()
        yield from self._spreads()
        yield from self._butterflies()
        yield from self._strips()

    def combination(
        self,
        kind: Kind,
        month: Month,
        place: int,
        symbol: str,
        legs: list[tuple[Series, int]],
        method: PriceMethod = PriceMethod.NET,
    ) -> Series:
        """A leg with a negative ratio is sold."""
        series = self._series(kind, month, place, symbol)
        series.long_name = LONG_NAMES[kind]
        series.strike = place  # Only to make its series code unique.
        series.legs = [Leg(leg.book_id, ratio < 0, abs(ratio), 1) for leg, ratio in legs]
        series.expiry = min(leg.expiry for leg, _ in legs)
        terms = terms_of(series)
        terms.price_method, terms.unlinked = method, kind is Kind.ROLL
        terms.last_trading = min(terms_of(leg).last_trading for leg, _ in legs)
        return series

    def _series(self, kind: Kind, month: Month, place: int, symbol: str) -> Series:
        contract, index = self._contract, self._index
        expiry = last_trading_day(contract, month, self._days)
        book_id = FIRST_ID + index * IDS_PER_CONTRACT + month.serial * IDS_PER_MONTH + place
        earlier = self._listed.get(book_id, Series(listed_on=date_number(self._day)))
        return Series(
            book_id=book_id,
            symbol=symbol,
            long_name=f"{contract.name} {'Futures' if kind is Kind.FUTURE else 'Options'}",
            market=MARKETS[index],
            group=kind,
            commodity=COMMODITIES[index],
            expiry=date_number(expiry),
            previous_close=earlier.previous_close,
            listed_on=earlier.listed_on,
            futures=FuturesSeries(
                contract.code, month.number, time_on(expiry, contract.last_trading)
            ),
        )

    def _future(self, position: int, month: Month) -> Series:
        contract = self._contract
        series = self._series(Kind.FUTURE, month, 0, contract.code + month.code)
        if not series.previous_close:
            # A new month starts from the one before it.
            before = self.months[position - 1] if position else month
            start = self.futures[before].previous_close if position else self._first_price()
            price = start + contract.slope * (month.serial - before.serial)
            series.previous_close = _on_tick(price, contract.tick)
        if contract.thresholds:
            terms = terms_of(series)
            terms.threshold = contract.thresholds[min(position, len(contract.thresholds) - 1)]
            terms.extreme_range = contract.extreme_range
        return series

    def _first_price(self) -> int:
        """For a front month that is new: the last that the contract had, if it had any."""
        own = (COMMODITIES[self._index], Kind.FUTURE)
        gone = [each for each in self._listed.values() if (each.commodity, each.group) == own]
        return gone[-1].previous_close if gone else self._contract.price

    def _options(self) -> Iterator[Series]:
        """Strikes are added as the future moves, and stay until they expire."""
        terms = self._contract.options
        for month in self.quarterly[: terms.months] if terms else []:
            assert terms is not None
            future, step = self.futures[month], terms.strike_step
            money = (future.previous_close + step // 2) // step
            for steps in range(max(money - terms.strikes, 1), money + terms.strikes + 1):
                for kind, sign in ((Kind.CALL, 1), (Kind.PUT, -1)):
                    strike = steps * step
                    digits = f"{strike * 10**self._contract.decimals // DOLLAR:07d}"
                    place = FIRST_OPTION_PLACE + steps % STRIKES * 2 + (sign < 0)
                    option = self._series(kind, month, place, future.symbol + digits + kind.name[0])
                    option.strike = strike
                    if self._listed.get(option.book_id, option).strike != strike:
                        continue  # The future has moved so far that the IDs have gone round.
                    terms_of(option).underlying_id = future.book_id
                    # An invented first price: what it is in the money by, and one strike step.
                    worth = max((future.previous_close - strike) * sign, 0) + step
                    option.previous_close = option.previous_close or _on_tick(worth, terms.tick)
                    yield option

    def _spreads(self) -> Iterator[Series]:
        for position, near in enumerate(self.months):
            for far in self.months[position + 1 : position + 1 + self._contract.spread_reach]:
                front = (near, far) == tuple(self.months[:2])
                kind = Kind.ROLL if front and self._in_roll(near) else Kind.SPREAD
                legs = [(self.futures[near], 1), (self.futures[far], -1)]
                symbol = self._contract.code + near.code + far.code
                yield self.combination(kind, near, far.serial - near.serial, symbol, legs)

    def _in_roll(self, month: Month) -> bool:
        evening = self._days.before(self._day)
        ends = date_of(self.futures[month].expiry)
        return bool(self._contract.roll_tick) and date(*month, ROLL_STARTS) <= evening < ends

    def _butterflies(self) -> Iterator[Series]:
        for start in range(len(self.quarterly) - 2 if self._contract.butterflies else 0):
            months = self.quarterly[start : start + 3]
            legs = [
                (self.futures[month], ratio)
                for month, ratio in zip(months, (1, -2, 1), strict=True)
            ]
            symbol = self._contract.code + "".join(month.code for month in months)
            yield self.combination(Kind.BUTTERFLY, months[0], BUTTERFLY_PLACE, symbol, legs)

    def _strips(self) -> Iterator[Series]:
        for index, strip in enumerate(self._contract.strips):
            months = self.quarterly[strip.first - 1 : strip.first - 1 + strip.count]
            legs = [(self.futures[month], 1) for month in months]
            place, symbol = FIRST_STRIP_PLACE + index, strip.code + months[0].code
            yield self.combination(Kind.STRIP, months[0], place, symbol, legs, PriceMethod.AVERAGE)


def terms_of(series: Series) -> FuturesSeries:
    assert series.futures is not None
    return series.futures


def _on_tick(price: int, tick: int) -> int:
    return max(min(price, HIGHEST_PRICE) // tick, 1) * tick
