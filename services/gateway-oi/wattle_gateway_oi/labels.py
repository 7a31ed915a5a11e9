"""The information objects that a broadcast goes by, and those that a user may ask for."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from wattle.oi.permissions import PERMITTED
from wattle.protocols.oi.api import InfoObject, InformationType
from wattle.protocols.oi.broadcasts import BI7, BI41, BI741, BO38, CB15
from wattle.protocols.oi.catalogue import BROADCASTS
from wattle.protocols.oi.entries import Broadcast
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import TradingCode
from wattle.protocols.oi.trades import ClTradeBaseApi
from wattle.v1.reference import Profile, UserType
from wattle.venue.catalogue import Catalogue

MAX_CACHED = 2**14

_PRICES = (InformationType.INSTRUMENT_CLASS, InformationType.DERIVATIVE)
BY_INSTRUMENT_TYPE = (InformationType.INSTRUMENT_CLASS, InformationType.INSTRUMENT_DEDICATED)


@lru_cache(MAX_CACHED)
def selectors(entry: Broadcast[Any], series: Series, participant: int) -> frozenset[InfoObject]:
    """Every filter that selects such a broadcast, short of those for one user alone."""
    labels = (_label(kind, entry.code, series, participant) for kind in _information_types(entry))
    return frozenset(coverer for label in labels for coverer in label.coverers())


def addressee(entry: Broadcast[Any], message: bytes) -> TradingCode | None:
    """The user that a dedicated broadcast is for. With none, it is for each user of the firm."""
    if entry is CB15:
        return CB15.form.decode(message).sub_items.require(ClTradeBaseApi).trading_code
    return BO38.form.decode(message).trading_code if entry is BO38 else None


def permissions(profile: Profile, catalogue: Catalogue) -> list[InfoObject]:
    """The widest filters that the user may have."""
    provider = profile.user_type is UserType.SERVICE_PROVIDER
    member = 0 if provider else profile.participant
    own_types = [Series(0, *key) for key in catalogue.types if key[0] in profile.markets]
    return [
        _label(kind, entry.code, series, member)
        for entry in BROADCASTS.values()
        if entry.code in PERMITTED[profile.user_type]
        for kind in _information_types(entry)
        for series in (own_types if profile.markets and kind in BY_INSTRUMENT_TYPE else [Series()])
    ]


def _information_types(entry: Broadcast[Any]) -> Iterator[InformationType]:
    if entry.information_type is not None:
        yield entry.information_type
    if entry.information_type in _PRICES or entry in (BI41, BI741):
        yield InformationType.UNDERLYING
    if entry is BI7:
        yield InformationType.DEDICATED  # As ASX's own example program subscribes to it.


def _label(kind: InformationType, code: str, series: Series, participant: int) -> InfoObject:
    commodity, market, group = series.commodity_n, series.market_c, series.instrument_group_c
    match kind:
        case InformationType.GENERAL:
            return InfoObject.general(code)
        case InformationType.DERIVATIVE:
            return InfoObject.derivative(code, commodity)
        case InformationType.UNDERLYING:
            return InfoObject.underlying(code, commodity)
        case InformationType.DEDICATED:
            return InfoObject.dedicated(code)
        case InformationType.INSTRUMENT_CLASS:
            return InfoObject.instrument_class(code, commodity, market, group)
        case InformationType.INSTRUMENT_DEDICATED:
            return InfoObject.instrument_dedicated(code, participant, market, group)
