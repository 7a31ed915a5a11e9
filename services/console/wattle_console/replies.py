"""Answers in JSON, and the refusals that a handler can raise."""

from http import HTTPStatus

import orjson
from aiohttp import web

from wattle.errors import WattleError


class Refusal(WattleError):
    """Reaches the browser as `{"error": message}`."""

    def __init__(self, status: HTTPStatus, message: str) -> None:
        super().__init__(message)
        self.status = status


def reply(content: object, status: int = HTTPStatus.OK) -> web.Response:
    return web.Response(body=orjson.dumps(content), status=status, content_type="application/json")
