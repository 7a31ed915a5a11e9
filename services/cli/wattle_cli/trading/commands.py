"""The trading commands and their flags."""

from collections.abc import Callable, Coroutine
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option, Typer

from wattle_cli.arguments import NEGATIVE_PRICES

if TYPE_CHECKING:
    from wattle_cli.trading.participant import Participant

LARGEST = 2**64 - 1
USUAL_DEPTH = 10
USUAL_SECONDS = 10


class Validity(StrEnum):
    DAY = "day"
    FILL_AND_KILL = "fak"
    FILL_OR_KILL = "fok"


Symbol = Annotated[str, Argument(metavar="SYMBOL", show_default=False)]
Quantity = Annotated[int, Argument(metavar="QUANTITY", min=1, max=LARGEST)]
Price = Annotated[
    str | None,
    Argument(
        metavar="[PRICE]",
        help="In dollars or points, such as 45.10. Without one, take the best opposite price now.",
    ),
]
Lasting = Annotated[
    Validity, Option("--validity", help="For the day, fill and kill, or fill or kill.")
]
User = Annotated[
    str | None,
    Option(
        envvar="WATTLE_USER",
        metavar="NAME",
        help="By default OUCHA1 buys and OUCHB1 sells, or on ASX 24, ABCO2 and XYZO1.",
    ),
]
Account = Annotated[
    str | None,
    Option(metavar="NAME", help="On ASX 24. By default, the user's first three letters and 1."),
]
Member = Annotated[
    str | None,
    Option(metavar="CODE", help="On ASX 24. By default, the user's first three letters."),
]
Password = Annotated[
    str | None, Option(envvar="WATTLE_PASSWORD", help="By default, the demo password.")
]
Data = Annotated[
    Path | None,
    Option(envvar="WATTLE_DATA", metavar="DIR", help="Find the host and ports in this folder."),
]
Host = Annotated[str | None, Option(envvar="WATTLE_HOST", metavar="ADDRESS")]
BasePort = Annotated[int | None, Option(envvar="WATTLE_BASE_PORT", metavar="N")]

app = Typer()
order = Typer(help="Enter or cancel an order, over OUCH or FIX.", no_args_is_help=True)
app.add_typer(order, name="order")


def _entry_command(side: str) -> Callable[..., None]:
    def command(
        symbol: Symbol,
        quantity: Quantity,
        price: Price = None,
        validity: Lasting = Validity.DAY,
        account: Account = None,
        user: User = None,
        password: Password = None,
        data: Data = None,
        host: Host = None,
        base_port: BasePort = None,
    ) -> None:
        from wattle.protocols.ouch import Side, TimeInForce
        from wattle_cli.trading.orders import enter

        participant = _participant(user, password, data, host, base_port)
        lasting = TimeInForce[validity.name]
        _run(enter(participant, Side[side], symbol, quantity, price, lasting, account))

    return command


for verb in ("buy", "sell"):
    order.command(verb, help=f"Enter an order to {verb}.", context_settings=NEGATIVE_PRICES)(
        _entry_command(verb.upper())
    )


@order.command()
def cancel(
    order_id: Annotated[int, Argument(metavar="ORDER_ID", min=1, max=LARGEST)],
    user: User = None,
    password: Password = None,
    data: Data = None,
    host: Host = None,
    base_port: BasePort = None,
) -> None:
    """Cancel one of the firm's orders in the lit book, or one of the user's on ASX 24."""
    from wattle_cli.trading.orders import cancel_by_id

    _run(cancel_by_id(_participant(user, password, data, host, base_port), order_id))


@app.command()
def book(
    symbol: Symbol,
    depth: Annotated[int, Option(min=1, metavar="N", help="Prices a side.")] = USUAL_DEPTH,
    member: Member = None,
    user: User = None,
    password: Password = None,
    data: Data = None,
    host: Host = None,
    base_port: BasePort = None,
) -> None:
    """Show a book's state and depth, from Glimpse or, for ASX 24, from Glance as ABCO1."""
    from wattle_cli.trading.depth import show_book

    _run(show_book(_participant(user, password, data, host, base_port), symbol, depth, member))


@app.command()
def load(
    books: Annotated[
        list[str] | None,
        Argument(
            metavar="[SYMBOL[@PRICE]]...",
            help="Books of ASX Trade, for OUCH, or futures, for FIX. By default, TST1 to TST4.",
        ),
    ] = None,
    count: Annotated[int | None, Option(metavar="N", help="Stop after N requests.")] = None,
    seconds: Annotated[
        float | None,
        Option(metavar="S", help=f"Stop after this long. Without --count, {USUAL_SECONDS}."),
    ] = None,
    rate: Annotated[
        float | None, Option(metavar="N", help="Offer N requests a second, not flat out.")
    ] = None,
    window: Annotated[
        int, Option(metavar="N", help="The most unanswered requests on a session.")
    ] = 256,
    resting: Annotated[int, Option(metavar="N", help="Orders to keep on each book.")] = 1000,
    seed: Annotated[int, Option(metavar="N")] = 1,
    as_json: Annotated[bool, Option("--json", help="Print JSON, with times in seconds.")] = False,
    user: Annotated[
        list[str] | None,
        Option(
            envvar="WATTLE_USER",
            metavar="NAME",
            help="Repeat it for more sessions. By default OUCHA1, or on ASX 24, XYZO1.",
        ),
    ] = None,
    password: Password = None,
    account: Account = None,
    member: Member = None,
    data: Data = None,
    host: Host = None,
    base_port: BasePort = None,
) -> None:
    """Put the benchmarks' order flow on a venue, and measure its throughput and latency."""
    import asyncio

    from wattle.load.driver import Plan
    from wattle_cli.trading.load import Finder, put_load
    from wattle_cli.trading.participant import locate

    if count is None and seconds is None:
        seconds = USUAL_SECONDS
    plan = Plan(count=count, seconds=seconds, rate=rate, window=window, resting=resting, seed=seed)
    host, ports = locate(data, host, base_port)
    finder = Finder(host, ports, user or [], password)
    put_load(host, asyncio.run(finder.sessions(books or [], account, member)), plan, as_json)


def _participant(
    user: str | None,
    password: str | None,
    data: Path | None,
    host: str | None,
    base_port: int | None,
) -> "Participant":
    from wattle_cli.trading.participant import Participant, locate

    return Participant(*locate(data, host, base_port), user, password)


def _run(work: Coroutine[Any, Any, None]) -> None:
    import asyncio

    asyncio.run(work)
