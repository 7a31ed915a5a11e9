"""The Parties block of an execution report."""

from collections.abc import Mapping

from wattle.protocols.fix import Fields, tags
from wattle.protocols.fix.codes import PartyIdSource, PartyRole
from wattle.v1.futures import Member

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


def party_block(firm: Member, owner: str, trader: str, others: Mapping[str, str]) -> list[Fields]:
    """`others` are by role, and an empty one is left out."""
    parties = {
        PartyRole.EXECUTING_FIRM: firm.code,
        PartyRole.EXECUTING_TRADER: owner,
        PartyRole.ENTERING_FIRM: firm.code,
        PartyRole.CLEARING_FIRM: firm.clearer,
        PartyRole.ENTERING_TRADER: trader,
        **others,
    }
    source = PartyIdSource.PROPRIETARY
    return [
        {tags.PARTY_ID: parties[role], tags.PARTY_ID_SOURCE: source, tags.PARTY_ROLE: role}
        for role in ASX_ORDER
        if parties.get(role)
    ]
