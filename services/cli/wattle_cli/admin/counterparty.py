"""`wattle admin counterparty`."""

import re
from typing import Annotated

from typer import BadParameter, Context, Option, Typer

from wattle_cli.admin.operate import MAX_UINT32, MAX_UINT64, Document, operate
from wattle_cli.loading import loading
from wattle_cli.output import counted, print_records

COLUMNS = {
    "User": "user",
    "Symbol": "symbol",
    "Partition": "partition",
    "Behaviour": "behaviour",
    "Orders": "orders",
    "Used": "used",
}

User = Annotated[str, Option("--user", metavar="NAME")]
Symbol = Annotated[str, Option("--symbol", metavar="SYMBOL")]

app = Typer(help="Have new orders filled, filled in parts or rejected.")


@app.callback(invoke_without_command=True)
def _list_by_default(context: Context) -> None:
    if context.invoked_subcommand is None:
        list_rules(context)


@app.command("list")
def list_rules(context: Context) -> None:
    """Show the rules that still hold."""
    operate(
        context,
        lambda admin: admin.counterparty.list(),
        lambda found: _show(found["rules"]),
        key="rules",
    )


@app.command("set")
def set_rule(
    context: Context,
    user: User = "",
    symbol: Symbol = "",
    partition: Annotated[
        int | None, Option(min=1, max=MAX_UINT32, metavar="N", help="Keep a user's rule to this.")
    ] = None,
    orders: Annotated[
        int | None, Option("--next", min=1, max=MAX_UINT32, metavar="N", help="So many orders.")
    ] = None,
    until_cleared: Annotated[bool, Option("--until-cleared", help="Every order.")] = False,
    parts: Annotated[
        int | None, Option(min=1, max=MAX_UINT32, metavar="N", help="Fill in equal trades.")
    ] = None,
    quantities: Annotated[
        str | None, Option(metavar="N,N", help="Fill in these trades. The rest stays open.")
    ] = None,
    leave: Annotated[
        int, Option(min=0, max=MAX_UINT64, metavar="N", help="Leave this much open.")
    ] = 0,
    reject: Annotated[
        str | None, Option(metavar="CODE", help="Such as -420131 or outside_price_limits.")
    ] = None,
) -> None:
    """Set a rule for a user, a symbol or both. By default it fills the next order fully."""
    with loading():
        from wattle.v1.counterparty_pb2 import SetCounterpartyRuleRequest

    if reject == "":
        raise BadParameter("it needs a code", param_hint="--reject")
    request = SetCounterpartyRuleRequest(
        user=user,
        symbol=symbol,
        partition=partition or 0,
        orders=orders or 0,
        until_cleared=until_cleared,
        parts=parts or 0,
        quantities=[] if quantities is None else _read_quantities(quantities),
        leave=leave,
        reject=reject or "",
    )
    operate(context, lambda admin: admin.counterparty.set(request), lambda rule: _show([rule]))


@app.command()
def clear(context: Context, user: User = "", symbol: Symbol = "") -> None:
    """Clear the rules that name a user or a symbol, or else all of them."""
    operate(
        context,
        lambda admin: admin.counterparty.clear(user=user, symbol=symbol),
        lambda done: print(f"Cleared {counted(done['cleared'], 'rule')}."),
        key="cleared",
    )


def _read_quantities(text: str) -> list[int]:
    parts = [each.strip() for each in text.split(",")]
    if not all(re.fullmatch("[0-9]{1,19}", each) for each in parts):
        raise BadParameter("write whole numbers, like 100,250", param_hint="--quantities")
    return [int(each) for each in parts]


def _show(rules: list[Document]) -> None:
    blanks = {"user": "any", "symbol": "any", "partition": "any", "orders": "until cleared"}
    rows = [each | {key: each[key] or word for key, word in blanks.items()} for each in rules]
    print_records(COLUMNS, rows, "No counterparty rule is set.")
