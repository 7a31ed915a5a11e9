"""`wattle admin status`."""

from typer import Context, Typer

from wattle_cli.admin.clock import clock_facts
from wattle_cli.admin.operate import Document, operate
from wattle_cli.output import print_facts, print_records

COLUMNS = {
    "Partition": "number",
    "Exchange": "exchange",
    "Business date": "business_date",
    "Day open": "day_open",
    "Books": "books",
    "Resting orders": "resting_orders",
    "Logins": "logins",
    "Last order event": "last_order_event",
    "Last market event": "last_market_event",
}

app = Typer()


@app.command()
def status(context: Context) -> None:
    """Show the clock, the bus and each partition."""
    operate(context, lambda admin: admin.status(), _show)


def _show(status: Document) -> None:
    print_facts(clock_facts(status["clock"]) | {"Bus": status["bus"], "Venue": status["venue_id"]})
    print()
    print_records(COLUMNS, status["partitions"])
