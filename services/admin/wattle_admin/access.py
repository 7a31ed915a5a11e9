"""The tokens: where they come from, and which calls each allows."""

import secrets
from collections.abc import Collection
from contextlib import suppress
from contextvars import ContextVar
from ipaddress import ip_address
from urllib.parse import unquote

from grpc import StatusCode
from grpc_health.v1 import health
from grpc_reflection.v1alpha import reflection

from wattle.admin_file import AdminFile, check_token
from wattle.errors import WattleError
from wattle.grpc_channel import ON_BEHALF_OF
from wattle.runtime.grpc_server import Call, Metadata, carries
from wattle.runtime.settings import Settings
from wattle.v1.access_pb2 import ROLE_OPERATOR, ROLE_READER, ROLE_UNSPECIFIED, AuditEntry, Role
from wattle_admin.audit.denials import Denials

TOKEN_BYTES = 24
OPEN_SERVICES = (health.SERVICE_NAME, reflection.SERVICE_NAME)
"""Probes and tools use these without a token."""

READS = frozenset(
    {
        "GetBook",
        "GetClock",
        "GetFlow",
        "GetRole",
        "GetStatus",
        "ListAuditEntries",
        "ListCombinations",
        "ListConnections",
        "ListCounterpartyRules",
        "ListFaults",
        "ListFirms",
        "ListInstruments",
        "ListMessages",
        "ListNotes",
        "ListOpenOrders",
        "ListOrderGroups",
        "ListOrders",
        "ListPendingReports",
        "ListRiskLimits",
        "ListTrades",
        "ListUsers",
    }
)
"""A reader may make these calls. Any other, a new one too, is the operator's and is audited."""

CALLER_ROLE: ContextVar[Role.ValueType] = ContextVar("caller_role")

_OPEN_PATHS = tuple(f"/{name}/" for name in OPEN_SERVICES)
# Newer tools ask for this version first, and fall back only if they are told that it is missing.
_OPEN_PATHS += ("/grpc.reflection.v1.ServerReflection/",)


def choose_token(settings: Settings) -> str:
    """The operator's."""
    token = settings.admin_token
    if token is None:
        kept = AdminFile.find(settings.data)
        token = secrets.token_hex(TOKEN_BYTES) if kept is None else kept.token
    check_token(token)
    if settings.read_token is not None:
        check_token(settings.read_token, "--read-token")
    given = [each for each in (token, settings.read_token, settings.backend_token) if each]
    if len(set(given)) < len(given):
        raise WattleError("--admin-token, --read-token and --backend-token must all differ")
    return token


class Access:
    """The admin port's guard."""

    def __init__(
        self, token: str, read_token: str | None, actions: Collection[str], denials: Denials
    ) -> None:
        self._tokens = {ROLE_OPERATOR: token, ROLE_READER: read_token}
        self._actions = actions
        self._denials = denials

    def admits(self, path: str, metadata: Metadata) -> bool:
        if path.startswith(_OPEN_PATHS):
            return True
        role = self.role_of(metadata)
        return role == ROLE_OPERATOR or (role == ROLE_READER and self._action(path) in READS)

    def refuse(self, path: str, call: Call) -> tuple[StatusCode, str]:
        entry = self.entry_for(self._action(path), call)
        if entry.role == ROLE_READER:
            code = StatusCode.PERMISSION_DENIED
            words = f"this token is read-only, and {entry.action} needs the operator's"
        else:
            code, words = StatusCode.UNAUTHENTICATED, "the admin token is missing or wrong"
        entry.outcome = code.name
        self._denials.count(entry)
        return code, words

    def role_of(self, metadata: Metadata) -> Role.ValueType:
        held = (role for role, token in self._tokens.items() if token and carries(metadata, token))
        return next(held, ROLE_UNSPECIFIED)

    def entry_for(self, action: str, call: Call) -> AuditEntry:
        metadata = call.invocation_metadata()
        entry = AuditEntry(role=self.role_of(metadata), peer=_host_of(call.peer()), action=action)
        entry.time.GetCurrentTime()
        if entry.role == ROLE_OPERATOR:
            with suppress(ValueError):
                claimed = str(dict(metadata or ()).get(ON_BEHALF_OF, ""))
                entry.on_behalf_of = str(ip_address(claimed.partition("%")[0]))
        return entry

    def _action(self, path: str) -> str:
        """Never a stranger's own text."""
        name = path.rpartition("/")[2]
        return name if name in self._actions else "an unknown call"


def _host_of(peer: str) -> str:
    """grpc writes ipv4:127.0.0.1:5000, or ipv6:%5B::1%5D:5000."""
    return unquote(peer).partition(":")[2].rpartition(":")[0].strip("[]")
