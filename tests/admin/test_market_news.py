"""Announcements, signals, index values and settlement prices."""

from grpc import StatusCode

from tests.admin.support import fails, options, published
from wattle.v1.admin_pb2 import SettlementPrice
from wattle.v1.events import Announced, Signalled

INVALID = StatusCode.INVALID_ARGUMENT


async def test_an_announcement_is_folded_into_lines_that_fit(venue, admin):
    await admin.announce("Café news", "word " * 20 + "\n\nThe end.\n", priority=4, symbol="tst2")
    await admin.announce("H" * 80, "x" * 800)
    for words, headline, text, priority in [
        ("give a headline", " ", "", 1),
        ("at most 80 fit", "H" * 81, "", 1),
        ("Latin-1", "€", "", 1),
        ("Latin-1", "News", "a\0b", 1),
        ("takes 11 lines", "News", "line\n" * 11, 1),
        ("priority", "News", "", 0),
    ]:
        with fails(INVALID, words):
            await admin.announce(headline, text, priority=priority)

    first, full = await published(venue, Announced)
    book_id = (await admin.book("TST2")).instrument.book_id
    assert (first.headline, first.priority, first.book_id) == ("Café news", 4, book_id)
    assert first.text.split("\n") == ["word " * 15 + "word", "word word word word", "", "The end."]
    assert full.text.split("\n") == ["x" * 80] * 10


async def test_a_signal_is_sent_and_taken_back(venue, admin):
    assert await admin.signal("BHP", 13) == "EQTY1"
    await admin.signal("eqty1", 13, undo=True)
    with fails(INVALID, r"4 \(settlement prices\)"):
        await admin.signal("EQTY1", 2)
    with fails(StatusCode.NOT_FOUND, "no market or instrument"):
        await admin.signal("NOWHERE", 1)
    sent = [(s.market, s.information_type, s.undo) for s in await published(venue, Signalled)]
    assert sent == [(101, 13, False), (101, 13, True)]


async def test_only_an_index_takes_a_value(admin):
    assert (await admin.set_index("xjo", "8512.3")).statistics.last == "8512.30"
    for words, symbol, value in [
        ("neither an index", "BHP", "45"),
        ("above zero", "XJO", "0"),
        ("in steps of", "XJO", "8512.3456"),
    ]:
        with fails(INVALID, words):
            await admin.set_index(symbol, value)


async def test_given_prices_are_settled_and_the_rest_worked_out(venue, admin, buyer, seller):
    given, traded = options(venue)[-2:]
    await buyer.enter(1, "0.70", traded)
    await seller.enter(1, "0.70", traded)

    async def settlement(symbol):
        latest = (await admin.book(symbol)).instrument.settlement
        return latest.price, latest.is_final, latest.open_interest, latest.business_date

    assert await admin.settle([SettlementPrice(symbol=given, price="0", open_interest=250)]) == 1
    assert await settlement(given) == ("0.00", False, 250, "2027-03-01")

    market = (await admin.book(given)).instrument.market
    books = [each async for each in admin.instruments() if each.market == market]
    prices = [SettlementPrice(symbol=given, price="1.25")]
    assert await admin.settle(prices, market=market, final=True) == len(books)
    await admin.next_day()
    assert await settlement(given) == ("1.25", True, 250, "2027-03-01")
    assert await settlement(traded) == ("0.70", True, 0, "2027-03-01")
    assert (await admin.book(given)).instrument.previous_close == "1.25"


async def test_one_wrong_price_settles_nothing_on_any_partition(admin):
    good = SettlementPrice(symbol="TST1", price="3")
    for words, wrong in [
        ("below zero", SettlementPrice(symbol="TST2", price="-1")),
        ("in steps of", SettlementPrice(symbol="TST2", price="3.0001")),
        ("open interest", SettlementPrice(symbol="TST2", price="3", open_interest=2**63)),
        ("only once", good),
    ]:
        with fails(INVALID, words):
            await admin.settle([good, wrong])
    with fails(INVALID, "give settlement prices"):
        await admin.settle()
    assert not (await admin.book("TST1")).instrument.HasField("settlement")
