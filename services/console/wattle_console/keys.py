"""What a handler can find in `request.app`."""

from aiohttp.web import AppKey

from wattle.runtime.service import Context
from wattle_console.admin_link import AdminLink
from wattle_console.watch import Audience

CONTEXT = AppKey("context", Context)
ADMIN = AppKey("admin", AdminLink)
AUDIENCE = AppKey("audience", Audience)
