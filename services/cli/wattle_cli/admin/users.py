"""`wattle admin users`."""

import re
from enum import StrEnum
from typing import Annotated

from typer import Argument, Context, Option, Typer, prompt

from wattle_cli.admin.operate import MAX_UINT32, Document, operate
from wattle_cli.output import print_records

COLUMNS = {
    "User": "name",
    "Firm": "firm",
    "Protocol": "protocol",
    "Type": "user_type",
    "Locked": "locked",
    "Demo password": "demo_password",
    "Throttle": "throttle",
    "Cancel on disconnect": "cancel_on_disconnect",
    "Reject unconfirmed": "reject_unconfirmed",
    "Firm orders": "firm_orders",
    "Markets": "markets",
    "Accounts": "accounts",
    "Nominated by": "nominated_by",
    "Logged in on": "logged_in",
}


class Disconnect(StrEnum):
    NEVER = "never"
    IMMEDIATE = "immediate"
    AFTER_14_SECONDS = "14s"
    AFTER_21_SECONDS = "21s"
    AFTER_180_SECONDS = "180s"
    ALL_AFTER_180_SECONDS = "all-180s"


class Interface(StrEnum):
    OUCH = "ouch"
    OI = "oi"
    FIX = "fix"


class Role(StrEnum):
    TRADING = "trading"
    ENQUIRY = "enquiry"
    MARKET_MAKER = "market-maker"
    TRAINING = "training"
    SERVICE_PROVIDER = "service-provider"
    VENDOR = "vendor"
    INDEX = "index"


Name = Annotated[str, Argument(metavar="NAME", show_default=False)]
Firm = Annotated[int, Option(min=0, max=MAX_UINT32, metavar="N", help="Such as 101.")]
Password = Annotated[str | None, Option(help="It is asked for if it is not given.")]

app = Typer(help="Show or change the venue's users.")


@app.callback(invoke_without_command=True)
def _list_by_default(context: Context) -> None:
    if context.invoked_subcommand is None:
        list_users(context)


@app.command("list")
def list_users(context: Context) -> None:
    """Show every user."""
    operate(
        context,
        lambda admin: admin.users(),
        lambda found: _show(*found["users"]),
        key="users",
    )


@app.command()
def add(
    context: Context,
    name: Name,
    firm: Annotated[
        str, Option("--firm", metavar="FIRM", help="Such as 101, or for FIX, ABC or 1001.")
    ],
    password: Password = None,
    protocol: Annotated[Interface, Option(case_sensitive=False)] = Interface.OUCH,
    role: Annotated[Role, Option("--type", help="For an OI user.")] = Role.TRADING,
    market: Annotated[
        list[str] | None, Option(metavar="NAME", help="Allow only this market. Repeat it for more.")
    ] = None,
    account: Annotated[
        list[str] | None,
        Option(metavar="NAME", help="One that a FIX user may trade for. Repeat it for more."),
    ] = None,
    throttle: Annotated[
        int, Option(min=0, max=MAX_UINT32, metavar="N", help="Messages a second. 0 is no limit.")
    ] = 0,
    cancel_on_disconnect: Disconnect = Disconnect.NEVER,
    reject_unconfirmed: Annotated[
        bool,
        Option("--reject-unconfirmed", help="Reject a change sent before its order was confirmed."),
    ] = False,
    firm_orders: Annotated[
        bool, Option(help="May cancel the orders of others in the firm.")
    ] = True,
) -> None:
    """Add a user of OUCH and market data, of the Open Interface, or of FIX and Glance."""
    from wattle.v1.reference import CancelOnDisconnect, Protocol, UserType

    secret = _given_or_asked_for(password)
    operate(
        context,
        lambda admin: admin.add_user(
            name,
            int(firm) if re.fullmatch("[0-9]{1,9}", firm) else firm,
            secret,
            throttle=throttle,
            cancel_on_disconnect=CancelOnDisconnect[cancel_on_disconnect.name],
            reject_unconfirmed=reject_unconfirmed,
            firm_orders=firm_orders,
            protocol=Protocol[protocol.name],
            user_type=UserType[role.name],
            markets=market or (),
            accounts=account or (),
        ),
        _show,
    )


@app.command()
def lock(context: Context, name: Name) -> None:
    """End a user's sessions, and refuse their logins. A FIX user's orders are cancelled too."""
    operate(context, lambda admin: admin.lock_user(name), _show)


@app.command()
def unlock(context: Context, name: Name) -> None:
    """Let a user log in again."""
    operate(context, lambda admin: admin.unlock_user(name), _show)


@app.command()
def reset_password(context: Context, name: Name, password: Password = None) -> None:
    """Give a user a new password."""
    secret = _given_or_asked_for(password)
    operate(context, lambda admin: admin.reset_password(name, secret), _show)


@app.command()
def expire_password(context: Context, name: Name) -> None:
    """Make an Open Interface or FIX user change their password at the next login."""
    operate(context, lambda admin: admin.expire_password(name), _show)


@app.command()
def nominate(context: Context, name: Name, firm: Firm) -> None:
    """Let a broker service provider see a firm's orders and trades."""
    operate(context, lambda admin: admin.nominate(name, firm), _show)


@app.command()
def denominate(context: Context, name: Name, firm: Firm) -> None:
    """End a firm's nomination of a broker service provider."""
    operate(context, lambda admin: admin.denominate(name, firm), _show)


def _given_or_asked_for(password: str | None) -> str:
    # On stderr, so that stdout holds nothing but the result.
    return prompt("Password", hide_input=True, err=True) if password is None else password


def _show(*users: Document) -> None:
    rows = [
        each | {"firm": "{firm} ({member})".format(**each)} if each["member"] else each
        for each in users
    ]
    print_records(COLUMNS, rows, "The venue has no users.")
