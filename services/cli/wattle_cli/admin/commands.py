"""Gathers the admin commands, under the flags that they share."""

from pathlib import Path
from typing import Annotated

from typer import Context, Option, Typer

from wattle.runtime.settings import DEFAULT_DATA
from wattle.tls import Trust
from wattle_cli.admin import (
    announcements,
    audit,
    clock,
    combinations,
    corporate_actions,
    counterparty,
    faults,
    flow,
    inspector,
    instruments,
    notes,
    order_groups,
    orders,
    prices,
    reports,
    risk_limits,
    states,
    status,
    trades,
    users,
)
from wattle_cli.admin.operate import Options

app = Typer(help="Operate a running venue.", no_args_is_help=True)
for subject in (status, instruments, prices, orders, states, corporate_actions, announcements):
    app.add_typer(subject.app)
app.add_typer(inspector.app)
app.add_typer(audit.app)
app.add_typer(clock.app, name="clock")
app.add_typer(flow.app, name="flow")
app.add_typer(combinations.app, name="combinations")
app.add_typer(trades.app, name="trades")
app.add_typer(reports.app, name="reports")
app.add_typer(faults.app, name="fault")
app.add_typer(notes.app, name="notes")
app.add_typer(users.app, name="users")
app.add_typer(risk_limits.app, name="risk-limits")
app.add_typer(order_groups.app, name="order-groups")
app.add_typer(counterparty.app, name="counterparty")


@app.callback()
def _options(
    context: Context,
    data: Annotated[
        Path,
        Option(envvar="WATTLE_DATA", metavar="DIR", help="Find the address and token here."),
    ] = DEFAULT_DATA,
    json: Annotated[bool, Option("--json", help="Print one JSON document.")] = False,
    address: Annotated[
        str | None, Option(envvar="WATTLE_ADMIN_ADDRESS", metavar="HOST:PORT")
    ] = None,
    token: Annotated[str | None, Option(envvar="WATTLE_ADMIN_TOKEN")] = None,
    tls: Annotated[bool, Option("--tls", envvar="WATTLE_TLS", help="Use TLS.")] = False,
    tls_ca: Annotated[
        Path | None,
        Option(envvar="WATTLE_TLS_CA", metavar="FILE", help="Use TLS, and trust this authority."),
    ] = None,
    tls_name: Annotated[
        str | None,
        Option(envvar="WATTLE_TLS_NAME", metavar="NAME", help="Use TLS, and expect this name."),
    ] = None,
) -> None:
    trust = Trust(tls_ca, tls_name) if tls or tls_ca or tls_name else None
    context.obj = Options(data, json, address, token, trust)
