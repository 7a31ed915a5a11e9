"""`wattle admin users`."""

from enum import StrEnum
from typing import Annotated

from typer import Argument, Context, Option, Typer, prompt

from wattle_cli.admin.operate import MAX_UINT32, Document, operate
from wattle_cli.output import print_records

COLUMNS = {
    "User": "name",
    "Firm": "firm",
    "Locked": "locked",
    "Demo password": "demo_password",
    "Throttle": "throttle",
    "Cancel on disconnect": "cancel_on_disconnect",
    "Reject unconfirmed": "reject_unconfirmed",
    "Firm orders": "firm_orders",
    "Logged in on": "logged_in",
}


class Disconnect(StrEnum):
    NEVER = "never"
    IMMEDIATE = "immediate"
    AFTER_14_SECONDS = "14s"
    AFTER_21_SECONDS = "21s"


Name = Annotated[str, Argument(metavar="NAME", show_default=False)]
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
        lambda found: print_records(COLUMNS, found["users"], "The venue has no users."),
        key="users",
    )


@app.command()
def add(
    context: Context,
    name: Name,
    firm: Annotated[int, Option(min=0, max=MAX_UINT32, metavar="N", help="Such as 101.")],
    password: Password = None,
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
    """Add an OUCH and market data user."""
    from wattle.v1.reference import CancelOnDisconnect

    secret = _given_or_asked_for(password)
    operate(
        context,
        lambda admin: admin.add_user(
            name,
            firm,
            secret,
            throttle=throttle,
            cancel_on_disconnect=CancelOnDisconnect[cancel_on_disconnect.name],
            reject_unconfirmed=reject_unconfirmed,
            firm_orders=firm_orders,
        ),
        _show,
    )


@app.command()
def lock(context: Context, name: Name) -> None:
    """End a user's sessions, and refuse their logins."""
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


def _given_or_asked_for(password: str | None) -> str:
    # On stderr, so that stdout holds nothing but the result.
    return prompt("Password", hide_input=True, err=True) if password is None else password


def _show(user: Document) -> None:
    print_records(COLUMNS, [user])
