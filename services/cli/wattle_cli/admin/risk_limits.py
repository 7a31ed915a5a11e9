"""`wattle admin risk-limits`."""

from typing import Annotated

from typer import Argument, Context, Option, Typer

from wattle_cli.admin.operate import MAX_UINT64, Document, operate
from wattle_cli.output import print_records

COLUMNS = {
    "Member": "member",
    "Account": "account",
    "Contract": "contract",
    "Long": "long",
    "Short": "short",
}

Member = Annotated[str, Argument(metavar="MEMBER", help="Its code or number, such as ABC or 1001.")]
ByMember = Annotated[str | None, Option("--firm", metavar="MEMBER", help="Its code or number.")]
Contract = Annotated[str, Argument(metavar="CONTRACT", help="Such as IR.")]
Account = Annotated[str, Option("--account", metavar="NAME", help="By default, the whole firm.")]
Lots = Annotated[int, Option(min=0, max=MAX_UINT64, metavar="LOTS")]

app = Typer(help="Show or change ASX 24's pre-trade risk limits.")


@app.callback(invoke_without_command=True)
def _list_by_default(context: Context, member: ByMember = None) -> None:
    if context.invoked_subcommand is None:
        list_limits(context, member)


@app.command("list")
def list_limits(context: Context, member: ByMember = None) -> None:
    """Show the limits."""
    operate(
        context,
        lambda admin: admin.risk_limits(member),
        lambda found: _show(found["limits"]),
        key="limits",
    )


@app.command("set")
def set_limit(
    context: Context,
    member: Member,
    contract: Contract,
    long: Lots,
    short: Lots,
    account: Account = "",
) -> None:
    """Bound the trade date's net position in a contract, with what open orders could add."""
    operate(
        context,
        lambda admin: admin.set_risk_limit(
            member, contract, long=long, short=short, account=account
        ),
        lambda limit: _show([limit]),
    )


@app.command()
def remove(context: Context, member: Member, contract: Contract, account: Account = "") -> None:
    """Remove a limit."""
    operate(
        context,
        lambda admin: admin.remove_risk_limit(member, contract, account=account),
        lambda _: print("Removed the limit."),
    )


def _show(limits: list[Document]) -> None:
    rows = [each | {"account": each["account"] or "(whole firm)"} for each in limits]
    print_records(COLUMNS, rows, "No risk limit matches.")
