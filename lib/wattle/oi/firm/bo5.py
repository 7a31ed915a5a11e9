"""Builds a BO5 from a notice. Live or recovered, it is built here, so the bytes are the same."""

from typing import Any, Final

from wattle.oi.deal_sources import CENTRE_POINT_SOURCES
from wattle.oi.firm import echoes, fields
from wattle.oi.firm.echoes import Part
from wattle.oi.firm.fields import i32, i64
from wattle.oi.firm.notices import (
    FILLS_PER_SEGMENT,
    Episode,
    FailedQuotes,
    Notice,
    ReportNotice,
    Segment,
    Standing,
)
from wattle.oi.firm.order_structures import OrderView
from wattle.oi.firm.report_structures import ReportView
from wattle.oi.naming import Names
from wattle.protocols.oi import order_events as events
from wattle.protocols.oi import orders, vim
from wattle.protocols.oi.api import Status as CallStatus
from wattle.protocols.oi.broadcasts import BO5
from wattle.protocols.oi.codes import ChangeReason, TradeCondition, TransAck
from wattle.protocols.oi.quotes import MultiOrderResponse
from wattle.protocols.oi.shared import MatchId, TimeSpec, TradingCode
from wattle.v1.events import Answered, Cancelled, Executed, OrderUpdate
from wattle.v1.orders import Pricing, Reason, Status

_RELOADS: Final = (Reason.RELOADED, Reason.SWEEP_RELOADED)
_GONE: Final = (0, 0)


def build(names: Names, partition: int, sequence: int, notice: Notice) -> bytes:
    opening = events.SegmentInstanceNumber(instance_c=partition, sequence_number_u=sequence)
    parts: list[Part]
    if isinstance(notice, FailedQuotes):
        answer = notice.answer
        opening.trading_code = names.trading_code(answer.participant, answer.user)
        parts = [*echoes.quote_echo(notice.request.echo), *failed_items(answer)]
    elif isinstance(notice, ReportNotice):
        report = ReportView(names, notice.update)
        opening.trading_code, parts = report.reporter, report.told(notice)
    elif isinstance(notice, Segment):
        view = OrderView(names, notice.episode.order)
        opening.segment_number_n = (notice.place + 1) % notice.episode.segments
        opening.trading_code, parts = view.owner, _segment(view, notice)
    else:
        view = OrderView(names, notice)
        opening.trading_code, parts = view.owner, _single_event(view, notice)
    return vim.encode_broadcast(BO5.type, [opening, *parts])


def failed_items(answer: Answered) -> list[MultiOrderResponse]:
    return [
        MultiOrderResponse(
            transaction_status_i=CallStatus.TX_ABORTED,
            trans_ack_i=each.code,
            item_number_c=each.item,
        )
        for each in answer.failed
    ]


def _single_event(view: OrderView, order: Standing) -> list[Part]:
    event = order.event
    if isinstance(event, Executed):
        traded = view.change(view.current_volumes(), ChangeReason.TRADED, view.owner)
        return [*_fill(view, event, 0), traded, *_after_fills(view)]
    if isinstance(event, Cancelled):
        by_user = event.reason is Reason.DELETED
        originator = view.user(event.requester or event.owner) if by_user else TradingCode()
        return [view.change(_GONE, view.reason, originator), view.info()]
    if event.reason is Reason.ADDED:
        return _segment(view, Segment(Episode(order, None, None), 0))
    if event.reason in _RELOADS:
        attributes = view.attributes(view.current_volumes()[0], order.short_quantity)
        return [view.info(), *attributes, *view.ranking()]
    return [view.change(view.current_volumes(), view.reason, TradingCode()), *_state(view)]


def _segment(view: OrderView, segment: Segment) -> list[Part]:
    episode, place = segment.episode, segment.place
    first, last = place == 0, place == episode.segments - 1
    arriving = isinstance(episode.order.event, OrderUpdate)
    echo = b"" if episode.request is None else episode.request.echo
    quoted = echoes.quoted_series(echo)
    item = quoted.index(view.series) if view.series in quoted else 0
    fills = episode.fills[place * FILLS_PER_SEGMENT :][:FILLS_PER_SEGMENT]

    parts = _arrival(view, episode, echo) if first and arriving else []
    for fill in fills:
        parts += _fill(view, fill, item)
    # Part of the way through a combination's legs, no remaining quantity would be true.
    if fills and (last or not episode.fills[-1].leg):
        left = view.volumes(fills[-1].remaining, fills[-1].shown)
        if first and arriving:
            parts.append(_combined(view, left, item, ChangeReason.TRADED))
        else:
            parts.append(view.change(left, ChangeReason.TRADED, view.instructor))
    if not last:
        return parts
    if episode.kill is not None:
        return [*parts, _combined(view, _GONE, item, int(episode.kill.reason))]
    return parts + (_after_fills(view) if fills else _state(view))


def _combined(view: OrderView, volumes: tuple[int, int], item: int, reason: int) -> Part:
    return events.OrderChangeCombined(
        mp_quantity_i=volumes[0],
        total_volume_i=volumes[1],
        item_number_c=item,
        bid_or_ask_c=view.side,
        change_reason_c=reason,
    )


def _arrival(view: OrderView, episode: Episode, echo: bytes) -> list[Part]:
    update, before = view.update, episode.before
    time = TimeSpec.from_ns(update.time)
    amended = before is not None and not view.terms.quote
    outcome = events.OrderReturnInfo(
        trans_ack_i=i32(before.quantity) if before and amended else _acknowledgement(episode),
        order_number_u=update.order_id,
        originator_trading_code=view.instructor,
        execution_timestamp=time,
    )
    if view.terms.quote:
        return [outcome, *echoes.quote_echo(echo), orders.OrderOwner(owner=view.owner)]

    repeat = echoes.amendment_echo if amended else echoes.entry_echo
    parts: list[Part] = [outcome, *repeat(view, episode, echo), orders.OrderOwner(owner=view.owner)]
    if reason := _repricing(view, before):
        parts.append(
            events.OrderPriceChange(
                series=view.series,
                order_number_u=update.order_id,
                premium_i=view.premium,
                execution_timestamp=time,
                bid_or_ask_c=view.side,
                change_reason_c=reason,
            )
        )
    if amended:
        volumes = view.volumes(episode.asked_quantity, 0 if episode.fills else update.shown)
        parts.append(view.change(volumes, ChangeReason.AMENDED, view.instructor))
    return parts


def _acknowledgement(episode: Episode) -> TransAck:
    if episode.order.status is Status.RESTING:
        return TransAck.PART_FILLED_AND_RESTING if episode.fills else TransAck.RESTING
    if episode.kill is None:
        return TransAck.FILLED
    return TransAck.PART_FILLED_AND_KILLED if episode.fills else TransAck.KILLED


def _repricing(view: OrderView, before: Standing | None) -> ChangeReason | None:
    if before is not None:
        return ChangeReason.AMENDED if before.update.price != view.update.price else None
    if view.terms.pricing is Pricing.MARKET_TO_LIMIT:
        return ChangeReason.MARKET_BECAME_LIMIT
    return ChangeReason.REPRICED if view.terms.pricing is Pricing.BEST_LIMIT else None


def _fill(view: OrderView, fill: Executed, item: int) -> list[Part]:
    deal: dict[str, Any] = {
        "match_id": MatchId(fill.match_event, fill.match_group),
        "trade_price_i": fields.premium(view.names, fill.book_id, fill.price),
        "trade_quantity_i": i64(fill.quantity),
        "item_number_c": item,
        "deal_source_c": int(fill.deal_source),
        "bid_or_ask_c": int(fill.side),
    }
    anonymous = fill.deal_source in CENTRE_POINT_SOURCES and not fill.crossing
    condition = fill.crossing * TradeCondition.CROSSING | _buy_write(view)
    detail = events.OrderTradeInfoAsx(
        opposing_order_number_u=0 if anonymous else fill.counter_order_id,
        trade_condition_n=condition,
        exch_order_type_n=view.exch_order_type,
        opposing_deal_source_c=int(fill.counter_deal_source),
        aggressive_c=fill.aggressive,
        bid_or_ask_c=int(fill.side),
        trade_short_sell_quantity_i=i64(fill.short_quantity),
        counter_order_capacity_c=fill.counter_capacity,
    )
    if not fill.leg:
        return [events.OrderTradeInfo(**deal), detail]
    leg = view.names.series(fill.book_id)
    return [events.OrderLegTradeInfo(series=leg, order_number_u=fill.order_id, **deal), detail]


def _buy_write(view: OrderView) -> int:
    instruments = view.names.catalogue.instruments
    legs = instruments[view.update.book_id].series.legs
    mixed = len({instruments[leg.book_id].is_derivative for leg in legs}) > 1
    return TradeCondition.BUY_WRITE if mixed else 0


def _after_fills(view: OrderView) -> list[Part]:
    if not view.terms.short_sell:
        return _state(view)
    left = orders.ShortSellOrderChange(short_sell_quantity_i=i64(view.order.short_quantity))
    return [left, *_state(view)]


def _state(view: OrderView) -> list[Part]:
    return [] if view.order.status is Status.DONE else [view.info(), *view.ranking()]
