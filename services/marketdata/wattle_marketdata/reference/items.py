"""Underlyings, classes and series, as the structures that answers and updates share."""

from calendar import monthrange
from dataclasses import dataclass, field
from datetime import date
from itertools import count
from typing import Final

from wattle.oi.naming import Names
from wattle.protocols.oi import instruments as ns
from wattle.protocols.oi import reference_codes as codes
from wattle.protocols.oi import vim
from wattle.protocols.oi.codes import YesNo
from wattle.protocols.oi.reference_codes import CurrencyUnit, DbOperation, LegOperation, PriceUnit
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.structure import Structure
from wattle.v1.reference import Asset, Coupon, InstrumentClass, Note, Product, TickTable, Underlying
from wattle.v1.reference import Series as Listed
from wattle.venue.calendar import (
    SYSTEM_SHUTDOWN,
    SYSTEM_START,
    BusinessDays,
    date_number,
    date_of,
)
from wattle.venue.derivatives import DERIVATIVES_MARKETS, MAX_LEGS, QUOTE_DISPLAY_BOARD
from wattle.venue.notes import UNDER_RECONSTRUCTION
from wattle.venue.prices import CENT, DOLLAR, WIRE_UNIT
from wattle.venue.settlement import settlement_days
from wattle.venue.wire_limits import MAX_ISIN, MAX_ISSUER, with_asx_code
from wattle_marketdata.reference.fields import MAX_I32, MAX_I64, date_text, decimals, fit, utc
from wattle_marketdata.reference.register import Row
from wattle_marketdata.reference.rules import report_class

UNDERLYING_TYPES: Final = {
    Asset.STOCK: codes.UnderlyingType.STOCK,
    Asset.INDEX: codes.UnderlyingType.STOCK_INDEX,
    Asset.INTEREST_RATE: codes.UnderlyingType.INTEREST_RATE,
}
BOND: Final = 2
ACTUAL_OVER_365: Final = 5
AT_PAR: Final = 1_000_000

SINGLE_SIZE: Final = len(vim.encode_item([ns.NsInstSeriesBasic(), ns.NsInstSeriesBasicSingle()]))
COMBINATION_SIZE: Final = len(
    vim.encode_item([ns.NsInstSeriesBasic(), *[ns.NsComboSeriesLeg()] * MAX_LEGS])
)


@dataclass(slots=True)
class Book:
    """A series, and what has happened to it."""

    series: Listed
    legs: list[Series]
    notes: list[Note] = field(default_factory=list)
    removed_on: int = 0

    @property
    def may_be_renamed(self) -> bool:
        return self.series.market not in DERIVATIVES_MARKETS and not self.legs

    @property
    def long_name(self) -> str:
        """Under reconstruction, XYZ CO is `XYZ CO DEF SET [XYZDA]`."""
        name = self.series.long_name
        for note in self.notes if self.may_be_renamed else []:
            if note.code == UNDER_RECONSTRUCTION and note.asx_code:
                name = with_asx_code(f"{name.partition(' [')[0]} DEF SET".lstrip(), note.asx_code)
        return fit(name)


class Items:
    def __init__(self, names: Names) -> None:
        self._catalogue = names.catalogue
        venue = names.catalogue.venue
        self._exchange = venue.exchange
        self._days = BusinessDays(venue.calendar)
        self.first_day = self._days.at(venue.clock.venue_time)
        # What a derivative is over: the share, note or index that the venue was created with.
        self._bases = {
            series.commodity: names.code(series).instrument_class
            for series in reversed(venue.series)
            if self._product(series.group) in (Product.CASH, Product.NONE)
        }

    def underlying(self, row: Row[Underlying], operation: DbOperation) -> list[Structure]:
        underlying = row.subject
        is_index = underlying.asset is Asset.INDEX
        basic = ns.NsUnderlyingBasic(
            commodity_n=underlying.commodity,
            linked_commodity_n=underlying.linked_commodity,
            dec_in_price_n=1,
            com_id_s=fit(underlying.symbol, 6),
            isin_code_s=fit(underlying.isin, MAX_ISIN),
            name_s=fit(underlying.name),
            base_cur_s=self._exchange.currency,
            deliverable_c=YesNo.of(not is_index),
            underlying_type_c=UNDERLYING_TYPES[underlying.asset],
            price_unit_c=PriceUnit.POINTS if is_index else PriceUnit.PRICE,
            underlying_status_c=codes.UnderlyingStatus.ACTIVE,
            underlying_issuer_s=fit(underlying.issuer, MAX_ISSUER),
            country_id_s=self._exchange.country,
            cur_unit_c=CurrencyUnit.PRIMARY if is_index else CurrencyUnit.SECONDARY,
            db_operation_c=operation,
        )
        return [basic, *(self._fixed_income(underlying.coupon) if underlying.coupon else [])]

    def instrument_class(
        self, row: Row[InstrumentClass], operation: DbOperation
    ) -> list[Structure]:
        terms, catalogue = row.subject, self._catalogue
        table = catalogue.tick_tables[terms.tick_table]
        kind = catalogue.types[terms.market, terms.group]
        underlying = catalogue.underlyings[terms.commodity]
        derives = self._product(terms.group) in (Product.OPTION, Product.FUTURE)
        base = self._bases.get(underlying.linked_commodity or terms.commodity, Series())
        strike_in_points = table.in_points or underlying.asset is Asset.INDEX
        is_derivative = terms.market in DERIVATIVES_MARKETS
        size = min(terms.contract_size, MAX_I32)
        basic = ns.NsInstClassBasic(
            series=row.code,
            upper_level_series=base if derives else Series(),
            price_quot_factor_i=size,
            contract_size_i=size,
            redemption_value_i=AT_PAR if underlying.coupon else 0,
            undisclosed_min_ord_val_i=(
                min(terms.min_undisclosed_value // DOLLAR, MAX_I32) if kind.undisclosed else 0
            ),
            derivate_level_n=int(derives),
            dec_in_strike_price_n=decimals(
                DOLLAR if strike_in_points else CENT, terms.strike_unit or CENT
            ),
            rnt_id_n=1,
            settlement_days_n=settlement_days(is_derivative),
            settl_day_unit_c=codes.SettlementUnit.DAYS,
            inc_id_s=fit(terms.name, 14),
            name_s=fit(f"{underlying.symbol} {catalogue.groups[terms.group].description}"),
            trc_id_s=report_class(terms.market, self._product(terms.group)),
            base_cur_s=self._exchange.currency,
            traded_c=YesNo.YES,
            price_unit_premium_c=PriceUnit.POINTS if table.in_points else PriceUnit.PRICE,
            price_unit_strike_c=PriceUnit.POINTS if strike_in_points else PriceUnit.PRICE,
            indicative_prices_c=YesNo.of(terms.market == QUOTE_DISPLAY_BOARD),
            trd_cur_unit_c=CurrencyUnit.PRIMARY if table.in_points else CurrencyUnit.SECONDARY,
            db_operation_c=operation,
        )
        sizes = ns.NsBlockSize(
            maximum_size_u=min(terms.max_quantity, MAX_I64),
            block_n=terms.lot_size,
            lot_type_c=codes.LotType.ROUND,
        )
        extension = ns.NsInstClassExt1(
            initial_trr_min_value_u=terms.min_block_value // DOLLAR,
            non_chess_c=YesNo.of(is_derivative),
            for_flag_c=YesNo.NO,
            practice_sec_c=YesNo.of(catalogue.markets[terms.market].practice),
        )
        return [basic, *_ticks(table), sizes, extension]

    def series(self, row: Row[Book], operation: DbOperation) -> list[Structure]:
        book, series = row.subject, row.subject.series
        first = utc(series.listed_on or date_number(self.first_day), SYSTEM_START)
        last = utc(series.expiry, SYSTEM_SHUTDOWN) if series.expiry else ("", "")
        delisted = book.removed_on and not 0 < series.expiry < book.removed_on
        basic = ns.NsInstSeriesBasic(
            series=row.code,
            step_size_multiple_n=1,
            ins_id_s=fit(series.symbol),
            long_ins_id_s=book.long_name,
            date_last_trading_s=last[0],
            time_last_trading_s=last[1],
            date_first_trading_s=first[0],
            time_first_trading_s=first[1],
            series_status_c=codes.SeriesStatus.DELISTED if delisted else codes.SeriesStatus.ACTIVE,
            suspended_c=YesNo.NO,
            traded_in_click_c=YesNo.of(not book.removed_on),
            db_operation_c=operation,
            trade_reporting_only_c=YesNo.NO,
        )
        return [basic, *(_legs(book) or [self._single(series)])]

    def _single(self, series: Listed) -> ns.NsInstSeriesBasicSingle:
        underlying = self._catalogue.underlyings.get(series.commodity)
        set_from_outside = self._product(series.group) is Product.NONE and not series.constituents
        return ns.NsInstSeriesBasicSingle(
            isin_code_s=fit(series.isin, MAX_ISIN),
            deliverable_c=YesNo.of(underlying is None or underlying.asset is not Asset.INDEX),
            effective_exp_date_s=date_text(series.expiry),
            ext_info_source_c=YesNo.of(set_from_outside),
        )

    def _fixed_income(self, coupon: Coupon) -> list[Structure]:
        """It is taken to have been issued on the last coupon date before the venue's first day."""
        maturity = date_of(coupon.maturity)
        dates = [maturity]
        for months in count(12 // coupon.frequency, 12 // coupon.frequency):
            dates.append(_months_before(maturity, months))
            if dates[-1] <= self.first_day:
                break
        issued, *payments = (f"{day:%Y%m%d}" for day in reversed(dates))
        proceeds = maturity if maturity in self._days else self._days.after(maturity)
        terms = ns.NsFixedIncome(
            nominal_value_q=coupon.face_value // WIRE_UNIT,
            coupon_interest_i=coupon.rate,
            dec_in_nominal_n=decimals(DOLLAR, WIRE_UNIT),
            coupon_frequency_n=coupon.frequency,
            date_release_s=issued,
            date_termination_s=payments[-1],
            date_dated_s=issued,
            date_proceed_s=f"{proceeds:%Y%m%d}",
            fixed_income_type_c=BOND,
            day_calc_rule_c=ACTUAL_OVER_365,
        )
        return [terms, *(ns.NsCouponDates(date_coupdiv_s=day) for day in payments)]

    def _product(self, group: int) -> Product:
        return self._catalogue.groups[group].product


def _ticks(table: TickTable) -> list[ns.NsPriceTick]:
    unit = table.premium_unit
    places = decimals(DOLLAR if table.in_points else CENT, unit)
    return [
        ns.NsPriceTick(
            tick_size=ns.TickSize(
                step_size_i=band.tick // unit,
                lower_limit_i=band.low // unit,
                upper_limit_i=band.high // unit,
            ),
            dec_in_premium_n=places,
            is_fractions_c="N",
        )
        for band in table.bands
    ]


def _legs(book: Book) -> list[Structure]:
    buy, sell = LegOperation.BUY, LegOperation.SELL
    return [
        ns.NsComboSeriesLeg(
            series=code,
            ratio_n=leg.ratio,
            op_if_buy_c=sell if leg.sell else buy,
            op_if_sell_c=buy if leg.sell else sell,
        )
        for code, leg in zip(book.legs, book.series.legs, strict=True)
    ]


def _months_before(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 - months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))
