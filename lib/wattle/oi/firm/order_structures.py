"""An order as it stands, in each of the structures that can describe one."""

from wattle.oi.firm import fields
from wattle.oi.firm.fields import Texts, i64
from wattle.oi.firm.notices import Standing
from wattle.oi.naming import Names
from wattle.protocols.oi import orders
from wattle.protocols.oi.codes import ChangeReason, OrderState, YesNo
from wattle.protocols.oi.order_events import Order, OrderChangeSeparate, OrderInfo
from wattle.protocols.oi.order_queries import AnswerTotOrderItem, BasicOrderBookOrder
from wattle.protocols.oi.shared import TimeSpec, TradingCode
from wattle.protocols.oi.structure import Structure
from wattle.v1.events import Cancelled, Executed
from wattle.v1.orders import Reason, Route, Status

_STATES = {
    Status.RESTING: OrderState.ACTIVE,
    Status.INACTIVE: OrderState.INACTIVE,
    Status.DONE: OrderState.DELETED,
}


class OrderView:
    def __init__(self, names: Names, order: Standing) -> None:
        self.names = names
        self.order = order
        self.update = update = order.update
        self.terms = order.terms
        self.texts = Texts.of(update.text)
        self.series = fields.series(names, update.book_id)
        self.premium = fields.premium(names, update.book_id, update.price)
        self.side = int(update.side)
        self.owner = self.user(update.owner)
        self.time_validity = fields.time_validity(update.validity, self.terms)
        self.exch_order_type = fields.exch_order_type(self.terms)

    def user(self, name: str) -> TradingCode:
        return self.names.trading_code(self.update.participant, name)

    @property
    def instructor(self) -> TradingCode:
        """Who entered it or last amended it."""
        return self.user(self.order.instruction.requester or self.update.owner)

    @property
    def reason(self) -> int:
        event = self.order.event
        if isinstance(event, Executed):
            return ChangeReason.TRADED
        if event.reason is Reason.RELOADED and event.status is Status.RESTING:
            return ChangeReason.ADDED
        return int(event.reason)

    def volumes(self, quantity: int, shown: int = 0) -> tuple[int, int]:
        """`mp_quantity_i` and `total_volume_i`.

        To a client a shown quantity of 0 means that the order has gone, so an iceberg that is
        about to be refreshed shows its next peak.
        """
        if not self.terms.peak:
            return i64(quantity), 0
        return i64(min(shown or self.terms.peak, quantity)), i64(quantity)

    def current_volumes(self) -> tuple[int, int]:
        event = self.order.event
        return self.volumes(self.order.quantity, 0 if isinstance(event, Cancelled) else event.shown)

    def change(
        self, volumes: tuple[int, int], reason: int, originator: TradingCode
    ) -> OrderChangeSeparate:
        return OrderChangeSeparate(
            series=self.series,
            order_number_u=self.update.order_id,
            mp_quantity_i=volumes[0],
            total_volume_i=volumes[1],
            bid_or_ask_c=self.side,
            change_reason_c=reason,
            ex_client_s=self.texts.client,
            customer_info_s=self.texts.customer_info,
            originator_trading_code=originator,
            execution_timestamp=TimeSpec.from_ns(self.order.event.time),
        )

    def order_var(self, shown: int) -> orders.OrderVar:
        return orders.OrderVar(
            mp_quantity_i=shown,
            premium_i=self.premium,
            block_n=fields.block(self.update.validity),
            time_validity_n=self.time_validity,
            exch_order_type_n=self.exch_order_type,
            ex_client_s=self.texts.client,
            customer_info_s=self.texts.customer_info,
            bid_or_ask_c=self.side,
            order_type_c=fields.resting_type(self.terms),
        )

    def info(self) -> OrderInfo:
        shown, total = self.current_volumes()
        first_shown, first_total = self._original_volumes()
        return OrderInfo(
            timestamp_in=self._instructed(),
            timestamp_created=self._created(),
            order_number_u=self.update.order_id,
            party=self.owner.party,
            order=self._order(shown),
            total_volume_i=total,
            display_quantity_i=shown,
            orig_total_volume_i=first_total,
            orig_shown_quantity_i=first_shown,
            order_state_u=_STATES[self.order.status],
        )

    def brief(self, position: int) -> AnswerTotOrderItem:
        shown, total = self.current_volumes()
        first_shown, first_total = self._original_volumes()
        return AnswerTotOrderItem(
            order_number_u=self.update.order_id,
            ob_position_u=position,
            party=self.owner.party,
            order=self._order(shown),
            total_volume_i=total,
            display_quantity_i=i64(self.terms.peak) or shown,
            orig_shown_quantity_i=first_shown,
            orig_total_volume_i=first_total,
            timestamp_in=self._instructed(),
            timestamp_created=self._created(),
        )

    def full(self, position: int) -> list[Structure]:
        order, entry = self.order, self.order.entry
        basic = BasicOrderBookOrder(
            series=self.series,
            owner=self.owner,
            give_up_member=self.texts.clearer,
            order_number_u=self.update.order_id,
            timestamp_in=self._instructed(),
            timestamp_created=self._created(),
            ob_position_u=position,
            premium_i=self.premium,
            quantity_i=i64(order.quantity),
            original_quantity_i=i64(entry.quantity + entry.executed),
            block_n=fields.block(self.update.validity),
            time_validity_n=self.time_validity,
            exch_order_type_n=self.exch_order_type,
            transaction_number_n=order.transaction_number,
            exchange_info_s=self.texts.exchange_info,
            customer_info_s=self.texts.customer_info,
            ex_client_s=self.texts.client,
            order_type_c=fields.resting_type(self.terms),
            bid_or_ask_c=self.side,
            change_reason_c=self.reason,
        )
        parts = [basic, *self.attributes(self.current_volumes()[0], order.short_quantity)]
        if order.status is Status.INACTIVE:
            parts.append(orders.InactiveOrder(inactive_c=YesNo.YES))
        return parts + self.ranking()

    def attributes(self, shown: int, short_quantity: int) -> list[Structure]:
        """The optional structures, where they apply."""
        terms = self.terms
        parts: list[Structure] = []
        if terms.peak:
            first, _ = self._original_volumes()
            parts.append(
                orders.ReserveOrder(display_quantity_i=shown, original_display_quantity_i=first)
            )
        if terms.route is Route.SWEEP or self.order.in_centre_point:
            parts.append(
                orders.CentrePointOrder(
                    minimum_quantity_i=i64(terms.minimum),
                    mid_tick_c=fields.mid_tick(terms),
                    preference_only_c=YesNo.of(terms.preference_only),
                    single_fill_minimum_quantity_c=YesNo.of(terms.single_fill),
                )
            )
        if self.update.crossing_key:
            parts.append(orders.Crossing(crossing_key_i=self.update.crossing_key))
        if self.texts.regulatory:
            parts.append(orders.Regulatory(regulatory_data_s=self.texts.regulatory))
        if terms.short_sell:
            parts.append(orders.ShortSellOrder(short_sell_quantity_i=i64(short_quantity)))
        return parts

    def ranking(self) -> list[Structure]:
        if not self.order.in_centre_point or self.order.status is not Status.RESTING:
            return []
        return [orders.RankingTime(timestamp_ranking=TimeSpec.from_ns(self.order.ranked))]

    def _order(self, shown: int) -> Order:
        return Order(
            series=self.series,
            trading_code=self.owner,
            order_var=self.order_var(shown),
            ex_user_code=self.instructor,
            give_up_member=self.texts.clearer,
            exchange_info_s=self.texts.exchange_info,
            transaction_number_n=self.order.transaction_number,
            change_reason_c=self.reason,
        )

    def _original_volumes(self) -> tuple[int, int]:
        entry = self.order.entry
        quantity = i64(entry.quantity + entry.executed)
        peak = 0 if entry.terms is None else entry.terms.peak
        return (min(peak, quantity), quantity) if peak else (quantity, 0)

    def _created(self) -> TimeSpec:
        return TimeSpec.from_ns(self.order.entry.entered or self.order.entry.time)

    def _instructed(self) -> TimeSpec:
        return TimeSpec.from_ns(self.order.instruction.entered or self.order.instruction.time)
