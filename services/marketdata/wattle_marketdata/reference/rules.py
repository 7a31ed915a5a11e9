"""The queries about ASX Trade's own tables: states, report types, deal sources and quote sizes."""

from typing import Final

from wattle.protocols.oi import queries
from wattle.protocols.oi.codes import DealSource, DealSourceAttribute, YesNo
from wattle.protocols.oi.markets import AnswerDealSourceItem
from wattle.protocols.oi.quotes import AnswerBlockSize, QueryBlockSize
from wattle.protocols.oi.reports import AnswerTradeReportTypesItem
from wattle.protocols.oi.shared import SegmentQuery
from wattle.protocols.oi.status import AnswerTradingStateItem
from wattle.v1.reference import Product, SessionState
from wattle.venue.derivatives import DERIVATIVES_MARKETS, MAX_QUOTE_ITEMS
from wattle.venue.prices import DOLLAR
from wattle.venue.report_types import REPORT_TYPES, ReportType
from wattle.venue.states import STATES, Matching, StateRules
from wattle_marketdata.reference.enquiry import Enquiry, paged
from wattle_marketdata.reference.fields import fit

CASH_REPORTS: Final = "CASH"
DERIVATIVE_REPORTS: Final = "DERIV"
REPORT_CLASSES: Final = {CASH_REPORTS: Product.CASH, DERIVATIVE_REPORTS: Product.OPTION}
BOTH_SIDES_MUST_MATCH: Final = 3
DATE_ONLY: Final = 1

_NONE: Final = DealSourceAttribute(0)
_REPORT: Final = DealSourceAttribute.TRADE_REPORT | DealSourceAttribute.OUTSIDE_EXCHANGE
_BOOKING: Final = DealSourceAttribute.NOT_IN_STATISTICS | DealSourceAttribute.FILTERED_FROM_PUBLIC
_DARK: Final = DealSourceAttribute.CENTRE_POINT

DEAL_SOURCES: Final = {
    DealSource.PLACEHOLDER: ("Placeholder for a trade that is not published", _NONE),
    DealSource.CONTINUOUS: ("Continuous matching", _NONE),
    DealSource.REPORTED: ("Trade report between two participants", _REPORT),
    DealSource.REPORTED_CROSSING: ("Trade report within one participant", _REPORT),
    DealSource.STANDARD_COMBINATION: ("Standard combination", _NONE),
    DealSource.AUCTION: ("Auction", _NONE),
    DealSource.TAILOR_MADE_COMBINATION: ("Tailor made combination", _NONE),
    DealSource.COMBINATION_AGAINST_OUTRIGHT: ("Combination against outright orders", _NONE),
    DealSource.BOOKING_CONTINUOUS: ("Prevented crossing in continuous matching", _BOOKING),
    DealSource.BOOKING_AUCTION: ("Prevented crossing in an auction", _BOOKING),
    DealSource.CENTRE_POINT_PREFERENCE: ("Centre Point, by preference", _DARK),
    DealSource.CENTRE_POINT: ("Centre Point", _DARK),
    DealSource.BOOKING_CENTRE_POINT: ("Prevented crossing in Centre Point", _BOOKING | _DARK),
    DealSource.BLOCK: ("Centre Point any price block", _DARK),
    DealSource.BLOCK_PREFERENCE: ("Centre Point any price block, by preference", _DARK),
    DealSource.POST_CLOSE: ("Matching after the close", _NONE),
    DealSource.BOOKING_POST_CLOSE: ("Prevented crossing after the close", _BOOKING),
}


def report_class(market: int, product: Product) -> str:
    """Empty for what cannot be reported: an index, or a combination as a whole."""
    if product in (Product.NONE, Product.COMBINATION):
        return ""
    return DERIVATIVE_REPORTS if market in DERIVATIVES_MARKETS else CASH_REPORTS


def states(_enquiry: Enquiry, request: SegmentQuery) -> bytes:
    return paged(queries.DQ29, request, [_state(STATES[state]) for state in sorted(STATES)])


def report_types(enquiry: Enquiry, request: SegmentQuery) -> bytes:
    items = [
        _report_type(name, kind, "MO76" in enquiry.rights)
        for name, product in REPORT_CLASSES.items()
        for kind in REPORT_TYPES.values()
        if product in kind.products
    ]
    return paged(queries.DQ45, request, items)


def deal_sources(_enquiry: Enquiry, request: SegmentQuery) -> bytes:
    items = [
        AnswerDealSourceItem(
            ds_attribute_q=attributes,
            deal_source_n=source,
            desc_long_s=description,
            desc_abbreviated_s=source.name.replace("_", " "),
        )
        for source, (description, attributes) in DEAL_SOURCES.items()
    ]
    return paged(queries.DQ46, request, items)


def block_size(_enquiry: Enquiry, _request: QueryBlockSize) -> bytes:
    return AnswerBlockSize(max_block_price_size_i=MAX_QUOTE_ITEMS).encode()


def _state(rules: StateRules) -> AnswerTradingStateItem:
    matches = rules.matching in (Matching.CONTINUOUS, Matching.CLOSING_PRICE)
    before_auction = rules.state in (SessionState.PRE_OPEN, SessionState.PRE_CSPA)
    return AnswerTradingStateItem(
        state_name_s=rules.name,
        state_number_n=rules.state,
        continues_matching_c=YesNo.of(matches),
        trading_end_c=YesNo.of(rules.state is SessionState.PURGE_ORDERS),
        fill_or_kill_allowed_c=YesNo.of(matches),
        fill_and_kill_allowed_c=YesNo.of(matches or before_auction),
        edited_ob_changes_avail_c=YesNo.YES,
        ob_changes_avail_c=YesNo.YES,
        state_priority_c=rules.priority,
    )


def _report_type(name: str, kind: ReportType, may_report: bool) -> AnswerTradeReportTypesItem:
    return AnswerTradeReportTypesItem(
        initial_trr_min_value_u=kind.min_value // DOLLAR,
        trc_id_s=name,
        trr_id_s=kind.name,
        condition_s=fit(kind.description),
        authorized_c=YesNo.of(may_report and not kind.operator_only),
        ext_t_state_c=kind.code,
        allow_interbank_c=YesNo.of(not kind.crossing),
        allow_within_participant_c=YesNo.YES,
        cbo_trade_report_c=YesNo.YES,
        allow_non_std_settlement_c=YesNo.YES,
        time_of_agree_req_c=BOTH_SIDES_MUST_MATCH,
        time_of_agree_gran_c=DATE_ONLY,
    )
