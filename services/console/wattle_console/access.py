"""Who may ask what: the checks on Host and Origin, the admin token, and the browser's own rules.

The token travels in a header and never in a cookie, so no other site can make a browser send it.
"""

import logging
import re
from http import HTTPStatus
from ipaddress import ip_address

from aiohttp import hdrs, web
from aiohttp.typedefs import Handler

from wattle.admin_file import check_token
from wattle.errors import WattleError
from wattle.runtime.settings import Settings
from wattle_console.keys import CONTEXT
from wattle_console.replies import Refusal, reply

POLICY = (
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
)
HEADERS = {
    "Content-Security-Policy": "; ".join(POLICY),
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
    "Server": "wattle",
}

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+?)\.?)(?::[0-9]{1,5})?", re.ASCII)

log = logging.getLogger(__name__)


async def add_headers(_: web.Request, response: web.StreamResponse) -> None:
    response.headers.update(HEADERS)


@web.middleware
async def same_site_only(request: web.Request, handler: Handler) -> web.StreamResponse:
    """Checks every request, a WebSocket's included, and puts each failure into words."""
    try:
        host = request.headers.get(hdrs.HOST, "").lower()
        _check_host(host, request.app[CONTEXT].settings)
        _check_origin(request, host)
        return await handler(request)
    except Refusal as refusal:
        return reply({"error": str(refusal)}, refusal.status)
    except web.HTTPError as error:
        return reply({"error": error.text}, error.status)
    except (web.HTTPException, ConnectionError):
        raise
    except Exception:
        log.exception("the console failed on %r", request.path)
        raise


def token_of(request: web.Request) -> str:
    """As offered. Only the admin service knows whether it is right."""
    scheme, _, token = request.headers.get(hdrs.AUTHORIZATION, "").partition(" ")
    try:
        check_token(token if scheme.lower() == "bearer" else "")
    except WattleError:
        raise Refusal(HTTPStatus.UNAUTHORIZED, "the admin token is missing or wrong") from None
    return token


def _check_host(host: str, settings: Settings) -> None:
    """A stranger can point a name of their own at this address, but cannot own an address."""
    found = _HOST.fullmatch(host)
    name = (found[1] or found[2]) if found else ""
    known = ("localhost", settings.host, *settings.console_names)
    if not _is_address(name) and name not in (each.lower().rstrip(".") for each in known):
        raise Refusal(
            HTTPStatus.MISDIRECTED_REQUEST,
            "the console does not go by this host name: use its address, or pass --console-name",
        )


def _check_origin(request: web.Request, host: str) -> None:
    """Another site may link to the page, and do nothing else."""
    origin = request.headers.get(hdrs.ORIGIN)
    own_origin = origin is None or origin.lower() in (f"http://{host}", f"https://{host}")
    own_site = request.headers.get("Sec-Fetch-Site", "none") in ("none", "same-origin")
    if not own_origin or not (own_site or request.path == "/"):
        raise Refusal(HTTPStatus.FORBIDDEN, "the console takes no requests from other sites")


def _is_address(name: str) -> bool:
    try:
        ip_address(name)
    except ValueError:
        return False
    return True
