"""The bearer token: where it comes from, and which calls need it."""

import secrets

from grpc_health.v1 import health
from grpc_reflection.v1alpha import reflection

from wattle.client.admin_file import AdminFile, check_token
from wattle.runtime.grpc_server import TokenCheck
from wattle.runtime.settings import Settings

TOKEN_BYTES = 24
OPEN_SERVICES = (health.SERVICE_NAME, reflection.SERVICE_NAME)
"""Probes and tools use these without a token."""

_OPEN_PATHS = tuple(f"/{name}/" for name in OPEN_SERVICES)
# Newer tools ask for this version first, and fall back only if they are told that it is missing.
_OPEN_PATHS += ("/grpc.reflection.v1.ServerReflection/",)


def choose_token(settings: Settings) -> str:
    token = settings.admin_token
    if token is None:
        kept = AdminFile.find(settings.data)
        token = secrets.token_hex(TOKEN_BYTES) if kept is None else kept.token
    check_token(token)
    return token


def token_check(token: str) -> TokenCheck:
    return TokenCheck(token, "the admin token is missing or wrong", _OPEN_PATHS)
