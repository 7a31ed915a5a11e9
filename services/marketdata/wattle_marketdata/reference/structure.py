"""The queries about what instruments hang from: the exchange, its markets, groups and types."""

from datetime import date
from typing import Final

from wattle.protocols.oi import markets as oi
from wattle.protocols.oi import queries
from wattle.protocols.oi import reference_codes as codes
from wattle.protocols.oi.codes import YesNo
from wattle.protocols.oi.reference_codes import PublicOrderInfo, TradeInfo
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import MessageType, SegmentQuery
from wattle.v1.reference import Asset, InstrumentGroup, InstrumentType, Product, Right, Style
from wattle.venue import derivatives
from wattle.venue.calendar import SATURDAY, date_number, date_of
from wattle.venue.prices import CENT, DOLLAR
from wattle.venue.shares import MIN_PEAK
from wattle_marketdata.reference.enquiry import Enquiry, paged
from wattle_marketdata.reference.fields import fit

MARKET_TYPES: Final = {
    Asset.STOCK: codes.MarketType.STOCK,
    Asset.INDEX: codes.MarketType.INDEX,
    Asset.INTEREST_RATE: codes.MarketType.FIXED_INCOME,
}
GROUP_TYPES: Final = {
    Product.NONE: codes.GroupType.CASH,
    Product.CASH: codes.GroupType.CASH,
    Product.OPTION: codes.GroupType.OPTION,
    Product.FUTURE: codes.GroupType.FUTURE,
    Product.COMBINATION: codes.GroupType.STANDARD_COMBINATION,
}
OPTION_TYPES: Final = {Right.CALL: codes.OptionType.CALL, Right.PUT: codes.OptionType.PUT}
OPTION_STYLES: Final = {
    Style.AMERICAN: codes.OptionStyle.AMERICAN,
    Style.EUROPEAN: codes.OptionStyle.EUROPEAN,
}
WEEKDAYS: Final = 0b11111
SYDNEY_TIME: Final = "AEST-10AEDT,M10.1.0,M4.1.0/3"
SHORT_NAME: Final = "ASX"


def exchanges(enquiry: Enquiry, request: SegmentQuery) -> bytes:
    exchange = enquiry.names.catalogue.venue.exchange
    item = oi.AnswerExchangeDa24Item(
        country_c=exchange.number,
        name_s=fit(exchange.name),
        exchange_short_s=SHORT_NAME,
        country_id_s=exchange.country,
        tz_exchange_s=SYDNEY_TIME,
        country_s=exchange.country,
    )
    return paged(queries.DQ24, request, [item])


def currencies(enquiry: Enquiry, request: SegmentQuery) -> bytes:
    currency = enquiry.names.catalogue.venue.exchange.currency
    item = oi.AnswerCurrencyItem(
        sec_rel_primary_n=DOLLAR // CENT,
        base_cur_s=currency,
        pri_unit_s="dollar",
        sec_unit_s="cent",
        pri_not_s=currency,
        sec_not_s="cent",
        acc_as_pay_c=YesNo.NO,
    )
    return paged(queries.DQ33, request, [item])


def partitions(enquiry: Enquiry, request: SegmentQuery) -> bytes:
    servers = [
        oi.ServerPartition(
            server_name_s=f"ME{each.number}",
            transaction_type_low=MessageType.of("MO1"),
            transaction_type_high=MessageType.of("MO999"),
            series_fields_used=Series(commodity_n=1),
            partition_low=Series(commodity_n=each.first_commodity),
            partition_high=Series(commodity_n=each.last_commodity),
        )
        for each in enquiry.names.catalogue.venue.partitions
    ]
    return paged(
        queries.UQ1,
        request,
        [oi.AnswerPartitionItem(server_partition=server) for server in servers],
    )


def markets(enquiry: Enquiry, request: SegmentQuery) -> bytes:
    items = [
        oi.AnswerMarketItem(
            normal_trading_days_n=WEEKDAYS,
            normal_settl_days_n=WEEKDAYS,
            country_c=enquiry.code().country_c,
            market_c=market.code,
            name_s=fit(market.description),
            mar_id_s=fit(market.name, 5),
            market_type_c=MARKET_TYPES[market.asset],
            index_market_c=YesNo.of(
                market.asset is Asset.INDEX and market.code not in derivatives.DERIVATIVES_MARKETS
            ),
        )
        for market in enquiry.markets(request.series)
    ]
    return paged(queries.DQ7, request, items)


def non_trading_days(enquiry: Enquiry, request: SegmentQuery, today: date) -> bytes:
    """The weekday holidays of this year and the next."""
    venue = enquiry.names.catalogue.venue
    span = range(date_number(date(today.year, 1, 1)), date_number(date(today.year + 2, 1, 1)))
    days = [
        str(day)
        for day in venue.calendar.holidays
        if day in span and date_of(day).weekday() < SATURDAY
    ]
    items = [
        oi.AnswerNonTradingDaysItem(
            country_c=venue.exchange.number,
            market_c=market.code,
            date_non_trading_s=day,
            closed_for_trading_c=YesNo.YES,
            closed_for_settlement_c=YesNo.YES,
            closed_for_clearing_c=YesNo.YES,
        )
        for market in enquiry.markets(request.series)
        for day in days
    ]
    return paged(queries.DQ18, request, items)


def groups(enquiry: Enquiry, request: SegmentQuery) -> bytes:
    used = sorted({kind.group for kind in enquiry.types(request.series)})
    items = [_group(enquiry.names.catalogue.groups[code]) for code in used]
    return paged(queries.DQ8, request, items)


def types(enquiry: Enquiry, request: SegmentQuery) -> bytes:
    items = [_type(enquiry, kind) for kind in enquiry.types(request.series)]
    return paged(queries.DQ17, request, items)


def _group(group: InstrumentGroup) -> oi.AnswerInstrumentGroupItem:
    return oi.AnswerInstrumentGroupItem(
        instrument_group_c=group.code,
        name_s=fit(group.description),
        ing_id_s=fit(group.name, 3),
        group_type_c=GROUP_TYPES[group.product],
        tailor_made_c=YesNo.of(group.name == derivatives.TAILOR_MADE_GROUP),
        option_type_c=OPTION_TYPES.get(group.right, 0),
        option_style_c=OPTION_STYLES.get(group.style, 0),
        warrant_c=YesNo.of(group.warrant),
        future_styled_c=YesNo.of(group.future_styled),
        group_short_name_s=fit(group.short_name, 15),
    )


def _type(enquiry: Enquiry, kind: InstrumentType) -> oi.AnswerExtInstrumentItem:
    anonymous = enquiry.names.catalogue.markets[kind.market].anonymous
    crosses = kind.market in derivatives.DERIVATIVES_MARKETS
    identity = TradeInfo.WITHOUT_IDENTITY if anonymous else TradeInfo.WITH_IDENTITY
    hidden = codes.HiddenVolumeMethod
    return oi.AnswerExtInstrumentItem(
        series=enquiry.code(kind.market, kind.group),
        max_wait_time_i=derivatives.CROSSING_WAIT if crosses else 0,
        max_time_span_i=derivatives.CROSSING_WINDOW if crosses else 0,
        min_show_vol_u=MIN_PEAK if kind.icebergs else 0,
        hidden_vol_meth_n=hidden.NORMAL if kind.icebergs else hidden.NONE,
        pub_inf_id_n=(
            PublicOrderInfo.WITHOUT_IDENTITY if anonymous else PublicOrderInfo.WITH_IDENTITY
        ),
        directed_trade_information_c=identity,
        public_deal_information_c=identity,
    )
