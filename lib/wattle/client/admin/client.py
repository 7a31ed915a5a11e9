"""Operating a venue through its gRPC API. proto/wattle/v1/admin.proto describes every field."""

from collections.abc import AsyncIterator, Iterable
from functools import cached_property
from typing import Final

from google.protobuf.duration_pb2 import Duration
from google.protobuf.timestamp_pb2 import Timestamp

from wattle.client.admin.access import AccessClient
from wattle.client.admin.connection import AdminConnection
from wattle.client.admin.counterparty import CounterpartyClient
from wattle.client.admin.faults import FaultsClient
from wattle.client.admin.flow import FlowClient
from wattle.client.admin.inspector import InspectorClient
from wattle.client.errors import ClientError
from wattle.v1 import admin_pb2 as api
from wattle.v1 import commands_pb2, orders_pb2, reference_pb2
from wattle.v1.commands import Level
from wattle.v1.orders import Side, Status
from wattle.v1.reference import CancelOnDisconnect, Protocol, SessionState, UserType
from wattle.venue.clock import SECOND

CLOCK_TIMEOUT: Final = 300.0
"""Longer than the service's own deadline for a year's move, whose error says more."""

PAGE_SIZE: Final = 1000


class AdminClient(AdminConnection):
    """A connection to the admin service, which is made at the first call.

        async with AdminClient.from_data(".wattle") as admin:
            await admin.set_state("BHP", SessionState.TRADING_HALT)

    Prices are decimal strings, and times are nanoseconds since the Unix epoch on the venue clock.
    """

    @cached_property
    def access(self) -> AccessClient:
        return AccessClient(self._channel, self._call)

    @cached_property
    def flow(self) -> FlowClient:
        return FlowClient(self._channel, self._call)

    @cached_property
    def counterparty(self) -> CounterpartyClient:
        return CounterpartyClient(self._channel, self._call)

    @property
    def faults(self) -> FaultsClient:
        return FaultsClient(self._channel, self._call)

    @cached_property
    def inspector(self) -> InspectorClient:
        return InspectorClient(self._channel, self._call)

    async def status(self) -> api.GetStatusResponse:
        return await self._call(self._stub.GetStatus, api.GetStatusRequest())

    # Instruments

    async def instruments(
        self, prefix: str = "", *, partition: int | None = None
    ) -> AsyncIterator[api.InstrumentInfo]:
        request = api.ListInstrumentsRequest(
            prefix=prefix, partition=partition, page_size=PAGE_SIZE
        )
        async for page in self._pages(self._stub.ListInstruments, request):
            for instrument in page.instruments:
                yield instrument

    async def add_share(self, request: api.AddShareRequest) -> api.InstrumentInfo:
        return (await self._call(self._stub.AddShare, request)).instrument

    async def set_reference_price(self, symbol: str, price: str) -> api.InstrumentInfo:
        request = api.SetReferencePriceRequest(symbol=symbol, price=price)
        return (await self._call(self._stub.SetReferencePrice, request)).instrument

    async def set_away_market(
        self, symbol: str, bid: str = "", ask: str = ""
    ) -> api.InstrumentInfo:
        """An empty price is none."""
        request = api.SetAwayMarketRequest(symbol=symbol, bid=bid, ask=ask)
        return (await self._call(self._stub.SetAwayMarket, request)).instrument

    async def set_index(self, symbol: str, value: str) -> api.InstrumentInfo:
        request = api.SetIndexRequest(symbol=symbol, value=value)
        return (await self._call(self._stub.SetIndex, request)).instrument

    async def settle(
        self, prices: Iterable[api.SettlementPrice] = (), *, market: str = "", final: bool = False
    ) -> int:
        """Settle at the prices given, and work out the rest of a market's. Counts the books."""
        request = api.SettleRequest(prices=prices, market=market, is_final=final)
        return (await self._call(self._stub.Settle, request)).settled

    # Combinations

    async def combinations(
        self, *, leg: str | None = None, partition: int | None = None
    ) -> AsyncIterator[api.InstrumentInfo]:
        request = api.ListCombinationsRequest(leg=leg, partition=partition, page_size=PAGE_SIZE)
        async for page in self._pages(self._stub.ListCombinations, request):
            for combination in page.combinations:
                yield combination

    async def create_combination(
        self, legs: Iterable[tuple[Side, int, str]], *, fixed_price: str = ""
    ) -> api.InstrumentInfo:
        """Each leg is a side, a ratio and a symbol. On ASX 24 the first's price can be fixed."""
        request = api.CreateCombinationRequest(fixed_price=fixed_price)
        for side, ratio, symbol in legs:
            request.legs.add(symbol=symbol, side=orders_pb2.Side.ValueType(side), ratio=ratio)
        return (await self._call(self._stub.CreateCombination, request)).instrument

    async def remove_combination(self, symbol: str) -> None:
        await self._call(self._stub.RemoveCombination, api.RemoveCombinationRequest(symbol=symbol))

    # Trades and trade reports

    async def trades(self, request: api.ListTradesRequest | None = None) -> api.ListTradesResponse:
        """One page."""
        return await self._call(self._stub.ListTrades, request or api.ListTradesRequest())

    async def all_trades(
        self, filters: api.ListTradesRequest | None = None
    ) -> AsyncIterator[api.TradeInfo]:
        """The whole day's, however many there are."""
        request = api.ListTradesRequest(page_size=PAGE_SIZE, whole_day=True)
        request.MergeFrom(filters or api.ListTradesRequest())
        async for page in self._pages(self._stub.ListTrades, request):
            for trade in page.trades:
                yield trade

    async def cancel_trade(self, symbol: str, match_id: str) -> None:
        request = api.CancelTradeRequest(symbol=symbol, match_id=match_id)
        await self._call(self._stub.CancelTrade, request)

    async def bust_trade(self, trade_id: int, *, symbol: str = "") -> None:
        """Cancel a trade on ASX 24. A combination's takes all of its legs with it."""
        request = api.CancelTradeRequest(symbol=symbol, trade_id=trade_id)
        await self._call(self._stub.CancelTrade, request)

    async def report_trade(self, request: api.ReportTradeRequest) -> list[api.TradeInfo]:
        return list((await self._call(self._stub.ReportTrade, request)).trades)

    async def pending_reports(self) -> AsyncIterator[api.TradeInfo]:
        request = api.ListPendingReportsRequest(page_size=PAGE_SIZE)
        async for page in self._pages(self._stub.ListPendingReports, request):
            for trade in page.trades:
                yield trade

    async def finish_report(self, symbol: str, match_id: str, *, withdraw: bool = False) -> None:
        request = api.FinishReportRequest(symbol=symbol, match_id=match_id, withdraw=withdraw)
        await self._call(self._stub.FinishReport, request)

    # Corporate actions and status notes

    async def notes(self, symbol: str | None = None) -> AsyncIterator[api.NoteInfo]:
        # A page of books, each of which can have a dozen notes.
        async for page in self._pages(self._stub.ListNotes, api.ListNotesRequest(symbol=symbol)):
            for note in page.notes:
                yield note

    async def add_note(
        self, symbol: str, code: str, *, starts: str = "", ends: str = "", purge: bool | None = None
    ) -> list[api.NoteInfo]:
        request = api.AddNoteRequest(
            symbol=symbol, code=code, starts=starts, ends=ends, purge=purge
        )
        return list((await self._call(self._stub.AddNote, request)).notes)

    async def remove_note(self, symbol: str, code: str) -> list[api.NoteInfo]:
        request = api.RemoveNoteRequest(symbol=symbol, code=code)
        return list((await self._call(self._stub.RemoveNote, request)).notes)

    async def add_special_market(
        self, symbol: str, *bases: str, close: str = ""
    ) -> api.InstrumentInfo:
        request = api.AddSpecialMarketRequest(
            symbol=symbol, bases_of_quotation=bases, previous_close=close
        )
        return (await self._call(self._stub.AddSpecialMarket, request)).instrument

    async def reconstruct(
        self, symbol: str, *, ends: str, starts: str = "", asx_code: str = ""
    ) -> list[api.NoteInfo]:
        request = api.ReconstructRequest(symbol=symbol, starts=starts, ends=ends, asx_code=asx_code)
        return list((await self._call(self._stub.Reconstruct, request)).notes)

    # Telling the market

    async def announce(
        self,
        headline: str,
        text: str = "",
        *,
        priority: int = 1,
        symbol: str | None = None,
        for_futures: bool = False,
    ) -> None:
        request = api.AnnounceRequest(
            headline=headline, text=text, priority=priority, symbol=symbol, for_futures=for_futures
        )
        await self._call(self._stub.Announce, request)

    async def signal(self, market: str, information_type: int, *, undo: bool = False) -> str:
        """Gives the market's name."""
        request = api.SignalRequest(market=market, information_type=information_type, undo=undo)
        return (await self._call(self._stub.Signal, request)).market

    # Orders

    async def book(self, symbol: str, *, depth: int = 0) -> api.GetBookResponse:
        return await self._call(self._stub.GetBook, api.GetBookRequest(symbol=symbol, depth=depth))

    async def orders(
        self,
        *,
        symbol: str | None = None,
        user: str | None = None,
        firm: int | None = None,
        order_id: int | None = None,
        side: Side = Side.NONE,
        status: Status | None = None,
        page_size: int = 0,
        page_token: str = "",
    ) -> api.ListOrdersResponse:
        """One page."""
        request = api.ListOrdersRequest(
            filter=api.OrderFilter(symbol=symbol, user=user, firm=firm, order_id=order_id),
            side=orders_pb2.Side.ValueType(side),
            status=None if status is None else orders_pb2.Status.ValueType(status),
            page_size=page_size,
            page_token=page_token,
        )
        return await self._call(self._stub.ListOrders, request)

    async def cancel(
        self,
        *,
        symbol: str | None = None,
        user: str | None = None,
        firm: int | None = None,
        order_id: int | None = None,
        everything: bool = False,
    ) -> int:
        """Cancel the orders that match all that is given, and count them."""
        wanted = api.OrderFilter(symbol=symbol, user=user, firm=firm, order_id=order_id)
        request = api.CancelOrdersRequest(filter=wanted, all=everything)
        return (await self._call(self._stub.CancelOrders, request)).cancelled

    # The clock

    async def clock(self) -> api.ClockInfo:
        return (await self._call(self._stub.GetClock, api.GetClockRequest())).clock

    async def set_clock(self, time: int) -> api.ClockInfo:
        request = api.SetClockRequest(time=_timestamp(time))
        return (await self._call(self._stub.SetClock, request, CLOCK_TIMEOUT)).clock

    async def set_speed(self, speed: float) -> api.ClockInfo:
        request = api.SetClockSpeedRequest(speed=speed)
        return (await self._call(self._stub.SetClockSpeed, request)).clock

    async def next_day(self, at: str = "") -> api.ClockInfo:
        return (await self._call(self._stub.StartNextDay, api.StartNextDayRequest(at=at))).clock

    # Session states

    async def set_state(
        self,
        target: str,
        state: SessionState,
        *,
        level: Level = Level.SERIES,
        until: int | None = None,
        seconds: int | None = None,
        purge: bool = False,
    ) -> api.StateOutcome:
        """The state clears itself at `until`, or after `seconds` on the venue clock."""
        if until is not None and seconds is not None:
            raise ClientError("a state lasts either until a time or for some seconds, not both")
        request = api.SetStateRequest(
            target=target,
            level=commands_pb2.Level.ValueType(level),
            state=reference_pb2.SessionState.ValueType(state),
            until=None if until is None else _timestamp(until),
            duration=None if seconds is None else Duration(seconds=seconds),
            purge=purge,
        )
        return (await self._call(self._stub.SetState, request)).outcome

    async def clear_state(self, target: str, *, level: Level = Level.SERIES) -> api.StateOutcome:
        request = api.ClearStateRequest(target=target, level=commands_pb2.Level.ValueType(level))
        return (await self._call(self._stub.ClearState, request)).outcome

    # Users

    async def users(self) -> list[api.UserInfo]:
        return list((await self._call(self._stub.ListUsers, api.ListUsersRequest())).users)

    async def add_user(
        self,
        name: str,
        firm: int | str,
        password: str,
        *,
        throttle: int = 0,
        cancel_on_disconnect: CancelOnDisconnect = CancelOnDisconnect.NEVER,
        reject_unconfirmed: bool = False,
        firm_orders: bool = True,
        protocol: Protocol = Protocol.OUCH,
        user_type: UserType = UserType.TRADING,
        markets: Iterable[str] = (),
        accounts: Iterable[str] = (),
    ) -> api.UserInfo:
        """A FIX user's firm may be given by its code."""
        request = api.AddUserRequest(
            name=name,
            firm=firm if isinstance(firm, int) else 0,
            member=firm if isinstance(firm, str) else "",
            password=password,
            throttle=throttle,
            cancel_on_disconnect=reference_pb2.CancelOnDisconnect.ValueType(cancel_on_disconnect),
            reject_unconfirmed=reject_unconfirmed,
            firm_orders=firm_orders,
            protocol=reference_pb2.Protocol.ValueType(protocol),
            user_type=reference_pb2.UserType.ValueType(user_type),
            markets=markets,
            accounts=accounts,
        )
        return (await self._call(self._stub.AddUser, request)).user

    async def lock_user(self, name: str) -> api.UserInfo:
        return (await self._call(self._stub.LockUser, api.LockUserRequest(name=name))).user

    async def unlock_user(self, name: str) -> api.UserInfo:
        return (await self._call(self._stub.UnlockUser, api.UnlockUserRequest(name=name))).user

    async def reset_password(self, name: str, password: str) -> api.UserInfo:
        request = api.ResetPasswordRequest(name=name, password=password)
        return (await self._call(self._stub.ResetPassword, request)).user

    async def expire_password(self, name: str) -> api.UserInfo:
        request = api.ExpirePasswordRequest(name=name)
        return (await self._call(self._stub.ExpirePassword, request)).user

    async def nominate(self, provider: str, firm: int) -> api.UserInfo:
        request = api.NominateRequest(provider=provider, firm=firm)
        return (await self._call(self._stub.Nominate, request)).user

    async def denominate(self, provider: str, firm: int) -> api.UserInfo:
        request = api.DenominateRequest(provider=provider, firm=firm)
        return (await self._call(self._stub.Denominate, request)).user

    # ASX 24's risk limits and shared order groups. A member is given by its code or number.

    async def risk_limits(self, member: int | str | None = None) -> list[api.RiskLimitInfo]:
        request = api.ListRiskLimitsRequest(member=None if member is None else str(member))
        return list((await self._call(self._stub.ListRiskLimits, request)).limits)

    async def set_risk_limit(
        self, member: int | str, contract: str, *, long: int, short: int, account: str = ""
    ) -> api.RiskLimitInfo:
        """In lots. With no account it is for the whole firm."""
        limit = api.RiskLimitInfo(
            member=str(member), account=account, contract=contract, long=long, short=short
        )
        request = api.SetRiskLimitRequest(limit=limit)
        return (await self._call(self._stub.SetRiskLimit, request)).limit

    async def remove_risk_limit(
        self, member: int | str, contract: str, *, account: str = ""
    ) -> None:
        request = api.RemoveRiskLimitRequest(member=str(member), account=account, contract=contract)
        await self._call(self._stub.RemoveRiskLimit, request)

    async def order_groups(self) -> AsyncIterator[api.OrderGroupInfo]:
        async for page in self._pages(self._stub.ListOrderGroups, api.ListOrderGroupsRequest()):
            for group in page.groups:
                yield group

    async def set_order_group(self, group_id: int, owner: str, *users: str) -> api.OrderGroupInfo:
        request = api.SetOrderGroupRequest(id=group_id, owner=owner, users=users)
        return (await self._call(self._stub.SetOrderGroup, request)).group

    async def remove_order_group(self, group_id: int) -> None:
        await self._call(self._stub.RemoveOrderGroup, api.RemoveOrderGroupRequest(id=group_id))


def _timestamp(time: int) -> Timestamp:
    return Timestamp(seconds=time // SECOND, nanos=time % SECOND)
