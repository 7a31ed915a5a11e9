"""News, and warnings that a risk limit is nearly used up."""

from wattle.protocols.fix import Fields, tags
from wattle.protocols.fix.codes import (
    InstrumentScopeOperator,
    PartyIdSource,
    PartyRole,
    RiskLimitAction,
    RiskLimitType,
)
from wattle.protocols.fix.values import format_timestamp, sendable
from wattle.v1.events import Announced, RiskWarning
from wattle.v1.futures import Member
from wattle.v1.orders import Side


def news(event: Announced) -> Fields:
    headline = sendable(event.headline) or "News"
    lines = [sendable(line) for line in event.text.splitlines() if line] or [headline]
    return {
        tags.ORIG_TIME: format_timestamp(event.time),
        tags.HEADLINE: headline,
        tags.NO_LINES_OF_TEXT: [{tags.TEXT: line} for line in lines],
    }


def risk_warning(event: RiskWarning, firm: Member, report_id: str) -> Fields:
    account = event.limit.account
    name = sendable(account or firm.code)
    party: Fields = {
        tags.PARTY_DETAIL_ID: name,
        tags.PARTY_DETAIL_ID_SOURCE: PartyIdSource.PROPRIETARY,
        tags.PARTY_DETAIL_ROLE: PartyRole.CUSTOMER_ACCOUNT if account else PartyRole.EXECUTING_FIRM,
    }
    level: Fields = {
        tags.RISK_WARNING_LEVEL_ACTION: RiskLimitAction.WARNING,
        tags.RISK_WARNING_LEVEL_PERCENT: _hundredths(event.level // 100),
    }
    usage: Fields = {
        tags.RISK_LIMIT_TYPE: RiskLimitType.LONG if event.side is Side.BUY else RiskLimitType.SHORT,
        tags.RISK_LIMIT_ACTION: RiskLimitAction.WARNING,
        tags.RISK_LIMIT_UTILIZATION_PERCENT: _hundredths(event.used // 100),
        tags.NO_RISK_WARNING_LEVELS: [level],
    }
    scope: Fields = {
        tags.INSTRUMENT_SCOPE_OPERATOR: InstrumentScopeOperator.INCLUDE,
        tags.INSTRUMENT_SCOPE_SECURITY_GROUP: event.limit.contract,
    }
    limit: Fields = {tags.NO_RISK_LIMIT_TYPES: [usage], tags.NO_RISK_INSTRUMENT_SCOPES: [scope]}
    passed, used = _hundredths(event.level), _hundredths(event.used)
    return {
        tags.RISK_LIMIT_REPORT_ID: report_id,
        tags.NO_PARTY_RISK_LIMITS: [{tags.NO_PARTY_DETAILS: [party], tags.NO_RISK_LIMITS: [limit]}],
        tags.TRANSACT_TIME: format_timestamp(event.time),
        tags.TEXT: f"{name} exceeds {passed}%. Actual utilization {used}%.",
    }


def _hundredths(number: int) -> str:
    return f"{number // 100}.{number % 100:02d}"
