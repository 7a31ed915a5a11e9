"""MO4: deleting one order, or all that pass some filters."""

from itertools import product

from wattle.protocols.oi.orders import DeleteTrans
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import TradingCode
from wattle.v1.commands import Cancel, CancelMany, OrderKey
from wattle.venue.rejects import Reject
from wattle_gateway_oi.refusals import Aborted
from wattle_gateway_oi.transactions import fields
from wattle_gateway_oi.transactions.sender import Sender, Step, UnknownSeries


def delete(sender: Sender, request: DeleteTrans) -> list[Step]:
    if not request.order_number_u:
        return _delete_many(sender, request)
    instrument, side = sender.instrument(request.series), fields.side(request.bid_or_ask_c)
    key = OrderKey(instrument.series.book_id, side, request.order_number_u)
    return [Step(instrument.partition, Cancel(key=key))]


def _delete_many(sender: Sender, request: DeleteTrans) -> list[Step]:
    series, catalogue = request.series, sender.names.catalogue
    side, book_id = fields.side_or_both(request.bid_or_ask_c), _book(sender, series)
    if series.market_c:
        sender.check_market(series.market_c)
    everywhere = series.market_c or sender.markets is None
    markets = [series.market_c] if everywhere else sender.markets or []
    partitions = [
        each.number
        for each in catalogue.venue.partitions
        if not series.commodity_n or each.number == catalogue.partition_of(series.commodity_n)
    ]
    owners = _owners(sender, request.whose.trading_code)
    return [
        Step(
            partition,
            CancelMany(
                market=market,
                group=series.instrument_group_c,
                commodity=series.commodity_n,
                book_id=book_id,
                side=side,
                owner=owner,
                account=request.whose.ex_client_s,
            ),
        )
        for partition, market, owner in product(partitions, markets, owners)
    ]


def _book(sender: Sender, series: Series) -> int:
    """0 for a series code that stops at the class, or above it."""
    if instrument := sender.names.instrument(series):
        return instrument.series.book_id
    exchange = sender.names.catalogue.venue.exchange.number
    if series != series.instrument_class or series.country_c not in (0, exchange):
        raise UnknownSeries
    return 0


def _owners(sender: Sender, whose: TradingCode) -> list[str]:
    """An empty name stands for all whose orders the sender may delete."""
    profile, names = sender.profile, sender.names
    own = names.trading_code(profile.participant, profile.name)
    colleague = whose.user_id_s not in ("", own.user_id_s)
    if (
        whose.country_id_s not in ("", own.country_id_s)
        or whose.ex_customer_s not in ("", own.ex_customer_s)
        or (colleague and not profile.firm_orders)
    ):
        raise Aborted(Reject.NOT_AUTHORISED)
    if not colleague:
        return [profile.name if whose.user_id_s else ""]
    return [
        name
        for name, user in sender.directory.users.items()
        if user.profile.participant == profile.participant
        and names.trading_code(profile.participant, name).user_id_s == whose.user_id_s
    ]
