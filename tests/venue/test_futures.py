"""The [asx24] section of a venue file."""

import pytest

from tests.support.futures import Futures
from tests.support.market import demo_venue
from wattle.v1.events import Trade
from wattle.v1.futures import Member, OrderGroup, RiskLimit
from wattle.venue.futures.market import all_partitions, futures_partition
from wattle.venue.prices import parse_price

MEMBERS = "asx24.members = { ABC = { number = 1001 }, XYZ = { number = 1002, clearer = 'BANK' } }"
ON = f"asx24.enabled = true\n{MEMBERS}\n"
USERS = "".join(
    f"users.{name} = {{ participant = {firm}, password = 'Change#Me1', protocol = 'FIX' }}\n"
    for name, firm in (("a1", 1001), ("a2", 1001), ("x1", 1002))
)
NEW_CONTRACT = """
[asx24.contracts.ZZ]
name = "Wool"
price = 1200
tick = 0.5
decimals = 1
unit = 25
quarterly = 2
expiry_rule = "fifteenth"
last_trading = 12:00:00
night_open = 17:00:00
night_close = 04:00:00
late_night_close = 04:00:00
day_open = 10:00:00
day_close = 16:00:00
"""


def codes(venue):
    return [contract.code for contract in venue.futures.contracts]


def trading(venue, symbol):
    venue.clock = demo_venue().clock
    return Futures(symbol, venue)


def test_it_is_off_unless_enabled(files):
    venue = files.load(MEMBERS).venue
    assert (venue.futures, futures_partition(venue)) == (None, 0)


def test_it_is_the_last_partition_and_has_five_contracts(files):
    venue = files.load(ON + "partitions.4 = false").venue
    assert (futures_partition(venue), all_partitions(venue)) == (4, [1, 2, 3, 4])
    assert codes(venue) == ["AP", "IR", "YT", "XT", "IB"]
    assert not venue.futures.always_open


def test_it_follows_an_always_open_schedule(files):
    assert files.load(ON + "schedule = 'always-open'").venue.futures.always_open


def test_members_groups_and_limits(files):
    futures = files.load(
        ON
        + USERS
        + "asx24.order_groups = [{ id = 7, owner = 'a2', users = ['A1', 'a2'] }]\n"
        + "asx24.risk_limits = [{ member = 'XYZ', contract = 'IR', long = 10, short = 0 }]"
    ).venue.futures
    assert futures.members == [Member(1001, "ABC", "ASXCL"), Member(1002, "XYZ", "BANK")]
    assert futures.order_groups == [OrderGroup(7, "A2", ["A2", "A1"])]
    assert futures.risk_limits == [RiskLimit(1002, "", "IR", 10, 0)]


def test_one_key_of_a_contract_changes_alone(files):
    market = trading(files.load(ON + "asx24.contracts.AP.price = 5323").venue, "APH7")
    assert market.book_of("APM7").instrument.series.previous_close == parse_price("5347")


def test_one_contract_is_removed_and_a_new_one_trades(files):
    venue = files.load(ON + "asx24.contracts.IB = false\n" + NEW_CONTRACT).venue
    assert codes(venue) == ["AP", "IR", "YT", "XT", "ZZ"]
    market = trading(venue, "ZZH7M7")
    market.sell(1, "-0.5")
    legs = [trade.price for trade in market.buy(1, "-0.5").of(Trade)]
    assert legs == [parse_price("1200"), parse_price("1200.5")]


WRONG_CONTRACTS = {
    "tik = 1": "tik: unknown key: did you mean tick?",
    "price = 100_001": "price: must be at most 100,000",
    "tick = 101": "tick: must be at most 100",
    "quarterly = 0": "quarterly: must be at least 1",
    "quarterly = 11": "strips: a strip runs past the last quarterly month",
    "expiry_rule = 'never'": "expiry_rule: must be 'third-thursday', 'before-second-friday', "
    "'fifteenth' or 'end-of-month'",
    "night_open = 16:50:59": "night_open: must be 16:51 or later",
    "day_open = 07:41:59": "day_open: must be at least 12 minutes after the night's close",
    "day_close = 16:39:00": "day_close: must be after day_open, and no later than 16:38",
    "day_close = 08:28:00": "day_close: must be after day_open, and no later than 16:38",
    "last_trading = 16:31:00": "last_trading: must not be after day_close",
    "thresholds = [50]": "extreme_range: a contract with thresholds needs one",
    "options.strike_step = 0.0625": "options.strike_step: is finer than the contract's decimals",
    "options.strike_step = 5000": "options.strike_step: must be at most 4,000",
    "strips = [{ code = 'AP', first = 1, count = 4 }]": "strips[1].code: "
    "a contract or another strip has this code",
}


@pytest.mark.parametrize(("keys", "message"), WRONG_CONTRACTS.items())
def test_a_wrong_contract(files, keys, message):
    assert files.error(f"{ON}asx24.contracts.IR.{keys}") == f"4: asx24.contracts.IR.{message}"


def spreads(*rows):
    entry = "{{ first = '{}', second = '{}', first_ratio = 1, second_ratio = 1, tick = {} }}"
    return f"inter_spreads = [{', '.join(entry.format(*row) for row in rows)}]"


def groups(*keys):
    return f"order_groups = [{', '.join(f'{{ id = 7, {each} }}' for each in keys)}]"


def limits(*rows):
    entry = "{{ member = '{}', contract = '{}', long = 1, short = 1 }}"
    return f"risk_limits = [{', '.join(entry.format(*row) for row in rows)}]"


ANOTHER_PAIR = "must be another contract, in a pair not yet listed"
WRONG_SECTIONS = {
    "contracts.Z = {}": "contracts.Z: must be two capital letters",
    "contracts.ZZ = {}": "contracts.ZZ.name: this key is required",
    "contracts = { AP = false, IR = false, YT = false, XT = false, IB = false }": "contracts: "
    "must not be empty",
    "contracts.IR.options = { months = 8, strikes = 100 }\n"
    "asx24.contracts.AP.options = { months = 6, strikes = 100 }": "contracts: "
    "they could list 5,820 instruments, and the limit is 5,000",
    spreads(("IR", "ZZ", 1)): "inter_spreads[1].second: there is no contract 'ZZ'",
    spreads(("IR", "IR", 1)): f"inter_spreads[1].second: {ANOTHER_PAIR}",
    spreads(("IR", "YT", 1), ("YT", "IR", 1)): f"inter_spreads[2].second: {ANOTHER_PAIR}",
    spreads(("IR", "YT", 1), ("IR", "XT", 2)): "inter_spreads[2].tick: "
    "must be that of the other spreads from IR",
    groups("owner = 'B'"): "order_groups[1]: there is no FIX user 'B'",
    groups("owner = 'a1'", "owner = 'a2'"): "order_groups[2].id: another group has this ID",
    groups("owner = 'a1', users = ['x1']"): "order_groups[1].users: "
    "must all be of the owner's firm",
    limits(("DEF", "IR")): "risk_limits[1].member: there is no member 'DEF'",
    limits(("ABC", "ZZ")): "risk_limits[1].contract: there is no contract 'ZZ'",
    limits(("ABC", "IR"), ("ABC", "IR")): "risk_limits[2]: "
    "another limit has this member, account and contract",
}


@pytest.mark.parametrize(("keys", "message"), WRONG_SECTIONS.items())
def test_a_wrong_section(files, keys, message):
    assert files.error(f"{ON}{USERS}asx24.{keys}") == f"7: asx24.{message}"


@pytest.mark.parametrize(
    ("members", "message"),
    [
        ("A = { number = 1001 }, B = { number = 1001 }", ": two members have the same number"),
        ("A = { number = 999 }", ".A.number: must be at least 1000"),
        ("a = { number = 1001 }", ".a: must be 1 to 16 capitals or digits"),
    ],
)
def test_wrong_members(files, members, message):
    text = f"asx24.enabled = true\nasx24.members = {{ {members} }}"
    assert files.error(text) == f"3: asx24.members{message}"


MORE_PARTITIONS = "\n".join(f"partitions.{n} = {{ first = {n}, last = {n} }}" for n in range(5, 10))


@pytest.mark.parametrize(
    ("text", "what"),
    [
        (MORE_PARTITIONS, "one of the 9 partitions"),
        ("partitions.4.last = 63001", "the commodity codes 63,001 to 63,020"),
        ("markets.M = { code = 220, schedule = 'always-open' }", "the market codes 201 to 220"),
        (
            "shares.ABC = { commodity = 5100, book_id = 1_000_000_000 }",
            "the book IDs 1,000,000,000 to 2,999,999,999",
        ),
    ],
)
def test_asx_trade_leaves_it_room(files, text, what):
    assert files.error(ON + text) == f"2: asx24.enabled: ASX 24 needs {what} for itself"
