"""ASX 24's shared order groups, whose users control each other's orders."""

from wattle.v1 import admin_pb2 as api
from wattle.v1.commands import SetOrderGroup
from wattle.v1.futures import OrderGroup
from wattle.v1.reference import Protocol
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, NotFound, Refused
from wattle_admin.projection.venue import Exchange
from wattle_admin.rpcs.fields import (
    find_futures,
    find_user,
    first_page,
    member_code,
    read_page_token,
)


async def list_order_groups(
    desk: Desk, request: api.ListOrderGroupsRequest
) -> api.ListOrderGroupsResponse:
    after = read_page_token(request.page_token)
    matches = (each for each in find_futures(desk).groups.values() if each.id > after)
    page, token = first_page(matches, lambda each: each.id, request.page_size)
    return api.ListOrderGroupsResponse(
        groups=[_describe(desk, each) for each in page], next_page_token=token
    )


async def set_order_group(
    desk: Desk, request: api.SetOrderGroupRequest
) -> api.SetOrderGroupResponse:
    find_futures(desk)
    if request.id == 0:
        raise Invalid("an order group's ID is never 0")
    profiles = [find_user(desk, name).profile for name in (request.owner, *request.users)]
    owner = profiles[0]
    for profile in profiles:
        if profile.protocol is not Protocol.FIX:
            raise Invalid(f"{profile.name} is not a FIX user")
        if profile.participant != owner.participant:
            raise Invalid(f"{profile.name} is not of the same firm as {owner.name}")
    group = OrderGroup(request.id, owner.name, list(dict.fromkeys(each.name for each in profiles)))

    def decide() -> SetOrderGroup:
        if _firms_with_orders(desk, group.id) - {owner.participant}:
            raise Refused(f"order group {group.id} has another firm's orders: cancel them first")
        return SetOrderGroup(group)

    await desk.act_in_turn(decide, Exchange.ASX_24)
    return api.SetOrderGroupResponse(group=_describe(desk, group))


async def remove_order_group(
    desk: Desk, request: api.RemoveOrderGroupRequest
) -> api.RemoveOrderGroupResponse:
    def decide() -> SetOrderGroup:
        if request.id not in find_futures(desk).groups:
            raise NotFound(f"there is no order group {request.id}")
        # A request for an order must name its group, so none could be amended or cancelled.
        if _firms_with_orders(desk, request.id):
            raise Refused(f"order group {request.id} has orders: cancel them first")
        return SetOrderGroup(OrderGroup(request.id))

    await desk.act_in_turn(decide, Exchange.ASX_24)
    return api.RemoveOrderGroupResponse()


def _firms_with_orders(desk: Desk, group_id: int) -> set[int]:
    return {
        order.participant
        for order in desk.venue.partitions[find_futures(desk).partition].orders
        if order.terms and order.terms.ticket and order.terms.ticket.group == group_id
    }


def _describe(desk: Desk, group: OrderGroup) -> api.OrderGroupInfo:
    member = member_code(desk, find_user(desk, group.owner).profile.participant)
    return api.OrderGroupInfo(id=group.id, member=member, owner=group.owner, users=group.users)
