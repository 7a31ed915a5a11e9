"""The examples of ASX's manual: the same tags in the same order, and the same values.

Only identifiers and times may differ. A test's name ends with the example's section.
"""

import re

import pytest

from tests.gateway_fix.application.support import (
    for_group,
    futures_venue,
    in_group,
    keyed,
    parties,
    plain,
)
from wattle.venue.calendar import parse_time

pytestmark = pytest.mark.asyncio(loop_scope="module")


class Like:
    """Equals any text of a form."""

    def __init__(self, pattern):
        self.pattern = pattern

    def __eq__(self, text):
        return re.fullmatch(self.pattern, text) is not None

    def __repr__(self):
        return f"Like({self.pattern!r})"


ORDER_ID, DEAL, SECURITY_ID = Like(r"\d{19}"), Like(r"\d{10}"), Like(r"\d{1,10}")
TIME = Like(r"\d{8}-\d\d:\d\d:\d\d\.\d{3}")
BOUGHT, SOLD = Like(r"\d{19}-B"), Like(r"\d{19}-A")
REPORT_ORDER = [
    *(35, 37, 198, 11, 584, 911, 912, 453, 880, 17, 150, 39, 378, 1, 581, 574, 55, 48, 22, 54, 38),
    *(40, 44, 15, 59, 432, 126, 18, 1057, 32, 31, 29, 151, 14, 6, 75, 60, 555, 1624),
]
CANCELLED = {150: "4", 39: "4", 151: "0"}


def block(owner="ABCO1", trader="ABCO1", group=None, contra=None, customer=None):
    pairs = [(1, "ABC"), (12, owner), (7, "ABC"), (17, contra), (4, "ASXCL"), (76, group)]
    return {453: parties(*[each for each in [*pairs, (24, customer), (36, trader)] if each[1]])}


def report(ack, cl_ord_id, quantity, price, *changes):
    """A new day order to buy IRZ9, with changes. Only the OrderID comes from its `ack`."""
    assert ack[37] == ORDER_ID
    fields = {35: "8", 37: ack[37], 198: ack[37], 11: cl_ord_id, 17: Like(ack[37] + r"-\d+")}
    fields |= block() | {150: "0", 39: "0", 1: "ABC1", 581: "1", 55: "IRZ9", 48: SECURITY_ID}
    fields |= {22: "8", 54: "1", 38: quantity, 40: "2", 44: price, 15: "AUD", 59: "0"}
    fields |= {151: quantity, 14: "0", 6: "0", 60: TIME}
    for change in changes:
        fields |= change
    tags = sorted((tag for tag in fields if fields[tag]), key=REPORT_ORDER.index)
    return {tag: fields[tag] for tag in tags}


def in_order(value):
    if isinstance(value, dict):
        return [(tag, in_order(each)) for tag, each in value.items()]
    return [in_order(each) for each in value] if isinstance(value, list) else value


def check(received, *expected):
    assert in_order(received) == in_order(list(expected))


async def test_a_shared_order_to_cancel_on_disconnect_4_4_1(abc):
    acks = await abc.buy(2, "97.57", more={11: "D-2000", 18: "o"} | in_group())
    check(acks, report(acks[0], "D-2000", "2", "97.57", block(group="2234"), {18: "o"}))


async def test_a_keyed_order_and_its_cancellation_4_4_2_and_4_5_1(abc):
    acks = await abc.buy(10, "97.55", more={11: "D-1", 59: "0"} | keyed("35439"))
    check(acks, report(acks[0], "D-1", "10", "97.55", keyed("35439")))
    gone = await abc.cancel(acks[0], {11: "F-1"})
    check(gone, report(acks[0], "F-1", "10", "97.55", keyed("35439"), CANCELLED))


async def test_a_dated_order_and_its_amendment_4_4_3_and_4_6_1(abc):
    dated = {59: "6", 432: "20161130"}
    acks = await abc.buy(10, "97.55", more={11: "D-2"} | dated)
    check(acks, report(acks[0], "D-2", "10", "97.55", dated))
    amended = await abc.amend(acks[0], 9, "97.55", {11: "G-1", 59: "1"})
    check(amended, report(acks[0], "G-1", "9", "97.55", {150: "5", 59: "1"}))


async def test_a_colleague_cancels_a_shared_order_4_5_2(abc, colleague):
    (ack,) = await abc.buy(64, "97.56", more=in_group())
    await colleague.heard()
    expected = report(ack, "F-2", "64", "97.56", block("ABCO1", "ABCO2", "2234"), CANCELLED)
    check(await colleague.cancel(ack, {11: "F-2"} | in_group()), expected)
    check(await abc.heard(), expected)


async def test_a_colleague_amends_a_shared_order_4_6_2(abc, colleague):
    (ack,) = await abc.buy(2, "97.55", more=in_group())
    await colleague.heard()
    amended = await colleague.amend(ack, 3, "97.55", {11: "G-2", 59: "0"} | in_group())
    changes = block("ABCO1", "ABCO2", "2234") | {150: "5", 198: ORDER_ID}
    check(amended, report(ack, "G-2", "3", "97.55", changes))
    check(await abc.heard(), report(ack, "G-2", "3", "97.55", changes))
    assert amended[0][198] != ack[198]


async def test_a_customers_account_in_a_colleagues_group_4_2_2(colleague):
    (ack,) = await colleague.buy(1, "97", more={453: parties((24, "ACME1"), (76, "2234"))})
    assert ack[453] == block("ABCO1", "ABCO2", "2234", customer="ACME1")[453]


async def test_a_keyed_market_to_limit_order_and_its_fills_4_7_1(abc, colleague, xyz):
    key = "5924677"
    await xyz.sell(5, "5323", "APH7")
    replies = await abc.buy(100, None, "APH7", {11: "D-2001", 18: "o"} | keyed(key))

    def expected(*changes):
        return report(replies[0], "D-2001", "100", "5323", {55: "APH7", 18: "o"}, *changes)

    def fill(lots, filled, *changes):
        trade = {880: DEAL, 17: BOUGHT, 150: "F", 39: "1", 574: "4", 1057: "N", 75: "20161123"}
        amounts = {32: str(lots), 31: "5323", 151: str(100 - filled), 14: str(filled), 6: "5323"}
        return expected(trade, amounts, keyed(key, "2"), *changes)

    check(replies, expected(keyed(key)), fill(5, 5, {1057: "Y"}))
    crossing = block(contra="ABC") | {29: "3"}
    await colleague.sell(10, "5323", "APH7", keyed(key))
    check(await abc.heard(), fill(10, 15, crossing, keyed(key)))
    await colleague.sell(15, "5323", "APH7")
    check(await abc.heard(), fill(15, 30, crossing))
    await xyz.sell(70, "5323", "APH7")
    check(await abc.heard(), fill(70, 100, {39: "2"}))


async def test_a_spread_and_its_fill_4_7_2(abc, xyz):
    def leg(symbol, leg_id, side, price):
        names = {600: symbol, 602: SECURITY_ID, 603: "8", 1788: leg_id}
        return names | {624: side, 556: "AUD", 685: "2", 1366: DEAL, 637: price, 1418: "2"}

    acks = await abc.buy(2, ".5", "IRZ0U1", {11: "D-10", 59: "0"})
    check(acks, report(acks[0], "D-10", "2", "0.5", {55: "IRZ0U1"}))
    await xyz.sell(2, ".5", "IRZ0U1")
    trade = {55: "IRZ0U1", 880: DEAL, 17: BOUGHT, 150: "F", 39: "2", 574: "R", 1057: "N"}
    amounts = {32: "2", 31: "0.5", 151: "0", 14: "2", 6: "0.5", 75: "20161123"}
    legs = {555: [leg("IRU1", SOLD, "2", "97.47"), leg("IRZ0", BOUGHT, "1", "97.97")]}
    fills = await abc.heard()
    check(fills, report(acks[0], "D-10", "2", "0.5", trade, amounts, legs))
    deal = int(fills[0][880])
    assert [int(each[1366]) for each in fills[0][555]] == [deal + 2, deal + 1]


async def test_a_restatement_and_a_timed_expiry_4_7_3_and_4_7_4(tmp_path):
    async with futures_venue(tmp_path) as venue:
        abc = venue.traders["ABCO1"]
        (ack,) = await abc.buy(84, "95", more={11: "D-35", 59: "1"})
        await venue.admin.set_clock(parse_time("2016-11-23 17:14"))
        restated = {150: "D", 378: "1", 59: "1", 60: "20161123-05:58:00.000"}
        check((await abc.heard())[1:], report(ack, "D-35", "84", "95", restated))

        (ack,) = await abc.buy(10, "97.55", more={11: "D-39", 59: "6", 126: "20161123-06:15:16"})
        await venue.admin.set_clock(parse_time("2016-11-23 17:16"))
        when = {59: "6", 126: "20161123-06:15:16.000", 60: "20161123-06:15:16.000"}
        expired = {150: "C", 39: "C", 151: "0"}
        check(await abc.heard(), report(ack, "D-39", "10", "97.55", when, expired))


async def test_too_late_to_cancel_4_8_1(abc):
    (ack,) = await abc.buy(1, "0.1", "IRZ0U1")
    await abc.cancel(ack)
    named = {35: "9", 37: ack[37], 11: "F-3", 39: "4", 60: TIME}
    reason = {434: "1", 102: "0", 58: "Too late to cancel"}
    check(await abc.cancel(ack, {11: "F-3"}), named | reason)


async def test_quote_requests_4_9_1_and_4_10_1(abc):
    (ack,) = await abc.buy(1, "0.1", "IRZ0U1")
    wanted = {55: "[N/A]", 48: ack[48], 22: "8", 54: "1", 38: "2"}
    check(await abc.ask("R", {131: "R-12", 146: [wanted]}))
    unknown = [wanted | {48: "779611"}]
    rejected = {35: "AG", 131: "R-13", 658: "99", 146: unknown, 58: "Unknown instrument"}
    check(await abc.ask("R", {131: "R-13", 146: unknown}), rejected)


async def test_combinations_as_asked_revised_and_repeated_4_11_and_4_12(abc):
    def definition(request, response, symbol=None):
        names = {55: symbol or Like("UDC_IR-F_[0-9A-Z]{5}"), 48: SECURITY_ID, 22: "8"}
        return {35: "d", 320: request, 322: "R" + request, 323: response} | names

    as_asked = await abc.define(("IRH7", 1), ("IRM8", -2), more={320: "c-1"})
    revised = await abc.define(("IRH7", 4), ("IRM8", -2), more={320: "c-2"})
    repeated = await abc.define(("IRH7", 4), ("IRM8", -2), more={320: "c-3"})
    exists = Like(r"Combination instrument UDC_IR-F_\w{5} already exists or .* shifted")
    check(
        [as_asked, revised, repeated],
        definition("c-1", "1"),
        definition("c-2", "2"),
        definition("c-3", "5", revised[55]) | {58: exists},
    )
    assert as_asked[48] != revised[48] == repeated[48]


async def test_mass_status_4_13(abc, colleague):
    def statuses(request, *orders):
        for number, (ack, *terms) in enumerate(orders, 1):
            last = "Y" if number == len(orders) else "N"
            status = {584: request, 911: str(len(orders)), 912: last, 17: "0", 150: "I", 60: None}
            yield report(ack, ack[11], *terms, status)

    nothing = {35: "8", 37: "0", 584: "AF-3", 911: "0", 912: "Y", 17: "0", 150: "I", 39: "0"}
    nothing |= {55: "[N/A]", 54: "7", 38: "0", 151: "0", 14: "0", 6: "0"}
    check(await colleague.status({584: "AF-3"}), nothing)

    (private,) = await colleague.buy(2, "96.5")
    (shared,) = await colleague.buy(3, "96.5", more=in_group())
    (index,) = await colleague.sell(2, "5431", "APH7", in_group("2246"))
    own = [
        (private, "2", "96.5", block("ABCO2", "ABCO2")),
        (shared, "3", "96.5", block("ABCO1", "ABCO2", "2234")),
        (index, "2", "5431", block("ABCO4", "ABCO2", "2246"), {55: "APH7", 54: "2"}),
    ]
    others = ((await abc.buy(7, "96.5", more=in_group()))[-1], "7", "96.5", block(group="2234"))
    await colleague.heard()
    check(await colleague.status({584: "AF-6"}), *statuses("AF-6", *own))
    check(await colleague.status({584: "AF-7"} | for_group()), *statuses("AF-7", *own, others))


async def test_mass_cancel_4_14_1(abc):
    timed = {59: "6", 126: "20161124-04:41:24.000"}
    (first,) = await abc.buy(10, "97.55")
    await abc.amend(first, 9, "97.55", {11: "G-3", 59: "1"})
    (second,) = await abc.buy(2, "97.6", more={11: "D-6"} | timed)
    (third,) = await abc.sell(2, "5431", "APH7", {11: "D-32"})
    check(
        await abc.cancel_all({11: "q-1"}),
        report(first, "G-3", "9", "97.55", {59: "1"}, CANCELLED),
        report(second, "D-6", "2", "97.6", timed, CANCELLED),
        report(third, "D-32", "2", "5431", {55: "APH7", 54: "2"}, CANCELLED),
        {35: "r", 11: "q-1", 1369: "2016-11-23_1", 530: "7", 531: "7"},
    )


async def test_mass_cancel_of_a_group_4_14_2_and_4_15_1(abc, colleague):
    await colleague.cancel_all()
    (first,) = await abc.buy(3, "96.5", more={11: "D-15"} | in_group())
    (second,) = await abc.sell(2, "5431", "APH7", {11: "D-31"} | in_group())
    await colleague.heard()
    cancelled = block("ABCO1", "ABCO2", "2234") | CANCELLED
    check(
        await colleague.cancel_all({11: "q-2"} | for_group()),
        report(first, "D-15", "3", "96.5", cancelled),
        report(second, "D-31", "2", "5431", {55: "APH7", 54: "2"}, cancelled),
        {35: "r", 11: "q-2", 1369: "2016-11-23_2", 530: "7", 531: "7"} | for_group(),
    )


async def test_a_risk_warning_4_16_1(admin, abc):
    await admin.set_risk_limit("ABC", "XT", long=200, short=200, account="ABC1")
    usage = {1530: "4", 1767: "4", 1765: "0.99", 1559: [{1769: "4", 1560: "0.90"}]}
    limit = {1529: [usage], 1534: [{1535: "1", 1545: "XT"}]}
    party = {1671: [{1691: "ABC1", 1692: "D", 1693: "24"}], 1669: [limit]}
    text = "ABC1 exceeds 90.00%. Actual utilization 99.50%."
    warning = {35: "CM", 1128: "9", 1667: Like(".*ABCO1_\\d+"), 1677: [party], 60: TIME, 58: text}
    check((await abc.buy(199, "95", "XTZ6"))[1:], warning)


async def test_news_5_1_1(admin, abc):
    text = "Volatility for : SFE-AP-O-2017M 16.760"
    await admin.announce("News", text, for_futures=True)
    check([plain(await abc.client.receive(30))], {35: "B", 42: TIME, 148: "News", 33: [{58: text}]})
