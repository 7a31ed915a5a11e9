"""What every admin command does: connect, make its call, and print the result."""

from collections.abc import AsyncIterator, Awaitable, Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Context, Option

from wattle.errors import WattleError
from wattle.tls import Trust
from wattle_cli.loading import loading

if TYPE_CHECKING:
    from wattle.client.admin import AdminClient

MAX_UINT32 = 2**32 - 1
MAX_UINT64 = 2**64 - 1

Symbol = Annotated[str, Argument(metavar="SYMBOL", show_default=False)]
Price = Annotated[str, Argument(metavar="PRICE", help="In dollars or points.")]
Date = Annotated[str, Option(metavar="YYYY-MM-DD")]

BySymbol = Annotated[str | None, Option("--symbol", metavar="SYMBOL")]
ByFirm = Annotated[int | None, Option(min=0, max=MAX_UINT32, metavar="N")]
Limit = Annotated[
    int | None, Option(min=1, max=MAX_UINT32, metavar="N", help="A page is 100, and at most 1,000.")
]
PageToken = Annotated[str, Option(metavar="TOKEN", help="From the page before.")]

Document = dict[str, Any]
"""A result as plain values, with the field names of admin.proto."""


@dataclass(frozen=True)
class Options:
    data: Path
    json: bool
    address: str | None
    token: str | None = field(repr=False)
    trust: Trust | None


def operate(
    context: Context,
    call: Callable[["AdminClient"], Awaitable[object] | AsyncIterator[object]],
    show: Callable[[Document], None],
    *,
    key: str = "",
) -> None:
    """A document is always an object, so a result that is a list or a number needs a `key`."""
    with loading():
        import asyncio

        import orjson

        from wattle_cli.admin.document import document_of

    options: Options = context.obj

    async def connect_and_call() -> object:
        async with _connect(options) as admin:
            answer = call(admin)
            if isinstance(answer, AsyncIterator):
                return [each async for each in answer]
            return await answer

    result = asyncio.run(connect_and_call())
    document = document_of({key: result} if key else {} if result is None else result)
    if options.json:
        print(orjson.dumps(document, option=orjson.OPT_INDENT_2).decode())
    else:
        show(document)


def print_next_page(page: Document) -> None:
    if token := page["next_page_token"]:
        print(f"There are more: add --page-token {token}")


def _connect(options: Options) -> "AdminClient":
    with loading():
        from wattle.admin_file import AdminFile
        from wattle.client.admin import AdminClient

    address, token, trust = options.address, options.token, options.trust
    if address is not None and token is not None:
        return AdminClient(address, token, trust)
    file = AdminFile.read(options.data) if address is None else AdminFile.find(options.data)
    if file is None:
        raise WattleError("--address needs --token, or the venue's folder as --data")
    if file.trust is not None:
        trust = file.trust if trust is None else Trust(trust.ca or file.trust.ca, trust.name)
    return AdminClient(
        file.address if address is None else address, file.token if token is None else token, trust
    )
