"""Joins each RPC of the operator's API to the function that answers it."""

from collections.abc import Awaitable, Callable, Iterator
from contextlib import nullcontext
from typing import Any

import grpc
from google.protobuf.message import Message
from google.protobuf.message_factory import GetMessageClass

from wattle.errors import WattleError
from wattle.runtime.grpc_server import Call
from wattle.v1 import (
    access_pb2,
    admin_pb2,
    counterparty_pb2,
    fault_service_pb2,
    flow_service_pb2,
    inspector_pb2,
    ticket_pb2,
)
from wattle_admin.access import CALLER_ROLE, READS, Access
from wattle_admin.desk import Desk
from wattle_admin.errors import MAX_ERROR_LENGTH, status_of
from wattle_admin.faults import rpcs as faults
from wattle_admin.rpcs import (
    access,
    announcements,
    books,
    clock,
    combinations,
    counterparty,
    flow,
    inspector,
    instruments,
    notes,
    order_groups,
    orders,
    prices,
    reports,
    risk_limits,
    special_markets,
    states,
    status,
    ticket,
    trades,
    users,
)

SERVICES = [
    admin_pb2.DESCRIPTOR.services_by_name["AdminService"],
    fault_service_pb2.DESCRIPTOR.services_by_name["FaultService"],
    counterparty_pb2.DESCRIPTOR.services_by_name["CounterpartyService"],
    flow_service_pb2.DESCRIPTOR.services_by_name["FlowService"],
    inspector_pb2.DESCRIPTOR.services_by_name["InspectorService"],
    ticket_pb2.DESCRIPTOR.services_by_name["TicketService"],
    access_pb2.DESCRIPTOR.services_by_name["AccessService"],
]


Rpc = Callable[[Desk, Any], Awaitable[Message]]

RPCS: dict[str, Rpc] = {
    "GetStatus": status.get_status,
    "ListInstruments": instruments.list_instruments,
    "AddShare": instruments.add_share,
    "GetBook": books.get_book,
    "ListOrders": orders.list_orders,
    "CancelOrders": orders.cancel_orders,
    "GetClock": clock.get_clock,
    "SetClock": clock.set_clock,
    "SetClockSpeed": clock.set_clock_speed,
    "StartNextDay": clock.start_next_day,
    "SetState": states.set_state,
    "ClearState": states.clear_state,
    "SetReferencePrice": prices.set_reference_price,
    "SetAwayMarket": prices.set_away_market,
    "SetIndex": prices.set_index,
    "Settle": prices.settle,
    "ListCombinations": combinations.list_combinations,
    "CreateCombination": combinations.create_combination,
    "RemoveCombination": combinations.remove_combination,
    "ListFirms": ticket.list_firms,
    "EnterOrder": ticket.enter_order,
    "ListOpenOrders": ticket.list_open_orders,
    "ListTrades": trades.list_trades,
    "CancelTrade": trades.cancel_trade,
    "ReportTrade": reports.report_trade,
    "ListPendingReports": reports.list_pending_reports,
    "FinishReport": reports.finish_report,
    "ListNotes": notes.list_notes,
    "AddNote": notes.add_note,
    "RemoveNote": notes.remove_note,
    "AddSpecialMarket": special_markets.add_special_market,
    "Reconstruct": notes.reconstruct,
    "Announce": announcements.announce,
    "Signal": announcements.signal,
    "ListConnections": inspector.list_connections,
    "ListMessages": inspector.list_messages,
    "ListUsers": users.list_users,
    "AddUser": users.add_user,
    "LockUser": users.lock_user,
    "UnlockUser": users.unlock_user,
    "ResetPassword": users.reset_password,
    "ExpirePassword": users.expire_password,
    "Nominate": users.nominate,
    "Denominate": users.denominate,
    "ListRiskLimits": risk_limits.list_risk_limits,
    "SetRiskLimit": risk_limits.set_risk_limit,
    "RemoveRiskLimit": risk_limits.remove_risk_limit,
    "ListOrderGroups": order_groups.list_order_groups,
    "SetOrderGroup": order_groups.set_order_group,
    "RemoveOrderGroup": order_groups.remove_order_group,
    "InjectFault": faults.inject_fault,
    "ListFaults": faults.list_faults,
    "ClearFaults": faults.clear_faults,
    "SetCounterpartyRule": counterparty.set_rule,
    "ListCounterpartyRules": counterparty.list_rules,
    "ClearCounterpartyRules": counterparty.clear_rules,
    "GetFlow": flow.get_flow,
    "SetFlow": flow.set_flow,
    "WaitForFlow": flow.wait_for_flow,
    "GetRole": access.get_role,
    "ListAuditEntries": access.list_audit_entries,
}


def handlers(desk: Desk, guard: Access) -> Iterator[grpc.GenericRpcHandler]:
    for service in SERVICES:
        by_name = {
            method.name: _handler(desk, guard, method.name, GetMessageClass(method.input_type))
            for method in service.methods
        }
        yield grpc.method_handlers_generic_handler(service.full_name, by_name)


def _handler(
    desk: Desk, guard: Access, name: str, request_type: type[Message]
) -> "grpc.RpcMethodHandler[Any, Any]":
    rpc = RPCS[name]

    async def answer(request: Message, call: Call) -> bytes:
        entry = guard.entry_for(name, call)
        CALLER_ROLE.set(entry.role)
        try:
            async with nullcontext() if name in READS else desk.trail.recording(entry, request):
                await desk.catch_up()
                return (await rpc(desk, request)).SerializeToString()
        except WattleError as error:
            await call.abort(status_of(error), str(error)[:MAX_ERROR_LENGTH])

    return grpc.unary_unary_rpc_method_handler(answer, request_type.FromString)
