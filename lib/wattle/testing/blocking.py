"""Lets plain code use asyncio clients, which run meanwhile on a thread of their own.

That keeps their heartbeats going while a test is busy elsewhere, or stopped in a debugger.
"""

import asyncio
import inspect
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import wraps
from typing import Any, Final, Self

from wattle.client.errors import ClosedError, SessionEndedError

PATIENCE: Final = 10.0
"""Seconds that a wait lasts if no timeout is given, so that a test fails rather than hangs."""


class Background:
    """An event loop, and the thread that runs it."""

    def __init__(self) -> None:
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever, name="wattle", daemon=True)
        self._thread.start()

    def call(self, function: Callable[..., Any], /, *arguments: Any, **options: Any) -> Any:
        """Call it on the loop, and wait for what it returns, awaits or yields."""
        __tracebackhide__ = True
        if self._loop.is_closed():
            raise ClosedError("the venue is closed")

        async def finish() -> tuple[Any, Exception | None]:
            try:
                result = function(*arguments, **options)
                if inspect.isasyncgen(result):
                    return [each async for each in result], None
                return await result if inspect.isawaitable(result) else result, None
            except Exception as error:
                return None, error  # Raised, it would gather the frames of both threads' futures.

        future = asyncio.run_coroutine_threadsafe(finish(), self._loop)
        try:
            result, error = future.result()
        finally:
            future.cancel()
        if error is not None:
            raise error
        return result

    def close(self) -> None:
        self.call(_cancel_others)
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()


async def _cancel_others() -> None:
    others = asyncio.all_tasks() - {asyncio.current_task()}
    for task in others:
        task.cancel()
    await asyncio.gather(*others, return_exceptions=True)


class Blocking:
    """A client with the same methods and attributes, and no `await`."""

    def __init__(self, client: Any, background: Background) -> None:
        self._client = client
        self._background = background

    def __getattr__(self, name: str) -> Any:
        value = getattr(self._client, name)
        if inspect.ismethod(value):
            return self._method(value)
        has_coroutines = inspect.getmembers(type(value), inspect.iscoroutinefunction)
        return Blocking(value, self._background) if has_coroutines else value

    def __dir__(self) -> list[str]:
        return dir(self._client)

    def __repr__(self) -> str:
        return f"<blocking {type(self._client).__name__}>"

    def __iter__(self) -> Iterator[Any]:
        with suppress(SessionEndedError, ClosedError):
            while True:
                yield self.receive()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: object) -> None:
        self._background.call(self._client.__aexit__, *failure)

    def _method(self, method: Callable[..., Any]) -> Callable[..., Any]:
        signature = inspect.signature(method)

        @wraps(method)
        def call(*arguments: Any, **options: Any) -> Any:
            __tracebackhide__ = True
            given = signature.bind(*arguments, **options).arguments
            if "timeout" in signature.parameters and "timeout" not in given:
                options["timeout"] = PATIENCE
            return self._background.call(method, *arguments, **options)

        return call
