"""Whose transaction it is, and what it may name."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from wattle.oi.backend_link import BackendLink
from wattle.oi.firm import FirmRecords
from wattle.oi.naming import Names
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.txstat import TxStat
from wattle.runtime.directory import Directory
from wattle.v1.commands import Action
from wattle.v1.reference import Profile, UserType
from wattle.venue.catalogue import Instrument
from wattle.venue.rejects import Reject
from wattle_gateway_oi.refusals import Aborted


class Step(NamedTuple):
    partition: int
    action: Action


class UnknownSeries(Aborted):
    def __init__(self, txstat: int = TxStat.GEN_SHR_INVSERIES) -> None:
        super().__init__(txstat)


@dataclass(frozen=True)
class Sender:
    profile: Profile
    names: Names
    directory: Directory
    records: FirmRecords
    trade_handler: BackendLink

    @cached_property
    def markets(self) -> list[int] | None:
        """The only ones that it may act in, even on a colleague's orders. None is all."""
        assigned, markets = self.profile.markets, self.names.catalogue.markets
        if self.profile.user_type is UserType.TRAINING:
            return [code for code in assigned or markets if markets[code].practice]
        return assigned or None

    def instrument(self, series: Series, unknown: int = TxStat.GEN_SHR_INVSERIES) -> Instrument:
        instrument = self.names.instrument(series)
        if instrument is None:
            raise UnknownSeries(unknown)
        self.check_market(series.market_c)
        return instrument

    def check_market(self, market: int) -> None:
        if self.markets is not None and market not in self.markets:
            raise Aborted(Reject.NO_ACCESS_TO_MARKET)


def one_partition(instruments: list[Instrument]) -> int:
    partitions = {each.partition for each in instruments}
    if len(partitions) > 1:
        raise Aborted(Reject.LEGS_ON_OTHER_PARTITIONS)
    return partitions.pop()
