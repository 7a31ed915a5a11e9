"""`wattle admin order-groups`."""

from typing import Annotated

from typer import Argument, Context, Typer

from wattle_cli.admin.operate import MAX_UINT32, operate
from wattle_cli.output import print_records

COLUMNS = {"Group": "id", "Member": "member", "Owner": "owner", "Users": "users"}

GroupId = Annotated[int, Argument(min=0, max=MAX_UINT32, metavar="ID", show_default=False)]

app = Typer(help="Show or change ASX 24's shared order groups.")


@app.callback(invoke_without_command=True)
def _list_by_default(context: Context) -> None:
    if context.invoked_subcommand is None:
        list_groups(context)


@app.command("list")
def list_groups(context: Context) -> None:
    """Show every group."""
    operate(
        context,
        lambda admin: admin.order_groups(),
        lambda found: print_records(COLUMNS, found["groups"], "The venue has no order groups."),
        key="groups",
    )


@app.command("set")
def set_group(
    context: Context,
    group_id: GroupId,
    owner: Annotated[str, Argument(metavar="OWNER", show_default=False)],
    users: Annotated[list[str] | None, Argument(metavar="[USER]...")] = None,
) -> None:
    """Create or replace a group of one firm's FIX users."""
    operate(
        context,
        lambda admin: admin.set_order_group(group_id, owner, *(users or ())),
        lambda group: print_records(COLUMNS, [group]),
    )


@app.command()
def remove(context: Context, group_id: GroupId) -> None:
    """Remove a group that has no orders."""
    operate(
        context,
        lambda admin: admin.remove_order_group(group_id),
        lambda _: print(f"Removed order group {group_id}."),
    )
