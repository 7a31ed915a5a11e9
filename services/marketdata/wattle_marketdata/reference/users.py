"""The queries about the asker: its colleagues, its rights, its clearers and its limits."""

from typing import Final

from wattle.oi.firm.asking import Refusal
from wattle.protocols.oi import catalogue, queries
from wattle.protocols.oi import participants as oi
from wattle.protocols.oi.codes import YesNo
from wattle.protocols.oi.forms import capacity
from wattle.protocols.oi.reference_codes import MessageKind
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import SegmentQuery
from wattle.protocols.oi.txstat import TxStat
from wattle.runtime.directory import Directory
from wattle.v1.reference import InstrumentType, Participant, Product, Profile, UserType
from wattle.venue.derivatives import QUOTE_DISPLAY_BOARD
from wattle.venue.prices import DOLLAR
from wattle_marketdata.reference.enquiry import Enquiry, paged
from wattle_marketdata.reference.fields import fit

TYPE_NAMES: Final = {
    UserType.TRADING: "TRADE",
    UserType.ENQUIRY: "ENQ",
    UserType.MARKET_MAKER: "MM",
    UserType.TRAINING: "TRAIN",
    UserType.SERVICE_PROVIDER: "BSP",
    UserType.VENDOR: "VEND",
    UserType.INDEX: "INDEX",
}
EXTERNAL: Final = 1
TYPES_AN_ITEM: Final = capacity(oi.AnswerBrokerItem) or 1


def colleagues(enquiry: Enquiry, request: oi.QueryBroker, directory: Directory) -> bytes:
    caller, own = enquiry.caller, enquiry.names.party(enquiry.caller.participant)
    named = (request.country_id_s or own.country_id_s, request.ex_customer_s or own.ex_customer_s)
    if named != (own.country_id_s, own.ex_customer_s):
        raise Refusal(TxStat.MP_QUERY_NOT_OWN)
    everyone = (directory.users[name].profile for name in sorted(directory.users))
    members = (it for it in everyone if it.participant == caller.participant)
    profiles = members if _firm(enquiry) else [caller]
    items = [
        item
        for profile in profiles
        for item in _colleague(Enquiry(enquiry.names, profile), request.series)
    ]
    return paged(
        queries.DQ6, request, items, country_id_s=own.country_id_s, ex_customer_s=own.ex_customer_s
    )


def user_type(enquiry: Enquiry, request: SegmentQuery) -> bytes:
    caller = enquiry.caller
    items = [
        oi.AnswerUserTypeInfoItem(transaction_type=entry.type, trans_or_bdx_c=kind)
        for kind, entries in (
            (MessageKind.TRANSACTION, catalogue.REQUESTS.values()),
            (MessageKind.BROADCAST, catalogue.BROADCASTS.values()),
        )
        for entry in entries
        if entry.code in enquiry.rights
    ]
    return paged(
        queries.DQ30,
        request,
        items,
        ust_id_s=TYPE_NAMES[caller.user_type],
        ext_or_int_c=EXTERNAL,
        is_trader_c=YesNo.of(_trades(enquiry)),
        program_trader_c=_is_market_maker(caller),
        trader_authorization_c=YesNo.of(_trades(enquiry) and caller.firm_orders),
    )


def clearers(enquiry: Enquiry, request: SegmentQuery) -> bytes:
    firm = _firm(enquiry)
    own = enquiry.names.party(enquiry.caller.participant)
    items = [
        oi.AnswerClParticipantItem(
            country_id_s=own.country_id_s,
            ex_customer_s=own.ex_customer_s,
            clearing_customer_s=each.id,
            name_s=fit(each.name),
            default_customer_c=YesNo.of(place == 0),
        )
        for place, each in enumerate(firm.clearers if firm else [])
    ]
    return paged(queries.DQ55, request, items)


def liability_limits(enquiry: Enquiry, request: SegmentQuery) -> bytes:
    caller = enquiry.caller
    firm = _firm(enquiry)
    items = [
        oi.AnswerSpecialLiabilityItem(
            spec_liab_limit_i=limit.value // DOLLAR,
            country_c=enquiry.code().country_c,
            market_c=limit.market,
        )
        for limit in (firm.liability_limits if firm else [])
        if enquiry.may_see(limit.market)
    ]
    user = enquiry.names.trading_code(caller.participant, caller.name)
    return paged(queries.DQ56, request, items, trading_code=user)


def _firm(enquiry: Enquiry) -> Participant | None:
    """A vendor or a provider may be filed under a firm, but is no member of it."""
    is_member = "MQ92" in enquiry.rights
    firms = enquiry.names.catalogue.participants
    return firms.get(enquiry.caller.participant) if is_member else None


def _colleague(view: Enquiry, wanted: Series) -> list[oi.AnswerBrokerItem]:
    """A user who has more types than an item holds takes several."""
    profile = view.caller
    kinds = [
        oi.AnswerBrokerItemItem(series=view.code(kind.market, kind.group))
        for kind in (view.types(wanted) if _trades(view) else [])
        if _may_trade(view, kind)
    ]
    if wanted.market_c and not kinds:
        return []
    return [
        oi.AnswerBrokerItem(
            user_id_s=view.names.trading_code(profile.participant, profile.name).user_id_s,
            program_trader_c=_is_market_maker(profile),
            cst_id_n=profile.participant,
            item=kinds[start : start + TYPES_AN_ITEM],
        )
        for start in range(0, max(len(kinds), 1), TYPES_AN_ITEM)
    ]


def _may_trade(view: Enquiry, kind: InstrumentType) -> bool:
    profile, venue = view.caller, view.names.catalogue
    if venue.groups[kind.group].product is Product.NONE:
        return False
    if profile.user_type is UserType.TRAINING:
        return venue.markets[kind.market].practice
    return kind.market != QUOTE_DISPLAY_BOARD or kind.market in profile.markets


def _trades(enquiry: Enquiry) -> bool:
    return "MO1" in enquiry.rights


def _is_market_maker(profile: Profile) -> YesNo:
    return YesNo.of(profile.user_type is UserType.MARKET_MAKER)
