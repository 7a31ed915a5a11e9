"""An option's delta, by Black's formula with no discounting: its premium is margined, not paid."""

from math import erf, log, sqrt

from wattle.protocols import mdp
from wattle.v1.futures import Contract
from wattle.v1.reference import Series
from wattle.venue.clock import SECOND
from wattle.venue.futures.listings import terms_of
from wattle.venue.futures.market import Kind
from wattle.venue.prices import DOLLAR

YEAR = 365 * 86_400 * SECOND
PAR = 100 * DOLLAR


def delta(option: Series, contract: Contract, future_price: int, time: int) -> int:
    """In millionths. A bill's or a bond's volatility is that of its yield, 100 less the price."""
    assert contract.options is not None
    years = max(terms_of(option).last_trading - time, 0) / YEAR
    deviation = contract.options.volatility / mdp.SCALE * sqrt(years)
    if contract.maturity:
        call = 1 - _call_delta(PAR - future_price, PAR - option.strike, deviation)
    else:
        call = _call_delta(future_price, option.strike, deviation)
    return round(call * mdp.SCALE) - (mdp.SCALE if option.group == Kind.PUT else 0)


def _call_delta(forward: int, strike: int, deviation: float) -> float:
    if deviation == 0 or forward <= 0 or strike <= 0:
        return 0.5 if forward == strike else float(forward > strike)
    d1 = log(forward / strike) / deviation + deviation / 2
    return (1 + erf(d1 / sqrt(2))) / 2
