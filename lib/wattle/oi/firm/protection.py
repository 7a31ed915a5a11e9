"""Market makers' protection limits: BU87, BO38 and DQ87."""

from wattle.oi.firm.asking import segment
from wattle.oi.firm.fields import i32, i64
from wattle.oi.naming import Names
from wattle.protocols.oi import quotes
from wattle.protocols.oi.codes import YesNo
from wattle.protocols.oi.queries import DQ87
from wattle.protocols.oi.reference_codes import ChangeType
from wattle.protocols.oi.series import Series
from wattle.v1.events import ProtectionTriggered
from wattle.v1.reference import Protection


class Protections:
    def __init__(self, names: Names) -> None:
        self._names = names
        self._limits: dict[tuple[int, int], Protection] = {}

    def set(self, protection: Protection) -> bytes:
        """Returns the BU87 that announces it."""
        key = (protection.participant, protection.commodity)
        change = ChangeType.MODIFY if key in self._limits else ChangeType.ADD
        self._limits[key] = protection
        return quotes.MmProtectionUpdate(chg_type_n=change, da87=self._item(protection)).encode()

    def triggered(self, event: ProtectionTriggered) -> bytes:
        return quotes.MarketMakerProtectionInfo(
            trading_code=self._names.trading_code(event.participant, event.user),
            series=Series(commodity_n=event.commodity),
            calc_quantity_protection_q=i64(event.quantity),
            calc_delta_protection_q=i64(event.delta),
        ).encode()

    def answer(self, participant: int, query: quotes.QueryMmProtection) -> bytes:
        own = [self._limits[key] for key in sorted(self._limits) if key[0] == participant]
        number, taken = segment(own, query.segment_number_n, DQ87.max_items or 0)
        items = [self._item(each) for each in taken]
        return quotes.AnswerMmProtection(segment_number_n=number, item=items).encode()

    def _item(self, protection: Protection) -> quotes.AnswerMmProtectionItem:
        party = self._names.party(protection.participant)
        return quotes.AnswerMmProtectionItem(
            quantity_protection_q=i64(protection.quantity),
            delta_protection_q=i64(protection.delta),
            exposure_time_interval_i=i32(protection.interval),
            frozen_time_i=i32(protection.frozen),
            commodity_n=protection.commodity,
            country_id_s=party.country_id_s,
            ex_customer_s=party.ex_customer_s,
            includes_futures_c=YesNo.of(protection.include_futures),
        )
