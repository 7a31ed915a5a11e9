"""ASX 24's pre-trade risk limits, for an account or a whole firm."""

import re

from wattle.v1 import admin_pb2 as api
from wattle.v1.commands import SetRiskLimit
from wattle.v1.futures import RiskLimit
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, NotFound
from wattle_admin.projection.venue import Exchange
from wattle_admin.rpcs.fields import find_futures, find_member, member_code

MAX_LOTS = 2**40

_ACCOUNT = re.compile(r"[!-~]{0,10}")


async def list_risk_limits(
    desk: Desk, request: api.ListRiskLimitsRequest
) -> api.ListRiskLimitsResponse:
    firm = find_member(desk, request.member).number if request.HasField("member") else 0
    limits = find_futures(desk).limits.values()
    found = [_describe(desk, each) for each in limits if firm in (0, each.participant)]
    found.sort(key=lambda each: (each.member, each.account, each.contract))
    return api.ListRiskLimitsResponse(limits=found)


async def set_risk_limit(desk: Desk, request: api.SetRiskLimitRequest) -> api.SetRiskLimitResponse:
    given = request.limit
    key = _read_key(desk, given)
    if max(given.long, given.short) > MAX_LOTS:
        raise Invalid(f"a limit is at most {MAX_LOTS:,} lots")
    limit = RiskLimit(*key, given.long, given.short)
    await desk.act(SetRiskLimit(limit), Exchange.ASX_24)
    return api.SetRiskLimitResponse(limit=_describe(desk, limit))


async def remove_risk_limit(
    desk: Desk, request: api.RemoveRiskLimitRequest
) -> api.RemoveRiskLimitResponse:
    firm, account, contract = key = _read_key(desk, request)
    if key not in find_futures(desk).limits:
        whose = f"account {account}" if account else "the whole firm"
        raise NotFound(f"{member_code(desk, firm)} has no limit in {contract} for {whose}")
    await desk.act(SetRiskLimit(RiskLimit(*key), remove=True), Exchange.ASX_24)
    return api.RemoveRiskLimitResponse()


def _read_key(
    desk: Desk, given: api.RiskLimitInfo | api.RemoveRiskLimitRequest
) -> tuple[int, str, str]:
    member = find_member(desk, given.member)
    contracts = [each.symbol for each in find_futures(desk).catalogue.underlyings.values()]
    if given.contract.upper() not in contracts:
        known = ", ".join(contracts)
        raise NotFound(f"ASX 24 has no contract {given.contract!r}: choose from {known}")
    if not _ACCOUNT.fullmatch(given.account):
        raise Invalid("an account is at most 10 ASCII characters, without spaces")
    return member.number, given.account, given.contract.upper()


def _describe(desk: Desk, limit: RiskLimit) -> api.RiskLimitInfo:
    return api.RiskLimitInfo(
        member=member_code(desk, limit.participant),
        account=limit.account,
        contract=limit.contract,
        long=limit.long,
        short=limit.short,
    )
