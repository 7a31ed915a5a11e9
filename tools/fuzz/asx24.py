"""FIX: from a message to ASX 24's engine, and on to the reports and the market data.

A step holds a message's type and body, with `|` for SOH. The header and trailer are added here.
"""

from collections.abc import Callable, Iterator
from functools import cache
from random import Random

from tools.fuzz import mutation, script
from tools.fuzz.exchange import WALL_TIME, Batches, Exchange, Limits, blueprint, profiles
from tools.fuzz.script import Step, operator
from tools.fuzz.target import Target
from wattle.protocols import fix
from wattle.v1.commands import Transaction
from wattle.v1.events import BookListed
from wattle.v1.reference import Protocol, Series, User
from wattle.venue.futures.market import futures_partition
from wattle.venue.prices import CENT, format_price
from wattle_gateway_fix.reports.desk import Desk
from wattle_gateway_fix.requests import Translator
from wattle_gateway_fix.session import rejects
from wattle_gateway_fix.session.inbound import REQUESTS
from wattle_marketdata.mdp.projection import Projection

NOW = "20270228-23:30:00"
ABC, XYZ = "ABCO1", "XYZO1"
LENGTHS = (20, 5000)
"""Past 64 bits, and past what Python will convert to an integer."""
DATES = ["00000000", "00010101", "19691231", "20270229", "20270301", "22630101", "99991231"]


def framed(user: str, message: bytes, seq_num: int = 1) -> bytes:
    kind, _, body = message.partition(b"|")
    header = b"35=%b|49=%b|56=ASX|34=%d|52=%b|" % (kind, user.encode(), seq_num, NOW.encode())
    return fix.frame((header + body).replace(b"|", b"\x01"))


class Asx24:
    def __init__(self) -> None:
        venue = blueprint().venue
        assert venue.futures is not None
        self.desk = Desk(venue.futures.members)
        self.listed: list[Series] = []
        self._firms = {each.number: each for each in venue.futures.members}
        self._users = {
            name: User(profile=each)
            for name, each in profiles().items()
            if each.protocol is Protocol.FIX
        }
        self._feed = Projection(venue)
        self.exchange = Exchange(venue, futures_partition(venue), self._project)
        self.exchange.open([each.profile for each in self._users.values()])

    def play(self, steps: list[Step]) -> None:
        for seq_num, (actor, message) in enumerate(steps, start=1):
            if actor not in self._users:
                self.exchange.operate(message)
                continue
            for frame in fix.Framer().feed(framed(actor, message, seq_num)):
                if isinstance(frame, bytes):
                    self._take(actor, fix.parse_from_client(frame))
        self._feed.snapshot()
        self.exchange.finish()
        for user in self._users:
            for report in self.desk.mailbox(user).reports:
                _check_sendable(user, report.msg_type, report.body)

    def _project(self, batches: Batches) -> None:
        for event in batches.orders.events:
            self.desk.apply(event)
            if isinstance(event, BookListed):
                self.listed.append(event.series)
        self._feed.apply(batches.market.events)

    def _take(self, user: str, received: fix.Message | fix.Rejection) -> None:
        check_rejection(user, received)
        if isinstance(received, fix.Message) and received.msg_type in REQUESTS:
            firm, exchange = self._firms[profiles()[user].participant], self.exchange
            for action, echo in Translator(firm, self.desk.books, self._users).translate(received):
                echo.epoch = exchange.epochs[user]
                number = next(exchange.numbers)
                exchange.send(Transaction(echo.epoch, number, echo.to_bytes(), action))


def check(data: bytes) -> Asx24:
    venue = Asx24()
    venue.play(script.read(data))
    return venue


def check_rejection(user: str, received: fix.Message | fix.Rejection) -> None:
    """The parser's, and the header's, must be fit to send."""
    for each in (received, rejects.check_header(received, user)):
        if isinstance(each, fix.Rejection) and each.seq_num:
            kind, fields = rejects.reject(each)
            _check_sendable(user, kind, fix.encode_body(kind, fields))


def _check_sendable(user: str, msg_type: str, body: bytes) -> None:
    sent = fix.parse_from_asx(fix.Encoder("ASX", user).encode(msg_type, body, 1, WALL_TIME))
    assert isinstance(sent, fix.Message), (sent, body)


def _order(
    name: str, symbol: str, quantity: int, price: str, more: str = "", kind: str = "D"
) -> Step:
    """A negative quantity sells."""
    user, side = (ABC, 1) if quantity > 0 else (XYZ, 2)
    terms = f"55={symbol}|54={side}|38={abs(quantity)}|40=2|44={price}|"
    return Step(user, f"{kind}|11={name}|1=ABC1|581=1|60={NOW}|{terms}{more}".encode())


@cache
def _stories() -> list[list[Step]]:
    def request(text: str) -> Step:
        return Step(ABC, text.encode())

    parties = "453=2|448=2234|447=D|452=76|448=CUSTOMER|447=D|452=24|"
    desk = "1461=1|1462=2234|1463=D|1464=76|"
    listed = Asx24().listed
    option = next(each.symbol for each in listed if each.strike)
    spread = next(each.symbol for each in listed if len(each.legs) == 2)
    bonds = next(each.symbol for each in listed if each.symbol.startswith("YT") and each.legs)
    strip = next(each.symbol for each in listed if len(each.legs) == 4)
    legs = f"555=2|600=IRH7|624=1|623=1|566=96.4|600={option}|624=2|623=2|"
    define = request(f"c|320=C|321=1|55=[N/A]|167=MLEG|1378=3|{legs}")
    defined = check(script.write([define])).listed[-1].symbol
    stories = [
        [
            _order("1", "IRH7", 10, "96.39", parties + "18=o|58=text|"),
            _order("2", "IRH7", 10, "96.38", "59=6|432=20270303|1624=1|1625=1|1626=10000|1627=7|"),
            _order("3", "IRH7", -4, "96.39", "59=3|"),
            _order("4", "IRH7", -5, "96.42", "59=6|126=20270301-01:00:00|"),
            _order("5", "IRH7", 20, "96.42", parties + "41=1|", kind="G"),
            request(f"AF|584=S|585=7|{desk}"),
            request(f"F|11=6|41=2|55=IRH7|54=1|38=0|60={NOW}|"),
            request(f"F|11=7|37=1|55=[N/A]|48={listed[0].book_id}|22=8|54=1|38=0|60={NOW}|"),
            request(f"q|11=8|530=7|{desk}60={NOW}|"),
        ],
        [
            _order("1", "IRH7", -10, "96.40", "59=1|"),
            _order("2", "IRM7", 10, "96.39", "59=1|"),
            _order("3", spread, 4, "0.01"),
            _order("4", spread, 9, "-0.02", "59=1|"),
            _order("5", spread, -3, "-0.02"),
            _order("6", strip, 3, "96.385"),
            _order("7", strip, -2, "96.385"),
        ],
        [
            define,
            request(f"R|131=Q|146=1|55={option}|54=1|38=2|"),
            _order("1", defined, 5, "96.2"),
            _order("2", defined, -3, "96.2"),
            _order("3", option, 5, "0.1"),
            _order("4", option, -3, "0.1"),
        ],
        [
            operator("call"),
            _order("1", "IRH7", 10, "96.41"),
            _order("2", "IRH7", 10, "96.41"),
            _order("3", "IRH7", -15, "96.39"),
            _order("4", "APH7", 5, "8520"),
            _order("5", "APH7", -2, "8520"),
            operator("uncross"),
            _order("6", "APH7", -2, "8519"),
        ],
        [
            _order("1", "YTH7", -100, "96.3"),
            _order("2", "XTH7", 100, "95.6"),
            _order("3", bonds, 2, "0.7"),
            _order("4", bonds, 2, "0.6"),
            _order("5", bonds, -1, "0.6"),
        ],
    ]
    evening = [*map(operator, ["wait", "restart", "close", "settle", "tomorrow", "cancel"])]
    logon = "A|98=0|108=30|141=Y|553=ABCO1|554=Wattle#123|1137=9|"
    session = [logon, "0|", "1|112=T|", "2|7=1|16=0|", "3|45=1|", "4|123=Y|36=9|", "5|58=bye|"]
    return [*stories, *(story + evening for story in stories), [*map(request, session)]]


@cache
def stock() -> list[Step]:
    return sorted({step for story in _stories() for step in story})


def _pairs(step: Step) -> list[tuple[bytes, bytes]]:
    return [each.partition(b"=")[::2] for each in step.message.split(b"|")[1:-1]]


def _change_field(steps: list[Step], chance: Random) -> list[Step]:
    if not (pairs := _pairs(steps[0])):
        return steps
    tag, old = chance.choice(pairs + 3 * [each for each in pairs if each[0] in (b"38", b"44")])
    seen = [value for step in stock() for own, value in _pairs(step) if own == tag]
    number = mutation.number(chance)
    made_up = [str(number), str(number), f"{number / 1000:.3f}", mutation.text(chance)]
    was = old.decode("latin-1")
    made_up += [chance.choice([was.zfill(size), was.ljust(size, "0")]) for size in LENGTHS]
    if was.startswith("2027"):
        made_up = [date + was[8:] for date in DATES]
    value = chance.choice([chance.choice(seen or [old]), *(t.encode("latin-1") for t in made_up)])
    return [_with_field(step, tag, value) for step in steps]


def _with_field(step: Step, tag: bytes, value: bytes) -> Step:
    parts = step.message.split(b"|")
    changed = [tag + b"=" + value if each.startswith(tag + b"=") else each for each in parts]
    return Step(step.actor, b"|".join(changed))


@cache
def _limits() -> Limits:
    return check(script.write(_stories()[2])).exchange.limits()


def _to_limit(chance: Random) -> Callable[[Step], Step]:
    price, quantity = chance.choice(_limits().prices), chance.choice(_limits().quantities)
    price = price // chance.choice([1, 1, 1, 2, 3]) // CENT * CENT or price
    prices = [(tag, format_price(price)) for tag in (b"44", b"44", b"566")]
    tag, value = chance.choice([*prices, (b"38", str(quantity)), (b"38", str(quantity))])
    return lambda step: _with_field(step, tag, value.encode())


def _variants(step: Step, done: set[object]) -> Iterator[Step]:
    for tag, old in _pairs(step):
        if (key := (step.message[:2], tag)) in done:
            continue
        done.add(key)
        was = old.decode("latin-1")
        values = [*map(str, mutation.EXTREMES), *mutation.TEXTS, "0.0000001"]
        values += [each for size in LENGTHS for each in (was.zfill(size), was.ljust(size, "0"))]
        values += [date + was[8:] for date in DATES if was.startswith("2027")]
        for number, value in enumerate(values):
            fresh = _with_field(step, b"11", b"%d.%d" % (len(done), number))
            yield _with_field(fresh, tag, value.encode("latin-1"))


def sweep() -> Iterator[bytes]:
    return script.sweep(_stories(), _variants)


TARGET = Target(
    check,
    lambda: [script.write(story) for story in _stories()],
    runs=3000,
    blind_share=0.05,
    mutate=lambda data, chance: script.mutate(data, chance, stock(), _change_field, _to_limit),
)
