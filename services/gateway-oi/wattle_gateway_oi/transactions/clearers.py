"""Holds a firm to its clearers, which DQ55 lists."""

from wattle.protocols.oi.txstat import TxStat
from wattle.v1.commands import Action, Amend, Enter, Quote, Report
from wattle.venue import client_text
from wattle_gateway_oi.refusals import Aborted
from wattle_gateway_oi.transactions.sender import Sender

_NO_CLEARER = (b"", b" ", client_text.KEEP)


def check_clearers(sender: Sender, action: Action) -> None:
    firm = sender.profile.participant
    if isinstance(action, Enter | Amend):
        _check(sender, firm, action.text)
    elif isinstance(action, Quote):
        for item in action.items:
            _check(sender, firm, item.text)
    elif isinstance(action, Report):
        for report in action.reports:
            for party in (report.buyer, report.seller):
                _check(sender, party.participant, party.text)


def _check(sender: Sender, participant: int, text: bytes) -> None:
    named = text[client_text.CLEARING_PARTICIPANT]
    if named not in _NO_CLEARER:
        clearers = sender.names.catalogue.participants[participant].clearers
        if all(named != each.id.encode() for each in clearers):
            raise Aborted(TxStat.MP_MATCH_INV_CLEARING_PART)
