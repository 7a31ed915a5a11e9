"""DQ57: the participants that a provider acts for, with an item for each of its markets."""

from collections.abc import Iterable
from typing import Final

from wattle.oi.firm.asking import segment
from wattle.oi.naming import Names
from wattle.protocols.oi.participants import (
    AnswerMemberObligationDa57,
    AnswerMemberObligationDa57Item,
    QueryMemberObligation,
)
from wattle.protocols.oi.queries import DQ57
from wattle.protocols.oi.series import Series
from wattle.v1.reference import Profile

ACTS_ON_BEHALF: Final = 1


def obligations(
    names: Names, provider: Profile, clients: Iterable[int], query: QueryMemberObligation
) -> bytes:
    catalogue = names.catalogue
    markets = [
        code for code in catalogue.markets if not provider.markets or code in provider.markets
    ]
    pairs = [(client, market) for client in sorted(clients) for market in sorted(markets)]
    number, taken = segment(pairs, query.segment_number_n, DQ57.max_items or 0)
    items = [
        AnswerMemberObligationDa57Item(
            series=Series(catalogue.venue.exchange.number, market),
            cst_id_n_i=client,
            country_id_s=names.party(client).country_id_s,
            ex_customer_s=names.party(client).ex_customer_s,
            right_type_c=ACTS_ON_BEHALF,
        )
        for client, market in taken
    ]
    return AnswerMemberObligationDa57(segment_number_n=number, item=items).encode()
