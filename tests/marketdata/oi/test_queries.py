"""What every query has in common."""

import random

from tests.marketdata.oi.public import ANYONE, depth_query, only
from wattle.protocols.oi import catalogue, queries
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.order_book import QueryTotOb
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.txstat import TxStat
from wattle_marketdata.oi import auctions, limits, order_books, settlement, signals, states

ELSEWHERE = {"DQ57", "DQ87", "MQ8", "MQ9", "MQ78", "MQ80", "MQ92"}
ELSEWHERE |= {"MQ151", "MQ154", "MQ392", "MQ393", "MQ476"}
OWN = ["II17", "IQ12", "IQ18", "IQ19", "IQ48", "ML1", "MQ7", "UQ9", "UQ12", "UQ14", "UQ15", "UQ20"]


def blank(entry):
    """A request of the right shape, for segment 0."""
    if entry in (queries.IQ18, queries.IQ19):
        return depth_query(entry, segment=0)
    return entry.request.top(transaction_type=entry.type).encode()


def test_a_page_is_as_long_as_its_answer_allows():
    for entry, size in (
        (queries.II17, settlement.PRELIMINARY_PAGE),
        (queries.IQ12, auctions.PAGE),
        (queries.IQ48, settlement.FINAL_PAGE),
        (queries.ML1, limits.PAGE),
        (queries.MQ7, order_books.ANONYMOUS_PAGE),
        (queries.UQ9, signals.PAGE),
        (queries.UQ15, states.PAGE),
        (queries.UQ20, signals.PAGE),
    ):
        assert entry.max_items == size


async def test_it_knows_every_query_that_no_other_service_has(public):
    unknown = {
        code
        for code, entry in catalogue.QUERIES.items()
        if (await public.ask(entry, blank(entry))).cstatus == Status.NO_SUCH_ID
    }
    assert unknown == ELSEWHERE | {code for code in catalogue.QUERIES if code.startswith("CQ")}


async def test_a_bad_query_says_why(public):
    async def refusal(entry, request, caller=ANYONE):
        answer = await public.ask(entry, request, caller)
        assert (answer.message, answer.cstatus) == (b"", Status.TX_ABORTED)
        return answer.txstat

    for entry in (catalogue.QUERIES[code] for code in OWN):
        assert await refusal(entry, blank(entry) + b"\0") == TxStat.MP_MATCH_INCONSISTENT_VIM
        assert (await public.link.query(ANYONE, 99, blank(entry))).cstatus == Status.INVARG
        if entry.code not in ("ML1", "MQ7", "UQ12", "UQ14"):
            assert await refusal(entry, blank(entry)) == TxStat.INFO_BADSEG

    for series, caller, txstat in (
        (Series(15, 105, 200, 0, 5999), ANYONE, TxStat.GEN_SHR_INVSERIES),
        (public.series("TST1"), only(50), TxStat.GEN_CDC_LIU_NOTFOU),
    ):
        query = QueryTotOb(series=series, only_this_series_c=1)
        assert await refusal(queries.MQ7, query, caller) == txstat
    nowhere = QueryTotOb(series=Series(commodity_n=1))
    assert await refusal(queries.MQ7, nowhere) == TxStat.GEN_SHR_INVSERIES


async def test_garbled_queries_break_nothing(public):
    await public.buy("TST1", 10, "3.00")
    draw = random.Random(1)
    for entry in (catalogue.QUERIES[code] for code in OWN if code != "UQ12"):
        for _ in range(25):
            message = bytearray(blank(entry))
            for place in draw.choices(range(4, len(message)), k=draw.randint(1, 12)):
                message[place] = draw.choice((1, 0xB2, 0xFF, draw.randrange(256)))
            answer = await public.ask(entry, bytes(message))
            assert answer.cstatus in (Status.SUCCESS, Status.TX_ABORTED, Status.NO_SUCH_ID)
