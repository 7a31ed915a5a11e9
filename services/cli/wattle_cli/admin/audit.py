"""`wattle admin audit`."""

from typing import Annotated

from typer import Context, Option, Typer

from wattle_cli.admin.operate import Document, Limit, PageToken, operate, print_next_page
from wattle_cli.output import print_table

app = Typer()


@app.command()
def audit(
    context: Context,
    denied: Annotated[bool, Option("--denied", help="List the calls turned away.")] = False,
    limit: Limit = None,
    page_token: PageToken = "",
) -> None:
    """List what the operator has done, the newest first."""
    operate(
        context,
        lambda admin: admin.access.audit(
            denied=denied, page_size=limit or 0, page_token=page_token
        ),
        lambda page: _print_page(page, denied),
    )


def _print_page(page: Document, denied: bool) -> None:
    headings = ["Time", "Role", "From", "Action", "Outcome", "Calls" if denied else "Arguments"]
    if page["entries"]:
        print_table(headings, [_row(entry) for entry in page["entries"]])
    else:
        print("There are no entries.")
    print_next_page(page)


def _row(entry: Document) -> list[object]:
    behind = entry["on_behalf_of"]
    return [
        entry["time"][: len("2027-03-01T10:30:00")].replace("T", " "),
        "none" if entry["role"] == "UNSPECIFIED" else entry["role"].lower(),
        f"{behind} via {entry['peer']}" if behind else entry["peer"],
        entry["action"],
        entry["outcome"] or "unknown",
        entry["denied"] or entry["arguments"],
    ]
