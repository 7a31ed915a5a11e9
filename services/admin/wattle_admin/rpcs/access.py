"""The caller's role, and the audit trail."""

from wattle.v1 import access_pb2 as api
from wattle_admin.access import CALLER_ROLE
from wattle_admin.desk import Desk
from wattle_admin.rpcs.fields import page_size, read_page_token


async def get_role(_: Desk, __: api.GetRoleRequest) -> api.GetRoleResponse:
    return api.GetRoleResponse(role=CALLER_ROLE.get())


async def list_audit_entries(
    desk: Desk, request: api.ListAuditEntriesRequest
) -> api.ListAuditEntriesResponse:
    before = read_page_token(request.page_token) if request.page_token else None
    entries, following = await desk.trail.page(request.denied, page_size(request.page_size), before)
    if request.denied and before is None:
        entries = desk.denials.unwritten + entries
    return api.ListAuditEntriesResponse(
        entries=entries, next_page_token="" if following is None else str(following)
    )
