"""Conversations on ASX Trade that use every request, and how to change a field in one."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import fields
from functools import cache
from random import Random
from typing import Any

from tools.fuzz import asx_trade, script
from tools.fuzz.exchange import Limits, blueprint, profiles
from tools.fuzz.mutation import EXTREMES, TEXTS, Values, places
from tools.fuzz.script import Step, operator
from tools.fuzz.target import Target
from wattle.errors import WattleError
from wattle.oi.naming import Names
from wattle.oi.permissions import PERMITTED
from wattle.protocols import ouch
from wattle.protocols.oi import catalogue, depth, instruments, orders, quotes, reports, vim
from wattle.protocols.oi.codes import ExchOrderType, OrderType, Side, Validity, YesNo
from wattle.protocols.oi.prices import SetIndexValue
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import AsxExchangeInfo, MessageType, Party, QueryHdr
from wattle.protocols.oi.status import ApplicationStatus
from wattle.protocols.oi.structure import Structure
from wattle.v1.events import BookListed, OrderUpdate
from wattle.v1.reference import UserType
from wattle.venue.prices import CENT, WIRE_UNIT
from wattle_tradehandler.deals import first_slip

A, B, OUCH_A, OUCH_B = "OIA1", "OIB1", "OUCHA1", "OUCHB1"
FIRM_A, FIRM_B = Party("AU", "101"), Party("AU", "102")
BUY, SELL = Side.BID, Side.ASK
PREMIUM_UNIT = CENT // 10
QUANTITIES = ("quantity", "quantity_i", "mp_quantity_i", "bid_quantity_i", "ask_quantity_i")
TODAY = 20270301
TST1, LIM, INDEX, CALL, PUT = (
    Names(blueprint().venue).series(each.book_id) for each in blueprint().venue.series
)
TST1_ID = blueprint().venue.series[0].book_id
LIMIT: dict[str, Any] = {"block_n": 1, "time_validity_n": Validity.DAY, "order_type_c": 1}
QUOTE = LIMIT | {"bid_premium_i": 100, "ask_premium_i": 200}
QUOTE |= {"bid_quantity_i": 10, "ask_quantity_i": 10}
ASKED = {"segment_number_n": 1, "instance_c": 1, "sequence_first_i": 1, "sequence_first_u": 1}
ASKED |= {"download_ref_number_q": -1}
OF_TRADING = "MQ7 MQ8 MQ92 MQ151 MQ78 MQ80 IQ12 IQ18 IQ19 II17 CQ14 CQ27 CQ110 CQ111 CQ114 DQ126"


def _step(user: str, message: Any) -> Step:
    flat = isinstance(message, vim.Flat)
    return Step(user, vim.encode_flat(*message) if flat else message.encode())


def _enter(
    user: str, token: str, side: str, quantity: int, price: int, book_id: int = TST1_ID, **more: Any
) -> Step:
    order = ouch.EnterOrder(
        order_token=token, order_book_id=book_id, side=side, quantity=quantity, price=price, **more
    )
    return _step(user, order)


def _mo1(series: Series, side: int, quantity: int, price: int, *parts: Any, **more: Any) -> Step:
    basic = orders.BasicOrder(
        premium_i=price, quantity_i=quantity, bid_or_ask_c=side, **LIMIT | more
    )
    message = vim.encode_flat(orders.SingleOrderInsert(series=series), [basic, *parts])
    return Step(A if side == BUY else B, message)


def _mo3(series: Series, order_id: int, *parts: Structure, **changes: Any) -> Step:
    header = orders.SingleOrderUpdate(series=series, order_number_u=order_id, bid_or_ask_c=BUY)
    basic = orders.BasicOrderUpdate(delta_quantity_c=1, **changes)
    return Step(A, vim.encode_flat(header, [basic, *parts]))


def _query(code: str) -> Step:
    entry = catalogue.QUERIES[code]
    top: Any = entry.request.top
    if top is QueryHdr:
        first = depth.ObLevelsQueryData(segment_number_n=1)
        return Step(A, vim.encode_flat(QueryHdr(transaction_type=entry.type), [first]))
    names = [each.name for each in fields(top)]
    given: dict[str, Any] = {n: str(TODAY) for n in names if "date" in n or n == "yyyymmdd_s"}
    given = {name: value for name, value in given.items() if name.endswith("_s")}
    given |= {name: ASKED[name] for name in names if name in ASKED}
    return _step(A, top(transaction_type=entry.type, **given))


def _events(steps: list[Step]) -> list[object]:
    """For what only the engine can tell a later step."""
    history = asx_trade.check(script.write(steps)).history
    return [event for batches in history for event in batches.orders.events]


def _last_order(steps: list[Step]) -> int:
    return [each.order_id for each in _events(steps) if isinstance(each, OrderUpdate)][-1]


def _ouch_orders() -> list[Step]:
    steps = [_enter(OUCH_A, "1", "B", 100, 29900, regulatory_data="P")]
    first = _last_order(steps)
    replace = ouch.ReplaceOrder(
        existing_order_token="1", replacement_order_token="3", quantity=200, price=30000
    )
    return [
        *steps,
        _enter(OUCH_B, "1", "T", 100, 30200, short_sell_quantity=50),
        _enter(OUCH_A, "2", "S", 10, 29900, time_in_force=ouch.TimeInForce.FILL_AND_KILL),
        _step(OUCH_A, replace),
        _mo3(TST1, first, quantity_i=50, premium_i=2990),
        *(
            _enter(user, f"K{kind}", side, 30, price, ouch_order_type=kind)
            for kind in ouch.OrderType
            for user, side, price in [(OUCH_A, "B", 30100) if kind < "P" else (OUCH_B, "S", 30000)]
        ),
        _step(OUCH_B, ouch.CancelOrder(order_token="1")),
        _step(OUCH_A, ouch.CancelByOrderId(order_book_id=TST1_ID, side="B", order_id=first)),
    ]


def _oi_orders() -> list[Step]:
    texts = orders.ClearingInfo(ex_client_s="C"), orders.FreeText(), orders.Regulatory()
    steps = [_mo1(TST1, BUY, 20_000, 2990, orders.ReserveOrder(display_quantity_i=5000), *texts)]
    first = _last_order(steps)
    older = orders.HvOrderTrans(transaction_type=MessageType.of("MO31"), series=TST1)
    alteration = orders.HvAlterTrans(series=TST1, order_number_u=first, delta_quantity_c=2)
    for name, value in (LIMIT | {"premium_i": 2980, "mp_quantity_i": 5, "bid_or_ask_c": 1}).items():
        setattr(older.order_var, name, value)
    alteration.order_var.bid_or_ask_c, alteration.total_volume_i = BUY, -10
    dark = orders.CentrePointOrder(minimum_quantity_i=5, mid_tick_c=1)
    return [
        *steps,
        _mo1(TST1, SELL, 200_000, 3020, exch_order_type_n=ExchOrderType.UNDISCLOSED),
        _mo1(TST1, SELL, 100, 3010, time_validity_n=Validity.UNTIL_CANCELLED),
        _mo1(TST1, BUY, 50, 3000, dark, exch_order_type_n=ExchOrderType.CENTRE_POINT_BLOCK),
        _mo1(TST1, SELL, 6000, 2990, exch_order_type_n=ExchOrderType.SWEEP),
        _mo1(TST1, BUY, 5, 0, orders.Crossing(), order_type_c=OrderType.MARKET_TO_LIMIT),
        _mo1(TST1, BUY, 5, 0, order_type_c=OrderType.BEST_LIMIT),
        _mo3(TST1, first, orders.ReserveOrder(display_quantity_i=6000), premium_i=3000),
        _step(A, older),
        _step(A, alteration),
        _step(A, orders.DeleteTrans(series=TST1, order_number_u=first, bid_or_ask_c=BUY)),
        _step(A, orders.DeleteTrans()),
        _step(A, ApplicationStatus(application_status_i=1)),
    ]


def _auctions() -> list[Step]:
    lasting = Validity.UNTIL_CANCELLED
    crossed = [
        _mo1(series, side, quantity, price, time_validity_n=lasting)
        for series in (TST1, LIM)
        for side, quantity, price in ((BUY, 70, 3020), (BUY, 10, 3020), (SELL, 40, 3000))
    ]
    index = _step("OIX1", SetIndexValue(series=INDEX, last_price_i=12_340))
    return [operator("call"), *crossed, _query("IQ12"), operator("uncross"), index, *crossed[:2]]


def _spread() -> tuple[Step, int, Series]:
    """The request that lists one, and its two names."""
    legs = [
        instruments.NsComboSeriesLeg(series=CALL, ratio_n=1, op_if_buy_c="B", op_if_sell_c="S"),
        instruments.NsComboSeriesLeg(series=PUT, ratio_n=2, op_if_buy_c="S", op_if_sell_c="B"),
    ]
    steps = [_step(A, instruments.AddTmCombo(item=legs))]
    names = Names(blueprint().venue)
    listing = [each for each in _events(steps) if isinstance(each, BookListed)][-1]
    names.learn(listing)
    return steps[0], listing.series.book_id, names.series(listing.series.book_id)


def _against_outrights() -> list[Step]:
    create, book_id, spread = _spread()
    return [
        create,
        _mo1(CALL, SELL, 9, 150),
        _mo1(PUT, BUY, 30, 90),
        _enter(OUCH_A, "1", "B", 3, 0, book_id=book_id),
        _mo1(spread, BUY, 3, 0),
    ]


def _derivatives() -> list[Step]:
    create, _, spread = _spread()
    limits = quotes.AnswerMmProtectionItem(
        commodity_n=TST1.commodity_n,
        quantity_protection_q=15,
        delta_protection_q=100,
        exposure_time_interval_i=60_000,
    )
    block = [quotes.BlockPriceTransItem(series=each, **QUOTE) for each in (CALL, PUT, Series(1))]
    return [
        create,
        _mo1(spread, BUY, 3, 10),
        _mo1(spread, SELL, 2, 10),
        _step(A, quotes.SetMmProtection(da87=limits)),
        _step(A, quotes.HvPrice2Trans(series=CALL, **QUOTE)),
        _step(A, quotes.BlockPriceTrans(item=block)),
        _mo1(spread, SELL, 4, -300),
        _mo1(PUT, SELL, 20, 100),
        *(
            _step(A, quotes.QuoteRequest(transaction_type=kind, series=CALL, mp_quantity_i=7))
            for kind in map(MessageType.of, ("MC2", "MC4"))
        ),
    ]


def _reports() -> list[Step]:
    def both_sides(kind: Any, series: Series, text: str = "", **more: Any) -> Any:
        side = reports.TrdRptCust(party=FIRM_A, exchange_info_s=text)
        given = {"mp_quantity_i": 10, "premium_i": 3000} | more
        return kind(series=series, bid_side=side, ask_side=side, **given)

    def one_side(user: str, side: int, party: Party) -> Step:
        report = reports.TradeReport1Trans(series=TST1, party=party)
        order = report.order_var
        order.premium_i, order.mp_quantity_i, order.ext_t_state_c = 3000, 25, 5
        order.bid_or_ask_c = side
        return _step(user, report)

    delayed = AsxExchangeInfo(initial_trd_report_c=YesNo.YES).as_text()
    precise = AsxExchangeInfo(extended_price_q=3_000_100, boq_list_s="XD").as_text()
    dates = {"settlement_date_s": "20270303", "time_of_agreement_date_s": "20270226"}
    two = reports.TradeReport2Trans
    legs = [both_sides(reports.ComboTradeReportTransItem, each) for each in (CALL, PUT)]
    slip = first_slip(TODAY) + 1
    release, withdraw = MessageType.of("CC86"), MessageType.of("CC87")
    finish = reports.InitialTradeReportTrans
    return [
        _step(A, both_sides(two, TST1, delayed, mp_quantity_i=5_000_000, ext_t_state_c=8)),
        _step(A, both_sides(two, TST1, precise, ext_t_state_c=2, **dates)),
        _step(A, both_sides(two, LIM, delayed, mp_quantity_i=5_000_000, ext_t_state_c=8)),
        _step(A, both_sides(two, LIM, ext_t_state_c=50)),
        _step(A, reports.ComboTradeReportTrans(item=legs, ext_t_state_c=32)),
        one_side(A, BUY, FIRM_B),
        one_side(B, SELL, FIRM_A),
        one_side(A, SELL, FIRM_B),
        _step(A, finish(transaction_type=release, series=TST1, ext_seq_nbr_i=slip)),
        _step(A, finish(transaction_type=withdraw, series=LIM, ext_seq_nbr_i=slip + 2)),
        _step(A, reports.CancelTrade(series=TST1, ext_seq_nbr_i=slip + 1)),
    ]


@cache
def trading() -> list[list[Step]]:
    return [
        _ouch_orders(),
        _oi_orders(),
        _auctions(),
        _derivatives(),
        _against_outrights(),
        _reports(),
    ]


@cache
def _stories() -> list[list[Step]]:
    stories = trading()
    evening = [*map(operator, ["restart", "close", "settle", "tomorrow"])]
    codes = sorted(PERMITTED[UserType.MARKET_MAKER].intersection(catalogue.QUERIES))
    return [
        *stories,
        *([*story, *evening, *story[:6]] for story in stories),
        *([*story, *map(_query, OF_TRADING.split())] for story in stories),
        *([*stories[3][:3], *map(_query, codes[start::4])] for start in range(4)),
    ]


def _decoded(step: Step) -> object:
    with suppress(WattleError):
        if step.actor in (OUCH_A, OUCH_B):
            return ouch.decode_inbound(step.message)
        if step.actor in profiles():
            return catalogue.find_request(step.message).request.decode(step.message)
    return None


@cache
def stock() -> list[Step]:
    return sorted(
        {step for story in _stories() for step in story} | {*map(operator, ["wait", "cancel"])}
    )


@cache
def _values() -> Values:
    return Values(map(_decoded, stock()))


def _change_field(steps: list[Step], chance: Random) -> list[Step]:
    choices = list(places(_decoded(steps[0])))
    if not choices:
        return steps
    # Most fields are unused, and those that a seed fills are the ones that matter.
    part, name = chance.choice(choices + 4 * [each for each in choices if getattr(*each)])
    value = _values().instead_of(name, getattr(part, name), chance)
    return [_with_field(step, name, value, chance) for step in steps]


def _with_field(step: Step, name: str, value: object, chance: Random) -> Step:
    message = _decoded(step)
    parts = [part for part, own in places(message) if own == name]
    for part in chance.choice([parts, parts[:1], parts[-1:]]):
        setattr(part, name, value)
    with suppress(WattleError):  # The value may not fit.
        return _step(step.actor, message) if parts else step
    return step


@cache
def _limits() -> Limits:
    return asx_trade.check(script.write(_derivatives())).exchange.limits()


def _to_limit(chance: Random) -> Callable[[Step], Step]:
    price, quantity = chance.choice(_limits().prices), chance.choice(_limits().quantities)
    price = price // chance.choice([1, 1, 1, 2, 3]) // CENT * CENT or price
    quantity //= chance.choice([1, 1, 1, 2, 100])
    premiums = ("premium_i", "bid_premium_i", "ask_premium_i", "last_price_i")
    changes = chance.choice(
        [
            {"price": price // WIRE_UNIT} | dict.fromkeys(premiums, price // PREMIUM_UNIT),
            {chance.choice(premiums): price // PREMIUM_UNIT},
            dict.fromkeys(QUANTITIES, quantity),
        ]
    )

    def change(step: Step) -> Step:
        for name in {name: None for _, name in places(_decoded(step)) if name in changes}:
            step = _with_field(step, name, changes[name], chance)
        return step

    return change


def _variants(step: Step, done: set[object]) -> Iterator[Step]:
    message = _decoded(step)
    for part, name in places(message):
        old, key = getattr(part, name), (step.message[: 1 if "OUCH" in step.actor else 4], name)
        if key in done or not isinstance(old, int | str):
            continue
        done.add(key)
        texts = [each * size for each in TEXTS for size in (1, 8)]
        for number, value in enumerate(EXTREMES if isinstance(old, int) else texts):
            for token in ("order_token", "replacement_order_token"):
                if hasattr(message, token):
                    setattr(message, token, f"{len(done)}.{number}")
            setattr(part, name, value)
            with suppress(WattleError):  # The value may not fit.
                yield _step(step.actor, message)
        setattr(part, name, old)


def sweep() -> Iterator[bytes]:
    return script.sweep(_stories(), _variants)


TARGET = Target(
    asx_trade.check,
    lambda: [script.write(story) for story in _stories()],
    runs=3000,
    blind_share=0.05,
    mutate=lambda data, chance: script.mutate(data, chance, stock(), _change_field, _to_limit),
)
