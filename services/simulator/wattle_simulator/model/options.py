"""Black's formula, without interest."""

from math import log, sqrt
from statistics import NormalDist

_NORMAL = NormalDist()


def option_value(
    call: bool, forward: float, strike: float, volatility: float, years: float
) -> float:
    sign = 1 if call else -1
    deviation = volatility * sqrt(max(years, 0))
    if min(forward, strike, deviation) <= 0:
        return max(sign * (forward - strike), 0)
    upper = log(forward / strike) / deviation + deviation / 2
    lower = upper - deviation
    return sign * (forward * _NORMAL.cdf(sign * upper) - strike * _NORMAL.cdf(sign * lower))
