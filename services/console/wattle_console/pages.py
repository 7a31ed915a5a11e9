"""Serves the files in static/, and nothing else."""

from http import HTTPStatus
from pathlib import Path

from aiohttp import web

from wattle_console.replies import Refusal

TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
FILES = {
    path.name: path for path in Path(__file__).with_name("static").iterdir() if path.suffix in TYPES
}


async def index(_: web.Request) -> web.Response:
    return _file("index.html")


async def static(request: web.Request) -> web.Response:
    return _file(request.match_info["name"])


def _file(name: str) -> web.Response:
    path = FILES.get(name)
    if path is None:
        raise Refusal(HTTPStatus.NOT_FOUND, "the console has no such file")
    return web.Response(body=path.read_bytes(), content_type=TYPES[path.suffix], charset="utf-8")
