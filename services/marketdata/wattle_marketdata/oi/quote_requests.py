"""MI4, which passes a request for a quote, or notice of a crossing, on to the market."""

from wattle.protocols.oi.codes import Block
from wattle.protocols.oi.quotes import QuoteRequestInfo
from wattle.protocols.oi.shared import TradingCode
from wattle.v1.events import QuoteRequested
from wattle_marketdata.oi.book import Book
from wattle_marketdata.oi.fields import LARGEST_I64, SIDES


def broadcast(book: Book, request: QuoteRequested) -> bytes:
    """It names the firm where the market does, and never the user."""
    party = book.party(request.participant)
    return QuoteRequestInfo(
        series=book.series,
        user_code=TradingCode(party.country_id_s, party.ex_customer_s),
        block_n=Block.ORDINARY,
        bid_or_ask_c=SIDES[request.side],
        mp_quantity_i=min(request.quantity, LARGEST_I64),
    ).encode()
