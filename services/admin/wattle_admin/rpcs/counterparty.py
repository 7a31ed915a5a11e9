"""Counterparty rules, which have new orders filled by the house or rejected."""

import re
import secrets
from typing import Never

from wattle.v1 import counterparty_pb2 as api
from wattle.v1.commands import ClearCounterparty, CounterpartyRule, SetCounterparty
from wattle.v1.reference import Product, Protocol
from wattle.venue.catalogue import Instrument
from wattle.venue.rejects import Reject, explain
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, Refused
from wattle_admin.projection.venue import Exchange
from wattle_admin.rpcs.fields import check_partition, find_instrument, find_user, symbol_of

MAX_RULES = 1000
MAX_ORDERS = 1_000_000
MAX_PARTS = 100
MAX_QUANTITY = 2**40
LOWEST_CODE = -(2**31)


async def set_rule(
    desk: Desk, request: api.SetCounterpartyRuleRequest
) -> api.SetCounterpartyRuleResponse:
    rule = _read_behaviour(request)
    rule.id, rule.orders = secrets.randbits(62), _read_orders(request)
    _read_scope(desk, request, rule)

    def decide() -> SetCounterparty:
        scopes = {(each.user, each.book_id) for each in desk.venue.counterparty.all()}
        if len(scopes | {(rule.user, rule.book_id)}) > MAX_RULES:
            raise Refused(f"a venue holds at most {MAX_RULES:,} counterparty rules")
        return SetCounterparty(rule)

    await desk.act_in_turn(decide, desk.venue.partitions[rule.partition or 1].exchange)
    return api.SetCounterpartyRuleResponse(rule=_describe(desk, rule))


async def list_rules(
    desk: Desk, request: api.ListCounterpartyRulesRequest
) -> api.ListCounterpartyRulesResponse:
    found = [_describe(desk, each) for each in desk.venue.counterparty.all()]
    found.sort(key=lambda each: (each.user, each.symbol))
    return api.ListCounterpartyRulesResponse(rules=found)


async def clear_rules(
    desk: Desk, request: api.ClearCounterpartyRulesRequest
) -> api.ClearCounterpartyRulesResponse:
    user = find_user(desk, request.user).profile.name if request.user else ""
    book_id = find_instrument(desk, request.symbol).series.book_id if request.symbol else 0
    rules = desk.venue.counterparty.all()
    if request.exact:
        ids = [rule.id for rule in rules if (rule.user, rule.book_id) == (user, book_id)]
    else:
        ids = [
            rule.id for rule in rules if user in ("", rule.user) and book_id in (0, rule.book_id)
        ]
    if ids:
        await desk.act(ClearCounterparty(ids))
    return api.ClearCounterpartyRulesResponse(cleared=len(ids))


async def clear_spent_rules(desk: Desk) -> Never:
    """No engine sees another's orders, so a rule that spans partitions is ended from here."""
    rules = desk.venue.counterparty
    cleared: set[int] = set()
    while True:
        await rules.changed.wait()
        rules.changed.clear()
        spent = {rule.id for rule in rules.all() if 0 < rule.orders <= rule.used}
        if spent - cleared:
            await desk.write(ClearCounterparty(sorted(spent - cleared)))
        cleared = spent


def _read_orders(request: api.SetCounterpartyRuleRequest) -> int:
    if request.until_cleared and request.orders:
        raise Invalid("a rule is for a number of orders or until it is cleared, not both")
    if request.orders > MAX_ORDERS:
        raise Invalid(f"a rule is for at most {MAX_ORDERS:,} orders, or until it is cleared")
    return 0 if request.until_cleared else request.orders or 1


def _read_behaviour(request: api.SetCounterpartyRuleRequest) -> CounterpartyRule:
    parts, quantities, leave = request.parts, list(request.quantities), request.leave
    if request.reject:
        if parts or quantities or leave:
            raise Invalid("a rule rejects or fills, not both")
        return CounterpartyRule(reject_code=_read_code(request.reject))
    if quantities and (parts or leave):
        raise Invalid("quantities already say how many parts there are, and what is left")
    if max(parts, len(quantities)) > MAX_PARTS:
        raise Invalid(f"an order is filled in at most {MAX_PARTS} parts")
    if 0 in quantities or max([leave, *quantities]) > MAX_QUANTITY:
        raise Invalid(f"a quantity is from 1 to {MAX_QUANTITY:,}")
    return CounterpartyRule(parts=len(quantities) or parts or 1, quantities=quantities, leave=leave)


def _read_code(text: str) -> int:
    name = re.sub("[ -]", "_", text.upper())
    if name in Reject.__members__:
        return int(Reject[name])
    if re.fullmatch("-[0-9]{1,10}", text) and LOWEST_CODE <= int(text) < 0:
        return int(text)
    raise Invalid(
        f"{text!r} is not a reject code: give a negative 32-bit number such as -420131, "
        "or a name such as outside_price_limits"
    )


def _read_scope(
    desk: Desk, request: api.SetCounterpartyRuleRequest, rule: CounterpartyRule
) -> None:
    if not (request.user or request.symbol):
        raise Invalid("a rule needs a user, a symbol or both")
    if request.partition:
        check_partition(desk, request.partition)
        rule.partition = request.partition
    if request.symbol:
        instrument = find_instrument(desk, request.symbol)
        _check_instrument(instrument, rule)
        rule.book_id, rule.partition = instrument.series.book_id, instrument.partition
    if request.user:
        profile = find_user(desk, request.user).profile
        own = Exchange.ASX_24 if profile.protocol is Protocol.FIX else Exchange.ASX_TRADE
        reached = [n for n, each in desk.venue.partitions.items() if each.exchange is own]
        if rule.partition not in (0, *reached):
            where = request.symbol.upper() or f"on partition {rule.partition}"
            raise Invalid(f"{profile.name} uses {profile.protocol.name}, so cannot trade {where}")
        rule.user = profile.name
        rule.partition = reached[0] if len(reached) == 1 else rule.partition


def _check_instrument(instrument: Instrument, rule: CounterpartyRule) -> None:
    symbol, lot = instrument.series.symbol, instrument.instrument_class.lot_size
    if instrument.group.product is Product.NONE:
        raise Invalid(f"{symbol} is not traded")
    if rule.partition not in (0, instrument.partition):
        raise Invalid(f"{symbol} is on partition {instrument.partition}, not {rule.partition}")
    if any(quantity % lot for quantity in [rule.leave, *rule.quantities]):
        raise Invalid(f"{symbol} trades in lots of {lot:,}")


def _describe(desk: Desk, rule: CounterpartyRule) -> api.CounterpartyRuleInfo:
    return api.CounterpartyRuleInfo(
        user=rule.user,
        symbol=symbol_of(desk, rule.book_id) if rule.book_id else "",
        partition=rule.partition,
        orders=rule.orders,
        used=rule.used,
        parts=rule.parts,
        quantities=rule.quantities,
        leave=rule.leave,
        reject_code=rule.reject_code,
        behaviour=_in_words(rule),
    )


def _in_words(rule: CounterpartyRule) -> str:
    if rule.reject_code:
        return f"reject with {rule.reject_code} ({explain(rule.reject_code)})"
    if rule.quantities:
        return f"fill {' + '.join(map(str, rule.quantities))}"
    parts = f" in {rule.parts} parts" if rule.parts > 1 else ""
    return f"fill{parts}, leaving {rule.leave}" if rule.leave else f"fill{parts or ' fully'}"
