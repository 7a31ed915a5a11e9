"""The Parties block of an execution report."""

from collections.abc import Mapping
from functools import lru_cache

from wattle.protocols.fix import EncodedGroup, Fields, MsgType, tags
from wattle.protocols.fix.codes import PartyIdSource, PartyRole
from wattle.v1.futures import Member
from wattle_gateway_fix.order_text import OrderText

ASX_ORDER = (
    PartyRole.EXECUTING_FIRM,
    PartyRole.EXECUTING_TRADER,
    PartyRole.ENTERING_FIRM,
    PartyRole.CONTRA_FIRM,
    PartyRole.CLEARING_FIRM,
    PartyRole.DESK_ID,
    PartyRole.CUSTOMER_ACCOUNT,
    PartyRole.SECONDARY_ACCOUNT_NUMBER,
    PartyRole.ENTERING_TRADER,
)


def party_block(firm: Member, owner: str, trader: str, others: Mapping[str, str]) -> EncodedGroup:
    """`others` are by role, and an empty one is left out."""
    return _encode(firm.code, firm.clearer, owner, trader, others)


@lru_cache(maxsize=1024)
def order_parties(
    firm: str, clearer: str, owner: str, trader: str, crossing: bool, group: int, text: bytes
) -> EncodedGroup:
    """They are nearly half of a report's fields, and seldom differ from one order to the next."""
    accounts = OrderText.unpack(text)
    others: dict[str, str] = {
        PartyRole.CONTRA_FIRM: firm if crossing else "",
        PartyRole.DESK_ID: str(group or ""),
        PartyRole.CUSTOMER_ACCOUNT: accounts.customer_account,
        PartyRole.SECONDARY_ACCOUNT_NUMBER: accounts.secondary_account,
    }
    return _encode(firm, clearer, owner, trader, others)


def _encode(
    firm: str, clearer: str, owner: str, trader: str, others: Mapping[str, str]
) -> EncodedGroup:
    parties = {
        PartyRole.EXECUTING_FIRM: firm,
        PartyRole.EXECUTING_TRADER: owner,
        PartyRole.ENTERING_FIRM: firm,
        PartyRole.CLEARING_FIRM: clearer,
        PartyRole.ENTERING_TRADER: trader,
        **others,
    }
    source = PartyIdSource.PROPRIETARY
    entries: list[Fields] = [
        {tags.PARTY_ID: parties[role], tags.PARTY_ID_SOURCE: source, tags.PARTY_ROLE: role}
        for role in ASX_ORDER
        if parties.get(role)
    ]
    return EncodedGroup(MsgType.EXECUTION_REPORT, tags.NO_PARTY_IDS, entries)
