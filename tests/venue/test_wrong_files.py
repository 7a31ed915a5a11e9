"""A wrong venue file gets one line: the place, the key and the cause."""

import codecs
import traceback

import pytest

from tests.venue.files import load
from wattle.errors import WattleError
from wattle.venue.file.source import MAX_FILE_BYTES
from wattle.venue.users import MAX_USERS

SHARE = "shares.ABC = { commodity = 5100 }\n"
FIRM = "participants.101 = {}\n"
START = '{ at = 02:25:00, state = "CLOSE" }'


def share(keys):
    return f"shares.ABC = {{ commodity = 5100, {keys} }}"


def warrant(keys):
    return SHARE + f'series.W = {{ type = "WEQA", underlying = "ABC", {keys} }}'


def chain(keys):
    return SHARE + f'[[chains]]\nunderlying = "ABC"\n{keys}'


def user(keys):
    return FIRM + f'users.U = {{ participant = 101, password = "x", {keys} }}'


def steps(*later):
    return "schedules.x = [\n" + ",\n".join([START, *later]) + "]"


def band(keys):
    return f"tick_tables.x = [{{ {keys} }}]\n"


SYNTAX = {
    "seed = ": "2: not valid TOML at column 7: invalid value",
    "seed =\u00a01": "2: not valid TOML at column 7: unexpected no-break space",
    "schedule = \u201cx\u201d": "2: not valid TOML at column 12: unexpected left double quotation",
    "seed = [1,": "2: not valid TOML at the end: invalid value",
    SHARE + SHARE: "3: this key or table is given twice",
    "[users]\n[users]": "3: this key or table is given twice",
    share("commodity = 1"): "2: this key or table is given twice",
    "seed = " + "9" * 5000: "the file holds a number that is too long to read",
    "seed = 1e" + "9" * 30: "the file holds a number that is too long to read",
    "seed = " + "[" * 5000: "the file's lists or tables are nested too deeply",
}

KEYS_AND_TYPES = {
    "[share]": "2: share: unknown key: did you mean shares?",
    "[shares.ABC]\n\ncomodity = 1": "4: shares.ABC.comodity: unknown key: did you mean commodity?",
    "partitions.1.x = 1": "2: partitions.1.x: unknown key: choose from first, last",
    chain("ladder.x = 1"): "5: chains[1].ladder.x: unknown key: choose from high, low, step",
    'exchange."a\\nb" = 1': '2: exchange."a\\nb": unknown key: choose from country, ',
    "[shares.ABC]\nclose = 1": "2: shares.ABC.commodity: this key is required",
    'shares.ABC.commodity = "5100"': "2: shares.ABC.commodity: must be a whole number",
    "shares.ABC.commodity = 5100.0": "2: shares.ABC.commodity: must be a whole number",
    "shares.ABC = 5100": "2: shares.ABC: must be a table",
    "[[shares]]": "2: shares: must be a table",
    "[chains]": "2: chains: must be a list",
    "exchange = false": "2: exchange: must be a table",
    share("name = 1"): "2: shares.ABC.name: must be text in quotes",
    share("price_limits = 1"): "2: shares.ABC.price_limits: must be true or false",
    'types.Q1EQ.features = ["x"]': "2: types.Q1EQ.features[1]: must be 'icebergs', ",
    "seed = -1": "2: seed: must be at least 0",
    "calendar.holidays = ['1/3/2027']": "2: calendar.holidays[1]: must be a date, such as ",
    "calendar.holidays = [2027-03-01 10:30:00]": "2: calendar.holidays[1]: must be a date",
    "calendar.holidays = [2100-01-01]": "2: calendar.holidays[1]: must be in the years 2000 to ",
    "calendar.early_closes = [2027-03-06]": "2: calendar.early_closes[1]: 2027-03-06 is not a bus",
    warrant('expiry = "soon"'): "3: series.W.expiry: must be a date, or a time from the start",
}

WIRE_LIMITS = {
    f"shares.{'A' * 33}.commodity = 5100": f"2: shares.{'A' * 33}: the text has 33 characters",
    "shares.abc.commodity = 5100": "2: shares.abc: 'abc' is not a symbol: write it in capitals",
    "shares._A.commodity = 5100": "2: shares._A: a share's symbol starts with a letter or a digit",
    share(f"name = '{'x' * 33}'"): "2: shares.ABC.name: the text has 33 characters, and at most 32",
    share(f"isin = '{'X' * 13}'"): "2: shares.ABC.isin: the text has 13 characters, and at most 12",
    share("name = '€'"): "2: shares.ABC.name: '\\u20ac' is not a printable Latin-1 character",
    share('name = "a\\tb"'): "2: shares.ABC.name: '\\t' is not a printable Latin-1 character",
    "shares.ABC.commodity = 65536": "2: shares.ABC.commodity: must be at most 65535",
    share("book_id = 4294967296"): "2: shares.ABC.book_id: must be at most 4294967295",
    "markets.WAR.code = 256": "2: markets.WAR.code: must be at most 255",
    "groups.ETF.code = 256": "2: groups.ETF.code: must be at most 255",
    warrant("modifier = 256"): "3: series.W.modifier: must be at most 255",
    "exchange.country = 'AUS'": "2: exchange.country: must be 2 capital letters",
    "participants.1000 = {}": "2: participants.1000: the key must be a number from 1 to 999",
    "participants.0 = {}": "2: participants.0: the key must be a number from 1 to 999",
    "participants.7.name = 1": "2: participants.7.name: must be text in quotes",
}

PRICES = {
    share("close = '1,50'"): "2: shares.ABC.close: '1,50' is not a price",
    share("close = true"): "2: shares.ABC.close: must be a price, such as 45.10",
    share("close = nan"): "2: shares.ABC.close: 'NaN' is not a price",
    share("close = 1e999999"): "2: shares.ABC.close: '1E+999999' is not a price",
    share("close = 0.00001"): "2: shares.ABC.close: 0.00001 is finer than 0.0001",
    share("close = 214749"): "2: shares.ABC.close: 214749.00 is beyond 214748.3647",
    share("close = -1"): "2: shares.ABC: a share's previous close cannot be negative",
    share("close = 2.005"): "2: shares.ABC.close: 2.005 is not a price of tick table 'shares'",
    share("min_block_value = -1"): "2: shares.ABC.min_block_value: must not be negative",
    share("lot_size = 10, max_quantity = 9"): "2: shares.ABC.max_quantity: must be at least the ",
    "tick_tables.x = []": "2: tick_tables.x: must not be empty",
    band("low = 1, high = 2, tick = 0"): "2: tick_tables.x[1].tick: must be more than 0",
    band("low = 2, high = 1, tick = 1"): "2: tick_tables.x[1].high: must not be below low",
    band("low = 1, high = 2, tick = 1 }, { low = 2, high = 3, tick = 1"): (
        "2: tick_tables.x[2].low: must be above the band before"
    ),
    band("low = 1, high = 2, tick = 0.0001") + share("tick_table = 'x'"): (
        "3: shares.ABC.tick_table: Centre Point needs ticks that are multiples of 0.0002"
    ),
    band("low = 0, high = 2, tick = 1") + share("tick_table = 'x'"): (
        "3: shares.ABC.tick_table: only a combination's tick table may reach zero or below"
    ),
}

SCHEDULES = {
    "schedules.x = []": "2: schedules.x: must not be empty",
    "schedules.x = [{ at = 07:00:00, state = 'OPEN' }]": (
        "2: schedules.x[1]: the first step must be at exactly 02:25:00"
    ),
    steps("{ at = 02:25:00, state = 'OPEN' }"): "4: schedules.x[2]: must be after the step before",
    steps(
        "{ at = 10:00:00, state = 'OSPA', random_seconds = 15 }",
        "{ at = 10:00:15, state = 'OPEN' }",
    ): "5: schedules.x[3]: must be after the step before, which can be at 10:00:15",
    steps("{ at = 20:30:00, state = 'OPEN', random_seconds = 1 }"): (
        "4: schedules.x[2]: must come by 20:30:00, random seconds included"
    ),
    steps("{ at = '4pm', state = 'OPEN' }"): "4: schedules.x[2].at: must be a Sydney time",
    steps("{ at = '10:00', state = 'X' }"): "4: schedules.x[2].state: 'X' is not a session state",
}

PARTITIONS = {
    "partitions.2 = false": "partitions.3 (built in): partitions are numbered from 1, and there is",
    "partitions.10 = { first = 1, last = 2 }": "2: partitions.10: the key must be a number from 1",
    "partitions.1.last = 4000": "2: partitions.1.last: must not be below first",
    "partitions.5 = { first = 1, last = 5000 }": (
        "2: partitions.5: its commodities overlap those of partition 1"
    ),
    "partitions = { 1 = false, 2 = false, 3 = false, 4 = false }": "2: partitions: must not be emp",
    "shares.ABC.commodity = 4999": "2: shares.ABC.commodity: no partition trades commodity 4999",
    SHARE + "underlyings.W = { commodity = 20000, linked = 'ABC' }": (
        "3: underlyings.W.linked: ABC is on partition 1, and this is on partition 2"
    ),
    "underlyings.W = { commodity = 20000, linked = 'W' }": (
        "2: underlyings.W.linked: an underlying cannot be linked to itself"
    ),
}

DUPLICATES = {
    SHARE + "shares.B.commodity = 5100": "3: shares.B.commodity: shares.ABC already has this comm",
    SHARE + "underlyings.ABC.commodity = 5101": "3: underlyings.ABC: shares.ABC already has this s",
    SHARE + "series.ABC = { type = 'WEQA', underlying = 'ABC' }": (
        "3: series.ABC: shares.ABC already has this symbol"
    ),
    SHARE + "series.B = { type = 'Q1EQ', underlying = 'ABC' }": (
        "3: series.B: shares.ABC already has this type, underlying, modifier, expiry and strike"
    ),
    SHARE + "classes.C = { type = 'Q1EQ', underlying = 'ABC' }": (
        "3: classes.C: shares.ABC already has this type and underlying"
    ),
    SHARE + "classes.ABCQ1EQ = { type = 'WEQA', underlying = 'ABC' }": (
        "3: classes.ABCQ1EQ: shares.ABC already has this class name"
    ),
    warrant("book_id = 105100"): "3: series.W.book_id: shares.ABC already has this order book ID",
    "markets.X = { code = 50, schedule = 'equities' }": "2: markets.X.code: markets.WAR already",
    "groups.X = { code = 200, product = 'cash' }": "2: groups.X.code: groups.EQT already has this",
    "types.X = { market = 'WAR', group = 'ETF' }": "2: types.X: types.WETF already has this market",
    user("throttle = 0") + "\nusers.u = { participant = 101, password = 'x' }": (
        "4: users.u: users.U already has this name"
    ),
}

REFERENCES = {
    "schedule = 'x'": "2: schedule: there is no schedule 'x'",
    "markets.WAR.schedule = 'x'": "2: markets.WAR.schedule: there is no schedule 'x'",
    "types.WETF.schedule = 'x'": "2: types.WETF.schedule: there is no schedule 'x'",
    "types.WETF.group = 'X'": "2: types.WETF.group: there is no group 'X'",
    "types.WETF.tick_table = 'x'": "2: types.WETF.tick_table: there is no tick table 'x'",
    "markets.PRAC = false": "types.PEQT.market (built in): there is no market 'PRAC'",
    "types.Q1EQ = false\n" + SHARE: "3: shares.ABC: market 101 has no type for group 200",
    share("schedule = 'x'"): "2: shares.ABC.schedule: there is no schedule 'x'",
    share("tick_table = 'x'"): "2: shares.ABC.tick_table: there is no tick table 'x'",
    "series.W = { type = 'X', underlying = 'Y' }": "2: series.W.type: there is no type 'X'",
    "classes.C = { type = 'WEQA', underlying = 'Y' }": "2: classes.C.underlying: there is no under",
    "underlyings.W = { commodity = 5000, linked = 'Y' }": "2: underlyings.W.linked: there is no un",
    "users.U = { participant = 9, password = 'x' }": "2: users.U.participant: there is no partici",
}

CHAINS = {
    chain("months = 1"): "3: chains[1]: a chain needs strikes or a ladder",
    chain("strikes = [1]"): "3: chains[1]: a chain needs months or expiries",
    chain("ladder = { low = 2, high = 1, step = 1 }"): "5: chains[1].ladder.high: must not be bel",
    chain("months = 1\nstrikes = [0]"): "6: chains[1].strikes[1]: must be more than 0",
    chain("months = 1\nstrikes = [1]\ntypes = ['X']"): "7: chains[1].types: there is no type 'X'",
    chain("months = 1\nstrikes = [1]\ntypes = ['WETF']"): "7: chains[1].types: WETF is not a type",
    "[[chains]]\nunderlying = 'X'\nmonths = 1\nstrikes = [1]": (
        "3: chains[1].underlying: there is no underlying 'X'"
    ),
    f"shares.{'A' * 20}.commodity = 5100\n"
    f"chains = [{{ underlying = '{'A' * 20}', months = 1, strikes = [1] }}]": (
        "3: chains[1]: the text has 36 characters, and at most 32 fit"
    ),
    chain("months = 100\nladder = { low = 0.0001, high = 200_000, step = 0.0001 }"): (
        "3: chains[1]: this makes 400,000,000,001 series, and a venue may list 100,000"
    ),
}

OI_USER = FIRM + "[users.U]\nparticipant = 101\nprotocol = 'OI'\npassword = 'Good#1234'\n"

USERS = {
    user("protocol = 'OI'"): "3: users.U.password: an OI password is 8 to 31",
    user("type = 'vendor'"): "3: users.U.type: an OUCH user is always a trading user",
    user("markets = ['NYSE']"): "3: users.U.markets: there is no market 'NYSE'",
    user("cancel_on_disconnect = '180s'"): "3: users.U.cancel_on_disconnect: OUCH offers never",
    OI_USER + "cancel_on_disconnect = '14s'": "7: users.U.cancel_on_disconnect: OI offers never",
    OI_USER + "throttle = 100": "7: users.U.throttle: an OI throttle is 0 (none), 10 or 50",
    OI_USER + "reject_unconfirmed = true": "7: users.U.reject_unconfirmed: only OUCH",
    OI_USER + "nominated_by = [101]": "7: users.U.nominated_by: only a service provider",
    OI_USER + "nominated_by = [9]": "7: users.U.nominated_by: there is no participant 9",
    user("protocol = 'SBE'"): "3: users.U.protocol: must be 'OUCH'",
    user("protocol = 'FIX'"): "3: users.U.participant: ASX 24 has no member 101",
    user("throttle = 75"): "3: users.U.throttle: a throttle is 0 (none), or 50 to 750",
    user("cancel_on_disconnect = '7s'"): "3: users.U.cancel_on_disconnect: must be 'never', ",
    user("throttle = 0").replace("users.U", "users.TOOLONG"): (
        "3: users.TOOLONG: user name 'TOOLONG' must be 1 to 6 letters"
    ),
}

WRONG = (
    SYNTAX
    | KEYS_AND_TYPES
    | WIRE_LIMITS
    | PRICES
    | SCHEDULES
    | PARTITIONS
    | DUPLICATES
    | REFERENCES
    | CHAINS
    | USERS
)


@pytest.mark.parametrize(("text", "message"), WRONG.items(), ids=WRONG.values())
def test_a_wrong_file(files, text, message):
    assert files.error(text)[: len(message)] == message


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "format: a venue file starts with format = 1"),
        ('format = "1"', "1: format: must be the number 1, without quotes"),
        (
            "format = 2\n[futures]",
            "1: format: this file is of a newer format, and this release reads format 1",
        ),
    ],
)
def test_the_format_is_checked_first(files, text, message):
    files.path.write_text(text)
    assert files.refusal() == message


def test_a_missing_file(files):
    assert files.refusal() == "cannot read the venue file: No such file or directory"


def test_a_folder(files):
    files.path.mkdir()
    assert files.refusal() == "cannot read the venue file: Is a directory"


def test_a_file_that_is_too_large_is_not_parsed(files):
    files.path.write_bytes(b"?" * (MAX_FILE_BYTES + 1))
    assert files.refusal() == "a venue file is at most 16 MiB"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("format = 1\n# café\n".encode("cp1252"), "2: the text is not UTF-8"),
        ("format = 1\n".encode("utf-16-le"), "the file holds zero bytes"),
        ("format = 1\n".encode("utf-32"), "the file holds zero bytes"),
        (codecs.BOM_UTF16_LE + b"f", "1: the text is not UTF-16"),
    ],
)
def test_other_encodings(files, data, cause):
    files.path.write_bytes(data)
    assert files.refusal() == f"{cause}: save it as UTF-8, or as UTF-16 with a byte-order mark"


def test_too_many_users(files):
    users = [f"U{n} = {{ participant = 101, password = 'x' }}" for n in range(MAX_USERS + 1)]
    assert len(files.load("\n".join([FIRM + "[users]", *users[1:]])).users) == MAX_USERS
    message = files.error("\n".join([FIRM + "[users]", *users]))
    assert message == "3: users: there are 2,001 users, and a venue may have 2,000"


@pytest.mark.parametrize(
    "entry",
    [
        '"s3cret"',
        '["s3cret"]',
        '{ participant = 101, password = "s3cret but too long" }',
        '{ participant = 101, password = ["s3cret"] }',
        "{ participant = 101, password = s3cret }",
        '{ participant = 101, password = "s3cret }',
        '{ participant = 101, pasword = "s3cret" }',
        '{ participant = "s3cret", password = "x" }',
        '{ password = "s3cret" }',
    ],
)
def test_a_password_is_never_shown(files, entry):
    with pytest.raises(WattleError) as caught:
        load(files.write(FIRM + f"users.U = {entry}"))
    assert "s3cret" not in "".join(traceback.format_exception(caught.value))
